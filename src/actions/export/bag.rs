//! Fills a bag: its payload, and the tag files that account for it.

use std::io::{self, Read};

use super::Export;
use crate::formats::bagit::{self, Manifest};
use crate::model::{Algorithm, Error, FileFacts, Node, PackagePath, Result, Totals};
use crate::payload::Hasher;

const ALGORITHMS: [Algorithm; 2] = [Algorithm::Sha256, Algorithm::Md5];

pub struct Bag {
    payload: [Manifest; 2],
    tags: [Manifest; 2],
    size: Totals,
}

impl Bag {
    pub fn new(export: &Export<'_>) -> Self {
        let manifests = || ALGORITHMS.map(|algorithm| Manifest::new(algorithm, export.staging.scratch()));
        Self { payload: manifests(), tags: manifests(), size: Totals::default() }
    }

    /// `path` is relative to `data`, here and below.
    pub fn copy(&mut self, export: &mut Export<'_>, file: &FileFacts, path: &PackagePath) -> Result<()> {
        let path = in_data(path);
        export.copy(file, &path)?;
        self.size.count(file.size);
        for manifest in &mut self.payload {
            if let Some(digest) = file.checksum(manifest.algorithm()) {
                manifest.add(digest, &path).map_err(Error::writing(export.target))?;
            }
        }
        Ok(())
    }

    pub fn add(&mut self, export: &mut Export<'_>, path: &PackagePath, content: io::Result<impl Read>) -> Result<()> {
        let size = add_listed(export, &mut self.payload, &in_data(path), content)?;
        self.size.count(size);
        Ok(())
    }

    /// `subject` is the node that the bag as a whole stands for.
    pub fn finish(mut self, export: &mut Export<'_>, subject: &Node) -> Result<()> {
        let info = bagit::info(&export.header, &subject.id.urn().to_string(), subject.title(), self.size);
        for (name, text) in [("bagit.txt", bagit::DECLARATION), ("bag-info.txt", &info)] {
            add_listed(export, &mut self.tags, &PackagePath::made(name), Ok(text.as_bytes()))?;
        }
        for manifest in self.payload {
            add_listed(
                export,
                &mut self.tags,
                &bagit::manifest_path(manifest.algorithm(), false),
                manifest.into_reader(),
            )?;
        }
        for manifest in self.tags {
            export.add(&bagit::manifest_path(manifest.algorithm(), true), manifest.into_reader(), |_| {})?;
        }
        Ok(())
    }
}

fn in_data(path: &PackagePath) -> PackagePath {
    PackagePath::made("data").join(path)
}

/// Gives the size of the content.
fn add_listed(
    export: &mut Export<'_>,
    manifests: &mut [Manifest; 2],
    path: &PackagePath,
    content: io::Result<impl Read>,
) -> Result<u64> {
    let (mut md5, mut size) = (Hasher::new(Algorithm::Md5), 0);
    let sha256 = export.add(path, content, |chunk| {
        md5.update(chunk);
        size += chunk.len() as u64;
    })?;
    for (manifest, digest) in manifests.iter_mut().zip([sha256, md5.finish()]) {
        manifest.add(&digest, path).map_err(Error::writing(export.target))?;
    }
    Ok(size)
}
