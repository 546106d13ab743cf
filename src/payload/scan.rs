//! Lists a delivery folder by folder. It follows no link and accounts for every entry.

use std::fs::{self, DirEntry, Metadata};
use std::io;
use std::path::{Path, PathBuf};

use chrono::{DateTime, Datelike, Utc};

use crate::model::{Cause, Error, Omission, Result, SourcePath, text};
use crate::system::open_projects::{self, ProjectPart};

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
            let path = fs::canonicalize(given).map_err(Error::reading(given))?;
            let folder_and_name = if path.is_dir() { None } else { path.parent().zip(path.file_name()) };
            match folder_and_name {
                None => deliveries.push(Self { root: path, only: None }),
                Some((folder, name)) => {
                    let name = name.as_encoded_bytes().to_vec();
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
        let mut waiting = vec![SourcePath::default()];
        while let Some(path) = waiting.pop() {
            let location = path.below(&self.root);
            let folder = self.list(path, &location).map_err(Error::reading(&location))?;
            waiting.extend(folder.subfolders.iter().rev().map(|name| folder.path.join(name)));
            each(folder)?;
        }
        Ok(())
    }

    fn list(&self, path: SourcePath, location: &Path) -> Result<Folder, Cause> {
        let mut folder = Folder { path, ..Folder::default() };
        for entry in fs::read_dir(location)? {
            let entry = entry?;
            let name = entry.file_name().into_encoded_bytes();
            if self.only.as_ref().is_some_and(|only| !only.contains(&name)) {
                continue;
            }
            let metadata = entry.metadata();
            match metadata.as_ref().ok().and_then(|metadata| open_projects::part_of(&entry.path(), metadata)) {
                // These exist only because of this very intake.
                Some(ProjectPart::Companion) => {}
                Some(ProjectPart::Project) => folder.left_out.push((folder.path.join(&name), Omission::ProjectFile)),
                None => match examine(&entry, metadata) {
                    Ok(metadata) if metadata.is_dir() => folder.subfolders.push(name),
                    Ok(metadata) => {
                        folder.files.push(FileEntry { name, size: metadata.len(), modified: modified(&metadata) })
                    }
                    Err(reason) => folder.left_out.push((folder.path.join(&name), reason)),
                },
            }
        }
        folder.files.sort_unstable_by(|a, b| text::natural_order(&a.name, &b.name));
        folder.subfolders.sort_unstable_by(|a, b| text::natural_order(a, b));
        folder.left_out.sort_unstable_by(|a, b| text::natural_order(a.0.as_bytes(), b.0.as_bytes()));
        Ok(folder)
    }
}

fn examine(entry: &DirEntry, metadata: io::Result<Metadata>) -> Result<Metadata, Omission> {
    let metadata = metadata.map_err(|_| Omission::Unreadable)?;
    if metadata.is_symlink() {
        Err(Omission::Link)
    } else if !metadata.is_file() && !metadata.is_dir() {
        Err(Omission::Special)
    } else {
        try_access(&entry.path(), &metadata).map(|()| metadata).map_err(|_| Omission::Unreadable)
    }
}

#[cfg(unix)]
fn try_access(path: &Path, _: &Metadata) -> io::Result<()> {
    Ok(rustix::fs::access(path, rustix::fs::Access::READ_OK)?)
}

#[cfg(not(unix))]
fn try_access(path: &Path, metadata: &Metadata) -> io::Result<()> {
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
