//! An open project in the window: its state, and how its parts are kept up to date.

mod bulk;
mod check;
mod collect;
mod conditions;
mod describe;
mod export;
mod findings;
mod frame;
mod inspection;
mod overview;
mod package_list;
mod perform;
mod possible;
mod previewing;
mod protocol;
mod reading;
mod register;
mod reviewing;
mod search;
mod showing;
mod tabulating;
mod verdict;
mod whereabouts;
mod work;

use std::path::PathBuf;
use std::sync::Arc;
use std::time::Duration;

use egui::Context;

use self::bulk::BulkDialog;
use self::check::Checks;
use self::export::ExportView;
use self::inspection::Side;
use self::overview::OverviewView;
pub use self::perform::Outlet;
use self::reading::Reading;
use self::register::Register;
use self::reviewing::ReviewReport;
use self::search::Searching;
use self::whereabouts::Whereabouts;
use self::work::{Blocking, Surveyor};
use super::dialogs::{AcknowledgeDialog, AddDialog, FormatDialog, ProfileChoice, SignOffDialog, SourceDialog};
use super::widgets::form::Form;
use super::widgets::notices::Notices;
use super::widgets::picker::{Dialogs, Picker};
use super::widgets::preview::PreviewPane;
use super::widgets::table::Table;
use super::widgets::tree::Tree;
use crate::actions::check::Survey;
use crate::actions::describe::values::{Assignment, set_values};
use crate::actions::find::filter::Filter;
use crate::actions::review::{self, Review};
use crate::actions::{Project, Toolkit};
use crate::model::{FieldPath, Finding, Format, Kind, NodeNo, Result, Step, keys, text};
use crate::settings::{Home, Settings};
use crate::words::Words;

pub struct Editor {
    pub project: Project,
    dialogs: Dialogs,
    view: View,
    tree: Tree,
    table: Table,
    search: Searching,
    wants_conditions: bool,
    form: Form,
    /// Tells apart the selections that the form may show. Zero for a single node.
    shown_selection: u64,
    home: Home,
    preview: PreviewPane,
    is_preview_enlarged: bool,
    bulk_dialog: Option<BulkDialog>,
    undoable: Option<Step>,
    redoable: Option<Step>,
    /// The kind of the nodes that were cut, which decides where they are pasted.
    cut_kind: Option<Kind>,
    shows_protocol: bool,
    survey: Surveyor,
    checks: Checks,
    register: Register,
    overview: OverviewView,
    schemas: Option<PathBuf>,
    toolkit: Toolkit,
    export: ExportView,
    reading: Reading,
    whereabouts: Whereabouts,
    blocking: Blocking,
    picker: Option<Picker>,
    picking: Picking,
    sign_off_dialog: Option<SignOffDialog>,
    acknowledge_dialog: Option<AcknowledgeDialog>,
    review_report: ReviewReport,
    source: Option<SourceDialog>,
    format_dialog: Option<FormatDialog>,
    add_dialog: Option<AddDialog>,
    profile_dialog: Option<ProfileChoice>,
    outside_changes: i64,
    /// With the format whose rules are to hold, if the package is to be read again.
    wish_to_review: Option<Option<Format>>,
    /// For a package, which is only looked at. Last, since the project lies in its folder.
    review: Option<Arc<Review>>,
}

