//! The small pieces that every screen is made of.

mod modal;
mod suggest;
mod tiles;

use egui::text::{CCursor, CCursorRange};
use egui::{
    Align, Button, Color32, Frame, Id, Label, Layout, Margin, ProgressBar, Response, RichText, ScrollArea, Sense,
    Stroke, TextEdit, Ui, UiBuilder, Vec2, WidgetInfo, accesskit::Role, vec2,
};
use lucide_icons::Icon;

pub use self::modal::{DIALOG_WIDTH, dialog, dialog_of_width, dialog_room};
pub use self::suggest::{Offer, Suggested, complete, suggest};
pub use self::tiles::{TileMark, option, plain_tile, tile};
use crate::model::{Severity, Status};
use crate::ui::theme::{self, BODY, CONTROL_HEIGHT, GAP, LARGE, PAD, PAGE_WIDTH, RADIUS, colors};
use crate::words::Words;

pub fn button(ui: &mut Ui, icon: Icon, text: &str) -> Response {
    ui.add(Button::new((theme::icon(icon), text))).accessible_name(text)
}

/// The one button of a screen that does what the user came for.
pub fn primary(ui: &mut Ui, enabled: bool, text: &str) -> Response {
    let colors = colors(ui);
    let button =
        Button::new(theme::strong(text, BODY).color(colors.on_accent)).fill(colors.accent).stroke(Stroke::NONE);
    let response = ui.add_enabled(enabled, button);
    if response.has_focus() || response.hovered() {
        ui.painter().rect_stroke(
            response.rect.expand(2.0),
            RADIUS + 2,
            Stroke::new(1.5, colors.accent),
            egui::StrokeKind::Outside,
        );
    }
    response
}

pub fn icon_button(ui: &mut Ui, enabled: bool, icon: Icon, name: &str) -> Response {
    let padding = std::mem::replace(&mut ui.spacing_mut().button_padding, vec2(6.0, 5.0));
    let response = ui.add_enabled(
        enabled,
        Button::new(theme::icon(icon)).frame_when_inactive(false).min_size(Vec2::splat(CONTROL_HEIGHT)),
    );
    ui.spacing_mut().button_padding = padding;
    response.accessible_name(name).on_hover_text(name)
}

/// An icon that only decorates the text beside it, and so is not read out.
pub fn mark(ui: &mut Ui, icon: Icon, size: f32, color: Color32) {
    let (rect, _) = ui.allocate_exact_size(vec2(size, size + 2.0), Sense::hover());
    ui.painter().text(rect.center(), egui::Align2::CENTER_CENTER, icon.unicode(), theme::icon_font(size), color);
}

pub fn quiet(ui: &mut Ui, text: impl Into<String>) -> Response {
    ui.add(Label::new(RichText::new(text).small().weak()).wrap())
}

/// An icon, and text that wraps beside it.
pub fn marked_text(ui: &mut Ui, (icon, color): (Icon, Color32), text: RichText) {
    ui.horizontal_top(|ui| {
        ui.spacing_mut().item_spacing.x = 6.0;
        mark(ui, icon, BODY, color);
        ui.add(Label::new(text).wrap());
    });
}

pub fn problem(ui: &mut Ui, severity: Severity, text: &str) {
    let mark = theme::severity_mark(ui, severity);
    marked_text(ui, mark, RichText::new(text).size(13.0).color(mark.1));
}

pub fn text_field(text: &mut String) -> TextEdit<'_> {
    TextEdit::singleline(text).margin(FIELD_MARGIN).desired_width(f32::INFINITY)
}

pub const FIELD_MARGIN: Margin = Margin { left: 8, right: 8, top: 6, bottom: 5 };

/// A row whose `rest` takes the width that `at_end` leaves. Tab goes from left to right.
pub fn row_with_end<R>(
    ui: &mut Ui,
    end_width: f32,
    rest: impl FnOnce(&mut Ui) -> R,
    at_end: impl FnOnce(&mut Ui),
) -> R {
    ui.horizontal_top(|ui| {
        let width = ui.available_width() - if end_width > 0.0 { end_width + ui.spacing().item_spacing.x } else { 0.0 };
        let result = column(ui, width, rest);
        at_end(ui);
        result
    })
    .inner
}

pub fn column<R>(ui: &mut Ui, width: f32, content: impl FnOnce(&mut Ui) -> R) -> R {
    let width = width.max(0.0);
    ui.allocate_ui_with_layout(vec2(width, 0.0), Layout::top_down(Align::Min), |ui| {
        ui.set_width(width);
        content(ui)
    })
    .inner
}

/// A label beside its content, or above it where there is little room.
pub fn labelled<R>(ui: &mut Ui, label: impl FnOnce(&mut Ui), content: impl FnOnce(&mut Ui) -> R) -> R {
    const NARROW: f32 = 440.0;
    let tight = |ui: &mut Ui| ui.spacing_mut().item_spacing.y = 4.0;
    if ui.available_width() < NARROW {
        return column(ui, ui.available_width(), |ui| {
            tight(ui);
            label(ui);
            content(ui)
        });
    }
    ui.horizontal_top(|ui| {
        column(ui, (ui.available_width() * 0.32).min(210.0), label);
        column(ui, ui.available_width(), |ui| {
            tight(ui);
            content(ui)
        })
    })
    .inner
}

/// A label on the level of the text in the field beside it.
pub fn field_label(ui: &mut Ui, text: impl Into<egui::WidgetText>) -> Response {
    ui.add_space(f32::from(FIELD_MARGIN.top));
    ui.add(Label::new(text).wrap())
}

