//! Starts exclusive work, and shows what came of it.

use std::time::Duration;

use super::JobResult;
use crate::actions::Project;
use crate::model::{Action, Error, FieldPath, Progress, Result, Severity, keys};
use crate::say;
use crate::ui::editor::navigation::View;
use crate::ui::editor::{Editor, WindowServices};
use crate::ui::job::Job;
use crate::ui::views::check::CheckView;
use crate::ui::widgets::notices::Notices;
use crate::words::Words;

/// Work that ends within this time seems instant, and gets no dialog.
const INSTANT: Duration = Duration::from_millis(200);

pub fn start(
    editor: &mut Editor,
    window: &mut WindowServices<'_>,
    title: &'static str,
    work: impl FnOnce(&mut Project, &Progress) -> Result<JobResult> + Send + 'static,
) -> Result<()> {
    let mut project = editor.open.project.reopen()?;
    editor.search.stop_indexing();
    editor.jobs.exclusive.title = title;
    editor.jobs.exclusive.job = Some(Job::start(window.context, move |progress| work(&mut project, progress)));
    collect_blocking(editor, window.words, window.notices, INSTANT)?;
    if editor.jobs.exclusive.is_running() {
        editor.jobs.reading.pause();
        editor.jobs.findings.outdate();
        editor.views.export.survey.outdate();
    }
    Ok(())
}

/// In another view than the export's own, a notice says what came of it.
pub fn collect_export(editor: &mut Editor, words: &Words, notices: &mut Notices) {
    let Some(outcome) = Job::finished(&mut editor.views.export.job, Duration::ZERO) else { return };
    // An earlier all-clear no longer holds.
    if matches!(outcome, Err(Error::SourceChanged { .. } | Error::SourceMissing { .. })) {
        editor.views.check.verified.take_if(|(survey, ..)| survey.count(Severity::Error) == 0);
    }
    match &outcome {
        _ if editor.navigation.view == View::Export => {}
        Ok((exported, path)) => notices.news(words.exported(exported, path)),
        Err(error) => notices.error(words, error),
    }
    editor.views.export.was_warned = false;
    editor.views.export.outcome = Some(outcome);
}

