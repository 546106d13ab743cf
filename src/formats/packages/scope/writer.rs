//! The `scope` format's document: PREMIS 2.1 as the scopeIngest application profile uses it, for the
//! files of one information object.

use std::collections::HashSet;
use std::io::{self, Read};
use std::path::Path;

use uuid::Uuid;

use crate::formats::packages::export::is_mapped_within;
use crate::formats::standards::premis::{self, PREFIX, PremisVersion};
use crate::formats::xml::element::Element;
use crate::formats::xml::writer::{self, Xml};
use crate::model::{Algorithm, FileFacts, Node, PackagePath, SOFTWARE, keys};
use crate::profile::{Described, Field, Standard, Until};

const VERSION: PremisVersion = PremisVersion::V2_1;
const ROOT: &str = "premis:premis";

/// The profile's word for the event of the intake, and for whoever calculated a checksum in it.
const INGEST: &str = "ingest";
pub(super) const PROCESS_ID: &str = "Prozess-ID scopeIngest:";

/// The terms of older packages, each with its element and the term that is written in its place.
pub(super) const OUTDATED: [(&str, &str, &str); 3] = [
    ("objectIdentifierType", "Datei-ID-Name", "local"),
    ("contentLocationType", "URL", "URI"),
    ("linkingAgentRole", "Archivar", "implementer"),
];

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
pub fn includes(fields: &[&Field]) -> bool {
    is_mapped_within(fields, Standard::Premis, is_included)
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
            "originalName" => {
                element.text = described
                    .node
                    .fields
                    .text(keys::ORIGINAL_PATH)
                    .or(described.values.text(keys::ORIGINAL_NAME))
                    .map_or_else(|| file.path.name(), str::to_owned)
            }
            "relationshipSubType" if element.text == "has source" => "has_source".clone_into(&mut element.text),
            "objectCharacteristics" => {
                element.children.retain(|child| child.name != "fixity");
                element.children.extend(fixities(file));
            }
            _ => {}
        });
        self.write(object, described.node.id);
    }

    /// For each imported event, before any is written. A process ID that came with one is not that of Konvolut's intake.
    pub fn note_imported(&mut self, event: &Node) {
        let stated = event.fields.text(keys::EVENT_DETAIL).map(|detail| detail.trim_start_matches(PROCESS_ID).trim());
        self.process_id.take_if(|id| Some(id.as_str()) == stated);
    }

    /// The profile has no `eventOutcome`, so any outcome but success is stated in a note.
    pub fn event(&mut self, described: &Described<'_>, concerned: &[Uuid], is_imported: bool) {
        let mut event = premis::event(described);
        let note = |text: &str| Element::new("eventOutcomeDetail").leaf("eventOutcomeDetailNote", text);
        event.visit(&mut |element| {
            if element.name == "eventOutcome" && element.text != "success" {
                *element = note(&element.text);
            }
        });
        if described.canonical(keys::EVENT_TYPE).is_some_and(|name| ["ingestion", INGEST].contains(&name.as_str())) {
            event.take("eventType");
            event = event.leaf("eventType", INGEST);
            let detail = event.take("eventDetailInformation").pop().map(|detail| detail.joined_text());
            let detail = if is_imported {
                detail.map(|text| if text.parse::<u64>().is_ok() { format!("{PROCESS_ID} {text}") } else { text })
            } else {
                event.children.insert(0, Element::new("eventOutcomeInformation").child(note(&self.aip)));
                // The process ID takes the place of the detail. One that somebody has typed becomes a note.
                let is_displaced = self.process_id.is_some() && described.node.fields.is_filled(keys::ENTERED);
                if let Some(text) = &detail
                    && is_displaced
                {
                    event.push(Element::new("eventOutcomeInformation").child(note(text)));
                }
                self.process_id.as_ref().map(|id| format!("{PROCESS_ID} {id}")).or(detail)
            };
            event.children.extend(detail.map(|text| Element::new("eventDetailInformation").leaf("eventDetail", text)));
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
            if let Some((.., current)) =
                OUTDATED.iter().find(|(name, old, _)| element.name == *name && element.text == *old)
            {
                (*current).clone_into(&mut element.text);
            }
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

/// Each checksum of the delivery, even one that differs, and then the intake's of those algorithms. Where an earlier
/// intake has given one, that keeps its originator, and Konvolut's own is added only if it differs.
fn fixities(file: &FileFacts) -> Vec<Element> {
    let (of_intake, of_sip): (Vec<_>, Vec<_>) =
        file.delivered().iter().partition(|checksum| checksum.originator == INGEST);
    let mut fixities = Vec::new();
    for (checksums, originator) in [(&of_sip, "SIP"), (&of_intake, INGEST)] {
        fixities
            .extend(checksums.iter().map(|checksum| premis::fixity(checksum.algorithm, &checksum.digest, originator)));
    }
    let is_wanted = |algorithm: Algorithm| match file.delivered() {
        [] => algorithm == Algorithm::Sha256,
        delivered => delivered.iter().any(|checksum| checksum.algorithm == algorithm),
    };
    for (algorithm, digest) in file.checksums().filter(|(algorithm, _)| is_wanted(*algorithm)) {
        match of_intake.iter().find(|earlier| earlier.algorithm == algorithm) {
            None => fixities.push(premis::fixity(algorithm, digest, INGEST)),
            Some(earlier) if earlier.digest != *digest => fixities.push(premis::fixity(algorithm, digest, SOFTWARE)),
            Some(_) => {}
        }
    }
    fixities
}
