//! The one place that says what each command does.

use egui::Context;

use super::{Command, access, appraising, arranging, describing, intake, reviewing, viewing};
use crate::actions::appraise::weeding::WeedingKind;
use crate::model::{Appraisal, Kind, Result};
use crate::print::lists::PrintedList;
use crate::ui::app::{App, Dialog};
use crate::ui::dialogs::Palette;
use crate::ui::editor::navigation::View;
use crate::ui::editor::{Editor, WindowServices};

/// The editor saves what is being typed before either of its kinds runs.
pub enum Handler {
    App(fn(&mut App, &Context) -> Result<()>),
    Editor(fn(&mut Editor, &mut WindowServices<'_>) -> Result<()>),
    /// It only changes the editor's own state, and cannot fail.
    Quick(fn(&mut Editor, &Context)),
}

pub fn handler(command: Command) -> Handler {
    match command {
        Command::NewProject => Handler::App(App::offer_empty_project),
        Command::OpenProject => Handler::App(App::pick_project),
        Command::OpenPackage => Handler::App(App::pick_package),
        Command::OpenSample => Handler::App(App::open_sample),
        Command::AddFolder => Handler::Editor(intake::add_folder),
        Command::AddFiles => Handler::Editor(intake::add_files),
        Command::Relink => Handler::Editor(intake::find_moved_delivery),
        Command::ImportPackage => Handler::Editor(reviewing::pick_package),
        Command::SaveReport => Handler::Editor(reviewing::pick_report),
        Command::ReadingRoom => Handler::Editor(access::make_reading_room),
        Command::Profiles => Handler::Editor(describing::choose_profiles),
        Command::Settings => Handler::App(App::show_settings),
        Command::CloseProject => Handler::App(|app, _| app.close_project()),
        Command::Quit => Handler::App(App::quit),
        Command::Undo => Handler::Editor(arranging::undo),
        Command::Redo => Handler::Editor(arranging::redo),
        Command::NewStructure => {
            Handler::Editor(|editor, window| arranging::create(editor, window.words, Kind::Structure))
        }
        Command::NewObject => Handler::Editor(|editor, window| arranging::create(editor, window.words, Kind::Object)),
        Command::NewRepresentation => {
            Handler::Editor(|editor, window| arranging::create(editor, window.words, Kind::Representation))
        }
        Command::NewBitstream => {
            Handler::Editor(|editor, window| arranging::create(editor, window.words, Kind::Bitstream))
        }
        Command::Rename => Handler::Editor(arranging::rename),
        Command::Cut => Handler::Editor(arranging::cut),
        Command::Paste => Handler::Editor(arranging::paste),
        Command::Merge => Handler::Editor(arranging::merge),
        Command::Split => Handler::Editor(arranging::split),
        Command::Delete => Handler::Editor(arranging::delete),
        Command::MoveUp => Handler::Editor(|editor, window| arranging::move_one_place(editor, window, false)),
        Command::MoveDown => Handler::Editor(|editor, window| arranging::move_one_place(editor, window, true)),
        Command::SelectSiblings => Handler::Editor(arranging::select_siblings),
        Command::VerifyAgain => Handler::Editor(intake::verify_selection),
        Command::IdentifyAgain => Handler::Editor(intake::identify_selection),
        Command::OverrideFormat => Handler::Editor(intake::choose_format),
        Command::EnterEvent => Handler::Editor(|editor, _| arranging::new_record(editor, Kind::Event)),
        Command::RecordMigration => Handler::Editor(intake::add_migration),
        Command::Accept => Handler::Quick(|editor, _| reviewing::sign_off_shown(editor, true)),
        Command::Reject => Handler::Quick(|editor, _| reviewing::sign_off_shown(editor, false)),
        Command::SettleAccess => Handler::Editor(access::settle_access),
        Command::Search => Handler::Quick(|editor, _| editor.search.wants_focus = true),
        Command::SearchConditions => Handler::Quick(|editor, _| editor.search.wants_conditions = true),
        Command::NextEntry => Handler::Editor(describing::go_to_next_entry),
        Command::NextIncomplete => Handler::Editor(describing::go_to_incomplete),
        Command::CopyFromSibling => Handler::Editor(describing::copy_from_sibling),
        Command::ApplyTemplate => Handler::Editor(describing::apply_template),
        Command::SaveTemplate => Handler::Editor(describing::save_template),
        Command::FillDown => Handler::Editor(describing::fill_down),
        Command::SortByColumn => Handler::Quick(|editor, _| editor.navigation.table.sort_by_column()),
        Command::FilterColumn => Handler::Quick(|editor, _| editor.navigation.table.filter_column()),
        Command::Replace => Handler::Editor(describing::replace),
        Command::Number => Handler::Editor(describing::number),
        Command::SuggestDates => Handler::Editor(describing::suggest_dates),
        Command::ExportSheet => Handler::Editor(describing::pick_sheet_target),
        Command::ImportSheet => Handler::Editor(describing::pick_sheet),
        Command::Keep => {
            Handler::Editor(|editor, window| appraising::decide(editor, window, Appraisal::Keep, String::new()))
        }
        Command::Discard => {
            Handler::Editor(|editor, window| appraising::decide(editor, window, Appraisal::Discard, String::new()))
        }
        Command::Undecide => {
            Handler::Editor(|editor, window| appraising::decide(editor, window, Appraisal::Undecided, String::new()))
        }
        Command::DiscardWithReason => Handler::Quick(|editor, _| appraising::ask_for_reason(editor)),
        Command::HideDiscarded => Handler::Editor(appraising::hide_or_show_discarded),
        Command::WeedProposals => Handler::Quick(|editor, _| appraising::show_weeding(editor, WeedingKind::Proposals)),
        Command::WeedJunk => Handler::Quick(|editor, _| appraising::show_weeding(editor, WeedingKind::Junk)),
        Command::WeedDuplicates => {
            Handler::Quick(|editor, _| appraising::show_weeding(editor, WeedingKind::Duplicates))
        }
        Command::Answer => Handler::Editor(appraising::pick_answer_folder),
        Command::PrintFindingAid => Handler::Editor(|editor, window| {
            appraising::pick_list_target(editor, window, PrintedList::FindingAid, "html")
        }),
        Command::PrintPublicFindingAid => Handler::Editor(|editor, window| {
            appraising::pick_list_target(editor, window, PrintedList::PublicFindingAid, "html")
        }),
        Command::PrintDiscards => Handler::Editor(|editor, window| {
            appraising::pick_list_target(editor, window, PrintedList::Discards, "html")
        }),
        Command::PrintReceipt => {
            Handler::Editor(|editor, window| appraising::pick_list_target(editor, window, PrintedList::Receipt, "html"))
        }
        Command::Appraise => Handler::Quick(|editor, _| editor.navigation.view = View::Appraise),
        Command::Describe => Handler::Editor(viewing::show_tree),
        Command::Table => Handler::Editor(viewing::show_table),
        Command::Register => Handler::Editor(viewing::show_register),
        Command::Overview => Handler::Quick(|editor, _| editor.navigation.view = View::Overview),
        Command::Check => Handler::Quick(|editor, _| editor.navigation.view = View::Check),
        Command::Export => Handler::Quick(|editor, _| editor.navigation.view = View::Export),
        Command::SwitchPane => Handler::Editor(viewing::switch_pane),
        Command::EnlargePreview => Handler::Quick(|editor, _| editor.views.describe.is_preview_enlarged = true),
        Command::OpenElsewhere => {
            Handler::Quick(|editor, context| editor.views.describe.preview.open_elsewhere(context))
        }
        Command::ZoomIn => Handler::App(|app, _| app.zoom(Some(1.0))),
        Command::ZoomOut => Handler::App(|app, _| app.zoom(Some(-1.0))),
        Command::ZoomReset => Handler::App(|app, _| app.zoom(None)),
        Command::Palette => Handler::App(|app, _| app.open_dialog(Dialog::Palette(Palette::default()))),
        Command::Shortcuts => Handler::App(|app, _| app.open_dialog(Dialog::Shortcuts)),
        Command::Licenses => Handler::App(|app, _| app.show_licenses()),
        Command::About => Handler::App(|app, _| app.open_dialog(Dialog::About)),
        Command::ImportIntoNew => Handler::App(App::offer_project_for_package),
    }
}
