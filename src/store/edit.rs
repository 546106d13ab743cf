//! The one way to change a project: an edit is one transaction and one step of the history.

use std::path::Path;

use rusqlite::{Connection, Transaction, TransactionBehavior};
use uuid::Uuid;

use super::row::{Count, Json};
use super::{Store, placement};
use crate::model::{
    Action, Change, Fields, FileFacts, Filing, Kind, NodeNo, Place, ProfileRef, Relocation, Result, SourceNo,
    SourcePath, Stamp, StepNo, Value,
};

/// Dropping it without [`Edit::commit`] takes everything back.
pub struct Edit<'a> {
    store: &'a Store,
    transaction: Transaction<'a>,
    step: StepNo,
    is_fixed: bool,
    has_effect: bool,
    /// Nodes from this number on are new. Undoing their parent covers them.
    first_new: Option<NodeNo>,
}

pub struct NewNode {
    pub id: Uuid,
    pub kind: Kind,
    pub fields: Fields,
    pub file: Option<FileFacts>,
}

impl Store {
    pub fn edit(&self, action: Action, stamp: &Stamp) -> Result<Edit<'_>> {
        let transaction = Transaction::new_unchecked(&self.db, TransactionBehavior::Immediate)?;
        let is_fixed = action == Action::Note;
        let sql = "INSERT INTO step (state, action, subject, at, by) VALUES (?, ?, ?, ?, ?)";
        let row = (
            if is_fixed { "fixed" } else { "done" },
            <&str>::from(action),
            NodeNo::ROOT,
            stamp.at.to_rfc3339(),
            &stamp.by,
        );
        let step = StepNo(self.db.prepare_cached(sql)?.insert(row)?);
        Ok(Edit { store: self, transaction, step, is_fixed, has_effect: false, first_new: None })
    }
}

