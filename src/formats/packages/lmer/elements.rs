//! LMER 1.2: what its two documents share.

use crate::formats::standards::mets::id;
use crate::formats::xml::element::Element;
use crate::formats::xml::writer::Attributes;
use crate::profile::{Described, Standard};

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
    "permissionDate", "steps", "result", "completionDate",
    "format", "formatInfos", "creatorApplication", "viewerApplication", "linkedTo", "comments", "category", "xmlData",
];

pub fn file_id(uuid: &str) -> String {
    id("file", uuid)
}

pub fn map(element: &mut Element, described: &Described<'_>) {
    element.map(Standard::Lmer, described.fields, &described.values, file_id);
}

/// `creator` names the event's agents.
pub fn process(event: &Described<'_>, creator: &str) -> Element {
    let mut element = Element::new("lmerProcess");
    if !creator.is_empty() {
        element = element.leaf("processCreator", creator);
    }
    map(&mut element, event);
    element.sort(ORDER);
    element
}
