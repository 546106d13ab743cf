//! The RegisterView view: the agents, events, environments and rights statements that nodes share.

use egui::{Atom, Button, CentralPanel, Frame, Margin, Panel, RichText, ScrollArea, Ui, vec2};
use lucide_icons::Icon;

use super::ViewContext;
use super::describe::show_form;
use super::findings::link_row;
use crate::actions::Project;
use crate::actions::describe::register::{self, users_of};
use crate::model::{Kind, Node, NodeNo, Result, Severity};
use crate::say;
use crate::ui::editor::intents::Intent;
use crate::ui::theme::{self, BODY, CONTROL_HEIGHT, GAP};
use crate::ui::widgets::controls;
use crate::ui::widgets::form::caption;
use crate::words::Words;

const MOST_LISTED: usize = 5;

#[derive(Default)]
pub struct RegisterView {
    records: Vec<Node>,
    /// How many nodes link to the chosen record, or are concerned by the chosen event.
    uses: usize,
    first_users: Vec<Node>,
}

impl RegisterView {
    pub fn refresh(&mut self, project: &Project, chosen: &mut Option<NodeNo>) -> Result<()> {
        self.records.clear();
        for kind in Kind::RECORDS {
            self.records.extend(register::register(project, kind)?);
        }
        if self.records.iter().any(|record| Some(record.no) == *chosen) {
            return Ok(());
        }
        *chosen = self.records.first().map(|record| record.no);
        self.count_uses(project, *chosen)
    }

    /// Counting the uses reads the whole project, so it is done only here.
    pub fn count_uses(&mut self, project: &Project, chosen: Option<NodeNo>) -> Result<()> {
        let record = chosen.map_or(Ok(None), |no| project.reader().live_node(no))?;
        let ids = record.map_or(Ok(Vec::new()), |record| users_of(project, &record))?;
        self.uses = ids.len();
        self.first_users.clear();
        for id in ids.into_iter().take(MOST_LISTED) {
            self.first_users.extend(project.reader().find(id)?.filter(|node| node.kind != Kind::Event));
        }
        Ok(())
    }
}

impl RegisterView {
    pub fn show(
        &mut self,
        editor: &mut ViewContext<'_>,
        ui: &mut Ui,
        canvas: CentralPanel,
        words: &Words,
        intents: &mut Vec<Intent>,
    ) -> Result<()> {
        let pane = Frame::new().fill(theme::colors(ui).surface).inner_margin(Margin::same(8));
        let widest = (ui.available_width() * 0.4).max(180.0);
        Panel::left("register").frame(pane).resizable(true).default_size(310.0).size_range(180.0..=widest).show(
            ui,
            |ui| {
                ScrollArea::vertical().auto_shrink(false).show(ui, |ui| {
                    Kind::RECORDS.into_iter().for_each(|kind| self.records_of_kind(editor, ui, words, kind, intents));
                });
            },
        );
        let mut shown = Ok(());
        canvas.show(ui, |ui| {
            controls::page(ui, ("record", editor.navigation.form.node.no), |ui| {
                if !editor.navigation.form.node.kind.is_record() {
                    ui.label(words.get("register-empty"));
                    return;
                }
                editor.navigation.form.heading(ui, words, &editor.open.project);
                ui.horizontal_wrapped(|ui| {
                    let uses =
                        if editor.navigation.form.node.kind == Kind::Event { "event-concerns" } else { "record-uses" };
                    ui.label(RichText::new(say!(words, uses, count = self.uses)).weak());
                    if editor.open.is_editable() && ui.link(words.get("delete-record")).clicked() {
                        intents.push(Intent::DeleteRecord(editor.navigation.form.node.no));
                    }
                });
                ui.scope(|ui| {
                    ui.spacing_mut().item_spacing.y = 0.0;
                    for node in &self.first_users {
                        if link_row(ui, node.kind, &caption(words, editor.open.project.schema(), node), "").clicked() {
                            intents.push(Intent::GoTo(node.no));
                        }
                    }
                });
                shown = show_form(editor, ui, words, intents);
            });
        });
        shown
    }

    fn records_of_kind(
        &self,
        editor: &ViewContext<'_>,
        ui: &mut Ui,
        words: &Words,
        kind: Kind,
        intents: &mut Vec<Intent>,
    ) {
        let heading = |ui: &mut Ui| _ = controls::field_label(ui, theme::strong(words.of("records", kind), BODY));
        controls::row_with_end(ui, CONTROL_HEIGHT, heading, |ui| {
            if editor.open.is_editable()
                && controls::icon_button(ui, true, Icon::Plus, &words.of("new", kind)).clicked()
            {
                intents.push(Intent::NewRecord(kind));
            }
        });
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut records = self.records.iter().filter(|record| record.kind == kind).peekable();
        if records.peek().is_none() && editor.open.is_editable() {
            controls::quiet(ui, words.of("no-records", kind));
        }
        for record in records {
            let name = caption(words, editor.open.project.schema(), record);
            let has_errors = editor.jobs.findings.survey().is_some_and(|survey| survey.errors_below.of(record.no) > 0);
            let (error, color) = theme::severity_mark(ui, Severity::Error);
            let icon = if has_errors { theme::icon(error).color(color) } else { theme::icon(theme::kind_icon(kind)) };
            let row =
                Button::selectable(editor.navigation.record == Some(record.no), (icon, name.as_str(), Atom::grow()));
            if ui
                .add(row.truncate().min_size(vec2(ui.available_width(), CONTROL_HEIGHT)))
                .accessible_name(name)
                .clicked()
            {
                intents.push(Intent::GoTo(record.no));
            }
        }
        ui.add_space(GAP * 1.5);
    }
}
