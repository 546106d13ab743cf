//! Reads DIMAG's control files and exports, with the protocol and the documentation files beside them.

use std::collections::{HashMap, HashSet};

use super::writer::{DOCUMENTATION_TITLE, DOCUMENTATION_TYPE};
use crate::formats::reading::Reading;
use crate::formats::reading::access::attaching::damage_of;
use crate::formats::reading::access::{self, SearchDepth};
use crate::formats::reading::draft::{Claim, Draft, FileDraft, FileLocation};
use crate::formats::reading::events::{CONCERNED, gather_entry};
use crate::formats::reading::href::locate_plain;
use crate::formats::reading::record::{OwnRecord, add_copies_of_shared};
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Format, Kind, NodeNo, Result, SourcePath, TempTable, keys};
use crate::profile::{Field, Standard, Statement, StatementNotice, Until, join_part};

const ENTRY: &str = "verz-obj";
const DEEPEST: usize = 100;
/// Konvolut's records by alternate ID, each followed by those of its bitstreams.
const RECORDS: TempTable<String> = TempTable::new("dimag records");
/// Keyed by the alternate ID of a structure or object, and by what its protocol calls the node.
const SUBJECTS: TempTable<NodeNo> = TempTable::new("dimag subjects");

struct ControlFile<'a> {
    document: &'a SourcePath,
    /// The entries of a flat file, by their `pid`.
    by_parent: HashMap<String, Vec<&'a Tag>>,
    placed: HashSet<*const Tag>,
    /// The alternate ID of the nearest structure or object.
    subject: String,
    /// The Signatur of the entry whose children are being read.
    signature: String,
    objects: HashSet<NodeNo>,
}

/// An export of one entry has two halves.
fn halves(entry: &Tag) -> impl Iterator<Item = &Tag> {
    [entry].into_iter().chain(entry.all("allgemeine")).chain(entry.all("spezifische"))
}

fn element<'a>(entry: &'a Tag, name: &str) -> Option<&'a Tag> {
    halves(entry).find_map(|half| half.find(name))
}

fn text(entry: &Tag, name: &str) -> Option<String> {
    element(entry, name).map(Tag::text).filter(|text| !text.is_empty())
}

pub fn read_dimag(reading: &mut Reading<'_>, document: &SourcePath, root: &Tag) -> Result<NodeNo> {
    reading.recognise(Format::Dimag, &[])?;
    if let Some(target) = root.text_at("rootid") {
        reading.receiver.setting(keys::DIMAG_TARGET, &target)?;
    }
    let entries: Vec<&Tag> = if root.find("allgemeine").is_some() { vec![root] } else { root.all(ENTRY).collect() };
    let known: HashSet<String> =
        entries.iter().flat_map(|entry| ["aid", "alternate-id"].map(|name| text(entry, name))).flatten().collect();
    let mut control = ControlFile {
        document,
        by_parent: HashMap::new(),
        placed: HashSet::new(),
        subject: String::new(),
        signature: String::new(),
        objects: HashSet::new(),
    };
    let mut tops = Vec::new();
    for entry in &entries {
        match text(entry, "pid").filter(|parent| known.contains(parent)) {
            Some(parent) => control.by_parent.entry(parent).or_default().push(entry),
            None => tops.push(*entry),
        }
    }
    let mut top = None;
    for entry in tops {
        top = top.or(dimag_entry(reading, &mut control, None, entry, 0)?);
    }
    for entry in entries {
        if !control.placed.contains(&std::ptr::from_ref(entry)) {
            let id = text(entry, "pid").unwrap_or_default();
            reading.flaw(document, entry.line, Flaw::DanglingId { attribute: "pid".to_owned(), id })?;
            top = top.or(dimag_entry(reading, &mut control, None, entry, 0)?);
        }
    }
    protocol(reading, &document.folder().join(b"protocol.xml"))?;
    top.map_or_else(|| reading.add(None, Draft::titled(Kind::Structure, &reading.name)), Ok)
}

