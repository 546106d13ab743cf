//! Reads an eCH-0160 package. Positions of the classification become structures, and each top-level
//! dossier one object. What it is divided into is noted on its files.

mod protection;

use std::collections::{HashMap, HashSet};

use self::protection::{Protection, object_closure, statements_on, year_end};
use crate::formats::reading::Reading;
use crate::formats::reading::description::span;
use crate::formats::reading::draft::{Claim, Draft, FileDraft, Presence};
use crate::formats::reading::href::locate_plain;
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Flaw, Kind, NodeNo, Result, SourcePath, keys};
use crate::profile::{Statement, Until};

const UNITS: [&str; 5] = ["ordnungssystemposition", "dossier", "mappe", "dokument", "unstrukturierterAnhang"];
const MOST_VALUES: usize = 500;
/// The originator of the checksums, as scopeIngest calls it.
const ORIGINATOR: &str = "SIP";

fn is_unit(tag: &Tag) -> bool {
    UNITS.contains(&tag.name())
}

struct EchFile<'a> {
    tag: &'a Tag,
    /// Below the package's top.
    path: String,
}

struct EchDelivery<'a> {
    document: &'a SourcePath,
    listed: Vec<EchFile<'a>>,
    by_id: HashMap<&'a str, usize>,
    placed: HashSet<usize>,
    provenance: Vec<(&'static str, String)>,
}

/// A unit inside an object, with the entries of `part` from the outermost down to it.
struct DossierPart<'a> {
    tag: &'a Tag,
    lineage: Vec<Fields>,
    protection: Protection,
    statements: Vec<Statement>,
}

fn date(point: &Tag) -> Option<String> {
    let day = point.text_at("datum").filter(|day| day != "keine Angabe")?;
    Some(if point.text_at("ca").is_some_and(|is_circa| is_circa == "true" || is_circa == "1") {
        format!("ca. {day}")
    } else {
        day
    })
}

fn dates(unit: &Tag) -> Option<String> {
    let Some(period) = unit.find("entstehungszeitraum") else { return unit.find("registrierdatum").and_then(date) };
    span(period.find("von").and_then(date), period.find("bis").and_then(date)).or_else(|| period.text_at("von/datum"))
}

fn title(unit: &Tag) -> Option<String> {
    unit.take_at("titel").or_else(|| unit.take_at("dateiBeschreibung"))
}

fn list<'a>(folder: &'a Tag, path: &str, listed: &mut Vec<EchFile<'a>>) {
    for entry in folder.children() {
        let path = format!("{path}{}", entry.find("name").map(Tag::exact_text).unwrap_or_default());
        match entry.name() {
            "ordner" => list(entry, &(path + "/"), listed),
            "datei" => listed.push(EchFile { tag: entry, path }),
            _ => {}
        }
    }
}

fn gather<'a>(tag: &'a Tag, above: &Protection, lineage: &[Fields], parts: &mut Vec<DossierPart<'a>>) {
    for unit in tag.children().filter(|child| is_unit(child)) {
        let inherited = above.at(unit);
        let closed_until = inherited.last_closed_year();
        let values = [
            (keys::LEVEL, Some(unit.name().to_owned())),
            (keys::TITLE, title(unit)),
            (keys::DATES, dates(unit)),
            (
                keys::RESTRICTED_UNTIL,
                if unit.find("schutzfrist").is_some() { closed_until.map(year_end) } else { None },
            ),
        ];
        let entry = values
            .into_iter()
            .fold(Fields::default(), |entry, (key, value)| entry.with(key, value.unwrap_or_default()));
        let lineage = [lineage, &[entry.pruned()]].concat();
        parts.push(DossierPart {
            tag: unit,
            lineage: lineage.clone(),
            protection: inherited.clone(),
            statements: statements_on(unit),
        });
        gather(unit, &inherited, &lineage, parts);
    }
}

