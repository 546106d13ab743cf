//! The METS documents of an E-ARK package: one for the package, and one for each representation.

use std::io::{self, Read};

use chrono::SecondsFormat;
use uuid::Uuid;

use super::{CSIP_NAMESPACE, SIP_PROFILE};
use crate::formats::packages::export::Export;
use crate::formats::standards::mets::id;
use crate::formats::xml::writer::{self, Attributes, Xml};
use crate::model::{Algorithm, Digest, Node, PackagePath, keys, text};

const CONTENT_TYPE: (&str, &str) = ("csip:CONTENTINFORMATIONTYPE", "MIXED");

/// A file as a METS document lists it. Its path is relative to that document.
pub struct ListedFile {
    pub path: PackagePath,
    pub media_type: &'static str,
    pub size: u64,
    pub created: String,
    pub sha256: Digest,
}

pub struct WrittenRepresentation {
    pub id: Uuid,
    pub folder: String,
    pub document: ListedFile,
}

/// The time of the export, as METS writes it.
pub fn now(export: &Export<'_>) -> String {
    export.header.created.to_rfc3339_opts(SecondsFormat::Secs, true)
}

impl ListedFile {
    fn facts(&self) -> [(&'static str, String); 5] {
        [
            ("MIMETYPE", self.media_type.to_owned()),
            ("SIZE", self.size.to_string()),
            ("CREATED", self.created.clone()),
            ("CHECKSUM", self.sha256.to_string()),
            ("CHECKSUMTYPE", Algorithm::Sha256.label().to_owned()),
        ]
    }

    fn write_link(&self, xml: &mut Xml, name: &str, further: &Attributes<'_>) {
        let href = writer::href(self.path.as_str().as_bytes());
        xml.leaf(name, &[&[("LOCTYPE", "URL"), ("xlink:type", "simple"), ("xlink:href", &href)], further].concat(), "");
    }

    pub fn write_file(&self, xml: &mut Xml, file_id: &str) {
        let facts = self.facts();
        let attributes: Vec<_> =
            [("ID", file_id)].into_iter().chain(facts.iter().map(|(name, value)| (*name, &**value))).collect();
        xml.within("file", &attributes, |xml| self.write_link(xml, "FLocat", &[]));
    }

    fn write_section(&self, xml: &mut Xml, name: &str, section_id: &str, metadata_type: &str) {
        let facts = self.facts();
        let attributes: Vec<_> = [("MDTYPE", metadata_type)]
            .into_iter()
            .chain(facts.iter().map(|(name, value)| (*name, &**value)))
            .collect();
        let section = [("ID", section_id), ("CREATED", &self.created), ("STATUS", "CURRENT")];
        xml.within(name, &section, |xml| self.write_link(xml, "mdRef", &attributes));
    }
}

/// `folder` is the name of the folder in which the document lies.
fn begin(export: &Export<'_>, folder: &str, node: &Node) -> Xml {
    let label = text::one_line(node.title());
    let attributes = [
        ("xmlns", "http://www.loc.gov/METS/"),
        ("xmlns:csip", CSIP_NAMESPACE),
        ("xmlns:xlink", "http://www.w3.org/1999/xlink"),
        ("OBJID", folder),
        ("LABEL", &label),
        ("TYPE", "Mixed"),
        CONTENT_TYPE,
        ("PROFILE", SIP_PROFILE),
    ];
    let (mut xml, now) = (Xml::document(export.output.scratch(), "mets", &attributes), now(export));
    let header =
        [("CREATEDATE", &*now), ("LASTMODDATE", &now), ("RECORDSTATUS", "NEW"), ("csip:OAISPACKAGETYPE", "SIP")];
    xml.within("metsHdr", &header, |xml| {
        xml.within("agent", &[("ROLE", "CREATOR"), ("TYPE", "OTHER"), ("OTHERTYPE", "SOFTWARE")], |xml| {
            xml.leaf("name", &[], "Konvolut");
            xml.leaf("note", &[("csip:NOTETYPE", "SOFTWARE VERSION")], env!("CARGO_PKG_VERSION"));
        });
        for (role, key) in [("CREATOR", keys::DELIVERING_OFFICE), ("PRESERVATION", keys::ARCHIVE_NAME)] {
            let name = export.setting(key);
            if !name.is_empty() {
                xml.within("agent", &[("ROLE", role), ("TYPE", "ORGANIZATION")], |xml| xml.leaf("name", &[], &name));
            }
        }
        let number = export.setting(keys::DELIVERY_NUMBER);
        if !number.is_empty() {
            xml.leaf("altRecordID", &[("TYPE", "SUBMISSIONAGREEMENT")], &number);
        }
    });
    xml
}

fn write_preservation(xml: &mut Xml, node: &Node, preservation: &ListedFile) {
    xml.within("amdSec", &[("ID", &id("amd", node.id))], |xml| {
        preservation.write_section(xml, "digiprovMD", &id("premis", node.id), "PREMIS");
    });
}

fn write_map(xml: &mut Xml, folder: &str, node: &Node, description: &str, divisions: impl FnOnce(&mut Xml)) {
    xml.within("structMap", &[("ID", &id("map", node.id)), ("TYPE", "PHYSICAL"), ("LABEL", "CSIP")], |xml| {
        xml.within("div", &[("ID", &id("div", node.id)), ("LABEL", folder)], |xml| {
            let (division, preservation) = (id("metadata", node.id), id("premis", node.id));
            xml.leaf(
                "div",
                &[("ID", &division), ("LABEL", "Metadata"), ("DMDID", description), ("ADMID", &preservation)],
                "",
            );
            divisions(xml);
        });
    });
}

/// `files` holds what [`ListedFile::write_file`] has written.
pub fn representation_document(
    export: &Export<'_>,
    folder: &str,
    node: &Node,
    preservation: &ListedFile,
    files: Xml,
) -> io::Result<impl Read + use<>> {
    let (mut xml, group) = (begin(export, folder, node), id("data", node.id));
    write_preservation(&mut xml, node, preservation);
    xml.within("fileSec", &[("ID", &id("files", node.id))], |xml| {
        xml.within("fileGrp", &[("ID", &group), ("USE", "Data")], |xml| xml.append(files));
    });
    write_map(&mut xml, folder, node, "", |xml| {
        xml.within("div", &[("ID", &id("content", node.id)), ("LABEL", "Data")], |xml| {
            xml.leaf("fptr", &[("FILEID", &group)], "");
        });
    });
    xml.close("mets")
}

pub fn package_document(
    export: &Export<'_>,
    folder: &str,
    object: &Node,
    [description, preservation]: [&ListedFile; 2],
    representations: &[WrittenRepresentation],
) -> io::Result<impl Read + use<>> {
    let (mut xml, description_id) = (begin(export, folder, object), id("ead", object.id));
    description.write_section(&mut xml, "dmdSec", &description_id, "EAD");
    write_preservation(&mut xml, object, preservation);
    let usage = |representation: &WrittenRepresentation| format!("Representations/{}", representation.folder);
    xml.within("fileSec", &[("ID", &id("files", object.id))], |xml| {
        for representation in representations {
            let group = [("ID", &*id("group", representation.id)), ("USE", &usage(representation)), CONTENT_TYPE];
            xml.within("fileGrp", &group, |xml| {
                representation.document.write_file(xml, &id("mets", representation.id))
            });
        }
    });
    write_map(&mut xml, folder, object, &description_id, |xml| {
        for representation in representations {
            xml.within("div", &[("ID", &id("pointer", representation.id)), ("LABEL", &usage(representation))], |xml| {
                representation.document.write_link(xml, "mptr", &[("xlink:title", &id("group", representation.id))]);
            });
        }
    });
    xml.close("mets")
}
