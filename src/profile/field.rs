//! The checked definition of one field for one kind of node.

use std::collections::BTreeMap;

use regex::Regex;
use serde::{Deserialize, Serialize};

use super::{Derive, Standard, XmlMapping};
use crate::model::{Fields, Kind, Localized, text};

#[derive(Clone, Debug)]
pub struct Field {
    /// The field's own key, without those of the groups around it.
    pub key: String,
    pub value_type: ValueType,
    pub label: Localized,
    pub help: Option<Localized>,
    /// Further headers under which a spreadsheet's column is taken for this field.
    pub aliases: Vec<String>,
    pub section: String,
    pub set_by: SetBy,
    pub required: bool,
    pub repeatable: bool,
    /// No two nodes may have the same value.
    pub unique: bool,
    /// A setting of the whole project.
    pub root_only: bool,
    pub hidden: bool,
    /// It holds what a package brings. It is hidden while it is empty, and gives way to any other definition of its key.
    pub for_imports: bool,
    /// For a member of a group: it can be set by itself, while the rest of the entry is inherited or shared.
    pub adjusts: bool,
    /// `None` if the profile does not say. See [`Field::is_internal`].
    pub internal: Option<bool>,
    pub inherit: bool,
    pub example: Option<String>,
    pub default: Option<String>,
    pub derive: Option<Derive>,
    /// A value must match them all: each active profile may bring one.
    pub patterns: Vec<Regex>,
    pub choices: Vec<Choice>,
    /// Whether a value outside `choices` is allowed.
    pub open: bool,
    pub when: Option<Condition>,
    /// For a date: the key of a date beside it that must not be later.
    pub not_before: Option<String>,
    pub link: Option<Link>,
    /// For a group: the kind of record that has the same members, and that an entry can link to instead.
    pub shared: Option<Kind>,
    pub maps: BTreeMap<Standard, XmlMapping>,
    pub members: Vec<Field>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, strum::Display)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum ValueType {
    Text,
    Memo,
    Integer,
    Date,
    Datetime,
    Period,
    Choice,
    Flag,
    Link,
    Xml,
    Group,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum SetBy {
    #[default]
    User,
    System,
}

#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(from = "ChoiceEntry")]
pub struct Choice {
    pub value: String,
    pub label: Localized,
}

#[derive(Deserialize)]
#[serde(untagged, expecting = "a text, or { value = \"…\", label = … }")]
enum ChoiceEntry {
    Plain(String),
    Labelled { value: String, label: Localized },
}

impl From<ChoiceEntry> for Choice {
    fn from(entry: ChoiceEntry) -> Self {
        match entry {
            ChoiceEntry::Plain(value) => Self { label: Localized::same(&value), value },
            ChoiceEntry::Labelled { value, label } => Self { value, label },
        }
    }
}

/// Holds when a field beside this one has one of the values, or any value if none is listed.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Condition {
    pub field: String,
    #[serde(default)]
    pub is: Vec<String>,
    /// Turns it round: it holds while that field has no value.
    #[serde(default)]
    pub empty: bool,
}

/// What a link may point to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Link {
    pub to: Kind,
    pub or: Option<Kind>,
    /// The target must lie below the same node of this kind.
    pub within: Option<Kind>,
}

/// A titled part of the form.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Section {
    pub key: String,
    pub label: Localized,
    #[serde(default = "Section::middle")]
    pub order: i32,
    #[serde(default)]
    pub collapsed: bool,
}

impl Link {
    pub fn allows(self, kind: Kind) -> bool {
        self.to == kind || self.or == Some(kind)
    }
}

impl Section {
    fn middle() -> i32 {
        50
    }
}

impl Condition {
    pub fn holds(&self, siblings: &[Field], values: &Fields) -> bool {
        let Some(field) = Field::find(siblings, &self.field) else { return false };
        if self.empty {
            return !values.is_filled(&self.field);
        }
        if !values.is_filled(&self.field) {
            return field.default.as_ref().is_some_and(|default| self.is.is_empty() || self.is.contains(default));
        }
        self.is.is_empty() || values.texts(&self.field).any(|text| self.is.contains(&field.canonical(text)))
    }
}

