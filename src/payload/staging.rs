//! Writes a package beside its target, reads it back, and only then gives it its name.

mod abilities;
mod copiers;
mod folder;
mod ledger;
mod publish;
mod transfer;
mod zip;

use std::fs;
use std::io::{self, ErrorKind, Read};
use std::path::{Path, PathBuf};

use chrono::{DateTime, Utc};

use self::abilities::Abilities;
use self::copiers::Copiers;
use self::folder::FolderSink;
use self::ledger::Ledger;
use self::transfer::Transfer;
use self::zip::ZipSink;
use super::{Hasher, Reader, durable};
use crate::model::{Digest, Error, FileFacts, PackagePath, Progress, Result, SourcePath};
use crate::system::temporary::TemporaryFolder;

const PREFIX: &str = ".konvolut-unfinished-";
/// How far a document is read before it is written, to learn whether it is a short one.
const SHORT: u64 = 4_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Container {
    Folder,
    Zip,
}

/// What is known of a file's size before it is written.
#[derive(Clone, Copy)]
enum Extent {
    Delivered(u64),
    ShortDocument,
    LongDocument,
}

/// Where the bytes go.
trait Sink {
    fn start(&mut self, path: &str, extent: Extent, modified: DateTime<Utc>) -> io::Result<()>;
    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;
    fn end(&mut self) -> io::Result<()>;
    /// Brings everything to the disk, and ends the writing.
    fn close(&mut self) -> io::Result<()>;
    fn open(&mut self, path: &str) -> io::Result<Box<dyn Read + '_>>;

    /// A folder can be written and read by many threads at once.
    fn as_folder(&self) -> Option<&FolderSink> {
        None
    }
}

