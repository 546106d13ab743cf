//! The tree of a METS document that Konvolut wrote: each division is a node, with its record.

use super::loading::{self, Loaded, add_file_facts};
use super::sections::SHARED;
use super::statements::add_statements;
use super::{Document, FILES, linked_sections, note_ids};
use crate::formats::packages::mets::reader;
use crate::formats::reading::Reading;
use crate::formats::reading::draft::{Draft, FileDraft};
use crate::formats::reading::events::{add_agents, with_carried};
use crate::formats::reading::record::{OwnRecord, add_copies_of_shared, add_shared};
use crate::formats::xml::stream::Tags;
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Format, Kind, NodeNo, Result, TempTable, keys};

const PLACED: TempTable<()> = TempTable::new("mets placed files");

fn record_in(loaded: &[Loaded]) -> Option<OwnRecord<'_>> {
    loaded.iter().filter_map(|loaded| loaded.tag.as_ref()).find_map(OwnRecord::within)
}

pub(super) fn own_map(
    reading: &mut Reading<'_>,
    document: &Document,
    tags: &mut Tags<'_>,
    parent: Option<NodeNo>,
) -> Result<Option<NodeNo>> {
    let uses = |part: &str| tags.usage.namespaces.keys().any(|namespace| namespace.ends_with(part));
    let format = match () {
        () if uses("LMERobject") => Format::Lmer,
        () if uses("premis/v1") => Format::Kost,
        () => Format::Mets,
    };
    let mut top = None;
    while let Some(division) = tags.next_child() {
        if top.is_none() {
            let loaded = loading::load(reading, document, &linked_sections(&division), false)?;
            reading.recognise(format, &record_in(&loaded).map(|record| record.profiles()).unwrap_or_default())?;
            add_agents(reading)?;
            SHARED.all(reading.temp_store).try_for_each(|shared| add_shared(reading, shared?.1))?;
        }
        top = top.or(own_division(reading, document, tags, &division, parent)?);
    }
    for listed in FILES.all(reading.temp_store) {
        let (key, listed) = listed?;
        if key.starts_with(&document.key("")) && !PLACED.has(reading.temp_store, &key)? {
            reading.receiver.flaw(listed.claim.spot.clone(), Some(&listed.located.wanted), Flaw::Unplaced)?;
            let mut draft = Draft { is_stray: true, ..Draft::of_file(FileDraft::new(listed.located, listed.claim)) };
            add_statements(reading, document, &mut draft, &loading::load(reading, document, &listed.sections, true)?)?;
            draft.originals.push(listed.original);
            top = top.or(Some(reading.add(top, draft)?));
        }
    }
    Ok(top)
}

fn own_division(
    reading: &mut Reading<'_>,
    document: &Document,
    tags: &mut Tags<'_>,
    division: &Tag,
    parent: Option<NodeNo>,
) -> Result<Option<NodeNo>> {
    note_ids(reading, document, division)?;
    let mut next = tags.next_child();
    let (mut ids, mut listed) = (linked_sections(division), None);
    while let Some(pointer) = next.take_if(|tag| tag.name() != "div") {
        let pointer = reader::noted(reading, document, tags, pointer)?;
        let key = document.key(pointer.attribute("FILEID").unwrap_or_default());
        if listed.is_none() && PLACED.put_new(reading.temp_store, &key, &())? {
            listed = FILES.first(reading.temp_store, &key)?;
        }
        next = tags.next_child();
    }
    let kind: Option<Kind> = division.attribute("TYPE").and_then(|kind| kind.parse().ok());
    let mut no = None;
    if let Some(kind) = kind.filter(|kind| !kind.is_record() && *kind != Kind::Protocol) {
        ids.extend(listed.iter().flat_map(|listed| listed.sections.clone()));
        if kind == Kind::Representation {
            ids.extend(document.groups.iter().flat_map(|group| group.sections.iter().rev().cloned()));
        }
        let mut loaded = loading::load(reading, document, &ids, false)?;
        let record = record_in(&loaded);
        let mut draft = record
            .as_ref()
            .and_then(OwnRecord::draft)
            .filter(|draft| draft.kind == kind)
            .unwrap_or_else(|| Draft::new(kind));
        if !draft.is_own {
            draft.title_or(division.attribute("LABEL").unwrap_or(kind.name()));
        }
        if let Some(record) = &record {
            add_copies_of_shared(reading, record, kind)?;
        }
        if let Some(listed) = listed
            && kind == Kind::File
        {
            let mut own = record.as_ref().and_then(OwnRecord::file);
            own.iter_mut()
                .for_each(|recorded| recorded.modified = listed.created.as_ref().and_then(|time| time.parse().ok()));
            draft.file = Some(FileDraft { own, ..FileDraft::new(listed.located, listed.claim) });
            draft.originals.push(listed.original);
            add_file_facts(reading, &mut draft, &listed.id, &mut loaded)?;
            // A format that a user has set is meant to differ from the identified one.
            if let Some(file) = draft.file.as_mut()
                && draft.fields.is_filled(keys::FORMAT_OVERRIDE)
            {
                file.claim.puids = Vec::new();
                file.claim.media_type = None;
            }
        }
        add_statements(reading, document, &mut draft, &loaded)?;
        for Loaded { section, .. } in loaded {
            draft.events.extend(section.events);
            draft.originals.extend(section.original);
        }
        no = Some(reading.add(parent, with_carried(reading, draft)?)?);
    }
    while let Some(child) = next {
        own_division(reading, document, tags, &child, no.or(parent))?;
        next = tags.next_child();
    }
    Ok(no)
}