impl Edit<'_> {
    /// Makes this edit part of `earlier` if that is still the last step, so that a word typed in
    /// several goes is undone as one. Call it before any change.
    pub fn continue_step(&mut self, earlier: StepNo) -> Result<()> {
        let sql = "SELECT max(no) IS ?1 AND NOT EXISTS (SELECT 1 FROM step WHERE state = 'undone')
            FROM step WHERE state = 'done' AND no < ?2";
        if self.db().query_one(sql, (earlier, self.step), |row| row.get(0))? {
            self.db().execute("DELETE FROM step WHERE no = ?", [self.step])?;
            self.step = earlier;
        }
        Ok(())
    }

    pub fn set(&mut self, node: NodeNo, key: &str, new: Vec<Value>) -> Result<()> {
        let old = fields_of(self.db(), node)?.get(key).to_vec();
        if old == new {
            return Ok(());
        }
        let change = Change::Set { node, key: key.to_owned(), old, new };
        if self.is_new(node) { apply(self.db(), &change) } else { self.perform(&change) }
    }

    /// Adds a node as the last child of `parent`, or without a parent as the root or a record.
    pub fn create(&mut self, parent: Option<NodeNo>, new: &NewNode) -> Result<NodeNo> {
        let place = match parent {
            Some(parent) => Place::Under { parent, position: self.child_count(parent)? },
            None => Place::Top,
        };
        let (parent, position) = placement::columns(place);
        let sql = "INSERT INTO node (id, kind, parent, position, live, step, fields) VALUES (?, ?, ?, ?, 1, ?, ?)";
        let row = (new.id.as_bytes(), new.kind.name(), parent, position, self.step, Json(&new.fields));
        let node = NodeNo(self.db().prepare_cached(sql)?.insert(row)?);
        if let Some(file) = &new.file {
            self.store.insert_file(node, file)?;
        }
        self.first_new.get_or_insert(node);
        if !parent.is_some_and(|parent| self.is_new(parent)) {
            self.record(&Change::Relocate(vec![Relocation { node, from: Place::Gone, to: place }]))?;
        }
        Ok(node)
    }

    pub fn relocate(&mut self, moves: Vec<Relocation>) -> Result<()> {
        if moves.iter().all(|relocation| relocation.from == relocation.to) {
            return Ok(());
        }
        self.perform(&Change::Relocate(moves))
    }

    pub fn set_profiles(&mut self, old: Vec<ProfileRef>, new: Vec<ProfileRef>) -> Result<()> {
        if old == new { Ok(()) } else { self.perform(&Change::Profiles { old, new }) }
    }

    /// The link shows for as long as both ends are in the project, so it needs no undoing.
    pub fn link_event(&mut self, node: NodeNo, event: NodeNo) -> Result<()> {
        let sql = "INSERT OR IGNORE INTO event_link SELECT n.no, e.no FROM node n, node e WHERE n.no = ? AND e.no = ?";
        let linked = self.db().prepare_cached(sql)?.execute((node, event))?;
        self.has_effect |= linked > 0;
        Ok(())
    }

    /// Changes what is known of a node's file, unless the node has been discarded in the meantime.
    pub fn amend_file(&mut self, node: NodeNo, amend: impl FnOnce(&mut FileFacts)) -> Result<()> {
        let Some(mut file) = self.store.file_facts(node)? else { return Ok(()) };
        amend(&mut file);
        self.has_effect = true;
        self.store.update_file(node, &file)
    }

    /// `event` is that of the intake. The filing holds for as long as it does.
    pub fn file_folder(&mut self, source: SourceNo, path: &SourcePath, event: NodeNo, filing: Filing) -> Result<()> {
        let Filing { holder, representation, inner_folders, arrangement } = filing;
        let row = (
            source,
            path.as_bytes(),
            event,
            holder,
            representation,
            Count(inner_folders as u64),
            <&str>::from(arrangement),
        );
        self.db().prepare_cached("INSERT INTO folder VALUES (?, ?, ?, ?, ?, ?, ?)")?.execute(row)?;
        Ok(())
    }

    pub fn source(&mut self, folder: &Path) -> Result<SourceNo> {
        let sql = "INSERT INTO source (folder) VALUES (?) ON CONFLICT DO UPDATE SET folder = folder RETURNING no";
        Ok(self.db().query_one(sql, [folder.as_os_str().as_encoded_bytes()], |row| row.get(0))?)
    }

    /// Gives `None`, and leaves no step, if nothing changed. A new step ends the chance to redo,
    /// so what was undone is cleared away.
    pub fn commit(self, subject: NodeNo) -> Result<Option<StepNo>> {
        if !self.has_effect {
            return Ok(None);
        }
        if !self.is_fixed {
            self.db().prepare_cached("DELETE FROM step WHERE state = 'undone'")?.execute([])?;
        }
        self.db().prepare_cached("UPDATE step SET subject = ? WHERE no = ?")?.execute((subject, self.step))?;
        self.transaction.commit()?;
        Ok(Some(self.step))
    }

    fn db(&self) -> &Connection {
        &self.store.db
    }

    fn is_new(&self, node: NodeNo) -> bool {
        self.first_new.is_some_and(|first| node >= first)
    }

    fn child_count(&self, parent: NodeNo) -> Result<u64> {
        let sql = "SELECT coalesce(max(position) + 1, 0) FROM node WHERE parent = ?";
        Ok(self.db().prepare_cached(sql)?.query_one([parent], |row| row.get::<_, Count>(0))?.0)
    }

    fn perform(&mut self, change: &Change) -> Result<()> {
        apply(self.db(), change)?;
        self.record(change)
    }

    fn record(&mut self, change: &Change) -> Result<()> {
        self.has_effect = true;
        if !self.is_fixed {
            let node = if let Change::Set { node, .. } = change { Some(*node) } else { None };
            let sql = "INSERT INTO change (step, node, body) VALUES (?, ?, ?)";
            self.db().prepare_cached(sql)?.execute((self.step, node, Json(change)))?;
        }
        Ok(())
    }
}

fn fields_of(db: &Connection, node: NodeNo) -> Result<Fields> {
    let sql = "SELECT fields FROM node WHERE no = ?";
    Ok(db.prepare_cached(sql)?.query_one([node], |row| row.get::<_, Json<_>>(0))?.0)
}

pub(super) fn apply(db: &Connection, change: &Change) -> Result<()> {
    match change {
        Change::Set { node, key, new, .. } => {
            let mut fields = fields_of(db, *node)?;
            fields.set(key, new.clone());
            db.prepare_cached("UPDATE node SET fields = ? WHERE no = ?")?.execute((Json(&fields), node))?;
        }
        Change::Relocate(moves) => placement::relocate(db, moves)?,
        Change::Profiles { new, .. } => {
            db.execute("REPLACE INTO setting VALUES ('profiles', ?)", [Json(new)])?;
        }
    }
    Ok(())
}
