//! The compound files of Microsoft Office 97 to 2003, and of Outlook.

use std::io::{Cursor, Read};
use std::path::PathBuf;

use super::{FileContent, Reading, outlook, powerpoint, summary, word};
use crate::model::{Damage, FileCondition};

pub struct CompoundFile<'a>(cfb::CompoundFile<Cursor<&'a [u8]>>);

impl<'a> CompoundFile<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, Damage> {
        cfb::CompoundFile::open(Cursor::new(bytes)).map(Self).map_err(|_| Damage::Inconsistent)
    }

    pub fn has(&self, name: &str) -> bool {
        self.0.exists(name)
    }

    pub fn stream(&mut self, name: &str) -> Result<Vec<u8>, Damage> {
        let (mut stream, mut bytes) = (self.0.open_stream(name).map_err(|_| Damage::Inconsistent)?, Vec::new());
        stream.read_to_end(&mut bytes).map_err(|_| Damage::CutShort)?;
        if bytes.len() as u64 == stream.len() { Ok(bytes) } else { Err(Damage::CutShort) }
    }

    /// The names of the storages and streams directly in a storage, sorted.
    pub fn names_in(&self, storage: &str) -> Vec<String> {
        let mut names: Vec<String> =
            self.0.read_storage(storage).into_iter().flatten().map(|entry| entry.name().to_owned()).collect();
        names.sort();
        names
    }

    fn ensure_streams_whole(&mut self) -> Result<(), Damage> {
        let paths: Vec<PathBuf> =
            self.0.walk().filter(cfb::Entry::is_stream).map(|entry| entry.path().to_owned()).collect();
        // A stream whose name is no path cannot be opened, and says nothing of the file.
        let mut streams = paths.iter().filter_map(|path| self.0.open_stream(path).ok());
        let is_whole = streams
            .all(|mut stream| std::io::copy(&mut stream, &mut std::io::sink()).is_ok_and(|read| read == stream.len()));
        if is_whole { Ok(()) } else { Err(Damage::CutShort) }
    }
}

pub fn read(bytes: &[u8], into: &mut FileContent, inner: &dyn Fn(&str, &[u8]) -> FileContent) -> Reading {
    let mut file = CompoundFile::open(bytes)?;
    // The newer formats lie in such a file when they have a password or are under rights management.
    if file.has("EncryptedPackage") || file.has("\tDRMContent") {
        return Err(FileCondition::Encrypted);
    }
    if let Ok(stream) = file.stream("\u{5}SummaryInformation") {
        // The document opens without its summary.
        _ = summary::read(&stream, into);
    }
    let document = if file.has("WordDocument") {
        word::read(&mut file, into)
    } else if file.has("Workbook") || file.has("Book") {
        super::read_workbook(Cursor::new(bytes), into)
    } else if file.has("PowerPoint Document") {
        powerpoint::read(&mut file, into)
    } else if outlook::is_message(&file) {
        outlook::message(&mut file, "").map_err(FileCondition::from).and_then(|message| message.describe(into, inner))
    } else {
        Err(FileCondition::NoReader)
    };
    file.ensure_streams_whole()?;
    document
}
