//! The events of an import. A sound package that Konvolut wrote gets none: it comes back as it was.

use std::collections::HashMap;

use super::{Importer, Purpose};
use crate::actions::provenance::{EventType, Happening, Outcome};
use crate::model::{Finding, NodeNo, Result, Severity, Value};

/// How many findings the event of the validation lists.
const MOST_NOTED: usize = 200;

#[derive(Default)]
pub struct Log {
    participants: Vec<Value>,
    events: HashMap<Happening, NodeNo>,
    worst: Option<Severity>,
    findings: Vec<String>,
    count: usize,
}

impl Log {
    pub fn is_all_own(&self) -> bool {
        self.events.keys().all(|happening| happening.event_type == EventType::Validation)
    }

    pub fn remember(&mut self, finding: &Finding) {
        self.worst = self.worst.into_iter().chain([finding.severity()]).min();
        self.count += 1;
        if self.findings.len() < MOST_NOTED {
            self.findings.push(format!("{} {}", finding.problem.code(), finding.whereabouts()));
        }
    }
}

impl Importer<'_> {
    pub(super) fn log_ingestion(&mut self, node: NodeNo) -> Result<()> {
        self.log_event(node, Happening::new(EventType::Ingestion, &self.summary.name))
    }

    pub(super) fn log_measurement(&mut self, node: NodeNo, release: &str) -> Result<()> {
        self.log_event(node, Happening::new(EventType::DigestCalculation, "SHA-256, MD5"))?;
        self.log_event(node, Happening::new(EventType::FormatIdentification, release))
    }

    pub(super) fn log_validation(&mut self, top: NodeNo) -> Result<()> {
        let outcome = match self.log.worst {
            Some(Severity::Error) => Outcome::Fail,
            _ if self.log.is_all_own() => return Ok(()),
            Some(_) => Outcome::Warning,
            None => Outcome::Success,
        };
        let more = Some(self.log.count - self.log.findings.len()).filter(|more| *more > 0);
        let note =
            self.log.findings.drain(..).chain(more.map(|more| format!("+{more}"))).collect::<Vec<_>>().join("\n");
        self.log_event(top, Happening { outcome, note, ..Happening::new(EventType::Validation, &self.summary.name) })
    }

    fn log_event(&mut self, node: NodeNo, happening: Happening) -> Result<()> {
        if self.purpose != Purpose::Import {
            return Ok(());
        }
        if self.log.participants.is_empty() {
            self.log.participants = self.project.participants_in(&mut self.edit, None)?;
        }
        let event = match self.log.events.get(&happening) {
            Some(event) => *event,
            None => {
                let event = self.edit.create(None, &self.project.new_event(&happening, &self.log.participants))?;
                *self.log.events.entry(happening).or_insert(event)
            }
        };
        self.edit.link_event(node, event)
    }
}
