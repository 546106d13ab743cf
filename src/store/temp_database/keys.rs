//! Finds the rows of temporary tables by their keys. The rows of a table that have a key are numbered from 1.

use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};

use rusqlite::Connection;

use super::rows::RowAddress;
use crate::model::{Result, uuid_in};

/// It bounds the memory, at 40 MB. Keys with further UUIDs are found all the same, only more slowly.
const MOST_RANKS: usize = 3_500_000;

pub enum Keys {
    InMemory {
        hasher: KeyHasher,
        tables: Vec<KeysInMemory>,
        count: usize,
    },
    /// Keys that end in a UUID would be scattered over an index far larger than the cache. They are sorted
    /// by when their UUID was first met, since a document goes through its nodes in the same order each time.
    InDatabase {
        ranks: HashMap<u32, u32>,
    },
}

/// 96 bits stand for a key. Among two million keys, two are alike once in 10^16 readings. The hashes are seeded
/// at random, so no document can bring that about.
#[derive(Default)]
pub struct KeyHasher([RandomState; 2]);

#[derive(Default)]
pub struct KeysInMemory {
    /// The numbers of the first and the last row of each key.
    ends: HashMap<[u32; 3], (u32, u32)>,
    addresses: Vec<RowAddress>,
    /// For each row, the number of the next with the same key, or 0.
    next: Vec<u32>,
}

impl KeyHasher {
    fn hash(&self, key: &str) -> [u32; 3] {
        let [one, other] = self.0.each_ref().map(|hasher| hasher.hash_one(key));
        [one as u32, (one >> 32) as u32, other as u32]
    }
}

impl Default for Keys {
    fn default() -> Self {
        Self::InMemory { hasher: KeyHasher::default(), tables: Vec::new(), count: 0 }
    }
}

fn rank(ranks: &mut HashMap<u32, u32>, key: &str) -> u32 {
    let Some(uuid) = uuid_in(key) else { return 0 };
    // Two UUIDs that are shortened alike merely share a rank.
    let (short, next) = (ranks.hasher().hash_one(uuid) as u32, ranks.len() + 1);
    match ranks.get(&short) {
        Some(rank) => *rank,
        None if next > MOST_RANKS => 0,
        None => *ranks.entry(short).or_insert(next as u32),
    }
}

impl Keys {
    pub fn in_database(db: &Connection) -> Result<Self> {
        db.execute_batch(
            "CREATE TABLE keyed (temp_table, rank, key, number, address, PRIMARY KEY (temp_table, rank, key, number)) WITHOUT ROWID",
        )?;
        Ok(Self::InDatabase { ranks: HashMap::new() })
    }

    pub fn count_in_memory(&self) -> usize {
        if let Self::InMemory { count, .. } = self { *count } else { 0 }
    }

    pub fn put(&mut self, db: &Connection, table: usize, key: &str, number: u32, address: RowAddress) -> Result<()> {
        match self {
            Self::InMemory { hasher, tables, count } => {
                tables.resize_with(tables.len().max(table + 1), KeysInMemory::default);
                let KeysInMemory { ends, addresses, next } = &mut tables[table];
                let (_, last) = ends.entry(hasher.hash(key)).or_insert((number, number));
                if *last != number {
                    next[std::mem::replace(last, number) as usize - 1] = number;
                }
                addresses.push(address);
                next.push(0);
                *count += 1;
            }
            Self::InDatabase { ranks } => {
                let row = (table as i64, rank(ranks, key), key, number, address);
                db.prepare_cached("INSERT INTO keyed VALUES (?, ?, ?, ?, ?)")?.execute(row)?;
            }
        }
        Ok(())
    }

    /// Up to `limit` rows of a key, each with its number. They follow the row `after` of that key, unless that is 0.
    pub fn find(
        &mut self,
        db: &Connection,
        table: usize,
        key: &str,
        after: u32,
        limit: usize,
    ) -> Result<Vec<(u32, RowAddress)>> {
        match self {
            Self::InMemory { hasher, tables, .. } => {
                let Some(KeysInMemory { ends, addresses, next }) = tables.get(table) else { return Ok(Vec::new()) };
                let following = |number: &u32| Some(next[*number as usize - 1]).filter(|number| *number > 0);
                let first =
                    if after == 0 { ends.get(&hasher.hash(key)).map(|(first, _)| *first) } else { following(&after) };
                let numbers = std::iter::successors(first, following).take(limit);
                Ok(numbers.map(|number| (number, addresses[number as usize - 1])).collect())
            }
            Self::InDatabase { ranks } => {
                let mut statement = db.prepare_cached(
                    "SELECT number, address FROM keyed WHERE temp_table = ? AND rank = ? AND key = ? AND number > ? ORDER BY number",
                )?;
                let rows = statement.query_map((table as i64, rank(ranks, key), key, after), |row| row.try_into())?;
                Ok(rows.take(limit).collect::<Result<_, _>>()?)
            }
        }
    }
}
