//! Draws the visible rows of the tree, and takes clicks and drags.

use egui::accesskit::Role;
use egui::{
    Align2, CursorIcon, DragAndDrop, EventFilter, FontId, Key, PopupAnchor, Rect, Response, ScrollArea, Sense, Stroke,
    StrokeKind, TextWrapMode, Tooltip, Ui, WidgetInfo, WidgetText, pos2, vec2,
};
use lucide_icons::Icon;

use super::{Renaming, Tree};
use crate::actions::Project;
use crate::actions::access::Decision;
use crate::actions::arrange::moving::Destination;
use crate::actions::check::Survey;
use crate::model::{Appraisal, Kind, Node, NodeNo, Result, keys, text};
use crate::say;
use crate::ui::commands::{CommandInput, menu};
use crate::ui::theme::{self, BODY, LARGE, RADIUS, SMALL};
use crate::ui::widgets::{controls, locks};
use crate::words::Words;

const ROW_HEIGHT: f32 = 28.0;
const INDENT: f32 = 16.0;
/// The room for the chevron and the icon of the kind.
const ICONS_WIDTH: f32 = 42.0;
/// However deep a row lies, this much stays for its icons, its title and its marks, as long as the levels can be told apart.
const LEAST_TITLE: f32 = 290.0;

pub enum TreeIntent {
    MoveSelection(Destination),
    Rename(NodeNo, String),
    EnterForm,
}

/// The selection is being dragged.
struct Dragging;

/// What holds for a row's node, whether it stands on the node or above it.
struct RowState<'a> {
    lock: Option<&'a Decision>,
    appraisal: Appraisal,
}

/// What one frame's rows share.
struct TreeDrawing<'a, 's> {
    /// `None` while other work has the store, when only cached rows are drawn.
    project: Option<&'a Project>,
    survey: Option<&'a Survey>,
    is_editable: bool,
    commands: &'a mut CommandInput<'s>,
    intents: Vec<TreeIntent>,
    has_focus: bool,
    /// Whether the field for a new title was drawn and has the focus.
    is_renaming: bool,
}

impl Tree {
    pub fn show(
        &mut self,
        ui: &mut Ui,
        commands: &mut CommandInput<'_>,
        project: Option<&Project>,
        survey: Option<&Survey>,
        is_editable: bool,
    ) -> Result<Vec<TreeIntent>> {
        let reader = project.map(Project::reader);
        self.show_filter(ui, commands.words, reader)?;
        let whole = ui.interact(ui.available_rect_before_wrap(), Self::id(), Sense::focusable_noninteractive());
        whole.widget_info(|| WidgetInfo::labeled(Role::Tree, true, commands.words.get("tree")));
        let mut pass = TreeDrawing {
            project,
            survey,
            is_editable,
            commands,
            intents: Vec::new(),
            has_focus: whole.has_focus(),
            is_renaming: false,
        };
        if let Some(reader) = reader
            && pass.has_focus
        {
            self.take_keys(ui, reader, &mut pass.intents)?;
        }
        let height = self.outline.row_count() as f32 * ROW_HEIGHT;
        let area = ScrollArea::vertical().auto_shrink(false).animated(false).id_salt("rows");
        let drawn = area.show_viewport(ui, |ui, view| {
            ui.set_height(height);
            self.rows_in_view = (view.height() / ROW_HEIGHT).max(1.0) as u64;
            self.scroll(ui, view);
            // Counted from the top of the view, since `f32` cannot tell pixels apart far down a long list.
            let (first, hidden) = ((view.top() / ROW_HEIGHT).max(0.0) as u64, view.top().max(0.0) % ROW_HEIGHT);
            let corner = pos2(ui.max_rect().left(), whole.rect.top() - hidden);
            (first..self.outline.row_count().min(first + self.rows_in_view + 2)).try_for_each(|row| {
                let rect = Rect::from_min_size(
                    corner + vec2(0.0, (row - first) as f32 * ROW_HEIGHT),
                    vec2(ui.max_rect().width(), ROW_HEIGHT),
                );
                match self.outline.row(reader, row)?.map(|(node, depth)| (node.clone(), depth)) {
                    Some((node, depth)) => self.show_row(ui, &mut pass, rect, row, node, depth),
                    None => Ok(()),
                }
            })
        });
        let is_left = |renaming: &Renaming| renaming.node != self.cursor.no || !(pass.is_renaming || renaming.is_new);
        if reader.is_some() && self.renaming.as_ref().is_some_and(is_left) {
            pass.intents.extend(self.end_renaming().map(|(node, title)| TreeIntent::Rename(node, title)));
        }
        if std::mem::take(&mut self.wants_focus) && self.renaming.is_none() {
            whole.request_focus();
            ui.ctx().request_repaint();
        }
        self.show_dragged(ui, pass.commands.words);
        let keys = EventFilter { horizontal_arrows: true, vertical_arrows: true, escape: true, tab: false };
        ui.memory_mut(|memory| memory.set_focus_lock_filter(Self::id(), keys));
        drawn.inner.map(|()| pass.intents)
    }

