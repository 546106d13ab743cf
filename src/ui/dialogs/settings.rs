//! The settings: the user's name, the signatures, the schemas and the outside programs.

use std::path::PathBuf;

use egui::{Context, Ui};
use lucide_icons::Icon;
use strum::VariantArray;

use super::inform;
use crate::actions::Toolkit;
use crate::actions::import::ensure_schemas;
use crate::model::{Error, Severity, ShownPath, Tool};
use crate::say;
use crate::settings::{Home, Settings, login_name};
use crate::ui::theme::{self, BODY, GAP};
use crate::ui::widgets::controls;
use crate::ui::widgets::picker::{Dialogs, Picker, Wanted, documents_folder, typed_path};
use crate::words::Words;

pub struct SettingsDialog {
    /// They take effect when the dialog closes.
    pub settings: Settings,
    toolkit: Toolkit,
    /// Each tool, its path as typed, and where the program was found.
    programs: Vec<(Tool, String, Option<PathBuf>)>,
    picker: Option<Picker>,
    failure: Option<Error>,
    schema_picker: Option<Picker>,
    schema_failure: Option<Error>,
    dialogs: Dialogs,
}

impl SettingsDialog {
    pub fn new(settings: &Settings, home: &Home, dialogs: Dialogs) -> Self {
        let toolkit = settings.toolkit(home);
        let program = |tool: &Tool| {
            (
                *tool,
                settings.programs.get(tool).map(|path| ShownPath::from(path).0).unwrap_or_default(),
                toolkit.program(*tool),
            )
        };
        Self {
            settings: settings.clone(),
            programs: Tool::VARIANTS.iter().map(program).collect(),
            toolkit,
            picker: None,
            failure: None,
            schema_picker: None,
            schema_failure: None,
            dialogs,
        }
    }

    /// Gives `true` when it is closed.
    pub fn show(&mut self, context: &Context, words: &Words, home: &Home) -> bool {
        inform(context, words, &words.get("settings"), |ui| {
            let label = words.get("user-name");
            controls::labelled(
                ui,
                |ui| _ = controls::field_label(ui, &label),
                |ui| {
                    ui.add(controls::text_field(&mut self.settings.user).hint_text(login_name()))
                        .accessible_name(&label);
                    controls::quiet(ui, words.get("user-name-help"));
                },
            );
            ui.add_space(GAP / 2.0);
            ui.label(theme::strong(words.get("signatures"), BODY));
            self.signatures(ui, words, home);
            ui.add_space(GAP / 2.0);
            ui.label(theme::strong(words.get("schemas"), BODY));
            self.schemas(ui, words);
            ui.add_space(GAP / 2.0);
            ui.label(theme::strong(words.get("programs"), BODY));
            controls::quiet(ui, words.get("programs-help"));
            self.programs(ui, words);
        })
    }

    fn signatures(&mut self, ui: &mut Ui, words: &Words, home: &Home) {
        match self.toolkit.release() {
            Ok(release) => _ = ui.label(release),
            Err(error) => controls::problem(ui, Severity::Error, &words.tell(&error)),
        }
        if let Ok(puids @ [_, ..]) = self.toolkit.unusable_signatures() {
            controls::problem(ui, Severity::Warning, &say!(words, "signatures-unusable", puids = puids.join(", ")));
        }
        controls::quiet(ui, words.get("signatures-help"));
        let (load, kept, mut outcome) = (words.get("signatures-load"), home.signatures(), None);
        ui.horizontal_wrapped(|ui| {
            if controls::button(ui, Icon::FolderOpen, &load).clicked() {
                self.picker = Some(Picker::open(ui.ctx(), self.dialogs, &load, Wanted::Folder, &documents_folder()));
            }
            if kept.is_dir() && ui.button(words.get("signatures-forget")).clicked() {
                outcome = Some(Toolkit::forget_signatures(&kept));
            }
        });
        let chosen = Picker::chosen(&mut self.picker, ui.ctx(), words).and_then(|mut paths| paths.pop());
        if let Some(result) = outcome.or_else(|| chosen.map(|folder| Toolkit::keep_signatures(&folder, &kept))) {
            self.failure = result.err();
            self.toolkit = self.settings.toolkit(home);
        }
        if let Some(failure) = &self.failure {
            controls::problem(ui, Severity::Error, &words.tell(failure));
        }
    }

    fn schemas(&mut self, ui: &mut Ui, words: &Words) {
        if let Some(folder) = &self.settings.schemas {
            ui.label(ShownPath::from(folder).0);
        }
        controls::quiet(ui, words.get("schemas-help"));
        ui.horizontal_wrapped(|ui| {
            let choose = words.get("schemas-choose");
            if controls::button(ui, Icon::FolderOpen, &choose).clicked() {
                self.schema_picker =
                    Some(Picker::open(ui.ctx(), self.dialogs, &choose, Wanted::Folder, &documents_folder()));
            }
            self.settings.schemas.take_if(|_| ui.button(words.get("schemas-forget")).clicked());
        });
        if let Some(folder) = Picker::chosen(&mut self.schema_picker, ui.ctx(), words).and_then(|mut paths| paths.pop())
        {
            self.schema_failure = ensure_schemas(&folder).map(|()| self.settings.schemas = Some(folder)).err();
        }
        if let Some(failure) = &self.schema_failure {
            controls::problem(ui, Severity::Error, &words.tell(failure));
        }
    }

    fn programs(&mut self, ui: &mut Ui, words: &Words) {
        for (tool, typed, found) in &mut self.programs {
            let name = tool.name();
            controls::labelled(
                ui,
                |ui| _ = controls::field_label(ui, name),
                |ui| {
                    if ui
                        .add(controls::text_field(typed).hint_text(words.get("program-hint")))
                        .accessible_name(name)
                        .changed()
                    {
                        self.settings.programs.remove(tool);
                        self.settings.programs.extend((!typed.trim().is_empty()).then(|| (*tool, typed_path(typed))));
                        *found = Toolkit::new(None, self.settings.programs.clone()).program(*tool);
                    }
                    controls::quiet(
                        ui,
                        found.as_ref().map_or_else(
                            || say!(words, "tool-absent", tool = name),
                            |path| say!(words, "tool-found", path = ShownPath::from(path)),
                        ),
                    );
                },
            );
        }
    }
}
