//! The `lmer` format's document: the Universal Object Format, METS 1.4 with LMER 1.2, for one
//! representation.

use std::io::{self, Read};
use std::path::Path;

use chrono::NaiveDate;
use uuid::Uuid;

use super::elements::{NAMESPACES, finish, map, process};
use crate::formats::standards::mets::{MetsDocument, PackageHeader, id, pointer, section, start_div};
use crate::formats::xml::element::Element;
use crate::formats::xml::writer::{self, Attributes, Xml};
use crate::model::{FileFacts, Kind, PackagePath};
use crate::profile::Described;

const MODS_VERSION: &str = "3.5";

const ROOT: &Attributes<'_> = &[
    (
        "xsi:schemaLocation",
        "http://www.loc.gov/METS/ http://www.loc.gov/standards/mets/version14/mets.xsd \
        http://www.loc.gov/mods/v3 http://www.loc.gov/standards/mods/v3/mods-3-5.xsd \
        http://www.ddb.de/LMERobject http://www.ddb.de/standards/lmer/lmer-object.xsd \
        http://www.ddb.de/LMERfile http://www.ddb.de/standards/lmer/lmer-file.xsd \
        http://www.ddb.de/LMERprocess http://www.ddb.de/standards/lmer/lmer-process.xsd",
    ),
    ("PROFILE", "DDB"),
];

pub struct LmerMetsWriter {
    document: MetsDocument,
    /// The pointers of the ASSET map, whose `div` can be written only at the end.
    pointers: Xml,
    opening: Xml,
    descriptions: Vec<String>,
    levels: usize,
}

impl LmerMetsWriter {
    /// `lineage` runs from the root to the representation. `processes` are its events, oldest first.
    pub fn new(scratch: &Path, lineage: &[Described<'_>], processes: &[Uuid], today: NaiveDate) -> Self {
        let mut document = MetsDocument::new(scratch, today);
        let (mut descriptions, mut object) = (Vec::new(), Element::default());
        for described in lineage {
            let dmdid = document.describe(MODS_VERSION, described, &[]);
            start_div(&mut document.structure, described.node, &[("DMDID", &dmdid)]);
            descriptions.push(dmdid);
            if described.node.kind != Kind::Structure {
                map(&mut object, described);
            }
        }
        // The Universal Object Format has no section for modifications.
        object.take("lmerModification");
        let technical = "tech-object";
        write(&mut document.technical, "mets:techMD", technical, "lmerObject", object);
        document.files.start("mets:fileGrp", &[("ID", "ASSET"), ("ADMID", &admid(processes, technical))]);
        Self {
            document,
            pointers: Xml::new(scratch, 3),
            opening: Xml::new(scratch, 1),
            descriptions,
            levels: lineage.len(),
        }
    }

    pub fn file(&mut self, described: &Described<'_>, file: &FileFacts, location: &PackagePath, processes: &[Uuid]) {
        let (node, document) = (described.node, &mut self.document);
        let technical = id("tech", node.id);
        let mut element = Element::default();
        map(&mut element, described);
        // METS gives the time of a file, unless that is a day by itself.
        let day = node.file_time().filter(|time| !time.has_time());
        element.children.extend(day.map(|day| Element::with_text("fileDateTime", day.to_string())));
        write(&mut document.technical, "mets:techMD", &technical, "lmerFile", element);
        let href = format!("file://./{}", writer::href(location.as_str().as_bytes()));
        document.file(node, file, &href, &admid(processes, &technical));

        let dmdid = document.describe(MODS_VERSION, described, &[]);
        start_div(&mut document.structure, node, &[("DMDID", &dmdid)]);
        document.structure.end("mets:div");
        self.descriptions.push(dmdid);
        pointer(&mut self.pointers, node);
    }

    /// `creator` names the event's agents.
    pub fn process(&mut self, event: &Described<'_>, creator: &str) {
        let element = process(event, creator);
        write(&mut self.document.provenance, "mets:digiprovMD", &id("process", event.node.id), "lmerProcess", element);
    }

    pub fn finish(mut self, header: &PackageHeader) -> io::Result<Box<dyn Read>> {
        self.document.files.end("mets:fileGrp");
        for _ in 0..self.levels {
            self.document.structure.end("mets:div");
        }
        header.note_appraisal(&mut self.opening);
        self.opening.start("mets:structMap", &[("TYPE", "ASSET")]);
        self.opening.start("mets:div", &[("TYPE", "ASSET"), ("DMDID", &self.descriptions.join(" "))]);
        self.pointers.end("mets:div");
        self.pointers.end("mets:structMap");
        self.document.finish(header, &[NAMESPACES, ROOT].concat(), vec![self.opening, self.pointers])
    }
}

/// LMER's elements stand directly in `xmlData`. The section's name is their prefix too.
fn write(xml: &mut Xml, name: &str, id: &str, lmer_section: &str, mut element: Element) {
    finish(&mut element);
    let wrap = [("MIMETYPE", "text/xml"), ("MDTYPE", "OTHER"), ("OTHERMDTYPE", lmer_section)];
    section(xml, name, id, &wrap, |xml| element.write_children(xml, lmer_section));
}

/// The newest process first, the technical section last.
fn admid(processes: &[Uuid], technical: &str) -> String {
    processes.iter().rev().map(|process| id("process", process) + " ").collect::<String>() + technical
}