    /// Names what is being dragged, beside the pointer.
    fn show_dragged(&self, ui: &Ui, words: &Words) {
        if DragAndDrop::has_payload_of_type::<Dragging>(ui.ctx()) {
            let count = self.selected.len();
            let name =
                if count == 1 { text::one_line(self.cursor.title()) } else { say!(words, "entries", count = count) };
            let tip =
                Tooltip::always_open(ui.ctx().clone(), ui.layer_id(), Self::id().with("dragged"), PopupAnchor::Pointer);
            tip.gap(LARGE).show(|ui| ui.label(name));
        }
    }

    /// Follows the cursor, and a drag that nears an edge.
    fn scroll(&mut self, ui: &Ui, view: Rect) {
        let mut delta = 0.0;
        if let Some(row) = self.outline.row_of(&self.cursor)
            && std::mem::take(&mut self.scroll_to_cursor)
        {
            let top = row as f32 * ROW_HEIGHT;
            delta = (view.top() - top).max(0.0) + (view.bottom() - top - ROW_HEIGHT).min(0.0);
        }
        if let Some(pointer) = ui.ctx().pointer_latest_pos()
            && DragAndDrop::has_payload_of_type::<Dragging>(ui.ctx())
        {
            let inner = ui.clip_rect().shrink(ROW_HEIGHT);
            delta = ((inner.top() - pointer.y).max(0.0) + (inner.bottom() - pointer.y).min(0.0)) / 3.0;
        }
        if delta != 0.0 {
            ui.scroll_with_delta_animation(vec2(0.0, delta), egui::style::ScrollAnimation::none());
            ui.ctx().request_repaint();
        }
    }

    fn show_row(
        &mut self,
        ui: &mut Ui,
        pass: &mut TreeDrawing<'_, '_>,
        rect: Rect,
        row: u64,
        node: Node,
        depth: usize,
    ) -> Result<()> {
        let response = ui.interact(rect, Self::id().with(node.no), Sense::CLICK | Sense::DRAG);
        let least_indent = (rect.width() / 3.0 / self.outline.deepest.max(1) as f32).min(INDENT / 2.0);
        let indent = ((rect.width() - LEAST_TITLE) / self.outline.deepest.max(1) as f32).clamp(least_indent, INDENT);
        let left = (rect.left() + 4.0 + depth as f32 * indent).round();
        let title_rect = rect.with_min_x(left + ICONS_WIDTH);
        let lock = if self.is_for_readers { None } else { self.locks.of(pass.project, node.no)? };
        let appraisal = self.appraisal_of(pass.project.map(Project::reader), &node)?;
        self.paint_row(ui, pass, &response, &node, RowState { lock: lock.as_deref(), appraisal }, title_rect);
        ui.ctx().accesskit_node_builder(response.id, |item| item.set_level(depth));
        let Some(reader) = pass.project.map(Project::reader) else { return Ok(()) };

        if self.renaming.as_ref().is_some_and(|renaming| renaming.node == node.no) {
            self.show_rename_field(ui, pass, title_rect);
        }
        self.take_drop(ui, pass, &response, &node, left);
        let is_on_chevron = response.interact_pointer_pos().is_some_and(|pointer| pointer.x < left + 20.0);
        let is_picked_up = response.secondary_clicked() || response.drag_started();
        self.wants_focus |= response.clicked() || is_picked_up;
        let modifiers = ui.input(|input| input.modifiers);
        if node.child_count > 0
            && ((response.clicked() && is_on_chevron) || (response.double_clicked() && modifiers.is_none()))
        {
            self.set_open(reader, node.no, !self.outline.is_open(node.no))?;
            ui.ctx().request_repaint();
        } else if response.clicked() && modifiers.shift {
            self.extend_to(reader, row)?;
        } else if response.clicked() && modifiers.command {
            self.toggle(node);
        } else if response.clicked() || (is_picked_up && !self.selected.contains_key(&node.no)) {
            self.select_only(node);
        }
        if !pass.is_editable {
            return Ok(());
        }
        if self.has_movable_selection() && !self.is_filtered() {
            response.dnd_set_drag_payload(Dragging);
        }
        response.context_menu(|ui| menu::scrolling(ui, |ui| pass.commands.menu_items(ui, menu::OF_A_NODE)));
        Ok(())
    }

