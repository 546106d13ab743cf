//! Takes what an exporter writes into the staging folder.

use std::io::{self, Read};
use std::path::Path;

use chrono::{DateTime, Utc};

use super::validation::ExportValidation;
use crate::actions::project::sources::Sources;
use crate::formats::packages::export::PackageOutput;
use crate::model::{
    Algorithm, Digest, Error, FileFacts, Node, PackagePath, Packing, Progress, Result, ShownPath, Totals,
};
use crate::payload::{Hasher, Staging, list_container};

pub struct StagedOutput<'a> {
    pub staging: Staging,
    /// The ZIP file inside the package that is being filled, with its path.
    pub archive: Option<(PackagePath, Staging)>,
    pub sources: &'a Sources,
    pub target: &'a Path,
    pub progress: &'a Progress,
    /// The time that the documents get.
    pub now: DateTime<Utc>,
    pub files: Totals,
    /// The containers that are too damaged for their content to be listed.
    pub unlisted: Vec<ShownPath>,
    pub validation: Option<ExportValidation>,
}

impl StagedOutput<'_> {
    fn current(&mut self) -> &mut Staging {
        self.archive.as_mut().map_or(&mut self.staging, |(_, archive)| archive)
    }
}

impl PackageOutput for StagedOutput<'_> {
    fn scratch(&self) -> &Path {
        self.staging.scratch()
    }

    fn copy(&mut self, file: &FileFacts, path: &PackagePath, algorithms: &[Algorithm]) -> Result<Vec<Digest>> {
        let (source, mut hashers) =
            (self.sources.locate(file), Vec::from_iter(algorithms.iter().copied().map(Hasher::new)));
        self.files.count(file.size);
        self.current().copy(&source, file, path, &mut hashers)?;
        Ok(hashers.into_iter().map(Hasher::finish).collect())
    }

    fn add(
        &mut self,
        path: &PackagePath,
        content: &mut dyn Read,
        algorithms: &[Algorithm],
    ) -> Result<(u64, Vec<Digest>)> {
        let validation = if path.as_str().ends_with(".xml") { self.validation.as_mut() } else { None };
        let mut checked = validation
            .map(|validation| validation.check(path, content, self.staging.scratch(), self.progress))
            .transpose()?;
        let content = checked.as_mut().map_or(content, |file| file as &mut dyn Read);
        // Staging calculates SHA-256 anyway.
        let further = |algorithm: &Algorithm| (*algorithm != Algorithm::Sha256).then(|| Hasher::new(*algorithm));
        let (mut hashers, mut size, now) = (Vec::from_iter(algorithms.iter().map(further)), 0, self.now);
        let sha256 = self.current().add(path, now, content, |chunk| {
            hashers.iter_mut().flatten().for_each(|hasher| hasher.update(chunk));
            size += chunk.len() as u64;
        })?;
        Ok((size, hashers.into_iter().map(|hasher| hasher.map_or_else(|| sha256.clone(), Hasher::finish)).collect()))
    }

    fn begin_archive(&mut self, path: &PackagePath) -> Result<()> {
        self.archive = Some((path.clone(), self.staging.begin_archive(path)?));
        Ok(())
    }

    fn end_archive(&mut self) -> Result<()> {
        let Some((path, archive)) = self.archive.take() else { return Ok(()) };
        self.staging.add_archive(&path, self.now, archive)
    }

    fn list_container(&mut self, node: &Node, each: &mut dyn FnMut(&str, u64)) -> Result<bool> {
        let (Some(packing), Some(file)) = (Packing::of(node).filter(|packing| packing.is_container()), &node.file)
        else {
            return Ok(false);
        };
        let is_listed = list_container(packing, &self.sources.locate(file), self.progress, each)?;
        if !is_listed {
            self.unlisted.push(ShownPath(file.path.to_string()));
        }
        Ok(is_listed)
    }

    fn write_error(&self, error: io::Error) -> Error {
        Error::writing(self.target)(error)
    }
}
