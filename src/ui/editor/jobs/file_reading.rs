//! Reads new files while the user edits, then looks inside them, and then asks the outside programs about them.

use std::time::Duration;

use egui::Context;

use crate::actions::intake::checksum_lists::Comparison;
use crate::actions::intake::{examine, measure, outside_tools};
use crate::actions::{Project, Toolkit};
use crate::model::{Error, Progress, Result};
use crate::say;
use crate::ui::job::Job;
use crate::ui::widgets::notices::Notices;
use crate::words::Words;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Measuring,
    Examining,
    AskingTools,
}

impl Phase {
    fn next(self) -> Option<Self> {
        match self {
            Self::Measuring => Some(Self::Examining),
            Self::Examining => Some(Self::AskingTools),
            Self::AskingTools => None,
        }
    }
}

#[derive(Default)]
struct ReadingResult {
    failures: u64,
    first_failure: Option<Error>,
    comparisons: Vec<Comparison>,
    examined: examine::Examined,
}

pub struct FileReading {
    job: Option<Job<ReadingResult>>,
    running: Phase,
    wanted: Option<Phase>,
}

impl FileReading {
    pub fn wanted() -> Self {
        Self { job: None, running: Phase::Measuring, wanted: Some(Phase::Measuring) }
    }

    pub fn idle() -> Self {
        Self { wanted: None, ..Self::wanted() }
    }

    /// The later phases make way.
    pub fn want(&mut self) {
        if self.running != Phase::Measuring {
            self.pause();
        }
        self.wanted = Some(Phase::Measuring);
    }

    /// Whether checksums are yet to come. Nothing waits for the later phases.
    pub fn is_active(&self) -> bool {
        self.wanted == Some(Phase::Measuring) || (self.job.is_some() && self.running == Phase::Measuring)
    }

    pub fn has_work(&self) -> bool {
        self.wanted.is_some() || self.job.is_some()
    }

    pub fn progress(&self) -> Option<&Progress> {
        self.job.as_ref().map(|job| &job.progress)
    }

    /// Makes way for other work, and goes on after it.
    pub fn pause(&mut self) {
        if let Some(progress) = self.progress().filter(|progress| !progress.is_cancelled()) {
            progress.cancel();
            self.wanted.get_or_insert(self.running);
        }
    }

    pub fn stop(&mut self) {
        if let Some(job) = self.job.take() {
            job.stop();
        }
    }

    /// Gives whether a phase has just ended that may have changed the findings.
    pub fn advance(
        &mut self,
        context: &Context,
        project: &Project,
        toolkit: &Toolkit,
        words: &Words,
        notices: &mut Notices,
    ) -> bool {
        let result = Job::finished(&mut self.job, Duration::ZERO);
        let has_examined = matches!(&result, Some(Ok(report)) if report.examined.files > 0);
        let has_news = has_examined || (result.is_some() && self.running == Phase::Measuring);
        match result {
            Some(Ok(report)) => {
                report.tell(words, notices);
                self.wanted = self.wanted.or(self.running.next());
            }
            Some(Err(error)) if error != Error::Cancelled && self.wanted.is_none() => notices.error(words, &error),
            _ => {}
        }
        if let Some(phase) = self.wanted.take_if(|_| self.job.is_none()) {
            let (project, toolkit) = (project.reopen(), toolkit.clone());
            self.running = phase;
            self.job =
                Some(Job::start(context, move |progress| ReadingResult::of(phase, &project?, &toolkit, progress)));
        }
        has_news
    }
}

impl ReadingResult {
    fn of(phase: Phase, project: &Project, toolkit: &Toolkit, progress: &Progress) -> Result<Self> {
        let mut report = Self::default();
        let failed = |error| {
            report.failures += 1;
            report.first_failure.get_or_insert(error);
        };
        match phase {
            Phase::Measuring => report.comparisons = measure::measure(project, toolkit, progress, failed)?,
            Phase::Examining => report.examined = examine::examine(project, toolkit, false, progress, failed)?,
            Phase::AskingTools => _ = outside_tools::ask_outside_tools(project, toolkit, false, progress, failed)?,
        }
        Ok(report)
    }

    /// Several lists are told as one.
    fn tell(self, words: &Words, notices: &mut Notices) {
        let examine::Examined { files, encrypted, damaged, .. } = self.examined;
        if encrypted + damaged > 0 {
            notices.warn(say!(words, "contents-examined", count = files, encrypted = encrypted, damaged = damaged));
        }
        let related = self.comparisons.into_iter().filter(|comparison| !comparison.is_unrelated());
        let all = related.reduce(|mut all, mut next| {
            all.agreeing += next.agreeing;
            all.differing.append(&mut next.differing);
            all.missing.append(&mut next.missing);
            Comparison { list: format!("{} …", all.list.trim_end_matches(" …")), unread_lines: Vec::new(), ..all }
        });
        match (self.first_failure, all) {
            (Some(first), _) => notices.warn(say!(words, "files-not-read", count = self.failures, first = first)),
            (None, Some(all)) if all.differing.is_empty() && all.missing.is_empty() => {
                notices.news(words.comparison(&all))
            }
            (None, Some(all)) => notices.warn(words.comparison(&all)),
            (None, None) => {}
        }
    }
}
