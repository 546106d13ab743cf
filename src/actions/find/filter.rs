//! Picks some nodes out of the tree, and arranges them under their ancestors.

use std::collections::{BinaryHeap, HashMap, HashSet};
use std::ops::RangeInclusive;

use chrono::Datelike;
use uuid::Uuid;

use crate::actions::Project;
use crate::actions::check::duplicates::Duplicates;
use crate::actions::review::overview::main_format;
use crate::actions::review::sign_off;
use crate::model::{FileCondition, FileFacts, Kind, Node, NodeNo, Place, Progress, Result, derived_id};

/// The file is locked once for so many nodes, and an edit waits no longer than that.
const PLACED_AT_ONCE: usize = 512;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Filter {
    /// The files of the format with this PUID.
    Format(String),
    Years(RangeInclusive<i32>),
    Below(NodeNo),
    /// The first copies too.
    Duplicates,
    Empty,
    Unidentified,
    Absent,
    Encrypted,
    Damaged,
    PersonalData,
    /// The files that have not been or could not be looked into.
    Unexamined,
    SignedOff {
        is_accepted: bool,
    },
    /// The same seed draws the same nodes.
    Sample {
        kind: Kind,
        size: usize,
        seed: Uuid,
    },
}

/// A part of the tree, row by row.
#[derive(Clone, Debug, Default)]
pub struct Filtered {
    /// The nodes to show, each with its depth in the tree.
    pub rows: Vec<(NodeNo, u16)>,
    /// The rows that are there for their own sake.
    pub matches: HashSet<NodeNo>,
}

impl Filter {
    /// For the filters by what was found inside files. Any other gives `false`.
    pub fn holds_for_contents(&self, file: &FileFacts) -> bool {
        match (self, file.condition()) {
            (Self::Encrypted, Some(FileCondition::Encrypted))
            | (Self::Damaged, Some(FileCondition::Damaged(_)))
            | (Self::Unexamined, Some(FileCondition::NoReader | FileCondition::NotExamined(_))) => true,
            (Self::Unexamined, None) => file.awaits_examination(),
            (Self::PersonalData, _) => file.examination().is_some_and(|known| !known.personal_data.is_empty()),
            _ => false,
        }
    }
}

impl Filtered {
    /// The matches, in the order of the tree.
    pub fn in_order(&self) -> Vec<NodeNo> {
        self.rows.iter().map(|(no, _)| *no).filter(|no| self.matches.contains(no)).collect()
    }
}

pub fn matching(project: &Project, filter: &Filter, progress: &Progress) -> Result<Vec<NodeNo>> {
    let (mut found, mut duplicates, mut drawn) = (Vec::new(), Duplicates::default(), BinaryHeap::new());
    let mut walk = project.store().walk(if let Filter::Below(top) = filter { *top } else { NodeNo::ROOT })?;
    let sign_offs =
        if matches!(filter, Filter::SignedOff { .. }) { sign_off::sign_offs(project)? } else { HashMap::new() };
    while let Some((_, node)) = walk.next_node()? {
        let of_file = |holds: &dyn Fn(&FileFacts) -> bool| node.file.as_ref().is_some_and(holds);
        let is_match = match filter {
            Filter::Format(puid) => main_format(node).is_some_and(|format| format.puid == *puid),
            Filter::Years(years) => of_file(&|file| years.contains(&file.modified.year())),
            Filter::Below(_) => node.kind == Kind::File,
            Filter::Empty => of_file(&|file| file.size == 0),
            Filter::Unidentified => of_file(&|file| file.size > 0) && main_format(node).is_none(),
            Filter::Encrypted | Filter::Damaged | Filter::PersonalData | Filter::Unexamined => {
                of_file(&|file| filter.holds_for_contents(file))
            }
            Filter::Absent => node.kind == Kind::File && node.file.is_none(),
            Filter::SignedOff { is_accepted } => {
                sign_offs.get(&node.no).is_some_and(|sign_off| sign_off.is_accepted == *is_accepted)
            }
            Filter::Duplicates => {
                let first =
                    node.file.as_ref().map_or(Ok(None), |file| duplicates.first_of(project.store(), node.no, file))?;
                found.extend(first.as_ref().map(|first: &Node| first.no));
                first.is_some()
            }
            // Each node gets a random number, and those with the lowest are taken.
            Filter::Sample { kind, size, seed } => {
                drawn.extend(
                    (node.kind == *kind && !node.is_root()).then(|| (derived_id(node.id, &seed.to_string()), node.no)),
                );
                if drawn.len() > *size {
                    drawn.pop();
                }
                false
            }
        };
        found.extend(is_match.then_some(node.no));
        progress.go_on()?;
    }
    found.extend(drawn.into_iter().map(|(_, no)| no));
    found.sort_unstable();
    found.dedup();
    Ok(found)
}

/// Its cost grows with the matches, not with the project.
pub fn arranged(project: &Project, matches: &[NodeNo], progress: &Progress) -> Result<Filtered> {
    let (mut children, mut seen) = (HashMap::<NodeNo, Vec<(u64, NodeNo)>>::new(), HashSet::new());
    for page in matches.chunks(PLACED_AT_ONCE) {
        let _snapshot = project.store().snapshot()?;
        for mut no in page.iter().copied() {
            while seen.insert(no)
                && let (_, Place::Under { parent, position }) = project.store().kind_and_place(no)?
            {
                children.entry(parent).or_default().push((position, no));
                no = parent;
            }
        }
        progress.go_on()?;
    }
    let (mut rows, mut waiting) = (Vec::new(), vec![(NodeNo::ROOT, 0)]);
    while let Some((no, depth)) = waiting.pop() {
        rows.push((no, depth));
        let mut own = children.remove(&no).unwrap_or_default();
        own.sort_unstable();
        waiting.extend(own.into_iter().rev().map(|(_, child)| (child, depth + 1)));
    }
    let wanted: HashSet<NodeNo> = matches.iter().copied().collect();
    let matches = rows.iter().map(|(no, _)| *no).filter(|no| wanted.contains(no)).collect();
    Ok(Filtered { rows, matches })
}
