//! An open project in the window: its parts, and how they are kept up to date.

pub mod dialog;
mod frame;
pub mod intents;
pub mod jobs;
pub mod navigation;
pub mod open_project;
mod search;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use egui::Context;

use self::dialog::EditorDialog;
pub use self::frame::show;
use self::jobs::results::{collect_blocking, collect_export};
use self::jobs::{FindingsJob, Jobs};
use self::navigation::{Navigation, View};
use self::open_project::{OpenProject, ReviewAgain};
use self::search::{SearchField, advance_search};
use super::views::Views;
use super::widgets::notices::Notices;
use super::widgets::picker::Dialogs;
use super::widgets::tree::Tree;
use crate::actions::check::Survey;
use crate::actions::describe::values::set_values;
use crate::actions::review::{self, Review};
use crate::actions::{Project, Toolkit};
use crate::model::node::NodeNo;
use crate::model::{Format, Result, keys, text};
use crate::settings::{Home, Settings};
use crate::words::Words;

pub struct Editor {
    pub navigation: Navigation,
    pub views: Views,
    pub search: SearchField,
    pub dialog: Option<EditorDialog>,
    pub jobs: Jobs,
    pub workstation: Workstation,
    /// It comes last because the others read from it.
    pub open: OpenProject,
}

/// What this machine and its settings contribute.
pub struct Workstation {
    pub home: Home,
    pub dialogs: Dialogs,
    pub toolkit: Toolkit,
    pub schemas: Option<PathBuf>,
}

/// What carrying out a command needs of the window around the editor.
pub struct WindowServices<'a> {
    pub context: &'a Context,
    pub words: &'a Words,
    pub notices: &'a mut Notices,
}

impl Editor {
    pub fn new(project: Project, settings: &Settings, home: &Home, dialogs: Dialogs) -> Result<Self> {
        let mut editor = Self {
            navigation: Navigation::new(&project, home)?,
            views: Views::new(&project, home, dialogs),
            search: SearchField::default(),
            dialog: None,
            jobs: Jobs::new(!project.reader().is_read_only()),
            workstation: Workstation {
                home: home.clone(),
                dialogs,
                toolkit: settings.toolkit(home),
                schemas: settings.schema_folder(),
            },
            open: OpenProject::new(project),
        };
        editor.views.export.set_schema_folder(settings.schema_folder());
        editor.changed().map(|()| editor)
    }

    /// Nothing in a package can be changed, so its findings stand as they are.
    pub fn reviewing(
        project: Project,
        review: Review,
        survey: Survey,
        settings: &Settings,
        home: &Home,
        dialogs: Dialogs,
    ) -> Result<Self> {
        let findings = FindingsJob::fixed(survey, project.schema().clone());
        let mut editor = Self::new(project, settings, home, dialogs)?;
        editor.navigation.view = View::Check;
        editor.jobs = Jobs {
            findings,
            review_examination: jobs::review_examination::ReviewExamination::wanted(),
            ..Jobs::new(false)
        };
        editor.open.review = Some(Arc::new(review));
        Ok(editor)
    }

    pub fn take_wish_to_review(&mut self) -> Option<(PathBuf, Option<Format>)> {
        let ReviewAgain { format } = self.open.wish_to_review.take()?;
        self.reviewed().map(|request| (request.package.clone(), format))
    }

    /// A program that has newly been found is put to work at once, and so are new schemas.
    pub fn apply_settings(&mut self, settings: &Settings, home: &Home) {
        self.workstation.toolkit = settings.toolkit(home);
        self.workstation.schemas = settings.schema_folder();
        self.views.export.set_schema_folder(self.workstation.schemas.clone());
        match self.reviewed() {
            Some(request) => {
                let has_other_schemas = request.schemas != self.workstation.schemas;
                self.open.wish_to_review = has_other_schemas.then_some(ReviewAgain { format: request.format });
            }
            None if self.open.is_editable() => self.jobs.reading.want(),
            None => {}
        }
    }

    /// Whether a dialog or exclusive work keeps commands out.
    pub fn is_blocked(&self) -> bool {
        self.dialog.is_some()
            || self.views.export.is_picking()
            || self.views.describe.is_preview_enlarged
            || self.jobs.exclusive.is_running()
    }

    pub fn has_work(&self) -> bool {
        let Navigation { view, form, table, .. } = &self.navigation;
        (!form.is_saved() && !form.has_failed())
            || (*view == View::Table && !table.is_current())
            || self.views.has_work(*view)
            || self.search.has_work()
            || self.dialog.as_ref().is_some_and(EditorDialog::has_work)
            || self.open.wish_to_review.is_some()
            || self.jobs.has_work()
    }

    pub fn has_content(&self) -> bool {
        self.navigation.tree.root().child_count > 0
    }

    pub fn reviewed(&self) -> Option<&review::ReviewRequest> {
        self.open.review.as_ref().map(|review| &review.request)
    }

    pub fn name(&self) -> String {
        text::one_line(
            self.open.review.as_ref().map_or(self.navigation.tree.root().title(), |review| &review.summary.name),
        )
    }

    pub fn tree_has_focus(&self, context: &Context) -> bool {
        self.navigation.view == View::Describe && Tree::has_focus(context)
    }

    /// Saves what is due, and collects and starts work. It draws nothing.
    pub fn tick(&mut self, context: &Context, words: &Words, notices: &mut Notices) {
        if let Err(error) = self.advance(context, words, notices) {
            notices.error(words, &error);
        }
    }

