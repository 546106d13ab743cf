//! The documents of the `dla` format: METS 1.10 with MODS 3.5 and PREMIS 2.3 for one information
//! object, and the list of a container's content.

use std::io::{self, Read};
use std::path::{Path, PathBuf};

use chrono::SecondsFormat;
use uuid::Uuid;

use crate::formats::packages::export::is_mapped_within;
use crate::formats::standards::mets::{NAMESPACES, PackageHeader, section};
use crate::formats::standards::mods;
use crate::formats::standards::premis::{self, PREFIX, PremisVersion};
use crate::formats::xml::element::Element;
use crate::formats::xml::writer::{self, Xml};
use crate::model::{Algorithm, FileFacts, Moment, Node, PackagePath, Period, Point, Span, derived_id, keys, text};
use crate::profile::{Described, Field, Standard, Until};

const PREMIS: PremisVersion = PremisVersion::V2_3;
const CREATOR: &str = "Deutsches Literaturarchiv Marbach";
const DIGESTS: [(Algorithm, &str); 2] = [(Algorithm::Sha256, "SHA-256"), (Algorithm::Md5, "MD5 (deprecated)")];

/// The PREMIS elements that the application profile takes from fields.
#[rustfmt::skip]
const INCLUDED: &[&str] = &[
    "objectCharacteristics", "compositionLevel", "environment", "environmentCharacteristic", "environmentPurpose",
    "software", "swName", "swVersion", "swType", "swDependency", "hardware", "hwName", "hwType", "hwOtherInformation",
];

/// Whether the values of a representation's or file's field reach the document.
pub fn includes(fields: &[&Field]) -> bool {
    is_mapped_within(fields, Standard::Premis, |name| INCLUDED.contains(&name))
}

/// Every ID is an underscore and a UUID of version 4.
fn own_id(node: Uuid) -> String {
    format!("_{node}")
}

fn section_id(node: Uuid, section: &str) -> String {
    own_id(derived_id(node, section))
}

/// Each representation is entered, given its files, and left.
pub struct DlaWriter {
    scratch: PathBuf,
    object: Uuid,
    /// The document from its start to the last `techMD`.
    head: Xml,
    rights: Element,
    files: Xml,
    structure: Xml,
    parts: Vec<Uuid>,
}

impl DlaWriter {
    pub fn new(scratch: &Path, header: &PackageHeader, object: &Described<'_>) -> Self {
        let id = object.node.id;
        let schemas = format!(
            "http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/version110/mets.xsd \
            {} http://www.loc.gov/standards/mods/v3/mods-3-5.xsd {}",
            mods::NAMESPACE,
            PREMIS.location()
        );
        let root = [("xmlns:premis", PREMIS.namespace()), ("xsi:schemaLocation", &schemas)];
        let mut head = Xml::document(scratch, "mets:mets", &[NAMESPACES, &root].concat());
        head.within(
            "mets:metsHdr",
            &[("CREATEDATE", &header.created.to_rfc3339_opts(SecondsFormat::Micros, true))],
            |xml| {
                xml.within("mets:agent", &[("ROLE", "CREATOR"), ("TYPE", "ORGANIZATION")], |xml| {
                    xml.leaf("mets:name", &[], CREATOR)
                });
                xml.leaf("mets:metsDocumentID", &[], &section_id(id, "document"));
            },
        );
        header.note_appraisal(&mut head);
        let mut description = description(object);
        let rights = Element::new("mods").attribute("version", "3.5");
        let rights = description.take("accessCondition").into_iter().fold(rights, Element::child);
        section(&mut head, "mets:dmdSec", &section_id(id, "dmdSec"), &[("MDTYPE", "MODS")], |xml| {
            description.write(xml, "mods")
        });
        head.start("mets:amdSec", &[]);
        let (files, structure) = (Xml::new(scratch, 2), Xml::new(scratch, 3));
        Self { scratch: scratch.to_owned(), object: id, head, rights, files, structure, parts: Vec::new() }
    }

