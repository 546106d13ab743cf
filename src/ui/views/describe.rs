//! The Describe view: the tree, the form, and the findings and protocol of the node.

pub mod preview;
pub mod protocol;

use egui::{CentralPanel, Frame, Key, Margin, Panel, RichText, ScrollArea, Ui};
use lucide_icons::Icon;

use super::ViewContext;
use super::tree_pane::{pane, tree_panel};
use crate::actions::arrange::life_cycle::{self, LifeStage};
use crate::model::{Finding, Problem, Result, Severity, keys};
use crate::say;
use crate::settings::Home;
use crate::ui::commands::{Command, CommandInput};
use crate::ui::dialogs::SourceDialog;
use crate::ui::editor::intents::Intent;
use crate::ui::theme::{self, GAP, LARGE};
use crate::ui::widgets::controls;
use crate::ui::widgets::preview::{Audience, PreviewPane};
use crate::words::Words;

/// In a narrower window the side pane's content stands in the form's column.
const WIDE: f32 = 1000.0;
const MOST_LISTED: usize = 100;

pub struct DescribeView {
    pub preview: PreviewPane,
    pub is_preview_enlarged: bool,
    /// Whether the side pane shows the protocol in place of the findings.
    pub shows_protocol: bool,
}

impl DescribeView {
    pub fn new(home: &Home) -> Self {
        Self {
            preview: PreviewPane::new(home.program().to_owned(), Audience::Staff),
            is_preview_enlarged: false,
            shows_protocol: false,
        }
    }
}

