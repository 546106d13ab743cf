//! Reads files, and calculates the checksum by which they are verified.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Read};
use std::path::Path;

use chrono::{DateTime, Utc};
use sha2::{Digest as _, Sha256};

use super::md5_lanes::md5_of_each;
use super::read_ahead::Digests;
use super::{Hasher, Inspector, round_trips, scan};
use crate::model::{Algorithm, Cause, Digest, Error, Progress, Result};
use crate::system::open_projects;

const CHUNK: usize = 256 * 1024;

/// Size and modification time of an ordinary file.
pub fn stat(path: &Path) -> Result<(u64, DateTime<Utc>)> {
    let metadata = round_trips::metadata(path).map_err(Error::reading(path))?;
    if !metadata.is_file() {
        return Err(Error::reading(path)(Cause::NotAFile));
    }
    ensure_may_open(path, &metadata)?;
    Ok((metadata.len(), scan::modified(&metadata)))
}

/// Opens a file of the user's, unless it is a project that this process has open, or would have to be fetched.
pub fn open(path: &Path) -> Result<File> {
    ensure_may_open(path, &fs::metadata(path).map_err(Error::reading(path))?)?;
    File::open(path).map_err(Error::reading(path))
}

fn ensure_may_open(path: &Path, metadata: &fs::Metadata) -> Result<()> {
    if scan::is_placeholder(metadata) {
        return Err(Error::reading(path)(Cause::Placeholder));
    }
    open_projects::part_of(path, metadata).map_or(Ok(()), |_| Err(Error::reading(path)(Cause::IsOpenProject)))
}

/// The start of a file that a scan has just found, and so knows to be an ordinary one and no project.
pub fn head_of_scanned(path: &Path, length: usize) -> Option<Vec<u8>> {
    let mut head = Vec::with_capacity(length);
    File::open(path).ok()?.take(length as u64).read_to_end(&mut head).ok()?;
    Some(head)
}

/// Refuses a file of more than `limit` bytes without reading it.
pub fn read_whole(path: &Path, limit: u64) -> Result<Vec<u8>> {
    let metadata = fs::metadata(path).map_err(Error::reading(path))?;
    match metadata.len() {
        _ if !metadata.is_file() => Err(Error::reading(path)(Cause::NotAFile)),
        size if size > limit => Err(Error::reading(path)(Cause::TooLarge)),
        _ => ensure_may_open(path, &metadata).and_then(|()| fs::read(path).map_err(Error::reading(path))),
    }
}

/// Reads until the buffer is full or the file ends. Gives the number of bytes.
pub(super) fn fill(buffer: &mut [u8], mut file: &File) -> io::Result<usize> {
    let mut filled = 0;
    while filled < buffer.len() {
        match file.read(&mut buffer[filled..]) {
            Ok(0) => break,
            Ok(count) => filled += count,
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
    }
    Ok(filled)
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

    /// The same for files that are small together, which is quicker. A file that cannot be read, or that has grown
    /// large, gets no checksums. The progress is left to the caller.
    pub fn digests_of_small(&mut self, files: &[(&Path, Vec<Algorithm>)]) -> Vec<Digests> {
        let (mut digests, mut for_md5, mut end) = (vec![Digests::new(); files.len()], Vec::new(), 0);
        for (index, (path, algorithms)) in files.iter().enumerate() {
            let Some(length) = self.read_small(path, end) else { continue };
            for algorithm in algorithms.iter().filter(|algorithm| **algorithm != Algorithm::Md5) {
                digests[index].push((*algorithm, Hasher::of(*algorithm, &self.buffer[end..end + length])));
            }
            if algorithms.contains(&Algorithm::Md5) {
                for_md5.push((index, end..end + length));
                end += length;
            }
        }
        let contents: Vec<&[u8]> = for_md5.iter().map(|(_, range)| &self.buffer[range.clone()]).collect();
        for ((index, _), md5) in for_md5.iter().zip(md5_of_each(&contents)) {
            digests[*index].push((Algorithm::Md5, md5));
        }
        digests
    }

    /// Puts a whole file into the buffer from `start` on. Gives its length.
    fn read_small(&mut self, path: &Path, start: usize) -> Option<usize> {
        let (size, _) = stat(path).ok().filter(|(size, _)| size.saturating_add(start as u64) <= Inspector::BATCH)?;
        // The byte more shows whether the file is longer than it says.
        let (file, end) = (File::open(path).ok()?, start + size as usize + 1);
        self.buffer.resize(self.buffer.len().max(end), 0);
        fill(&mut self.buffer[start..end], &file).ok().filter(|length| start + length < end)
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
            let chunk = match content.read(&mut self.buffer[..CHUNK]) {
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
