//! The conditions under which commands are enabled. Each gets the editor, if a project or package is open.

use crate::model::Kind;
use crate::ui::editor::Editor;
use crate::ui::editor::navigation::View;
use crate::ui::widgets::tree::Tree;

fn shows(editor: Option<&Editor>, view: View) -> bool {
    editor.is_some_and(|editor| editor.navigation.view == view)
}

/// The tree, if it is on show and can be changed.
fn edited_tree(editor: Option<&Editor>) -> Option<&Tree> {
    (is_editable(editor) && shows(editor, View::Describe)).then_some(&editor?.navigation.tree)
}

pub fn always(_: Option<&Editor>) -> bool {
    true
}

pub fn is_open(editor: Option<&Editor>) -> bool {
    editor.is_some()
}

pub fn is_review(editor: Option<&Editor>) -> bool {
    editor.is_some_and(|editor| editor.open.review.is_some())
}

pub fn is_editable(editor: Option<&Editor>) -> bool {
    editor.is_some_and(|editor| editor.open.is_editable())
}

pub fn in_tree(editor: Option<&Editor>) -> bool {
    edited_tree(editor).is_some()
}

pub fn in_table(editor: Option<&Editor>) -> bool {
    is_editable(editor) && shows(editor, View::Table)
}

pub fn in_tree_or_table(editor: Option<&Editor>) -> bool {
    in_tree(editor) || in_table(editor)
}

pub fn in_object(editor: Option<&Editor>) -> bool {
    edited_tree(editor).is_some_and(|tree| tree.cursor().kind != Kind::Structure)
}

pub fn on_representation(editor: Option<&Editor>) -> bool {
    edited_tree(editor).is_some_and(|tree| tree.cursor().kind == Kind::Representation)
}

pub fn on_file(editor: Option<&Editor>) -> bool {
    edited_tree(editor).is_some_and(|tree| tree.cursor().kind == Kind::File)
}

pub fn can_move(editor: Option<&Editor>) -> bool {
    edited_tree(editor).is_some_and(Tree::has_movable_selection)
}

pub fn can_paste(editor: Option<&Editor>) -> bool {
    edited_tree(editor).is_some_and(|tree| !tree.cut.is_empty())
}

pub fn has_siblings_on_show(editor: Option<&Editor>) -> bool {
    edited_tree(editor).is_some_and(|tree| !tree.cursor().is_root() && !tree.is_partial)
}

pub fn can_undo(editor: Option<&Editor>) -> bool {
    is_editable(editor)
        && editor.is_some_and(|editor| editor.open.undoable.is_some() || !editor.navigation.form.is_saved())
}

pub fn can_redo(editor: Option<&Editor>) -> bool {
    is_editable(editor) && editor.is_some_and(|editor| editor.open.redoable.is_some())
}

pub fn can_read_files(editor: Option<&Editor>) -> bool {
    in_tree(editor) && editor.is_some_and(|editor| !editor.jobs.reading.is_active())
}

pub fn can_sign_off(editor: Option<&Editor>) -> bool {
    is_review(editor) || in_tree(editor) || (is_editable(editor) && shows(editor, View::Check))
}

pub fn has_preview(editor: Option<&Editor>) -> bool {
    shows(editor, View::Describe) && editor.is_some_and(|editor| !editor.views.describe.preview.is_empty())
}

pub fn has_previewed_file(editor: Option<&Editor>) -> bool {
    shows(editor, View::Describe) && editor.is_some_and(|editor| editor.views.describe.preview.file().is_some())
}

pub fn is_project(editor: Option<&Editor>) -> bool {
    is_open(editor) && !is_review(editor)
}

pub fn can_appraise(editor: Option<&Editor>) -> bool {
    edited_tree(editor).is_some_and(|tree| tree.cursor().kind <= Kind::File && tree.selection_size() > 0)
}

pub fn can_merge(editor: Option<&Editor>) -> bool {
    let is_mergeable = |tree: &Tree| {
        tree.cursor().kind == Kind::Structure || (tree.cursor().kind == Kind::Object && tree.selection_size() > 1)
    };
    can_move(editor) && edited_tree(editor).is_some_and(is_mergeable)
}
