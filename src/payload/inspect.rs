//! Reads a file once, for its checksums, its format and its technical metadata.

use std::collections::{BTreeMap, VecDeque};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Arc;

use chrono::{DateTime, Utc};

use super::hash::{Hasher, HasherThread};
use super::identify::{Content, Identifier};
use super::text::TextSurvey;
use super::{image, scan, stat};
use crate::model::{Algorithm, Error, Identification, Measurement, Progress, Property, Result, UNKNOWN_MEDIA_TYPE};

/// A file up to this size is held whole.
const SMALL: u64 = 8 * 1024 * 1024;
const PIECE: usize = 1024 * 1024;
/// No signature reaches further from the end of a file.
const TAIL: u64 = 256 * 1024;

pub struct Inspected {
    pub size: u64,
    pub modified: DateTime<Utc>,
    pub measurement: Measurement,
}

/// Holds the buffer, so one serves for many files.
pub struct Inspector<'a> {
    identifier: &'a Identifier,
    progress: Progress,
    buffer: Vec<u8>,
}

impl<'a> Inspector<'a> {
    pub fn new(identifier: &'a Identifier, progress: &Progress) -> Self {
        Self { identifier, progress: progress.clone(), buffer: Vec::new() }
    }

    /// The start of the file that was read last.
    pub fn head(&self) -> &[u8] {
        &self.buffer
    }

    /// Fails if the file changes while it is read.
    pub fn inspect(&mut self, path: &Path) -> Result<Inspected> {
        let (size, modified) = stat(path)?;
        let (file, extension) = (self.open(path, size)?, extension(path));
        let mut text = TextSurvey::new(&self.buffer, &extension);
        let ([sha256, md5], size_read, (identification, mut properties)) = if size <= SMALL {
            text.iter_mut().for_each(|text| text.feed(&self.buffer));
            let digests = Hasher::sha256_and_md5(&self.buffer);
            self.progress.advance(0, size)?;
            (
                digests,
                self.buffer.len() as u64,
                self.judge(&Content::whole(&self.buffer), Cursor::new(&self.buffer), &extension),
            )
        } else {
            let (mut quick, slow, mut count) = (Hasher::new(Algorithm::Sha256), HasherThread::start(Algorithm::Md5), 0);
            let mut each = |piece: &Arc<Vec<u8>>| {
                slow.update(Arc::clone(piece))?;
                quick.update(piece);
                text.iter_mut().for_each(|text| text.feed(piece));
                count += piece.len() as u64;
                Ok(())
            };
            let content = self.stream(path, &file, size, Some(&mut each))?;
            let judged = self.judge(&content, BufReader::new(&file), &extension);
            ([quick.finish(), slow.finish()?], count, judged)
        };
        let after = file.metadata().map_err(Error::reading(path))?;
        if (size_read, after.len(), scan::modified(&after)) != (size, size, modified) {
            return Err(Error::SourceChanged { path: path.into() });
        }
        let media_type = media_type(&identification, &extension);
        if media_type != "application/pdf" {
            properties.extend(text.into_iter().flat_map(TextSurvey::finish));
        }
        let measurement =
            Measurement { sha256, md5, media_type, identification: Some(identification), details: properties.into() };
        Ok(Inspected { size, modified, measurement })
    }

    /// Reads no more of a large file than its format needs.
    pub fn identify(&mut self, path: &Path) -> Result<Arc<Identification>> {
        let (size, _) = stat(path)?;
        let (file, extension) = (self.open(path, size)?, extension(path));
        Ok(if size <= SMALL {
            self.identifier.identify(&Content::whole(&self.buffer), Cursor::new(&self.buffer), &extension)
        } else {
            self.identifier.identify(&self.stream(path, &file, size, None)?, BufReader::new(&file), &extension)
        })
    }

    /// Leaves a small file in the buffer, and of a large one the first piece.
    fn open(&mut self, path: &Path, size: u64) -> Result<File> {
        let file = File::open(path).map_err(Error::reading(path))?;
        fill(&mut self.buffer, &file, if size <= SMALL { size as usize } else { PIECE })
            .map_err(Error::reading(path))?;
        Ok(file)
    }

    /// Goes through a large file. Its tail is looked at first, to know what to keep of the middle.
    fn stream(
        &self,
        path: &Path,
        mut file: &File,
        size: u64,
        mut each: Option<EachPiece<'_>>,
    ) -> Result<Content<'static>> {
        let (fail, mut tail) = (Error::reading(path), Vec::new());
        file.seek(SeekFrom::Start(size - TAIL)).and_then(|_| fill(&mut tail, file, TAIL as usize)).map_err(&fail)?;
        file.seek(SeekFrom::Start(self.buffer.len() as u64)).map_err(&fail)?;
        let ends = Content::of_parts(size, vec![(0, self.buffer.clone()), (size - TAIL, tail)]);
        let mut collector = self.identifier.collector(&ends);
        let (mut piece, mut lent) = (Arc::new(self.buffer.clone()), VecDeque::new());
        while !piece.is_empty() && (each.is_some() || !collector.is_done()) {
            each.as_mut().map_or(Ok(()), |each| each(&piece))?;
            collector.feed(&piece);
            self.progress.advance(0, piece.len() as u64)?;
            lent.push_back(piece);
            let mut buffer = lent
                .pop_front_if(|oldest| Arc::strong_count(oldest) == 1)
                .and_then(Arc::into_inner)
                .unwrap_or_default();
            fill(&mut buffer, file, PIECE).map_err(&fail)?;
            piece = Arc::new(buffer);
        }
        Ok(Content::of_parts(size, [ends.into_parts(), collector.into_parts()].concat()))
    }

    fn judge(
        &self,
        content: &Content<'_>,
        mut file: impl BufRead + Seek,
        extension: &str,
    ) -> (Arc<Identification>, BTreeMap<Property, String>) {
        let identification = self.identifier.identify(content, &mut file, extension);
        let is_picture = identification
            .formats
            .iter()
            .any(|format| format.media_type.starts_with("image/") || format.media_type.is_empty());
        let properties = if is_picture && identification.is_positive() {
            image::properties(content.head(), file)
        } else {
            Vec::new()
        };
        (identification, properties.into_iter().collect())
    }
}

type EachPiece<'a> = &'a mut dyn FnMut(&Arc<Vec<u8>>) -> Result<()>;

/// Reads `length` bytes, or as many as are left.
fn fill(buffer: &mut Vec<u8>, file: &File, length: usize) -> io::Result<()> {
    buffer.clear();
    buffer.reserve(length);
    file.take(length as u64).read_to_end(buffer).map(drop)
}

fn extension(path: &Path) -> String {
    path.extension().map(|extension| extension.to_string_lossy().to_lowercase()).unwrap_or_default()
}

/// PRONOM's, else the one that is usual for the extension, unless the content speaks against that.
fn media_type(identification: &Identification, extension: &str) -> String {
    let usual = || mime_guess::from_ext(extension).first_raw().filter(|_| !identification.extension_mismatch);
    identification.media_type().or_else(usual).unwrap_or(UNKNOWN_MEDIA_TYPE).to_owned()
}
