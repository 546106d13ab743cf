//! Opens and closes projects: with their lock, their backups, and the offer of one where a file is damaged.

use std::path::Path;
use std::time::{Duration, Instant};

use egui::Context;
use lucide_icons::Icon;

use super::{App, Dialog};
use crate::actions::Project;
use crate::actions::project::opening::{BACKUP_EVERY, Backups, Lock, LockMode, open_for_work};
use crate::model::{Cause, Error, Result, ShownPath};
use crate::say;
use crate::ui::dialogs::{self, ChoiceAnswer};
use crate::ui::editor::Editor;
use crate::ui::job::Job;

/// What the window holds while it may change a project.
pub struct LockAndBackups {
    backups: Backups,
    backing_up: Option<Job<()>>,
    due: Instant,
    _lock: Lock,
}

impl LockAndBackups {
    pub fn has_work(&self) -> bool {
        self.backing_up.is_some()
    }
}

impl App {
    /// Fails, and keeps the project open, if an edit cannot be saved.
    pub fn close_project(&mut self) -> Result<()> {
        self.lock_and_backups
            .iter_mut()
            .filter_map(|lock_and_backups| lock_and_backups.backing_up.take())
            .for_each(Job::stop);
        self.editor.as_mut().map_or(Ok(()), Editor::close)?;
        self.editor = None;
        self.lock_and_backups = None;
        Ok(())
    }

    pub(super) fn open(&mut self, path: &Path) -> Result<()> {
        self.close_project()?;
        let (backups, surroundings) = (self.home.backups(path), self.settings.surroundings());
        let opened =
            open_for_work(path, surroundings.clone(), LockMode::Alone, &backups).and_then(|(project, lock)| {
                self.edit(project)?;
                self.lock_and_backups = Some(LockAndBackups {
                    backups: backups.clone(),
                    backing_up: None,
                    due: Instant::now(),
                    _lock: lock,
                });
                Ok(())
            });
        match opened.map_err(|error| backups.offered(path, error)) {
            Err(
                error @ (Error::InUse { .. } | Error::LockInDoubt { .. } | Error::Store { cause: Cause::ReadOnly }),
            ) => {
                self.edit(Project::open_to_read(path, surroundings)?)?;
                self.notices.warn(say!(self.words, "opened-to-read", reason = self.words.tell(&error)));
            }
            Err(Error::ProjectDamaged { .. }) => self.dialog = Some(Dialog::Damaged(path.to_owned())),
            other => other?,
        }
        Ok(())
    }

    fn edit(&mut self, project: Project) -> Result<()> {
        self.settings.remember(project.reader().origin());
        self.notices.clear();
        self.editor = Some(Editor::new(project, &self.settings, &self.home, self.dialogs)?);
        Ok(())
    }

    /// It needs no timer: a project that nobody touches needs no new backup.
    pub(super) fn back_up(&mut self, context: &Context) {
        let (Some(lock_and_backups), Some(editor)) = (&mut self.lock_and_backups, &self.editor) else { return };
        let path = editor.open.project.reader().path();
        if lock_and_backups.backing_up.is_none()
            && lock_and_backups.due <= Instant::now()
            && !editor.has_work()
            && editor.has_content()
        {
            let (backups, project) = (lock_and_backups.backups.clone(), editor.open.project.reopen());
            lock_and_backups.due = Instant::now() + BACKUP_EVERY / 6;
            lock_and_backups.backing_up =
                Some(Job::start_modestly(context, move |progress| backups.renew(&project?, progress)));
        }
        match Job::finished(&mut lock_and_backups.backing_up, Duration::ZERO)
            .and_then(Result::err)
            .map(|error| lock_and_backups.backups.offered(path, error))
        {
            Some(Error::ProjectDamaged { .. }) => self.dialog = Some(Dialog::Damaged(path.to_owned())),
            Some(error) => self.notices.warn(say!(self.words, "no-backup-made", reason = self.words.tell(&error))),
            None => {}
        }
    }

    /// Gives whether the dialog is over.
    pub(super) fn offer_backup(&mut self, context: &Context, path: &Path) -> Result<bool> {
        let backups = self.home.backups(path);
        let Some((made, _)) = backups.newest() else { return Ok(true) };
        let time = self.words.time(chrono::DateTime::<chrono::Local>::from(made).fixed_offset());
        let title = say!(
            self.words,
            "damaged-title",
            name = ShownPath::from(path.file_stem().unwrap_or_default()),
            time = time
        );
        match dialogs::choose(context, &self.words, &title, &[(Icon::ArchiveRestore, "open-backup")]) {
            ChoiceAnswer::Chosen(_) => {
                let restored = backups.restore(path)?;
                self.open(&restored)?;
                self.notices.warn(say!(self.words, "backup-opened", path = ShownPath::from(restored)));
                Ok(true)
            }
            ChoiceAnswer::Cancelled => Ok(true),
            ChoiceAnswer::Waiting => Ok(false),
        }
    }
}
