//! Finds equal files and equal folders, and the likeliest original among each.

use std::cmp::Reverse;
use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use regex::Regex;

use super::weeding::{Ground, Weeding, WeedingLine};
use crate::actions::Project;
use crate::model::{Algorithm, Appraisal, Kind, Node, NodeNo, Progress, Result, Totals, Visit};

/// What programs and people add to the name of a copy, or call a folder of copies.
static COPY_MARK: LazyLock<Option<Regex>> = LazyLock::new(|| {
    Regex::new(r"(^|[^a-zäöü])(kopie|kopien|copy|copie|duplikat|backup|sicherung|sicherungskopie|alt|old|bak)([^a-zäöü]|$)|\([0-9]{1,2}\)(\.|/|$)").ok()
});

/// A file, or a structure or object with all the files in it. A million of these must fit in memory.
#[derive(Clone, Copy)]
struct Candidate {
    /// The start of a file's SHA-256. For a folder, the sum of those of its files.
    content: [u8; 16],
    totals: Totals,
    node: NodeNo,
    /// A file's representation, or a folder's parent.
    holder: NodeNo,
    unlikeliness: Unlikeliness,
}

/// The least is the likeliest original.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Unlikeliness {
    is_not_kept_by_hand: bool,
    is_junk: bool,
    is_named_as_copy: bool,
    is_not_kept: bool,
    /// In minutes since 1970.
    modified: i32,
    name_length: u16,
}

impl Unlikeliness {
    fn of(project: &Project, ancestors: &[Node], node: &Node) -> Self {
        let name = node.path().unwrap_or_else(|| node.title().to_owned()).to_lowercase();
        Self {
            is_not_kept_by_hand: Appraisal::stated_on(node).is_none(),
            is_junk: node.file.as_ref().is_some_and(|file| project.schema().junk_rule_for(file).is_some()),
            is_named_as_copy: COPY_MARK.as_ref().is_some_and(|mark| mark.is_match(&name)),
            is_not_kept: Appraisal::of(ancestors, node) != Appraisal::Keep,
            modified: node.file.as_ref().and_then(|file| (file.modified.timestamp() / 60).try_into().ok()).unwrap_or(0),
            name_length: name.len().try_into().unwrap_or(u16::MAX),
        }
    }
}

/// What the walk has summed up for a node that it is inside of.
#[derive(Default)]
struct FolderSum {
    content: u128,
    totals: Totals,
    /// An unread file makes a folder equal to no other.
    has_unread: bool,
}

#[derive(Default)]
struct Candidates {
    files: Vec<Candidate>,
    folders: Vec<Candidate>,
    /// The parent of each structure, object and representation.
    parents: HashMap<NodeNo, NodeNo>,
    unread: u64,
}

