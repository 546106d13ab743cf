//! The list of the packages that were opened or imported together, each with its own verdict.

use egui::{Label, RichText, Ui};
use lucide_icons::Icon;

use super::FindingList;
use crate::actions::check::Survey;
use crate::actions::import::Summary;
use crate::model::{NodeNo, Severity};
use crate::say;
use crate::ui::editor::intents::Intent;
use crate::ui::theme;
use crate::ui::widgets::controls;
use crate::words::PackageRow;

/// With more packages than this, only the first ones and those with errors or warnings are listed.
const MOST_LISTED: usize = 200;

impl FindingList<'_> {
    /// A click on a row unfolds its findings. With `may_sign`, it can be accepted or rejected there.
    pub fn show_packages(&mut self, ui: &mut Ui, summary: &Summary, survey: &Survey, may_sign: bool) {
        let mut rows = self.words.package_rows(summary, survey);
        let count = rows.len();
        if count > MOST_LISTED {
            rows.sort_by_key(|row| row.survey.verdict().severity().is_none());
            rows.truncate(MOST_LISTED);
        }
        controls::card(ui, |ui| {
            ui.spacing_mut().item_spacing.y = 2.0;
            for (index, row) in rows.iter().enumerate() {
                if index > 0 {
                    ui.separator();
                }
                ui.push_id(row.key, |ui| self.package(ui, row, survey, may_sign));
            }
            if count > rows.len() {
                controls::quiet(ui, say!(self.words, "more-packages", count = count - rows.len()));
            }
        });
    }

    fn package(&mut self, ui: &mut Ui, row: &PackageRow<'_>, whole: &Survey, may_sign: bool) {
        let (words, id) = (self.words, egui::Id::unique(("package", row.key)));
        let mut is_open = ui.data(|data| data.get_temp(id)).unwrap_or(false);
        let (mark, node) =
            (theme::verdict_mark(ui, row.survey.verdict()), row.package.and_then(|package| package.node));
        let [errors, warnings] = [Severity::Error, Severity::Warning].map(|severity| row.survey.count(severity));
        let counts = if errors + warnings == 0 {
            String::new()
        } else {
            say!(words, "check-summary", errors = errors, warnings = warnings)
        };
        is_open ^= controls::disclosure(ui, is_open, &row.name, Some(mark), &counts).clicked();
        ui.data_mut(|data| _ = data.insert_temp(id, is_open));
        ui.horizontal(|ui| {
            ui.add_space(48.0);
            ui.vertical(|ui| {
                let gaps = (row.survey.gaps() > 0).then(|| say!(words, "gaps", count = row.survey.gaps()));
                let parts = [words.verdict(row.survey), row.kind.clone(), row.files.clone(), gaps.unwrap_or_default()];
                let parts: Vec<String> = parts.into_iter().filter(|part| !part.is_empty()).collect();
                ui.add(Label::new(RichText::new(parts.join(" · ")).small().weak()).truncate());
                if let Some(sign_off) = node.and_then(|node| whole.sign_offs.get(&node)) {
                    controls::marked_text(
                        ui,
                        theme::sign_off_mark(ui, sign_off.is_accepted),
                        RichText::new(words.decision_with_note(sign_off)),
                    );
                }
                if is_open {
                    ui.spacing_mut().item_spacing.y = theme::GAP / 2.0;
                    ui.add_space(theme::GAP / 2.0);
                    if let Some(node) = node {
                        self.package_buttons(ui, row, node, may_sign);
                    }
                    self.show(ui, &row.survey.groups);
                }
            });
        });
    }

    fn package_buttons(&mut self, ui: &mut Ui, row: &PackageRow<'_>, node: NodeNo, may_sign: bool) {
        let mut buttons = vec![(Icon::FolderTree, "show-in-tree", Intent::ShowInTree(node))];
        if may_sign {
            buttons.push((Icon::CircleCheck, "command-accept", Intent::SignOff { node, is_accepted: true }));
            buttons.push((Icon::CircleX, "command-reject", Intent::SignOff { node, is_accepted: false }));
        }
        ui.horizontal_wrapped(|ui| {
            for (icon, id, intent) in buttons {
                let label = self.words.get(id);
                if controls::button(ui, icon, &label).accessible_name(format!("{label} {}", row.name)).clicked() {
                    self.intents.push(intent);
                }
            }
        });
    }
}
