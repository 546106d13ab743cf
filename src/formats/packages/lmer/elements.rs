//! LMER 1.2: what its two documents share.

use crate::formats::standards::mets::id;
use crate::formats::xml::element::Element;
use crate::formats::xml::writer::Attributes;
use crate::model::{Moment, Node, Result, keys};
use crate::profile::{Described, Field, Standard};

pub const NAMESPACES: &Attributes<'_> = &[
    ("xmlns:lmerObject", "http://www.ddb.de/LMERobject"),
    ("xmlns:lmerFile", "http://www.ddb.de/LMERfile"),
    ("xmlns:lmerProcess", "http://www.ddb.de/LMERprocess"),
];

/// The order of the reference, its sections run together.
#[rustfmt::skip]
pub const ORDER: &[&str] = &[
    "objectIdentifier", "name", "persistentIdentifier", "transferURL", "transferFormat", "transferMimeType",
    "transferChecksum", "groupIdentifier", "objectVersion", "masterCreationDate", "metadataCreationDate",
    "metadataRecordCreator", "startFile", "numberOfFiles", "status",
    "oldMetadataRecordCreator", "oldObjectIdentifier", "oldObjectVersion", "purpose", "processCreator", "permission",
    "permissionDate", "steps", "result", "completionDate", "format", "formatInfos", "creatorApplication", "viewerApplication", "linkedTo", "comments", "category", "xmlData",
];

/// The elements whose type is a time, each with the field that it is read into. LMER has no form for a day by
/// itself, so a day stands in a line of the section's `comments`, as `completionDate: 2005-07-04`.
pub const TIMES: [(&str, &str); 4] = [
    ("masterCreationDate", keys::MASTER_CREATED),
    ("permissionDate", keys::AUTHORISED_AT),
    ("completionDate", keys::EVENT_TIME),
    ("fileDateTime", keys::MODIFIED),
];

/// The events that are known to leave an object as it is. A change to its metadata is a modification.
#[rustfmt::skip]
const NO_CHANGES: &[&str] = &[
    "accession", "appraisal", "digital signature validation", "displaying", "dissemination", "exporting",
    "fixity check", "format identification", "information package creation", "ingest", "ingestion", "ingestion end",
    "ingestion start", "message digest calculation", "metadata extraction", "metadata modification",
    "policy assignment", "printing", "quarantine", "rendering", "replication", "transfer", "unquarantine",
    "validation", "virus check",
];

/// A chain of migrations that is longer than this runs in a circle.
const MOST_VERSIONS: u64 = 1000;

pub fn file_id(uuid: &str) -> String {
    id("file", uuid)
}

pub fn map(element: &mut Element, described: &Described<'_>) {
    element.map(Standard::Lmer, described.fields, &described.values, file_id);
}

/// Puts a section in order, and moves to its comments the times that LMER has no form for.
pub fn finish(section: &mut Element) {
    let is_unfit = |child: &mut Element| {
        TIMES.iter().any(|(name, _)| child.name == *name) && !Moment::read(&child.text).is_some_and(Moment::has_time)
    };
    let unfit: Vec<Element> =
        section.children.extract_if(.., is_unfit).filter(|time| time.text != Moment::UNKNOWN).collect();
    if !unfit.is_empty() {
        let comments = section.take("comments").into_iter().map(|comments| comments.text);
        let lines: Vec<String> =
            comments.chain(unfit.iter().map(|time| format!("{}: {}", time.name, time.text))).collect();
        section.push(Element::with_text("comments", lines.join("\n")));
    }
    section.sort(ORDER);
}

/// LMER logs only what has changed an object (its reference, II.2).
pub fn is_process(event: &Node, fields: &[Field]) -> bool {
    let typed = event.fields.text(keys::EVENT_TYPE).unwrap_or_default();
    let event_type = Field::find(fields, keys::EVENT_TYPE).map(|field| field.canonical(typed));
    !event_type.is_some_and(|name| NO_CHANGES.contains(&name.as_str()))
}

/// `creator` names the event's agents.
pub fn process(event: &Described<'_>, creator: &str) -> Element {
    let mut element = Element::new("lmerProcess");
    if !creator.is_empty() {
        element = element.leaf("processCreator", creator);
    }
    map(&mut element, event);
    finish(&mut element);
    element
}

/// The version of a representation: the one that was typed, or one more than that of the representation it was
/// migrated from. `linked` gives the node that a link points to.
pub fn object_version(representation: &Node, linked: impl Fn(&str) -> Result<Option<Node>>) -> Result<String> {
    if let Some(typed) = representation.fields.text(keys::OBJECT_VERSION) {
        return Ok(typed.to_owned());
    }
    let base_of = |node: &Node| node.fields.text(keys::BASE_REPRESENTATION).map_or(Ok(None), &linked);
    let (mut migrations, mut base) = (0, base_of(representation)?);
    while let Some(node) = base
        && migrations < MOST_VERSIONS
    {
        migrations += 1;
        if let Some(number) = node.fields.text(keys::OBJECT_VERSION).and_then(|text| text.trim().parse::<u32>().ok()) {
            return Ok((u64::from(number) + migrations).to_string());
        }
        base = base_of(&node)?;
    }
    Ok((1 + migrations).to_string())
}
