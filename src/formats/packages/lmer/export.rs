//! The `lmer` and `lmer-xml` exports: a folder for each representation that has files.

use std::collections::{HashMap, HashSet};

use strum::VariantArray;
use uuid::Uuid;

use super::elements::{file_id, is_process, object_version};
use super::mets_writer;
use super::standalone_writer::{self, Process};
use crate::formats::packages::export::{Export, ProjectContent};
use crate::formats::packages::{self, Dialect};
use crate::model::{
    Action, FileFacts, Kind, Node, PackagePath, PathRegister, Result, Revision, SourcePath, StepNo, Visit, keys,
};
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
    let mut writer = mets_writer::LmerMetsWriter::new(
        export.output.scratch(),
        &describe_lineage(export, lineage)?,
        &ids(&events),
        export.header.created.date_naive(),
    );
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
        let events = only_processes(export, export.events_of(node.no)?);
        write_processes(export, &mut writer, &events)?;
        writer.file(&schema.describe(ancestors, node), file, location, &ids(&events));
        Ok(())
    })?;
    let document = writer.finish(&export.header);
    export.add_document(&folder.join(&PackagePath::made("mets.xml")), document)
}

pub fn by_itself(export: &mut Export<'_>, folder: &PackagePath, lineage: &[Node]) -> Result<()> {
    let schema = export.schema;
    let (events, described) = (events_of_object(export, lineage)?, describe_lineage(export, lineage)?);
    let first = lineage.partition_point(|node| node.kind == Kind::Structure);
    let mut writer = standalone_writer::LmerXmlWriter::new(
        export.output.scratch(),
        &described[first..],
        &processes(export, &events)?,
        imported_ids(export, lineage)?,
    );
    writer.note_appraisal(&export.header);
    if let Some(representation) = lineage.last() {
        writer.note_closure(export.content.latest_closure(representation.no)?);
    }
    for (depth, described) in described.iter().enumerate().skip(first) {
        write_modifications(export, &mut writer, &lineage[..depth], described)?;
    }
    copy_files(export, folder, lineage, |export, ancestors, node, file, location| {
        let (described, events) =
            (schema.describe(ancestors, node), only_processes(export, export.events_of(node.no)?));
        writer.file(&described, file, location, &processes(export, &events)?);
        write_modifications(export, &mut writer, ancestors, &described)
    })?;
    export.add_document(&folder.join(&PackagePath::made("lmer.xml")), writer.finish())
}

/// The representation's version needs a look at others, so no field can derive it.
fn describe_lineage<'a, 'e: 'a>(export: &Export<'e>, lineage: &'a [Node]) -> Result<Vec<Described<'a>>> {
    let mut described = export.schema.describe_all(lineage);
    if let Some(representation) = described.last_mut() {
        let version = object_version(representation.node, |link| export.content.linked(link))?;
        representation.values.set(keys::OBJECT_VERSION, vec![version.into()]);
    }
    Ok(described)
}

/// Calls `each` for the files of the representation with which `lineage` ends.
fn each_file(
    content: &dyn ProjectContent,
    lineage: &[Node],
    mut each: impl FnMut(&[Node], &Node, &FileFacts) -> Result<()>,
) -> Result<()> {
    let Some(representation) = lineage.last() else { return Ok(()) };
    content.walk(representation.no, Kind::File, &mut |visit, ancestors, node| match (visit, &node.file) {
        (Visit::Enter, Some(file)) => each(ancestors, node, file),
        _ => Ok(()),
    })
}

/// Files of different packages may have been moved together, so only the first with an identifier keeps it.
fn imported_ids(export: &Export<'_>, lineage: &[Node]) -> Result<HashMap<String, String>> {
    let (mut ids, mut taken) = (HashMap::new(), HashSet::new());
    each_file(export.content, lineage, |_, node, _| {
        if let Some(id) = node.fields.text(keys::FILE_IDENTIFIER)
            && taken.insert(id.to_owned())
        {
            ids.insert(file_id(&node.id.to_string()), id.to_owned());
        }
        Ok(())
    })?;
    Ok(ids)
}

