//! Follows a delivery's folder to the place that it has been moved to.

use std::path::{Path, PathBuf};

use super::events::{self, EventType, NewEvent, new_event};
use crate::actions::Project;
use crate::actions::check::fixity;
use crate::actions::describe::register;
use crate::model::{Action, Error, NodeNo, Progress, Result, Source};
use crate::payload::Reader;
use crate::system::paths;

/// How many files of a source are tried to tell whether a folder is its new place.
const PROBED: u64 = 20;

/// The folders in which the project looks for its files.
pub fn source_folders(project: &Project) -> Result<Vec<crate::model::ShownPath>> {
    Ok(project.store().sources()?.iter().map(|source| source.folder.as_path().into()).collect())
}

/// The first folder that files were added from and that is not there.
pub fn lost_source(project: &Project, progress: &Progress) -> Result<Option<PathBuf>> {
    for Source { folder, .. } in project.store().sources()? {
        progress.go_on()?;
        if !project.store().origin().with_file_name(&folder).is_dir() {
            return Ok(Some(folder));
        }
    }
    Ok(None)
}

/// `folder` is the moved one, or the one that holds it. Every source whose files are found there and no
/// longer in their old place follows. Gives how many did; verifying all files is the caller's next step.
pub fn relink(project: &Project, folder: &Path, progress: &Progress) -> Result<usize> {
    let folder = paths::real(folder).map_err(Error::reading(folder))?;
    let (mut reader, mut moves) = (Reader::new(progress), Vec::new());
    for Source { no, folder: old } in project.store().sources()? {
        let files: Vec<_> = project.store().files_of(no, PROBED)?.into_iter().filter_map(|node| node.file).collect();
        let mut found_in = |place: &Path| {
            let is_there = |file: &&crate::model::FileFacts| {
                let path = file.stored_path().below(place);
                if file.measurement.is_some() {
                    fixity::verified(&mut reader, &path, file, &[]).is_ok()
                } else {
                    path.is_file()
                }
            };
            files.iter().filter(is_there).count()
        };
        let names: Vec<_> = old.iter().skip(1).collect();
        let below = (0..=names.len()).map(|skipped| folder.iter().chain(names[skipped..].iter().copied()).collect());
        let places = below.chain(folder.parent().map(Path::to_owned));
        let best = places.map(|place: PathBuf| (found_in(&place), place)).max();
        moves.extend(best.filter(|(count, _)| *count > found_in(&old)).map(|(_, place)| (no, place)));
        progress.go_on()?;
    }
    if moves.is_empty() {
        return Err(Error::NothingRelinked { path: folder.into() });
    }
    let event = new_event(
        project,
        &NewEvent::new(EventType::MetadataModification, "source folder relinked"),
        &events::participants(project, None)?,
    );
    let mut edit = project.edit(Action::Note)?;
    moves.iter().try_for_each(|(source, place)| edit.move_source(*source, place))?;
    register::log(&mut edit, &event, &[NodeNo::ROOT])?;
    edit.commit(NodeNo::ROOT).map(|_| moves.len())
}
