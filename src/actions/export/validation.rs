//! Validates the documents of an export against the archive's schemas, before they go into the package.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, Read, Seek};
use std::path::Path;

use crate::actions::import::Schemas;
use crate::formats::standards::own_record;
use crate::formats::xml::stream::Tags;
use crate::model::{Error, Flaw, PackagePath, Progress, Result};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Validated {
    pub documents: u64,
    /// The namespaces that no usable schema covers. A document without a namespace stands here by its name.
    pub not_validated: BTreeSet<String>,
}

pub struct ExportValidation {
    schemas: Schemas,
    pub validated: Validated,
}

impl ExportValidation {
    pub fn new(folder: &Path) -> Result<Self> {
        Ok(Self { schemas: Schemas::of(Some(folder))?, validated: Validated::default() })
    }

    /// Gives the document back, from a temporary file in `scratch`, unless it breaks a schema.
    pub fn check(
        &mut self,
        path: &PackagePath,
        content: &mut dyn Read,
        scratch: &Path,
        progress: &Progress,
    ) -> Result<File> {
        let mut file = tempfile::tempfile_in(scratch).map_err(Error::writing(scratch))?;
        io::copy(content, &mut file).and_then(|_| file.rewind()).map_err(Error::writing(scratch))?;
        let mut tags = Tags::new(&file);
        tags.skip_root();
        let usage = tags.finish().map_err(|(line, flaw)| invalid(path, line, &flaw))?;
        drop(tags);
        let mut covered = BTreeSet::from([own_record::NAMESPACE.to_owned()]);
        if let Some(Ok(compiled)) = self.schemas.0.for_document(&usage, false) {
            let (mut violation, mut is_complete) = (None, true);
            file.rewind().map_err(Error::reading(scratch))?;
            compiled.validate(&file, progress, &mut |line, flaw| match flaw {
                Flaw::SchemaUnusable { .. } => is_complete = false,
                flaw => _ = violation.get_or_insert_with(|| invalid(path, line, &flaw)),
            });
            progress.go_on()?;
            violation.map_or(Ok(()), Err)?;
            if is_complete {
                self.validated.documents += 1;
                covered.extend(compiled.namespaces.iter().cloned());
            }
        }
        let lacking = usage.namespaces.into_keys().filter(|namespace| !covered.contains(namespace));
        let named = |namespace: String| if namespace.is_empty() { path.name().to_owned() } else { namespace };
        self.validated.not_validated.extend(lacking.map(named));
        file.rewind().map_err(Error::reading(scratch))?;
        Ok(file)
    }
}

fn invalid(path: &PackagePath, line: u64, flaw: &Flaw) -> Error {
    let detail = match flaw {
        Flaw::SchemaViolation { element, detail, .. } => format!("{element}: {detail}"),
        Flaw::NotWellFormed { detail } => detail.clone(),
        other => other.code().to_owned(),
    };
    Error::ExportInvalid { document: path.to_string(), line, detail }
}
