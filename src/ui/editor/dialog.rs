//! The one dialog that the editor may have open, and what follows from its answer.

use std::path::{Path, PathBuf};

use super::jobs::JobResult;
use super::jobs::results::start;
use super::{Editor, WindowServices};
use crate::actions::access::reading_room::write_reading_room;
use crate::actions::access::settle;
use crate::actions::intake::checksum_lists::compare_list;
use crate::actions::intake::identify::override_format;
use crate::actions::intake::migrate::record_migration;
use crate::actions::review::acknowledge;
use crate::model::node::NodeNo;
use crate::model::{Appraisal, Result};
use crate::print::lists::PrintedList;
use crate::say;
use crate::ui::commands::describing::{carry_out_plan, export_sheet_to};
use crate::ui::commands::{appraising, intake, reviewing};
use crate::ui::dialogs::{
    AcknowledgeDialog, AddDialog, Answer, DiscardDialog, FormatDialog, ProfileChoice, RecipeDialog, RoomDialog,
    SettleDialog, SheetDialog, SignOffDialog, SourceDialog, TemplateDialog,
};
use crate::ui::views::check::inspection::Side;
use crate::ui::widgets::picker::{Picker, Wanted};

pub enum EditorDialog {
    Acknowledge(AcknowledgeDialog),
    Add(Box<AddDialog>),
    Discard(DiscardDialog),
    Format(Box<FormatDialog>),
    Picker(Box<Picker>, Picking),
    Profiles(Box<ProfileChoice>),
    ReadingRoom(Box<RoomDialog>),
    Recipe(Box<RecipeDialog>),
    Settle(Box<SettleDialog>),
    Sheet(Box<SheetDialog>),
    SignOff(SignOffDialog),
    Source(Box<SourceDialog>),
    Template(TemplateDialog),
}

/// What a file or folder is being picked for.
#[derive(Clone, Copy)]
pub enum Picking {
    Delivery,
    Migration { source: NodeNo },
    ChecksumList,
    Package,
    Report,
    Sheet,
    MovedDelivery,
    SheetTarget,
    ListTarget(PrintedList),
    AnswerFolder,
    Comparison(Side),
}

impl EditorDialog {
    pub fn has_work(&self) -> bool {
        match self {
            Self::Add(dialog) => dialog.is_scanning(),
            Self::ReadingRoom(dialog) => dialog.has_work(),
            Self::Recipe(dialog) => dialog.has_work(),
            Self::Settle(dialog) => dialog.has_work(),
            Self::Sheet(dialog) => dialog.has_work(),
            Self::Acknowledge(_)
            | Self::Discard(_)
            | Self::Format(_)
            | Self::Picker(..)
            | Self::Profiles(_)
            | Self::SignOff(_)
            | Self::Source(_)
            | Self::Template(_) => false,
        }
    }

    /// Whether the tree or the table gets the keyboard back when it closes.
    fn returns_focus(&self) -> bool {
        matches!(
            self,
            Self::Discard(_)
                | Self::ReadingRoom(_)
                | Self::Recipe(_)
                | Self::Settle(_)
                | Self::Sheet(_)
                | Self::Template(_)
        )
    }
}

pub fn pick(
    editor: &mut Editor,
    window: &WindowServices<'_>,
    purpose: Picking,
    title: &str,
    wanted: Wanted,
    start: &Path,
) {
    let picker = Picker::open(window.context, editor.workstation.dialogs, title, wanted, start);
    editor.dialog = Some(EditorDialog::Picker(Box::new(picker), purpose));
}

/// The same, starting in the folder of the project or package.
pub fn pick_nearby(editor: &mut Editor, window: &WindowServices<'_>, purpose: Picking, title: &str, wanted: Wanted) {
    let folder = editor.open.own_folder();
    pick(editor, window, purpose, title, wanted, &folder);
}

pub(super) fn show_dialog(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let (context, words, project) = (window.context, window.words, &editor.open.project);
    let Some(mut open) = editor.dialog.take() else { return Ok(()) };
    let answer = match &mut open {
        EditorDialog::Acknowledge(dialog) => dialog.ask(context, words),
        EditorDialog::Add(dialog) => dialog.ask(context, words, project),
        EditorDialog::Discard(dialog) => dialog.ask(context, words),
        EditorDialog::Format(dialog) => dialog.ask(context, words),
        EditorDialog::Picker(picker, purpose) => match picker.answer(context, words) {
            Some(paths) if paths.is_empty() => Some(Answer::Cancelled),
            Some(paths) => {
                context.request_repaint();
                return picked(editor, window, *purpose, paths);
            }
            None => None,
        },
        EditorDialog::Profiles(dialog) => dialog.ask(context, words),
        EditorDialog::ReadingRoom(dialog) => dialog.ask(context, words, project),
        EditorDialog::Recipe(dialog) => dialog.ask(context, words, project, &editor.workstation.home),
        EditorDialog::Settle(dialog) => dialog.ask(context, words, project),
        EditorDialog::Sheet(dialog) => dialog.ask(context, words, project),
        EditorDialog::SignOff(dialog) => dialog.ask(context, words),
        EditorDialog::Source(dialog) => dialog.show(context, words).then_some(Answer::Cancelled),
        EditorDialog::Template(dialog) => dialog.ask(context, words, project.schema()),
    };
    if answer.is_some() && open.returns_focus() {
        editor.navigation.focus_view();
    }
    match answer {
        Some(Answer::Confirmed) => return confirm(editor, window, open),
        Some(Answer::Cancelled) => {}
        None => editor.dialog = Some(open),
    }
    Ok(())
}

