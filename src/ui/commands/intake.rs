//! The commands that take files in, and look at them again.

use std::path::PathBuf;

use super::Command;
use crate::actions::check::{Survey, fixity};
use crate::actions::intake::add;
use crate::actions::intake::identify::{accept_changes, identify_again};
use crate::actions::project::relink;
use crate::model::identification::FileFormat;
use crate::model::node::NodeNo;
use crate::model::{Result, keys};
use crate::say;
use crate::ui::dialogs::{AddDialog, FormatDialog};
use crate::ui::editor::dialog::{EditorDialog, Picking, pick, pick_nearby};
use crate::ui::editor::jobs::JobResult;
use crate::ui::editor::jobs::results::start;
use crate::ui::editor::navigation::View;
use crate::ui::editor::{Editor, WindowServices};
use crate::ui::widgets::picker::Wanted;

pub fn add_folder(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    pick_delivery(editor, window, Picking::Delivery, &Command::AddFolder.label(window.words), Wanted::Folder)
}

pub fn add_files(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    pick_delivery(editor, window, Picking::Delivery, &Command::AddFiles.label(window.words), Wanted::Files)
}

pub fn add_migration(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let cursor = editor.navigation.tree.cursor();
    let (purpose, title) =
        (Picking::Migration { source: cursor.no }, say!(window.words, "migration-folder", source = cursor.title()));
    pick_delivery(editor, window, purpose, &title, Wanted::Folder)
}

pub fn find_moved_delivery(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let question = editor.jobs.missing_sources.question(window.words);
    pick_nearby(editor, window, Picking::MovedDelivery, &question, Wanted::Folder);
    Ok(())
}

pub fn verify_selection(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let nodes = editor.navigation.tree.selection();
    verify_files(editor, window, nodes, None)
}

pub fn identify_selection(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let nodes = editor.navigation.tree.selection();
    identify_files(editor, window, nodes)
}

pub fn choose_format(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let node = &editor.navigation.form.node;
    let found =
        node.file.as_ref().and_then(|file| file.measurement.as_ref()?.identification.clone()).unwrap_or_default();
    let chosen = node.fields.groups(keys::FORMAT_OVERRIDE).next().map(FileFormat::from_fields);
    let dialog = FormatDialog::new(
        editor.navigation.tree.selection(),
        window.words.identification(&found),
        chosen,
        &editor.workstation.toolkit,
    )?;
    editor.dialog = Some(EditorDialog::Format(Box::new(dialog)));
    Ok(())
}

pub fn identify_files(editor: &mut Editor, window: &mut WindowServices<'_>, nodes: Vec<NodeNo>) -> Result<()> {
    let toolkit = editor.workstation.toolkit.clone();
    start(editor, window, "identifying", move |project, progress| {
        identify_again(project, &nodes, &toolkit, progress).map(JobResult::Reidentified)
    })
}

pub fn offer_to_add(editor: &mut Editor, paths: Vec<PathBuf>) -> Result<()> {
    editor.save()?;
    if editor.navigation.view == View::Register {
        editor.go_to(editor.navigation.tree.cursor().no)?;
    }
    let dialog = AddDialog::new(
        paths,
        [&editor.navigation.form.ancestors[..], std::slice::from_ref(&editor.navigation.form.node)].concat(),
    );
    editor.dialog = dialog.map(Box::new).map(EditorDialog::Add);
    Ok(())
}

/// Verifies the files. With `moved`, the sources are first relinked to that folder.
pub fn verify_files(
    editor: &mut Editor,
    window: &mut WindowServices<'_>,
    nodes: Vec<NodeNo>,
    moved: Option<PathBuf>,
) -> Result<()> {
    let algorithms = editor.views.check.algorithms.clone();
    start(editor, window, "verifying", move |project, progress| {
        moved.map(|folder| relink::relink(project, &folder, progress)).transpose()?;
        let mut survey = Survey::default();
        let files = fixity::verify(project, &nodes, &algorithms, progress, |finding| {
            survey.add(&[], finding);
            Ok(())
        })?;
        Ok(JobResult::Verified(survey, files))
    })
}

pub fn add_delivery(
    editor: &mut Editor,
    window: &mut WindowServices<'_>,
    request: add::AddRequest,
    accepts_changes: bool,
) -> Result<()> {
    let toolkit = editor.workstation.toolkit.clone();
    start(editor, window, "adding", move |project, progress| {
        let added = add::add(project, &request, progress)?;
        let changed: Vec<NodeNo> =
            if accepts_changes { added.known.changed.iter().map(|(node, _)| *node).collect() } else { Vec::new() };
        Ok(JobResult::Added(added, accept_changes(project, &changed, &toolkit, progress)?.failures))
    })
}

fn pick_delivery(
    editor: &mut Editor,
    window: &WindowServices<'_>,
    purpose: Picking,
    title: &str,
    wanted: Wanted,
) -> Result<()> {
    let reader = editor.open.project.reader();
    let latest = reader.sources()?.pop().map_or_else(|| reader.path().to_owned(), |source| source.folder);
    pick(editor, window, purpose, title, wanted, latest.parent().unwrap_or(&latest));
    Ok(())
}
