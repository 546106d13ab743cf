//! The divisions of another system's structure map, with those folded in that only sort their
//! parent's content.

use std::collections::{HashMap, HashSet};

use super::{Document, linked_sections};
use crate::formats::xml::tag::Tag;
use crate::model::Kind;

pub struct Division<'a> {
    pub tag: &'a Tag,
    pub sections: Vec<String>,
    /// The IDs of the division's files, each with the index of its group.
    pub files: Vec<(&'a str, usize)>,
    /// Whether it points to whole groups, as a folder of E-ARK does.
    pub takes_groups: bool,
    pub pointers: Vec<&'a Tag>,
    pub children: Vec<Self>,
    /// The kind of node that its `TYPE` or its PREMIS object names.
    pub stated_kind: Option<Kind>,
    /// The parts of its one file.
    pub bitstreams: Vec<Self>,
    pub empty_folders: Vec<&'a str>,
}

/// Hands out each file of a document once.
pub struct Unplaced<'a> {
    document: &'a Document,
    by_id: HashMap<&'a str, (&'a str, usize)>,
    by_group: HashMap<&'a str, Vec<&'a str>>,
}

impl<'a> Unplaced<'a> {
    pub fn new(document: &'a Document) -> Self {
        let mut by_group: HashMap<&str, Vec<&str>> = HashMap::new();
        for (id, group) in &document.files {
            document.groups[*group].ids.iter().for_each(|group| by_group.entry(group).or_default().push(id));
        }
        let by_id = document.files.iter().map(|(id, group)| (id.as_str(), (id.as_str(), *group))).collect();
        Self { document, by_id, by_group }
    }

    pub fn rest(mut self) -> Vec<(&'a str, usize)> {
        self.document.files.iter().filter_map(|(id, _)| self.by_id.remove(id.as_str())).collect()
    }
}

impl<'a> Division<'a> {
    pub fn empty(tag: &'a Tag) -> Self {
        let (files, pointers, children, bitstreams, empty_folders) = Default::default();
        Self {
            tag,
            sections: linked_sections(tag),
            files,
            takes_groups: false,
            pointers,
            children,
            stated_kind: None,
            bitstreams,
            empty_folders,
        }
    }

    pub fn new(tag: &'a Tag, unplaced: &mut Unplaced<'a>) -> Self {
        let mut division = Self { pointers: tag.all("mptr").collect(), ..Self::empty(tag) };
        let document = unplaced.document;
        let has_object = division.sections.iter().any(|id| document.representation_sections.contains(id));
        let by_type = tag.attribute("TYPE").and_then(|name| name.to_lowercase().parse().ok());
        division.stated_kind = has_object.then_some(Kind::Representation).or(by_type);
        for id in file_ids(tag) {
            let group = unplaced.by_group.remove(id);
            division.takes_groups |= group.is_some();
            division
                .files
                .extend(group.unwrap_or_else(|| vec![id]).into_iter().filter_map(|id| unplaced.by_id.remove(id)));
        }
        let stands_for_deleted = |child: &Tag| {
            child.find("div").is_none()
                && file_ids(child).next().is_some()
                && file_ids(child).all(|id| document.deleted.contains(id))
        };
        for child in
            in_order(tag).into_iter().filter(|child| !stands_for_deleted(child)).map(|child| Self::new(child, unplaced))
        {
            let is_called = |name: &str| {
                child
                    .tag
                    .attribute("TYPE")
                    .or(child.tag.attribute("LABEL"))
                    .is_some_and(|value| value.to_lowercase().starts_with(name))
            };
            let only_sorts =
                (is_called("metadata") && child.files.is_empty()) || child.tag.attribute("TYPE") == Some("content");
            if only_sorts && child.children.is_empty() && child.pointers.is_empty() {
                division.sections.extend(child.sections);
                division.files.extend(child.files);
            } else if child.stated_kind == Some(Kind::Bitstream)
                && child.count_files() == 0
                && division.files.len() == 1
            {
                division.bitstreams.push(child);
            } else if child.tag.attribute("TYPE") == Some("empty folder")
                && division.stated_kind == Some(Kind::Representation)
            {
                division.empty_folders.extend(child.label());
            } else {
                division.children.push(child);
            }
        }
        division
    }

    pub fn label(&self) -> Option<&'a str> {
        self.tag.attribute("LABEL").or(self.tag.attribute("ORDERLABEL"))
    }

    fn is_leaf(&self) -> bool {
        self.children.is_empty() && self.pointers.is_empty() && !self.files.is_empty()
    }

    /// Whether all that is below it are files, in folders that nothing describes.
    pub fn holds_only_files(&self) -> bool {
        let is_plain = |child: &Self| child.is_item() || (child.sections.is_empty() && child.holds_only_files());
        self.pointers.is_empty() && self.children.iter().all(is_plain)
    }

    pub fn is_stated_representation(&self) -> bool {
        self.stated_kind == Some(Kind::Representation) && self.holds_only_files()
    }

    /// The files at and below it, each with the division that stands for it alone.
    pub fn items(&self) -> Vec<((&'a str, usize), Option<&Self>)> {
        let mut items: Vec<_> = self.files.iter().map(|file| (*file, None)).collect();
        for child in &self.children {
            if child.is_item() {
                items.extend(child.files.iter().map(|file| (*file, Some(child))));
            } else {
                items.extend(child.items());
            }
        }
        items
    }

    /// Whether it stands for one group of files, as in the DLA's packages.
    pub fn is_representation(&self, document: &Document) -> bool {
        let is_its_group =
            |(_, group): &(&str, usize)| Some(document.groups[*group].usage.as_str()) == self.tag.attribute("TYPE");
        self.is_leaf() && self.tag.attribute("DMDID").is_none() && self.files.iter().all(is_its_group)
    }

    /// Whether it stands for one file, or for one page in several formats.
    pub fn is_item(&self) -> bool {
        self.is_leaf() && !self.takes_groups && (self.files.len() == 1 || self.sections.is_empty())
    }

    pub fn count_files(&self) -> usize {
        self.files.len() + self.children.iter().map(Self::count_files).sum::<usize>()
    }

    pub fn gather_sections<'s>(&'s self, into: &mut HashSet<&'s str>) {
        into.extend(self.sections.iter().map(String::as_str));
        self.children.iter().chain(&self.bitstreams).for_each(|child| child.gather_sections(into));
    }
}

fn file_ids(division: &Tag) -> impl Iterator<Item = &str> {
    let targets = division.all("fptr").flat_map(|pointer| pointer.outermost(&|tag| tag.attribute("FILEID").is_some()));
    targets.filter_map(|target| target.attribute("FILEID"))
}

/// The divisions inside one, by their `ORDER`. One without it stays behind the one before it.
fn in_order(parent: &Tag) -> Vec<&Tag> {
    let (mut numbered, mut last) = (Vec::new(), i64::MIN);
    for child in parent.all("div") {
        last = child.attribute("ORDER").and_then(|order| order.parse().ok()).unwrap_or(last);
        numbered.push((last, child));
    }
    numbered.sort_by_key(|(order, _)| *order);
    numbered.into_iter().map(|(_, child)| child).collect()
}
