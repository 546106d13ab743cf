//! The tree of another system's METS document. A division that holds others is a structure, one that
//! holds files an object, and each group of files a representation.

use std::collections::{BTreeMap, HashSet};

use super::divisions::{Division, Unplaced};
use super::governing::Governing;
use super::sections::{self, add_file_facts, section_ids, take_fields};
use super::statements::add_statements;
use super::{Document, FILES, linked_sections, pointed_to};
use crate::formats::reading::Reading;
use crate::formats::reading::draft::{Draft, FileDraft};
use crate::formats::xml::stream::Usage;
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Format, Kind, NodeNo, Result, SourcePath, keys};

/// A file, and the division that stands for it.
type DivisionFile<'a> = (&'a str, Option<&'a Division<'a>>);

/// What the reading of one document's maps shares.
struct Maps<'a> {
    document: &'a Document,
    governing: &'a Governing<'a>,
    depth: usize,
    /// The sections that may close, and have been given to the nodes above.
    given: Vec<String>,
}

impl Maps<'_> {
    /// For what lies inside a node that has these sections.
    fn inside(&self, sections: &[String]) -> Self {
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
    parent: Option<NodeNo>,
    depth: usize,
) -> Result<NodeNo> {
    let mut draft = Draft::new(Kind::Structure);
    take_header(reading, document, root, usage, &mut draft)?;
    let maps = document.parts.iter().flat_map(|part| part.below("structMap"));
    let mut tops: Vec<(Division<'_>, Unplaced<'_>, bool)> = Vec::new();
    for map in maps {
        let (mut unplaced, is_logical) =
            (Unplaced::new(document), map.attribute("TYPE").is_some_and(|kind| kind.eq_ignore_ascii_case("logical")));
        let mut whole = Division::new(map, &mut unplaced);
        let only = whole.children.len() == 1;
        tops.push((whole.children.pop_if(|_| only).unwrap_or(whole), unplaced, is_logical));
    }
    let best = (0..tops.len()).rev().max_by_key(|index| tops[*index].0.count_files());
    let (mut top, unplaced, _) =
        best.map_or_else(|| (Division::empty(root), Unplaced::new(document), false), |index| tops.remove(index));
    let mut title = top.label();
    if top.is_item() && top.files.len() == 1 && top.tag.find("div").is_some() {
        top = Division { children: vec![top], ..Division::empty(root) };
    }
    top.files.extend(unplaced.rest());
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
    let title = title
        .or(root.attribute("LABEL"))
        .or(root.attribute("OBJID"))
        .map_or_else(|| reading.name.clone(), str::to_owned);
    container(
        reading,
        &Maps { document, governing: &Governing::of(document), depth, given: Vec::new() },
        parent,
        &top,
        draft,
        &title,
    )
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
    let archive = agents
        .iter()
        .find(|agent| agent.attribute("ROLE") == Some("ARCHIVIST"))
        .and_then(|agent| agent.text_at("name"));
    if let Some(name) = archive
        && reading.format.is_some()
    {
        reading.receiver.setting(keys::ARCHIVE_NAME, &name)?;
    }
    let stated = root.attributes().chain(header.into_iter().flat_map(Tag::attributes));
    for (name, value) in
        stated.filter(|(name, value)| !["schemaLocation", "ID", "ADMID"].contains(name) && !value.is_empty())
    {
        draft.keep(name, value);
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
    let (own, others): (Vec<_>, Vec<_>) =
        division.children.iter().partition(|child| child.is_item() || child.is_representation(document));
    let has_files = !own.is_empty() || !division.files.is_empty();
    let loaded = sections::load(reading, document, &division.sections, false)?;
    let is_described = loaded.iter().any(|loaded| loaded.section.is_descriptive);
    let is_object = others.is_empty() && division.pointers.is_empty() && (has_files || is_described);
    draft.kind = if is_object { Kind::Object } else { Kind::Structure };
    sections::absorb(reading, &mut draft, loaded)?;
    draft.originals.push(division.tag.original_without(&document.path, &|tag| tag.name() == "div"));
    draft.originals.dedup_by(|a, b| a.spot == b.spot && a.text == b.text);
    if let Some(label) =
        division.label().filter(|label| draft.fields.text(keys::TITLE).is_some_and(|title| title != *label))
    {
        draft.keep("LABEL", label);
    }
    if is_object {
        return self::object(reading, maps, parent, draft, title, division, &own);
    }
    draft.title_or(title);
    let title = draft.fields.text(keys::TITLE).unwrap_or(title).to_owned();
    let no = reading.add(parent, draft)?;
    if has_files {
        self::object(reading, maps, Some(no), Draft::new(Kind::Object), &title, division, &own)?;
    }
    for pointer in &division.pointers {
        pointed_to(reading, document, pointer, no, maps.depth)?;
    }
    for child in others {
        let title = child.label().or(child.tag.attribute("TYPE")).or(child.tag.attribute("ID")).unwrap_or("div");
        container(reading, maps, Some(no), child, Draft::new(Kind::Structure), title)?;
    }
    Ok(no)
}

fn object(
    reading: &mut Reading<'_>,
    maps: &Maps<'_>,
    parent: Option<NodeNo>,
    mut object: Draft,
    title: &str,
    division: &Division<'_>,
    own: &[&Division<'_>],
) -> Result<NodeNo> {
    let document = maps.document;
    let mut groups: BTreeMap<usize, (Vec<String>, Vec<DivisionFile<'_>>)> = BTreeMap::new();
    let direct = division.files.iter().map(|file| (file, None));
    for ((id, group), child) in
        direct.chain(own.iter().flat_map(|child| child.files.iter().map(move |file| (file, Some(*child)))))
    {
        let (sections, items) =
            groups.entry(*group).or_insert_with(|| (document.groups[*group].sections.clone(), Vec::new()));
        let whole = child.filter(|child| child.is_representation(document));
        sections.extend(whole.iter().flat_map(|whole| &whole.sections).cloned());
        sections.dedup();
        items.push((id, if whole.is_none() { child } else { None }));
    }
    let mut representations = Vec::new();
    for (group, (sections, items)) in &groups {
        let loaded = sections::load(reading, document, sections, false)?;
        // LMER describes the object and its representation in one section.
        if reading.format == Some(Format::Lmer) {
            take_fields(reading, &mut object, &loaded)?;
        }
        let (mut draft, usage) = (Draft::new(Kind::Representation), &document.groups[*group].usage);
        sections::absorb(reading, &mut draft, loaded)?;
        draft.title_or(if usage.is_empty() { keys::ORIGINAL } else { usage });
        if reading.format == Some(Format::Dla) {
            draft.offer(&reading.schema, keys::CAPTURE_TYPE, usage);
        }
        representations.push((draft, items, maps.inside(sections)));
    }
    object.title_or(title);
    let no = reading.add(parent, object)?;
    for (draft, items, maps) in representations {
        let representation = reading.add(Some(no), draft)?;
        add_items(reading, &maps, representation, items, groups.len())?;
    }
    Ok(no)
}

fn add_items(
    reading: &mut Reading<'_>,
    maps: &Maps<'_>,
    representation: NodeNo,
    items: &[DivisionFile<'_>],
    siblings: usize,
) -> Result<()> {
    let (Maps { document, governing, .. }, mut files) = (maps, Vec::new());
    for (id, division) in items {
        for listed in FILES.under(reading.temp_store, &document.key(id)) {
            files.push((listed?, *division));
        }
    }
    let paths: Vec<SourcePath> = files.iter().map(|(listed, _)| listed.located.nominal()).collect();
    let mut outer_folders = SourcePath::common_folder(&paths).depth();
    if reading.format == Some(Format::Dla) {
        outer_folders = outer_folders.min(reading.folder.depth() + 1 + usize::from(siblings > 1));
    }
    for (listed, division) in files {
        let name = listed.located.nominal().name();
        let mut draft = Draft::of_file(FileDraft { outer_folders, ..FileDraft::new(listed.located, listed.claim) });
        let ids: Vec<String> = listed
            .sections
            .into_iter()
            .chain(division.into_iter().flat_map(|division| division.sections.clone()))
            .collect();
        let mut loaded = sections::load(reading, document, &ids, true)?;
        draft.names.extend([listed.id.clone(), document.key(&listed.id)]);
        draft.is_stray = !governing.is_in_a_map(&listed.id);
        draft
            .links
            .extend(governing.versions_of(&listed.id).map(|other| (keys::VERSION_OF.to_owned(), document.key(other))));
        let elsewhere = governing.sections_of(&listed.id).filter(|id| !maps.given.contains(id) && !ids.contains(id));
        let elsewhere = sections::load(reading, document, &elsewhere.cloned().collect::<Vec<_>>(), true)?;
        add_statements(reading, document, &mut draft, &elsewhere)?;
        draft.originals.extend(elsewhere.into_iter().filter_map(|loaded| loaded.section.original));
        draft.originals.push(listed.original);
        add_file_facts(reading, &mut draft, &listed.id, &mut loaded)?;
        sections::absorb(reading, &mut draft, loaded)?;
        let label = division.and_then(|division| {
            division.label().or(if division.files.len() > 1 { division.tag.attribute("ORDER") } else { None })
        });
        if let Some((own, label)) = division.zip(label).filter(|(_, label)| *label != name) {
            let part = Fields::default()
                .with(keys::LEVEL, own.tag.attribute("TYPE").unwrap_or_default())
                .with(keys::TITLE, label);
            draft.fields.entries_mut(keys::PART).push(part.pruned().into());
        }
        draft.originals.extend(division.map(|division| division.tag.original(&document.path)));
        reading.add(Some(representation), draft)?;
    }
    Ok(())
}

/// For a second map, whose files have their places already.
fn without_files(division: Division<'_>) -> Division<'_> {
    let children =
        division.children.into_iter().filter(|child| !(child.is_item() && linked_sections(child.tag).is_empty()));
    Division { files: Vec::new(), children: children.map(without_files).collect(), ..division }
}