fn confirm(editor: &mut Editor, window: &mut WindowServices<'_>, dialog: EditorDialog) -> Result<()> {
    match dialog {
        EditorDialog::Acknowledge(dialog) => {
            let count = acknowledge::acknowledge(
                &editor.open.project,
                |flaw| dialog.kind.is_none_or(|kind| kind == <&str>::from(flaw)),
                &dialog.note,
            )?;
            window.notices.news(say!(window.words, "were-acknowledged", count = count));
            editor.changed()
        }
        EditorDialog::Add(dialog) => intake::add_delivery(editor, window, dialog.request, dialog.accepts_changes),
        EditorDialog::Discard(dialog) => {
            editor.views.appraise.last_reason.clone_from(&dialog.reason);
            appraising::decide(editor, window, Appraisal::Discard, dialog.reason)
        }
        EditorDialog::Format(dialog) => {
            override_format(&editor.open.project, &dialog.files, dialog.chosen.as_ref(), &dialog.reason)?;
            editor.jobs.reading.want();
            editor.navigation.tree.focus();
            editor.changed()
        }
        EditorDialog::Profiles(dialog) => {
            editor.open.project.set_profiles(dialog.chosen())?;
            editor.changed()
        }
        EditorDialog::ReadingRoom(dialog) => {
            let Some((request, counts)) = dialog.into_request(editor.workstation.home.program().to_owned()) else {
                return Ok(());
            };
            let toolkit = editor.workstation.toolkit.clone();
            start(editor, window, "exporting", move |project, progress| {
                write_reading_room(project, &request, &counts, &toolkit, progress)
                    .map(|()| JobResult::CopyWritten(request.target.into()))
            })
        }
        EditorDialog::Recipe(dialog) => dialog.into_plan().map_or(Ok(()), |plan| carry_out_plan(editor, window, plan)),
        EditorDialog::Sheet(dialog) => dialog.into_plan().map_or(Ok(()), |plan| carry_out_plan(editor, window, plan)),
        EditorDialog::Settle(dialog) => {
            let Some(settlement) = dialog.settlement() else { return Ok(()) };
            start(editor, window, "working", move |project, progress| {
                settle::settle(project, &settlement, progress).map(|settled| JobResult::Settled(settled.entries))
            })
        }
        EditorDialog::SignOff(dialog) => reviewing::record_sign_off(editor, window, &dialog),
        EditorDialog::Template(dialog) => {
            let name = dialog.save(&editor.workstation.home)?;
            window.notices.news(say!(window.words, "template-saved", name = name));
            Ok(())
        }
        EditorDialog::Picker(..) | EditorDialog::Source(_) => Ok(()),
    }
}

/// Does what the picker was opened for.
fn picked(editor: &mut Editor, window: &mut WindowServices<'_>, purpose: Picking, paths: Vec<PathBuf>) -> Result<()> {
    let path = paths.first().cloned().unwrap_or_default();
    match purpose {
        Picking::Delivery => intake::offer_to_add(editor, paths),
        Picking::Migration { source } => start(editor, window, "adding", move |project, progress| {
            record_migration(project, source, &path, progress).map(|(added, event)| JobResult::Migrated(added, event))
        }),
        Picking::ChecksumList => start(editor, window, "verifying", move |project, progress| {
            compare_list(project, &path, progress).map(JobResult::Compared)
        }),
        Picking::Package => reviewing::import_package(editor, window, path),
        Picking::Sheet => {
            offer_sheet(editor, path);
            Ok(())
        }
        Picking::SheetTarget => export_sheet_to(editor, window, path),
        Picking::AnswerFolder => appraising::write_answer(editor, window, path),
        Picking::ListTarget(list) => appraising::print_list(editor, window, list, path),
        Picking::MovedDelivery => intake::verify_files(editor, window, vec![NodeNo::ROOT], Some(path)),
        Picking::Report => reviewing::save_report(editor, window, path),
        Picking::Comparison(side) => reviewing::compare_with(editor, window, side, path),
    }
}

pub fn offer_sheet(editor: &mut Editor, path: PathBuf) {
    editor.dialog = Some(EditorDialog::Sheet(Box::new(SheetDialog::new(path, editor.navigation.structure()))));
}
