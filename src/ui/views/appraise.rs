//! The Appraise view: how far the appraisal has come, the three kinds of weeding, and the lists to print.

use std::time::Duration;

use egui::{Align, CentralPanel, Context, Frame, Label, Layout, Margin, Panel, RichText, ScrollArea, Sense, Ui};
use strum::VariantArray;

use super::ViewContext;
use crate::actions::Project;
use crate::actions::appraise::weeding::{self, Ground, Weeding, WeedingKind};
use crate::model::{Appraisal, AppraisalTotals, Node, Result, Severity, text};
use crate::print::lists::PrintedList;
use crate::say;
use crate::ui::editor::intents::Intent;
use crate::ui::job::Job;
use crate::ui::theme::{self, BODY, GAP, LARGE, PAD};
use crate::ui::widgets::controls;
use crate::words::Words;

const LINE_HEIGHT: f32 = 42.0;
/// Below this width, the sums and the lists to print are left to the status bar and the menu.
const NARROW: f32 = 900.0;

pub struct AppraiseView {
    kind: WeedingKind,
    /// `None` while it is being worked out.
    pub weeding: Option<Weeding>,
    job: Option<Job<Weeding>>,
    /// The reason that was last typed for discarding. It is offered again.
    pub last_reason: String,
}

impl Default for AppraiseView {
    fn default() -> Self {
        Self { kind: WeedingKind::Proposals, weeding: None, job: None, last_reason: String::new() }
    }
}

impl AppraiseView {
    pub fn turn_to(&mut self, kind: WeedingKind) {
        if std::mem::replace(&mut self.kind, kind) != kind {
            self.outdate();
        }
    }

    pub fn outdate(&mut self) {
        self.job = None;
        self.weeding = None;
    }

    pub fn is_current(&self) -> bool {
        self.weeding.is_some()
    }

    pub fn stop(&mut self) {
        self.job.take().into_iter().for_each(Job::stop);
    }

    pub fn advance(&mut self, context: &Context, project: &Project) -> Result<()> {
        if let Some(result) = Job::finished(&mut self.job, Duration::ZERO) {
            // After a failure the list stays empty, and is not tried again in every frame.
            *self.weeding.insert(Weeding::default()) = result?;
        }
        if self.weeding.is_none() && self.job.is_none() {
            let (project, kind) = (project.reopen()?, self.kind);
            self.job = Some(Job::start(context, move |progress| weeding::propose(&project, kind, progress)));
        }
        Ok(())
    }

    pub fn show(
        &mut self,
        editor: &ViewContext<'_>,
        ui: &mut Ui,
        canvas: CentralPanel,
        words: &Words,
        intents: &mut Vec<Intent>,
    ) {
        let surface = |x, y| Frame::new().fill(theme::colors(ui).surface).inner_margin(Margin::symmetric(x, y));
        let (side, bar) = (surface(PAD, PAD), surface(PAD, 10));
        if ui.available_width() >= NARROW {
            let totals = editor.jobs.findings.survey().map(|survey| survey.appraised).unwrap_or_default();
            Panel::right("appraisal").frame(side).resizable(false).default_size(300.0).show(ui, |ui| {
                ScrollArea::vertical()
                    .show(ui, |ui| controls::column(ui, 268.0, |ui| show_side(ui, words, totals, intents)));
            });
        }
        if let Some(weeding) = self.weeding.as_ref().filter(|weeding| !weeding.lines.is_empty()) {
            Panel::bottom("weeding").frame(bar).show(ui, |ui| show_button(ui, words, weeding, intents));
        }
        let project = (!editor.jobs.exclusive.is_running()).then_some(&editor.open.project);
        canvas.show(ui, |ui| {
            Frame::new().inner_margin(PAD).show(ui, |ui| self.show_weeding(ui, words, project, intents))
        });
    }

    fn show_weeding(&mut self, ui: &mut Ui, words: &Words, project: Option<&Project>, intents: &mut Vec<Intent>) {
        ui.horizontal_wrapped(|ui| {
            for kind in WeedingKind::VARIANTS {
                if ui.selectable_label(self.kind == *kind, words.of("weeding", *kind)).clicked() {
                    self.turn_to(*kind);
                }
            }
        });
        let name: &str = self.kind.into();
        controls::quiet(ui, words.get(&format!("weeding-{name}-help")));
        let (Some(weeding), Some(project)) = (&mut self.weeding, project) else {
            ui.spinner();
            return;
        };
        words.weeding_remarks(weeding).iter().for_each(|remark| controls::problem(ui, Severity::Note, remark));
        let mut elsewhere = weeding.lines.iter().filter(|line| line.ground == Ground::CopyElsewhere).peekable();
        if elsewhere.peek().is_some() {
            let mut are_ticked = elsewhere.all(|line| line.is_ticked);
            if ui.checkbox(&mut are_ticked, words.get("tick-elsewhere")).changed() {
                weeding.tick_copies_elsewhere(are_ticked);
            }
        }
        let height = ui.available_height() - 2.0 * f32::from(PAD);
        controls::card(ui, |ui| {
            if weeding.lines.is_empty() {
                ui.label(words.get(&format!("weeding-{name}-none")));
                return;
            }
            ui.spacing_mut().item_spacing.y = 0.0;
            let area = ScrollArea::vertical()
                .id_salt(name)
                .auto_shrink([false, true])
                .max_height(height)
                .min_scrolled_height(height);
            area.show_rows(ui, LINE_HEIGHT, weeding.lines.len(), |ui, range| {
                range.for_each(|index| {
                    _ = ui.push_id(index, |ui| show_line(ui, words, project, weeding, index, intents))
                });
            });
        });
    }
}

