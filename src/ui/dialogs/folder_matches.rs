//! Shows which folder each row of a transfer list has found, and lets the user pair the rest.

use std::collections::BTreeMap;

use egui::{Align, ComboBox, Label, Layout, PopupCloseBehavior, RichText, ScrollArea, Sense, Ui, UiBuilder, vec2};

use crate::actions::describe::sheet::{FolderMatches, RowMatch};
use crate::model::{NodeNo, Severity, text};
use crate::say;
use crate::ui::theme::{self, CONTROL_HEIGHT};
use crate::ui::widgets::controls;
use crate::words::Words;

/// A longer list of folders is narrowed by typing.
const MOST_OFFERED: usize = 100;
const ROWS_IN_VIEW: f32 = 6.5;

#[derive(Default)]
pub struct FolderPairing {
    search: String,
}

impl FolderPairing {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        words: &Words,
        matches: &FolderMatches,
        pairs: &mut BTreeMap<u64, Option<NodeNo>>,
    ) {
        ui.label(theme::strong(words.match_counts(matches), theme::BODY));
        // What needs attention comes first. A row that was paired by hand keeps its place among those.
        let mut rows: Vec<&RowMatch> = matches.rows.iter().collect();
        rows.sort_by_key(|row| row.paired().is_some() && !pairs.contains_key(&row.row));
        controls::card(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            let height = ROWS_IN_VIEW.min(rows.len() as f32) * (CONTROL_HEIGHT + 2.0);
            let area = ScrollArea::vertical()
                .id_salt("matches")
                .auto_shrink(false)
                .max_height(height)
                .min_scrolled_height(height);
            area.show_rows(ui, CONTROL_HEIGHT, rows.len(), |ui, range| {
                for row in &rows[range] {
                    ui.push_id(row.row, |ui| self.show_row(ui, words, row, matches, pairs));
                }
            });
        });
        if !matches.without_row.is_empty() {
            let names: Vec<String> =
                matches.without_row.iter().take(MOST_OFFERED).map(|folder| words.folder_title(folder)).collect();
            let more = if names.len() < matches.without_row.len() { " · …" } else { "" };
            controls::problem(
                ui,
                Severity::Warning,
                &say!(words, "folders-without-row", names = names.join(" · ") + more),
            );
        }
    }

    fn show_row(
        &mut self,
        ui: &mut Ui,
        words: &Words,
        row: &RowMatch,
        matches: &FolderMatches,
        pairs: &mut BTreeMap<u64, Option<NodeNo>>,
    ) {
        let (colors, (rect, _)) = (
            theme::colors(ui),
            ui.allocate_exact_size(vec2(ui.available_width() - 12.0, CONTROL_HEIGHT), Sense::hover()),
        );
        // Each cell is given by the shares of the row's width at which it starts and ends.
        let mut cell = |start: f32, end: f32| {
            let area = rect.with_min_x(rect.left() + start * rect.width()).with_max_x(rect.left() + end * rect.width());
            ui.new_child(UiBuilder::new().max_rect(area).layout(Layout::left_to_right(Align::Center)))
        };
        cell(0.0, 0.04).label(RichText::new(row.row.to_string()).small().weak());
        cell(0.04, 0.39).add(Label::new(&row.caption).truncate());
        let chosen = row.paired().map_or_else(|| words.get("no-folder"), |folder| words.folder_title(folder));
        let list =
            ComboBox::from_id_salt("folder").width(rect.width() * 0.36).truncate().selected_text(chosen).height(320.0);
        let list = list.close_behavior(PopupCloseBehavior::CloseOnClickOutside).show_ui(&mut cell(0.4, 0.76), |ui| {
            ui.set_min_width(520.0);
            ui.add(controls::text_field(&mut self.search).hint_text(words.get("find-folder")));
            let (search, suggested) = (text::folded(&self.search), row.found.as_ref().map(|(folder, _)| folder));
            let others = matches
                .free
                .iter()
                .filter(|folder| Some(*folder) != suggested && text::folded(&folder.path).contains(&search));
            for folder in suggested.into_iter().chain(others.take(MOST_OFFERED)).map(Some).chain([None]) {
                let name = folder.map_or_else(|| words.get("no-folder"), |folder| words.folder_path(folder));
                if ui.selectable_label(folder == row.paired(), name).clicked() {
                    pairs.insert(row.row, folder.map(|folder| folder.no));
                    self.search.clear();
                    ui.close();
                }
            }
        });
        list.response.accessible_name(say!(words, "folder-of-row", row = row.row.to_string()));
        let suggestion = row
            .found
            .as_ref()
            .filter(|(_, reason)| !reason.is_certain())
            .map(|(folder, _)| format!(": {}", text::one_line(&folder.title)));
        let reason = words.match_reason(row) + &suggestion.unwrap_or_default();
        let color = if row.paired().is_some() { colors.quiet } else { colors.warning };
        cell(0.775, 1.0).add(Label::new(RichText::new(reason).small().color(color)).truncate());
    }
}