/// What the picker asks for.
#[derive(Clone, Copy)]
enum Picking {
    Delivery,
    /// With the representation that was migrated.
    Migration(NodeNo),
    ChecksumList,
    Package,
    Report,
    Sheet,
    Moved,
    SheetTarget,
    Comparison(Side),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum View {
    Describe,
    Table,
    Register,
    Overview,
    Check,
    Export,
}

/// What a click asked for, beyond the commands. It is carried out after drawing.
enum Intent {
    /// With the format whose profile defines the field.
    GoTo(NodeNo, Option<FieldPath>, Option<Format>),
    FillMissing(Kind, Assignment, Option<Format>),
    NewRecord(Kind),
    DeleteRecord(NodeNo),
    CloseFolderOf(NodeNo),
    ReadFiles,
    Verify(Vec<NodeNo>),
    IdentifyAgain(Vec<NodeNo>),
    PickList,
    PickMoved,
    /// With the filter's name.
    Filter(String, Filter),
    /// With whether to show its line of XML.
    ShowFinding(Box<Finding>, bool),
    ShowInTree(NodeNo),
    /// With whether it is to be accepted.
    SignOff(NodeNo, bool),
    /// The findings of one kind that imports have left, or all.
    Acknowledge(Option<&'static str>),
    PickComparison(Side),
    ReviewAgain(Option<Format>),
    Export,
}

impl Editor {
    pub fn new(project: Project, settings: &Settings, home: &Home, dialogs: Dialogs) -> Result<Self> {
        let tree = Tree::new(project.store())?;
        let mut editor = Self {
            dialogs,
            view: View::Describe,
            form: Form::load(&project, NodeNo::ROOT)?,
            table: Table::new(home.desk().unwrap_or_default().columns),
            search: Searching::default(),
            wants_conditions: false,
            shown_selection: 0,
            home: home.clone(),
            preview: PreviewPane::new(home.program().to_owned()),
            is_preview_enlarged: false,
            bulk_dialog: None,
            undoable: None,
            redoable: None,
            cut_kind: None,
            shows_protocol: false,
            survey: Surveyor::default(),
            checks: Checks::default(),
            register: Register::default(),
            overview: OverviewView::default(),
            schemas: settings.schema_folder(),
            toolkit: settings.toolkit(home),
            picking: Picking::Delivery,
            sign_off_dialog: None,
            acknowledge_dialog: None,
            review_report: ReviewReport::default(),
            source: None,
            wish_to_review: None,
            review: None,
            format_dialog: None,
            export: ExportView::new(&project, dialogs),
            reading: if project.store().is_read_only() { Reading::idle() } else { Reading::wanted() },
            whereabouts: Whereabouts::default(),
            blocking: Blocking::default(),
            picker: None,
            add_dialog: None,
            profile_dialog: None,
            outside_changes: 0,
            tree,
            project,
        };
        if editor.is_editable() {
            editor.whereabouts.look();
        }
        editor.changed().map(|()| editor)
    }

    /// Nothing in it can be changed, so its findings stand as they are.
    pub fn reviewing(
        project: Project,
        review: Review,
        survey: Survey,
        settings: &Settings,
        home: &Home,
        dialogs: Dialogs,
    ) -> Result<Self> {
        let (survey, review) = (Surveyor::fixed(survey, project.schema().clone()), Some(Arc::new(review)));
        let mut editor = Self::new(project, settings, home, dialogs)?;
        (editor.view, editor.survey, editor.review) = (View::Check, survey, review);
        (editor.reading, editor.whereabouts) = (Reading::idle(), Whereabouts::default());
        Ok(editor)
    }

    pub fn is_editable(&self) -> bool {
        self.review.is_none() && !self.project.store().is_read_only()
    }

    pub fn has_content(&self) -> bool {
        self.tree.root().child_count > 0
    }

    pub fn reviewed(&self) -> Option<&review::Request> {
        self.review.as_ref().map(|review| &review.request)
    }

    pub fn take_wish_to_review(&mut self) -> Option<(PathBuf, Option<Format>)> {
        let format = self.wish_to_review.take()?;
        self.reviewed().map(|request| (request.package.clone(), format))
    }

    /// A program that has newly been found is put to work at once, and so are new schemas.
    pub fn apply_settings(&mut self, settings: &Settings, home: &Home) {
        (self.toolkit, self.schemas) = (settings.toolkit(home), settings.schema_folder());
        match self.reviewed() {
            Some(request) => self.wish_to_review = (request.schemas != self.schemas).then_some(request.format),
            None if self.is_editable() => self.reading.want(),
            None => {}
        }
    }

    pub fn name(&self) -> String {
        text::one_line(self.review.as_ref().map_or(self.tree.root().title(), |review| &review.summary.name))
    }

    /// Whether a dialog or exclusive work keeps commands out.
    pub fn is_blocked(&self) -> bool {
        let is_picking = self.picker.is_some() || self.export.is_picking();
        let has_dialog = self.format_dialog.is_some()
            || self.add_dialog.is_some()
            || self.profile_dialog.is_some()
            || self.sign_off_dialog.is_some()
            || self.acknowledge_dialog.is_some()
            || self.source.is_some()
            || self.bulk_dialog.is_some()
            || self.is_preview_enlarged;
        has_dialog || is_picking || self.blocking.is_running()
    }

