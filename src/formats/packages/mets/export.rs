//! The `mets` and `kost` exports: one bag for the whole tree. The files keep the folders of their
//! delivery, and the structure map holds the arrangement that they were given.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use uuid::Uuid;

use super::writer::{MetsWriter, NodeContext};
use crate::formats::packages::bag::{BagWriter, DeliveredPaths};
use crate::formats::packages::export::{Export, ProjectContent};
use crate::formats::standards::premis::PremisVersion;
use crate::formats::standards::premis::roles::{ObjectRoles, is_deriving};
use crate::model::{Algorithm, Kind, Node, NodeNo, PackagePath, Result, Visit, keys};
use crate::profile::Described;

pub fn write(export: &mut Export<'_>, version: PremisVersion) -> Result<u64> {
    let (content, schema, root) = (export.content, export.schema, export.root);
    let mut writer =
        MetsWriter::new(export.output.scratch(), version, content.profiles(), export.header.created.date_naive());
    let mut bag = BagWriter::new(export, PackagePath::default(), &[Algorithm::Sha256, Algorithm::Md5]);
    let mut paths = DeliveredPaths::new(export);
    let mut events = BTreeMap::<NodeNo, Uuid>::new();
    content.walk(root.no, Kind::Bitstream, &mut |visit, ancestors, node| {
        if visit == Visit::Leave {
            writer.leave(node);
            return Ok(());
        }
        let mut event_ids = Vec::new();
        for no in content.event_numbers(node.no)? {
            event_ids.push(match events.entry(no) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(new) => *new.insert(content.event(no)?.id),
            });
        }
        let mut location = None;
        if let Some(file) = &node.file {
            bag.copy(export, file, location.insert(paths.claim(file)))?;
        }
        let (described, originals) = (schema.describe(ancestors, node), content.originals(node.no)?);
        let objects = premis_objects(content, version, node)?;
        let context = NodeContext {
            ancestors,
            location: location.as_ref(),
            events: &event_ids,
            originals: &originals,
            objects: &objects,
        };
        writer.enter(&described, &context);
        Ok(())
    })?;
    // In the order in which they were recorded, which an import then keeps.
    events.extend(content.records(Kind::Event)?.iter().map(|event| (event.no, event.id)));
    for no in events.into_keys() {
        let event = content.event(no)?;
        let described = schema.describe(&[], &event);
        writer.event(&described, &|each| content.nodes_of_event(no, each), &object_roles(content, &described)?)?;
        writer.originals(&event, &content.originals(no)?);
    }
    for agent in content.records(Kind::Agent)? {
        writer.agent(&schema.describe(&[], &agent));
        writer.originals(&agent, &content.originals(agent.no)?);
    }
    for kind in [Kind::Environment, Kind::Rights] {
        content.records(kind)?.iter().for_each(|record| writer.shared(&schema.describe(&[], record)));
    }
    let document = writer.finish(&export.header, root);
    bag.add(export, &PackagePath::made("mets.xml"), document)?;
    bag.finish(export, root)?;
    Ok(1)
}

/// The PREMIS objects that stand for a node. Before PREMIS 3, an information object has only its representations.
fn premis_objects(content: &dyn ProjectContent, version: PremisVersion, node: &Node) -> Result<Vec<Uuid>> {
    if version == PremisVersion::V3_0 || node.kind != Kind::Object || !node.fields.is_filled(keys::PERMISSION) {
        return Ok(vec![node.id]);
    }
    let mut representations = Vec::new();
    content.walk(node.no, Kind::Representation, &mut |visit, _, below| {
        representations.extend((visit == Visit::Enter && below.kind == Kind::Representation).then_some(below.id));
        Ok(())
    })?;
    Ok(representations)
}

pub fn object_roles(content: &dyn ProjectContent, event: &Described<'_>) -> Result<ObjectRoles> {
    let (event_type, mut concerned) = (event.canonical(keys::EVENT_TYPE).unwrap_or_default(), Vec::new());
    if is_deriving(&event_type) {
        content.nodes_of_event(event.node.no, &mut |id, _| {
            content.linked(&id.to_string()).map(|node| concerned.extend(node))
        })?;
    }
    Ok(ObjectRoles::new(event.node, &event_type, &concerned))
}
