//! Gathers what the three printed lists say: the finding aid, the list of discards, and the receipt.

use std::collections::BTreeSet;

use crate::actions::Project;
use crate::actions::access::access_rules_today;
use crate::actions::project::outgoing::walk_outgoing;
use crate::actions::review::overview::{self, Overview};
use crate::model::{
    Algorithm, Appraisal, AppraisalTotals, Kind, Node, NodeNo, Progress, Result, Stamp, Totals, Visit, keys,
};
use crate::profile::{Described, Field, Until};

/// What heads each list.
pub struct ListHead {
    pub title: String,
    pub archive: String,
    pub made: Stamp,
}

/// A structure or an object of a finding aid.
pub struct AidEntry {
    /// 0 for the root.
    pub depth: usize,
    pub kind: Kind,
    pub signature: String,
    pub title: String,
    pub file_reference: String,
    pub volume: String,
    pub dates: String,
    pub description: String,
    /// The end of a closure that is in force on it.
    pub closed_until: Option<Until>,
    pub has_closed_files: bool,
    pub totals: Totals,
}

/// A discarded file, or a discarded entry that has nothing in it.
pub struct Discard {
    /// The titles down to its object.
    pub place: String,
    pub file_reference: String,
    /// Empty for an entry that is no file.
    pub path: String,
    pub size: Option<u64>,
    pub sha256: String,
    pub reason: String,
    pub decided_by: String,
    pub decided_at: String,
}

pub struct Receipt {
    pub offices: BTreeSet<String>,
    pub totals: AppraisalTotals,
    /// The formats are those of all files that were handed over.
    pub overview: Overview,
}

pub fn head(project: &Project) -> Result<ListHead> {
    let root = project.store().node(NodeNo::ROOT)?;
    let archive = root.fields.text(keys::ARCHIVE_NAME).unwrap_or_default().to_owned();
    Ok(ListHead { title: root.title().to_owned(), archive, made: project.surroundings().stamp() })
}

/// The entries in the order of the tree. The public form has nothing that is closed, no structure that holds only
/// such, and no field that is kept from readers.
pub fn finding_aid(project: &Project, is_public: bool, progress: &Progress) -> Result<Vec<AidEntry>> {
    let rules = access_rules_today(project)?;
    let (mut decider, mut entries, mut open) =
        (rules.decider(project.store()), Vec::<AidEntry>::new(), Vec::<usize>::new());
    walk_outgoing(project, NodeNo::ROOT, Kind::File, |visit, ancestors, node| {
        match (visit, node.kind) {
            (Visit::Enter, Kind::Structure | Kind::Object) => {
                open.push(entries.len());
                let closed_until = decider.access(ancestors, node)?.closed_until();
                entries.push(entry(
                    &project.schema().describe(ancestors, node),
                    ancestors.len(),
                    closed_until,
                    is_public,
                ));
            }
            (Visit::Enter, Kind::File) => {
                let is_closed = decider.access(ancestors, node)?.is_closed();
                open.last().iter().for_each(|object| entries[**object].has_closed_files |= is_closed && !is_public);
                if let Some(file) = &node.file
                    && !(is_closed && is_public)
                {
                    open.iter().for_each(|above| entries[*above].totals.count(file.size));
                }
            }
            (Visit::Leave, Kind::Structure | Kind::Object) => {
                let index = open.pop().unwrap_or_default();
                let is_emptied = node.kind == Kind::Structure && entries.len() == index + 1 && !node.is_root();
                if is_public && (is_emptied || entries[index].closed_until.is_some()) {
                    entries.truncate(index);
                }
            }
            _ => {}
        }
        progress.go_on()
    })?;
    Ok(entries)
}

fn entry(described: &Described<'_>, depth: usize, closed_until: Option<Until>, is_public: bool) -> AidEntry {
    let value = |key| {
        let is_withheld = is_public && Field::find(described.fields, key).is_none_or(Field::is_internal);
        if is_withheld { String::new() } else { described.values.texts(key).collect::<Vec<_>>().join("; ") }
    };
    AidEntry {
        depth,
        kind: described.node.kind,
        signature: if described.node.fields.is_filled(keys::SIGNATURE_PART) {
            value(keys::SIGNATURE)
        } else {
            String::new()
        },
        title: value(keys::TITLE),
        file_reference: value(keys::FILE_REFERENCE),
        volume: value(keys::VOLUME),
        dates: value(keys::DATES),
        description: value(keys::DESCRIPTION),
        closed_until,
        has_closed_files: false,
        totals: Totals::default(),
    }
}

pub fn discards(project: &Project, progress: &Progress) -> Result<Vec<Discard>> {
    let (mut discards, mut walk) = (Vec::new(), project.store().walk(NodeNo::ROOT)?);
    while let Some((ancestors, node)) = walk.next_node()? {
        progress.go_on()?;
        let is_listed = node.kind == Kind::File || (node.kind <= Kind::Object && node.child_count == 0);
        let decided = Appraisal::decided_on(ancestors, node)
            .filter(|decided| Appraisal::stated_on(decided) == Some(Appraisal::Discard));
        let (true, Some(decided)) = (is_listed, decided) else { continue };
        let holders = || ancestors.iter().chain([node]).filter(|above| above.kind <= Kind::Object && !above.is_root());
        let mut titles: Vec<&str> = holders().map(Node::title).collect();
        titles.dedup();
        let stamp = |key| {
            decided.fields.groups(keys::APPRAISED).find_map(|stamp| stamp.text(key)).unwrap_or_default().to_owned()
        };
        discards.push(Discard {
            place: titles.join(" › "),
            file_reference: holders()
                .filter_map(|above| above.fields.text(keys::FILE_REFERENCE))
                .next_back()
                .unwrap_or_default()
                .to_owned(),
            path: node.path().unwrap_or_default(),
            size: node.file.as_ref().map(|file| file.size),
            sha256: node
                .file
                .as_ref()
                .and_then(|file| file.checksum(Algorithm::Sha256))
                .map(ToString::to_string)
                .unwrap_or_default(),
            reason: decided.fields.text(keys::APPRAISAL_REASON).unwrap_or_default().to_owned(),
            decided_by: stamp(keys::BY),
            decided_at: stamp(keys::AT),
        });
    }
    Ok(discards)
}

pub fn receipt(project: &Project, progress: &Progress) -> Result<Receipt> {
    let mut offices = BTreeSet::new();
    crate::actions::describe::values::each_of_kind(project, Kind::Object, |_, object| {
        offices.extend(object.fields.texts(keys::TRANSFERRING_OFFICE).map(|office| office.trim().to_owned()));
        progress.go_on()
    })?;
    Ok(Receipt {
        offices,
        totals: super::state(project, progress)?.totals,
        overview: overview::overview(project, progress)?,
    })
}
