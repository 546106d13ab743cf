//! What ties the findings of one node to other nodes: a checksum, a path, a unique value or a link, each as a hash.
//!
//! Two things with the same hash only cause a node more to be checked.

use std::collections::{HashMap, HashSet};
use std::hash::{DefaultHasher, Hash, Hasher};

use uuid::Uuid;

use crate::actions::check::collisions::folded;
use crate::model::{Algorithm, Fields, FileFacts, Node, SourceNo, SourcePath, Value, text};
use crate::profile::Schema;

/// A node must be checked together with each node that holds a key which it asks for.
#[derive(Default)]
pub struct NodeKeys {
    pub holds: Vec<i64>,
    pub asks: Vec<i64>,
}

/// Knows the folders that have several spellings. Which file is told of such a clash depends on all files in them.
#[derive(Default)]
pub struct KeyMaker {
    /// For the key of each folder, the hash of its first spelling.
    spellings: HashMap<i64, i64>,
    clashing: HashSet<i64>,
    /// The folder that was met last, with its key and those of the folders around it.
    last_folder: Option<(SourceNo, SourcePath, Vec<i64>)>,
}

fn hash(value: impl Hash) -> i64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish().cast_signed()
}

/// The key that the nodes hold which link to this ID.
pub fn link_key(id: Uuid) -> i64 {
    hash(id)
}

fn add_links(values: &Fields, keys: &mut Vec<i64>) {
    for value in values.iter().flat_map(|(_, values)| values) {
        match value {
            Value::Text(text) => keys.extend(Uuid::try_parse(text.trim()).map(link_key)),
            Value::Group(members) => add_links(members, keys),
        }
    }
}

impl KeyMaker {
    pub fn keys_of(&mut self, schema: &Schema, node: &Node) -> NodeKeys {
        let mut holds = Vec::new();
        for field in schema.fields_of(node).iter().filter(|field| field.unique) {
            holds.extend(node.fields.texts(&field.key).map(|value| hash((&field.key, text::folded(value)))));
        }
        let mut asks = vec![link_key(node.id)];
        if let Some(file) = &node.file {
            if file.size > 0 {
                holds.extend(file.checksum(Algorithm::Sha256).map(hash));
            }
            holds.push(hash((file.source, folded(&file.path.to_string()))));
            asks.extend(self.folder_keys(file));
        }
        asks.extend(&holds);
        add_links(&node.fields, &mut holds);
        NodeKeys { holds, asks }
    }

    fn folder_keys(&mut self, file: &FileFacts) -> Vec<i64> {
        let folder = file.path.folder();
        if let Some((source, last, keys)) = &self.last_folder
            && (*source, last) == (file.source, &folder)
        {
            return keys.clone();
        }
        let mut keys = Vec::new();
        for depth in 1..=folder.depth() {
            let path = folder.leading(depth).to_string();
            let (key, spelling) = (hash((file.source, folded(&path))), hash(&path));
            if *self.spellings.entry(key).or_insert(spelling) != spelling {
                self.clashing.insert(key);
            }
            keys.push(key);
        }
        self.last_folder = Some((file.source, folder, keys.clone()));
        keys
    }

    /// Whether the keys are those of a file in a folder with several spellings, or of a file that is named like a folder.
    pub fn is_in_folder_clash(&self, holds: &[i64], asks: &[i64]) -> bool {
        asks.iter().any(|key| self.clashing.contains(key)) || holds.iter().any(|key| self.spellings.contains_key(key))
    }
}
