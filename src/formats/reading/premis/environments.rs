//! Brings the environments of PREMIS 3, which are objects of their own, into the register.

use crate::formats::reading::events::{identifier, is_entity, names};
use crate::formats::reading::{Draft, Reading};
use crate::formats::standards::premis::environments::{BY_NAME, PARTS};
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Kind, Result, TempTable, keys};
use crate::profile::Standard;

/// The XML of each environment object, by its identifiers.
const ENVIRONMENTS: TempTable<String> = TempTable::new("environments");

pub fn is_environment(object: &Tag) -> bool {
    is_entity(object, "object")
        && object.find("environmentFunction").or(object.find("environmentDesignation")).is_some()
}

pub(super) fn set_aside(reading: &Reading<'_>, content: &Tag) -> Result<()> {
    for object in content.outermost(&is_environment) {
        names(object).iter().try_for_each(|name| ENVIRONMENTS.put(reading.temp_store, name, &object.to_xml()))?;
    }
    Ok(())
}

/// The environment objects that a relationship leads to.
fn related(reading: &Reading<'_>, relationship: &Tag) -> Result<Vec<Tag>> {
    let mut objects = Vec::new();
    for (_, name) in relationship.all("relatedObjectIdentifier").filter_map(identifier) {
        objects.extend(ENVIRONMENTS.first(reading.temp_store, &name)?.and_then(|xml| Tag::parse(&xml)));
    }
    Ok(objects)
}

/// Takes a relationship if it leads to environments.
pub(super) fn take(reading: &mut Reading<'_>, draft: &mut Draft, relationship: &Tag) -> Result<()> {
    for whole in related(reading, relationship)? {
        let mut record = Draft::new(Kind::Environment);
        record.unmap(&reading.schema, Standard::Premis, &in_older_form(reading, relationship, &whole)?);
        record.title_or(
            &whole
                .text_at("environmentDesignation/environmentName")
                .or_else(|| names(&whole).pop())
                .unwrap_or_default(),
        );
        let link = Fields::default().with(keys::SHARED, reading.receiver.add(None, record)?.id.to_string());
        draft.fields.entries_mut(keys::ENVIRONMENT).push(link.into());
        relationship.dismiss();
    }
    Ok(())
}

fn renamed<'a>(parent: &'a Tag, old: &'a str, new: &'a str) -> impl Iterator<Item = Tag> {
    parent.below(old).into_iter().map(|tag| Tag::leaf(new, tag.text()))
}

/// The `environment` element of PREMIS 2, which is what the fields map.
fn in_older_form(reading: &Reading<'_>, relationship: &Tag, whole: &Tag) -> Result<Tag> {
    let mut children: Vec<Tag> =
        renamed(relationship, "relatedEnvironmentCharacteristic", "environmentCharacteristic").collect();
    children.extend(renamed(relationship, "relatedEnvironmentPurpose", "environmentPurpose"));
    if whole.find("environmentFunction").is_some() {
        children.push(part(whole));
    } else {
        children.extend(renamed(whole, "environmentDesignationNote", "environmentNote"));
    }
    for link in whole.all("relationship") {
        children.extend(related(reading, link)?.iter().map(part));
    }
    Ok(Tag::around("environment", children))
}

/// What does not say that it is hardware or a dependency is taken for software.
fn part(object: &Tag) -> Tag {
    let functions: Vec<String> = object.below("environmentFunctionType").into_iter().map(Tag::text).collect();
    let [_, software, _] = &PARTS;
    let stated = PARTS
        .iter()
        .find(|elements| functions.first().is_some_and(|first| first.to_lowercase().starts_with(elements.part)));
    let elements = stated.unwrap_or(software);
    let mut children: Vec<Tag> = renamed(object, "environmentName", elements.name).collect();
    children.extend(renamed(object, "environmentVersion", elements.version));
    children.extend(renamed(object, "environmentDesignationNote", elements.note));
    children.push(Tag::leaf(elements.kind, functions.last().cloned().unwrap_or_else(|| "unspecified".to_owned())));
    let needed = object.below("relatedObjectIdentifier").into_iter().filter_map(identifier);
    children.extend(needed.filter(|(kind, _)| kind == BY_NAME).map(|(_, name)| Tag::leaf("swDependency", name)));
    // The first identifier is that of the object itself.
    for (kind, value) in object.all("objectIdentifier").skip(1).filter_map(identifier) {
        let parts = [Tag::leaf("dependencyIdentifierType", kind), Tag::leaf("dependencyIdentifierValue", value)];
        children.push(Tag::around("dependencyIdentifier", parts));
    }
    Tag::around(elements.part, children)
}
