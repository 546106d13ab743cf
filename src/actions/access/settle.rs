//! An archivist decides what the statements of a package mean, for one entry or many, in one logged step.

use std::collections::HashSet;

use super::{Decision, Reason, ReasonKind, access_rules_today};
use crate::actions::Project;
use crate::actions::arrange::life_cycle;
use crate::actions::describe::register;
use crate::actions::project::events::{self, EventType, NewEvent, new_event};
use crate::model::{Action, Error, Node, NodeNo, Progress, Result, Stage, Value, keys};
use crate::profile::{Closure, ClosureSource, Statement, Until};

/// At most this many different statements are shown before they are settled, and named in the event.
const MOST_NAMED: usize = 200;

#[derive(Clone, Debug)]
pub struct Settlement {
    /// It holds for these and all below them.
    pub nodes: Vec<NodeNo>,
    pub until: Until,
    pub reason: String,
}

/// What a settlement would decide on.
#[derive(Clone, Debug, Default)]
pub struct Unsettled {
    pub entries: u64,
    /// Each different statement, with the number of entries that have it.
    pub statements: Vec<(Statement, u64)>,
    /// How many further statements there are, beyond those that are named.
    pub unnamed: u64,
    /// The entries that something else closes, such as a closure period. They stay closed whatever is decided.
    pub closed_otherwise: u64,
}

/// What there is to settle on one node.
struct PendingStatements {
    statements: Vec<Statement>,
    /// A closure period without a known end, such as "Schutzfrist 30".
    period: Option<Closure>,
}

impl Unsettled {
    fn count(&mut self, pending: &PendingStatements) {
        self.entries += 1;
        let period =
            pending.period.iter().map(|period| Statement::new(keys::RESTRICTED_UNTIL, &period.statement, period.until));
        for statement in pending.statements.iter().cloned().chain(period) {
            let is_full = self.statements.len() == MOST_NAMED;
            match self.statements.iter_mut().find(|(known, _)| known.is_same_as(&statement)) {
                Some((_, count)) => *count += 1,
                None if is_full => self.unnamed += 1,
                None => self.statements.push((statement, 1)),
            }
        }
    }
}

impl PendingStatements {
    /// A chosen node is also freed of the statements above it. Those below it have only their own.
    fn on(node: NodeNo, decision: &Decision, is_chosen: bool) -> Self {
        let reasons = decision.reasons.iter().filter(|reason| is_chosen || reason.node == node);
        let is_open_question = |reason: &&Reason| {
            reason.until.closes(decision.day)
                || reason.statement().is_some_and(|statement| statement.settled.is_some() && reason.node == node)
        };
        let statements = reasons.filter(is_open_question).filter_map(Reason::statement).cloned().collect();
        let period =
            decision.reasons.iter().find_map(|reason| if reason.node == node { period_in_doubt(reason) } else { None });
        Self { statements, period: period.cloned() }
    }

    fn is_empty(&self) -> bool {
        self.statements.is_empty() && self.period.is_none()
    }

    fn changes(&self, node: &Node, until: Until) -> Vec<(&'static str, Vec<Value>)> {
        let mut stored: Vec<Statement> = Statement::stored_in(&node.fields).collect();
        for statement in &self.statements {
            stored.retain(|known| !known.is_same_as(statement));
            stored.push(Statement { settled: Some(until), ..statement.clone() });
        }
        let mut changes = vec![(keys::ACCESS_STATEMENT, stored.iter().map(Statement::to_value).collect())];
        if self.period.is_some() {
            changes.push((keys::RESTRICTED_UNTIL, vec![until.to_typed().into()]));
        }
        changes
    }
}

/// A period that a rule could not compute is no question of reading: it needs its rule or its date.
fn period_in_doubt(reason: &Reason) -> Option<&Closure> {
    let ReasonKind::Period(closure) = &reason.kind else { return None };
    let was_stated = matches!(closure.source, ClosureSource::Typed | ClosureSource::Imported);
    (was_stated && closure.doubt.is_some()).then_some(closure)
}

impl Decision {
    /// `node` is the one that was decided.
    pub fn has_something_to_settle(&self, node: NodeNo) -> bool {
        !PendingStatements::on(node, self, true).is_empty()
    }
}

pub fn unsettled(project: &Project, nodes: &[NodeNo], progress: &Progress) -> Result<Unsettled> {
    let mut unsettled = Unsettled::default();
    each_pending(project, nodes, progress, |_, decision, pending| {
        unsettled.count(&pending);
        let mut others = decision.closing_reasons().filter(|reason| reason.statement().is_none());
        unsettled.closed_otherwise += u64::from(others.any(|reason| period_in_doubt(reason).is_none()));
        Ok(())
    })?;
    Ok(unsettled)
}

/// Gives what was settled.
pub fn settle(project: &Project, settlement: &Settlement, progress: &Progress) -> Result<Unsettled> {
    if settlement.reason.trim().is_empty() {
        return Err(Error::NoReason);
    }
    let participants = events::participants(project, None)?;
    let mut edit = project.edit(Action::Settle)?;
    let settled = self::unsettled(project, &settlement.nodes, progress)?;
    // All is decided before anything is changed, so that the step does what its preview showed.
    let mut changes = Vec::new();
    each_pending(project, &settlement.nodes, progress, |node, _, pending| {
        changes.push((node.no, pending));
        Ok(())
    })?;
    let Some((subject, _)) = changes.first() else { return Err(Error::NothingToSettle) };
    for (no, pending) in &changes {
        let node = project.store().node(*no)?;
        if settlement.until.is_before_dates(&node.fields) {
            return Err(Error::SettledBeforeDates { title: node.title().to_owned() });
        }
        life_cycle::revise(project, &mut edit, &node, pending.changes(&node, settlement.until), &participants)?;
        progress.go_on()?;
    }
    let named = settled.statements.iter().map(|(statement, _)| format!("{}: {}", statement.source, statement.text));
    let decision = format!("access settled, closed until: {}", settlement.until.to_stored());
    let to_log = NewEvent {
        note: settlement.reason.trim().to_owned(),
        ..NewEvent::new(EventType::PolicyAssignment, [decision].into_iter().chain(named).collect::<Vec<_>>().join("\n"))
    };
    let concerned: Vec<NodeNo> = changes.iter().map(|(no, _)| *no).collect();
    register::log(&mut edit, &new_event(project, &to_log, &participants[..1]), &concerned)?;
    edit.commit(*subject).map(|_| settled)
}

fn each_pending(
    project: &Project,
    nodes: &[NodeNo],
    progress: &Progress,
    mut each: impl FnMut(&Node, &Decision, PendingStatements) -> Result<()>,
) -> Result<()> {
    progress.begin(Stage::Checking, None);
    let (rules, chosen) = (access_rules_today(project)?, nodes.iter().copied().collect::<HashSet<NodeNo>>());
    let (mut decider, mut done) = (rules.decider(project.store()), HashSet::new());
    for top in nodes.iter().filter(|top| done.insert(**top)) {
        let mut walk = project.store().walk(*top)?;
        while let Some((ancestors, node)) = walk.next_node()? {
            let is_top = node.no == *top;
            if is_top && ancestors.iter().any(|above| chosen.contains(&above.no)) {
                break;
            }
            let decision = decider.decide(ancestors, node)?;
            let pending = PendingStatements::on(node.no, decision, is_top);
            if !pending.is_empty() {
                each(node, decision, pending)?;
            }
            progress.go_on()?;
        }
    }
    Ok(())
}
