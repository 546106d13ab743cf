//! Fills a bag: its payload, and the tag files that account for it.

use std::collections::HashMap;
use std::io::{self, Read};

use super::export::Export;
use crate::formats::standards::bagit::{self, Manifest};
use crate::model::{
    Algorithm, Digest, FileFacts, Node, PackagePath, PathRegister, Result, Source, SourceNo, SourcePath, Totals,
};

pub struct BagWriter {
    /// Where the bag lies in the export.
    folder: PackagePath,
    payload: Vec<Manifest>,
    tags: Vec<Manifest>,
    size: Totals,
}

impl BagWriter {
    pub fn new(export: &Export<'_>, folder: PackagePath, algorithms: &[Algorithm]) -> Self {
        let manifests =
            || algorithms.iter().map(|algorithm| Manifest::new(*algorithm, export.output.scratch())).collect();
        Self { folder, payload: manifests(), tags: manifests(), size: Totals::default() }
    }

    /// `path` is relative to `data`. A checksum that the project lacks is calculated on the way.
    pub fn copy(&mut self, export: &mut Export<'_>, file: &FileFacts, path: &PackagePath) -> Result<()> {
        let path = in_data(path);
        let lacking: Vec<Algorithm> =
            self.payload.iter().map(Manifest::algorithm).filter(|wanted| file.checksum(*wanted).is_none()).collect();
        let mut calculated = export.output.copy(file, &self.folder.join(&path), &lacking)?.into_iter();
        self.size.count(file.size);
        for manifest in &mut self.payload {
            if let Some(digest) = file.checksum(manifest.algorithm()).cloned().or_else(|| calculated.next()) {
                manifest.add(&digest, &path).map_err(|error| export.output.write_error(error))?;
            }
        }
        Ok(())
    }

    /// `path` is relative to `data`. Gives the document's checksums, in the order of the bag's algorithms.
    pub fn add(
        &mut self,
        export: &mut Export<'_>,
        path: &PackagePath,
        content: io::Result<impl Read>,
    ) -> Result<Vec<Digest>> {
        let (size, digests) = add_listed(export, &self.folder, &mut self.payload, &in_data(path), content)?;
        self.size.count(size);
        Ok(digests)
    }

    /// `path` is relative to the bag.
    pub fn add_tag(
        &mut self,
        export: &mut Export<'_>,
        path: &PackagePath,
        content: io::Result<impl Read>,
    ) -> Result<()> {
        add_listed(export, &self.folder, &mut self.tags, path, content).map(drop)
    }

    /// `subject` is the node that the bag as a whole stands for.
    pub fn finish(mut self, export: &mut Export<'_>, subject: &Node) -> Result<()> {
        let info = bagit::info(&export.header, &subject.id.urn().to_string(), subject.title(), self.size);
        for (name, text) in [("bagit.txt", bagit::DECLARATION), ("bag-info.txt", &info)] {
            self.add_tag(export, &PackagePath::made(name), Ok(text.as_bytes()))?;
        }
        for manifest in std::mem::take(&mut self.payload) {
            self.add_tag(export, &bagit::manifest_path(manifest.algorithm(), false), manifest.into_reader())?;
        }
        for manifest in self.tags {
            let path = self.folder.join(&bagit::manifest_path(manifest.algorithm(), true));
            export.add_document(&path, manifest.into_reader())?;
        }
        Ok(())
    }
}

fn in_data(path: &PackagePath) -> PackagePath {
    PackagePath::made("data").join(path)
}

fn add_listed(
    export: &mut Export<'_>,
    folder: &PackagePath,
    manifests: &mut [Manifest],
    path: &PackagePath,
    content: io::Result<impl Read>,
) -> Result<(u64, Vec<Digest>)> {
    let mut content = content.map_err(|error| export.output.write_error(error))?;
    let algorithms: Vec<Algorithm> = manifests.iter().map(Manifest::algorithm).collect();
    let (size, digests) = export.output.add(&folder.join(path), &mut content, &algorithms)?;
    for (manifest, digest) in manifests.iter_mut().zip(&digests) {
        manifest.add(digest, path).map_err(|error| export.output.write_error(error))?;
    }
    Ok((size, digests))
}

/// Places files in `objects`, in the folders of their delivery.
pub struct DeliveredPaths {
    /// A folder of its own for each source, even for two of the same name.
    folders: HashMap<SourceNo, PackagePath>,
    register: PathRegister,
}

impl DeliveredPaths {
    pub fn new(export: &Export<'_>) -> Self {
        let mut names = PathRegister::default();
        let folder = |source: &Source| {
            let name = source.folder.file_name().map_or(&b"delivery"[..], |name| name.as_encoded_bytes());
            let name = names.claim(&PackagePath::from_source(&SourcePath::from_bytes(name.to_vec())));
            (source.no, PackagePath::made("objects").join(&name))
        };
        Self { folders: export.content.sources().iter().map(folder).collect(), register: PathRegister::default() }
    }

    pub fn claim(&mut self, file: &FileFacts) -> PackagePath {
        let folder = self.folders.get(&file.source).cloned().unwrap_or_default();
        self.register.claim(&folder.join(&PackagePath::from_source(&file.path)))
    }
}
