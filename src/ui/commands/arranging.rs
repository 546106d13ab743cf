//! The commands that create, move and delete nodes, and those that undo and redo.

use crate::actions::arrange::delete::delete_nodes;
use crate::actions::arrange::merge::merge_nodes;
use crate::actions::arrange::moving::{self, Destination, create_node, step_aside};
use crate::actions::arrange::split::split_off;
use crate::actions::describe::register::{create_record, enter_event};
use crate::model::field_path::FieldPath;
use crate::model::node::NodeNo;
use crate::model::{Error, Kind, Result, keys};
use crate::ui::editor::jobs::JobResult;
use crate::ui::editor::jobs::results::start;
use crate::ui::editor::navigation::View;
use crate::ui::editor::{Editor, WindowServices};
use crate::ui::widgets::form::Start;
use crate::words::Words;

pub fn undo(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    start(editor, window, "working", |project, _| Ok(JobResult::Travelled(project.undo()?, "undone")))
}

pub fn redo(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    start(editor, window, "working", |project, _| Ok(JobResult::Travelled(project.redo()?, "redone")))
}

pub fn rename(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    let navigation = &mut editor.navigation;
    if navigation.view == View::Table {
        navigation.table.begin_editing(&editor.open.project, &navigation.form, Start::Appending);
    } else {
        navigation.tree.rename();
    }
    Ok(())
}

pub fn cut(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let navigation = &mut editor.navigation;
    // The window reports Ctrl+V only while the clipboard holds text.
    window.context.copy_text(format!("{} ", navigation.tree.cursor().title()));
    navigation.cut_kind = Some(navigation.tree.cursor().kind);
    navigation.tree.cut = navigation.tree.selection().into_iter().collect();
    Ok(())
}

pub fn paste(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let navigation = &editor.navigation;
    let inside = Destination { parent: navigation.tree.cursor().no, before: None };
    let destination = navigation.cut_kind.and_then(|kind| navigation.place_for(kind, 2)).unwrap_or(inside);
    let nodes = navigation.tree.cut.iter().copied().collect();
    move_to(editor, window, nodes, destination)
}

pub fn delete(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let nodes = editor.navigation.tree.selection();
    start(editor, window, "working", move |project, _| delete_nodes(project, &nodes).map(JobResult::Deleted))
}

pub fn select_siblings(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    editor.navigation.tree.select_siblings(editor.open.project.reader())
}

pub fn move_one_place(editor: &mut Editor, window: &mut WindowServices<'_>, is_down: bool) -> Result<()> {
    let nodes = editor.navigation.tree.selection();
    step_aside(&editor.open.project, &nodes, is_down)?
        .map_or(Ok(()), |destination| move_to(editor, window, nodes, destination))
}

pub fn new_record(editor: &mut Editor, kind: Kind) -> Result<()> {
    let (record, first_field) = match kind {
        Kind::Event => (enter_event(&editor.open.project, &editor.navigation.tree.selection())?, keys::EVENT_TYPE),
        _ => (create_record(&editor.open.project, kind, "")?, keys::TITLE),
    };
    editor.go_to(record)?;
    editor.changed()?;
    editor.navigation.form.focus = Some(FieldPath::of(first_field));
    Ok(())
}

pub fn create(editor: &mut Editor, words: &Words, kind: Kind) -> Result<()> {
    let place = editor
        .navigation
        .place_for(kind, usize::MAX)
        .ok_or(Error::Nesting { child: kind, parent: editor.navigation.form.node.kind })?;
    let node = create_node(&editor.open.project, place, kind, &words.of("new", kind))?;
    editor.changed()?;
    editor.go_to(node)?;
    editor.navigation.tree.rename();
    Ok(())
}

pub fn move_to(
    editor: &mut Editor,
    window: &mut WindowServices<'_>,
    nodes: Vec<NodeNo>,
    to: Destination,
) -> Result<()> {
    start(editor, window, "working", move |project, _| {
        moving::move_nodes(project, &nodes, to).map(|()| JobResult::Moved(nodes))
    })
}

pub fn merge(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let nodes = editor.navigation.tree.selection();
    start(editor, window, "working", move |project, progress| {
        merge_nodes(project, &nodes, progress).map(JobResult::Merged)
    })
}

/// The new object is named after the file under the cursor until the user has typed its title.
pub fn split(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    let tree = &editor.navigation.tree;
    let object = split_off(&editor.open.project, &tree.selection(), tree.cursor().title())?;
    editor.changed()?;
    editor.go_to(object)?;
    editor.navigation.tree.rename();
    Ok(())
}
