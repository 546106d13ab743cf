//! An information object of another system's METS document, with its representations, files and bitstreams.

use std::collections::BTreeMap;

use super::divisions::Division;
use super::foreign::Maps;
use super::loading::{self, Loaded, add_file_facts, take_fields};
use super::statements::add_statements;
use super::{Document, FILES, MetsFile};
use crate::formats::reading::premis::category;
use crate::formats::reading::{Draft, FileDraft, Reading};
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Flaw, Format, Kind, NodeNo, Result, SourcePath, keys, uuid_in};

/// A file's ID, and the division that stands for it.
type DivisionFile<'a> = (&'a str, Option<&'a Division<'a>>);

/// A representation before it is read: a division that says it is one, or else a group of files.
#[derive(Default)]
struct PlannedRepresentation<'a> {
    sections: Vec<String>,
    items: Vec<DivisionFile<'a>>,
    /// The `USE` of its group.
    usage: &'a str,
    division: Option<&'a Division<'a>>,
}

/// Where an XML ID ends in a UUID, links elsewhere in the document may name that.
pub(super) fn name_after(draft: &mut Draft, xml_id: Option<&str>) {
    if let Some(id) = xml_id.and_then(uuid_in) {
        draft.id.get_or_insert(id);
        draft.names.extend(Some(id.to_string()).filter(|name| !draft.names.contains(name)));
    }
}

/// `own` are the divisions inside `division` that stand for its representations and files.
fn plan<'a>(
    document: &'a Document,
    division: &'a Division<'a>,
    own: &[&'a Division<'a>],
) -> Vec<PlannedRepresentation<'a>> {
    let (stated, others): (Vec<&Division<'_>>, Vec<_>) = own.iter().partition(|child| child.is_stated_representation());
    let mut planned = Vec::new();
    for child in stated {
        let items = child.items();
        let mut groups: Vec<usize> = items.iter().map(|((_, group), _)| *group).collect();
        groups.dedup();
        let of_groups = groups.iter().flat_map(|group| &document.groups[*group].sections);
        planned.push(PlannedRepresentation {
            sections: child.sections.iter().chain(of_groups).cloned().collect(),
            items: items.into_iter().map(|((id, _), item)| (id, item)).collect(),
            usage: groups.first().map_or("", |group| &document.groups[*group].usage),
            division: Some(child),
        });
    }
    let mut by_group = BTreeMap::<usize, PlannedRepresentation<'_>>::new();
    let direct = division.files.iter().map(|file| (file, None));
    let inside = others.into_iter().flat_map(|child| child.files.iter().map(move |file| (file, Some(child))));
    for ((id, number), child) in direct.chain(inside) {
        let group = &document.groups[*number];
        let new =
            || PlannedRepresentation { sections: group.sections.clone(), usage: &group.usage, ..Default::default() };
        let representation = by_group.entry(*number).or_insert_with(new);
        let whole = child.filter(|child| child.is_representation(document));
        representation.sections.extend(whole.iter().flat_map(|whole| &whole.sections).cloned());
        representation.sections.dedup();
        representation.items.push((id, if whole.is_none() { child } else { None }));
    }
    planned.extend(by_group.into_values());
    planned
}

