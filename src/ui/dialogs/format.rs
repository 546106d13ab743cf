//! Asks which format the selected files really have.

use egui::{Atom, Button, Context, ScrollArea, vec2};

use super::{Answer, ask};
use crate::actions::Toolkit;
use crate::model::{FileFormat, NodeNo, Result};
use crate::ui::theme::CONTROL_HEIGHT;
use crate::ui::widgets::controls::{self, TileMark};
use crate::words::Words;

const LIST_HEIGHT: f32 = 7.0 * CONTROL_HEIGHT;

pub struct FormatDialog {
    pub files: Vec<NodeNo>,
    /// `None` lets the identified format hold.
    pub chosen: Option<FileFormat>,
    pub reason: String,
    /// What was identified, in words.
    identified: String,
    before: Option<FileFormat>,
    search: String,
    found: Vec<FileFormat>,
    toolkit: Toolkit,
}

impl FormatDialog {
    pub fn new(files: Vec<NodeNo>, identified: String, chosen: Option<FileFormat>, toolkit: &Toolkit) -> Result<Self> {
        let (found, before, toolkit) = (toolkit.formats_like("")?, chosen.clone(), toolkit.clone());
        Ok(Self { files, chosen, reason: String::new(), identified, before, search: String::new(), found, toolkit })
    }

    pub fn ask(&mut self, context: &Context, words: &Words) -> Option<Answer> {
        ask(context, words, &words.get("override-title"), &words.get("apply"), |ui| {
            if controls::option(
                ui,
                TileMark::Choice { is_chosen: self.chosen.is_none() },
                &words.get("override-none"),
                &[&self.identified],
            )
            .clicked()
            {
                self.chosen = None;
            }
            let name = words.get("override-search");
            let search = ui.add(controls::text_field(&mut self.search).hint_text(&name)).accessible_name(&name);
            if ui.memory(|memory| memory.focused().is_none()) && self.search.is_empty() {
                search.request_focus();
            }
            if search.changed() {
                self.found = self.toolkit.formats_like(&self.search).unwrap_or_default();
                self.chosen = if !self.search.trim().is_empty() { self.found.first().cloned() } else { None };
            }
            controls::card(ui, |ui| {
                ui.set_height(LIST_HEIGHT);
                if self.found.is_empty() {
                    controls::quiet(ui, words.get("override-nothing-found"));
                    return;
                }
                ui.spacing_mut().item_spacing.y = 0.0;
                ScrollArea::vertical().auto_shrink(false).show_rows(
                    ui,
                    CONTROL_HEIGHT,
                    self.found.len(),
                    |ui, rows| {
                        for format in &self.found[rows] {
                            let name = words.formats(std::slice::from_ref(format));
                            let row = Button::selectable(self.chosen.as_ref() == Some(format), (name, Atom::grow()))
                                .truncate();
                            if ui.add(row.min_size(vec2(ui.available_width(), CONTROL_HEIGHT))).clicked() {
                                self.chosen = Some(format.clone());
                            }
                        }
                    },
                );
            });
            let label = words.get("override-reason");
            controls::labelled(
                ui,
                |ui| _ = controls::field_label(ui, &label),
                |ui| {
                    ui.add(controls::text_field(&mut self.reason)).accessible_name(&label);
                    controls::quiet(ui, words.get("override-help"));
                },
            );
            self.chosen != self.before || self.files.len() > 1
        })
    }
}
