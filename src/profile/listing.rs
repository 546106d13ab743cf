//! A schema as a flat list, for people to read.

use super::{Field, Schema};
use crate::model::Kind;
use strum::VariantArray;

/// One field with all the kinds for which it has the same rules.
pub struct ListedField<'a> {
    /// Dotted inside groups.
    pub key: String,
    pub kinds: Vec<Kind>,
    pub field: &'a Field,
}

impl Schema {
    pub fn listing(&self) -> Vec<ListedField<'_>> {
        let mut listing = Vec::new();
        for kind in Kind::VARIANTS {
            list(&mut listing, *kind, "", self.fields_for(*kind));
        }
        listing
    }
}

fn list<'a>(listing: &mut Vec<ListedField<'a>>, kind: Kind, prefix: &str, fields: &'a [Field]) {
    for field in fields.iter().filter(|field| !field.hidden) {
        let key = format!("{prefix}{}", field.key);
        let rules = |field: &'a Field| {
            (field.value_type, field.required, field.repeatable, &field.label, &field.example, &field.choices)
        };
        match listing.iter_mut().find(|listed| listed.key == key && rules(listed.field) == rules(field)) {
            Some(listed) => listed.kinds.push(kind),
            None => listing.push(ListedField { key: key.clone(), kinds: vec![kind], field }),
        }
        list(listing, kind, &format!("{key}."), &field.members);
    }
}
