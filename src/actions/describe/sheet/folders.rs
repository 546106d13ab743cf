//! Finds the folder that a row of a transfer list means, by its file reference, its volume and its title.

use std::collections::{BTreeSet, HashMap, HashSet};

use strum::IntoStaticStr;

use super::folder_names::{Agreement, OfficeName, Word, agreement, joined, volume_number};
use crate::actions::Project;
use crate::model::{Kind, Node, NodeNo, Progress, Result, keys};

/// Why a row and a folder were paired, or why they were only suggested for each other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum MatchReason {
    ByHand,
    ReferenceTitleAndVolume,
    ReferenceAndTitle,
    Reference,
    Title,
    TitleDiffers,
    ReferenceDiffers,
    VolumeUnclear,
    SeveralFolders,
    SeveralRows,
}

impl MatchReason {
    /// A doubtful match is never made unasked.
    pub fn is_certain(self) -> bool {
        matches!(
            self,
            Self::ByHand | Self::ReferenceTitleAndVolume | Self::ReferenceAndTitle | Self::Reference | Self::Title
        )
    }
}

/// A structure or an object.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ListedFolder {
    pub no: NodeNo,
    pub title: String,
    /// The titles down to it.
    pub path: String,
    /// The object that holds a structure's own files under the structure's name.
    pub is_inner: bool,
}

#[derive(Clone, Debug)]
pub struct RowMatch {
    pub row: u64,
    /// Its reference, title and volume.
    pub caption: String,
    pub found: Option<(ListedFolder, MatchReason)>,
}

/// How the rows of a list and the folders of a delivery go together.
#[derive(Clone, Debug, Default)]
pub struct FolderMatches {
    pub rows: Vec<RowMatch>,
    /// The topmost folders in which and above which nothing has a row.
    pub without_row: Vec<ListedFolder>,
    /// All that a row could still be paired with, the likeliest first.
    pub free: Vec<ListedFolder>,
    /// The structures that have a row, and no other row for something inside them.
    pub mergeable: BTreeSet<NodeNo>,
    /// The folders that more than one row has found.
    pub(super) contested: BTreeSet<NodeNo>,
}

impl RowMatch {
    pub fn paired(&self) -> Option<&ListedFolder> {
        self.found.as_ref().filter(|(_, reason)| reason.is_certain()).map(|(folder, _)| folder)
    }
}

struct IndexedFolder {
    listed: ListedFolder,
    parent: Option<usize>,
    kind: Kind,
    name: OfficeName,
}

pub struct FolderIndex {
    /// Each comes after its parent.
    folders: Vec<IndexedFolder>,
    by_number: HashMap<NodeNo, usize>,
    by_word: HashMap<String, Vec<usize>>,
}

impl FolderIndex {
    pub fn of(project: &Project, top: NodeNo, progress: &Progress) -> Result<Self> {
        let mut index = Self { folders: Vec::new(), by_number: HashMap::new(), by_word: HashMap::new() };
        let mut walk = project.store().walk(top)?;
        while let Some((ancestors, node)) = walk.next_node()? {
            if !node.is_root() && node.kind <= Kind::Object {
                index.add(ancestors, node);
            }
            if node.kind != Kind::Structure {
                walk.skip_children();
            }
            progress.go_on()?;
        }
        Ok(index)
    }

    /// A folder that an earlier list has described is known by its fields.
    fn add(&mut self, ancestors: &[Node], node: &Node) {
        let (mut name, place) = (OfficeName::read(node.title()), self.folders.len());
        let reference = OfficeName::read(node.fields.text(keys::FILE_REFERENCE).unwrap_or_default()).words;
        if name.without(&reference).is_none() {
            name.words.splice(..0, reference);
        }
        name.volume = node.fields.text(keys::VOLUME).and_then(volume_number).or(name.volume);
        let is_inner = node.kind == Kind::Object
            && ancestors.last().is_some_and(|parent| parent.title() == node.title() && !parent.is_root());
        let words: HashSet<&String> = name.words.iter().map(|word| &word.text).collect();
        if !is_inner {
            words.into_iter().for_each(|word| self.by_word.entry(word.clone()).or_default().push(place));
        }
        let path = ancestors
            .iter()
            .skip(1)
            .chain((!is_inner).then_some(node))
            .map(Node::title)
            .collect::<Vec<_>>()
            .join(" › ");
        let parent = node.parent().and_then(|parent| self.by_number.get(&parent).copied());
        let listed = ListedFolder { no: node.no, title: node.title().to_owned(), path, is_inner };
        self.by_number.insert(node.no, place);
        self.folders.push(IndexedFolder { listed, parent, kind: node.kind, name });
    }

    pub fn folder(&self, no: NodeNo) -> Option<ListedFolder> {
        self.by_number.get(&no).map(|place| self.folders[*place].listed.clone())
    }

    /// The folders that have the rarest of these words.
    fn with_words(&self, words: &[Word]) -> impl Iterator<Item = &IndexedFolder> {
        let places = words.iter().map(|word| self.by_word.get(&word.text).map_or(&[][..], Vec::as_slice));
        places.min_by_key(|places| places.len()).unwrap_or_default().iter().map(|place| &self.folders[*place])
    }

