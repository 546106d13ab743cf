//! Reads a file once, for its checksums, its format and its technical metadata.

use std::collections::{BTreeMap, VecDeque};
use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Seek, SeekFrom};
use std::path::Path;
use std::sync::Arc;

use chrono::{DateTime, Utc};

use super::hash::{Hasher, HasherThread};
use super::identify::{FileContent, FormatIdentifier};
use super::md5_lanes::md5_of_each;
use super::read::fill;
use super::text::TextSurvey;
use super::{image, scan, stat};
use crate::model::{
    Algorithm, Details, Digest, Error, Identification, ListState, Measurement, Progress, Property, Result,
    UNKNOWN_MEDIA_TYPE,
};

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
    identifier: &'a FormatIdentifier,
    progress: Progress,
    /// Small files whose MD5 is still to come, then from `start` to `end` the current file or its first piece.
    buffer: Vec<u8>,
    start: usize,
    end: usize,
}

/// Tells a checksum list by the start of a text file, and its path.
pub type IsList = fn(&[u8], &Path) -> bool;

impl<'a> Inspector<'a> {
    /// How many bytes of small files are best inspected together.
    pub const BATCH: u64 = SMALL;

    pub fn new(identifier: &'a FormatIdentifier, progress: &Progress) -> Self {
        Self { identifier, progress: progress.clone(), buffer: Vec::new(), start: 0, end: 0 }
    }

    /// A result for each path. A file that changes while it is read fails.
    pub fn inspect(&mut self, paths: &[&Path], is_list: IsList) -> Vec<Result<Inspected>> {
        let (mut results, mut waiting) = (Vec::new(), Vec::new());
        for (index, path) in paths.iter().enumerate() {
            let result = self.inspect_but_for_md5(path, is_list);
            if result.as_ref().is_ok_and(|inspected| inspected.size <= SMALL) {
                waiting.push((index, self.start..self.end));
                self.start = self.end;
            }
            results.push(result);
            if self.start as u64 > Self::BATCH || index + 1 == paths.len() {
                let contents: Vec<&[u8]> = waiting.iter().map(|(_, range)| &self.buffer[range.clone()]).collect();
                for (md5, (index, _)) in md5_of_each(&contents).into_iter().zip(waiting.drain(..)) {
                    results[index].iter_mut().for_each(|inspected| inspected.measurement.md5.clone_from(&md5));
                }
                self.start = 0;
            }
        }
        results
    }

    /// A large file gets its MD5 here too.
    fn inspect_but_for_md5(&mut self, path: &Path, is_list: IsList) -> Result<Inspected> {
        let (size, modified) = self.progress.go_on().and_then(|()| stat(path))?;
        let (file, extension) = (self.open(path, size)?, extension(path));
        let head = self.head();
        let mut text = TextSurvey::new(head, &extension);
        let ([sha256, md5], size_read, (identification, mut properties)) = if size <= SMALL {
            if let Some(text) = &mut text {
                text.feed(head);
            }
            self.progress.advance(0, size)?;
            let digests = [Hasher::of(Algorithm::Sha256, head), Digest(Vec::new())];
            (digests, head.len() as u64, self.judge(&FileContent::whole(head), Cursor::new(head), &extension))
        } else {
            let (mut quick, slow, mut count) = (Hasher::new(Algorithm::Sha256), HasherThread::start(Algorithm::Md5), 0);
            let mut each = |piece: &Arc<Vec<u8>>| {
                slow.update(piece)?;
                quick.update(piece);
                if let Some(text) = &mut text {
                    text.feed(piece);
                }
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
        let list = is_list(head, path).then_some(ListState::Waiting);
        let details = Details { properties, list, ..Details::default() };
        Ok(Inspected {
            size,
            modified,
            measurement: Measurement { sha256, md5, media_type, identification: Some(identification), details },
        })
    }

    /// Reads no more of a large file than its format needs.
    pub fn identify(&mut self, path: &Path) -> Result<Arc<Identification>> {
        let (size, _) = stat(path)?;
        let (file, extension) = (self.open(path, size)?, extension(path));
        Ok(if size <= SMALL {
            self.identifier.identify(&FileContent::whole(self.head()), Cursor::new(self.head()), &extension)
        } else {
            self.identifier.identify(&self.stream(path, &file, size, None)?, BufReader::new(&file), &extension)
        })
    }

    fn open(&mut self, path: &Path, size: u64) -> Result<File> {
        let file = File::open(path).map_err(Error::reading(path))?;
        let most = self.start + if size <= SMALL { size as usize } else { PIECE };
        self.buffer.resize(self.buffer.len().max(most), 0);
        self.end = self.start + fill(&mut self.buffer[self.start..most], &file).map_err(Error::reading(path))?;
        Ok(file)
    }

    fn head(&self) -> &[u8] {
        &self.buffer[self.start..self.end]
    }

    /// Goes through a large file. Its tail is looked at first, to know what to keep of the middle.
    fn stream(
        &self,
        path: &Path,
        mut file: &File,
        size: u64,
        mut each: Option<EachPiece<'_>>,
    ) -> Result<FileContent<'static>> {
        let (fail, mut tail) = (Error::reading(path), Vec::new());
        file.seek(SeekFrom::Start(size - TAIL))
            .and_then(|_| read_into(&mut tail, file, TAIL as usize))
            .map_err(&fail)?;
        file.seek(SeekFrom::Start(self.head().len() as u64)).map_err(&fail)?;
        let ends = FileContent::of_parts(size, vec![(0, self.head().to_vec()), (size - TAIL, tail)]);
        let mut collector = self.identifier.collector(&ends);
        let (mut piece, mut lent) = (Arc::new(self.head().to_vec()), VecDeque::new());
        while !piece.is_empty() && (each.is_some() || !collector.is_done()) {
            each.as_mut().map_or(Ok(()), |each| each(&piece))?;
            collector.feed(&piece);
            self.progress.advance(0, piece.len() as u64)?;
            lent.push_back(piece);
            let mut buffer = lent
                .pop_front_if(|oldest| Arc::strong_count(oldest) == 1)
                .and_then(Arc::into_inner)
                .unwrap_or_default();
            read_into(&mut buffer, file, PIECE).map_err(&fail)?;
            piece = Arc::new(buffer);
        }
        Ok(FileContent::of_parts(size, [ends.into_parts(), collector.into_parts()].concat()))
    }

    fn judge(
        &self,
        content: &FileContent<'_>,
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

/// Reads `length` bytes, or as many as are left, in place of what `buffer` holds.
fn read_into(buffer: &mut Vec<u8>, file: &File, length: usize) -> io::Result<()> {
    buffer.resize(length, 0);
    fill(buffer, file).map(|count| buffer.truncate(count))
}

fn extension(path: &Path) -> String {
    path.extension().map(|extension| extension.to_string_lossy().to_lowercase()).unwrap_or_default()
}

/// PRONOM's, else the one that is usual for the extension, unless the content speaks against that.
fn media_type(identification: &Identification, extension: &str) -> String {
    let usual = || if !identification.extension_mismatch { mime_guess::from_ext(extension).first_raw() } else { None };
    identification.media_type().or_else(usual).unwrap_or(UNKNOWN_MEDIA_TYPE).to_owned()
}