/// A line whose node cannot be read stays empty. The edit that has removed the node renews the list.
fn show_line(
    ui: &mut Ui,
    words: &Words,
    project: &Project,
    weeding: &mut Weeding,
    index: usize,
    intents: &mut Vec<Intent>,
) {
    let (line, colors) = (weeding.lines[index], theme::colors(ui));
    let (rect, _) = ui.allocate_exact_size(egui::vec2(ui.available_width(), LINE_HEIGHT), Sense::hover());
    let Ok(node) = project.reader().node(line.node) else { return };
    let is_copy = matches!(line.ground, Ground::Copy | Ground::CopyElsewhere);
    if index > 0 && !is_copy {
        ui.painter().hline(rect.x_range(), rect.top(), (1.0, colors.line));
    }
    let (title, place) = (words.title_with_volume(&node), place_of(project, &node));
    let indent = if is_copy { 22.0 } else { 0.0 };
    let inner = rect.with_min_x(rect.left() + indent).with_max_x(rect.right() - GAP);
    let mut ui = ui.new_child(egui::UiBuilder::new().max_rect(inner).layout(Layout::left_to_right(Align::Center)));
    ui.add(egui::Checkbox::without_text(&mut weeding.lines[index].is_ticked)).accessible_name(&title);
    controls::mark(&mut ui, theme::kind_icon(node.kind), LARGE, colors.quiet);
    let two_lines = |ui: &mut Ui, width: f32, first: RichText, second: String| {
        let area = egui::Rect::from_min_size(
            egui::pos2(ui.cursor().left(), rect.top() + 3.0),
            egui::vec2(width.max(0.0), LINE_HEIGHT - 4.0),
        );
        let mut cell = ui.new_child(egui::UiBuilder::new().max_rect(area).layout(Layout::top_down(Align::Min)));
        let response = cell.add(Label::new(first).truncate().sense(Sense::click()));
        cell.add(Label::new(RichText::new(second).small().weak()).truncate());
        ui.add_space(width + GAP);
        response
    };
    let width = ui.available_width() - 230.0;
    if two_lines(&mut ui, width, title.into(), place).on_hover_cursor(egui::CursorIcon::PointingHand).clicked() {
        intents.push(Intent::ShowInTree(node.no));
    }
    let color =
        if line.is_ticked && line.ground.appraisal() == Appraisal::Discard { colors.warning } else { colors.accent };
    two_lines(
        &mut ui,
        215.0,
        RichText::new(words.ground(weeding, line.ground)).color(color),
        words.totals(line.totals),
    );
}

/// The innermost folders, since a long path is cut off at its end.
fn place_of(project: &Project, node: &Node) -> String {
    const MOST: usize = 3;
    let mut names: Vec<String> = match &node.file {
        Some(file) => file.path.folder().names().map(text::readable_name).collect(),
        None => project
            .reader()
            .ancestors(node)
            .unwrap_or_default()
            .iter()
            .skip(1)
            .map(|above| text::one_line(above.title()))
            .collect(),
    };
    if names.len() > MOST {
        names.splice(..names.len() - MOST, ["…".to_owned()]);
    }
    names.join(" › ")
}

fn show_button(ui: &mut Ui, words: &Words, weeding: &Weeding, intents: &mut Vec<Intent>) {
    let explain = |ui: &mut Ui| {
        ui.add_space(5.0);
        ui.label(words.ticked(weeding));
        if let count @ 1.. = weeding.groups_wholly_ticked() {
            controls::problem(ui, Severity::Warning, &say!(words, "weeding-last-copy", count = count));
        }
    };
    controls::row_with_end(ui, 190.0, explain, |ui| {
        ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
            if controls::primary(ui, weeding.ticked().next().is_some(), &words.get("weeding-start")).clicked() {
                intents.push(Intent::Weed);
            }
        });
    });
}

fn show_side(ui: &mut Ui, words: &Words, totals: AppraisalTotals, intents: &mut Vec<Intent>) {
    ui.label(theme::strong(words.get("appraisal-state"), LARGE));
    for appraisal in Appraisal::VARIANTS {
        let sum = format!("{}: {}", words.of("appraisal", *appraisal), words.totals(totals.of(*appraisal)));
        controls::marked_text(ui, theme::appraisal_mark(ui, *appraisal), RichText::new(sum).size(BODY));
    }
    controls::quiet(ui, words.get("appraisal-keys"));
    ui.add_space(GAP);
    ui.label(theme::strong(words.get("print-lists"), LARGE));
    for list in PrintedList::VARIANTS {
        let name = words.of("list", *list);
        ui.label(&name);
        ui.horizontal(|ui| {
            for (id, ending) in [("as-page", "html"), ("as-workbook", "xlsx")] {
                if ui.button(words.get(id)).accessible_name(format!("{name}: {}", words.get(id))).clicked() {
                    intents.push(Intent::Print(*list, ending));
                }
            }
        });
    }
}
