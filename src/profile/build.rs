//! Lays profile files over one another and checks that the result makes sense.

use std::collections::BTreeMap;

use toml::Spanned;

use super::raw::{RawField, RawProfile};
use super::{Condition, Field, FileRules, Schema, Section, ValueType, vocabulary};
use crate::model::{Kind, ProfileFault as Fault, keys};

/// The section of a field that names none.
const DEFAULT_SECTION: &str = "description";
const DEEPEST_GROUP: usize = 8;

/// A fault with the byte offset of its place in the file.
pub type LocatedFault = (usize, Fault);

#[derive(Default)]
pub struct Layers {
    sections: Vec<Section>,
    file_rules: FileRules,
    fields: BTreeMap<Kind, Vec<RawField>>,
}

impl Layers {
    pub fn add(&mut self, profile: &RawProfile) -> Result<(), LocatedFault> {
        for section in &profile.sections {
            self.sections.retain(|known| known.key != section.key);
            self.sections.push(section.clone());
        }
        self.file_rules.overlay(profile);
        let mut seen = Vec::new();
        for raw in &profile.fields {
            let key = raw.key.get_ref();
            if !is_key(key) {
                return Err(at(&raw.key, |key| Fault::BadKey { key }));
            }
            for kind in self.kinds_of(raw)? {
                if seen.contains(&(kind, key)) {
                    return Err(at(&raw.key, |key| Fault::DefinedTwice { key }));
                }
                seen.push((kind, key));
                let fields = self.fields.entry(kind).or_default();
                // An archive's profile may have used the key before a built-in one did.
                if raw.value_type.is_some()
                    && fields.iter().any(|known| known.key == raw.key && known.for_imports == Some(true))
                {
                    let members = format!("{key}.");
                    fields.retain(|known| known.key != raw.key && !known.key.get_ref().starts_with(&members));
                }
                match fields.iter_mut().find(|known| known.key == raw.key) {
                    Some(known) => known.overlay(raw),
                    None => fields.push(raw.clone()),
                }
            }
        }
        Ok(())
    }

    /// A field without `kinds` has those of its earlier definition, or of its group.
    fn kinds_of(&self, raw: &RawField) -> Result<Vec<Kind>, LocatedFault> {
        let key = raw.key.get_ref();
        let having = |key: &str| -> Vec<Kind> {
            let has = |fields: &[RawField]| fields.iter().any(|field| field.key.get_ref() == key);
            self.fields.iter().filter(|(_, fields)| has(fields)).map(|(kind, _)| *kind).collect()
        };
        let kinds = raw.kinds.clone().unwrap_or_else(|| having(key));
        match key.rsplit_once('.') {
            Some((group, _)) => {
                let of_group = having(group);
                if of_group.is_empty() || kinds.iter().any(|kind| !of_group.contains(kind)) {
                    return Err(at(&raw.key, |key| Fault::NoSuchGroup { key }));
                }
                Ok(if kinds.is_empty() { of_group } else { kinds })
            }
            None if kinds.is_empty() => Err(missing(raw, "kinds")),
            None => Ok(kinds),
        }
    }

    pub fn build(&self) -> Result<Schema, LocatedFault> {
        let mut fields = BTreeMap::new();
        for (kind, raws) in &self.fields {
            fields.insert(*kind, self.members(raws, "")?);
        }
        share(&mut fields);
        Ok(Schema::new(self.sections.clone(), fields, self.file_rules.clone()))
    }

    fn members(&self, raws: &[RawField], group: &str) -> Result<Vec<Field>, LocatedFault> {
        let in_group: Vec<&RawField> = raws.iter().filter(|raw| split(raw).0 == group).collect();
        let mut fields = Vec::new();
        for raw in &in_group {
            let mut field = checked(raw)?;
            field.members = self.members(raws, raw.key.get_ref())?;
            if field.is_group() == field.members.is_empty() {
                return Err(at(&raw.key, |key| Fault::EmptyGroup { key }));
            }
            if self.sections.iter().all(|section| section.key != field.section) {
                return Err(at(&raw.key, |key| Fault::NoSuchSection { key, section: field.section }));
            }
            let mut siblings = raw.when.iter().map(|when| &when.field).chain(&raw.not_before);
            if let Some(absent) = siblings.find(|sibling| in_group.iter().all(|other| split(other).1 != *sibling)) {
                return Err(at(&raw.key, |key| Fault::NoSuchSibling { key, other: absent.clone() }));
            }
            fields.push(field);
        }
        Ok(fields)
    }
}

