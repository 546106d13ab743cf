//! The values of a node for a standard that has a few elements of its own, and a general one for anything else.

use crate::formats::reading::Draft;
use crate::model::{Value, keys};
use crate::profile::{Described, Field, Schema, StatementSubject, ValueType};

/// Stands before a field's key in the name of a general element, so that an import finds the field again.
const KEY_MARK: &str = "konvolut-";

/// What decides about a node is no part of its description. A closure is written from the decision on access.
#[rustfmt::skip]
const DECIDING: [&str; 8] = [
    keys::RESTRICTED_UNTIL, keys::CLOSURE_CATEGORY, keys::ACCESS, keys::ACCESS_FROM, keys::PERMISSION, keys::STATUS,
    keys::APPRAISAL, keys::APPRAISAL_REASON,
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Audience {
    /// It gets only what the reading room would show.
    Public,
    Archive,
}

pub struct FurtherValue {
    /// The field's key. Empty for a value of an imported package that no field took.
    pub key: String,
    /// In German, the language of these standards' users.
    pub label: String,
    pub text: String,
    pub is_internal: bool,
}

/// A writer takes out the values that have an element of their own, and gives the rest to the general one.
pub struct FurtherValues(Vec<FurtherValue>);

/// Whether a value stands among them. `fields` runs from the outermost group to the value's own field.
pub fn is_carried(fields: &[&Field], audience: Audience) -> bool {
    let is_text = |field: &&Field| field.is_editable() && !matches!(field.value_type, ValueType::Link | ValueType::Xml);
    let Some(outermost) = fields.first() else { return false };
    if outermost.key == keys::OTHER_METADATA {
        return audience == Audience::Archive;
    }
    // An import would take any other field with such a name for a statement on access.
    let speaks_of_access = outermost.key != keys::RIGHTS
        && [&outermost.key, &outermost.label.de].iter().any(|name| StatementSubject::of_name(name).is_some());
    fields.iter().all(is_text)
        && !(outermost.root_only || outermost.shared.is_some() || speaks_of_access)
        && !DECIDING.contains(&outermost.key.as_str())
        && (audience == Audience::Archive || !fields.iter().any(|field| field.is_internal()))
}

/// A group stands in one line.
fn as_typed(field: &Field, entry: &Value) -> Option<String> {
    match entry {
        _ if entry.is_blank() || !is_carried(&[field], Audience::Archive) => None,
        Value::Text(text) => Some(text.clone()),
        Value::Group(members) => {
            let of_member = |member| typed_members(member, members.get(&member.key));
            Some(field.members.iter().flat_map(of_member).collect::<Vec<_>>().join(" – "))
                .filter(|line| !line.is_empty())
        }
    }
}

fn typed_members(member: &Field, entries: &[Value]) -> Vec<String> {
    if matches!(member.value_type, ValueType::Link | ValueType::Xml) || !member.is_editable() {
        return Vec::new();
    }
    let texts = |entry: &Value| match entry {
        _ if entry.is_blank() => Vec::new(),
        Value::Text(text) => vec![text.clone()],
        Value::Group(inner) => {
            member.members.iter().flat_map(|field| typed_members(field, inner.get(&field.key))).collect()
        }
    };
    entries.iter().flat_map(texts).collect()
}

impl FurtherValues {
    /// Only what stands on the node itself.
    pub fn of(described: &Described<'_>, audience: Audience) -> Self {
        let mut values = Vec::new();
        for field in described.fields.iter().filter(|field| is_carried(&[field], audience)) {
            for entry in described.node.fields.get(&field.key) {
                let member = |key| entry.group().and_then(|members| members.text(key)).map(str::to_owned);
                let (key, label, text) = match (field.key.as_str(), audience) {
                    (keys::OTHER_METADATA, _) => ("", member(keys::NAME), member(keys::VALUE)),
                    (keys::REMARK, _) => (keys::REMARK, member(keys::HEADING), member(keys::TEXT)),
                    (key, Audience::Public) => (key, None, field.for_readers(entry).map(|text| text.de)),
                    (key, Audience::Archive) => (key, None, as_typed(field, entry)),
                };
                let label = label.filter(|label| !label.trim().is_empty()).unwrap_or_else(|| field.label.de.clone());
                values.extend(text.filter(|text| !text.trim().is_empty()).map(|text| FurtherValue {
                    key: key.to_owned(),
                    label,
                    text,
                    is_internal: field.is_internal(),
                }));
            }
        }
        Self(values)
    }

    /// Takes the first value of a field.
    pub fn take(&mut self, key: &str) -> Option<String> {
        self.take_if_within(key, usize::MAX)
    }

    /// The same for an element that holds only so many letters. A longer value stays among the rest.
    pub fn take_if_within(&mut self, key: &str, letters: usize) -> Option<String> {
        let index = self.0.iter().position(|value| value.key == key)?;
        (self.0[index].text.chars().count() <= letters).then(|| self.0.remove(index).text)
    }

    pub fn take_all(&mut self, key: &str) -> Vec<String> {
        self.0.extract_if(.., |value| value.key == key).map(|value| value.text).collect()
    }

    pub fn rest(self) -> Vec<FurtherValue> {
        self.0
    }
}

impl FurtherValue {
    /// The name by which [`restore`] finds the field.
    pub fn marked_key(&self) -> String {
        format!("{KEY_MARK}{}", self.key)
    }
}

/// Gives a value that Konvolut has exported back to its field, or keeps it under `label` where there is none.
/// Gives `false`, and does nothing, unless `marked_key` is one of Konvolut's.
pub fn restore(schema: &Schema, draft: &mut Draft, marked_key: &str, label: &str, text: &str) -> bool {
    let Some(key) = marked_key.strip_prefix(KEY_MARK) else { return false };
    match Field::find(schema.fields_for(draft.kind), key).filter(|field| is_carried(&[field], Audience::Archive)) {
        Some(_) if key == keys::REMARK => draft.add_remark(schema, label, text),
        Some(_) => draft.offer_or_keep(schema, key, label, text),
        None => draft.keep(label, text),
    }
    true
}
