//! The project files that this process has open.
//!
//! On Unix, closing any handle to a file drops all locks that the process holds on it, SQLite's included.
//! Another process could then write in the middle of a transaction. So nothing but SQLite may open such a
//! file, under whatever name, and everything that reads users' files asks here first.

use crate::system::paths;

use std::fs::{self, Metadata};
use std::path::{Path, PathBuf};
use std::sync::{PoisonError, RwLock};

/// The endings of the files that stand beside a project while it is being worked on.
const COMPANIONS: [&str; 5] = ["-journal", "-lock", "-lock-holder", "-texts", "-texts-journal"];

static OPEN: RwLock<Vec<Identity>> = RwLock::new(Vec::new());

#[derive(Clone, Debug, PartialEq, Eq)]
struct Identity {
    path: PathBuf,
    /// The device and the inode, by which a hard link is known.
    file: Option<(u64, u64)>,
}

/// The project counts as open while this lives.
#[derive(Debug)]
pub struct Registration(Identity);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ProjectPart {
    Project,
    /// The project's journal, its lock file, or the index of its files' texts.
    Companion,
}

impl Registration {
    /// `path` must be canonical.
    pub fn new(path: &Path) -> Self {
        let identity =
            Identity { path: path.to_owned(), file: fs::metadata(path).ok().and_then(|metadata| file_id(&metadata)) };
        OPEN.write().unwrap_or_else(PoisonError::into_inner).push(identity.clone());
        Self(identity)
    }
}

impl Drop for Registration {
    fn drop(&mut self) {
        let mut open = OPEN.write().unwrap_or_else(PoisonError::into_inner);
        if let Some(index) = open.iter().position(|identity| *identity == self.0) {
            open.swap_remove(index);
        }
    }
}

/// What the file at `path` is to an open project, if anything.
pub fn part_of(path: &Path, metadata: &Metadata) -> Option<ProjectPart> {
    let (open, file) = (OPEN.read().unwrap_or_else(PoisonError::into_inner), file_id(metadata));
    let name = path.file_name()?.as_encoded_bytes();
    open.iter().find_map(|project| {
        if file.is_some() && project.file == file {
            return Some(ProjectPart::Project);
        }
        let ending = name.strip_prefix(project.path.file_name()?.as_encoded_bytes())?;
        let part = if ending.is_empty() { ProjectPart::Project } else { ProjectPart::Companion };
        let has_known_ending = ending.is_empty() || COMPANIONS.iter().any(|known| known.as_bytes() == ending);
        (has_known_ending && paths::real(path).ok()?.parent() == project.path.parent()).then_some(part)
    })
}

pub fn is_open(path: &Path) -> bool {
    fs::metadata(path).is_ok_and(|metadata| part_of(path, &metadata) == Some(ProjectPart::Project))
}

#[cfg(unix)]
fn file_id(metadata: &Metadata) -> Option<(u64, u64)> {
    use std::os::unix::fs::MetadataExt;
    // Some network drives number no files.
    (metadata.ino() != 0).then(|| (metadata.dev(), metadata.ino()))
}

#[cfg(not(unix))]
fn file_id(_: &Metadata) -> Option<(u64, u64)> {
    None
}
