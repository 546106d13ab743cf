//! The application: the start screen or an open project, and what belongs to neither.

mod lock_and_backups;
mod own_commands;
mod packages;
pub mod start;

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use egui::{
    Align2, CentralPanel, Context, Frame, Id, LayerId, Margin, Order, Panel, ThemePreference, Ui, ViewportCommand,
};

use self::lock_and_backups::LockAndBackups;
use self::packages::Opening;
use super::commands::dispatch::{Handler, handler};
use super::commands::intake::offer_to_add;
use super::commands::{Command, CommandInput, menu};
use super::dialogs::{self, Answer, NewProject, Palette, SettingsDialog, SourceDialog};
use super::editor::{Editor, WindowServices};
use super::job::PROGRESS_REDRAW;
use super::pacing::Pacing;
use super::theme;
use super::widgets::notices::Notices;
use super::widgets::picker::{Dialogs, Picker, documents_folder};
use crate::actions::Project;
use crate::actions::describe::values::set_values;
use crate::actions::import::looks_like_project;
use crate::model::{NodeNo, Result, keys};
use crate::settings::{Appearance, Home, Settings};
use crate::words::Words;

const ZOOMS: std::ops::RangeInclusive<f32> = 0.7..=3.0;

pub struct App {
    home: Home,
    settings: Settings,
    /// The settings as they were last put into effect.
    applied: Settings,
    words: Words,
    dialogs: Dialogs,
    editor: Option<Editor>,
    lock_and_backups: Option<LockAndBackups>,
    dialog: Option<Dialog>,
    picker: Option<Picker>,
    /// Whether that asks for a package.
    picks_package: bool,
    opening: Option<Opening>,
    notices: Notices,
    title: String,
    was_warned_of_loss: bool,
    keys_wait: Arc<AtomicBool>,
}

pub enum Dialog {
    NewProject(Box<NewProject>),
    Settings(Box<SettingsDialog>),
    Dropped(PathBuf),
    DroppedSheet(PathBuf),
    Damaged(PathBuf),
    Palette(Palette),
    Shortcuts,
    Licenses(SourceDialog),
    About,
}

impl App {
    pub fn new(context: &Context, home: Home, dialogs: Dialogs, project: Option<&Path>) -> Self {
        theme::install(context);
        context.options_mut(|options| options.zoom_with_keyboard = false);
        let settings = home.settings();
        let mut app = Self {
            words: Words::new(settings.language()),
            applied: settings.clone(),
            home,
            settings,
            dialogs,
            editor: None,
            lock_and_backups: None,
            dialog: None,
            picker: None,
            picks_package: false,
            opening: None,
            notices: Notices::default(),
            title: String::new(),
            was_warned_of_loss: false,
            keys_wait: Pacing::install(context),
        };
        app.apply_settings(context);
        app.report(app.home.settings_fault().map_or(Ok(()), Err));
        if let Some(path) = project {
            let opened = app.receive(context, vec![path.to_owned()], true);
            app.report(opened);
        }
        app
    }

    /// Whether no work is running or waiting.
    pub fn is_idle(&self) -> bool {
        !self.keys_wait.load(Ordering::Relaxed)
            && !self.lock_and_backups.as_ref().is_some_and(LockAndBackups::has_work)
            && self.opening.is_none()
            && !self.editor.as_ref().is_some_and(Editor::has_work)
    }

    fn report(&mut self, result: Result<()>) {
        if let Err(error) = result {
            self.notices.error(&self.words, &error);
        }
    }

    fn apply_settings(&mut self, context: &Context) {
        self.words = Words::new(self.settings.language());
        context.set_zoom_factor(self.settings.zoom.filter(|zoom| ZOOMS.contains(zoom)).unwrap_or(1.0));
        context.set_theme(match self.settings.appearance {
            Appearance::System => ThemePreference::System,
            Appearance::Light => ThemePreference::Light,
            Appearance::Dark => ThemePreference::Dark,
        });
        context.options_mut(|options| options.fallback_theme = egui::Theme::Light);
        if let Some(editor) = &mut self.editor {
            editor.open.project.set_surroundings(self.settings.surroundings());
        }
        self.applied = self.settings.clone();
    }

