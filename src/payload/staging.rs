//! Writes a package beside its target, reads it back, and only then gives it its name.

mod folder;
mod zip;

use std::fs::{self, File};
use std::io::{self, BufReader, BufWriter, ErrorKind, Read, Seek, Write};
use std::path::{Path, PathBuf};

use chrono::{DateTime, Utc};
use tempfile::TempDir;

use self::folder::FolderSink;
use self::zip::ZipSink;
use super::Reader;
use crate::model::{Cause, Digest, Error, FileFacts, PackagePath, Progress, Result, Stage, Totals};

const PREFIX: &str = ".konvolut-unfinished-";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    Folder,
    Zip,
}

/// Where the bytes go.
trait Sink {
    fn start(&mut self, path: &str, size: Option<u64>, modified: DateTime<Utc>) -> io::Result<()>;
    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;
    fn end(&mut self) -> io::Result<()>;
    /// Brings everything to the disk, and ends the writing.
    fn close(&mut self) -> io::Result<()>;
    fn open(&mut self, path: &str) -> io::Result<Box<dyn Read + '_>>;
}

/// Dropping it before [`Staging::finish`] removes all that was written.
pub struct Staging {
    sink: Box<dyn Sink>,
    /// The path and SHA-256 of everything written, on disk because there may be millions.
    ledger: BufWriter<File>,
    written: Totals,
    reader: Reader,
    progress: Progress,
    target: PathBuf,
    /// Last, so that it is removed after the files in it are closed.
    scratch: TempDir,
}

impl Staging {
    /// `target` must not exist, or be an empty folder for a folder package.
    pub fn begin(target: &Path, container: Container, progress: &Progress) -> Result<Self> {
        let fail = Error::writing(target);
        let exists = match fs::symlink_metadata(target) {
            Err(error) if error.kind() == ErrorKind::NotFound => false,
            Err(error) => return Err(fail(error)),
            Ok(_)
                if container == Container::Folder
                    && fs::read_dir(target).is_ok_and(|mut entries| entries.next().is_none()) =>
            {
                true
            }
            Ok(_) => return Err(Error::TargetNotEmpty { path: target.into() }),
        };
        let scratch_in = |folder: &Path| tempfile::Builder::new().prefix(PREFIX).tempdir_in(folder);
        let parent = target.parent().unwrap_or(target);
        let scratch = match fs::create_dir_all(parent).and_then(|()| scratch_in(parent)) {
            // The top folder of a drive has no room beside it.
            Ok(beside) if exists && !share_a_drive(beside.path(), target) => scratch_in(target),
            Err(_) if exists => scratch_in(target),
            beside => beside,
        };
        Self::within(scratch.map_err(&fail)?, target, container, progress)
    }

    /// A ZIP file that is to lie at `path` in this package. [`Staging::add_archive`] puts it there.
    pub fn begin_archive(&self, path: &PackagePath) -> Result<Self> {
        let target = self.target.join(path.as_str());
        let scratch = tempfile::tempdir_in(self.scratch()).map_err(Error::writing(&target))?;
        Self::within(scratch, &target, Container::Zip, &self.progress)
    }

    /// Reads the archive's files back, and then takes it in. Neither counts as progress.
    pub fn add_archive(&mut self, path: &PackagePath, now: DateTime<Utc>, mut archive: Self) -> Result<()> {
        archive.progress = self.progress.unseen();
        archive.reader = Reader::new(&archive.progress);
        archive.close()?;
        let (content, fail) = (staged(&archive.scratch), Error::writing(&archive.target));
        let size = fs::metadata(&content).map_err(&fail)?.len();
        self.sink.start(path.as_str(), Some(size), now).map_err(&fail)?;
        let sha256 = archive.reader.sha256_of_file(&content, |chunk| self.sink.write(chunk).map_err(&fail))?;
        self.end(path, &sha256, size).map_err(&fail)
    }

    fn within(scratch: TempDir, target: &Path, container: Container, progress: &Progress) -> Result<Self> {
        let fail = Error::writing(target);
        let sink: Box<dyn Sink> = match container {
            Container::Folder => Box::new(FolderSink::new(staged(&scratch)).map_err(&fail)?),
            Container::Zip => Box::new(ZipSink::new(&staged(&scratch)).map_err(&fail)?),
        };
        Ok(Self {
            sink,
            ledger: BufWriter::new(tempfile::tempfile_in(scratch.path()).map_err(&fail)?),
            written: Totals::default(),
            reader: Reader::new(progress),
            progress: progress.clone(),
            target: target.to_owned(),
            scratch,
        })
    }

