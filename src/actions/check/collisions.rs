//! Finds names that differ here but would be one name on Windows or macOS.

use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::hash::{BuildHasher, RandomState};

use unicode_normalization::UnicodeNormalization;

use crate::model::{FileFacts, NodeNo, Problem, Result, SourceNo, SourcePath};
use crate::store::Store;

/// Keeps hashes, so that a million names take little memory, and looks a suspected twin up.
#[derive(Default)]
pub struct Collisions {
    hasher: RandomState,
    /// Maps the hash of a case-folded path to the first file at or below it, and the hash of the exact path.
    seen: HashMap<u64, (NodeNo, u32)>,
    last_folder: Option<(SourceNo, SourcePath)>,
}

impl Collisions {
    /// A collision is reported once, at the later of the two.
    pub fn enter(&mut self, store: &Store, node: NodeNo, file: &FileFacts) -> Result<Option<Problem>> {
        let folder = Some((file.source, file.path.folder()));
        let depth = file.path.names().count();
        let first_new = if folder == self.last_folder { depth } else { 1 };
        self.last_folder = folder;
        for length in first_new..=depth {
            let own = leading(&file.path, length);
            let exact = self.hasher.hash_one(&own) as u32;
            let twin = match self.seen.entry(self.hasher.hash_one((file.source, folded(&own)))) {
                Entry::Occupied(entry) if entry.get().1 != exact => {
                    store.live_node(entry.get().0)?.and_then(|twin| twin.file)
                }
                entry => {
                    entry.or_insert((node, exact));
                    None
                }
            };
            if let Some(other) =
                twin.map(|twin| leading(&twin.path, length)).filter(|other| folded(other) == folded(&own))
            {
                let differ_in_case = !other.nfc().eq(own.nfc());
                return Ok(Some(if differ_in_case {
                    Problem::CaseCollision { other }
                } else {
                    Problem::UnicodeCollision { other }
                }));
            }
        }
        Ok(None)
    }
}

fn leading(path: &SourcePath, length: usize) -> String {
    path.leading(length).to_string()
}

pub(super) fn folded(path: &str) -> String {
    if path.is_ascii() { path.to_ascii_lowercase() } else { path.nfc().flat_map(char::to_lowercase).collect() }
}
