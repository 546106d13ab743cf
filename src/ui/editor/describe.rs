//! The Describe view: the tree, the form, and the findings and protocol of the node.

use std::collections::HashMap;

use chrono::DateTime;
use egui::{CentralPanel, Frame, Key, Label, Margin, Panel, RichText, ScrollArea, Ui};
use lucide_icons::Icon;

use super::perform::Outlet;
use super::{Editor, Intent};
use crate::actions::LifeStage;
use crate::model::{Finding, Node, Problem, Result, Severity, keys};
use crate::profile::Field;
use crate::say;
use crate::ui::commands::{Command, Scene};
use crate::ui::form::summary;
use crate::ui::theme::{self, BODY, GAP, LARGE};
use crate::ui::tree::TreeIntent;
use crate::ui::{controls, menu};
use crate::words::Words;

/// In a narrower window the side pane's content stands below the form.
const WIDE: f32 = 1000.0;
const MOST_LISTED: usize = 100;

impl Editor {
    pub(super) fn describe(
        &mut self,
        ui: &mut Ui,
        canvas: CentralPanel,
        scene: &mut Scene<'_>,
        outlet: &mut Outlet<'_>,
        intents: &mut Vec<Intent>,
    ) -> Result<()> {
        let (width, words) = (ui.available_width(), scene.words);
        let pane = Frame::new().fill(theme::colors(ui).surface).inner_margin(Margin::same(8));
        let left = Panel::left("tree")
            .frame(pane)
            .resizable(true)
            .default_size(310.0)
            .size_range(180.0..=(width * 0.4).max(180.0));
        let from_tree = left.show(ui, |ui| self.tree_pane(ui, scene)).inner.and_then(|from_tree| {
            self.follow_cursor()?;
            from_tree.into_iter().try_for_each(|intent| self.follow_tree(outlet, intent))
        });
        if width >= WIDE {
            Panel::right("side").frame(pane).resizable(true).default_size(260.0).size_range(200.0..=width * 0.3).show(
                ui,
                |ui| {
                    self.side_tabs(ui, words);
                    ScrollArea::vertical()
                        .auto_shrink(false)
                        .content_margin(4)
                        .show(ui, |ui| self.side_content(ui, words, intents));
                },
            );
        }
        let mut from_form = Ok(());
        canvas.show(ui, |ui| {
            controls::page(ui, ("form", self.form.node.no), |ui| {
                intents.extend(
                    self.form.heading(ui, words, &self.project).map(|ancestor| Intent::GoTo(ancestor, None, None)),
                );
                self.hints(ui, scene);
                from_form = self.form.show(ui, words, &self.project, !self.blocking.is_running());
                if width < WIDE {
                    controls::card(ui, |ui| {
                        self.side_tabs(ui, words);
                        self.side_content(ui, words, intents);
                    });
                }
            });
        });
        if !self.is_blocked() && ui.input(|input| input.key_pressed(Key::Escape)) {
            self.tree.focus();
        }
        from_tree.and(from_form)
    }

