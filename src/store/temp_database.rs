//! Shelves in a temporary database, which SQLite removes when it is dropped.

mod packing;

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::hash::BuildHasher;

use rusqlite::{CachedStatement, Connection};

use self::packing::{Packed, Packer};
use crate::model::{Cause, Error, Result, TEMP_PAGE, TempStore, uuid_in};

/// It bounds the memory, at 40 MB. Keys with further UUIDs are found all the same, only more slowly.
const MOST_RANKS: usize = 3_500_000;

/// Each [`crate::model::TempTable`] is a table of its own, so that adding a row only appends.
pub struct TempDatabase {
    db: Connection,
    tables: RefCell<BTreeMap<&'static str, Statements>>,
    packers: RefCell<BTreeMap<&'static str, Packer>>,
    /// Keys that end in a UUID would be scattered over an index far larger than the cache. They are sorted
    /// by when their UUID was first met, since a document goes through its nodes in the same order each time.
    ranks: RefCell<HashMap<u32, u32>>,
}

struct Statements {
    put: String,
    has: String,
    of_key: String,
    of_all: String,
}

impl TempDatabase {
    pub fn new() -> Result<Self> {
        let db = Connection::open("")?;
        db.set_prepared_statement_cache_capacity(128);
        db.execute_batch("PRAGMA journal_mode = OFF; PRAGMA cache_size = -8192; BEGIN")?;
        Ok(Self { db, tables: RefCell::default(), packers: RefCell::default(), ranks: RefCell::default() })
    }

    fn rank(&self, key: &str) -> u32 {
        let Some(uuid) = uuid_in(key) else { return 0 };
        let mut ranks = self.ranks.borrow_mut();
        // Two UUIDs that are shortened alike merely share a rank.
        let (short, next) = (ranks.hasher().hash_one(uuid) as u32, ranks.len() + 1);
        match ranks.get(&short) {
            Some(rank) => *rank,
            None if next > MOST_RANKS => 0,
            None => *ranks.entry(short).or_insert(next as u32),
        }
    }

    fn statement(&self, table: &'static str, pick: fn(&Statements) -> &str) -> Result<CachedStatement<'_>> {
        if let Some(statements) = self.tables.borrow().get(table) {
            return Ok(self.db.prepare_cached(pick(statements))?);
        }
        let name = format!("table{}", self.tables.borrow().len());
        self.db.execute_batch(&format!(
            "CREATE TABLE {name} (rank INTEGER, key TEXT, patterns INTEGER, note BLOB NOT NULL);
             CREATE INDEX {name}_by_key ON {name} (rank, key) WHERE key IS NOT NULL"
        ))?;
        let statements = Statements {
            put: format!("INSERT INTO {name} VALUES (?, ?, ?, ?)"),
            has: format!("SELECT 1 FROM {name} WHERE rank = ? AND key = ?"),
            of_key: format!(
                "SELECT rowid, key, patterns, note FROM {name} WHERE rank = ? AND key = ? AND rowid > ? ORDER BY rowid"
            ),
            of_all: format!(
                "SELECT rowid, coalesce(key, ''), patterns, note FROM {name} WHERE rowid > ?3 ORDER BY rowid"
            ),
        };
        self.tables.borrow_mut().insert(table, statements);
        self.statement(table, pick)
    }
}

impl TempStore for TempDatabase {
    fn put(&self, table: &'static str, key: Option<&str>, text: &str) -> Result<()> {
        let Packed { patterns, bytes } = self.packers.borrow_mut().entry(table).or_default().pack(text);
        self.statement(table, |sql| &sql.put)?.execute((key.map(|key| self.rank(key)), key, patterns, bytes))?;
        Ok(())
    }

    fn has(&self, table: &'static str, key: &str) -> Result<bool> {
        Ok(self.statement(table, |sql| &sql.has)?.exists((self.rank(key), key))?)
    }

    fn page(&self, table: &'static str, key: Option<&str>, after: i64) -> Result<Vec<(i64, String, String)>> {
        let mut statement = self.statement(table, if key.is_some() { |sql| &sql.of_key } else { |sql| &sql.of_all })?;
        let rows = statement.query_map((key.map(|key| self.rank(key)), key, after), |row| row.try_into())?;
        let packers = self.packers.borrow();
        let unpack = |row: rusqlite::Result<_>| {
            let (no, key, patterns, bytes) = row?;
            let text = packers.get(table).and_then(|packer| packer.unpack(Packed { patterns, bytes }));
            Ok((no, key, text.ok_or(Error::Store { cause: Cause::Damaged })?))
        };
        rows.take(TEMP_PAGE).map(unpack).collect()
    }
}
