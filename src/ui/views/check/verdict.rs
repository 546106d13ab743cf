//! The Check view of a package: the verdict, what was checked and what was not, and the findings.

use egui::{ComboBox, Frame, Margin, RichText, Ui};
use lucide_icons::Icon;
use strum::VariantArray;

use super::{CheckView, heading};
use crate::actions::check::{FindingGroup, Survey};
use crate::actions::import::Summary;
use crate::actions::review::Review;
use crate::model::{Format, NodeNo, Severity, ShownPath};
use crate::say;
use crate::ui::commands::{Command, CommandInput};
use crate::ui::editor::intents::Intent;
use crate::ui::theme::{self, DISPLAY, HEADING, PAD, RADIUS};
use crate::ui::views::ViewContext;
use crate::ui::views::findings::FindingList;
use crate::ui::widgets::controls;
use crate::words::Words;

fn banner(ui: &mut Ui, words: &Words, summary: &Summary, survey: &Survey) {
    let (colors, (icon, color)) = (theme::colors(ui), theme::verdict_mark(ui, survey.verdict()));
    let frame = Frame::new().fill(colors.surface).stroke((1.5, color)).corner_radius(RADIUS + 2);
    frame.inner_margin(Margin::symmetric(PAD, 12)).show(ui, |ui| {
        ui.horizontal_top(|ui| {
            controls::column(ui, DISPLAY + 4.0, |ui| {
                ui.add_space(6.0);
                controls::mark(ui, icon, DISPLAY, color);
            });
            controls::column(ui, ui.available_width(), |ui| {
                ui.spacing_mut().item_spacing.y = 2.0;
                ui.label(theme::strong(words.verdict(survey), HEADING).color(color));
                let of_batch = summary.is_batch().then(|| words.batch_tally(summary, survey) + " · ");
                ui.label(of_batch.unwrap_or_default() + &words.tally(survey));
            });
        });
    });
}

impl CheckView {
    pub fn show_review(
        &mut self,
        editor: &mut ViewContext<'_>,
        ui: &mut Ui,
        commands: &mut CommandInput<'_>,
        review: &Review,
        intents: &mut Vec<Intent>,
    ) {
        let (words, Some((survey, schema))) = (commands.words, &editor.jobs.findings.latest) else { return };
        ui.add(egui::Label::new(theme::strong(&review.summary.name, HEADING)).truncate());
        controls::quiet(
            ui,
            format!("{} · {}", words.batch_kind(&review.summary), ShownPath::from(&review.request.package)),
        );
        banner(ui, words, &review.summary, survey);
        if let Some(sign_off) = survey.sign_offs.get(&NodeNo::ROOT) {
            controls::marked_text(
                ui,
                theme::sign_off_mark(ui, sign_off.is_accepted),
                RichText::new(words.decision_with_note(sign_off)),
            );
        }
        if editor.open.review_report.lacks_a_decision {
            controls::problem(ui, Severity::Warning, &words.get("decision-not-saved"));
        }
        ui.horizontal_wrapped(|ui| {
            [Command::Accept, Command::Reject, Command::SaveReport, Command::ImportIntoNew]
                .map(|command| commands.button(ui, command))
        });
        let (gaps, findings): (Vec<&FindingGroup>, Vec<&FindingGroup>) =
            survey.groups.iter().partition(|group| group.first().problem.is_gap());
        let mut list = FindingList { words, schema, format: None, is_reading: false, is_editable: false, intents };
        if review.summary.is_batch() {
            heading(ui, say!(words, "packages", count = review.summary.packages.len()));
            list.show_packages(ui, &review.summary, survey, true);
        } else if !findings.is_empty() {
            heading(ui, words.get("findings"));
            list.show(ui, findings);
        }
        heading(ui, words.get("what-was-not-checked"));
        list.show(ui, gaps);
        if !editor.jobs.review_examination.is_done {
            controls::problem(ui, Severity::Warning, &words.get("contents-not-examined-yet"));
        }
        controls::quiet(ui, words.get("unchecked-validity"));
        heading(ui, words.get("what-was-checked"));
        controls::card(ui, |ui| {
            for line in words.checked(review) {
                controls::marked_text(ui, (Icon::Dot, theme::colors(ui).quiet), RichText::new(line));
            }
            ui.separator();
            let (label, mut format) = (words.get("rules-of"), review.request.format);
            let name = |format: Option<Format>| {
                format.map_or_else(|| words.get("rules-recognised"), |format| words.of("format", format))
            };
            controls::labelled(
                ui,
                |ui| _ = controls::field_label(ui, &label),
                |ui| {
                    let choices = ComboBox::from_id_salt("rules").selected_text(name(format)).show_ui(ui, |ui| {
                        for choice in [None].into_iter().chain(Format::VARIANTS.iter().copied().map(Some)) {
                            ui.selectable_value(&mut format, choice, name(choice));
                        }
                    });
                    choices.response.accessible_name(&label);
                },
            );
            intents.extend((format != review.request.format).then_some(Intent::ReviewAgain(format)));
            ui.horizontal_wrapped(|ui| {
                if controls::button(ui, Icon::RefreshCw, &words.get("review-again")).clicked() {
                    intents.push(Intent::ReviewAgain(format));
                }
                commands.button(ui, Command::Settings);
            });
        });
        self.inspection_cards(editor, ui, commands, intents);
    }
}
