//! Asks for the name under which a description is kept as a template.

use egui::Context;

use super::{Answer, ask, text_row};
use crate::model::{FieldPath, Fields, Kind, Result, Severity};
use crate::profile::Schema;
use crate::say;
use crate::settings::Home;
use crate::ui::commands::Command;
use crate::ui::widgets::controls;
use crate::words::Words;

pub struct TemplateDialog {
    kind: Kind,
    values: Fields,
    name: String,
    taken: Vec<String>,
}

impl TemplateDialog {
    pub fn new(kind: Kind, values: Fields, home: &Home) -> Result<Self> {
        let taken = home.workspace()?.templates.remove(&kind).unwrap_or_default().into_keys().collect();
        Ok(Self { kind, values, name: String::new(), taken })
    }

    pub fn ask(&mut self, context: &Context, words: &Words, schema: &Schema) -> Option<Answer> {
        ask(context, words, &Command::SaveTemplate.title(words), &words.get("save"), |ui| {
            text_row(ui, &words.get("template-name"), &mut self.name, true);
            if self.taken.iter().any(|name| name == self.name.trim()) {
                controls::problem(ui, Severity::Warning, &words.get("template-is-replaced"));
            }
            let label = |(key, _)| words.pick(&schema.label_at(self.kind, &FieldPath::of(key))).to_owned();
            let fields: Vec<String> = self.values.iter().map(label).collect();
            let id = if fields.is_empty() { "template-is-empty" } else { "template-holds" };
            controls::quiet(ui, say!(words, id, fields = fields.join(", ")));
            !fields.is_empty() && !self.name.trim().is_empty()
        })
    }

    /// Gives its name.
    pub fn save(self, home: &Home) -> Result<String> {
        let name = self.name.trim().to_owned();
        home.change_workspace(|workspace| {
            _ = workspace.templates.entry(self.kind).or_default().insert(name.clone(), self.values)
        })?;
        Ok(name)
    }
}
