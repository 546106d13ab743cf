//! Reads a delivered file once, for everything that depends on its content.

use std::fs::{self, File};
use std::io::{ErrorKind, Read};
use std::path::Path;

use chrono::{DateTime, Utc};
use md5::Md5;
use sha2::{Digest as _, Sha256};

use super::scan;
use crate::model::{Cause, Digest, Error, Measurement, Progress, Result};

const CHUNK: usize = 256 * 1024;

/// Size and modification time of an ordinary file.
pub fn stat(path: &Path) -> Result<(u64, DateTime<Utc>)> {
    let metadata = fs::symlink_metadata(path).map_err(Error::reading(path))?;
    if !metadata.is_file() {
        return Err(Error::reading(path)(Cause::NotAFile));
    }
    Ok((metadata.len(), scan::modified(&metadata)))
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

    /// Gives the number of bytes read as well.
    pub fn measure(&mut self, path: &Path) -> Result<(u64, Measurement)> {
        let (mut md5, mut size) = (Md5::new(), 0);
        let sha256 = self.sha256_of_file(path, |chunk| {
            md5.update(chunk);
            size += chunk.len() as u64;
            Ok(())
        })?;
        let media_type = mime_guess::from_path(path).first_or_octet_stream().to_string();
        Ok((size, Measurement { sha256, md5: Digest(md5.finalize().to_vec()), media_type }))
    }

    /// Hands each piece of the file to `also`.
    pub fn sha256_of_file(&mut self, path: &Path, also: impl FnMut(&[u8]) -> Result<()>) -> Result<Digest> {
        // Opening a pipe that has taken the file's place would wait for ever.
        stat(path)?;
        self.sha256(File::open(path).map_err(Error::reading(path))?, path, also)
    }

    pub(super) fn sha256(
        &mut self,
        mut content: impl Read,
        path: &Path,
        mut also: impl FnMut(&[u8]) -> Result<()>,
    ) -> Result<Digest> {
        let mut sha256 = Sha256::new();
        loop {
            let chunk = match content.read(&mut self.buffer) {
                Ok(0) => return Ok(Digest(sha256.finalize().to_vec())),
                Ok(length) => &self.buffer[..length],
                Err(error) if error.kind() == ErrorKind::Interrupted => continue,
                Err(error) => return Err(Error::reading(path)(error)),
            };
            sha256.update(chunk);
            also(chunk)?;
            self.progress.advance(0, chunk.len() as u64)?;
        }
    }
}
