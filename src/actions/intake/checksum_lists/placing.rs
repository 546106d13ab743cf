//! Works out which folder a checksum list speaks of. Its paths may be relative to the list, to some
//! other folder, or absolute on the machine that made it. One answer holds for the whole list, so
//! that a missing file is never taken for another of its name.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};

use unicode_normalization::UnicodeNormalization;

use crate::actions::Project;
use crate::actions::check::fixity::verified;
use crate::actions::describe::values::each_of_kind;
use crate::actions::project::sources::Sources;
use crate::formats::checksum_list::{ListedChecksum, in_other_code_page};
use crate::model::{FileFacts, Kind, Node, Progress, Result, SourcePath, text};
use crate::payload::{Contents, Reader};

/// How many entries decide.
const SAMPLE: usize = 100;
/// An equal checksum outweighs any likeness of paths.
const WEIGHT_OF_CHECKSUM: usize = 10;

pub struct ListLocation {
    sources: Sources,
    /// The leading names of the list's paths that stand for `folder`.
    prefix: Vec<String>,
    folder: Contents,
    /// The file that a checksum without a path belongs to: the list's name less its extension.
    companion: PathBuf,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Votes {
    weight: usize,
    /// How many entries find a file of their name.
    names: usize,
}

fn names(path: &str) -> Vec<String> {
    path.split('/').filter(|name| !name.is_empty() && *name != ".").map(str::to_owned).collect()
}

impl ListLocation {
    /// `None` if the list has nothing to do with the project.
    pub fn find(
        project: &Project,
        entries: &[ListedChecksum],
        list: &Path,
        progress: &Progress,
    ) -> Result<Option<Self>> {
        let folder = Contents::new(list.parent().unwrap_or(list).to_owned());
        let beside = Self {
            sources: Sources::of(project.store())?,
            prefix: Vec::new(),
            folder,
            companion: list.with_extension(""),
        };
        let sample: Vec<&ListedChecksum> = entries.iter().step_by(entries.len().div_ceil(SAMPLE).max(1)).collect();
        let mut found = 0;
        for entry in &sample {
            found += usize::from(beside.file_of(project, &entry.path)?.is_some());
        }
        if found * 2 > sample.len() {
            return Ok(Some(beside));
        }
        Ok(match beside.vote(project, &sample, progress)? {
            Some((prefix, folder)) => Some(Self { prefix, folder: Contents::new(folder), ..beside }),
            None => (found > 0).then_some(beside),
        })
    }

    /// Spaces around a path count only where a file has them.
    pub fn file_of(&self, project: &Project, path: &str) -> Result<Option<Node>> {
        let trimmed = (path.trim() != path).then(|| path.trim().to_owned());
        let recoded = (!path.is_ascii()).then(|| in_other_code_page(path)).into_iter().flatten();
        for path in [path.to_owned()].into_iter().chain(trimmed).chain(recoded) {
            if let Some(node) = self.file_spelt(project, &path)? {
                return Ok(Some(node));
            }
        }
        Ok(None)
    }

    /// Tries the spellings that a name may have on the disk.
    fn file_spelt(&self, project: &Project, path: &str) -> Result<Option<Node>> {
        if path.is_empty() {
            return self.sources.file_at(project.store(), &self.companion);
        }
        let names = names(path);
        let Some(inside) = names.strip_prefix(self.prefix.as_slice()) else { return Ok(None) };
        let spellings: [fn(&str) -> Vec<u8>; 4] = [
            |name| name.into(),
            |name| name.nfc().collect::<String>().into(),
            |name| name.nfd().collect::<String>().into(),
            |name| encoding_rs::WINDOWS_1252.encode(name).0.into(),
        ];
        for spell in &spellings[..if path.is_ascii() { 1 } else { spellings.len() }] {
            let mut location = self.folder.root().to_owned();
            for name in inside {
                if name == ".." { _ = location.pop() } else { SourcePath::push_name(&mut location, &spell(name)) }
            }
            if let Some(node) = self.sources.file_at(project.store(), &location)? {
                return Ok(Some(node));
            }
        }
        // FCIV writes all paths in lower case.
        let alike =
            SourcePath::default().resolve(inside.join("/").as_bytes()).and_then(|path| self.folder.file_like(&path));
        alike.map_or(Ok(None), |path| self.sources.file_at(project.store(), &path.below(self.folder.root())))
    }

    /// Each file of the same name as an entry speaks for one way of placing the list, if its checksum
    /// or the name of its folder agrees too. Names alone decide if they find most entries in one way only.
    fn vote(
        &self,
        project: &Project,
        sample: &[&ListedChecksum],
        progress: &Progress,
    ) -> Result<Option<(Vec<String>, PathBuf)>> {
        let mut by_name: HashMap<String, Vec<&ListedChecksum>> = HashMap::new();
        for entry in sample {
            let name = entry.path.rsplit('/').next().unwrap_or_default();
            let spellings: HashSet<String> =
                in_other_code_page(name).chain([name.to_owned()]).map(|name| text::folded(&name)).collect();
            spellings.into_iter().for_each(|name| by_name.entry(name).or_default().push(entry));
        }
        let (mut votes, mut reader) = (BTreeMap::<(Vec<String>, PathBuf), Votes>::new(), Reader::new(progress));
        each_of_kind(project, Kind::File, |_, node| {
            let Some(file) = &node.file else { return Ok(()) };
            for entry in by_name.get(&text::folded(&file.path.name())).into_iter().flatten() {
                let (mut prefix, location) = (names(entry.path.trim()), self.sources.locate(file));
                let (mut folder, mut shared) = (location.clone(), 0);
                let is_same = |listed: &mut String, folder: &Path| {
                    let name = folder.file_name().map(|name| text::folded(&text::decode_name(name.as_encoded_bytes())));
                    in_other_code_page(listed)
                        .chain([listed.clone()])
                        .any(|spelling| Some(text::folded(&spelling)) == name)
                };
                while prefix.pop_if(|listed| is_same(listed, &folder)).is_some() {
                    folder.pop();
                    shared += 1;
                }
                let weight = usize::from(shared > 1)
                    + if agrees(&mut reader, &location, file, entry) { WEIGHT_OF_CHECKSUM } else { 0 };
                if shared > 0 {
                    let votes = votes.entry((prefix, folder)).or_default();
                    votes.weight += weight;
                    votes.names += 1;
                }
            }
            progress.go_on()
        })?;
        // One common name in some other folder says nothing.
        let is_telling = |((prefix, _), votes): &(&(Vec<String>, PathBuf), &Votes)| {
            votes.names * 2 > sample.len() && (votes.names > 1 || prefix.is_empty())
        };
        let by_names_alone = votes.iter().filter(is_telling).count() == 1;
        let best = votes.into_iter().max_by_key(|(_, votes)| *votes);
        Ok(best.filter(|(_, votes)| votes.weight > 0 || by_names_alone).map(|(placing, _)| placing))
    }
}

/// Empty files all agree, and so prove nothing.
fn agrees(reader: &mut Reader, location: &Path, file: &FileFacts, entry: &ListedChecksum) -> bool {
    file.size > 0
        && match file.checksum(entry.algorithm) {
            Some(known) => *known == entry.digest,
            None => verified(reader, location, file, &[entry.algorithm])
                .is_ok_and(|further| further.iter().any(|(_, digest)| *digest == entry.digest)),
        }
}
