//! Moves and selects in the tree by keyboard.

use egui::{Event, Key, Modifiers, Ui};

use super::{Tree, TreeIntent};
use crate::actions::project::reader::ProjectReader;
use crate::model::Result;

impl Tree {
    pub(super) fn take_keys(
        &mut self,
        ui: &Ui,
        reader: ProjectReader<'_>,
        intents: &mut Vec<TreeIntent>,
    ) -> Result<()> {
        for event in ui.input(|input| input.events.clone()) {
            if let Event::Key { key, modifiers, pressed: true, .. } = event {
                self.take_key(reader, key, modifiers, intents)?;
            }
        }
        Ok(())
    }

    fn take_key(
        &mut self,
        reader: ProjectReader<'_>,
        key: Key,
        modifiers: Modifiers,
        intents: &mut Vec<TreeIntent>,
    ) -> Result<()> {
        let (row, last) = (self.outline.row_of(&self.cursor).unwrap_or(0), self.outline.row_count() - 1);
        let is_open = self.outline.is_open(self.cursor.no) && self.cursor.child_count > 0;
        let target = match key {
            Key::ArrowUp => row.saturating_sub(1),
            Key::ArrowDown => row + 1,
            Key::PageUp => row.saturating_sub(self.rows_in_view),
            Key::PageDown => row + self.rows_in_view,
            Key::Home => 0,
            Key::End => last,
            Key::ArrowRight if is_open => row + 1,
            Key::ArrowRight => return self.set_open(reader, self.cursor.no, self.cursor.child_count > 0),
            Key::ArrowLeft if is_open && !self.is_filtered() => return self.set_open(reader, self.cursor.no, false),
            Key::ArrowLeft => return self.cursor.parent().map_or(Ok(()), |parent| self.go_to(reader, parent)),
            _ => {
                match key {
                    Key::Space => self.toggle(self.cursor.clone()),
                    Key::Enter => intents.push(TreeIntent::EnterForm),
                    Key::Escape if self.cut.is_empty() => self.clear_filter(reader)?,
                    Key::Escape => self.cut.clear(),
                    _ => {}
                }
                return Ok(());
            }
        }
        .min(last);
        self.scroll_to_cursor = true;
        if modifiers.shift {
            return self.extend_to(reader, target);
        }
        match self.outline.row(Some(reader), target)?.map(|(node, _)| node.clone()) {
            Some(node) if modifiers.command => self.cursor = node,
            Some(node) => self.select_only(node),
            None => {}
        }
        Ok(())
    }
}
