//! The frame of a METS document. Its sections are filled side by side in one pass over the tree.

use std::fmt::Display;
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use chrono::{NaiveDate, SecondsFormat};

use super::{mods, own_record};
use crate::formats::xml::writer::{self, Attributes, Xml};
use crate::model::{Algorithm, FileFacts, Node, ProfileRef, SOFTWARE, Time, keys, text};
use crate::profile::Described;

pub const NAMESPACES: &Attributes<'_> = &[
    ("xmlns:mets", "http://www.loc.gov/METS/"),
    ("xmlns:xlink", "http://www.w3.org/1999/xlink"),
    ("xmlns:xsi", writer::SCHEMA_INSTANCE),
    ("xmlns:mods", mods::NAMESPACE),
];

/// Who made a package, and when.
pub struct PackageHeader {
    pub created: Time,
    pub archive: Option<String>,
    /// How much an appraisal has kept and left out, in the program's own words.
    pub appraisal: Option<String>,
}

impl PackageHeader {
    /// For a format that has no event for an appraisal.
    pub fn note_appraisal(&self, xml: &mut Xml) {
        self.appraisal.iter().for_each(|summary| xml.markup(&format!("<!-- Bewertung / appraisal: {summary} -->")));
    }
}

pub struct MetsDocument {
    scratch: PathBuf,
    today: NaiveDate,
    descriptions: Xml,
    pub technical: Xml,
    pub rights: Xml,
    pub sources: Xml,
    pub provenance: Xml,
    pub files: Xml,
    pub structure: Xml,
    /// The divisions of a physical structure map, which follows the logical one.
    pub physical: Xml,
}

/// An XML ID may not start with a digit, as a UUID can.
pub fn id(role: &str, uuid: impl Display) -> String {
    format!("{role}-{uuid}")
}

/// Writes one metadata section. `wrap` holds the attributes of its `mdWrap`.
pub fn section<R>(
    xml: &mut Xml,
    name: &str,
    id: &str,
    wrap: &Attributes<'_>,
    content: impl FnOnce(&mut Xml) -> R,
) -> R {
    xml.start(name, &[("ID", id)]);
    xml.start("mets:mdWrap", wrap);
    xml.start("mets:xmlData", &[]);
    let result = content(xml);
    for name in ["mets:xmlData", "mets:mdWrap", name] {
        xml.end(name);
    }
    result
}

/// Opens a node's `div`, and lists the empty folders that belong to it.
pub fn start_div(xml: &mut Xml, node: &Node, links: &Attributes<'_>) {
    let (id, label, order) = (id("div", node.id), text::one_line(node.title()), (node.position() + 1).to_string());
    xml.start(
        "mets:div",
        &[&[("ID", id.as_str()), ("TYPE", node.kind.name()), ("LABEL", &label), ("ORDER", &order)], links].concat(),
    );
    if node.file.is_some() {
        pointer(xml, node);
    }
    for folder in node.fields.texts(keys::EMPTY_FOLDER) {
        xml.leaf("mets:div", &[("TYPE", "empty folder"), ("LABEL", folder)], "");
    }
}

pub fn pointer(xml: &mut Xml, file: &Node) {
    xml.leaf("mets:fptr", &[("FILEID", &id("file", file.id))], "");
}

impl MetsDocument {
    pub fn new(scratch: &Path, today: NaiveDate) -> Self {
        let xml = |depth| Xml::new(scratch, depth);
        Self {
            scratch: scratch.to_owned(),
            today,
            descriptions: xml(1),
            technical: xml(2),
            rights: xml(2),
            sources: xml(2),
            provenance: xml(2),
            files: xml(2),
            structure: xml(2),
            physical: xml(2),
        }
    }

    /// Gives the ID of the new section.
    pub fn describe(&mut self, mods_version: &str, described: &Described<'_>, profiles: &[ProfileRef]) -> String {
        let id = id("dmd", described.node.id);
        section(&mut self.descriptions, "mets:dmdSec", &id, &[("MDTYPE", "MODS")], |xml| {
            mods::write(xml, mods_version, described, profiles, self.today)
        });
        id
    }

    pub fn file(&mut self, node: &Node, file: &FileFacts, href: &str, admid: &str) {
        let checksum = file.checksum(Algorithm::Sha256).map(ToString::to_string).unwrap_or_default();
        let attributes = [
            ("ID", id("file", node.id)),
            ("MIMETYPE", node.media_type().unwrap_or_default().to_owned()),
            ("SIZE", file.size.to_string()),
            // METS has no form for a day by itself.
            (
                "CREATED",
                node.file_time().filter(|time| time.has_time()).map(|time| time.to_string()).unwrap_or_default(),
            ),
            ("CHECKSUM", checksum),
            ("CHECKSUMTYPE", Algorithm::Sha256.label().to_owned()),
            ("ADMID", admid.to_owned()),
        ];
        self.files.within("mets:file", &attributes.each_ref().map(|(key, value)| (*key, value.as_str())), |xml| {
            xml.leaf("mets:FLocat", &[("LOCTYPE", "URL"), ("xlink:type", "simple"), ("xlink:href", href)], "");
        });
    }

    /// Joins the sections. `more` is a further structure map, which comes first.
    pub fn finish(self, header: &PackageHeader, root: &Attributes<'_>, more: Vec<Xml>) -> io::Result<Box<dyn Read>> {
        let glue = |depth, write: &dyn Fn(&mut Xml)| {
            let mut xml = Xml::new(&self.scratch, depth);
            write(&mut xml);
            xml
        };
        let mut parts = vec![
            glue(0, &|xml| {
                xml.declaration();
                xml.start("mets:mets", &[NAMESPACES, &[("xmlns:konvolut", own_record::NAMESPACE)], root].concat());
                write_header(xml, header);
            }),
            self.descriptions,
        ];
        let enclosed = |name: &str, attributes: &Attributes<'_>, mut content: Vec<Xml>| {
            if !content.iter().all(Xml::is_empty) {
                content.insert(0, glue(1, &|xml| xml.start(name, attributes)));
                content.push(glue(2, &|xml| xml.end(name)));
            }
            content
        };
        parts.extend(enclosed("mets:amdSec", &[], vec![self.technical, self.rights, self.sources, self.provenance]));
        parts.extend(enclosed("mets:fileSec", &[], vec![self.files]));
        parts.extend(more);
        parts.extend(enclosed("mets:structMap", &[("TYPE", "LOGICAL")], vec![self.structure]));
        parts.extend(enclosed("mets:structMap", &[("TYPE", "PHYSICAL")], vec![self.physical]));
        parts.push(glue(1, &|xml| xml.end("mets:mets")));
        let nothing: Box<dyn Read> = Box::new(io::empty());
        parts
            .into_iter()
            .try_fold(nothing, |before, part| Ok(Box::new(before.chain(part.into_reader()?)) as Box<dyn Read>))
    }
}

fn write_header(xml: &mut Xml, header: &PackageHeader) {
    xml.within("mets:metsHdr", &[("CREATEDATE", &header.created.to_rfc3339_opts(SecondsFormat::Secs, true))], |xml| {
        let mut agent = |attributes: &Attributes<'_>, name| {
            xml.within("mets:agent", attributes, |xml| xml.leaf("mets:name", &[], name))
        };
        if let Some(archive) = &header.archive {
            agent(&[("ROLE", "ARCHIVIST"), ("TYPE", "ORGANIZATION")], archive.as_str());
        }
        agent(&[("ROLE", "CREATOR"), ("TYPE", "OTHER"), ("OTHERTYPE", "SOFTWARE")], SOFTWARE);
    });
}
