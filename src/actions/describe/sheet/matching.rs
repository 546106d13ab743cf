//! Finds the node that a row means, by its path or its reference code.

use crate::actions::Project;
use crate::model::{FieldPath, Kind, Node, NodeNo, Progress, Result, TempTable, keys, text};
use crate::store::TempDatabase;

/// Keyed by the last name of a path. It holds the node, its parent, and the path's names in reverse.
const BY_NAME: TempTable<(NodeNo, Option<NodeNo>, Vec<String>)> = TempTable::new("names");
const BY_SIGNATURE: TempTable<NodeNo> = TempTable::new("signatures");
const BY_PART: TempTable<NodeNo> = TempTable::new("parts");

pub struct Directory(TempDatabase);

fn names(path: &str) -> Vec<String> {
    path.rsplit(['/', '\\']).map(plain).filter(|name| !name.is_empty() && name != ".").collect()
}

/// The name with each run of white space turned into one space.
fn plain(name: &str) -> String {
    text::folded(name).split_whitespace().collect::<Vec<_>>().join(" ")
}

fn compact(signature: &str) -> String {
    plain(signature).replace(" /", "/").replace("/ ", "/")
}

impl Directory {
    /// A structure or an object goes by the titles down to it, which are those of its folders.
    pub fn of(project: &Project, top: NodeNo, progress: &Progress) -> Result<Self> {
        let (temp_store, mut walk) = (TempDatabase::new()?, project.store().walk(top)?);
        while let Some((ancestors, node)) = walk.next_node()? {
            let mut own = match node.path() {
                Some(path) => names(&path),
                None if node.kind <= Kind::Object => {
                    let upwards = ancestors.iter().chain([node]).rev().filter(|above| !above.is_root());
                    upwards.map(|above| plain(above.title())).collect()
                }
                None => Vec::new(),
            };
            // The files of a folder with sub-folders are an object of the same name inside it.
            let is_inner =
                node.kind == Kind::Object && ancestors.last().map(Node::title) == Some(node.title()) && own.len() > 1;
            if is_inner {
                own.remove(0);
            }
            if let Some(name) = own.first().cloned() {
                BY_NAME.put(&temp_store, &name, &(node.no, if is_inner { node.parent() } else { None }, own))?;
            }
            if let Some(part) = node.fields.text(keys::SIGNATURE_PART) {
                let whole = crate::actions::find::table_rows::cell(
                    project.schema(),
                    ancestors,
                    node,
                    &FieldPath::of(keys::SIGNATURE),
                );
                BY_SIGNATURE.put(&temp_store, &compact(&whole), &node.no)?;
                BY_PART.put(&temp_store, &compact(part), &node.no)?;
            }
            progress.go_on()?;
        }
        Ok(Self(temp_store))
    }

    /// One of the two paths must end in the other. Those that share the most names count, and a file before a folder.
    pub fn at_path(&self, project: &Project, path: &str) -> Result<Vec<NodeNo>> {
        let (wanted, mut best, mut found) = (names(path), 0, Vec::new());
        for entry in BY_NAME.under(&self.0, wanted.first().map_or("", String::as_str)) {
            let (no, around, own) = entry?;
            let shared = own.len().min(wanted.len());
            if own[..shared] == wanted[..shared] && shared >= best {
                found.retain(|other| shared == best && Some(*other) != around);
                found.push(no);
                best = shared;
            }
        }
        if found.len() > 1 {
            let kinds: Vec<Kind> =
                found.iter().map(|no| Ok(project.store().kind_and_place(*no)?.0)).collect::<Result<_>>()?;
            let mut own = kinds.iter();
            found.retain(|_| own.next() == Some(&Kind::File) || !kinds.contains(&Kind::File));
        }
        Ok(found)
    }

    /// The whole code, or else a node's own part of it.
    pub fn with_signature(&self, signature: &str) -> Result<Vec<NodeNo>> {
        let key = compact(signature);
        let whole: Vec<NodeNo> = BY_SIGNATURE.under(&self.0, &key).take(2).collect::<Result<_>>()?;
        if whole.is_empty() { BY_PART.under(&self.0, &key).take(2).collect() } else { Ok(whole) }
    }
}
