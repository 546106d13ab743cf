//! Shows what a spreadsheet would change, and lets its columns be mapped.

use std::path::PathBuf;

use egui::{ComboBox, Context, Label, ScrollArea, Ui};

use super::folder_matches::FolderPairing;
use super::planned::{BackgroundPreview, show_plan};
use super::{Answer, WIDE, ask_in};
use crate::actions::Project;
use crate::actions::describe::plan::Plan;
use crate::actions::describe::sheet::{
    self, ColumnMapping, ColumnPurpose, Remark, SheetColumn, SheetReading, SheetRequest, normal,
};
use crate::model::{Kind, Node, NodeNo, Severity, ShownPath, text};
use crate::profile::Schema;
use crate::say;
use crate::ui::commands::Command;
use crate::ui::theme;
use crate::ui::widgets::controls;
use crate::words::Words;

/// This many columns leave room for the changes below them.
const FEW_COLUMNS: usize = 5;

pub struct SheetDialog {
    request: SheetRequest,
    /// The structure that would take new objects, and its title.
    holder: (NodeNo, String),
    forecast: BackgroundPreview<SheetRequest, SheetReading>,
    shows_columns: Option<bool>,
    pairing: FolderPairing,
    shows_changes: bool,
}

fn purpose_name(words: &Words, schema: &Schema, purpose: &ColumnPurpose) -> String {
    match purpose {
        ColumnPurpose::Field(paths) => {
            let main = paths.get_key_value(&Kind::Object).or(paths.first_key_value());
            main.map(|(kind, path)| words.pick(&schema.label_at(*kind, path)).to_owned()).unwrap_or_default()
        }
        ColumnPurpose::Id => words.get("purpose-id"),
        ColumnPurpose::Path => words.get("purpose-path"),
        ColumnPurpose::Signature => words.get("purpose-signature"),
        ColumnPurpose::Closure => words.get("purpose-closure"),
        ColumnPurpose::Kind | ColumnPurpose::Unknown => words.get("purpose-none"),
    }
}

fn show_column(ui: &mut Ui, words: &Words, schema: &Schema, column: &SheetColumn, mapping: &mut ColumnMapping) {
    let label = |ui: &mut Ui| {
        ui.horizontal(|ui| {
            if column.purpose == ColumnPurpose::Unknown {
                let (icon, color) = theme::severity_mark(ui, Severity::Warning);
                controls::mark(ui, icon, theme::BODY, color);
            }
            ui.add(Label::new(text::one_line(&column.header)).truncate());
        });
    };
    controls::labelled(ui, label, |ui| {
        let list = ComboBox::from_id_salt("purpose").width(320.0).truncate().selected_text(purpose_name(
            words,
            schema,
            &column.purpose,
        ));
        let list = list.show_ui(ui, |ui| {
            let mut purposes =
                vec![ColumnPurpose::Unknown, ColumnPurpose::Id, ColumnPurpose::Path, ColumnPurpose::Signature];
            for kind in [Kind::Object, Kind::Structure, Kind::Representation, Kind::File] {
                let paths = schema.value_paths(kind).into_iter().filter(|path| schema.writable(kind, path).is_ok());
                let new: Vec<_> = paths
                    .map(|path| ColumnPurpose::of_key(schema, &path))
                    .filter(|purpose| !purposes.contains(purpose))
                    .collect();
                purposes.extend(new);
            }
            for purpose in purposes {
                if ui.selectable_label(purpose == column.purpose, purpose_name(words, schema, &purpose)).clicked() {
                    mapping.insert(normal(&column.header), purpose);
                }
            }
        });
        list.response.accessible_name(say!(words, "column-named", name = column.header));
    });
}

impl SheetDialog {
    pub fn new(file: PathBuf, holder: &Node) -> Self {
        let request = SheetRequest::new(file);
        Self {
            request,
            holder: (holder.no, text::one_line(holder.title())),
            forecast: BackgroundPreview::new(),
            shows_columns: None,
            pairing: FolderPairing::default(),
            shows_changes: false,
        }
    }

