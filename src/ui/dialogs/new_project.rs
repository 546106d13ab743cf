//! Asks for a new project's name, folder and profiles.

use std::path::PathBuf;

use egui::Context;

use super::{Answer, ProfileChoice, ask};
use crate::actions::PROJECT_EXTENSION;
use crate::actions::project::DEFAULT_PROFILE;
use crate::model::{Error, ProfileRef, Severity, ShownPath};
use crate::ui::widgets::controls;
use crate::ui::widgets::picker::{Dialogs, FolderField, file_name_from};
use crate::words::Words;

pub struct NewProject {
    pub name: String,
    folder: FolderField,
    pub profiles: ProfileChoice,
    /// What was dropped on the start screen, to be added next.
    pub delivery: Vec<PathBuf>,
    /// Whether that is a package, to be imported.
    pub is_package: bool,
    pub failure: Option<Error>,
    is_new: bool,
}

impl NewProject {
    pub fn new(folder: PathBuf, delivery: Vec<PathBuf>, dialogs: Dialogs) -> Self {
        Self {
            name: delivery
                .first()
                .and_then(|path| path.file_stem())
                .map(|name| ShownPath::from(name).0)
                .unwrap_or_default(),
            folder: FolderField::new(folder, dialogs),
            profiles: ProfileChoice::new(&[ProfileRef::BuiltIn(DEFAULT_PROFILE.to_owned())], dialogs),
            delivery,
            is_package: false,
            failure: None,
            is_new: true,
        }
    }

    pub fn path(&self) -> PathBuf {
        let name = file_name_from(&self.name);
        let extension = format!(".{PROJECT_EXTENSION}");
        self.folder.folder().join(name.strip_suffix(&extension).unwrap_or(&name).to_owned() + &extension)
    }

    pub fn ask(&mut self, context: &Context, words: &Words) -> Option<Answer> {
        ask(context, words, &words.get("new-project"), &words.get("new-project-create"), |ui| {
            let label = words.get("new-project-name");
            controls::labelled(
                ui,
                |ui| _ = controls::field_label(ui, &label),
                |ui| {
                    let field = ui
                        .add(controls::text_field(&mut self.name).hint_text(words.get("new-project-hint")))
                        .accessible_name(&label);
                    if self.is_new && !ui.is_sizing_pass() {
                        self.is_new = false;
                        controls::focus_and_select(context, field.id, &self.name);
                    }
                },
            );
            self.folder.show(ui, words, &words.get("new-project-folder"));
            let has_profile = controls::labelled(
                ui,
                |ui| _ = controls::field_label(ui, words.get("profiles")),
                |ui| self.profiles.show(ui, words),
            );
            if let Some(failure) = &self.failure {
                controls::problem(ui, Severity::Error, &words.tell(failure));
            }
            has_profile && !self.name.trim().is_empty()
        })
    }
}
