//! The Table view: the tree at the left, and what lies in its node, or what a search has found, as a grid.

use egui::{CentralPanel, Frame, Margin, Panel, RichText, Ui};

use super::ViewContext;
use super::tree_pane::tree_panel;
use crate::model::{Kind, Result};
use crate::say;
use crate::ui::commands::{Command, CommandInput};
use crate::ui::editor::intents::Intent;
use crate::ui::editor::navigation::View;
use crate::ui::theme;
use crate::ui::widgets::controls;

pub const ROWS: [(Option<Kind>, &str); 4] = [
    (None, "rows-children"),
    (Some(Kind::Object), "rows-objects"),
    (Some(Kind::Representation), "rows-representations"),
    (Some(Kind::File), "rows-files"),
];

pub fn show(
    editor: &mut ViewContext<'_>,
    ui: &mut Ui,
    canvas: CentralPanel,
    commands: &mut CommandInput<'_>,
    intents: &mut Vec<Intent>,
) -> Result<()> {
    tree_panel(editor, ui, commands, intents)?;
    let (words, is_live, mut from_table) = (commands.words, !editor.jobs.exclusive.is_running(), Vec::new());
    if is_live && editor.navigation.view == View::Table {
        editor.navigation.table.advance(&ui.ctx().clone(), &editor.open.project, editor.navigation.table_source())?;
        editor.navigation.follow_cursor(editor.open)?;
    }
    // In a low window the rows go first. The commands stay in the menu.
    let has_room = ui.available_height() > 400.0;
    let bar = Frame::new().fill(theme::colors(ui).canvas).inner_margin(Margin::symmetric(8, 6));
    Panel::top("table tools").frame(bar).show_separator_line(false).show(ui, |ui| {
        ui.horizontal_wrapped(|ui| {
            if !editor.navigation.tree.is_filtered() {
                for (kind, id) in ROWS {
                    if ui.selectable_value(&mut editor.navigation.table.below, kind, words.get(id)).clicked() {
                        editor.navigation.table.focus();
                    }
                }
            }
            from_table.extend(editor.navigation.table.show_column_choice(ui, words, editor.open.project.schema()));
            if !has_room {
                return;
            }
            for command in
                [Command::FillDown, Command::Replace, Command::Number, Command::ExportSheet, Command::ImportSheet]
            {
                commands.icon_button(ui, command);
            }
            let rows = editor.navigation.table.rows().len();
            let count = if rows == 0 && editor.navigation.table.is_current() {
                words.get("no-rows")
            } else {
                say!(words, "rows", count = rows)
            };
            ui.add(egui::Label::new(RichText::new(count).weak()).truncate());
        });
    });
    let hint = |ui: &mut Ui| _ = controls::quiet(ui, words.get("table-help"));
    if has_room {
        Panel::bottom("table help").frame(bar).show(ui, hint);
    }
    let is_live = is_live && !editor.is_blocked;
    from_table.extend(
        canvas
            .show(ui, |ui| {
                editor.navigation.table.show(ui, words, &editor.open.project, &mut editor.navigation.form, is_live)
            })
            .inner?,
    );
    if is_live {
        editor.navigation.follow_cursor(editor.open)?;
    }
    intents.extend(from_table.into_iter().map(Intent::Table));
    Ok(())
}
