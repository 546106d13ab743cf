//! Finds and opens the files of a package. It follows no link, so no path leads out of the package.

use std::collections::HashMap;
use std::fs::{self, File, Metadata};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use super::passing::Passing;
use super::read_ahead::{Digests, ReadAhead};
use super::scan::{self, Entry};
use crate::model::{Cause, Error, Result, SourcePath, text};

/// How many folders' names are remembered.
const MOST_LISTINGS: usize = 64;
/// A shorter document is not worth a thread.
const LONG: u64 = 1_000_000;

/// By the folded name. `None` where two names fold alike.
type Listing = HashMap<String, Option<Vec<u8>>>;

pub struct Contents {
    root: PathBuf,
    /// The folder that was last found to be a real one.
    last_folder: Mutex<SourcePath>,
    listings: Mutex<HashMap<SourcePath, Listing>>,
    /// Of the long documents that have been read to their end.
    digests: Arc<Mutex<HashMap<SourcePath, Digests>>>,
}

fn locked<T>(memory: &Mutex<T>) -> MutexGuard<'_, T> {
    memory.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Contents {
    pub fn new(root: PathBuf) -> Self {
        Self { root, last_folder: Mutex::default(), listings: Mutex::default(), digests: Arc::default() }
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn is_folder(&self, path: &SourcePath) -> bool {
        if path.is_empty() || *locked(&self.last_folder) == *path {
            return true;
        }
        let mut above = self.root.clone();
        let is_folder = path.names().all(|name| {
            above.push(SourcePath::os_name(name));
            fs::symlink_metadata(&above).is_ok_and(|metadata| metadata.is_dir())
        });
        if is_folder {
            locked(&self.last_folder).clone_from(path);
        }
        is_folder
    }

    /// The ordinary file of that very name.
    pub fn file(&self, path: &SourcePath) -> Option<Entry> {
        let metadata = self.is_folder(&path.folder()).then(|| fs::symlink_metadata(path.below(&self.root)).ok())?;
        let metadata = metadata.filter(Metadata::is_file)?;
        Some(Entry {
            name: path.names().next_back()?.to_vec(),
            size: metadata.len(),
            modified: scan::modified(&metadata),
        })
    }

    /// The one file whose path differs at most in letter case, Unicode normalisation and encoding.
    pub fn file_like(&self, path: &SourcePath) -> Option<SourcePath> {
        let mut found = SourcePath::default();
        for name in path.names() {
            if !self.is_folder(&found) {
                return None;
            }
            let is_there = fs::symlink_metadata(found.join(name).below(&self.root)).is_ok();
            found = if is_there { found.join(name) } else { found.join(&self.name_like(&found, name)?) };
        }
        self.file(&found).map(|_| found)
    }

    fn name_like(&self, folder: &SourcePath, name: &[u8]) -> Option<Vec<u8>> {
        let (fold, mut listings) = (|name: &[u8]| text::folded(&text::decode_name(name)), locked(&self.listings));
        if listings.len() > MOST_LISTINGS {
            listings.clear();
        }
        let listing = listings.entry(folder.clone()).or_insert_with(|| {
            let mut listing = Listing::new();
            for name in self.names(folder) {
                listing.entry(fold(&name)).and_modify(|known| *known = None).or_insert(Some(name));
            }
            listing
        });
        listing.get(&fold(name))?.clone()
    }

    /// What lies directly in a folder, in natural order.
    pub fn entries(&self, folder: &SourcePath) -> Vec<SourcePath> {
        let mut names = if self.is_folder(folder) { self.names(folder) } else { Vec::new() };
        names.sort_unstable_by(|a, b| text::natural_order(a, b));
        names.iter().map(|name| folder.join(name)).collect()
    }

    fn names(&self, folder: &SourcePath) -> Vec<Vec<u8>> {
        let entries = fs::read_dir(folder.below(&self.root)).into_iter().flatten().flatten();
        entries.map(|entry| entry.file_name().into_encoded_bytes()).collect()
    }

    pub fn open(&self, path: &SourcePath) -> Result<File> {
        let location = path.below(&self.root);
        self.file(path).ok_or_else(|| Error::reading(&location)(Cause::NotFound))?;
        File::open(&location).map_err(Error::reading(&location))
    }

    /// Opens a file that is to be parsed. A long one need not be read again for its checksums.
    pub fn document(&self, path: &SourcePath) -> Result<Box<dyn Read>> {
        let file = self.open(path)?;
        if !file.metadata().is_ok_and(|metadata| metadata.len() >= LONG) {
            return Ok(Box::new(file));
        }
        let (known, key) = (Arc::clone(&self.digests), path.clone());
        let ahead = ReadAhead::start(Passing::new(file), move |digests| _ = locked(&known).insert(key, digests));
        Ok(Box::new(ahead.map_err(Error::reading(&path.below(&self.root)))?))
    }

    /// The checksums that [`Contents::document`] has calculated for this file, if any.
    pub fn known_digests(&self, path: &SourcePath) -> Digests {
        locked(&self.digests).get(path).cloned().unwrap_or_default()
    }
}
