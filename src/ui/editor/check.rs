//! The Check view. It says what has been checked and what has not.

use egui::{RichText, Ui};
use lucide_icons::Icon;

use super::findings::FindingList;
use super::{Editor, Intent};
use crate::model::Severity;
use crate::say;
use crate::ui::controls;
use crate::ui::theme::{self, GAP, LARGE};
use crate::words::Words;

impl Editor {
    pub(super) fn check_view(&self, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) {
        let is_reading = self.reading.is_active();
        let verdict = |ui: &mut Ui, errors: u64, text: String| {
            let mark = if errors > 0 {
                theme::severity_mark(ui, Severity::Error)
            } else {
                (Icon::CircleCheck, theme::colors(ui).accent)
            };
            controls::marked_text(ui, mark, RichText::new(text));
        };
        ui.heading(words.get("check-title"));
        ui.label(theme::strong(words.get("check-content"), LARGE));
        controls::card(ui, |ui| {
            match &self.verified {
                Some((survey, at)) => {
                    let errors = survey.count(Severity::Error);
                    verdict(ui, errors, say!(words, "verified", errors = errors, at = words.time(*at)));
                }
                None => controls::marked_text(
                    ui,
                    theme::severity_mark(ui, Severity::Note),
                    RichText::new(words.get("not-verified")),
                ),
            }
            if controls::primary(ui, !is_reading, &words.get("verify"))
                .on_disabled_hover_text(words.get("still-reading"))
                .clicked()
            {
                intents.push(Intent::Verify);
            }
        });
        let mut list = FindingList { words, schema: self.project.schema(), format: None, is_reading, intents };
        if let Some((survey, _)) = &self.verified {
            list.show(ui, &survey.groups);
        }
        ui.add_space(GAP);
        ui.label(theme::strong(words.get("check-description"), LARGE));
        match self.survey.survey() {
            Some(survey) => {
                let (errors, warnings) = (survey.errors(is_reading), survey.count(Severity::Warning));
                verdict(ui, errors, say!(words, "check-summary", errors = errors, warnings = warnings));
                list.show(ui, &survey.groups);
            }
            None => _ = ui.label(words.get("still-checking")),
        }
    }
}
