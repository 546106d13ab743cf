//! The Export view: the format, the target, and what is still missing.

use std::path::PathBuf;

use egui::{Align, Frame, Layout, Margin, Panel, RichText, Ui};
use lucide_icons::Icon;
use strum::VariantArray;

use super::findings::FindingList;
use crate::actions::Project;
use crate::actions::export::{Container, ExportRequest, Exported, enclosed_schemas};
use crate::model::{Error, Format, Result, Severity, ShownPath};
use crate::say;
use crate::ui::commands::{Command, CommandInput};
use crate::ui::editor::intents::Intent;
use crate::ui::editor::jobs::FindingsJob;
use crate::ui::job::Job;
use crate::ui::theme::{self, GAP, LARGE};
use crate::ui::widgets::controls::{self, TileMark};
use crate::ui::widgets::picker::{Dialogs, FolderField, file_name_from};
use crate::words::Words;

const NARROWEST_TILE: f32 = 195.0;

pub struct ExportView {
    pub format: Format,
    pub survey: FindingsJob,
    pub outcome: Option<Result<(Exported, ShownPath)>>,
    /// It works on a copy of the project, so editing goes on beside it.
    pub job: Option<Job<(Exported, ShownPath)>>,
    /// Whether the user has been told that closing the project would cancel it.
    pub was_warned: bool,
    folder: FolderField,
    /// Empty while the name that is offered serves.
    name: String,
    project_name: String,
    as_zip: bool,
    /// The folder of schemas that the settings name.
    schemas: Option<PathBuf>,
    /// Whether the schemas are at hand that the format's packages must enclose. `None` until they are looked for.
    enclosed_schemas: Option<Result<()>>,
    validates: bool,
}

impl ExportView {
    pub fn new(project: &Project, dialogs: Dialogs) -> Self {
        let path = project.reader().path();
        Self {
            format: project.usual_format(),
            survey: FindingsJob::default(),
            outcome: None,
            job: None,
            was_warned: false,
            folder: FolderField::new(path.parent().unwrap_or(path).to_owned(), dialogs),
            name: String::new(),
            project_name: ShownPath::from(path.file_stem().unwrap_or_default()).0,
            as_zip: false,
            schemas: None,
            enclosed_schemas: None,
            validates: true,
        }
    }

    pub fn is_picking(&self) -> bool {
        self.folder.is_picking()
    }

    pub fn request(&self) -> ExportRequest {
        let container = if self.as_zip { Container::Zip } else { Container::Folder };
        let schemas = if self.validates { self.schemas.clone() } else { None };
        let target = self.folder.folder().join(self.file_name(&self.name));
        ExportRequest {
            schemas,
            schema_folder: self.schemas.clone(),
            ..ExportRequest::new(target, self.format, container)
        }
    }

    pub fn set_schema_folder(&mut self, folder: Option<PathBuf>) {
        self.schemas = folder;
        self.enclosed_schemas = None;
    }

    pub fn outdate(&mut self) {
        self.survey.outdate();
        // An import may have brought them.
        self.enclosed_schemas.take_if(|found| found.is_err());
    }

    pub fn advance(&mut self, context: &egui::Context, project: &Project) -> Result<()> {
        self.enclosed_schemas
            .get_or_insert_with(|| enclosed_schemas(project, self.format, self.schemas.as_deref()).map(drop));
        self.survey.advance(context, project, Some(self.format))
    }

    fn file_name(&self, typed: &str) -> String {
        let name = if typed.trim().is_empty() {
            format!("{}-{}", self.project_name, self.format)
        } else {
            file_name_from(typed)
        };
        if self.as_zip && !name.to_lowercase().ends_with(".zip") { name + ".zip" } else { name }
    }

    pub fn show(
        &mut self,
        ui: &mut Ui,
        words: &Words,
        is_reading: bool,
        intents: &mut Vec<Intent>,
        commands: &mut CommandInput<'_>,
    ) {
        let bar = Frame::new().fill(theme::colors(ui).surface).inner_margin(Margin::symmetric(theme::PAD, 10));
        Panel::bottom("export").frame(bar).show(ui, |ui| self.verdict(ui, words, is_reading, intents));
        let before = (self.format, self.as_zip);
        controls::page(ui, "export", |ui| {
            ui.heading(words.get("export-title"));
            self.formats(ui, words);
            if let Some(Err(missing)) = &self.enclosed_schemas {
                controls::card(ui, |ui| {
                    controls::marked_text(
                        ui,
                        theme::severity_mark(ui, Severity::Error),
                        RichText::new(words.tell(missing)),
                    );
                    commands.button(ui, Command::Settings);
                });
            }
            controls::card(ui, |ui| self.target(ui, words));
            let Some((survey, schema)) = self.survey.latest.as_ref().filter(|(survey, _)| !survey.groups.is_empty())
            else {
                return;
            };
            ui.add_space(GAP / 2.0);
            ui.label(theme::strong(
                words.get(if survey.errors(is_reading) > 0 { "export-missing" } else { "export-remarks" }),
                LARGE,
            ));
            FindingList { words, schema, format: Some(self.format), is_reading, is_editable: true, intents }
                .show(ui, &survey.groups);
        });
        if before != (self.format, self.as_zip) {
            self.outcome = None;
        }
        if before.0 != self.format {
            self.survey.latest = None;
            self.enclosed_schemas = None;
            self.survey.outdate();
        }
    }

