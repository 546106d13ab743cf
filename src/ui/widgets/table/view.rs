//! Draws the table's header and its visible rows, and takes clicks.

use egui::accesskit::Role;
use egui::{
    Align2, Atom, AtomExt, Button, CursorIcon, EventFilter, FocusDirection, FontId, Frame, Key, Margin, Rect, Response,
    ScrollArea, Sense, StrokeKind, TextWrapMode, Ui, UiBuilder, Vec2, WidgetInfo, WidgetText, pos2, vec2,
};
use lucide_icons::Icon;

use super::{Table, TableCell, TableIntent, TablePlace, between};
use crate::actions::Project;
use crate::model::Result;
use crate::say;
use crate::ui::theme::{self, BODY, CONTROL_HEIGHT, SMALL};
use crate::ui::widgets::form::{Form, Start};
use crate::ui::widgets::{controls, locks};
use crate::words::Words;

const ROW_HEIGHT: f32 = CONTROL_HEIGHT;
const HEADER: f32 = 2.0 * CONTROL_HEIGHT + 6.0;
const NARROWEST: f32 = 60.0;

impl Table {
    /// `form` is that of the cursor's row. With `is_live` false the store is not asked.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        words: &Words,
        project: &Project,
        form: &mut Form,
        is_live: bool,
    ) -> Result<Option<TableIntent>> {
        let has_keys = ui.memory(|memory| memory.has_focus(Self::id())) || self.editing.is_some() || self.wants_focus;
        if has_keys {
            // The table says where Tab and the arrows lead.
            ui.memory_mut(|memory| memory.move_focus(FocusDirection::None));
        }
        let whole = ui.interact(ui.available_rect_before_wrap(), Self::id(), Sense::focusable_noninteractive());
        whole.widget_info(|| WidgetInfo::labeled(Role::Grid, true, words.get("command-table")));
        let (mut intent, was_editing) = (None, self.editing.is_some());
        if has_keys {
            self.portion_keys(ui);
            if is_live && !was_editing && self.node().is_some() {
                intent = self.take_keys(ui, project, form)?;
            }
        } else {
            self.waiting.clear();
        }
        let size = vec2(self.left_of(self.columns.len()) + 8.0, HEADER + (self.rows.len() + 3) as f32 * ROW_HEIGHT);
        let area = ScrollArea::both().auto_shrink(false).animated(false).id_salt("cells");
        let drawn = area.show_viewport(ui, |ui, view| {
            ui.set_min_size(size);
            self.rows_in_view = ((view.height() - HEADER) / ROW_HEIGHT).max(1.0) as usize;
            self.scroll(ui, view);
            let (first, hidden) = ((view.top() / ROW_HEIGHT).max(0.0) as usize, view.top().max(0.0) % ROW_HEIGHT);
            let corner = pos2(ui.max_rect().left(), whole.rect.top());
            let mut at_cursor = None;
            for row in first..self.rows.len().min(first + self.rows_in_view + 2) {
                let top = corner + vec2(0.0, HEADER - hidden + (row - first) as f32 * ROW_HEIGHT);
                let cells = self.cells_of(is_live.then_some(project), words, self.rows[row])?;
                for (column, cell) in cells.iter().enumerate().rev() {
                    let corner = top + vec2(self.shown_left_of(column, view), 0.0);
                    let rect = Rect::from_min_size(corner, vec2(self.columns[column].width, ROW_HEIGHT));
                    if self.show_cell(ui, rect, TablePlace { row, column }, cell).double_clicked() && is_live {
                        self.begin_editing(project, form, Start::Appending);
                    }
                    at_cursor = at_cursor.or((self.cursor == TablePlace { row, column }).then_some(rect));
                }
                let (gutter, colors) = (
                    Rect::from_min_size(pos2(whole.rect.left(), top.y), vec2(self.gutter(), ROW_HEIGHT)),
                    theme::colors(ui),
                );
                let (at, number) = (gutter.right_center() - vec2(6.0, 0.0), say!(words, "number", count = row + 1));
                ui.painter().rect_filled(gutter, 0, colors.canvas);
                ui.painter().text(at, Align2::RIGHT_CENTER, number, FontId::proportional(SMALL), colors.quiet);
                if let Some(decision) = self.locks.of(is_live.then_some(project), self.rows[row])? {
                    let lock = locks::paint(ui, gutter.left_center() + vec2(13.0, 0.0), &decision, self.rows[row]);
                    let (response, text) = (
                        ui.interact(lock.expand(4.0), Self::id().with(("lock", row)), Sense::hover()),
                        words.lock(&decision),
                    );
                    response.widget_info(|| WidgetInfo::labeled(Role::RowHeader, true, &text));
                    response.on_hover_text(text);
                }
            }
            if let Some(rect) = at_cursor
                && whole.has_focus()
            {
                ui.painter().rect_stroke(rect, 0, (2.0, theme::colors(ui).accent), StrokeKind::Inside);
            }
            match at_cursor {
                Some(rect) if is_live && was_editing => self.show_editor(ui, words, project, form, rect)?,
                None if was_editing && self.editing.as_ref().is_some_and(|editing| editing.start.is_none()) => {
                    self.focus()
                }
                _ => {}
            }
            self.show_header(
                ui,
                words,
                project,
                Rect::from_min_size(corner, vec2(size.x.max(view.width()), HEADER)),
                view,
            );
            Ok(())
        });
        if self.editing.is_some() && !was_editing {
            ui.ctx().request_repaint();
        } else if std::mem::take(&mut self.wants_focus) && self.editing.is_none() {
            whole.request_focus();
            ui.ctx().request_repaint();
        }
        let keys = EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: true, tab: true };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(Self::id(), keys));
        if !self.waiting.is_empty() || self.editing.as_ref().is_some_and(|editing| editing.start.is_some()) {
            crate::ui::pacing::hold_clicks(ui.ctx());
        }
        drawn.inner.map(|()| intent)
    }

    /// The width of the column of the rows' locks and numbers.
    fn gutter(&self) -> f32 {
        if self.rows.len() < 10_000 { 64.0 } else { 92.0 }
    }

    fn left_of(&self, column: usize) -> f32 {
        self.gutter() + self.columns.iter().take(column).map(|column| column.width).sum::<f32>()
    }

    /// The first column stays in view where there is room, since it tells the rows apart.
    fn shown_left_of(&self, column: usize, view: Rect) -> f32 {
        self.left_of(column) + if column == 0 && self.fixed_width(view) > self.gutter() { view.left() } else { 0.0 }
    }

    fn fixed_width(&self, view: Rect) -> f32 {
        Some(self.left_of(1)).filter(|width| *width < view.width() / 2.0).unwrap_or(self.gutter())
    }

    fn scroll(&mut self, ui: &Ui, view: Rect) {
        if std::mem::take(&mut self.scroll_to_cursor) {
            let TablePlace { row, column } = self.cursor;
            let (top, left) = (row as f32 * ROW_HEIGHT, (self.left_of(column) - self.fixed_width(view)).max(0.0));
            let end = vec2(self.left_of(column + 1) + 8.0, top + HEADER + 2.0 * ROW_HEIGHT);
            let delta =
                (view.min.to_vec2() - vec2(left, top)).max(Vec2::ZERO) + (view.max.to_vec2() - end).min(Vec2::ZERO);
            ui.scroll_with_delta_animation(delta, egui::style::ScrollAnimation::none());
            ui.ctx().request_repaint();
        }
    }

    fn show_cell(&mut self, ui: &Ui, rect: Rect, place: TablePlace, cell: &TableCell) -> Response {
        let (colors, painter) = (theme::colors(ui), ui.painter());
        let response = ui.interact(rect, Self::id().with((place.row, place.column)), Sense::CLICK | Sense::DRAG);
        let is_selected = between(self.anchor.row, self.cursor.row).contains(&place.row)
            && between(self.anchor.column, self.cursor.column).contains(&place.column);
        let fill = match () {
            () if is_selected => colors.selected,
            () if cell.is_writable => colors.surface,
            () => colors.canvas,
        };
        painter.rect(rect, 0, fill, (0.5, colors.line), StrokeKind::Inside);
        let mut room = rect.shrink2(vec2(8.0, 0.0));
        if let Some((icon, color)) = cell.severity.map(|severity| theme::severity_mark(ui, severity)) {
            let mark =
                painter.text(room.right_center(), Align2::RIGHT_CENTER, icon.unicode(), theme::icon_font(SMALL), color);
            room.max.x = mark.left() - 2.0;
        }
        let galley = WidgetText::from(&cell.text).into_galley(
            ui,
            Some(TextWrapMode::Truncate),
            room.width(),
            FontId::proportional(BODY),
        );
        if galley.elided && self.editing.is_none() {
            response.clone().on_hover_text(&cell.text);
        }
        let color = if cell.is_own { colors.text } else { colors.quiet };
        painter.galley(room.left_center() - vec2(0.0, galley.size().y / 2.0), galley, color);
        response.widget_info(|| WidgetInfo::labeled(Role::Cell, true, &cell.text));
        ui.ctx().accesskit_node_builder(response.id, |node| node.set_selected(is_selected));

        let is_dragged_over = response.contains_pointer()
            && ui.ctx().dragged_id().is_some_and(|id| id == Self::id().with((self.anchor.row, self.anchor.column)));
        if response.clicked() || response.drag_started() || is_dragged_over {
            let is_start = response.clicked() || response.drag_started();
            self.move_to(place, !is_start || ui.input(|input| input.modifiers.shift));
            self.wants_focus = true;
            self.run_start = None;
        }
        response
    }

    /// Leaving the cell in any way but Escape keeps what was typed.
    fn show_editor(
        &mut self,
        ui: &mut Ui,
        words: &Words,
        project: &Project,
        form: &mut Form,
        cell: Rect,
    ) -> Result<()> {
        let Some((path, editing)) = self.field().cloned().zip(self.editing.as_mut()) else { return Ok(()) };
        let pressed = |event: &egui::Event| match event {
            egui::Event::Key { key: key @ (Key::Enter | Key::Tab | Key::Escape), pressed: true, modifiers, .. } => {
                Some((*key, *modifiers))
            }
            _ => None,
        };
        let key = ui.input(|input| input.events.iter().find_map(pressed));
        let key = key.filter(|(key, modifiers)| *key != Key::Enter || !modifiers.shift);
        let room = Rect::from_min_size(cell.min, vec2(cell.width().max(260.0), cell.height())).expand(2.0);
        let frame = Frame::popup(ui.style()).inner_margin(Margin::same(2)).stroke(egui::Stroke::NONE);
        let show = |ui: &mut Ui| {
            ui.spacing_mut().item_spacing.y = 3.0;
            form.show_cell(ui, words, project, &path, editing.start.take())
        };
        let has_focus = frame.show(&mut ui.new_child(UiBuilder::new().max_rect(room)), show).inner?;
        match key {
            Some((Key::Escape, _)) => form.put(project, &path, &editing.before)?,
            Some((Key::Enter, _)) => self.next_row(),
            Some((key, modifiers)) => self.take_key(key, modifiers),
            None if has_focus || ui.input(|input| input.pointer.any_down()) => return Ok(()),
            None => {
                self.editing = None;
                return Ok(());
            }
        }
        self.focus();
        Ok(())
    }

    fn show_header(&mut self, ui: &mut Ui, words: &Words, project: &Project, rect: Rect, view: Rect) {
        let colors = theme::colors(ui);
        ui.interact(rect, Self::id().with("header"), Sense::CLICK | Sense::DRAG);
        ui.painter().rect_filled(rect, 0, colors.canvas);
        ui.painter().hline(rect.x_range(), rect.bottom(), (1.0, colors.outline));
        let lefts: Vec<f32> =
            (0..self.columns.len()).map(|index| rect.left() + self.shown_left_of(index, view)).collect();
        let first = lefts.first().copied().unwrap_or_default();
        for (column, mut left) in self.columns.iter_mut().zip(lefts).rev() {
            if left == first {
                ui.painter().rect_filled(
                    rect.with_max_x(left + column.width).shrink2(vec2(0.0, 1.0)),
                    0,
                    colors.canvas,
                );
            }
            let label = words.pick(&project.schema().label_at(self.kind, &column.path)).to_owned();
            let line = |top: f32| Rect::from_min_size(pos2(left + 1.0, top), vec2(column.width - 4.0, CONTROL_HEIGHT));
            let sort = self.order.sort.as_ref().filter(|(path, _)| *path == column.path).map(|(_, down)| *down);
            let arrow =
                sort.map(|is_downwards| theme::icon(if is_downwards { Icon::ArrowDown } else { Icon::ArrowUp }));
            let atoms = (theme::strong(&label, 13.0).atom_shrink(true), Atom::grow(), arrow.unwrap_or_default());
            let title = Button::new(atoms).frame_when_inactive(false).truncate().min_size(line(0.0).size());
            let name = say!(words, "sort-by", column = label);
            if ui.place(line(rect.top()), title).accessible_name(&name).on_hover_text(&name).clicked() {
                self.order.turn(&column.path);
                self.wants_focus = true;
            }
            let mut wanted = self.order.filters.get(&column.path).cloned().unwrap_or_default();
            let field =
                controls::text_field(&mut wanted).id(Self::id().with(&column.path)).hint_text(words.get("filter-hint"));
            let field = ui.place(line(rect.top() + CONTROL_HEIGHT + 1.0), field);
            self.wants_focus |=
                field.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::Escape));
            if self.wanted_filter.take_if(|path| *path == column.path).is_some() {
                field.request_focus();
            }
            if field.accessible_name(say!(words, "filter-by", column = label)).changed() {
                self.order.filters.insert(column.path.clone(), wanted);
                self.order.filters.retain(|_, wanted| !wanted.is_empty());
                ui.ctx().request_repaint();
            }
            left += column.width;
            let edge = Rect::from_x_y_ranges(left - 4.0..=left + 3.0, rect.y_range());
            let grip = ui.interact(edge, Self::id().with((&column.path, "edge")), Sense::DRAG);
            column.width =
                (column.width + grip.on_hover_cursor(CursorIcon::ResizeColumn).drag_delta().x).max(NARROWEST);
        }
    }
}
