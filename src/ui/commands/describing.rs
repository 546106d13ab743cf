//! The commands that describe many nodes at once, or speed up describing one after another.

use std::path::PathBuf;

use super::Command;
use crate::actions::describe::plan::{self, Plan, reusable_values};
use crate::actions::describe::recipes::{self, Recipe};
use crate::actions::describe::sheet::export;
use crate::actions::describe::suggestions::{next_incomplete, next_of_kind, sibling_of};
use crate::model::{Kind, NodeNo, Result, keys};
use crate::ui::dialogs::profiles::ProfileChoice;
use crate::ui::dialogs::{RecipeDialog, TemplateDialog};
use crate::ui::editor::dialog::{EditorDialog, Picking, pick, pick_nearby};
use crate::ui::editor::intents::{Intent, follow};
use crate::ui::editor::jobs::JobResult;
use crate::ui::editor::jobs::results::start;
use crate::ui::editor::navigation::View;
use crate::ui::editor::{Editor, WindowServices};
use crate::ui::widgets::picker::{Wanted, file_name_from};

fn ask_for_recipe(editor: &mut Editor, command: Command, nodes: Vec<NodeNo>, recipe: Recipe) -> Result<()> {
    editor.dialog = Some(EditorDialog::Recipe(Box::new(RecipeDialog::new(command, nodes, recipe))));
    Ok(())
}

pub fn replace(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    let recipe = Recipe::Replace { find: String::new(), replacement: String::new(), key: None, matches_case: false };
    ask_for_recipe(editor, Command::Replace, editor.navigation.chosen_nodes(&editor.open)?, recipe)
}

pub fn number(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    let recipe = Recipe::Number { key: keys::SIGNATURE_PART.to_owned(), pattern: "#".to_owned(), start: 1, step: 1 };
    ask_for_recipe(editor, Command::Number, series(editor)?, recipe)
}

pub fn suggest_dates(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    ask_for_recipe(editor, Command::SuggestDates, editor.navigation.chosen_nodes(&editor.open)?, Recipe::SuggestDates)
}

pub fn apply_template(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    let dialog = RecipeDialog::for_templates(
        editor.navigation.chosen_nodes(&editor.open)?,
        editor.navigation.form.node.kind,
        &editor.workstation.home,
    )?;
    editor.dialog = Some(EditorDialog::Recipe(Box::new(dialog)));
    Ok(())
}

pub fn save_template(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    let node = editor.open.project.reader().node(editor.navigation.form.node.no)?;
    let dialog =
        TemplateDialog::new(node.kind, reusable_values(&editor.open.project, &node), &editor.workstation.home)?;
    editor.dialog = Some(EditorDialog::Template(dialog));
    Ok(())
}

pub fn copy_from_sibling(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let nodes = editor.navigation.chosen_nodes(&editor.open)?;
    let Some(sibling) =
        sibling_of(&editor.open.project, nodes.first().copied().unwrap_or(editor.navigation.form.node.no))?
    else {
        window.notices.news(window.words.get("no-sibling"));
        return Ok(());
    };
    let recipe = Recipe::Fill(sibling.kind, reusable_values(&editor.open.project, &sibling));
    follow_recipe(editor, window, nodes, recipe)
}

pub fn fill_down(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    editor
        .navigation
        .table
        .fill_down(&editor.open.project)?
        .map_or(Ok(()), |intent| follow(editor, window, Intent::Table(intent)))
}

pub fn go_to_incomplete(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let (form, is_on_show) = (&editor.navigation.form, editor.navigation.view == View::Describe);
    let (node, field) = (form.node.no, if is_on_show { form.focused.clone() } else { None });
    start(editor, window, "working", move |project, progress| {
        next_incomplete(project, node, field.as_ref(), progress).map(JobResult::Incomplete)
    })
}

pub fn go_to_next_entry(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let (project, navigation) = (&editor.open.project, &mut editor.navigation);
    let (node, field) = (project.reader().node(navigation.form.node.no)?, navigation.form.focused.clone());
    if navigation.tree.is_filtered() {
        navigation.tree.next_match(project.reader())?;
    } else if let Some(next) = next_of_kind(project, &node)? {
        navigation.tree.go_to(project.reader(), next)?;
    }
    if navigation.tree.cursor().no == node.no {
        window.notices.news(window.words.get("no-next-entry"));
    }
    editor.follow_cursor()?;
    editor.navigation.form.focus = field;
    Ok(())
}

pub fn pick_sheet_target(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let offered = editor.open.own_folder().join(file_name_from(&format!("{}.xlsx", editor.name())));
    pick(editor, window, Picking::SheetTarget, &Command::ExportSheet.label(window.words), Wanted::NewFile, &offered);
    Ok(())
}

pub fn pick_sheet(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    pick_nearby(editor, window, Picking::Sheet, &Command::ImportSheet.label(window.words), Wanted::File(""));
    Ok(())
}

pub fn choose_profiles(editor: &mut Editor, _: &mut WindowServices<'_>) -> Result<()> {
    let dialog = ProfileChoice::new(&editor.open.project.profile_refs(), editor.workstation.dialogs);
    editor.dialog = Some(EditorDialog::Profiles(Box::new(dialog)));
    Ok(())
}

/// The selected nodes. A single one stands for the rows around it, or for a structure's children.
fn series(editor: &Editor) -> Result<Vec<NodeNo>> {
    let (chosen, cursor) = (editor.navigation.chosen_nodes(&editor.open)?, editor.navigation.tree.cursor());
    match (chosen.len(), editor.navigation.tree.matches()) {
        (2.., _) => Ok(chosen),
        _ if editor.navigation.view == View::Table => Ok(editor.navigation.table.rows().to_vec()),
        (_, Some(matches)) => Ok(matches.to_vec()),
        _ => {
            let holder = if cursor.kind != Kind::Structure { cursor.parent().unwrap_or(cursor.no) } else { cursor.no };
            editor.open.project.reader().child_numbers(holder)
        }
    }
}

/// Applies the recipe at once, without a preview.
pub fn follow_recipe(
    editor: &mut Editor,
    window: &mut WindowServices<'_>,
    nodes: Vec<NodeNo>,
    recipe: Recipe,
) -> Result<()> {
    start(editor, window, "working", move |project, progress| {
        let plan = recipes::plan(project, &nodes, &recipe, progress)?;
        plan::carry_out(project, &plan, progress).map(|()| JobResult::Planned(plan))
    })
}

pub fn carry_out_plan(editor: &mut Editor, window: &mut WindowServices<'_>, plan: Plan) -> Result<()> {
    start(editor, window, "working", move |project, progress| {
        plan::carry_out(project, &plan, progress).map(|()| JobResult::Planned(plan))
    })
}

/// The table's rows if it is on show, else what a search has found, else the whole tree.
pub fn export_sheet_to(editor: &mut Editor, window: &mut WindowServices<'_>, target: PathBuf) -> Result<()> {
    let nodes = if editor.navigation.view == View::Table {
        Some(editor.navigation.table.rows().to_vec().into())
    } else {
        editor.navigation.tree.matches()
    };
    let (language, exported) = (window.words.language(), editor.workstation.home.exported_sheets());
    start(editor, window, "exporting", move |project, progress| {
        let rows =
            export::export_sheet(project, &target, nodes.as_deref().map(Vec::as_slice), language, &exported, progress)?;
        Ok(JobResult::SheetWritten(rows, target.into()))
    })
}
