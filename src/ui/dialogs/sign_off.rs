//! Asks for the note with which nodes are accepted or rejected.

use egui::Context;

use super::{Answer, ask};
use crate::model::NodeNo;
use crate::say;
use crate::ui::controls;
use crate::words::Words;

pub struct SignOffDialog {
    pub nodes: Vec<NodeNo>,
    pub is_accepted: bool,
    pub note: String,
    is_new: bool,
}

impl SignOffDialog {
    pub fn new(nodes: Vec<NodeNo>, is_accepted: bool) -> Self {
        Self { nodes, is_accepted, note: String::new(), is_new: true }
    }

    /// A rejection needs its reason.
    pub fn ask(&mut self, context: &Context, words: &Words) -> Option<Answer> {
        let verb = if self.is_accepted { "accept" } else { "reject" };
        let title = say!(words, &format!("{verb}-title"), count = self.nodes.len());
        ask(context, words, &title, &words.get(verb), |ui| {
            let label = words.get(&format!("{verb}-note"));
            ui.label(&label);
            let field = ui.add(controls::text_field(&mut self.note)).accessible_name(&label);
            if self.is_new && !ui.is_sizing_pass() {
                self.is_new = false;
                field.request_focus();
            }
            controls::quiet(ui, words.get("sign-off-help"));
            self.is_accepted || !self.note.trim().is_empty()
        })
    }
}
