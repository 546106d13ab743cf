//! Starts exclusive work, and shows what came of it.

use std::time::Duration;

use super::check::Checks;
use super::perform::Outlet;
use super::work::Done;
use super::{Editor, View};
use crate::actions::Project;
use crate::actions::arrange::delete::Deleted;
use crate::model::{Action, Error, FieldPath, Progress, Result, Severity, keys};
use crate::say;
use crate::ui::job::Job;
use crate::ui::widgets::notices::Notices;
use crate::words::Words;

/// Work that ends within this time seems instant, and gets no dialog.
const INSTANT: Duration = Duration::from_millis(200);

impl Editor {
    pub(super) fn start(
        &mut self,
        outlet: &mut Outlet<'_>,
        title: &'static str,
        work: impl FnOnce(&mut Project, &Progress) -> Result<Done> + Send + 'static,
    ) -> Result<()> {
        let mut project = self.project.reopen()?;
        self.search.stop_indexing();
        self.blocking.title = title;
        self.blocking.job = Some(Job::start(outlet.context, move |progress| work(&mut project, progress)));
        self.collect_blocking(outlet.words, outlet.notices, INSTANT)?;
        if self.blocking.is_running() {
            self.reading.pause();
            self.survey.outdate();
            self.export.survey.outdate();
        }
        Ok(())
    }

    /// In another view than the export's own, a notice says what came of it.
    pub(super) fn collect_export(&mut self, words: &Words, notices: &mut Notices) {
        let Some(outcome) = Job::finished(&mut self.export.job, Duration::ZERO) else { return };
        // An earlier all-clear no longer holds.
        if matches!(outcome, Err(Error::SourceChanged { .. } | Error::SourceMissing { .. })) {
            self.checks.verified.take_if(|(survey, ..)| survey.count(Severity::Error) == 0);
        }
        match &outcome {
            _ if self.view == View::Export => {}
            Ok((exported, path)) => notices.news(words.exported(exported, path)),
            Err(error) => notices.error(words, error),
        }
        self.export.was_warned = false;
        self.export.outcome = Some(outcome);
    }

    pub(super) fn collect_blocking(&mut self, words: &Words, notices: &mut Notices, patience: Duration) -> Result<()> {
        let Some(result) = Job::finished(&mut self.blocking.job, patience) else { return Ok(()) };
        if result.is_ok() {
            notices.clear_error();
        }
        let keeps_rows = match &result {
            Ok(Done::Planned(plan)) => plan.new_objects == 0,
            Ok(Done::Settled(_)) => true,
            _ => false,
        };
        if !keeps_rows {
            self.preview.clear();
            self.table.outdate();
        }
        // What several nodes have in common is worked out anew.
        self.shown_selection = self.shown_selection.min(1);
        self.changed()?;
        if matches!(result, Ok(Done::Moved(_) | Done::Deleted(_) | Done::Travelled(..))) {
            self.tree.rearrange_filter(&self.project)?;
        }
        match result? {
            Done::Added(added, failures) => {
                if added.left_out.is_empty() && added.known.changed.is_empty() && added.known.vanished.is_empty() {
                    notices.news(words.added(&added))
                } else {
                    notices.warn(words.added(&added))
                }
                failures.iter().take(1).for_each(|error| notices.error(words, error));
                self.checks = Checks::default();
                self.reading.want();
                self.show_tree();
                if let Some(first) = added.first {
                    self.go_to(first)?;
                    self.tree.set_open(self.project.store(), first, true)?;
                }
            }
            Done::Moved(nodes) => {
                self.tree.cut.clear();
                self.tree.select(self.project.store(), &nodes)?;
                self.follow_cursor()?;
            }
            Done::Migrated(added, event) => {
                notices.news(format!("{} {}", words.added(&added), words.get("migration-recorded")));
                self.reading.want();
                added.first.map_or(Ok(()), |new| self.go_to(new))?;
                self.go_to(event)?;
                self.form.focus = Some(FieldPath::of(keys::EVENT_DETAIL));
            }
            Done::Deleted(Deleted { marked, emptied, removed }) => {
                self.tree.cut.clear();
                self.go_to(self.tree.cursor().no)?;
                self.tree.focus();
                let counts = [("marked-for-deletion", marked), ("data-deleted", emptied), ("deleted", removed)];
                let said =
                    counts.iter().filter(|(_, count)| *count > 0).map(|(id, count)| say!(words, id, count = count));
                notices.news(said.collect::<Vec<_>>().join(" "));
            }
            Done::Travelled(step, message) => {
                self.tree.cut.clear();
                let subject = self.project.store().live_node(step.subject)?;
                let kind = subject.as_ref().map_or(self.form.node.kind, |subject| subject.kind);
                let is_in_view =
                    self.view == View::Table || self.form.nodes().contains(&step.subject) && self.form.node_count() > 1;
                if !is_in_view {
                    self.go_to(subject.map_or(self.node_to_show(), |subject| subject.no))?;
                }
                let mut action = words.of("action", step.action);
                if step.action != Action::Edit {
                    self.checks = Checks::default();
                    self.reading.want();
                } else if let Some(field) = self.project.store().first_change(step)?.and_then(|change| change.field()) {
                    action = format!("{action} ({})", words.pick(&self.project.schema().label_at(kind, &field)));
                    self.form.reveal(field);
                }
                notices.news(say!(words, message, action = action));
            }
            Done::Filled(count) => notices.news(say!(words, "values-set", count = count)),
            Done::Settled(count) => notices.news(say!(words, "settled", count = count)),
            Done::Verified(survey, files) => {
                self.whereabouts.look();
                (self.view, self.checks.verified) =
                    (View::Check, Some((survey, files, self.project.surroundings().now())));
            }
            Done::Compared(comparison) => self.checks.compared = Some(comparison),
            Done::Reidentified(found) => (self.view, self.checks.reidentified) = (View::Check, Some(found)),
            Done::Imported(imported) => {
                let (summary, survey) = &*imported;
                let (text, is_sound) = (words.imported(summary, survey), survey.count(Severity::Error) == 0);
                if is_sound && summary.unpacked.is_none() {
                    notices.news(text)
                } else {
                    notices.warn(text)
                }
                self.reading.want();
                self.show_tree();
                summary.top.map_or(Ok(()), |top| self.go_to(top))?;
                self.view = if is_sound { View::Describe } else { View::Check };
                self.checks = Checks { imported: Some(*imported), ..Checks::default() };
            }
            Done::Reported(path) => {
                self.review_report.lacks_a_decision = false;
                notices.news(say!(words, "report-written", path = path));
            }
            Done::Filtered(name, filtered) => {
                self.search.forget();
                self.tree.filter(self.project.store(), name, filtered)?;
                self.show_tree();
            }
            Done::Planned(plan) if plan.skipped > 0 => {
                notices.warn(format!("{} {}", words.plan(&plan), say!(words, "cells-skipped", count = plan.skipped)))
            }
            Done::Planned(plan) => notices.news(words.plan(&plan)),
            Done::CopyWritten(path) => {
                notices.news(say!(words, "copy-written", check = words.read_back(), path = path))
            }
            Done::SheetWritten(rows, path) => notices.news(say!(words, "sheet-written", count = rows, path = path)),
            Done::Incomplete(None) => notices.news(words.get("nothing-incomplete")),
            Done::Incomplete(Some((node, field))) => {
                self.view = View::Describe;
                self.go_to(node)?;
                self.form.focus = Some(field);
            }
            Done::Fates(compared) => self.checks.comparison = Some(compared),
        }
        Ok(())
    }
}