    fn paint_row(
        &self,
        ui: &Ui,
        pass: &TreeDrawing<'_, '_>,
        response: &Response,
        node: &Node,
        RowState { lock, appraisal }: RowState<'_>,
        mut title_rect: Rect,
    ) {
        let left = title_rect.left() - ICONS_WIDTH;
        let (colors, painter, rect, words) = (theme::colors(ui), ui.painter(), response.rect, pass.commands.words);
        let (is_selected, is_open) = (self.selected.contains_key(&node.no), self.outline.is_open(node.no));
        if is_selected || response.hovered() {
            painter.rect_filled(rect, RADIUS, if is_selected { colors.selected } else { colors.hover });
        }
        if pass.has_focus && node.no == self.cursor.no {
            painter.rect_stroke(rect, RADIUS, Stroke::new(1.0, colors.accent), StrokeKind::Inside);
        }
        let icon = |x: f32, icon: Icon, size, color| {
            painter.text(pos2(x, rect.center().y), Align2::CENTER_CENTER, icon.unicode(), theme::icon_font(size), color)
        };
        if node.child_count > 0 && !self.is_filtered() {
            icon(left + 9.0, if is_open { Icon::ChevronDown } else { Icon::ChevronRight }, BODY, colors.quiet);
        }
        let is_cut = self.cut.contains(&node.no);
        let kind_icon = if is_cut {
            Icon::Scissors
        } else if self.is_for_readers && node.fields.is_filled(keys::RESTRICTED_UNTIL) {
            Icon::Lock
        } else {
            theme::kind_icon(node.kind)
        };
        icon(left + 28.0, kind_icon, LARGE, if node.kind == Kind::Object { colors.accent } else { colors.quiet });
        if let Some(decision) = lock {
            title_rect.max.x =
                locks::paint(ui, pos2(rect.right() - 18.0, rect.center().y), decision, node.no).left() + 6.0;
        }
        let (is_decided, is_discarded) = (appraisal != Appraisal::Undecided, appraisal == Appraisal::Discard);
        if is_decided {
            let (mark, color) = theme::appraisal_mark(ui, appraisal);
            let color = if Appraisal::stated_on(node).is_some() { color } else { color.gamma_multiply(0.4) };
            title_rect.max.x = icon(title_rect.right() - 18.0, mark, BODY, color).left() + 6.0;
        }
        let sign_off = pass.survey.and_then(|survey| survey.sign_offs.get(&node.no));
        if let Some((mark, color)) = sign_off.map(|sign_off| theme::sign_off_mark(ui, sign_off.is_accepted)) {
            title_rect.max.x = icon(title_rect.right() - 18.0, mark, BODY, color).left() + 6.0;
        }
        let errors = pass.survey.map(|survey| survey.errors_below.of(node.no));
        if let Some(count @ 1..) = errors {
            let badge = painter.text(
                title_rect.right_center() - vec2(12.0, 0.0),
                Align2::RIGHT_CENTER,
                say!(words, "number", count = count),
                FontId::proportional(SMALL),
                colors.error,
            );
            title_rect.max.x = icon(badge.left() - 9.0, Icon::CircleAlert, SMALL, colors.error).left();
        }
        let title = if node.title().trim().is_empty() { words.get("untitled") } else { words.title_with_volume(node) };
        let styled = if is_discarded {
            egui::RichText::new(&title).strikethrough().color(colors.quiet)
        } else {
            title.as_str().into()
        };
        let galley = WidgetText::from(styled).into_galley(
            ui,
            Some(TextWrapMode::Truncate),
            title_rect.width() - 6.0,
            FontId::proportional(BODY),
        );
        let closure = lock.map(|decision| words.lock(decision));
        let tip: Vec<&str> = galley.elided.then_some(title.as_str()).into_iter().chain(closure.as_deref()).collect();
        if !tip.is_empty() {
            response.clone().on_hover_text(tip.join("\n"));
        }
        painter.galley(
            title_rect.left_center() - vec2(0.0, galley.size().y / 2.0),
            galley,
            if is_cut || self.outline.filtered().is_some_and(|filtered| !filtered.matches.contains(&node.no)) {
                colors.quiet
            } else {
                colors.text
            },
        );

        response.widget_info(|| WidgetInfo::labeled(Role::TreeItem, true, &title));
        ui.ctx().accesskit_node_builder(response.id, |item| {
            item.set_selected(is_selected);
            let errors = errors.map(|count| say!(words, "errors", count = count));
            item.set_description(
                [words.kind(node.kind)]
                    .into_iter()
                    .chain(errors)
                    .chain(closure)
                    .chain(is_decided.then(|| words.of("appraisal", appraisal)))
                    .collect::<Vec<_>>()
                    .join(", "),
            );
            if node.child_count > 0 {
                item.set_expanded(is_open);
            }
        });
    }

