//! Keeps a project's findings up to date, by checking again only the nodes that an edit can have changed.
//!
//! The result is that of [`super::survey::survey`] without a format. Whatever is not known to be of limited effect
//! leads to a check of all nodes.

mod affected;
mod keys;
mod tally;

use chrono::NaiveDate;

use self::affected::Affected;
use self::tally::Tally;
use super::checker::Checker;
use super::{Survey, each_node_to_check};
use crate::actions::Project;
use crate::model::{Change, Kind, Node, Progress, Result, Stage};
use crate::store::{HistoryMark, Rank};

/// Beyond so many changes or nodes, all nodes are checked.
const MOST_AFFECTED: usize = 50_000;
/// The distance between the ranks of a new index.
const RANK_GAP: Rank = 1 << 32;
/// A check of all nodes looks this often whether the project has been edited meanwhile.
const NODES_BETWEEN_LOOKS: Rank = 2048;

#[derive(Default)]
pub struct RenewedSurvey {
    known: Option<KnownFindings>,
    /// How many nodes the last renewal has checked.
    pub checked_nodes: u64,
}

struct KnownFindings {
    tally: Tally,
    mark: HistoryMark,
    /// Closures end with the passing of time.
    day: NaiveDate,
    /// The values that were set before `mark`, while a check was under way.
    missed: Vec<Change>,
    /// Whether anything else has happened during a check, so that it may have passed nodes over.
    is_in_doubt: bool,
}

/// Records come before the tree, whose root has the rank 0.
fn rank_of_record(record: &Node) -> Rank {
    let kind = Kind::RECORDS.iter().position(|kind| *kind == record.kind).unwrap_or_default();
    Rank::MIN / 2 + ((kind as Rank) << 56) + record.no.0
}

impl RenewedSurvey {
    pub fn renew(&mut self, project: &Project, progress: &Progress) -> Result<Survey> {
        progress.begin(Stage::Checking, None);
        let (day, store) = (project.surroundings().now().date_naive(), project.store());
        let mut known = self.known.take().filter(|known| known.day == day && !known.is_in_doubt);
        let mut mark = known.as_ref().map_or_else(|| store.history_mark(), |known| Ok(known.mark))?;
        let changes = store.changes_since(&mut mark, MOST_AFFECTED)?;
        let mut checker = Checker::new(project, None)?;
        let is_renewed = match known.as_mut().zip(changes) {
            Some((known, changes)) => {
                known.mark = mark;
                known.check_affected(project, &mut checker, changes, progress)?
            }
            None => false,
        };
        let mut known = match known.filter(|known| is_renewed && !known.is_in_doubt) {
            Some(known) => known,
            None => KnownFindings::check_all(project, &mut checker, mark, day, progress)?,
        };
        self.checked_nodes = std::mem::take(&mut known.tally.checked_nodes);
        let survey = known.tally.survey(&checker)?;
        known.look_for_edits(project)?;
        self.known = Some(known);
        Ok(survey)
    }
}

impl KnownFindings {
    fn check_all(
        project: &Project,
        checker: &mut Checker<'_>,
        mark: HistoryMark,
        day: NaiveDate,
        progress: &Progress,
    ) -> Result<Self> {
        let mut known = Self { tally: Tally::new()?, mark, day, missed: Vec::new(), is_in_doubt: false };
        let mut count = 0;
        checker.forget_nodes();
        each_node_to_check(project, |ancestors, node| {
            let rank = if node.kind.is_record() { rank_of_record(node) } else { count * RANK_GAP };
            known.tally.check(checker, rank, ancestors, node)?;
            count += Rank::from(!node.kind.is_record());
            if count % NODES_BETWEEN_LOOKS == 1 {
                known.look_for_edits(project)?;
            }
            progress.advance(u64::from(node.kind == Kind::File), 0)
        })?;
        checker.forget_nodes();
        known.tally.index.prepare_look_ups().map(|()| known)
    }

    /// Gives `false` if all nodes must be checked. The tally is then of no further use.
    fn check_affected(
        &mut self,
        project: &Project,
        checker: &mut Checker<'_>,
        mut changes: Vec<Change>,
        progress: &Progress,
    ) -> Result<bool> {
        changes.append(&mut self.missed);
        let mut affected = Affected::new(project, &mut self.tally);
        if !(affected.add_changes(checker, &changes)? && affected.check(checker, progress)?) {
            return Ok(false);
        }
        // Findings that have gone make room for later ones, which were only counted until now.
        let moving_up = self.tally.make_room()?;
        let mut affected = Affected::new(project, &mut self.tally);
        affected.extend(moving_up);
        affected.check(checker, progress)
    }

    fn look_for_edits(&mut self, project: &Project) -> Result<()> {
        match project.store().changes_since(&mut self.mark, MOST_AFFECTED.saturating_sub(self.missed.len()))? {
            Some(changes) if changes.iter().all(|change| matches!(change, Change::Set { .. })) => {
                self.missed.extend(changes);
            }
            _ => self.is_in_doubt = true,
        }
        Ok(())
    }
}
