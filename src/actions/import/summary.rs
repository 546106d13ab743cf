//! What an import or a review has found a package to be.

use std::collections::{BTreeSet, HashMap};
use std::path::PathBuf;

use super::package::BatchMember;
use crate::model::{Format, Node, NodeNo, ProfileRef, SourcePath, Totals};

/// What a package was found to be, and how much of it was checked.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    pub name: String,
    /// There is always at least one.
    pub packages: Vec<PackageSummary>,
    /// The files that were compared with a checksum, its own documents included.
    pub compared: u64,
    /// The names of the first documents that gave those checksums.
    pub checksum_sources: BTreeSet<String>,
    pub formats_compared: u64,
    pub documents: u64,
    pub validated: u64,
    /// The schema files that were used.
    pub schemas: BTreeSet<String>,
    /// The files that lie in it and are not described: their paths in it, and on the disk.
    pub unlisted: Vec<(SourcePath, PathBuf)>,
    /// The first node that stands for the package.
    pub top: Option<NodeNo>,
    /// Where an archive's files now lie.
    pub unpacked: Option<PathBuf>,
    /// Places in `packages`, by a package's path. Both maps are empty unless there are several.
    by_path: HashMap<String, usize>,
    /// Files and representations are not in it.
    by_node: HashMap<NodeNo, usize>,
}

/// One of the packages that were opened together.
#[derive(Clone, Debug, Default)]
pub struct PackageSummary {
    /// The package's path, relative to what was opened.
    pub name: String,
    /// Whether a bag or a description was found in it.
    pub is_readable: bool,
    /// The standards that it follows, such as `BagIt 1.0` and `METS`.
    pub standards: BTreeSet<String>,
    pub format: Option<Format>,
    /// The profiles that it names or needs.
    pub profiles: Vec<ProfileRef>,
    /// Whether it holds Konvolut's own records.
    pub is_own: bool,
    /// The files that it describes, and those of them that are there.
    pub described: u64,
    pub files: Totals,
    /// The node that stands for it, and for no other.
    pub node: Option<NodeNo>,
}

impl Summary {
    pub(super) fn new(name: &str, parts: &[BatchMember]) -> Self {
        let mut summary = Self { name: name.to_owned(), ..Self::default() };
        for (index, part) in parts.iter().enumerate() {
            let name = if parts.len() == 1 { name.to_owned() } else { part.path.to_string() };
            summary.by_path.extend((parts.len() > 1).then(|| (name.clone(), index)));
            summary.packages.push(PackageSummary { name, is_readable: part.is_readable, ..PackageSummary::default() });
        }
        summary
    }

    pub fn is_batch(&self) -> bool {
        self.packages.len() > 1
    }

    pub fn files(&self) -> Totals {
        self.packages.iter().fold(Totals::default(), |sum, package| sum.plus(package.files))
    }

    /// The format that all packages have.
    pub fn format(&self) -> Option<Format> {
        let mut formats = self.packages.iter().filter(|package| package.is_readable).map(|package| package.format);
        formats.next()?.filter(|first| formats.all(|format| format == Some(*first)))
    }

    /// The place in `packages` of the one at or above a path.
    pub(super) fn package_at(&self, path: &str) -> Option<usize> {
        if !self.is_batch() {
            return Some(0);
        }
        let folders = path.rmatch_indices('/').map(|(end, _)| &path[..end]);
        [path].into_iter().chain(folders).find_map(|path| self.by_path.get(path).copied())
    }

    /// The place in `packages` of the one that a node came from.
    pub fn package_of(&self, ancestors: &[Node], node: NodeNo) -> Option<usize> {
        if !self.is_batch() {
            return Some(0);
        }
        let mut nodes = [node].into_iter().chain(ancestors.iter().rev().map(|ancestor| ancestor.no));
        nodes.find_map(|node| self.by_node.get(&node).copied())
    }

    /// Where packages share a node, it counts for the first.
    pub(super) fn assign(&mut self, node: NodeNo, package: usize) {
        if self.is_batch() {
            self.by_node.entry(node).or_insert(package);
        }
    }

    /// What [`crate::model::Finding::package`] is to say.
    pub fn name_in_findings(&self, package: Option<usize>) -> Option<String> {
        self.is_batch().then(|| package.map_or_else(String::new, |index| self.packages[index].name.clone()))
    }
}
