//! Creates and opens project files, and leaves every other file untouched.

use std::fs::{self, File};
use std::io::{ErrorKind, Read};
use std::path::Path;
use std::time::Duration;

use rusqlite::config::DbConfig;
use rusqlite::{Connection, OpenFlags};

use super::{FORMAT_VERSION, Store, migrate};
use crate::model::{Cause, Error, Result};
use crate::system::open_projects::{self, Registration};
use crate::system::paths;
use crate::system::temporary::TemporaryFolder;

const APPLICATION_ID: [u8; 4] = *b"KNVL";
/// How long to wait for another connection to finish writing.
const PATIENCE: Duration = Duration::from_secs(20);

impl Store {
    /// Makes a new file and lets `fill` write its first content. On failure no file remains.
    pub fn create(path: &Path, fill: impl FnOnce(&Self) -> Result<()>) -> Result<Self> {
        File::create_new(path).map_err(|error| match error.kind() {
            ErrorKind::AlreadyExists => Error::AlreadyExists { path: path.into() },
            _ => Error::writing(path)(error),
        })?;
        let created = Self::connect(path, false).and_then(|store| {
            store.db.pragma_update(None, "application_id", i32::from_be_bytes(APPLICATION_ID))?;
            migrate::to_current(&store.db)?;
            fill(&store)?;
            store.db.execute("INSERT INTO setting SELECT 'identity', hex(id) FROM node WHERE no = 1", [])?;
            Ok(store)
        });
        // The first error is the one to report.
        created.inspect_err(|_| drop(fs::remove_file(path)))
    }

    pub fn open(path: &Path) -> Result<Self> {
        check_header(path)?;
        let store = Self::connect(path, false)?;
        // The header can lag behind a journal that SQLite has only now played back.
        check_version(path, migrate::version(&store.db)?)?;
        migrate::to_current(&store.db)?;
        Ok(store)
    }

    /// Fails for a file that cannot be worked on.
    pub fn version_of(path: &Path) -> Result<i32> {
        check_header(path)?;
        let store = Self::connect(path, true)?;
        if store.db.is_readonly(rusqlite::MAIN_DB)? {
            return Err(Error::Store { cause: Cause::ReadOnly });
        }
        migrate::version(&store.db)
    }

    pub fn open_to_read(path: &Path) -> Result<Self> {
        check_header(path)?;
        let store = Self::connect(path, true)?;
        if migrate::version(&store.db)? == FORMAT_VERSION {
            return Ok(store);
        }
        let (folder, copy) = store.temporary_copy()?;
        drop(Self::open(&copy)?);
        store.read_through(folder, &copy)
    }

    /// The project as it is now, for work that takes long. Edits need not wait for that work, and do not reach it.
    pub fn frozen(&self) -> Result<Self> {
        let (folder, copy) = self.temporary_copy()?;
        let frozen = self.read_through(folder, &copy)?;
        // Nobody writes to it, so SQLite need not lock it and look for changes before each query.
        frozen.db.pragma_update(None, "locking_mode", "EXCLUSIVE")?;
        Ok(frozen)
    }

    fn read_through(&self, folder: TemporaryFolder, copy: &Path) -> Result<Self> {
        Ok(Self { stand_in: Some((self.origin().to_owned(), folder.into())), ..Self::connect(copy, true)? })
    }

    /// What tells this project from any other. It stays when an import gives the root another ID.
    pub fn identity(&self) -> Result<String> {
        Ok(self.db.query_one("SELECT value FROM setting WHERE key = 'identity'", [], |row| row.get(0))?)
    }

    /// A second connection, for another thread. It does not look at the header: closing a plain
    /// handle to the file would drop the locks that this process holds on it.
    pub fn reopen(&self) -> Result<Self> {
        Ok(Self { stand_in: self.stand_in.clone(), ..Self::connect(&self.path, self.is_read_only)? })
    }

    /// Keeps SQLite's rollback journal: WAL works neither on network shares nor on read-only media.
    fn connect(path: &Path, is_read_only: bool) -> Result<Self> {
        let path = paths::real(path).map_err(Error::reading(path))?;
        // Even for reading, so that the journal of a crash can be played back. A write-protected file opens too.
        let db = Connection::open_with_flags(
            paths::exact(&path),
            OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX,
        )?;
        db.pragma_update(None, "query_only", is_read_only)?;
        keep_statements_compiled(&db)?;
        db.busy_timeout(PATIENCE)?;
        db.set_prepared_statement_cache_capacity(64);
        db.execute_batch("PRAGMA foreign_keys = ON; PRAGMA trusted_schema = OFF; PRAGMA cache_size = -32768;")?;
        Ok(Self { db, _registration: Registration::new(&path), path, is_read_only, stand_in: None })
    }
}

/// Else a statement is compiled anew whenever a value is bound to its LIMIT or to an indexed column.
pub(super) fn keep_statements_compiled(db: &Connection) -> Result<()> {
    Ok(db.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_QPSG, true).map(drop)?)
}

/// Read without SQLite, which would play back a foreign file's journal or put files beside it.
fn check_header(path: &Path) -> Result<()> {
    let metadata = fs::metadata(path).map_err(Error::reading(path))?;
    if !metadata.is_file() {
        return Err(Error::NotAProject { path: path.into() });
    }
    if open_projects::is_open(path) {
        return Ok(());
    }
    let mut header = Vec::new();
    File::open(path).and_then(|file| file.take(100).read_to_end(&mut header)).map_err(Error::reading(path))?;
    let word = |offset: usize| header.get(offset..)?.first_chunk::<4>().copied();
    match word(60) {
        Some(version) if header.starts_with(b"SQLite format 3\0") && word(68) == Some(APPLICATION_ID) => {
            check_version(path, i32::from_be_bytes(version))
        }
        _ => Err(Error::NotAProject { path: path.into() }),
    }
}

fn check_version(path: &Path, version: i32) -> Result<()> {
    match version {
        ..=0 => Err(Error::CannotRead { path: path.into(), cause: Cause::Damaged }),
        1..=FORMAT_VERSION => Ok(()),
        _ => Err(Error::NewerProject { path: path.into(), version, known: FORMAT_VERSION }),
    }
}
