//! Copies a project while it is being worked on.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::thread;
use std::time::Duration;

use rusqlite::Connection;
use rusqlite::backup::{Backup, StepResult};

use super::Store;
use crate::model::{Cause, Error, Progress, Result};
use crate::system::paths;
use crate::system::temporary::TemporaryFolder;

/// An edit waits for no more than this many pages.
const PAGES_AT_ONCE: i32 = 256;
const PAUSE: Duration = Duration::from_millis(1);
const STEPS_BETWEEN_LOOKS: i32 = 100_000;

impl Store {
    /// In one go, so edits wait only as long as the copying takes. Gives the copy's folder and its path.
    pub(super) fn temporary_copy(&self) -> Result<(TemporaryFolder, PathBuf)> {
        let folder = TemporaryFolder::new()?;
        let path = folder.path().join("copy.konvolut");
        let mut copy = Connection::open(paths::exact(&path))?;
        copy.execute_batch("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")?;
        let outcome = Backup::new(&self.db, &mut copy)?.step(-1);
        match outcome.map_err(Error::from) {
            Ok(StepResult::Done) => Ok((folder, path)),
            Ok(_) => Err(Error::Store { cause: Cause::Busy }),
            Err(Error::Store { cause: Cause::DiskFull }) => Err(Error::writing(folder.path())(Cause::DiskFull)),
            Err(error) => Err(error),
        }
    }

    /// It begins anew when an edit comes between. The copy is exact, so it is checked in place of the
    /// project, which is then not locked. Fails if it is damaged.
    pub fn copy_to(&self, target: &Path, progress: &Progress) -> Result<()> {
        // A crash may have left an unfinished copy there.
        _ = fs::remove_file(target);
        let mut copy = Connection::open(paths::exact(target))?;
        copy.execute_batch("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF")?;
        let backup = Backup::new(&self.db, &mut copy)?;
        while backup.step(PAGES_AT_ONCE)? != StepResult::Done {
            progress.go_on()?;
            thread::sleep(PAUSE);
        }
        drop(backup);
        let watched = progress.clone();
        copy.progress_handler(STEPS_BETWEEN_LOOKS, Some(move || watched.is_cancelled()))?;
        let verdict = copy.query_row("PRAGMA quick_check(1)", [], |row| row.get::<_, String>(0));
        progress.go_on()?;
        if verdict? != "ok" {
            return Err(Error::Store { cause: Cause::Damaged });
        }
        drop(copy);
        File::options().write(true).open(target).and_then(|file| file.sync_all()).map_err(Error::writing(target))
    }
}