    /// Whether the number of the folder's parent, if it has one, is the start of the reference.
    fn may_hold(&self, folder: &IndexedFolder, reference: &[Word]) -> bool {
        folder.parent.map(|parent| &self.folders[parent].name).is_none_or(|name| {
            let number = &name.words[..name.words.len() - name.after_leading_number().len()];
            joined(reference).starts_with(&joined(number))
        })
    }

    pub fn find(&self, reference: &str, title: &str, volume: &str) -> Option<(ListedFolder, MatchReason)> {
        let (reference, title) = (OfficeName::read(reference), OfficeName::read(title));
        let volume = volume_number(volume).or_else(|| title.volume.clone()).or_else(|| reference.volume.clone());
        let is_other_volume =
            |folder: &&IndexedFolder| volume.is_some() && folder.name.volume.is_some() && folder.name.volume != volume;
        let by_reference =
            self.with_words(&reference.words).filter(|folder| !is_other_volume(folder)).filter_map(|folder| {
                let agreement = agreement(&folder.name.without(&reference.words)?, &title.words);
                let reason = match agreement {
                    Agreement::Same if folder.name.volume.is_some() => MatchReason::ReferenceTitleAndVolume,
                    Agreement::Same => MatchReason::ReferenceAndTitle,
                    Agreement::Compatible => MatchReason::Reference,
                    Agreement::Different => MatchReason::TitleDiffers,
                };
                Some((folder, reason, (agreement != Agreement::Different, agreement)))
            });
        let by_title = self.with_words(&title.words).filter(|folder| !is_other_volume(folder)).filter_map(|folder| {
            let is_whole_name = joined(&folder.name.words) == joined(&title.words);
            let is_same = is_whole_name || joined(folder.name.after_leading_number()) == joined(&title.words);
            let reason = if reference.words.is_empty() || (is_whole_name && self.may_hold(folder, &reference.words)) {
                MatchReason::Title
            } else {
                MatchReason::ReferenceDiffers
            };
            let is_by_reference = folder.name.without(&reference.words).is_some();
            (is_same && !is_by_reference).then_some((folder, reason, (false, Agreement::Different)))
        });
        let mut found: Vec<_> = by_reference
            .chain(by_title)
            .map(|(folder, reason, rank)| (folder, reason, (rank, folder.name.volume == volume)))
            .collect();
        found.sort_by_key(|(.., rank)| std::cmp::Reverse(*rank));
        let (folder, reason, rank) = *found.first()?;
        // A folder without a volume is the first one.
        let is_volume_clear =
            folder.name.volume == volume || (folder.name.volume.is_none() && volume.as_deref() == Some("1"));
        let reason = match () {
            () if found.get(1).is_some_and(|(.., second)| *second == rank) => MatchReason::SeveralFolders,
            () if reason.is_certain() && !is_volume_clear => MatchReason::VolumeUnclear,
            () => reason,
        };
        Some((folder.listed.clone(), reason))
    }

    /// Works out the rest of `matches` from its rows. `named_otherwise` were found by an ID, a path or a reference code.
    pub fn complete(&self, matches: &mut FolderMatches, named_otherwise: &HashSet<NodeNo>) {
        let mut has_row = vec![false; self.folders.len()];
        for no in matches
            .rows
            .iter()
            .filter_map(RowMatch::paired)
            .map(|folder| folder.no)
            .chain(named_otherwise.iter().copied())
        {
            if let Some(place) = self.by_number.get(&no)
                && std::mem::replace(&mut has_row[*place], true)
            {
                matches.contested.insert(no);
            }
        }
        let (mut has_row_below, mut has_row_above) = (vec![false; has_row.len()], vec![false; has_row.len()]);
        for (place, folder) in self.folders.iter().enumerate().rev() {
            folder.parent.iter().for_each(|parent| has_row_below[*parent] |= has_row[place] || has_row_below[place]);
        }
        for (place, folder) in self.folders.iter().enumerate() {
            // A row stands for all that is in its folder, unless something in that has a row too.
            let is_covered = |parent: usize| (has_row[parent] && !has_row_below[parent]) || has_row_above[parent];
            has_row_above[place] = folder.parent.is_some_and(is_covered);
            if has_row[place] {
                matches
                    .mergeable
                    .extend((folder.kind == Kind::Structure && !has_row_below[place]).then_some(folder.listed.no));
            } else if !has_row_above[place] {
                let is_topmost = folder.parent.is_none_or(|parent| has_row_below[parent]);
                matches.without_row.extend((is_topmost && !has_row_below[place]).then(|| folder.listed.clone()));
                matches.free.extend((is_topmost || !folder.listed.is_inner).then(|| folder.listed.clone()));
            }
        }
        let likeliest: HashSet<NodeNo> = matches.without_row.iter().map(|folder| folder.no).collect();
        matches.without_row.sort_by_key(|folder| folder.is_inner);
        matches.free.sort_by_key(|folder| (folder.is_inner, !likeliest.contains(&folder.no)));
    }
}
