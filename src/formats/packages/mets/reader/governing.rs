//! The tree follows one structure map, and gives each file one place. This finds what all maps together say of
//! a file: which sections hold for it, and of which other files it is a version.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::{Document, linked_sections};
use crate::formats::xml::tag::Tag;

/// More files than this with one `GROUPID` are a series, and not versions of one another.
const MOST_VERSIONS: usize = 100;

#[derive(Default)]
pub struct Governing<'a> {
    /// By a file's ID: the sections on any division or group around it that may close.
    sections: HashMap<&'a str, BTreeSet<String>>,
    /// By a file's ID: the files of other groups that have the same content.
    versions: HashMap<&'a str, BTreeSet<&'a str>>,
    /// The files that some map points to.
    reached: HashSet<&'a str>,
}

/// What is known while the maps are walked.
struct MapWalk<'a> {
    document: &'a Document,
    /// The files with their groups, by their own IDs and those of their groups.
    files: HashMap<&'a str, Vec<(&'a str, usize)>>,
    /// By a division's ID or label: the division, and the closing sections on and above it.
    divisions: HashMap<&'a str, (&'a Tag, Vec<String>)>,
    governing: Governing<'a>,
}

impl<'a> Governing<'a> {
    pub fn of(document: &'a Document) -> Self {
        let mut walk =
            MapWalk { document, files: HashMap::new(), divisions: HashMap::new(), governing: Self::default() };
        for (id, number) in &document.files {
            let group = &document.groups[*number];
            for key in group.ids.iter().chain([id]) {
                walk.files.entry(key).or_default().push((id, *number));
            }
            walk.governing.add(id, group.outer_sections.iter().filter(|id| document.closing.contains(*id)));
        }
        for members in document.versions.values() {
            let files: Vec<_> =
                members.iter().map(|index| (document.files[*index].0.as_str(), document.files[*index].1)).collect();
            walk.governing.join(&files);
        }
        for map in document.parts.iter().flat_map(|part| part.below("structMap")) {
            walk.enter(map, &[]);
        }
        for link in document.parts.iter().flat_map(|part| part.below("smLink")) {
            let division = |end| walk.divisions.get(link.attribute(end)?.trim_start_matches('#')).cloned();
            if let Some(((_, closing), (target, _))) = division("from").zip(division("to")) {
                walk.close_below(target, &closing);
            }
        }
        for group in document.parts.iter().flat_map(|part| part.below("smLinkGrp")) {
            let ends = group.all("smLocatorLink").filter_map(|end| end.attribute("href")?.rsplit('#').next());
            let divisions: Vec<_> = ends.filter_map(|id| walk.divisions.get(id).cloned()).collect();
            let closing: Vec<String> = divisions.iter().flat_map(|(_, closing)| closing.clone()).collect();
            divisions.iter().for_each(|(division, _)| walk.close_below(division, &closing));
        }
        walk.governing
    }

    pub fn sections_of(&self, file: &str) -> impl Iterator<Item = &String> {
        self.sections.get(file).into_iter().flatten()
    }

    pub fn versions_of(&self, file: &str) -> impl Iterator<Item = &'a str> {
        self.versions.get(file).into_iter().flatten().copied()
    }

    pub fn is_in_a_map(&self, file: &str) -> bool {
        self.reached.contains(file)
    }

    fn add<'s>(&mut self, file: &'a str, sections: impl IntoIterator<Item = &'s String>) {
        for section in sections {
            self.sections.entry(file).or_default().insert(section.clone());
        }
    }

    /// The first file and each one of another group link to each other, so a closure of any reaches them all.
    fn join(&mut self, files: &[(&'a str, usize)]) {
        let Some(((first, first_group), others)) = files.split_first() else { return };
        if files.len() > MOST_VERSIONS {
            return;
        }
        for (other, _) in others.iter().filter(|(_, group)| group != first_group) {
            self.versions.entry(first).or_default().insert(other);
            self.versions.entry(other).or_default().insert(first);
        }
    }
}

impl<'a> MapWalk<'a> {
    fn enter(&mut self, division: &'a Tag, above: &[String]) {
        let own = linked_sections(division).into_iter().filter(|id| self.document.closing.contains(id));
        let closing: Vec<String> = above.iter().cloned().chain(own).collect();
        let files = self.files_of(division);
        for (file, _) in &files {
            self.governing.reached.insert(file);
            self.governing.add(file, &closing);
        }
        // One file from each of several groups is one page in several formats.
        if files.iter().map(|(_, group)| group).collect::<HashSet<_>>().len() == files.len() {
            self.governing.join(&files);
        }
        division.all("div").for_each(|child| self.enter(child, &closing));
        for name in ["ID", "label"].into_iter().filter_map(|attribute| division.attribute(attribute)) {
            self.divisions.insert(name, (division, closing.clone()));
        }
    }

    fn close_below(&mut self, division: &'a Tag, closing: &[String]) {
        if !closing.is_empty() {
            self.files_of(division).into_iter().for_each(|(file, _)| self.governing.add(file, closing));
            division.all("div").for_each(|child| self.close_below(child, closing));
        }
    }

    fn files_of(&self, division: &Tag) -> Vec<(&'a str, usize)> {
        let pointers =
            division.all("fptr").flat_map(|pointer| pointer.outermost(&|tag| tag.attribute("FILEID").is_some()));
        pointers.filter_map(|pointer| self.files.get(pointer.attribute("FILEID")?)).flatten().copied().collect()
    }
}