pub fn read_ech(reading: &mut Reading<'_>, document: &SourcePath, root: &Tag) -> Result<NodeNo> {
    let mut listed = Vec::new();
    root.all("inhaltsverzeichnis").for_each(|contents| list(contents, "", &mut listed));
    let mut ids = HashSet::new();
    check_ids(reading, document, root, &mut ids)?;
    let by_id =
        listed.iter().enumerate().rev().filter_map(|(index, file)| Some((file.tag.attribute("id")?, index))).collect();
    let sources = [
        (keys::TRANSFERRING_OFFICE, "ablieferung/ablieferndeStelle"),
        (keys::PROVENANCE, "ablieferung/provenienz/aktenbildnerName"),
    ];
    let provenance = sources.into_iter().filter_map(|(key, path)| Some((key, root.text_at(path)?))).collect();
    let mut delivery = EchDelivery { document, listed, by_id, placed: HashSet::new(), provenance };

    let name = root.take_at("ablieferung/ordnungssystem/name").unwrap_or_else(|| reading.name.clone());
    let mut top = Draft::titled(Kind::Structure, &name);
    let holders: Vec<&Tag> = root
        .all("ablieferung")
        .flat_map(|transfer| [transfer].into_iter().chain(transfer.all("ordnungssystem")))
        .collect();
    let is_elsewhere =
        |tag: &Tag| is_unit(tag) || ["inhaltsverzeichnis", "ablieferung", "ordnungssystem"].contains(&tag.name());
    for holder in [root].into_iter().chain(holders.iter().copied()) {
        holder.children().filter(|child| is_elsewhere(child)).for_each(Tag::dismiss);
        statements_on(holder).iter().for_each(|statement| statement.add_to(&mut top.fields));
        top.keep_rest(holder, MOST_VALUES);
        top.originals.push(holder.original_without(document, &is_elsewhere));
    }
    let top = reading.add(None, top)?;
    let of_delivery = root.find("ablieferung").map(|transfer| Protection::default().at(transfer)).unwrap_or_default();
    for holder in holders {
        ech_units(reading, &mut delivery, top, holder, &of_delivery.at(holder))?;
    }
    ech_rest(reading, &delivery, top)?;
    Ok(top)
}

fn check_ids<'t>(
    reading: &mut Reading<'_>,
    document: &SourcePath,
    tag: &'t Tag,
    ids: &mut HashSet<&'t str>,
) -> Result<()> {
    if let Some(id) = tag.attribute("id").filter(|id| !ids.insert(id)) {
        reading.flaw(document, tag.line, Flaw::DuplicateId { id: id.to_owned() })?;
    }
    tag.children().try_for_each(|child| check_ids(reading, document, child, ids))
}

fn ech_units<'t>(
    reading: &mut Reading<'_>,
    delivery: &mut EchDelivery<'t>,
    parent: NodeNo,
    holder: &'t Tag,
    above: &Protection,
) -> Result<()> {
    for unit in holder.children().filter(|child| is_unit(child)) {
        // The dates of a position or of the delivery do not say when one of its dossiers ended.
        let inherited = above.without_end().at(unit);
        let is_position = unit.name() == UNITS[0];
        let mut draft = Draft::new(if is_position { Kind::Structure } else { Kind::Object });
        let number = unit.find(if is_position { "nummer" } else { "aktenzeichen" });
        draft.title_or(&title(unit).or(number.map(Tag::text)).unwrap_or_else(|| unit.name().to_owned()));
        draft.offer_tag(&reading.schema, keys::SIGNATURE_PART, number);
        draft.offer_tag(&reading.schema, keys::DESCRIPTION, unit.find("inhalt"));
        if dates(unit).is_some_and(|text| draft.offer(&reading.schema, keys::DATES, &text)) {
            unit.all("entstehungszeitraum").for_each(Tag::dismiss);
        }
        statements_on(unit).iter().for_each(|statement| statement.add_to(&mut draft.fields));
        keep_unit(delivery.document, &mut draft, unit);
        if is_position {
            let no = reading.add(Some(parent), draft)?;
            ech_units(reading, delivery, no, unit, &inherited)?;
        } else {
            ech_object(reading, delivery, parent, draft, unit, &inherited)?;
        }
    }
    Ok(())
}

fn keep_unit(document: &SourcePath, draft: &mut Draft, unit: &Tag) {
    unit.children().filter(|child| is_unit(child) || child.name() == "dateiRef").for_each(Tag::dismiss);
    draft.keep_rest(unit, MOST_VALUES);
    draft.originals.push(unit.original_without(document, &is_unit));
}

