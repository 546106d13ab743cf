//! The `lmer` and `lmer-xml` exports: a folder for each representation that has files.

use std::collections::HashSet;

use uuid::Uuid;

use super::Export;
use crate::actions::access::carrying::latest_closure;
use crate::actions::describe::values::each_of_kind;
use crate::actions::project::events::{agent_names, events_of};
use crate::formats::lmer::standalone::{self, Process};
use crate::formats::lmer::uof;
use crate::model::{FileFacts, Format, Kind, Node, PackagePath, PathRegister, Result, Revision};
use crate::profile::{Described, Field};

/// Writes one package into a folder. It is given the nodes from the root to the representation.
type WritePackage = fn(&mut Export<'_>, &PackagePath, &[Node]) -> Result<()>;

pub fn write(export: &mut Export<'_>, write_package: WritePackage) -> Result<u64> {
    let mut packages = 0;
    each_of_kind(export.project, Kind::Representation, |ancestors, representation| {
        if representation.child_count == 0 {
            return Ok(());
        }
        packages += 1;
        let name = PackagePath::from_title(&format!("{packages:04} {}", ancestors.last().map_or("", Node::title)));
        write_package(export, &name, &[ancestors, std::slice::from_ref(representation)].concat())
    })?;
    Ok(packages)
}

pub fn in_mets(export: &mut Export<'_>, folder: &PackagePath, lineage: &[Node]) -> Result<()> {
    let (project, schema) = (export.project, export.schema);
    let events = events_of_object(export, lineage)?;
    let mut writer = uof::Writer::new(export.staging.scratch(), &schema.describe_all(lineage), &ids(&events));
    let mut written = HashSet::new();
    let mut write_processes = |writer: &mut uof::Writer, events: &[Node]| -> Result<()> {
        for event in events.iter().filter(|event| written.insert(event.no)) {
            writer.process(&schema.describe(&[], event), &agent_names(project, event)?);
        }
        Ok(())
    };
    write_processes(&mut writer, &events)?;
    copy_files(export, folder, lineage, |_, ancestors, node, file, location| {
        let events = events_of(project, node.no)?;
        write_processes(&mut writer, &events)?;
        writer.file(&schema.describe(ancestors, node), file, location, &ids(&events));
        Ok(())
    })?;
    let document = writer.finish(&export.header);
    export.add(&folder.join(&PackagePath::made("mets.xml")), document, |_| {}).map(drop)
}

pub fn by_itself(export: &mut Export<'_>, folder: &PackagePath, lineage: &[Node]) -> Result<()> {
    let (project, schema) = (export.project, export.schema);
    let (events, described) = (events_of_object(export, lineage)?, schema.describe_all(lineage));
    let first = lineage.partition_point(|node| node.kind == Kind::Structure);
    let mut writer =
        standalone::Writer::new(export.staging.scratch(), &described[first..], &processes(export, &events)?);
    if let Some(representation) = lineage.last() {
        writer.note_closure(latest_closure(project, &export.rules, representation.no, Format::LmerXml)?);
    }
    for (depth, described) in described.iter().enumerate().skip(first) {
        write_modifications(export, &mut writer, &lineage[..depth], described)?;
    }
    copy_files(export, folder, lineage, |export, ancestors, node, file, location| {
        let (described, events) = (schema.describe(ancestors, node), events_of(project, node.no)?);
        writer.file(&described, file, location, &processes(export, &events)?);
        write_modifications(export, &mut writer, ancestors, &described)
    })?;
    export.add(&folder.join(&PackagePath::made("lmer.xml")), writer.finish(), |_| {}).map(drop)
}

/// The files lie in `content`, so that one of them may be called `mets.xml`.
fn copy_files(
    export: &mut Export<'_>,
    folder: &PackagePath,
    lineage: &[Node],
    mut each: impl FnMut(&Export<'_>, &[Node], &Node, &FileFacts, &PackagePath) -> Result<()>,
) -> Result<()> {
    let Some(representation) = lineage.last() else { return Ok(()) };
    let (mut walk, mut paths) = (export.project.store().walk(representation.no)?, PathRegister::default());
    while let Some((ancestors, node)) = walk.next_node()? {
        let Some(file) = &node.file else { continue };
        let location =
            paths.claim(&PackagePath::made("content").join(&PackagePath::from_source(&file.path_in_representation())));
        export.copy(file, &folder.join(&location), &mut [])?;
        each(export, ancestors, node, file, &location)?;
    }
    Ok(())
}

/// While a field was empty, its derived value held, and so that is the value that changed.
fn write_modifications(
    export: &Export<'_>,
    writer: &mut standalone::Writer,
    ancestors: &[Node],
    described: &Described<'_>,
) -> Result<()> {
    for revision in export.project.store().revisions(described.node.no)? {
        let Some(field) = Field::find(described.fields, &revision.key) else { continue };
        let [old, new] = [revision.old, revision.new].map(|entries| {
            if entries.is_empty() { export.schema.fallback(ancestors, described.node, field) } else { entries }
        });
        writer.modification(described, field, &Revision { old, new, ..revision });
    }
    Ok(())
}

/// Oldest first.
fn events_of_object(export: &Export<'_>, lineage: &[Node]) -> Result<Vec<Node>> {
    let mut events = Vec::new();
    for node in lineage {
        events.extend(export.events_for_files(node)?);
    }
    events.sort_by_key(|event| event.no);
    events.dedup_by_key(|event| event.no);
    Ok(events)
}

fn processes<'a>(export: &Export<'a>, events: &'a [Node]) -> Result<Vec<Process<'a>>> {
    events.iter().map(|event| Ok((export.schema.describe(&[], event), agent_names(export.project, event)?))).collect()
}

fn ids(events: &[Node]) -> Vec<Uuid> {
    events.iter().map(|event| event.id).collect()
}
