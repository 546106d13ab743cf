//! The path and SHA-256 of everything that was written, by which it is read back.

use std::fs::File;
use std::io::{self, BufRead, BufReader, BufWriter, Seek, Write};
use std::path::Path;

use super::Sink;
use super::folder::FolderSink;
use crate::model::{Digest, Error, PackagePath, Progress, Result, Stage, Totals};
use crate::payload::Reader;
use crate::payload::parallel::{MOST_WORKERS, map_on_threads};

const BATCH: usize = 16;
const BATCHES_AHEAD: usize = 256;

/// It lies on the disk, because there may be millions of lines.
pub struct Ledger {
    lines: BufWriter<File>,
    totals: Totals,
}

impl Ledger {
    pub fn new(scratch: &Path) -> io::Result<Self> {
        Ok(Self { lines: BufWriter::new(tempfile::tempfile_in(scratch)?), totals: Totals::default() })
    }

    pub fn enter(&mut self, path: &PackagePath, sha256: &Digest, size: u64) -> io::Result<()> {
        self.totals.count(size);
        // A package path holds no line break.
        writeln!(self.lines, "{sha256} {path}")
    }

    pub fn read_back(&mut self, sink: &mut dyn Sink, target: &Path, progress: &Progress) -> Result<()> {
        let mut reader = Reader::new(progress);
        self.begin(target, progress)?.try_for_each(|line| compare(&line?, sink, &mut reader, target, progress))
    }

    pub fn read_back_in_parallel(&mut self, sink: &FolderSink, target: &Path, progress: &Progress) -> Result<()> {
        let mut lines = self.begin(target, progress)?;
        let next = || {
            let batch: Vec<String> = lines.by_ref().take(BATCH).collect::<Result<_>>()?;
            Ok(Some(batch).filter(|batch| !batch.is_empty()))
        };
        let worker = || {
            let (mut sink, mut reader) = (sink.twin(), Reader::new(progress));
            move |batch: Vec<String>| {
                batch.iter().try_for_each(|line| compare(line, &mut sink, &mut reader, target, progress))
            }
        };
        map_on_threads(|| MOST_WORKERS, BATCHES_AHEAD, next, worker, |outcomes| outcomes.into_iter().collect())
    }

    fn begin(&mut self, target: &Path, progress: &Progress) -> Result<impl Iterator<Item = Result<String>>> {
        progress.begin(Stage::ReadingBack, Some(self.totals));
        self.lines.rewind().map_err(Error::writing(target))?;
        Ok(BufReader::new(self.lines.get_ref()).lines().map(|line| line.map_err(Error::reading(target))))
    }
}

fn compare(line: &str, sink: &mut dyn Sink, reader: &mut Reader, target: &Path, progress: &Progress) -> Result<()> {
    let (expected, path) = line.split_once(' ').unwrap_or_default();
    let shown = target.join(path);
    let content = sink.open(path).map_err(Error::reading(&shown))?;
    if reader.sha256(content, &shown, |_| Ok(()))?.to_string() != expected {
        return Err(Error::ReadBackDiffers { path: shown.into() });
    }
    progress.advance(1, 0)
}
