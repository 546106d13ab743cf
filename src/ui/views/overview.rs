//! The Overview view: files by format, size and year. A click shows those files in the tree.

use std::time::Duration;

use egui::accesskit::Role;
use egui::{
    Align2, Context, FontId, Label, Rect, Response, RichText, Sense, StrokeKind, TextWrapMode, Ui, WidgetInfo,
    WidgetText, pos2, vec2,
};

use crate::actions::Project;
use crate::actions::find::filter::Filter;
use crate::actions::review::overview::treemap::{Area, Branch};
use crate::actions::review::overview::{self, Overview};
use crate::model::{Result, Severity};
use crate::say;
use crate::ui::editor::intents::Intent;
use crate::ui::job::Job;
use crate::ui::theme::{self, BODY, GAP, HEADING, LARGE, SMALL};
use crate::ui::widgets::controls;
use crate::words::Words;

const FIRST_FORMATS: usize = 8;
const FEW_FILES: u64 = 20_000;
const ROW: f32 = 26.0;
/// The room for a tile's name above the tiles inside it.
const TILE_HEADING: f32 = 22.0;

#[derive(Default)]
pub struct OverviewView {
    latest: Option<Overview>,
    job: Option<Job<Overview>>,
    is_current: bool,
    shows_all_formats: bool,
}

impl OverviewView {
    pub fn outdate(&mut self) {
        self.job = None;
        self.is_current = false;
    }

    pub fn is_current(&self) -> bool {
        self.is_current
    }

    pub fn stop(&mut self) {
        if let Some(job) = self.job.take() {
            job.stop();
        }
    }

    pub fn advance(&mut self, context: &Context, project: &Project) -> Result<()> {
        if let Some(result) = Job::finished(&mut self.job, Duration::ZERO) {
            self.is_current = true;
            self.latest = Some(result?);
        }
        if !self.is_current && self.job.is_none() {
            let project = project.reopen()?;
            self.job = Some(Job::start(context, move |progress| overview::overview(&project, progress)));
        }
        Ok(())
    }

    pub fn show(&mut self, ui: &mut Ui, words: &Words, intents: &mut Vec<Intent>) {
        ui.heading(words.get("command-overview"));
        let status = self.job.as_ref().map(|job| job.progress.status());
        // A short pass leaves the last result on show, so that nothing flickers.
        let is_long = status.as_ref().is_some_and(|status| status.done.files > FEW_FILES);
        let overview = match self.latest.as_ref() {
            Some(overview) if !is_long => overview,
            _ => {
                let count = status.map_or(0, |status| status.done.files);
                return controls::problem(ui, Severity::Note, &say!(words, "still-summing", count = count));
            }
        };
        let mut chosen = |name: String, filter| intents.push(Intent::Filter { name, filter });
        counts(ui, words, overview, &mut chosen);
        if overview.totals.files == 0 {
            controls::quiet(ui, words.get("overview-empty"));
            return;
        }
        controls::quiet(ui, words.get("overview-help"));
        let mut card = |id: &str, content: &mut dyn FnMut(&mut Ui)| {
            controls::card(ui, |ui| {
                ui.label(theme::strong(words.get(id), LARGE));
                content(ui);
            });
        };
        card("by-format", &mut |ui| formats(ui, words, overview, &mut self.shows_all_formats, &mut chosen));
        card("by-size", &mut |ui| {
            let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), 300.0), Sense::hover());
            treemap(ui, words, &overview.sizes, rect, None, &mut chosen);
        });
        card("by-year", &mut |ui| timeline(ui, words, overview, &mut chosen));
    }
}

type OnFilterChosen<'a> = &'a mut dyn FnMut(String, Filter);

/// A painted area that acts as a button.
fn hot_area(ui: &mut Ui, rect: Rect, name: &str) -> Response {
    let response = ui.interact(rect, ui.next_auto_id(), Sense::click());
    ui.skip_ahead_auto_ids(1);
    response.widget_info(|| WidgetInfo::labeled(Role::Button, true, name));
    if response.hovered() || response.has_focus() {
        ui.painter().rect_stroke(rect, 3, ui.visuals().selection.stroke, StrokeKind::Inside);
    }
    response.on_hover_text(name).on_hover_cursor(egui::CursorIcon::PointingHand)
}

fn paint_text(ui: &Ui, corner: egui::Pos2, width: f32, text: &str, font: FontId) {
    let galley = WidgetText::from(text).into_galley(ui, Some(TextWrapMode::Truncate), width, font);
    ui.painter().galley(corner, galley, theme::colors(ui).text);
}

fn counts(ui: &mut Ui, words: &Words, overview: &Overview, chosen: OnFilterChosen<'_>) {
    let counts = words.overview_counts(overview);
    let rows = (counts.len() as f32 * 128.0 / ui.available_width()).ceil().max(1.0);
    let across = counts.len().div_ceil(rows as usize);
    for row in counts.chunks(across) {
        ui.columns(across, |columns| {
            for ((label, value, filter), ui) in row.iter().zip(columns) {
                let content = |ui: &mut Ui| {
                    ui.spacing_mut().item_spacing.y = 0.0;
                    let color = if filter.is_some() { theme::colors(ui).accent } else { theme::colors(ui).text };
                    ui.add(Label::new(theme::strong(value, HEADING).color(color)).truncate());
                    ui.add(Label::new(RichText::new(label).small().weak()).truncate());
                };
                match filter {
                    Some(filter) if controls::tile(ui, &format!("{label}: {value}"), None, content).clicked() => {
                        chosen(label.clone(), filter.clone())
                    }
                    Some(_) => {}
                    None => controls::plain_tile(ui, content),
                }
            }
        });
    }
}

