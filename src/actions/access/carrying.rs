//! Makes a closure travel in packages that cannot show what caused it.

use super::{Decision, ReasonKind, access_rules_today};
use crate::actions::Project;
use crate::formats::packages::export::ClosureSupport;
use crate::model::{Kind, Node, NodeNo, Problem, Progress, Result};
use crate::profile::{Schema, Statement, StatementNotice, Until};

impl Decision {
    /// What the user must know about this closure before an export to a format with this support.
    pub fn problem_in(&self, support: ClosureSupport, node: &Node) -> Option<Problem> {
        match support {
            ClosureSupport::Full => None,
            ClosureSupport::Withheld => {
                (node.kind <= Kind::Object && self.access().is_closed()).then_some(Problem::ClosedNotPublished)
            }
            ClosureSupport::OnlyDocumented => self.is_lost_in(support, node).then_some(Problem::ClosureOnlyDocumented),
            ClosureSupport::ConsentOnly | ClosureSupport::Nothing => {
                self.is_lost_in(support, node).then_some(Problem::ClosureNotCarried)
            }
        }
    }

    /// Whether a closure begins at `node`, or at an object above it, of which a package with this support
    /// says nothing that the receiving system reads.
    fn is_lost_in(&self, support: ClosureSupport, node: &Node) -> bool {
        let mut closing = self.closing_reasons();
        match node.kind {
            Kind::Object => {
                let consent = self.reasons.iter().find(|reason| matches!(reason.kind, ReasonKind::Consent(_)));
                let carried =
                    if support == ClosureSupport::ConsentOnly { consent.map(|reason| reason.until) } else { None };
                closing.any(|reason| Some(reason.until) > carried)
            }
            Kind::Representation | Kind::File => self.begins_at(node.no),
            _ => false,
        }
    }

    fn begins_at(&self, node: NodeNo) -> bool {
        self.closing_reasons().next().is_some() && self.closing_reasons().all(|reason| reason.node == node)
    }
}

/// A rejection is an event, and a derivation a link to another representation. Where a format does not
/// bring those back, the schema is given a statement in their place, which goes into the node's record.
pub(in crate::actions) fn carry_closures(project: &Project, schema: &mut Schema, progress: &Progress) -> Result<()> {
    let rules = access_rules_today(project)?;
    let (mut decider, mut walk) = (rules.decider(project.store()), project.store().walk(NodeNo::ROOT)?);
    while let Some((ancestors, node)) = walk.next_node()? {
        for reason in decider.decide(ancestors, node)?.closing_reasons().filter(|reason| reason.node == node.no) {
            match &reason.kind {
                ReasonKind::Rejected(note) => {
                    schema
                        .carry(node.no, Statement::of_notice(StatementNotice::ClosedWhenExported, note, reason.until));
                }
                ReasonKind::Statement(statement) => schema.carry(node.no, statement.clone()),
                ReasonKind::Period(_) | ReasonKind::Consent(_) | ReasonKind::Permission | ReasonKind::Deleted => {}
            }
        }
        progress.go_on()?;
    }
    Ok(())
}

/// The latest end of any closure on, above or below `top`, for a format that holds one note for a whole package.
/// The DLA's consent does not count where the format has a place for it.
pub(in crate::actions) fn latest_closure(
    project: &Project,
    rules: &super::AccessRules,
    top: NodeNo,
    support: ClosureSupport,
) -> Result<Option<Until>> {
    let (mut decider, mut walk, mut latest) = (rules.decider(project.store()), project.store().walk(top)?, None);
    while let Some((ancestors, node)) = walk.next_node()? {
        let reasons = decider.decide(ancestors, node)?.reasons.iter();
        let lost = reasons.filter(|reason| {
            !(support == ClosureSupport::ConsentOnly && matches!(reason.kind, ReasonKind::Consent(_)))
        });
        latest = latest.max(lost.map(|reason| reason.until).max());
    }
    Ok(latest.filter(|until| *until != Until::Open))
}
