//! Reads files, and calculates the checksum by which they are verified.

use std::fs::{self, File};
use std::io::{ErrorKind, Read};
use std::path::Path;

use chrono::{DateTime, Utc};
use sha2::{Digest as _, Sha256};

use super::{Hasher, scan};
use crate::model::{Algorithm, Cause, Digest, Error, Progress, Result};
use crate::system::open_projects;

const CHUNK: usize = 256 * 1024;

/// Size and modification time of an ordinary file.
pub fn stat(path: &Path) -> Result<(u64, DateTime<Utc>)> {
    let metadata = fs::symlink_metadata(path).map_err(Error::reading(path))?;
    if !metadata.is_file() {
        return Err(Error::reading(path)(Cause::NotAFile));
    }
    ensure_no_project(path, &metadata)?;
    Ok((metadata.len(), scan::modified(&metadata)))
}

/// Opens a file of the user's, unless it is a project that this process has open.
pub fn open(path: &Path) -> Result<File> {
    ensure_no_project(path, &fs::metadata(path).map_err(Error::reading(path))?)?;
    File::open(path).map_err(Error::reading(path))
}

fn ensure_no_project(path: &Path, metadata: &fs::Metadata) -> Result<()> {
    open_projects::part_of(path, metadata).map_or(Ok(()), |_| Err(Error::reading(path)(Cause::IsOpenProject)))
}

/// Refuses a file of more than `limit` bytes without reading it.
pub fn read_whole(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let metadata = fs::metadata(path).map_err(Error::reading(path))?;
    match metadata.len() {
        _ if !metadata.is_file() => Err(Error::reading(path)(Cause::NotAFile)),
        size if size > limit => Err(Error::reading(path)(Cause::TooLarge)),
        _ => ensure_no_project(path, &metadata).and_then(|()| fs::read(path).map_err(Error::reading(path))),
    }
}

/// Holds the buffer, so one serves for many files.
pub struct Reader {
    buffer: Vec<u8>,
    progress: Progress,
}

impl Reader {
    pub fn new(progress: &Progress) -> Self {
        Self { buffer: vec![0; CHUNK], progress: progress.clone() }
    }

    /// Hands each piece of the file to `also`.
    pub fn sha256_of_file(&mut self, path: &Path, also: impl FnMut(&[u8]) -> Result<()>) -> Result<Digest> {
        // Opening a pipe that has taken the file's place would wait for ever.
        stat(path)?;
        self.sha256(File::open(path).map_err(Error::reading(path))?, path, also)
    }

    /// Calculates these checksums and no others.
    pub fn digests(&mut self, path: &Path, algorithms: &[Algorithm]) -> Result<Vec<(Algorithm, Digest)>> {
        let mut hashers: Vec<Hasher> = algorithms.iter().copied().map(Hasher::new).collect();
        stat(path)?;
        self.stream(File::open(path).map_err(Error::reading(path))?, path, |chunk| {
            hashers.iter_mut().for_each(|hasher| hasher.update(chunk));
            Ok(())
        })?;
        Ok(algorithms.iter().copied().zip(hashers.into_iter().map(Hasher::finish)).collect())
    }

    pub(super) fn sha256(
        &mut self,
        content: impl Read,
        path: &Path,
        mut also: impl FnMut(&[u8]) -> Result<()>,
    ) -> Result<Digest> {
        let mut sha256 = Sha256::new();
        self.stream(content, path, |chunk| {
            sha256.update(chunk);
            also(chunk)
        })?;
        Ok(Digest(sha256.finalize().to_vec()))
    }

    fn stream(&mut self, mut content: impl Read, path: &Path, mut each: impl FnMut(&[u8]) -> Result<()>) -> Result<()> {
        loop {
            let chunk = match content.read(&mut self.buffer) {
                Ok(0) => return Ok(()),
                Ok(length) => &self.buffer[..length],
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return Err(Error::reading(path)(error)),
            };
            each(chunk)?;
            self.progress.advance(0, chunk.len() as u64)?;
        }
    }
}