/// What is discarded already does not count, and neither do empty files. The group that wastes most comes first.
pub(super) fn find(project: &Project, progress: &Progress) -> Result<Weeding> {
    let Candidates { mut files, mut folders, parents, unread } = gather(project, progress)?;
    // A folder comes before those inside it.
    folders.sort_unstable_by_key(|folder| {
        (Reverse(folder.totals.files), folder.content, folder.unlikeliness, folder.node)
    });
    files.sort_unstable_by_key(|file| (file.content, file.unlikeliness, file.node));
    let (mut copied_folders, mut lines) = (HashSet::new(), Vec::new());
    let is_below = |folders: &HashSet<NodeNo>, candidate: &Candidate| {
        !folders.is_empty()
            && std::iter::successors(Some(candidate.holder), |no| parents.get(no).copied())
                .any(|no| folders.contains(&no))
    };
    let line = |candidate: &Candidate, ground| WeedingLine {
        node: candidate.node,
        totals: candidate.totals,
        ground,
        is_ticked: ground == Ground::Copy && candidate.unlikeliness.is_not_kept_by_hand,
    };
    for equal in folders.chunk_by(|a, b| a.content == b.content) {
        // A folder that holds nothing but one other has the same content as that.
        let all: HashSet<NodeNo> = equal.iter().map(|folder| folder.node).collect();
        let apart: Vec<&Candidate> =
            equal.iter().filter(|folder| !is_below(&all, folder) && !is_below(&copied_folders, folder)).collect();
        if let [original, copies @ ..] = &apart[..]
            && !copies.is_empty()
        {
            lines.push(line(original, Ground::Original));
            lines.extend(copies.iter().map(|copy| line(copy, Ground::CopyElsewhere)));
            copied_folders.extend(copies.iter().map(|copy| copy.node));
        }
    }
    for equal in files.chunk_by(|a, b| a.content == b.content).filter(|equal| equal.len() > 1) {
        // The line of a copied folder stands for its files, apart from those that it holds twice.
        let (inside, outside): (Vec<&Candidate>, Vec<&Candidate>) =
            equal.iter().partition(|file| is_below(&copied_folders, file));
        let (mut holders, start) = (HashSet::new(), lines.len());
        for (file, is_in_copy) in
            outside.into_iter().map(|file| (file, false)).chain(inside.into_iter().map(|file| (file, true)))
        {
            match (lines.len() == start, holders.insert(file.holder)) {
                (true, _) => lines.push(line(file, Ground::Original)),
                (false, false) => lines.push(line(file, Ground::Copy)),
                (false, true) => lines.extend((!is_in_copy).then(|| line(file, Ground::CopyElsewhere))),
            }
        }
        if lines.len() == start + 1 {
            lines.pop();
        }
    }
    drop(files);
    let mut groups: Vec<&[WeedingLine]> = lines.chunk_by(|_, next| next.ground != Ground::Original).collect();
    groups.sort_by_key(|group| Reverse(group[0].totals.bytes.saturating_mul(group.len() as u64 - 1)));
    Ok(Weeding { lines: groups.concat(), unread, ..Weeding::default() })
}

fn gather(project: &Project, progress: &Progress) -> Result<Candidates> {
    let (mut found, mut sums) = (Candidates::default(), Vec::<FolderSum>::new());
    found.files.reserve_exact(usize::try_from(project.store().totals()?.files).unwrap_or(0));
    let mut walk = project.store().walk(NodeNo::ROOT)?;
    while let Some((visit, ancestors, node)) = walk.step()? {
        if visit == Visit::Enter {
            sums.push(FolderSum::default());
            continue;
        }
        let (mut sum, Some(holder)) = (sums.pop().unwrap_or_default(), node.parent()) else { break };
        let candidate = |sum: &FolderSum| Candidate {
            content: sum.content.to_le_bytes(),
            totals: sum.totals,
            node: node.no,
            holder,
            unlikeliness: Unlikeliness::of(project, ancestors, node),
        };
        let is_discarded = Appraisal::of(ancestors, node) == Appraisal::Discard;
        match node
            .file
            .as_ref()
            .map(|file| (file.size, file.checksum(Algorithm::Sha256).and_then(|digest| digest.0.first_chunk())))
        {
            Some((size, _)) if size == 0 || is_discarded => {}
            Some((bytes, Some(start))) => {
                sum = FolderSum {
                    content: u128::from_le_bytes(*start),
                    totals: Totals { files: 1, bytes },
                    has_unread: false,
                };
                found.files.push(candidate(&sum));
            }
            Some((_, None)) => {
                sum.has_unread = true;
                found.unread += 1;
            }
            None if node.kind < Kind::File => {
                found.parents.insert(node.no, holder);
                let is_folder = node.kind <= Kind::Object && sum.totals.files > 1 && !sum.has_unread && !is_discarded;
                found.folders.extend(is_folder.then(|| candidate(&sum)));
            }
            None => {}
        }
        if let Some(above) = sums.last_mut() {
            above.content = above.content.wrapping_add(sum.content);
            above.totals = above.totals.plus(sum.totals);
            above.has_unread |= sum.has_unread;
        }
        progress.advance(u64::from(node.file.is_some()), 0)?;
    }
    Ok(found)
}