/// The object is closed for as long as any of its parts.
fn ech_object<'t>(
    reading: &mut Reading<'_>,
    delivery: &mut EchDelivery<'t>,
    parent: NodeNo,
    mut object: Draft,
    unit: &'t Tag,
    inherited: &Protection,
) -> Result<()> {
    let mut parts =
        vec![DossierPart { tag: unit, lineage: Vec::new(), protection: inherited.clone(), statements: Vec::new() }];
    gather(unit, inherited, &[], &mut parts);
    let (period, statements) = object_closure(parts.iter().map(|part| &part.protection));
    if let Some(period) = period {
        object.offer(&reading.schema, keys::RESTRICTED_UNTIL, &period);
    }
    // A public document does not open its dossier.
    let closing = parts.iter().flat_map(|part| &part.statements).filter(|statement| statement.until != Until::Open);
    statements.iter().chain(closing).for_each(|statement| statement.add_to(&mut object.fields));
    delivery.provenance.iter().for_each(|(key, value)| _ = object.offer(&reading.schema, key, value));

    let (mut files, mut positions) = (Vec::<Draft>::new(), HashMap::new());
    for part in &parts {
        let references: Vec<&Tag> = part.tag.all("dateiRef").collect();
        let mut is_on_a_file = false;
        for (reference, id) in references
            .iter()
            .flat_map(|tag| tag.text().split_whitespace().map(|id| (tag, id.to_owned())).collect::<Vec<_>>())
        {
            let Some(index) = delivery.by_id.get(id.as_str()).copied() else {
                reading.flaw(
                    delivery.document,
                    reference.line,
                    Flaw::DanglingId { attribute: "dateiRef".to_owned(), id },
                )?;
                continue;
            };
            let position = *positions.entry(index).or_insert_with(|| {
                let presence = if delivery.placed.insert(index) { Presence::Content } else { Presence::Repeated };
                files.push(ech_file(reading, delivery, index, presence));
                files.len() - 1
            });
            let (file, is_document) = (&mut files[position], part.tag.name() == "dokument");
            file.fields.entries_mut(keys::PART).extend(part.lineage.iter().cloned().map(Into::into));
            part.statements.iter().for_each(|statement| statement.add_to(&mut file.fields));
            if let Some(document_values) = part.lineage.last()
                && is_document
            {
                if references.len() == 1
                    && let Some(title) = document_values.text(keys::TITLE)
                {
                    file.title_or(title);
                }
                keep_unit(delivery.document, file, part.tag);
                is_on_a_file = file.file.as_ref().is_some_and(|file| file.presence == Presence::Content);
            }
        }
        if let Some(own) = part.lineage.last()
            && !is_on_a_file
        {
            object.fields.entries_mut(keys::PART).push(own.clone().into());
            object.originals.push(part.tag.original_without(delivery.document, &is_unit));
        }
    }
    let object = reading.add(Some(parent), object)?;
    add_files(reading, object, files)
}

fn add_files(reading: &mut Reading<'_>, object: NodeNo, files: Vec<Draft>) -> Result<()> {
    if files.is_empty() {
        return Ok(());
    }
    let representation = reading.add(Some(object), Draft::titled(Kind::Representation, keys::ORIGINAL))?;
    files.into_iter().try_for_each(|file| reading.add(Some(representation), file).map(drop))
}

fn ech_file(reading: &Reading<'_>, delivery: &EchDelivery<'_>, index: usize, presence: Presence) -> Draft {
    let EchFile { tag, path } = &delivery.listed[index];
    let mut claim = Claim::at(tag.spot(delivery.document));
    claim.add_checksum(
        tag.take_at("pruefalgorithmus").as_deref(),
        tag.take_at("pruefsumme").as_deref(),
        Some(ORIGINATOR.to_owned()),
    );
    let above = delivery.document.folder().ancestors();
    let bases: Vec<SourcePath> =
        [reading.folder.clone(), reading.folder.join(b"content")].into_iter().chain(above).collect();
    let located = locate_plain(reading.files, &bases, &[path]);
    let outer_folders = (located.nominal().depth() + 1).saturating_sub(path.split('/').count());
    let mut draft = Draft::of_file(FileDraft { outer_folders, presence, ..FileDraft::new(located, claim) });
    let name = tag.take_at("name");
    if let Some(original) = tag.take_at("originalName").filter(|original| Some(original) != name.as_ref()) {
        draft.set_original_name(&original);
    }
    statements_on(tag).iter().for_each(|statement| statement.add_to(&mut draft.fields));
    draft.keep_rest(tag, MOST_VALUES);
    draft.originals.push(tag.original(delivery.document));
    draft
}

/// The files that no unit refers to, by their top folder.
fn ech_rest(reading: &mut Reading<'_>, delivery: &EchDelivery<'_>, top: NodeNo) -> Result<()> {
    let (mut content, mut header) = (Vec::new(), Vec::new());
    for (index, EchFile { tag, path }) in
        delivery.listed.iter().enumerate().filter(|(index, _)| !delivery.placed.contains(index))
    {
        if path.starts_with("header/") {
            header.push(ech_file(reading, delivery, index, Presence::Packaging));
        } else {
            reading.receiver.flaw(tag.spot(delivery.document), Some(path), Flaw::Unplaced)?;
            content.push(ech_file(reading, delivery, index, Presence::Content));
        }
    }
    if !content.is_empty() {
        let object = reading.add(Some(top), Draft { is_stray: true, ..Draft::titled(Kind::Object, "content") })?;
        add_files(reading, object, content)?;
    }
    header.into_iter().try_for_each(|file| reading.add(Some(top), file).map(drop))
}
