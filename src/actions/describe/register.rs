//! The records beside the tree that a user keeps: agents, environments, rights statements, and the
//! events that were entered by hand.

use uuid::Uuid;

use crate::actions::Project;
use crate::actions::project::events::{self, EventType, NewEvent, new_event};
use crate::model::{Action, Error, Fields, Kind, Node, NodeNo, Place, Relocation, Result, Value, keys};
use crate::store::{Edit, NewNode};

/// Oldest first. The events that the program has logged are no one's to edit, and are left out.
pub fn register(project: &Project, kind: Kind) -> Result<Vec<Node>> {
    if kind == Kind::Event {
        return project.store().records_with(kind, keys::ENTERED);
    }
    project.store().records(kind, NodeNo::ROOT, u64::MAX)
}

pub fn create_record(project: &Project, kind: Kind, title: &str) -> Result<NodeNo> {
    let mut edit = project.edit(Action::Create)?;
    let record = edit.create(None, &project.new_node(kind, Fields::default().with(keys::TITLE, title).pruned()))?;
    edit.commit(record).map(|_| record)
}

/// An event of now, by the user, whose type is yet to be entered. That of a bitstream concerns its
/// file too, since most formats know no bitstreams.
pub fn enter_event(project: &Project, concerned: &[NodeNo]) -> Result<NodeNo> {
    let mut event = entered_event(project, EventType::Modification)?;
    event.fields.set(keys::EVENT_TYPE, Vec::new());
    let mut nodes = concerned.to_vec();
    for no in concerned {
        let node = project.store().node(*no)?;
        if node.kind == Kind::Bitstream {
            nodes.extend(node.parent());
        }
    }
    let mut edit = project.edit(Action::Create)?;
    let event = log(&mut edit, &event, &nodes)?;
    edit.commit(event).map(|_| event)
}

/// Call this before the edit that stores it.
pub fn entered_event(project: &Project, event_type: EventType) -> Result<NewNode> {
    let user: Vec<Value> = events::participants(project, None)?.into_iter().take(1).collect();
    let mut event = new_event(project, &NewEvent::new(event_type, ""), &user);
    event.fields.set(keys::ENTERED, vec!["true".into()]);
    Ok(event)
}

/// The nodes that an event concerns, or that link to another record.
pub fn users_of(project: &Project, record: &Node) -> Result<Vec<Uuid>> {
    if record.kind != Kind::Event {
        return project.store().linking_to(record.id);
    }
    let mut ids = Vec::new();
    project.store().nodes_of_event(record.no, &mut |id, _| {
        ids.push(id);
        Ok(())
    })?;
    Ok(ids)
}

/// Refuses a record that something links to.
pub fn delete_record(project: &Project, no: NodeNo) -> Result<()> {
    let (mut edit, record) = (project.edit(Action::Delete)?, project.store().node(no)?);
    if !record.kind.is_record() {
        return Err(Error::NoSuchNode { id: record.id.to_string() });
    }
    if let count @ 1.. = project.store().linking_to(record.id)?.len() as u64 {
        return Err(Error::RecordInUse { count });
    }
    edit.relocate(vec![Relocation { node: no, from: Place::Top, to: Place::Gone }])?;
    edit.commit(no).map(drop)
}

pub fn log(edit: &mut Edit<'_>, event: &NewNode, concerned: &[NodeNo]) -> Result<NodeNo> {
    let event = edit.create(None, event)?;
    concerned.iter().try_for_each(|node| edit.link_event(*node, event)).map(|()| event)
}
