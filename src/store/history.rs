//! Undo and redo. The history lives in the project file, so it has no limit and outlasts a restart.

use rusqlite::{OptionalExtension, Transaction, TransactionBehavior};

use super::row::{Json, Parsed};
use super::{Store, edit};
use crate::model::{Action, Change, Error, NodeNo, Result, Revision, Stamp, Step, StepNo};

/// A state of the history, from which [`Store::changes_since`] counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HistoryMark {
    newest: StepNo,
    /// The step that undo would take back, or 0.
    last_done: StepNo,
    /// The number of its last change. Typing adds changes to a step.
    last_change: i64,
}

/// The steps that change nothing about the tree but what their [`Change`]s say.
const FULLY_RECORDED: [Action; 10] = [
    Action::SignOff,
    Action::Acknowledge,
    Action::Settle,
    Action::Create,
    Action::Edit,
    Action::Move,
    Action::Delete,
    Action::Merge,
    Action::Split,
    Action::Appraise,
];

impl Store {
    pub fn history_mark(&self) -> Result<HistoryMark> {
        let sql = "SELECT (SELECT coalesce(max(no), 0) FROM step), done,
                (SELECT coalesce(max(no), 0) FROM change WHERE step = done)
            FROM (SELECT coalesce(max(no), 0) AS done FROM step WHERE state = 'done')";
        let (newest, last_done, last_change) = self.db.prepare_cached(sql)?.query_one([], |row| row.try_into())?;
        Ok(HistoryMark { newest, last_done, last_change })
    }

    /// What was done, undone or redone since `mark`, in no order. The mark moves on to the present.
    /// `None` if the history does not tell all, or holds more than `limit` changes.
    pub fn changes_since(&self, mark: &mut HistoryMark, limit: usize) -> Result<Option<Vec<Change>>> {
        let _snapshot = self.snapshot()?;
        let HistoryMark { newest, last_done, last_change } = std::mem::replace(mark, self.history_mark()?);
        // A step that was undone is cleared away by the next edit.
        if last_done.0 > 0 && !self.db.prepare_cached("SELECT 1 FROM step WHERE no = ?")?.exists([last_done])? {
            return Ok(None);
        }
        let sql = "SELECT no, action FROM step WHERE no > ?1
            UNION SELECT no, action FROM step WHERE state = 'done' AND no > ?2
            UNION SELECT no, action FROM step WHERE state = 'undone' AND no <= ?2";
        // Each step with the number after which its changes count.
        let mut steps = vec![(last_done, last_change)];
        for row in self.db.prepare_cached(sql)?.query_map((newest, last_done), |row| row.try_into())? {
            let (step, Parsed(action)) = row?;
            if !FULLY_RECORDED.contains(&action) {
                return Ok(None);
            }
            steps.push((step, 0));
        }
        let mut statement = self.db.prepare_cached("SELECT body FROM change WHERE step = ? AND no > ?")?;
        let mut changes = Vec::new();
        for step in steps {
            for change in statement.query_map(step, |row| row.get::<_, Json<Change>>(0))? {
                if changes.len() == limit {
                    return Ok(None);
                }
                changes.push(change?.0);
            }
        }
        Ok(Some(changes))
    }

    pub fn undoable(&self) -> Result<Option<Step>> {
        self.step("SELECT no, action, subject FROM step WHERE state = 'done' ORDER BY no DESC LIMIT 1")
    }

    pub fn redoable(&self) -> Result<Option<Step>> {
        self.step("SELECT no, action, subject FROM step WHERE state = 'undone' ORDER BY no LIMIT 1")
    }

    /// The kinds of step that have been made since the one that created an event.
    pub fn actions_after(&self, event: NodeNo) -> Result<Vec<Action>> {
        let sql = "SELECT DISTINCT action FROM step WHERE state = 'done' AND no > (SELECT step FROM node WHERE no = ?)";
        let mut statement = self.db.prepare_cached(sql)?;
        let actions = statement.query_map([event], |row| Ok(row.get::<_, Parsed<Action>>(0)?.0))?;
        Ok(actions.collect::<Result<_, _>>()?)
    }

    pub fn undo(&self) -> Result<Step> {
        let transaction = Transaction::new_unchecked(&self.db, TransactionBehavior::Immediate)?;
        let step = self.undoable()?.ok_or(Error::NothingToUndo)?;
        self.replay("SELECT body FROM change WHERE step = ? ORDER BY no DESC", step, Change::inverse)?;
        self.db.execute("UPDATE step SET state = 'undone' WHERE no = ?", [step.no])?;
        transaction.commit()?;
        Ok(step)
    }

    pub fn redo(&self) -> Result<Step> {
        let transaction = Transaction::new_unchecked(&self.db, TransactionBehavior::Immediate)?;
        let step = self.redoable()?.ok_or(Error::NothingToRedo)?;
        self.replay("SELECT body FROM change WHERE step = ? ORDER BY no", step, |change| change)?;
        self.db.execute("UPDATE step SET state = 'done' WHERE no = ?", [step.no])?;
        transaction.commit()?;
        Ok(step)
    }

    pub fn first_change(&self, step: Step) -> Result<Option<Change>> {
        let sql = "SELECT body FROM change WHERE step = ? ORDER BY no LIMIT 1";
        Ok(self.db.query_one(sql, [step.no], |row| row.get::<_, Json<_>>(0)).optional()?.map(|json| json.0))
    }

    /// The edits of a node's values that have not been undone, oldest first. A word typed in several
    /// goes is one revision.
    pub fn revisions(&self, node: NodeNo) -> Result<Vec<Revision>> {
        let sql = "SELECT s.no, s.action, s.at, s.by, body FROM change c CROSS JOIN step s ON s.no = step
            WHERE node = ? AND state = 'done' ORDER BY c.no";
        let (mut statement, mut revisions) = (self.db.prepare_cached(sql)?, Vec::<Revision>::new());
        for row in statement.query_map([node], |row| row.try_into())? {
            let (step, Parsed(action), Parsed(at), by, Json(change)): (StepNo, _, _, _, _) = row?;
            let Change::Set { key, old, new, .. } = change else { continue };
            match revisions.last_mut().filter(|last| last.step == step && last.key == key) {
                Some(last) => last.new = new,
                None => revisions.push(Revision { step, action, stamp: Stamp { at, by }, key, old, new }),
            }
        }
        Ok(revisions)
    }

    fn replay(&self, sql: &str, step: Step, turn: fn(Change) -> Change) -> Result<()> {
        let mut statement = self.db.prepare_cached(sql)?;
        let mut changes = statement.query_map([step.no], |row| row.get::<_, Json<Change>>(0))?;
        changes.try_for_each(|change| edit::apply(&self.db, &turn(change?.0)))
    }

    fn step(&self, sql: &str) -> Result<Option<Step>> {
        let step = self.db.prepare_cached(sql)?.query_one([], |row| row.try_into()).optional()?;
        Ok(step.map(|(no, Parsed(action), subject)| Step { no, action, subject }))
    }
}
