//! Shows what a package has said about access to the node, and all else that closes it beside its closure period.

use egui::{Id, Label, RichText, Ui};
use lucide_icons::Icon;

use super::Form;
use crate::actions::access::{Reason, ReasonKind};
use crate::model::keys;
use crate::profile::Field;
use crate::say;
use crate::ui::commands::Command;
use crate::ui::theme::{self, BODY};
use crate::ui::widgets::controls;
use crate::words::Words;

/// More reasons than this are shown only on request, so that the fields stay in view.
const FIRST_SHOWN: usize = 3;
const MOST_SHOWN: usize = 200;
const BUTTON_WIDTH: f32 = 160.0;

/// Whether the field's values are shown by [`Form::show_access`] or at the closure period, and not as a field.
pub fn is_shown_as_access(field: &Field) -> bool {
    [keys::ACCESS_STATEMENT, keys::COMPUTED_CLOSURE].contains(&field.key.as_str())
}

impl Form {
    /// Gives whether the user has asked to settle the statements.
    pub fn show_access(&self, ui: &mut Ui, words: &Words, is_editable: bool) -> bool {
        let Some(decision) = &self.decision else { return false };
        let is_shown_elsewhere = |reason: &Reason| match reason.kind {
            ReasonKind::Period(_) | ReasonKind::Deleted => true,
            ReasonKind::Consent(_) | ReasonKind::Permission => {
                reason.node == self.node.no || !reason.until.closes(decision.day())
            }
            ReasonKind::Rejected(_) => reason.node == self.node.no,
            ReasonKind::Statement(_) => false,
        };
        if decision.reasons.iter().all(is_shown_elsewhere) {
            return false;
        }
        let mut reasons: Vec<&Reason> = decision.reasons.iter().collect();
        reasons.sort_by_key(|reason| std::cmp::Reverse(reason.until));
        controls::card(ui, |ui| {
            let colors = theme::colors(ui);
            let mark = if decision.access().is_closed() {
                (Icon::Lock, colors.warning)
            } else {
                (Icon::LockOpen, colors.accent)
            };
            let may_settle = is_editable && decision.has_something_to_settle(self.node.no);
            let mut wants_to_settle = false;
            let heading = |ui: &mut Ui| {
                ui.add_space(if may_settle { 5.0 } else { 0.0 });
                controls::marked_text(ui, mark, theme::strong(words.access(decision), BODY));
            };
            controls::row_with_end(ui, if may_settle { BUTTON_WIDTH } else { 0.0 }, heading, |ui| {
                wants_to_settle = may_settle
                    && controls::button(ui, Icon::LockKeyholeOpen, &Command::SettleAccess.label(words)).clicked();
            });
            let id = Id::unique(("all reasons", self.node.no));
            let shows_all = ui.data(|data| data.get_temp(id)).unwrap_or(false);
            let shown = if shows_all { MOST_SHOWN } else { FIRST_SHOWN };
            for reason in reasons.iter().take(shown) {
                let holder = self.ancestors.iter().find(|above| above.no == reason.node);
                let origin = holder.map(|above| say!(words, "inherited-from", title = above.title()));
                let effect: Vec<String> = [words.effect(reason, decision.day())].into_iter().chain(origin).collect();
                controls::column(ui, ui.available_width(), |ui| {
                    ui.spacing_mut().item_spacing.y = 0.0;
                    ui.add(Label::new(RichText::new(words.reason(reason))).wrap().selectable(true));
                    controls::quiet(ui, effect.join(" · "));
                });
            }
            if reasons.len() > shown {
                let more = say!(words, "more-alike", count = reasons.len() - shown);
                if ui.add_enabled(!shows_all, egui::Link::new(RichText::new(more).small())).clicked() {
                    ui.data_mut(|data| _ = data.insert_temp(id, true));
                }
            }
            wants_to_settle
        })
    }
}