pub fn collect_blocking(editor: &mut Editor, words: &Words, notices: &mut Notices, patience: Duration) -> Result<()> {
    let Some(result) = Job::finished(&mut editor.jobs.exclusive.job, patience) else { return Ok(()) };
    if result.is_ok() {
        notices.clear_error();
    }
    let keeps_rows = match &result {
        Ok(JobResult::Planned(plan)) => plan.new_objects == 0 && plan.merges.is_empty(),
        Ok(JobResult::Settled(_) | JobResult::Appraised(_)) => true,
        _ => false,
    };
    if !keeps_rows {
        editor.views.describe.preview.clear();
        editor.navigation.table.outdate();
    }
    // What several nodes have in common is worked out anew.
    editor.navigation.shown_selection = editor.navigation.shown_selection.min(1);
    editor.changed()?;
    if matches!(
        result,
        Ok(JobResult::Moved(_) | JobResult::Merged(_) | JobResult::Deleted(_) | JobResult::Travelled(..))
    ) {
        editor.navigation.tree.rearrange_filter(&editor.open.project)?;
    }
    match result? {
        JobResult::Added(added, failures) => {
            if added.left_out.is_empty() && added.known.changed.is_empty() && added.known.vanished.is_empty() {
                notices.news(words.added(&added))
            } else {
                notices.warn(words.added(&added))
            }
            failures.iter().take(1).for_each(|error| notices.error(words, error));
            editor.views.check = CheckView::default();
            editor.jobs.reading.want();
            editor.navigation.show_tree();
            if let Some(first) = added.first {
                editor.go_to(first)?;
                editor.navigation.tree.set_open(editor.open.project.reader(), first, true)?;
            }
        }
        JobResult::Moved(nodes) => {
            editor.navigation.tree.cut.clear();
            editor.navigation.tree.select(editor.open.project.reader(), &nodes)?;
            editor.follow_cursor()?;
        }
        JobResult::Migrated(added, event) => {
            notices.news(format!("{} {}", words.added(&added), words.get("migration-recorded")));
            editor.jobs.reading.want();
            added.first.map_or(Ok(()), |new| editor.go_to(new))?;
            editor.go_to(event)?;
            editor.navigation.form.focus = Some(FieldPath::of(keys::EVENT_DETAIL));
        }
        JobResult::Deleted(deleted) => {
            editor.navigation.tree.cut.clear();
            editor.go_to(editor.navigation.tree.cursor().no)?;
            editor.navigation.tree.focus();
            notices.news(format!("{} {}", words.deleted(deleted), words.get("undo-hint")));
        }
        JobResult::Merged(object) => {
            editor.go_to(object)?;
            notices.news(say!(words, "merged", title = editor.navigation.tree.cursor().title()));
        }
        JobResult::Appraised(Some(next)) => editor.go_to(next)?,
        JobResult::Appraised(None) => notices.news(words.get("no-next-undecided")),
        JobResult::Weeded(count) => notices.news(say!(words, "appraised", count = count)),
        JobResult::Answered(replies) => {
            let written: Vec<String> = replies.iter().map(|reply| words.answered(reply)).collect();
            let warnings: Vec<String> = replies.iter().flat_map(|reply| words.answer_warnings(reply)).collect();
            let text = [&written[..], &warnings].concat().join("\n");
            if warnings.is_empty() { notices.news(text) } else { notices.warn(text) }
        }
        JobResult::ListWritten(path) => notices.news(say!(words, "list-written", path = path)),
        JobResult::Travelled(step, message) => {
            editor.navigation.tree.cut.clear();
            let subject = editor.open.project.reader().live_node(step.subject)?;
            let kind = subject.as_ref().map_or(editor.navigation.form.node.kind, |subject| subject.kind);
            let is_in_view = editor.navigation.view == View::Table
                || editor.navigation.form.nodes().contains(&step.subject) && editor.navigation.form.node_count() > 1;
            if !is_in_view {
                editor.go_to(subject.map_or(editor.navigation.node_to_show(), |subject| subject.no))?;
            }
            let mut action = words.of("action", step.action);
            if step.action != Action::Edit {
                editor.views.check = CheckView::default();
                editor.jobs.reading.want();
            } else if let Some(field) =
                editor.open.project.reader().first_change(step)?.and_then(|change| change.field())
            {
                action = format!("{action} ({})", words.pick(&editor.open.project.schema().label_at(kind, &field)));
                editor.navigation.form.reveal(field);
            }
            notices.news(say!(words, message, action = action));
        }
        JobResult::Filled(count) => notices.news(say!(words, "values-set", count = count)),
        JobResult::Settled(count) => notices.news(say!(words, "settled", count = count)),
        JobResult::Verified(survey, files) => {
            editor.jobs.missing_sources.look();
            editor.navigation.view = View::Check;
            editor.views.check.verified = Some((survey, files, editor.open.project.surroundings().now()));
        }
        JobResult::Compared(comparison) => editor.views.check.compared = Some(comparison),
        JobResult::Reidentified(found) => {
            editor.navigation.view = View::Check;
            editor.views.check.reidentified = Some(found);
        }
        JobResult::Imported(imported) => {
            let (summary, survey) = &*imported;
            let (text, is_sound) = (words.imported(summary, survey), survey.count(Severity::Error) == 0);
            if is_sound && summary.unpacked.is_none() {
                notices.news(text)
            } else {
                notices.warn(text)
            }
            editor.jobs.reading.want();
            editor.navigation.show_tree();
            summary.top.map_or(Ok(()), |top| editor.go_to(top))?;
            editor.navigation.view = if is_sound { View::Describe } else { View::Check };
            editor.views.check = CheckView { imported: Some(*imported), ..CheckView::default() };
        }
        JobResult::Reported(path) => {
            editor.open.review_report.lacks_a_decision = false;
            notices.news(say!(words, "report-written", path = path));
        }
        JobResult::Filtered(name, filtered) => {
            editor.search.forget();
            editor.navigation.tree.filter(editor.open.project.reader(), name, filtered)?;
            editor.navigation.show_tree();
        }
        JobResult::Planned(plan) if plan.skipped > 0 => {
            notices.warn(format!("{} {}", words.plan(&plan), say!(words, "cells-skipped", count = plan.skipped)))
        }
        JobResult::Planned(plan) => notices.news(words.plan(&plan)),
        JobResult::CopyWritten(path) => {
            notices.news(say!(words, "copy-written", check = words.read_back(), path = path))
        }
        JobResult::SheetWritten(rows, path) => notices.news(say!(words, "sheet-written", count = rows, path = path)),
        JobResult::Incomplete(None) => notices.news(words.get("nothing-incomplete")),
        JobResult::Incomplete(Some((node, field))) => {
            editor.navigation.view = View::Describe;
            editor.go_to(node)?;
            editor.navigation.form.focus = Some(field);
        }
        JobResult::ComparedFiles(compared) => editor.views.check.comparison = Some(compared),
    }
    Ok(())
}
