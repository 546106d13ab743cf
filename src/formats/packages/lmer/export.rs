//! The `lmer` and `lmer-xml` exports: a folder for each representation that has files.

use std::collections::HashSet;

use uuid::Uuid;

use super::mets_writer;
use super::standalone_writer::{self, Process};
use crate::formats::packages::export::Export;
use crate::model::{FileFacts, Kind, Node, PackagePath, PathRegister, Result, Revision, Visit};
use crate::profile::{Described, Field};

/// Writes one package into a folder. It is given the nodes from the root to the representation.
type WritePackage = fn(&mut Export<'_>, &PackagePath, &[Node]) -> Result<()>;

pub fn write(export: &mut Export<'_>, write_package: WritePackage) -> Result<u64> {
    export.each_with_files(Kind::Representation, |export, number, ancestors, representation| {
        let name = PackagePath::from_title(&format!("{number:04} {}", ancestors.last().map_or("", Node::title)));
        write_package(export, &name, &[ancestors, std::slice::from_ref(representation)].concat())
    })
}

pub fn in_mets(export: &mut Export<'_>, folder: &PackagePath, lineage: &[Node]) -> Result<()> {
    let schema = export.schema;
    let events = events_of_object(export, lineage)?;
    let mut writer =
        mets_writer::LmerMetsWriter::new(export.output.scratch(), &schema.describe_all(lineage), &ids(&events));
    let mut written = HashSet::new();
    let mut write_processes =
        |export: &Export<'_>, writer: &mut mets_writer::LmerMetsWriter, events: &[Node]| -> Result<()> {
            for event in events.iter().filter(|event| written.insert(event.no)) {
                writer.process(&schema.describe(&[], event), &export.agent_names(event)?);
            }
            Ok(())
        };
    write_processes(export, &mut writer, &events)?;
    copy_files(export, folder, lineage, |export, ancestors, node, file, location| {
        let events = export.events_of(node.no)?;
        write_processes(export, &mut writer, &events)?;
        writer.file(&schema.describe(ancestors, node), file, location, &ids(&events));
        Ok(())
    })?;
    let document = writer.finish(&export.header);
    export.add_document(&folder.join(&PackagePath::made("mets.xml")), document)
}

pub fn by_itself(export: &mut Export<'_>, folder: &PackagePath, lineage: &[Node]) -> Result<()> {
    let schema = export.schema;
    let (events, described) = (events_of_object(export, lineage)?, schema.describe_all(lineage));
    let first = lineage.partition_point(|node| node.kind == Kind::Structure);
    let mut writer = standalone_writer::LmerXmlWriter::new(
        export.output.scratch(),
        &described[first..],
        &processes(export, &events)?,
    );
    if let Some(representation) = lineage.last() {
        writer.note_closure(export.content.latest_closure(representation.no)?);
    }
    for (depth, described) in described.iter().enumerate().skip(first) {
        write_modifications(export, &mut writer, &lineage[..depth], described)?;
    }
    copy_files(export, folder, lineage, |export, ancestors, node, file, location| {
        let (described, events) = (schema.describe(ancestors, node), export.events_of(node.no)?);
        writer.file(&described, file, location, &processes(export, &events)?);
        write_modifications(export, &mut writer, ancestors, &described)
    })?;
    export.add_document(&folder.join(&PackagePath::made("lmer.xml")), writer.finish())
}

/// The files lie in `content`, so that one of them may be called `mets.xml`.
fn copy_files(
    export: &mut Export<'_>,
    folder: &PackagePath,
    lineage: &[Node],
    mut each: impl FnMut(&Export<'_>, &[Node], &Node, &FileFacts, &PackagePath) -> Result<()>,
) -> Result<()> {
    let Some(representation) = lineage.last() else { return Ok(()) };
    let (content, mut paths) = (export.content, PathRegister::default());
    content.walk(representation.no, Kind::File, &mut |visit, ancestors, node| {
        let (Visit::Enter, Some(file)) = (visit, &node.file) else { return Ok(()) };
        let location =
            paths.claim(&PackagePath::made("content").join(&PackagePath::from_source(&file.path_in_representation())));
        export.output.copy(file, &folder.join(&location), &[])?;
        each(export, ancestors, node, file, &location)
    })
}

/// While a field was empty, its derived value held, and so that is the value that changed.
fn write_modifications(
    export: &Export<'_>,
    writer: &mut standalone_writer::LmerXmlWriter,
    ancestors: &[Node],
    described: &Described<'_>,
) -> Result<()> {
    for revision in export.content.revisions(described.node.no)? {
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

fn processes<'a>(export: &'a Export<'_>, events: &'a [Node]) -> Result<Vec<Process<'a>>> {
    events.iter().map(|event| Ok((export.schema.describe(&[], event), export.agent_names(event)?))).collect()
}

fn ids(events: &[Node]) -> Vec<Uuid> {
    events.iter().map(|event| event.id).collect()
}
