//! Finds and opens the files of a package. It follows no link, so no path leads out of the package.

use std::collections::HashMap;
use std::fs::{self, File, Metadata};
use std::hash::{BuildHasher, RandomState};
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use chrono::{DateTime, Utc};

use super::read_ahead::{Digests, ReadAhead};
use super::round_trips;
use super::scan::{self, FileEntry};
use super::uncached_reader::UncachedReader;
use crate::model::{Cause, Error, Result, SourcePath, text};
use crate::system::open_projects;

/// How many folders' names are remembered.
const MOST_LISTINGS: usize = 64;
/// How many files' sizes and times are remembered, in about 5 MB. Each manifest and document asks for them again.
const MOST_FILES: usize = 110_000;
/// A shorter document is not worth a thread.
const LONG: u64 = 1_000_000;

/// A folder's names, keyed by their folded form. `None` where two names fold alike.
type Listing = HashMap<String, Option<Vec<u8>>>;

type SizeAndTime = (u64, DateTime<Utc>);

pub struct Contents {
    root: PathBuf,
    /// The folder that was last found to be a real one.
    last_folder: Mutex<SourcePath>,
    listings: Mutex<HashMap<SourcePath, Listing>>,
    /// The files that have been found, by two hashes of their paths.
    files: Mutex<HashMap<[u64; 2], SizeAndTime>>,
    hashers: [RandomState; 2],
    /// The folder whose files were last looked up all at once.
    looked_through: Mutex<Option<SourcePath>>,
    ignores_case: OnceLock<bool>,
    /// The checksums of the long documents that have been read to their end.
    digests: Arc<Mutex<HashMap<SourcePath, Digests>>>,
}

fn locked<T>(memory: &Mutex<T>) -> MutexGuard<'_, T> {
    memory.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The form in which spellings of a name are alike. An address may have `+` for a space.
fn folded(name: &[u8]) -> String {
    text::folded(&text::decode_name(name)).replace('+', " ")
}

/// The name under which an archive's file is unpacked if the disk takes its own for that of another.
pub(super) fn name_beside_twin(name: &[u8]) -> Vec<u8> {
    let (stem, extension) = name.split_at(name.iter().rposition(|byte| *byte == b'.').unwrap_or(name.len()));
    [stem, format!("~{:08x}", crc32fast::hash(name)).as_bytes(), extension].concat()
}

