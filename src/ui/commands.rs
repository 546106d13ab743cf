//! The commands, and the menu items, buttons and shortcuts by which they are given.

pub mod access;
pub mod appraising;
pub mod arranging;
pub mod conditions;
pub mod describing;
pub mod description;
pub mod dispatch;
pub mod intake;
pub mod menu;
pub mod reviewing;
pub mod viewing;

use egui::{Button, Context, Event, Key, KeyboardShortcut, Ui};
use lucide_icons::Icon;
use strum::{IntoStaticStr, VariantArray};

use self::description::{CTRL, CTRL_SHIFT, MenuGroup, describe};
use super::editor::Editor;
use super::theme;
use super::widgets::controls;
use crate::words::Words;

/// A command's label is `command-<name>` in the translation files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Command {
    NewProject,
    OpenProject,
    OpenPackage,
    OpenSample,
    AddFolder,
    AddFiles,
    Relink,
    ImportPackage,
    SaveReport,
    ReadingRoom,
    Profiles,
    Settings,
    CloseProject,
    Quit,
    Undo,
    Redo,
    NewStructure,
    NewObject,
    NewRepresentation,
    NewBitstream,
    Rename,
    Cut,
    Paste,
    Merge,
    Split,
    Delete,
    MoveUp,
    MoveDown,
    SelectSiblings,
    VerifyAgain,
    IdentifyAgain,
    OverrideFormat,
    EnterEvent,
    RecordMigration,
    Accept,
    Reject,
    SettleAccess,
    Search,
    SearchConditions,
    NextEntry,
    NextIncomplete,
    CopyFromSibling,
    ApplyTemplate,
    SaveTemplate,
    FillDown,
    SortByColumn,
    FilterColumn,
    Replace,
    Number,
    SuggestDates,
    ExportSheet,
    ImportSheet,
    Keep,
    Discard,
    DiscardWithReason,
    Undecide,
    HideDiscarded,
    WeedProposals,
    WeedJunk,
    WeedDuplicates,
    Answer,
    PrintFindingAid,
    PrintPublicFindingAid,
    PrintDiscards,
    PrintReceipt,
    Describe,
    Table,
    Appraise,
    Register,
    Overview,
    Check,
    Export,
    SwitchPane,
    EnlargePreview,
    OpenElsewhere,
    ZoomIn,
    ZoomOut,
    ZoomReset,
    Palette,
    Shortcuts,
    Licenses,
    About,
    ImportIntoNew,
}

impl Command {
    pub fn icon(self) -> Icon {
        describe(self).icon
    }

    /// `editor` is the open one, if there is one.
    pub fn all_enabled(editor: Option<&Editor>) -> Vec<Self> {
        Self::VARIANTS.iter().copied().filter(|command| (describe(*command).is_enabled)(editor)).collect()
    }

    pub fn label(self, words: &Words) -> String {
        words.of("command", self)
    }

    /// For the dialog that it opens.
    pub fn title(self, words: &Words) -> String {
        self.label(words).trim_end_matches('…').trim_end().to_owned()
    }

    /// In a text field these keys keep their usual meaning.
    fn needs_the_tree(self) -> bool {
        matches!(
            self,
            Self::Cut
                | Self::Paste
                | Self::Delete
                | Self::SelectSiblings
                | Self::MoveUp
                | Self::MoveDown
                | Self::Keep
                | Self::Discard
                | Self::DiscardWithReason
                | Self::Undecide
        )
    }

    /// The shortcut as the keys are labelled on the user's keyboard.
    pub fn shortcut_text(self, words: &Words) -> Option<String> {
        let (modifiers, key) = describe(self).keys?;
        let held = [(modifiers.command, "key-ctrl"), (modifiers.alt, "key-alt"), (modifiers.shift, "key-shift")];
        let mut names: Vec<String> = held.iter().filter(|(is_held, _)| *is_held).map(|(_, id)| words.get(id)).collect();
        names.push(match key {
            Key::Delete => words.get("key-delete"),
            Key::Enter => words.get("key-enter"),
            Key::ArrowUp => "↑".to_owned(),
            Key::ArrowDown => "↓".to_owned(),
            _ => key.symbol_or_name().to_owned(),
        });
        Some(names.join("+"))
    }

