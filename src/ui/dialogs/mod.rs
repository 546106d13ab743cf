//! The dialogs. Each holds what has been entered, and says when it has an answer.

mod add;
mod discard;
mod folder_matches;
mod format;
mod help;
mod new_project;
mod palette;
mod planned;
pub mod profiles;
pub mod reading_room;
mod recipe;
mod settings;
pub mod settle;
mod sheet;
mod sign_off;
mod source;
mod template;

use egui::Ui;
use lucide_icons::Icon;

pub use add::AddDialog;
pub use discard::DiscardDialog;
pub use format::FormatDialog;
pub use help::{about, shortcuts};
pub use new_project::NewProject;
pub use palette::Palette;
pub use profiles::ProfileChoice;
pub use reading_room::RoomDialog;
pub use recipe::RecipeDialog;
pub use settings::SettingsDialog;
pub use settle::SettleDialog;
pub use sheet::SheetDialog;
pub use sign_off::{AcknowledgeDialog, SignOffDialog};
pub use source::SourceDialog;
pub use template::TemplateDialog;

use super::widgets::controls::{self, TileMark};
use crate::model::Progress;
use crate::words::Words;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Answer {
    Confirmed,
    Cancelled,
}

/// A dialog with Cancel and one other button. Enter presses that unless another button has the
/// focus. `body` says whether it can be pressed.
fn ask(
    context: &egui::Context,
    words: &Words,
    title: &str,
    confirm: &str,
    body: impl FnOnce(&mut Ui) -> bool,
) -> Option<Answer> {
    ask_in(context, controls::DIALOG_WIDTH, words, title, confirm, body)
}

/// Room for a list of changes.
const WIDE: f32 = 860.0;

fn field_row<R>(ui: &mut Ui, label: &str, content: impl FnOnce(&mut Ui) -> R) {
    controls::labelled(ui, |ui| _ = controls::field_label(ui, label), content);
}

/// With `takes_focus` it has the focus whenever nothing else has.
fn text_row(ui: &mut Ui, label: &str, text: &mut String, takes_focus: bool) {
    let id = egui::Id::unique(("dialog", label));
    if takes_focus && ui.memory(|memory| memory.focused().is_none()) {
        controls::focus_and_select(ui.ctx(), id, text);
    }
    field_row(ui, label, |ui| ui.add(controls::text_field(text).id(id)).accessible_name(label));
}

fn ask_in(
    context: &egui::Context,
    width: f32,
    words: &Words,
    title: &str,
    confirm: &str,
    body: impl FnOnce(&mut Ui) -> bool,
) -> Option<Answer> {
    let (mut is_ready, mut answer) = (false, None);
    let is_on_button = context.memory(|memory| memory.focused().is_some()) && !context.text_edit_focused();
    let buttons = |ui: &mut Ui, is_ready: &mut bool| {
        let is_top = ui.memory(|memory| memory.top_modal_layer()) == Some(ui.layer_id());
        let is_entered = *is_ready && is_top && !is_on_button && ui.input(|input| input.key_pressed(egui::Key::Enter));
        if controls::primary(ui, *is_ready, confirm).clicked() || is_entered {
            answer = Some(Answer::Confirmed);
        }
        if ui.button(words.get("cancel")).clicked() {
            answer = Some(Answer::Cancelled);
        }
    };
    let is_escaped =
        controls::dialog_of_width(context, width, title, &mut is_ready, |ui, is_ready| *is_ready = body(ui), buttons);
    answer.or(is_escaped.then_some(Answer::Cancelled))
}

/// A dialog that is only closed. Gives `true` when it is.
fn inform(context: &egui::Context, words: &Words, title: &str, body: impl FnOnce(&mut Ui)) -> bool {
    let mut is_closed = false;
    let close =
        |ui: &mut Ui, is_closed: &mut bool| *is_closed = controls::primary(ui, true, &words.get("close")).clicked();
    controls::dialog(context, title, &mut is_closed, |ui, _| body(ui), close) || is_closed
}

#[derive(Clone, Copy, PartialEq)]
pub enum ChoiceAnswer {
    Waiting,
    Cancelled,
    /// The index of the option.
    Chosen(usize),
}

/// Offers a few options, each with an icon and the ID of its text.
pub fn choose(context: &egui::Context, words: &Words, title: &str, options: &[(Icon, &str)]) -> ChoiceAnswer {
    let mut answer = ChoiceAnswer::Waiting;
    let body = |ui: &mut Ui, answer: &mut ChoiceAnswer| {
        for (index, (icon, id)) in options.iter().enumerate() {
            if controls::option(ui, TileMark::Icon(*icon), &words.get(id), &[&words.get(&format!("{id}-help"))])
                .clicked()
            {
                *answer = ChoiceAnswer::Chosen(index);
            }
        }
    };
    let cancel = |ui: &mut Ui, answer: &mut ChoiceAnswer| {
        if ui.button(words.get("cancel")).clicked() {
            *answer = ChoiceAnswer::Cancelled;
        }
    };
    if controls::dialog(context, title, &mut answer, body, cancel) { ChoiceAnswer::Cancelled } else { answer }
}

/// Shows how far work has come, and lets it be cancelled. `title` is the ID of a text.
pub fn progress(context: &egui::Context, words: &Words, title: &str, progress: &Progress) {
    let (status, mut is_cancelled) = (progress.status(), false);
    let body = |ui: &mut Ui, _: &mut bool| {
        controls::progress_bar(ui, words, &status, ui.available_width());
        ui.label(words.status(&status));
    };
    let cancel = |ui: &mut Ui, is_cancelled: &mut bool| {
        *is_cancelled = ui.add_enabled(!progress.is_cancelled(), egui::Button::new(words.get("cancel"))).clicked();
    };
    if controls::dialog(context, &words.get(title), &mut is_cancelled, body, cancel) || is_cancelled {
        progress.cancel();
    }
}
