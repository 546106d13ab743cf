//! The `eark` export: a SIP for each object that has files. Its EAD document has the structures above the object too.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;
use std::io::{self, Read};

use uuid::Uuid;

use super::documents::{self, ListedFile, WrittenRepresentation};
use super::media_types;
use super::preservation::{ObjectContext, PreservationDocument, SharedEntities, VERSION};
use crate::formats::packages::ead::writer::{self as ead, UnitPlace};
use crate::formats::packages::export::Export;
use crate::formats::packages::mets::export::object_roles;
use crate::formats::standards::further_values::Audience;
use crate::formats::standards::mets::id;
use crate::formats::standards::premis::{self, PREFIX};
use crate::formats::xml::writer::{self, Xml};
use crate::model::{Algorithm, Error, Kind, Node, NodeNo, PackagePath, PathRegister, Result, ShownPath, Visit};
use crate::profile::Until;

const METS: &str = "METS.xml";
const PREMIS: &str = "metadata/preservation/premis.xml";

/// What is gathered while one package is written.
struct EarkPackage {
    folder: PackagePath,
    shared: SharedEntities,
    /// Each event's ID, and the nodes of this package that it concerns.
    events: BTreeMap<NodeNo, (Uuid, Vec<(Uuid, Kind)>)>,
    /// The closure that holds for the whole object.
    closure: Option<Until>,
}

pub fn write(export: &mut Export<'_>) -> Result<u64> {
    export.each_with_files(Kind::Object, |export, _, ancestors, object| {
        let mut package = EarkPackage {
            folder: PackagePath::made(id("uuid", object.id)),
            shared: SharedEntities::new(export),
            events: BTreeMap::new(),
            closure: export.content.closure(ancestors, object)?,
        };
        let (content, mut representations) = (export.content, Vec::new());
        content.walk(object.no, Kind::Representation, &mut |visit, _, node| {
            if visit == Visit::Enter && node.kind == Kind::Representation && node.child_count > 0 {
                representations.push(package.write_representation(export, node, representations.len() + 1)?);
            }
            Ok(())
        })?;
        let (folder, description) = (package.folder.clone(), description(export, ancestors, object)?);
        let description = add(export, &folder, "metadata/descriptive/ead.xml", description.close("ead"))?;
        let preservation = package.preservation(export, ancestors, object)?;
        let preservation = add(export, &folder, PREMIS, preservation.finish())?;
        let document = documents::package_document(
            export,
            folder.as_str(),
            object,
            [&description, &preservation],
            &representations,
        );
        add(export, &folder, METS, document).map(drop)
    })
}

/// Adds a document at `path` in `folder`.
fn add(
    export: &mut Export<'_>,
    folder: &PackagePath,
    path: &str,
    content: io::Result<impl Read>,
) -> Result<ListedFile> {
    let (path, mut content) = (PackagePath::made(path), content.map_err(|error| export.output.write_error(error))?);
    let (size, mut digests) = export.output.add(&folder.join(&path), &mut content, &[Algorithm::Sha256])?;
    Ok(ListedFile {
        path,
        media_type: "application/xml",
        size,
        created: documents::now(export),
        sha256: digests.remove(0),
    })
}

/// The root is the `archdesc`, and each node below it a `c` in the one before.
fn description(export: &Export<'_>, ancestors: &[Node], object: &Node) -> Result<Xml> {
    let (lineage, today) = ([ancestors, std::slice::from_ref(object)].concat(), export.header.created.date_naive());
    let (mut xml, mut closure_above) =
        (Xml::document(export.output.scratch(), "ead", &[("xmlns", ead::NAMESPACE)]), None);
    ead::write_header(&mut xml, &id("ead", object.id), "", object.title(), today);
    for (depth, node) in lineage.iter().enumerate() {
        let level = if node.kind == Kind::Object {
            "file"
        } else if depth == 0 {
            "collection"
        } else {
            "class"
        };
        xml.start(if depth == 0 { "archdesc" } else { "c" }, &[("level", level), ("id", &ead::unit_id(node))]);
        ead::write_description(
            &mut xml,
            &export.schema.describe(&lineage[..depth], node),
            Audience::Archive,
            UnitPlace::Other,
        );
        let closure = export.content.closure(&lineage[..depth], node)?;
        if closure != closure_above || node.kind == Kind::Object {
            closure.into_iter().for_each(|until| ead::write_closure(&mut xml, until));
        }
        closure_above = closure;
        if depth == 0 {
            xml.start("dsc", &[]);
        }
    }
    (1..lineage.len()).for_each(|_| xml.end("c"));
    xml.end("dsc");
    xml.end("archdesc");
    Ok(xml)
}

