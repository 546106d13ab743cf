//! What a copy would hold and leave out, as lists that staff can look through before it is written.

use std::collections::{BTreeMap, HashMap};

use strum::IntoStaticStr;

use super::CopySelection;
use super::choosing::{PickedForReaders, choose_for_readers};
use crate::actions::Project;
use crate::actions::access::{Access, UnusedRules, access_rules_today};
use crate::model::{Digest, Node, NodeNo, Problem, Progress, Result, Totals};

/// What is counted. The first nine are objects, and the rest are files.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Counted {
    Open,
    Closed,
    Unstated,
    /// The objects that go into the copy.
    Taken,
    /// Closed, and named by reference code and end date.
    Listed,
    /// Closed, and to be listed, but without a reference code or marked for deletion.
    Unlisted,
    Released,
    WithoutFiles,
    /// Closed today, and open on the copy's day.
    OpeningLater,
    /// The same, for files of an object that is open today.
    FilesOpeningLater,
    /// Closed themselves, in an object that goes in.
    ClosedFiles,
    /// The imported package lacked them.
    MissingFiles,
    /// They go in, and have the same content as a closed file.
    EqualToClosed,
    /// They go in, but the viewer cannot show them.
    NotViewable,
    /// They go in, and nobody has looked whether the viewer can show them.
    NotExamined,
    /// They go in, and seem to hold personal data.
    WithPersonalData,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct CopyCounts {
    lists: BTreeMap<Counted, Vec<NodeNo>>,
    /// The number and size of the files that go into the copy.
    pub files: Totals,
    /// One for each closure rule whose category no object has.
    pub unused_rules: Vec<Problem>,
}

impl CopyCounts {
    pub fn list(&self, counted: Counted) -> &[NodeNo] {
        self.lists.get(&counted).map_or(&[], Vec::as_slice)
    }

    pub fn count(&self, counted: Counted) -> usize {
        self.list(counted).len()
    }

    /// How many objects and files go in although they are closed today.
    pub fn opening_later(&self) -> usize {
        self.count(Counted::OpeningLater) + self.count(Counted::FilesOpeningLater)
    }

    pub(super) fn add(&mut self, counted: Counted, node: &Node) {
        self.lists.entry(counted).or_default().push(node.no);
    }
}

pub fn count_for_readers(project: &Project, choice: &CopySelection, progress: &Progress) -> Result<CopyCounts> {
    let mut taken_files: HashMap<Digest, Vec<NodeNo>> = HashMap::new();
    let mut counts = choose_for_readers(project, choice, progress, &mut |picked| {
        if let PickedForReaders::File(file) = picked
            && let Some(digest) = content_of(file.node)
            && file.withheld_until.is_none()
        {
            taken_files.entry(digest.clone()).or_default().push(file.node.no);
        }
        Ok(())
    })?;
    let (rules, mut unused_rules) = (access_rules_today(project)?, UnusedRules::default());
    let (mut decider, mut walk) = (rules.decider(project.store()), project.store().walk(NodeNo::ROOT)?);
    let mut equal = Vec::new();
    while let Some((ancestors, node)) = walk.next_node()? {
        UnusedRules::category(ancestors, node).iter().for_each(|category| unused_rules.add(category));
        if let Some(digest) = content_of(node)
            && taken_files.contains_key(digest)
            && !ancestors.iter().any(|above| counts.list(Counted::Released).contains(&above.no))
            && matches!(decider.access(ancestors, node)?, Access::Closed(_))
        {
            equal.extend(taken_files.remove(digest).unwrap_or_default());
        }
        progress.go_on()?;
    }
    counts.lists.insert(Counted::EqualToClosed, equal);
    let problems = unused_rules.problems(&project.store().node(NodeNo::ROOT)?);
    counts.unused_rules = problems.into_iter().map(|(_, problem)| problem).collect();
    Ok(counts)
}

/// Empty files are all equal, and give nothing away.
fn content_of(node: &Node) -> Option<&Digest> {
    let file = node.file.as_ref().filter(|file| file.size > 0)?;
    file.measurement.as_ref().map(|measurement| &measurement.sha256)
}
