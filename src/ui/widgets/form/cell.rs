//! One value of the form by itself, as it is typed into a cell of the table.

use egui::{Key, Ui};

use super::Form;
use super::entries::FormDrawing;
use super::input::readable;
use crate::actions::Project;
use crate::model::{FieldPath, Result, Value};
use crate::profile::ValueType;
use crate::ui::widgets::controls;
use crate::words::Words;

/// Where the text cursor stands when the typing begins.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Start {
    Replacing,
    Appending,
}

impl Form {
    /// Gives whether the control has the focus.
    pub fn show_cell(
        &mut self,
        ui: &mut Ui,
        words: &Words,
        project: &Project,
        path: &FieldPath,
        start: Option<Start>,
    ) -> Result<bool> {
        let Some(field) = project.schema().field_at(self.node.kind, path) else { return Ok(false) };
        let (id, before) = (self.control_id(path), self.node.fields.at(path).unwrap_or_default().to_owned());
        if let Some(start) = start {
            let is_offered = matches!(field.value_type, ValueType::Choice | ValueType::Flag);
            let shown = if is_offered { readable(words, field, &before) } else { before.clone() };
            let length = self.link_titles.get(&before).unwrap_or(&shown).chars().count();
            controls::focus_with(ui.ctx(), id, if start == Start::Replacing { 0 } else { length }..length);
            self.typing = None;
        }
        let label = project.schema().label_at(self.node.kind, path);
        let canvas = FormDrawing { is_cell: true, ..FormDrawing::new(words, self, Some(project)) };
        let mut entry = Value::from(before.as_str());
        if canvas.entry(ui, field, &mut entry, path, words.pick(&label), "") {
            self.put(project, path, entry.text().unwrap_or_default())?;
            ui.ctx().request_repaint();
        }
        let is_leaving = ui.input(|input| [Key::Tab, Key::Escape].iter().any(|key| input.key_pressed(*key)));
        Ok(ui.memory(|memory| memory.has_focus(id)) && !is_leaving)
    }

    /// It joins what has been typed there.
    pub fn put(&mut self, project: &Project, path: &FieldPath, text: &str) -> Result<()> {
        let mut fields = self.node.fields.clone();
        fields.put(path, text);
        self.change(project, path.top_key(), fields.get(path.top_key()).to_vec(), Some(path.clone()))
    }
}