fn formats(ui: &mut Ui, words: &Words, overview: &Overview, shows_all: &mut bool, chosen: OnFilterChosen<'_>) {
    let (shares, colors) = (words.format_shares(overview), theme::colors(ui));
    let largest = shares.iter().map(|(_, totals, _)| totals.bytes).max().unwrap_or(0).max(1) as f32;
    let count = if *shows_all { shares.len() } else { shares.len().min(FIRST_FORMATS) };
    ui.spacing_mut().item_spacing.y = 0.0;
    for (name, totals, filter) in &shares[..count] {
        let (rect, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW), Sense::hover());
        let (bar_width, middle) = (rect.width() * 0.22, rect.center().y);
        let bar_left = rect.right() - bar_width - GAP;
        let bar = Rect::from_min_size(
            pos2(bar_left, middle - 5.0),
            vec2((bar_width * totals.bytes as f32 / largest).max(1.0), 10.0),
        );
        ui.painter().rect_filled(bar, 2, colors.accent);
        for (right, text) in [(12.0, words.size(totals.bytes)), (88.0, say!(words, "files", count = totals.files))] {
            ui.painter().text(
                pos2(bar_left - right, middle),
                Align2::RIGHT_CENTER,
                text,
                FontId::proportional(SMALL),
                colors.quiet,
            );
        }
        paint_text(
            ui,
            rect.left_top() + vec2(4.0, 4.0),
            bar_left - rect.left() - 190.0,
            name,
            FontId::proportional(BODY),
        );
        if hot_area(ui, rect, &format!("{name}: {}", words.totals(*totals))).clicked() {
            chosen(name.clone(), filter.clone());
        }
    }
    if count < shares.len() {
        ui.add_space(GAP / 2.0);
        *shows_all = ui.link(say!(words, "more-alike", count = shares.len() - count)).clicked();
    }
}

/// `outer` is the number of the tile around these, which gives them its colour.
fn treemap(ui: &mut Ui, words: &Words, branch: &Branch, rect: Rect, outer: Option<usize>, chosen: OnFilterChosen<'_>) {
    let colors = theme::colors(ui);
    let tiles = branch.tiles(Area { x: rect.left(), y: rect.top(), width: rect.width(), height: rect.height() });
    for (number, (tile, area)) in tiles.iter().enumerate() {
        let rect = Rect::from_min_size(pos2(area.x, area.y), vec2(area.width, area.height)).shrink(1.0);
        let fill = colors.series[outer.unwrap_or(number) % colors.series.len()];
        ui.painter().rect_filled(
            rect,
            3,
            if outer.is_some() { fill.lerp_to_gamma(colors.surface, 0.45) } else { fill },
        );
        let name = words.tile(tile);
        if rect.width() > 40.0 && rect.height() > TILE_HEADING {
            let font = if outer.is_some() { FontId::proportional(SMALL) } else { theme::strong_font(SMALL) };
            paint_text(
                ui,
                rect.left_top() + vec2(5.0, 3.0),
                rect.width() - 10.0,
                &format!("{name} · {}", words.size(tile.totals.bytes)),
                font,
            );
        }
        if hot_area(ui, rect, &format!("{name}: {}", words.totals(tile.totals))).clicked()
            && let Some(node) = tile.node.or(branch.node)
        {
            chosen(if tile.node.is_some() { name } else { branch.title.clone() }, Filter::Below(node));
        }
        if outer.is_none() && rect.width() > 60.0 && rect.height() > 2.5 * TILE_HEADING {
            treemap(ui, words, tile, rect.shrink(3.0).with_min_y(rect.top() + TILE_HEADING), Some(number), chosen);
        }
    }
}

fn timeline(ui: &mut Ui, words: &Words, overview: &Overview, chosen: OnFilterChosen<'_>) {
    let ((rect, _), colors) =
        (ui.allocate_exact_size(vec2(ui.available_width(), 150.0), Sense::hover()), theme::colors(ui));
    let periods = overview.periods((rect.width() / 66.0) as usize);
    let most = periods.iter().map(|(_, totals)| totals.files).max().unwrap_or(1) as f32;
    let (step, base) = ((rect.width() / periods.len() as f32).min(80.0), rect.bottom() - 20.0);
    ui.painter().hline(rect.x_range(), base, (1.0, colors.line));
    for (index, (years, totals)) in periods.into_iter().enumerate() {
        let column =
            rect.with_min_x(rect.left() + index as f32 * step).with_max_x(rect.left() + (index + 1) as f32 * step);
        let small = |y, text: String| {
            ui.painter().text(
                pos2(column.center().x, y),
                Align2::CENTER_BOTTOM,
                text,
                FontId::proportional(SMALL),
                colors.quiet,
            )
        };
        small(rect.bottom() - 2.0, words.short_years(&years));
        if totals.files == 0 {
            continue;
        }
        let top = base - ((base - rect.top() - 20.0) * totals.files as f32 / most).max(2.0);
        small(top - 2.0, say!(words, "number", count = totals.files));
        ui.painter().rect_filled(column.shrink2(vec2(4.0, 0.0)).with_min_y(top).with_max_y(base), 2, colors.accent);
        if hot_area(ui, column, &format!("{}: {}", words.years(&years), words.totals(totals))).clicked() {
            chosen(words.years(&years), Filter::Years(years));
        }
    }
}
