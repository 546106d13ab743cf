//! Compares a delivery with what the project already has of it, so that nothing is added twice.

use std::collections::HashSet;
use std::path::Path;

use super::arranger::Earlier;
use crate::actions::Project;
use crate::actions::describe::values::each_of_kind;
use crate::actions::project::sources::Sources;
use crate::model::{
    Algorithm, Cause, Error, FileFacts, Kind, NodeNo, Progress, Result, ShownPath, SourcePath, Trouble,
};
use crate::payload::{self, Delivery, FileEntry, Folder, Reader};

/// What has become of the files that were in the project before.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Known {
    pub unchanged: u64,
    pub changed: Vec<(NodeNo, ShownPath)>,
    pub vanished: Vec<ShownPath>,
    /// The files of which the project is to remember something else than it does.
    pub(super) troubles: Vec<(NodeNo, Option<Trouble>)>,
}

pub struct Revisit<'a> {
    project: &'a Project,
    sources: Sources,
    root: &'a Path,
    /// The folders with something new in or below them. `None` on a first visit.
    with_news: Option<HashSet<SourcePath>>,
}

impl Known {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

impl<'a> Revisit<'a> {
    pub fn new(project: &'a Project, delivery: &'a Delivery, known: &mut Known, progress: &Progress) -> Result<Self> {
        let mut revisit = Self {
            project,
            sources: Sources::overlapping(project.store(), delivery.root())?,
            root: delivery.root(),
            with_news: None,
        };
        if revisit.sources.is_empty() {
            return Ok(revisit);
        }
        let (mut with_news, mut seen, mut reader) = (HashSet::new(), HashSet::new(), Reader::new(progress));
        delivery.scan(|folder| {
            let mut has_news = folder.files.is_empty()
                && folder.subfolders.is_empty()
                && revisit.sources.filing_at(project.store(), &folder.path.below(revisit.root))?.is_none();
            for entry in &folder.files {
                let path = folder.path.join(&entry.name);
                let location = path.below(revisit.root);
                match revisit.sources.file_at(project.store(), &location)?.and_then(|node| Some((node.no, node.file?)))
                {
                    None => has_news = true,
                    Some((no, file)) => {
                        seen.insert(no);
                        if has_changed(&mut reader, &location, entry, &file)? {
                            known.changed.push((no, ShownPath(path.to_string())));
                            known.troubles.push((no, Some(Trouble::Changed)));
                        } else {
                            known.unchanged += 1;
                            known.troubles.extend((file.trouble() == Some(Trouble::Missing)).then_some((no, None)));
                        }
                    }
                }
                progress.advance(1, 0)?;
            }
            let mut path = folder.path;
            while has_news && with_news.insert(path.clone()) {
                path = path.folder();
            }
            Ok(())
        })?;
        if delivery.is_whole() {
            revisit.find_vanished(&seen, known)?;
        }
        revisit.with_news = Some(with_news);
        Ok(revisit)
    }

    pub fn has_news(&self) -> bool {
        self.with_news.as_ref().is_none_or(|folders| !folders.is_empty())
    }

    /// Takes the known files out of the folder, and gives whether it is to be placed at all.
    pub fn keep_news(&self, folder: &mut Folder) -> Result<bool> {
        let Some(with_news) = &self.with_news else { return Ok(true) };
        if !with_news.contains(&folder.path) {
            return Ok(false);
        }
        for entry in std::mem::take(&mut folder.files) {
            if !self.is_known(&folder.path.join(&entry.name))? {
                folder.files.push(entry);
            }
        }
        Ok(true)
    }

    pub fn is_known(&self, path: &SourcePath) -> Result<bool> {
        Ok(self.sources.file_at(self.project.store(), &path.below(self.root))?.is_some())
    }

    /// Where the folder went before, as far as those nodes are still in the project.
    pub fn earlier(&self, folder: &Folder) -> Result<Option<Earlier>> {
        let store = self.project.store();
        let Some(mut filing) = self.sources.filing_at(store, &folder.path.below(self.root))? else { return Ok(None) };
        let live = |no: Option<NodeNo>| no.map_or(Ok(None), |no| store.live_node(no));
        let holder = live(filing.holder)?;
        filing.holder = holder.as_ref().map(|node| node.no);
        filing.representation = live(filing.representation)?.map(|node| node.no);
        let is_object = holder.is_some_and(|node| node.kind == Kind::Object);
        Ok(filing.holder.or(filing.representation).map(|_| (filing, is_object)))
    }

    fn find_vanished(&self, seen: &HashSet<NodeNo>, known: &mut Known) -> Result<()> {
        each_of_kind(self.project, Kind::File, |_, node| {
            let location = if !seen.contains(&node.no) {
                node.file.as_ref().and_then(|file| self.sources.try_locate(file))
            } else {
                None
            };
            if let Some(location) = location
                && let Ok(inside) = location.strip_prefix(self.root)
                && matches!(
                    payload::stat(&location),
                    Err(Error::CannotRead { cause: Cause::NotFound | Cause::NotAFile | Cause::NotAFolder, .. })
                )
            {
                known.vanished.push(inside.into());
                known.troubles.push((node.no, Some(Trouble::Missing)));
            }
            Ok(())
        })
    }
}

/// A file of the same size and time is taken as unchanged. Where only the time differs, as after
/// a careless copy, the content decides.
fn has_changed(reader: &mut Reader, location: &Path, entry: &FileEntry, file: &FileFacts) -> Result<bool> {
    let Some(stored) = file.checksum(Algorithm::Sha256) else { return Ok(false) };
    if entry.size != file.size || entry.modified == file.modified {
        return Ok(entry.size != file.size);
    }
    match reader.sha256_of_file(location, |_| Ok(())) {
        Err(Error::Cancelled) => Err(Error::Cancelled),
        read => Ok(read.as_ref() != Ok(stored)),
    }
}
