//! The Describe view: the tree, the form, and the findings and protocol of the node.

use egui::{CentralPanel, Frame, Key, Margin, Panel, RichText, ScrollArea, Ui};
use lucide_icons::Icon;

use super::perform::Outlet;
use super::{Editor, Intent, View};
use crate::actions::arrange::life_cycle::{self, LifeStage};
use crate::model::{Finding, Problem, Result, Severity, keys};
use crate::say;
use crate::ui::commands::{Command, Scene, menu};
use crate::ui::dialogs::SourceDialog;
use crate::ui::theme::{self, GAP, LARGE};
use crate::ui::widgets::controls;
use crate::ui::widgets::tree::TreeIntent;
use crate::words::Words;

/// In a narrower window the side pane's content stands in the form's column.
const WIDE: f32 = 1000.0;
const MOST_LISTED: usize = 100;

fn pane(ui: &Ui) -> Frame {
    Frame::new().fill(theme::colors(ui).surface).inner_margin(Margin::same(8))
}

impl Editor {
    pub(super) fn tree_panel(&mut self, ui: &mut Ui, scene: &mut Scene<'_>, outlet: &mut Outlet<'_>) -> Result<()> {
        let widths = 180.0..=(ui.available_width() * 0.4).max(180.0);
        let left = Panel::left("tree").frame(pane(ui)).resizable(true).default_size(310.0).size_range(widths);
        let intents = left.show(ui, |ui| self.tree_pane(ui, scene)).inner?;
        if !self.blocking.is_running() {
            self.follow_cursor()?;
        }
        intents.into_iter().try_for_each(|intent| self.follow_tree(outlet, intent))
    }

    pub(super) fn describe(
        &mut self,
        ui: &mut Ui,
        canvas: CentralPanel,
        scene: &mut Scene<'_>,
        outlet: &mut Outlet<'_>,
        intents: &mut Vec<Intent>,
    ) -> Result<()> {
        let (width, words) = (ui.available_width(), scene.words);
        let from_tree = self.tree_panel(ui, scene, outlet);
        let mut from_preview =
            if self.blocking.is_running() { Ok(()) } else { self.preview.follow(&self.project, &self.form.node) };
        let has_preview = !self.preview.is_empty() && !self.is_preview_enlarged && self.form.node_count() == 1;
        if self.is_preview_enlarged {
            from_preview = self.enlarged_preview(outlet.context, scene, intents);
        }
        if width >= WIDE {
            let side = Panel::right("side").frame(pane(ui)).resizable(true).default_size(310.0);
            side.size_range(200.0..=width * 0.4).show(ui, |ui| {
                if has_preview {
                    let heights = 120.0..=ui.available_height() * 0.85;
                    let top =
                        Panel::top("preview").frame(Frame::new().inner_margin(Margin { bottom: 8, ..Margin::ZERO }));
                    let top = top.resizable(true).default_size(ui.available_height() * 0.55).size_range(heights);
                    top.show(ui, |ui| {
                        ui.take_available_space();
                        from_preview = self.preview_pane(ui, scene, intents);
                    });
                    ui.add_space(4.0);
                }
                self.side_tabs(ui, words);
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .content_margin(4)
                    .show(ui, |ui| self.side_content(ui, words, intents));
            });
        }
        let mut from_form = Ok(());
        canvas.show(ui, |ui| {
            controls::page(ui, ("form", self.form.node.no), |ui| {
                intents.extend(
                    self.form.heading(ui, words, &self.project).map(|ancestor| Intent::GoTo(ancestor, None, None)),
                );
                if self.is_editable() {
                    self.hints(ui, scene);
                }
                if self.form.show_access(ui, words, self.is_editable()) {
                    scene.given.push(Command::SettleAccess);
                }
                if width < WIDE && has_preview {
                    scene.button(ui, Command::EnlargePreview);
                }
                // A reviewer comes for the findings. In a form, each stands at its field as well.
                let leads = self.review.is_some() && self.own_findings().next().is_some();
                if width < WIDE && leads {
                    self.side_card(ui, words, intents);
                }
                from_form = self.show_form(ui, words);
                if self.form.wants_folder_closed.take() {
                    intents.push(Intent::CloseFolderOf(self.form.node.no));
                }
                if width < WIDE && !leads {
                    self.side_card(ui, words, intents);
                }
            });
        });
        if !self.is_blocked() && ui.input(|input| input.key_pressed(Key::Escape)) {
            self.tree.focus();
        }
        from_tree.and(from_form).and(from_preview)
    }

    /// The node's values, and below them the XML that it was imported from.
    pub(super) fn show_form(&mut self, ui: &mut Ui, words: &Words) -> Result<()> {
        if self.is_editable() {
            self.form.show(ui, words, &self.project, !self.blocking.is_running())?;
        } else {
            self.form.show_readout(ui, words, &self.project);
        }
        if let Some(own) = self.form.show_originals(ui, words) {
            self.source =
                Some(SourceDialog::new(format!("{} · {}", own.label, own.spot), own.spot.line, &own.text, None));
        }
        Ok(())
    }