    /// Where the user last kept a project of their own.
    fn usual_folder(&self) -> PathBuf {
        let own = self.settings.recent.iter().filter(|path| !path.starts_with(self.home.data()));
        own.filter_map(|path| path.parent())
            .find(|folder| folder.is_dir())
            .map_or_else(documents_folder, Path::to_owned)
    }

    fn create(&mut self, context: &Context, dialog: &NewProject) -> Result<()> {
        self.close_project()?;
        let project = Project::create(&dialog.path(), &dialog.profiles.chosen(), self.settings.surroundings())?;
        // The file's name cannot hold every title.
        set_values(&project, NodeNo::ROOT, keys::TITLE, &[dialog.name.trim().into()], None)?;
        drop(project);
        self.home.backups(&dialog.path()).set_earlier_aside()?;
        self.open(&dialog.path())?;
        match (dialog.delivery.first(), &mut self.editor) {
            (Some(package), _) if dialog.is_package => self.import(context, package.clone()),
            (Some(_), Some(editor)) => offer_to_add(editor, dialog.delivery.clone()),
            _ => Ok(()),
        }
    }

    fn perform(&mut self, context: &Context, command: Command) -> Result<()> {
        let mut window = WindowServices { context, words: &self.words, notices: &mut self.notices };
        let editor = self.editor.as_mut().filter(|editor| !editor.jobs.exclusive.is_running());
        match (handler(command), editor) {
            (Handler::App(run), _) => run(self, context),
            (Handler::Editor(run), Some(editor)) => editor.save().and_then(|()| run(editor, &mut window)),
            (Handler::Quick(run), Some(editor)) => editor.save().map(|()| run(editor, context)),
            (Handler::Editor(_) | Handler::Quick(_), None) => Ok(()),
        }
    }

    fn show_dialog(&mut self, context: &Context, commands: &mut CommandInput<'_>) {
        let Some(mut dialog) = self.dialog.take() else { return };
        let is_over = match &mut dialog {
            Dialog::NewProject(new) => match new.ask(context, &self.words) {
                Some(Answer::Confirmed) => {
                    new.failure = self.create(context, new).err();
                    new.failure.is_none()
                }
                answer => answer.is_some(),
            },
            Dialog::Settings(dialog) => {
                let is_closed = dialog.show(context, &self.words, &self.home);
                if is_closed {
                    self.settings = dialog.settings.clone();
                    if let Some(editor) = &mut self.editor {
                        editor.apply_settings(&self.settings, &self.home);
                    }
                }
                is_closed
            }
            Dialog::Dropped(path) => self.ask_about_dropped(context, path).unwrap_or_else(|error| {
                self.notices.error(&self.words, &error);
                true
            }),
            Dialog::DroppedSheet(path) => self.ask_about_dropped_sheet(context, path).unwrap_or_else(|error| {
                self.notices.error(&self.words, &error);
                true
            }),
            Dialog::Shortcuts => dialogs::shortcuts(context, &self.words),
            Dialog::Damaged(path) => self.offer_backup(context, path).unwrap_or_else(|error| {
                self.notices.error(&self.words, &error);
                true
            }),
            Dialog::Palette(palette) => {
                let is_over = palette.show(context, commands);
                if is_over && let Some(editor) = &mut self.editor {
                    editor.navigation.restore_focus();
                }
                is_over
            }
            Dialog::Licenses(dialog) => dialog.show(context, &self.words),
            Dialog::About => dialogs::about(context, &self.words),
        };
        if !is_over {
            self.dialog = Some(dialog);
        }
    }

    fn show_drop_hint(&self, ui: &Ui) {
        if ui.input(|input| !input.raw.hovered_files.is_empty()) {
            let (colors, area) = (theme::colors(ui), ui.ctx().content_rect().shrink(12.0));
            let painter = ui.ctx().layer_painter(LayerId::new(Order::Tooltip, Id::unique("drop")));
            painter.rect(
                area,
                2 * theme::RADIUS,
                colors.selected.gamma_multiply(0.92),
                (2.0, colors.accent),
                egui::StrokeKind::Inside,
            );
            painter.text(
                area.center(),
                Align2::CENTER_CENTER,
                self.words.get("drop-here"),
                theme::strong_font(theme::HEADING),
                colors.accent,
            );
        }
    }

