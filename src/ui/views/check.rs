//! The Check view. It says what has been checked and what has not.

pub mod inspection;
pub mod verdict;

use egui::{RichText, Ui};
use lucide_icons::Icon;

use self::inspection::Compared;
use super::ViewContext;
use super::findings::{FindingList, link_row};
use crate::actions::check::{FindingGroup, Survey};
use crate::actions::import::Summary;
use crate::actions::intake::checksum_lists::Comparison;
use crate::actions::intake::identify::Reidentified;
use crate::model::{Algorithm, Kind, NodeNo, Problem, Severity, Time, text};
use crate::say;
use crate::ui::commands::{Command, CommandInput};
use crate::ui::editor::intents::Intent;
use crate::ui::theme::{self, GAP, LARGE};
use crate::ui::widgets::controls;
use crate::words::Words;

const MOST_LISTED: usize = 200;

/// The results of the checks that read files. They last until files come or go.
#[derive(Default)]
pub struct CheckView {
    /// The result of verifying again, the number of files, and when it ended.
    pub verified: Option<(Survey, u64, Time)>,
    pub compared: Option<Comparison>,
    pub reidentified: Option<Reidentified>,
    pub imported: Option<(Summary, Survey)>,
    pub comparison: Option<Compared>,
    /// To be calculated at the next verification.
    pub algorithms: Vec<Algorithm>,
}

pub fn verdict(ui: &mut Ui, errors: u64, text: String) {
    let mark = if errors > 0 {
        theme::severity_mark(ui, Severity::Error)
    } else {
        (Icon::CircleCheck, theme::colors(ui).accent)
    };
    controls::marked_text(ui, mark, RichText::new(text));
}

pub fn heading(ui: &mut Ui, text: String) {
    ui.add_space(GAP / 2.0);
    ui.label(theme::strong(text, LARGE));
}

fn is_remembered(group: &FindingGroup) -> bool {
    matches!(group.first().problem, Problem::Remembered(_))
}

impl CheckView {
    pub fn show_project(
        &mut self,
        editor: &mut ViewContext<'_>,
        ui: &mut Ui,
        commands: &mut CommandInput<'_>,
        intents: &mut Vec<Intent>,
    ) {
        let (words, is_reading) = (commands.words, editor.jobs.reading.is_active());
        ui.heading(words.get("check-title"));
        ui.horizontal(|ui| commands.button(ui, Command::SaveReport));
        if let Some((summary, survey)) = &self.imported {
            heading(ui, say!(words, "last-import", name = summary.name));
            verdict(ui, survey.count(Severity::Error), words.tally(survey));
            if summary.is_batch() {
                finding_list(editor, words, intents).show_packages(ui, summary, survey, false);
            } else {
                // The project remembers the others, and lists them below.
                let notes = survey
                    .groups
                    .iter()
                    .filter(|group| group.first().severity() == Severity::Note && !group.first().problem.is_gap());
                finding_list(editor, words, intents).show(ui, notes);
            }
        }
        let groups = editor.jobs.findings.survey().map_or(&[][..], |survey| &survey.groups);
        if groups.iter().any(is_remembered) {
            heading(ui, words.get("remembered-findings"));
            controls::quiet(ui, words.get("remembered-findings-help"));
            finding_list(editor, words, intents).show(ui, groups.iter().filter(|group| is_remembered(group)));
            if editor.open.is_editable()
                && controls::button(ui, Icon::CheckCheck, &words.get("acknowledge-all")).clicked()
            {
                intents.push(Intent::Acknowledge(None));
            }
        }
        heading(ui, words.get("check-content"));
        controls::card(ui, |ui| self.fixity_card(editor, ui, words, intents));
        if let Some((survey, ..)) = &self.verified {
            finding_list(editor, words, intents).show(ui, &survey.groups);
        }
        heading(ui, words.get("check-formats"));
        controls::card(ui, |ui| self.format_card(editor, ui, words, intents));
        heading(ui, words.get("check-description"));
        match editor.jobs.findings.survey() {
            Some(survey) => {
                let (errors, warnings) = (survey.errors(is_reading), survey.count(Severity::Warning));
                match editor.jobs.findings.lag() {
                    Some(_) => controls::problem(ui, Severity::Note, &words.get("findings-outdated")),
                    None => verdict(ui, errors, say!(words, "check-summary", errors = errors, warnings = warnings)),
                }
                finding_list(editor, words, intents)
                    .show(ui, survey.groups.iter().filter(|group| !is_remembered(group)));
            }
            None => _ = ui.label(words.get("still-checking")),
        }
        self.inspection_cards(editor, ui, commands, intents);
    }

