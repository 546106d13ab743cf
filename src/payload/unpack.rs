//! Unpacks an archive file into a folder. It writes ordinary files only, and none outside that folder.

use std::fs::{self, File};
use std::io::{self, BufReader, ErrorKind, Read, Seek, Write};
use std::path::Path;
use std::time::{Duration, SystemTime};

use chrono::{Local, NaiveDateTime};
use flate2::read::MultiGzDecoder;
use sevenz_rust2::{ArchiveReader, Password};
use zip::read::ZipFile;
use zip::result::ZipError;

use super::Contents;
use super::archive::{Archive, zip_name};
use crate::model::{Cause, Error, Flaw, Omission, Progress, Result, ShownPath, SourcePath, Stage, Totals, text};

/// An archive may unpack to this, and to [`RATIO`] times its own size more.
const ALLOWANCE: u64 = 1_000_000_000;
const RATIO: u64 = 200;
/// What an entry counts for beside its content, so that empty ones are bounded too.
const PER_ENTRY: u64 = 4096;
const LARGEST_DICTIONARY_KB: usize = 2 * 1024 * 1024;
const LONGEST_PATH: usize = 3000;

/// How many bytes unpacking may still write. Archives inside an archive share one.
pub struct Allowance {
    left: u64,
    whole: u64,
}

impl Allowance {
    pub fn for_size(packed: u64) -> Self {
        let whole = packed.saturating_mul(RATIO).saturating_add(ALLOWANCE);
        Self { left: whole, whole }
    }
}

enum Content<'a> {
    Folder,
    File(&'a mut dyn Read),
    Other(Omission),
}

struct Entry<'a> {
    name: &'a [u8],
    size: u64,
    modified: Option<SystemTime>,
}

struct Unpacker<'a> {
    archive: &'a Path,
    target: &'a Path,
    allowance: &'a mut Allowance,
    progress: &'a Progress,
    buffer: Vec<u8>,
    flaws: Vec<(ShownPath, Flaw)>,
}

impl Archive {
    /// Gives what was wrong. A damaged archive is unpacked as far as it goes.
    pub fn unpack(
        self,
        archive: &Path,
        target: &Path,
        allowance: &mut Allowance,
        progress: &Progress,
    ) -> Result<Vec<(ShownPath, Flaw)>> {
        progress.begin(Stage::Unpacking, None);
        let file = BufReader::new(File::open(archive).map_err(Error::reading(archive))?);
        let buffer = vec![0; 256 * 1024];
        let mut unpacker = Unpacker { archive, target, allowance, progress, buffer, flaws: Vec::new() };
        match self {
            Self::Zip => unpacker.zip(file),
            Self::Tar => unpacker.tar(file),
            Self::GzippedTar => unpacker.tar(MultiGzDecoder::new(file)),
            Self::SevenZip => unpacker.seven_zip(file),
        }?;
        Ok(unpacker.flaws)
    }
}

