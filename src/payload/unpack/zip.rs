//! Unpacks ZIP files, also those whose directory is lost or miscounted.

use std::fs::File;
use std::io::{self, BufReader, Read, Seek, SeekFrom};
use std::time::{Duration, SystemTime};

use ::zip::extra_fields::ExtraField;
use ::zip::read::{ZipFile, read_zipfile_from_stream};
use ::zip::result::ZipError;
use chrono::{Local, NaiveDateTime};

use super::{ArchiveEntry, EntryContent, Unpacker};
use crate::model::{Cause, Error, Flaw, Omission, Result};
use crate::payload::archive::zip_name;

/// From 1601, with which NTFS begins, to 1970.
const NTFS_EPOCH: Duration = Duration::from_secs(11_644_473_600);

impl Unpacker<'_> {
    pub(super) fn zip(&mut self, mut file: BufReader<File>) -> Result<()> {
        let mut archive = match ::zip::ZipArchive::new(&mut file) {
            Ok(archive) => archive,
            Err(error) => {
                // The directory stands at the end, so a file that was cut off is read from its start.
                self.damaged(None, &error);
                file.rewind().map_err(Error::reading(self.archive))?;
                while let Ok(Some(mut entry)) = read_zipfile_from_stream(&mut file) {
                    self.zip_entry(&mut entry)?;
                }
                self.note_gap();
                return Ok(());
            }
        };
        if archive.has_duplicate_names() {
            self.flaws.push((self.name(), Flaw::EntryTwice));
        }
        let listed = || (0..archive.len()).filter_map(|index| archive.by_index_data(index).ok());
        self.announce(listed().map(|entry| entry.size()))?;
        let last_counted = listed().map(|entry| entry.central_header_start()).max();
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
        let (offset, directory) = (archive.offset(), archive.central_directory_start());
        let starts =
            entry_starts(&mut file, last_counted.unwrap_or(directory)).map_err(Error::reading(self.archive))?;
        let uncounted = starts.get(usize::from(last_counted.is_some())..).unwrap_or_default();
        if !uncounted.is_empty() {
            self.damaged(None, &io::Error::other(format!("{} entries are not counted", uncounted.len())));
        }
        for start in uncounted {
            file.seek(SeekFrom::Start(offset + start)).map_err(Error::reading(self.archive))?;
            if let Ok(Some(mut entry)) = read_zipfile_from_stream(&mut file) {
                self.zip_entry(&mut entry)?;
            }
        }
        Ok(())
    }

    fn zip_entry<R: Read>(&mut self, file: &mut ZipFile<'_, R>) -> Result<()> {
        // Some Windows programs set folders apart by backslashes.
        let name = zip_name(file.name_raw()).replace('\\', "/");
        let entry = ArchiveEntry { name: name.as_bytes(), size: file.size(), modified: modified(file) };
        let content = match () {
            () if file.is_symlink() => EntryContent::Other(Omission::Link),
            () if name.ends_with('/') => EntryContent::Folder,
            () => EntryContent::File(file),
        };
        self.write(&entry, content)
    }
}

/// The extra fields are in UTC. The ordinary field is in the local time of an unknown place, and counts as here.
fn modified<R: Read>(file: &ZipFile<'_, R>) -> Option<SystemTime> {
    let since_1970 = file.extra_data_fields().find_map(|field| match field {
        ExtraField::ExtendedTimestamp(times) => times.mod_time().map(|seconds| Duration::from_secs(seconds.into())),
        ExtraField::Ntfs(times) => Duration::from_micros(times.mtime() / 10).checked_sub(NTFS_EPOCH),
        _ => None,
    });
    since_1970.and_then(|duration| SystemTime::UNIX_EPOCH.checked_add(duration)).or_else(|| {
        let time = NaiveDateTime::try_from(file.last_modified()?).ok()?;
        time.and_local_timezone(Local).earliest().map(SystemTime::from)
    })
}

/// Where the entries begin that the directory lists, from its record at `first` to its real end.
fn entry_starts(file: &mut BufReader<File>, first: u64) -> io::Result<Vec<u64>> {
    let (mut starts, mut record) = (Vec::new(), [0; 46]);
    file.seek(SeekFrom::Start(first))?;
    while file.read_exact(&mut record).is_ok() && record.starts_with(b"PK\x01\x02") {
        starts.push(u32::from_le_bytes([record[42], record[43], record[44], record[45]]).into());
        // The name, the extra fields and the comment follow.
        let lengths = [28, 30, 32].map(|at| i64::from(u16::from_le_bytes([record[at], record[at + 1]])));
        file.seek_relative(lengths.iter().sum())?;
    }
    Ok(starts)
}
