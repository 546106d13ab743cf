//! Looks inside the files of a package while it is being reviewed.

use std::sync::Arc;
use std::time::Duration;

use egui::Context;

use crate::actions::review::Review;
use crate::actions::{Project, Toolkit};
use crate::model::{Finding, Progress, Result};
use crate::ui::job::Job;

#[derive(Default)]
pub struct ReviewExamination {
    is_wanted: bool,
    job: Option<Job<Vec<Finding>>>,
    /// Whether it has run to its end.
    pub is_done: bool,
}

impl ReviewExamination {
    pub fn wanted() -> Self {
        Self { is_wanted: true, ..Self::default() }
    }

    pub fn has_work(&self) -> bool {
        self.is_wanted || self.job.is_some()
    }

    pub fn progress(&self) -> Option<&Progress> {
        self.job.as_ref().map(|job| &job.progress)
    }

    pub fn stop(&mut self) {
        self.job.take().into_iter().for_each(Job::stop);
    }

    /// Gives the findings, once.
    pub fn advance(
        &mut self,
        context: &Context,
        review: &Arc<Review>,
        project: &Project,
        toolkit: &Toolkit,
    ) -> Result<Option<Vec<Finding>>> {
        if std::mem::take(&mut self.is_wanted) {
            let (review, project, toolkit) = (Arc::clone(review), project.reopen()?, toolkit.clone());
            self.job = Some(Job::start(context, move |progress| {
                let mut findings = Vec::new();
                review.examine(&project, &toolkit, progress, |finding| findings.push(finding)).map(|()| findings)
            }));
        }
        let findings = Job::finished(&mut self.job, Duration::ZERO).transpose()?;
        self.is_done |= findings.is_some();
        Ok(findings)
    }
}
