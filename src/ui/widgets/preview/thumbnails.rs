//! Several files as a grid of thumbnails. Only those in view are decoded, one after another.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

use egui::accesskit::Role;
use egui::{
    Align2, Context, FontId, Image, Rect, ScrollArea, Sense, TextWrapMode, TextureHandle, Ui, WidgetInfo, WidgetText,
    vec2,
};

use super::texture;
use crate::actions::Project;
use crate::actions::find::preview::{PreviewRequest, preview};
use crate::actions::project::sources::file_of;
use crate::model::{Kind, Node, NodeNo, Preview, Result, text};
use crate::ui::job::Job;
use crate::ui::theme::{self, DISPLAY, RADIUS, SMALL};

const TILE: egui::Vec2 = vec2(132.0, 140.0);
const MOST_CACHED: usize = 400;

pub struct Thumbnails {
    holder: NodeNo,
    count: u64,
    /// The tiles, keyed by their positions.
    tiles: HashMap<u64, Tile>,
    /// The position of the tile that is being decoded, and the job that does it.
    decoding: (u64, Option<Job<Preview>>),
}

struct Tile {
    no: NodeNo,
    title: String,
    /// The place and name of a file that is yet to be decoded.
    waiting: Option<(PathBuf, String)>,
    texture: Option<TextureHandle>,
}

impl Thumbnails {
    pub fn new(holder: &Node) -> Self {
        Self { holder: holder.no, count: holder.child_count, tiles: HashMap::new(), decoding: (0, None) }
    }

    pub fn has_work(&self) -> bool {
        self.decoding.1.is_some()
    }

    pub fn collect(&mut self, context: &Context) {
        if let Some(Ok(Preview::Picture(mut picture))) = Job::finished(&mut self.decoding.1, Duration::ZERO) {
            self.tiles.entry(self.decoding.0).and_modify(|tile| tile.texture = Some(texture(context, &mut picture)));
        }
    }

    pub fn show(&mut self, ui: &mut Ui, project: Option<&Project>, program: &Path) -> Result<Option<NodeNo>> {
        let (columns, mut clicked) = ((ui.available_width() / TILE.x).max(1.0) as u64, None);
        ui.spacing_mut().item_spacing = egui::Vec2::ZERO;
        let area = ScrollArea::vertical().id_salt(self.holder).auto_shrink(false);
        let drawn = area.show_rows(ui, TILE.y, self.count.div_ceil(columns) as usize, |ui, rows| {
            let shown = rows.start as u64 * columns..self.count.min(rows.end as u64 * columns);
            project.map_or(Ok(()), |project| self.load(project, shown.clone()))?;
            for row in rows {
                ui.horizontal(|ui| {
                    let tiles = (0..columns).filter_map(|column| self.tiles.get(&(row as u64 * columns + column)));
                    tiles.for_each(|tile| clicked = clicked.or(tile.show(ui).then_some(tile.no)));
                });
            }
            if self.decoding.1.is_none()
                && let Some((position, (location, name))) = shown
                    .into_iter()
                    .find_map(|position| Some((position, self.tiles.get_mut(&position)?.waiting.take()?)))
            {
                let (program, request) = (
                    program.to_owned(),
                    PreviewRequest {
                        name,
                        side: super::picture::side_for(ui, TILE.x - 16.0),
                        ..PreviewRequest::default()
                    },
                );
                self.decoding = (
                    position,
                    Some(Job::start(ui.ctx(), move |progress| preview(&program, &location, &request, progress))),
                );
            }
            Ok(())
        });
        drawn.inner.map(|()| clicked)
    }

    fn load(&mut self, project: &Project, shown: std::ops::Range<u64>) -> Result<()> {
        if self.tiles.len() > MOST_CACHED {
            self.tiles.retain(|position, _| shown.contains(position));
        }
        if shown.clone().all(|position| self.tiles.contains_key(&position)) {
            return Ok(());
        }
        for node in project.reader().children(self.holder, shown.start, shown.end - shown.start)? {
            let has_picture = node
                .media_type()
                .is_none_or(|media_type| media_type.starts_with("image/") || media_type.ends_with("/pdf"));
            let (title, waiting) =
                (text::one_line(node.title()), if has_picture { file_of(project, &node)? } else { None });
            self.tiles.entry(node.position()).or_insert(Tile { no: node.no, title, waiting, texture: None });
        }
        Ok(())
    }
}

impl Tile {
    /// Gives whether it was clicked.
    fn show(&self, ui: &mut Ui) -> bool {
        let ((rect, response), colors) = (ui.allocate_exact_size(TILE, Sense::click()), theme::colors(ui));
        if response.hovered() || response.has_focus() {
            ui.painter().rect_filled(rect, RADIUS, if response.has_focus() { colors.selected } else { colors.hover });
        }
        let room = rect.shrink(8.0).with_max_y(rect.bottom() - 26.0);
        match &self.texture {
            Some(texture) => {
                let picture = Rect::from_center_size(
                    room.center(),
                    texture.size_vec2() * (room.size() / texture.size_vec2()).min_elem(),
                );
                Image::new(texture).bg_fill(egui::Color32::WHITE).paint_at(ui, picture);
                ui.painter().rect_stroke(picture, 0, (1.0, colors.line), egui::StrokeKind::Outside);
            }
            None => {
                let icon = theme::kind_icon(Kind::File).unicode();
                ui.painter().text(room.center(), Align2::CENTER_CENTER, icon, theme::icon_font(DISPLAY), colors.quiet);
            }
        }
        let title = WidgetText::from(&self.title).into_galley(
            ui,
            Some(TextWrapMode::Truncate),
            room.width(),
            FontId::proportional(SMALL),
        );
        ui.painter().galley(room.center_bottom() + vec2(-title.size().x / 2.0, 5.0), title, colors.text);
        let role = if self.texture.is_some() { Role::Image } else { Role::Button };
        response.widget_info(|| WidgetInfo::labeled(role, true, &self.title));
        response.on_hover_text(&self.title).clicked()
    }
}
