//! The `mets` and `kost` exports: one bag for the whole tree. The files keep the folders of their
//! delivery, and the structure map holds the arrangement that they were given.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use uuid::Uuid;

use super::writer::MetsWriter;
use crate::formats::packages::bag::{BagWriter, DeliveredPaths};
use crate::formats::packages::export::Export;
use crate::formats::standards::premis::PremisVersion;
use crate::model::{Algorithm, Kind, NodeNo, PackagePath, Result, Visit};

pub fn write(export: &mut Export<'_>, version: PremisVersion) -> Result<u64> {
    let (content, schema, root) = (export.content, export.schema, export.root);
    let mut writer = MetsWriter::new(export.output.scratch(), version, content.profiles());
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
        writer.enter(&described, ancestors.last(), location.as_ref(), &event_ids, &originals);
        Ok(())
    })?;
    // In the order in which they were recorded, which an import then keeps.
    events.extend(content.records(Kind::Event)?.iter().map(|event| (event.no, event.id)));
    for no in events.into_keys() {
        let event = content.event(no)?;
        writer.event(&schema.describe(&[], &event), &|each| content.nodes_of_event(no, each))?;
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
