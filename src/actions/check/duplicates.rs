//! Finds files of the same content.

use std::collections::HashMap;

use crate::model::{Algorithm, FileFacts, NodeNo, Problem, Result};
use crate::store::Store;

/// Keeps the start of each checksum, so that a million take little memory, and looks a suspect up.
#[derive(Default)]
pub struct Duplicates(HashMap<[u8; 8], NodeNo>);

impl Duplicates {
    /// Each later copy is reported, and names the first.
    pub fn enter(&mut self, store: &Store, node: NodeNo, file: &FileFacts) -> Result<Option<Problem>> {
        let sha256 = file.checksum(Algorithm::Sha256).filter(|_| file.size > 0);
        let first = sha256.and_then(|digest| digest.0.first_chunk()).map(|start| *self.0.entry(*start).or_insert(node));
        let Some(first) = first.filter(|first| *first != node) else { return Ok(None) };
        let other = store
            .live_node(first)?
            .and_then(|first| first.file)
            .filter(|other| other.checksum(Algorithm::Sha256) == sha256);
        Ok(other.map(|other| Problem::Duplicate { other: other.path.to_string() }))
    }
}
