//! Accepts or rejects nodes. Each decision is an event, and a node's latest one holds.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use crate::actions::Project;
use crate::actions::check::Survey;
use crate::actions::describe::register;
use crate::actions::project::events::{self, EventOutcome, EventType, NewEvent, new_event};
use crate::model::{Action, NodeNo, Result, Stamp, keys};

const DETAIL: &str = "sign-off";
/// The number of errors follows this text.
const DETAIL_WITH_ERRORS: &str = "sign-off; errors: ";

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignOff {
    pub is_accepted: bool,
    pub note: String,
    pub stamp: Stamp,
    pub event: NodeNo,
    /// How many errors the node had when it was accepted.
    pub despite_errors: u32,
}

/// `survey` tells the errors of the nodes.
pub fn sign_off(project: &Project, nodes: &[NodeNo], is_accepted: bool, note: &str, survey: &Survey) -> Result<()> {
    let outcome = if is_accepted { EventOutcome::Accepted } else { EventOutcome::Rejected };
    let mut by_errors = BTreeMap::<u32, Vec<NodeNo>>::new();
    for node in nodes {
        by_errors.entry(if is_accepted { survey.open_errors(*node) } else { 0 }).or_default().push(*node);
    }
    let participants = events::participants(project, None)?;
    let mut edit = project.edit(Action::SignOff)?;
    for (errors, nodes) in by_errors {
        let detail = if errors == 0 { DETAIL.to_owned() } else { format!("{DETAIL_WITH_ERRORS}{errors}") };
        let to_log = NewEvent { outcome, note: note.trim().to_owned(), ..NewEvent::new(EventType::Validation, detail) };
        let mut event = new_event(project, &to_log, &participants[..1]);
        event.fields.set(keys::SIGN_OFF, vec!["true".into()]);
        register::log(&mut edit, &event, &nodes)?;
    }
    edit.commit(nodes.iter().min().copied().unwrap_or(NodeNo::ROOT)).map(drop)
}

pub fn sign_offs(project: &Project) -> Result<HashMap<NodeNo, Arc<SignOff>>> {
    let mut latest = HashMap::new();
    for event in project.store().sign_off_events()?.into_iter().filter(|event| event.fields.is_filled(keys::SIGN_OFF)) {
        let errors = event.fields.text(keys::EVENT_DETAIL).and_then(|detail| detail.strip_prefix(DETAIL_WITH_ERRORS));
        let sign_off = Arc::new(SignOff {
            is_accepted: event.fields.text(keys::OUTCOME) == Some(EventOutcome::Accepted.into()),
            note: event.fields.text(keys::OUTCOME_NOTE).unwrap_or_default().to_owned(),
            despite_errors: errors.and_then(|count| count.parse().ok()).unwrap_or(0),
            event: event.no,
            stamp: event.created,
        });
        latest
            .extend(project.store().numbers_of_event(event.no)?.into_iter().map(|node| (node, Arc::clone(&sign_off))));
    }
    Ok(latest)
}
