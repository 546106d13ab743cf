//! Validates a package's documents against the schemas that it brings, and against the archive's own.

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::Path;

use super::Importer;
use crate::formats::xml::stream::Usage;
use crate::formats::xml::xsd::Library;
use crate::model::{Error, Flaw, Result, SourcePath, Spot, Stage};
use crate::payload::{Contents, Delivery, Folder};

/// No package brings more for its own documents. Further ones are its content.
const MOST_SCHEMAS: usize = 500;

pub struct Schemas(pub Library);

/// Fails unless there is a schema in or below the folder.
pub fn ensure_schemas(folder: &Path) -> Result<()> {
    Schemas::of(Some(folder)).map(drop)
}

impl Schemas {
    pub fn of(folder: Option<&Path>) -> Result<Self> {
        let mut library = Library::default();
        if let Some(folder) = folder {
            for delivery in Delivery::from_paths(&[folder.to_owned()])? {
                let contents = Contents::new(delivery.root().to_owned());
                delivery.scan(|folder| {
                    add_all(&mut library, &contents, schemas_in(&folder), false);
                    Ok(())
                })?;
            }
            if library.is_empty() {
                return Err(Error::NoSchemas { path: folder.into() });
            }
        }
        Ok(Self(library))
    }
}

fn schemas_in(folder: &Folder) -> impl Iterator<Item = SourcePath> {
    let schemas = folder.files.iter().filter(|entry| entry.name.to_ascii_lowercase().ends_with(b".xsd"));
    schemas.map(|entry| folder.path.join(&entry.name))
}

fn add_all(library: &mut Library, contents: &Contents, paths: impl IntoIterator<Item = SourcePath>, is_package: bool) {
    for path in paths {
        contents.open(&path).into_iter().for_each(|content| library.add(&path, content, is_package));
    }
}

impl Importer<'_> {
    pub(super) fn note_schemas(&mut self, folder: &Folder) {
        // What lies among the content may be the schema of anything, in any state.
        if !folder.path.names().any(|name| [&b"objects"[..], b"content", b"primaerdaten"].contains(&name)) {
            let known = self.schemas.entry(self.package_at(&folder.path)).or_default();
            known.extend(schemas_in(folder).take(MOST_SCHEMAS - known.len()));
        }
    }

    /// A package is held to its own schemas and to those beside all packages, never to another's.
    pub(super) fn validate(&mut self, schemas: &Schemas) -> Result<()> {
        self.progress.begin(Stage::Validating, None);
        let (mut brought, mut by_package) = (std::mem::take(&mut self.schemas), BTreeMap::<_, Vec<_>>::new());
        for (path, usage) in std::mem::take(&mut self.documents) {
            by_package.entry(self.package_at(&path)).or_default().push((path, usage));
        }
        let mut common = schemas.0.branch();
        add_all(&mut common, &self.volume.contents, brought.remove(&None).unwrap_or_default(), true);
        let common = if common.len() == schemas.0.len() { &schemas.0 } else { &common };
        for (package, documents) in by_package {
            self.validate_package(documents, common, brought.remove(&package).unwrap_or_default())?;
        }
        Ok(())
    }

    fn validate_package(
        &mut self,
        documents: Vec<(SourcePath, Usage)>,
        common: &Library,
        brought: Vec<SourcePath>,
    ) -> Result<()> {
        let (mut own, contents) = (common.branch(), &self.volume.contents);
        if self.volume.is_lone {
            let beside = documents
                .iter()
                .flat_map(|(path, _)| ["xsd", "schemas"].map(|name| path.folder().join(name.as_bytes())));
            let paths: BTreeSet<SourcePath> = beside.flat_map(|folder| contents.entries(&folder)).collect();
            add_all(&mut own, contents, paths, true);
        } else {
            add_all(&mut own, contents, brought, true);
        }
        let library = if own.len() == common.len() { common } else { &own };
        let mut gaps = HashSet::new();
        for (document, usage) in documents {
            let (mut covered, mut found, mut is_validated) = (BTreeSet::new(), Vec::new(), false);
            for compiled in
                [true, false].into_iter().filter_map(|from_package| library.for_document(&usage, from_package))
            {
                let compiled = match compiled {
                    Ok(compiled) => compiled,
                    Err(detail) => {
                        found.push((0, Flaw::SchemaUnusable { detail }));
                        continue;
                    }
                };
                let earlier: HashSet<u64> = found.iter().map(|(line, _)| *line).collect();
                let mut is_complete = true;
                compiled.validate(contents.open(&document)?, self.progress, &mut |line, flaw| {
                    is_complete &= !flaw.is_gap();
                    found.extend((!earlier.contains(&line)).then_some((line, flaw)));
                });
                self.progress.advance(1, 0)?;
                is_validated |= is_complete;
                covered.extend(compiled.namespaces.iter().cloned());
                self.summary.schemas.extend(compiled.names.iter().cloned());
            }
            found.retain(|(_, flaw)| !(is_validated && flaw.is_gap()));
            self.summary.documents += 1;
            self.summary.validated += u64::from(is_validated);
            let lacking = usage
                .namespaces
                .keys()
                .filter(|namespace| !covered.contains(*namespace) && !namespace.starts_with("urn:x-konvolut"));
            let lacking =
                lacking.filter(|namespace| is_validated || (**namespace == usage.root_namespace && found.is_empty()));
            let lacking: Vec<String> = lacking.filter(|namespace| gaps.insert((*namespace).clone())).cloned().collect();
            let named = |namespace: String| Flaw::NoSchema {
                namespace: if namespace.is_empty() { "none".to_owned() } else { namespace },
            };
            for (line, flaw) in found.into_iter().chain(lacking.into_iter().map(|namespace| (0, named(namespace)))) {
                self.note(None, Spot { document: document.clone(), line }, None, flaw);
            }
        }
        Ok(())
    }
}
