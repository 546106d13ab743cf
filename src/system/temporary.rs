//! Temporary folders. They may hold closed records, so they are private, and go however the program ends.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

use crate::model::{Error, Result};

const PREFIX: &str = "konvolut-temporary-";
/// The program holds a lock on this file for as long as it uses the folder.
const IN_USE: &str = ".in-use";

static FOLDERS: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

/// Dropping it removes the folder, and so does a signal that ends the program.
#[derive(Debug)]
pub struct TemporaryFolder {
    path: PathBuf,
    in_use: Option<File>,
}

fn folders() -> MutexGuard<'static, Vec<PathBuf>> {
    FOLDERS.lock().unwrap_or_else(PoisonError::into_inner)
}

impl TemporaryFolder {
    /// In the system's place for them. The first one clears away those that a killed program has left there.
    pub fn new() -> Result<Self> {
        static SWEPT: Once = Once::new();
        let parent = std::env::temp_dir();
        SWEPT.call_once(|| remove_abandoned(&parent));
        let make = || {
            let mut folder = Self::private_in(&parent, PREFIX)?;
            // It gets its name only once it is locked, or another program could take the folder for abandoned.
            let unnamed = folder.path.join(".new");
            let in_use = File::create_new(&unnamed)?;
            if in_use.try_lock().is_ok() {
                fs::rename(unnamed, folder.path.join(IN_USE))?;
            }
            folder.in_use = Some(in_use);
            io::Result::Ok(folder)
        };
        make().map_err(Error::writing(&parent))
    }

    pub fn private_in(parent: &Path, prefix: &str) -> io::Result<Self> {
        let mut builder = tempfile::Builder::new();
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o700));
        Self::made(builder.prefix(prefix), parent)
    }

    /// With the usual permissions, for a folder that is to be [kept](TemporaryFolder::keep).
    pub fn ordinary_in(parent: &Path, prefix: &str) -> io::Result<Self> {
        Self::made(tempfile::Builder::new().prefix(prefix), parent)
    }

    fn made(builder: &tempfile::Builder<'_, '_>, parent: &Path) -> io::Result<Self> {
        let mut folders = folders();
        let path = builder.tempdir_in(parent)?.keep();
        folders.push(path.clone());
        Ok(Self { path, in_use: None })
    }

    pub fn path(&self) -> &Path {
        &self.path
    }

    /// From now on nothing removes it.
    pub fn keep(&self) -> PathBuf {
        folders().retain(|path| *path != self.path);
        self.path.clone()
    }
}

impl Drop for TemporaryFolder {
    fn drop(&mut self) {
        self.in_use = None;
        if folders().contains(&self.path) {
            _ = fs::remove_dir_all(&self.path);
            folders().retain(|path| *path != self.path);
        }
    }
}

/// Ends the program at once. Other threads may still be writing, so a folder gets a few tries.
pub fn remove_all_and_exit(status: i32) -> ! {
    let folders = folders();
    for path in folders.iter() {
        _ = (0..5).find(|_| fs::remove_dir_all(path).is_ok() || !path.exists());
    }
    std::process::exit(status)
}

fn remove_abandoned(parent: &Path) {
    let entries = fs::read_dir(parent).into_iter().flatten().flatten();
    for entry in entries.filter(|entry| entry.file_name().as_encoded_bytes().starts_with(PREFIX.as_bytes())) {
        let mark = entry.path().join(IN_USE);
        let is_marked = entry.file_type().is_ok_and(|kind| kind.is_dir())
            && mark.symlink_metadata().is_ok_and(|mark| mark.is_file());
        if is_marked && File::open(mark).is_ok_and(|in_use| in_use.try_lock().is_ok()) {
            _ = fs::remove_dir_all(entry.path());
        }
    }
}
