//! A text field with a list of offers that narrows as one types.

use egui::{Area, Button, Frame, Id, Key, Modifiers, Order, Rect, Response, RichText, ScrollArea, Sense, Ui, vec2};
use lucide_icons::Icon;

use super::{FIELD_MARGIN, focus_with, text_field};
use crate::model::text;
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
struct SuggestionState {
    /// What is being typed, in place of the label of the stored value.
    typed: Option<String>,
    /// `Some` while the list is open.
    offers: Option<Vec<Offer>>,
    highlighted: Option<usize>,
    list: Option<Rect>,
    /// For a field that takes any text.
    used: Option<std::sync::Arc<[String]>>,
}

/// `offers` is asked only when the list opens or the text changes.
pub fn suggest(
    ui: &mut Ui,
    id: Id,
    shown: &str,
    hint: RichText,
    offers: impl Fn(&str) -> Vec<Offer>,
) -> (Response, Option<Suggested>) {
    let mut state: SuggestionState = ui.data(|data| data.get_temp(id)).unwrap_or_default();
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
        state.highlighted = None;
        state.offers = Some(found);
        state.typed = Some(text.clone());
        outcome = Some(Suggested::Typed(text));
    } else if response.clicked() && ui.input(|input| input.pointer.any_click()) {
        state.offers = if state.offers.is_some() { None } else { Some(offers("")) };
    }
    let picked = state.finish(ui, &response, picked);
    (response, picked.map(Suggested::Picked).or(outcome))
}

/// A field for any text, which offers the values that are in use and hold what is typed. `used` is asked
/// once, at the first letter. No offer is taken unless it was chosen by arrow or click.
pub fn complete(
    ui: &mut Ui,
    id: Id,
    text: &mut String,
    used: &dyn Fn() -> Vec<String>,
    field: impl FnOnce(&mut Ui, &mut String) -> Response,
) -> Response {
    const MOST_OFFERS: usize = 6;
    let mut state: SuggestionState = ui.data(|data| data.get_temp(id)).unwrap_or_default();
    let is_open =
        ui.memory(|memory| memory.has_focus(id)) && state.offers.as_ref().is_some_and(|offers| !offers.is_empty());
    let picked = is_open.then(|| state.take_keys(ui, &|_| Vec::new())).flatten();
    let response = field(ui, text);
    if response.changed() {
        let (typed, used) = (text::folded(text), state.used.get_or_insert_with(|| used().into()));
        let found = used.iter().filter(|value| !typed.is_empty() && *value != text.trim());
        let mut found: Vec<_> =
            found.filter_map(|value| Some((text::folded(value).find(&typed)? > 0, value))).collect();
        found.sort_by_key(|(is_inside, _)| *is_inside);
        let offer = |(_, value): (bool, &String)| Offer { value: value.clone(), label: text::one_line(value) };
        state.offers = Some(found.into_iter().take(MOST_OFFERS).map(offer).collect());
        state.highlighted = None;
    }
    if let Some(value) = state.finish(ui, &response, picked) {
        focus_with(ui.ctx(), id, value.chars().count()..value.chars().count());
        *text = value;
    }
    response
}

impl SuggestionState {
    /// Shows the list, and gives what was picked in it, by key or by click.
    fn finish(mut self, ui: &Ui, field: &Response, picked: Option<String>) -> Option<String> {
        let is_pointed_at =
            self.list.zip(ui.ctx().pointer_latest_pos()).is_some_and(|(list, pointer)| list.contains(pointer));
        let is_clicked = is_pointed_at && ui.input(|input| input.pointer.any_down() || input.pointer.any_released());
        if !field.has_focus() && !is_clicked {
            self = Self::default();
        }
        let picked = picked.or_else(|| self.show_list(ui, field));
        if picked.is_some() {
            self = Self::default();
            field.request_focus();
        }
        ui.data_mut(|data| _ = data.insert_temp(field.id, self));
        picked
    }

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
        let offer = offers.get(self.highlighted.or((offers.len() == 1 && self.used.is_none()).then_some(0))?)?;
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
