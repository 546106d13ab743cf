//! The verbs that judge a project or a package: `check` and `export`.

use serde_json::json;

use super::arguments::{CheckArguments, ExportArguments};
use super::packages::ProjectOrPackage;
use super::{Call, ExitStatus};
use crate::actions::check::fixity::{Depth, check_files};
use crate::actions::check::{FindingGroup, Survey, check_description};
use crate::actions::export::{self, Container, ExportRequest};
use crate::actions::import::{PackageSummary, Summary};
use crate::actions::review;
use crate::model::{Finding, NodeNo, Problem, Result, Severity, ShownPath};
use crate::say;
use crate::words::PackageRow;

/// How many like findings a message lists. `check` prints them all.
const LISTED: usize = 10;

impl Call {
    pub(super) fn check(&self, arguments: &CheckArguments) -> Result<ExitStatus> {
        let (progress, mut survey) = (&self.terminal.progress, Survey::default());
        let mut report =
            |finding: Finding| self.print_finding(&finding, arguments.json).map(|()| survey.add(&[], finding));
        let schemas = self.schemas(arguments.schemas.as_deref())?;
        let request = review::ReviewRequest {
            package: arguments.subject.clone(),
            format: arguments.format,
            schemas,
            is_thorough: false,
        };
        let ProjectOrPackage { project, review } = &self.subject(request, |_, finding| report(finding))?;
        if let Some(review) = review {
            self.print_packages(&review.summary, &survey, arguments.json)?;
            self.words.checked(review).iter().for_each(|line| self.terminal.message(line));
            self.terminal.message(&self.words.get("unchecked-validity"));
        } else {
            check_description(project, arguments.format, progress, |_, finding| report(finding))?;
            check_files(
                project,
                if arguments.quick { Depth::Presence } else { Depth::Content },
                progress,
                &mut report,
            )?;
            if arguments.quick {
                report(Finding::at(&project.store().node(NodeNo::ROOT)?, Problem::ContentNotChecked))?;
            }
        }
        self.terminal.message(&self.words.tally(&survey));
        Ok(ExitStatus::of(survey.count(Severity::Error)))
    }

    pub(super) fn export(&self, arguments: ExportArguments) -> Result<ExitStatus> {
        let project = self.read(&arguments.project)?;
        // Files that an interrupted intake has left unread are read first, and that changes the project.
        if project.store().unread_totals()?.files > 0 {
            self.measure(&self.open(&arguments.project)?, &self.toolkit(None)?)?;
        }
        let container = if arguments.zip { Container::Zip } else { Container::Folder };
        let request = ExportRequest {
            schema_folder: arguments.schemas.clone().or_else(|| self.settings.schema_folder()),
            schemas: arguments.schemas,
            ..ExportRequest::new(arguments.out, arguments.format, container)
        };
        let mut survey = Survey::default();
        let exported = export::export(&project, &request, &self.terminal.progress, |finding| survey.add(&[], finding));
        survey
            .groups
            .iter()
            .filter(|group| group.first().severity() != Severity::Note)
            .for_each(|group| self.print_group(group));
        self.terminal.result(&self.words.exported(&exported?, &ShownPath::from(&request.target)))?;
        Ok(ExitStatus::Done)
    }

    /// A line for each package, if there are several.
    pub(super) fn print_packages(&self, summary: &Summary, survey: &Survey, as_json: bool) -> Result<()> {
        if !summary.is_batch() {
            return Ok(());
        }
        for row in self.words.package_rows(summary, survey) {
            let parts = [row.kind.clone(), row.files.clone(), self.words.tally(row.survey)];
            let details: Vec<String> = parts.into_iter().filter(|part| !part.is_empty()).collect();
            let line = format!("{}: {} ({})", row.name, self.words.verdict(row.survey), details.join(" · "));
            match row.package {
                _ if !as_json => self.terminal.result(&line)?,
                Some(package) => self.terminal.result(&package_as_json(package, &row, &line))?,
                None => {}
            }
        }
        self.terminal.message(&self.words.batch_tally(summary, survey));
        Ok(())
    }

    pub(super) fn print_finding(&self, finding: &Finding, as_json: bool) -> Result<()> {
        self.terminal.result(&if as_json { self.as_json(finding) } else { self.as_line(finding) })
    }

    pub(super) fn print_group(&self, group: &FindingGroup) {
        group.findings.iter().take(LISTED).for_each(|finding| self.terminal.message(&self.as_line(finding)));
        if let Some(more) = group.count.checked_sub(LISTED as u64).filter(|more| *more > 0) {
            self.terminal.message(&say!(self.words, "more-alike", count = more));
        }
    }

    fn as_line(&self, finding: &Finding) -> String {
        let name = finding.location();
        let spot = match &finding.spot {
            Some(spot) if finding.path.is_some() => format!(" [{spot}]"),
            _ => String::new(),
        };
        let key = finding.field_path().map(|path| format!(" [{} {path}]", finding.node_id)).unwrap_or_default();
        format!("{}: {name}: {}{key}{spot}", self.words.of("severity", finding.severity()), self.words.finding(finding))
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
        if let Some(spot) = &finding.spot {
            line["document"] = spot.document.to_string().into();
            line["line"] = Some(spot.line).filter(|line| *line > 0).into();
        }
        if let Some(package) = finding.package.as_deref().filter(|name| !name.is_empty()) {
            line["package"] = package.into();
        }
        if let Some(rule) = &finding.rule {
            line["rule"] = rule.as_str().into();
        }
        if let Some(flaw) = finding.problem.flaw() {
            line["reason"] = <&str>::from(flaw).into();
        }
        line.to_string()
    }
}

/// It has the keys of a finding too, since programs expect those in every line.
fn package_as_json(package: &PackageSummary, row: &PackageRow<'_>, message: &str) -> String {
    let line = json!({
        "severity": Severity::Note,
        "code": "package",
        "message": message,
        "package": package.name,
        "type": row.kind,
        "verdict": <&str>::from(row.survey.verdict()),
        "errors": row.survey.count(Severity::Error),
        "warnings": row.survey.count(Severity::Warning),
        "files": package.files.files,
        "bytes": package.files.bytes,
    });
    line.to_string()
}