    /// A folder on the target's drive for files that are needed only during the export.
    pub fn scratch(&self) -> &Path {
        self.scratch.path()
    }

    /// Copies a delivered file, and fails unless it still is what `facts` say. `also` sees every piece.
    pub fn copy(
        &mut self,
        source: &Path,
        facts: &FileFacts,
        path: &PackagePath,
        mut also: impl FnMut(&[u8]),
    ) -> Result<()> {
        let shown = self.target.join(path.as_str());
        let fail = Error::writing(&shown);
        self.sink.start(path.as_str(), Some(facts.size), facts.modified).map_err(&fail)?;
        let copied = self.reader.sha256_of_file(source, |chunk| {
            also(chunk);
            self.sink.write(chunk).map_err(&fail)
        });
        let sha256 = copied.map_err(|error| match error {
            Error::CannotRead { path, cause: Cause::NotFound } => Error::SourceMissing { path },
            other => other,
        })?;
        if facts.measurement.as_ref().is_none_or(|stored| stored.sha256 != sha256) {
            return Err(Error::SourceChanged { path: source.into() });
        }
        self.end(path, &sha256, facts.size).map_err(&fail)?;
        self.progress.advance(1, 0)
    }

    /// Writes a file that the export made. `also` sees every piece of it.
    pub fn add(
        &mut self,
        path: &PackagePath,
        now: DateTime<Utc>,
        content: impl Read,
        mut also: impl FnMut(&[u8]),
    ) -> Result<Digest> {
        let shown = self.target.join(path.as_str());
        let (fail, mut size) = (Error::writing(&shown), 0);
        self.sink.start(path.as_str(), None, now).map_err(&fail)?;
        let sha256 = self.reader.sha256(content, &shown, |chunk| {
            also(chunk);
            size += chunk.len() as u64;
            self.sink.write(chunk).map_err(&fail)
        })?;
        self.end(path, &sha256, size).map_err(&fail)?;
        Ok(sha256)
    }

    fn end(&mut self, path: &PackagePath, sha256: &Digest, size: u64) -> io::Result<()> {
        self.sink.end()?;
        self.written.count(size);
        // A package path holds no line break.
        writeln!(self.ledger, "{sha256} {path}")
    }

    pub fn finish(mut self) -> Result<()> {
        self.close()?;
        let Self { sink, ledger, target, scratch, .. } = self;
        drop((sink, ledger));
        publish(&staged(&scratch), &target).map_err(Error::writing(&target))
    }

    /// Ends the writing, and reads everything back.
    fn close(&mut self) -> Result<()> {
        self.sink.close().map_err(Error::writing(&self.target))?;
        self.progress.begin(Stage::ReadingBack, Some(self.written));
        self.ledger.rewind().map_err(Error::writing(&self.target))?;
        for line in io::BufRead::lines(BufReader::new(self.ledger.get_ref())) {
            let line = line.map_err(Error::reading(&self.target))?;
            let (expected, path) = line.split_once(' ').unwrap_or_default();
            let shown = self.target.join(path);
            let content = self.sink.open(path).map_err(Error::reading(&shown))?;
            if self.reader.sha256(content, &shown, |_| Ok(()))?.to_string() != expected {
                return Err(Error::ReadBackDiffers { path: shown.into() });
            }
            self.progress.advance(1, 0)?;
        }
        Ok(())
    }
}

fn staged(scratch: &TempDir) -> PathBuf {
    scratch.path().join("package")
}

/// An empty folder that the user made stays, with its owner and its rights, and is filled.
fn publish(staged: &Path, target: &Path) -> io::Result<()> {
    if !target.exists() {
        return fs::rename(staged, target);
    }
    if !staged.is_dir() || fs::read_dir(target)?.any(|entry| entry.is_ok_and(|entry| !staged.starts_with(entry.path())))
    {
        return Err(ErrorKind::AlreadyExists.into());
    }
    let entries: Vec<fs::DirEntry> = fs::read_dir(staged)?.collect::<io::Result<_>>()?;
    entries.iter().try_for_each(|entry| fs::rename(entry.path(), target.join(entry.file_name())))
}

#[cfg(unix)]
fn share_a_drive(a: &Path, b: &Path) -> bool {
    let device = |path| fs::metadata(path).ok().map(|metadata| std::os::unix::fs::MetadataExt::dev(&metadata));
    device(a) == device(b)
}

#[cfg(not(unix))]
fn share_a_drive(a: &Path, b: &Path) -> bool {
    a.components().next() == b.components().next()
}
