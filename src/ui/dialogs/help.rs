//! The small dialogs: the shortcuts and the About box.

use egui::{Context, Grid, RichText};
use strum::VariantArray;

use super::inform;
use crate::model::SOFTWARE;
use crate::ui::commands::Command;
use crate::ui::theme::{self, BODY, GAP};
use crate::words::Words;

const TREE_KEYS: [&str; 5] = ["walk", "open", "extend", "pick", "form"];

/// Gives `true` when it is closed, as does [`about`].
pub fn shortcuts(context: &Context, words: &Words) -> bool {
    inform(context, words, &Command::Shortcuts.label(words), |ui| {
        let in_tree =
            TREE_KEYS.map(|name| (words.get(&format!("tree-does-{name}")), words.get(&format!("tree-keys-{name}"))));
        let commands =
            Command::VARIANTS.iter().filter_map(|command| Some((command.label(words), command.shortcut_text(words)?)));
        Grid::new("shortcuts").min_row_height(20.0).spacing([3.0 * GAP, 4.0]).show(ui, |ui| {
            for (what, keys) in in_tree.into_iter().chain(commands) {
                ui.label(what.trim_end_matches('…'));
                ui.label(theme::strong(keys, BODY));
                ui.end_row();
            }
        });
    })
}

pub fn about(context: &Context, words: &Words) -> bool {
    inform(context, words, SOFTWARE, |ui| {
        ui.label(words.get("start-claim"));
        ui.label(words.get("start-promise"));
        ui.label(RichText::new(words.get("about-credits")).weak());
    })
}
