//! The `dimag` export: one bag for the whole tree, with DIMAG's control file and protocol.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::Export;
use super::bag::{Bag, DeliveredPaths};
use crate::actions::describe::register::{self, RECORD_KINDS};
use crate::actions::project::events::agent_names;
use crate::formats::dimag::{Control, Documentation, Protocol};
use crate::model::{Algorithm, Kind, Node, NodeNo, PackagePath, Result};
use crate::payload::Hasher;
use crate::store::Visit;

pub fn write(export: &mut Export<'_>, root: &Node) -> Result<u64> {
    let (project, schema, scratch) = (export.project, export.schema, export.staging.scratch().to_owned());
    let mut bag = Bag::new(export, PackagePath::default(), &[Algorithm::Sha512, Algorithm::Md5]);
    let (mut control, mut protocol) = (Control::new(&scratch, &schema.describe(&[], root)), Protocol::new(&scratch));
    let (mut paths, mut documentation) = (DeliveredPaths::new(export), Documentation::new(&scratch));
    let mut events = HashMap::<NodeNo, (Node, String)>::new();
    for kind in RECORD_KINDS {
        register::register(project, kind)?
            .iter()
            .for_each(|record| documentation.add(&schema.describe(&[], record), &[]));
    }
    let mut walk = project.store().walk(root.no)?;
    while let Some((visit, ancestors, node)) = walk.step()? {
        if visit == Visit::Enter {
            let described = schema.describe(ancestors, node);
            let location = node.file.as_ref().map(|file| paths.claim(file));
            if let Some((file, location)) = node.file.as_ref().zip(location.as_ref()) {
                bag.copy(export, file, location)?;
            }
            if node.kind != Kind::Bitstream {
                control.enter(&described, location.as_ref());
            }
            documentation.add(&described, &if node.is_root() { project.profile_refs() } else { Vec::new() });
            if node.kind <= Kind::Object {
                protocol.turn_to(&described);
            }
            for no in project.store().event_numbers(node.no)? {
                let (event, agents) = match events.entry(no) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(unknown) => {
                        let event = project.store().node(no)?;
                        let agents = agent_names(project, &event)?;
                        unknown.insert((event, agents))
                    }
                };
                protocol.entry(&schema.describe(&[], event), agents, node);
            }
        }
        if matches!((visit, node.kind), (Visit::Enter, Kind::Structure) | (Visit::Leave, Kind::Object)) {
            let content = std::mem::replace(&mut documentation, Documentation::new(&scratch)).finish();
            let (location, mut md5) =
                (PackagePath::made(format!("dokumentation/{}.xml", node.id)), Hasher::new(Algorithm::Md5));
            bag.add(export, &location, content, |chunk| md5.update(chunk))?;
            control.documentation(node, &location, &md5.finish());
        }
        if visit == Visit::Leave && node.kind != Kind::Bitstream {
            control.leave();
        }
    }
    bag.add_tag(export, &PackagePath::made("dimag/control.xml"), control.finish())?;
    bag.add_tag(export, &PackagePath::made("dimag/protocol.xml"), protocol.finish())?;
    bag.finish(export, root)?;
    Ok(1)
}
