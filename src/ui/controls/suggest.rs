//! A text field with a list of offers that narrows as one types.

use egui::{Area, Button, Frame, Id, Key, Modifiers, Order, Rect, Response, RichText, ScrollArea, Sense, Ui, vec2};
use lucide_icons::Icon;

use super::{FIELD_MARGIN, text_field};
use crate::ui::theme::{self, CONTROL_HEIGHT, LARGE};

#[derive(Clone, Debug)]
pub struct Offer {
    pub value: String,
    pub label: String,
}

pub enum Suggested {
    Typed(String),
    Picked(String),
}

#[derive(Clone, Default)]
struct State {
    /// What is being typed, in place of the label of the stored value.
    typed: Option<String>,
    /// `Some` while the list is open.
    offers: Option<Vec<Offer>>,
    highlighted: Option<usize>,
    list: Option<Rect>,
}

/// `offers` is asked only when the list opens or the text changes.
pub fn suggest(
    ui: &mut Ui,
    id: Id,
    shown: &str,
    hint: RichText,
    offers: impl Fn(&str) -> Vec<Offer>,
) -> (Response, Option<Suggested>) {
    let mut state: State = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    let mut picked = None;
    if ui.memory(|memory| memory.has_focus(id)) {
        picked = state.take_keys(ui, &offers);
    }
    let mut text = state.typed.clone().unwrap_or_else(|| shown.to_owned());
    let margin = egui::Margin { right: CONTROL_HEIGHT as i8, ..FIELD_MARGIN };
    let response = ui.add(text_field(&mut text).id(id).hint_text(hint).margin(margin));
    let chevron = response.rect.right_center() - vec2(CONTROL_HEIGHT / 2.0, 0.0);
    ui.painter().text(
        chevron,
        egui::Align2::CENTER_CENTER,
        Icon::ChevronDown.unicode(),
        theme::icon_font(LARGE),
        theme::colors(ui).quiet,
    );

    let mut outcome = None;
    if response.changed() {
        let found = offers(&text);
        (state.highlighted, state.offers, state.typed) = (None, Some(found), Some(text.clone()));
        outcome = Some(Suggested::Typed(text));
    } else if response.clicked() && ui.input(|input| input.pointer.any_click()) {
        state.offers = if state.offers.is_some() { None } else { Some(offers("")) };
    }
    let is_pointed_at =
        state.list.zip(ui.ctx().pointer_latest_pos()).is_some_and(|(list, pointer)| list.contains(pointer));
    let is_clicked = is_pointed_at && ui.input(|input| input.pointer.any_down() || input.pointer.any_released());
    if !response.has_focus() && !is_clicked {
        state = State::default();
    }
    if let Some(value) = picked.or_else(|| state.show_list(ui, &response)) {
        state = State::default();
        response.request_focus();
        outcome = Some(Suggested::Picked(value));
    }
    ui.data_mut(|data| _ = data.insert_temp(id, state));
    (response, outcome)
}

impl State {
    /// Enter takes the highlighted offer, or the only one.
    fn take_keys(&mut self, ui: &Ui, offers: &impl Fn(&str) -> Vec<Offer>) -> Option<String> {
        let pressed = |key| ui.input_mut(|input| input.consume_key(Modifiers::NONE, key));
        if pressed(Key::ArrowDown) {
            let last = self.offers.get_or_insert_with(|| offers("")).len().checked_sub(1);
            self.highlighted = last.map(|last| self.highlighted.map_or(0, |index| index + 1).min(last));
        } else if pressed(Key::ArrowUp) {
            self.highlighted = self.highlighted.and_then(|index| index.checked_sub(1));
        }
        let offers = self.offers.as_ref()?;
        let offer = offers.get(self.highlighted.or((offers.len() == 1).then_some(0))?)?;
        pressed(Key::Enter).then(|| offer.value.clone())
    }

    fn show_list(&mut self, ui: &Ui, field: &Response) -> Option<String> {
        const TALLEST: f32 = 240.0;
        let offers = self.offers.as_ref().filter(|offers| !offers.is_empty())?;
        let height = (offers.len() as f32 * CONTROL_HEIGHT).min(TALLEST);
        let fits_below = field.rect.bottom() + height + 20.0 < ui.ctx().content_rect().bottom();
        let corner = if fits_below {
            field.rect.left_bottom() + vec2(0.0, 3.0)
        } else {
            field.rect.left_top() - vec2(0.0, height + 17.0)
        };
        let mut picked = None;
        let area = Area::new(field.id.with("offers")).order(Order::Tooltip).fixed_pos(corner).sense(Sense::CLICK).show(
            ui.ctx(),
            |ui| {
                Frame::popup(ui.style()).show(ui, |ui| {
                    ui.set_width(field.rect.width() - 14.0);
                    ui.spacing_mut().item_spacing.y = 0.0;
                    ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, |ui| {
                        for (index, offer) in offers.iter().enumerate() {
                            let is_highlighted = self.highlighted == Some(index);
                            let row = Button::selectable(is_highlighted, (offer.label.as_str(), egui::Atom::grow()));
                            let response = ui.add(
                                row.sense(Sense::CLICK).truncate().min_size(vec2(ui.available_width(), CONTROL_HEIGHT)),
                            );
                            if is_highlighted && ui.input(|input| !input.keys_down.is_empty()) {
                                response.scroll_to_me(None);
                            }
                            if response.clicked() {
                                picked = Some(offer.value.clone());
                            }
                        }
                    });
                });
            },
        );
        self.list = Some(area.response.rect);
        picked
    }
}
