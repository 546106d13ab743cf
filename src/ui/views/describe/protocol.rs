//! A node's events as a timeline, the newest at the top.

use chrono::DateTime;
use egui::{Label, RichText, Ui, pos2};

use crate::actions::project::events::outcome_severity;
use crate::model::{Node, keys};
use crate::profile::Field;
use crate::say;
use crate::ui::editor::intents::Intent;
use crate::ui::theme::{self, BODY, GAP};
use crate::ui::views::ViewContext;
use crate::ui::widgets::controls;
use crate::ui::widgets::form::summary;
use crate::words::Words;

const MOST_LISTED: usize = 200;
const LONGEST_DETAIL: usize = 600;
const INDENT: f32 = 16.0;

pub fn protocol(editor: &ViewContext<'_>, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) {
    let (events, colors) = (&editor.navigation.form.events, theme::colors(ui));
    if events.is_empty() {
        controls::quiet(ui, words.get("no-events"));
    }
    for (index, (event, agents)) in events.iter().enumerate().rev().take(MOST_LISTED) {
        let rect = ui.horizontal_top(|ui| {
            ui.add_space(INDENT);
            controls::column(ui, ui.available_width(), |ui| show_event(editor, ui, words, event, agents, intents));
        });
        let (rect, color) = (
            rect.response.rect,
            outcome_severity(&event.fields).map_or(colors.accent, |severity| theme::severity_mark(ui, severity).1),
        );
        let dot = pos2(rect.left() + 5.0, rect.top() + 9.0);
        if index > 0 {
            ui.painter().vline(dot.x, dot.y..=rect.bottom() + GAP + 9.0, (1.5, colors.line));
        }
        ui.painter().circle_filled(dot, 4.0, color);
    }
    if let Some(more @ 1..) = events.len().checked_sub(MOST_LISTED) {
        controls::quiet(ui, say!(words, "more-alike", count = more));
    }
}

fn show_event(
    editor: &ViewContext<'_>,
    ui: &mut Ui,
    words: &Words,
    event: &Node,
    agents: &str,
    intents: &mut Vec<Intent>,
) {
    let text = |key| event.fields.text(key).unwrap_or_default();
    let fields = editor.open.project.schema().fields_of(event);
    let shown = |key| {
        Field::find(fields, key)
            .map(|field| summary(words, &editor.navigation.form, field, event.fields.get(key)))
            .unwrap_or_default()
    };
    ui.spacing_mut().item_spacing.y = 2.0;
    ui.label(theme::strong(shown(keys::EVENT_TYPE), BODY));
    if event.fields.is_filled(keys::ENTERED) && editor.open.is_editable() && ui.link(words.get("edit-event")).clicked()
    {
        intents.push(Intent::GoTo(event.no));
    }
    let time = DateTime::parse_from_str(text(keys::EVENT_TIME), "%+")
        .map_or_else(|_| text(keys::EVENT_TIME).to_owned(), |time| words.time(time));
    controls::quiet(
        ui,
        [time.as_str(), agents].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" · "),
    );
    let outcome = shown(keys::OUTCOME);
    let plain_outcome = match outcome_severity(&event.fields) {
        Some(severity) => {
            controls::problem(ui, severity, &outcome);
            ""
        }
        None if text(keys::OUTCOME).eq_ignore_ascii_case("success") => "",
        None => &outcome,
    };
    let detail = if event.fields.is_filled(keys::SIGN_OFF) { "" } else { text(keys::EVENT_DETAIL) };
    let details =
        [plain_outcome, detail, text(keys::OUTCOME_NOTE), &shown(keys::LEFT_OUT), &shown(keys::OTHER_METADATA)]
            .map(str::to_owned);
    for detail in details.into_iter().filter(|detail| !detail.is_empty()) {
        ui.add(Label::new(RichText::new(crate::model::text::shortened(&detail, LONGEST_DETAIL)).small()).wrap());
    }
    ui.add_space(2.0);
}