    /// Stores all that has been typed, a title in the tree included.
    pub fn save(&mut self) -> Result<()> {
        self.save_form()?;
        self.navigation.tree.end_renaming().map_or(Ok(()), |(node, title)| self.rename(node, &title))
    }

    pub fn save_form(&mut self) -> Result<()> {
        if self.navigation.form.save(&self.open.project)? { self.changed() } else { Ok(()) }
    }

    pub fn rename(&mut self, node: NodeNo, title: &str) -> Result<()> {
        set_values(&self.open.project, node, keys::TITLE, &[title.into()], None)?;
        self.changed()
    }

    /// Saves, and ends all work in good order.
    pub fn close(&mut self) -> Result<()> {
        self.jobs.exclusive.stop();
        self.save()?;
        // The user may have forgotten it, so the first attempt to close only says so.
        if self.views.export.job.is_some() && !std::mem::replace(&mut self.views.export.was_warned, true) {
            return Err(crate::model::Error::ExportRuns);
        }
        if let Some(job) = self.views.export.job.take() {
            job.stop();
        }
        self.jobs.reading.stop();
        self.jobs.review_examination.stop();
        self.search.stop();
        self.jobs.findings.stop();
        self.views.overview.stop();
        self.views.appraise.stop();
        self.views.export.survey.stop();
        Ok(())
    }

    fn advance(&mut self, context: &Context, words: &Words, notices: &mut Notices) -> Result<()> {
        collect_export(self, words, notices);
        collect_blocking(self, words, notices, Duration::ZERO)?;
        if self.jobs.exclusive.is_running() {
            return Ok(());
        }
        match self.navigation.form.time_until_save() {
            Some(Duration::ZERO) if self.navigation.form.start_saving(context, &self.open.project)? => {}
            Some(Duration::ZERO) => self.save_form()?,
            Some(wait) => context.request_repaint_after(wait),
            None => {}
        }
        advance_search(self, context, words)?;
        self.views.describe.preview.collect(context);
        self.jobs.missing_sources.advance(context, &self.open.project, words, notices)?;
        if self.navigation.form.collect_saving(Duration::ZERO)?
            | self.jobs.reading.advance(context, &self.open.project, &self.workstation.toolkit, words, notices)
        {
            self.changed()?;
        }
        if let Some(review) = &self.open.review
            && let Some(findings) =
                self.jobs.review_examination.advance(context, review, &self.open.project, &self.workstation.toolkit)?
            && let Some((survey, _)) = &mut self.jobs.findings.latest
        {
            findings.into_iter().for_each(|finding| survey.add(&[], finding));
        }
        if self.open.outside_changes != self.open.project.reader().outside_changes()? {
            // While files are read, the findings wait until that is done.
            if self.jobs.reading.has_work() || self.jobs.review_examination.has_work() || self.search.is_indexing() {
                self.refresh()?
            } else {
                self.changed()?
            }
        }
        self.jobs.findings.advance(context, &self.open.project, None)?;
        if let Some(count) = self.jobs.findings.new_last_copies() {
            notices.warn(crate::say!(words, "last-copies", count = count));
        }
        if self.navigation.view == View::Overview {
            self.views.overview.advance(context, &self.open.project)?;
        }
        if self.navigation.view == View::Appraise {
            self.views.appraise.advance(context, &self.open.project)?;
        }
        if self.navigation.view == View::Export {
            self.views.export.advance(context, &self.open.project)?;
        }
        Ok(())
    }

    /// After any change to the project.
    pub fn changed(&mut self) -> Result<()> {
        self.search.index_may_lag = true;
        self.views.outdate();
        self.jobs.findings.outdate();
        self.refresh()
    }

    pub fn refresh(&mut self) -> Result<()> {
        self.open.refresh()?;
        let (project, navigation) = (&self.open.project, &mut self.navigation);
        navigation.tree.refresh(project.reader())?;
        navigation.table.forget_values();
        if navigation.view == View::Register {
            self.views.register.refresh(project, &mut navigation.record)?;
        }
        if navigation.form.node.no == navigation.node_to_show() {
            navigation.form.refresh(project)
        } else {
            self.follow_cursor()
        }
    }

    /// Shows the cursor's node in the form, after saving what was typed for the one before.
    pub fn follow_cursor(&mut self) -> Result<()> {
        self.navigation.follow_cursor(&self.open)?;
        self.catch_up_with_form()
    }

    fn catch_up_with_form(&mut self) -> Result<()> {
        if std::mem::take(&mut self.navigation.has_saved_edits) { self.changed() } else { Ok(()) }
    }

    /// A record is shown in the register, any other node in the tree.
    pub fn go_to(&mut self, node: NodeNo) -> Result<()> {
        let (project, navigation) = (&self.open.project, &mut self.navigation);
        if project.reader().live_node(node)?.is_some_and(|node| node.kind.is_record()) {
            navigation.view = View::Register;
            navigation.record = Some(node);
            self.views.register.count_uses(project, navigation.record)?;
            self.views.register.refresh(project, &mut navigation.record)?;
        } else {
            if matches!(navigation.view, View::Register | View::Table) {
                navigation.view = View::Describe;
            }
            navigation.tree.go_to(project.reader(), node)?;
        }
        self.follow_cursor()
    }
}