    fn tree_pane(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) -> Result<Vec<TreeIntent>> {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            let new = controls::button(ui, Icon::Plus, &scene.words.get("new-node"));
            egui::Popup::menu(&new).show(|ui| scene.menu_items(ui, &[menu::NEW_NODES, &[None], menu::ADDING].concat()));
            for command in [Command::AddFolder, Command::Delete, Command::MoveUp, Command::MoveDown] {
                if ui.available_width() >= theme::CONTROL_HEIGHT {
                    scene.icon_button(ui, command);
                }
            }
        });
        let none = HashMap::new();
        let errors_below = self.survey.survey().map_or(&none, |survey| &survey.errors_below);
        self.tree.show(ui, scene, Some(self.project.store()).filter(|_| !self.blocking.is_running()), errors_below)
    }

    /// Says what to do with an empty project, the stage of a node's life, and what a selection of
    /// several means.
    fn hints(&self, ui: &mut Ui, scene: &mut Scene<'_>) {
        let words = scene.words;
        if self.tree.root().child_count == 0 {
            controls::card(ui, |ui| {
                ui.vertical_centered(|ui| {
                    ui.add_space(GAP);
                    controls::mark(ui, Icon::FolderInput, theme::DISPLAY, theme::colors(ui).accent);
                    ui.label(theme::strong(words.get("empty-project"), LARGE));
                    ui.label(RichText::new(words.get("empty-project-help")).weak());
                    if controls::primary(ui, true, &words.get("empty-project-button")).clicked() {
                        scene.given.push(Command::AddFolder);
                    }
                    ui.add_space(GAP);
                });
            });
        }
        if let Some(found) = self.form.node.identification() {
            ui.horizontal_wrapped(|ui| {
                ui.label(RichText::new(words.identification(&found)).weak());
                if ui.link(Command::OverrideFormat.label(words)).clicked() {
                    scene.given.push(Command::OverrideFormat);
                }
            });
        }
        match (self.project.status(&self.form.node), self.form.node.fields.text(keys::VERSION)) {
            (LifeStage::Closed, _) => controls::problem(ui, Severity::Note, &words.get("is-closed")),
            (LifeStage::ToBeDeleted, _) => controls::problem(ui, Severity::Warning, &words.tell(&Problem::ToBeDeleted)),
            (LifeStage::DataDeleted, _) => controls::problem(ui, Severity::Note, &words.get("is-emptied")),
            (_, Some(number)) => {
                controls::problem(ui, Severity::Note, &say!(words, "is-later-version", number = number))
            }
            _ => {}
        }
        if self.tree.selection_size() > 1 {
            controls::problem(ui, Severity::Note, &say!(words, "several-selected", count = self.tree.selection_size()));
        }
    }

    /// The node's own findings, and those that only a look at the whole project brings.
    fn own_findings(&self) -> impl Iterator<Item = &Finding> {
        let surveys = self.survey.survey().into_iter().chain(self.checks.verified.as_ref().map(|(survey, ..)| survey));
        let needs_others = |finding: &&Finding| {
            use Problem as P;
            matches!(
                finding.problem,
                P::Duplicate { .. }
                    | P::NotUnique { .. }
                    | P::CaseCollision { .. }
                    | P::UnicodeCollision { .. }
                    | P::FileMissing
                    | P::ChecksumMismatch
                    | P::FileUnreadable { .. }
            )
        };
        let all = surveys.flat_map(|survey| &survey.groups).flat_map(|group| &group.findings);
        let wider = all.filter(|finding| finding.node == self.form.node.no);
        self.form.findings.iter().chain(wider.filter(needs_others))
    }

    fn side_tabs(&mut self, ui: &mut Ui, words: &Words) {
        ui.horizontal(|ui| {
            ui.spacing_mut().item_spacing.x = 2.0;
            for (is_protocol, id) in [(false, "findings"), (true, "protocol")] {
                if controls::tab(ui, self.shows_protocol == is_protocol, &words.get(id)).clicked() {
                    self.shows_protocol = is_protocol;
                }
            }
        });
    }

    fn side_content(&self, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) {
        if self.shows_protocol {
            self.form
                .events
                .iter()
                .rev()
                .take(MOST_LISTED)
                .for_each(|(event, agents)| self.show_event(ui, words, event, agents, intents));
            if self.form.events.is_empty() {
                controls::quiet(ui, words.get("no-events"));
            }
            return;
        }
        for finding in self.own_findings().take(MOST_LISTED) {
            let place = finding.field_label().map(|label| words.pick(label).to_owned());
            let place = place.or_else(|| {
                finding
                    .path
                    .as_ref()
                    .filter(|path| self.form.node.file.as_ref().is_none_or(|file| file.path.to_string() != path.0))
                    .map(ToString::to_string)
            });
            let response = controls::tile(ui, &words.finding(finding), None, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                let heading = place.unwrap_or_else(|| words.of("heading", &finding.problem));
                controls::marked_text(ui, theme::severity_mark(ui, finding.severity()), theme::strong(heading, 13.0));
                controls::quiet(ui, words.tell(&finding.problem));
            });
            if response.clicked() {
                intents.push(Intent::GoTo(finding.node, finding.field_path().cloned(), None));
            }
        }
        if self.own_findings().next().is_none() {
            controls::marked_text(
                ui,
                (Icon::CircleCheck, theme::colors(ui).accent),
                RichText::new(words.get("no-findings-here")).weak(),
            );
        }
    }

    fn show_event(&self, ui: &mut Ui, words: &Words, event: &Node, agents: &str, intents: &mut Vec<Intent>) {
        const LONGEST_DETAIL: usize = 600;
        let text = |key| event.fields.text(key).unwrap_or_default();
        let fields = self.project.schema().fields_of(event);
        let shown = |key| {
            Field::find(fields, key)
                .map(|field| summary(words, &self.form, field, event.fields.get(key)))
                .unwrap_or_default()
        };
        controls::column(ui, ui.available_width(), |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            ui.label(theme::strong(shown(keys::EVENT_TYPE), BODY));
            if event.fields.is_filled(keys::ENTERED) && ui.link(words.get("edit-event")).clicked() {
                intents.push(Intent::GoTo(event.no, None, None));
            }
            let time = DateTime::parse_from_rfc3339(text(keys::EVENT_TIME))
                .map_or_else(|_| text(keys::EVENT_TIME).to_owned(), |time| words.time(time));
            controls::quiet(ui, format!("{time} · {agents}"));
            if let Some(severity) = [("warning", Severity::Warning), ("fail", Severity::Error)]
                .iter()
                .find(|(code, _)| *code == text(keys::OUTCOME))
            {
                controls::problem(ui, severity.1, &shown(keys::OUTCOME));
            }
            for detail in [text(keys::EVENT_DETAIL), text(keys::OUTCOME_NOTE), &shown(keys::LEFT_OUT)]
                .into_iter()
                .filter(|detail| !detail.is_empty())
            {
                let short = if detail.chars().count() > LONGEST_DETAIL {
                    detail.chars().take(LONGEST_DETAIL).chain(['…']).collect()
                } else {
                    detail.to_owned()
                };
                ui.add(Label::new(RichText::new(short).small()).wrap());
            }
        });
        ui.separator();
    }
}