fn dimag_entry<'t>(
    reading: &mut Reading<'_>,
    control: &mut ControlFile<'t>,
    parent: Option<NodeNo>,
    entry: &'t Tag,
    depth: usize,
) -> Result<Option<NodeNo>> {
    if depth > DEEPEST || !control.placed.insert(entry) {
        return Ok(None);
    }
    let flat = ["aid", "alternate-id"].into_iter().filter_map(|name| control.by_parent.get(&text(entry, name)?));
    let children: Vec<&Tag> = entry.all(ENTRY).chain(flat.flatten().copied()).collect();
    let (mut below, mut unread) = (Vec::new(), Vec::new());
    for child in children {
        let is_own =
            text(child, "typ").as_deref() == Some("D") && text(child, "titel").as_deref() == Some(DOCUMENTATION_TITLE);
        if is_own {
            control.placed.insert(child);
            unread.extend(documentation(reading, control.document, child)?);
        } else {
            below.push(child);
        }
    }
    let alternate_id = text(entry, "alternate-id").unwrap_or_default();
    let records: Vec<Tag> = RECORDS
        .under(reading.temp_store, &alternate_id)
        .filter_map(|xml| xml.map(|xml| Tag::parse(&xml)).transpose())
        .collect::<Result<_>>()?;
    let mut draft = dimag_draft(reading, control.document, entry, records.first().and_then(OwnRecord::within))?;
    let above = if parent.is_some() { control.signature.clone() } else { String::new() };
    let signature = settle_signature(&mut draft, above);
    unread.iter().for_each(|statement: &Statement| statement.add_to(&mut draft.fields));
    draft.originals.push(entry.original_without(control.document, &|tag| tag.name() == ENTRY));
    let path = draft.file.as_ref().and_then(|file| file.own.as_ref()).map(|recorded| recorded.path.to_string());
    let name = path.unwrap_or_else(|| draft.fields.text(keys::TITLE).unwrap_or_default().to_owned());
    let is_subject = draft.kind <= Kind::Object;
    let is_documentation = text(entry, "typ").as_deref() == Some(DOCUMENTATION_TYPE) && !draft.is_own;
    let mut parent = parent;
    if is_documentation {
        draft.fields.set(keys::OBJECT_TYPE, vec![DOCUMENTATION_TYPE.into()]);
        if parent.is_some_and(|parent| control.objects.contains(&parent)) {
            parent = Some(reading.add(parent, holder_of_documentation())?);
        }
    }
    let is_object = draft.kind == Kind::Object;
    let no = reading.add(parent, draft)?;
    control.objects.extend(is_object.then_some(no));
    for bitstream in records.iter().skip(1).filter_map(|tag| OwnRecord::within(tag)?.draft()) {
        reading.add(Some(no), bitstream)?;
    }
    let subject = if is_subject { alternate_id } else { control.subject.clone() };
    SUBJECTS.put(reading.temp_store, &format!("{subject} {name}"), &no)?;
    SUBJECTS.put_new(reading.temp_store, &subject, &no)?;
    for child in below {
        control.subject.clone_from(&subject);
        control.signature.clone_from(&signature);
        dimag_entry(reading, control, Some(no), child, depth + 1)?;
    }
    Ok(Some(no))
}

/// In Konvolut every file lies in a representation. This one is not shown to readers, and not written back.
fn holder_of_documentation() -> Draft {
    const TITLE: &str = "Dokumentation";
    let mut draft = Draft::titled(Kind::Representation, TITLE);
    draft.fields = draft
        .fields
        .with(keys::REPRESENTATION_TYPE, TITLE)
        .with(keys::NON_DEFAULT, "true")
        .with(keys::OBJECT_TYPE, DOCUMENTATION_TYPE);
    draft
}

/// A Signatur is stored only where the parts in the package do not give it. Gives the one that holds.
fn settle_signature(draft: &mut Draft, above: String) -> String {
    let joined = join_part(above, draft.fields.text(keys::SIGNATURE_PART).unwrap_or_default());
    if !draft.is_own && draft.fields.text(keys::SIGNATURE) == Some(&joined) {
        draft.fields.set(keys::SIGNATURE, Vec::new());
    }
    draft.fields.text(keys::SIGNATURE).map_or(joined, str::to_owned)
}

