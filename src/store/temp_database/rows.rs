//! The rows of one temporary table, in compressed blocks. Unpacked, those of a METS document are as large as the document.

use std::collections::VecDeque;

use rusqlite::Connection;

use crate::model::{Cause, Error, Result};

/// A block is closed once it has this many bytes, so each row starts before this offset.
const BLOCK: usize = 32 * 1024;
/// The most bytes of unpacked blocks that are kept beside the latest. Rows are mostly read in a few runs side by side.
const MOST_UNPACKED: usize = 16 * BLOCK;
/// A row begins with two numbers: the length of its key plus one, or 0 for none, and the length of its text.
const HEAD: usize = 8;

/// The number of a row's block times [`BLOCK`], plus the row's offset in it.
pub type RowAddress = i64;

pub struct Rows {
    table: i64,
    /// How many rows have a key.
    pub keyed_count: u32,
    closed_blocks: i64,
    open_block: Vec<u8>,
    /// Blocks with their numbers. The latest to be read is the first.
    unpacked: VecDeque<(i64, Vec<u8>)>,
}

pub struct TempRow<'a> {
    pub address: RowAddress,
    pub key: Option<&'a str>,
    pub text: &'a str,
}

fn damaged() -> Error {
    Error::Store { cause: Cause::Damaged }
}

/// The key and the text of the row with which `bytes` begin.
fn parts(bytes: &[u8]) -> Option<(Option<&[u8]>, &[u8])> {
    let (key_length, rest) = bytes.split_first_chunk()?;
    let (text_length, rest) = rest.split_first_chunk()?;
    let key_length = (u32::from_le_bytes(*key_length) as usize).checked_sub(1);
    let (key, rest) = rest.split_at_checked(key_length.unwrap_or(0))?;
    Some((key_length.and(Some(key)), rest.get(..u32::from_le_bytes(*text_length) as usize)?))
}

impl Rows {
    pub fn prepare(db: &Connection) -> Result<()> {
        Ok(db.execute_batch("CREATE TABLE block (temp_table, number, bytes, UNIQUE (temp_table, number))")?)
    }

    pub fn new(table: usize) -> Self {
        Self {
            table: table as i64,
            keyed_count: 0,
            closed_blocks: 0,
            open_block: Vec::new(),
            unpacked: VecDeque::new(),
        }
    }

    pub fn push(&mut self, db: &Connection, key: Option<&str>, text: &str) -> Result<RowAddress> {
        let address = self.closed_blocks * BLOCK as i64 + self.open_block.len() as i64;
        for length in [key.map_or(0, |key| key.len() + 1), text.len()] {
            self.open_block.extend(u32::try_from(length).map_err(|_| damaged())?.to_le_bytes());
        }
        self.open_block.extend_from_slice(key.unwrap_or_default().as_bytes());
        self.open_block.extend_from_slice(text.as_bytes());
        self.keyed_count += u32::from(key.is_some());
        if self.open_block.len() >= BLOCK {
            let row = (self.table, self.closed_blocks, lz4_flex::compress_prepend_size(&self.open_block));
            db.prepare_cached("INSERT INTO block VALUES (?, ?, ?)")?.execute(row)?;
            self.closed_blocks += 1;
            self.open_block.clear();
            self.open_block.shrink_to(2 * BLOCK);
        }
        Ok(address)
    }

    pub fn at(&mut self, db: &Connection, address: RowAddress) -> Result<TempRow<'_>> {
        let (key, text) = parts(self.bytes_from(db, address)?).ok_or_else(damaged)?;
        let as_text = |bytes| str::from_utf8(bytes).map_err(|_| damaged());
        Ok(TempRow { address, key: key.map(as_text).transpose()?, text: as_text(text)? })
    }

    /// The row that follows another, or the first.
    pub fn after(&mut self, db: &Connection, address: Option<RowAddress>) -> Result<Option<TempRow<'_>>> {
        let mut next = 0;
        if let Some(address) = address {
            let (key, text) = parts(self.bytes_from(db, address)?).ok_or_else(damaged)?;
            let end = address + (HEAD + key.unwrap_or_default().len() + text.len()) as i64;
            next = end.min((address / BLOCK as i64 + 1) * BLOCK as i64);
        }
        let is_there = next < self.closed_blocks * BLOCK as i64 + self.open_block.len() as i64;
        if is_there { self.at(db, next).map(Some) } else { Ok(None) }
    }

    /// The rest of a block.
    fn bytes_from(&mut self, db: &Connection, address: RowAddress) -> Result<&[u8]> {
        let (number, offset) = (address / BLOCK as i64, address as usize % BLOCK);
        if number == self.closed_blocks {
            return self.open_block.get(offset..).ok_or_else(damaged);
        }
        let place = self.unpacked.iter().position(|(known, _)| *known == number);
        let block = match place.and_then(|place| self.unpacked.remove(place)) {
            Some(block) => block,
            None => {
                while self.unpacked.iter().map(|(_, bytes)| bytes.len()).sum::<usize>() > MOST_UNPACKED {
                    self.unpacked.pop_back();
                }
                let mut statement = db.prepare_cached("SELECT bytes FROM block WHERE temp_table = ? AND number = ?")?;
                let packed: Vec<u8> = statement.query_one((self.table, number), |row| row.get(0))?;
                (number, lz4_flex::decompress_size_prepended(&packed).map_err(|_| damaged())?)
            }
        };
        self.unpacked.push_front(block);
        self.unpacked[0].1.get(offset..).ok_or_else(damaged)
    }
}
