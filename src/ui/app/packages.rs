//! Opens packages, and decides what a path that was dropped or named is meant for.

use std::path::PathBuf;
use std::time::Duration;

use egui::Context;
use lucide_icons::Icon;

use super::{App, Dialog};
use crate::actions::Project;
use crate::actions::check::Survey;
use crate::actions::import::looks_like_project;
use crate::actions::import::package::may_hold_packages;
use crate::actions::review::sign_off::sign_offs;
use crate::actions::review::{Review, ReviewRequest};
use crate::model::{Error, Format, Result, ShownPath};
use crate::ui::commands::intake::offer_to_add;
use crate::ui::commands::reviewing::import_package;
use crate::ui::dialogs::{self, ChoiceAnswer, NewProject};
use crate::ui::editor::dialog::offer_sheet;
use crate::ui::editor::{Editor, WindowServices};
use crate::ui::job::Job;

/// A package that is being read.
pub struct Opening {
    job: Option<Job<(Review, Project, Survey)>>,
    /// If this turns out to be no package, it is taken for a delivery.
    dropped: Option<PathBuf>,
}

impl Opening {
    /// Waits until what was unpacked has been cleared away.
    pub fn stop(self) {
        if let Some(job) = self.job {
            job.stop();
        }
    }
}

impl App {
    /// Paths that were dropped on the window, or with `was_named` given on the command line.
    pub(super) fn receive(&mut self, context: &Context, paths: Vec<PathBuf>, was_named: bool) -> Result<()> {
        let editor = self.editor.as_mut().filter(|editor| editor.open.is_editable());
        match (paths.as_slice(), editor) {
            ([], _) => {}
            ([path], _) if looks_like_project(path) => self.open(path)?,
            ([path], Some(_)) if is_named_as_sheet(path) => self.dialog = Some(Dialog::DroppedSheet(path.clone())),
            ([path], Some(_)) if may_hold_packages(path) => self.dialog = Some(Dialog::Dropped(path.clone())),
            ([path], None) if may_hold_packages(path) || (was_named && !path.is_dir()) => {
                self.review(context, path.clone(), None);
                if let Some(opening) = &mut self.opening {
                    opening.dropped = (!was_named).then(|| path.clone());
                }
            }
            (_, Some(editor)) => offer_to_add(editor, paths)?,
            (_, None) => self.offer_new_project(paths, false),
        }
        Ok(())
    }

    pub(super) fn offer_new_project(&mut self, paths: Vec<PathBuf>, is_package: bool) {
        let mut dialog = NewProject::new(self.usual_folder(), paths, self.dialogs);
        dialog.is_package = is_package;
        self.dialog = Some(Dialog::NewProject(Box::new(dialog)));
    }

    pub(super) fn review(&mut self, context: &Context, package: PathBuf, format: Option<Format>) {
        let request = ReviewRequest { package, format, schemas: self.settings.schema_folder(), is_thorough: true };
        let (surroundings, toolkit) = (self.settings.surroundings(), self.settings.toolkit(&self.home));
        let job = Job::start(context, move |progress| {
            let mut survey = Survey::default();
            let (review, project) = Review::open(request, surroundings, &toolkit, progress, |ancestors, finding| {
                survey.add(ancestors, finding);
                Ok(())
            })?;
            survey.totals = project.reader().totals()?;
            survey.sign_offs = sign_offs(&project)?;
            Ok((review, project, survey))
        });
        self.opening = Some(Opening { job: Some(job), dropped: None });
    }

    /// What is open stays so until the package has been read.
    pub(super) fn show_opening(&mut self, context: &Context) -> Result<()> {
        let Some(opening) = &mut self.opening else { return Ok(()) };
        let Some(result) = Job::finished(&mut opening.job, Duration::ZERO) else {
            if let Some(job) = &opening.job {
                dialogs::progress(context, &self.words, "opening", &job.progress);
            }
            return Ok(());
        };
        context.request_repaint();
        match (result, self.opening.take().and_then(|opening| opening.dropped)) {
            (Err(Error::NotAPackage { .. }), Some(path)) => self.offer_new_project(vec![path], false),
            (result, _) => {
                let (review, project, survey) = result?;
                self.close_project()?;
                self.notices.clear();
                self.editor =
                    Some(Editor::reviewing(project, review, survey, &self.settings, &self.home, self.dialogs)?);
            }
        }
        Ok(())
    }

    pub(super) fn import(&mut self, context: &Context, package: PathBuf) -> Result<()> {
        let window = &mut WindowServices { context, words: &self.words, notices: &mut self.notices };
        self.editor.as_mut().map_or(Ok(()), |editor| import_package(editor, window, package))
    }

    /// For a package that was dropped on a project. Gives whether the dialog is over.
    pub(super) fn ask_about_dropped(&mut self, context: &Context, path: &std::path::Path) -> Result<bool> {
        let options = [
            (Icon::ShieldCheck, "dropped-review"),
            (Icon::PackageOpen, "dropped-import"),
            (Icon::FolderInput, "dropped-add"),
        ];
        let title = ShownPath::from(path.file_name().unwrap_or_default()).0;
        match dialogs::choose(context, &self.words, &title, &options) {
            ChoiceAnswer::Waiting => return Ok(false),
            ChoiceAnswer::Chosen(0) => self.review(context, path.to_owned(), None),
            ChoiceAnswer::Chosen(1) => self.import(context, path.to_owned())?,
            ChoiceAnswer::Chosen(_) => {
                self.editor.as_mut().map_or(Ok(()), |editor| offer_to_add(editor, vec![path.to_owned()]))?
            }
            ChoiceAnswer::Cancelled => {}
        }
        Ok(true)
    }

    /// Gives whether the question is settled.
    pub(super) fn ask_about_dropped_sheet(&mut self, context: &Context, path: &std::path::Path) -> Result<bool> {
        let options = [(Icon::FileSpreadsheet, "dropped-sheet"), (Icon::FolderInput, "dropped-file")];
        let title = ShownPath::from(path.file_name().unwrap_or_default()).0;
        match (dialogs::choose(context, &self.words, &title, &options), &mut self.editor) {
            (ChoiceAnswer::Waiting, _) => return Ok(false),
            (ChoiceAnswer::Chosen(0), Some(editor)) => offer_sheet(editor, path.to_owned()),
            (ChoiceAnswer::Chosen(_), Some(editor)) => offer_to_add(editor, vec![path.to_owned()])?,
            (ChoiceAnswer::Cancelled, _) | (_, None) => {}
        }
        Ok(true)
    }
}

fn is_named_as_sheet(path: &std::path::Path) -> bool {
    let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
    path.is_file() && ["csv", "xlsx", "xls", "ods"].iter().any(|known| ending == *known)
}
