//! The Table view: the tree at the left, and what lies in its node, or what a search has found, as a grid.

use egui::{CentralPanel, Frame, Margin, Panel, RichText, Ui};

use super::perform::Outlet;
use super::{Editor, View};
use crate::actions::describe::recipes::Recipe;
use crate::actions::find::table_rows::Source;
use crate::model::{Kind, Result};
use crate::say;
use crate::ui::commands::{Command, Scene};
use crate::ui::theme;
use crate::ui::widgets::controls;
use crate::ui::widgets::table::TableIntent;

const ROWS: [(Option<Kind>, &str); 4] = [
    (None, "rows-children"),
    (Some(Kind::Object), "rows-objects"),
    (Some(Kind::Representation), "rows-representations"),
    (Some(Kind::File), "rows-files"),
];

impl Editor {
    /// The cursor's row is the tree's node, unless that is a structure with something in it. In the
    /// table already, it goes on to the next kind of rows.
    pub(super) fn show_table(&mut self) -> Result<()> {
        let cursor = self.tree.cursor().clone();
        if self.view != View::Table {
            self.table.outdate();
            self.table.wanted_row = Some(cursor.no);
            let is_a_row = (cursor.kind != Kind::Structure || cursor.child_count == 0) && !self.tree.is_filtered();
            if let Some(parent) = cursor.parent().filter(|_| is_a_row) {
                self.table.below = None;
                self.tree.go_to(self.project.store(), parent)?;
            }
        } else {
            let later = ROWS.iter().skip_while(|(kind, _)| *kind != self.table.below).nth(1);
            self.table.below = later.and_then(|(kind, _)| *kind);
        }
        self.view = View::Table;
        self.table.focus();
        Ok(())
    }

    pub(super) fn table_source(&self) -> Source {
        let top = self.tree.cursor().no;
        match (self.tree.matches(), self.table.below) {
            (Some(matches), _) => Source::Nodes(matches),
            (None, Some(kind)) => Source::Below(top, kind),
            (None, None) => Source::Children(top),
        }
    }

    pub(super) fn table_view(
        &mut self,
        ui: &mut Ui,
        canvas: CentralPanel,
        scene: &mut Scene<'_>,
        outlet: &mut Outlet<'_>,
    ) -> Result<()> {
        self.tree_panel(ui, scene, outlet)?;
        let (words, is_live, mut intents) = (scene.words, !self.blocking.is_running(), Vec::new());
        if is_live && self.view == View::Table {
            self.table.advance(outlet.context, &self.project, self.table_source())?;
            self.follow_cursor()?;
        }
        // In a low window the rows go first. The commands stay in the menu.
        let has_room = ui.available_height() > 400.0;
        let bar = Frame::new().fill(theme::colors(ui).canvas).inner_margin(Margin::symmetric(8, 6));
        Panel::top("table tools").frame(bar).show_separator_line(false).show(ui, |ui| {
            ui.horizontal_wrapped(|ui| {
                if !self.tree.is_filtered() {
                    for (kind, id) in ROWS {
                        if ui.selectable_value(&mut self.table.below, kind, words.get(id)).clicked() {
                            self.table.focus();
                        }
                    }
                }
                intents.extend(self.table.show_column_choice(ui, words, self.project.schema()));
                if !has_room {
                    return;
                }
                for command in
                    [Command::FillDown, Command::Replace, Command::Number, Command::ExportSheet, Command::ImportSheet]
                {
                    scene.icon_button(ui, command);
                }
                let rows = self.table.rows().len();
                let count = if rows == 0 && self.table.is_current() {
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
        let is_live = is_live && !self.is_blocked();
        intents.extend(canvas.show(ui, |ui| self.table.show(ui, words, &self.project, &mut self.form, is_live)).inner?);
        if is_live {
            self.follow_cursor()?;
        }
        intents.into_iter().try_for_each(|intent| self.follow_table(outlet, intent))
    }

    pub(super) fn follow_table(&mut self, outlet: &mut Outlet<'_>, intent: TableIntent) -> Result<()> {
        self.save()?;
        match intent {
            TableIntent::Write(nodes, paths, rows) => self.follow_recipe(outlet, nodes, Recipe::Cells(paths, rows)),
            TableIntent::Overflow(rows, columns) => {
                outlet.notices.warn(say!(outlet.words, "block-too-large", rows = rows, columns = columns));
                Ok(())
            }
            TableIntent::ChooseColumns(kind, keys) => self.home.change_desk(|desk| _ = desk.columns.insert(kind, keys)),
        }
    }
}
