//! Shelves in a temporary database, which SQLite removes when it is dropped.

use rusqlite::Connection;

use crate::model::{RACK_PAGE, Result, Shelves};

pub struct Scratch(Connection);

impl Scratch {
    pub fn new() -> Result<Self> {
        let db = Connection::open("")?;
        db.execute_batch(
            "PRAGMA journal_mode = OFF; PRAGMA cache_size = -49152;
             CREATE TABLE note (rack TEXT NOT NULL, key TEXT NOT NULL, text TEXT NOT NULL);
             CREATE INDEX note_by_key ON note (rack, key);
             CREATE INDEX note_by_rack ON note (rack);
             BEGIN",
        )?;
        Ok(Self(db))
    }
}

impl Shelves for Scratch {
    fn put(&self, rack: &str, key: &str, text: &str) -> Result<()> {
        self.0.prepare_cached("INSERT INTO note VALUES (?, ?, ?)")?.execute((rack, key, text))?;
        Ok(())
    }

    fn has(&self, rack: &str, key: &str) -> Result<bool> {
        Ok(self.0.prepare_cached("SELECT 1 FROM note WHERE rack = ? AND key = ?")?.exists((rack, key))?)
    }

    fn page(&self, rack: &str, key: Option<&str>, after: i64) -> Result<Vec<(i64, String, String)>> {
        let mut statement = self.0.prepare_cached(match key {
            Some(_) => "SELECT rowid, key, text FROM note WHERE rack = ? AND key = ? AND rowid > ? ORDER BY rowid",
            None => "SELECT rowid, key, text FROM note WHERE rack = ? AND ? IS NULL AND rowid > ? ORDER BY rowid",
        })?;
        let rows = statement.query_map((rack, key, after), |row| row.try_into())?;
        Ok(rows.take(RACK_PAGE).collect::<Result<_, _>>()?)
    }
}
