//! Asks for the note with which nodes are accepted or rejected, or findings are acknowledged.

use egui::Context;

use super::{Answer, ask, text_row};
use crate::model::{NodeNo, Severity, text};
use crate::say;
use crate::ui::widgets::controls;
use crate::words::Words;

pub struct SignOffDialog {
    pub nodes: Vec<NodeNo>,
    /// The name of the only one.
    pub name: Option<String>,
    pub is_accepted: bool,
    /// How many errors the nodes have.
    pub errors: u32,
    pub is_in_review: bool,
    pub note: String,
}

pub struct AcknowledgeDialog {
    /// The name of a flaw, or `None` for all.
    pub kind: Option<&'static str>,
    pub note: String,
}

impl AcknowledgeDialog {
    pub fn ask(&mut self, context: &Context, words: &Words) -> Option<Answer> {
        let title = self.kind.map_or_else(|| words.get("remembered-findings"), |kind| words.of("heading", kind));
        ask(context, words, &title, &words.get("acknowledge"), |ui| {
            text_row(ui, &words.get("accept-note"), &mut self.note, true);
            controls::quiet(ui, words.get("acknowledge-help"));
            true
        })
    }
}

impl SignOffDialog {
    /// A rejection needs its reason.
    pub fn ask(&mut self, context: &Context, words: &Words) -> Option<Answer> {
        let verb = if self.is_accepted { "accept" } else { "reject" };
        let title = match &self.name {
            Some(name) => say!(words, &format!("{verb}-named"), name = text::shortened(name, 60)),
            None => say!(words, &format!("{verb}-title"), count = self.nodes.len()),
        };
        ask(context, words, &title, &words.get(verb), |ui| {
            text_row(ui, &words.get(&format!("{verb}-note")), &mut self.note, true);
            if self.is_accepted && self.errors > 0 {
                controls::problem(ui, Severity::Warning, &say!(words, "accepting-errors", count = self.errors));
            }
            controls::quiet(ui, words.get(if self.is_in_review { "sign-off-help-review" } else { "sign-off-help" }));
            self.is_accepted || !self.note.trim().is_empty()
        })
    }
}
