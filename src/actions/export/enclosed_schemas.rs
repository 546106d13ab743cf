//! Finds the schemas that an eCH-0160 package must enclose. Konvolut may not bring them itself.

use std::path::Path;

use crate::actions::Project;
use crate::actions::project::sources::Sources;
use crate::formats::packages::ech::schemas::{self, SchemaFit};
use crate::model::{Error, Format, Result, SourcePath};
use crate::payload::{self, Contents};

/// How far below the archive's folder of schemas they are looked for.
const DEEPEST: usize = 6;
const LARGEST_SCHEMA: u64 = 4_000_000;

/// Each file's name and content.
pub type SchemaFiles = Vec<(&'static str, Vec<u8>)>;

/// They come from `folder`, else from a package that was imported into the project. Empty for a format that needs none.
pub fn enclosed_schemas(project: &Project, format: Format, folder: Option<&Path>) -> Result<SchemaFiles> {
    if format != Format::Ech {
        return Ok(Vec::new());
    }
    let mut sets = Vec::new();
    if let Some(folder) = folder {
        let (contents, mut waiting) = (Contents::new(folder.to_owned()), vec![SourcePath::default()]);
        while let Some(path) = waiting.pop() {
            sets.extend(set_in(&path.below(folder)));
            if path.depth() < DEEPEST {
                waiting.extend(contents.entries(&path).into_iter().filter(|entry| contents.is_folder(entry)));
            }
        }
    }
    for source in Sources::of(project.store())?.all() {
        // Several packages may have been imported together.
        let contents = Contents::new(source.folder.clone());
        let packages = contents.entries(&SourcePath::default()).into_iter().filter(|entry| contents.is_folder(entry));
        let tops = packages.chain([SourcePath::default()]).map(|top| top.below(&source.folder));
        sets.extend(tops.filter_map(|top| set_in(&top.join(schemas::FOLDER))));
    }
    let best = sets.into_iter().min_by_key(|(fit, _)| *fit);
    best.map(|(_, files)| files).ok_or_else(|| Error::EchSchemasMissing { files: schemas::NAMES.join(", ") })
}

fn set_in(folder: &Path) -> Option<(SchemaFit, SchemaFiles)> {
    let read = |name: &'static str| Some((name, payload::read_whole(&folder.join(name), LARGEST_SCHEMA).ok()?));
    let files: SchemaFiles = schemas::NAMES.into_iter().map(read).collect::<Option<_>>()?;
    Some((schemas::fit(&files)?, files))
}
