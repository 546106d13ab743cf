//! The `scope` format's document: PREMIS 2.1 as the scopeIngest application profile uses it, for the
//! files of one information object.

use std::collections::HashSet;
use std::io::{self, Read};
use std::path::Path;

use uuid::Uuid;

use crate::formats::standards::premis::{self, PREFIX, PremisVersion};
use crate::formats::xml::element::Element;
use crate::formats::xml::writer::{self, Xml};
use crate::model::{Algorithm, FileFacts, PackagePath, keys};
use crate::profile::{Described, Field, Standard, Until};

const VERSION: PremisVersion = PremisVersion::V2_1;
const ROOT: &str = "premis:premis";

/// The elements that the application profile includes, by their names in PREMIS 3.0, less the type
/// and value of each identifier.
#[rustfmt::skip]
const INCLUDED: &[&str] = &[
    "objectIdentifier", "objectCharacteristics", "compositionLevel", "fixity", "messageDigestAlgorithm",
    "messageDigest", "messageDigestOriginator", "size", "format", "formatDesignation", "formatName", "formatVersion",
    "formatRegistry", "formatRegistryName", "formatRegistryKey", "originalName", "storage", "contentLocation",
    "contentLocationType", "contentLocationValue", "relationship", "relationshipType", "relationshipSubType",
    "relatedObjectIdentifier", "linkingEventIdentifier",
    "eventIdentifier", "eventType", "eventDateTime", "eventDetailInformation", "eventDetail",
    "eventOutcomeInformation", "eventOutcomeDetail", "eventOutcomeDetailNote", "linkingAgentIdentifier",
    "linkingAgentRole", "linkingObjectIdentifier",
    "agentIdentifier", "agentName", "agentType",
];

fn is_included(name: &str) -> bool {
    let identifier = name.strip_suffix("Type").or_else(|| name.strip_suffix("Value"));
    INCLUDED.contains(&identifier.filter(|name| name.ends_with("Identifier")).unwrap_or(name))
}

/// Whether the values of a file's, event's or agent's field reach the document.
pub fn includes(field: &Field) -> bool {
    field.is_mapped_within(Standard::Premis, is_included)
}

/// The objects must come first, then the events, then the agents.
pub struct ScopeWriter {
    xml: Xml,
    /// The archive's ISIL, a colon, and the AIP's ID.
    aip: String,
    process_id: Option<String>,
    files: HashSet<Uuid>,
}

impl ScopeWriter {
    pub fn new(scratch: &Path, root: &Described<'_>, object: &Described<'_>, files: HashSet<Uuid>) -> Self {
        let text = |described: &Described<'_>, key| described.values.text(key).map(|text| text.trim().to_owned());
        let schema = VERSION.location();
        let attributes = [
            ("xmlns:premis", VERSION.namespace()),
            ("xmlns:xsi", writer::SCHEMA_INSTANCE),
            ("xsi:schemaLocation", &schema),
            ("version", VERSION.number()),
        ];
        Self {
            xml: Xml::document(scratch, ROOT, &attributes),
            aip: [text(root, keys::ISIL), text(object, keys::AIP_ID)].map(Option::unwrap_or_default).join(":"),
            process_id: object.canonical(keys::PROCESS_ID),
            files,
        }
    }

    pub fn file(&mut self, described: &Described<'_>, file: &FileFacts, location: &PackagePath, events: &[Uuid]) {
        let urn = format!("urn:{}/{}", self.aip, writer::href(location.as_str().as_bytes()));
        let mut object = premis::object(described, None, &urn, events);
        object.visit(&mut |element| match element.name.as_str() {
            "originalName" => element.text = file.path.name(),
            "objectCharacteristics" => {
                element.children.retain(|child| child.name != "fixity");
                element.children.extend(fixities(file));
            }
            _ => {}
        });
        self.write(object, described.node.id);
    }

    /// The profile has no `eventOutcome`, so any outcome but success is stated in a note.
    pub fn event(&mut self, described: &Described<'_>, concerned: &[Uuid]) {
        let mut event = premis::event(described);
        let note = |text: &str| Element::new("eventOutcomeDetail").leaf("eventOutcomeDetailNote", text);
        event.visit(&mut |element| {
            if element.name == "eventOutcome" && element.text != "success" {
                *element = note(&element.text);
            }
        });
        if described.values.text(keys::EVENT_TYPE) == Some("ingestion") {
            event.children.insert(0, Element::new("eventOutcomeInformation").child(note(&self.aip)));
            if let Some(id) = &self.process_id {
                event.children.retain(|child| child.name != "eventDetailInformation");
                let detail = format!("Prozess-ID scopeIngest: {id}");
                event.push(Element::new("eventDetailInformation").leaf("eventDetail", detail));
            }
        }
        event.children.extend(concerned.iter().map(|id| premis::identifier("linkingObjectIdentifier", id)));
        self.write(event, described.node.id);
    }

    pub fn agent(&mut self, described: &Described<'_>, events: &[Uuid]) {
        let links = events.iter().map(|id| premis::identifier("linkingEventIdentifier", id));
        self.write(links.fold(premis::agent(described), Element::child), described.node.id);
    }

    /// An entity's identifier and its `xmlID` are the same, so a reader may follow links by either.
    /// A related object that is not in this document keeps its UUID.
    fn write(&mut self, entity: Element, id: Uuid) {
        let mut entity = entity.attribute("xmlID", &format!("id-{id}"));
        entity.retain(&is_included);
        entity.visit(&mut |element| {
            let is_relation = element.name == "relatedObjectIdentifier";
            if let [kind, value, ..] = &mut element.children[..]
                && kind.text == "UUID"
                && (!is_relation || value.text.parse().is_ok_and(|id| self.files.contains(&id)))
            {
                "xmlID".clone_into(&mut kind.text);
                value.text.insert_str(0, "id-");
            }
        });
        premis::finished(entity, VERSION).write(&mut self.xml, PREFIX);
    }

    pub fn note_closure(&mut self, until: Option<Until>) {
        crate::formats::standards::closure_note::write(&mut self.xml, until);
    }

    pub fn finish(self) -> io::Result<impl Read> {
        self.xml.close(ROOT)
    }
}

/// Each checksum of the delivery, even one that differs, and then the intake's of those algorithms.
fn fixities(file: &FileFacts) -> Vec<Element> {
    let delivered = file.delivered().iter().map(|checksum| premis::fixity(checksum.algorithm, &checksum.digest, "SIP"));
    let is_wanted = |algorithm: Algorithm| match file.delivered() {
        [] => algorithm == Algorithm::Sha256,
        delivered => delivered.iter().any(|checksum| checksum.algorithm == algorithm),
    };
    let calculated = file.checksums().filter(|(algorithm, _)| is_wanted(*algorithm));
    delivered.chain(calculated.map(|(algorithm, digest)| premis::fixity(algorithm, digest, "ingest"))).collect()
}
