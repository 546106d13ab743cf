//! PREMIS objects, events and agents, for every version.

pub mod environments;
pub mod rights;
pub mod roles;
mod version;

use uuid::Uuid;

pub use self::version::PremisVersion;
use crate::formats::xml::element::Element;
use crate::formats::xml::writer::Xml;
use crate::model::{Algorithm, Digest, FileFacts, FileFormat, Kind, Node, Result, SOFTWARE, keys};
use crate::model::{FileCondition, Property};
use crate::profile::{Derive, Described, Standard};

pub const PREFIX: &str = "premis";

/// The schema's sequences, run together. Elements written in order by this module are not listed.
#[rustfmt::skip]
const ORDER: &[&str] = &[
    "agentIdentifier", "agentName", "agentType", "agentVersion", "agentNote",
    "objectIdentifier", "preservationLevel", "objectCategory", "compositionLevel", "fixity", "size", "format",
    "significantProperties", "objectCharacteristics", "creatingApplication", "inhibitors", "originalName", "storage", "environment", "signatureInformation", "relationship", "linkingEventIdentifier",
    "linkingIntellectualEntityIdentifier", "linkingPermissionStatementIdentifier", "linkingRightsStatementIdentifier",
    "formatDesignation", "formatRegistry", "formatNote", "contentLocation", "storageMedium",
    "creatingApplicationName", "creatingApplicationVersion", "dateCreatedByApplication",
    "environmentCharacteristic", "environmentPurpose", "environmentNote", "dependency", "software", "hardware",
    "permissionStatementIdentifier", "linkingObject", "grantingAgent", "grantingAgreement", "permissionGranted",
    "eventIdentifier", "eventType", "eventDateTime", "eventDetailInformation", "eventDetail", "eventOutcomeInformation",
    "linkingAgentIdentifier", "eventOutcome", "eventOutcomeDetail",
];

/// Hands over, one by one, the IDs of the objects that an event concerns.
pub type Concerned<'a> = &'a dyn Fn(&mut dyn FnMut(Uuid, Kind) -> Result<()>) -> Result<()>;

/// An import can bring a value that Konvolut then states once more.
const SAID_ONCE: [&str; 6] = [
    "objectIdentifier",
    "agentIdentifier",
    "fixity",
    "significantProperties",
    "relationship",
    "linkingIntellectualEntityIdentifier",
];

/// `location` is a file's href, relative to the document.
pub fn object(described: &Described<'_>, parent: Option<&Node>, location: &str, events: &[Uuid]) -> Element {
    let node = described.node;
    let (category, relation) = match node.kind {
        Kind::File => ("premis:file", "is included in"),
        Kind::Bitstream => ("premis:bitstream", "is included in"),
        Kind::Representation => ("premis:representation", "represents"),
        _ => ("premis:intellectualEntity", "is part of"),
    };
    let mut object =
        Element::new("object").attribute("xsi:type", category).child(identifier("objectIdentifier", node.id));
    if let Some(file) = &node.file {
        let location =
            Element::new("contentLocation").leaf("contentLocationType", "URI").leaf("contentLocationValue", location);
        object = object
            .child(characteristics(node, file))
            .leaf(
                "originalName",
                node.fields.text(keys::ORIGINAL_PATH).map_or_else(|| file.path.to_string(), str::to_owned),
            )
            .child(Element::new("storage").child(location));
    }
    if let Some(parent) = parent {
        let relationship =
            Element::new("relationship").leaf("relationshipType", "structural").leaf("relationshipSubType", relation);
        object.push(relationship.child(identifier("relatedObjectIdentifier", parent.id)));
    }
    for event in events {
        object.push(identifier("linkingEventIdentifier", event));
    }
    let mut object = mapped(object, described);
    drop_plain_sources(&mut object);
    object
}

/// A source may be named twice: by a plain link, and by a relationship that also gives the event. The latter stays.
fn drop_plain_sources(object: &mut Element) {
    let source = |relationship: &Element| {
        let is_source = relationship.texts("relationshipSubType").any(|subtype| subtype == "has source");
        let target = relationship.find("relatedObjectIdentifier")?.find("relatedObjectIdentifierValue")?;
        is_source.then(|| target.text.clone())
    };
    let has_event = |relationship: &Element| relationship.find("relatedEventIdentifier").is_some();
    let with_event: Vec<String> = object.children.iter().filter(|child| has_event(child)).filter_map(source).collect();
    object.children.retain(|child| has_event(child) || source(child).is_none_or(|id| !with_event.contains(&id)));
}

/// The technical metadata of a file. A value in a field holds in place of the one that was measured.
pub fn measured_properties(described: &Described<'_>) -> Vec<Element> {
    let mut properties = described
        .node
        .file
        .as_ref()
        .and_then(FileFacts::details)
        .map(|details| details.properties.clone())
        .unwrap_or_default();
    for field in described.fields {
        if let Some(Derive::Measured(property)) = field.derive
            && let Some(text) = described.node.fields.text(&field.key)
        {
            properties.insert(property, field.canonical(text));
        }
    }
    let element = |(property, value): (Property, String)| {
        Element::new("significantProperties")
            .leaf("significantPropertiesType", property.premis_type())
            .leaf("significantPropertiesValue", value)
    };
    properties.into_iter().map(element).collect()
}

