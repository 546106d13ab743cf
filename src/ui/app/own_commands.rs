//! The commands that need no open project.

use egui::{Context, ViewportCommand};

use super::{App, Dialog, ZOOMS};
use crate::actions::PROJECT_EXTENSION;
use crate::actions::project::sample;
use crate::model::Result;
use crate::ui::commands::Command;
use crate::ui::dialogs::{SettingsDialog, SourceDialog};
use crate::ui::editor::Editor;
use crate::ui::widgets::picker::{Picker, Wanted};
use crate::words::notices::NOTICES;

impl App {
    pub fn offer_empty_project(&mut self, _: &Context) -> Result<()> {
        self.offer_new_project(Vec::new(), false);
        Ok(())
    }

    /// For the package that is being reviewed.
    pub fn offer_project_for_package(&mut self, _: &Context) -> Result<()> {
        let package = self.editor.iter().filter_map(Editor::reviewed).map(|request| request.package.clone()).collect();
        self.offer_new_project(package, true);
        Ok(())
    }

    pub fn pick_project(&mut self, context: &Context) -> Result<()> {
        self.pick_to_open(context, Command::OpenProject, Wanted::File(PROJECT_EXTENSION))
    }

    pub fn pick_package(&mut self, context: &Context) -> Result<()> {
        self.pick_to_open(context, Command::OpenPackage, Wanted::FileOrFolder)
    }

    fn pick_to_open(&mut self, context: &Context, command: Command, wanted: Wanted) -> Result<()> {
        self.picks_package = command == Command::OpenPackage;
        self.picker =
            Some(Picker::open(context, self.dialogs, &command.label(&self.words), wanted, &self.usual_folder()));
        Ok(())
    }

    pub fn open_sample(&mut self, _: &Context) -> Result<()> {
        self.open(&sample::find_or_write(&self.home.data().join("sample"), self.settings.surroundings())?)
    }

    pub fn show_settings(&mut self, _: &Context) -> Result<()> {
        self.open_dialog(Dialog::Settings(Box::new(SettingsDialog::new(&self.settings, &self.home, self.dialogs))))
    }

    pub fn show_licenses(&mut self) -> Result<()> {
        self.open_dialog(Dialog::Licenses(SourceDialog::new(self.words.get("command-licenses"), 1, NOTICES, None)))
    }

    pub fn open_dialog(&mut self, dialog: Dialog) -> Result<()> {
        self.dialog = Some(dialog);
        Ok(())
    }

    /// Zooms by this many tenths, or with `None` back to the usual size.
    pub fn zoom(&mut self, by: Option<f32>) -> Result<()> {
        let tenths = (self.settings.zoom.unwrap_or(1.0) * 10.0).round();
        self.settings.zoom = by.map(|by| ((tenths + by) / 10.0).clamp(*ZOOMS.start(), *ZOOMS.end()));
        Ok(())
    }

    pub fn quit(&mut self, context: &Context) -> Result<()> {
        context.send_viewport_cmd(ViewportCommand::Close);
        Ok(())
    }
}
