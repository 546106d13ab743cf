//! The commands about who may read what.

use crate::model::Result;
use crate::ui::dialogs::reading_room::RoomDialog;
use crate::ui::dialogs::settle::SettleDialog;
use crate::ui::editor::dialog::EditorDialog;
use crate::ui::editor::{Editor, WindowServices};
use crate::ui::widgets::picker::file_name_from;

pub fn make_reading_room(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let target = editor.open.own_folder().join(file_name_from(&window.words.get("reading-room")));
    let nodes = editor.navigation.chosen_nodes(&editor.open)?;
    let dialog = RoomDialog::new(&editor.open.project, window.words, nodes, target, editor.workstation.dialogs)?;
    editor.dialog = Some(EditorDialog::ReadingRoom(Box::new(dialog)));
    Ok(())
}

pub fn settle_access(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    let dialog = SettleDialog::new(editor.navigation.chosen_nodes(&editor.open)?);
    editor.dialog = Some(EditorDialog::Settle(Box::new(dialog)));
    Ok(())
}