/// Whether a reader could take a delivered file for a part of the package's own description.
fn looks_like_packaging(path: &SourcePath) -> bool {
    let name = path.leading(1).name().to_lowercase();
    let documents = Dialect::VARIANTS.iter().map(|dialect| packages::reader(*dialect).layout().file_name);
    let mut starts = documents.map(|document| document.trim_end_matches("xml")).chain(["bagit.txt", "manifest-"]);
    starts.any(|start| name.starts_with(start))
}

/// The files keep their paths. They move into `content` only if one of them has a name such as `mets.xml`.
fn copy_files(
    export: &mut Export<'_>,
    folder: &PackagePath,
    lineage: &[Node],
    mut each: impl FnMut(&Export<'_>, &[Node], &Node, &FileFacts, &PackagePath) -> Result<()>,
) -> Result<()> {
    let (content, mut paths, mut needs_folder) = (export.content, PathRegister::default(), false);
    each_file(content, lineage, |_, _, file| {
        needs_folder |= looks_like_packaging(&file.path_in_representation());
        Ok(())
    })?;
    let top = PackagePath::made(if needs_folder { "content" } else { "" });
    each_file(content, lineage, |ancestors, node, file| {
        let location = paths.claim(&top.join(&PackagePath::from_source(&file.path_in_representation())));
        export.output.copy(file, &folder.join(&location), &[])?;
        each(export, ancestors, node, file, &location)
    })
}

/// While a field was empty, its derived value held, and so that is the value that changed. A comment holds for the
/// changes that were made with it or before it, back to the previous comment.
fn write_modifications(
    export: &Export<'_>,
    writer: &mut standalone_writer::LmerXmlWriter,
    ancestors: &[Node],
    described: &Described<'_>,
) -> Result<()> {
    let (comments, mut revisions): (Vec<_>, Vec<_>) = export
        .content
        .revisions(described.node.no)?
        .into_iter()
        .partition(|revision| revision.key == keys::MODIFICATION_COMMENT);
    revisions.retain(|revision| revision.action != Action::Import && revision.key != keys::EARLIER_MODIFICATION);
    let steps: Vec<StepNo> = revisions.iter().map(|revision| revision.step).collect();
    for revision in revisions {
        let comment = comment_on(revision.step, &comments, &steps);
        let Some(field) = Field::find(described.fields, &revision.key) else { continue };
        let [old, new] = [revision.old, revision.new].map(|entries| {
            if entries.is_empty() { export.schema.fallback(ancestors, described.node, field) } else { entries }
        });
        writer.modification(described, field, &Revision { old, new, ..revision }, comment);
    }
    Ok(())
}

/// The first comment at or after a step, in the wording that it had when the next change was made.
fn comment_on<'a>(step: StepNo, comments: &'a [Revision], changes: &[StepNo]) -> Option<&'a str> {
    let first = comments.iter().find(|comment| comment.step >= step)?;
    let next_change = changes.iter().find(|change| **change > first.step);
    comments.iter().rfind(|comment| next_change.is_none_or(|next| comment.step < *next))?.new.first()?.text()
}

fn only_processes(export: &Export<'_>, mut events: Vec<Node>) -> Vec<Node> {
    events.retain(|event| is_process(event, export.schema.fields_of(event)));
    events
}

/// Oldest first.
fn events_of_object(export: &Export<'_>, lineage: &[Node]) -> Result<Vec<Node>> {
    let mut events = Vec::new();
    for node in lineage {
        events.extend(export.events_for_files(node)?);
    }
    events.sort_by_key(|event| event.no);
    events.dedup_by_key(|event| event.no);
    Ok(only_processes(export, events))
}

fn processes<'a>(export: &'a Export<'_>, events: &'a [Node]) -> Result<Vec<Process<'a>>> {
    events.iter().map(|event| Ok((export.schema.describe(&[], event), export.agent_names(event)?))).collect()
}

fn ids(events: &[Node]) -> Vec<Uuid> {
    events.iter().map(|event| event.id).collect()
}