    pub fn has_work(&self) -> bool {
        self.forecast.has_work()
    }

    pub fn into_plan(self) -> Option<Plan> {
        self.forecast.latest?.ok().map(|reading| reading.plan)
    }

    pub fn ask(&mut self, context: &Context, words: &Words, project: &Project) -> Option<Answer> {
        self.forecast.advance(context, project, &self.request, sheet::read_sheet);
        ask_in(context, WIDE, words, &Command::ImportSheet.title(words), &words.get("apply"), |ui| {
            controls::quiet(ui, ShownPath::from(&self.request.file).0);
            let Some(reading) = self.forecast.show_state(ui, words) else { return false };
            let (schema, unread) = (project.schema(), words.unread_parts(reading));
            let is_open = self.shows_columns.get_or_insert(reading.columns.len() <= FEW_COLUMNS && !unread.is_empty());
            let mark = (!unread.is_empty()).then(|| theme::severity_mark(ui, Severity::Warning));
            *is_open ^= controls::disclosure(ui, *is_open, &words.get("map-columns"), mark, "").clicked();
            unread.into_iter().for_each(|line| _ = controls::quiet(ui, line));
            if *is_open {
                for (index, column) in reading.columns.iter().enumerate() {
                    ui.push_id(index, |ui| show_column(ui, words, schema, column, &mut self.request.mapping));
                }
            }
            let mut creates = self.request.create_in.is_some();
            let mut is_within = self.request.within != NodeNo::ROOT;
            if ui.checkbox(&mut creates, say!(words, "create-unmatched", title = self.holder.1)).changed() {
                is_within |= creates;
            }
            if self.holder.0 != NodeNo::ROOT {
                ui.checkbox(&mut is_within, say!(words, "match-only-within", title = self.holder.1));
            }
            self.request.create_in = creates.then_some(self.holder.0);
            self.request.within = if is_within { self.holder.0 } else { NodeNo::ROOT };
            if let Some(fault) = &reading.fault {
                controls::problem(ui, Severity::Error, &words.tell(fault));
                return false;
            }
            let is_ready = self
                .forecast
                .of(&self.request)
                .is_some_and(|reading| reading.plan.lines > 0 || !reading.plan.merges.is_empty());
            if !reading.folders.rows.is_empty() {
                self.pairing.show(ui, words, &reading.folders, &mut self.request.pairs);
                if let count @ 1.. = reading.folders.mergeable.len() {
                    ui.checkbox(&mut self.request.merges, say!(words, "merge-matched", count = count));
                }
                // The matches take the room, so the single changes are folded away. A doubt about a value is not.
                let is_in_doubt = reading
                    .remarks
                    .iter()
                    .any(|(_, remark)| matches!(remark, Remark::Doubtful(..) | Remark::NoSuchField(..)));
                let mark = is_in_doubt.then(|| theme::severity_mark(ui, Severity::Warning));
                self.shows_changes ^= controls::disclosure(
                    ui,
                    self.shows_changes,
                    &words.get("show-changes"),
                    mark,
                    &words.plan(&reading.plan),
                )
                .clicked();
                if !self.shows_changes {
                    return is_ready;
                }
            }
            ui.label(words.sheet_counts(reading));
            let height = ui.text_style_height(&egui::TextStyle::Body);
            let area = ScrollArea::vertical().id_salt("remarks").max_height(110.0).auto_shrink([false, true]);
            area.min_scrolled_height(110.0).show_rows(ui, height, reading.remarks.len(), |ui, rows| {
                for (row, remark) in &reading.remarks[rows] {
                    let text = egui::RichText::new(words.remark(*row, remark)).color(theme::colors(ui).warning);
                    ui.add(Label::new(text).truncate());
                }
            });
            show_plan(ui, words, schema, &reading.plan);
            is_ready
        })
    }
}
