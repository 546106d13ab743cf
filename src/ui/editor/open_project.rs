//! The project or package that the window has open.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::actions::Project;
use crate::actions::review::Review;
use crate::model::{Format, Result, Step};

pub struct OpenProject {
    pub project: Project,
    pub undoable: Option<Step>,
    pub redoable: Option<Step>,
    /// Grows when another connection changes the project.
    pub outside_changes: i64,
    /// Set when the package is to be read again.
    pub wish_to_review: Option<ReviewAgain>,
    pub review_report: ReviewReport,
    /// For a package, which is only looked at. It comes last because the project lies in its folder.
    pub review: Option<Arc<Review>>,
}

#[derive(Clone, Copy)]
pub struct ReviewAgain {
    /// The format whose rules are to hold in place of the recognised one's.
    pub format: Option<Format>,
}

/// A review has no project, so its report is where its decisions are kept.
#[derive(Default)]
pub struct ReviewReport {
    pub path: Option<PathBuf>,
    pub lacks_a_decision: bool,
}

impl OpenProject {
    pub fn new(project: Project) -> Self {
        Self {
            project,
            undoable: None,
            redoable: None,
            outside_changes: 0,
            wish_to_review: None,
            review_report: ReviewReport::default(),
            review: None,
        }
    }

    pub fn is_editable(&self) -> bool {
        self.review.is_none() && !self.project.reader().is_read_only()
    }

    /// The folder that holds the package or the project.
    pub fn own_folder(&self) -> PathBuf {
        let path = self.review.as_ref().map_or(self.project.reader().path(), |review| &review.request.package);
        std::path::absolute(path).ok().and_then(|path| path.parent().map(Path::to_owned)).unwrap_or_default()
    }

    pub fn refresh(&mut self) -> Result<()> {
        self.outside_changes = self.project.reader().outside_changes()?;
        self.project.reload_profiles()?;
        self.undoable = self.project.reader().undoable()?;
        self.redoable = self.project.reader().redoable()?;
        Ok(())
    }
}
