//! A package as a folder of files.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use chrono::{DateTime, Utc};

use super::{Extent, Sink};
use crate::payload::durable;
use crate::payload::uncached_reader::UncachedReader;

/// Linux can flush a whole file system at once, which is far quicker than file by file.
const SYNCS_AT_ONCE: bool = cfg!(target_os = "linux");

pub struct FolderSink {
    root: PathBuf,
    last_folder: PathBuf,
    keeps_times: bool,
    current: Option<(UncachedReader, DateTime<Utc>)>,
}

impl FolderSink {
    pub fn new(root: PathBuf, keeps_times: bool) -> io::Result<Self> {
        fs::create_dir(&root)?;
        Ok(Self { last_folder: root.clone(), root, keeps_times, current: None })
    }

    /// For another thread.
    pub fn twin(&self) -> Self {
        Self { root: self.root.clone(), last_folder: self.root.clone(), keeps_times: self.keeps_times, current: None }
    }

    /// Name by name, because a Windows path in its long form takes no `/`.
    fn locate(&self, path: &str) -> PathBuf {
        self.root.iter().chain(path.split('/').map(AsRef::as_ref)).collect()
    }
}

impl Sink for FolderSink {
    fn start(&mut self, path: &str, _: Extent, modified: DateTime<Utc>) -> io::Result<()> {
        let path = self.locate(path);
        if let Some(folder) = path.parent().filter(|folder| *folder != self.last_folder) {
            fs::create_dir_all(folder)?;
            self.last_folder = folder.to_owned();
        }
        // On a drive that ignores letter case, a twin must fail rather than overwrite.
        self.current = Some((UncachedReader::new(File::create_new(path)?), modified));
        Ok(())
    }

    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.current.as_mut().ok_or(io::ErrorKind::NotConnected)?.0.write_all(bytes)
    }

    fn end(&mut self) -> io::Result<()> {
        let (UncachedReader { file, .. }, modified) = self.current.take().ok_or(io::ErrorKind::NotConnected)?;
        if self.keeps_times {
            // A drive may still refuse one time, such as one before 1980. The description has it.
            _ = file.set_modified(modified.into());
        }
        if SYNCS_AT_ONCE { Ok(()) } else { file.sync_all() }
    }

    fn close(&mut self) -> io::Result<()> {
        if SYNCS_AT_ONCE { durable::flush_tree(&self.root) } else { flush_folders(&self.root) }
    }

    fn open(&mut self, path: &str) -> io::Result<Box<dyn Read + '_>> {
        let file = File::open(self.locate(path))?;
        durable::forget_cached(&file);
        Ok(Box::new(UncachedReader::new(file)))
    }

    fn as_folder(&self) -> Option<&FolderSink> {
        Some(self)
    }
}

fn flush_folders(folder: &Path) -> io::Result<()> {
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        if entry.file_type()?.is_dir() {
            flush_folders(&entry.path())?;
        }
    }
    durable::flush_entries(folder)
}
