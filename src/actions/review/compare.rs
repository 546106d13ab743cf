//! Sets a delivery beside its ingest result, by checksum and path.

use std::collections::{BTreeMap, HashMap};
use std::path::Path;

use strum::{IntoStaticStr, VariantArray};

use super::{Review, ReviewRequest};
use crate::actions::import::looks_like_project;
use crate::actions::import::package::looks_like_package;
use crate::actions::project::file_work::each_file;
use crate::actions::{Project, Toolkit};
use crate::model::{
    Algorithm, Cause, Digest, Error, Flaw, NodeNo, Progress, Result, SourcePath, Stage, Surroundings, text,
};
use crate::payload::{self, Delivery, Reader};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum FileStatus {
    Missing,
    Changed,
    Added,
    Renamed,
    Same,
}

#[derive(Clone, Debug)]
pub struct ComparedFile {
    pub path: String,
    /// Where the file is in a project or package.
    pub node: Option<NodeNo>,
    sha256: Digest,
}

/// The files of one side.
pub struct Inventory(Vec<ComparedFile>);

/// What became of one file.
#[derive(Clone, Debug)]
pub struct Pair {
    pub delivered: Option<ComparedFile>,
    pub ingested: Option<ComparedFile>,
}

pub type FilesByStatus = BTreeMap<FileStatus, Vec<Pair>>;

impl Inventory {
    /// A file that is not yet read cannot be compared, and fails the whole.
    /// Of a package, the files that it does not list count too.
    pub fn of(project: &Project, review: Option<&Review>, progress: &Progress) -> Result<Self> {
        let (mut items, mut reader) = (Vec::new(), Reader::new(progress));
        for (path, location) in review.iter().flat_map(|review| &review.summary.unlisted) {
            items.push(ComparedFile {
                path: path.to_string(),
                node: None,
                sha256: reader.sha256_of_file(location, |_| Ok(()))?,
            });
        }
        each_file(project, NodeNo::ROOT, |node, file| {
            let sha256 = file
                .checksum(Algorithm::Sha256)
                .ok_or_else(|| Error::NotYetRead { path: crate::model::ShownPath(file.path.to_string()) })?;
            items.push(ComparedFile { path: file.path.to_string(), node: Some(node.no), sha256: sha256.clone() });
            Ok(())
        })?;
        Ok(Self(items))
    }

    /// A project, a package, or any other folder. Anything in it that cannot be read fails the whole.
    pub fn at(path: &Path, surroundings: Surroundings, toolkit: &Toolkit, progress: &Progress) -> Result<Self> {
        if looks_like_project(path) {
            return Self::of(&Project::open_to_read(path, surroundings)?, None, progress);
        }
        if !path.is_dir() || looks_like_package(path) {
            let request = ReviewRequest { package: path.to_owned(), format: None, schemas: None, is_thorough: true };
            let (review, project) = Review::open(request, surroundings, toolkit, progress, |_, finding| {
                match (finding.problem.flaw(), &finding.path) {
                    (Some(Flaw::EntryNotRead { reason }), Some(inner)) if reason.failure().is_some() => {
                        Err(Error::reading(&path.join(&inner.0))(Cause::Denied))
                    }
                    (Some(Flaw::Unreadable { cause }), Some(inner)) => {
                        Err(Error::reading(&path.join(&inner.0))(cause.clone()))
                    }
                    _ => Ok(()),
                }
            })?;
            return Self::of(&project, Some(&review), progress);
        }
        progress.begin(Stage::Reading, None);
        let (mut paths, mut items) = (Vec::new(), Vec::new());
        for delivery in Delivery::from_paths(&[path.to_owned()])? {
            delivery.scan(|folder| {
                if let Some((inner, cause)) =
                    folder.left_out.iter().find_map(|(inner, reason)| Some((inner, reason.failure()?)))
                {
                    return Err(Error::reading(&inner.below(path))(cause));
                }
                paths.extend(folder.files.iter().map(|entry| folder.path.join(&entry.name)));
                progress.go_on()
            })?;
        }
        let worker = || {
            let mut reader = Reader::new(progress);
            move |file: SourcePath| {
                let sha256 = reader.sha256_of_file(&file.below(path), |_| Ok(()))?;
                progress.advance(1, 0).map(|()| ComparedFile { path: file.to_string(), node: None, sha256 })
            }
        };
        let mut paths = paths.into_iter();
        payload::map_in_parallel(
            payload::Load::Reading,
            4096,
            || Ok(paths.next()),
            worker,
            |read: Vec<Result<ComparedFile>>| read.into_iter().try_for_each(|item| item.map(|item| items.push(item))),
        )?;
        Ok(Self(items))
    }
}

