//! The events that the program records of its own work, and their agents.

use chrono::SecondsFormat;
use strum::IntoStaticStr;

use super::Project;
use crate::model::{Action, Fields, Kind, Node, NodeNo, Result, SOFTWARE, Value, keys};
use crate::store::NewNode;

/// Terms of the Library of Congress's vocabulary of preservation events.
#[derive(Clone, Copy, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub(super) enum EventType {
    Ingestion,
    #[strum(serialize = "message digest calculation")]
    DigestCalculation,
    Deletion,
}

impl Project {
    /// The user and the program, as an event lists them. Their agents are made on first use,
    /// outside the history, so call this before the edit that needs them.
    pub(super) fn participants(&self) -> Result<Vec<Value>> {
        let mut edit = self.edit(Action::Note)?;
        let mut participants = Vec::new();
        for (name, agent_type, role) in
            [(self.surroundings().user(), "person", "implementer"), (SOFTWARE, "software", "executing program")]
        {
            let mut known = None;
            self.each_record(Kind::Agent, |agent| {
                if agent.title() == name && agent.fields.text(keys::AGENT_TYPE) == Some(agent_type) {
                    known.get_or_insert(agent.id);
                }
                Ok(())
            })?;
            let id = match known {
                Some(id) => id,
                None => {
                    let agent = self.new_node(
                        Kind::Agent,
                        Fields::default().with(keys::TITLE, name).with(keys::AGENT_TYPE, agent_type),
                    );
                    edit.create(None, &agent)?;
                    agent.id
                }
            };
            participants.push(Fields::default().with(keys::AGENT, id.to_string()).with(keys::ROLE, role).into());
        }
        edit.commit(NodeNo::ROOT)?;
        Ok(participants)
    }

    /// `detail` holds names rather than sentences, so it reads the same in every language.
    pub(super) fn new_event(&self, event_type: EventType, detail: &str, participants: &[Value]) -> NewNode {
        let mut fields = Fields::default()
            .with(keys::EVENT_TYPE, <&str>::from(event_type))
            .with(keys::EVENT_TIME, self.surroundings().now().to_rfc3339_opts(SecondsFormat::Secs, true))
            .with(keys::EVENT_DETAIL, detail)
            .with(keys::OUTCOME, "success");
        fields.set(keys::PARTICIPANT, participants.to_vec());
        self.new_node(Kind::Event, fields.pruned())
    }

    /// A node's events, oldest first.
    pub fn events_of(&self, node: NodeNo) -> Result<Vec<Node>> {
        self.store().event_numbers(node)?.into_iter().map(|event| self.store().node(event)).collect()
    }

    pub fn agents_of(&self, event: &Node) -> Result<Vec<Node>> {
        let links = event.fields.groups(keys::PARTICIPANT).filter_map(|participant| participant.text(keys::AGENT));
        links.filter_map(|link| self.linked(link).transpose()).collect()
    }

    pub(super) fn each_record(&self, kind: Kind, mut each: impl FnMut(&Node) -> Result<()>) -> Result<()> {
        let mut after = NodeNo::ROOT;
        loop {
            let page = self.store().records(kind, after, 256)?;
            let Some(last) = page.last() else { return Ok(()) };
            after = last.no;
            page.iter().try_for_each(&mut each)?;
        }
    }
}
