//! Asks why entries are discarded.

use egui::Context;

use super::{Answer, ask, text_row};
use crate::say;
use crate::ui::widgets::controls;
use crate::words::Words;

pub struct DiscardDialog {
    pub count: usize,
    pub reason: String,
}

impl DiscardDialog {
    pub fn ask(&mut self, context: &Context, words: &Words) -> Option<Answer> {
        ask(context, words, &say!(words, "discard-title", count = self.count), &words.get("appraisal-discard"), |ui| {
            text_row(ui, &words.get("column-reason"), &mut self.reason, true);
            controls::quiet(ui, words.get("discard-help"));
            true
        })
    }
}
