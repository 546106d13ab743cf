//! The tree of another system's METS document. A division that holds others is a structure, one that
//! holds files an object, and each group of files a representation.

use std::collections::{BTreeMap, HashSet};

use super::divisions::{Division, Unplaced};
use super::governing::Governing;
use super::loading::{self, Loaded, section_ids};
use super::objects::{add_object, name_after};
use super::{Document, Pointing, eark_object, linked_sections, pointed_to};
use crate::formats::packages::dla;
use crate::formats::reading::Reading;
use crate::formats::reading::draft::Draft;
use crate::formats::xml::stream::Usage;
use crate::formats::xml::tag::Tag;
use crate::model::{Format, Kind, NodeNo, Result, keys};

/// The topmost division of a map, the files that it does not reach, and whether the map is a logical one.
type MapTop<'a> = (Division<'a>, Unplaced<'a>, bool);

/// What the reading of one document's maps shares.
pub(super) struct Maps<'a> {
    pub document: &'a Document,
    pub governing: &'a Governing<'a>,
    pub pointing: Pointing,
    /// The sections that may close, and have been given to the nodes above.
    pub given: Vec<String>,
}

impl Maps<'_> {
    /// For what lies inside a node that has these sections.
    pub fn inside(&self, sections: &[String]) -> Self {
        let closing = sections.iter().filter(|id| self.document.closing.contains(*id));
        Self { given: self.given.iter().chain(closing).cloned().collect(), ..*self }
    }
}

/// The map that reaches the most files gives the tree. Another adds its divisions only if it
/// describes them, as the table of contents of a digitised book does.
pub(super) fn foreign_maps(
    reading: &mut Reading<'_>,
    document: &Document,
    root: &Tag,
    usage: &Usage,
    pointing: Pointing,
) -> Result<NodeNo> {
    let mut draft = Draft::new(Kind::Structure);
    take_header(reading, document, root, usage, &mut draft)?;
    let maps = document.parts.iter().flat_map(|part| part.below("structMap"));
    let mut tops: Vec<MapTop<'_>> = Vec::new();
    for map in maps {
        let (mut unplaced, is_logical) =
            (Unplaced::new(document), map.attribute("TYPE").is_some_and(|kind| kind.eq_ignore_ascii_case("logical")));
        let mut whole = Division::new(map, &mut unplaced);
        let only = whole.children.len() == 1;
        tops.push((whole.children.pop_if(|_| only).unwrap_or(whole), unplaced, is_logical));
    }
    let (mut top, mut title) = match as_representations(document, root, &mut tops) {
        Some(top) => (top, None),
        None => main_map(document, root, &mut tops),
    };
    let mut outlines = Vec::new();
    for (mut other, _, is_logical) in tops {
        let (mut used, mut own) = (HashSet::new(), HashSet::new());
        top.gather_sections(&mut used);
        other.children.iter().for_each(|child| child.gather_sections(&mut own));
        let has_links = document.parts.iter().any(|part| part.name() == "structLink");
        let is_telling = !own.is_subset(&used)
            || (is_logical && has_links)
            || other.children.iter().any(|child| !child.pointers.is_empty());
        if is_logical && has_links {
            title = other.label().or(title);
        }
        if let Some(label) = other.label().filter(|label| Some(*label) != title) {
            draft.keep("structMap", label);
        }
        top.sections.append(&mut other.sections);
        top.pointers.append(&mut other.pointers);
        if is_telling {
            outlines.extend(other.children.into_iter().map(without_files));
        }
    }
    top.children.extend(outlines);
    let orphans = self::orphans(reading, document, &top)?;
    top.sections.extend(orphans);
    // In E-ARK, the topmost division is called like the package's folder.
    let title = if document.is_eark { root.attribute("LABEL").or(title) } else { title.or(root.attribute("LABEL")) };
    let title = title.or(root.attribute("OBJID")).map_or_else(|| reading.name.clone(), str::to_owned);
    let governing = &Governing::of(document);
    let maps =
        Maps { document, governing, pointing: Pointing { is_representation: false, ..pointing }, given: Vec::new() };
    match pointing.parent {
        Some(object) if pointing.is_representation => {
            eark_object::add_representation(reading, &maps, object, &top, draft, &title)
        }
        None if eark_object::is_one_object(reading, document, &top)? => {
            eark_object::take_settings(reading, document)?;
            eark_object::add_object(reading, &maps, &top, draft, &title)
        }
        parent => container(reading, &maps, parent, &top, draft, &title),
    }
}

