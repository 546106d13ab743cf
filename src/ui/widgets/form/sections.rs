//! Draws the form's heading and its titled sections.

use egui::{Button, Id, Label, RichText, Ui};

use super::entries::{FormDrawing, summary};
use super::{Form, caption};
use crate::actions::Project;
use crate::model::{FieldPath, NodeNo, Result, Severity, Value, text};
use crate::profile::{Field, Section};
use crate::ui::theme::{self, GAP, HEADING, SMALL};
use crate::ui::widgets::controls;
use crate::words::Words;

impl Form {
    /// Gives the ancestor that was clicked.
    pub fn heading(&self, ui: &mut Ui, words: &Words, project: &Project) -> Option<NodeNo> {
        const LONGEST: usize = 32;
        let (colors, mut clicked) = (theme::colors(ui), None);
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().interact_size.y = 0.0;
            ui.spacing_mut().item_spacing = egui::vec2(6.0, 2.0);
            for ancestor in &self.ancestors {
                let short = text::shortened(&text::one_line(ancestor.title()), LONGEST);
                let link = Button::new(RichText::new(short).size(SMALL).color(colors.accent))
                    .frame(false)
                    .sense(egui::Sense::CLICK);
                if ui.add(link.wrap_mode(egui::TextWrapMode::Extend)).clicked() {
                    clicked = Some(ancestor.no);
                }
                ui.label(RichText::new("›").small().weak());
            }
            ui.label(RichText::new(words.kind(self.node.kind)).small().weak());
        });
        ui.horizontal(|ui| {
            controls::mark(ui, theme::kind_icon(self.node.kind), HEADING, colors.accent);
            let title = match self.node_count() {
                1 => caption(words, project.schema(), &self.node),
                count => crate::say!(words, "entries", count = count),
            };
            ui.add(Label::new(theme::strong(title, HEADING)).truncate());
        });
        clicked
    }

    /// With `is_live` false the store is not asked, and changes are not taken.
    pub fn show(&mut self, ui: &mut Ui, words: &Words, project: &Project, is_live: bool) -> Result<()> {
        let fields = project.schema().fields_of(&self.node);
        let focus = self.focus.take();
        let mut canvas =
            FormDrawing { focus: focus.as_ref(), ..FormDrawing::new(words, self, is_live.then_some(project)) };
        for section in project.schema().sections() {
            let section_fields: Vec<&Field> =
                fields.iter().filter(|field| field.section == section.key && canvas.shows(field, fields)).collect();
            if !section_fields.is_empty() {
                show_section(ui, &mut canvas, section, &section_fields);
            }
        }
        show_unknown(ui, &mut canvas, fields);
        let (changes, typed_at, focused) = (canvas.changes, canvas.typed_at.take(), canvas.focused.take());
        if focused.is_some() || ui.memory(|memory| memory.top_modal_layer().is_none()) {
            self.focused = focused;
        }
        self.show_versions(ui, words, fields);
        self.only_reveals = false;
        if !is_live {
            return Ok(());
        }
        changes.into_iter().try_for_each(|(key, entries)| {
            ui.ctx().request_repaint();
            self.change(project, &key, entries, typed_at.clone())
        })
    }
}

/// A section stays as the user left it for all nodes of a kind. One with an error starts open.
fn show_section(ui: &mut Ui, canvas: &mut FormDrawing<'_>, section: &Section, fields: &[&Field]) {
    let (form, words) = (canvas.form, canvas.words);
    let holds = |path: &FieldPath| fields.iter().any(|field| field.key == path.top_key());
    let worst = form
        .findings
        .iter()
        .filter(|finding| finding.field_path().is_some_and(holds))
        .map(|finding| finding.severity())
        .min();
    let id = Id::unique(("section", form.node.kind, &section.key));
    let chosen: Option<bool> = ui.data(|data| data.get_temp(id));
    let must_open = canvas.focus.is_some_and(holds) || (chosen.is_none() && worst == Some(Severity::Error));
    let mut is_open = must_open || chosen.unwrap_or(!section.collapsed);
    controls::card(ui, |ui| {
        let summarised = if is_open { &[] } else { fields };
        let filled = summarised.iter().map(|field| summary(words, form, field, form.effective(field)));
        let summary = filled.filter(|text| !text.is_empty()).collect::<Vec<_>>().join(" · ");
        let mark = if !is_open { worst.map(|severity| theme::severity_mark(ui, severity)) } else { None };
        let is_toggled = controls::disclosure(ui, is_open, words.pick(&section.label), mark, &summary).clicked();
        is_open ^= is_toggled;
        if is_toggled || must_open {
            ui.data_mut(|data| _ = data.insert_temp(id, is_open));
        }
        if is_open {
            ui.add_space(GAP / 4.0);
            fields.iter().for_each(|field| canvas.top_field(ui, field));
        }
    });
}

/// Values that no active profile knows are kept, and so they are shown.
fn show_unknown(ui: &mut Ui, canvas: &mut FormDrawing<'_>, fields: &[Field]) {
    fn plain(values: &[Value]) -> String {
        let entry = |value: &Value| match value {
            Value::Text(text) => text.clone(),
            Value::Group(members) => {
                members.iter().map(|(key, values)| format!("{key}: {}", plain(values))).collect::<Vec<_>>().join(", ")
            }
        };
        values.iter().map(entry).collect::<Vec<_>>().join("\n")
    }
    let (stored, words) = (&canvas.form.node.fields, canvas.words);
    let unknown: Vec<_> =
        stored.iter().filter(|(key, _)| stored.is_filled(key) && Field::find(fields, key).is_none()).collect();
    if unknown.is_empty() {
        return;
    }
    controls::card(ui, |ui| {
        ui.label(theme::strong(words.get("unknown-values"), theme::BODY));
        controls::quiet(ui, words.get("unknown-values-help"));
        for (key, values) in unknown {
            controls::labelled(
                ui,
                |ui| _ = ui.label(RichText::new(key).weak()),
                |ui| ui.add(Label::new(plain(values)).wrap().selectable(true)),
            );
        }
    });
}
