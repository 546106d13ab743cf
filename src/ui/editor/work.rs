//! The editor's work on other threads: reading files, surveying findings, and exclusive work.

use std::time::{Duration, Instant};

use egui::Context;

use crate::actions::Project;
use crate::actions::add::Added;
use crate::actions::check::Survey;
use crate::actions::export::Exported;
use crate::model::{Error, Format, NodeNo, Progress, Result, ShownPath, Step};
use crate::profile::Schema;
use crate::say;
use crate::ui::job::Job;
use crate::ui::notices::Notices;
use crate::words::Words;

/// How long the findings wait for a pause in the editing.
const SURVEY_AFTER: Duration = Duration::from_millis(150);

/// What exclusive work brings back.
pub enum Done {
    Added(Added),
    Moved(Vec<NodeNo>),
    Deleted(usize),
    /// With the ID of its message.
    Travelled(Step, &'static str),
    Filled(u64),
    Verified(Survey),
    Exported(Result<(Exported, ShownPath)>),
}

/// Work that has the project to itself. Meanwhile the window draws only what it has cached.
#[derive(Default)]
pub struct Blocking {
    pub job: Option<Job<Done>>,
    /// The ID of the title of its dialog.
    pub title: &'static str,
}

impl Blocking {
    pub fn is_running(&self) -> bool {
        self.job.is_some()
    }

    pub fn stop(&mut self) {
        self.job.take().into_iter().for_each(Job::stop);
    }
}

/// Reads the files that have no checksums yet, while the user edits.
pub struct Reading {
    /// Gives the number of files that could not be read, and the first reason.
    job: Option<Job<(u64, Option<Error>)>>,
    is_wanted: bool,
}

impl Reading {
    pub fn wanted() -> Self {
        Self { job: None, is_wanted: true }
    }

    pub fn want(&mut self) {
        self.is_wanted = true;
    }

    pub fn is_active(&self) -> bool {
        self.is_wanted || self.job.is_some()
    }

    pub fn progress(&self) -> Option<&Progress> {
        self.job.as_ref().map(|job| &job.progress)
    }

    /// Makes way for other work, and goes on after it.
    pub fn pause(&mut self) {
        if let Some(progress) = self.progress().filter(|progress| !progress.is_cancelled()) {
            progress.cancel();
            self.want();
        }
    }

    pub fn stop(&mut self) {
        self.job.take().into_iter().for_each(Job::stop);
    }

    /// Gives whether a run has just ended.
    pub fn advance(&mut self, context: &Context, project: &Project, words: &Words, notices: &mut Notices) -> bool {
        let result = Job::finished(&mut self.job, Duration::ZERO);
        match &result {
            Some(Ok((count, Some(first)))) => notices.warn(say!(words, "files-not-read", count = count, first = first)),
            Some(Err(error)) if *error != Error::Cancelled && !self.is_wanted => notices.error(words, error),
            _ => {}
        }
        if self.job.is_none() && std::mem::take(&mut self.is_wanted) {
            let project = project.reopen();
            self.job = Some(Job::start(context, move |progress| {
                let (mut count, mut first) = (0, None);
                project?.measure(progress, |error| {
                    count += 1;
                    first.get_or_insert(error);
                })?;
                Ok((count, first))
            }));
        }
        result.is_some()
    }
}

/// Keeps the findings of the whole project up to date.
#[derive(Default)]
pub struct Surveyor {
    /// The last result, which stays on show while a newer one is made, with the rules it was made by.
    pub latest: Option<(Survey, Schema)>,
    job: Option<Job<(Survey, Schema)>>,
    due: Option<Instant>,
}

impl Surveyor {
    pub fn survey(&self) -> Option<&Survey> {
        self.latest.as_ref().map(|(survey, _)| survey)
    }

    pub fn is_current(&self) -> bool {
        self.job.is_none() && self.due.is_none()
    }

    pub fn outdate(&mut self) {
        let wait = if self.latest.is_some() { SURVEY_AFTER } else { Duration::ZERO };
        (self.job, self.due) = (None, Some(Instant::now() + wait));
    }

    pub fn stop(&mut self) {
        self.job.take().into_iter().for_each(Job::stop);
    }

    pub fn advance(&mut self, context: &Context, project: &Project, format: Option<Format>) -> Result<()> {
        if let Some(result) = Job::finished(&mut self.job, Duration::ZERO) {
            self.latest = Some(result?);
        }
        match self.due.map(|due| due.saturating_duration_since(Instant::now())) {
            Some(Duration::ZERO) => {
                self.due = None;
                let project = project.reopen()?;
                self.job = Some(Job::start(context, move |progress| {
                    Ok((project.survey(format, progress)?, project.schema_for(format)?))
                }));
            }
            Some(wait) => context.request_repaint_after(wait),
            None => {}
        }
        Ok(())
    }
}