    pub fn has_work(&self) -> bool {
        let is_scanning = self.add_dialog.as_ref().is_some_and(AddDialog::is_scanning);
        let is_surveying = !self.survey.is_current() || (self.view == View::Export && !self.export.survey.is_current());
        let is_saving = !self.form.is_saved() && !self.form.has_failed();
        let is_summing = self.view == View::Overview && !self.overview.is_current();
        is_summing
            || self.export.job.is_some()
            || self.search.has_work()
            || self.preview.has_work()
            || self.bulk_dialog.as_ref().is_some_and(BulkDialog::has_work)
            || (self.view == View::Table && !self.table.is_current())
            || self.wish_to_review.is_some()
            || is_saving
            || self.blocking.is_running()
            || self.reading.has_work()
            || self.whereabouts.has_work()
            || is_scanning
            || is_surveying
    }

    pub fn tree_has_focus(&self, context: &Context) -> bool {
        self.view == View::Describe && Tree::has_focus(context)
    }

    pub fn offer_to_add(&mut self, paths: Vec<PathBuf>) -> Result<()> {
        self.save()?;
        if self.view == View::Register {
            self.go_to(self.tree.cursor().no)?;
        }
        self.add_dialog =
            AddDialog::new(paths, [&self.form.ancestors[..], std::slice::from_ref(&self.form.node)].concat());
        Ok(())
    }

    /// Saves, and ends all work in good order.
    pub fn close(&mut self) -> Result<()> {
        self.blocking.stop();
        self.save()?;
        // The user may have forgotten it, so the first attempt to close only says so.
        if self.export.job.is_some() && !std::mem::replace(&mut self.export.was_warned, true) {
            return Err(crate::model::Error::ExportRuns);
        }
        self.export.job.take().into_iter().for_each(super::job::Job::stop);
        self.reading.stop();
        self.search.stop();
        self.survey.stop();
        self.overview.stop();
        self.export.survey.stop();
        Ok(())
    }

    /// Saves what is due, and collects and starts work. It draws nothing.
    pub fn tick(&mut self, context: &Context, words: &Words, notices: &mut Notices) {
        if let Err(error) = self.advance(context, words, notices) {
            notices.error(words, &error);
        }
    }

    fn advance(&mut self, context: &Context, words: &Words, notices: &mut Notices) -> Result<()> {
        self.collect_export(words, notices);
        self.collect_blocking(words, notices, Duration::ZERO)?;
        if self.blocking.is_running() {
            return Ok(());
        }
        match self.form.time_until_save() {
            Some(Duration::ZERO) if self.form.start_saving(context, &self.project)? => {}
            Some(Duration::ZERO) => self.save_form()?,
            Some(wait) => context.request_repaint_after(wait),
            None => {}
        }
        self.advance_search(context, words)?;
        self.preview.collect(context);
        self.whereabouts.advance(context, &self.project, words, notices)?;
        if self.form.collect_saving(Duration::ZERO)?
            | self.reading.advance(context, &self.project, &self.toolkit, words, notices)
        {
            self.changed()?;
        }
        if self.outside_changes != self.project.store().outside_changes()? {
            // While files are read, the findings wait until that is done.
            if self.reading.has_work() || self.search.is_indexing() { self.refresh()? } else { self.changed()? }
        }
        self.survey.advance(context, &self.project, None)?;
        if self.view == View::Overview {
            self.overview.advance(context, &self.project)?;
        }
        if self.view == View::Export {
            self.export.survey.advance(context, &self.project, Some(self.export.format))?;
        }
        Ok(())
    }

    /// Stores all that has been typed, a title in the tree included.
    fn save(&mut self) -> Result<()> {
        self.save_form()?;
        self.tree.end_renaming().map_or(Ok(()), |(node, title)| self.rename(node, &title))
    }

    fn save_form(&mut self) -> Result<()> {
        if self.form.save(&self.project)? { self.changed() } else { Ok(()) }
    }

    fn rename(&mut self, node: NodeNo, title: &str) -> Result<()> {
        set_values(&self.project, node, keys::TITLE, &[title.into()], None)?;
        self.changed()
    }

    /// After any change to the project.
    fn changed(&mut self) -> Result<()> {
        (self.export.outcome, self.search.index_may_lag) = (None, true);
        self.overview.outdate();
        self.survey.outdate();
        self.export.survey.outdate();
        self.refresh()
    }

    fn refresh(&mut self) -> Result<()> {
        self.outside_changes = self.project.store().outside_changes()?;
        self.project.reload_profiles()?;
        let store = self.project.store();
        (self.undoable, self.redoable) = (store.undoable()?, store.redoable()?);
        self.tree.refresh(store)?;
        self.table.forget_values();
        if self.view == View::Register {
            self.register.refresh(&self.project)?;
        }
        if self.form.node.no == self.node_to_show() { self.form.refresh(&self.project) } else { self.follow_cursor() }
    }
}