    fn tree_pane(&mut self, ui: &mut Ui, scene: &mut Scene<'_>) -> Result<Vec<TreeIntent>> {
        if self.is_editable() && self.view == View::Describe {
            Self::tree_tools(ui, scene);
        }
        let project = (!self.blocking.is_running()).then_some(&self.project);
        let is_editable = self.is_editable();
        self.tree.show(ui, scene, project, self.survey.survey(), is_editable)
    }

    fn tree_tools(ui: &mut Ui, scene: &mut Scene<'_>) {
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
        self.sign_off_hint(ui, scene);
        match (life_cycle::status(&self.project, &self.form.node), self.form.node.fields.text(keys::VERSION)) {
            (LifeStage::Closed, _) => controls::problem(ui, Severity::Note, &words.get("is-closed")),
            (LifeStage::ToBeDeleted, _) => controls::problem(ui, Severity::Warning, &words.tell(&Problem::ToBeDeleted)),
            (LifeStage::DataDeleted, _) => controls::problem(ui, Severity::Note, &words.get("is-emptied")),
            (_, Some(number)) => {
                controls::problem(ui, Severity::Note, &say!(words, "is-later-version", number = number))
            }
            _ => {}
        }
        if let count @ 2.. = self.tree.selection_size() {
            let id = if count == self.form.node_count() { "several-selected" } else { "several-kinds-selected" };
            controls::problem(
                ui,
                Severity::Note,
                &say!(words, id, count = count, kind = words.kind(self.form.node.kind)),
            );
        }
    }

    /// The buttons show while a filter, such as a sample, is being worked through.
    fn sign_off_hint(&self, ui: &mut Ui, scene: &mut Scene<'_>) {
        if let Some(own) = self.survey.survey().and_then(|survey| survey.sign_offs.get(&self.form.node.no)) {
            let text = scene.words.decision_with_note(own);
            controls::marked_text(ui, theme::sign_off_mark(ui, own.is_accepted), RichText::new(text));
        }
        if self.tree.is_filtered() && self.search.query.is_empty() {
            ui.horizontal(|ui| [Command::Accept, Command::Reject].map(|command| scene.button(ui, command)));
        }
    }

    /// The node's own findings, and those that only a look at the whole project brings.
    fn own_findings(&self) -> impl Iterator<Item = &Finding> {
        let surveys = self.survey.survey().into_iter().chain(self.checks.verified.as_ref().map(|(survey, ..)| survey));
        let needs_others = |finding: &&Finding| {
            use Problem as P;
            self.review.is_some()
                || matches!(
                    finding.problem,
                    P::Rejected { .. }
                        | P::Remembered(_)
                        | P::Duplicate { .. }
                        | P::NotUnique { .. }
                        | P::CaseCollision { .. }
                        | P::UnicodeCollision { .. }
                        | P::FileMissing
                        | P::ChecksumMismatch
                        | P::FileUnreadable { .. }
                )
        };
        let all = surveys.flat_map(|survey| &survey.groups).flat_map(|group| &group.findings);
        let wider = all.filter(|finding| {
            finding.node == self.form.node.no && (finding.path.is_some() || !finding.problem.is_gap())
        });
        self.form.findings.iter().filter(|_| self.review.is_none()).chain(wider.filter(needs_others))
    }

    fn side_card(&mut self, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) {
        controls::card(ui, |ui| {
            self.side_tabs(ui, words);
            self.side_content(ui, words, intents);
        });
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
            return self.protocol(ui, words, intents);
        }
        for finding in self.own_findings().take(MOST_LISTED) {
            let place = finding.field_label().map(|label| words.pick(label).to_owned());
            let place = place.or_else(|| {
                finding
                    .path
                    .as_ref()
                    .filter(|path| {
                        finding.kind != crate::model::Kind::File && self.form.node.path().as_ref() != Some(&path.0)
                    })
                    .map(ToString::to_string)
            });
            let response = controls::tile(ui, &words.finding(finding), None, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                let heading = place.unwrap_or_else(|| words.of("heading", &finding.problem));
                controls::marked_text(ui, theme::severity_mark(ui, finding.severity()), theme::strong(heading, 13.0));
                controls::quiet(ui, words.tell(&finding.problem));
                finding.spot.iter().for_each(|spot| {
                    _ = ui.label(RichText::new(spot.to_string()).small().color(theme::colors(ui).accent))
                });
            });
            if response.clicked() {
                intents.push(match self.review {
                    Some(_) => Intent::ShowFinding(Box::new(finding.clone()), true),
                    None => Intent::GoTo(finding.node, finding.field_path().cloned(), None),
                });
            }
        }
        let is_marked = self.survey.survey().is_some_and(|survey| survey.errors_below.contains_key(&self.form.node.no));
        if self.form.node_count() > 1 {
            return;
        }
        if self.own_findings().next().is_none() && self.review.is_some() {
            controls::quiet(ui, words.get(if is_marked { "findings-elsewhere" } else { "no-package-findings" }));
        } else if self.own_findings().next().is_none() {
            controls::marked_text(
                ui,
                (Icon::CircleCheck, theme::colors(ui).accent),
                RichText::new(words.get("no-findings-here")).weak(),
            );
        }
    }
}
