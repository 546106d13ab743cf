//! Tells other programs that a project is being worked on, and by whom. It is the system's lock on a file
//! beside the project, so it ends with the process, however that ends. The data's safety does not rest on
//! it: SQLite has locks of its own.

use std::fs::{self, File, TryLockError};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claim {
    /// A window has the project to itself.
    Alone,
    /// Calls on the command line may run side by side.
    Shared,
}

/// Dropping it removes the file, unless another program shares it.
#[derive(Debug)]
pub struct Lock(Option<(File, PathBuf)>);

impl Lock {
    /// Fails with the name of whoever has the project. Where no lock can be made, it does without.
    pub fn take(project: &Path, claim: Claim, holder: &str) -> Result<Self, String> {
        let mut path = project.as_os_str().to_owned();
        path.push("-lock");
        let path = PathBuf::from(path);
        loop {
            let writable = File::options().read(true).write(true).create(true).truncate(false).open(&path);
            let Ok(mut file) = writable.or_else(|_| File::open(&path)) else { return Ok(Self(None)) };
            match if claim == Claim::Alone { file.try_lock() } else { file.try_lock_shared() } {
                // The last holder removed it between the opening and the locking.
                Ok(()) if !is_at(&file, &path) => {}
                Ok(()) => {
                    _ = file.set_len(0).and_then(|()| file.write_all(holder.as_bytes()));
                    return Ok(Self(Some((file, path))));
                }
                Err(TryLockError::WouldBlock) => {
                    let mut name = String::new();
                    _ = file.take(200).read_to_string(&mut name);
                    return Err(if name.is_empty() { "?".to_owned() } else { name });
                }
                Err(TryLockError::Error(_)) => {
                    _ = fs::remove_file(&path);
                    return Ok(Self(None));
                }
            }
        }
    }
}

#[cfg(unix)]
fn is_at(file: &File, path: &Path) -> bool {
    use std::os::unix::fs::MetadataExt;
    fs::metadata(path).is_ok_and(|named| file.metadata().is_ok_and(|own| own.ino() == named.ino()))
}

#[cfg(not(unix))]
fn is_at(_: &File, path: &Path) -> bool {
    path.exists()
}

impl Drop for Lock {
    fn drop(&mut self) {
        let Some((file, path)) = &self.0 else { return };
        if file.try_lock().is_ok() || (file.unlock().is_ok() && file.try_lock().is_ok()) {
            // One that stays is taken over by the next program.
            _ = fs::remove_file(path);
        }
        // A child process that is just being started shares the lock until it has.
        _ = file.unlock();
    }
}
