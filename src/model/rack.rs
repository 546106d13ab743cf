//! Notes that reading a package sets aside for later. There may be more than memory holds.

use std::marker::PhantomData;

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::{Cause, Error, Result};

/// Holds the texts of all racks, each under a key that may repeat.
pub trait Shelves {
    fn put(&self, rack: &'static str, key: Option<&str>, text: &str) -> Result<()>;
    fn has(&self, rack: &'static str, key: &str) -> Result<bool>;
    /// A few entries, of one key or of all, in the order in which they were put. They start after
    /// the number `after`.
    fn page(&self, rack: &'static str, key: Option<&str>, after: i64) -> Result<Vec<(i64, String, String)>>;
}

/// A name for notes of one type.
pub struct Rack<T>(&'static str, PhantomData<fn() -> T>);

impl<T: Serialize + DeserializeOwned> Rack<T> {
    pub const fn new(name: &'static str) -> Self {
        Self(name, PhantomData)
    }

    pub fn put(&self, shelves: &dyn Shelves, key: &str, note: &T) -> Result<()> {
        shelves.put(self.0, Some(key), &serde_json::to_string(note).map_err(damaged)?)
    }

    /// Without a key, which is quicker. Only [`Rack::all`] finds it.
    pub fn push(&self, shelves: &dyn Shelves, note: &T) -> Result<()> {
        shelves.put(self.0, None, &serde_json::to_string(note).map_err(damaged)?)
    }

    /// Gives `false`, and puts nothing, if the key is taken.
    pub fn put_new(&self, shelves: &dyn Shelves, key: &str, note: &T) -> Result<bool> {
        if self.has(shelves, key)? { Ok(false) } else { self.put(shelves, key, note).map(|()| true) }
    }

    pub fn has(&self, shelves: &dyn Shelves, key: &str) -> Result<bool> {
        shelves.has(self.0, key)
    }

    pub fn first(&self, shelves: &dyn Shelves, key: &str) -> Result<Option<T>> {
        self.under(shelves, key).next().transpose()
    }

    pub fn under<'a>(&self, shelves: &'a dyn Shelves, key: &'a str) -> impl Iterator<Item = Result<T>> + use<'a, T> {
        self.entries(shelves, Some(key)).map(|entry| entry.map(|(_, note)| note))
    }

    /// With their keys.
    pub fn all<'a>(&self, shelves: &'a dyn Shelves) -> impl Iterator<Item = Result<(String, T)>> + use<'a, T> {
        self.entries(shelves, None)
    }

    fn entries<'a>(
        &self,
        shelves: &'a dyn Shelves,
        key: Option<&'a str>,
    ) -> impl Iterator<Item = Result<(String, T)>> + use<'a, T> {
        let (rack, mut after, mut page, mut is_last) = (self.0, 0, Vec::new().into_iter(), false);
        std::iter::from_fn(move || {
            if page.len() == 0 && !is_last {
                page = match shelves.page(rack, key, after) {
                    Ok(entries) => entries.into_iter(),
                    Err(error) => return Some(Err(error)),
                };
                is_last = page.len() < RACK_PAGE;
            }
            let (number, key, text) = page.next()?;
            after = number;
            Some(serde_json::from_str(&text).map(|note| (key, note)).map_err(damaged))
        })
    }
}

/// How many entries a page has, unless it is the last.
pub const RACK_PAGE: usize = 64;

fn damaged(_: serde_json::Error) -> Error {
    Error::Store { cause: Cause::Damaged }
}