    /// Leaving the field in any way but Escape keeps the new title.
    fn show_rename_field(&mut self, ui: &mut Ui, pass: &mut TreeDrawing<'_, '_>, rect: Rect) {
        let Some(Renaming { title, is_new, .. }) = &mut self.renaming else { return };
        let id = Self::id().with("rename");
        if std::mem::take(is_new) {
            controls::focus_and_select(ui.ctx(), id, title);
        }
        let field =
            ui.place(rect, controls::text_field(title).id(id)).accessible_name(pass.commands.words.get("new-title"));
        if ui.input(|input| input.key_pressed(Key::Escape)) {
            self.renaming = None;
            self.wants_focus = true;
        } else if field.has_focus() {
            pass.is_renaming = true;
        } else {
            self.wants_focus |= ui.input(|input| input.key_pressed(Key::Enter));
        }
    }

    /// The middle of a row takes the drop inside, its edges beside it. A drop that the nesting rules
    /// forbid is passed on all the same, so that the user is told why.
    fn take_drop(&self, ui: &Ui, pass: &mut TreeDrawing<'_, '_>, response: &Response, node: &Node, left: f32) {
        let pointer =
            if response.dnd_hover_payload::<Dragging>().is_some() { ui.ctx().pointer_latest_pos() } else { None };
        let pointer = match pointer {
            Some(pointer) if !self.selected.contains_key(&node.no) => pointer,
            _ => return,
        };
        let holds = |parent: Kind| self.selected.values().all(|kind| parent.may_hold(*kind));
        let takes_files = node.kind == Kind::Object && self.selected.values().all(|kind| *kind == Kind::File);
        let beside = node.parent().filter(|parent| self.outline.kind_of_parent(*parent).is_some_and(holds));
        let (rect, stroke) = (response.rect, Stroke::new(2.0, theme::colors(ui).accent));
        let height = (pointer.y - rect.top()) / rect.height();
        let destination = match beside {
            Some(parent) if !holds(node.kind) || !(0.25..0.75).contains(&height) => {
                ui.painter().hline(
                    left + 18.0..=rect.right(),
                    if height < 0.5 { rect.top() + 1.0 } else { rect.bottom() - 1.0 },
                    stroke,
                );
                Destination { parent, before: Some(node.position() + u64::from(height >= 0.5)) }
            }
            _ => {
                if holds(node.kind) || takes_files {
                    ui.painter().rect_stroke(rect, RADIUS, stroke, StrokeKind::Inside);
                } else {
                    ui.ctx().set_cursor_icon(CursorIcon::NoDrop);
                    ui.painter().rect_stroke(
                        rect,
                        RADIUS,
                        Stroke::new(1.0, theme::colors(ui).error),
                        StrokeKind::Inside,
                    );
                }
                Destination { parent: node.no, before: None }
            }
        };
        if response.dnd_release_payload::<Dragging>().is_some() {
            pass.intents.push(TreeIntent::MoveSelection(destination));
        }
    }
}