impl Field {
    pub fn find<'a>(fields: &'a [Self], key: &str) -> Option<&'a Self> {
        fields.iter().find(|field| field.key == key)
    }

    pub fn is_group(&self) -> bool {
        self.value_type == ValueType::Group
    }

    /// Whether it is kept from readers.
    pub fn is_internal(&self) -> bool {
        let is_technical = self.root_only || matches!(self.value_type, ValueType::Link | ValueType::Xml);
        is_technical || self.internal.unwrap_or(self.hidden || !self.is_editable())
    }

    pub fn is_editable(&self) -> bool {
        self.set_by == SetBy::User
    }

    /// Whether the field's condition, if it has one, is met by the values beside it.
    pub fn applies(&self, siblings: &[Self], values: &Fields) -> bool {
        self.when.as_ref().is_none_or(|condition| condition.holds(siblings, values))
    }

    /// The choice that `typed` names, by its value or its label in either language.
    pub fn choice(&self, typed: &str) -> Option<&Choice> {
        self.choices.iter().find(|choice| choice.value == typed).or_else(|| {
            let typed = text::folded(typed);
            let names = |choice: &&Choice| {
                [&choice.value, &choice.label.de, &choice.label.en].iter().any(|name| text::folded(name) == typed)
            };
            self.choices.iter().find(names)
        })
    }

    /// Joins another profile's definition of the same field; the stricter rule wins.
    pub(super) fn tighten(&mut self, other: &Self) {
        match (self.for_imports, other.for_imports) {
            (false, true) => return,
            (true, false) => return self.clone_from(other),
            _ => {}
        }
        if matches!(self.value_type, ValueType::Text | ValueType::Memo)
            && !other.is_group()
            && other.value_type != ValueType::Memo
        {
            self.value_type = other.value_type;
        }
        if other.set_by == SetBy::System {
            self.set_by = SetBy::System;
        }
        self.required |= other.required;
        self.repeatable &= other.repeatable;
        self.hidden = (self.hidden || other.hidden) && !self.required;
        self.unique |= other.unique;
        self.internal = self.internal.max(other.internal);
        self.inherit |= other.inherit;
        self.adjusts |= other.adjusts;
        if self.when != other.when {
            self.when = None;
        }
        for pattern in &other.patterns {
            if self.patterns.iter().all(|known| known.as_str() != pattern.as_str()) {
                self.patterns.push(pattern.clone());
            }
        }
        self.tighten_vocabulary(other);
        if self.example.as_ref().is_none_or(|example| self.read(example).is_err()) {
            self.example.clone_from(&other.example);
        }
        self.aliases.extend(other.aliases.iter().cloned());
        self.help = self.help.take().or_else(|| other.help.clone());
        self.default = self.default.take().or_else(|| other.default.clone());
        self.derive = self.derive.take().or_else(|| other.derive.clone());
        self.link = self.link.or(other.link);
        self.not_before = self.not_before.take().or_else(|| other.not_before.clone());
        self.shared = self.shared.or(other.shared);
        for (standard, mapping) in &other.maps {
            self.maps.entry(*standard).or_insert_with(|| mapping.clone());
        }
        Self::unite(&mut self.members, &other.members);
    }

    fn tighten_vocabulary(&mut self, other: &Self) {
        let has = |choices: &[Choice], choice: &Choice| choices.iter().any(|known| known.value == choice.value);
        let is_closed = |field: &Self| !field.open && !field.choices.is_empty();
        match (is_closed(self), is_closed(other)) {
            (true, true) => self.choices.retain(|choice| has(&other.choices, choice)),
            (true, false) => {}
            (false, true) => {
                self.choices = other.choices.clone();
                self.open = false;
            }
            (false, false) => {
                let new: Vec<Choice> =
                    other.choices.iter().filter(|choice| !has(&self.choices, choice)).cloned().collect();
                self.choices.extend(new);
                self.open |= other.open;
            }
        }
    }

    pub(super) fn unite(fields: &mut Vec<Self>, others: &[Self]) {
        for other in others {
            match fields.iter_mut().find(|field| field.key == other.key) {
                Some(field) => field.tighten(other),
                None => fields.push(other.clone()),
            }
        }
    }
}
