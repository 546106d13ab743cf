//! Reads a message. A unit of the filing plan, an Akte and a Vorgang become structures, and a Dokument an object.
//!
//! Each node has its record's UUID. So a transfer fills the nodes that its offer has brought, and keeps their decisions.

mod confidentiality;
mod files;

use uuid::Uuid;
use uuid::fmt::Hyphenated;

use super::IDENTIFIER_TYPE;
use super::message::{MessageHead, OFFER, is_true};
use crate::formats::reading::outline::{Nesting, OutlineUnit, read_outline};
use crate::formats::reading::{Continues, Draft, Reading, span};
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Flaw, Kind, NodeNo, Result, SourcePath, TempTable, derived_id, keys};
use crate::profile::Schema;

const MOST_VALUES: usize = 500;
const CONTAINERS: [&str; 4] = ["Akte", "Teilakte", "Vorgang", "Teilvorgang"];
const DOCUMENTS: [&str; 2] = ["Dokument", "DokumentMitSchriftstueck"];
const WRAPPERS: [&str; 3] = ["Schriftgutobjekt", "Akteninhalt", "DokumentOderDokumentMitSchriftstueck"];
const COVER_LETTER: &str = "Anschreiben";
/// The entries of the replies, which are shown but have no records.
const REPLY_ENTRIES: [&str; 3] = ["BewertetesObjekt", "BewertetesSGO", "AusgesondertesSGO"];

const IDS: TempTable<()> = TempTable::new("xdomea ids");

fn nesting(_: &str, name: &str) -> Nesting {
    match name {
        _ if CONTAINERS.contains(&name) || WRAPPERS.contains(&name) => Nesting::Branch,
        _ if DOCUMENTS.contains(&name) || REPLY_ENTRIES.contains(&name) || name == COVER_LETTER => Nesting::Leaf,
        _ => Nesting::Part,
    }
}

struct MessageReader<'a> {
    document: &'a SourcePath,
    head: MessageHead,
    top: NodeNo,
    /// How many records a reply must speak of.
    record_count: u64,
    /// Those of them that are being read, from the outermost inwards: each one's ID, and how many it holds directly.
    open_records: Vec<(String, u64)>,
    has_repeated_id: bool,
}

pub fn read_message(reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
    let Some(root) = read_outline(reading, document, nesting)? else { return Ok(None) };
    let tag = root.tag();
    let Some(head) = MessageHead::read(&tag) else { return Ok(None) };
    reading.receiver.note_standard(&format!("xdomea {} ({})", head.version().unwrap_or("?"), head.number));
    let is_whole = !reading.is_damaged(document);
    let flaws = [
        head.generation().is_none().then(|| Flaw::MessageVersionUnknown { namespace: head.namespace.clone() }),
        (head.parts > 1).then_some(Flaw::MessageIsPart { number: head.part, total: head.parts }),
        (head.process.is_empty() && is_whole).then(|| Flaw::ElementMissing { element: "ProzessID".to_owned() }),
    ];
    flaws.into_iter().flatten().try_for_each(|flaw| reading.receiver.flaw(root.spot(), None, flaw))?;
    let kind = tag.name().split('.').next().unwrap_or_default();
    let mut top = Draft::titled(Kind::Structure, format!("{kind} {}", head.sender_name).trim_end());
    if !head.process.is_empty() {
        top.id = Some(node_id(&head, ""));
        top.continues = Continues::AnyNode;
        top.add_identifier("ProzessID", &head.process);
    }
    confidentiality::take_statements(&mut top, &tag);
    top.keep_rest(&tag, MOST_VALUES);
    top.originals.push(root.original.clone());
    let top = reading.add(None, top)?;
    let mut reader =
        MessageReader { document, head, top, record_count: 0, open_records: Vec::new(), has_repeated_id: false };
    reader.read_inner(reading, top, &root, None)?;
    // A record that comes again counts as sent anew, so two with one ID could not be told apart.
    let is_whole = is_whole && !(reader.has_repeated_id && reader.head.number != OFFER);
    let received = Fields::default()
        .with(keys::NAME, reader.head.name())
        .with(keys::RECORD_COUNT, reader.record_count.to_string())
        .with(keys::IS_DAMAGED, (!is_whole).to_string());
    reading.receiver.append(top, &Fields::default().with(keys::RECEIVED_MESSAGE, received), &[])?;
    Ok(Some(top))
}

/// For the nodes that all messages of a process share, and that have no ID of their own.
fn node_id(head: &MessageHead, name: &str) -> Uuid {
    derived_id(Uuid::nil(), &format!("xdomea {} {name}", head.process.to_lowercase()))
}

