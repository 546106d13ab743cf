//! Lists a delivery folder by folder. It follows no link and accounts for every entry.

use std::fs::{self, DirEntry, Metadata};
use std::io;
use std::path::{Path, PathBuf};

use chrono::{DateTime, Datelike, Utc};

use super::round_trips;
use crate::model::{Cause, Error, Omission, Result, SourcePath, text};
use crate::system::open_projects::{self, ProjectPart};
use crate::system::paths;

const FOLDERS_IN_FLIGHT: usize = 6;
const ENTRIES_AT_ONCE: usize = 1024;

/// A folder to take in, whole or only some files of it.
#[derive(Clone, Debug)]
pub struct Delivery {
    root: PathBuf,
    only: Option<Vec<Vec<u8>>>,
}

#[derive(Default)]
pub struct Folder {
    pub path: SourcePath,
    pub files: Vec<FileEntry>,
    pub subfolders: Vec<Vec<u8>>,
    pub left_out: Vec<(SourcePath, Omission)>,
}

pub struct FileEntry {
    pub name: Vec<u8>,
    pub size: u64,
    pub modified: DateTime<Utc>,
}

impl Delivery {
    /// A delivery for each folder, and one for the single files that share a folder.
    pub fn from_paths(paths: &[PathBuf]) -> Result<Vec<Self>> {
        let mut deliveries: Vec<Self> = Vec::new();
        for given in paths {
            let path = paths::real(given).map_err(Error::reading(given))?;
            let folder_and_name = if path.is_dir() { None } else { path.parent().zip(path.file_name()) };
            match folder_and_name {
                None => deliveries.push(Self { root: path, only: None }),
                Some((folder, name)) => {
                    let name = SourcePath::name_on_disk(name);
                    match deliveries
                        .iter_mut()
                        .filter(|known| known.root == folder)
                        .find_map(|known| known.only.as_mut())
                    {
                        Some(names) => names.push(name),
                        None => deliveries.push(Self { root: folder.to_owned(), only: Some(vec![name]) }),
                    }
                }
            }
        }
        Ok(deliveries)
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn is_whole(&self) -> bool {
        self.only.is_none()
    }

    pub fn name(&self) -> String {
        text::readable_name(self.root.file_name().unwrap_or(self.root.as_os_str()).as_encoded_bytes())
    }

    /// Calls `each` for every folder, parents first, in natural order. A project that is open is left out.
    pub fn scan(&self, mut each: impl FnMut(Folder) -> Result<()>) -> Result<()> {
        // The last is the next. On a slow drive, a few are listed before their turn.
        let mut waiting = vec![(SourcePath::default(), None)];
        loop {
            if waiting.last().is_some_and(|(_, listed)| listed.is_none()) {
                let count = if round_trips::is_slow() { FOLDERS_IN_FLIGHT } else { 1 };
                let mut next: Vec<_> =
                    waiting.iter_mut().rev().take_while(|(_, listed)| listed.is_none()).take(count).collect();
                let folders = round_trips::overlapped(&next, |(path, _)| self.list(path));
                next.iter_mut().zip(folders).for_each(|((_, listed), folder)| *listed = Some(folder));
            }
            let Some((path, Some(listed))) = waiting.pop() else { return Ok(()) };
            let folder = listed.map_err(Error::reading(&path.below(&self.root)))?;
            waiting.extend(folder.subfolders.iter().rev().map(|name| (path.join(name), None)));
            each(folder)?;
        }
    }

    fn list(&self, path: &SourcePath) -> Result<Folder, Cause> {
        let mut folder = Folder { path: path.clone(), ..Folder::default() };
        let is_wanted = |entry: &DirEntry| {
            self.only.as_ref().is_none_or(|only| only.contains(&SourcePath::name_on_disk(&entry.file_name())))
        };
        let mut entries = fs::read_dir(path.below(&self.root))?
            .filter(|entry| entry.as_ref().is_ok_and(is_wanted) || entry.is_err())
            .peekable();
        while entries.peek().is_some() {
            let some: Vec<DirEntry> = entries.by_ref().take(ENTRIES_AT_ONCE).collect::<io::Result<_>>()?;
            for (entry, examined) in some.iter().zip(round_trips::overlapped(&some, examine)) {
                let name = SourcePath::name_on_disk(&entry.file_name());
                match examined {
                    Ok(None) => {}
                    Ok(Some(metadata)) if metadata.is_dir() => folder.subfolders.push(name),
                    Ok(Some(metadata)) => {
                        folder.files.push(FileEntry { name, size: metadata.len(), modified: modified(&metadata) })
                    }
                    Err(reason) => folder.left_out.push((path.join(&name), reason)),
                }
            }
        }
        folder.files.sort_unstable_by(|a, b| text::natural_order(&a.name, &b.name));
        folder.subfolders.sort_unstable_by(|a, b| text::natural_order(a, b));
        folder.left_out.sort_unstable_by(|a, b| text::natural_order(a.0.as_bytes(), b.0.as_bytes()));
        Ok(folder)
    }
}

/// `None` for the files beside a project that exist only because it is open.
fn examine(entry: &DirEntry) -> Result<Option<Metadata>, Omission> {
    let (path, metadata) = (entry.path(), round_trips::timed(|| entry.metadata()).map_err(|_| Omission::Unreadable)?);
    match open_projects::part_of(&path, &metadata) {
        Some(ProjectPart::Companion) => Ok(None),
        Some(ProjectPart::Project) => Err(Omission::ProjectFile),
        None if metadata.is_symlink() => Err(Omission::Link),
        None if !metadata.is_file() && !metadata.is_dir() => Err(Omission::Special),
        None if is_placeholder(&metadata) => Err(Omission::Placeholder),
        None => match try_access(&path, &metadata).map_err(Cause::from) {
            Ok(()) => Ok(Some(metadata)),
            Err(Cause::Busy) => Err(Omission::InUse),
            Err(_) => Err(Omission::Unreadable),
        },
    }
}

/// Whether a file's content lies in a cloud or on tape, from where reading it would fetch it.
#[cfg(windows)]
pub(super) fn is_placeholder(metadata: &Metadata) -> bool {
    const OFFLINE: u32 = 0x1000;
    const RECALL_ON_OPEN: u32 = 0x4_0000;
    const RECALL_ON_DATA_ACCESS: u32 = 0x40_0000;
    let attributes = std::os::windows::fs::MetadataExt::file_attributes(metadata);
    metadata.is_file() && attributes & (OFFLINE | RECALL_ON_OPEN | RECALL_ON_DATA_ACCESS) != 0
}

#[cfg(not(windows))]
pub(super) fn is_placeholder(_: &Metadata) -> bool {
    false
}

#[cfg(unix)]
fn try_access(path: &Path, _: &Metadata) -> io::Result<()> {
    Ok(rustix::fs::access(path, rustix::fs::Access::READ_OK)?)
}

#[cfg(not(unix))]
fn try_access(path: &Path, metadata: &Metadata) -> io::Result<()> {
    let path = &crate::system::paths::exact(path);
    if metadata.is_dir() { fs::read_dir(path).map(drop) } else { fs::File::open(path).map(drop) }
}

/// A time that is missing, or outside the years that XML dates are written with, counts as 1970.
pub(super) fn modified(metadata: &Metadata) -> DateTime<Utc> {
    let convert = |time: std::time::SystemTime| match time.duration_since(std::time::UNIX_EPOCH) {
        Ok(after) => DateTime::UNIX_EPOCH.checked_add_signed(chrono::Duration::from_std(after).ok()?),
        Err(before) => DateTime::UNIX_EPOCH.checked_sub_signed(chrono::Duration::from_std(before.duration()).ok()?),
    };
    metadata.modified().ok().and_then(convert).filter(|time| (1..=9999).contains(&time.year())).unwrap_or_default()
}
