//! A PREMIS document of an E-ARK package. Its objects come first, then events, agents and rights.

use std::collections::BTreeSet;
use std::io::{self, Read};

use uuid::Uuid;

use crate::formats::packages::export::Export;
use crate::formats::standards::premis::environments::Environments;
use crate::formats::standards::premis::rights::Rights;
use crate::formats::standards::premis::{self, PREFIX, PremisVersion};
use crate::formats::xml::writer::{SCHEMA_INSTANCE, Xml};
use crate::model::{Node, keys};
use crate::profile::{Described, Until};

pub const VERSION: PremisVersion = PremisVersion::V3_0;

pub struct PreservationDocument {
    /// Events and agents are added here, after all objects.
    pub xml: Xml,
    statements: Xml,
}

/// What the PREMIS documents of one package share, so that no entity stands in it twice.
pub struct SharedEntities {
    rights: Rights,
    environments: Environments,
    grantors: BTreeSet<String>,
}

impl SharedEntities {
    pub fn new(export: &Export<'_>) -> Self {
        Self {
            rights: Rights::new(VERSION, export.header.created.date_naive()),
            environments: Environments::default(),
            grantors: BTreeSet::new(),
        }
    }

    /// The links to the agents that have given a permission.
    pub fn grantors(&self) -> impl Iterator<Item = &str> {
        self.grantors.iter().map(String::as_str)
    }
}

/// What a document says of a node besides its values.
pub struct ObjectContext<'a> {
    pub parent: Option<&'a Node>,
    /// A file's address, relative to the METS document that lists it.
    pub href: &'a str,
    pub events: &'a [Uuid],
    pub closure: Until,
}

impl PreservationDocument {
    pub fn new(export: &Export<'_>) -> Self {
        let attributes =
            [("xmlns:premis", VERSION.namespace()), ("xmlns:xsi", SCHEMA_INSTANCE), ("version", VERSION.number())];
        let scratch = export.output.scratch();
        Self { xml: Xml::document(scratch, "premis:premis", &attributes), statements: Xml::new(scratch, 1) }
    }

    pub fn object(&mut self, shared: &mut SharedEntities, described: &Described<'_>, context: &ObjectContext<'_>) {
        let mut object = premis::object(described, context.parent, context.href, context.events);
        let permissions = described.values.groups(keys::PERMISSION);
        shared
            .grantors
            .extend(permissions.flat_map(|permission| permission.texts(keys::GRANTED_BY)).map(str::to_owned));
        let rights = shared.rights.take_from(&mut object, described, &[described.node.id], context.closure);
        rights.own.iter().for_each(|(_, entity)| entity.write(&mut self.statements, PREFIX));
        object.children.extend(premis::measured_properties(described));
        for (_, environment) in shared.environments.take_from(&mut object, described) {
            environment.write(&mut self.xml, PREFIX);
        }
        premis::finished(object, VERSION).write(&mut self.xml, PREFIX);
    }

    /// Call it for the last document of a package.
    pub fn add_shared_rights(&mut self, shared: SharedEntities) {
        shared.rights.into_shared().for_each(|(_, entity)| entity.write(&mut self.statements, PREFIX));
    }

    pub fn finish(mut self) -> io::Result<impl Read> {
        self.xml.append(self.statements);
        self.xml.close("premis:premis")
    }
}
