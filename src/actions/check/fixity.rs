//! Compares the delivered files with their checksums, and calculates further ones.

use std::path::Path;

use crate::actions::project::events::{EventOutcome, EventType, NewEvent};
use crate::actions::project::file_work::{FileQueue, Notes, work_on_files};
use crate::actions::{Project, check};
use crate::model::{
    Algorithm, Cause, Digest, Error, FileFacts, Finding, Node, NodeNo, Problem, Progress, Result, Severity, Stage,
    Trouble,
};
use crate::payload::{self, Hasher, Load, Reader};

/// How closely the delivered files are looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// Only that each file exists and has its recorded size.
    Presence,
    Content,
}

/// Changes nothing in the project.
pub fn check_files(
    project: &Project,
    depth: Depth,
    progress: &Progress,
    mut report: impl FnMut(Finding) -> Result<()>,
) -> Result<()> {
    let mut total = project.store().totals()?;
    if depth == Depth::Presence {
        total.bytes = 0;
    }
    progress.begin(Stage::Checking, Some(total));
    let mut files = FileQueue::below(project, &[NodeNo::ROOT], progress, |_, _| true)?;
    let new_worker = || {
        let mut reader = Reader::new(progress);
        move |path: &Path, _: &Node, file: &FileFacts| match depth {
            Depth::Content if file.measurement.is_some() => verified(&mut reader, path, file, &[]).map(drop),
            _ => ensure_size(path, file),
        }
    };
    work_on_files(
        project,
        progress,
        Load::Reading,
        || files.next_file(),
        new_worker,
        |_, node, result| result.or_else(|error| report(Finding::at(node, problem(error)))),
    )
}

/// Reads the files at or below `nodes` again, logs the result, and adds the checksums that
/// `algorithms` asks for. A difference from a checksum list is reported too. Gives the number of files.
pub fn verify(
    project: &Project,
    nodes: &[NodeNo],
    algorithms: &[Algorithm],
    progress: &Progress,
    mut report: impl FnMut(Finding) -> Result<()>,
) -> Result<u64> {
    let mut files = FileQueue::below(project, nodes, progress, |_, _| true)?;
    let total = files.totals()?;
    progress.begin(Stage::Checking, Some(total));
    let new_worker = || {
        let mut reader = Reader::new(progress);
        move |path: &Path, _: &Node, file: &FileFacts| verified(&mut reader, path, file, algorithms)
    };
    work_on_files(
        project,
        progress,
        Load::Reading,
        || files.next_file(),
        new_worker,
        |notes, node, result| {
            let to_log = NewEvent::new(EventType::FixityCheck, Algorithm::Sha256.label());
            let Some(file) = &node.file else { return Ok(()) };
            match result.map_err(problem) {
                _ if file.measurement.is_none() => {
                    return report(Finding::at(node, Problem::FileNotRead));
                }
                Ok(further) => {
                    notes.log(node.no, to_log);
                    keep(notes, node.no, further);
                    if file.trouble().is_some() {
                        notes.trouble(node.no, None);
                    }
                    let findings = check::file_findings::findings(node, file).into_iter().map(|(finding, _)| finding);
                    findings.filter(|finding| finding.severity() == Severity::Error).try_for_each(&mut report)?;
                }
                Err(problem) => {
                    notes.log(
                        node.no,
                        NewEvent { outcome: EventOutcome::Fail, note: problem.code().to_owned(), ..to_log },
                    );
                    let has_changed = problem == Problem::ChecksumMismatch;
                    notes.trouble(node.no, Some(if has_changed { Trouble::Changed } else { Trouble::Missing }));
                    report(Finding::at(node, problem))?;
                }
            }
            Ok(())
        },
    )?;
    Ok(total.files)
}

/// Reads the file, and fails unless it is unchanged. Gives those of `algorithms` that it lacks.
pub fn verified(
    reader: &mut Reader,
    path: &Path,
    file: &FileFacts,
    algorithms: &[Algorithm],
) -> Result<Vec<(Algorithm, Digest)>> {
    ensure_size(path, file)?;
    let lacking = algorithms.iter().filter(|algorithm| file.checksum(**algorithm).is_none());
    let mut hashers: Vec<(Algorithm, Hasher)> =
        lacking.map(|algorithm| (*algorithm, Hasher::new(*algorithm))).collect();
    let sha256 = reader.sha256_of_file(path, |chunk| {
        hashers.iter_mut().for_each(|(_, hasher)| hasher.update(chunk));
        Ok(())
    })?;
    if file.checksum(Algorithm::Sha256) != Some(&sha256) {
        return Err(Error::SourceChanged { path: path.into() });
    }
    Ok(hashers.into_iter().map(|(algorithm, hasher)| (algorithm, hasher.finish())).collect())
}

pub fn keep(notes: &mut Notes<'_>, node: NodeNo, further: Vec<(Algorithm, Digest)>) {
    if !further.is_empty() {
        let labels: Vec<&str> = further.iter().map(|(algorithm, _)| algorithm.label()).collect();
        notes.log(node, NewEvent::new(EventType::DigestCalculation, labels.join(", ")));
        notes.amend_measurement(node, |known| known.details.checksums.extend(further));
    }
}

fn ensure_size(path: &Path, file: &FileFacts) -> Result<()> {
    let has_changed = payload::stat(path)?.0 != file.size && file.measurement.is_some();
    if has_changed { Err(Error::SourceChanged { path: path.into() }) } else { Ok(()) }
}

fn problem(error: Error) -> Problem {
    match error {
        Error::CannotRead { cause: Cause::NotFound, .. } => Problem::FileMissing,
        Error::CannotRead { cause, .. } => Problem::FileUnreadable { cause },
        _ => Problem::ChecksumMismatch,
    }
}
