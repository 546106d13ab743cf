//! Asks for the note with which nodes are accepted or rejected.

use egui::Context;

use super::{Answer, ask, text_row};
use crate::model::NodeNo;
use crate::say;
use crate::ui::controls;
use crate::words::Words;

pub struct SignOffDialog {
    pub nodes: Vec<NodeNo>,
    pub is_accepted: bool,
    pub note: String,
}

impl SignOffDialog {
    pub fn new(nodes: Vec<NodeNo>, is_accepted: bool) -> Self {
        Self { nodes, is_accepted, note: String::new() }
    }

    /// A rejection needs its reason.
    pub fn ask(&mut self, context: &Context, words: &Words) -> Option<Answer> {
        let verb = if self.is_accepted { "accept" } else { "reject" };
        let title = say!(words, &format!("{verb}-title"), count = self.nodes.len());
        ask(context, words, &title, &words.get(verb), |ui| {
            text_row(ui, &words.get(&format!("{verb}-note")), &mut self.note, true);
            controls::quiet(ui, words.get("sign-off-help"));
            self.is_accepted || !self.note.trim().is_empty()
        })
    }
}
