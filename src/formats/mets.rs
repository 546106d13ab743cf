//! The `mets` format's document: METS 1.12.1 with MODS 3.8 and PREMIS 3.0, for a whole tree.

use std::io::{self, Read};
use std::path::Path;

use uuid::Uuid;

use super::mets_document::{Header, MetsDocument, id, section, start_div};
use super::premis::{self, Concerned};
use super::xml;
use crate::model::{Kind, Node, PackagePath, ProfileRef, Result, text};
use crate::profile::Described;

const SCHEMAS: &str = "http://www.loc.gov/METS/ https://www.loc.gov/standards/mets/version1121/mets.xsd \
    http://www.loc.gov/mods/v3 https://www.loc.gov/standards/mods/v3/mods-3-8.xsd \
    http://www.loc.gov/premis/v3 https://www.loc.gov/standards/premis/v3/premis-v3-0.xsd";

pub struct Writer {
    document: MetsDocument,
    profiles: Vec<ProfileRef>,
}

impl Writer {
    pub fn new(scratch: &Path, profiles: Vec<ProfileRef>) -> Self {
        Self { document: MetsDocument::new(scratch), profiles }
    }

    /// `location` is where a file lies, relative to the document.
    pub fn enter(
        &mut self,
        described: &Described<'_>,
        parent: Option<&Node>,
        location: Option<&PackagePath>,
        events: &[Uuid],
    ) {
        let (node, document) = (described.node, &mut self.document);
        let dmdid = document.describe("3.8", described, if node.is_root() { &self.profiles } else { &[] });
        let href = location.map(|path| xml::href(path.as_str().as_bytes())).unwrap_or_default();
        let technical = id("tech", node.id);
        section(&mut document.technical, "mets:techMD", &technical, &[("MDTYPE", "PREMIS:OBJECT")], |xml| {
            premis::object(xml, described, parent, &href, events);
        });
        let admid = events.iter().fold(technical, |list, event| format!("{list} {}", id("event", event)));
        if let Some(file) = &node.file {
            document.file(node, file, &href, &admid);
            start_div(&mut document.structure, node, &[("DMDID", &dmdid)]);
        } else {
            start_div(&mut document.structure, node, &[("DMDID", &dmdid), ("ADMID", &admid)]);
        }
        if has_file_group(node) {
            document
                .files
                .start("mets:fileGrp", &[("ID", &id("group", node.id)), ("USE", &text::one_line(node.title()))]);
        }
    }

    pub fn leave(&mut self, node: &Node) {
        self.document.structure.end("mets:div");
        if has_file_group(node) {
            self.document.files.end("mets:fileGrp");
        }
    }

    pub fn event(&mut self, event: &Described<'_>, concerned: Concerned<'_>) -> Result<()> {
        section(
            &mut self.document.provenance,
            "mets:digiprovMD",
            &id("event", event.node.id),
            &[("MDTYPE", "PREMIS:EVENT")],
            |xml| premis::event(xml, event, concerned),
        )
    }

    pub fn agent(&mut self, agent: &Described<'_>) {
        section(
            &mut self.document.provenance,
            "mets:digiprovMD",
            &id("agent", agent.node.id),
            &[("MDTYPE", "PREMIS:AGENT")],
            |xml| {
                premis::agent(xml, agent);
            },
        );
    }

    pub fn finish(self, header: &Header, root: &Node) -> io::Result<Box<dyn Read>> {
        let (objid, label) = (root.id.urn().to_string(), text::one_line(root.title()));
        let attributes = [
            ("xmlns:premis", premis::NAMESPACE),
            ("xsi:schemaLocation", SCHEMAS),
            ("OBJID", &objid),
            ("LABEL", &label),
        ];
        self.document.finish(header, &attributes, Vec::new())
    }
}

fn has_file_group(node: &Node) -> bool {
    node.kind == Kind::Representation && node.child_count > 0
}
