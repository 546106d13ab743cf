//! The `scope` export: a `.jar` for each object that has files.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, HashSet};

use uuid::Uuid;

use super::Export;
use crate::actions::access::carrying::latest_closure;
use crate::actions::project::events::agents_of;
use crate::actions::project::file_work::each_file;
use crate::formats::scope::Writer;
use crate::model::{Format, Kind, Node, NodeNo, PackagePath, PathRegister, Result, keys};

pub fn write(export: &mut Export<'_>, root: &Node) -> Result<u64> {
    let schema = export.schema;
    export.each_object_with_files(|export, _, ancestors, object| {
        let described = schema.describe(ancestors, object);
        let mut files = HashSet::new();
        each_file(export.project, object.no, |node, _| {
            files.insert(node.id);
            Ok(())
        })?;
        let mut writer = Writer::new(export.staging.scratch(), &schema.describe(&[], root), &described, files);
        writer.note_closure(latest_closure(export.project, &export.rules, object.no, Format::Scope)?);
        let name = format!("{}.jar", described.values.text(keys::AIP_ID).unwrap_or_default().trim());
        export.in_archive(&PackagePath::made(name), |export| write_package(export, writer, object))
    })
}

fn write_package(export: &mut Export<'_>, mut writer: Writer, object: &Node) -> Result<()> {
    let (project, schema) = (export.project, export.schema);
    let mut paths = PathRegister::default();
    let mut concerned = BTreeMap::<NodeNo, (Uuid, Vec<Uuid>)>::new();
    let mut above = Vec::new();
    let mut walk = project.store().walk(object.no)?;
    while let Some((ancestors, node)) = walk.next_node()? {
        if node.kind == Kind::Representation {
            above.clear();
            for node in ancestors.iter().chain([node]) {
                above.extend(export.events_for_files(node)?.iter().map(|event| event.no));
            }
        }
        let Some((file, representation)) = node.file.as_ref().zip(ancestors.last()) else { continue };
        let location =
            paths.claim(&PackagePath::made("primaerdaten").join(&super::path_in_object(object, representation, file)));
        export.copy(file, &location, &mut [])?;
        // The profile knows files alone, so they stand in for what is above them.
        let mut numbers = [above.clone(), project.store().event_numbers(node.no)?].concat();
        numbers.sort_unstable();
        numbers.dedup();
        let mut events = Vec::new();
        for no in numbers {
            let (id, files) = match concerned.entry(no) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert((project.store().node(no)?.id, Vec::new())),
            };
            files.push(node.id);
            events.push(*id);
        }
        writer.file(&schema.describe(ancestors, node), file, &location, &events);
    }
    let mut agents = BTreeMap::<NodeNo, (Node, Vec<Uuid>)>::new();
    for (no, (id, files)) in concerned {
        let event = project.store().node(no)?;
        writer.event(&schema.describe(&[], &event), &files);
        for agent in agents_of(project, &event)? {
            agents.entry(agent.no).or_insert((agent, Vec::new())).1.push(id);
        }
    }
    agents.values().for_each(|(agent, events)| writer.agent(&schema.describe(&[], agent), events));
    export.add(&PackagePath::made("metadaten/premis.xml"), writer.finish(), |_| {}).map(drop)
}