/// A package puts folders of its own around what was delivered. They make no file a renamed one.
pub fn compare(Inventory(delivered): Inventory, Inventory(ingested): Inventory) -> FilesByStatus {
    let (outer_before, outer_after) = outer_folders(&delivered, &ingested);
    let inner = |item: &ComparedFile, outer: &str| {
        unicode_normalization::UnicodeNormalization::nfc(item.path.strip_prefix(outer).unwrap_or(&item.path))
            .collect::<String>()
    };
    let (mut before, mut after, mut statuses) = (delivered, ingested, FilesByStatus::new());
    let rounds =
        [(FileStatus::Same, true, true), (FileStatus::Changed, true, false), (FileStatus::Renamed, false, true)];
    for (status, by_path, by_content) in rounds {
        let key =
            |item: &ComparedFile, outer| (by_path.then(|| inner(item, outer)), by_content.then(|| item.sha256.clone()));
        let mut waiting: HashMap<_, Vec<ComparedFile>> = HashMap::new();
        after.drain(..).rev().for_each(|item| waiting.entry(key(&item, &outer_after)).or_default().push(item));
        for item in std::mem::take(&mut before) {
            match waiting.get_mut(&key(&item, &outer_before)).and_then(Vec::pop) {
                Some(other) => {
                    statuses.entry(status).or_default().push(Pair { delivered: Some(item), ingested: Some(other) })
                }
                None => before.push(item),
            }
        }
        after = waiting.into_values().flatten().collect();
        after.sort_by(|a, b| a.path.cmp(&b.path));
    }
    statuses.insert(
        FileStatus::Missing,
        before.into_iter().map(|item| Pair { delivered: Some(item), ingested: None }).collect(),
    );
    statuses.insert(
        FileStatus::Added,
        after.into_iter().map(|item| Pair { delivered: None, ingested: Some(item) }).collect(),
    );
    statuses.retain(|_, pairs| !pairs.is_empty());
    statuses
        .values_mut()
        .for_each(|pairs| pairs.sort_by(|a, b| text::natural_order(a.path().as_bytes(), b.path().as_bytes())));
    statuses
}

impl Pair {
    pub fn path(&self) -> &str {
        self.delivered.as_ref().or(self.ingested.as_ref()).map_or("", |item| &item.path)
    }
}

/// The two beginnings whose removal makes the most paths equal, among files of a name that each side has once.
fn outer_folders(before: &[ComparedFile], after: &[ComparedFile]) -> (String, String) {
    fn by_name(items: &[ComparedFile]) -> HashMap<&str, Option<&str>> {
        let mut paths = HashMap::new();
        for item in items {
            let name = item.path.rsplit('/').next().unwrap_or_default();
            paths.entry(name).and_modify(|known| *known = None).or_insert(Some(item.path.as_str()));
        }
        paths
    }
    let (names_after, mut votes) = (by_name(after), HashMap::<_, u64>::new());
    for (a, b) in by_name(before).into_iter().filter_map(|(name, path)| path.zip(*names_after.get(name)?)) {
        let shared: usize =
            a.rsplit('/').zip(b.rsplit('/')).take_while(|(a, b)| a == b).map(|(name, _)| name.len() + 1).sum();
        *votes.entry((&a[..a.len() + 1 - shared], &b[..b.len() + 1 - shared])).or_default() += 1;
    }
    let common = |items: &[ComparedFile]| {
        let paths: Vec<SourcePath> =
            items.iter().map(|item| SourcePath::from_bytes(item.path.clone().into_bytes())).collect();
        SourcePath::common_folder(&paths).names().map(|name| text::decode_name(name) + "/").collect()
    };
    let winner = votes
        .into_iter()
        .max_by_key(|(outer, count)| (*count, std::cmp::Reverse((outer.0.len() + outer.1.len(), *outer))));
    winner.map_or_else(|| (common(before), common(after)), |((a, b), _)| (a.to_owned(), b.to_owned()))
}
