//! A node's values for reading only, and the XML that they came from.

use egui::{Atom, Button, Id, Label, RichText, Ui, vec2};
use lucide_icons::Icon;

use super::Form;
use super::input::readable;
use crate::actions::Project;
use crate::model::{Original, Value, keys};
use crate::profile::Field;
use crate::say;
use crate::ui::theme::{self, BODY, CONTROL_HEIGHT};
use crate::ui::widgets::controls;
use crate::words::Words;

const MOST_ENTRIES: usize = 500;

fn line(ui: &mut Ui, label: &str, text: &str) {
    let name = |ui: &mut Ui| _ = ui.add(Label::new(RichText::new(label).weak()).wrap());
    controls::labelled(ui, name, |ui| ui.add(Label::new(text).wrap().selectable(true).sense(egui::Sense::CLICK)));
}

impl Form {
    /// Only the fields that have a value.
    pub fn show_readout(&self, ui: &mut Ui, words: &Words, project: &Project) {
        let (fields, mut is_empty) = (project.schema().fields_of(&self.node), true);
        for section in project.schema().sections() {
            let is_shown = |field: &&Field| {
                field.section == section.key
                    && !self.effective(field).iter().all(Value::is_blank)
                    && field.key != keys::TITLE
                    && !super::access::is_shown_as_access(field)
            };
            let section_fields: Vec<&Field> = fields.iter().filter(is_shown).collect();
            if !section_fields.is_empty() {
                is_empty = false;
                controls::card(ui, |ui| {
                    ui.label(theme::strong(words.pick(&section.label), BODY));
                    ui.spacing_mut().item_spacing.y = 4.0;
                    ui.spacing_mut().interact_size.y = 0.0;
                    section_fields.iter().for_each(|field| self.read_out(ui, words, field, self.effective(field)));
                });
            }
        }
        if is_empty {
            controls::quiet(ui, words.get("only-a-title"));
        }
    }

    /// Further metadata bring their own labels.
    pub(super) fn read_out(&self, ui: &mut Ui, words: &Words, field: &Field, entries: &[Value]) {
        for (index, entry) in entries.iter().enumerate().take(MOST_ENTRIES) {
            let label = if index == 0 { words.pick(&field.label) } else { "" };
            match entry {
                Value::Group(group) if field.key == keys::OTHER_METADATA => {
                    line(ui, group.text(keys::NAME).unwrap_or_default(), group.text(keys::VALUE).unwrap_or_default());
                }
                Value::Text(text) if field.link.is_none() => line(ui, label, &readable(words, field, text)),
                _ => line(ui, label, &super::summary(words, self, field, std::slice::from_ref(entry))),
            }
        }
        if let Some(more @ 1..) = entries.len().checked_sub(MOST_ENTRIES) {
            controls::quiet(ui, say!(words, "more-alike", count = more));
        }
    }

    /// Gives the piece that was clicked.
    pub fn show_originals(&self, ui: &mut Ui, words: &Words) -> Option<&Original> {
        if self.originals.is_empty() {
            return None;
        }
        controls::card(ui, |ui| {
            let id = Id::unique("originals");
            let mut is_open = ui.data(|data| data.get_temp(id)).unwrap_or(false);
            is_open ^= controls::disclosure(
                ui,
                is_open,
                &words.get("source-xml"),
                None,
                &say!(words, "source-pieces", count = self.originals.len()),
            )
            .clicked();
            ui.data_mut(|data| _ = data.insert_temp(id, is_open));
            ui.spacing_mut().item_spacing.y = 0.0;
            let mut clicked = None;
            for original in self.originals.iter().take(if is_open { MOST_ENTRIES } else { 0 }) {
                let (name, place) = (
                    RichText::new(&original.label).color(theme::colors(ui).accent),
                    RichText::new(original.spot.to_string()).small().weak(),
                );
                let row = Button::new((theme::icon(Icon::Code).weak(), name, Atom::grow(), place))
                    .frame_when_inactive(false)
                    .truncate();
                if ui
                    .add(row.min_size(vec2(ui.available_width(), CONTROL_HEIGHT)))
                    .accessible_name(&original.label)
                    .clicked()
                {
                    clicked = Some(original);
                }
            }
            clicked
        })
    }
}
