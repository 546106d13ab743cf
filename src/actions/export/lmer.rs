//! The `lmer` export: a folder for each representation that has files.

use std::collections::HashSet;

use uuid::Uuid;

use super::Export;
use crate::formats::lmer::Writer;
use crate::model::{Kind, Node, PackagePath, PathRegister, Result};

pub fn write(export: &mut Export<'_>) -> Result<u64> {
    let mut packages = 0;
    export.project.each_of_kind(Kind::Representation, |ancestors, representation| {
        if representation.child_count == 0 {
            return Ok(());
        }
        packages += 1;
        let name = PackagePath::from_title(&format!("{packages:04} {}", ancestors.last().map_or("", Node::title)));
        write_package(export, &name, &[ancestors, std::slice::from_ref(representation)].concat())
    })?;
    Ok(packages)
}

/// The files lie in `content`, so that one of them may be called `mets.xml`.
fn write_package(export: &mut Export<'_>, folder: &PackagePath, lineage: &[Node]) -> Result<()> {
    let (project, schema) = (export.project, export.schema);
    let Some(representation) = lineage.last() else { return Ok(()) };
    let described: Vec<_> =
        lineage.iter().enumerate().map(|(depth, node)| schema.describe(&lineage[..depth], node)).collect();
    let mut events = Vec::new();
    for node in lineage.iter().filter(|node| node.kind != Kind::Structure) {
        events.extend(project.events_of(node.no)?);
    }
    events.sort_by_key(|event| event.no);
    events.dedup_by_key(|event| event.no);

    let mut writer = Writer::new(export.staging.scratch(), &described, &ids(&events));
    let (mut written, mut paths) = (HashSet::new(), PathRegister::default());
    let mut write_processes = |writer: &mut Writer, events: &[Node]| -> Result<()> {
        for event in events.iter().filter(|event| written.insert(event.no)) {
            let agents = project.agents_of(event)?;
            writer
                .process(&schema.describe(&[], event), &agents.iter().map(Node::title).collect::<Vec<_>>().join("; "));
        }
        Ok(())
    };
    write_processes(&mut writer, &events)?;
    let mut walk = project.store().walk(representation.no)?;
    while let Some((ancestors, node)) = walk.next_node()? {
        let Some(file) = &node.file else { continue };
        let location =
            paths.claim(&PackagePath::made("content").join(&PackagePath::from_source(&file.path_in_representation())));
        export.copy(file, &folder.join(&location))?;
        let events = project.events_of(node.no)?;
        write_processes(&mut writer, &events)?;
        writer.file(&schema.describe(ancestors, node), file, &location, &ids(&events));
    }
    let document = writer.finish(&export.header);
    export.add(&folder.join(&PackagePath::made("mets.xml")), document, |_| {}).map(drop)
}

fn ids(events: &[Node]) -> Vec<Uuid> {
    events.iter().map(|event| event.id).collect()
}
