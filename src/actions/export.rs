//! Writes a project as a package: whole and verified, or not at all.

mod bag;
mod lmer;
mod mets;

use std::fs;
use std::io::Read;
use std::path::{Component, Path, PathBuf};

use super::Project;
use super::sources::Sources;
use crate::formats::Header;
use crate::model::{
    Digest, Error, FileFacts, Finding, Format, NodeNo, PackagePath, Progress, Result, Severity, Stage, Totals, keys,
};
pub use crate::payload::Container;
use crate::payload::Staging;
use crate::profile::Schema;

#[derive(Clone, Debug)]
pub struct Request {
    /// The package's folder, or its ZIP file.
    pub target: PathBuf,
    pub format: Format,
    pub container: Container,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exported {
    pub packages: u64,
    pub files: Totals,
}

/// What every format's export works with.
struct Export<'a> {
    project: &'a Project,
    schema: &'a Schema,
    header: Header,
    sources: Sources,
    staging: Staging,
    target: &'a Path,
    files: Totals,
}

impl Project {
    /// `report` gets the findings of the check that comes first. Any error among them stops the export.
    pub fn export(&self, request: &Request, progress: &Progress, mut report: impl FnMut(Finding)) -> Result<Exported> {
        let _snapshot = self.store().snapshot()?;
        let (target, sources) = (resolved(&request.target)?, Sources::of(self.store())?);
        if let Some(source) = sources.all().iter().find(|source| target.starts_with(&source.folder)) {
            return Err(Error::TargetInSource { path: target.into(), source: (&source.folder).into() });
        }
        let mut errors = 0;
        self.check_description(Some(request.format), progress, |_, finding| {
            errors += u64::from(finding.severity() == Severity::Error);
            report(finding);
            Ok(())
        })?;
        if errors > 0 {
            return Err(Error::Incomplete { count: errors });
        }
        let (schema, root) = (self.schema_for(Some(request.format))?, self.store().node(NodeNo::ROOT)?);
        let archive = schema.describe(&[], &root).values.text(keys::ARCHIVE_NAME).map(str::to_owned);
        let mut export = Export {
            project: self,
            schema: &schema,
            header: Header { created: self.surroundings().now(), archive },
            sources,
            staging: Staging::begin(&target, request.container, progress)?,
            target: &target,
            files: Totals::default(),
        };
        progress.begin(Stage::Copying, Some(self.store().totals()?));
        let packages = match request.format {
            Format::Mets => mets::write(&mut export, &root)?,
            Format::Lmer => lmer::write(&mut export)?,
        };
        export.staging.finish()?;
        Ok(Exported { packages, files: export.files })
    }
}

impl Export<'_> {
    fn copy(&mut self, file: &FileFacts, path: &PackagePath) -> Result<()> {
        self.files.count(file.size);
        self.staging.copy(&self.sources.locate(file), file, path)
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

/// The absolute path, with the links in the part of it that exists followed.
fn resolved(path: &Path) -> Result<PathBuf> {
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