impl DescribeView {
    pub fn show(
        &mut self,
        editor: &mut ViewContext<'_>,
        ui: &mut Ui,
        canvas: CentralPanel,
        commands: &mut CommandInput<'_>,
        intents: &mut Vec<Intent>,
    ) -> Result<()> {
        let (width, words) = (ui.available_width(), commands.words);
        let from_tree = tree_panel(editor, ui, commands, intents);
        let mut from_preview = if editor.jobs.exclusive.is_running() {
            Ok(())
        } else {
            self.preview.follow(
                &ui.ctx().clone(),
                &editor.open.project,
                &editor.navigation.form.node,
                editor.searched_in_files,
            )
        };
        let has_preview =
            !self.preview.is_empty() && !self.is_preview_enlarged && editor.navigation.form.node_count() == 1;
        if self.is_preview_enlarged {
            from_preview = self.enlarged_preview(editor, &ui.ctx().clone(), commands, intents);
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
                        from_preview = self.preview_pane(editor, ui, commands, intents);
                    });
                    ui.add_space(4.0);
                }
                self.side_tabs(ui, words);
                ScrollArea::vertical()
                    .auto_shrink(false)
                    .content_margin(4)
                    .show(ui, |ui| self.side_content(editor, ui, words, intents));
            });
        }
        let mut from_form = Ok(());
        canvas.show(ui, |ui| {
            controls::page(ui, ("form", editor.navigation.form.node.no), |ui| {
                intents.extend(editor.navigation.form.heading(ui, words, &editor.open.project).map(Intent::GoTo));
                if editor.open.is_editable() {
                    hints(editor, ui, commands);
                }
                if editor.navigation.form.show_access(ui, words, editor.open.is_editable()) {
                    commands.given.push(Command::SettleAccess);
                }
                if width < WIDE && has_preview {
                    commands.button(ui, Command::EnlargePreview);
                }
                // A reviewer comes for the findings. In a form, each stands at its field as well.
                let leads = editor.open.review.is_some() && own_findings(editor).next().is_some();
                if width < WIDE && leads {
                    self.side_card(editor, ui, words, intents);
                }
                from_form = show_form(editor, ui, words, intents);
                if editor.navigation.form.wants_folder_closed.take() {
                    intents.push(Intent::CloseFolderOf(editor.navigation.form.node.no));
                }
                if width < WIDE && !leads {
                    self.side_card(editor, ui, words, intents);
                }
            });
        });
        if !editor.is_blocked && ui.input(|input| input.key_pressed(Key::Escape)) {
            editor.navigation.tree.focus();
        }
        from_tree.and(from_form).and(from_preview)
    }

    fn side_card(&mut self, editor: &mut ViewContext<'_>, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) {
        controls::card(ui, |ui| {
            self.side_tabs(ui, words);
            self.side_content(editor, ui, words, intents);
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

    fn side_content(&self, editor: &ViewContext<'_>, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) {
        if self.shows_protocol {
            return protocol::protocol(editor, ui, words, intents);
        }
        for finding in own_findings(editor).take(MOST_LISTED) {
            let place = finding.field_label().map(|label| words.pick(label).to_owned());
            let place = place.or_else(|| {
                finding
                    .path
                    .as_ref()
                    .filter(|path| {
                        finding.kind != crate::model::Kind::File
                            && editor.navigation.form.node.path().as_ref() != Some(&path.0)
                    })
                    .map(ToString::to_string)
            });
            let response = controls::tile(ui, &words.finding(finding), None, |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                let heading = place.unwrap_or_else(|| words.of("heading", &finding.problem));
                controls::marked_text(ui, theme::severity_mark(ui, finding.severity()), theme::strong(heading, 13.0));
                controls::quiet(ui, words.tell(&finding.problem));
                if let Some(spot) = &finding.spot {
                    ui.label(RichText::new(spot.to_string()).small().color(theme::colors(ui).accent));
                }
            });
            if response.clicked() {
                intents.push(match editor.open.review {
                    Some(_) => Intent::ShowFinding { finding: Box::new(finding.clone()), with_xml: true },
                    None => {
                        Intent::GoToFinding { node: finding.node, field: finding.field_path().cloned(), format: None }
                    }
                });
            }
        }
        let has_personal_data =
            own_findings(editor).any(|finding| matches!(finding.problem, Problem::PersonalData { .. }));
        if let Some(object) =
            editor.navigation.form.ancestors.iter().rfind(|above| above.kind == crate::model::Kind::Object)
            && has_personal_data
            && editor.open.is_editable()
            && controls::button(ui, Icon::Lock, &words.get("close-its-object")).clicked()
        {
            intents.push(Intent::GoToFinding {
                node: object.no,
                field: Some(crate::model::FieldPath::of(keys::RESTRICTED_UNTIL)),
                format: None,
            });
        }
        let is_marked = editor
            .jobs
            .findings
            .survey()
            .is_some_and(|survey| survey.errors_below.of(editor.navigation.form.node.no) > 0);
        if editor.navigation.form.node_count() > 1 {
            return;
        }
        if own_findings(editor).next().is_none() && editor.open.review.is_some() {
            controls::quiet(ui, words.get(if is_marked { "findings-elsewhere" } else { "no-package-findings" }));
        } else if own_findings(editor).next().is_none() {
            controls::marked_text(
                ui,
                (Icon::CircleCheck, theme::colors(ui).accent),
                RichText::new(words.get("no-findings-here")).weak(),
            );
        }
    }
}

/// Says what to do with an empty project, the stage of a node's life, and what a selection of
/// several means.
fn hints(editor: &ViewContext<'_>, ui: &mut Ui, commands: &mut CommandInput<'_>) {
    let words = commands.words;
    if editor.navigation.tree.root().child_count == 0 {
        controls::card(ui, |ui| {
            ui.vertical_centered(|ui| {
                ui.add_space(GAP);
                controls::mark(ui, Icon::FolderInput, theme::DISPLAY, theme::colors(ui).accent);
                ui.label(theme::strong(words.get("empty-project"), LARGE));
                ui.label(RichText::new(words.get("empty-project-help")).weak());
                if controls::primary(ui, true, &words.get("empty-project-button")).clicked() {
                    commands.given.push(Command::AddFolder);
                }
                ui.add_space(GAP);
            });
        });
    }
    if let Some(found) = editor.navigation.form.node.identification() {
        ui.horizontal_wrapped(|ui| {
            ui.label(RichText::new(words.identification(&found)).weak());
            // The link moves to the next line as a whole.
            ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
            if ui.link(Command::OverrideFormat.label(words)).clicked() {
                commands.given.push(Command::OverrideFormat);
            }
        });
    }
    sign_off_hint(editor, ui, commands);
    match (
        life_cycle::status(&editor.open.project, &editor.navigation.form.node),
        editor.navigation.form.node.fields.text(keys::VERSION),
    ) {
        (LifeStage::Closed, _) => controls::problem(ui, Severity::Note, &words.get("is-closed")),
        (LifeStage::ToBeDeleted, _) => controls::problem(ui, Severity::Warning, &words.tell(&Problem::ToBeDeleted)),
        (LifeStage::DataDeleted, _) => controls::problem(ui, Severity::Note, &words.get("is-emptied")),
        (_, Some(number)) => controls::problem(ui, Severity::Note, &say!(words, "is-later-version", number = number)),
        _ => {}
    }
    if let count @ 2.. = editor.navigation.tree.selection_size() {
        let id =
            if count == editor.navigation.form.node_count() { "several-selected" } else { "several-kinds-selected" };
        controls::problem(
            ui,
            Severity::Note,
            &say!(words, id, count = count, kind = words.kind(editor.navigation.form.node.kind)),
        );
    }
}

/// The buttons show while a filter, such as a sample, is being worked through.
fn sign_off_hint(editor: &ViewContext<'_>, ui: &mut Ui, commands: &mut CommandInput<'_>) {
    if let Some(sign_off) =
        editor.jobs.findings.survey().and_then(|survey| survey.sign_offs.get(&editor.navigation.form.node.no))
    {
        let text = commands.words.decision_with_note(sign_off);
        controls::marked_text(ui, theme::sign_off_mark(ui, sign_off.is_accepted), RichText::new(text));
    }
    if editor.navigation.tree.is_filtered() && !editor.is_searching {
        ui.horizontal(|ui| [Command::Accept, Command::Reject].map(|command| commands.button(ui, command)));
    }
}

/// The node's own findings, and those that only a look at the whole project brings.
fn own_findings<'a>(editor: &'a ViewContext<'_>) -> impl Iterator<Item = &'a Finding> {
    let surveys = editor.jobs.findings.survey().into_iter().chain(editor.verified);
    let needs_others = |finding: &&Finding| {
        use Problem as P;
        editor.open.review.is_some()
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
        finding.node == editor.navigation.form.node.no && (finding.path.is_some() || !finding.problem.is_gap())
    });
    let of_form = if editor.open.review.is_none() { &editor.navigation.form.findings[..] } else { &[] };
    of_form.iter().chain(wider.filter(needs_others))
}

/// The node's values, and below them the XML that it was imported from.
pub fn show_form(editor: &mut ViewContext<'_>, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) -> Result<()> {
    if editor.open.is_editable() {
        editor.navigation.form.show(ui, words, &editor.open.project, !editor.jobs.exclusive.is_running())?;
    } else {
        editor.navigation.form.show_readout(ui, words, &editor.open.project);
    }
    if let Some(original) = editor.navigation.form.show_originals(ui, words) {
        intents.push(Intent::ShowSource(Box::new(SourceDialog::new(
            format!("{} · {}", original.label, original.spot),
            original.spot.line,
            &original.text,
            None,
        ))));
    }
    Ok(())
}
