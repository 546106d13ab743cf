//! DIMAG's life cycle: a closed node gets a new version when it is edited, and is deleted in stages.
//! It holds for every node that has a status, which only the `dimag` profile offers.

use crate::actions::Project;
use crate::actions::describe::register;
use crate::actions::project::events::{EventType, NewEvent, new_event};
use crate::model::{Fields, Kind, Node, NodeNo, Problem, Result, Stamp, Value, keys};
use crate::profile::Field;
use crate::store::Edit;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LifeStage {
    InProgress = 10,
    Closed = 20,
    ToBeDeleted = 30,
    DataDeleted = 40,
    /// Stands only in the report of a deletion.
    Deleted = 50,
}

impl LifeStage {
    pub fn code(self) -> String {
        (self as u8).to_string()
    }
}

/// A node's values as they were when it was closed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Version {
    pub fields: Fields,
    /// The edit that began the next version.
    pub superseded: Stamp,
}

pub fn status(project: &Project, node: &Node) -> LifeStage {
    let Some(text) = node.fields.text(keys::STATUS) else { return LifeStage::InProgress };
    let code = Field::find(project.schema().fields_of(node), keys::STATUS).map(|field| field.canonical(text));
    let later = [LifeStage::Closed, LifeStage::ToBeDeleted, LifeStage::DataDeleted, LifeStage::Deleted];
    later.into_iter().find(|status| code == Some(status.code())).unwrap_or(LifeStage::InProgress)
}

/// Stores values. A change to anything but the status of a closed node first begins a new version.
/// That and a new status are logged with `participants`.
pub fn revise(
    project: &Project,
    edit: &mut Edit<'_>,
    node: &Node,
    values: Vec<(&str, Vec<Value>)>,
    participants: &[Value],
) -> Result<()> {
    if node.kind == Kind::Event && !node.fields.is_filled(keys::ENTERED) {
        return Err(crate::model::Error::EventIsLogged);
    }
    if values.iter().any(|(key, new)| *key != keys::STATUS && node.fields.get(key) != new) {
        reopen_if_closed(project, edit, node, participants)?;
    }
    let sets_status = values.iter().any(|(key, _)| *key == keys::STATUS);
    values.into_iter().try_for_each(|(key, new)| edit.set(node.no, key, new))?;
    if sets_status {
        log_status(project, edit, node, self::status(project, &project.store().node(node.no)?), participants)?;
    }
    Ok(())
}

/// The node and those above it, up to its object, that are closed.
fn closed_around(project: &Project, no: NodeNo) -> Result<Vec<Node>> {
    let node = project.store().node(no)?;
    let mut lineage = project.store().ancestors(&node)?;
    lineage.push(node);
    lineage.retain(|node| node.kind != Kind::Structure && self::status(project, node) == LifeStage::Closed);
    Ok(lineage)
}

/// For when `parent` gains or loses a child, which changes the object that it is or lies in.
pub fn reopen_around(project: &Project, edit: &mut Edit<'_>, parent: NodeNo, participants: &[Value]) -> Result<()> {
    closed_around(project, parent)?.iter().try_for_each(|closed| reopen_if_closed(project, edit, closed, participants))
}

/// The new version is in progress.
fn reopen_if_closed(project: &Project, edit: &mut Edit<'_>, node: &Node, participants: &[Value]) -> Result<()> {
    if self::status(project, node) != LifeStage::Closed {
        return Ok(());
    }
    let described = project.schema().describe(&project.store().ancestors(node)?, node);
    let number: u64 = node.fields.text(keys::VERSION).and_then(|text| text.parse().ok()).unwrap_or(1);
    edit.set(node.no, keys::VERSION, vec![(number + 1).to_string().into()])?;
    edit.set(node.no, keys::PREVIOUS_AID, described.values.get(keys::AID).to_vec())?;
    edit.set(node.no, keys::STATUS, Vec::new())?;
    log_stage(project, edit, node, format!("Version {number} → {}", number + 1), participants)
}

/// `node` has the status from before.
pub(super) fn log_status(
    project: &Project,
    edit: &mut Edit<'_>,
    node: &Node,
    now: LifeStage,
    participants: &[Value],
) -> Result<()> {
    match self::status(project, node) {
        before if before == now => Ok(()),
        before => log_stage(project, edit, node, format!("Status {} → {}", before.code(), now.code()), participants),
    }
}

fn log_stage(
    project: &Project,
    edit: &mut Edit<'_>,
    node: &Node,
    detail: String,
    participants: &[Value],
) -> Result<()> {
    let event = new_event(project, &NewEvent::new(EventType::MetadataModification, detail), participants);
    register::log(edit, &event, &[node.no]).map(drop)
}

/// Statuses 40 and 50 are reached by deleting, and are untrue of a node that has files.
pub fn status_problem(project: &Project, node: &Node) -> Result<Option<Problem>> {
    Ok(match self::status(project, node) {
        LifeStage::ToBeDeleted => Some(Problem::ToBeDeleted),
        LifeStage::DataDeleted => holds(project, node.no, |below| below.file.is_some())?.then_some(Problem::NotDeleted),
        LifeStage::Deleted => Some(Problem::NotDeleted),
        _ => None,
    })
}

fn holds(project: &Project, top: NodeNo, is_wanted: impl Fn(&Node) -> bool) -> Result<bool> {
    let mut walk = project.store().walk(top)?;
    while let Some((_, node)) = walk.next_node()? {
        if is_wanted(node) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Newest first. They are worked out from the history, so undoing an edit takes its version back.
pub fn earlier_versions(project: &Project, node: &Node) -> Result<Vec<Version>> {
    let (mut fields, mut versions) = (node.fields.clone(), Vec::new());
    if node.fields.is_filled(keys::VERSION) {
        for revision in project.store().revisions(node.no)?.into_iter().rev() {
            fields.set(&revision.key, revision.old);
            if revision.key == keys::VERSION {
                versions.push(Version { fields: fields.clone(), superseded: revision.stamp });
            }
        }
    }
    Ok(versions)
}

/// The stage that deleting brings a node to. One in progress goes at once, unless it holds a closed
/// one or lies in a closed object.
pub(super) fn status_after_deleting(project: &Project, no: NodeNo) -> Result<LifeStage> {
    let node = project.store().node(no)?;
    Ok(match self::status(project, &node) {
        LifeStage::Closed => LifeStage::ToBeDeleted,
        LifeStage::ToBeDeleted if node.file.is_none() => LifeStage::DataDeleted,
        LifeStage::InProgress => {
            let is_kept =
                |below: &Node| matches!(self::status(project, below), LifeStage::Closed | LifeStage::ToBeDeleted);
            if !closed_around(project, no)?.is_empty() || holds(project, no, is_kept)? {
                LifeStage::ToBeDeleted
            } else {
                LifeStage::Deleted
            }
        }
        _ => LifeStage::Deleted,
    })
}
