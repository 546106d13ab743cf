//! Moves, selects, copies and pastes in the table by keyboard.

use egui::{Event, Key, Modifiers, Ui};

use super::{Editing, Table, TableIntent, TablePlace};
use crate::actions::Project;
use crate::actions::find::table_rows::cell;
use crate::formats::sheet::{block, to_block};
use crate::model::{NodeNo, Result};
use crate::ui::widgets::form::{Form, Start};

impl Table {
    /// Lets the keys through up to the first that may change the cell. However fast the typing is, each
    /// letter then arrives in the cell that it was meant for.
    pub(super) fn portion_keys(&mut self, ui: &Ui) {
        let moves_on = |event: &Event| match event {
            Event::Key { key, pressed: true, .. } if self.editing.is_some() => {
                matches!(key, Key::Enter | Key::Tab | Key::Escape)
            }
            Event::Key { pressed: true, .. } | Event::Text(_) | Event::Paste(_) => self.editing.is_none(),
            _ => false,
        };
        let mut events = std::mem::take(&mut self.waiting);
        ui.input_mut(|input| events.append(&mut input.events));
        // The letters of a cell go before the key that leaves it, which may take the focus at once.
        let is_text = |event: &Event| matches!(event, Event::Text(_) | Event::Key { pressed: true, .. });
        let end = match events.iter().position(moves_on) {
            Some(index) if self.editing.is_some() && events[..index].iter().any(is_text) => index,
            Some(index) => index + 1,
            None => events.len(),
        };
        self.waiting = events.split_off(end);
        ui.input_mut(|input| input.events = events);
        if !self.waiting.is_empty() {
            ui.ctx().request_repaint();
        }
    }

    pub fn begin_editing(&mut self, project: &Project, form: &Form, start: Start) {
        let path = if self.node() == Some(form.node.no) { self.field() } else { None };
        let has_field = |key| crate::profile::Field::find(project.schema().fields_of(&form.node), key).is_some();
        if let Some(path) =
            path.filter(|path| has_field(path.top_key()) && project.schema().writable(form.node.kind, path).is_ok())
        {
            let before = form.node.fields.at(path).unwrap_or_default().to_owned();
            self.move_to(self.cursor, false);
            self.editing = Some(Editing { before, start: Some(start) });
        }
    }

    pub(super) fn take_keys(&mut self, ui: &Ui, project: &Project, form: &Form) -> Result<Option<TableIntent>> {
        for event in ui.input(|input| input.events.clone()) {
            match &event {
                Event::Key { key: Key::Delete | Key::Backspace, pressed: true, .. } => return Ok(Some(self.clear())),
                Event::Key { key: Key::Enter, pressed: true, .. } if self.run_start.is_some() => self.next_row(),
                Event::Key { key: Key::Enter, pressed: true, .. } => {
                    self.begin_editing(project, form, Start::Appending)
                }
                Event::Key { key, modifiers, pressed: true, .. } => self.take_key(*key, *modifiers),
                Event::Text(_) => {
                    self.begin_editing(project, form, Start::Replacing);
                    self.waiting.splice(..0, self.editing.is_some().then_some(event));
                    ui.ctx().request_repaint();
                }
                Event::Copy | Event::Cut => {
                    ui.ctx().copy_text(to_block(&self.values(project, &self.selection())?));
                    return Ok((event == Event::Cut).then(|| self.clear()));
                }
                Event::Paste(text) => return Ok(Some(self.paste(block(text)))),
                _ => {}
            }
        }
        Ok(None)
    }

