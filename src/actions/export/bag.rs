//! Fills a bag: its payload, and the tag files that account for it.

use std::collections::HashMap;
use std::io::{self, Read};

use super::Export;
use crate::formats::bagit::{self, Manifest};
use crate::model::{
    Algorithm, Error, FileFacts, Node, PackagePath, PathRegister, Result, Source, SourceNo, SourcePath, Totals,
};
use crate::payload::Hasher;

pub struct Bag {
    /// Where the bag lies in the export.
    folder: PackagePath,
    payload: Vec<Manifest>,
    tags: Vec<Manifest>,
    size: Totals,
}

impl Bag {
    pub fn new(export: &Export<'_>, folder: PackagePath, algorithms: &[Algorithm]) -> Self {
        let manifests =
            || algorithms.iter().map(|algorithm| Manifest::new(*algorithm, export.staging.scratch())).collect();
        Self { folder, payload: manifests(), tags: manifests(), size: Totals::default() }
    }

    /// `path` is relative to `data`. A checksum that the project lacks is calculated on the way.
    pub fn copy(&mut self, export: &mut Export<'_>, file: &FileFacts, path: &PackagePath) -> Result<()> {
        let path = in_data(path);
        let lacking = self.payload.iter().map(Manifest::algorithm).filter(|wanted| file.checksum(*wanted).is_none());
        let mut hashers: Vec<Hasher> = lacking.map(Hasher::new).collect();
        export.copy(file, &self.folder.join(&path), &mut hashers)?;
        self.size.count(file.size);
        let mut calculated = hashers.into_iter().map(Hasher::finish);
        for manifest in &mut self.payload {
            if let Some(digest) = file.checksum(manifest.algorithm()).cloned().or_else(|| calculated.next()) {
                manifest.add(&digest, &path).map_err(Error::writing(export.target))?;
            }
        }
        Ok(())
    }

    /// `path` is relative to `data`. `also` sees every piece of the content.
    pub fn add(
        &mut self,
        export: &mut Export<'_>,
        path: &PackagePath,
        content: io::Result<impl Read>,
        mut also: impl FnMut(&[u8]),
    ) -> Result<()> {
        let mut size = 0;
        add_listed(export, &self.folder, &mut self.payload, &in_data(path), content, |chunk| {
            also(chunk);
            size += chunk.len() as u64;
        })?;
        self.size.count(size);
        Ok(())
    }

    /// `path` is relative to the bag.
    pub fn add_tag(
        &mut self,
        export: &mut Export<'_>,
        path: &PackagePath,
        content: io::Result<impl Read>,
    ) -> Result<()> {
        add_listed(export, &self.folder, &mut self.tags, path, content, |_| {})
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
            export.add(&path, manifest.into_reader(), |_| {})?;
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
    mut also: impl FnMut(&[u8]),
) -> Result<()> {
    let further = |manifest: &Manifest| Some(manifest.algorithm()).filter(|own| *own != Algorithm::Sha256);
    let mut hashers: Vec<Option<Hasher>> = manifests.iter().map(|own| further(own).map(Hasher::new)).collect();
    let sha256 = export.add(&folder.join(path), content, |chunk| {
        hashers.iter_mut().flatten().for_each(|hasher| hasher.update(chunk));
        also(chunk);
    })?;
    for (manifest, hasher) in manifests.iter_mut().zip(hashers) {
        manifest
            .add(&hasher.map_or_else(|| sha256.clone(), Hasher::finish), path)
            .map_err(Error::writing(export.target))?;
    }
    Ok(())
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
        Self { folders: export.sources.all().iter().map(folder).collect(), register: PathRegister::default() }
    }

    pub fn claim(&mut self, file: &FileFacts) -> PackagePath {
        let folder = self.folders.get(&file.source).cloned().unwrap_or_default();
        self.register.claim(&folder.join(&PackagePath::from_source(&file.path)))
    }
}
