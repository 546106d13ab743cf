//! Finds out what a target's drive can hold, before anything is written to it.

use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::time::{Duration, SystemTime};

/// One name for each thing that Windows' file systems and shares refuse or change.
const HARD_NAMES: [&str; 10] = ["a:b", "a?", "a*", "a<", "a>", "a|", "a\"", "a.", "a ", "CON"];

#[derive(Clone, Copy, Debug)]
pub struct Abilities {
    pub keeps_times: bool,
    pub takes_all_names: bool,
}

impl Abilities {
    /// `scratch` is a folder on that drive.
    pub fn of(scratch: &Path) -> io::Result<Self> {
        let some_day = SystemTime::UNIX_EPOCH + Duration::from_secs(1_000_000_000);
        Ok(Self {
            keeps_times: File::create(scratch.join("probe"))?.set_modified(some_day).is_ok(),
            takes_all_names: HARD_NAMES.iter().all(|name| takes_name(scratch, name)),
        })
    }
}

/// NTFS takes `12:30.txt` without complaint, for a hidden stream of a file `12`. So the name must also be listed.
pub fn takes_name(scratch: &Path, name: &str) -> bool {
    let is_listed = || {
        let folder = tempfile::tempdir_in(scratch)?;
        File::create_new(folder.path().join(name))?;
        io::Result::Ok(fs::read_dir(folder.path())?.flatten().any(|entry| entry.file_name() == name))
    };
    is_listed().unwrap_or(false)
}