    pub(super) fn take_key(&mut self, key: Key, modifiers: Modifiers) {
        let TablePlace { row, column } = self.cursor;
        let (step, last_column) =
            (if modifiers.command { usize::MAX } else { 1 }, self.columns.len().saturating_sub(1));
        let (row, column) = match key {
            Key::ArrowUp => (row.saturating_sub(step), column),
            Key::ArrowDown => (row.saturating_add(step), column),
            Key::ArrowLeft => (row, column.saturating_sub(step)),
            Key::ArrowRight => (row, column.saturating_add(step)),
            Key::PageUp => (row.saturating_sub(self.rows_in_view), column),
            Key::PageDown => (row + self.rows_in_view, column),
            Key::Home => (if modifiers.command { 0 } else { row }, 0),
            Key::End => (if modifiers.command { usize::MAX } else { row }, usize::MAX),
            Key::Tab if modifiers.shift && column == 0 && row > 0 => (row - 1, last_column),
            Key::Tab if modifiers.shift => (row, column.saturating_sub(1)),
            Key::Tab if column == last_column && row + 1 < self.rows.len() => (row + 1, 0),
            Key::Tab => (row, column + 1),
            Key::A if modifiers.command => {
                self.anchor = TablePlace { row: self.rows.len().saturating_sub(1), column: last_column };
                return self.move_to(TablePlace::default(), true);
            }
            _ => return,
        };
        self.run_start =
            if key == Key::Tab && row == self.cursor.row { self.run_start.or(Some(self.cursor.column)) } else { None };
        self.move_to(TablePlace { row, column }, modifiers.shift && key != Key::Tab);
    }

    pub(super) fn next_row(&mut self) {
        let column = self.run_start.take().unwrap_or(self.cursor.column);
        self.move_to(TablePlace { row: self.cursor.row + 1, column }, false);
    }

    /// The nodes' values in the selected columns.
    fn values(&self, project: &Project, nodes: &[NodeNo]) -> Result<Vec<Vec<String>>> {
        let (mut lineages, paths) = (project.reader().lineages(), self.selected_paths());
        let row = |no: &NodeNo| {
            let cells =
                |(ancestors, node)| paths.iter().map(|path| cell(project.schema(), ancestors, &node, path)).collect();
            Ok(lineages.get(*no)?.map(cells).unwrap_or_default())
        };
        nodes.iter().map(row).collect()
    }

    fn clear(&self) -> TableIntent {
        let paths = self.selected_paths();
        TableIntent::Write(self.selection(), paths.clone(), vec![vec![String::new(); paths.len()]])
    }

    /// The first selected row goes to the others. A single row takes the one above it.
    pub fn fill_down(&mut self, project: &Project) -> Result<Option<TableIntent>> {
        let (top, bottom) = (self.anchor.row.min(self.cursor.row), self.anchor.row.max(self.cursor.row));
        let first = if top == bottom { top.checked_sub(1) } else { Some(top) };
        let Some((source, targets)) = first.and_then(|first| self.rows.get(first..=bottom)?.split_first()) else {
            return Ok(None);
        };
        let intent = TableIntent::Write(targets.to_vec(), self.selected_paths(), self.values(project, &[*source])?);
        self.focus();
        Ok(Some(intent))
    }

    /// A block starts at the selection's first cell. A single row fills all selected rows.
    fn paste(&mut self, rows: Vec<Vec<String>>) -> TableIntent {
        let corner = TablePlace {
            row: self.anchor.row.min(self.cursor.row),
            column: self.anchor.column.min(self.cursor.column),
        };
        let height = if rows.len() == 1 { self.selection().len().max(1) } else { rows.len() };
        let width = rows.iter().map(Vec::len).max().unwrap_or(1);
        let nodes = self.rows.get(corner.row..corner.row + height);
        let Some((nodes, columns)) = nodes.zip(self.columns.get(corner.column..corner.column + width)) else {
            return TableIntent::Overflow(height, width);
        };
        let paths = columns.iter().map(|column| column.path.clone()).collect();
        self.cursor = corner;
        self.anchor = TablePlace { row: corner.row + height - 1, column: corner.column + width - 1 };
        TableIntent::Write(nodes.to_vec(), paths, rows)
    }
}
