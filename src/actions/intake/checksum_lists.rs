//! Compares checksum lists with what was calculated. Both values are kept, each with its originator.

mod omitted;
mod placing;

use std::collections::BTreeMap;
use std::path::Path;

use self::placing::ListLocation;
use crate::actions::Project;
use crate::actions::check::fixity::{keep, verified};
use crate::actions::project::events::{EventOutcome, EventType, NewEvent};
use crate::actions::project::file_work::{Notes, work_on_files};
use crate::actions::project::sources::Sources;
use crate::formats::checksum_list::{self, ChecksumList, ListedChecksum};
use crate::model::{
    Algorithm, DeliveredChecksum, Error, FileFacts, ListState, Node, NodeNo, Progress, Result, ShownPath, SourcePath,
    Stage, Totals,
};
use crate::payload::{self, Load, Reader};
use crate::system::paths;

pub const LARGEST_LIST: u64 = 512 * 1024 * 1024;

#[derive(Clone, Debug, Default)]
pub struct Comparison {
    /// The list's name.
    pub list: String,
    pub agreeing: u64,
    pub differing: Vec<(NodeNo, ShownPath)>,
    /// Listed, and not in the project or not readable.
    pub missing: Vec<String>,
    pub unread_lines: Vec<u64>,
    /// How many files in its folder it does not name.
    pub omitted: u64,
}

impl Comparison {
    pub fn is_unrelated(&self) -> bool {
        self.agreeing == 0 && self.differing.is_empty() && self.missing.is_empty()
    }
}

/// For a list that is not part of the delivery.
pub fn compare_list(project: &Project, path: &Path, progress: &Progress) -> Result<Comparison> {
    let path = paths::real(path).map_err(Error::reading(path))?;
    let name = ShownPath::from(path.file_name().unwrap_or_default()).0;
    let list = read(&path)?;
    if list.entries.is_empty() {
        return Err(Error::NoChecksums { path: path.into() });
    }
    let comparison = compare(project, list, &path, &name, progress)?;
    if comparison.agreeing == 0 && comparison.differing.is_empty() {
        return Err(Error::UnrelatedList { path: path.into() });
    }
    conclude(NodeNo::ROOT, &comparison, Notes::new(project)).map(|()| comparison)
}

/// The lists that wait, and those that missed files before more were read.
pub(super) fn compare_delivered_lists(
    project: &Project,
    has_read: bool,
    progress: &Progress,
    failed: &mut dyn FnMut(Error),
) -> Result<Vec<Comparison>> {
    let (sources, mut comparisons) = (Sources::of(project.store())?, Vec::new());
    for node in project.store().checksum_lists()? {
        let Some((file, before)) = node.file.as_ref().and_then(|file| Some((file, file.details()?.list.as_ref()?)))
        else {
            continue;
        };
        let is_due = match before {
            ListState::Waiting => true,
            ListState::Unread => false,
            ListState::Unrelated => has_read,
            ListState::Compared { missing, .. } => has_read && !missing.is_empty(),
        };
        let path = sources.locate(file);
        let Some(Ok(list)) = is_due.then(|| read(&path).map_err(&mut *failed)) else { continue };
        let (is_empty, is_unread) = (list.entries.is_empty(), list.is_unread);
        let comparison = compare(project, list, &path, &file.path.to_string(), progress)?;
        let Comparison { missing, unread_lines, omitted, .. } = comparison.clone();
        let state = if is_unread {
            Some(ListState::Unread)
        } else if is_empty {
            None
        } else if comparison.is_unrelated() {
            Some(ListState::Unrelated)
        } else {
            Some(ListState::Compared { missing, unread_lines, omitted })
        };
        if state.as_ref() != Some(before) {
            let mut notes = Notes::new(project);
            notes.amend_measurement(node.no, move |known| known.details.list = state);
            conclude(node.no, &comparison, notes)?;
            comparisons.extend((!is_empty).then_some(comparison));
        }
    }
    Ok(comparisons)
}

fn conclude(subject: NodeNo, comparison: &Comparison, mut notes: Notes<'_>) -> Result<()> {
    if !comparison.missing.is_empty() && !comparison.is_unrelated() {
        let note = format!("file-missing\n{}", comparison.missing.join("\n"));
        notes.log(
            subject,
            NewEvent { outcome: EventOutcome::Fail, note, ..NewEvent::new(EventType::FixityCheck, &comparison.list) },
        );
    }
    notes.save()
}