    pub fn enter(&mut self, representation: &Described<'_>) {
        let capture = representation.canonical(keys::CAPTURE_TYPE).unwrap_or_default();
        self.files.start("mets:fileGrp", &[("USE", &capture)]);
        self.structure
            .start("mets:div", &[("TYPE", &capture), ("ADMID", &section_id(representation.node.id, "techMD"))]);
    }

    /// `location` is relative to the bag's `data`.
    pub fn file(&mut self, described: &Described<'_>, file: &FileFacts, representation: &Node, location: &PackagePath) {
        let (node, href) = (described.node, format!("./data/{}", writer::href(location.as_str().as_bytes())));
        let mut object = from_fields(described, "premis:file");
        let characteristics =
            object.take("objectCharacteristics").pop().unwrap_or_else(|| Element::new("objectCharacteristics"));
        let place = Element::new("contentLocation")
            .leaf("contentLocationType", "Path")
            .leaf("contentLocationValue", format!("./data/{location}"));
        object.push(with_facts(characteristics, node, file));
        object.push(Element::new("storage").child(place));
        self.technical(node, object, "is part of", &[representation.id]);

        // The profile wants fractions of a second. METS has no form for a day by itself.
        let created = match node.file_time() {
            Some(Moment::WithoutZone(time)) => time.format("%Y-%m-%dT%H:%M:%S%.6f").to_string(),
            Some(Moment::Day(_)) => String::new(),
            _ => file.modified.to_rfc3339_opts(SecondsFormat::Micros, true),
        };
        let (id, admid) = (own_id(node.id), section_id(node.id, "techMD"));
        self.files.within("mets:file", &[("ID", &id), ("ADMID", &admid), ("CREATED", &created)], |xml| {
            xml.leaf("mets:FLocat", &[("LOCTYPE", "OTHER"), ("OTHERLOCTYPE", "Path"), ("xlink:href", &href)], "");
        });
        self.structure.leaf("mets:fptr", &[("FILEID", &id)], "");
        self.parts.push(node.id);
    }

    pub fn leave(&mut self, representation: &Described<'_>) {
        let parts = std::mem::take(&mut self.parts);
        self.technical(representation.node, from_fields(representation, "premis:representation"), "has part", &parts);
        self.files.end("mets:fileGrp");
        self.structure.end("mets:div");
    }

    fn technical(&mut self, node: &Node, object: Element, relation: &str, related: &[Uuid]) {
        let relationship =
            Element::new("relationship").leaf("relationshipType", "structural").leaf("relationshipSubType", relation);
        let related = related.iter().map(|id| premis::identifier("relatedObjectIdentifier", own_id(*id)));
        let object = object.child(related.fold(relationship, Element::child));
        section(&mut self.head, "mets:techMD", &section_id(node.id, "techMD"), &[("MDTYPE", "PREMIS:OBJECT")], |xml| {
            premis::finished(object, PREMIS).write(xml, PREFIX);
        });
    }

    /// `closure` is the end of whatever closes the object beside its declaration of consent.
    pub fn finish(self, closure: Option<Until>) -> io::Result<impl Read> {
        let Self { scratch, object, mut head, rights, mut files, mut structure, .. } = self;
        section(&mut head, "mets:rightsMD", &section_id(object, "rightsMD"), &[("MDTYPE", "MODS")], |xml| {
            rights.write(xml, "mods")
        });
        head.end("mets:amdSec");
        crate::formats::standards::closure_note::write(&mut head, closure);
        head.start("mets:fileSec", &[("ID", &section_id(object, "fileSec"))]);
        files.end("mets:fileSec");
        let mut opening = Xml::new(&scratch, 1);
        opening.start("mets:structMap", &[("ID", &section_id(object, "structMap"))]);
        opening.start("mets:div", &[]);
        structure.end("mets:div");
        structure.end("mets:structMap");
        let start = head.into_reader()?.chain(files.into_reader()?).chain(opening.into_reader()?);
        Ok(start.chain(structure.close("mets:mets")?))
    }
}

