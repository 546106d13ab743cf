//! The `scope` export: a `.jar` for each object that has files.

use std::collections::btree_map::Entry;
use std::collections::{BTreeMap, HashSet};

use uuid::Uuid;

use super::writer::ScopeWriter;
use crate::formats::packages::export::{Export, path_in_object};
use crate::model::{Kind, Node, NodeNo, PackagePath, PathRegister, Result, Visit, keys};

pub fn write(export: &mut Export<'_>) -> Result<u64> {
    let (content, schema, root) = (export.content, export.schema, export.root);
    export.each_with_files(Kind::Object, |export, _, ancestors, object| {
        let described = schema.describe(ancestors, object);
        let mut files = HashSet::new();
        content.walk(object.no, Kind::File, &mut |_, _, node| {
            files.extend(node.file.is_some().then_some(node.id));
            Ok(())
        })?;
        let mut writer = ScopeWriter::new(export.output.scratch(), &schema.describe(&[], root), &described, files);
        writer.note_closure(content.latest_closure(object.no)?);
        let name = format!("{}.jar", described.values.text(keys::AIP_ID).unwrap_or_default().trim());
        export.output.begin_archive(&PackagePath::made(name))?;
        write_package(export, writer, object)?;
        export.output.end_archive()
    })
}

fn write_package(export: &mut Export<'_>, mut writer: ScopeWriter, object: &Node) -> Result<()> {
    let (content, schema) = (export.content, export.schema);
    let mut paths = PathRegister::default();
    let mut concerned = BTreeMap::<NodeNo, (Uuid, Vec<Uuid>)>::new();
    let mut above = Vec::new();
    content.walk(object.no, Kind::File, &mut |visit, ancestors, node| {
        if visit == Visit::Leave {
            return Ok(());
        }
        if node.kind == Kind::Representation {
            above.clear();
            for node in ancestors.iter().chain([node]) {
                above.extend(export.events_for_files(node)?.iter().map(|event| event.no));
            }
        }
        let Some((file, representation)) = node.file.as_ref().zip(ancestors.last()) else { return Ok(()) };
        let location =
            paths.claim(&PackagePath::made("primaerdaten").join(&path_in_object(object, representation, file)));
        export.output.copy(file, &location, &[])?;
        // The profile knows files alone, so they stand in for what is above them.
        let mut numbers = [above.clone(), content.event_numbers(node.no)?].concat();
        numbers.sort_unstable();
        numbers.dedup();
        let mut events = Vec::new();
        for no in numbers {
            let (id, files) = match concerned.entry(no) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert((content.event(no)?.id, Vec::new())),
            };
            files.push(node.id);
            events.push(*id);
        }
        writer.file(&schema.describe(ancestors, node), file, &location, &events);
        Ok(())
    })?;
    let mut agents = BTreeMap::<NodeNo, (Node, Vec<Uuid>)>::new();
    let mut imported = HashSet::new();
    for no in concerned.keys() {
        if !content.originals(*no)?.is_empty() {
            imported.insert(*no);
            writer.note_imported(&content.event(*no)?);
        }
    }
    for (no, (id, files)) in concerned {
        let event = content.event(no)?;
        writer.event(&schema.describe(&[], &event), &files, imported.contains(&no));
        for agent in content.agents_of(&event)? {
            agents.entry(agent.no).or_insert((agent, Vec::new())).1.push(id);
        }
    }
    agents.values().for_each(|(agent, events)| writer.agent(&schema.describe(&[], agent), events));
    export.add_document(&PackagePath::made("metadaten/premis.xml"), writer.finish())
}
