//! The events that the program records of its own work, and their agents.

use chrono::SecondsFormat;
use strum::IntoStaticStr;
use uuid::Uuid;

use crate::actions::Project;
use crate::model::{Action, Fields, Kind, Node, NodeNo, Result, SOFTWARE, Severity, Value, keys};
use crate::store::{Edit, NewNode};

/// Terms of the Library of Congress's vocabulary of preservation events.
#[derive(Clone, Copy, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum EventType {
    Ingestion,
    #[strum(serialize = "message digest calculation")]
    DigestCalculation,
    #[strum(serialize = "format identification")]
    FormatIdentification,
    #[strum(serialize = "metadata extraction")]
    MetadataExtraction,
    #[strum(serialize = "metadata modification")]
    MetadataModification,
    #[strum(serialize = "fixity check")]
    FixityCheck,
    #[strum(serialize = "policy assignment")]
    PolicyAssignment,
    Modification,
    Deletion,
    Dissemination,
    Migration,
    Validation,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum EventOutcome {
    Success,
    Warning,
    Fail,
    Accepted,
    Rejected,
}

/// An event that is yet to be stored. Its texts are names and codes rather than sentences, so that
/// they read the same in every language.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct NewEvent {
    pub event_type: EventType,
    pub detail: String,
    pub outcome: EventOutcome,
    pub note: String,
    /// The name of the program that did the work, if it was not Konvolut.
    pub program: Option<String>,
}

impl NewEvent {
    pub fn new(event_type: EventType, detail: impl Into<String>) -> Self {
        Self { event_type, detail: detail.into(), outcome: EventOutcome::Success, note: String::new(), program: None }
    }
}

/// The user and the program, as an event lists them. Their agents are made on first use,
/// outside the history, so call this before the edit that needs them.
pub fn participants(project: &Project, program: Option<&str>) -> Result<Vec<Value>> {
    let mut edit = project.edit(Action::Note)?;
    let participants = participants_in(project, &mut edit, program)?;
    edit.commit(NodeNo::ROOT).map(|_| participants)
}

/// The same, for an edit that may bring the agents itself.
pub fn participants_in(project: &Project, edit: &mut Edit<'_>, program: Option<&str>) -> Result<Vec<Value>> {
    let user = self::agent(project, edit, project.surroundings().user(), "person")?;
    let program = self::agent(project, edit, program.unwrap_or(SOFTWARE), "software")?;
    let participant =
        |(id, role): (Uuid, &str)| Fields::default().with(keys::AGENT, id.to_string()).with(keys::ROLE, role).into();
    Ok([(user, "implementer"), (program, "executing program")].map(participant).into())
}

fn agent(project: &Project, edit: &mut Edit<'_>, name: &str, agent_type: &str) -> Result<Uuid> {
    let mut known = None;
    each_record(project, Kind::Agent, |agent| {
        if agent.title() == name && agent.fields.text(keys::AGENT_TYPE) == Some(agent_type) {
            known.get_or_insert(agent.id);
        }
        Ok(())
    })?;
    if let Some(id) = known {
        return Ok(id);
    }
    let agent =
        project.new_node(Kind::Agent, Fields::default().with(keys::TITLE, name).with(keys::AGENT_TYPE, agent_type));
    edit.create(None, &agent).map(|_| agent.id)
}

pub fn new_event(project: &Project, to_log: &NewEvent, participants: &[Value]) -> NewNode {
    let mut fields = Fields::default()
        .with(keys::EVENT_TYPE, <&str>::from(to_log.event_type))
        .with(keys::EVENT_TIME, project.surroundings().now().to_rfc3339_opts(SecondsFormat::Secs, true))
        .with(keys::EVENT_DETAIL, to_log.detail.as_str())
        .with(keys::OUTCOME, <&str>::from(to_log.outcome))
        .with(keys::OUTCOME_NOTE, to_log.note.as_str());
    fields.set(keys::PARTICIPANT, participants.to_vec());
    project.new_node(Kind::Event, fields.pruned())
}

/// A node's events, oldest first.
pub fn events_of(project: &Project, node: NodeNo) -> Result<Vec<Node>> {
    project.store().event_numbers(node)?.into_iter().map(|event| project.store().node(event)).collect()
}

pub fn agents_of(project: &Project, event: &Node) -> Result<Vec<Node>> {
    let links = event.fields.groups(keys::PARTICIPANT).filter_map(|participant| participant.text(keys::AGENT));
    links.filter_map(|link| project.linked(link).transpose()).collect()
}

pub fn agent_names(project: &Project, event: &Node) -> Result<String> {
    Ok(agents_of(project, event)?.iter().map(Node::title).collect::<Vec<_>>().join("; "))
}

pub fn each_record(project: &Project, kind: Kind, mut each: impl FnMut(&Node) -> Result<()>) -> Result<()> {
    let mut after = NodeNo::ROOT;
    loop {
        let page = project.store().records(kind, after, 256)?;
        let Some(last) = page.last() else { return Ok(()) };
        after = last.no;
        page.iter().try_for_each(&mut each)?;
    }
}

/// How grave an event's outcome is, in the words of any system.
pub fn outcome_severity(event: &Fields) -> Option<Severity> {
    let outcome = event.text(keys::OUTCOME)?.to_lowercase();
    if ["fail", "error", "negative", "rejected"].iter().any(|word| outcome.starts_with(word)) {
        return Some(Severity::Error);
    }
    outcome.starts_with("warning").then_some(Severity::Warning)
}