impl Contents {
    pub fn new(root: PathBuf) -> Self {
        Self {
            root,
            last_folder: Mutex::default(),
            listings: Mutex::default(),
            files: Mutex::default(),
            hashers: Default::default(),
            looked_through: Mutex::default(),
            ignores_case: OnceLock::new(),
            digests: Arc::default(),
        }
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn is_folder(&self, path: &SourcePath) -> bool {
        if path.is_empty() || *locked(&self.last_folder) == *path {
            return true;
        }
        let known =
            path.names().zip(locked(&self.last_folder).names()).take_while(|(name, known)| name == known).count();
        let mut above = path.leading(known).below(&self.root);
        let is_folder = path.names().enumerate().skip(known).all(|(depth, name)| {
            SourcePath::push_name(&mut above, name);
            round_trips::metadata(&above).is_ok_and(|metadata| metadata.is_dir())
                && self.is_spelt_so(&path.leading(depth), name)
        });
        if is_folder {
            locked(&self.last_folder).clone_from(path);
        }
        is_folder
    }

    /// The ordinary file of that very name.
    pub fn file(&self, path: &SourcePath) -> Option<FileEntry> {
        let remembered = || locked(&self.files).get(&self.key(path)).copied();
        let (size, modified) = remembered().or_else(|| {
            self.look_through_if_slow(&path.folder());
            remembered().or_else(|| self.look_up(path))
        })?;
        Some(FileEntry { name: path.names().next_back()?.to_vec(), size, modified })
    }

    fn key(&self, path: &SourcePath) -> [u64; 2] {
        self.hashers.each_ref().map(|hasher| hasher.hash_one(path))
    }

    /// Asks the drive, and remembers a file that is there.
    fn look_up(&self, path: &SourcePath) -> Option<SizeAndTime> {
        let (folder, location) = (path.folder(), path.below(&self.root));
        let metadata = self.is_folder(&folder).then(|| round_trips::metadata(&location).ok())?;
        let is_project = |metadata: &Metadata| open_projects::part_of(&location, metadata).is_some();
        let metadata = metadata.filter(|metadata| metadata.is_file() && !is_project(metadata))?;
        path.names().next_back().filter(|name| self.is_spelt_so(&folder, name))?;
        let (found, mut files) = ((metadata.len(), scan::modified(&metadata)), locked(&self.files));
        if files.len() < MOST_FILES {
            files.insert(self.key(path), found);
        }
        Some(found)
    }

    /// A list that names one file of a folder mostly names the others next.
    fn look_through_if_slow(&self, folder: &SourcePath) {
        let room = MOST_FILES - locked(&self.files).len();
        if round_trips::is_slow()
            && room > 0
            && locked(&self.looked_through).replace(folder.clone()).as_ref() != Some(folder)
            && self.is_folder(folder)
        {
            let is_new = |path: &SourcePath| !locked(&self.files).contains_key(&self.key(path));
            let paths: Vec<SourcePath> =
                self.names(folder).iter().map(|name| folder.join(name)).filter(is_new).take(room).collect();
            round_trips::overlapped(&paths, |path| self.look_up(path));
        }
    }

    /// For a name that the disk has found. One that ignores case finds it under other spellings too.
    fn is_spelt_so(&self, folder: &SourcePath, name: &[u8]) -> bool {
        !self.ignores_case() || self.name_like(folder, name).is_none_or(|listed| listed == name)
    }

    fn ignores_case(&self) -> bool {
        *self.ignores_case.get_or_init(|| {
            let names = self.names(&SourcePath::default());
            let Some(name) = names.iter().find(|name| name.iter().any(u8::is_ascii_alphabetic)) else { return true };
            let is_found =
                |name: &[u8]| fs::symlink_metadata(SourcePath::default().join(name).below(&self.root)).is_ok();
            is_found(&name.to_ascii_uppercase()) && is_found(&name.to_ascii_lowercase())
        })
    }

    /// The one file whose path differs at most in letter case, Unicode normalisation, encoding, and `+` for a space.
    pub fn file_like(&self, path: &SourcePath) -> Option<SourcePath> {
        let mut found = SourcePath::default();
        for name in path.names() {
            if !self.is_folder(&found) {
                return None;
            }
            let is_there = |name: &Vec<u8>| {
                fs::symlink_metadata(found.join(name).below(&self.root)).is_ok() && self.is_spelt_so(&found, name)
            };
            let exact = [name.to_vec(), name_beside_twin(name)].into_iter().find(is_there);
            found = found.join(&exact.or_else(|| self.name_like(&found, name))?);
        }
        self.file(&found).map(|_| found)
    }

    fn name_like(&self, folder: &SourcePath, name: &[u8]) -> Option<Vec<u8>> {
        let mut listings = locked(&self.listings);
        if listings.len() > MOST_LISTINGS {
            listings.clear();
        }
        let listing = listings.entry(folder.clone()).or_insert_with(|| {
            let mut listing = Listing::new();
            for name in self.names(folder) {
                listing.entry(folded(&name)).and_modify(|known| *known = None).or_insert(Some(name));
            }
            listing
        });
        listing.get(&folded(name))?.clone()
    }

    /// What lies directly in a folder, in natural order.
    pub fn entries(&self, folder: &SourcePath) -> Vec<SourcePath> {
        let mut names = if self.is_folder(folder) { self.names(folder) } else { Vec::new() };
        names.sort_unstable_by(|a, b| text::natural_order(a, b));
        names.iter().map(|name| folder.join(name)).collect()
    }

    fn names(&self, folder: &SourcePath) -> Vec<Vec<u8>> {
        let entries = fs::read_dir(folder.below(&self.root)).into_iter().flatten().flatten();
        entries.map(|entry| SourcePath::name_on_disk(&entry.file_name())).collect()
    }

    pub fn open(&self, path: &SourcePath) -> Result<File> {
        let location = path.below(&self.root);
        // A link may have taken the place of a file that is remembered.
        self.look_up(path).ok_or_else(|| Error::reading(&location)(Cause::NotFound))?;
        if cfg!(windows) { super::open(&location) } else { File::open(&location).map_err(Error::reading(&location)) }
    }

    /// Opens a file that is to be parsed. A long one need not be read again for its checksums.
    pub fn document(&self, path: &SourcePath) -> Result<Box<dyn Read>> {
        let file = self.open(path)?;
        if !file.metadata().is_ok_and(|metadata| metadata.len() >= LONG) {
            return Ok(Box::new(file));
        }
        let (known, key) = (Arc::clone(&self.digests), path.clone());
        let ahead = ReadAhead::start(UncachedReader::new(file), move |digests| _ = locked(&known).insert(key, digests));
        Ok(Box::new(ahead.map_err(Error::reading(&path.below(&self.root)))?))
    }

    /// The checksums that [`Contents::document`] has calculated for this file, if any.
    pub fn known_digests(&self, path: &SourcePath) -> Digests {
        locked(&self.digests).get(path).cloned().unwrap_or_default()
    }
}
