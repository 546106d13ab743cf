//! The commands of a review: import, report, comparison, filter and sign-off.

use std::path::PathBuf;

use super::Command;
use crate::actions::check::Survey;
use crate::actions::find::filter::{self, Filter};
use crate::actions::import;
use crate::actions::project::output::{ensure_not_own, write_file};
use crate::actions::review::assessment::{self, ensure_report_target};
use crate::actions::review::compare::{Inventory, compare};
use crate::actions::review::sign_off::{self, sign_offs};
use crate::model::{Finding, NodeNo, Result, ShownPath};
use crate::print::report;
use crate::ui::dialogs::{SignOffDialog, SourceDialog};
use crate::ui::editor::dialog::{EditorDialog, Picking, pick, pick_nearby};
use crate::ui::editor::jobs::JobResult;
use crate::ui::editor::jobs::results::start;
use crate::ui::editor::navigation::View;
use crate::ui::editor::{Editor, WindowServices};
use crate::ui::views::check::inspection::{Compared, Side};
use crate::ui::widgets::picker::{Wanted, file_name_from};

pub fn pick_package(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    pick_nearby(editor, window, Picking::Package, &Command::ImportPackage.label(window.words), Wanted::FileOrFolder);
    Ok(())
}

pub fn pick_report(editor: &mut Editor, window: &mut WindowServices<'_>) -> Result<()> {
    let name = file_name_from(&format!("{} {}.html", window.words.get("report"), editor.name()));
    let offered = editor.open.own_folder().join(name);
    pick(editor, window, Picking::Report, &Command::SaveReport.label(window.words), Wanted::NewFile, &offered);
    Ok(())
}

/// In the tree this signs off the selection, and in other views the whole.
pub fn sign_off_shown(editor: &mut Editor, is_accepted: bool) {
    let nodes =
        if editor.navigation.view == View::Describe { editor.navigation.tree.selection() } else { vec![NodeNo::ROOT] };
    ask_for_sign_off(editor, nodes, is_accepted);
}

pub fn ask_for_sign_off(editor: &mut Editor, nodes: Vec<NodeNo>, is_accepted: bool) {
    let errors =
        editor.jobs.findings.survey().map_or(0, |survey| nodes.iter().map(|node| survey.open_errors(*node)).sum());
    let is_in_review = editor.open.review.is_some();
    let mut packages = editor.open.review.iter().flat_map(|review| &review.summary.packages);
    let name = match nodes[..] {
        [node] => packages
            .find(|package| package.node == Some(node))
            .map(|package| package.name.clone())
            .or_else(|| editor.open.project.reader().node(node).ok().map(|node| node.caption())),
        _ => None,
    };
    let dialog = SignOffDialog { nodes, name, is_accepted, errors, is_in_review, note: String::new() };
    if !dialog.nodes.is_empty() {
        editor.dialog = Some(EditorDialog::SignOff(dialog));
    }
}

pub fn record_sign_off(editor: &mut Editor, window: &mut WindowServices<'_>, dialog: &SignOffDialog) -> Result<()> {
    let unchecked = Survey::default();
    sign_off::sign_off(
        &editor.open.project,
        &dialog.nodes,
        dialog.is_accepted,
        &dialog.note,
        editor.jobs.findings.survey().unwrap_or(&unchecked),
    )?;
    if editor.navigation.view == View::Describe {
        editor.navigation.tree.next_match(editor.open.project.reader())?;
        editor.navigation.tree.focus();
    }
    editor.changed()?;
    if !dialog.is_in_review {
        return Ok(());
    }
    if let Some((survey, _)) = &mut editor.jobs.findings.latest {
        survey.sign_offs = sign_offs(&editor.open.project)?;
    }
    editor.open.review_report.lacks_a_decision = true;
    match editor.open.review_report.path.clone() {
        Some(path) => save_report(editor, window, path)?,
        None => pick_report(editor, window)?,
    }
    Ok(())
}

/// Into the structure at or above the cursor.
pub fn import_package(editor: &mut Editor, window: &mut WindowServices<'_>, package: PathBuf) -> Result<()> {
    editor.save()?;
    let into = editor.navigation.structure().no;
    let request = import::ImportRequest {
        format: None,
        package,
        into,
        schemas: editor.workstation.schemas.clone(),
        further_files: window.words.get("further-files"),
    };
    let toolkit = editor.workstation.toolkit.clone();
    start(editor, window, "importing", move |project, progress| {
        let mut survey = Survey::default();
        let summary = import::import(project, &request, &toolkit, progress, |finding| {
            survey.add(&[], finding);
            Ok(())
        })?;
        Ok(JobResult::Imported(Box::new((summary, survey))))
    })
}

pub fn save_report(editor: &mut Editor, window: &mut WindowServices<'_>, target: PathBuf) -> Result<()> {
    let (review, words) = (editor.open.review.clone(), window.words.clone());
    // The report that this review has saved gets all its decisions again.
    if review.is_none() || editor.open.review_report.path.as_ref() != Some(&target) {
        ensure_report_target(&target, review.as_ref().map(|review| review.request.package.as_path()))?;
    }
    ensure_not_own(&editor.open.project, &target)?;
    editor.open.review_report.path = Some(target.clone());
    let survey = if review.is_some() { editor.jobs.findings.survey().cloned() } else { None };
    start(editor, window, "reporting", move |project, progress| {
        let html = report::html(&words, &assessment::assess(project, survey, None, progress)?, review.as_deref());
        write_file(&target, html.as_bytes()).map(|()| JobResult::Reported(target.into()))
    })
}

pub fn compare_with(editor: &mut Editor, window: &mut WindowServices<'_>, own: Side, path: PathBuf) -> Result<()> {
    let (toolkit, review) = (editor.workstation.toolkit.clone(), editor.open.review.clone());
    start(editor, window, "comparing", move |project, progress| {
        let (here, there) = (
            Inventory::of(project, review.as_deref(), progress)?,
            Inventory::at(&path, project.surroundings().clone(), &toolkit, progress)?,
        );
        let statuses = if own == Side::Delivery { compare(here, there) } else { compare(there, here) };
        Ok(JobResult::ComparedFiles(Compared {
            own,
            other: ShownPath::from(path.file_name().unwrap_or_default()).0,
            statuses,
        }))
    })
}

pub fn filter_tree(editor: &mut Editor, window: &mut WindowServices<'_>, name: String, filter: Filter) -> Result<()> {
    start(editor, window, "working", move |project, progress| {
        Ok(JobResult::Filtered(
            name,
            filter::arranged(project, &filter::matching(project, &filter, progress)?, progress)?,
        ))
    })
}

/// Goes to the finding's node, and shows its line of XML if nothing but that line is at fault.
pub fn show_finding(
    editor: &mut Editor,
    window: &WindowServices<'_>,
    finding: &Finding,
    wants_line: bool,
) -> Result<()> {
    editor.go_to(finding.node)?;
    if editor.navigation.view != View::Register {
        editor.navigation.show_tree();
    }
    editor.views.describe.shows_protocol = false;
    if let Some((review, spot)) = editor.open.review.as_ref().zip(if wants_line { finding.spot.as_ref() } else { None })
    {
        let (first_line, text) = review.excerpt(spot)?;
        editor.dialog = Some(EditorDialog::Source(Box::new(SourceDialog::new(
            spot.to_string(),
            first_line,
            &text,
            Some((spot.line, window.words.finding(finding))),
        ))));
    }
    Ok(())
}
