//! The `mets` and `kost` exports: one bag for the whole tree. The files keep the folders of their
//! delivery, and the structure map holds the arrangement that they were given.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use uuid::Uuid;

use super::Export;
use super::bag::{Bag, DeliveredPaths};
use crate::formats::mets::Writer;
use crate::model::{Algorithm, Format, Kind, Node, NodeNo, PackagePath, Result};
use crate::store::Visit;

pub fn write(export: &mut Export<'_>, format: Format, root: &Node) -> Result<u64> {
    let (project, schema) = (export.project, export.schema);
    let mut writer = Writer::new(export.staging.scratch(), format, project.profile_refs());
    let mut bag = Bag::new(export, PackagePath::default(), &[Algorithm::Sha256, Algorithm::Md5]);
    let mut paths = DeliveredPaths::new(export);
    let mut events = HashMap::<NodeNo, Uuid>::new();
    let mut walk = project.store().walk(root.no)?;
    while let Some((visit, ancestors, node)) = walk.step()? {
        if visit == Visit::Leave {
            writer.leave(node);
            continue;
        }
        let mut event_ids = Vec::new();
        for no in project.store().event_numbers(node.no)? {
            event_ids.push(match events.entry(no) {
                Entry::Occupied(written) => *written.get(),
                Entry::Vacant(unwritten) => {
                    let event = project.store().node(no)?;
                    writer.event(&schema.describe(&[], &event), &|each| project.store().nodes_of_event(no, each))?;

                    *unwritten.insert(event.id)
                }
            });
        }
        let mut location = None;
        if let Some(file) = &node.file {
            bag.copy(export, file, location.insert(paths.claim(file)))?;
        }
        writer.enter(&schema.describe(ancestors, node), ancestors.last(), location.as_ref(), &event_ids);
    }
    project.register(Kind::Agent)?.iter().for_each(|agent| writer.agent(&schema.describe(&[], agent)));
    for kind in [Kind::Environment, Kind::Rights] {
        project.register(kind)?.iter().for_each(|record| writer.shared(&schema.describe(&[], record)));
    }
    let document = writer.finish(&export.header, root);
    bag.add(export, &PackagePath::made("mets.xml"), document, |_| {})?;
    bag.finish(export, root)?;
    Ok(1)
}
