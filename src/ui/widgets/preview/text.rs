//! The previews that are made of text: documents, tables, e-mail, lists of entries, and bytes.

use egui::{Atom, AtomExt, Button, Label, RichText, ScrollArea, TextStyle, Ui, vec2};
use lucide_icons::Icon;

use crate::model::{Excerpt, Mail, Preview, Severity, text};
use crate::ui::theme::{self, BODY, CONTROL_HEIGHT};
use crate::ui::widgets::controls;
use crate::words::Words;

/// Gives the entry that was clicked, with its name.
pub fn show(ui: &mut Ui, words: &Words, preview: &Preview) -> Option<(usize, String)> {
    let is_cut = match preview {
        Preview::Text(Excerpt { is_cut, .. }, _)
        | Preview::Table(Excerpt { is_cut, .. })
        | Preview::Entries(Excerpt { is_cut, .. })
        | Preview::Mail(Mail { text: Excerpt { is_cut, .. }, .. }) => *is_cut,
        Preview::Picture(_) | Preview::Bytes(..) => false,
    };
    if is_cut {
        controls::quiet(ui, words.get("preview-is-cut"));
    }
    let (scrolling, mut opened) = (ScrollArea::vertical().auto_shrink(false), None);
    match preview {
        Preview::Text(text, _) if text.content.trim().is_empty() => {
            _ = controls::quiet(ui, words.get("preview-is-empty"))
        }
        Preview::Text(text, is_code) => _ = scrolling.show(ui, |ui| body(ui, &text.content, *is_code)),
        Preview::Table(rows) => table(ui, &rows.content),
        Preview::Entries(Excerpt { content, .. }) => {
            ui.spacing_mut().item_spacing.y = 0.0;
            scrolling
                .show_rows(ui, CONTROL_HEIGHT, content.len(), |ui, rows| opened = entries(ui, words, content, rows));
        }
        Preview::Mail(mail) => _ = scrolling.show(ui, |ui| opened = self::mail(ui, words, mail)),
        Preview::Bytes(bytes, obstacle) => {
            match obstacle {
                Some(obstacle) => controls::problem(ui, Severity::Warning, &words.of("obstacle", *obstacle)),
                None => _ = controls::quiet(ui, words.get("no-preview")),
            }
            hex(ui, &bytes.content);
        }
        Preview::Picture(_) => {}
    }
    opened
}

fn body(ui: &mut Ui, text: &str, is_code: bool) {
    let shown = |c: char| if c.is_control() && !"\n\t".contains(c) { ' ' } else { c };
    let text = RichText::new(text::with_line_feeds(text).chars().map(shown).collect::<String>());
    ui.add(Label::new(if is_code { text.monospace().size(theme::SMALL) } else { text }).wrap().selectable(true));
}

fn table(ui: &mut Ui, rows: &[Vec<String>]) {
    const HEIGHT: f32 = 22.0;
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let letters =
        |column: usize| rows.iter().take(50).filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max();
    let widths: Vec<f32> =
        (0..columns).map(|column| 12.0 + 7.5 * letters(column).unwrap_or(0).clamp(3, 32) as f32).collect();
    ui.spacing_mut().item_spacing = vec2(4.0, 0.0);
    ui.spacing_mut().interact_size.y = HEIGHT;
    ScrollArea::both().auto_shrink(false).show_rows(ui, HEIGHT, rows.len(), |ui, shown| {
        for index in shown {
            let row = ui.horizontal_top(|ui| {
                ui.set_height(HEIGHT);
                for (cell, width) in rows[index].iter().zip(&widths) {
                    let text = text::one_line(cell);
                    let text = if index == 0 { theme::strong(text, BODY) } else { text.into() };
                    controls::column(ui, *width, |ui| ui.add(Label::new(text).truncate()));
                }
            });
            let rect = row.response.rect;
            ui.painter().hline(ui.clip_rect().x_range(), rect.bottom() - 1.0, (1.0, theme::colors(ui).line));
        }
    });
}

fn entries(
    ui: &mut Ui,
    words: &Words,
    entries: &[(String, u64)],
    shown: std::ops::Range<usize>,
) -> Option<(usize, String)> {
    let mut opened = None;
    for index in shown {
        let (name, size) = &entries[index];
        let title = RichText::new(text::one_line(name)).color(theme::colors(ui).accent).atom_shrink(true);
        let atoms =
            (theme::icon(Icon::File).weak(), title, Atom::grow(), RichText::new(words.size(*size)).small().weak());
        let row = Button::new(atoms)
            .frame_when_inactive(false)
            .truncate()
            .min_size(vec2(ui.available_width(), CONTROL_HEIGHT));
        if ui.add(row).accessible_name(name).clicked() {
            opened = Some((index, name.clone()));
        }
    }
    opened
}

fn mail(ui: &mut Ui, words: &Words, mail: &Mail) -> Option<(usize, String)> {
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.add(Label::new(theme::strong(&mail.subject, theme::LARGE)).wrap());
    let date =
        chrono::DateTime::parse_from_rfc3339(&mail.date).map_or_else(|_| mail.date.clone(), |time| words.time(time));
    for (id, value) in [("mail-from", &mail.from), ("mail-to", &mail.to), ("mail-date", &date)] {
        if !value.is_empty() {
            controls::quiet(ui, format!("{}: {value}", words.get(id)));
        }
    }
    let opened = entries(ui, words, &mail.attachments, 0..mail.attachments.len().min(200));
    ui.separator();
    body(ui, &mail.text.content, false);
    opened
}

fn hex(ui: &mut Ui, bytes: &[u8]) {
    let width = if ui.available_width() > 560.0 { 16 } else { 8 };
    ui.spacing_mut().item_spacing.y = 0.0;
    ui.style_mut().override_font_id = Some(egui::FontId::monospace(11.0));
    let height = ui.text_style_height(&TextStyle::Small);
    ScrollArea::both().auto_shrink(false).show_rows(ui, height, bytes.len().div_ceil(width), |ui, rows| {
        for (row, own) in bytes.chunks(width).enumerate().skip(rows.start).take(rows.len()) {
            let digits: Vec<String> = own.iter().map(|byte| format!("{byte:02x}")).collect();
            let letters: String =
                own.iter().map(|byte| if byte.is_ascii_graphic() { char::from(*byte) } else { '.' }).collect();
            let line = format!("{:04x}  {:2$}  {letters}", row * width, digits.join(" "), 3 * width - 1);
            ui.add(Label::new(RichText::new(line).weak()).extend());
        }
    });
}