    fn fixity_card(&mut self, editor: &mut ViewContext<'_>, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) {
        let total = editor.jobs.findings.survey().map_or(0, |survey| survey.totals.files);
        let note = |ui: &mut Ui, text| {
            controls::marked_text(ui, theme::severity_mark(ui, Severity::Note), RichText::new(text))
        };
        match &self.verified {
            Some((survey, files, at)) => {
                let errors = survey.count(Severity::Error);
                verdict(
                    ui,
                    errors,
                    format!("{} ({})", say!(words, "verified-files", files = files, errors = errors), words.time(*at)),
                );
                if *files < total {
                    note(ui, say!(words, "rest-not-verified", count = total - files));
                }
            }
            None => note(ui, words.get("not-verified")),
        }
        let is_ready = !editor.jobs.reading.is_active() && editor.open.is_editable();
        ui.horizontal_wrapped(|ui| {
            if controls::primary(ui, is_ready, &words.get("verify"))
                .on_disabled_hover_text(words.get("still-reading"))
                .clicked()
            {
                intents.push(Intent::Verify(vec![NodeNo::ROOT]));
            }
            for algorithm in [Algorithm::Sha1, Algorithm::Sha512] {
                let mut is_ticked = self.algorithms.contains(&algorithm);
                if ui.checkbox(&mut is_ticked, say!(words, "also-calculate", algorithm = algorithm.label())).changed() {
                    self.algorithms.retain(|other| *other != algorithm);
                    self.algorithms.extend(is_ticked.then_some(algorithm));
                }
            }
        });
        if ui.add_enabled(is_ready, egui::Button::new(Command::Relink.label(words))).clicked() {
            intents.push(Intent::PickMoved);
        }
        ui.separator();
        controls::quiet(ui, words.get("compare-help"));
        if ui.add_enabled(is_ready, egui::Button::new(words.get("compare-list"))).clicked() {
            intents.push(Intent::PickList);
        }
        if let Some(comparison) = &self.compared {
            verdict(ui, (comparison.differing.len() + comparison.missing.len()) as u64, words.comparison(comparison));
            for path in comparison.missing.iter().take(MOST_LISTED) {
                controls::quiet(ui, format!("{}: {}", words.get("heading-listed-missing"), text::printable(path)));
            }
        }
    }

    fn format_card(&self, editor: &ViewContext<'_>, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) {
        match editor.workstation.toolkit.release() {
            Ok(release) => _ = controls::quiet(ui, say!(words, "identify-help", release = release)),
            Err(error) => controls::problem(ui, Severity::Error, &words.tell(&error)),
        }
        if ui
            .add_enabled(
                !editor.jobs.reading.is_active() && editor.open.is_editable(),
                egui::Button::new(words.get("identify-all")),
            )
            .clicked()
        {
            intents.push(Intent::IdentifyAgain(vec![NodeNo::ROOT]));
        }
        let Some(found) = &self.reidentified else { return };
        verdict(
            ui,
            found.failures.len() as u64,
            say!(words, "reidentified", files = found.files, changes = found.changes.len()),
        );
        found
            .failures
            .iter()
            .take(MOST_LISTED)
            .for_each(|error| controls::problem(ui, Severity::Error, &words.tell(error)));
        ui.spacing_mut().item_spacing.y = 0.0;
        for change in found.changes.iter().take(MOST_LISTED) {
            if link_row(
                ui,
                Kind::File,
                &change.path.0,
                &format!("{} → {}", words.formats(&change.before), words.formats(&change.after)),
            )
            .clicked()
            {
                intents.push(Intent::GoTo(change.node));
            }
        }
        if let Some(more @ 1..) = found.changes.len().checked_sub(MOST_LISTED) {
            controls::quiet(ui, say!(words, "more-alike", count = more));
        }
    }
}

fn finding_list<'a>(editor: &'a ViewContext<'_>, words: &'a Words, intents: &'a mut Vec<Intent>) -> FindingList<'a> {
    FindingList {
        words,
        schema: editor.open.project.schema(),
        format: None,
        is_reading: editor.jobs.reading.is_active(),
        is_editable: editor.open.is_editable(),
        intents,
    }
}
