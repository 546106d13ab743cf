//! Lays the viewer out: the search above, the tree at the left, and the state of the copy below.

use egui::{Align, CentralPanel, FontId, Frame, Id, Key, Layout, Margin, Modifiers, Panel, RichText, Ui, vec2};
use lucide_icons::Icon;

use super::Viewer;
use crate::actions::access::reading_room::CopyVerification;
use crate::model::{Language, Point, Result, Severity};
use crate::say;
use crate::ui::commands::CommandInput;
use crate::ui::dialogs;
use crate::ui::theme::{self, HEADING, SMALL};
use crate::ui::widgets::controls;
use crate::ui::widgets::tree::TreeIntent;
use crate::words::Words;

const ROOM_FOR_HINT: f32 = 480.0;

pub(super) fn warn_of_reset(context: &egui::Context, words: &Words, seconds: u64) {
    let area = egui::Area::new(Id::unique("reset"))
        .order(egui::Order::Foreground)
        .anchor(egui::Align2::CENTER_CENTER, vec2(0.0, 0.0));
    area.show(context, |ui| {
        Frame::popup(ui.style()).inner_margin(24).show(ui, |ui| {
            ui.set_max_width(460.0);
            ui.label(theme::strong(say!(words, "kiosk-resets", count = seconds), HEADING));
        })
    });
}

impl Viewer {
    pub(super) fn draw(&mut self, ui: &mut Ui) -> Result<()> {
        let colors = theme::colors(ui);
        let (bar, canvas) =
            (|margin| Frame::new().fill(colors.surface).inner_margin(margin), Frame::new().fill(colors.canvas));
        if self.visit.is_none() {
            if let Some(job) = &self.opening {
                dialogs::progress(ui.ctx(), &self.words, "opening", &job.progress);
            }
            let problem = |ui: &mut Ui| {
                self.failure.iter().for_each(|error| {
                    controls::card(ui, |ui| controls::problem(ui, Severity::Error, &self.words.tell(error)))
                })
            };
            CentralPanel::default().frame(canvas).show(ui, |ui| controls::page(ui, "failure", problem));
            return Ok(());
        }
        self.take_keys(ui);
        if self.preview.fills_window {
            return self.record(ui, canvas);
        }
        Panel::top("search").frame(bar(Margin::symmetric(12, 10))).show(ui, |ui| self.top_bar(ui)).inner?;
        Panel::bottom("state").frame(bar(Margin::symmetric(12, 0))).show(ui, |ui| self.state_bar(ui));
        if let Some(visit) = &mut self.visit {
            let widths = 160.0..=(ui.available_width() * 0.35).max(160.0);
            let mut commands = CommandInput { words: &self.words, enabled: &[], given: Vec::new() };
            let pane =
                Panel::left("tree").frame(bar(Margin::same(8))).resizable(true).default_size(320.0).size_range(widths);
            let intents = pane
                .show(ui, |ui| visit.tree.show(ui, &mut commands, Some(&visit.room.catalogue), None, false))
                .inner?;
            visit.advance(ui.ctx())?;
            self.preview.follow(ui.ctx(), &visit.room.catalogue, &visit.node, &visit.asked)?;
            if intents.iter().any(|intent| matches!(intent, TreeIntent::EnterForm)) {
                visit.shows_preview = true;
                self.preview.focus();
            }
        }
        self.record(ui, canvas)
    }

    /// F3 gives the whole window to the document. Esc leads back to the tree.
    fn take_keys(&mut self, ui: &Ui) {
        let Some(visit) = &mut self.visit else { return };
        let was_filled = self.preview.fills_window;
        let pressed = |key| self.picker.is_none() && ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        let is_in_document = was_filled || self.preview.had_focus(ui.ctx());
        let (toggles, escapes) = (pressed(Key::F3), is_in_document && pressed(Key::Escape));
        self.preview.fills_window = (was_filled != toggles) && !escapes && self.preview.file().is_some();
        if escapes || (was_filled && !self.preview.fills_window) {
            visit.tree.focus();
        }
    }