fn dimag_draft(
    reading: &mut Reading<'_>,
    document: &SourcePath,
    entry: &Tag,
    record: Option<OwnRecord<'_>>,
) -> Result<Draft> {
    let kind = match element(entry, "typ").and_then(Tag::take).as_deref() {
        Some("O" | "IO") => Kind::Object,
        Some("R") => Kind::Representation,
        Some("F" | "D" | "P") => Kind::File,
        _ => Kind::Structure,
    };
    let file = (kind == Kind::File).then(|| dimag_file(reading, document, entry));
    let in_package = file
        .as_ref()
        .and_then(|file| file.located.path())
        .map(|path| format!("/{}", path.without_leading(reading.folder.depth())));
    if let Some((address, path)) = text(entry, "sftp-dateiname").zip(in_package)
        && let Some(folder) =
            address.strip_suffix(&path).filter(|folder| !folder.is_empty() && path.starts_with("/data/"))
    {
        reading.receiver.setting(keys::UPLOAD_FOLDER, folder)?;
    }
    if let Some((mut draft, record)) =
        record.and_then(|record| Some((record.draft()?, record))).filter(|(draft, _)| draft.kind == kind)
    {
        add_copies_of_shared(reading, &record, kind)?;
        // DIMAG may have given the entry an AID since Konvolut wrote the record.
        if let Some(aid) = text(entry, "aid") {
            draft.fields.set(keys::AID, vec![aid.into()]);
        }
        return Ok(Draft {
            file: file.map(|mut file| {
                // A format that a user has set is meant to differ from the identified one.
                if draft.fields.is_filled(keys::FORMAT_OVERRIDE) {
                    file.claim.puids.clear();
                }
                FileDraft { own: record.file(), ..file }
            }),
            ..draft
        });
    }
    let mut draft = Draft { file, ..Draft::new(kind) };
    entry
        .children()
        .filter(|child| [ENTRY, "allgemeine", "spezifische"].contains(&child.name()))
        .for_each(Tag::dismiss);
    draft.offer_tag(&reading.schema, keys::AID, element(entry, "aid"));
    for half in halves(entry) {
        let found = access::find_outside(half, SearchDepth::Description, &Tag::is_taken);
        draft.unmap(&reading.schema, Standard::Dimag, half);
        draft.take_statements(found);
        draft.keep_rest(half, 200);
    }
    if draft
        .file
        .as_ref()
        .is_some_and(|file| draft.fields.text(keys::ORIGINAL_NAME) == Some(&file.located.nominal().name()))
    {
        draft.fields.set(keys::ORIGINAL_NAME, Vec::new());
    }
    Ok(draft)
}

fn dimag_file(reading: &Reading<'_>, document: &SourcePath, entry: &Tag) -> FileDraft {
    let take = |name| element(entry, name).and_then(Tag::take);
    let mut claim = Claim::at(entry.spot(document));
    claim.add_checksum(Some("MD5"), take("md5").as_deref(), None);
    claim.size = take("datei-groesse-in-byte").and_then(|size| size.parse().ok());
    claim.media_type = take("datei-format");
    let puids = halves(entry).flat_map(|half| half.all("puid")).filter(|puid| puid.text().contains("fmt/"));
    claim.puids.extend(puids.filter_map(Tag::take));
    let located = uploaded(reading, document, &take("sftp-dateiname").unwrap_or_default(), text(entry, "dateiname"));
    FileDraft { outer_folders: located.nominal().folder().depth(), ..FileDraft::new(located, claim) }
}

/// The path on the upload server begins with folders that the package does not have.
fn uploaded(reading: &Reading<'_>, document: &SourcePath, address: &str, name: Option<String>) -> FileLocation {
    let starts =
        address.match_indices("data/").map(|(at, _)| at).filter(|at| *at == 0 || address[..*at].ends_with('/'));
    let mut spellings: Vec<&str> = starts.map(|at| &address[at..]).chain([address]).chain(name.as_deref()).collect();
    spellings.retain(|spelling| !spelling.is_empty());
    spellings.push("");
    locate_plain(reading.files, &[reading.folder.clone(), document.folder()], &spellings)
}

