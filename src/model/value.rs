//! The values of a node: text under field keys, repeated and nested in groups.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{FieldPath, Segment};

/// One entry of a field. Text is kept as it was typed, whatever the field's type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(untagged)]
pub enum Value {
    Text(String),
    Group(Fields),
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Fields(BTreeMap<String, Vec<Value>>);

impl Value {
    pub fn text(&self) -> Option<&str> {
        match self {
            Self::Text(text) => Some(text),
            Self::Group(_) => None,
        }
    }

    pub fn group(&self) -> Option<&Fields> {
        match self {
            Self::Text(_) => None,
            Self::Group(fields) => Some(fields),
        }
    }

    pub fn is_blank(&self) -> bool {
        match self {
            Self::Text(text) => text.trim().is_empty(),
            Self::Group(fields) => fields.0.values().flatten().all(Self::is_blank),
        }
    }

    /// The entries without those that hold nothing, at any depth.
    pub fn pruned(values: &[Self]) -> Vec<Self> {
        let prune = |value: &Self| match value {
            Self::Text(_) => value.clone(),
            Self::Group(fields) => Self::Group(fields.pruned()),
        };
        values.iter().filter(|value| !value.is_blank()).map(prune).collect()
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<Fields> for Value {
    fn from(fields: Fields) -> Self {
        Self::Group(fields)
    }
}

impl Fields {
    pub fn get(&self, key: &str) -> &[Value] {
        self.0.get(key).map_or(&[], Vec::as_slice)
    }

    /// The first text under `key`.
    pub fn text(&self, key: &str) -> Option<&str> {
        self.texts(key).next()
    }

    pub fn texts<'a>(&'a self, key: &str) -> impl Iterator<Item = &'a str> + use<'a> {
        self.get(key).iter().filter_map(Value::text)
    }

    pub fn groups<'a>(&'a self, key: &str) -> impl Iterator<Item = &'a Self> + use<'a> {
        self.get(key).iter().filter_map(Value::group)
    }

    pub fn is_filled(&self, key: &str) -> bool {
        !self.get(key).iter().all(Value::is_blank)
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &[Value])> {
        self.0.iter().map(|(key, values)| (key.as_str(), values.as_slice()))
    }

    pub fn set(&mut self, key: &str, values: Vec<Value>) {
        if values.is_empty() {
            self.0.remove(key);
        } else {
            self.0.insert(key.to_owned(), values);
        }
    }

    pub fn entries_mut(&mut self, key: &str) -> &mut Vec<Value> {
        self.0.entry(key.to_owned()).or_default()
    }

    /// Adds one entry under `key`.
    #[must_use]
    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.entries_mut(key).push(value.into());
        self
    }

    #[must_use]
    pub fn pruned(&self) -> Self {
        let mut pruned = Self::default();
        for (key, values) in self.iter() {
            pruned.set(key, Value::pruned(values));
        }
        pruned
    }

    /// The text at `path`.
    pub fn at(&self, path: &FieldPath) -> Option<&str> {
        let (last, groups) = path.segments().split_last()?;
        let inner =
            groups.iter().try_fold(self, |fields, segment| fields.get(&segment.key).get(segment.index)?.group())?;
        inner.get(&last.key).get(last.index)?.text()
    }

    /// Every text that is not blank, with its path.
    pub fn leaves(&self) -> Vec<(FieldPath, &str)> {
        fn gather<'a>(fields: &'a Fields, around: &FieldPath, leaves: &mut Vec<(FieldPath, &'a str)>) {
            for (key, (index, value)) in
                fields.iter().flat_map(|(key, values)| std::iter::repeat(key).zip(values.iter().enumerate()))
            {
                match value {
                    Value::Group(members) => gather(members, &around.join(key, index), leaves),
                    Value::Text(text) => {
                        leaves.extend((!value.is_blank()).then(|| (around.join(key, index), text.as_str())))
                    }
                }
            }
        }
        let mut leaves = Vec::new();
        gather(self, &FieldPath::default(), &mut leaves);
        leaves
    }

    /// Writes `text` at `path`. Entries that are missing on the way are made, blank.
    pub fn put(&mut self, path: &FieldPath, text: &str) {
        self.put_at(path.segments(), text);
    }

    fn put_at(&mut self, segments: &[Segment], text: &str) {
        let Some((first, rest)) = segments.split_first() else { return };
        let entries = self.entries_mut(&first.key);
        if entries.len() <= first.index {
            entries.resize(first.index + 1, Value::from(""));
        }
        match &mut entries[first.index] {
            entry if rest.is_empty() => *entry = text.into(),
            Value::Group(group) => group.put_at(rest, text),
            entry => {
                let mut group = Self::default();
                group.put_at(rest, text);
                *entry = group.into();
            }
        }
    }
}