impl Unpacker<'_> {
    fn zip(&mut self, mut file: BufReader<File>) -> Result<()> {
        let mut archive = match zip::ZipArchive::new(&mut file) {
            Ok(archive) => archive,
            Err(error) => {
                // The directory stands at the end, so a file that was cut off is read from its start.
                self.damaged(None, &error);
                file.rewind().map_err(Error::reading(self.archive))?;
                while let Ok(Some(mut entry)) = zip::read::read_zipfile_from_stream(&mut file) {
                    self.zip_entry(&mut entry)?;
                }
                return Ok(());
            }
        };
        if archive.has_duplicate_names() {
            self.flaws.push((self.name(), Flaw::EntryTwice));
        }
        let sizes = (0..archive.len()).filter_map(|index| archive.by_index_data(index).ok().map(|entry| entry.size()));
        self.announce(sizes)?;
        for index in 0..archive.len() {
            let name = archive.by_index_data(index).map(|entry| entry.name_raw().to_vec()).unwrap_or_default();
            match archive.by_index(index) {
                Ok(mut entry) => self.zip_entry(&mut entry)?,
                Err(error) if error.to_string().contains("assword") => {
                    return Err(Error::reading(self.archive)(Cause::Encrypted));
                }
                Err(ZipError::CompressionMethodNotSupported(_)) => {
                    return Err(Error::reading(self.archive)(Cause::UnknownCompression));
                }
                Err(error) => self.damaged(Some(&name), &error),
            }
        }
        Ok(())
    }

    fn zip_entry<R: Read>(&mut self, file: &mut ZipFile<'_, R>) -> Result<()> {
        // Some Windows programs set folders apart by backslashes.
        let name = zip_name(file.name_raw(), || file.name()).replace('\\', "/");
        let time = file.last_modified().and_then(|time| NaiveDateTime::try_from(time).ok());
        let modified = time.and_then(|time| time.and_local_timezone(Local).earliest()).map(SystemTime::from);
        let entry = Entry { name: name.as_bytes(), size: file.size(), modified };
        let content = match () {
            () if file.is_symlink() => Content::Other(Omission::Link),
            () if name.ends_with('/') => Content::Folder,
            () => Content::File(file),
        };
        self.write(&entry, content)
    }

    fn tar(&mut self, content: impl Read) -> Result<()> {
        let mut archive = tar::Archive::new(content);
        for file in archive.entries().map_err(Error::reading(self.archive))? {
            let mut file = match file {
                Ok(file) => file,
                Err(error) => {
                    self.damaged(None, &error);
                    return Ok(());
                }
            };
            let (name, kind) = (file.path_bytes().into_owned(), file.header().entry_type());
            let seconds = file.header().mtime().ok().map(Duration::from_secs);
            let modified = seconds.and_then(|seconds| SystemTime::UNIX_EPOCH.checked_add(seconds));
            // A hard link stands for a second copy of an earlier entry.
            let target = file.link_name_bytes().filter(|_| kind.is_hard_link());
            let earlier = target.and_then(|target| SourcePath::default().resolve(&target));
            let unpacked = Contents::new(self.target.to_owned());
            if let Some((path, size)) = earlier.and_then(|path| unpacked.file(&path).map(|entry| (path, entry.size))) {
                self.write(&Entry { name: &name, size, modified }, Content::File(&mut unpacked.open(&path)?))?;
                continue;
            }
            let entry = Entry { name: &name, size: file.size(), modified };
            let content = match () {
                () if kind.is_pax_global_extensions() => continue,
                () if kind.is_dir() || name.ends_with(b"/") => Content::Folder,
                () if kind.is_file() || kind.is_gnu_sparse() || kind.is_contiguous() => Content::File(&mut file),
                () if kind.is_symlink() || kind.is_hard_link() => Content::Other(Omission::Link),
                () => Content::Other(Omission::Special),
            };
            self.write(&entry, content)?;
        }
        // The checksum of gzip stands after the last entry.
        if let Err(error) = io::copy(&mut archive.into_inner().take(ALLOWANCE), &mut io::sink()) {
            self.damaged(None, &error);
        }
        Ok(())
    }

    fn seven_zip(&mut self, file: BufReader<File>) -> Result<()> {
        const UNIX_TYPE: u32 = 0xf000_0000;
        const UNIX_LINK: u32 = 0xa000_0000;
        let mut outcome = Ok(());
        let read = ArchiveReader::new_with_memory_limit(file, Password::empty(), LARGEST_DICTIONARY_KB).and_then(
            |mut reader| {
                outcome = self.announce(reader.archive().files.iter().map(|file| file.size));
                reader.for_each_entries(|file, stream| {
                    let name = file.name.replace('\\', "/");
                    let modified = file.has_last_modified_date.then(|| file.last_modified_date.into());
                    let content = match () {
                        () if file.is_directory => Content::Folder,
                        () if file.windows_attributes & UNIX_TYPE == UNIX_LINK => Content::Other(Omission::Link),
                        () => Content::File(stream),
                    };
                    if outcome.is_ok() {
                        outcome = self.write(&Entry { name: name.as_bytes(), size: file.size, modified }, content);
                    }
                    Ok(outcome.is_ok() && io::copy(stream, &mut io::sink()).is_ok())
                })
            },
        );
        match read {
            Err(error) if error.to_string().contains("AES") => Err(Error::reading(self.archive)(Cause::Encrypted)),
            Err(sevenz_rust2::Error::UnsupportedCompressionMethod(_)) => {
                Err(Error::reading(self.archive)(Cause::UnknownCompression))
            }
            Err(error) if outcome.is_ok() => {
                self.damaged(None, &error);
                Ok(())
            }
            _ => outcome,
        }
    }

    /// Refuses before anything is written, where the sizes are known in advance.
    fn announce(&self, sizes: impl Iterator<Item = u64>) -> Result<()> {
        let mut total = Totals::default();
        sizes.for_each(|size| total.count(size));
        self.progress.begin(Stage::Unpacking, Some(total));
        self.ensure_room(total.bytes.saturating_add(total.files * PER_ENTRY))
    }

    fn ensure_room(&self, bytes: u64) -> Result<()> {
        if bytes > self.allowance.left {
            return Err(Error::UnpacksTooLarge {
                path: self.archive.into(),
                megabytes: self.allowance.whole / 1_000_000,
            });
        }
        Ok(())
    }

    fn write(&mut self, entry: &Entry<'_>, content: Content<'_>) -> Result<()> {
        self.ensure_room(entry.size.saturating_add(PER_ENTRY))?;
        self.allowance.left -= entry.size + PER_ENTRY;
        let shown = ShownPath(text::readable_name(entry.name));
        let path = SourcePath::default().resolve(entry.name).filter(|_| !entry.name.starts_with(b"/"));
        let flaw = match (path, content) {
            (None, _) => Some(Flaw::PathOutside),
            // Where macOS keeps what its own file systems say about a file.
            (Some(path), _) if path.names().next() == Some(b"__MACOSX") => None,
            (Some(_), Content::Other(reason)) => Some(Flaw::EntryNotRead { reason }),
            (Some(_), _) if entry.name.len() > LONGEST_PATH => Some(Flaw::Unreadable { cause: Cause::BadName }),
            (Some(path), Content::Folder) => self.created(fs::create_dir_all(path.below(self.target)))?.err(),
            (Some(path), Content::File(content)) => self.copy(entry, content, &path)?,
        };
        self.flaws.extend(flaw.map(|flaw| (shown, flaw)));
        self.progress.advance(1, 0)
    }

    fn copy(&mut self, entry: &Entry<'_>, content: &mut dyn Read, path: &SourcePath) -> Result<Option<Flaw>> {
        let folder = fs::create_dir_all(path.folder().below(self.target));
        let mut file = match self.created(folder.and_then(|()| File::create_new(path.below(self.target))))? {
            Ok(file) => file,
            Err(flaw) => return Ok(Some(flaw)),
        };
        // One byte more, so that the reader comes to its end and compares its own checksum.
        let (mut content, mut size) = (content.take(entry.size + 1), 0);
        let damage = loop {
            match content.read(&mut self.buffer) {
                Ok(0) => break (size != entry.size).then(|| io::Error::from(ErrorKind::UnexpectedEof)),
                Ok(count) => {
                    file.write_all(&self.buffer[..count]).map_err(Error::writing(self.target))?;
                    size += count as u64;
                    self.progress.advance(0, count as u64)?;
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => break Some(error),
            }
        };
        // A time that the file system cannot hold is no reason to stop.
        _ = entry.modified.map(|time| file.set_modified(time));
        Ok(damage.map(|error| Flaw::ArchiveDamaged { detail: error.to_string() }))
    }

    /// Tells the entry's own faults from those of the disk.
    fn created<T>(&self, result: io::Result<T>) -> Result<Result<T, Flaw>> {
        result.map(Ok).or_else(|error| match error.kind() {
            ErrorKind::AlreadyExists | ErrorKind::NotADirectory | ErrorKind::IsADirectory => Ok(Err(Flaw::EntryTwice)),
            ErrorKind::InvalidFilename | ErrorKind::InvalidInput => Ok(Err(Flaw::Unreadable { cause: Cause::BadName })),
            _ => Err(Error::writing(self.target)(error)),
        })
    }

    fn damaged(&mut self, entry: Option<&[u8]>, error: &dyn std::error::Error) {
        let path = entry.map_or_else(|| self.name(), |name| ShownPath(text::readable_name(name)));
        self.flaws.push((path, Flaw::ArchiveDamaged { detail: error.to_string() }));
    }

    fn name(&self) -> ShownPath {
        self.archive.file_name().unwrap_or_default().into()
    }
}
