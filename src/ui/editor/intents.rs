//! What a click in a view asks for, beyond the commands. It is carried out after the drawing.

use super::dialog::{EditorDialog, Picking, pick_nearby};
use super::jobs::JobResult;
use super::jobs::results::start;
use super::navigation::View;
use super::open_project::ReviewAgain;
use super::{Editor, WindowServices};
use crate::actions::access::checks::close_folder_of;
use crate::actions::appraise::weeding::WeedingKind;
use crate::actions::describe::recipes::Recipe;
use crate::actions::describe::register::delete_record;
use crate::actions::describe::values::{Assignment, fill_missing};
use crate::actions::export;
use crate::actions::find::filter::Filter;
use crate::model::change::ProfileRef;
use crate::model::field_path::FieldPath;
use crate::model::finding::Finding;
use crate::model::node::NodeNo;
use crate::model::{Format, Kind, Result, keys};
use crate::print::lists::PrintedList;
use crate::say;
use crate::ui::commands::describing::follow_recipe;
use crate::ui::commands::{appraising, arranging, intake, reviewing};
use crate::ui::dialogs::{AcknowledgeDialog, SourceDialog};
use crate::ui::job::Job;
use crate::ui::views::check::inspection::Side;
use crate::ui::widgets::picker::Wanted;
use crate::ui::widgets::table::TableIntent;
use crate::ui::widgets::tree::TreeIntent;

