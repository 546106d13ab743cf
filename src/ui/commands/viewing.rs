//! The commands that change what is on show, and nothing in the project.

use crate::model::field_path::FieldPath;
use crate::model::{Kind, Result, keys};
use crate::ui::editor::navigation::View;
use crate::ui::editor::{Editor, WindowServices};
use crate::ui::views::table::ROWS;
use crate::ui::widgets::tree::Tree;

/// From the table, the tree takes over its selection and the form its column.
pub fn show_tree(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    if editor.navigation.view != View::Table {
        editor.navigation.show_tree();
        return Ok(());
    }
    let rows = editor.navigation.table.selection();
    editor.go_to(editor.navigation.node_to_show())?;
    editor.navigation.tree.select(editor.open.project.reader(), &rows)?;
    editor.follow_cursor()?;
    editor.navigation.form.focus = editor.navigation.table.field().cloned();
    Ok(())
}

pub fn show_register(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    editor.navigation.view = View::Register;
    editor.views.register.count_uses(&editor.open.project, editor.navigation.record)?;
    editor.refresh()
}

pub fn switch_pane(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let navigation = &mut editor.navigation;
    if !Tree::has_focus(window.context) {
        navigation.tree.focus();
    } else if navigation.view == View::Table {
        navigation.table.focus();
    } else {
        navigation.form.focus = Some(FieldPath::of(keys::TITLE));
    }
    Ok(())
}

/// The cursor's row is the tree's node, unless that is a structure with something in it. In the
/// table already, it goes on to the next kind of rows.
pub fn show_table(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    let cursor = editor.navigation.tree.cursor().clone();
    if editor.navigation.view != View::Table {
        editor.navigation.table.outdate();
        editor.navigation.table.wanted_row = Some(cursor.no);
        let is_a_row =
            (cursor.kind != Kind::Structure || cursor.child_count == 0) && !editor.navigation.tree.is_filtered();
        if let Some(parent) = cursor.parent()
            && is_a_row
        {
            editor.navigation.table.below = None;
            editor.navigation.tree.go_to(editor.open.project.reader(), parent)?;
        }
    } else {
        let later = ROWS.iter().skip_while(|(kind, _)| *kind != editor.navigation.table.below).nth(1);
        editor.navigation.table.below = later.and_then(|(kind, _)| *kind);
    }
    editor.navigation.view = View::Table;
    editor.navigation.table.focus();
    Ok(())
}
