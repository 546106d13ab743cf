//! Framed areas that are clicked or chosen as a whole.

use egui::accesskit::Role;
use egui::{Color32, Frame, Label, Margin, Response, Sense, Stroke, Ui, UiBuilder, WidgetInfo};
use lucide_icons::Icon;

use super::{column, mark, quiet};
use crate::ui::theme::{self, BODY, LARGE, RADIUS, colors};

/// An area that acts as one button, whatever is drawn in it.
pub fn tile(ui: &mut Ui, name: &str, chosen: Option<bool>, content: impl FnOnce(&mut Ui)) -> Response {
    let response = ui
        .scope_builder(UiBuilder::new().sense(Sense::click()), |ui| {
            let (colors, response) = (colors(ui), ui.response());
            let is_marked = chosen == Some(true) || response.has_focus();
            let fill = match chosen {
                Some(true) => colors.selected,
                _ if response.hovered() => colors.hover,
                _ => colors.surface,
            };
            tile_frame(fill, if is_marked { colors.accent } else { colors.line })
                .show(ui, |ui| column(ui, ui.available_width(), content));
        })
        .response;
    response.widget_info(|| match chosen {
        Some(chosen) => WidgetInfo::selected(Role::RadioButton, true, chosen, name),
        None => WidgetInfo::labeled(Role::Button, true, name),
    });
    response
}

/// The same look, for what cannot be clicked.
pub fn plain_tile(ui: &mut Ui, content: impl FnOnce(&mut Ui)) {
    tile_frame(colors(ui).surface, colors(ui).line).show(ui, |ui| column(ui, ui.available_width(), content));
}

fn tile_frame(fill: Color32, line: Color32) -> Frame {
    Frame::new()
        .fill(fill)
        .stroke(Stroke::new(1.0, line))
        .corner_radius(RADIUS + 2)
        .inner_margin(Margin::symmetric(12, 9))
}

/// What stands before a tile's title.
#[derive(Clone, Copy)]
pub enum TileMark {
    /// The tile is a button.
    Icon(Icon),
    /// The tile is one of several options, like a radio button.
    Choice { is_chosen: bool },
}

/// A tile with a mark, a title and lines of explanation.
pub fn option(ui: &mut Ui, tile_mark: TileMark, title: &str, lines: &[&str]) -> Response {
    let (icon, chosen) = match tile_mark {
        TileMark::Icon(icon) => (icon, None),
        TileMark::Choice { is_chosen: true } => (Icon::CircleCheck, Some(true)),
        TileMark::Choice { is_chosen: false } => (Icon::Circle, Some(false)),
    };
    tile(ui, title, chosen, |ui| {
        ui.horizontal_top(|ui| {
            mark(ui, icon, LARGE, colors(ui).accent);
            column(ui, ui.available_width(), |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                ui.add(Label::new(theme::strong(title, BODY)).truncate());
                lines.iter().for_each(|line| _ = quiet(ui, *line));
            });
        });
    })
}
