//! Asks how many nodes are to be changed at once, and shows each change before it is made.

use std::collections::BTreeMap;
use std::sync::Arc;

use egui::{ComboBox, Context, DragValue, Ui};
use lucide_icons::Icon;

use super::planned::{BackgroundPreview, show_plan};
use super::{Answer, WIDE, ask_in, field_row, text_row};
use crate::actions::Project;
use crate::actions::describe::plan::Plan;
use crate::actions::describe::recipes::{self, Recipe};
use crate::model::{Error, Fields, Kind, NodeNo, Result, Severity};
use crate::profile::{Schema, ValueType};
use crate::say;
use crate::settings::Home;
use crate::ui::commands::Command;
use crate::ui::widgets::controls;
use crate::words::Words;

pub struct RecipeDialog {
    command: Command,
    nodes: Arc<Vec<NodeNo>>,
    /// The recipe, and whether it applies to the whole project.
    settings: (Recipe, bool),
    forecast: BackgroundPreview<(Recipe, bool), Plan>,
    templates: BTreeMap<String, Fields>,
    failure: Option<Error>,
}

/// With `any`, the choice may stay open.
fn field_choice(ui: &mut Ui, words: &Words, schema: &Schema, key: &mut Option<String>, any: Option<String>) {
    let mut fields = vec![(None, any.clone().unwrap_or_default())];
    for field in [Kind::Object, Kind::Structure, Kind::Representation, Kind::File]
        .iter()
        .flat_map(|kind| schema.fields_for(*kind))
    {
        let is_text = matches!(field.value_type, ValueType::Text | ValueType::Memo) && !field.root_only;
        if field.is_editable()
            && !field.hidden
            && (is_text || any.is_some())
            && fields.iter().all(|(known, _)| known.as_ref() != Some(&field.key))
        {
            fields.push((Some(field.key.clone()), words.pick(&field.label).to_owned()));
        }
    }
    let label = words.get("plan-field");
    field_row(ui, &label, |ui| {
        let chosen =
            fields.iter().find(|(field_key, _)| field_key == key).map(|(_, name)| name.as_str()).unwrap_or_default();
        let list = ComboBox::from_id_salt("field").width(260.0).selected_text(chosen).show_ui(ui, |ui| {
            fields
                .iter()
                .skip(usize::from(any.is_none()))
                .for_each(|(field_key, name)| _ = ui.selectable_value(key, field_key.clone(), name));
        });
        list.response.accessible_name(&label);
    });
}

impl RecipeDialog {
    pub fn new(command: Command, nodes: Vec<NodeNo>, recipe: Recipe) -> Self {
        let is_for_all = matches!(recipe, Recipe::Replace { .. } | Recipe::SuggestDates) && nodes.len() <= 1;
        let (settings, forecast, templates) = ((recipe, is_for_all), BackgroundPreview::new(), BTreeMap::new());
        Self { command, nodes: Arc::new(nodes), settings, forecast, templates, failure: None }
    }

    pub fn for_templates(nodes: Vec<NodeNo>, kind: Kind, home: &Home) -> Result<Self> {
        let templates = home.workspace()?.templates.remove(&kind).unwrap_or_default();
        let first = templates.values().next().cloned().unwrap_or_default();
        Ok(Self { templates, ..Self::new(Command::ApplyTemplate, nodes, Recipe::Fill(kind, first)) })
    }

    pub fn has_work(&self) -> bool {
        self.forecast.has_work()
    }

    pub fn into_plan(self) -> Option<Plan> {
        self.forecast.latest?.ok()
    }

    pub fn ask(&mut self, context: &Context, words: &Words, project: &Project, home: &Home) -> Option<Answer> {
        ask_in(context, WIDE, words, &self.command.title(words), &words.get("apply"), |ui| {
            self.show_settings(ui, words, project.schema(), home);
            let nodes = Arc::clone(&self.nodes);
            self.forecast.advance(context, project, &self.settings, move |project, (recipe, is_for_all), progress| {
                recipes::plan(project, if *is_for_all { &[NodeNo::ROOT] } else { &nodes }, recipe, progress)
            });
            if let Some(plan) = self.forecast.show_state(ui, words) {
                show_plan(ui, words, project.schema(), plan);
            }
            self.forecast.of(&self.settings).is_some_and(|plan| plan.lines > 0)
        })
    }

    fn show_settings(&mut self, ui: &mut Ui, words: &Words, schema: &Schema, home: &Home) {
        let ((recipe, is_for_all), count) = (&mut self.settings, self.nodes.len());
        match recipe {
            Recipe::Replace { find, replacement, key, matches_case } => {
                text_row(ui, &words.get("find"), find, true);
                text_row(ui, &words.get("replace-with"), replacement, false);
                field_choice(ui, words, schema, key, Some(words.get("all-fields")));
                field_row(ui, "", |ui| ui.checkbox(matches_case, words.get("match-case")));
            }
            Recipe::Number { key, pattern, start, step } => {
                controls::quiet(ui, say!(words, "number-help", count = count));
                text_row(ui, &words.get("number-pattern"), pattern, true);
                for (id, value, least) in [("number-start", start, 0), ("number-step", step, 1)] {
                    let label = words.get(id);
                    field_row(ui, &label, |ui| {
                        ui.add(DragValue::new(value).range(least..=u32::MAX)).accessible_name(&label)
                    });
                }
                let mut chosen = Some(key.clone());
                field_choice(ui, words, schema, &mut chosen, None);
                *key = chosen.unwrap_or_default();
                return;
            }
            Recipe::SuggestDates => _ = controls::quiet(ui, words.get("suggest-dates-help")),
            Recipe::Fill(..) => return self.show_templates(ui, words, home),
            Recipe::Cells(..) => {}
        }
        field_row(ui, &words.get("where"), |ui| {
            ui.horizontal_wrapped(|ui| {
                ui.radio_value(is_for_all, true, words.get("in-whole-project"));
                ui.radio_value(is_for_all, false, say!(words, "in-selection", count = count));
            })
        });
    }

    fn show_templates(&mut self, ui: &mut Ui, words: &Words, home: &Home) {
        let (Recipe::Fill(kind, values), _) = &mut self.settings else { return };
        controls::quiet(ui, words.get(if self.templates.is_empty() { "no-templates" } else { "template-help" }));
        let mut index = self.templates.values().position(|template| template == values).unwrap_or(0);
        let pressed = |key| usize::from(ui.input_mut(|input| input.consume_key(egui::Modifiers::NONE, key)));
        index = (index + pressed(egui::Key::ArrowDown)).saturating_sub(pressed(egui::Key::ArrowUp));
        let mut removed = None;
        for (position, name) in self.templates.keys().enumerate() {
            ui.horizontal(|ui| {
                ui.radio_value(&mut index, position, name);
                let remove = controls::icon_button(ui, true, Icon::Trash, &say!(words, "remove-template", name = name));
                removed = removed.take().or(remove.clicked().then(|| name.clone()));
            });
        }
        if let Some(name) = removed {
            self.failure = home
                .change_workspace(|workspace| _ = workspace.templates.entry(*kind).or_default().remove(&name))
                .err();
            self.templates.retain(|template_name, _| *template_name != name || self.failure.is_some());
        }
        if let Some(error) = &self.failure {
            controls::problem(ui, Severity::Error, &words.tell(error));
        }
        *values = self.templates.values().nth(index).or(self.templates.values().last()).cloned().unwrap_or_default();
    }
}
