//! A picture or a page, with zoom.

use egui::scroll_area::ScrollSource;
use egui::{Color32, Image, Rect, ScrollArea, Ui, Vec2};
use lucide_icons::Icon;

use super::file_view::FileView;
use crate::actions::find::preview::LONGEST_SIDE;
use crate::say;
use crate::ui::theme;
use crate::ui::widgets::controls;
use crate::words::Words;

const ZOOM_STEP: f32 = 1.5;
/// Enough to see the whole of a page that was fitted to a wide window.
const LEAST_ZOOM: f32 = 8.0 / 27.0;
const MOST_ZOOM: f32 = 16.0;

/// The pixels to ask for, to fill so many points.
pub fn side_for(ui: &Ui, points: f32) -> u32 {
    let most = LONGEST_SIDE.min(ui.input(|input| input.max_texture_side) as u32);
    ((points * ui.pixels_per_point()) as u32).max(1).next_multiple_of(64).min(most)
}

impl FileView {
    pub(super) fn zoom_tools(&mut self, ui: &mut Ui, words: &Words) {
        let button =
            |ui: &mut Ui, is_enabled, icon, id| controls::icon_button(ui, is_enabled, icon, &words.get(id)).clicked();
        for (icon, id, factor) in
            [(Icon::ZoomOut, "zoom-picture-out", 1.0 / ZOOM_STEP), (Icon::ZoomIn, "zoom-picture-in", ZOOM_STEP)]
        {
            if button(ui, factor > 1.0 || self.zoom.is_none_or(|zoom| zoom > LEAST_ZOOM), icon, id) {
                self.zoom_by(factor);
            }
        }
    }

    fn zoom_by(&mut self, factor: f32) {
        self.zoom = Some((self.zoom.unwrap_or(1.0) * factor).clamp(LEAST_ZOOM, MOST_ZOOM))
            .filter(|zoom| (zoom - 1.0).abs() > 0.01);
    }

    /// A page is as wide as the pane, or as `page_width` if that is more. Any other picture is shown whole.
    pub(super) fn show_picture(&mut self, ui: &mut Ui, words: &Words, page_width: Option<f32>) {
        let room = ui.available_rect_before_wrap();
        if ui.rect_contains_pointer(room) {
            self.zoom_by(ui.input(egui::InputState::zoom_delta));
        }
        let Some(texture) = &self.texture else { return };
        let pixels = texture.size_vec2();
        let whole = (room.size() / pixels).min_elem().min(if self.is_sharpest { 2.0 } else { f32::MAX });
        let width = |normal: f32| if ui.ctx().zoom_factor() > 1.0 { normal.max(room.width()) } else { room.width() };
        let fitting =
            page_width.map_or(whole, |normal| (width(normal) - ui.spacing().scroll.allocated_width() - 2.0) / pixels.x);
        let size = pixels * fitting * self.zoom.unwrap_or(1.0);
        // The screen scales coarsely, so the picture is decoded in about the size that it is shown in.
        let side = side_for(ui, size.max_elem());
        if (side > self.wanted.side && !self.is_sharpest) || (side as f32) < 0.7 * pixels.max_elem() {
            self.wanted.side = side;
        }
        let name = say!(
            words,
            "picture-of",
            name = self.wanted.name,
            page = self.asked.as_ref().map_or(0, |asked| asked.page) + 1
        );
        let area = ScrollArea::both().id_salt(&self.location).scroll_source(ScrollSource::ALL);
        let draw = |ui: &mut Ui| {
            let corner = ui.max_rect().min + Vec2::X * ((room.width() - size.x) / 2.0).max(0.0);
            let rect = Rect::from_min_size(corner, size);
            ui.put(rect, Image::new((texture.id(), size)).bg_fill(Color32::WHITE).alt_text(name));
            ui.painter().rect_stroke(rect, 0, (1.0, theme::colors(ui).line), egui::StrokeKind::Inside);
        };
        self.scrolling.show(area, |area| area.show(ui, draw));
    }
}