/// Dropping it before [`Staging::finish`] removes all that was written.
pub struct Staging {
    sink: Box<dyn Sink>,
    copiers: Option<Copiers>,
    ledger: Ledger,
    reader: Reader,
    progress: Progress,
    target: PathBuf,
    abilities: Abilities,
    /// Last, so that it is removed after the files in it are closed.
    scratch: TemporaryFolder,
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
        let scratch_in = |folder: &Path| TemporaryFolder::private_in(folder, PREFIX);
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
        let scratch = TemporaryFolder::private_in(self.scratch(), PREFIX).map_err(Error::writing(&target))?;
        Self::within(scratch, &target, Container::Zip, &self.progress)
    }

    /// Reads the archive's files back, and then takes it in. Neither counts as progress.
    pub fn add_archive(&mut self, path: &PackagePath, now: DateTime<Utc>, mut archive: Self) -> Result<()> {
        archive.progress = self.progress.unseen();
        archive.reader = Reader::new(&archive.progress);
        archive.close()?;
        let (content, fail) = (staged(&archive.scratch), Error::writing(&archive.target));
        let size = fs::metadata(&content).map_err(&fail)?.len();
        self.sink.start(path.as_str(), Extent::Delivered(size), now).map_err(&fail)?;
        let sha256 = archive.reader.sha256_of_file(&content, |chunk| self.sink.write(chunk).map_err(&fail))?;
        self.end(path, &sha256, size).map_err(&fail)
    }

    fn within(scratch: TemporaryFolder, target: &Path, container: Container, progress: &Progress) -> Result<Self> {
        let fail = Error::writing(target);
        let abilities = match container {
            Container::Folder => Abilities::of(scratch.path()).map_err(&fail)?,
            Container::Zip => Abilities { keeps_times: true, takes_all_names: true },
        };
        let sink: Box<dyn Sink> = match container {
            Container::Folder => Box::new(FolderSink::new(staged(&scratch), abilities.keeps_times).map_err(&fail)?),
            Container::Zip => Box::new(ZipSink::new(&staged(&scratch)).map_err(&fail)?),
        };
        Ok(Self {
            copiers: sink.as_folder().map(|folder| Copiers::start(folder, target, progress)),
            sink,
            ledger: Ledger::new(scratch.path()).map_err(&fail)?,
            reader: Reader::new(progress),
            progress: progress.clone(),
            target: target.to_owned(),
            abilities,
            scratch,
        })
    }

    /// A folder on the target's drive for files that are needed only during the export.
    pub fn scratch(&self) -> &Path {
        self.scratch.path()
    }

    /// If not, the files get the time of the export. Their own stands in the description.
    pub fn keeps_times(&self) -> bool {
        self.abilities.keeps_times
    }

    /// If not, each file needs [`Staging::ensure_takes`] before the first is written.
    pub fn takes_all_names(&self) -> bool {
        self.abilities.takes_all_names
    }

    pub fn ensure_takes(&self, path: &SourcePath) -> Result<()> {
        let in_package = PackagePath::from_source(path);
        if path.suits_windows()
            || in_package.as_str().split('/').all(|name| abilities::takes_name(self.scratch(), name))
        {
            return Ok(());
        }
        Err(Error::NameRefused { name: path.to_string(), path: self.target.as_path().into() })
    }

    /// Copies a delivered file, and feeds it to `hashers`. Unless it still is what `facts` say, this
    /// call or a later one fails.
    pub fn copy(&mut self, source: &Path, facts: &FileFacts, path: &PackagePath, hashers: &mut [Hasher]) -> Result<()> {
        let Some(known) = &facts.measurement else { return Err(Error::SourceChanged { path: source.into() }) };
        self.ledger.enter(path, &known.sha256, facts.size).map_err(Error::writing(&self.target))?;
        let (source, path, sha256) = (source.to_owned(), path.clone(), known.sha256.clone());
        let transfer = Transfer { source, path, size: facts.size, modified: facts.modified, sha256 };
        if let Some(copiers) = self.copiers.as_mut()
            && hashers.is_empty()
        {
            return copiers.push(transfer);
        }
        transfer.carry_out(&mut self.reader, self.sink.as_mut(), &self.target, |chunk| {
            hashers.iter_mut().for_each(|hasher| hasher.update(chunk));
            Ok(())
        })?;
        self.progress.advance(1, 0)
    }

    /// Writes a file that the export made. `also` sees every piece of it.
    pub fn add(
        &mut self,
        path: &PackagePath,
        now: DateTime<Utc>,
        mut content: impl Read,
        mut also: impl FnMut(&[u8]),
    ) -> Result<Digest> {
        let shown = self.target.join(path.as_str());
        let (fail, mut size) = (Error::writing(&shown), 0);
        let mut head = Vec::new();
        let is_short = (content.by_ref().take(SHORT).read_to_end(&mut head).map_err(&fail)? as u64) < SHORT;
        let extent = if is_short { Extent::ShortDocument } else { Extent::LongDocument };
        self.sink.start(path.as_str(), extent, now).map_err(&fail)?;
        let sha256 = self.reader.sha256(head.chain(content), &shown, |chunk| {
            also(chunk);
            size += chunk.len() as u64;
            self.sink.write(chunk).map_err(&fail)
        })?;
        self.end(path, &sha256, size).map_err(&fail)?;
        Ok(sha256)
    }

    fn end(&mut self, path: &PackagePath, sha256: &Digest, size: u64) -> io::Result<()> {
        self.sink.end()?;
        self.ledger.enter(path, sha256, size)
    }

    pub fn finish(mut self) -> Result<()> {
        self.close()?;
        let Self { sink, ledger, target, scratch, .. } = self;
        drop((sink, ledger));
        // The work of hours is not thrown away for want of a name.
        publish::publish(&staged(&scratch), &target, durable::rename).map_err(|error| {
            scratch.keep();
            Error::NotPublished { path: target.into(), kept: staged(&scratch).into(), cause: error.into() }
        })
    }

    /// Ends the writing, brings everything to the disk, and only then reads it back.
    fn close(&mut self) -> Result<()> {
        self.copiers.as_mut().map_or(Ok(()), Copiers::finish)?;
        self.sink.close().map_err(Error::writing(&self.target))?;
        match self.sink.as_folder() {
            Some(folder) => self.ledger.read_back_in_parallel(folder, &self.target, &self.progress),
            None => self.ledger.read_back(self.sink.as_mut(), &self.target, &self.progress),
        }
    }
}

fn staged(scratch: &TemporaryFolder) -> PathBuf {
    scratch.path().join("package")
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_package_that_cannot_get_its_name_is_kept() {
        let folder = tempfile::tempdir().unwrap();
        let target = folder.path().join("out");
        let mut staging = Staging::begin(&target, Container::Folder, &Progress::default()).unwrap();
        staging.add(&PackagePath::made("a"), DateTime::default(), &b"fertig"[..], |_| {}).unwrap();
        fs::write(&target, "came between").unwrap();
        let outcome = staging.finish();
        let kept = if let Err(Error::NotPublished { kept, .. }) = &outcome { kept.0.as_str() } else { "" };
        assert_eq!(fs::read(Path::new(kept).join("a")).unwrap(), b"fertig", "{outcome:?}");
    }

    #[test]
    fn only_a_long_document_gets_a_zip_header_that_lets_it_pass_4_gb() {
        for (size, version) in [(100, 20), (SHORT, 45)] {
            let folder = tempfile::tempdir().unwrap();
            let target = folder.path().join("out.zip");
            let mut staging = Staging::begin(&target, Container::Zip, &Progress::default()).unwrap();
            staging.add(&PackagePath::made("a"), DateTime::default(), io::repeat(0).take(size), |_| {}).unwrap();
            staging.finish().unwrap();
            // The version that a reader needs: 4.5 is that of ZIP64.
            assert_eq!(fs::read(target).unwrap()[4], version);
        }
    }
}