    fn draw(&mut self, ui: &mut Ui) -> Result<()> {
        let context = ui.ctx().clone();
        let is_blocked = self.dialog.is_some()
            || self.picker.is_some()
            || self.opening.is_some()
            || self.editor.as_ref().is_some_and(Editor::is_blocked);
        let enabled = Command::all_enabled(self.editor.as_ref());
        let words = self.words.clone();
        let mut commands = CommandInput { words: &words, enabled: &enabled, given: Vec::new() };
        if !is_blocked {
            commands.given =
                Command::pressed(&context, self.editor.as_ref().is_some_and(|editor| editor.tree_has_focus(&context)));
            commands.given.retain(|command| enabled.contains(command));
        }
        let bar = Frame::new().fill(theme::colors(ui).surface).inner_margin(Margin::symmetric(8, 2));
        Panel::top("menu").frame(bar).show(ui, |ui| menu::show(ui, &mut commands, &mut self.settings));
        let mut chosen = None;
        match &mut self.editor {
            Some(editor) => super::editor::show(editor, ui, &mut commands, &mut self.notices),
            None => {
                let canvas = Frame::new().fill(theme::colors(ui).canvas);
                chosen = CentralPanel::default()
                    .frame(canvas)
                    .show(ui, |ui| start::show(ui, &mut commands, &self.settings.recent))
                    .inner;
            }
        }
        self.show_dialog(&context, &mut commands);
        self.show_drop_hint(ui);
        self.notices.show(&context, &words);

        self.show_opening(&context)?;
        if let Some((package, format)) = self.editor.as_mut().and_then(Editor::take_wish_to_review) {
            self.review(&context, package, format);
        }
        let picked = Picker::chosen(&mut self.picker, &context, &words).and_then(|mut paths| paths.pop());
        match picked.or(chosen) {
            Some(path) if std::mem::take(&mut self.picks_package) && !looks_like_project(&path) => {
                self.review(&context, path, None)
            }
            Some(path) => {
                context.request_repaint();
                self.open(&path)?;
            }
            None => {}
        }
        let dropped: Vec<PathBuf> =
            context.input(|input| input.raw.dropped_files.iter().map(|file| file.path().to_owned()).collect());
        if !dropped.is_empty() && !is_blocked {
            context.request_repaint();
            self.receive(&context, dropped, false)?;
        }
        commands.given.into_iter().try_for_each(|command| {
            context.request_repaint();
            self.perform(&context, command)
        })
    }
}

impl eframe::App for App {
    /// Runs while the window is hidden too, so edits are saved and work goes on.
    fn logic(&mut self, context: &Context, _: &mut eframe::Frame) {
        if let Some(editor) = &mut self.editor {
            editor.tick(context, &self.words, &mut self.notices);
        }
        self.back_up(context);
        // An edit that cannot be saved holds the window open once. The second time, the user knows.
        if context.input(|input| input.viewport().close_requested())
            && let Err(error) = self.close_project()
            && !std::mem::replace(&mut self.was_warned_of_loss, true)
        {
            self.notices.error(&self.words, &error);
            context.send_viewport_cmd(ViewportCommand::CancelClose);
        }
    }

    fn ui(&mut self, ui: &mut Ui, _: &mut eframe::Frame) {
        let drawn = self.draw(ui);
        self.report(drawn);
        if self.settings != self.applied {
            self.apply_settings(ui.ctx());
            self.report(self.home.save(&self.settings));
            ui.ctx().request_repaint();
        }
        if !self.is_idle() {
            ui.ctx().request_repaint_after(PROGRESS_REDRAW);
        }
        let title = self
            .editor
            .as_ref()
            .map_or_else(|| "Konvolut".to_owned(), |editor| format!("{} – Konvolut", editor.name()));
        if title != self.title {
            ui.ctx().send_viewport_cmd(ViewportCommand::Title(title.clone()));
            self.title = title;
        }
    }

    fn on_exit(&mut self, _: Option<&eframe::glow::Context>) {
        // There is no window left in which to report a failure.
        _ = self.close_project();
        if let Some(opening) = self.opening.take() {
            opening.stop();
        }
    }
}
