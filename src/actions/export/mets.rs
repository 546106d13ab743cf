//! The `mets` export: one bag for the whole tree. The files keep the folders of their delivery,
//! and the structure map holds the arrangement that they were given.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use uuid::Uuid;

use super::Export;
use super::bag::Bag;
use crate::formats::mets::Writer;
use crate::model::{Node, NodeNo, PackagePath, PathRegister, Result, Source, SourceNo, SourcePath};
use crate::store::Visit;

pub fn write(export: &mut Export<'_>, root: &Node) -> Result<u64> {
    let (project, schema) = (export.project, export.schema);
    let mut writer = Writer::new(export.staging.scratch(), project.profile_refs());
    let (mut bag, mut paths) = (Bag::new(export), PathRegister::default());
    let folders = source_folders(export.sources.all());
    let (mut events, mut agents) = (HashMap::<NodeNo, Uuid>::new(), HashSet::new());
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
                    for agent in project.agents_of(&event)?.iter().filter(|agent| agents.insert(agent.no)) {
                        writer.agent(&schema.describe(&[], agent));
                    }
                    *unwritten.insert(event.id)
                }
            });
        }
        let mut location = None;
        if let Some(file) = &node.file {
            let folder = folders.get(&file.source).cloned().unwrap_or_default();
            bag.copy(export, file, location.insert(paths.claim(&folder.join(&PackagePath::from_source(&file.path)))))?;
        }
        writer.enter(&schema.describe(ancestors, node), ancestors.last(), location.as_ref(), &event_ids);
    }
    let document = writer.finish(&export.header, root);
    bag.add(export, &PackagePath::made("mets.xml"), document)?;
    bag.finish(export, root)?;
    Ok(1)
}

/// A folder of its own for each source, even for two of the same name.
fn source_folders(sources: &[Source]) -> HashMap<SourceNo, PackagePath> {
    let mut names = PathRegister::default();
    let folder = |source: &Source| {
        let name = source.folder.file_name().map_or(&b"delivery"[..], |name| name.as_encoded_bytes());
        let name = names.claim(&PackagePath::from_source(&SourcePath::from_bytes(name.to_vec())));
        (source.no, PackagePath::made("objects").join(&name))
    };
    sources.iter().map(folder).collect()
}
