//! The commands of an appraisal: deciding, weeding and printing.

use std::path::PathBuf;

use crate::actions::appraise::answer::answer;
use crate::actions::appraise::weeding::{self, WeedingKind};
use crate::actions::appraise::{appraise, next_undecided};
use crate::model::{Appraisal, Result};
use crate::print::lists::{PrintedList, write_list};
use crate::ui::dialogs::DiscardDialog;
use crate::ui::editor::dialog::{EditorDialog, Picking, pick, pick_nearby};
use crate::ui::editor::jobs::JobResult;
use crate::ui::editor::jobs::results::start;
use crate::ui::editor::navigation::View;
use crate::ui::editor::{Editor, WindowServices};
use crate::ui::widgets::picker::{Wanted, file_name_from};

/// Decides for the selection. The cursor then goes on to the next entry that is undecided.
pub fn decide(
    editor: &mut Editor,
    window: &mut WindowServices<'_>,
    appraisal: Appraisal,
    reason: String,
) -> Result<()> {
    let (nodes, cursor) = (editor.navigation.tree.selection(), editor.navigation.tree.cursor().no);
    start(editor, window, "working", move |project, progress| {
        appraise(project, &nodes, appraisal, &reason, progress)?;
        next_undecided(project, cursor, progress).map(JobResult::Appraised)
    })
}

pub fn ask_for_reason(editor: &mut Editor) {
    let dialog = DiscardDialog {
        count: editor.navigation.tree.selection_size(),
        reason: editor.views.appraise.last_reason.clone(),
    };
    editor.dialog = Some(EditorDialog::Discard(dialog));
}

pub fn hide_or_show_discarded(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    let tree = &mut editor.navigation.tree;
    tree.hide_discarded(editor.open.project.reader(), !tree.hides_discarded())
}

pub fn show_weeding(editor: &mut Editor, kind: WeedingKind) {
    editor.views.appraise.turn_to(kind);
    editor.navigation.view = View::Appraise;
}

pub fn weed(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let (Some(weeding), words) = (editor.views.appraise.weeding.take(), window.words.clone()) else { return Ok(()) };
    start(editor, window, "working", move |project, progress| {
        weeding::carry_out(project, &weeding, |ground| words.ground(&weeding, ground), progress).map(JobResult::Weeded)
    })
}

pub fn pick_answer_folder(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    pick_nearby(editor, window, Picking::AnswerFolder, &window.words.get("answer-folder"), Wanted::Folder);
    Ok(())
}

pub fn write_answer(editor: &mut Editor, window: &mut WindowServices<'_>, folder: PathBuf) -> Result<()> {
    start(editor, window, "working", move |project, progress| {
        answer(project, &folder, progress).map(JobResult::Answered)
    })
}

pub fn pick_list_target(
    editor: &mut Editor,
    window: &mut WindowServices<'_>,
    list: PrintedList,
    ending: &str,
) -> Result<()> {
    let name = window.words.of("list", list);
    let offered = editor.open.own_folder().join(file_name_from(&format!("{name} {}.{ending}", editor.name())));
    pick(editor, window, Picking::ListTarget(list), &name, Wanted::NewFile, &offered);
    Ok(())
}

pub fn print_list(
    editor: &mut Editor,
    window: &mut WindowServices<'_>,
    list: PrintedList,
    target: PathBuf,
) -> Result<()> {
    let (words, written) = (window.words.clone(), editor.workstation.home.exported_sheets());
    start(editor, window, "working", move |project, progress| {
        write_list(project, list, &target, &words, &written, progress).map(|()| JobResult::ListWritten(target.into()))
    })
}
