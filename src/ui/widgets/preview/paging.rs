//! Scrolls a document by keys and wheel, and turns its page at either end.

use egui::accesskit::Role;
use egui::scroll_area::ScrollAreaOutput;
use egui::{EventFilter, Key, Modifiers, ScrollArea, Sense, StrokeKind, Ui, Vec2, WidgetInfo};

use crate::words::Words;

/// The offset that stands for the end of a page.
pub const END: f32 = 1.0e7;
const LINE: f32 = 48.0;
/// How far the wheel must go on past a page's end to turn it.
const WHEEL_TO_TURN: f32 = 110.0;

#[derive(Default)]
pub struct Scrolling {
    offset: Vec2,
    most_offset: Vec2,
    view_height: f32,
    wanted: Option<f32>,
    wanted_across: Option<f32>,
    wheel_past_end: f32,
    /// Whether the page on show is about to be replaced.
    pub is_waiting: bool,
    /// Whether the marked passage is still to be brought into view.
    pub seeks_mark: bool,
}

pub fn area_id() -> egui::Id {
    egui::Id::unique("document")
}

/// Makes the room that is left a stop for the keyboard. Gives whether it has the focus.
pub fn focus_area(ui: &mut Ui, words: &Words, wants_focus: bool) -> bool {
    let (rect, id) = (ui.available_rect_before_wrap(), area_id());
    let response = ui.interact(rect, id, Sense::focusable_noninteractive());
    response.widget_info(|| WidgetInfo::labeled(Role::Document, true, words.get("document-area")));
    if wants_focus || (ui.rect_contains_pointer(rect) && ui.input(|input| input.pointer.primary_released())) {
        response.request_focus();
    }
    if response.has_focus() {
        let arrows = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..EventFilter::default() };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(id, arrows));
        ui.painter().rect_stroke(rect.expand(2.0), 3, ui.visuals().selection.stroke, StrokeKind::Outside);
    }
    response.has_focus()
}

impl Scrolling {
    pub fn scroll_to(&mut self, offset: f32) {
        self.wanted = Some(offset);
        self.seeks_mark = false;
    }

    pub fn note_nothing_to_scroll(&mut self) {
        self.wanted = None;
        self.offset = Vec2::ZERO;
        self.most_offset = Vec2::ZERO;
    }

    /// Draws a scroll area with `show`, at the place that is wanted.
    pub fn show<R>(&mut self, mut area: ScrollArea, show: impl FnOnce(ScrollArea) -> ScrollAreaOutput<R>) -> R {
        let wanted = self.wanted.take_if(|_| !self.is_waiting);
        if let Some(offset) = wanted {
            area = area.vertical_scroll_offset(if offset == END { self.most_offset.y } else { offset });
        }
        if let Some(offset) = self.wanted_across.take() {
            area = area.horizontal_scroll_offset(offset);
        }
        let output = show(area.auto_shrink(false));
        self.most_offset = (output.content_size - output.inner_rect.size()).max(Vec2::ZERO);
        self.offset = output.state.clamped_offset();
        // Only now is it known where a new page ends.
        self.wanted = self.wanted.or((wanted == Some(END)).then_some(self.most_offset.y));
        self.view_height = output.inner_rect.height();
        output.inner
    }

    /// Gives the page to turn to, and whether that opens at its end.
    pub fn take_input(&mut self, ui: &Ui, takes_keys: bool, page: usize, pages: usize) -> Option<(usize, bool)> {
        if self.wanted.is_some() && !self.is_waiting {
            ui.ctx().request_repaint();
        }
        let pressed = |modifiers, key| takes_keys && ui.input_mut(|input| input.consume_key(modifiers, key));
        let (next, previous) = ((page + 1 < pages).then_some(page + 1), page.checked_sub(1));
        for (key, target, offset) in [(Key::Home, 0, 0.0), (Key::End, pages.saturating_sub(1), END)] {
            if pressed(Modifiers::NONE, key) {
                self.scroll_to(offset);
                return (target != page).then_some((target, key == Key::End));
            }
        }
        for (key, step, target) in [(Key::ArrowLeft, -LINE, previous), (Key::ArrowRight, LINE, next)] {
            if pressed(Modifiers::NONE, key) {
                // What is wider than the pane is first scrolled to its edge.
                let across = (self.offset.x + 3.0 * step).clamp(0.0, self.most_offset.x);
                self.wanted_across = ((across - self.offset.x).abs() > LINE / 4.0).then_some(across);
                return if self.wanted_across.is_some() { None } else { target.map(|page| (page, false)) };
            }
        }
        let screen = (self.view_height - LINE).max(LINE);
        let keys = [
            (Modifiers::NONE, Key::ArrowUp, -LINE),
            (Modifiers::NONE, Key::ArrowDown, LINE),
            (Modifiers::NONE, Key::PageUp, -screen),
            (Modifiers::NONE, Key::PageDown, screen),
            (Modifiers::SHIFT, Key::Space, -screen),
            (Modifiers::NONE, Key::Space, screen),
        ];
        let by_key = keys.into_iter().find(|(modifiers, key, _)| pressed(*modifiers, *key)).map(|(.., step)| step);
        let by_wheel = if ui.rect_contains_pointer(ui.available_rect_before_wrap()) {
            -ui.input(|input| input.smooth_scroll_delta.y)
        } else {
            0.0
        };
        let step = by_key.unwrap_or(by_wheel);
        if step == 0.0 || self.is_waiting {
            return None;
        }
        let is_at_end = if step > 0.0 { self.offset.y >= self.most_offset.y - 1.0 } else { self.offset.y <= 1.0 };
        self.wheel_past_end = if is_at_end { self.wheel_past_end + by_wheel } else { 0.0 };
        if !is_at_end && by_key.is_some() {
            self.scroll_to((self.offset.y + step).clamp(0.0, self.most_offset.y));
        }
        if !is_at_end || (by_key.is_none() && self.wheel_past_end.abs() < WHEEL_TO_TURN) {
            return None;
        }
        self.wheel_past_end = 0.0;
        if step > 0.0 { next.map(|page| (page, false)) } else { previous.map(|page| (page, true)) }
    }
}
