//! Checks a project's description and, on request, its files against their checksums.

mod collisions;
mod survey;

use std::path::PathBuf;

use self::collisions::Collisions;
pub use self::survey::{Group, Survey};
use super::Project;
use super::measure::locate;
use crate::formats;
use crate::model::{
    Algorithm, Cause, Error, FileFacts, Finding, Format, Kind, Node, NodeNo, PackagePath, Problem, Progress, Result,
    ShownPath, Stage, keys,
};
use crate::payload::{self, Reader};
use crate::profile::Schema;

/// How closely the delivered files are looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Depth {
    /// That each is there, with its size.
    Presence,
    Content,
}

impl Project {
    /// Reads no delivered file. `report` gets each finding with the ancestors of its node.
    pub fn check_description(
        &self,
        format: Option<Format>,
        progress: &Progress,
        mut report: impl FnMut(&[Node], Finding) -> Result<()>,
    ) -> Result<()> {
        progress.begin(Stage::Checking, None);
        let (schema, mut collisions, mut has_files) = (self.schema_for(format)?, Collisions::default(), false);
        let only_files = format.filter(|format| !format.carries_nodes_without_files());
        let mut walk = self.store().walk(NodeNo::ROOT)?;
        while let Some((ancestors, node)) = walk.next_node()? {
            let mut findings = self.check_node(&schema, ancestors, node)?;
            if let Some(file) = &node.file {
                has_files = true;
                findings
                    .extend(collisions.enter(self.store(), node.no, file)?.map(|problem| Finding::at(node, problem)));
            } else if let Some(format) = only_files.filter(|_| node.child_count == 0 && !node.is_root()) {
                findings.push(Finding::at(node, Problem::NotCarried { format }));
            }
            for finding in findings {
                report(
                    ancestors,
                    Finding { within: ancestors.last().map(|parent| parent.title().to_owned()), ..finding },
                )?;
            }
            progress.advance(u64::from(node.kind == Kind::File), 0)?;
        }
        match only_files.filter(|_| !has_files) {
            Some(format) => {
                report(&[], Finding::at(&self.store().node(NodeNo::ROOT)?, Problem::NothingToExport { format }))
            }
            None => Ok(()),
        }
    }

    /// All that can be said of one node by itself. The node may hold values not yet saved.
    pub fn check_node(&self, schema: &Schema, ancestors: &[Node], node: &Node) -> Result<Vec<Finding>> {
        let described = schema.describe(ancestors, node);
        let checked = described.check();
        let mut problems = checked.problems;
        for (path, field, text) in checked.open {
            let problem = match field.link {
                Some(link) => (!self.link_holds(link, ancestors, node, text)?).then_some(Problem::DanglingReference),
                None => formats::fragment(text).err().map(|detail| Problem::MalformedXml { detail }),
            };
            problems.extend(problem.map(|problem| (path, problem)));
        }
        let mut findings: Vec<Finding> = problems
            .into_iter()
            .map(|(path, problem)| {
                let label = schema.label_at(node.kind, &path);
                Finding { field: Some((path, label)), ..Finding::at(node, problem) }
            })
            .collect();
        findings.extend(node.file.iter().flat_map(file_problems).map(|problem| Finding::at(node, problem)));
        for entry in node.fields.groups(keys::LEFT_OUT) {
            if let Some((path, Ok(reason))) = entry.text(keys::PATH).zip(entry.text(keys::REASON).map(str::parse)) {
                findings.push(Finding {
                    path: Some(ShownPath(path.to_owned())),
                    ..Finding::at(node, Problem::LeftOut { reason })
                });
            }
        }
        Ok(findings)
    }

    /// Compares the delivered files with what the project knows of them.
    pub fn check_files(
        &self,
        depth: Depth,
        progress: &Progress,
        mut report: impl FnMut(Finding) -> Result<()>,
    ) -> Result<()> {
        let mut total = self.store().totals()?;
        if depth == Depth::Presence {
            total.bytes = 0;
        }
        progress.begin(Stage::Checking, Some(total));
        let (sources, mut walk) = (self.store().sources()?, self.store().walk(NodeNo::ROOT)?);
        let next = || {
            while let Some((_, node)) = walk.next_node()? {
                if let Some(file) = &node.file {
                    return Ok(Some((locate(&sources, file), node.clone())));
                }
            }
            Ok(None)
        };
        let new_worker = || {
            let mut reader = Reader::new(progress);
            move |(path, node): (PathBuf, Node)| {
                let problem =
                    match node.file.as_ref().map_or(Ok(true), |file| is_unchanged(&mut reader, &path, file, depth)) {
                        Ok(true) | Err(Error::Cancelled) => return None,
                        Err(Error::CannotRead { cause: Cause::NotFound, .. }) => Problem::FileMissing,
                        Err(Error::CannotRead { cause, .. }) => Problem::FileUnreadable { cause },
                        Ok(false) | Err(_) => Problem::ChecksumMismatch,
                    };
                Some(Finding::at(&node, problem))
            }
        };
        payload::map_in_parallel(next, new_worker, |result| {
            progress.advance(u64::from(result.is_some()), 0)?;
            result.flatten().map_or(Ok(()), &mut report)
        })
    }
}

fn is_unchanged(reader: &mut Reader, path: &std::path::Path, file: &FileFacts, depth: Depth) -> Result<bool> {
    let (size, _) = payload::stat(path)?;
    let Some(stored) = file.checksum(Algorithm::Sha256) else { return Ok(true) };
    Ok(size == file.size && (depth == Depth::Presence || reader.sha256_of_file(path, |_| Ok(()))? == *stored))
}

fn file_problems(file: &FileFacts) -> impl Iterator<Item = Problem> + use<> {
    [
        (file.measurement.is_none(), Problem::FileNotRead),
        (file.size == 0, Problem::EmptyFile),
        (file.path.is_system_file(), Problem::SystemFile),
        (!PackagePath::keeps(&file.path), Problem::NameChanged),
        (!file.path.suits_windows(), Problem::NameNotPortable),
    ]
    .into_iter()
    .filter_map(|(applies, problem)| applies.then_some(problem))
}
