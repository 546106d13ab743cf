//! Undo and redo. The history lives in the project file, so it has no limit and outlasts a restart.

use rusqlite::{OptionalExtension, Transaction, TransactionBehavior};

use super::row::{Json, Parsed};
use super::{Store, edit};
use crate::model::{Action, Change, Error, NodeNo, Result, Revision, Stamp, Step, StepNo};

impl Store {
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
