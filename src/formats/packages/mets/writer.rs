//! The document of the `mets` and `kost` formats: METS 1.12.1 with MODS 3.8, and PREMIS 3.0 or 1.1,
//! for a whole tree.

use std::io::{self, Read};
use std::path::Path;

use uuid::Uuid;

use crate::formats::packages::kost::permissions::Permissions;
use crate::formats::standards::mets::{MetsDocument, PackageHeader, id, section, start_div};
use crate::formats::standards::own_record;
use crate::formats::standards::premis::{self, Concerned, PREFIX, PremisVersion};
use crate::formats::xml::writer;
use crate::model::{Kind, Node, Original, PackagePath, ProfileRef, Result, text};
use crate::profile::Described;

const SCHEMAS: &str = "http://www.loc.gov/METS/ https://www.loc.gov/standards/mets/version1121/mets.xsd \
    http://www.loc.gov/mods/v3 https://www.loc.gov/standards/mods/v3/mods-3-8.xsd";

const OWN_WRAP: &writer::Attributes<'_> = &[("MDTYPE", "OTHER"), ("OTHERMDTYPE", "konvolut")];

pub struct MetsWriter {
    document: MetsDocument,
    profiles: Vec<ProfileRef>,
    version: PremisVersion,
    permissions: Permissions,
}

impl MetsWriter {
    pub fn new(scratch: &Path, version: PremisVersion, profiles: Vec<ProfileRef>) -> Self {
        Self { document: MetsDocument::new(scratch), profiles, version, permissions: Permissions::default() }
    }

    /// `location` is where a file lies, relative to the document.
    pub fn enter(
        &mut self,
        described: &Described<'_>,
        parent: Option<&Node>,
        location: Option<&PackagePath>,
        events: &[Uuid],
        originals: &[Original],
    ) {
        let source = self.originals(described.node, originals);
        let (node, document) = (described.node, &mut self.document);
        let dmdid = document.describe("3.8", described, if node.is_root() { &self.profiles } else { &[] });
        let href = location.map(|path| writer::href(path.as_str().as_bytes())).unwrap_or_default();
        let object = match self.version {
            PremisVersion::V1_1 => self.permissions.object(described, parent, &href, events),
            _ => Some(premis::object(described, parent, &href, events)),
        };
        let technical = object.map(|object| {
            let technical = id("tech", node.id);
            section(&mut document.technical, "mets:techMD", &technical, &[("MDTYPE", "PREMIS:OBJECT")], |xml| {
                premis::finished(object, self.version).write(xml, PREFIX);
            });
            technical
        });
        let admid = technical
            .into_iter()
            .chain(source)
            .chain(events.iter().map(|event| id("event", event)))
            .collect::<Vec<_>>()
            .join(" ");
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

    /// Gives the ID of their section, if there are any.
    pub fn originals(&mut self, node: &Node, originals: &[Original]) -> Option<String> {
        if originals.is_empty() {
            return None;
        }
        let id = id("source", node.id);
        section(&mut self.document.sources, "mets:sourceMD", &id, OWN_WRAP, |xml| {
            originals.iter().for_each(|original| own_record::write_original(xml, original));
        });
        Some(id)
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
            |xml| {
                premis::write_event(xml, self.version, event, concerned)?;
                own_record::write(xml, event, &[]);
                Ok(())
            },
        )
    }

    pub fn agent(&mut self, agent: &Described<'_>) {
        section(
            &mut self.document.provenance,
            "mets:digiprovMD",
            &id("agent", agent.node.id),
            &[("MDTYPE", "PREMIS:AGENT")],
            |xml| {
                premis::finished(premis::agent(agent), self.version).write(xml, PREFIX);
                own_record::write(xml, agent, &[]);
            },
        );
    }

    /// An environment or a rights statement of the register, whether or not a node uses it.
    pub fn shared(&mut self, record: &Described<'_>) {
        section(&mut self.document.technical, "mets:techMD", &id("shared", record.node.id), OWN_WRAP, |xml| {
            own_record::write(xml, record, &[])
        });
    }

    pub fn finish(mut self, header: &PackageHeader, root: &Node) -> io::Result<Box<dyn Read>> {
        for (statement, rights) in self.permissions.into_rights() {
            section(
                &mut self.document.rights,
                "mets:rightsMD",
                &id("rights", statement),
                &[("MDTYPE", "PREMIS:RIGHTS")],
                |xml| {
                    premis::finished(rights, self.version).write(xml, PREFIX);
                },
            );
        }
        let schemas = format!("{SCHEMAS} {}", self.version.location());
        let (objid, label) = (root.id.urn().to_string(), text::one_line(root.title()));
        let attributes = [
            ("xmlns:premis", self.version.namespace()),
            ("xsi:schemaLocation", &schemas),
            ("OBJID", &objid),
            ("LABEL", &label),
        ];
        self.document.finish(header, &attributes, Vec::new())
    }
}

fn has_file_group(node: &Node) -> bool {
    node.kind == Kind::Representation && node.child_count > 0
}