impl EarkPackage {
    /// Notes that these events concern `node`, and gives their IDs.
    fn note_events(&mut self, export: &Export<'_>, numbers: Vec<NodeNo>, node: &Node) -> Result<Vec<Uuid>> {
        let mut ids = Vec::new();
        for no in numbers {
            let (id, concerned) = match self.events.entry(no) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert((export.content.event(no)?.id, Vec::new())),
            };
            if !ids.contains(id) {
                concerned.push((node.id, node.kind));
                ids.push(*id);
            }
        }
        Ok(ids)
    }

    fn write_representation(
        &mut self,
        export: &mut Export<'_>,
        representation: &Node,
        number: usize,
    ) -> Result<WrittenRepresentation> {
        let (content, schema, name) = (export.content, export.schema, format!("rep{number}"));
        let inner = PackagePath::made(format!("representations/{name}"));
        let (folder, mut paths) = (self.folder.join(&inner), PathRegister::default());
        let (mut preservation, mut files) = (PreservationDocument::new(export), Xml::new(export.output.scratch(), 3));
        content.walk(representation.no, Kind::File, &mut |visit, ancestors, node| {
            if visit == Visit::Leave {
                return Ok(());
            }
            let mut href = String::new();
            if let Some(file) = &node.file {
                let path = PackagePath::made("data")
                    .join(&paths.claim(&PackagePath::from_source(&file.path_in_representation())));
                export.output.copy(file, &folder.join(&path), &[])?;
                href = writer::href(path.as_str().as_bytes());
                let time = node.file_time().filter(|time| time.has_time());
                let sha256 = file.checksum(Algorithm::Sha256).cloned();
                let listed = ListedFile {
                    path,
                    media_type: media_types::registered(node.media_type()),
                    size: file.size,
                    created: time.map_or_else(|| documents::now(export), |time| time.to_string()),
                    sha256: sha256.ok_or_else(|| Error::NotYetRead { path: ShownPath(file.path.to_string()) })?,
                };
                listed.write_file(&mut files, &id("file", node.id));
            }
            let events = self.note_events(export, content.event_numbers(node.no)?, node)?;
            let closure =
                content.closure(ancestors, node)?.filter(|until| Some(*until) > self.closure).unwrap_or(Until::Open);
            let context = ObjectContext { parent: ancestors.last(), href: &href, events: &events, closure };
            preservation.object(&mut self.shared, &schema.describe(ancestors, node), &context);
            Ok(())
        })?;
        let preservation = add(export, &folder, PREMIS, preservation.finish())?;
        let document = documents::representation_document(export, &name, representation, &preservation, files);
        let document = add(export, &folder, METS, document)?;
        let document = ListedFile { path: inner.join(&document.path), ..document };
        Ok(WrittenRepresentation { id: representation.id, folder: name, document })
    }

    /// The document for the object, with all events and agents of the package.
    fn preservation(mut self, export: &Export<'_>, ancestors: &[Node], object: &Node) -> Result<PreservationDocument> {
        let (content, schema, mut numbers) = (export.content, export.schema, Vec::new());
        for node in ancestors.iter().chain([object]) {
            numbers.extend(export.events_for_files(node)?.iter().map(|event| event.no));
        }
        let (events, mut document) = (self.note_events(export, numbers, object)?, PreservationDocument::new(export));
        let context =
            ObjectContext { parent: None, href: "", events: &events, closure: self.closure.unwrap_or(Until::Open) };
        document.object(&mut self.shared, &schema.describe(ancestors, object), &context);
        export.header.note_appraisal(&mut document.xml);
        let mut agents = BTreeMap::new();
        for (no, (_, concerned)) in &self.events {
            let event = content.event(*no)?;
            let described = schema.describe(&[], &event);
            let each_concerned = |each: &mut dyn FnMut(Uuid, Kind) -> Result<()>| {
                concerned.iter().try_for_each(|(id, kind)| each(*id, *kind))
            };
            premis::write_event(
                &mut document.xml,
                VERSION,
                &described,
                &each_concerned,
                &object_roles(content, &described)?,
            )?;
            agents.extend(content.agents_of(&event)?.into_iter().map(|agent| (agent.no, agent)));
        }
        for grantor in self.shared.grantors() {
            agents.extend(content.linked(grantor)?.map(|agent| (agent.no, agent)));
        }
        for agent in agents.values() {
            premis::finished(premis::agent(&schema.describe(&[], agent)), VERSION).write(&mut document.xml, PREFIX);
        }
        document.add_shared_rights(self.shared);
        Ok(document)
    }
}