fn description(object: &Described<'_>) -> Element {
    let mut mods = Element::new("mods").attribute("version", "3.5");
    mods.map(Standard::Dla, object.fields, &object.values, str::to_owned);
    mods.visit(&mut |element| match element.name.as_str() {
        "name" => mods::complete_gnd(element),
        "originInfo" => element.children = std::mem::take(&mut element.children).into_iter().flat_map(years).collect(),
        "accessCondition" if element.text == "Moving Wall" => {
            element.text = format!("Moving Wall frei ab {}", object.canonical(keys::ACCESS_FROM).unwrap_or_default());
        }
        _ => {}
    });
    mods.sort(mods::ORDER);
    mods
}

/// The profile takes years only. Each span of the dates is one year, or a start and an end.
fn years(date: Element) -> Vec<Element> {
    let period = if date.name == "dateCreated" { Period::read(&date.text).ok() } else { None };
    let Some(period) = period.filter(|period| !period.spans.is_empty()) else { return vec![date] };
    let year = |point: Point| {
        Element::with_text(&date.name, Point::year(point.year).to_string()).attribute("encoding", "iso8601")
    };
    let of_span = |span: &Span| match (span.start, span.end) {
        (Some(start), Some(end)) if start.year == end.year => vec![year(start)],
        (start, end) => [(start, "start"), (end, "end")]
            .into_iter()
            .filter_map(|(point, name)| Some(year(point?).attribute("point", name)))
            .collect(),
    };
    period.spans.iter().flat_map(of_span).collect()
}

fn from_fields(described: &Described<'_>, category: &str) -> Element {
    let mut object = Element::new("object").attribute("xsi:type", category);
    object.map(Standard::Premis, described.fields, &described.values, str::to_owned);
    object.retain(&|name| INCLUDED.contains(&name));
    object.child(premis::identifier("objectIdentifier", own_id(described.node.id)))
}

/// If several formats fit, the oldest is written. The media type gets a `format` element of its own.
fn with_facts(mut characteristics: Element, node: &Node, file: &FileFacts) -> Element {
    for (digest, name) in DIGESTS.iter().filter_map(|(algorithm, name)| file.checksum(*algorithm).zip(Some(*name))) {
        characteristics.push(
            Element::new("fixity").leaf("messageDigestAlgorithm", name).leaf("messageDigest", digest.to_string()),
        );
    }
    let found = node.identification().unwrap_or_default();
    let oldest = found.formats.iter().min_by(|a, b| text::natural_order(a.version.as_bytes(), b.version.as_bytes()));
    characteristics.children.extend(oldest.map(premis::format));
    let media_type = node.media_type().unwrap_or_default();
    let designation =
        Element::new("formatDesignation").leaf("formatName", oldest.map_or("unknown", |format| &format.name));
    let registry =
        Element::new("formatRegistry").leaf("formatRegistryName", "MediaTypes").leaf("formatRegistryKey", media_type);
    characteristics.leaf("size", file.size.to_string()).child(Element::new("format").child(designation).child(registry))
}

/// The structMD file of a container: the name and size of each file in it.
pub struct FileMap(Xml);

impl FileMap {
    const ROOT: &str = "dla:fileMap";

    pub fn new(scratch: &Path) -> Self {
        Self(Xml::document(scratch, Self::ROOT, &[("xmlns:dla", "https://wwik-prod.dla-marbach.de/line/")]))
    }

    pub fn add(&mut self, name: &str, size: u64) {
        self.0.within("dla:file", &[("name", name)], |xml| xml.leaf("dla:size", &[], &size.to_string()));
    }

    pub fn finish(self) -> io::Result<impl Read> {
        self.0.close(Self::ROOT)
    }
}