    fn top_bar(&mut self, ui: &mut Ui) -> Result<()> {
        let (words, mut is_home) = (self.words.clone(), false);
        ui.allocate_ui_with_layout(vec2(ui.available_width(), 44.0), Layout::left_to_right(Align::Center), |ui| {
            is_home = controls::button(ui, Icon::House, &words.get("start-page")).clicked();
            self.search_field(ui, &words, ui.available_width() - 190.0);
            for (icon, id, by) in [(Icon::AArrowDown, "text-smaller", -0.15), (Icon::AArrowUp, "text-larger", 0.15)] {
                if controls::icon_button(ui, true, icon, &words.get(id)).clicked() {
                    ui.ctx().set_zoom_factor((ui.ctx().zoom_factor() + by).clamp(0.7, 2.5));
                }
            }
            let (other, id) = if words.language() == Language::De {
                (Language::En, "language-en")
            } else {
                (Language::De, "language-de")
            };
            if ui.button(words.get(id)).clicked() {
                self.words = Words::new(other);
            }
        });
        if is_home { self.start_page() } else { Ok(()) }
    }

    fn search_field(&mut self, ui: &mut Ui, words: &Words, width: f32) {
        let Some(visit) = &mut self.visit else { return };
        let (id, name) = (Id::unique("search"), words.get("reader-search"));
        let is_free = ui.memory(|memory| memory.top_modal_layer().is_none());
        if visit.wants_search {
            ui.ctx().request_repaint();
        }
        if (is_free && std::mem::take(&mut visit.wants_search))
            || ui.input_mut(|input| input.consume_key(Modifiers::COMMAND, Key::F))
        {
            controls::focus_and_select(ui.ctx(), id, &visit.typed);
        }
        let moves_on = |input: &mut egui::InputState| {
            [Key::Enter, Key::ArrowDown].iter().any(|key| input.consume_key(Modifiers::NONE, *key))
        };
        if ui.memory(|memory| memory.has_focus(id)) && ui.input_mut(moves_on) {
            visit.tree.focus();
        }
        let font = FontId::proportional(19.0);
        let hint = RichText::new(if width < ROOM_FOR_HINT { words.get("search") } else { name.clone() });
        let field = controls::text_field(&mut visit.typed).id(id).font(font.clone()).hint_text(hint.font(font));
        let field = ui
            .add(field.margin(Margin { left: 42, right: 12, top: 10, bottom: 9 }).desired_width(width.max(120.0)))
            .accessible_name(name);
        let place = field.rect.left_center() + vec2(22.0, 0.0);
        ui.painter().text(
            place,
            egui::Align2::CENTER_CENTER,
            Icon::Search.unicode(),
            theme::icon_font(HEADING),
            theme::colors(ui).quiet,
        );
    }

    fn state_bar(&self, ui: &mut Ui) {
        let (words, colors) = (&self.words, theme::colors(ui));
        let Some(visit) = &self.visit else { return };
        let ((icon, color), state) = match &self.wholeness {
            _ if visit.room.unstated > 0 => (
                theme::severity_mark(ui, Severity::Warning),
                say!(words, "shown-without-statement", count = visit.room.unstated),
            ),
            _ if visit.room.copy.is_none() => ((Icon::Lock, colors.quiet), words.get("open-to-read")),
            None => ((Icon::Ellipsis, colors.quiet), words.get("copy-is-checked")),
            Some(Ok(CopyVerification { faulty: 0, .. })) => ((Icon::Check, colors.accent), words.get("copy-is-whole")),
            Some(Ok(CopyVerification { faulty, .. })) => {
                (theme::severity_mark(ui, Severity::Error), say!(words, "copy-is-faulty", count = faulty))
            }
            Some(Err(error)) => (theme::severity_mark(ui, Severity::Error), words.tell(error)),
        };
        let is_cut = visit.tree.matches().is_some_and(|found| found.len() >= super::MOST_FOUND);
        let day = say!(words, "as-of", day = words.point(Point::of(visit.room.copy_description.day)));
        let withheld = (visit.room.withheld > 0).then(|| say!(words, "not-yet-open", count = visit.room.withheld));
        let parts: Vec<String> = [state, day]
            .into_iter()
            .chain(withheld)
            .chain(self.indexing_texts.as_ref().map(|_| words.get("texts-are-read")))
            .chain(is_cut.then(|| words.get("too-many-found")))
            .collect();
        ui.horizontal(|ui| {
            controls::mark(ui, icon, SMALL, color);
            ui.add(
                egui::Label::new(RichText::new(parts.join("  ·  ")).small().color(if color == colors.accent {
                    colors.quiet
                } else {
                    color
                }))
                .truncate(),
            );
        });
    }
}