impl MessageReader<'_> {
    /// `dates` are those of the nearest record around that has any.
    fn read_inner(
        &mut self,
        reading: &mut Reading<'_>,
        parent: NodeNo,
        holder: &OutlineUnit,
        dates: Option<&str>,
    ) -> Result<()> {
        for unit in holder.inner(reading.temp_store) {
            let unit = unit?;
            if WRAPPERS.contains(&unit.name.as_str()) {
                self.read_wrapper(reading, parent, &unit, dates)?;
            } else {
                self.read_record(reading, parent, &unit, dates)?;
            }
        }
        Ok(())
    }

    /// A wrapper should hold only records. Anything else in it is kept on the node around it.
    fn read_wrapper(
        &mut self,
        reading: &mut Reading<'_>,
        parent: NodeNo,
        unit: &OutlineUnit,
        dates: Option<&str>,
    ) -> Result<()> {
        let (tag, mut unknown) = (unit.tag(), Draft::new(Kind::Structure));
        if let Some(first) = tag.children().next() {
            confidentiality::take_statements(&mut unknown, &tag);
            reading.receiver.append(parent, &unknown.fields, std::slice::from_ref(&unit.original))?;
            reading.receiver.note_unread_description();
            reading.receiver.flaw(unit.spot(), None, Flaw::RecordUnknown { element: first.name().to_owned() })?;
        }
        self.read_inner(reading, parent, unit, dates)
    }

    fn read_record(
        &mut self,
        reading: &mut Reading<'_>,
        mut parent: NodeNo,
        unit: &OutlineUnit,
        dates_around: Option<&str>,
    ) -> Result<()> {
        let (outer, is_container) = (unit.tag(), CONTAINERS.contains(&unit.name.as_str()));
        let tag = unwrapped(&outer);
        let mut draft = Draft::new(if is_container { Kind::Structure } else { Kind::Object });
        let answered_as = self.identify(reading, &mut draft, unit, tag)?;
        if parent == self.top {
            parent = self.filing_plan_unit(reading, tag)?.unwrap_or(parent);
        }
        let own_dates = dates(tag);
        let dates = own_dates.as_deref().or(dates_around);
        describe(&reading.schema, &mut draft, tag, dates);
        if !is_container && !self.head.sender_name.is_empty() {
            draft.offer(&reading.schema, keys::TRANSFERRING_OFFICE, &self.head.sender_name);
        }
        confidentiality::take_statements(&mut draft, tag);
        // An offer only describes, even where it names files. Its cover letter comes with it.
        let has_files = self.head.number != OFFER || unit.name == COVER_LETTER;
        let files = if has_files { files::drafts(reading.files, self.document, unit, tag) } else { Vec::new() };
        draft.keep_rest(tag, MOST_VALUES);
        draft.originals.push(unit.original.clone());
        let (no, file_count) = (reading.add(Some(parent), draft)?, files.len());
        if !files.is_empty() {
            let representation = reading.add(Some(no), Draft::titled(Kind::Representation, keys::ORIGINAL))?;
            files.into_iter().try_for_each(|file| reading.add(Some(representation), file).map(drop))?;
        }
        let Some(id) = answered_as else { return self.read_inner(reading, no, unit, dates) };
        self.open_records.push((id, 0));
        self.read_inner(reading, no, unit, dates)?;
        let (_, record_count) = self.open_records.pop().unwrap_or_default();
        // A reply speaks of the records as the office has them, however the tree is rearranged later.
        let place = Fields::default()
            .with(keys::NAME, self.head.name())
            .with(keys::OUTER_RECORD, self.open_records.last().map_or("", |(id, _)| id))
            .with(keys::RECORD_COUNT, record_count.to_string())
            .with(keys::FILE_COUNT, file_count.to_string());
        reading.receiver.append(no, &Fields::default().with(keys::IN_MESSAGE, place.pruned()), &[])
    }

    /// Gives the ID under which a reply speaks of the record, if it can and must.
    fn identify(
        &mut self,
        reading: &mut Reading<'_>,
        draft: &mut Draft,
        unit: &OutlineUnit,
        tag: &Tag,
    ) -> Result<Option<String>> {
        if REPLY_ENTRIES.contains(&unit.name.as_str()) {
            tag.children().next().into_iter().for_each(|id| draft.title_or(&id.text()));
            return Ok(None);
        }
        let id = tag.take_at("Identifikation/ID").or_else(|| tag.take_at("Identifikation/xdomeaUUID"));
        let (mut is_first, is_usable) = (true, id.as_ref().is_some_and(|id| id.parse::<Hyphenated>().is_ok()));
        if let Some(id) = &id {
            draft.add_identifier(IDENTIFIER_TYPE, id);
            is_first = IDS.put_new(reading.temp_store, &id.to_lowercase(), &())?;
            if is_first {
                draft.id = id.parse().ok().or(Some(node_id(&self.head, id)));
                draft.continues = if draft.kind == Kind::Object { Continues::EmptyNode } else { Continues::AnyNode };
            }
        }
        let flaw = match id.clone() {
            None => Some(Flaw::ElementMissing { element: "Identifikation".to_owned() }),
            Some(id) if !is_first => Some(Flaw::DuplicateId { id }),
            Some(id) => (!is_usable).then_some(Flaw::RecordIdUnusable { id }),
        };
        flaw.map_or(Ok(()), |flaw| reading.receiver.flaw(unit.spot(), None, flaw))?;
        // A record that only gives the context of others is not itself offered or transferred.
        if unit.name == COVER_LETTER || is_true(tag.find("Kontextobjekt")) {
            return Ok(None);
        }
        self.has_repeated_id |= !is_first;
        self.record_count += u64::from(is_first);
        self.open_records.last_mut().into_iter().for_each(|(_, inner_count)| *inner_count += 1);
        Ok(if is_usable { id } else { None })
    }

    fn filing_plan_unit(&self, reading: &mut Reading<'_>, record: &Tag) -> Result<Option<NodeNo>> {
        let Some(unit) = record.find("AllgemeineMetadaten/Aktenplaneinheit") else { return Ok(None) };
        let number = unit.take_at("Kennzeichen");
        let subject = unit.take_at("BetreffKurz").or_else(|| unit.take_at("Inhaltsangabe"));
        let Some(key) = number.as_ref().or(subject.as_ref()) else { return Ok(None) };
        let title = [&number, &subject].into_iter().flatten().map(String::as_str).collect::<Vec<_>>().join(" ");
        let mut draft = Draft::titled(Kind::Structure, &title);
        draft.id = Some(node_id(&self.head, &format!("Aktenplaneinheit {key}")));
        draft.continues = Continues::AnyNode;
        number.iter().for_each(|number| _ = draft.offer(&reading.schema, keys::FILE_REFERENCE, number));
        reading.add(Some(self.top), draft).map(Some)
    }
}

