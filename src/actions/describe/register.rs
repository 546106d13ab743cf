//! The records beside the tree that a user keeps: agents, environments, rights statements, and the
//! events that were entered by hand.

use uuid::Uuid;

use crate::actions::Project;
use crate::actions::project::events::{EventType, Happening};
use crate::model::{Action, Error, Fields, Kind, Node, NodeNo, Place, Relocation, Result, Value, keys};
use crate::store::{Edit, NewNode};

pub const RECORD_KINDS: [Kind; 4] = [Kind::Agent, Kind::Event, Kind::Environment, Kind::Rights];

impl Project {
    /// Oldest first. The events that the program has logged are no one's to edit, and are left out.
    pub fn register(&self, kind: Kind) -> Result<Vec<Node>> {
        if kind == Kind::Event {
            return self.store().records_with(kind, keys::ENTERED);
        }
        self.store().records(kind, NodeNo::ROOT, u64::MAX)
    }

    pub fn create_record(&self, kind: Kind, title: &str) -> Result<NodeNo> {
        let mut edit = self.edit(Action::Create)?;
        let record = edit.create(None, &self.new_node(kind, Fields::default().with(keys::TITLE, title).pruned()))?;
        edit.commit(record).map(|_| record)
    }

    /// An event of now, by the user, whose type is yet to be entered. That of a bitstream concerns its
    /// file too, since most formats know no bitstreams.
    pub fn enter_event(&self, concerned: &[NodeNo]) -> Result<NodeNo> {
        let mut event = self.entered_event(EventType::Modification)?;
        event.fields.set(keys::EVENT_TYPE, Vec::new());
        let mut nodes = concerned.to_vec();
        for no in concerned {
            let node = self.store().node(*no)?;
            nodes.extend(node.parent().filter(|_| node.kind == Kind::Bitstream));
        }
        let mut edit = self.edit(Action::Create)?;
        let event = log(&mut edit, &event, &nodes)?;
        edit.commit(event).map(|_| event)
    }

    /// Call this before the edit that stores it.
    pub fn entered_event(&self, event_type: EventType) -> Result<NewNode> {
        let user: Vec<Value> = self.participants(None)?.into_iter().take(1).collect();
        let mut event = self.new_event(&Happening::new(event_type, ""), &user);
        event.fields.set(keys::ENTERED, vec!["true".into()]);
        Ok(event)
    }

    /// The nodes that an event concerns, or that link to another record.
    pub fn users_of(&self, record: &Node) -> Result<Vec<Uuid>> {
        if record.kind != Kind::Event {
            return self.store().linking_to(record.id);
        }
        let mut ids = Vec::new();
        self.store().nodes_of_event(record.no, &mut |id, _| {
            ids.push(id);
            Ok(())
        })?;
        Ok(ids)
    }

    /// Refuses a record that something links to.
    pub fn delete_record(&self, no: NodeNo) -> Result<()> {
        let (mut edit, record) = (self.edit(Action::Delete)?, self.store().node(no)?);
        if !record.kind.is_record() {
            return Err(Error::NoSuchNode { id: record.id.to_string() });
        }
        if let count @ 1.. = self.store().linking_to(record.id)?.len() as u64 {
            return Err(Error::RecordInUse { count });
        }
        edit.relocate(vec![Relocation { node: no, from: Place::Top, to: Place::Gone }])?;
        edit.commit(no).map(drop)
    }
}

pub fn log(edit: &mut Edit<'_>, event: &NewNode, concerned: &[NodeNo]) -> Result<NodeNo> {
    let event = edit.create(None, event)?;
    concerned.iter().try_for_each(|node| edit.link_event(*node, event)).map(|()| event)
}
