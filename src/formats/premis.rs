//! PREMIS objects, events and agents.

use uuid::Uuid;

use super::element::Element;
use super::xml::Xml;
use crate::model::{FileFacts, FileFormat, Kind, Node, Result, SOFTWARE, keys};
use crate::profile::{Described, Standard};

pub const NAMESPACE: &str = "http://www.loc.gov/premis/v3";
const VERSION: &str = "3.0";
const PREFIX: &str = "premis";

/// The schema's sequences, run together. Elements written in order by this module are not listed.
#[rustfmt::skip]
const ORDER: &[&str] = &[
    "objectIdentifier", "preservationLevel", "significantProperties", "objectCharacteristics", "originalName",
    "storage", "signatureInformation", "relationship", "linkingEventIdentifier", "linkingRightsStatementIdentifier",
    "compositionLevel", "fixity", "size", "format", "creatingApplication", "inhibitors",
    "creatingApplicationName", "creatingApplicationVersion", "dateCreatedByApplication",
    "eventIdentifier", "eventType", "eventDateTime", "eventDetailInformation", "eventOutcomeInformation",
    "linkingAgentIdentifier", "eventOutcome", "eventOutcomeDetail",
    "agentIdentifier", "agentName", "agentType", "agentVersion", "agentNote",
];

/// Hands over, one by one, the IDs of the objects that an event concerns.
pub type Concerned<'a> = &'a dyn Fn(&mut dyn FnMut(Uuid) -> Result<()>) -> Result<()>;

/// `location` is a file's href, relative to the document.
pub fn object(xml: &mut Xml, described: &Described<'_>, parent: Option<&Node>, location: &str, events: &[Uuid]) {
    let node = described.node;
    let (category, relation) = match node.kind {
        Kind::File => ("premis:file", "is included in"),
        Kind::Representation => ("premis:representation", "represents"),
        _ => ("premis:intellectualEntity", "is part of"),
    };
    let mut object = Element::new("object")
        .attribute("xsi:type", category)
        .attribute("version", VERSION)
        .child(identifier("objectIdentifier", node.id));
    if let Some(file) = &node.file {
        let location =
            Element::new("contentLocation").leaf("contentLocationType", "URI").leaf("contentLocationValue", location);
        object = object
            .child(characteristics(node, file))
            .leaf("originalName", file.path.to_string())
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
    completed(object, described).write(xml, PREFIX);
}

/// A delivered checksum that the content contradicts is no fixity of it. Konvolut's record keeps it.
fn characteristics(node: &Node, file: &FileFacts) -> Element {
    let mut characteristics = Element::new("objectCharacteristics");
    let delivered = file
        .delivered()
        .iter()
        .filter(|own| !file.contradicts(own))
        .map(|own| (own.algorithm, &own.digest, own.originator.as_str()));
    for (algorithm, digest, originator) in
        file.checksums().map(|(algorithm, digest)| (algorithm, digest, SOFTWARE)).chain(delivered)
    {
        let fixity = Element::new("fixity").leaf("messageDigestAlgorithm", algorithm.label());
        characteristics
            .push(fixity.leaf("messageDigest", digest.to_string()).leaf("messageDigestOriginator", originator));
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
    formats.fold(characteristics.leaf("size", file.size.to_string()), Element::child)
}

fn format(format: &FileFormat) -> Element {
    let mut designation = Element::new("formatDesignation").leaf("formatName", &format.name);
    if !format.version.is_empty() {
        designation = designation.leaf("formatVersion", &format.version);
    }
    let registry =
        Element::new("formatRegistry").leaf("formatRegistryName", "PRONOM").leaf("formatRegistryKey", &format.puid);
    Element::new("format").child(designation).child(registry)
}

pub fn event(xml: &mut Xml, described: &Described<'_>, concerned: Concerned<'_>) -> Result<()> {
    let mut event = Element::default().child(identifier("eventIdentifier", described.node.id));
    for participant in described.values.groups(keys::PARTICIPANT) {
        let Some(agent) = participant.text(keys::AGENT) else { continue };
        let link = identifier("linkingAgentIdentifier", agent);
        event.push(participant.texts(keys::ROLE).fold(link, |link, role| link.leaf("linkingAgentRole", role)));
    }
    xml.start("premis:event", &[("version", VERSION)]);
    completed(event, described).write_children(xml, PREFIX);
    concerned(&mut |object| {
        identifier("linkingObjectIdentifier", object).write(xml, PREFIX);
        Ok(())
    })?;
    xml.end("premis:event");
    Ok(())
}

pub fn agent(xml: &mut Xml, described: &Described<'_>) {
    let agent =
        Element::new("agent").attribute("version", VERSION).child(identifier("agentIdentifier", described.node.id));
    completed(agent, described).write(xml, PREFIX);
}

fn completed(mut element: Element, described: &Described<'_>) -> Element {
    element.map(Standard::Premis, described.fields, &described.values, str::to_owned);
    element.sort(ORDER);
    element
}

fn identifier(name: &str, uuid: impl ToString) -> Element {
    Element::new(name).leaf(&format!("{name}Type"), "UUID").leaf(&format!("{name}Value"), uuid.to_string())
}
