//! Finds a second use of a value that must be unique.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use crate::model::{FieldPath, Node, NodeNo, Problem, Result, text};
use crate::profile::Schema;
use crate::store::Store;

/// Looks at stored values only: derived ones come from UUIDs.
#[derive(Default)]
pub struct Uniqueness {
    first_use: HashMap<(String, String), NodeNo>,
}

impl Uniqueness {
    pub fn enter(&mut self, store: &Store, schema: &Schema, node: &Node) -> Result<Vec<(FieldPath, Problem)>> {
        let mut problems = Vec::new();
        for field in schema.fields_of(node).iter().filter(|field| field.unique) {
            for (index, value) in node.fields.texts(&field.key).enumerate() {
                match self.first_use.entry((field.key.clone(), text::folded(value))) {
                    Entry::Vacant(unused) => _ = unused.insert(node.no),
                    Entry::Occupied(used) => {
                        let other = store.node(*used.get())?.title().to_owned();
                        problems.push((FieldPath::default().join(&field.key, index), Problem::NotUnique { other }));
                    }
                }
            }
        }
        Ok(problems)
    }
}
