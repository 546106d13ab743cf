//! Writes a project as a package: whole and verified, or not at all.

mod bag;
mod dimag;
mod dla;
mod lmer;
mod mets;
mod scope;

use std::fs;
use std::io::Read;
use std::path::{Component, Path, PathBuf};

use super::Project;
use super::access::carrying::carry_closures;
use super::access::{Rules, access_rules_today};
use super::check::check_description;
use super::describe::register;
use super::describe::values::each_of_kind;
use super::project::events::events_of;
use super::project::file_work::each_file;
use super::project::sources::Sources;
use crate::formats::Header;
use crate::model::{
    Digest, Error, FileFacts, Finding, Format, Kind, Node, NodeNo, PackagePath, Progress, Result, Severity, ShownPath,
    Stage, Totals, keys,
};
pub use crate::payload::Container;
use crate::payload::{Hasher, Staging};
use crate::profile::Schema;

#[derive(Clone, Debug)]
pub struct Request {
    /// The package's folder, or its ZIP file.
    pub target: PathBuf,
    pub format: Format,
    pub container: Container,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exported {
    pub packages: u64,
    pub files: Totals,
    /// The containers that are in the package, but too damaged for their content to be listed.
    pub unlisted: Vec<ShownPath>,
    /// Whether the target's drive took the files' own times.
    pub keeps_times: bool,
}

/// What every format's export works with.
struct Export<'a> {
    project: &'a Project,
    schema: &'a Schema,
    rules: Rules,
    header: Header,
    sources: Sources,
    staging: Staging,
    target: &'a Path,
    progress: &'a Progress,
    files: Totals,
    unlisted: Vec<ShownPath>,
}

/// `report` gets the findings of the check that comes first. Any error among them stops the export.
pub fn export(
    project: &Project,
    request: &Request,
    progress: &Progress,
    mut report: impl FnMut(Finding),
) -> Result<Exported> {
    export_frozen(&project.frozen()?, request, progress, &mut report)
}

fn export_frozen(
    project: &Project,
    request: &Request,
    progress: &Progress,
    report: &mut dyn FnMut(Finding),
) -> Result<Exported> {
    let (target, sources) = (resolved(&request.target)?, Sources::of(project.store())?);
    sources.ensure_outside(&target)?;
    let mut errors = 0;
    let totals = check_description(project, Some(request.format), progress, |_, finding| {
        errors += u64::from(finding.severity() == Severity::Error);
        report(finding);
        Ok(())
    })?;
    if errors > 0 {
        return Err(Error::Incomplete { count: errors });
    }
    let (mut schema, root) = (project.schema_for(Some(request.format))?, project.store().node(NodeNo::ROOT)?);
    for kind in [Kind::Environment, Kind::Rights] {
        register::register(project, kind)?.iter().for_each(|record| schema.resolve(record));
    }
    if !request.format.carries_every_value() {
        carry_closures(project, &mut schema, progress)?;
    }
    let archive = schema.describe(&[], &root).values.text(keys::ARCHIVE_NAME).map(str::to_owned);
    let mut export = Export {
        project: project,
        schema: &schema,
        rules: access_rules_today(project)?,
        header: Header { created: project.surroundings().now(), archive },
        sources,
        staging: Staging::begin(&target, request.container, progress)?,
        target: &target,
        progress,
        files: Totals::default(),
        unlisted: Vec::new(),
    };
    // The files of `scope` lie in archives, which take any name.
    if !export.staging.takes_all_names() && request.format != Format::Scope {
        each_file(project, NodeNo::ROOT, |_, file| export.staging.ensure_takes(&file.path))?;
    }
    let keeps_times = export.staging.keeps_times();
    progress.begin(Stage::Copying, Some(totals));
    let packages = match request.format {
        Format::Mets | Format::Kost => mets::write(&mut export, request.format, &root)?,
        Format::Dla => dla::write(&mut export)?,
        Format::Lmer => lmer::write(&mut export, lmer::in_mets)?,
        Format::LmerXml => lmer::write(&mut export, lmer::by_itself)?,
        Format::Scope => scope::write(&mut export, &root)?,
        Format::Dimag => dimag::write(&mut export, &root)?,
    };
    export.staging.finish()?;
    Ok(Exported { packages, files: export.files, unlisted: export.unlisted, keeps_times })
}

impl Export<'_> {
    fn copy(&mut self, file: &FileFacts, path: &PackagePath, hashers: &mut [Hasher]) -> Result<()> {
        self.files.count(file.size);
        self.staging.copy(&self.sources.locate(file), file, path, hashers)
    }

    /// The events of a node that hold for the files below it. Of a structure, only those do that were
    /// entered by hand: the others are about its own entries.
    fn events_for_files(&self, node: &Node) -> Result<Vec<Node>> {
        let mut events = events_of(self.project, node.no)?;
        events.retain(|event| node.kind != Kind::Structure || event.fields.is_filled(keys::ENTERED));
        Ok(events)
    }

    /// `each` gets a number from 1, the object's ancestors and the object. Gives how many there were.
    fn each_object_with_files(
        &mut self,
        mut each: impl FnMut(&mut Self, u64, &[Node], &Node) -> Result<()>,
    ) -> Result<u64> {
        let (project, mut count) = (self.project, 0);
        each_of_kind(project, Kind::Object, |ancestors, object| {
            let representations = project.store().children(object.no, 0, object.child_count)?;
            if representations.iter().all(|representation| representation.child_count == 0) {
                return Ok(());
            }
            count += 1;
            each(self, count, ancestors, object)
        })?;
        Ok(count)
    }

    /// What `write` copies and adds goes into a ZIP file, which lies at `path` in the export.
    fn in_archive(&mut self, path: &PackagePath, write: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let inner = self.staging.begin_archive(path)?;
        let outer = std::mem::replace(&mut self.staging, inner);
        let written = write(self);
        let inner = std::mem::replace(&mut self.staging, outer);
        written.and_then(|()| self.staging.add_archive(path, self.header.created.to_utc(), inner))
    }

    fn add(
        &mut self,
        path: &PackagePath,
        content: std::io::Result<impl Read>,
        also: impl FnMut(&[u8]),
    ) -> Result<Digest> {
        let content = content.map_err(Error::writing(self.target))?;
        self.staging.add(path, self.header.created.to_utc(), content, also)
    }
}

/// Where an object has several representations, each gets a folder.
fn path_in_object(object: &Node, representation: &Node, file: &FileFacts) -> PackagePath {
    let name = format!("{} {}", representation.position() + 1, representation.title());
    let folder = if object.child_count > 1 { PackagePath::from_title(&name) } else { PackagePath::default() };
    folder.join(&PackagePath::from_source(&file.path_in_representation()))
}

/// The absolute path, with the links in the part of it that exists followed.
pub(super) fn resolved(path: &Path) -> Result<PathBuf> {
    let mut resolved = PathBuf::new();
    for component in std::path::absolute(path).map_err(Error::writing(path))?.components() {
        if component == Component::ParentDir {
            resolved.pop();
        } else {
            resolved.push(component);
        }
        if !matches!(component, Component::Prefix(_)) {
            resolved = fs::canonicalize(&resolved).unwrap_or(resolved);
        }
    }
    Ok(resolved)
}
