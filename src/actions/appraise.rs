//! Decides what is kept for good. Nothing is removed: what is discarded only stays out of all that leaves the project.

pub mod answer;
mod duplicates;
pub mod lists;
pub mod weeding;

use chrono::SecondsFormat;
use uuid::Uuid;

use super::Project;
use super::arrange::life_cycle::reopen_around;
use super::project::events;
use super::project::outgoing::goes_out;
use crate::model::{
    Action, Appraisal, AppraisalTotals, Error, Fields, Kind, Node, NodeNo, Progress, Result, Value, keys,
};
use crate::profile::Field;
use crate::store::Edit;

/// One decision on one node.
pub struct Decided<'a> {
    pub node: NodeNo,
    pub appraisal: Appraisal,
    pub reason: &'a str,
    /// For a copy that is weeded out, the node that stays.
    pub duplicate_of: Option<NodeNo>,
}

/// `Undecided` takes back the nodes' own decisions, so that the one above them holds again. Gives their number.
pub fn appraise(
    project: &Project,
    nodes: &[NodeNo],
    appraisal: Appraisal,
    reason: &str,
    progress: &Progress,
) -> Result<u64> {
    record(project, nodes.iter().map(|node| Decided { node: *node, appraisal, reason, duplicate_of: None }), progress)
}

/// All decisions are one step of the history. Gives their number.
fn record<'a>(project: &Project, decisions: impl Iterator<Item = Decided<'a>>, progress: &Progress) -> Result<u64> {
    let participants = events::participants(project, None)?;
    let (mut edit, mut subject, mut count) = (project.edit(Action::Appraise)?, None, 0);
    let mut reopened = None;
    for Decided { node, appraisal, reason, duplicate_of } in decisions {
        let node = project.store().node(node)?;
        ensure_appraisable(&node)?;
        let changes_content =
            (Appraisal::stated_on(&node) == Some(Appraisal::Discard)) != (appraisal == Appraisal::Discard);
        if let Some(parent) = node.parent()
            && node.kind > Kind::Object
            && changes_content
            && reopened.replace(parent) != Some(parent)
        {
            reopen_around(project, &mut edit, parent, &participants)?;
        }
        let original = duplicate_of.map(|original| project.store().node(original)).transpose()?;
        let values: [Value; 3] = [
            <&str>::from(appraisal).into(),
            reason.trim().into(),
            stamp(project, original.map(|original| original.id)),
        ];
        for (key, value) in keys::DECISION.into_iter().zip(values) {
            edit.set(
                node.no,
                key,
                if appraisal == Appraisal::Undecided { Vec::new() } else { Value::pruned(&[value]) },
            )?;
        }
        subject.get_or_insert(node.no);
        count += 1;
        progress.advance(1, 0)?;
    }
    edit.commit(subject.unwrap_or(NodeNo::ROOT)).map(|_| count)
}

pub fn ensure_appraisable(node: &Node) -> Result<()> {
    if node.kind <= Kind::File { Ok(()) } else { Err(Error::NotAppraisable) }
}

fn stamp(project: &Project, duplicate_of: Option<Uuid>) -> Value {
    let stamp = project.surroundings().stamp();
    let original = duplicate_of.map(|id| id.to_string()).unwrap_or_default();
    let at = stamp.at.to_rfc3339_opts(SecondsFormat::Secs, true);
    Fields::default().with(keys::BY, stamp.by).with(keys::AT, at).with(keys::DUPLICATE_OF, original).into()
}

/// For a decision that was typed into the form or a sheet: stores it in its one form, with a name and a date. A word
/// that is not known stays as it is, decides nothing, and is reported by the check.
pub(super) fn sign_typed_decision(project: &Project, edit: &mut Edit<'_>, no: NodeNo) -> Result<()> {
    let node = project.store().node(no)?;
    let typed = node.fields.text(keys::APPRAISAL).unwrap_or(Appraisal::Undecided.into());
    let chosen = Field::find(project.schema().fields_of(&node), keys::APPRAISAL)
        .and_then(|field| field.choice(typed)?.value.parse().ok());
    match chosen.or_else(|| Appraisal::from_proposal(typed)) {
        Some(Appraisal::Undecided) => keys::DECISION.iter().try_for_each(|key| edit.set(no, key, Vec::new())),
        Some(decided) => {
            edit.set(no, keys::APPRAISAL, vec![<&str>::from(decided).into()])?;
            edit.set(no, keys::APPRAISED, vec![stamp(project, None)])
        }
        None => edit.set(no, keys::APPRAISED, Vec::new()),
    }
}

/// Whether the node that a link points to is in no export, or no longer in the project.
pub fn is_left_out(project: &Project, link: &str) -> Result<bool> {
    let Some(node) = project.linked(link)? else { return Ok(true) };
    Ok(!goes_out(project.store(), &project.store().ancestors(&node)?, &node)?)
}

/// Whether a node was discarded only for being a copy, and its original is gone by now too.
pub fn is_last_copy(project: &Project, ancestors: &[Node], node: &Node) -> Result<bool> {
    let Some(original) = node.fields.groups(keys::APPRAISED).find_map(|stamp| stamp.text(keys::DUPLICATE_OF)) else {
        return Ok(false);
    };
    let is_discarded_anyway =
        ancestors.split_last().is_some_and(|(parent, above)| Appraisal::of(above, parent) == Appraisal::Discard);
    Ok(!is_discarded_anyway && is_left_out(project, original)?)
}

#[derive(Clone, Copy, Debug, Default)]
pub struct AppraisalState {
    pub totals: AppraisalTotals,
    /// See [`is_last_copy`].
    pub last_copies: u64,
}

pub fn state(project: &Project, progress: &Progress) -> Result<AppraisalState> {
    let (mut state, mut walk) = (AppraisalState::default(), project.store().walk(NodeNo::ROOT)?);
    while let Some((ancestors, node)) = walk.next_node()? {
        node.file.iter().for_each(|file| state.totals.count(Appraisal::of(ancestors, node), file.size));
        state.last_copies += u64::from(is_last_copy(project, ancestors, node)?);
        progress.go_on()?;
    }
    Ok(state)
}

/// The next undecided entry after `from` and all that is in it: one of the same kind, or after a structure an object too.
pub fn next_undecided(project: &Project, from: NodeNo, progress: &Progress) -> Result<Option<NodeNo>> {
    let (kind, _) = project.store().kind_and_place(from)?;
    let mut walk = project.store().walk_on_from(from)?;
    while let Some((ancestors, node)) = walk.next_node()? {
        let is_alike = node.kind == kind || (kind == Kind::Structure && node.kind == Kind::Object);
        if node.no != from && is_alike && Appraisal::of(ancestors, node) == Appraisal::Undecided {
            return Ok(Some(node.no));
        }
        if node.no == from || node.kind >= kind.max(Kind::Object) {
            walk.skip_children();
        }
        progress.go_on()?;
    }
    Ok(None)
}
