//! Reads the start of the streams in an OLE2 compound file. Old office programs bend the format's
//! rules, so unlike a general reader it checks only what it needs.

use std::collections::{HashMap, HashSet};
use std::io::{Read, Seek, SeekFrom};

pub const MAGIC: &[u8] = b"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1";
const HEADER: usize = 512;
const ENTRY: usize = 128;
const MINI_SECTOR: usize = 64;
/// Shorter streams lie in the mini stream.
const MINI_LIMIT: u32 = 4096;
/// Numbers from here on mark the end of a chain, or a free sector.
const NO_SECTOR: u32 = 0xFFFF_FFFA;
/// Bounds the directory, the tables and the mini stream of a damaged file.
const MOST_SECTORS: usize = 32 * 1024;
/// Rules name entries no deeper than this.
const DEEPEST: usize = 3;

pub struct Ole2<R> {
    file: R,
    sector_size: usize,
    /// The sectors of the allocation table.
    table: Vec<u32>,
    /// The part of the table that was last looked at.
    loaded: Option<(usize, Vec<u8>)>,
    mini_table_start: u32,
    mini_stream_start: u32,
    /// First sector and size by path, without the control character that some names start with.
    entries: HashMap<String, (u32, u32)>,
}

fn word(bytes: &[u8], index: usize) -> Option<u32> {
    Some(u32::from_le_bytes(*bytes.get(index.checked_mul(4)?..)?.first_chunk()?))
}

fn words(bytes: &[u8]) -> impl Iterator<Item = u32> {
    bytes.as_chunks().0.iter().map(|bytes| u32::from_le_bytes(*bytes))
}

impl<R: Read + Seek> Ole2<R> {
    pub fn open(mut file: R) -> Option<Self> {
        let mut header = [0; HEADER];
        file.rewind().and_then(|()| file.read_exact(&mut header)).ok()?;
        let mut ole = Self {
            file,
            sector_size: if header[30] == 12 { 4096 } else { 512 },
            table: words(&header[76..]).collect(),
            loaded: None,
            mini_table_start: word(&header, 15)?,
            mini_stream_start: NO_SECTOR,
            entries: HashMap::new(),
        };
        let (mut more, mut seen) = (word(&header, 17)?, HashSet::new());
        while more < NO_SECTOR && seen.insert(more) && seen.len() < MOST_SECTORS {
            let mut sectors: Vec<u32> = words(&ole.sector(more)).collect();
            more = sectors.pop().unwrap_or(NO_SECTOR);
            ole.table.extend(sectors);
        }
        let directory = ole.stream(word(&header, 12)?, usize::MAX);
        ole.mini_stream_start = word(&directory, 29)?;
        ole.list(&directory);
        Some(ole)
    }

    pub fn contains(&self, path: &str) -> bool {
        self.entries.contains_key(path)
    }

    pub fn read(&mut self, path: &str, limit: u64) -> Vec<u8> {
        let Some(&(start, size)) = self.entries.get(path) else { return Vec::new() };
        let length = u64::from(size).min(limit) as usize;
        let mut bytes = if size < MINI_LIMIT { self.mini_stream(start, length) } else { self.stream(start, length) };
        bytes.truncate(length);
        bytes
    }

    fn list(&mut self, directory: &[u8]) {
        let (mut waiting, mut seen) = (vec![(word(directory, 19), String::new(), 1)], HashSet::from([0]));
        while let Some((no, folder, depth)) = waiting.pop() {
            let entry =
                no.filter(|no| seen.insert(*no)).and_then(|no| directory.as_chunks::<ENTRY>().0.get(no as usize));
            let Some(entry) = entry else { continue };
            let units =
                entry[..64].as_chunks().0.iter().map(|unit| u16::from_le_bytes(*unit)).take_while(|unit| *unit != 0);
            let name: String = char::decode_utf16(units).flatten().skip_while(|c| c.is_control()).collect();
            let path = format!("{folder}{name}");
            if depth < DEEPEST {
                waiting.push((word(entry, 19), format!("{path}/"), depth + 1));
            }
            waiting.extend([(word(entry, 17), folder.clone(), depth), (word(entry, 18), folder, depth)]);
            self.entries.insert(path, (word(entry, 29).unwrap_or(NO_SECTOR), word(entry, 30).unwrap_or(0)));
        }
    }

    /// Short or empty past the end of the file.
    fn sector(&mut self, no: u32) -> Vec<u8> {
        let (mut bytes, size) = (Vec::with_capacity(self.sector_size), self.sector_size as u64);
        _ = self
            .file
            .seek(SeekFrom::Start((u64::from(no) + 1) * size))
            .and_then(|_| self.file.by_ref().take(size).read_to_end(&mut bytes));
        bytes
    }

    fn next(&mut self, sector: u32) -> Option<u32> {
        let per_part = self.sector_size / 4;
        let part = sector as usize / per_part;
        if self.loaded.as_ref().is_none_or(|(loaded, _)| *loaded != part) {
            self.loaded = Some((part, self.sector(*self.table.get(part)?)));
        }
        word(&self.loaded.as_ref()?.1, sector as usize % per_part)
    }

    fn chain(&mut self, start: u32, length: usize) -> Vec<u32> {
        let (mut chain, mut sector) = (Vec::new(), Some(start));
        while let Some(no) =
            sector.filter(|no| *no < NO_SECTOR && chain.len() < length.div_ceil(self.sector_size).min(MOST_SECTORS))
        {
            chain.push(no);
            sector = self.next(no);
        }
        chain
    }

    fn stream(&mut self, start: u32, length: usize) -> Vec<u8> {
        self.chain(start, length).into_iter().map(|no| self.sector(no)).collect::<Vec<_>>().concat()
    }

    fn mini_stream(&mut self, start: u32, length: usize) -> Vec<u8> {
        let (table, sectors) =
            (self.stream(self.mini_table_start, usize::MAX), self.chain(self.mini_stream_start, usize::MAX));
        let per_sector = self.sector_size / MINI_SECTOR;
        let chain =
            std::iter::successors(Some(start), |no| word(&table, *no as usize)).take(length.div_ceil(MINI_SECTOR));
        let part = |no: u32| {
            Some(
                self.sector(*sectors.get(no as usize / per_sector)?)
                    .chunks(MINI_SECTOR)
                    .nth(no as usize % per_sector)?
                    .to_vec(),
            )
        };
        chain.map_while(part).collect::<Vec<_>>().concat()
    }
}
