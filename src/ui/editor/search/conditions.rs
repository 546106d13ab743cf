//! The conditions of a search: kind, format, status, years, closure and empty fields.

use egui::{Button, ComboBox, Grid, Popup, PopupCloseBehavior, Ui};
use lucide_icons::Icon;

use crate::actions::find::search::{Query, known_formats};
use crate::model::{Kind, keys};
use crate::profile::Field;
use crate::ui::editor::Editor;
use crate::ui::theme;
use crate::ui::widgets::controls;
use crate::words::Words;

const KINDS: [Kind; 4] = [Kind::Structure, Kind::Object, Kind::Representation, Kind::File];

/// Under it stands whether the first condition is to get the focus.
fn first_condition() -> egui::Id {
    egui::Id::unique("first condition")
}

fn condition<T: Clone + PartialEq>(
    ui: &mut Ui,
    words: &Words,
    id: &str,
    value: &mut Option<T>,
    choices: &[(T, String)],
) {
    if choices.is_empty() {
        return;
    }
    let (label, any) = (words.get(id), words.get("any"));
    ui.label(&label);
    let chosen = choices.iter().find(|(choice, _)| Some(choice) == value.as_ref()).map_or(&any, |(_, name)| name);
    let list = ComboBox::from_id_salt(id).width(240.0).truncate().selected_text(chosen).show_ui(ui, |ui| {
        ui.selectable_value(value, None, &any);
        choices.iter().for_each(|(choice, name)| _ = ui.selectable_value(value, Some(choice.clone()), name));
    });
    if !ui.is_sizing_pass() && ui.data_mut(|data| data.remove_temp(first_condition())).unwrap_or(false) {
        list.response.request_focus();
    }
    list.response.accessible_name(label);
    ui.end_row();
}

/// A year counts once it has four digits.
fn year(ui: &mut Ui, name: &str, year: &mut Option<i32>) {
    let id = egui::Id::unique(name);
    let typed = if ui.memory(|memory| memory.has_focus(id)) { ui.data(|data| data.get_temp(id)) } else { None };
    let mut text: String = typed.unwrap_or_else(|| year.map(|year| year.to_string()).unwrap_or_default());
    let field = controls::text_field(&mut text).id(id).hint_text(name).char_limit(4).desired_width(100.0);
    if ui.add(field).accessible_name(name).changed() {
        *year = if text.len() == 4 { text.parse().ok() } else { None };
    }
    ui.data_mut(|data| _ = data.insert_temp(id, text));
}

pub fn search_conditions(editor: &mut Editor, ui: &mut Ui, words: &Words) {
    let (name, count) = (words.get("search-conditions"), editor.search.query.conditions());
    let button = if count == 0 {
        controls::icon_button(ui, true, Icon::Funnel, &name)
    } else {
        ui.add(Button::selectable(true, (theme::icon(Icon::Funnel), count.to_string()))).accessible_name(&name)
    };
    if button.clicked() || std::mem::take(&mut editor.search.wants_conditions) {
        ui.data_mut(|data| _ = data.insert_temp(first_condition(), true));
        editor.search.formats =
            editor.search.formats.is_none().then(|| known_formats(&editor.open.project).unwrap_or_default());
    }
    let Some(formats) = &editor.search.formats else { return };
    let (schema, query, mut is_open) = (editor.open.project.schema(), &mut editor.search.query, true);
    let (today, has_list) = (editor.open.project.surroundings().now().date_naive(), Popup::is_any_open(ui.ctx()));
    let closing = if has_list || button.clicked() {
        PopupCloseBehavior::IgnoreClicks
    } else {
        PopupCloseBehavior::CloseOnClickOutside
    };
    Popup::from_response(&button).open_bool(&mut is_open).close_behavior(closing).gap(4.0).show(|ui| {
        Grid::new("conditions").num_columns(2).spacing([12.0, 6.0]).show(ui, |ui| {
            condition(ui, words, "condition-kind", &mut query.kind, &KINDS.map(|kind| (kind, words.kind(kind))));
            let formats: Vec<_> = formats
                .iter()
                .map(|format| (format.puid.clone(), words.formats(std::slice::from_ref(format))))
                .collect();
            condition(ui, words, "condition-format", &mut query.puid, &formats);
            let statuses =
                Field::find(schema.fields_for(Kind::Object), keys::STATUS).into_iter().flat_map(|field| &field.choices);
            let statuses: Vec<_> =
                statuses.map(|status| (status.value.clone(), words.pick(&status.label).to_owned())).collect();
            condition(ui, words, "condition-status", &mut query.status, &statuses);
            ui.label(words.get("condition-years"));
            ui.horizontal(|ui| {
                ["year-from", "year-to"]
                    .iter()
                    .zip(&mut query.years)
                    .for_each(|(id, bound)| year(ui, &words.get(id), bound));
            });
            ui.end_row();
            let access = [((today, true), words.get("is-closed-today")), ((today, false), words.get("is-open-today"))];
            condition(ui, words, "condition-access", &mut query.closed_on, &access);
            let fields = schema
                .fields_for(query.kind.unwrap_or(Kind::Object))
                .iter()
                .filter(|field| field.is_editable() && !field.hidden);
            let fields: Vec<_> = fields.map(|field| (field.key.clone(), words.pick(&field.label).to_owned())).collect();
            condition(ui, words, "condition-empty", &mut query.empty, &fields);
        });
        let mut in_files = !editor.search.skips_files;
        ui.checkbox(&mut in_files, words.get("search-in-files"));
        editor.search.skips_files = !in_files;
        if ui.add_enabled(count > 0, Button::new(words.get("clear-conditions"))).clicked() {
            *query = Query { text: std::mem::take(&mut query.text), ..Query::default() };
        }
    });
    if editor.search.formats.take_if(|_| !is_open).is_some() && ui.input(|input| !input.pointer.any_click()) {
        editor.navigation.focus_view();
    }
}