/// The closure stands only in this file. Gives the statement that closes the entry if it cannot be read.
fn documentation(reading: &mut Reading<'_>, document: &SourcePath, entry: &Tag) -> Result<Option<Statement>> {
    let FileDraft { located, claim, .. } = dimag_file(reading, document, entry);
    reading.receiver.claim(&located, claim)?;
    let Some(root) = located.path().map_or(Ok(None), |path| reading.whole(path))? else {
        return Ok(Some(Statement::of_notice(StatementNotice::DescriptionUnread, &located.wanted, Until::Unknown)));
    };
    let mut key = String::new();
    for record in OwnRecord::all_in(&root) {
        let Some(draft) = record.draft().filter(|draft| !draft.kind.is_record()) else { continue };
        if draft.kind != Kind::Bitstream {
            let alternate_id = draft.fields.text(keys::ALTERNATE_ID).map(|id| id.trim().to_owned());
            key = alternate_id.unwrap_or_else(|| draft.id.unwrap_or_default().to_string());
        }
        if let profiles @ [_, ..] = record.profiles().as_slice() {
            reading.recognise(Format::Dimag, profiles)?;
        }
        RECORDS.put(reading.temp_store, &key, &record.tag().to_xml())?;
    }
    Ok(located.path().and_then(|path| damage_of(reading, path)))
}

fn protocol(reading: &mut Reading<'_>, document: &SourcePath) -> Result<()> {
    let Some(root) = (if reading.files.has(document) { reading.whole(document)? } else { None }) else { return Ok(()) };
    for subject in root.all("protokollobjekt") {
        let id = subject.text_at("parent-alternate-id").unwrap_or_default();
        let Some(holder) = SUBJECTS.first(reading.temp_store, &id)? else {
            reading.flaw(
                document,
                subject.line,
                Flaw::DanglingId { attribute: "parent-alternate-id".to_owned(), id },
            )?;
            continue;
        };
        for entry in subject.all("eintrag") {
            let mut draft = protocol_entry(reading, entry);
            let named = entry.text_at("bezug").unwrap_or_default();
            let node = SUBJECTS.first(reading.temp_store, &format!("{id} {named}"))?;
            if node.is_none() && !named.is_empty() {
                draft.keep("bezug", &named);
            }
            draft.originals.push(entry.original(document));
            let key = gather_entry(reading, draft, &entry.text_at("prozess-ausfuehrender").unwrap_or_default())?;
            CONCERNED.put(reading.temp_store, &key, &node.unwrap_or(holder))?;
        }
    }
    Ok(())
}

/// The details may be a run of `label: value`, with the German labels of an event's fields.
fn protocol_entry(reading: &Reading<'_>, entry: &Tag) -> Draft {
    let fields = reading.schema.fields_for(Kind::Event);
    let mut values: Vec<(&str, String)> = [(keys::EVENT_TYPE, "prozess"), (keys::EVENT_TIME, "prozess-ende")]
        .into_iter()
        .filter_map(|(key, name)| Some((key, entry.text_at(name)?)))
        .collect();
    let fixed = values.len();
    for piece in entry.text_at("naehere-angaben").iter().flat_map(|details| details.split("; ")) {
        let labelled = piece.split_once(": ").and_then(|(label, text)| {
            let is_free = |field: &&Field| !field.is_group() && values.iter().all(|(key, _)| *key != field.key);
            Some((fields.iter().filter(is_free).find(|field| field.label.de == label)?, text))
        });
        match (labelled, values[fixed..].last_mut()) {
            (Some((field, text)), _) => values.push((&field.key, text.to_owned())),
            (None, Some((_, text))) => *text = format!("{text}; {piece}"),
            (None, None) => values.push((keys::EVENT_DETAIL, piece.to_owned())),
        }
    }
    let mut draft = Draft::new(Kind::Event);
    for (key, text) in values {
        let choice = Field::find(fields, key).and_then(|field| field.choice(&text));
        draft.offer(&reading.schema, key, choice.map_or(&text, |choice| &choice.value));
    }
    draft
}
