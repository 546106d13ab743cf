//! Tells other programs that a project is being worked on, and by whom. It is the system's lock on a file
//! beside the project, so it ends with the process, however that ends. The data's safety does not rest on
//! it: SQLite has locks of its own.

use std::fs::{self, File, TryLockError};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

const UNKNOWN: &str = "?";
/// Windows lets nobody read a locked file, so there the holder's name also stands in a second one with this ending.
const NAME_FILE: &str = "-holder";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LockMode {
    /// A window has the project to itself.
    Alone,
    /// Calls on the command line may run side by side.
    Shared,
}

/// Dropping it removes the file, unless another program shares it.
#[derive(Debug)]
pub struct Lock {
    /// `None` in a folder that cannot be written to, where the project cannot be changed either.
    file: Option<(File, PathBuf)>,
    /// On a drive that cannot lock, the file with the holder's name is all that there is.
    is_only_a_note: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub enum LockRefused {
    Held {
        holder: String,
    },
    /// The file names a holder, and the drive cannot say whether that program still runs.
    InDoubt {
        holder: String,
        lock: PathBuf,
    },
}

impl Lock {
    pub fn take(project: &Path, claim: LockMode, holder: &str) -> Result<Self, LockRefused> {
        Self::take_with(project, holder, if claim == LockMode::Alone { File::try_lock } else { File::try_lock_shared })
    }

    fn take_with(
        project: &Path,
        holder: &str,
        try_lock: fn(&File) -> Result<(), TryLockError>,
    ) -> Result<Self, LockRefused> {
        let mut path = project.as_os_str().to_owned();
        path.push("-lock");
        let path = PathBuf::from(path);
        loop {
            let writable = File::options().read(true).write(true).create(true).truncate(false).open(&path);
            let mut file = match writable.or_else(|_| File::open(&path)) {
                Ok(file) => file,
                Err(_) if path.exists() => return Err(LockRefused::InDoubt { holder: UNKNOWN.to_owned(), lock: path }),
                Err(_) => return Ok(Self { file: None, is_only_a_note: false }),
            };
            let is_only_a_note = match try_lock(&file) {
                // The last holder removed it between the opening and the locking.
                Ok(()) if !is_at(&file, &path) => continue,
                Ok(()) => false,
                Err(TryLockError::WouldBlock) => {
                    return Err(LockRefused::Held {
                        holder: holder_beside(&path).or_else(|| holder_in(&file)).unwrap_or(UNKNOWN.to_owned()),
                    });
                }
                Err(TryLockError::Error(_)) => match holder_beside(&path).or_else(|| holder_in(&file)) {
                    Some(holder) => return Err(LockRefused::InDoubt { holder, lock: path }),
                    None => true,
                },
            };
            _ = file.set_len(0).and_then(|()| file.write_all(holder.as_bytes()));
            // One that is left from a crash would name the wrong holder.
            _ = if cfg!(windows) { fs::write(name_file(&path), holder) } else { fs::remove_file(name_file(&path)) };
            return Ok(Self { file: Some((file, path)), is_only_a_note });
        }
    }
}

fn name_file(lock: &Path) -> PathBuf {
    let mut path = lock.as_os_str().to_owned();
    path.push(NAME_FILE);
    path.into()
}

fn holder_beside(lock: &Path) -> Option<String> {
    holder_in(&File::open(name_file(lock)).ok()?)
}

/// `None` if the file is empty.
fn holder_in(file: &File) -> Option<String> {
    let mut name = Vec::new();
    match file.take(200).read_to_end(&mut name) {
        Ok(0) => None,
        Ok(_) => Some(String::from_utf8_lossy(&name).into_owned()),
        Err(_) => Some(UNKNOWN.to_owned()),
    }
}

#[cfg(unix)]
fn is_at(file: &File, path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    fs::metadata(path).is_ok_and(|named| file.metadata().is_ok_and(|opened| opened.ino() == named.ino()))
}

#[cfg(not(unix))]
fn is_at(_: &File, path: &Path) -> bool {
    path.exists()
}

impl Drop for Lock {
    fn drop(&mut self) {
        let Some((mut file, path)) = self.file.take() else { return };
        // Windows turns no lock into another, so there the file is closed and locked anew.
        if cfg!(windows) {
            drop(file);
            let Ok(reopened) = File::open(&path) else { return };
            file = reopened;
        }
        if self.is_only_a_note || file.try_lock().is_ok() || (file.unlock().is_ok() && file.try_lock().is_ok()) {
            // A lock file that cannot be removed is taken over by the next program.
            _ = fs::remove_file(name_file(&path));
            _ = fs::remove_file(path);
        }
        // A child process that is just being started shares the lock until it has.
        _ = file.unlock();
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_lock_that_fails_leaves_the_holders_file_and_does_not_go_on() {
        let folder = tempfile::tempdir().unwrap();
        let (project, lock) = (folder.path().join("p"), folder.path().join("p-lock"));
        let failing = |_: &File| Err(TryLockError::Error(std::io::ErrorKind::Unsupported.into()));
        for first in [File::try_lock, failing] {
            let held = Lock::take_with(&project, "Ott", first).unwrap();
            let refusal = Lock::take_with(&project, "Roth", failing).unwrap_err();
            assert_eq!(refusal, LockRefused::InDoubt { holder: "Ott".to_owned(), lock: lock.clone() });
            assert_eq!(fs::read_to_string(if cfg!(windows) { name_file(&lock) } else { lock.clone() }).unwrap(), "Ott");
            drop(held);
            assert!(!lock.exists());
        }
    }
}
