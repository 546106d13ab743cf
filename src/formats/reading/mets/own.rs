//! The tree of a METS document that Konvolut wrote: each division is a node, with its record.

use super::sections::{Loaded, SHARED};
use super::{Document, FILES, linked_sections};
use crate::formats::reading::Reading;
use crate::formats::reading::draft::{Draft, FileDraft};
use crate::formats::reading::record::Record;
use crate::formats::reading::stream::Tags;
use crate::formats::reading::tag::Tag;
use crate::model::{Flaw, Format, Kind, NodeNo, Rack, Result, keys};

const PLACED: Rack<()> = Rack::new("mets placed files");

fn record_in(loaded: &[Loaded]) -> Option<Record<'_>> {
    loaded.iter().filter_map(|own| own.tag.as_ref()).find_map(Record::within)
}

impl Reading<'_> {
    pub(super) fn own_map(
        &mut self,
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
                let loaded = self.load(document, &linked_sections(&division), false)?;
                self.recognise(format, &record_in(&loaded).map(|record| record.profiles()).unwrap_or_default())?;
                self.add_agents()?;
                SHARED.all(self.shelves).try_for_each(|shared| self.add_shared(shared?.1))?;
            }
            top = top.or(self.own_division(document, tags, &division, parent)?);
        }
        for listed in FILES.all(self.shelves) {
            let (key, listed) = listed?;
            if key.starts_with(&document.key("")) && !PLACED.has(self.shelves, &key)? {
                self.receiver.flaw(listed.claim.spot.clone(), Some(&listed.located.wanted), Flaw::Unplaced)?;
                let mut draft =
                    Draft { is_stray: true, ..Draft::of_file(FileDraft::new(listed.located, listed.claim)) };
                self.add_statements(document, &mut draft, &self.load(document, &listed.sections, true)?)?;
                draft.originals.push(listed.original);
                top = top.or(Some(self.add(top, draft)?));
            }
        }
        Ok(top)
    }

    fn own_division(
        &mut self,
        document: &Document,
        tags: &mut Tags<'_>,
        division: &Tag,
        parent: Option<NodeNo>,
    ) -> Result<Option<NodeNo>> {
        self.note_ids(document, division)?;
        let mut next = tags.next_child();
        let (mut ids, mut listed) = (linked_sections(division), None);
        while let Some(pointer) = next.take_if(|tag| tag.name() != "div") {
            let pointer = self.noted(document, tags, pointer)?;
            let key = document.key(pointer.attribute("FILEID").unwrap_or_default());
            if listed.is_none() && PLACED.put_new(self.shelves, &key, &())? {
                listed = FILES.first(self.shelves, &key)?;
            }
            next = tags.next_child();
        }
        let kind: Option<Kind> = division.attribute("TYPE").and_then(|kind| kind.parse().ok());
        let mut no = None;
        if let Some(kind) = kind.filter(|kind| !kind.is_record() && *kind != Kind::Protocol) {
            ids.extend(listed.iter().flat_map(|listed| listed.sections.clone()));
            ids.extend(
                document
                    .groups
                    .iter()
                    .filter(|_| kind == Kind::Representation)
                    .flat_map(|group| group.sections.iter().rev().cloned()),
            );
            let mut loaded = self.load(document, &ids, false)?;
            let record = record_in(&loaded);
            let mut draft = record
                .as_ref()
                .and_then(Record::draft)
                .filter(|draft| draft.kind == kind)
                .unwrap_or_else(|| Draft::new(kind));
            if !draft.is_own {
                draft.title_or(division.attribute("LABEL").unwrap_or(kind.name()));
            }
            record.iter().try_for_each(|record| self.add_copies_of_shared(record, kind))?;
            if let Some(listed) = listed.filter(|_| kind == Kind::File) {
                let mut own = record.as_ref().and_then(Record::file);
                own.iter_mut()
                    .for_each(|own| own.modified = listed.created.as_ref().and_then(|time| time.parse().ok()));
                draft.file = Some(FileDraft { own, ..FileDraft::new(listed.located, listed.claim) });
                draft.originals.push(listed.original);
                self.add_file_facts(&mut draft, &listed.id, &mut loaded)?;
                // A format that a user has set is meant to differ from the identified one.
                if let Some(file) = draft.file.as_mut().filter(|_| draft.fields.is_filled(keys::FORMAT_OVERRIDE)) {
                    (file.claim.puids, file.claim.media_type) = (Vec::new(), None);
                }
            }
            self.add_statements(document, &mut draft, &loaded)?;
            for Loaded { section, .. } in loaded {
                draft.events.extend(section.events);
                draft.originals.extend(section.original);
            }
            no = Some(self.add(parent, self.with_carried(draft)?)?);
        }
        while let Some(child) = next {
            self.own_division(document, tags, &child, no.or(parent))?;
            next = tags.next_child();
        }
        Ok(no)
    }
}
