//! The control for one value, chosen by the field's type.

use chrono::DateTime;
use egui::{Id, Response, RichText, Stroke, StrokeKind, TextEdit, Ui};

use crate::model::{Node, Period, Severity, keys, text};
use crate::profile::{Field, Link, Schema, ValueType};
use crate::say;
use crate::ui::theme::{self, RADIUS};
use crate::ui::widgets::controls::{self, FIELD_MARGIN, Offer, Suggested};
use crate::words::Words;

pub struct FieldInput<'a> {
    pub id: Id,
    /// The accessible name.
    pub name: &'a str,
    /// What holds while the control is empty.
    pub fallback: &'a str,
    pub link_title: Option<&'a str>,
    pub link_targets: &'a dyn Fn(Link, &str) -> Vec<Offer>,
    /// The values that other nodes have in the field.
    pub used: &'a dyn Fn() -> Vec<String>,
    /// Whether Enter is for moving on, so that a new line takes Shift.
    pub is_cell: bool,
    /// The severity of the worst problem with the value.
    pub severity: Option<Severity>,
}

/// A value as people would say it: a choice by its label, a time in the local zone.
pub fn readable(words: &Words, field: &Field, value: &str) -> String {
    match (field.value_type, field.read(value)) {
        (ValueType::Choice, _) => field.choice(value).map_or(value, |choice| words.pick(&choice.label)).to_owned(),
        (ValueType::Flag, Ok(flag)) => words.get(&format!("flag-{flag}")),
        (ValueType::Integer, Ok(number)) => {
            number.parse::<u32>().map_or(number, |count| say!(words, "number", count = count))
        }
        (ValueType::Datetime, Ok(time)) => DateTime::parse_from_rfc3339(&time).map_or(time, |time| words.time(time)),
        _ => value.to_owned(),
    }
}

/// A node's title, or an event's type and time, in one line.
pub fn caption(words: &Words, schema: &Schema, node: &Node) -> String {
    let part = |key| Some(readable(words, Field::find(schema.fields_of(node), key)?, node.fields.text(key)?));
    let caption =
        [keys::TITLE, keys::EVENT_TYPE, keys::EVENT_TIME].into_iter().filter_map(part).collect::<Vec<_>>().join(" · ");
    if caption.trim().is_empty() { words.get("untitled") } else { text::one_line(&caption) }
}

/// Gives whether `value` changed.
pub fn text_input(
    ui: &mut Ui,
    words: &Words,
    field: &Field,
    value: &mut String,
    input: &FieldInput<'_>,
) -> (Response, bool) {
    // An example must not look like a value that holds.
    let hint = match &field.example {
        _ if !input.fallback.is_empty() => RichText::new(input.fallback),
        Some(example) => {
            RichText::new(say!(words, "for-example", example = readable_example(words, field, example))).italics()
        }
        None => RichText::new(""),
    };
    let before = value.clone();
    let response = match field.value_type {
        ValueType::Choice | ValueType::Flag | ValueType::Link => offered(ui, words, field, value, input, hint),
        ValueType::Memo | ValueType::Xml => controls::complete(ui, input.id, value, input.used, |ui, value| {
            let is_title = field.key == keys::TITLE || input.is_cell;
            let edit = TextEdit::multiline(value)
                .id(input.id)
                .hint_text(hint)
                .margin(FIELD_MARGIN)
                .desired_width(f32::INFINITY);
            let edit = if field.value_type == ValueType::Xml { edit.font(egui::TextStyle::Monospace) } else { edit };
            // In a title, Enter is too easily pressed out of habit.
            let line_break = egui::KeyboardShortcut::new(
                if is_title { egui::Modifiers::SHIFT } else { egui::Modifiers::NONE },
                egui::Key::Enter,
            );
            ui.add(edit.desired_rows(if is_title { 1 } else { 2 }).return_key(line_break))
        }),
        _ => controls::complete(ui, input.id, value, input.used, |ui, value| {
            ui.add(controls::text_field(value).id(input.id).hint_text(hint))
        }),
    }
    .accessible_name(input.name);
    ui.ctx().accesskit_node_builder(response.id, |node| {
        if field.required {
            node.set_required();
        }
        if let Some(help) = &field.help {
            node.set_description(words.pick(help));
        }
    });
    if let Some(severity) = input.severity
        && !response.has_focus()
    {
        ui.painter().rect_stroke(
            response.rect,
            RADIUS,
            Stroke::new(1.0, theme::severity_mark(ui, severity).1),
            StrokeKind::Inside,
        );
    }
    if matches!(field.value_type, ValueType::Date | ValueType::Datetime | ValueType::Integer)
        && let Ok(read) = field.read(value)
        && read != value.trim()
    {
        controls::quiet(ui, say!(words, "read-as", value = read));
    }
    if field.value_type == ValueType::Period
        && let Ok(period) = Period::read(value)
        && !value.trim().is_empty()
    {
        controls::quiet(ui, say!(words, "read-as", value = words.period(&period)));
    }
    (response, *value != before)
}

fn readable_example(words: &Words, field: &Field, example: &str) -> String {
    if field.value_type == ValueType::Choice { readable(words, field, example) } else { example.to_owned() }
}

/// What is typed into a choice is stored as it is, and judged at the field. A link is only searched for.
fn offered(
    ui: &mut Ui,
    words: &Words,
    field: &Field,
    value: &mut String,
    input: &FieldInput<'_>,
    hint: RichText,
) -> Response {
    let offers = |search: &str| {
        if let Some(link) = field.link {
            return (input.link_targets)(link, search);
        }
        let values = match field.value_type {
            ValueType::Flag => vec!["true", "false"],
            _ => field.choices.iter().map(|choice| choice.value.as_str()).collect(),
        };
        let search = text::folded(search);
        let all =
            values.into_iter().map(|value| Offer { value: value.to_owned(), label: readable(words, field, value) });
        // The very word comes first, then what begins with it, the shorter first: `ger` is German.
        let rank = |name: &String| {
            let name = text::folded(name);
            [name == search, name.starts_with(&search), name.contains(&search)].iter().position(|fits| *fits)
        };
        let mut ranked: Vec<_> = all
            .filter_map(|offer| Some(([&offer.label, &offer.value].into_iter().filter_map(rank).min()?, offer)))
            .collect();
        ranked.sort_by_key(|(rank, offer)| (*rank, if search.is_empty() { 0 } else { offer.label.len() }));
        ranked.into_iter().map(|(_, offer)| offer).collect()
    };
    let shown = input.link_title.map_or_else(|| readable(words, field, value), text::one_line);
    let (response, outcome) = controls::suggest(ui, input.id, &shown, hint, offers);
    match outcome {
        Some(Suggested::Typed(typed)) if field.link.is_some() && !typed.is_empty() => {}
        Some(Suggested::Typed(new) | Suggested::Picked(new)) => *value = new,
        None => {}
    }
    response
}
