//! The one way to change a project: an edit is one transaction and one step of the history.

use std::path::Path;

use rusqlite::ffi::SQLITE_CONSTRAINT_FOREIGNKEY;
use rusqlite::{Connection, OptionalExtension, Transaction, TransactionBehavior};
use uuid::Uuid;

use super::row::{Count, Json};
use super::{Store, placement};
use crate::model::{
    Action, Change, Fields, FileFacts, Filing, Kind, NodeNo, Origin, Original, Place, ProfileRef, Relocation, Result,
    SourceNo, SourcePath, Stamp, StepNo, Value,
};

/// Leaves room for the numbers that are yet to be given out.
const HIGHEST_KEPT_NUMBER: i64 = 1 << 40;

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
        self.create_as(parent, new, None, None)
    }

    /// Prepares for [`Edit::create_as`]. What was undone is cleared away now, which frees its IDs.
    pub fn begin_import(&mut self) -> Result<()> {
        self.db().execute("DELETE FROM step WHERE state = 'undone'", [])?;
        let last: i64 =
            self.db().query_one("SELECT seq FROM sqlite_sequence WHERE name = 'node'", [], |row| row.get(0))?;
        self.first_new = Some(NodeNo(last + 1));
        Ok(())
    }

    /// The node that has or had the ID.
    pub fn holder_of(&self, id: Uuid) -> Result<Option<NodeNo>> {
        let mut statement = self.db().prepare_cached("SELECT no FROM node WHERE id = ?")?;
        Ok(statement.query_one([id.as_bytes()], |row| row.get(0)).optional()?)
    }

    pub fn keep_original(&mut self, node: NodeNo, original: &Original) -> Result<()> {
        self.store.insert_original(node, original)
    }

    /// Gives the root a value that was typed in another project, so it does not count as changed here.
    pub fn adopt(&mut self, key: &str, new: Vec<Value>) -> Result<()> {
        let old = fields_of(self.db(), NodeNo::ROOT)?.get(key).to_vec();
        let change = Change::Set { node: NodeNo::ROOT, key: key.to_owned(), old, new };
        apply(self.db(), &change)?;
        self.record_for(None, &change)
    }

    pub fn replace_root(&mut self, id: Uuid, origin: Option<Origin>) -> Result<()> {
        let sql = "SELECT id, origin FROM node WHERE no = ?";
        let (old_id, old): (_, Option<Json<_>>) = self.db().query_one(sql, [NodeNo::ROOT], |row| row.try_into())?;
        self.perform(&Change::Root { old: (Uuid::from_bytes(old_id), old.map(|json| json.0)), new: (id, origin) })
    }

    /// For a node from another project. It keeps its `number`, and so its AID, if this project has
    /// never given that out.
    pub fn create_as(
        &mut self,
        parent: Option<NodeNo>,
        new: &NewNode,
        number: Option<NodeNo>,
        origin: Option<&Origin>,
    ) -> Result<NodeNo> {
        let number = number.filter(|number| self.is_new(*number) && number.0 < HIGHEST_KEPT_NUMBER);
        let place = match parent {
            Some(parent) => Place::Under { parent, position: self.child_count(parent)? },
            None => Place::Top,
        };
        let (parent, position) = placement::columns(place);
        let sql = "INSERT INTO node (no, id, kind, parent, position, live, step, fields, origin)
                   VALUES (nullif(?1, (SELECT no FROM node WHERE no = ?1)), ?, ?, ?, ?, 1, ?, ?, ?)";
        let row = (
            number,
            new.id.as_bytes(),
            new.kind.name(),
            parent,
            position,
            self.step,
            Json(&new.fields),
            origin.map(Json),
        );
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

    /// Each entry is a file, with its number of outer folders before and after.
    pub fn set_outer_folders(&mut self, files: Vec<(NodeNo, usize, usize)>) -> Result<()> {
        if files.is_empty() { Ok(()) } else { self.perform(&Change::OuterFolders(files)) }
    }

    pub fn set_profiles(&mut self, old: Vec<ProfileRef>, new: Vec<ProfileRef>) -> Result<()> {
        if old == new { Ok(()) } else { self.perform(&Change::Profiles { old, new }) }
    }

    /// Does nothing if one of the two has been discarded in the meantime.
    pub fn link_event(&mut self, node: NodeNo, event: NodeNo) -> Result<()> {
        let inserted =
            self.db().prepare_cached("INSERT OR IGNORE INTO event_link VALUES (?, ?)")?.execute((node, event));
        match inserted {
            Ok(count) => self.has_effect |= count > 0,
            Err(rusqlite::Error::SqliteFailure(error, _))
                if error.extended_code.get() == SQLITE_CONSTRAINT_FOREIGNKEY => {}
            Err(error) => return Err(error.into()),
        }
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
        let sql =
            "INSERT INTO source (folder, beside) VALUES (?1, ?2) ON CONFLICT DO UPDATE SET beside = ?2 RETURNING no";
        let beside = self.store.beside(folder);
        let row = (folder.as_os_str().as_encoded_bytes(), beside.as_deref().map(super::sources::portable));
        Ok(self.db().query_one(sql, row, |row| row.get(0))?)
    }

    /// Where another source has that folder, the two become one.
    pub fn move_source(&mut self, source: SourceNo, folder: &Path) -> Result<()> {
        let new = self.source(folder)?;
        self.db().execute("UPDATE file SET source = ? WHERE source = ?", (new, source))?;
        self.db().execute("UPDATE folder SET source = ? WHERE source = ?", (new, source))?;
        self.has_effect = true;
        Ok(())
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

    pub(super) fn step(&self) -> StepNo {
        self.step
    }

    pub(super) fn db(&self) -> &Connection {
        &self.store.db
    }

    /// Whether this edit made the node.
    pub fn is_new(&self, node: NodeNo) -> bool {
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
        self.record_for(if let Change::Set { node, .. } = change { Some(*node) } else { None }, change)
    }

    fn record_for(&mut self, node: Option<NodeNo>, change: &Change) -> Result<()> {
        self.has_effect = true;
        if !self.is_fixed {
            let sql = "INSERT INTO change (step, node, body) VALUES (?, ?, ?)";
            self.db().prepare_cached(sql)?.execute((self.step, node, Json(change)))?;
        }
        Ok(())
    }
}

pub(super) fn fields_of(db: &Connection, node: NodeNo) -> Result<Fields> {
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
        Change::OuterFolders(files) => {
            for (node, _, new) in files {
                db.prepare_cached("UPDATE file SET outer_folders = ? WHERE node = ?")?
                    .execute((Count(*new as u64), node))?;
            }
        }
        Change::Root { new: (id, origin), .. } => {
            let row = (id.as_bytes(), origin.as_ref().map(Json), NodeNo::ROOT);
            db.execute("UPDATE node SET id = ?, origin = ? WHERE no = ?", row)?;
        }
        Change::Profiles { new, .. } => {
            db.execute("REPLACE INTO setting VALUES ('profiles', ?)", [Json(new)])?;
        }
    }
    Ok(())
}
