//! The `dimag` export: one bag for the whole tree, with DIMAG's control file and protocol.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::writer::{ControlWriter, Documentation, Protocol, has_entry};
use crate::formats::packages::bag::{BagWriter, DeliveredPaths};
use crate::formats::packages::export::Export;
use crate::model::{Algorithm, Kind, Node, NodeNo, PackagePath, Result, Visit};

pub fn write(export: &mut Export<'_>) -> Result<u64> {
    let (content, schema, root, scratch) =
        (export.content, export.schema, export.root, export.output.scratch().to_owned());
    let mut bag = BagWriter::new(export, PackagePath::default(), &[Algorithm::Sha512, Algorithm::Md5]);
    let (mut control, mut protocol) =
        (ControlWriter::new(&scratch, &schema.describe(&[], root)), Protocol::new(&scratch));
    let (mut paths, mut documentation) = (DeliveredPaths::new(export), Documentation::new(&scratch));
    let mut events = HashMap::<NodeNo, (Node, String)>::new();
    for kind in Kind::RECORDS {
        content.records(kind)?.iter().for_each(|record| documentation.add(&schema.describe(&[], record), &[]));
    }
    content.walk(root.no, Kind::Bitstream, &mut |visit, ancestors, node| {
        if visit == Visit::Enter {
            let described = schema.describe(ancestors, node);
            let location = node.file.as_ref().map(|file| paths.claim(file));
            if let Some((file, location)) = node.file.as_ref().zip(location.as_ref()) {
                bag.copy(export, file, location)?;
            }
            if has_entry(node) {
                control.enter(&described, location.as_ref());
            }
            documentation.add(&described, &if node.is_root() { content.profiles() } else { Vec::new() });
            if node.kind <= Kind::Object {
                protocol.turn_to(&described);
            }
            for no in content.event_numbers(node.no)? {
                let (event, agents) = match events.entry(no) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(unknown) => {
                        let event = content.event(no)?;
                        let agents = export.agent_names(&event)?;
                        unknown.insert((event, agents))
                    }
                };
                protocol.entry(&schema.describe(&[], event), agents, node);
            }
        }
        if matches!((visit, node.kind), (Visit::Enter, Kind::Structure) | (Visit::Leave, Kind::Object)) {
            let document = std::mem::replace(&mut documentation, Documentation::new(&scratch)).finish();
            let location = PackagePath::made(format!("dokumentation/{}.xml", node.id));
            if let [_, md5] = &bag.add(export, &location, document)?[..] {
                control.documentation(node, &location, md5);
            }
        }
        if visit == Visit::Leave && has_entry(node) {
            control.leave();
        }
        Ok(())
    })?;
    bag.add_tag(export, &PackagePath::made("dimag/control.xml"), control.finish())?;
    bag.add_tag(export, &PackagePath::made("dimag/protocol.xml"), protocol.finish())?;
    bag.finish(export, root)?;
    Ok(1)
}
