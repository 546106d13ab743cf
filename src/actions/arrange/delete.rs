//! Takes nodes out of the project, and logs what went. The delivered files stay where they are.

use std::collections::BTreeMap;

use super::life_cycle::{self, LifeStage, log_status, status_after_deleting};
use super::moving::topmost_numbers;
use crate::actions::Project;
use crate::actions::describe::register;
use crate::actions::project::events::{self, EventType, NewEvent, events_of, new_event};
use crate::model::{Action, Kind, Node, NodeNo, Place, Relocation, Result, keys};
use crate::store::Edit;

/// How many lines a deletion event has. The rest are counted.
const MOST_LOGGED: usize = 10_000;

/// What deleting has done to the nodes that were named.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Deleted {
    /// Now at status 30.
    pub marked: usize,
    /// Now at status 40, without their files.
    pub emptied: usize,
    pub removed: usize,
}

#[derive(Default)]
struct DeletionReport {
    lines: Vec<String>,
    count: usize,
}

impl DeletionReport {
    fn add(&mut self, line: String) {
        self.lines.extend((self.count < MOST_LOGGED).then_some(line));
        self.count += 1;
    }

    fn into_text(mut self) -> String {
        self.lines.extend((self.count > MOST_LOGGED).then(|| format!("… +{}", self.count - MOST_LOGGED)));
        self.lines.join("\n")
    }
}

/// A closed node goes one stage further each time. An event on the node that remains reports the
/// files that went, and the nodes that had been closed.
pub fn delete_nodes(project: &Project, nodes: &[NodeNo]) -> Result<Deleted> {
    let participants = events::participants(project, None)?;
    let (mut edit, picked) = (project.edit(Action::Delete)?, topmost_numbers(project, nodes)?);
    let (mut deleted, mut moves, mut reports) =
        (Deleted::default(), Vec::new(), BTreeMap::<Vec<NodeNo>, DeletionReport>::new());
    let gone = |node: &Node| Relocation { node: node.no, from: node.place, to: Place::Gone };
    for no in &picked {
        let (top, status) = (project.store().node(*no)?, status_after_deleting(project, *no)?);
        match status {
            LifeStage::Deleted => deleted.removed += 1,
            LifeStage::DataDeleted => deleted.emptied += 1,
            _ => deleted.marked += 1,
        }
        // The parent's protocol keeps the report when the node goes at the next stage.
        let remaining: Vec<NodeNo> =
            top.parent().into_iter().chain((status != LifeStage::Deleted).then_some(top.no)).collect();
        let mut walk = project.store().walk(*no)?;
        while let Some((ancestors, node)) = walk.next_node()?
            && status >= LifeStage::DataDeleted
        {
            let was_closed = status == LifeStage::Deleted && life_cycle::status(project, node) > LifeStage::InProgress;
            if let Some(line) = reported(project, ancestors, node, was_closed) {
                reports.entry(remaining.clone()).or_default().add(line);
            }
            if let Some(parent) = top.parent()
                && status == LifeStage::Deleted
                && node.file.is_none()
            {
                hand_reports_up(project, &mut edit, node, parent)?;
            }
            moves.extend((status == LifeStage::DataDeleted && node.kind == Kind::File).then(|| gone(node)));
        }
        if let Some(parent) = top.parent()
            && status >= LifeStage::DataDeleted
        {
            life_cycle::reopen_around(project, &mut edit, parent, &participants)?;
        }
        if status == LifeStage::Deleted {
            moves.push(gone(&top));
        } else {
            edit.set(top.no, keys::STATUS, vec![status.code().into()])?;
            log_status(project, &mut edit, &top, status, &participants)?;
        }
    }
    edit.relocate(moves)?;
    for (remaining, report) in reports {
        let event = new_event(project, &NewEvent::new(EventType::Deletion, report.into_text()), &participants);
        register::log(&mut edit, &event, &remaining)?;
    }
    edit.commit(picked.first().copied().unwrap_or(NodeNo::ROOT)).map(|_| deleted)
}

/// Earlier reports of deletions outlast the node in whose protocol they stood.
fn hand_reports_up(project: &Project, edit: &mut Edit<'_>, node: &Node, heir: NodeNo) -> Result<()> {
    let is_report = |event: &&Node| event.fields.text(keys::EVENT_TYPE) == Some(EventType::Deletion.into());
    events_of(project, node.no)?.iter().filter(is_report).try_for_each(|event| edit.link_event(heir, event.no))
}

fn reported(project: &Project, ancestors: &[Node], node: &Node, was_closed: bool) -> Option<String> {
    let path = node.file.as_ref().map(|file| file.path.to_string());
    if !was_closed {
        return path;
    }
    let aid = project.schema().describe(ancestors, node).canonical(keys::AID).unwrap_or_default();
    Some(format!("{} (AID {aid}, Status {})", path.as_deref().unwrap_or(node.title()), LifeStage::Deleted.code()))
}
