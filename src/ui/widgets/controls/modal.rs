//! The frame of every dialog.

use egui::{Align, Frame, Id, Layout, Modal, ScrollArea, Ui, vec2};

use super::follow_focus;
use crate::ui::theme::{self, CONTROL_HEIGHT, GAP, RADIUS};

pub const DIALOG_WIDTH: f32 = 580.0;

/// The height of a dialog's body, beyond which it scrolls.
pub fn dialog_room(context: &egui::Context) -> f32 {
    (context.content_rect().height() - 150.0).max(80.0)
}

/// A dialog whose `body` scrolls and whose `buttons`, given from right to left, stay in view.
/// Gives `true` when Escape asks to close it.
pub fn dialog<S>(
    context: &egui::Context,
    title: &str,
    state: &mut S,
    body: impl FnOnce(&mut Ui, &mut S),
    buttons: impl FnOnce(&mut Ui, &mut S),
) -> bool {
    dialog_of_width(context, DIALOG_WIDTH, title, state, body, buttons)
}

pub fn dialog_of_width<S>(
    context: &egui::Context,
    width: f32,
    title: &str,
    state: &mut S,
    body: impl FnOnce(&mut Ui, &mut S),
    buttons: impl FnOnce(&mut Ui, &mut S),
) -> bool {
    let room = context.content_rect().size();
    let frame = Frame::popup(&context.global_style()).inner_margin(20).corner_radius(2 * RADIUS);
    let modal = Modal::new(Id::unique(title)).frame(frame).show(context, |ui| {
        ui.set_width((room.x - 72.0).min(width));
        ui.label(theme::strong(title, 18.0));
        ui.add_space(GAP / 2.0);
        let height = dialog_room(context);
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink([false, true]).show(
            ui,
            |ui| {
                body(ui, state);
                follow_focus(ui);
            },
        );
        ui.add_space(GAP);
        ui.allocate_ui_with_layout(
            vec2(ui.available_width(), CONTROL_HEIGHT),
            Layout::right_to_left(Align::Center),
            |ui| buttons(ui, state),
        );
    });
    // A dialog is centred by the size that it had in the frame before.
    if (modal.response.rect.center() - context.content_rect().center()).length() > 2.0
        && modal.response.rect.height() < room.y
    {
        context.request_repaint();
    }
    modal.is_top_modal
        && !modal.any_popup_open
        && context.input_mut(|input| input.consume_key(egui::Modifiers::NONE, egui::Key::Escape))
}