    /// Takes the keys that name a command out of the input.
    pub fn pressed(context: &Context, tree_has_focus: bool) -> Vec<Self> {
        let mut commands = Vec::new();
        context.input_mut(|input| {
            input.events.retain(|event| {
                let command = Self::named_by(event).filter(|command| tree_has_focus || !command.needs_the_tree());
                commands.extend(command);
                command.is_none()
            });
        });
        commands
    }

    fn named_by(event: &Event) -> Option<Self> {
        let pressed = match event {
            Event::Cut => return Some(Self::Cut),
            Event::Paste(_) => return Some(Self::Paste),
            Event::Key { key, modifiers, pressed: true, .. } => KeyboardShortcut::new(*modifiers, *key),
            _ => return None,
        };
        let is = |(modifiers, key)| pressed.logical_key == key && pressed.modifiers.matches_exact(modifiers);
        let second_keys = [
            ((CTRL, Key::Num3), Self::Export),
            ((CTRL_SHIFT, Key::Z), Self::Redo),
            ((CTRL, Key::Equals), Self::ZoomIn),
            ((CTRL_SHIFT, Key::Plus), Self::ZoomIn),
        ];
        let first = Self::VARIANTS.iter().copied().find(|command| describe(*command).keys.is_some_and(is));
        first.or_else(|| second_keys.into_iter().find(|(keys, _)| is(*keys)).map(|(_, command)| command))
    }
}

/// What drawing needs, and where it leaves the commands that the user gave.
pub struct CommandInput<'a> {
    pub words: &'a Words,
    /// The commands that make sense now.
    pub enabled: &'a [Command],
    pub given: Vec<Command>,
}

impl CommandInput<'_> {
    /// Draws the commands of these groups, with a line between the groups.
    pub fn menu_items(&mut self, ui: &mut Ui, groups: &[MenuGroup]) {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().button_padding.x = 8.0;
        for (index, group) in groups.iter().enumerate() {
            if index > 0 {
                ui.separator();
            }
            self.menu_group(ui, *group);
        }
    }

    fn menu_group(&mut self, ui: &mut Ui, group: MenuGroup) {
        for command in Command::VARIANTS.iter().copied().filter(|command| describe(*command).group == Some(group)) {
            let label = command.label(self.words);
            let button = Button::new((theme::icon(command.icon()), label.as_str()))
                .shortcut_text(command.shortcut_text(self.words).unwrap_or_default());
            if ui
                .add_enabled(self.enabled.contains(&command), button.wrap_mode(egui::TextWrapMode::Extend))
                .accessible_name(label)
                .clicked()
            {
                self.given.push(command);
            }
        }
    }

    pub fn button(&mut self, ui: &mut Ui, command: Command) {
        let label = command.label(self.words);
        if ui
            .add_enabled_ui(self.enabled.contains(&command), |ui| controls::button(ui, command.icon(), &label))
            .inner
            .clicked()
        {
            self.given.push(command);
        }
    }

    pub fn icon_button(&mut self, ui: &mut Ui, command: Command) {
        let response =
            controls::icon_button(ui, self.enabled.contains(&command), command.icon(), &command.label(self.words));
        if response.on_hover_text(command.shortcut_text(self.words).unwrap_or_default()).clicked() {
            self.given.push(command);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Language;

    #[test]
    fn every_command_has_a_label_and_a_shortcut_of_its_own() {
        let words = Words::new(Language::En);
        let mut taken = std::collections::HashSet::new();
        for command in Command::VARIANTS {
            assert!(!command.label(&words).starts_with("command-"), "{command:?}");
            assert!(command.shortcut_text(&words).is_none_or(|keys| taken.insert(keys)), "{command:?}");
        }
    }
}
