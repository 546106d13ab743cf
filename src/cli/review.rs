//! The verbs of a review: `report`, `compare`, `sign`, `acknowledge` and `sample`.

use serde_json::json;

use super::arguments::{AcknowledgeArguments, CompareArguments, ReportArguments, SampleArguments, SignArguments};
use super::packages::{ProjectOrPackage, thorough};
use super::{Call, ExitStatus};
use crate::actions::Project;
use crate::actions::check::{Survey, survey};
use crate::actions::find::filter::{self, Filter};
use crate::actions::import::looks_like_project;
use crate::actions::project::output::{ensure_not_own, write_file};
use crate::actions::review::assessment::{self, ensure_report_target};
use crate::actions::review::compare::{FileStatus, Inventory, compare};
use crate::actions::review::{acknowledge, sign_off};
use crate::model::{Flaw, NodeNo, Result, Severity, ShownPath, derived_id};
use crate::print::report;
use crate::say;

impl Call {
    pub(super) fn report(&self, arguments: &ReportArguments) -> Result<ExitStatus> {
        ensure_report_target(&arguments.out, Some(&arguments.subject))?;
        let (has_decision, note) = (arguments.accept || arguments.reject, arguments.note.as_deref());
        if has_decision && looks_like_project(&arguments.subject) {
            self.sign_off_in_project(&self.open(&arguments.subject)?, &[NodeNo::ROOT], arguments.accept, note)?;
        }
        let (request, mut survey) = (
            thorough(&arguments.subject, arguments.format, self.schemas(arguments.schemas.as_deref())?),
            Survey::default(),
        );
        let ProjectOrPackage { project, review } = &self.subject(request, |ancestors, finding| {
            survey.add(ancestors, finding);
            Ok(())
        })?;
        ensure_not_own(project, &arguments.out)?;
        if let Some(review) = review {
            review
                .examine(project, &self.toolkit(None)?, &self.terminal.progress, |finding| survey.add(&[], finding))?;
        }
        if has_decision && review.is_some() {
            self.sign_off(project, &[NodeNo::ROOT], arguments.accept, note, &survey)?;
        }
        let assessment =
            assessment::assess(project, review.as_ref().map(|_| survey), arguments.format, &self.terminal.progress)?;
        write_file(&arguments.out, report::html(&self.words, &assessment, review.as_ref()).as_bytes())?;
        let written = say!(self.words, "report-written", path = ShownPath::from(&arguments.out));
        self.terminal.result(&format!("{written} {}", self.words.tally(&assessment.survey)))?;
        Ok(ExitStatus::of(assessment.survey.count(Severity::Error)))
    }

    pub(super) fn compare(&self, arguments: &CompareArguments) -> Result<ExitStatus> {
        let toolkit = self.toolkit(None)?;
        let side = |path| Inventory::at(path, self.settings.surroundings(), &toolkit, &self.terminal.progress);
        let statuses = compare(side(&arguments.delivery)?, side(&arguments.result)?);
        for (status, pair) in statuses.iter().flat_map(|(status, pairs)| pairs.iter().map(move |pair| (*status, pair)))
        {
            let [before, after] = [&pair.delivered, &pair.ingested].map(|item| item.as_ref().map(|item| &item.path));
            if arguments.json {
                self.terminal.result(
                    &json!({ "status": <&str>::from(status), "delivery": before, "result": after }).to_string(),
                )?;
            } else if status != FileStatus::Same {
                self.terminal.result(&format!(
                    "{}: {}",
                    self.words.of("fate", status),
                    self.words.pair(status, pair)
                ))?;
            }
        }
        self.terminal.message(&self.words.statuses(&statuses));
        if looks_like_project(&arguments.delivery) || looks_like_project(&arguments.result) {
            self.terminal.message(&self.words.get("compared-as-stored"));
        }
        Ok(ExitStatus::of(
            [FileStatus::Missing, FileStatus::Changed].iter().filter(|status| statuses.contains_key(status)).count()
                as u64,
        ))
    }

    pub(super) fn sign(&self, arguments: &SignArguments) -> Result<ExitStatus> {
        let project = self.open(&arguments.project)?;
        let nodes: Vec<NodeNo> =
            arguments.node.iter().map(|id| Ok(project.node_named(id)?.no)).collect::<Result<_>>()?;
        self.sign_off_in_project(&project, &nodes, arguments.accept, arguments.note.as_deref())?;
        Ok(ExitStatus::Done)
    }

    fn sign_off_in_project(
        &self,
        project: &Project,
        nodes: &[NodeNo],
        is_accepted: bool,
        note: Option<&str>,
    ) -> Result<()> {
        let survey =
            if is_accepted { survey::survey(project, None, &self.terminal.progress)? } else { Survey::default() };
        self.sign_off(project, nodes, is_accepted, note, &survey)
    }

    fn sign_off(
        &self,
        project: &Project,
        nodes: &[NodeNo],
        is_accepted: bool,
        note: Option<&str>,
        survey: &Survey,
    ) -> Result<()> {
        sign_off::sign_off(project, nodes, is_accepted, note.unwrap_or_default(), survey)?;
        self.terminal.message(&say!(
            self.words,
            if is_accepted { "were-accepted" } else { "were-rejected" },
            count = nodes.len()
        ));
        let errors: u32 = nodes.iter().map(|node| survey.open_errors(*node)).sum();
        if is_accepted && errors > 0 {
            self.terminal.message(&say!(self.words, "accepting-errors", count = errors));
        }
        Ok(())
    }

    pub(super) fn acknowledge(&self, arguments: &AcknowledgeArguments) -> Result<ExitStatus> {
        let codes = &arguments.code;
        let is_wanted = |flaw: &Flaw| {
            codes.is_empty() || codes.iter().any(|code| [flaw.code(), flaw.into()].contains(&code.as_str()))
        };
        let count = acknowledge::acknowledge(
            &self.open(&arguments.project)?,
            is_wanted,
            arguments.note.as_deref().unwrap_or_default(),
        )?;
        self.terminal.message(&say!(self.words, "were-acknowledged", count = count));
        Ok(ExitStatus::Done)
    }

    pub(super) fn sample(&self, arguments: &SampleArguments) -> Result<ExitStatus> {
        let ProjectOrPackage { project, .. } = &self.subject_at(&arguments.subject)?;
        let seed = arguments
            .seed
            .as_ref()
            .map_or_else(|| project.surroundings().new_id(), |seed| derived_id(uuid::Uuid::nil(), seed));
        for no in filter::matching(
            project,
            &Filter::Sample { kind: arguments.kind, size: arguments.size, seed },
            &self.terminal.progress,
        )? {
            let node = project.store().node(no)?;
            self.terminal.result(&format!(
                "{}  {}",
                node.id,
                node.path().unwrap_or_else(|| crate::model::text::one_line(node.title()))
            ))?;
        }
        Ok(ExitStatus::Done)
    }
}
