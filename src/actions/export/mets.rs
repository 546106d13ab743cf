//! The `mets` and `kost` exports: one bag for the whole tree. The files keep the folders of their
//! delivery, and the structure map holds the arrangement that they were given.

use std::collections::BTreeMap;
use std::collections::btree_map::Entry;

use uuid::Uuid;

use super::Export;
use super::bag::{Bag, DeliveredPaths};
use crate::actions::describe::register;
use crate::formats::mets::Writer;
use crate::model::{Algorithm, Format, Kind, Node, NodeNo, PackagePath, Result};
use crate::store::Visit;

pub fn write(export: &mut Export<'_>, format: Format, root: &Node) -> Result<u64> {
    let (project, schema) = (export.project, export.schema);
    let mut writer = Writer::new(export.staging.scratch(), format, project.profile_refs());
    let mut bag = Bag::new(export, PackagePath::default(), &[Algorithm::Sha256, Algorithm::Md5]);
    let mut paths = DeliveredPaths::new(export);
    let mut events = BTreeMap::<NodeNo, Uuid>::new();
    let mut walk = project.store().walk(root.no)?;
    while let Some((visit, ancestors, node)) = walk.step()? {
        if visit == Visit::Leave {
            writer.leave(node);
            continue;
        }
        let mut event_ids = Vec::new();
        for no in project.store().event_numbers(node.no)? {
            event_ids.push(match events.entry(no) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(new) => *new.insert(project.store().node(no)?.id),
            });
        }
        let mut location = None;
        if let Some(file) = &node.file {
            bag.copy(export, file, location.insert(paths.claim(file)))?;
        }
        let (described, originals) = (schema.describe(ancestors, node), project.store().originals(node.no)?);
        writer.enter(&described, ancestors.last(), location.as_ref(), &event_ids, &originals);
    }
    // In the order in which they were recorded, which an import then keeps.
    events.extend(register::register(project, Kind::Event)?.iter().map(|event| (event.no, event.id)));
    for no in events.into_keys() {
        let event = project.store().node(no)?;
        writer.event(&schema.describe(&[], &event), &|each| project.store().nodes_of_event(no, each))?;
        writer.originals(&event, &project.store().originals(no)?);
    }
    for agent in register::register(project, Kind::Agent)? {
        writer.agent(&schema.describe(&[], &agent));
        writer.originals(&agent, &project.store().originals(agent.no)?);
    }
    for kind in [Kind::Environment, Kind::Rights] {
        register::register(project, kind)?.iter().for_each(|record| writer.shared(&schema.describe(&[], record)));
    }
    let document = writer.finish(&export.header, root);
    bag.add(export, &PackagePath::made("mets.xml"), document, |_| {})?;
    bag.finish(export, root)?;
    Ok(1)
}
