//! The tables in which the readers of packages set notes aside. They lie in a database that SQLite removes when it is dropped.

mod keys;
mod rows;

use std::cell::RefCell;

use rusqlite::Connection;

use self::keys::Keys;
use self::rows::Rows;
use super::open::keep_statements_compiled;
use crate::model::{Result, TEMP_PAGE, TempStore};

/// So many keys are looked up in memory, in about 70 MB. With more, they all move into the database, which is slower.
const MOST_KEYS_IN_MEMORY: usize = 1_800_000;

pub struct TempDatabase {
    db: Connection,
    most_keys_in_memory: usize,
    tables: RefCell<TempTables>,
}

#[derive(Default)]
struct TempTables {
    /// A table's place in this list is its number.
    rows: Vec<(&'static str, Rows)>,
    keys: Keys,
}

impl TempTables {
    fn number_of(&mut self, name: &'static str) -> usize {
        self.rows.iter().position(|(known, _)| *known == name).unwrap_or_else(|| {
            self.rows.push((name, Rows::new(self.rows.len())));
            self.rows.len() - 1
        })
    }

    fn move_keys_to(&mut self, db: &Connection) -> Result<()> {
        self.keys = Keys::in_database(db)?;
        for (table, (_, rows)) in self.rows.iter_mut().enumerate() {
            let (mut after, mut count) = (None, 0);
            while let Some(row) = rows.after(db, after)? {
                after = Some(row.address);
                if let Some(key) = row.key {
                    count += 1;
                    self.keys.put(db, table, key, count, row.address)?;
                }
            }
        }
        Ok(())
    }
}

impl TempDatabase {
    /// For one that lives beside others, and so may hold fewer keys in memory.
    pub fn modest() -> Result<Self> {
        Ok(Self { most_keys_in_memory: MOST_KEYS_IN_MEMORY / 4, ..Self::new()? })
    }

    pub fn new() -> Result<Self> {
        let db = Connection::open("")?;
        keep_statements_compiled(&db)?;
        db.execute_batch("PRAGMA journal_mode = OFF; PRAGMA cache_size = -8192; BEGIN")?;
        Rows::prepare(&db)?;
        Ok(Self { db, most_keys_in_memory: MOST_KEYS_IN_MEMORY, tables: RefCell::default() })
    }
}

impl TempStore for TempDatabase {
    fn put(&self, table: &'static str, key: Option<&str>, text: &str) -> Result<()> {
        let tables = &mut *self.tables.borrow_mut();
        let table = tables.number_of(table);
        let rows = &mut tables.rows[table].1;
        let address = rows.push(&self.db, key, text)?;
        if let Some(key) = key {
            tables.keys.put(&self.db, table, key, rows.keyed_count, address)?;
        }
        if tables.keys.count_in_memory() > self.most_keys_in_memory { tables.move_keys_to(&self.db) } else { Ok(()) }
    }

    fn has(&self, table: &'static str, key: &str) -> Result<bool> {
        let tables = &mut *self.tables.borrow_mut();
        let table = tables.number_of(table);
        Ok(!tables.keys.find(&self.db, table, key, 0, 1)?.is_empty())
    }

    fn page(&self, table: &'static str, key: Option<&str>, after: i64) -> Result<Vec<(i64, String, String)>> {
        let tables = &mut *self.tables.borrow_mut();
        let (table, mut page) = (tables.number_of(table), Vec::new());
        let rows = &mut tables.rows[table].1;
        if let Some(key) = key {
            for (number, address) in tables.keys.find(&self.db, table, key, after as u32, TEMP_PAGE)? {
                page.push((number.into(), key.to_owned(), rows.at(&self.db, address)?.text.to_owned()));
            }
            return Ok(page);
        }
        // A page of all rows counts by their addresses, from 1.
        let mut last = (after > 0).then(|| after - 1);
        while page.len() < TEMP_PAGE
            && let Some(row) = rows.after(&self.db, last)?
        {
            last = Some(row.address);
            page.push((row.address + 1, row.key.unwrap_or_default().to_owned(), row.text.to_owned()));
        }
        Ok(page)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::TempTable;

    const NOTES: [TempTable<String>; 2] = [TempTable::new("one"), TempTable::new("other")];

    fn key(number: usize) -> String {
        format!("ä {}", uuid::Uuid::from_u128(number as u128 % 5))
    }

    #[test]
    fn notes_come_back_in_their_order_wherever_their_keys_lie() {
        for most_keys_in_memory in [0, 300, MOST_KEYS_IN_MEMORY] {
            let store = TempDatabase { most_keys_in_memory, ..TempDatabase::new().unwrap() };
            let note = |number: usize| format!("{number}ü").repeat(if number == 500 { 50_000 } else { number % 300 });
            for number in 0..2000 {
                let table = &NOTES[number % 2];
                if number % 7 == 0 {
                    table.push(&store, &note(number))
                } else {
                    table.put(&store, &key(number), &note(number))
                }
                .unwrap();
            }
            assert!(NOTES[1].all(&store).map(|row| row.unwrap().1).eq((1..2000).step_by(2).map(note)));
            let of_key = (0..2000).step_by(10).filter(|number| number % 7 != 0).map(note);
            assert!(NOTES[0].under(&store, &key(0)).map(Result::unwrap).eq(of_key));
            assert!(NOTES[0].has(&store, &key(3)).unwrap() && !NOTES[0].has(&store, "").unwrap());
        }
    }

    #[test]
    fn a_reading_goes_on_while_the_keys_move() {
        let store = TempDatabase { most_keys_in_memory: 250, ..TempDatabase::new().unwrap() };
        (0..200).for_each(|number| NOTES[0].put(&store, "a", &number.to_string()).unwrap());
        let read =
            NOTES[0].under(&store, "a").map(Result::unwrap).inspect(|note| NOTES[1].put(&store, note, note).unwrap());
        assert!(read.eq((0..200).map(|number| number.to_string())));
    }
}