/// A delivered checksum that the content contradicts is no fixity of it. Konvolut's record keeps it.
fn characteristics(node: &Node, file: &FileFacts) -> Element {
    let mut characteristics = Element::new("objectCharacteristics");
    let delivered = file
        .delivered()
        .iter()
        .filter(|checksum| !file.contradicts(checksum))
        .map(|checksum| (checksum.algorithm, &checksum.digest, checksum.originator.as_str()));
    for (algorithm, digest, originator) in
        file.checksums().map(|(algorithm, digest)| (algorithm, digest, SOFTWARE)).chain(delivered)
    {
        characteristics.push(fixity(algorithm, digest, originator));
    }
    let found = node.identification().unwrap_or_default();
    let unknown = found
        .formats
        .is_empty()
        .then(|| Element::new("format").child(Element::new("formatDesignation").leaf("formatName", "unknown")));
    let note = format!("{}; basis: {}; {}", found.confidence(), <&str>::from(found.basis), found.release);
    let formats = found
        .formats
        .iter()
        .map(format)
        .chain(unknown)
        .map(|format| format.leaf("formatNote", note.trim_end_matches([';', ' '])));
    formats.chain(of_contents(node, file)).fold(characteristics.leaf("size", file.size.to_string()), Element::child)
}

/// The application that a file names, unless a field states one, and what keeps it from being opened or printed.
fn of_contents(node: &Node, file: &FileFacts) -> impl Iterator<Item = Element> {
    let is_typed = node.fields.is_filled(keys::CREATING_APPLICATION);
    let name = if is_typed { None } else { file.property(Property::CreatingApplication) };
    let application = name.map(|name| {
        // The oldest PREMIS takes no day without a time.
        let created = file.property(Property::DocumentCreated).filter(|time| time.contains('T'));
        let application = Element::new("creatingApplication").leaf("creatingApplicationName", name);
        created.into_iter().fold(application, |application, time| application.leaf("dateCreatedByApplication", time))
    });
    let inhibitor = match file.condition() {
        Some(FileCondition::Encrypted) => Some("All content"),
        Some(FileCondition::Restricted) => Some("Functions, such as printing or copying"),
        _ => None,
    };
    let inhibitors = inhibitor.map(|target| {
        Element::new("inhibitors").leaf("inhibitorType", "Password protection").leaf("inhibitorTarget", target)
    });
    application.into_iter().chain(inhibitors)
}

pub fn fixity(algorithm: Algorithm, digest: &Digest, originator: &str) -> Element {
    Element::new("fixity")
        .leaf("messageDigestAlgorithm", algorithm.label())
        .leaf("messageDigest", digest.to_string())
        .leaf("messageDigestOriginator", originator)
}

pub fn format(format: &FileFormat) -> Element {
    let mut designation = Element::new("formatDesignation").leaf("formatName", &format.name);
    if !format.version.is_empty() {
        designation = designation.leaf("formatVersion", &format.version);
    }
    let registry =
        Element::new("formatRegistry").leaf("formatRegistryName", "PRONOM").leaf("formatRegistryKey", &format.puid);
    Element::new("format").child(designation).child(registry)
}

/// A PREMIS event, without the links to its objects.
pub fn event(described: &Described<'_>) -> Element {
    let mut event = Element::new("event").child(identifier("eventIdentifier", described.node.id));
    for participant in described.values.groups(keys::PARTICIPANT) {
        let Some(agent) = participant.text(keys::AGENT) else { continue };
        let link = identifier("linkingAgentIdentifier", agent);
        event.push(participant.texts(keys::ROLE).fold(link, |link, role| link.leaf("linkingAgentRole", role)));
    }
    mapped(event, described)
}

/// Streams the links to the objects, since there may be a million.
pub fn write_event(
    xml: &mut Xml,
    version: PremisVersion,
    described: &Described<'_>,
    concerned: Concerned<'_>,
    roles: &roles::ObjectRoles,
) -> Result<()> {
    xml.start("premis:event", &[("version", version.number())]);
    finished(event(described), version).write_children(xml, PREFIX);
    concerned(&mut |object, kind| {
        let link = identifier("linkingObjectIdentifier", object);
        if version == PremisVersion::V3_0 {
            link.leaves("linkingObjectRole", roles.of(object)).write(xml, PREFIX);
        } else if kind >= Kind::Representation {
            // Before version 3, an intellectual entity is no object.
            link.write(xml, PREFIX);
        }
        Ok(())
    })?;
    xml.end("premis:event");
    Ok(())
}

pub fn agent(described: &Described<'_>) -> Element {
    mapped(Element::new("agent").child(identifier("agentIdentifier", described.node.id)), described)
}

fn mapped(mut element: Element, described: &Described<'_>) -> Element {
    element.map(Standard::Premis, described.fields, &described.values, str::to_owned);
    element
}

/// The entity as `version` has it, in the schema's order.
pub fn finished(mut entity: Element, version: PremisVersion) -> Element {
    entity.visit(&mut |element| element.drop_repeats(&SAID_ONCE));
    version.adapt(&mut entity);
    entity.sort(ORDER);
    entity.attribute("version", version.number())
}

pub fn identifier(name: &str, uuid: impl ToString) -> Element {
    Element::new(name).leaf(&format!("{name}Type"), "UUID").leaf(&format!("{name}Value"), uuid.to_string())
}
