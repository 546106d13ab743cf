//! The events of an import. A sound package that Konvolut wrote gets none: it comes back as it was.

use std::collections::{HashMap, HashSet};

use super::{ImportPurpose, Importer};
use crate::actions::project::events::{EventOutcome, EventType, NewEvent, new_event, participants_in};
use crate::model::{Finding, NodeNo, Result, Severity, Value};

/// How many findings the event of the validation lists.
const MOST_NOTED: usize = 200;

#[derive(Default)]
pub struct Log {
    participants: Vec<Value>,
    events: HashMap<NewEvent, NodeNo>,
    /// The result for each package, keyed by its index in the summary.
    results: HashMap<Option<usize>, Validation>,
    ingested: HashSet<Option<usize>>,
}

#[derive(Default)]
struct Validation {
    worst: Option<Severity>,
    findings: Vec<String>,
    count: usize,
}

impl Log {
    pub fn is_all_own(&self) -> bool {
        self.events.keys().all(|to_log| to_log.event_type == EventType::Validation)
    }

    pub fn remember(&mut self, package: Option<usize>, finding: &Finding) {
        let result = self.results.entry(package).or_default();
        result.worst = result.worst.into_iter().chain([finding.severity()]).min();
        result.count += 1;
        if result.findings.len() < MOST_NOTED {
            result.findings.push(format!("{} {}", finding.problem.code(), finding.location()));
        }
    }
}

impl Importer<'_> {
    pub(super) fn log_ingestion(&mut self, node: NodeNo) -> Result<()> {
        self.log.ingested.insert(self.current);
        self.log_event(node, NewEvent::new(EventType::Ingestion, self.package_name()))
    }

    pub(super) fn log_measurement(&mut self, node: NodeNo, release: &str) -> Result<()> {
        self.log_event(node, NewEvent::new(EventType::DigestCalculation, "SHA-256, MD5"))?;
        self.log_event(node, NewEvent::new(EventType::FormatIdentification, release))
    }

    /// Logs one event for each package, and one for the files that lie beside the packages.
    pub(super) fn log_validations(&mut self) -> Result<()> {
        for package in (0..self.summary.packages.len()).map(Some).chain([None]) {
            let Validation { worst, findings, count } = self.log.results.remove(&package).unwrap_or_default();
            let outcome = match worst {
                Some(Severity::Error) => EventOutcome::Fail,
                _ if package.is_none() || !self.log.ingested.contains(&package) => continue,
                Some(_) => EventOutcome::Warning,
                None => EventOutcome::Success,
            };
            let more = (count > findings.len()).then(|| format!("+{}", count - findings.len()));
            let note = findings.into_iter().chain(more).collect::<Vec<_>>().join("\n");
            self.current = package;
            let (node, name) = (self.node_of(package)?, self.package_name());
            self.log_event(node, NewEvent { outcome, note, ..NewEvent::new(EventType::Validation, name) })?;
        }
        Ok(())
    }

    fn log_event(&mut self, node: NodeNo, to_log: NewEvent) -> Result<()> {
        if self.purpose != ImportPurpose::Import {
            return Ok(());
        }
        if self.log.participants.is_empty() {
            self.log.participants = participants_in(self.project, &mut self.edit, None)?;
        }
        let event = match self.log.events.get(&to_log) {
            Some(event) => *event,
            None => {
                let event = self.edit.create(None, &new_event(self.project, &to_log, &self.log.participants))?;
                *self.log.events.entry(to_log).or_insert(event)
            }
        };
        self.edit.link_event(node, event)
    }
}
