//! Notices that a delivery's folder is no longer where it was. A network drive can take long to say so.

use std::path::PathBuf;
use std::time::Duration;

use egui::Context;

use crate::actions::Project;
use crate::actions::project::relink::lost_source;
use crate::model::{Result, ShownPath};
use crate::say;
use crate::ui::commands::Command;
use crate::ui::job::Job;
use crate::ui::widgets::notices::Notices;
use crate::words::Words;

#[derive(Default)]
pub struct MissingSourceWatch {
    is_wanted: bool,
    job: Option<Job<Option<PathBuf>>>,
    lost: Option<PathBuf>,
}

impl MissingSourceWatch {
    pub fn look(&mut self) {
        self.is_wanted = true;
    }

    pub fn has_work(&self) -> bool {
        self.is_wanted || self.job.is_some()
    }

    /// The title of the picker that asks for the new place.
    pub fn question(&self, words: &Words) -> String {
        let name = self.lost.as_ref().and_then(|folder| folder.file_name());
        name.map_or_else(|| Command::Relink.label(words), |name| say!(words, "where-is", name = ShownPath::from(name)))
    }

    pub fn advance(
        &mut self,
        context: &Context,
        project: &Project,
        words: &Words,
        notices: &mut Notices,
    ) -> Result<()> {
        if std::mem::take(&mut self.is_wanted) {
            let project = project.reopen()?;
            self.job = Some(Job::start(context, move |progress| lost_source(&project, progress)));
        }
        let Some(lost) = Job::finished(&mut self.job, Duration::ZERO).transpose()? else { return Ok(()) };
        match &lost {
            _ if lost == self.lost => {}
            Some(folder) => notices.warn(say!(words, "delivery-lost", path = ShownPath::from(folder))),
            None => notices.news(words.get("delivery-found")),
        }
        self.lost = lost;
        Ok(())
    }
}
