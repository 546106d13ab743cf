//! The one decision on whether readers may see a node on a day: open, closed, or no statement.
//! Whatever cannot be read counts as closed.

pub mod carrying;
pub mod checks;
mod derivation;
mod permission;
pub mod reading_room;
pub mod settle;

use std::cell::RefCell;
use std::collections::HashMap;
use std::sync::LazyLock;

use chrono::NaiveDate;

pub(super) use self::checks::UnusedRules;
use self::derivation::Derivations;
pub use self::settle::{Settlement, Unsettled};
use super::Project;
use super::describe::register;
use super::review::sign_off::sign_offs;
use crate::model::{Kind, Node, NodeNo, Result, keys};
use crate::profile::{self, Closure, Field, Profile, Schema, Statement, StatementNotice, Until};
use crate::store::Store;

const OPEN_ACCESS: [&str; 3] = ["Free", "Domain", RECENT];
const RECENT: &str = "Recent";

/// The fields of all built-in profiles, since a value closes even after its profile has been dropped.
static BUILT_IN: LazyLock<Result<Schema>> = LazyLock::new(|| {
    let mut schema = Schema::default();
    for id in profile::built_in_ids() {
        schema.unite(&Profile::built_in(id)?.schema);
    }
    Ok(schema)
});

/// Ordered by how much it closes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Access {
    /// Nothing is said about it.
    Unstated,
    Open,
    Closed(Until),
    /// It is marked for deletion, and cannot be released.
    Deleted,
}

/// One thing that is said about access to a node.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reason {
    pub until: Until,
    pub kind: ReasonKind,
    /// The node on which it stands.
    pub node: NodeNo,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ReasonKind {
    Period(Closure),
    /// The DLA's declaration of consent, as it was typed.
    Consent(String),
    Permission,
    Statement(Statement),
    /// Rejected at sign-off. It holds the reviewer's note.
    Rejected(String),
    Deleted,
}

/// All that holds for a node on a day, whether it stands on the node or above it.
#[derive(Clone, Debug)]
pub struct Decision {
    pub reasons: Vec<Reason>,
    day: NaiveDate,
}

/// Decides for one state of a project. After a change, make a new one.
pub struct AccessRules {
    schema: Schema,
    day: NaiveDate,
    /// The nodes whose latest sign-off is a rejection, with its note.
    rejected: HashMap<NodeNo, String>,
    derivations: RefCell<Derivations>,
}

/// Decides for the nodes of a walk. Neighbours share their ancestors, so those are decided once.
pub struct Decider<'a> {
    rules: &'a AccessRules,
    store: &'a Store,
    /// The decisions for the nodes from the root down to the one that was last asked for.
    lineage: Vec<(NodeNo, Decision)>,
}

impl Access {
    pub fn is_closed(self) -> bool {
        self > Self::Open
    }

    /// The end of a closure that is in force.
    pub fn closed_until(self) -> Option<Until> {
        match self {
            Self::Unstated | Self::Open => None,
            Self::Closed(until) => Some(until),
            Self::Deleted => Some(Until::Unknown),
        }
    }
}

impl Reason {
    pub fn statement(&self) -> Option<&Statement> {
        if let ReasonKind::Statement(statement) = &self.kind { Some(statement) } else { None }
    }
}

impl Decision {
    pub fn day(&self) -> NaiveDate {
        self.day
    }

    pub fn access(&self) -> Access {
        match self.until() {
            _ if self.reasons.iter().any(|reason| reason.kind == ReasonKind::Deleted) => Access::Deleted,
            Some(until) if until.closes(self.day) => Access::Closed(until),
            Some(_) => Access::Open,
            None => Access::Unstated,
        }
    }

    /// The latest end that anything gives, even if it has passed.
    pub fn until(&self) -> Option<Until> {
        self.reasons.iter().map(|reason| reason.until).max()
    }

    pub fn closing_reasons(&self) -> impl Iterator<Item = &Reason> {
        self.reasons.iter().filter(|reason| reason.until.closes(self.day))
    }

