//! Unpacks an archive file into a folder. It writes ordinary files only, and none outside that folder.

mod gzip;
mod sparse;
mod tar;
mod zip;

use std::fs::{self, File};
use std::io::{self, BufReader, ErrorKind, Read, Write};
use std::path::Path;
use std::time::SystemTime;

use sevenz_rust2::{ArchiveReader, Password};

pub(super) use self::gzip::Gunzipped;
use super::archive::Archive;
use super::contents::name_beside_twin;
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

enum EntryContent<'a> {
    Folder,
    File(&'a mut dyn Read),
    Other(Omission),
}

struct ArchiveEntry<'a> {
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
    /// The latest file, and whether the next one follows a damaged place.
    latest: Option<ShownPath>,
    is_after_damage: bool,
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
        let file = BufReader::new(super::open(archive)?);
        let buffer = vec![0; 256 * 1024];
        let mut unpacker = Unpacker {
            archive,
            target,
            allowance,
            progress,
            buffer,
            flaws: Vec::new(),
            latest: None,
            is_after_damage: false,
        };
        match self {
            Self::Zip => unpacker.zip(file),
            Self::Tar => unpacker.tar(file),
            Self::GzippedTar => unpacker.tar(Gunzipped::new(file)),
            Self::SevenZip => unpacker.seven_zip(file),
        }?;
        Ok(unpacker.flaws)
    }
}

impl Unpacker<'_> {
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
                        () if file.is_directory => EntryContent::Folder,
                        () if file.windows_attributes & UNIX_TYPE == UNIX_LINK => EntryContent::Other(Omission::Link),
                        () => EntryContent::File(stream),
                    };
                    if outcome.is_ok() {
                        outcome =
                            self.write(&ArchiveEntry { name: name.as_bytes(), size: file.size, modified }, content);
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

    fn use_up(&mut self, bytes: u64) -> Result<()> {
        self.ensure_room(bytes)?;
        self.allowance.left -= bytes;
        Ok(())
    }

    fn write(&mut self, entry: &ArchiveEntry<'_>, content: EntryContent<'_>) -> Result<()> {
        self.use_up(entry.size.saturating_add(PER_ENTRY))?;
        let shown = ShownPath(text::readable_name(entry.name));
        let path = if !entry.name.starts_with(b"/") { SourcePath::default().resolve(entry.name) } else { None };
        let flaw = match (path, content) {
            (None, _) => Some(Flaw::PathOutside),
            // Where macOS keeps what its own file systems say about a file.
            (Some(path), _) if path.names().next() == Some(b"__MACOSX") => None,
            (Some(_), EntryContent::Other(reason)) => Some(Flaw::EntryNotRead { reason }),
            (Some(_), _) if entry.name.len() > LONGEST_PATH => Some(Flaw::Unreadable { cause: Cause::BadName }),
            (Some(path), EntryContent::Folder) => self.created(fs::create_dir_all(path.below(self.target)))?.err(),
            (Some(path), EntryContent::File(content)) => self.copy(entry, content, &path)?,
        };
        if std::mem::take(&mut self.is_after_damage) {
            self.flaws.push((shown.clone(), Flaw::BesideDamage));
        }
        self.latest = Some(shown.clone());
        self.flaws.extend(flaw.map(|flaw| (shown, flaw)));
        self.progress.advance(1, 0)
    }

    fn copy(&mut self, entry: &ArchiveEntry<'_>, content: &mut dyn Read, path: &SourcePath) -> Result<Option<Flaw>> {
        let folder = fs::create_dir_all(path.folder().below(self.target));
        let mut file = match self.created(folder.and_then(|()| create_file(self.target, path)))? {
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

    /// Entries may be lost here, so the packages on both sides may be incomplete.
    fn note_gap(&mut self) {
        self.flaws.extend(self.latest.take().map(|entry| (entry, Flaw::BesideDamage)));
        self.is_after_damage = true;
    }

    fn name(&self) -> ShownPath {
        self.archive.file_name().unwrap_or_default().into()
    }
}

/// A disk that ignores case cannot hold both `a.txt` and `A.txt`, so the second gets another name.
fn create_file(target: &Path, path: &SourcePath) -> io::Result<File> {
    let name = path.names().next_back().unwrap_or_default();
    match File::create_new(path.below(target)) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => {
            let mut entries = fs::read_dir(path.folder().below(target))?.flatten();
            if entries.any(|entry| SourcePath::name_on_disk(&entry.file_name()) == name) {
                return Err(error);
            }
            File::create_new(path.folder().join(&name_beside_twin(name)).below(target))
        }
        created => created,
    }
}
