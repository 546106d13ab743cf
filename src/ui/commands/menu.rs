//! The menu bar.

use egui::accesskit::Role;
use egui::{Button, Color32, MenuBar, Ui, WidgetInfo};
use lucide_icons::Icon;
use strum::VariantArray;

use super::CommandInput;
use super::description::{Menu, MenuGroup};
use crate::model::Language;
use crate::settings::{Appearance, Settings};
use crate::ui::theme;
use crate::words::Words;

/// The tree's button for new nodes, and its context menu.
pub const NEW_NODES: &[MenuGroup] = &[MenuGroup::Creating, MenuGroup::Adding];
pub const OF_A_NODE: &[MenuGroup] = &[
    MenuGroup::Creating,
    MenuGroup::Adding,
    MenuGroup::Editing,
    MenuGroup::Appraising,
    MenuGroup::Ordering,
    MenuGroup::Examining,
    MenuGroup::Recording,
    MenuGroup::Deciding,
];

pub fn show(ui: &mut Ui, commands: &mut CommandInput<'_>, settings: &mut Settings) {
    let words = commands.words;
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 0.0;
        for menu in Menu::VARIANTS {
            let groups: Vec<MenuGroup> =
                MenuGroup::VARIANTS.iter().copied().filter(|group| group.menu() == *menu).collect();
            ui.menu_button(words.of("menu", *menu), |ui| {
                scrolling(ui, |ui| {
                    commands.menu_items(ui, &groups);
                    if *menu == Menu::View {
                        language_and_appearance(ui, words, settings);
                    }
                });
            });
        }
    });
}

fn language_and_appearance(ui: &mut Ui, words: &Words, settings: &mut Settings) {
    ui.separator();
    choice(ui, &mut settings.language, None, words.get("language-system"));
    choice(ui, &mut settings.language, Some(Language::De), words.get("language-de"));
    choice(ui, &mut settings.language, Some(Language::En), words.get("language-en"));
    ui.separator();
    for (appearance, id) in [
        (Appearance::System, "appearance-system"),
        (Appearance::Light, "appearance-light"),
        (Appearance::Dark, "appearance-dark"),
    ] {
        choice(ui, &mut settings.appearance, appearance, words.get(id));
    }
}

fn choice<T: PartialEq>(ui: &mut Ui, current: &mut T, value: T, label: String) {
    let is_chosen = *current == value;
    let tick = theme::icon(Icon::Check);
    let response =
        ui.add(Button::new((if is_chosen { tick } else { tick.color(Color32::TRANSPARENT) }, label.as_str())));
    response.widget_info(|| WidgetInfo::selected(Role::MenuItemRadio, true, is_chosen, &label));
    if response.clicked() {
        *current = value;
    }
}

/// For a menu that may be taller than the window.
pub fn scrolling(ui: &mut Ui, content: impl FnOnce(&mut Ui)) {
    let height = ui.ctx().content_rect().height() - 60.0;
    egui::ScrollArea::vertical().max_height(height).min_scrolled_height(height).show(ui, content);
}
