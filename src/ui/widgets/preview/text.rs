//! The previews that are made of text: documents, tables, e-mail, lists of entries, and bytes.

use std::ops::Range;

use egui::text::{CCursor, LayoutJob};
use egui::{Atom, AtomExt, Button, Color32, FontId, Label, RichText, ScrollArea, TextFormat, TextStyle, Ui, vec2};
use lucide_icons::Icon;

use super::paging::Scrolling;
use crate::model::search_form::find_word;
use crate::model::{Excerpt, Mail, Passage, Preview, Severity, text};
use crate::ui::theme::{self, BODY, CONTROL_HEIGHT, MARKER};
use crate::ui::widgets::controls;
use crate::words::Words;

const ROW_HEIGHT: f32 = 22.0;

/// Where the words that were looked for stand.
pub enum TextMark {
    Bytes(Range<usize>),
    Cell { row: usize, column: usize },
}

/// Makes a preview's text fit to be drawn, and finds the `sought` words in it.
pub fn prepare(preview: &mut Preview, sought: &str) -> Option<TextMark> {
    match preview {
        Preview::Text(Excerpt { content, .. }, _) | Preview::Mail(Mail { text: Excerpt { content, .. }, .. }) => {
            let shown = |c: char| if c.is_control() && !"\n\t".contains(c) { ' ' } else { c };
            *content = text::with_line_feeds(content).chars().map(shown).collect();
            find_word(content, sought).map(TextMark::Bytes)
        }
        Preview::Table(rows) if !sought.is_empty() => rows.content.iter().enumerate().find_map(|(row, cells)| {
            Some(TextMark::Cell { row, column: cells.iter().position(|cell| find_word(cell, sought).is_some())? })
        }),
        _ => None,
    }
}

fn marked_text(ui: &Ui, [before, found, after]: [&str; 3], font: FontId) -> LayoutJob {
    let (mut job, plain) = (LayoutJob::default(), TextFormat::simple(font, theme::colors(ui).text));
    job.append(before, 0.0, plain.clone());
    job.append(found, 0.0, TextFormat { background: MARKER, color: Color32::BLACK, ..plain.clone() });
    job.append(after, 0.0, plain);
    job
}

pub fn passage_line(ui: &Ui, passage: &Passage) -> LayoutJob {
    marked_text(ui, [&passage.before, &passage.found, &passage.after], FontId::proportional(theme::SMALL))
}

/// Gives the entry that was clicked, with its name.
pub fn show(
    ui: &mut Ui,
    words: &Words,
    preview: &Preview,
    mark: Option<&TextMark>,
    scrolling: &mut Scrolling,
) -> Option<(usize, String)> {
    let is_cut = match preview {
        Preview::Text(Excerpt { is_cut, .. }, _)
        | Preview::Table(Excerpt { is_cut, .. })
        | Preview::Entries(Excerpt { is_cut, .. })
        | Preview::Mail(Mail { text: Excerpt { is_cut, .. }, .. }) => *is_cut,
        Preview::Picture(_) | Preview::Part { .. } | Preview::Bytes(..) => false,
    };
    if is_cut {
        controls::quiet(ui, words.get("preview-is-cut"));
    }
    let (area, mut opened) = (ScrollArea::vertical(), None);
    let seeks_mark = !scrolling.is_waiting && std::mem::take(&mut scrolling.seeks_mark);
    let place = if let Some(TextMark::Bytes(place)) = mark { Some((place.clone(), seeks_mark)) } else { None };
    match preview {
        Preview::Text(Excerpt { content, .. }, _) if content.trim().is_empty() => {
            scrolling.note_nothing_to_scroll();
            controls::quiet(ui, words.get("preview-is-empty"));
        }
        Preview::Text(text, is_code) => scrolling
            .show(area, |area| area.show(ui, |ui| text_column(ui, |ui| body(ui, &text.content, *is_code, place)))),
        Preview::Table(rows) => {
            let cell = if let Some(TextMark::Cell { row, column }) = mark { Some((*row, *column)) } else { None };
            if seeks_mark && let Some((row, _)) = cell {
                scrolling.scroll_to(row.saturating_sub(3) as f32 * ROW_HEIGHT);
            }
            table(ui, &rows.content, cell, scrolling);
        }
        Preview::Entries(Excerpt { content, .. }) => {
            ui.spacing_mut().item_spacing.y = 0.0;
            opened = scrolling.show(area, |area| {
                area.show_rows(ui, CONTROL_HEIGHT, content.len(), |ui, rows| entries(ui, words, content, rows))
            });
        }
        Preview::Mail(mail) => {
            opened = scrolling
                .show(area, |area| area.show(ui, |ui| text_column(ui, |ui| self::mail(ui, words, mail, place))))
        }
        Preview::Bytes(bytes, obstacle) => {
            match obstacle {
                Some(obstacle) => controls::problem(ui, Severity::Warning, &words.of("obstacle", *obstacle)),
                None => _ = controls::quiet(ui, words.get("no-preview")),
            }
            scrolling.note_nothing_to_scroll();
            hex(ui, &bytes.content);
        }
        Preview::Picture(_) | Preview::Part { .. } => {}
    }
    opened
}

