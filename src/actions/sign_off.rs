//! Accepts or rejects nodes. Each decision is an event, and a node's latest one holds.

use std::collections::HashMap;
use std::sync::Arc;

use super::provenance::{EventType, Happening, Outcome};
use super::{Project, register};
use crate::model::{Action, NodeNo, Result, Stamp, keys};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SignOff {
    pub is_accepted: bool,
    pub note: String,
    pub stamp: Stamp,
}

impl Project {
    pub fn sign_off(&self, nodes: &[NodeNo], is_accepted: bool, note: &str) -> Result<()> {
        let outcome = if is_accepted { Outcome::Accepted } else { Outcome::Rejected };
        let happening =
            Happening { outcome, note: note.trim().to_owned(), ..Happening::new(EventType::Validation, "sign-off") };
        let mut event = self.new_event(&happening, &self.participants(None)?[..1]);
        event.fields.set(keys::SIGN_OFF, vec!["true".into()]);
        let mut edit = self.edit(Action::SignOff)?;
        register::log(&mut edit, &event, nodes)?;
        edit.commit(nodes.iter().min().copied().unwrap_or(NodeNo::ROOT)).map(drop)
    }

    pub fn sign_offs(&self) -> Result<HashMap<NodeNo, Arc<SignOff>>> {
        let mut latest = HashMap::new();
        for event in self.store().sign_off_events()?.into_iter().filter(|event| event.fields.is_filled(keys::SIGN_OFF))
        {
            let sign_off = Arc::new(SignOff {
                is_accepted: event.fields.text(keys::OUTCOME) == Some(Outcome::Accepted.into()),
                note: event.fields.text(keys::OUTCOME_NOTE).unwrap_or_default().to_owned(),
                stamp: event.created,
            });
            latest
                .extend(self.store().numbers_of_event(event.no)?.into_iter().map(|node| (node, Arc::clone(&sign_off))));
        }
        Ok(latest)
    }
}
