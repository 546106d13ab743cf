//! Whether a node may be shown to readers on a day.

use chrono::NaiveDate;

use crate::model::{Node, keys};
use crate::profile::{Field, Schema};

/// Whether anything but a closure period keeps the node, or one above it, from readers.
pub fn is_barred(schema: &Schema, ancestors: &[Node], node: &Node, day: NaiveDate) -> bool {
    ancestors.iter().chain([node]).any(|node| {
        let read = |key| Some(Field::find(schema.fields_of(node), key)?.canonical(node.fields.text(key)?));
        match read(keys::ACCESS).as_deref() {
            Some("Blocked" | "on Demand") => true,
            Some("Moving Wall") => {
                read(keys::ACCESS_FROM).and_then(|from| from.parse::<NaiveDate>().ok()).is_none_or(|from| day < from)
            }
            _ => false,
        }
    })
}