    /// The statements that close, and that no archivist has settled.
    pub fn unsettled(&self) -> impl Iterator<Item = &Statement> {
        self.closing_reasons().filter_map(Reason::statement).filter(|statement| statement.settled.is_none())
    }

    /// A statement that was settled on a node no longer holds there as it stands further up.
    fn add(&mut self, reasons: Vec<Reason>) {
        for settled in reasons.iter().filter_map(Reason::statement).filter(|statement| statement.settled.is_some()) {
            self.reasons.retain(|above| !above.statement().is_some_and(|statement| statement.is_same_as(settled)));
        }
        self.reasons.extend(reasons);
    }
}

pub fn access_rules(project: &Project, day: NaiveDate) -> Result<AccessRules> {
    let mut schema = project.schema().clone();
    schema.unite(BUILT_IN.as_ref().map_err(Clone::clone)?);
    register::register(project, Kind::Rights)?.iter().for_each(|record| schema.resolve(record));
    let rejections = sign_offs(project)?.into_iter().filter(|(_, sign_off)| !sign_off.is_accepted);
    let rejected = rejections.map(|(node, sign_off)| (node, sign_off.note.clone())).collect();
    Ok(AccessRules { schema, day, rejected, derivations: RefCell::default() })
}

pub fn access_rules_today(project: &Project) -> Result<AccessRules> {
    access_rules(project, project.surroundings().now().date_naive())
}

impl Decider<'_> {
    pub fn decide(&mut self, ancestors: &[Node], node: &Node) -> Result<&Decision> {
        let known = self.lineage.iter().zip(ancestors).take_while(|((no, _), above)| *no == above.no).count();
        self.lineage.truncate(known);
        for (depth, next) in ancestors.iter().chain([node]).enumerate().skip(known) {
            let mut decision = self.lineage.last().map_or_else(|| self.rules.no_decision(), |(_, above)| above.clone());
            decision.add(self.rules.reasons_on(self.store, &ancestors[..depth], next)?);
            self.lineage.push((next.no, decision));
        }
        Ok(&self.lineage[ancestors.len()].1)
    }

    pub fn access(&mut self, ancestors: &[Node], node: &Node) -> Result<Access> {
        self.decide(ancestors, node).map(Decision::access)
    }

    /// The decision for an ancestor of the node that was last asked for.
    pub fn above(&self, depth: usize) -> Option<&Decision> {
        self.lineage.get(depth).map(|(_, decision)| decision)
    }
}

impl AccessRules {
    pub fn day(&self) -> NaiveDate {
        self.day
    }

    pub fn decider<'a>(&'a self, store: &'a Store) -> Decider<'a> {
        Decider { rules: self, store, lineage: Vec::new() }
    }

    /// For one node. It may hold values that are not yet saved.
    pub fn decide(&self, store: &Store, ancestors: &[Node], node: &Node) -> Result<Decision> {
        self.decider(store).decide(ancestors, node).cloned()
    }

    fn no_decision(&self) -> Decision {
        Decision { reasons: Vec::new(), day: self.day }
    }

    /// What stands on the node itself, or follows for it from the files that it was made from.
    fn reasons_on(&self, store: &Store, ancestors: &[Node], node: &Node) -> Result<Vec<Reason>> {
        let mut reasons = self.stated_on(ancestors, node);
        let mut statements = self.derived_closures(store, ancestors, node)?;
        // A bitstream cannot be left out of its file.
        if node.kind == Kind::File && node.child_count > 0 {
            let lineage = [ancestors, std::slice::from_ref(node)].concat();
            for bitstream in store.children(node.no, 0, node.child_count)? {
                let closing =
                    self.stated_on(&lineage, &bitstream).into_iter().filter(|reason| reason.until.closes(self.day));
                let until = closing.map(|reason| reason.until).max();
                statements.extend(
                    until.map(|until| Statement::of_notice(StatementNotice::ClosedPart, bitstream.title(), until)),
                );
            }
        }
        self.add_unless_settled(&mut reasons, node, statements);
        Ok(reasons)
    }