/// Gives each kind of record the members of the group that can link to it. In the group they apply
/// only while it has no link.
fn share(fields: &mut BTreeMap<Kind, Vec<Field>>) {
    let mut of_records = BTreeMap::new();
    for group in fields.values_mut().flatten() {
        let Some(kind) = group.shared else { continue };
        let own: Vec<&mut Field> = group.members.iter_mut().filter(|member| member.key != keys::SHARED).collect();
        of_records.entry(kind).or_insert_with(|| own.iter().map(|member| (**member).clone()).collect::<Vec<_>>());
        for member in own.into_iter().filter(|member| !member.adjusts) {
            member.when.get_or_insert(Condition { field: keys::SHARED.to_owned(), is: Vec::new(), empty: true });
        }
    }
    for (kind, members) in of_records {
        fields.entry(kind).or_default().extend(members);
    }
}

fn checked(raw: &RawField) -> Result<Field, LocatedFault> {
    let mut maps = BTreeMap::new();
    for (standard, text) in &raw.maps {
        let fault = |()| at(&raw.key, |key| Fault::BadMapping { key, mapping: text.clone() });
        maps.insert(*standard, text.parse().map_err(fault)?);
    }
    let patterns: Result<_, _> = raw.pattern.iter().map(|text| super::pattern::compile(text)).collect();
    let mut choices = raw.choices.clone().unwrap_or_default();
    if let Some(name) = &raw.vocabulary {
        let unknown = || at(&raw.key, |key| Fault::NoSuchVocabulary { key, known: vocabulary::names().join(", ") });
        choices.extend(vocabulary::choices(name).ok_or_else(unknown)?);
    }
    let for_imports = raw.for_imports == Some(true) && raw.required != Some(true);
    let field = Field {
        key: split(raw).1.to_owned(),
        value_type: raw.value_type.ok_or_else(|| missing(raw, "type"))?,
        label: raw.label.clone().ok_or_else(|| missing(raw, "label"))?,
        help: raw.help.clone(),
        internal: raw.internal,
        aliases: raw.aliases.clone().unwrap_or_default(),
        section: raw.section.clone().unwrap_or_else(|| DEFAULT_SECTION.to_owned()),
        set_by: raw.set_by.unwrap_or_default(),
        required: raw.required.unwrap_or(false),
        repeatable: raw.repeatable.unwrap_or(false),
        unique: raw.unique.unwrap_or(false),
        root_only: raw.root_only.unwrap_or(false),
        hidden: raw.hidden.unwrap_or(false) || for_imports,
        for_imports,
        adjusts: raw.adjusts.unwrap_or(false),
        inherit: raw.inherit.unwrap_or(false),
        example: raw.example.clone(),
        default: raw.default.clone(),
        derive: raw.derive.clone(),
        patterns: patterns.map_err(|error| at(&raw.key, |key| Fault::BadPattern { key, detail: error.to_string() }))?,
        choices,
        open: raw.open.unwrap_or(false),
        when: raw.when.clone(),
        link: raw.link,
        shared: raw.shared,
        not_before: raw.not_before.clone(),
        maps,
        members: Vec::new(),
    };
    match field.value_type {
        ValueType::Choice if field.choices.is_empty() => return Err(missing(raw, "choices")),
        ValueType::Link if field.link.is_none() => return Err(missing(raw, "link")),
        ValueType::Link | ValueType::Group => {}
        _ if field.required && field.example.is_none() => return Err(missing(raw, "example")),
        _ => {}
    }
    if field.hidden && field.required && field.default.is_none() && field.derive.is_none() {
        return Err(at(&raw.key, |key| Fault::HiddenButRequired { key }));
    }
    for (property, text) in [("example", &field.example), ("default", &field.default)] {
        if text.as_ref().is_some_and(|text| text.trim().is_empty() || field.read(text).is_err()) {
            return Err(at(&raw.key, |key| Fault::FailsOwnCheck { key, property }));
        }
    }
    Ok(field)
}

fn is_key(key: &str) -> bool {
    let is_name = |name: &str| {
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || "_-".contains(c))
    };
    key.split('.').all(is_name) && key.split('.').count() <= DEEPEST_GROUP
}

/// The key of the field's group, and its own.
fn split(raw: &RawField) -> (&str, &str) {
    let key = raw.key.get_ref();
    key.rsplit_once('.').unwrap_or(("", key))
}

fn at(key: &Spanned<String>, fault: impl FnOnce(String) -> Fault) -> LocatedFault {
    (key.span().start, fault(key.get_ref().clone()))
}

fn missing(raw: &RawField, property: &'static str) -> LocatedFault {
    at(&raw.key, |key| Fault::PropertyMissing { key, property })
}
