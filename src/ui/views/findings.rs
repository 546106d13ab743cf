//! A list of findings, like ones together. A click goes to the field, and a missing value can be
//! given to all nodes that lack it at once.

pub mod packages;

use egui::{Atom, AtomExt, Button, Id, Response, RichText, Ui, vec2};

use crate::actions::check::FindingGroup;
use crate::actions::describe::values::Assignment;
use crate::model::{Format, Kind, Problem, Severity};
use crate::profile::{Field, Schema, ValueType};
use crate::say;
use crate::ui::editor::intents::Intent;
use crate::ui::theme;
use crate::ui::widgets::controls;
use crate::ui::widgets::form::{FieldInput, text_input};
use crate::words::Words;

const FIRST_LISTED: usize = 3;

pub struct FindingList<'a> {
    pub words: &'a Words,
    pub schema: &'a Schema,
    pub format: Option<Format>,
    /// Files that wait to be read are no finding while the reading goes on.
    pub is_reading: bool,
    pub is_editable: bool,
    pub intents: &'a mut Vec<Intent>,
}

impl FindingList<'_> {
    pub fn show<'g>(&mut self, ui: &mut Ui, groups: impl IntoIterator<Item = &'g FindingGroup>) {
        let is_reading = self.is_reading;
        for group in groups.into_iter().filter(|group| !is_reading || group.first().problem != Problem::FileNotRead) {
            controls::card(ui, |ui| self.group(ui, group));
        }
    }

    fn group(&mut self, ui: &mut Ui, group: &FindingGroup) {
        let (words, first) = (self.words, group.first());
        let id = Id::unique((
            "findings",
            ui.scope_id(),
            first.severity(),
            <&str>::from(&first.problem),
            first.kind,
            first.field_path(),
        ));
        let (mut is_open, mut lists_all) =
            ui.data(|data| data.get_temp(id)).unwrap_or((first.severity() == Severity::Error, false));
        let heading = words.heading(first);
        let count = match first.kind {
            Kind::Structure if first.field.is_some() => "structures",
            Kind::Object if first.field.is_some() => "objects",
            Kind::Representation if first.field.is_some() => "representations",
            _ if first.problem.flaw().is_some() && first.path.is_some() => "files",
            _ if first.problem.flaw().is_some() => "places",
            Kind::File => "files",
            _ => "entries",
        };
        let count =
            if group.is_about_whole_package() { String::new() } else { say!(words, count, count = group.count) };
        is_open ^=
            controls::disclosure(ui, is_open, &heading, Some(theme::severity_mark(ui, first.severity())), &count)
                .clicked();
        if is_open {
            let is_uniform = group.is_uniform();
            if is_uniform && first.problem != Problem::Required {
                controls::quiet(ui, words.problem(&first.problem));
            }
            if first.problem == Problem::FileNotRead && controls::primary(ui, true, &words.get("read-files")).clicked()
            {
                self.intents.push(Intent::ReadFiles);
            }
            if let Problem::Remembered(remembered) = &first.problem
                && self.is_editable
                && ui
                    .button(words.get("acknowledge-these"))
                    .accessible_name(format!("{} {heading}", words.get("acknowledge-these")))
                    .clicked()
            {
                self.intents.push(Intent::Acknowledge(Some((&remembered.flaw).into())));
            }
            let field = first.field_path().and_then(|path| self.schema.field_at(first.kind, path));
            if let Some(field) = field.filter(|field| {
                self.is_editable && first.problem == Problem::Required && field.value_type != ValueType::Link
            }) {
                self.fill_row(ui, id.with("fill"), group, field);
            }
            let listed = if group.is_about_whole_package() {
                &[][..]
            } else if lists_all {
                &group.findings[..]
            } else {
                &group.findings[..group.findings.len().min(FIRST_LISTED)]
            };
            ui.spacing_mut().item_spacing.y = 0.0;
            for finding in listed {
                let name = finding.location();
                let detail = if is_uniform { String::new() } else { words.problem(&finding.problem) };
                let kind = if finding.path.is_some() || finding.spot.is_some() { Kind::File } else { finding.kind };
                if link_row(ui, kind, &name, &detail).accessible_name(format!("{heading} – {name}")).clicked() {
                    self.intents.push(match self.is_editable {
                        true => Intent::GoToFinding {
                            node: finding.node,
                            field: finding.field_path().cloned(),
                            format: self.format,
                        },
                        false => {
                            Intent::ShowFinding { finding: Box::new(finding.clone()), with_xml: finding.path.is_none() }
                        }
                    });
                }
            }
            let more = say!(words, "more-alike", count = group.count - listed.len() as u64);
            if (1..group.findings.len()).contains(&listed.len()) {
                lists_all = ui.add(Button::new(RichText::new(more).weak()).frame_when_inactive(false)).clicked();
            } else if group.count > listed.len() as u64 && !listed.is_empty() {
                controls::quiet(ui, more);
            }
        }
        ui.data_mut(|data| _ = data.insert_temp(id, (is_open, lists_all)));
    }

    fn fill_row(&mut self, ui: &mut Ui, id: Id, group: &FindingGroup, field: &Field) {
        let (words, first) = (self.words, group.first());
        let Some((path, label)) = &first.field else { return };
        let mut value: String = ui.data(|data| data.get_temp(id.with("text"))).unwrap_or_default();
        let name = say!(words, "fill-name", field = words.pick(label));
        let input = FieldInput {
            id,
            name: &name,
            fallback: "",
            link_title: None,
            link_targets: &|_, _| Vec::new(),
            used: &Vec::new,
            is_cell: false,
            severity: None,
        };
        let problem = if !value.trim().is_empty() { field.read(&value).err() } else { None };
        // Enter on a part of a word picks from the list, and on a whole value fills it in.
        let is_entered =
            ui.memory(|memory| memory.has_focus(id)) && ui.input(|input| input.key_pressed(egui::Key::Enter));
        let typed = value.clone();
        let (is_ready, mut is_clicked) = (!value.trim().is_empty() && problem.is_none(), false);
        let (response, _) = controls::row_with_end(
            ui,
            210.0,
            |ui| text_input(ui, words, field, &mut value, &input),
            |ui| {
                let button = Button::new(say!(words, "fill-all", count = group.count)).min_size(vec2(210.0, 0.0));
                is_clicked = ui
                    .add_enabled(is_ready, button)
                    .accessible_name(say!(words, "fill-do", field = words.pick(label)))
                    .clicked();
            },
        );
        if let Some(problem) = problem
            && !response.has_focus()
        {
            controls::problem(ui, Severity::Error, &words.tell(&problem));
        }
        if is_clicked || (is_ready && is_entered && field.canonical(&typed) == field.canonical(&value)) {
            let assignment = Assignment { path: path.clone(), text: std::mem::take(&mut value) };
            self.intents.push(Intent::FillMissing { kind: first.kind, assignment, format: self.format });
        }
        ui.data_mut(|data| _ = data.insert_temp(id.with("text"), value));
    }
}

/// A row that leads to a node, with an explanation below it if there is one.
pub fn link_row(ui: &mut Ui, kind: Kind, name: &str, detail: &str) -> Response {
    let atoms = (
        theme::icon(theme::kind_icon(kind)).weak(),
        RichText::new(name).color(theme::colors(ui).accent).atom_shrink(true),
        Atom::grow(),
    );
    let response =
        ui.add(Button::new(atoms).frame_when_inactive(false).truncate().min_size(vec2(ui.available_width(), 0.0)));
    if !detail.is_empty() {
        ui.horizontal_top(|ui| {
            ui.add_space(34.0);
            controls::quiet(ui, detail);
        });
    }
    response.accessible_name(name)
}
