//! Translates between the project's files and their places on the disk.

use std::path::{Path, PathBuf};

use crate::actions::Project;
use crate::model::{Error, FileFacts, Filing, Node, Result, Source, SourceNo, SourcePath};
use crate::store::Store;
use crate::system::paths;

#[derive(Default)]
pub struct Sources(Vec<Source>);

/// Where a node's file lies, and its name. A source that is no absolute path lies beside the project.
pub fn file_of(project: &Project, node: &Node) -> Result<Option<(PathBuf, String)>> {
    let Some(file) = &node.file else { return Ok(None) };
    let location = Sources(project.store().source(file.source)?.into_iter().collect()).locate(file);
    Ok(Some((project.store().origin().with_file_name(location), file.path.name())))
}

impl Sources {
    pub fn of(store: &Store) -> Result<Self> {
        store.sources().map(Self)
    }

    /// The sources that lie inside `folder`, or that hold it.
    pub fn overlapping(store: &Store, folder: &Path) -> Result<Self> {
        let mut sources = store.sources()?;
        sources.retain(|source| source.folder.starts_with(folder) || folder.starts_with(&source.folder));
        Ok(Self(sources))
    }

    pub fn all(&self) -> &[Source] {
        &self.0
    }

    /// Nothing is written into a delivery.
    pub fn ensure_outside(&self, target: &Path) -> Result<()> {
        let holder = self.0.iter().find(|source| target.starts_with(&source.folder));
        holder.map_or(Ok(()), |source| {
            Err(Error::TargetInSource { path: target.into(), source: (&source.folder).into() })
        })
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn try_locate(&self, file: &FileFacts) -> Option<PathBuf> {
        self.0.iter().find(|source| source.no == file.source).map(|source| file.stored_path().below(&source.folder))
    }

    /// A file of an unknown source gets a path that leads nowhere.
    pub fn locate(&self, file: &FileFacts) -> PathBuf {
        self.try_locate(file).unwrap_or_default()
    }

    pub fn file_at(&self, store: &Store, location: &Path) -> Result<Option<Node>> {
        self.holding(location).find_map(|(source, path)| store.file_at(source, &path).transpose()).transpose()
    }

    pub fn filing_at(&self, store: &Store, location: &Path) -> Result<Option<Filing>> {
        self.holding(location).find_map(|(source, path)| store.filing_at(source, &path).transpose()).transpose()
    }

    fn holding(&self, location: &Path) -> impl Iterator<Item = (SourceNo, SourcePath)> {
        self.0.iter().filter_map(move |source| {
            let location = paths::plain(location);
            let names = location.strip_prefix(paths::plain(&source.folder)).ok()?.iter();
            Some((
                source.no,
                names.fold(SourcePath::default(), |path, name| path.join(&SourcePath::name_on_disk(name))),
            ))
        })
    }
}