    /// Only the chosen format is explained, so that what the export still needs stays in view.
    fn formats(&mut self, ui: &mut Ui, words: &Words) {
        let across = ((ui.available_width() / NARROWEST_TILE) as usize).clamp(1, 5);
        let help = |format: Format| words.get(&format!("format-{format}-help"));
        for row in Format::VARIANTS.chunks(across) {
            ui.columns(across, |columns| {
                for (format, column) in row.iter().zip(columns) {
                    let mark = TileMark::Choice { is_chosen: self.format == *format };
                    let tile = controls::option(column, mark, &words.of("format", *format), &[]);
                    if tile.on_hover_text(help(*format)).clicked() {
                        self.format = *format;
                    }
                }
            });
        }
        controls::quiet(ui, help(self.format));
    }

    fn target(&mut self, ui: &mut Ui, words: &Words) {
        self.folder.show(ui, words, &words.get("export-folder"));
        let (label, offered) = (words.get("export-name"), self.file_name(""));
        controls::labelled(
            ui,
            |ui| _ = controls::field_label(ui, &label),
            |ui| {
                ui.add(controls::text_field(&mut self.name).hint_text(offered)).accessible_name(&label);
                ui.checkbox(&mut self.as_zip, words.get("export-zip"));
                if self.schemas.is_some() {
                    ui.checkbox(&mut self.validates, words.get("export-validate"));
                }
            },
        );
    }

    /// The button, and beside it why it cannot be pressed or what came of pressing it.
    fn verdict(&self, ui: &mut Ui, words: &Words, is_reading: bool, intents: &mut Vec<Intent>) {
        if let Some(job) = &self.job {
            controls::quiet(ui, words.get("export-running"));
            return show_progress(ui, words, &job.progress);
        }
        let errors = self.survey.survey().map(|survey| survey.errors(is_reading));
        let (note, error) = (theme::severity_mark(ui, Severity::Note), theme::severity_mark(ui, Severity::Error));
        let good = (Icon::CircleCheck, theme::colors(ui).accent);
        let lacks_schemas = matches!(self.enclosed_schemas, Some(Err(_)));
        let (mark, text) = match (errors, &self.outcome) {
            (Some(count @ 1..), _) => (error, say!(words, "export-blocked", count = count)),
            _ if lacks_schemas => (error, words.get("export-lacks-schemas")),
            _ if is_reading => (note, words.get("still-reading")),
            (None, _) => (note, words.get("still-checking")),
            (_, Some(Ok((exported, path)))) => ((Icon::PackageCheck, good.1), words.exported(exported, path)),
            (_, Some(Err(Error::Cancelled))) => (note, words.get("export-cancelled")),
            (_, Some(Err(failure @ Error::NotPublished { .. }))) => (error, words.tell(failure)),
            (_, Some(Err(failure))) => (error, format!("{} {}", words.tell(failure), words.get("export-left-nothing"))),
            (_, None) => (good, words.get("export-ready")),
        };
        let explain = |ui: &mut Ui| {
            ui.add_space(5.0);
            controls::marked_text(ui, mark, RichText::new(text));
        };
        controls::row_with_end(ui, 170.0, explain, |ui| {
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                if controls::primary(ui, errors == Some(0) && !is_reading && !lacks_schemas, &words.get("export-start"))
                    .clicked()
                {
                    intents.push(Intent::Export);
                }
            });
        });
    }
}

/// Shown in the export view, and in the status bar of all other views.
pub fn show_progress(ui: &mut Ui, words: &Words, progress: &crate::model::Progress) {
    ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
        ui.horizontal(|ui| {
            if controls::icon_button(ui, !progress.is_cancelled(), Icon::X, &words.get("stop-export")).clicked() {
                progress.cancel();
            }
            let status = progress.status();
            controls::progress_bar(ui, words, &status, 140.0);
            let text = format!("{}: {}", words.get("exporting"), words.status(&status));
            ui.add(egui::Label::new(RichText::new(text).small().weak()).truncate());
        });
    });
}
