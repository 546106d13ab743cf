//! Reads the files that have no checksums yet, and goes on from where it was after a cancel or a crash.

use std::collections::VecDeque;
use std::path::Path;

use super::checksum_lists::{Comparison, compare_delivered_lists};
use crate::actions::project::events::{EventType, NewEvent};
use crate::actions::project::file_work::{Notes, QueuedFile, work_on_batches};
use crate::actions::{Project, Toolkit};
use crate::formats::checksum_list;
use crate::model::{Details, Error, NodeNo, Progress, Result, Stage};
use crate::payload::{BatchSize, FormatIdentifier, Inspected, Inspector, Load};

const PAGE: u64 = 1024;
pub const BATCH: BatchSize = BatchSize { files: 128, bytes: Inspector::BATCH };

/// A file that cannot be read is handed to `failed` and stays unread; the rest goes on. The
/// checksum lists among the files are compared at the end.
pub fn measure(
    project: &Project,
    toolkit: &Toolkit,
    progress: &Progress,
    mut failed: impl FnMut(Error),
) -> Result<Vec<Comparison>> {
    let total = project.store().unread_totals()?;
    progress.begin(Stage::Reading, Some(total));
    if total.files > 0 {
        let (identifier, mut page, mut after) = (toolkit.identifier()?, VecDeque::new(), NodeNo::ROOT);
        let next = || {
            if page.is_empty() {
                page = project.store().unread_files(after, PAGE)?.into();
                after = page.back().map_or(after, |node| node.no);
            }
            Ok(page.pop_front())
        };
        work_on_batches(
            project,
            progress,
            Load::Reading,
            BATCH,
            next,
            || inspecting(identifier, progress),
            |notes, node, result| {
                match result {
                    Ok(inspected) => {
                        notes.log(node.no, NewEvent::new(EventType::DigestCalculation, "SHA-256, MD5"));
                        record(notes, node.no, inspected);
                    }
                    Err(error) => failed(error),
                }
                Ok(())
            },
        )?;
    }
    compare_delivered_lists(project, total.files > 0, progress, &mut failed)
}

pub fn is_list(head: &[u8], path: &Path) -> bool {
    checksum_list::is_list(head, &path.file_name().unwrap_or_default().to_string_lossy())
}

/// A worker that reads files.
pub(super) fn inspecting<'a>(
    identifier: &'a FormatIdentifier,
    progress: &Progress,
) -> impl FnMut(&[QueuedFile]) -> Vec<Result<Inspected>> + use<'a> {
    let mut inspector = Inspector::new(identifier, progress);
    move |batch| inspector.inspect(&batch.iter().map(|file| file.path.as_path()).collect::<Vec<_>>(), is_list)
}

/// Stores a reading with its events. What else is known of the file stays, as far as it still holds.
pub(super) fn record(notes: &mut Notes<'_>, node: NodeNo, Inspected { size, modified, mut measurement }: Inspected) {
    let release = measurement.identification.as_ref().map_or("", |identification| &identification.release);
    notes.log(node, NewEvent::new(EventType::FormatIdentification, release));
    if !measurement.details.properties.is_empty() {
        notes.log(node, NewEvent::new(EventType::MetadataExtraction, "built-in"));
    }
    notes.amend(node, move |file| {
        match file.measurement.take() {
            Some(mut before) if before.sha256 == measurement.sha256 => {
                before.details.properties.append(&mut measurement.details.properties);
                before.details.list = before.details.list.or(measurement.details.list);
                measurement.details = Details { trouble: None, ..before.details };
            }
            before => {
                let Details { delivered, stored_as, .. } = before.map(|before| before.details).unwrap_or_default();
                measurement.details = Details { delivered, stored_as, ..measurement.details };
                file.size = size;
                file.modified = modified;
            }
        }
        file.measurement = Some(measurement);
    });
}
