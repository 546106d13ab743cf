//! Narrows the tree to what a filter has picked, and says so above the rows.

use std::sync::Arc;

use egui::{Frame, Label, Margin, RichText, Ui};
use lucide_icons::Icon;

use super::Tree;
use crate::actions::Project;
use crate::actions::find::filter::{self, Filtered};
use crate::actions::project::reader::ProjectReader;
use crate::model::{NodeNo, Progress, Result};
use crate::say;
use crate::ui::theme::{self, BODY, CONTROL_HEIGHT, RADIUS};
use crate::ui::widgets::controls;
use crate::words::Words;

impl Tree {
    pub fn is_filtered(&self) -> bool {
        self.outline.filtered().is_some()
    }

    /// The cursor goes to the first match.
    pub fn filter(&mut self, reader: ProjectReader<'_>, name: String, filtered: Filtered) -> Result<()> {
        self.filter_name = name;
        self.widen_filter(reader, filtered)?;
        self.go_to(reader, self.matches.first().copied().unwrap_or(NodeNo::ROOT))
    }

    /// The cursor stays where it is.
    pub fn widen_filter(&mut self, reader: ProjectReader<'_>, filtered: Filtered) -> Result<()> {
        self.matches = Arc::new(filtered.in_order());
        self.outline.set_filtered(reader, Some(filtered))
    }

    pub fn matches(&self) -> Option<Arc<Vec<NodeNo>>> {
        self.is_filtered().then(|| Arc::clone(&self.matches))
    }

    /// The cursor stays on its node.
    pub fn clear_filter(&mut self, reader: ProjectReader<'_>) -> Result<()> {
        if self.is_filtered() {
            self.outline.set_filtered(reader, None)?;
            self.go_to(reader, self.cursor.no)?;
        }
        Ok(())
    }

    /// After nodes were moved or deleted.
    pub fn rearrange_filter(&mut self, project: &Project) -> Result<()> {
        let Some(filtered) = self.outline.filtered() else { return Ok(()) };
        let matches: Vec<NodeNo> = filtered.matches.iter().copied().collect();
        self.widen_filter(project.reader(), filter::arranged(project, &matches, &Progress::default())?)
    }

    /// Moves on from a single match to the one after it, if there is one.
    pub fn next_match(&mut self, reader: ProjectReader<'_>) -> Result<()> {
        let Some((filtered, row)) = self.outline.filtered().zip(self.outline.row_of(&self.cursor)) else {
            return Ok(());
        };
        let next = filtered.rows[row as usize + 1..].iter().map(|(no, _)| *no).find(|no| filtered.matches.contains(no));
        match next {
            Some(no) if self.selected.len() == 1 => self.go_to(reader, no),
            _ => Ok(()),
        }
    }

    pub(super) fn show_filter(&mut self, ui: &mut Ui, words: &Words, reader: Option<ProjectReader<'_>>) -> Result<()> {
        let Some(count) = self.outline.filtered().map(|filtered| filtered.matches.len()) else { return Ok(()) };
        let id = if self.is_partial { "first-matches" } else { "matches" };
        let (colors, mut is_cleared) = (theme::colors(ui), false);
        Frame::new()
            .fill(colors.canvas)
            .stroke((1.0, colors.line))
            .corner_radius(RADIUS)
            .inner_margin(Margin { left: 8, right: 2, top: 2, bottom: 2 })
            .show(ui, |ui| {
                let name = |ui: &mut Ui| {
                    ui.horizontal(|ui| {
                        controls::mark(ui, Icon::Funnel, BODY, colors.accent);
                        ui.label(RichText::new(say!(words, id, count = count)).small().weak());
                        ui.add(Label::new(&self.filter_name).truncate());
                    });
                };
                controls::row_with_end(ui, CONTROL_HEIGHT, name, |ui| {
                    is_cleared = controls::icon_button(ui, true, Icon::X, &words.get("clear-filter")).clicked();
                });
            });
        match reader {
            Some(reader) if is_cleared => self.clear_filter(reader),
            _ => Ok(()),
        }
    }
}
