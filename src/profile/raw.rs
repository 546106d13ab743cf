//! A profile file as it is written, before any check of its meaning.

use std::collections::BTreeMap;

use serde::Deserialize;
use toml::Spanned;

use super::{
    AcceptedFormats, Choice, Condition, Derive, JunkRule, Link, Section, SetBy, Standard, ValueType, WordList,
};
use crate::model::{Kind, Localized};

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RawProfile {
    pub id: String,
    pub name: Option<Localized>,
    pub description: Option<Localized>,
    pub extends: Option<Spanned<String>>,
    #[serde(default, rename = "section")]
    pub sections: Vec<Section>,
    #[serde(default, rename = "field")]
    pub fields: Vec<RawField>,
    #[serde(default)]
    pub junk: Vec<JunkRule>,
    #[serde(default)]
    pub personal_data: Vec<WordList>,
    pub formats: Option<AcceptedFormats>,
}

#[derive(Clone, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RawField {
    pub key: Spanned<String>,
    pub kinds: Option<Vec<Kind>>,
    #[serde(rename = "type")]
    pub value_type: Option<ValueType>,
    pub label: Option<Localized>,
    pub help: Option<Localized>,
    pub aliases: Option<Vec<String>>,
    pub section: Option<String>,
    pub set_by: Option<SetBy>,
    pub required: Option<bool>,
    pub repeatable: Option<bool>,
    pub unique: Option<bool>,
    pub root_only: Option<bool>,
    pub internal: Option<bool>,
    pub hidden: Option<bool>,
    pub for_imports: Option<bool>,
    pub adjusts: Option<bool>,
    pub inherit: Option<bool>,
    pub example: Option<String>,
    pub default: Option<String>,
    pub derive: Option<Derive>,
    pub pattern: Option<String>,
    pub choices: Option<Vec<Choice>>,
    pub vocabulary: Option<String>,
    pub shared: Option<Kind>,
    pub not_before: Option<String>,
    pub open: Option<bool>,
    pub when: Option<Condition>,
    pub link: Option<Link>,
    #[serde(default)]
    pub maps: BTreeMap<Standard, String>,
}

impl RawField {
    /// Takes over what `later` says, and keeps the rest.
    pub fn overlay(&mut self, later: &Self) {
        macro_rules! take {
            ($($property:ident),*) => {$(
                if later.$property.is_some() {
                    self.$property.clone_from(&later.$property);
                }
            )*};
        }
        take!(value_type, aliases, label, help, section, set_by, required, repeatable, root_only, hidden, inherit);
        take!(for_imports, adjusts);
        // A list of choices takes the place of an inherited vocabulary.
        if later.choices.is_some() {
            self.vocabulary = None;
        }
        take!(
            internal, not_before, vocabulary, shared, unique, example, default, derive, pattern, choices, open, when,
            link
        );
        self.maps.extend(later.maps.clone());
        self.key = later.key.clone();
    }
}
