//! Identifies formats: of files anywhere, of a project's files once more, and by a user's word.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::measure::{BATCH, inspecting, record};
use crate::actions::arrange::life_cycle::reopen_around;
use crate::actions::project::events::{self, EventOutcome, EventType, NewEvent, new_event};
use crate::actions::project::file_work::{FileQueue, QueuedFile, work_on_batches};
use crate::actions::{Project, Toolkit};
use crate::model::{
    Action, Algorithm, Cause, Error, FileFormat, Identification, Node, NodeNo, Progress, Result, ShownPath, Stage, keys,
};
use crate::payload::{Delivery, Inspected, Inspector, Load};
use crate::system::paths;

/// What identifying again has found.
#[derive(Debug, Default)]
pub struct Reidentified {
    pub files: u64,
    /// In the order in which the files were added.
    pub changes: Vec<FormatChange>,
    pub failures: Vec<Error>,
}

#[derive(Debug)]
pub struct FormatChange {
    pub node: NodeNo,
    pub id: uuid::Uuid,
    pub path: ShownPath,
    pub before: Vec<FileFormat>,
    pub after: Vec<FileFormat>,
}

impl Toolkit {
    /// Calls `each` for a file, or for every entry below a folder.
    pub fn identify(
        &self,
        path: &Path,
        progress: &Progress,
        mut each: impl FnMut(PathBuf, Result<Arc<Identification>>) -> Result<()>,
    ) -> Result<()> {
        let mut inspector = Inspector::new(self.identifier()?, progress);
        if !path.is_dir() {
            let real = paths::real(path).map_err(Error::reading(path));
            return each(path.to_owned(), real.and_then(|real| inspector.identify(&real)));
        }
        for delivery in Delivery::from_paths(&[path.to_owned()])? {
            delivery.scan(|folder| {
                for (entry, reason) in &folder.left_out {
                    let cause = reason.failure().unwrap_or(Cause::NotAFile);
                    each(entry.below(path), Err(Error::reading(&entry.below(path))(cause)))?;
                }
                folder.files.iter().map(|entry| folder.path.join(&entry.name).below(path)).try_for_each(|file| {
                    let result = inspector.identify(&file);
                    progress.advance(1, 0).and_then(|()| each(file, result))
                })
            })?;
        }
        Ok(())
    }
}

/// A format that a user has set stays. A file whose content has changed is a failure.
pub fn identify_again(
    project: &Project,
    nodes: &[NodeNo],
    toolkit: &Toolkit,
    progress: &Progress,
) -> Result<Reidentified> {
    read_again(project, nodes, false, toolkit, progress)
}

/// Takes the files' present content as the one to keep, and logs the checksums that they had.
pub fn accept_changes(
    project: &Project,
    files: &[NodeNo],
    toolkit: &Toolkit,
    progress: &Progress,
) -> Result<Reidentified> {
    read_again(project, files, true, toolkit, progress)
}

fn read_again(
    project: &Project,
    nodes: &[NodeNo],
    accepts_changes: bool,
    toolkit: &Toolkit,
    progress: &Progress,
) -> Result<Reidentified> {
    let (identifier, mut found) = (toolkit.identifier()?, Reidentified::default());
    let mut files = FileQueue::below(project, nodes, progress, |_, file| file.measurement.is_some())?;
    progress.begin(Stage::Identifying, Some(files.totals()?));
    let new_worker = || {
        let mut inspect = inspecting(identifier, progress);
        move |batch: &[QueuedFile]| {
            let checked = |(QueuedFile { path, node }, result): (&QueuedFile, Result<Inspected>)| {
                let stored = node.file.as_ref().and_then(|file| file.checksum(Algorithm::Sha256));
                match result {
                    Ok(now) if stored != Some(&now.measurement.sha256) && !accepts_changes => {
                        Err(Error::SourceChanged { path: path.into() })
                    }
                    result => result,
                }
            };
            batch.iter().zip(inspect(batch)).map(checked).collect()
        }
    };
    work_on_batches(
        project,
        progress,
        Load::Reading,
        BATCH,
        || files.next_file(),
        new_worker,
        |notes, node, result| {
            let (Ok(inspected), Some(file)) = (result.map_err(|error| found.failures.push(error)), &node.file) else {
                return Ok(());
            };
            let Some(old) = &file.measurement else { return Ok(()) };
            let formats = |identification: &Option<Arc<Identification>>| {
                identification.as_ref().map(|known| known.formats.clone()).unwrap_or_default()
            };
            let (before, after) = (formats(&old.identification), formats(&inspected.measurement.identification));
            if !before.iter().map(|format| &format.puid).eq(after.iter().map(|format| &format.puid)) {
                notes.log(node.no, NewEvent::new(EventType::MetadataModification, transition(&before, &after)));
                found.changes.push(FormatChange {
                    node: node.no,
                    id: node.id,
                    path: ShownPath(file.path.to_string()),
                    before,
                    after,
                });
            }
            if old.sha256 != inspected.measurement.sha256 {
                let change = NewEvent::new(
                    EventType::Modification,
                    format!("SHA-256 {} → {}", old.sha256, inspected.measurement.sha256),
                );
                notes.log(node.no, NewEvent { outcome: EventOutcome::Warning, ..change });
            }
            record(notes, node.no, inspected);
            found.files += 1;
            Ok(())
        },
    )?;
    found.changes.sort_by_key(|change| change.node);
    Ok(found)
}

/// Sets the format of the files among `nodes`, or with `None` lets the identified one hold again.
/// It is one step of the history, and logged. Gives the number of files.
pub fn override_format(project: &Project, nodes: &[NodeNo], format: Option<&FileFormat>, reason: &str) -> Result<u64> {
    let participants = events::participants(project, None)?;
    let (mut edit, mut count) = (project.edit(Action::Edit)?, 0);
    for no in nodes {
        let mut node = project.store().node(*no)?;
        let formats = |node: &Node| node.identification().map(|known| known.formats.clone()).unwrap_or_default();
        let (before, entries) =
            (formats(&node), format.map(|format| format.to_fields().pruned().into()).into_iter().collect::<Vec<_>>());
        if node.file.is_none() || node.fields.get(keys::FORMAT_OVERRIDE) == entries {
            continue;
        }
        reopen_around(project, &mut edit, *no, &participants)?;
        node.fields.set(keys::FORMAT_OVERRIDE, entries.clone());
        edit.set(*no, keys::FORMAT_OVERRIDE, entries)?;
        let to_log = NewEvent {
            note: reason.to_owned(),
            ..NewEvent::new(EventType::MetadataModification, transition(&before, &formats(&node)))
        };
        let event = edit.create(None, &new_event(project, &to_log, &participants))?;
        edit.link_event(*no, event)?;
        count += 1;
    }
    edit.commit(nodes.first().copied().unwrap_or(NodeNo::ROOT))?;
    Ok(count)
}

fn transition(before: &[FileFormat], after: &[FileFormat]) -> String {
    let puids = |formats: &[FileFormat]| match formats {
        [] => Identification::UNKNOWN.to_owned(),
        _ => formats.iter().map(|format| format.puid.as_str()).collect::<Vec<_>>().join(", "),
    };
    format!("PUID {} → {}", puids(before), puids(after))
}
