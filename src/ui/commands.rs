//! The one table of commands, from which menus, buttons and shortcuts come.

pub mod menu;

use egui::{Button, Context, Event, Key, KeyboardShortcut, Modifiers, Ui};
use lucide_icons::Icon;
use strum::{IntoStaticStr, VariantArray};

use super::theme;
use super::widgets::controls;
use crate::model::Kind;
use crate::words::Words;

/// A command's label is `command-<name>` in the translation files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Command {
    NewProject,
    OpenProject,
    OpenSample,
    OpenPackage,
    ImportPackage,
    ImportIntoNew,
    SaveReport,
    ReadingRoom,
    AddFolder,
    AddFiles,
    Relink,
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
    EnterEvent,
    RecordMigration,
    Rename,
    Cut,
    Paste,
    Delete,
    MoveUp,
    MoveDown,
    SelectSiblings,
    VerifyAgain,
    IdentifyAgain,
    OverrideFormat,
    Accept,
    Reject,
    SettleAccess,
    Search,
    SearchConditions,
    NextEntry,
    NextIncomplete,
    CopyFromSibling,
    FillDown,
    SortByColumn,
    FilterColumn,
    ApplyTemplate,
    SaveTemplate,
    Replace,
    Number,
    SuggestDates,
    ExportSheet,
    ImportSheet,
    Describe,
    Table,
    Overview,
    Register,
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
    About,
}

const NONE: Modifiers = Modifiers::NONE;
const CTRL: Modifiers = Modifiers::COMMAND;
const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

impl Command {
    fn entry(self) -> (Icon, Option<(Modifiers, Key)>) {
        match self {
            Self::NewProject => (Icon::Plus, Some((CTRL, Key::N))),
            Self::OpenProject => (Icon::FolderOpen, Some((CTRL, Key::O))),
            Self::OpenSample => (Icon::BookOpen, None),
            Self::OpenPackage => (Icon::PackageSearch, Some((CTRL_SHIFT, Key::P))),
            Self::ImportPackage | Self::ImportIntoNew => (Icon::PackageOpen, None),
            Self::SaveReport => (Icon::FileText, Some((CTRL, Key::P))),
            Self::Accept => (Icon::CircleCheck, Some((NONE, Key::F7))),
            Self::Reject => (Icon::CircleX, Some((NONE, Key::F8))),
            Self::SettleAccess => (Icon::LockKeyholeOpen, None),
            Self::Overview => (Icon::ChartColumn, Some((CTRL, Key::U))),
            Self::AddFolder => (Icon::FolderInput, Some((CTRL, Key::I))),
            Self::AddFiles => (Icon::FilePlus, Some((CTRL_SHIFT, Key::I))),
            Self::Profiles => (Icon::ListChecks, None),
            Self::Settings => (Icon::Settings, Some((CTRL, Key::Comma))),
            Self::CloseProject => (Icon::X, Some((CTRL, Key::W))),
            Self::Quit => (Icon::Power, Some((CTRL, Key::Q))),
            Self::Undo => (Icon::Undo2, Some((CTRL, Key::Z))),
            Self::Redo => (Icon::Redo2, Some((CTRL, Key::Y))),
            Self::NewStructure => (theme::kind_icon(Kind::Structure), Some((CTRL_SHIFT, Key::S))),
            Self::NewObject => (theme::kind_icon(Kind::Object), Some((CTRL_SHIFT, Key::O))),
            Self::NewRepresentation => (theme::kind_icon(Kind::Representation), Some((CTRL_SHIFT, Key::R))),
            Self::NewBitstream => (theme::kind_icon(Kind::Bitstream), None),
            Self::EnterEvent => (theme::kind_icon(Kind::Event), Some((CTRL_SHIFT, Key::E))),
            Self::RecordMigration => (Icon::GitBranch, None),
            Self::Register => (Icon::BookUser, Some((CTRL, Key::R))),
            Self::Rename => (Icon::Pencil, Some((NONE, Key::F2))),
            Self::Cut => (Icon::Scissors, Some((CTRL, Key::X))),
            Self::Paste => (Icon::ClipboardPaste, Some((CTRL, Key::V))),
            Self::Delete => (Icon::Trash, Some((NONE, Key::Delete))),
            Self::MoveUp => (Icon::ArrowUp, Some((Modifiers::ALT, Key::ArrowUp))),
            Self::MoveDown => (Icon::ArrowDown, Some((Modifiers::ALT, Key::ArrowDown))),
            Self::SelectSiblings => (Icon::SquareCheck, Some((CTRL, Key::A))),
            Self::VerifyAgain => (Icon::ShieldCheck, None),
            Self::IdentifyAgain => (Icon::ScanSearch, None),
            Self::OverrideFormat => (Icon::Tag, None),
            Self::Describe => (Icon::PenLine, Some((CTRL, Key::Num1))),
            Self::Check => (Icon::ShieldCheck, Some((CTRL, Key::Num2))),
            Self::Export => (Icon::Package, Some((CTRL, Key::E))),
            Self::SwitchPane => (Icon::ArrowLeftRight, Some((NONE, Key::F6))),
            Self::ZoomIn => (Icon::ZoomIn, Some((CTRL, Key::Plus))),
            Self::ZoomOut => (Icon::ZoomOut, Some((CTRL, Key::Minus))),
            Self::ZoomReset => (Icon::Search, Some((CTRL, Key::Num0))),
            Self::Shortcuts => (Icon::Keyboard, Some((NONE, Key::F1))),
            Self::Search => (Icon::Search, Some((CTRL, Key::F))),
            Self::SearchConditions => (Icon::Funnel, Some((CTRL_SHIFT, Key::F))),
            Self::NextEntry => (Icon::CornerRightDown, Some((CTRL, Key::Enter))),
            Self::NextIncomplete => (Icon::ListTodo, Some((NONE, Key::F4))),
            Self::CopyFromSibling => (Icon::Copy, Some((CTRL_SHIFT, Key::D))),
            Self::FillDown => (Icon::ArrowDownToLine, Some((CTRL, Key::D))),
            Self::ApplyTemplate => (Icon::Stamp, Some((CTRL_SHIFT, Key::T))),
            Self::SaveTemplate => (Icon::Save, None),
            Self::Replace => (Icon::Replace, Some((CTRL, Key::H))),
            Self::Number => (Icon::ListOrdered, Some((CTRL_SHIFT, Key::N))),
            Self::SuggestDates => (Icon::CalendarRange, None),
            Self::ExportSheet => (Icon::FileOutput, None),
            Self::ImportSheet => (Icon::FileInput, None),
            Self::Table => (Icon::Table, Some((CTRL, Key::T))),
            Self::Palette => (Icon::Command, Some((CTRL, Key::K))),
            Self::ReadingRoom => (Icon::BookOpenText, None),
            Self::EnlargePreview => (Icon::Maximize2, Some((NONE, Key::F3))),
            Self::OpenElsewhere => (Icon::ExternalLink, None),
            Self::SortByColumn => (Icon::ArrowUpDown, Some((CTRL_SHIFT, Key::L))),
            Self::FilterColumn => (Icon::ListFilter, Some((CTRL, Key::L))),
            Self::Relink => (Icon::FolderSearch, None),
            Self::About => (Icon::Info, None),
        }
    }