pub fn card<R>(ui: &mut Ui, content: impl FnOnce(&mut Ui) -> R) -> R {
    let colors = colors(ui);
    let frame = Frame::new().fill(colors.surface).stroke(Stroke::new(1.0, colors.line)).corner_radius(RADIUS + 2);
    frame.inner_margin(Margin::symmetric(PAD, 12)).show(ui, |ui| column(ui, ui.available_width(), content)).inner
}

/// A heading that opens and closes what follows it, with a summary at its right.
pub fn disclosure(
    ui: &mut Ui,
    is_open: bool,
    title: &str,
    mark_before: Option<(Icon, Color32)>,
    summary: &str,
) -> Response {
    let response = ui
        .scope_builder(UiBuilder::new().sense(Sense::click()), |ui| {
            ui.set_width(ui.available_width());
            ui.horizontal_top(|ui| {
                mark(ui, if is_open { Icon::ChevronDown } else { Icon::ChevronRight }, LARGE, colors(ui).quiet);
                if let Some((icon, color)) = mark_before {
                    mark(ui, icon, LARGE, color);
                }
                ui.add(Label::new(theme::strong(title, BODY)).wrap());
                if ui.available_width() > 60.0 {
                    ui.add(Label::new(RichText::new(summary).weak()).truncate().show_tooltip_when_elided(false));
                }
            });
        })
        .response;
    if response.has_focus() {
        ui.painter().rect_stroke(
            response.rect.expand(3.0),
            RADIUS,
            ui.visuals().selection.stroke,
            egui::StrokeKind::Outside,
        );
    }
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, title));
    ui.ctx().accesskit_node_builder(response.id, |node| node.set_expanded(is_open));
    response
}

pub fn tab(ui: &mut Ui, is_current: bool, text: &str) -> Response {
    let colors = colors(ui);
    let label = theme::strong(text, BODY).color(if is_current { colors.accent } else { colors.quiet });
    let response = ui.add(Button::new(label).frame_when_inactive(false));
    if is_current {
        ui.painter().hline(
            response.rect.x_range().shrink(6.0),
            response.rect.bottom() + 3.0,
            Stroke::new(2.0, colors.accent),
        );
    }
    response.widget_info(|| WidgetInfo::selected(Role::Tab, true, is_current, text));
    response
}

/// A scrolling column of readable width in the middle of the space.
pub fn page(ui: &mut Ui, salt: impl egui::AsIdSalt, content: impl FnOnce(&mut Ui)) {
    ScrollArea::vertical().id_salt(salt).auto_shrink(false).show(ui, |ui| {
        let width = (ui.available_width() - 2.0 * f32::from(PAD)).min(PAGE_WIDTH);
        ui.add_space(f32::from(PAD));
        ui.horizontal_top(|ui| {
            ui.add_space((ui.available_width() - width) / 2.0);
            column(ui, width, content);
        });
        ui.add_space(f32::from(PAD));
        follow_focus(ui);
    });
}

/// Scrolls to whatever Tab has just reached.
fn follow_focus(ui: &Ui) {
    // Asking egui about a widget during a click elsewhere would take the focus from it.
    if ui.input(|input| input.pointer.any_click() || input.pointer.any_pressed()) {
        return;
    }
    let focused = ui.memory(|memory| memory.focused());
    let before = ui.data_mut(|data| {
        let before = data.get_temp::<Option<Id>>(ui.scope_id()).flatten();
        data.insert_temp(ui.scope_id(), focused);
        before
    });
    let reached = if focused != before { focused.and_then(|id| ui.ctx().read_response(id)) } else { None };
    if let Some(response) =
        reached.filter(|response| response.layer_id == ui.layer_id() && ui.min_rect().contains_rect(response.rect))
    {
        let is_in_view = ui.clip_rect().contains_rect(response.rect.expand(GAP));
        ui.scroll_to_rect(response.rect, (!is_in_view).then_some(Align::Center));
    }
}

pub fn progress_bar(ui: &mut Ui, words: &Words, status: &Status, width: f32) {
    let bar = ProgressBar::new(status.fraction().unwrap_or(0.0))
        .desired_height(8.0)
        .desired_width(width)
        .fill(colors(ui).accent);
    match status.fraction() {
        Some(_) => ui.add(bar),
        None => ui.spinner(),
    }
    .accessible_name(words.of("stage", status.stage));
}

/// A small button that adds one more of something.
pub fn add_link(ui: &mut Ui, text: &str) -> Response {
    let accent = colors(ui).accent;
    let atoms = (theme::icon(Icon::Plus).size(theme::SMALL).color(accent), RichText::new(text).small().color(accent));
    ui.add(Button::new(atoms).small().gap(4.0).frame_when_inactive(false))
}

/// Gives a text field the focus with all of `text` selected, so that typing replaces it.
pub fn focus_and_select(context: &egui::Context, id: Id, text: &str) {
    focus_with(context, id, 0..text.chars().count());
}

pub fn focus_with(context: &egui::Context, id: Id, selected: std::ops::Range<usize>) {
    let mut state = TextEdit::load_state(context, id).unwrap_or_default();
    state.cursor.set_char_range(Some(CCursorRange::two(CCursor::new(selected.start), CCursor::new(selected.end))));
    state.store(context, id);
    context.memory_mut(|memory| memory.request_focus(id));
}
