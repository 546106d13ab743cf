//! The small dialogs: the shortcuts, the About box and the user's name.

use egui::{Context, Grid, RichText, Ui};
use strum::VariantArray;

use super::{Answer, ask};
use crate::model::SOFTWARE;
use crate::settings::login_name;
use crate::ui::commands::Command;
use crate::ui::controls;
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

pub fn user_name(context: &Context, words: &Words, name: &mut String) -> Option<Answer> {
    ask(context, words, &words.get("user-name"), &words.get("apply"), |ui| {
        let field = ui.add(controls::text_field(name).hint_text(login_name())).accessible_name(words.get("user-name"));
        if ui.memory(|memory| memory.focused().is_none()) {
            field.request_focus();
        }
        controls::quiet(ui, words.get("user-name-help"));
        true
    })
}

fn inform(context: &Context, words: &Words, title: &str, body: impl FnOnce(&mut Ui)) -> bool {
    let mut is_closed = false;
    let close =
        |ui: &mut Ui, is_closed: &mut bool| *is_closed = controls::primary(ui, true, &words.get("close")).clicked();
    controls::dialog(context, title, &mut is_closed, |ui, _| body(ui), close) || is_closed
}