pub enum Intent {
    Tree(TreeIntent),
    Table(TableIntent),
    GoTo(NodeNo),
    /// `format` is the one whose profile defines the field.
    GoToFinding {
        node: NodeNo,
        field: Option<FieldPath>,
        format: Option<Format>,
    },
    FillMissing {
        kind: Kind,
        assignment: Assignment,
        format: Option<Format>,
    },
    NewRecord(Kind),
    DeleteRecord(NodeNo),
    CloseFolderOf(NodeNo),
    ReadFiles,
    Verify(Vec<NodeNo>),
    IdentifyAgain(Vec<NodeNo>),
    PickList,
    PickMoved,
    Filter {
        name: String,
        filter: Filter,
    },
    ShowFinding {
        finding: Box<Finding>,
        with_xml: bool,
    },
    ShowSource(Box<SourceDialog>),
    ShowInTree(NodeNo),
    SignOff {
        node: NodeNo,
        is_accepted: bool,
    },
    /// The findings of one kind that imports have left, or all.
    Acknowledge(Option<&'static str>),
    PickComparison(Side),
    ReviewAgain(Option<Format>),
    Export,
    /// Carries out the ticked lines of the Appraise view.
    Weed,
    /// It holds the ending of the file to offer.
    Print(PrintedList, &'static str),
}

pub fn follow(editor: &mut Editor, window: &mut WindowServices<'_>, intent: Intent) -> Result<()> {
    // A title that is being typed in the tree must stay open for the tree's own intents.
    if matches!(intent, Intent::Tree(_)) {
        editor.save_form()?
    } else {
        editor.save()?
    }
    match intent {
        Intent::Tree(intent) => follow_tree(editor, window, intent)?,
        Intent::Table(intent) => follow_table(editor, window, intent)?,
        Intent::GoTo(node) => go_to_field(editor, node, None)?,
        Intent::GoToFinding { node, field, format } => {
            if field.is_some() {
                activate_profile(editor, window, format)?;
            }
            go_to_field(editor, node, field)?;
        }
        Intent::FillMissing { kind, assignment, format } => {
            activate_profile(editor, window, format)?;
            start(editor, window, "working", move |project, progress| {
                fill_missing(project, kind, &assignment, format, progress).map(JobResult::Filled)
            })?;
        }
        Intent::NewRecord(kind) => arranging::new_record(editor, kind)?,
        Intent::DeleteRecord(record) => {
            delete_record(&editor.open.project, record)?;
            editor.changed()?;
            window.notices.news(say!(window.words, "deleted", count = 1));
        }
        Intent::CloseFolderOf(object) => {
            close_folder_of(&editor.open.project, &editor.open.project.reader().node(object)?)?;
            editor.changed()?;
            window.notices.news(window.words.get("folder-was-closed"));
        }
        Intent::ReadFiles => editor.jobs.reading.want(),
        Intent::Verify(nodes) => intake::verify_files(editor, window, nodes, None)?,
        Intent::IdentifyAgain(nodes) => intake::identify_files(editor, window, nodes)?,
        Intent::PickMoved => intake::find_moved_delivery(editor, window)?,
        Intent::PickList => {
            pick_nearby(editor, window, Picking::ChecksumList, &window.words.get("compare-list"), Wanted::File(""))
        }
        Intent::PickComparison(side) => pick_nearby(
            editor,
            window,
            Picking::Comparison(side),
            &window.words.get("comparison"),
            Wanted::FileOrFolder,
        ),
        Intent::Weed => appraising::weed(editor, window)?,
        Intent::Print(list, ending) => appraising::pick_list_target(editor, window, list, ending)?,
        // A filter would show the originals among the copies, and invite deleting them all.
        Intent::Filter { filter: Filter::Duplicates, .. } if editor.open.is_editable() => {
            appraising::show_weeding(editor, WeedingKind::Duplicates)
        }
        Intent::Filter { name, filter } => reviewing::filter_tree(editor, window, name, filter)?,
        Intent::ShowFinding { finding, with_xml } => reviewing::show_finding(editor, window, &finding, with_xml)?,
        Intent::ShowSource(dialog) => editor.dialog = Some(EditorDialog::Source(dialog)),
        Intent::ShowInTree(node) => {
            editor.go_to(node)?;
            editor.navigation.show_tree();
        }
        Intent::SignOff { node, is_accepted } => reviewing::ask_for_sign_off(editor, vec![node], is_accepted),
        Intent::Acknowledge(kind) => {
            editor.dialog = Some(EditorDialog::Acknowledge(AcknowledgeDialog { kind, note: String::new() }))
        }
        Intent::ReviewAgain(format) => editor.open.wish_to_review = Some(ReviewAgain { format }),
        Intent::Export => {
            let (request, project) = (editor.views.export.request(), editor.open.project.reopen()?);
            editor.views.export.job.get_or_insert_with(|| {
                Job::start(window.context, move |progress| {
                    Ok((export::export(&project, &request, progress, drop)?, request.target.into()))
                })
            });
        }
    }
    Ok(())
}

fn go_to_field(editor: &mut Editor, node: NodeNo, field: Option<FieldPath>) -> Result<()> {
    editor.go_to(node)?;
    let navigation = &mut editor.navigation;
    if navigation.view == View::Register {
        navigation.form.focus = field;
    } else if field.is_some() {
        navigation.view = View::Describe;
        navigation.form.focus = field;
    } else {
        navigation.show_tree();
    }
    Ok(())
}

/// A format's fields must be in the form, or what is entered for it could not be seen.
fn activate_profile(editor: &mut Editor, window: &mut WindowServices<'_>, format: Option<Format>) -> Result<()> {
    let project = &mut editor.open.project;
    let Some(id) = format.and_then(|format| project.profile_lacking_for(format)) else { return Ok(()) };
    project.set_profiles([project.profile_refs(), vec![ProfileRef::BuiltIn(id.to_owned())]].concat())?;
    editor.changed()?;
    window.notices.news(say!(window.words, "profile-added", id = id.to_uppercase()));
    Ok(())
}

pub fn follow_tree(editor: &mut Editor, window: &mut WindowServices<'_>, intent: TreeIntent) -> Result<()> {
    match intent {
        TreeIntent::MoveSelection(destination) => {
            let nodes = editor.navigation.tree.selection();
            arranging::move_to(editor, window, nodes, destination)?
        }
        TreeIntent::Rename(node, title) => editor.rename(node, &title)?,
        TreeIntent::EnterForm if !editor.open.is_editable() => {}
        TreeIntent::EnterForm if editor.navigation.view == View::Table => editor.navigation.table.focus(),
        TreeIntent::EnterForm => editor.navigation.form.focus = Some(FieldPath::of(keys::TITLE)),
    }
    Ok(())
}

pub fn follow_table(editor: &mut Editor, window: &mut WindowServices<'_>, intent: TableIntent) -> Result<()> {
    match intent {
        TableIntent::Write(nodes, paths, rows) => follow_recipe(editor, window, nodes, Recipe::Cells(paths, rows)),
        TableIntent::Overflow(rows, columns) => {
            window.notices.warn(say!(window.words, "block-too-large", rows = rows, columns = columns));
            Ok(())
        }
        TableIntent::ChooseColumns(kind, keys) => {
            editor.workstation.home.change_workspace(|workspace| _ = workspace.columns.insert(kind, keys))
        }
    }
}