/// Stands in the middle of the pane, and is no wider than lines that are easy to read.
fn text_column<R>(ui: &mut Ui, content: impl FnOnce(&mut Ui) -> R) -> R {
    let width = (ui.available_width() - 2.0 * theme::GAP).min(theme::PAGE_WIDTH);
    let indented = |ui: &mut Ui| {
        ui.add_space((ui.available_width() - width) / 2.0);
        controls::column(ui, width, content)
    };
    ui.horizontal_top(indented).inner
}

/// `mark` has the bytes to mark, and whether to scroll to them.
fn body(ui: &mut Ui, text: &str, is_code: bool, mark: Option<(Range<usize>, bool)>) {
    let (place, is_sought) = mark.unwrap_or_default();
    let font = if is_code { FontId::monospace(theme::SMALL) } else { FontId::proportional(BODY) };
    let mut job = marked_text(ui, [&text[..place.start], &text[place.clone()], &text[place.end..]], font);
    job.wrap.max_width = ui.available_width();
    let galley = ui.fonts_mut(|fonts| fonts.layout_job(job));
    let corner = ui.add(Label::new(galley.clone()).selectable(true)).rect.min;
    if is_sought {
        let at = galley.pos_from_cursor(CCursor::new(text[..place.start].chars().count()));
        ui.scroll_to_rect_animation(
            at.translate(corner.to_vec2()),
            Some(egui::Align::Center),
            egui::style::ScrollAnimation::none(),
        );
    }
}

fn table(ui: &mut Ui, rows: &[Vec<String>], marked: Option<(usize, usize)>, scrolling: &mut Scrolling) {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    let letters =
        |column: usize| rows.iter().take(50).filter_map(|row| row.get(column)).map(|cell| cell.chars().count()).max();
    let widths: Vec<f32> =
        (0..columns).map(|column| 12.0 + 7.5 * letters(column).unwrap_or(0).clamp(3, 32) as f32).collect();
    ui.spacing_mut().item_spacing = vec2(4.0, 0.0);
    ui.spacing_mut().interact_size.y = ROW_HEIGHT;
    let draw = |ui: &mut Ui, shown: Range<usize>| {
        for index in shown {
            let row = ui.horizontal_top(|ui| {
                ui.set_height(ROW_HEIGHT);
                for (column, (cell, width)) in rows[index].iter().zip(&widths).enumerate() {
                    let text = text::one_line(cell);
                    let text = if index == 0 { theme::strong(text, BODY) } else { text.into() };
                    let text = if marked == Some((index, column)) {
                        text.background_color(MARKER).color(Color32::BLACK)
                    } else {
                        text
                    };
                    controls::column(ui, *width, |ui| ui.add(Label::new(text).truncate()));
                }
            });
            let rect = row.response.rect;
            ui.painter().hline(ui.clip_rect().x_range(), rect.bottom() - 1.0, (1.0, theme::colors(ui).line));
        }
    };
    scrolling.show(ScrollArea::both(), |area| area.show_rows(ui, ROW_HEIGHT, rows.len(), draw));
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

fn mail(ui: &mut Ui, words: &Words, mail: &Mail, mark: Option<(Range<usize>, bool)>) -> Option<(usize, String)> {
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
    body(ui, &mail.text.content, false, mark);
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
