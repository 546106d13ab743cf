//! The project file. This is the only layer that holds SQL.

mod appraisals;
mod backup;
mod check_index;
mod edit;
mod files;
mod history;
mod lock;
mod migrate;
mod nodes;
mod open;
mod originals;
mod package_findings;
mod placement;
mod row;
mod search;
mod sources;
mod temp_database;
mod text_index;
mod walk;

use std::path::{Path, PathBuf};

use rusqlite::{Connection, ErrorCode};

pub use check_index::{CheckIndex, CheckedNode, FindingPlace, Rank};
pub use edit::{Edit, NewNode};
pub use history::HistoryMark;
pub use lock::{Lock, LockMode, LockRefused};
pub use migrate::FORMAT_VERSION;
pub use package_findings::PackageFinding;
pub use temp_database::TempDatabase;
pub use text_index::TextIndex;
pub use walk::Walk;

use crate::model::{Cause, Error, Result};
use crate::system::open_projects::Registration;
use crate::system::temporary::TemporaryFolder;

/// One connection to a project. Each thread opens its own.
#[derive(Debug)]
pub struct Store {
    db: Connection,
    path: PathBuf,
    is_read_only: bool,
    /// After the connection, so that it outlives that.
    _registration: Registration,
    /// If a copy is read in place of the project: the project's own path, and the copy's folder.
    stand_in: Option<(PathBuf, std::sync::Arc<TemporaryFolder>)>,
}

/// While it lives, every read sees the same state, and nobody else can commit.
pub struct Snapshot<'a> {
    _transaction: Option<rusqlite::Transaction<'a>>,
}

impl Store {
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The file that was opened, even where a copy stands in for it.
    pub fn origin(&self) -> &Path {
        self.stand_in.as_ref().map_or(&self.path, |(path, _)| path)
    }

    pub fn is_read_only(&self) -> bool {
        self.is_read_only
    }

    /// A snapshot that is taken inside another, or inside an edit, sees what the outer one sees.
    pub fn snapshot(&self) -> Result<Snapshot<'_>> {
        Ok(Snapshot { _transaction: self.db.is_autocommit().then(|| self.db.unchecked_transaction()).transpose()? })
    }

    /// For a temporary project, which no crash needs to find whole.
    pub fn skip_flushing(&self) -> Result<()> {
        Ok(self.db.pragma_update(None, "synchronous", "OFF")?)
    }

    /// A number that differs whenever another connection has committed in between.
    pub fn outside_changes(&self) -> Result<i64> {
        Ok(self.db.pragma_query_value(None, "data_version", |row| row.get(0))?)
    }
}

impl From<rusqlite::Error> for Error {
    fn from(error: rusqlite::Error) -> Self {
        let cause = match error.sqlite_error_code() {
            Some(ErrorCode::DiskFull) => Cause::DiskFull,
            Some(ErrorCode::SystemIoFailure) => Cause::DriveFailed,
            Some(ErrorCode::ReadOnly) => Cause::ReadOnly,
            Some(ErrorCode::PermissionDenied | ErrorCode::CannotOpen) => Cause::Denied,
            Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => Cause::Busy,
            Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) => Cause::Damaged,
            None if matches!(error, rusqlite::Error::FromSqlConversionFailure(..)) => Cause::Damaged,
            _ => Cause::Other { detail: error.to_string() },
        };
        Self::Store { cause }
    }
}
