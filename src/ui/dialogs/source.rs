//! Shows a text with numbered lines, such as a package's XML with the line of a finding marked.

use egui::{Context, FontId, Label, RichText, ScrollArea, Ui, vec2};

use crate::model::{Severity, text};
use crate::ui::theme::{self, SMALL};
use crate::ui::widgets::controls;
use crate::words::Words;

const ROW: f32 = 18.0;
const LONGEST_LINE: usize = 2000;

pub struct SourceDialog {
    title: String,
    /// Each with its number. A long line of many elements is broken between them, and its rest has none.
    rows: Vec<(Option<u64>, String)>,
    text: String,
    /// The line, and what is wrong with it.
    marked: Option<(u64, String)>,
    is_new: bool,
}

impl SourceDialog {
    pub fn new(title: String, first_line: u64, text: &str, marked: Option<(u64, String)>) -> Self {
        let mut rows = Vec::new();
        for (number, line) in (first_line.max(1)..).zip(text.lines()) {
            let broken = if line.len() > 400 { line.replace("><", ">\n<") } else { line.to_owned() };
            for (index, part) in broken.split('\n').enumerate() {
                rows.push((
                    (index == 0).then_some(number),
                    text::printable(&text::shortened(&part.replace('\t', "  "), LONGEST_LINE)),
                ));
            }
        }
        Self { title, rows, text: text.to_owned(), marked, is_new: true }
    }

    /// Gives `true` when it is closed.
    pub fn show(&mut self, context: &Context, words: &Words) -> bool {
        let (title, text, mut is_closed) = (self.title.clone(), self.text.clone(), false);
        let buttons = |ui: &mut Ui, _: &mut Self| {
            is_closed = controls::primary(ui, true, &words.get("close")).clicked();
            if ui.button(words.get("copy")).clicked() {
                ui.ctx().copy_text(text);
            }
        };
        controls::dialog_of_width(context, 1100.0, &title, self, |ui, dialog| dialog.lines(ui), buttons) || is_closed
    }

    fn lines(&mut self, ui: &mut Ui) {
        let colors = theme::colors(ui);
        let room = ui.ctx().content_rect().height() - if self.marked.is_some() { 230.0 } else { 170.0 };
        let height = room.min(self.rows.len() as f32 * ROW + 16.0).max(3.0 * ROW);
        let marked = self.marked.as_ref().map(|(line, _)| *line);
        if let Some((_, message)) = &self.marked {
            controls::problem(ui, Severity::Note, message);
        }
        let mut area =
            ScrollArea::both().id_salt(&self.title).max_height(height).min_scrolled_height(height).auto_shrink(false);
        if self.is_new {
            let row = self.rows.iter().position(|(number, _)| marked.is_some() && *number == marked).unwrap_or(0);
            area = area.scroll_offset(vec2(0.0, (row as f32 * ROW - height / 2.5).max(0.0)));
            self.is_new = ui.is_sizing_pass();
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().interact_size.y = ROW;
        area.show_rows(ui, ROW, self.rows.len(), |ui, rows| {
            for (number, line) in &self.rows[rows] {
                let is_marked = marked.is_some() && *number == marked;
                if is_marked {
                    ui.painter().rect_filled(
                        egui::Rect::from_x_y_ranges(
                            ui.clip_rect().x_range(),
                            ui.cursor().top()..=ui.cursor().top() + ROW,
                        ),
                        0,
                        colors.selected,
                    );
                }
                ui.horizontal(|ui| {
                    let number = format!(
                        "{}{:>6}",
                        if is_marked { '>' } else { ' ' },
                        number.map(|number| number.to_string()).unwrap_or_default()
                    );
                    ui.label(RichText::new(number).font(FontId::monospace(SMALL)).weak());
                    ui.add(
                        Label::new(RichText::new(line).font(FontId::monospace(SMALL)))
                            .extend()
                            .selectable(true)
                            .sense(egui::Sense::CLICK),
                    );
                });
            }
        });
    }
}
