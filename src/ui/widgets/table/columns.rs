//! Which fields the table has as columns, and the list in which they are chosen.

use egui::{Popup, PopupCloseBehavior, Ui};
use lucide_icons::Icon;

use super::{Table, TableIntent};
use crate::model::{FieldPath, Kind, keys};
use crate::profile::{Field, Schema, ValueType};
use crate::ui::commands::menu;
use crate::ui::widgets::controls;
use crate::words::Words;

const USUAL: [&str; 6] =
    [keys::TITLE, keys::SIGNATURE_PART, keys::DATES, keys::DESCRIPTION, keys::RESTRICTED_UNTIL, keys::PARENT_TITLE];
/// The other required fields are inserted after this many of the usual columns.
const BEFORE_REQUIRED: usize = 2;

pub struct TableColumn {
    pub path: FieldPath,
    pub width: f32,
}

/// The usual fields, and all that have to be typed.
fn usual(schema: &Schema, kind: Kind) -> Vec<FieldPath> {
    let is_needed =
        |field: &Field| field.required && field.is_editable() && field.default.is_none() && field.derive.is_none();
    let mut paths = schema.value_paths(kind);
    let rank = |path: &FieldPath| USUAL.iter().position(|key| *key == path.top_key());
    paths.retain(|path| {
        rank(path).is_some()
            || (1..=path.segments().len())
                .all(|depth| schema.field_at(kind, &path.leading(depth)).is_some_and(is_needed))
    });
    paths.sort_by_key(|path| (rank(path).unwrap_or(BEFORE_REQUIRED), rank(path).is_none()));
    paths
}

impl Table {
    pub(super) fn lay_out_columns(&mut self, schema: &Schema) {
        let chosen = self.chosen.get(&self.kind).into_iter().flatten().filter_map(|key| key.parse().ok());
        let mut paths: Vec<FieldPath> = chosen.filter(|path| schema.field_at(self.kind, path).is_some()).collect();
        if paths.is_empty() {
            paths = usual(schema, self.kind);
        }
        self.order.filters.retain(|path, _| paths.contains(path));
        let column = |path: FieldPath| {
            let is_long = schema.field_at(self.kind, &path).is_some_and(|field| field.value_type == ValueType::Memo);
            let width = self.columns.iter().find(|known| known.path == path).map(|known| known.width);
            let is_wide = is_long && path.top_key() != keys::SIGNATURE_PART;
            let label = schema.label_at(self.kind, &path);
            let for_label = 48.0 + 7.3 * label.de.chars().count().max(label.en.chars().count()) as f32;
            TableColumn { path, width: width.unwrap_or(for_label.clamp(if is_wide { 230.0 } else { 140.0 }, 280.0)) }
        };
        self.columns = paths.into_iter().map(column).collect();
        let last = self.columns.len().saturating_sub(1);
        self.cursor.column = self.cursor.column.min(last);
        self.anchor.column = self.anchor.column.min(last);
        self.cells.clear();
    }

    pub fn show_column_choice(&mut self, ui: &mut Ui, words: &Words, schema: &Schema) -> Option<TableIntent> {
        let before: Vec<String> = self.columns.iter().map(|column| column.path.to_string()).collect();
        let (mut keys, button) = (before.clone(), controls::button(ui, Icon::Columns3, &words.get("columns")));
        Popup::menu(&button).close_behavior(PopupCloseBehavior::CloseOnClickOutside).show(|ui| {
            menu::scrolling(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                for path in schema.value_paths(self.kind) {
                    let (key, label) = (path.to_string(), schema.label_at(self.kind, &path));
                    let mut is_chosen = keys.contains(&key);
                    if ui.checkbox(&mut is_chosen, words.pick(&label)).changed() {
                        keys.retain(|other| *other != key);
                        keys.extend(is_chosen.then_some(key));
                    }
                }
            });
        });
        (keys != before).then(|| {
            self.chosen.insert(self.kind, keys.clone());
            self.editing = None;
            self.lay_out_columns(schema);
            TableIntent::ChooseColumns(self.kind, keys)
        })
    }
}