/// From version 4 on, a cover letter or an attachment holds its document in an element of its own.
fn unwrapped(tag: &Tag) -> &Tag {
    tag.children().find(|child| DOCUMENTS.contains(&child.name())).unwrap_or(tag)
}

fn dates(record: &Tag) -> Option<String> {
    // A date may have a time zone after it.
    let day = |text: String| text.get(..10).map_or(text.clone(), str::to_owned);
    if record.find("Laufzeit").is_some() {
        return span(record.take_at("Laufzeit/Beginn").map(day), record.take_at("Laufzeit/Ende").map(day));
    }
    let days =
        ["DatumDesSchreibens", "Posteingangsdatum", "Postausgangsdatum"].map(|name| record.text_at(name).map(day));
    span(days.iter().flatten().min().cloned(), days.iter().flatten().max().cloned())
}

fn describe(schema: &Schema, draft: &mut Draft, record: &Tag, dates: Option<&str>) {
    let general = |name: &str| record.find(&format!("AllgemeineMetadaten/{name}"));
    let title = general("Betreff").and_then(Tag::take).or_else(|| record.text_at("AllgemeineMetadaten/Kennzeichen"));
    draft.title_or(&title.unwrap_or_else(|| record.name().to_owned()));
    draft.offer_tag(schema, keys::FILE_REFERENCE, general("Kennzeichen"));
    draft.offer_tag(schema, keys::OFFICE_NOTE, general("Bemerkung"));
    dates.iter().for_each(|dates| draft.offer_or_keep(schema, keys::DATES, "Laufzeit", dates));
    if draft.kind == Kind::Object {
        draft.offer_tag(schema, keys::RECORD_TYPE, record.find("Typ"));
    } else {
        draft.offer(schema, keys::STRUCTURE_TYPE, if record.name().ends_with("kte") { "Akte" } else { "Vorgang" });
    }
    let disposal = record.find("ArchivspezifischeMetadaten").or(record.find("Aussonderungsmetadaten"));
    let stated = |name: &str| {
        disposal?.find(name)?.outermost(&|tag| tag.name() == "code" || tag.has_own_text()).first().copied()
    };
    draft.offer_tag(schema, keys::PROPOSAL, stated("Bewertungsvorschlag").or(stated("Aussonderungsart")));
}
