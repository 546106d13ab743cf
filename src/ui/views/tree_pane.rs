//! The tree at the left, which the Describe view and the table share.

use egui::Frame;
use egui::Margin;
use egui::Panel;
use egui::Ui;
use lucide_icons::Icon;

use super::ViewContext;
use crate::model::Result;
use crate::ui::commands::{Command, CommandInput, menu};
use crate::ui::editor::intents::Intent;
use crate::ui::editor::navigation::View;
use crate::ui::theme;
use crate::ui::widgets::controls;
use crate::ui::widgets::tree::TreeIntent;

pub fn pane(ui: &Ui) -> Frame {
    Frame::new().fill(theme::colors(ui).surface).inner_margin(Margin::same(8))
}

pub fn tree_panel(
    editor: &mut ViewContext<'_>,
    ui: &mut Ui,
    commands: &mut CommandInput<'_>,
    intents: &mut Vec<Intent>,
) -> Result<()> {
    let widths = 180.0..=(ui.available_width() * 0.4).max(180.0);
    let left = Panel::left("tree").frame(pane(ui)).resizable(true).default_size(370.0).size_range(widths);
    let from_tree = left.show(ui, |ui| tree_pane(editor, ui, commands)).inner?;
    if !editor.jobs.exclusive.is_running() {
        editor.navigation.follow_cursor(editor.open)?;
    }
    intents.extend(from_tree.into_iter().map(Intent::Tree));
    Ok(())
}

fn tree_pane(editor: &mut ViewContext<'_>, ui: &mut Ui, commands: &mut CommandInput<'_>) -> Result<Vec<TreeIntent>> {
    if editor.open.is_editable() && editor.navigation.view == View::Describe {
        tree_tools(ui, commands, editor.navigation.tree.hides_discarded());
    }
    let project = (!editor.jobs.exclusive.is_running()).then_some(&editor.open.project);
    let is_editable = editor.open.is_editable();
    editor.navigation.tree.show(ui, commands, project, editor.jobs.findings.survey(), is_editable)
}

fn tree_tools(ui: &mut Ui, commands: &mut CommandInput<'_>, hides_discarded: bool) {
    ui.horizontal(|ui| {
        ui.spacing_mut().item_spacing.x = 2.0;
        let new = controls::button(ui, Icon::Plus, &commands.words.get("new-node"));
        egui::Popup::menu(&new).show(|ui| commands.menu_items(ui, menu::NEW_NODES));
        for command in [Command::AddFolder, Command::Delete, Command::MoveUp, Command::MoveDown] {
            if ui.available_width() >= theme::CONTROL_HEIGHT {
                commands.icon_button(ui, command);
            }
        }
        if ui.available_width() >= theme::CONTROL_HEIGHT {
            let name = commands.words.get(if hides_discarded { "show-discarded" } else { "hide-discarded" });
            if controls::icon_button(ui, true, if hides_discarded { Icon::EyeOff } else { Icon::Eye }, &name).clicked()
            {
                commands.given.push(Command::HideDiscarded);
            }
        }
    });
    if hides_discarded {
        controls::quiet(ui, commands.words.get("discarded-are-hidden"));
    }
}
