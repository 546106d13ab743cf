//! Finds files of the same content.

use std::collections::HashMap;

use crate::model::{Algorithm, FileFacts, Node, NodeNo, Problem, Result};
use crate::store::Store;

/// Keeps the start of each checksum, so that a million take little memory, and looks a suspect up.
#[derive(Default)]
pub struct Duplicates(HashMap<[u8; 8], NodeNo>);

impl Duplicates {
    /// Each later copy is reported, and names the first.
    pub fn enter(&mut self, store: &Store, node: NodeNo, file: &FileFacts) -> Result<Option<Problem>> {
        let first = self.first_of(store, node, file)?.and_then(|first| first.file);
        Ok(first.map(|first| Problem::Duplicate { other: first.path.to_string() }))
    }

    /// The first file of the same content, if this is a later one.
    pub fn first_of(&mut self, store: &Store, node: NodeNo, file: &FileFacts) -> Result<Option<Node>> {
        let sha256 = if file.size > 0 { file.checksum(Algorithm::Sha256) } else { None };
        let first = sha256.and_then(|digest| digest.0.first_chunk()).map(|start| *self.0.entry(*start).or_insert(node));
        let Some(first) = first.filter(|first| *first != node) else { return Ok(None) };
        let is_same =
            |other: &Node| other.file.as_ref().is_some_and(|other| other.checksum(Algorithm::Sha256) == sha256);
        Ok(store.live_node(first)?.filter(is_same))
    }
}
