//! Environments as PREMIS 3 has them: objects of their own, which the objects that need them are related to.
//!
//! An environment is an intellectual entity that has one part for each piece of software, each piece of hardware
//! and each dependency. The first function of a part says which of the three it is.

use std::collections::HashSet;

use uuid::Uuid;

use super::{PremisVersion, identifier};
use crate::formats::xml::element::Element;
use crate::model::{derived_id, keys};
use crate::profile::Described;

/// How a part was written before PREMIS 3: its element, and the elements inside that.
pub struct PartElements {
    pub part: &'static str,
    pub name: &'static str,
    pub version: &'static str,
    pub kind: &'static str,
    pub note: &'static str,
}

pub const PARTS: [PartElements; 3] = [
    PartElements { part: "dependency", name: "dependencyName", version: "", kind: "", note: "" },
    PartElements { part: "software", name: "swName", version: "swVersion", kind: "swType", note: "swOtherInformation" },
    PartElements { part: "hardware", name: "hwName", version: "", kind: "hwType", note: "hwOtherInformation" },
];

/// The type of identifier under which software names other software that it needs.
pub const BY_NAME: &str = "name";

/// Knows which environments a document holds already.
#[derive(Default)]
pub struct Environments(HashSet<Uuid>);

impl Environments {
    /// Replaces each `environment` in `object` by a relationship. Gives the objects that the document still lacks,
    /// with their IDs, ready to be written.
    pub fn take_from(&mut self, object: &mut Element, described: &Described<'_>) -> Vec<(Uuid, Element)> {
        let entries = described.values.get(keys::ENVIRONMENT).iter().filter(|entry| !entry.is_blank());
        let mut new = Vec::new();
        for (mut environment, entry) in object.take("environment").into_iter().zip(entries) {
            let title = entry.group().and_then(|members| members.text(keys::TITLE));
            let (purposes, characteristic) =
                (environment.take("environmentPurpose"), environment.take("environmentCharacteristic"));
            let id = derived_id(Uuid::nil(), &format!("{title:?} {environment:?}"));
            object.push(
                relationship("dependency", "requires", identifier("relatedObjectIdentifier", id))
                    .leaves("relatedEnvironmentPurpose", purposes.into_iter().map(|purpose| purpose.text))
                    .leaves("relatedEnvironmentCharacteristic", characteristic.into_iter().map(|only| only.text)),
            );
            if self.0.insert(id) {
                new.extend(objects(id, title, environment));
            }
        }
        new
    }
}

fn objects(id: Uuid, title: Option<&str>, mut environment: Element) -> Vec<(Uuid, Element)> {
    let (mut parts, mut names) = (Vec::new(), Vec::new());
    for elements in &PARTS {
        for old in environment.take(elements.part) {
            names.extend(old.texts(elements.name).map(str::to_owned));
            let part_id = derived_id(id, &parts.len().to_string());
            parts.push((part_id, part(part_id, elements, old)));
        }
    }
    let name = title.map(str::to_owned).or((!names.is_empty()).then(|| names.join(", ")));
    let designation = Element::new("environmentDesignation")
        .leaf("environmentName", name.as_deref().unwrap_or("environment"))
        .leaves("environmentDesignationNote", environment.texts("environmentNote"));
    let links = parts
        .iter()
        .map(|(part, _)| relationship("structural", "has part", identifier("relatedObjectIdentifier", part)));
    let whole = links.fold(entity(id).child(designation), Element::child);
    [(id, whole)].into_iter().chain(parts).collect()
}

fn part(id: Uuid, elements: &PartElements, mut old: Element) -> Element {
    let mut part = entity(id);
    for given in old.take("dependencyIdentifier") {
        part.push(
            Element::new("objectIdentifier")
                .leaves("objectIdentifierType", given.texts("dependencyIdentifierType"))
                .leaves("objectIdentifierValue", given.texts("dependencyIdentifierValue")),
        );
    }
    for (level, function) in (1..).zip([elements.part].into_iter().chain(old.texts(elements.kind))) {
        part.push(
            Element::new("environmentFunction")
                .leaf("environmentFunctionType", function)
                .leaf("environmentFunctionLevel", u8::to_string(&level)),
        );
    }
    for name in old.texts(elements.name) {
        part.push(
            Element::new("environmentDesignation")
                .leaf("environmentName", name)
                .leaves("environmentVersion", old.texts(elements.version))
                .leaves("environmentDesignationNote", old.texts(elements.note)),
        );
    }
    for needed in old.texts("swDependency") {
        let related = Element::new("relatedObjectIdentifier")
            .leaf("relatedObjectIdentifierType", BY_NAME)
            .leaf("relatedObjectIdentifierValue", needed);
        part.push(relationship("dependency", "requires", related));
    }
    part
}

fn entity(id: Uuid) -> Element {
    Element::new("object")
        .attribute("xsi:type", "premis:intellectualEntity")
        .attribute("version", PremisVersion::V3_0.number())
        .child(identifier("objectIdentifier", id))
}

fn relationship(kind: &str, subtype: &str, related: Element) -> Element {
    Element::new("relationship").leaf("relationshipType", kind).leaf("relationshipSubType", subtype).child(related)
}