    /// What the node's own values and sign-off say.
    fn stated_on(&self, ancestors: &[Node], node: &Node) -> Vec<Reason> {
        let mut reasons = Vec::new();
        let mut add = |until, kind| reasons.push(Reason { until, kind, node: node.no });
        if let Some(closure) = Closure::own(ancestors, node) {
            add(closure.until, ReasonKind::Period(closure));
        }
        if let Some((until, typed)) = self.consent(node).zip(node.fields.text(keys::ACCESS)) {
            add(until, ReasonKind::Consent(typed.to_owned()));
        }
        if let Some(until) = permission::closes_until(&self.schema, ancestors, node, self.day) {
            add(until, ReasonKind::Permission);
        }
        if let Some(note) = self.rejected.get(&node.no) {
            add(Until::Unknown, ReasonKind::Rejected(note.clone()));
        }
        if self.is_deleted(node) {
            add(Until::Unknown, ReasonKind::Deleted);
        }
        for statement in Statement::stored_in(&node.fields) {
            add(statement.until_on(self.day), ReasonKind::Statement(statement));
        }
        let of_parts = node.fields.groups(keys::PART).filter_map(|part| {
            let typed = part.text(keys::RESTRICTED_UNTIL).filter(|typed| !typed.trim().is_empty())?;
            let name = part.text(keys::TITLE).or(part.text(keys::LEVEL)).unwrap_or_default();
            Some(Statement::of_notice(StatementNotice::ClosedPart, name, Until::read(typed)))
        });
        self.add_unless_settled(
            &mut reasons,
            node,
            of_parts.chain(Statement::among_other_metadata(&node.fields)).collect(),
        );
        reasons
    }

    /// For statements that are worked out each time. Settling one stores it, and it is then among the reasons.
    fn add_unless_settled(&self, reasons: &mut Vec<Reason>, node: &Node, statements: Vec<Statement>) {
        for statement in statements {
            let replaces =
                |known: &Statement| known.is_same_as(&statement) && (known.settled.is_some() || *known == statement);
            if !reasons.iter().filter_map(Reason::statement).any(replaces) {
                reasons.push(Reason { until: statement.until, kind: ReasonKind::Statement(statement), node: node.no });
            }
        }
    }

    /// The one that readers get: the last that is not passed over, or under `Recent` the last crawl.
    pub fn default_representation(&self, object: &Node, representations: Vec<Node>) -> Option<Node> {
        let is_crawl = |node: &Node| self.read(node, keys::CAPTURE_TYPE).is_some_and(|kind| kind == "crawl");
        let wants_crawl = self.read(object, keys::ACCESS).is_some_and(|access| access == RECENT)
            && representations.iter().any(is_crawl);
        let is_passed_over = |node: &Node| self.read(node, keys::NON_DEFAULT).is_some_and(|flag| flag != "false");
        let mut present = representations.into_iter().filter(|node| node.child_count > 0 && !self.is_deleted(node));
        present.rfind(|node| if wants_crawl { is_crawl(node) } else { !is_passed_over(node) })
    }

    fn consent(&self, node: &Node) -> Option<Until> {
        self.read(node, keys::ACCESS).map(|access| match access.as_str() {
            "Moving Wall" => {
                let from = self.read(node, keys::ACCESS_FROM).and_then(|from| from.parse::<NaiveDate>().ok());
                from.and_then(|from| from.pred_opt()).map_or(Until::Unknown, Until::Day)
            }
            open if OPEN_ACCESS.contains(&open) => Until::Open,
            _ => Until::Unknown,
        })
    }

    fn read(&self, node: &Node, key: &str) -> Option<String> {
        let text = node.fields.text(key).filter(|text| !text.trim().is_empty())?;
        Some(
            Field::find(self.schema.fields_of(node), key)
                .map_or_else(|| text.to_owned(), |field| field.canonical(text)),
        )
    }

    fn is_deleted(&self, node: &Node) -> bool {
        self.read(node, keys::STATUS).is_some_and(|status| !["10", "20"].contains(&status.as_str()))
    }
}
