//! The counts of a reading-room copy. A click on one shows the entries behind it.

use egui::{Button, Label, RichText, ScrollArea, Ui};

use crate::actions::Project;
use crate::actions::access::reading_room::{CopyCounts, CopySelection, Counted};
use crate::model::{NodeNo, Point, Result, Severity};
use crate::say;
use crate::ui::theme;
use crate::ui::widgets::controls;
use crate::ui::widgets::locks::Locks;
use crate::words::Words;

const ROW_HEIGHT: f32 = 20.0;
const ROWS_IN_VIEW: usize = 6;

#[derive(Default)]
pub struct CountLists {
    shown: Option<Counted>,
    locks: Locks,
}

impl CountLists {
    /// `is_decided` says whether the user has decided on the objects without a statement.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        words: &Words,
        project: &Project,
        choice: &CopySelection,
        counts: &CopyCounts,
        is_decided: bool,
    ) {
        let colors = theme::colors(ui);
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.spacing_mut().button_padding = egui::vec2(6.0, 2.0);
        ui.horizontal_wrapped(|ui| {
            ui.add_space(ui.spacing().button_padding.x);
            ui.label(theme::strong(say!(words, "objects-on", day = words.point(Point::of(choice.day))), theme::BODY));
            for counted in [Counted::Open, Counted::Closed, Counted::Unstated] {
                let text = say!(words, &format!("counted-{}", <&str>::from(counted)), count = counts.count(counted));
                self.toggle(ui, counted, counts, theme::strong(text, theme::BODY).color(colors.accent));
            }
        });
        for line in words.copy_lines(choice, counts) {
            if line.counted == Counted::Unstated && !is_decided {
                controls::problem(ui, Severity::Warning, &words.get("unstated-undecided"));
            } else {
                let color = if line.is_warning { colors.warning } else { colors.text };
                self.toggle(ui, line.counted, counts, RichText::new(line.text).color(color));
            }
        }
        for problem in &counts.unused_rules {
            controls::problem(ui, Severity::Warning, &words.tell(problem));
        }
        let nodes = self.shown.map_or(&[][..], |counted| counts.list(counted));
        if nodes.is_empty() {
            controls::quiet(ui, words.get("click-for-list"));
            return;
        }
        ui.separator();
        ui.spacing_mut().item_spacing.y = 0.0;
        let height = nodes.len().min(ROWS_IN_VIEW) as f32 * ROW_HEIGHT;
        let area = ScrollArea::vertical().id_salt(self.shown.map(<&str>::from)).auto_shrink(false);
        area.max_height(height).min_scrolled_height(height).show_rows(ui, ROW_HEIGHT, nodes.len(), |ui, rows| {
            for no in &nodes[rows] {
                if let Err(error) = self.show_row(ui, words, project, *no) {
                    controls::problem(ui, Severity::Error, &words.tell(&error));
                }
            }
        });
    }

    fn toggle(&mut self, ui: &mut Ui, counted: Counted, counts: &CopyCounts, text: RichText) {
        let is_shown = self.shown == Some(counted) && counts.count(counted) > 0;
        if ui.add(Button::selectable(is_shown, text).wrap()).clicked() {
            self.shown = (!is_shown).then_some(counted);
        }
    }

    fn show_row(&mut self, ui: &mut Ui, words: &Words, project: &Project, no: NodeNo) -> Result<()> {
        let node = project.reader().node(no)?;
        let place = words.titles_down_to(&project.reader().ancestors(&node)?, &node);
        let closure = self.locks.of(Some(project), no)?.map(|decision| words.lock(&decision));
        ui.horizontal_top(|ui| {
            ui.set_height(ROW_HEIGHT);
            let title =
                Label::new(crate::model::text::one_line(node.title())).truncate().show_tooltip_when_elided(false);
            controls::column(ui, ui.available_width() * 0.42, |ui| ui.add(title)).on_hover_text(&place);
            ui.add(Label::new(RichText::new(closure.unwrap_or(place)).weak()).truncate());
        });
        Ok(())
    }
}
