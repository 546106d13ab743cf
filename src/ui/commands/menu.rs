//! The menu bar.

use egui::accesskit::Role;
use egui::{Button, Color32, MenuBar, Ui, WidgetInfo};
use lucide_icons::Icon;

use super::{Command, Scene};
use crate::model::Language;
use crate::settings::{Appearance, Settings};
use crate::ui::theme;

const LINE: Option<Command> = None;

pub const NEW_NODES: &[Option<Command>] = &[
    Some(Command::NewStructure),
    Some(Command::NewObject),
    Some(Command::NewRepresentation),
    Some(Command::NewBitstream),
];
pub const ADDING: &[Option<Command>] = &[Some(Command::AddFolder), Some(Command::AddFiles)];
pub const REARRANGING: &[Option<Command>] = &[
    Some(Command::Rename),
    Some(Command::Cut),
    Some(Command::Paste),
    Some(Command::Delete),
    LINE,
    Some(Command::MoveUp),
    Some(Command::MoveDown),
    Some(Command::SelectSiblings),
];
pub const EXAMINING: &[Option<Command>] = &[
    LINE,
    Some(Command::VerifyAgain),
    Some(Command::IdentifyAgain),
    Some(Command::OverrideFormat),
    LINE,
    Some(Command::EnterEvent),
    Some(Command::RecordMigration),
    LINE,
    Some(Command::Accept),
    Some(Command::Reject),
    Some(Command::SettleAccess),
];

pub fn show(ui: &mut Ui, scene: &mut Scene<'_>, settings: &mut Settings) {
    use Command as C;
    let words = scene.words;
    MenuBar::new().ui(ui, |ui| {
        ui.spacing_mut().button_padding.x = 8.0;
        ui.spacing_mut().item_spacing.x = 0.0;
        let mut menu = |id: &str, content: &mut dyn FnMut(&mut Ui)| {
            ui.menu_button(words.get(id), |ui| scrolling(ui, content));
        };
        menu("menu-file", &mut |ui| {
            let opening = [Some(C::NewProject), Some(C::OpenProject), Some(C::OpenPackage), Some(C::OpenSample), LINE];
            let closing = [
                Some(C::Relink),
                Some(C::ImportPackage),
                Some(C::SaveReport),
                Some(C::ReadingRoom),
                LINE,
                Some(C::Profiles),
                Some(C::Settings),
                LINE,
                Some(C::CloseProject),
                Some(C::Quit),
            ];
            scene.menu_items(ui, &[&opening, ADDING, &closing].concat());
        });
        menu("menu-edit", &mut |ui| {
            scene.menu_items(
                ui,
                &[&[Some(C::Undo), Some(C::Redo), LINE], NEW_NODES, &[LINE], REARRANGING, EXAMINING].concat(),
            )
        });
        menu("menu-describe", &mut |ui| {
            let groups: [&[Command]; 5] = [
                &[C::Search, C::SearchConditions, C::NextEntry, C::NextIncomplete],
                &[C::CopyFromSibling, C::ApplyTemplate, C::SaveTemplate],
                &[C::FillDown, C::SortByColumn, C::FilterColumn],
                &[C::Replace, C::Number, C::SuggestDates],
                &[C::ExportSheet, C::ImportSheet],
            ];
            scene.menu_items(ui, &groups.map(|group| group.iter().copied().map(Some).collect::<Vec<_>>()).join(&LINE));
        });
        menu("menu-view", &mut |ui| {
            let views = [
                Some(C::Describe),
                Some(C::Table),
                Some(C::Register),
                Some(C::Overview),
                Some(C::Check),
                Some(C::Export),
                Some(C::SwitchPane),
                Some(C::EnlargePreview),
                Some(C::OpenElsewhere),
                LINE,
            ];
            scene
                .menu_items(ui, &[&views[..], &[Some(C::ZoomIn), Some(C::ZoomOut), Some(C::ZoomReset), LINE]].concat());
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
        });
        menu("menu-help", &mut |ui| scene.menu_items(ui, &[Some(C::Palette), Some(C::Shortcuts), Some(C::About)]));
    });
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
