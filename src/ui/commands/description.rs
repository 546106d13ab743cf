//! The one description of each command: its icon, its keys, its place in the menus, and when it is enabled.

use egui::{Key, Modifiers};
use lucide_icons::Icon;
use strum::{IntoStaticStr, VariantArray};

use super::{Command, conditions as when};
use crate::model::Kind;
use crate::ui::editor::Editor;
use crate::ui::theme;

pub const NONE: Modifiers = Modifiers::NONE;
pub const CTRL: Modifiers = Modifiers::COMMAND;
pub const CTRL_SHIFT: Modifiers = Modifiers::COMMAND.plus(Modifiers::SHIFT);

pub struct CommandDescription {
    pub icon: Icon,
    pub keys: Option<(Modifiers, Key)>,
    /// `None` for a command that only a button and the palette offer.
    pub group: Option<MenuGroup>,
    /// It gets the editor, if a project or package is open.
    pub is_enabled: fn(Option<&Editor>) -> bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Menu {
    File,
    Edit,
    Describe,
    Appraise,
    View,
    Help,
}

/// The commands between two lines of a menu. Groups and commands stand there in the order of their enums.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum MenuGroup {
    Opening,
    Adding,
    Exchanging,
    Configuring,
    Closing,
    History,
    Creating,
    Editing,
    Ordering,
    Examining,
    Recording,
    Deciding,
    Finding,
    Reusing,
    Columns,
    BulkEditing,
    Sheets,
    Appraising,
    Weeding,
    Printing,
    Views,
    Zooming,
    Help,
}

impl MenuGroup {
    pub fn menu(self) -> Menu {
        match self {
            Self::Opening | Self::Adding | Self::Exchanging | Self::Configuring | Self::Closing => Menu::File,
            Self::History
            | Self::Creating
            | Self::Editing
            | Self::Ordering
            | Self::Examining
            | Self::Recording
            | Self::Deciding => Menu::Edit,
            Self::Finding | Self::Reusing | Self::Columns | Self::BulkEditing | Self::Sheets => Menu::Describe,
            Self::Appraising | Self::Weeding | Self::Printing => Menu::Appraise,
            Self::Views | Self::Zooming => Menu::View,
            Self::Help => Menu::Help,
        }
    }
}

