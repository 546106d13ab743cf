//! Shows the statements on access in a selection, and asks what they mean. No answer is preset.

use egui::{Context, Label, ScrollArea, Ui};

use super::planned::BackgroundPreview;
use super::{Answer, ask, field_row, text_row};
use crate::actions::Project;
use crate::actions::access::{Settlement, Unsettled, settle};
use crate::model::{Error, NodeNo, Severity};
use crate::profile::Until;
use crate::say;
use crate::ui::commands::Command;
use crate::ui::theme;
use crate::ui::widgets::controls;
use crate::words::Words;

const LIST_HEIGHT: f32 = 150.0;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Settled {
    Open,
    ClosedUntil,
    ClosedWithoutEnd,
}

pub struct SettleDialog {
    nodes: Vec<NodeNo>,
    settled: Option<Settled>,
    end: String,
    reason: String,
    forecast: BackgroundPreview<Vec<NodeNo>, Unsettled>,
}

impl SettleDialog {
    pub fn new(nodes: Vec<NodeNo>) -> Self {
        Self { nodes, settled: None, end: String::new(), reason: String::new(), forecast: BackgroundPreview::new() }
    }

    pub fn has_work(&self) -> bool {
        self.forecast.has_work()
    }

    /// `None` while something is missing.
    pub fn settlement(&self) -> Option<Settlement> {
        let (until, reason) = (self.until()?, self.reason.trim().to_owned());
        (!reason.is_empty()).then(|| Settlement { nodes: self.nodes.clone(), until, reason })
    }

    fn until(&self) -> Option<Until> {
        match self.settled? {
            Settled::Open => Some(Until::Open),
            Settled::ClosedUntil => Until::read_if_clear(&self.end).filter(|until| matches!(until, Until::Day(_))),
            Settled::ClosedWithoutEnd => Some(Until::Unknown),
        }
    }

    pub fn ask(&mut self, context: &Context, words: &Words, project: &Project) -> Option<Answer> {
        self.forecast.advance(context, project, &self.nodes, |project, nodes, progress| {
            settle::unsettled(project, nodes, progress)
        });
        ask(context, words, &Command::SettleAccess.title(words), &words.get("settle"), |ui| {
            let Some(unsettled) = self.forecast.show_state(ui, words) else { return false };
            if unsettled.entries == 0 {
                ui.add(Label::new(words.tell(&Error::NothingToSettle)).wrap());
                return false;
            }
            show_statements(ui, words, unsettled);
            field_row(ui, &words.get("settle-decision"), |ui| {
                ui.spacing_mut().interact_size.y = 24.0;
                let answers = [
                    (Settled::Open, "settle-open"),
                    (Settled::ClosedUntil, "settle-until"),
                    (Settled::ClosedWithoutEnd, "settle-closed"),
                ];
                for (settled, id) in answers {
                    ui.radio_value(&mut self.settled, Some(settled), words.get(id));
                }
            });
            if self.settled == Some(Settled::ClosedUntil) {
                text_row(ui, &words.get("settle-end"), &mut self.end, true);
                match self.until() {
                    Some(until) => {
                        _ = controls::quiet(ui, words.until(until, project.surroundings().now().date_naive()))
                    }
                    None if self.end.trim().is_empty() => {}
                    None => controls::problem(ui, Severity::Error, &words.tell(&Error::NotAClosure)),
                }
            }
            text_row(ui, &words.get("settle-reason"), &mut self.reason, self.settled.is_some());
            controls::quiet(ui, words.get("settle-help"));
            self.until().is_some() && !self.reason.trim().is_empty()
        })
    }
}

fn show_statements(ui: &mut Ui, words: &Words, unsettled: &Unsettled) {
    controls::card(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 4.0;
        ui.label(theme::strong(say!(words, "settle-entries", count = unsettled.entries), theme::BODY));
        let area = ScrollArea::vertical().id_salt("statements").auto_shrink([false, true]);
        area.max_height(LIST_HEIGHT).min_scrolled_height(LIST_HEIGHT).show(ui, |ui| {
            for (statement, count) in &unsettled.statements {
                let count = say!(words, "number", count = count);
                ui.add(Label::new(format!("{count} × {}", words.statement(statement))).wrap());
            }
            if unsettled.unnamed > 0 {
                controls::quiet(ui, say!(words, "more-alike", count = unsettled.unnamed));
            }
        });
        if unsettled.closed_otherwise > 0 {
            controls::problem(
                ui,
                Severity::Note,
                &say!(words, "settle-closed-otherwise", count = unsettled.closed_otherwise),
            );
        }
    });
}