/// Takes the map that gives the tree out of `tops`. Gives its division, with the files that it omits, and its label.
fn main_map<'a>(document: &'a Document, root: &'a Tag, tops: &mut Vec<MapTop<'a>>) -> (Division<'a>, Option<&'a str>) {
    let best =
        (0..tops.len()).rev().max_by_key(|index| (tops[*index].0.count_files(), tops[*index].0.stated_kind.is_some()));
    let (mut top, unplaced, _) =
        best.map_or_else(|| (Division::empty(root), Unplaced::new(document), false), |index| tops.remove(index));
    let title = top.label();
    if (top.is_item() && top.files.len() == 1 && top.tag.find("div").is_some()) || top.is_stated_representation() {
        top = Division { children: vec![top], ..Division::empty(root) };
    }
    top.files.extend(unplaced.rest());
    (top, title)
}

/// Rosetta gives each representation of its one entity a group of files and a map of its own. If the maps are of
/// that kind, this takes them all, and gives the entity.
fn as_representations<'a>(document: &'a Document, root: &'a Tag, tops: &mut Vec<MapTop<'a>>) -> Option<Division<'a>> {
    let only_group = |(top, ..): &MapTop<'_>| {
        let groups: HashSet<usize> = top.items().into_iter().map(|((_, group), _)| group).collect();
        let is_representation = groups.len() == 1 && top.holds_only_files() && top.tag.attribute("DMDID").is_none();
        if is_representation { groups.into_iter().next() } else { None }
    };
    let groups: Vec<usize> = tops.iter().map(only_group).collect::<Option<_>>()?;
    if groups.iter().collect::<HashSet<_>>().len() < 2 {
        return None;
    }
    let mut by_group = BTreeMap::<usize, Division<'a>>::new();
    for (group, (mut top, unplaced, _)) in groups.into_iter().zip(tops.drain(..)) {
        if let Some(first) = by_group.get_mut(&group) {
            first.sections.append(&mut top.sections);
        } else {
            top.files.extend(unplaced.rest().into_iter().filter(|(_, of_file)| *of_file == group));
            by_group.insert(group, Division { stated_kind: Some(Kind::Representation), ..top });
        }
    }
    let files = Unplaced::new(document).rest().into_iter().filter(|(_, group)| !by_group.contains_key(group)).collect();
    Some(Division { files, children: by_group.into_values().collect(), ..Division::empty(root) })
}

fn take_header(
    reading: &mut Reading<'_>,
    document: &Document,
    root: &Tag,
    usage: &Usage,
    draft: &mut Draft,
) -> Result<()> {
    let header = document.parts.iter().find(|part| part.name() == "metsHdr");
    let agents: Vec<&Tag> = header.into_iter().flat_map(|header| header.all("agent")).collect();
    let is_dla = |agent: &&Tag| agent.text_at("name").is_some_and(|name| name.contains("Literaturarchiv"));
    if usage.namespaces.keys().any(|namespace| namespace.ends_with("LMERobject")) {
        reading.recognise(Format::Lmer, &[])?;
    } else if agents.iter().any(is_dla) {
        reading.recognise(Format::Dla, &[])?;
    }
    if [reading.format, reading.receiver.demanded_format()].contains(&Some(Format::Dla)) {
        dla::rules::check_header(reading, &document.path, root, header)?;
        for id in &document.sections {
            for Loaded { tag, section } in loading::load(reading, document, std::slice::from_ref(id), false)? {
                let Some((tag, original)) = tag.zip(section.original) else { continue };
                dla::rules::check_section(reading, &original.spot, &tag)?;
            }
        }
    }
    let is_from_konvolut =
        agents.iter().any(|agent| agent.text_at("name").is_some_and(|name| name.starts_with("Konvolut ")));
    let archive = agents
        .iter()
        .find(|agent| agent.attribute("ROLE") == Some("ARCHIVIST"))
        .and_then(|agent| agent.text_at("name"));
    if let Some(name) = archive
        && (reading.format.is_some() || is_from_konvolut)
    {
        reading.receiver.setting(keys::ARCHIVE_NAME, &name)?;
    }
    let stated = root.attributes().chain(header.into_iter().flat_map(Tag::attributes));
    for (name, value) in
        stated.filter(|(name, value)| !["schemaLocation", "ID", "ADMID"].contains(name) && !value.is_empty())
    {
        if name == "OBJID" { draft.add_identifier(name, value) } else { draft.keep(name, value) }
    }
    if let Some(header) = header {
        draft.keep_rest(header, 60);
    }
    draft.originals.push(root.original(&document.path));
    draft.originals.extend(document.parts.iter().map(|part| part.original(&document.path)));
    Ok(())
}