#[rustfmt::skip]
pub fn describe(command: Command) -> CommandDescription {
    use {Command as C, MenuGroup as G};
    let kind = theme::kind_icon;
    let (icon, keys, group, is_enabled): (_, _, _, fn(Option<&Editor>) -> bool) = match command {
        C::NewProject => (Icon::Plus, Some((CTRL, Key::N)), Some(G::Opening), when::always),
        C::OpenProject => (Icon::FolderOpen, Some((CTRL, Key::O)), Some(G::Opening), when::always),
        C::OpenPackage => (Icon::PackageSearch, Some((CTRL_SHIFT, Key::P)), Some(G::Opening), when::always),
        C::OpenSample => (Icon::BookOpen, None, Some(G::Opening), when::always),
        C::AddFolder => (Icon::FolderInput, Some((CTRL, Key::I)), Some(G::Adding), when::is_editable),
        C::AddFiles => (Icon::FilePlus, Some((CTRL_SHIFT, Key::I)), Some(G::Adding), when::is_editable),
        C::Relink => (Icon::FolderSearch, None, Some(G::Exchanging), when::is_editable),
        C::ImportPackage => (Icon::PackageOpen, None, Some(G::Exchanging), when::is_editable),
        C::SaveReport => (Icon::FileText, Some((CTRL, Key::P)), Some(G::Exchanging), when::is_open),
        C::ReadingRoom => (Icon::BookOpenText, None, Some(G::Exchanging), when::is_editable),
        C::Profiles => (Icon::ListChecks, None, Some(G::Configuring), when::is_editable),
        C::Settings => (Icon::Settings, Some((CTRL, Key::Comma)), Some(G::Configuring), when::always),
        C::CloseProject => (Icon::X, Some((CTRL, Key::W)), Some(G::Closing), when::is_open),
        C::Quit => (Icon::Power, Some((CTRL, Key::Q)), Some(G::Closing), when::always),
        C::Undo => (Icon::Undo2, Some((CTRL, Key::Z)), Some(G::History), when::can_undo),
        C::Redo => (Icon::Redo2, Some((CTRL, Key::Y)), Some(G::History), when::can_redo),
        C::NewStructure => (kind(Kind::Structure), Some((CTRL_SHIFT, Key::S)), Some(G::Creating), when::in_tree),
        C::NewObject => (kind(Kind::Object), Some((CTRL_SHIFT, Key::O)), Some(G::Creating), when::in_tree),
        C::NewRepresentation => (kind(Kind::Representation), Some((CTRL_SHIFT, Key::R)), Some(G::Creating), when::in_object),
        C::NewBitstream => (kind(Kind::Bitstream), None, Some(G::Creating), when::on_file),
        C::Rename => (Icon::Pencil, Some((NONE, Key::F2)), Some(G::Editing), when::in_tree_or_table),
        C::Cut => (Icon::Scissors, Some((CTRL, Key::X)), Some(G::Editing), when::can_move),
        C::Paste => (Icon::ClipboardPaste, Some((CTRL, Key::V)), Some(G::Editing), when::can_paste),
        C::Merge  => (Icon::Merge, Some((CTRL, Key::M)), Some(G::Editing), when::can_merge),
        C::Split  => (Icon::Split, Some((CTRL_SHIFT, Key::M)), Some(G::Editing), when::on_file),
        C::Delete => (Icon::Trash, Some((NONE, Key::Delete)), Some(G::Editing), when::can_move),
        C::MoveUp => (Icon::ArrowUp, Some((Modifiers::ALT, Key::ArrowUp)), Some(G::Ordering), when::can_move),
        C::MoveDown => (Icon::ArrowDown, Some((Modifiers::ALT, Key::ArrowDown)), Some(G::Ordering), when::can_move),
        C::SelectSiblings => (Icon::SquareCheck, Some((CTRL, Key::A)), Some(G::Ordering), when::has_siblings_on_show),
        C::VerifyAgain => (Icon::ShieldCheck, None, Some(G::Examining), when::can_read_files),
        C::IdentifyAgain => (Icon::ScanSearch, None, Some(G::Examining), when::can_read_files),
        C::OverrideFormat => (Icon::Tag, None, Some(G::Examining), when::on_file),
        C::EnterEvent => (kind(Kind::Event), Some((CTRL_SHIFT, Key::E)), Some(G::Recording), when::in_tree),
        C::RecordMigration => (Icon::GitBranch, None, Some(G::Recording), when::on_representation),
        C::Accept => (Icon::CircleCheck, Some((NONE, Key::F7)), Some(G::Deciding), when::can_sign_off),
        C::Reject => (Icon::CircleX, Some((NONE, Key::F8)), Some(G::Deciding), when::can_sign_off),
        C::SettleAccess => (Icon::LockKeyholeOpen, None, Some(G::Deciding), when::in_tree_or_table),
        C::Search => (Icon::Search, Some((CTRL, Key::F)), Some(G::Finding), when::is_open),
        C::SearchConditions => (Icon::Funnel, Some((CTRL_SHIFT, Key::F)), Some(G::Finding), when::is_open),
        C::NextEntry => (Icon::CornerRightDown, Some((CTRL, Key::Enter)), Some(G::Finding), when::in_tree),
        C::NextIncomplete => (Icon::ListTodo, Some((NONE, Key::F4)), Some(G::Finding), when::is_editable),
        C::CopyFromSibling => (Icon::Copy, Some((CTRL_SHIFT, Key::D)), Some(G::Reusing), when::in_tree_or_table),
        C::ApplyTemplate => (Icon::Stamp, Some((CTRL_SHIFT, Key::T)), Some(G::Reusing), when::in_tree_or_table),
        C::SaveTemplate => (Icon::Save, None, Some(G::Reusing), when::in_tree_or_table),
        C::FillDown => (Icon::ArrowDownToLine, Some((CTRL, Key::D)), Some(G::Columns), when::in_table),
        C::SortByColumn => (Icon::ArrowUpDown, Some((CTRL_SHIFT, Key::L)), Some(G::Columns), when::in_table),
        C::FilterColumn => (Icon::ListFilter, Some((CTRL, Key::L)), Some(G::Columns), when::in_table),
        C::Replace => (Icon::Replace, Some((CTRL, Key::H)), Some(G::BulkEditing), when::in_tree_or_table),
        C::Number => (Icon::ListOrdered, Some((CTRL_SHIFT, Key::N)), Some(G::BulkEditing), when::in_tree_or_table),
        C::SuggestDates => (Icon::CalendarRange, None, Some(G::BulkEditing), when::in_tree_or_table),
        C::ExportSheet => (Icon::FileOutput, None, Some(G::Sheets), when::is_open),
        C::ImportSheet => (Icon::FileInput, None, Some(G::Sheets), when::is_editable),
        C::Keep   => (Icon::Archive, Some((NONE, Key::A)), Some(G::Appraising), when::can_appraise),
        C::Discard => (Icon::ArchiveX, Some((NONE, Key::V)), Some(G::Appraising), when::can_appraise),
        C::DiscardWithReason => (Icon::ArchiveX, Some((Modifiers::SHIFT, Key::V)), Some(G::Appraising), when::can_appraise),
        C::Undecide => (Icon::CircleDashed, Some((NONE, Key::B)), Some(G::Appraising), when::can_appraise),
        C::HideDiscarded => (Icon::EyeOff, None, Some(G::Appraising), when::in_tree_or_table),
        C::WeedProposals => (Icon::ListChecks, None, Some(G::Weeding), when::is_editable),
        C::WeedJunk => (Icon::Eraser, None, Some(G::Weeding), when::is_editable),
        C::WeedDuplicates => (Icon::Copy, None, Some(G::Weeding), when::is_editable),
        C::Answer => (Icon::Reply, None, Some(G::Printing), when::is_project),
        C::PrintFindingAid => (Icon::Printer, None, Some(G::Printing), when::is_project),
        C::PrintPublicFindingAid => (Icon::Printer, None, Some(G::Printing), when::is_project),
        C::PrintDiscards => (Icon::Printer, None, Some(G::Printing), when::is_project),
        C::PrintReceipt => (Icon::Printer, None, Some(G::Printing), when::is_project),
        C::Appraise => (Icon::Scale, Some((CTRL, Key::B)), Some(G::Views), when::is_editable),
        C::Describe => (Icon::PenLine, Some((CTRL, Key::Num1)), Some(G::Views), when::is_open),
        C::Table => (Icon::Table, Some((CTRL, Key::T)), Some(G::Views), when::is_editable),
        C::Register => (Icon::BookUser, Some((CTRL, Key::R)), Some(G::Views), when::is_open),
        C::Overview => (Icon::ChartColumn, Some((CTRL, Key::U)), Some(G::Views), when::is_open),
        C::Check => (Icon::ShieldCheck, Some((CTRL, Key::Num2)), Some(G::Views), when::is_open),
        C::Export => (Icon::Package, Some((CTRL, Key::E)), Some(G::Views), when::is_editable),
        C::SwitchPane => (Icon::ArrowLeftRight, Some((NONE, Key::F6)), Some(G::Views), when::in_tree_or_table),
        C::EnlargePreview => (Icon::Maximize2, Some((NONE, Key::F3)), Some(G::Views), when::has_preview),
        C::OpenElsewhere => (Icon::ExternalLink, None, Some(G::Views), when::has_previewed_file),
        C::ZoomIn => (Icon::ZoomIn, Some((CTRL, Key::Plus)), Some(G::Zooming), when::always),
        C::ZoomOut => (Icon::ZoomOut, Some((CTRL, Key::Minus)), Some(G::Zooming), when::always),
        C::ZoomReset => (Icon::Search, Some((CTRL, Key::Num0)), Some(G::Zooming), when::always),
        C::Palette => (Icon::Command, Some((CTRL, Key::K)), Some(G::Help), when::always),
        C::Shortcuts => (Icon::Keyboard, Some((NONE, Key::F1)), Some(G::Help), when::always),
        C::Licenses => (Icon::Scale, None, Some(G::Help), when::always),
        C::About => (Icon::Info, None, Some(G::Help), when::always),
        C::ImportIntoNew => (Icon::PackageOpen, None, None, when::is_review),
    };
    CommandDescription { icon, keys, group, is_enabled }
}
