//! The document of the `mets` and `kost` formats: METS 1.12.1 with MODS 3.8, and PREMIS 3.0 or 1.1,
//! for a whole tree.

use std::io::{self, Read};
use std::path::Path;

use chrono::NaiveDate;
use uuid::Uuid;

use super::physical_map::PhysicalMap;
use crate::formats::packages::export::{is_mapped, is_mapped_within, is_one_of};
use crate::formats::packages::kost;
use crate::formats::standards::mets::{MetsDocument, PackageHeader, id, section, start_div};
use crate::formats::standards::own_record;
use crate::formats::standards::premis::environments::Environments;
use crate::formats::standards::premis::rights::{self, Rights};
use crate::formats::standards::premis::roles::ObjectRoles;
use crate::formats::standards::premis::{self, Concerned, PREFIX, PremisVersion};
use crate::formats::xml::element::Element;
use crate::formats::xml::writer;
use crate::formats::xml::writer::Xml;
use crate::model::{Kind, Node, Original, PackagePath, ProfileRef, Result, keys, text};
use crate::profile::{Closure, Until};
use crate::profile::{Derive, Described, Field, Standard};

const SCHEMAS: &str = "http://www.loc.gov/METS/ https://www.loc.gov/standards/mets/version1121/mets.xsd \
    http://www.loc.gov/mods/v3 https://www.loc.gov/standards/mods/v3/mods-3-8.xsd";

const OWN_WRAP: &writer::Attributes<'_> = &[("MDTYPE", "OTHER"), ("OTHERMDTYPE", "konvolut")];

pub struct MetsWriter {
    document: MetsDocument,
    profiles: Vec<ProfileRef>,
    version: PremisVersion,
    rights: Rights,
    environments: Environments,
    physical: PhysicalMap,
}

/// What the document says of a node besides its values.
pub struct NodeContext<'a> {
    pub ancestors: &'a [Node],
    /// Where a file lies, relative to the document.
    pub location: Option<&'a PackagePath>,
    pub events: &'a [Uuid],
    pub originals: &'a [Original],
    /// The PREMIS objects that the node's permissions link to.
    pub objects: &'a [Uuid],
}

/// Whether a value has an element in METS, in MODS or in this version of PREMIS.
pub fn has_element(version: PremisVersion, kind: Kind, fields: &[&Field]) -> bool {
    let is_measured = fields.last().is_some_and(|field| matches!(field.derive, Some(Derive::Measured(_))));
    let is_permission = fields.first().is_some_and(|field| field.key == keys::PERMISSION);
    let has_object = version == PremisVersion::V3_0 || !matches!(kind, Kind::Structure | Kind::Object);
    is_mapped(fields, Standard::Mods)
        || ((has_object || is_permission) && is_mapped_within(fields, Standard::Premis, |name| version.has(kind, name)))
        || (version == PremisVersion::V3_0 && is_measured)
        || is_one_of(fields, &[keys::ARCHIVE_NAME, keys::EVENT_AGENT, keys::EVENT_AGENT_ROLE])
        // The files inherit it from the root.
        || is_one_of(fields, &[keys::STORAGE_MEDIUM])
}

impl MetsWriter {
    pub fn new(scratch: &Path, version: PremisVersion, profiles: Vec<ProfileRef>, today: NaiveDate) -> Self {
        Self {
            document: MetsDocument::new(scratch, today),
            profiles,
            version,
            rights: Rights::new(version, today),
            environments: Environments::default(),
            physical: PhysicalMap::default(),
        }
    }

    pub fn enter(&mut self, described: &Described<'_>, context: &NodeContext<'_>) {
        let node = described.node;
        let href = context.location.map(|path| writer::href(path.as_str().as_bytes())).unwrap_or_default();
        let mut sections = self.premis_sections(described, context, &href);
        sections.extend(self.originals(node, context.originals));
        sections.extend(context.events.iter().map(|event| id("event", event)));
        let (admid, document) = (sections.join(" "), &mut self.document);
        let dmdid = document.describe("3.8", described, if node.is_root() { &self.profiles } else { &[] });
        if let Some((file, location)) = node.file.as_ref().zip(context.location) {
            document.file(node, file, &href, &admid);
            self.physical.add(location, node.id);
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

    /// Writes the node's PREMIS object with its environments and rights. Gives the IDs that the node refers to.
    fn premis_sections(&mut self, described: &Described<'_>, context: &NodeContext<'_>, href: &str) -> Vec<String> {
        let (node, parent, is_kost) = (described.node, context.ancestors.last(), self.version == PremisVersion::V1_1);
        let related = if is_kost && node.kind <= Kind::Representation { None } else { parent };
        let mut object = premis::object(described, related, href, context.events);
        let closure = if node.kind <= Kind::Object { Closure::of(context.ancestors, node) } else { None };
        let closure = closure.map_or(Until::Open, |closure| closure.until);
        let rights = self.rights.take_from(&mut object, described, context.objects, closure);
        for (statement, entity) in &rights.own {
            write_rights(&mut self.document.rights, *statement, entity, self.version);
        }
        if is_kost {
            kost::objects::adapt(&mut object, node, parent);
        } else {
            object.children.extend(premis::measured_properties(described));
            for (environment, entity) in self.environments.take_from(&mut object, described) {
                self.write_object(&id("environment", environment), &entity);
            }
        }
        let technical = (!is_kost || node.kind >= Kind::Representation).then(|| id("tech", node.id));
        if let Some(technical) = &technical {
            self.write_object(technical, &premis::finished(object, self.version));
        }
        technical.into_iter().chain(rights.ids.iter().map(|statement| id("rights", statement))).collect()
    }

    fn write_object(&mut self, id: &str, object: &Element) {
        let wrap = [("MDTYPE", "PREMIS:OBJECT")];
        section(&mut self.document.technical, "mets:techMD", id, &wrap, |xml| object.write(xml, PREFIX));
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

    pub fn event(&mut self, event: &Described<'_>, concerned: Concerned<'_>, roles: &ObjectRoles) -> Result<()> {
        section(
            &mut self.document.provenance,
            "mets:digiprovMD",
            &id("event", event.node.id),
            &[("MDTYPE", "PREMIS:EVENT")],
            |xml| {
                premis::write_event(xml, self.version, event, concerned, roles)?;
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
        for (statement, entity) in self.rights.into_shared() {
            write_rights(&mut self.document.rights, statement, &entity, self.version);
        }
        self.physical.write(&mut self.document.physical);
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

fn write_rights(xml: &mut Xml, statement: Uuid, entity: &Element, version: PremisVersion) {
    section(xml, "mets:rightsMD", &id("rights", statement), &[("MDTYPE", "PREMIS:RIGHTS")], |xml| {
        entity.write(xml, PREFIX);
        if version == PremisVersion::V3_0 {
            let parts = entity.children.iter().flat_map(|statement| &statement.children);
            let digest =
                rights::digest(parts.filter(|part| part.name != "linkingObjectIdentifier").map(Element::joined_text));
            xml.leaf(&format!("konvolut:{}", rights::MARKER), &[("digest", &digest)], "");
        }
    });
}
