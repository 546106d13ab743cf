//! Every command by a part of its name, with its shortcut.

use egui::{Button, Context, Key, Modifiers, ScrollArea, Sense, Ui, vec2};
use strum::VariantArray;

use crate::model::text;
use crate::ui::commands::{Command, CommandInput};
use crate::ui::theme::{self, CONTROL_HEIGHT};
use crate::ui::widgets::controls;

#[derive(Default)]
pub struct Palette {
    typed: String,
    highlighted: usize,
}

impl Palette {
    /// Gives `true` when it closes.
    pub fn show(&mut self, context: &Context, commands: &mut CommandInput<'_>) -> bool {
        let (words, mut is_over) = (commands.words, false);
        let cancel = |ui: &mut Ui, is_over: &mut bool| *is_over |= ui.button(words.get("cancel")).clicked();
        let body = |ui: &mut Ui, is_over: &mut bool| {
            let chosen = self.choose(ui, commands);
            commands.given.extend(chosen);
            *is_over = chosen.is_some();
        };
        controls::dialog(context, &Command::Palette.title(words), &mut is_over, body, cancel) || is_over
    }

    fn choose(&mut self, ui: &mut Ui, commands: &CommandInput<'_>) -> Option<Command> {
        let (words, name) = (commands.words, commands.words.get("palette-hint"));
        let pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        let (is_up, is_down, is_entered) = (pressed(Key::ArrowUp), pressed(Key::ArrowDown), pressed(Key::Enter));
        let field = ui.add(controls::text_field(&mut self.typed).hint_text(&name)).accessible_name(&name);
        if !field.has_focus() {
            field.request_focus();
        }
        let plain = |text: &str| text::unaccented(&text::folded(text));
        let typed = plain(&self.typed);
        let fits = |command: &Command| typed.split_whitespace().all(|word| plain(&command.label(words)).contains(word));
        let mut found: Vec<Command> =
            Command::VARIANTS.iter().copied().filter(|command| *command != Command::Palette && fits(command)).collect();
        found.sort_by_cached_key(|command| {
            (!commands.enabled.contains(command), !plain(&command.label(words)).starts_with(&typed))
        });
        let moved = (self.highlighted + usize::from(is_down)).saturating_sub(usize::from(is_up));
        self.highlighted = if field.changed() { 0 } else { moved.min(found.len().saturating_sub(1)) };
        let mut chosen = if is_entered { found.get(self.highlighted).copied() } else { None };
        if found.is_empty() {
            controls::quiet(ui, words.get("nothing-found"));
        }
        let height = (controls::dialog_room(ui.ctx()) - ui.min_rect().height() - ui.spacing().item_spacing.y)
            .clamp(2.0 * CONTROL_HEIGHT, 11.0 * CONTROL_HEIGHT);
        ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink(false).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 0.0;
            for (index, command) in found.iter().enumerate() {
                let (label, is_highlighted) = (command.label(words), index == self.highlighted);
                let row = Button::selectable(is_highlighted, (theme::icon(command.icon()), label.as_str()))
                    .shortcut_text(command.shortcut_text(words).unwrap_or_default())
                    .min_size(vec2(ui.available_width(), CONTROL_HEIGHT));
                let row =
                    ui.add_enabled(commands.enabled.contains(command), row.sense(Sense::CLICK)).accessible_name(label);
                if is_highlighted && (is_up || is_down || field.changed()) {
                    row.scroll_to_me(None);
                }
                chosen = chosen.or(row.clicked().then_some(*command));
            }
        });
        chosen.filter(|command| commands.enabled.contains(command))
    }
}
