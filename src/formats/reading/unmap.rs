//! Fills fields from XML, by the same mappings that write them.

use std::cmp::Reverse;

use super::draft::Draft;
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Value};
use crate::profile::{Derive, Field, MappingStep, Schema, Standard, ValueType, XmlMapping};

impl Draft {
    pub fn unmap(&mut self, schema: &Schema, standard: Standard, tag: &Tag) {
        fill(&mut self.fields, Some(&mut self.links), schema.fields_for(self.kind), standard, tag);
    }
}

/// Links are gathered in `links`, since their targets may be yet to come. Inside a group they are passed by.
fn fill(
    values: &mut Fields,
    mut links: Option<&mut Vec<(String, String)>>,
    fields: &[Field],
    standard: Standard,
    tag: &Tag,
) {
    // An element goes to the field that must have it, else to the one that describes it most closely.
    let closeness = |field: &Field| {
        let steps = field.maps.get(&standard).map_or(&[][..], |mapping| &mapping.steps);
        // An attribute is read before another field takes its element.
        let is_attribute = field.maps.get(&standard).is_some_and(|mapping| mapping.attribute.is_some());
        (is_attribute, field.required && field.is_group(), steps.iter().map(|step| step.constants.len()).sum::<usize>())
    };
    let mut ordered: Vec<&Field> = fields.iter().collect();
    ordered.sort_by_key(|field| Reverse(closeness(field)));
    for field in ordered {
        let mapping = field.maps.get(&standard);
        if !field.is_group() && mapping.is_none() {
            continue;
        }
        let attribute = mapping.and_then(|mapping| mapping.attribute.as_deref());
        // The same XML may be read by the mappings of two standards in turn.
        let is_second_reading = mapping.is_some() && values.is_filled(&field.key);
        for element in matching(tag, mapping.map_or(&[], |mapping| &mapping.steps)) {
            if is_second_reading && !element.outermost(&Tag::is_taken).is_empty() {
                continue;
            }
            if values.is_filled(&field.key) && !field.repeatable {
                break;
            }
            let text = match attribute {
                Some(name) => element.attribute(name).unwrap_or_default().to_owned(),
                None if element.is_taken() => continue,
                None if field.is_group() => String::new(),
                None if field.value_type == ValueType::Xml => {
                    element.children().map(Tag::to_xml).collect::<Vec<_>>().join("\n")
                }
                None => element.text(),
            };
            let value = match (field.value_type, &mut links) {
                // The program states it anew.
                _ if !field.is_editable() && field.default.as_ref() == Some(&text) => None,
                _ if !field.is_editable() && !is_taken_from_packages(field, standard) => continue,
                (ValueType::Group, _) => {
                    let mut members = Fields::default();
                    fill(&mut members, None, &field.members, standard, element);
                    Some(Value::Group(members)).filter(|group| !group.is_blank())
                }
                _ if text.is_empty() => continue,
                (ValueType::Link, None) => continue,
                (ValueType::Link, Some(links)) => {
                    links.push((field.key.clone(), text));
                    None
                }
                _ => Some(text.into()),
            };
            if let Some(value) = value {
                values.entries_mut(&field.key).push(value);
            }
            if attribute.is_none() && !field.is_group() {
                element.dismiss();
                dismiss_constants(tag, mapping.map_or(&[], |mapping| &mapping.steps), element);
            }
        }
    }
}

/// DIMAG and LMER state some values that Konvolut otherwise sets itself, such as who made an entry, and when.
fn is_taken_from_packages(field: &Field, standard: Standard) -> bool {
    matches!(standard, Standard::Dimag | Standard::Lmer) && field.derive.as_ref().is_none_or(Derive::yields_to_packages)
}

fn matching<'a>(tag: &'a Tag, steps: &[MappingStep]) -> Vec<&'a Tag> {
    let Some((step, rest)) = steps.split_first() else { return vec![tag] };
    let fits =
        |child: &&Tag| !child.is_taken() && step.constants.iter().all(|(mapping, text)| holds(child, mapping, text));
    tag.all(&step.name).filter(fits).flat_map(|child| matching(child, rest)).collect()
}

fn holds(tag: &Tag, mapping: &XmlMapping, text: &str) -> bool {
    matching(tag, &mapping.steps).iter().any(|element| match &mapping.attribute {
        Some(name) => element.attribute(name).is_some_and(|value| value.eq_ignore_ascii_case(text)),
        None => element.text().eq_ignore_ascii_case(text),
    })
}

/// The fixed content on the way to `taken` is no value of its own.
fn dismiss_constants(tag: &Tag, steps: &[MappingStep], taken: &Tag) {
    let Some((step, rest)) = steps.split_first() else { return };
    let leads_there = |child: &&Tag| !child.outermost(&|below| std::ptr::eq(below, taken)).is_empty();
    let Some(child) = tag.all(&step.name).find(leads_there) else { return };
    dismiss_constants(child, rest, taken);
    if rest.first().is_none_or(|next| child.all(&next.name).count() == 1) {
        let elements = step.constants.iter().filter(|(mapping, _)| mapping.attribute.is_none());
        elements.flat_map(|(mapping, _)| matching(child, &mapping.steps)).for_each(Tag::dismiss);
    }
}