    pub fn icon(self) -> Icon {
        self.entry().0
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
        matches!(self, Self::Cut | Self::Paste | Self::Delete | Self::SelectSiblings | Self::MoveUp | Self::MoveDown)
    }

    /// As the keys are labelled on the user's keyboard.
    pub fn shortcut_text(self, words: &Words) -> Option<String> {
        let (modifiers, key) = self.entry().1?;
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
        let first = Self::VARIANTS.iter().copied().find(|command| command.entry().1.is_some_and(is));
        first.or_else(|| second_keys.into_iter().find(|(keys, _)| is(*keys)).map(|(_, command)| command))
    }
}

/// What drawing needs, and where it leaves the commands that the user gave.
pub struct Scene<'a> {
    pub words: &'a Words,
    /// The commands that make sense now.
    pub possible: &'a [Command],
    pub given: Vec<Command>,
}

impl Scene<'_> {
    /// `None` draws a line.
    pub fn menu_items(&mut self, ui: &mut Ui, items: &[Option<Command>]) {
        ui.spacing_mut().item_spacing.y = 0.0;
        ui.spacing_mut().button_padding.x = 8.0;
        for item in items {
            let Some(command) = *item else {
                ui.separator();
                continue;
            };
            let label = command.label(self.words);
            let button = Button::new((theme::icon(command.icon()), label.as_str()))
                .shortcut_text(command.shortcut_text(self.words).unwrap_or_default());
            if ui
                .add_enabled(self.possible.contains(&command), button.wrap_mode(egui::TextWrapMode::Extend))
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
            .add_enabled_ui(self.possible.contains(&command), |ui| controls::button(ui, command.icon(), &label))
            .inner
            .clicked()
        {
            self.given.push(command);
        }
    }

    pub fn icon_button(&mut self, ui: &mut Ui, command: Command) {
        let response =
            controls::icon_button(ui, self.possible.contains(&command), command.icon(), &command.label(self.words));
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
