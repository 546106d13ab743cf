//! Keeps keys and clicks in their order. After one that moves the focus or opens something, the next waits
//! until that has happened, so that what is typed reaches the field that it was meant for on any machine.

use std::collections::VecDeque;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use egui::{Context, Event, Key, Plugin, RawInput};

/// How many frames a dialog needs to appear and take the focus.
const AFTER_COMMAND: u8 = 4;
const AFTER_MOVE: u8 = 2;

#[derive(Default)]
pub struct Pacing {
    waiting: VecDeque<Event>,
    pause: u8,
    /// Whether that pause follows a click. The second click of a double click does not wait for it.
    is_after_click: bool,
    /// The last key that went down and is not up again.
    held: Option<Key>,
    is_behind: Arc<AtomicBool>,
}

/// The frames to pause for after the event, if it moves on.
fn pause_after(event: &Event) -> Option<u8> {
    if matches!(event, Event::PointerButton { pressed: false, .. }) {
        return Some(AFTER_MOVE);
    }
    let Event::Key { key, modifiers, pressed: true, .. } = event else { return None };
    match key {
        Key::Tab | Key::Escape => Some(AFTER_MOVE),
        Key::Enter | Key::F1 | Key::F2 | Key::F3 | Key::F4 | Key::F6 | Key::F7 | Key::F8 => Some(AFTER_COMMAND),
        Key::ArrowUp | Key::ArrowDown | Key::ArrowLeft | Key::ArrowRight => Some(0),
        _ => (modifiers.command && !modifiers.alt).then_some(AFTER_COMMAND),
    }
}

fn is_typing(event: &Event) -> bool {
    matches!(event, Event::Key { pressed: true, .. } | Event::Text(_) | Event::Paste(_) | Event::Copy | Event::Cut)
}

fn is_press(event: &Event) -> bool {
    matches!(event, Event::PointerButton { pressed: true, .. })
}

fn held_back() -> egui::Id {
    egui::Id::unique("keys held back")
}

/// For a widget that has taken keys and not yet used them. No click overtakes those in the next frame.
pub fn hold_clicks(context: &Context) {
    context.data_mut(|data| _ = data.insert_temp(held_back(), true));
}

impl Pacing {
    /// Gives a flag that is set while keys wait.
    pub fn install(context: &Context) -> Arc<AtomicBool> {
        let pacing = Self::default();
        let is_behind = Arc::clone(&pacing.is_behind);
        context.add_plugin(pacing);
        is_behind
    }

    /// The repeats of a key that is held do not pile up.
    fn enqueue(&mut self, event: Event) {
        if let Event::Key { key, pressed, .. } = event {
            let is_repeat = std::mem::replace(&mut self.held, pressed.then_some(key)) == Some(key) && pressed;
            if is_repeat && pause_after(&event).is_some() && self.waiting.back() == Some(&event) {
                return;
            }
        }
        self.waiting.push_back(event);
    }
}

impl Plugin for Pacing {
    fn debug_name(&self) -> &'static str {
        "pacing"
    }

    fn input_hook(&mut self, context: &Context, input: &mut RawInput) {
        std::mem::take(&mut input.events).into_iter().for_each(|event| self.enqueue(event));
        let is_held_back = context.data_mut(|data| data.remove_temp(held_back())).unwrap_or(false);
        let (mut is_paused, mut has_typed) = (self.pause > 0, false);
        self.pause = self.pause.saturating_sub(1);
        while let Some(event) = self.waiting.pop_front_if(|next| {
            if is_press(next) {
                !(is_held_back || has_typed || (is_paused && !self.is_after_click))
            } else {
                !is_typing(next) || !(is_paused || (has_typed && pause_after(next).is_some()))
            }
        }) {
            if let Some(pause) = pause_after(&event) {
                self.pause = pause;
                self.is_after_click = !is_typing(&event);
                is_paused = true;
            }
            has_typed |= is_typing(&event);
            input.events.push(event);
        }
        let is_behind = !self.waiting.is_empty() || self.pause > 0;
        self.is_behind.store(is_behind, Ordering::Relaxed);
    }

    fn on_end_pass(&mut self, ui: &mut egui::Ui) {
        if self.is_behind.load(Ordering::Relaxed) {
            ui.ctx().request_repaint();
        }
    }
}
