//! The texts of a project's files, keyed by their SHA-256, with an index to search them.
//!
//! It is a file of its own beside the project, since it is large and can always be made again.

use std::collections::HashSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use rusqlite::{Connection, OpenFlags, OptionalExtension};

use crate::model::search_form::search_form;
use crate::model::{Cause, Digest, Error, Result};
use crate::system::paths;

/// `KNT1`. An index with another mark is begun anew.
const MARK: i32 = 0x4b4e_5431;
const SAVE_EVERY: Duration = Duration::from_millis(500);
const PATIENCE: Duration = Duration::from_secs(60);
const TABLES: &str = "
    CREATE TABLE text (no INTEGER PRIMARY KEY, sha256 BLOB NOT NULL UNIQUE, packed BLOB NOT NULL);
    CREATE VIRTUAL TABLE trigrams USING fts5 (form, tokenize = 'trigram case_sensitive 1', content = '', detail = none);";

pub struct TextIndex {
    db: Connection,
    path: PathBuf,
    saved: Instant,
}

fn failed(path: &Path) -> impl Fn(rusqlite::Error) -> Error {
    move |error| match Error::from(error) {
        Error::Store { cause } => Error::TextIndexUnusable { path: path.into(), cause },
        other => other,
    }
}

impl TextIndex {
    pub fn path_beside(project: &Path) -> PathBuf {
        let mut name = project.as_os_str().to_owned();
        name.push("-texts");
        name.into()
    }

    fn connect(path: PathBuf, flags: OpenFlags) -> Result<Self> {
        let db = Connection::open_with_flags(paths::exact(&path), flags).map_err(failed(&path))?;
        db.busy_timeout(PATIENCE).map_err(failed(&path))?;
        Ok(Self { db, path, saved: Instant::now() })
    }

    fn is_usable(&self) -> bool {
        self.db.pragma_query_value(None, "application_id", |row| row.get(0)) == Ok(MARK)
            && self.has(&Digest(Vec::new())).is_ok()
    }

    /// `None` where the project has no index that can be read.
    pub fn open_to_read(project: &Path) -> Option<Self> {
        Self::connect(Self::path_beside(project), OpenFlags::SQLITE_OPEN_READ_ONLY).ok().filter(Self::is_usable)
    }

    /// An index that cannot be read is replaced, and with `anew` any.
    pub fn open_to_write(project: &Path, anew: bool) -> Result<Self> {
        let path = Self::path_beside(project);
        let known = Self::connect(path.clone(), OpenFlags::SQLITE_OPEN_READ_WRITE)
            .ok()
            .filter(|index| !anew && index.is_usable());
        let is_new = known.is_none();
        if is_new {
            _ = fs::remove_file(&path);
            let file = fs::File::create_new(&path).map_err(Error::writing(&path))?;
            // It holds the text of closed files, so it is no more open to others than the project. Some drives know no rights.
            _ = fs::metadata(project).and_then(|metadata| file.set_permissions(metadata.permissions()));
        }
        let index = known.map_or_else(|| Self::connect(path.clone(), OpenFlags::SQLITE_OPEN_READ_WRITE), Ok)?;
        let start =
            if is_new { format!("BEGIN; PRAGMA application_id = {MARK}; {TABLES} COMMIT") } else { String::new() };
        index.db.execute_batch(&format!("PRAGMA synchronous = OFF; {start}")).map_err(failed(&path))?;
        Ok(index)
    }

    pub fn has(&self, content: &Digest) -> Result<bool> {
        let found = self
            .db
            .prepare_cached("SELECT 1 FROM text WHERE sha256 = ?")
            .and_then(|mut statement| statement.exists([&content.0]));
        found.map_err(failed(&self.path))
    }

    pub fn text(&self, content: &Digest) -> Result<Option<String>> {
        let statement = self.db.prepare_cached("SELECT packed FROM text WHERE sha256 = ?");
        let packed: Option<Vec<u8>> = statement
            .and_then(|mut statement| statement.query_one([&content.0], |row| row.get(0)).optional())
            .map_err(failed(&self.path))?;
        let unpacked = |packed: Vec<u8>| String::from_utf8(lz4_flex::decompress_size_prepended(&packed).ok()?).ok();
        let damaged = || Error::TextIndexUnusable { path: (&self.path).into(), cause: Cause::Damaged };
        packed.map(|packed| unpacked(packed).ok_or_else(damaged)).transpose()
    }

    /// A text that is there already stays. It is saved within a moment, or by [`TextIndex::save`].
    pub fn put(&mut self, content: &Digest, text: &str) -> Result<()> {
        let write = || {
            if self.db.is_autocommit() {
                self.db.execute_batch("BEGIN IMMEDIATE")?;
            }
            let mut statement = self.db.prepare_cached("INSERT OR IGNORE INTO text (sha256, packed) VALUES (?, ?)")?;
            if statement.execute((&content.0, lz4_flex::compress_prepend_size(text.as_bytes())))? > 0 {
                let mut statement = self.db.prepare_cached("INSERT INTO trigrams (rowid, form) VALUES (?, ?)")?;
                statement.execute((self.db.last_insert_rowid(), search_form(text)))?;
            }
            Ok(())
        };
        write().map_err(failed(&self.path))?;
        if self.saved.elapsed() > SAVE_EVERY { self.save() } else { Ok(()) }
    }

    pub fn save(&mut self) -> Result<()> {
        self.saved = Instant::now();
        if self.db.is_autocommit() { Ok(()) } else { self.db.execute_batch("COMMIT").map_err(failed(&self.path)) }
    }

    /// The texts that may hold all these words, which are in their search form.
    pub fn candidates(&self, words: &[String]) -> Result<HashSet<Digest>> {
        let trigrams_of = |word: &String| -> Vec<String> {
            let letters: Vec<char> = word.chars().collect();
            letters.windows(3).map(|three| format!("\"{}\"", String::from_iter(three).replace('"', "\"\""))).collect()
        };
        let query = words.iter().flat_map(trigrams_of).collect::<Vec<_>>().join(" AND ");
        let sql = match query.is_empty() {
            true => "SELECT sha256 FROM text WHERE ?1 = ''",
            false => "SELECT sha256 FROM text WHERE no IN (SELECT rowid FROM trigrams WHERE trigrams MATCH ?1)",
        };
        let read = || {
            self.db
                .prepare_cached(sql)?
                .query_map([&query], |row| row.get(0).map(Digest))?
                .collect::<rusqlite::Result<_>>()
        };
        read().map_err(failed(&self.path))
    }
}
