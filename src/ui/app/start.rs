//! The screen that shows while no project is open.

use std::path::PathBuf;

use egui::{RichText, Ui};
use lucide_icons::Icon;

use crate::model::ShownPath;
use crate::ui::commands::{Command, CommandInput};
use crate::ui::theme::{self, DISPLAY, GAP, LARGE};
use crate::ui::widgets::controls::{self, TileMark};

/// Gives the recent project that was chosen.
pub fn show(ui: &mut Ui, commands: &mut CommandInput<'_>, recent: &[PathBuf]) -> Option<PathBuf> {
    let (words, mut chosen) = (commands.words, None);
    let headroom = (ui.available_height() - 420.0).max(0.0) * 0.3;
    controls::page(ui, "start", |ui| {
        ui.add_space(headroom);
        ui.horizontal(|ui| {
            controls::mark(ui, Icon::Archive, DISPLAY, theme::colors(ui).accent);
            ui.label(theme::strong("Konvolut", DISPLAY));
        });
        ui.label(RichText::new(words.get("start-claim")).size(LARGE).weak());
        ui.add_space(3.0 * GAP);
        ui.spacing_mut().item_spacing.x = 3.0 * GAP;
        ui.columns_const(|[left, right]| {
            for column in [&mut *left, &mut *right] {
                column.spacing_mut().item_spacing.x = GAP;
            }
            left.label(theme::strong(words.get("start-begin"), LARGE));
            for command in [Command::NewProject, Command::OpenProject, Command::OpenPackage, Command::OpenSample] {
                if controls::option(
                    left,
                    TileMark::Icon(command.icon()),
                    &command.label(words),
                    &[&words.of("start", command)],
                )
                .clicked()
                {
                    commands.given.push(command);
                }
            }
            right.label(theme::strong(words.get("start-recent"), LARGE));
            if recent.is_empty() {
                right.vertical(|ui| ui.label(RichText::new(words.get("start-no-recent")).weak()));
            }
            for path in recent {
                let (name, folder) = (
                    ShownPath::from(path.file_stem().unwrap_or_default()),
                    ShownPath::from(path.parent().unwrap_or(path)),
                );
                if controls::option(right, TileMark::Icon(Icon::Clock), &name.0, &[&folder.0]).clicked() {
                    chosen = Some(path.clone());
                }
            }
        });
        ui.add_space(2.0 * GAP);
        controls::quiet(ui, words.get("start-promise"));
    });
    chosen
}
