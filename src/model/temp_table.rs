//! Notes that reading a package sets aside for later. There may be more than memory holds.

use std::marker::PhantomData;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Cause, Error, Result};

/// Holds the rows of all temporary tables, each under a key that may repeat.
pub trait TempStore {
    fn put(&self, table: &'static str, key: Option<&str>, text: &str) -> Result<()>;
    fn has(&self, table: &'static str, key: &str) -> Result<bool>;
    /// A few entries, of one key or of all, in the order in which they were put. They start after
    /// the number `after`.
    fn page(&self, table: &'static str, key: Option<&str>, after: i64) -> Result<Vec<(i64, String, String)>>;
}

/// A name for notes of one type.
pub struct TempTable<T>(&'static str, PhantomData<fn() -> T>);

impl<T: Serialize + DeserializeOwned> TempTable<T> {
    pub const fn new(name: &'static str) -> Self {
        Self(name, PhantomData)
    }

    pub fn put(&self, temp_store: &dyn TempStore, key: &str, note: &T) -> Result<()> {
        temp_store.put(self.0, Some(key), &serde_json::to_string(note).map_err(damaged)?)
    }

    /// Appends a row without a key, which is quicker. Only [`TempTable::all`] finds it.
    pub fn push(&self, temp_store: &dyn TempStore, note: &T) -> Result<()> {
        temp_store.put(self.0, None, &serde_json::to_string(note).map_err(damaged)?)
    }

    /// Gives `false`, and puts nothing, if the key is taken.
    pub fn put_new(&self, temp_store: &dyn TempStore, key: &str, note: &T) -> Result<bool> {
        if self.has(temp_store, key)? { Ok(false) } else { self.put(temp_store, key, note).map(|()| true) }
    }

    pub fn has(&self, temp_store: &dyn TempStore, key: &str) -> Result<bool> {
        temp_store.has(self.0, key)
    }

    pub fn first(&self, temp_store: &dyn TempStore, key: &str) -> Result<Option<T>> {
        self.under(temp_store, key).next().transpose()
    }

    pub fn under<'a>(
        &self,
        temp_store: &'a dyn TempStore,
        key: &'a str,
    ) -> impl Iterator<Item = Result<T>> + use<'a, T> {
        self.entries(temp_store, Some(key)).map(|entry| entry.map(|(_, note)| note))
    }

    /// All rows, with their keys.
    pub fn all<'a>(&self, temp_store: &'a dyn TempStore) -> impl Iterator<Item = Result<(String, T)>> + use<'a, T> {
        self.entries(temp_store, None)
    }

    fn entries<'a>(
        &self,
        temp_store: &'a dyn TempStore,
        key: Option<&'a str>,
    ) -> impl Iterator<Item = Result<(String, T)>> + use<'a, T> {
        let (table, mut after, mut page, mut is_last) = (self.0, 0, Vec::new().into_iter(), false);
        std::iter::from_fn(move || {
            if page.len() == 0 && !is_last {
                page = match temp_store.page(table, key, after) {
                    Ok(entries) => entries.into_iter(),
                    Err(error) => return Some(Err(error)),
                };
                is_last = page.len() < TEMP_PAGE;
            }
            let (number, key, text) = page.next()?;
            after = number;
            Some(serde_json::from_str(&text).map(|note| (key, note)).map_err(damaged))
        })
    }
}

/// How many entries a page has, unless it is the last.
pub const TEMP_PAGE: usize = 64;

fn damaged(_: serde_json::Error) -> Error {
    Error::Store { cause: Cause::Damaged }
}