fn compare(
    project: &Project,
    list: ChecksumList,
    location: &Path,
    name: &str,
    progress: &Progress,
) -> Result<Comparison> {
    let mut comparison = Comparison { list: name.to_owned(), unread_lines: list.unread_lines, ..Comparison::default() };
    if list.entries.is_empty() {
        return Ok(comparison);
    }
    let Some(placing) = ListLocation::find(project, &list.entries, location, progress)? else {
        let file_name = ShownPath::from(location.file_name().unwrap_or_default()).0;
        if checksum_list::is_sidecar(&file_name, &list.entries) && !location.with_extension("").exists() {
            comparison.missing.extend(name.rsplit_once('.').map(|(stem, _)| stem.to_owned()));
        }
        return Ok(comparison);
    };
    let (mut listed, mut total) = (BTreeMap::<NodeNo, Vec<ListedChecksum>>::new(), Totals::default());
    for entry in list.entries {
        match placing
            .file_of(project, &entry.path)?
            .filter(|node| node.file.as_ref().is_some_and(|file| file.measurement.is_some()))
        {
            // A list that names itself was written while it was still empty.
            Some(node) if node.file.as_ref().is_some_and(|file| file.path.to_string() == name) => {}
            Some(node) => listed.entry(node.no).or_default().push(entry),
            None if SourcePath::from_bytes(entry.path.clone().into()).is_system_file() => {}
            None => comparison.missing.push(entry.path),
        }
        progress.go_on()?;
    }
    comparison.missing.dedup();
    comparison.omitted = omitted::count(project, listed.keys().copied(), location, progress)?;
    total.files = listed.len() as u64;
    progress.begin(Stage::Comparing, Some(total));
    let mut numbers = listed.keys();
    let new_worker = || {
        let (mut reader, listed) = (Reader::new(progress), &listed);
        move |path: &Path, node: &Node, file: &FileFacts| {
            let mut lacking: Vec<Algorithm> = listed[&node.no]
                .iter()
                .map(|entry| entry.algorithm)
                .filter(|algorithm| file.checksum(*algorithm).is_none())
                .collect();
            lacking.dedup();
            if lacking.is_empty() { Ok(Vec::new()) } else { verified(&mut reader, path, file, &lacking) }
        }
    };
    let next = || numbers.next().map(|no| project.store().node(*no)).transpose();
    work_on_files(project, progress, Load::Reading, next, new_worker, |notes, node, further| {
        let (entries, Some(file)) = (&listed[&node.no], &node.file) else { return Ok(()) };
        let Ok(further) = further else {
            comparison.missing.extend(entries.first().map(|entry| entry.path.clone()));
            return Ok(());
        };
        let agrees = |entry: &ListedChecksum| {
            file.checksum(entry.algorithm) == Some(&entry.digest)
                || further.iter().any(|(_, digest)| *digest == entry.digest)
        };
        let all_agree = entries.iter().all(agrees);
        if all_agree {
            comparison.agreeing += 1
        } else {
            comparison.differing.push((node.no, ShownPath(file.path.to_string())))
        }
        keep(notes, node.no, further);
        note_delivered(notes, node.no, file, entries, name, all_agree);
        Ok(())
    })?;
    comparison.differing.sort_by_key(|(node, _)| *node);
    if comparison.agreeing == 0 && comparison.differing.is_empty() {
        comparison.missing.clear();
    }
    Ok(comparison)
}

fn read(path: &Path) -> Result<ChecksumList> {
    let (bytes, name) =
        (payload::read_whole(path, LARGEST_LIST)?, path.file_name().unwrap_or_default().to_string_lossy());
    Ok(checksum_list::read_file(&bytes, &name))
}

fn note_delivered(
    notes: &mut Notes<'_>,
    node: NodeNo,
    file: &FileFacts,
    entries: &[ListedChecksum],
    list: &str,
    all_agree: bool,
) {
    let delivered = |entry: &ListedChecksum| DeliveredChecksum {
        algorithm: entry.algorithm,
        digest: entry.digest.clone(),
        originator: list.to_owned(),
    };
    let mut new: Vec<DeliveredChecksum> =
        entries.iter().map(delivered).filter(|checksum| !file.delivered().contains(checksum)).collect();
    new.dedup();
    if !new.is_empty() {
        let listed =
            new.iter().map(|checksum| format!("checksum-mismatch {} {}", checksum.algorithm.label(), checksum.digest));
        let (outcome, note) = if all_agree {
            (EventOutcome::Success, String::new())
        } else {
            (EventOutcome::Fail, listed.collect::<Vec<_>>().join("\n"))
        };
        notes.log(node, NewEvent { outcome, note, ..NewEvent::new(EventType::FixityCheck, list) });
        notes.amend_measurement(node, |known| known.details.delivered.extend(new));
    }
}
