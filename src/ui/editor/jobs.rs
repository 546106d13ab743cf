//! The editor's work on other threads: surveying findings, and exclusive work.

pub mod file_reading;
pub mod missing_sources;
pub mod results;
pub mod review_examination;

use std::time::{Duration, Instant};

use egui::Context;

use crate::actions::Project;
use crate::actions::appraise::answer::Answered;
use crate::actions::arrange::delete::Deleted;
use crate::actions::check::renewing::RenewedSurvey;
use crate::actions::check::{Survey, survey};
use crate::actions::describe::plan::Plan;
use crate::actions::find::filter::Filtered;
use crate::actions::import::Summary;
use crate::actions::intake::add::Added;
use crate::actions::intake::checksum_lists::Comparison;
use crate::actions::intake::identify::Reidentified;
use crate::model::{Error, FieldPath, Format, NodeNo, Problem, Result, ShownPath, Step};
use crate::profile::Schema;
use crate::ui::job::Job;
use crate::ui::views::check::inspection::Compared;

/// How long the findings wait for a pause in the editing.
const SURVEY_AFTER: Duration = Duration::from_millis(150);

/// Findings that are renewed sooner need not be called out of date.
const UNNOTICED: Duration = Duration::from_millis(700);

pub struct Jobs {
    pub exclusive: ExclusiveJob,
    pub findings: FindingsJob,
    pub reading: file_reading::FileReading,
    pub review_examination: review_examination::ReviewExamination,
    pub missing_sources: missing_sources::MissingSourceWatch,
}

impl Jobs {
    /// Only in a project that can be changed are files read and looked for.
    pub fn new(is_editable: bool) -> Self {
        let mut missing_sources = missing_sources::MissingSourceWatch::default();
        if is_editable {
            missing_sources.look();
        }
        let reading = if is_editable { file_reading::FileReading::wanted() } else { file_reading::FileReading::idle() };
        Self {
            exclusive: ExclusiveJob::default(),
            findings: FindingsJob::default(),
            reading,
            review_examination: Default::default(),
            missing_sources,
        }
    }

    pub fn has_work(&self) -> bool {
        self.exclusive.is_running()
            || !self.findings.is_current()
            || self.reading.has_work()
            || self.review_examination.has_work()
            || self.missing_sources.has_work()
    }
}

/// What exclusive work brings back.
pub enum JobResult {
    /// What was added, and the errors for changed files that could not be read again.
    Added(Added, Vec<Error>),
    Moved(Vec<NodeNo>),
    Deleted(Deleted),
    Merged(NodeNo),
    /// It holds the next entry that is undecided.
    Appraised(Option<NodeNo>),
    Weeded(u64),
    ListWritten(ShownPath),
    Answered(Vec<Answered>),
    /// What was added, and the migration's event.
    Migrated(Added, NodeNo),
    /// The step that was undone or redone, and the ID of its message.
    Travelled(Step, &'static str),
    Filled(u64),
    Settled(u64),
    Verified(Survey, u64),
    Compared(Comparison),
    Reidentified(Reidentified),
    Imported(Box<(Summary, Survey)>),
    Reported(ShownPath),
    /// The filter's name, and what it has left.
    Filtered(String, Filtered),
    ComparedFiles(Compared),
    /// It has been carried out.
    Planned(Plan),
    CopyWritten(ShownPath),
    SheetWritten(u64, ShownPath),
    Incomplete(Option<(NodeNo, FieldPath)>),
}

/// Work that has the project to itself. Meanwhile the window draws only what it has cached.
#[derive(Default)]
pub struct ExclusiveJob {
    pub job: Option<Job<JobResult>>,
    /// The ID of the title of its dialog.
    pub title: &'static str,
}

impl ExclusiveJob {
    pub fn is_running(&self) -> bool {
        self.job.is_some()
    }

    pub fn stop(&mut self) {
        if let Some(job) = self.job.take() {
            job.stop();
        }
    }
}

/// Keeps the findings of the whole project up to date.
#[derive(Default)]
pub struct FindingsJob {
    /// The last result, which stays on show while a newer one is made, with the rules it was made by.
    pub latest: Option<(Survey, Schema)>,
    /// The job has it while it runs.
    renewed: RenewedSurvey,
    job: Option<Job<(RenewedSurvey, Survey, Schema)>>,
    due: Option<Instant>,
    outdated: Option<Instant>,
    is_fixed: bool,
    /// How many last copies were discarded when the user was last told.
    last_copies: u64,
}

impl FindingsJob {
    /// For findings that no change can outdate.
    pub fn fixed(survey: Survey, schema: Schema) -> Self {
        Self { latest: Some((survey, schema)), is_fixed: true, ..Self::default() }
    }

    pub fn survey(&self) -> Option<&Survey> {
        self.latest.as_ref().map(|(survey, _)| survey)
    }

    /// The number of duplicates of which no copy remains, if that has grown since this was last asked.
    pub fn new_last_copies(&mut self) -> Option<u64> {
        let groups = self.survey()?.groups.iter().filter(|group| group.first().problem == Problem::LastCopyDiscarded);
        let count = groups.map(|group| group.count).sum();
        (count > std::mem::replace(&mut self.last_copies, count)).then_some(count)
    }

    pub fn is_current(&self) -> bool {
        self.job.is_none() && self.due.is_none()
    }

    /// How many files have been looked at, if what is on show has been out of date for a while.
    pub fn lag(&self) -> Option<u64> {
        let is_noticed = !self.is_current() && self.outdated.is_some_and(|since| since.elapsed() > UNNOTICED);
        is_noticed.then(|| self.job.as_ref().map_or(0, |job| job.progress.status().done.files))
    }

    pub fn outdate(&mut self) {
        if self.is_current() {
            self.outdated = Some(Instant::now());
        }
        let wait = if self.latest.is_some() { SURVEY_AFTER } else { Duration::ZERO };
        self.due = (!self.is_fixed).then(|| Instant::now() + wait);
    }

    pub fn stop(&mut self) {
        if let Some(job) = self.job.take() {
            job.stop();
        }
    }

    /// With a format, each survey checks all nodes. Without one it builds on the survey before, which is therefore
    /// left to finish even if the project is edited meanwhile.
    pub fn advance(&mut self, context: &Context, project: &Project, format: Option<Format>) -> Result<()> {
        if format.is_some() && self.due.is_some() {
            self.job = None;
        }
        match Job::finished(&mut self.job, Duration::ZERO) {
            Some(Ok((renewed, survey, schema))) => {
                self.renewed = renewed;
                self.latest = Some((survey, schema));
            }
            Some(Err(error)) if self.due.is_none() => return Err(error),
            // An edit may have taken a node away under its hands.
            Some(Err(_)) | None => {}
        }
        match self.due.map(|due| due.saturating_duration_since(Instant::now())) {
            Some(Duration::ZERO) if self.job.is_none() => {
                self.due = None;
                let (project, mut renewed) = (project.reopen()?, std::mem::take(&mut self.renewed));
                self.job = Some(Job::start_modestly(context, move |progress| {
                    let survey = match format {
                        Some(_) => survey::survey(&project, format, progress)?,
                        None => renewed.renew(&project, progress)?,
                    };
                    Ok((renewed, survey, project.schema_for(format)?))
                }));
            }
            Some(Duration::ZERO) | None => {}
            Some(wait) => context.request_repaint_after(wait),
        }
        Ok(())
    }
}