/// `object` may hold values already. `title` serves where the description has none.
pub(super) fn add_object(
    reading: &mut Reading<'_>,
    maps: &Maps<'_>,
    parent: Option<NodeNo>,
    mut object: Draft,
    title: &str,
    division: &Division<'_>,
    own: &[&Division<'_>],
) -> Result<NodeNo> {
    let (document, mut drafts) = (maps.document, Vec::new());
    let planned = plan(document, division, own);
    for representation in &planned {
        let loaded = loading::load(reading, document, &representation.sections, false)?;
        // LMER describes the object and its representation in one section.
        if reading.format == Some(Format::Lmer) {
            take_fields(reading, &mut object, &loaded)?;
        }
        drafts.push(representation_draft(reading, document, representation, loaded)?);
    }
    object.title_or(title);
    let no = reading.add(parent, object)?;
    for (draft, representation) in drafts.into_iter().zip(&planned) {
        let added = reading.add(Some(no), draft)?;
        add_items(reading, &maps.inside(&representation.sections), added, &representation.items, planned.len())?;
    }
    Ok(no)
}

fn representation_draft(
    reading: &mut Reading<'_>,
    document: &Document,
    planned: &PlannedRepresentation<'_>,
    loaded: Vec<Loaded>,
) -> Result<Draft> {
    let mut draft = Draft::new(Kind::Representation);
    // Rosetta says by this key what a representation is for.
    let mut keys_of_dnx = loaded.iter().filter_map(Loaded::content).flat_map(|content| content.below("key"));
    let purpose = keys_of_dnx.find(|key| key.attribute("id") == Some("preservationType")).map(Tag::text);
    loading::absorb(reading, &mut draft, loaded)?;
    let label = planned.division.and_then(Division::label);
    let names = [purpose.as_deref(), label, Some(planned.usage)];
    draft.title_or(names.into_iter().flatten().find(|name| !name.is_empty()).unwrap_or(keys::ORIGINAL));
    if let Some(label) = label.filter(|label| draft.fields.text(keys::TITLE) != Some(label)) {
        draft.keep("LABEL", label);
    }
    if let Some(division) = planned.division {
        name_after(&mut draft, division.tag.attribute("ID"));
        draft.fields.set(keys::EMPTY_FOLDER, division.empty_folders.iter().map(|folder| (*folder).into()).collect());
        draft.originals.push(division.tag.original_without(&document.path, &|tag| tag.name() == "div"));
    }
    if reading.format == Some(Format::Dla) {
        draft.offer(&reading.schema, keys::CAPTURE_TYPE, planned.usage);
    }
    Ok(draft)
}

pub(super) fn add_items(
    reading: &mut Reading<'_>,
    maps: &Maps<'_>,
    representation: NodeNo,
    items: &[DivisionFile<'_>],
    siblings: usize,
) -> Result<()> {
    let (document, mut files) = (maps.document, Vec::new());
    for (id, division) in items {
        for listed in FILES.under(reading.temp_store, &document.key(id)) {
            files.push((listed?, *division));
        }
    }
    let paths: Vec<SourcePath> = files.iter().map(|(listed, _)| listed.located.nominal()).collect();
    let outer_folders = SourcePath::common_folder(&paths).depth().min(match reading.format {
        Some(Format::Dla) => reading.folder.depth() + 1 + usize::from(siblings > 1),
        Some(Format::Lmer) => document.path.folder().depth(),
        _ if document.is_eark && maps.pointing.depth > 0 => document.path.depth(),
        _ => usize::MAX,
    });
    for (listed, division) in files {
        let draft = file_draft(reading, maps, listed, division, outer_folders)?;
        let file = reading.add(Some(representation), draft)?;
        for bitstream in division.iter().flat_map(|division| &division.bitstreams) {
            let mut draft = Draft::new(Kind::Bitstream);
            let loaded = loading::load(reading, document, &bitstream.sections, true)?;
            loading::absorb(reading, &mut draft, loaded)?;
            draft.title_or(bitstream.label().unwrap_or(Kind::Bitstream.name()));
            reading.add(Some(file), draft)?;
        }
    }
    Ok(())
}

fn file_draft(
    reading: &mut Reading<'_>,
    maps: &Maps<'_>,
    listed: MetsFile,
    division: Option<&Division<'_>>,
    outer_folders: usize,
) -> Result<Draft> {
    let (Maps { document, governing, .. }, name) = (maps, listed.located.nominal().name());
    let line = listed.claim.spot.line;
    let mut draft = Draft::of_file(FileDraft { outer_folders, ..FileDraft::new(listed.located, listed.claim) });
    let ids: Vec<String> = listed
        .sections
        .into_iter()
        .chain(division.into_iter().flat_map(|division| division.sections.clone()))
        .collect();
    let mut loaded = loading::load(reading, document, &ids, true)?;
    draft.names.extend([listed.id.clone(), document.key(&listed.id)]);
    draft.is_stray = !governing.is_in_a_map(&listed.id);
    draft
        .links
        .extend(governing.versions_of(&listed.id).map(|other| (keys::VERSION_OF.to_owned(), document.key(other))));
    let elsewhere = governing.sections_of(&listed.id).filter(|id| !maps.given.contains(id) && !ids.contains(id));
    let elsewhere = loading::load(reading, document, &elsewhere.cloned().collect::<Vec<_>>(), true)?;
    add_statements(reading, document, &mut draft, &elsewhere)?;
    draft.originals.extend(elsewhere.into_iter().filter_map(|loaded| loaded.section.original));
    draft.originals.push(listed.original);
    add_file_facts(reading, &mut draft, &listed.id, &mut loaded)?;
    if reading.format == Some(Format::Dla)
        && !loaded.iter().flat_map(Loaded::objects).any(|object| category(object) == Kind::File)
    {
        reading.flaw(&document.path, line, Flaw::ElementMissing { element: "techMD".to_owned() })?;
    }
    loading::absorb(reading, &mut draft, loaded)?;
    name_after(&mut draft, Some(&listed.id));
    if let Some(time) = &listed.created {
        draft.offer(&reading.schema, keys::MODIFIED, time);
    }
    let label = division.and_then(|division| {
        division.label().or(if division.files.len() > 1 { division.tag.attribute("ORDER") } else { None })
    });
    let is_new = |label: &str| label != name && draft.fields.text(keys::TITLE) != Some(label);
    if let Some((division, label)) = division.zip(label).filter(|(_, label)| is_new(label)) {
        let part = Fields::default()
            .with(keys::LEVEL, division.tag.attribute("TYPE").unwrap_or_default())
            .with(keys::TITLE, label);
        draft.fields.entries_mut(keys::PART).push(part.pruned().into());
    }
    draft.originals.extend(division.map(|division| division.tag.original(&document.path)));
    Ok(draft)
}