/// The sections that no node links to.
fn orphans(reading: &Reading<'_>, document: &Document, top: &Division<'_>) -> Result<Vec<String>> {
    let mut linked: HashSet<&str> = document.linked.iter().map(String::as_str).collect();
    let filled: HashSet<usize> = document.files.iter().map(|(_, group)| *group).collect();
    let groups = filled.iter().map(|group| &document.groups[*group]);
    // The sections of an outer group describe the whole. Only a closure in one is given to the group's files.
    let closing_outer =
        groups.clone().flat_map(|group| &group.outer_sections).filter(|id| document.closing.contains(*id));
    linked.extend(groups.flat_map(|group| &group.sections).chain(closing_outer).map(String::as_str));
    top.gather_sections(&mut linked);
    let mut used = HashSet::new();
    for id in linked {
        used.extend(section_ids(reading, document, id)?);
    }
    Ok(document.sections.iter().filter(|id| !used.contains(*id)).cloned().collect())
}

/// `draft` may hold values already. `title` serves where the description has none.
fn container(
    reading: &mut Reading<'_>,
    maps: &Maps<'_>,
    parent: Option<NodeNo>,
    division: &Division<'_>,
    mut draft: Draft,
    title: &str,
) -> Result<NodeNo> {
    let (document, maps) = (maps.document, &maps.inside(&division.sections));
    let (own, others): (Vec<_>, Vec<_>) = division
        .children
        .iter()
        .partition(|child| child.is_item() || child.is_representation(document) || child.is_stated_representation());
    let has_files = !own.is_empty() || !division.files.is_empty();
    let loaded = loading::load(reading, document, &division.sections, false)?;
    let is_described = loaded.iter().any(|loaded| loaded.section.is_descriptive);
    let may_be_object =
        others.is_empty() && division.pointers.is_empty() && division.stated_kind != Some(Kind::Structure);
    let is_object = may_be_object && (has_files || is_described || division.stated_kind == Some(Kind::Object));
    draft.kind = if is_object { Kind::Object } else { Kind::Structure };
    loading::absorb(reading, &mut draft, loaded)?;
    name_after(&mut draft, division.tag.attribute("ID"));
    draft.originals.push(division.tag.original_without(&document.path, &|tag| tag.name() == "div"));
    draft.originals.dedup_by(|a, b| a.spot == b.spot && a.text == b.text);
    if let Some(label) =
        division.label().filter(|label| draft.fields.text(keys::TITLE).is_some_and(|title| title != *label))
    {
        draft.keep("LABEL", label);
    }
    if is_object {
        return add_object(reading, maps, parent, draft, title, division, &own);
    }
    draft.title_or(title);
    let title = draft.fields.text(keys::TITLE).unwrap_or(title).to_owned();
    let no = reading.add(parent, draft)?;
    if has_files {
        add_object(reading, maps, Some(no), Draft::new(Kind::Object), &title, division, &own)?;
    }
    for pointer in &division.pointers {
        pointed_to(reading, document, pointer, no, maps.pointing)?;
    }
    for child in others {
        let title = child.label().or(child.tag.attribute("TYPE")).or(child.tag.attribute("ID")).unwrap_or("div");
        container(reading, maps, Some(no), child, Draft::new(Kind::Structure), title)?;
    }
    Ok(no)
}

/// For a second map, whose files have their places already.
fn without_files(division: Division<'_>) -> Division<'_> {
    let children =
        division.children.into_iter().filter(|child| !(child.is_item() && linked_sections(child.tag).is_empty()));
    Division { files: Vec::new(), children: children.map(without_files).collect(), ..division }
}
