//! The parts of the Check view that a project and a package share: sample, sign-off and comparison.

use egui::{DragValue, Id, Ui};
use lucide_icons::Icon;

use super::{CheckView, heading, verdict};
use crate::actions::find::filter::Filter;
use crate::actions::review::compare::{FileStatus, FilesByStatus};
use crate::model::{Kind, Severity};
use crate::say;
use crate::ui::commands::CommandInput;
use crate::ui::editor::intents::Intent;
use crate::ui::theme;
use crate::ui::views::ViewContext;
use crate::ui::views::findings::link_row;
use crate::ui::widgets::controls;
use crate::words::Words;

const MOST_LISTED: usize = 300;

/// Which part the open project or package has in a comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Delivery,
    IngestResult,
}

pub struct Compared {
    pub own: Side,
    /// The name of the other side.
    pub other: String,
    pub statuses: FilesByStatus,
}

impl CheckView {
    pub fn inspection_cards(
        &mut self,
        editor: &mut ViewContext<'_>,
        ui: &mut Ui,
        commands: &mut CommandInput<'_>,
        intents: &mut Vec<Intent>,
    ) {
        let words = commands.words;
        heading(ui, words.get(if editor.open.review.is_some() { "sample" } else { "sign-off" }));
        controls::card(ui, |ui| sample_card(editor, ui, words, intents));
        heading(ui, words.get("comparison"));
        controls::card(ui, |ui| {
            controls::quiet(ui, format!("{} {}", words.get("comparison-help"), words.get("compared-as-stored")));
            ui.horizontal_wrapped(|ui| {
                for (own, id) in
                    [(Side::IngestResult, "compare-with-delivery"), (Side::Delivery, "compare-with-result")]
                {
                    if controls::button(ui, Icon::GitCompare, &words.get(id)).clicked() {
                        intents.push(Intent::PickComparison(own));
                    }
                }
            });
            if let Some(compared) = &self.comparison {
                show_statuses(ui, words, compared, intents);
            }
        });
    }
}

fn sample_card(editor: &ViewContext<'_>, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) {
    controls::quiet(ui, words.get(if editor.open.review.is_some() { "sample-help-package" } else { "sample-help" }));
    let id = Id::unique("sample size");
    let mut size: usize = ui.data(|data| data.get_temp(id)).unwrap_or(10);
    ui.horizontal_wrapped(|ui| {
        let label = ui.label(words.get("sample-size"));
        ui.add(DragValue::new(&mut size).range(1..=10_000)).labelled_by(label.id);
        for kind in [Kind::File, Kind::Object] {
            if controls::button(ui, Icon::Dices, &words.of("draw", kind)).clicked() {
                let seed = editor.open.project.surroundings().new_id();
                intents.push(Intent::Filter { name: words.get("sample"), filter: Filter::Sample { kind, size, seed } });
            }
        }
    });
    ui.data_mut(|data| _ = data.insert_temp(id, size));
    let Some(survey) = editor.jobs.findings.survey().filter(|survey| !survey.sign_offs.is_empty()) else { return };
    ui.horizontal_wrapped(|ui| {
        ui.label(words.sign_off_counts(survey.sign_offs.values().map(AsRef::as_ref)));
        for (is_accepted, id) in [(true, "show-accepted"), (false, "show-rejected")] {
            if survey.sign_offs.values().any(|sign_off| sign_off.is_accepted == is_accepted)
                && ui.link(words.get(id)).clicked()
            {
                intents.push(Intent::Filter { name: words.get("sign-off"), filter: Filter::SignedOff { is_accepted } });
            }
        }
    });
}

fn show_statuses(ui: &mut Ui, words: &Words, Compared { own, other, statuses }: &Compared, intents: &mut Vec<Intent>) {
    let is_loss = |status: &FileStatus| [FileStatus::Missing, FileStatus::Changed].contains(status);
    verdict(
        ui,
        statuses.keys().filter(|status| is_loss(status)).count() as u64,
        format!("{other}: {}", words.statuses(statuses)),
    );
    for (status, pairs) in statuses {
        let id = Id::unique(("fate", <&str>::from(*status)));
        let mut is_open = ui.data(|data| data.get_temp(id)).unwrap_or(is_loss(status));
        let mark = is_loss(status).then(|| theme::severity_mark(ui, Severity::Error));
        is_open ^= controls::disclosure(
            ui,
            is_open,
            &words.of("fate", *status),
            mark,
            &say!(words, "files", count = pairs.len()),
        )
        .clicked();
        ui.data_mut(|data| _ = data.insert_temp(id, is_open));
        ui.scope(|ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for pair in pairs.iter().take(if is_open { MOST_LISTED } else { 0 }) {
                let item = if *own == Side::Delivery { &pair.delivered } else { &pair.ingested };
                let node = item.as_ref().and_then(|item| item.node);
                if ui
                    .add_enabled_ui(node.is_some(), |ui| link_row(ui, Kind::File, &words.pair(*status, pair), ""))
                    .inner
                    .clicked()
                {
                    intents.extend(node.map(Intent::GoTo));
                }
            }
            if let Some(more @ 1..) = pairs.len().checked_sub(MOST_LISTED)
                && is_open
            {
                controls::quiet(ui, say!(words, "more-alike", count = more));
            }
        });
    }
}
