//! The verbs that judge a project: `check` and `export`.

use serde_json::json;

use super::arguments::{Check, Export};
use super::{Call, Outcome};
use crate::actions::Depth;
use crate::actions::check::{Group, Survey};
use crate::actions::export::{Container, Request};
use crate::model::{Finding, NodeNo, Problem, Result, Severity, ShownPath, text};
use crate::say;

/// How many like findings a message lists. `check` prints them all.
const LISTED: usize = 10;

impl Call {
    pub(super) fn check(&self, arguments: &Check) -> Result<Outcome> {
        let (project, progress) = (self.open(&arguments.project)?, &self.terminal.progress);
        let (mut errors, mut warnings) = (0, 0);
        let mut report = |finding: Finding| {
            errors += u64::from(finding.severity() == Severity::Error);
            warnings += u64::from(finding.severity() == Severity::Warning);
            self.print_finding(&finding, arguments.json)
        };
        project.check_description(arguments.format, progress, |_, finding| report(finding))?;
        project.check_files(if arguments.quick { Depth::Presence } else { Depth::Content }, progress, &mut report)?;
        if arguments.quick {
            report(Finding::at(&project.store().node(NodeNo::ROOT)?, Problem::ContentNotChecked))?;
        }
        self.terminal.message(&say!(self.words, "check-summary", errors = errors, warnings = warnings));
        Ok(Outcome::of(errors))
    }

    pub(super) fn export(&self, arguments: Export) -> Result<Outcome> {
        let project = self.open(&arguments.project)?;
        self.measure(&project, &self.toolkit(None)?)?;
        let container = if arguments.zip { Container::Zip } else { Container::Folder };
        let request = Request { target: arguments.out, format: arguments.format, container };
        let mut survey = Survey::default();
        let exported = project.export(&request, &self.terminal.progress, |finding| survey.add(&[], finding));
        survey
            .groups
            .iter()
            .rev()
            .filter(|group| group.first().severity() != Severity::Note)
            .for_each(|group| self.print_group(group));
        self.terminal.result(&self.words.exported(&exported?, &ShownPath::from(&request.target)))?;
        Ok(Outcome::Done)
    }

    pub(super) fn print_finding(&self, finding: &Finding, as_json: bool) -> Result<()> {
        match self.terminal.result(&if as_json { self.as_json(finding) } else { self.as_line(finding) }) {
            // The exit status must stay true even if nobody reads on.
            Err(_) if self.terminal.output_is_closed() => Ok(()),
            written => written,
        }
    }

    pub(super) fn print_group(&self, group: &Group) {
        group.findings.iter().take(LISTED).for_each(|finding| self.terminal.message(&self.as_line(finding)));
        if let Some(more) = group.count.checked_sub(LISTED as u64).filter(|more| *more > 0) {
            self.terminal.message(&say!(self.words, "more-alike", count = more));
        }
    }

    fn as_line(&self, finding: &Finding) -> String {
        let name = finding.path.as_ref().map_or_else(|| text::one_line(&finding.place()), ToString::to_string);
        let key = finding.field_path().map(|path| format!(" [{} {path}]", finding.node_id)).unwrap_or_default();
        format!("{}: {name}: {}{key}", self.words.of("severity", finding.severity()), self.words.finding(finding))
    }

    fn as_json(&self, finding: &Finding) -> String {
        let mut line = json!({
            "severity": finding.severity(),
            "code": finding.problem.code(),
            "message": self.words.finding(finding),
            "node": finding.node_id,
        });
        if let Some(field) = finding.field_path() {
            line["field"] = field.to_string().into();
        }
        if let Some(path) = &finding.path {
            line["path"] = path.to_string().into();
        }
        line.to_string()
    }
}
