//! One view for each tab. A view owns its state, and asks for changes through intents.

pub mod appraise;
pub mod check;
pub mod describe;
pub mod export;
pub mod findings;
pub mod overview;
pub mod register;
pub mod table;
mod tree_pane;

use self::appraise::AppraiseView;
use self::check::CheckView;
use self::describe::DescribeView;
use self::export::ExportView;
use self::overview::OverviewView;
use self::register::RegisterView;
use super::editor::Workstation;
use super::editor::jobs::Jobs;
use super::editor::navigation::{Navigation, View};
use super::editor::open_project::OpenProject;
use super::widgets::picker::Dialogs;
use crate::actions::Project;
use crate::actions::check::Survey;
use crate::settings::Home;

/// The table has no entry: its state is its cursor and its rows, which belong to [`Navigation`].
pub struct Views {
    pub describe: DescribeView,
    pub appraise: AppraiseView,
    pub register: RegisterView,
    pub overview: OverviewView,
    pub check: CheckView,
    pub export: ExportView,
}

/// What a view may see of the editor while it is drawn.
pub struct ViewContext<'a> {
    pub open: &'a OpenProject,
    pub navigation: &'a mut Navigation,
    pub jobs: &'a Jobs,
    pub workstation: &'a Workstation,
    /// Whether a dialog or exclusive work keeps input out.
    pub is_blocked: bool,
    pub is_searching: bool,
    /// The words that are looked for in the text of files.
    pub searched_in_files: &'a str,
    /// What the latest verification of the files has found.
    pub verified: Option<&'a Survey>,
}

impl Views {
    pub fn new(project: &Project, home: &Home, dialogs: Dialogs) -> Self {
        Self {
            describe: DescribeView::new(home),
            appraise: AppraiseView::default(),
            register: RegisterView::default(),
            overview: OverviewView::default(),
            check: CheckView::default(),
            export: ExportView::new(project, dialogs),
        }
    }

    /// Sums and findings are renewed only for the view that is on show.
    pub fn has_work(&self, shown: View) -> bool {
        self.describe.preview.has_work()
            || self.export.job.is_some()
            || (shown == View::Appraise && !self.appraise.is_current())
            || (shown == View::Overview && !self.overview.is_current())
            || (shown == View::Export && !self.export.survey.is_current())
    }

    pub fn outdate(&mut self) {
        self.export.outcome = None;
        self.export.outdate();
        self.overview.outdate();
        self.appraise.outdate();
    }
}
