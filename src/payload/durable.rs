//! Makes what was written survive a power cut, and renames in spite of programs that look at new files.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::Path;
use std::time::Duration;

/// Whether a file can be read from its medium, and not from the system's cache.
pub const READS_FROM_MEDIUM: bool = cfg!(target_os = "linux");

/// A virus scanner or an indexer holds a new file for a moment. The pauses add up to about five seconds.
const FIRST_PAUSE: Duration = Duration::from_millis(20);
const MOST_RETRIES: u32 = 8;
/// Windows' error for a file that another program has open.
const SHARING_VIOLATION: i32 = 32;

pub fn rename(from: &Path, to: &Path) -> io::Result<()> {
    retried(FIRST_PAUSE, || fs::rename(from, to))
}

fn retried(first_pause: Duration, mut attempt: impl FnMut() -> io::Result<()>) -> io::Result<()> {
    for retry in 0..MOST_RETRIES {
        match attempt() {
            Err(error) if may_pass(&error) => std::thread::sleep(first_pause * 2_u32.pow(retry)),
            outcome => return outcome,
        }
    }
    attempt()
}

fn may_pass(error: &io::Error) -> bool {
    matches!(
        error.kind(),
        ErrorKind::PermissionDenied | ErrorKind::ResourceBusy | ErrorKind::Interrupted | ErrorKind::WouldBlock
    ) || (cfg!(windows) && error.raw_os_error() == Some(SHARING_VIOLATION))
}

/// Brings the names in a folder to the disk. Windows, and some drives, neither can nor need to.
pub fn flush_entries(folder: &Path) -> io::Result<()> {
    let flushed = if cfg!(unix) { File::open(folder).and_then(|folder| folder.sync_all()) } else { Ok(()) };
    match flushed {
        Err(error)
            if matches!(
                error.kind(),
                ErrorKind::InvalidInput | ErrorKind::Unsupported | ErrorKind::PermissionDenied
            ) =>
        {
            Ok(())
        }
        other => other,
    }
}

/// Linux can flush a whole file system at once, which is far quicker than file by file.
#[cfg(target_os = "linux")]
pub fn flush_tree(folder: &Path) -> io::Result<()> {
    Ok(rustix::fs::syncfs(File::open(folder)?)?)
}

#[cfg(not(target_os = "linux"))]
pub fn flush_tree(folder: &Path) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if path.is_dir() { flush_tree(&path)? } else { File::options().write(true).open(path)?.sync_all()? }
    }
    flush_entries(folder)
}

/// For a file that has been flushed. The next reading of it then goes to the medium, where the system allows that.
pub(super) fn forget_cached(file: &File) {
    #[cfg(target_os = "linux")]
    rustix::fs::fadvise(file, 0, None, rustix::fs::Advice::DontNeed).ok();
    #[cfg(not(target_os = "linux"))]
    let _ = file;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_refusal_is_tried_again_and_another_failure_is_not() {
        for (kind, failures, expected) in [
            (ErrorKind::PermissionDenied, 3, (true, 4)),
            (ErrorKind::ResourceBusy, 100, (false, MOST_RETRIES + 1)),
            (ErrorKind::StorageFull, 1, (false, 1)),
        ] {
            let mut attempts = 0;
            let outcome = retried(Duration::ZERO, || {
                attempts += 1;
                if attempts > failures { Ok(()) } else { Err(kind.into()) }
            });
            assert_eq!((outcome.is_ok(), attempts), expected);
        }
    }
}
