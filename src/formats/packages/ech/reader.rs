//! Reads an eCH-0160 package. Positions of the classification become structures, and each top-level
//! dossier one object. What it is divided into is noted on its files.

mod dossier;
pub(super) mod listing;
mod protection;

use self::dossier::read_dossier;
use self::protection::{Protection, statements_on};
use super::rules::SipRules;
use super::{OFFICE_CODE, SOFTWARE_NAME, TYPED_DATES};
use crate::formats::reading::Reading;
use crate::formats::reading::description::span;
use crate::formats::reading::draft::Draft;
use crate::formats::reading::outline::{Nesting, OutlineUnit, read_outline};
use crate::formats::standards::further_values::restore;
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Kind, NodeNo, Result, SourcePath, TempTable, keys};
use crate::profile::{Field, Schema};

const POSITION: &str = "ordnungssystemposition";
const UNITS: [&str; 5] = [POSITION, "dossier", "mappe", "dokument", "unstrukturierterAnhang"];
const MOST_VALUES: usize = 500;

const IDS: TempTable<()> = TempTable::new("ech ids");

fn nesting(around: &str, name: &str) -> Nesting {
    match (around, name) {
        ("paket", "inhaltsverzeichnis" | "ablieferung") | ("ablieferung", "ordnungssystem") => Nesting::Branch,
        ("inhaltsverzeichnis" | "ordner", "ordner") => Nesting::Branch,
        ("inhaltsverzeichnis" | "ordner", "datei") | (_, "dateiRef") => Nesting::Leaf,
        _ if UNITS.contains(&name) => Nesting::Branch,
        _ => Nesting::Part,
    }
}

/// What holds for all units of a package.
struct EchDelivery<'a> {
    document: &'a SourcePath,
    provenance: Vec<(&'static str, String)>,
    /// Whether Konvolut wrote it. Its numbers are then known to be file references, and no reference codes.
    is_own: bool,
    /// `None` unless the package is held to the rules for a SIP.
    rules: Option<SipRules>,
}

pub fn read_ech(reading: &mut Reading<'_>, document: &SourcePath) -> Result<Option<NodeNo>> {
    let Some(root) = read_outline(reading, document, nesting)? else { return Ok(None) };
    let (temp_store, root_tag) = (reading.temp_store, root.tag());
    let mut holders = Vec::new();
    for unit in root.inner(temp_store) {
        let unit = unit?;
        if unit.name == "inhaltsverzeichnis" {
            listing::note_listed(reading, &unit, "")?;
        } else if unit.name == "ablieferung" {
            let is_classification =
                |inner: &Result<OutlineUnit>| !inner.as_ref().is_ok_and(|inner| inner.name != "ordnungssystem");
            let classifications: Vec<OutlineUnit> =
                unit.inner(temp_store).filter(is_classification).collect::<Result<_>>()?;
            holders.extend([unit].into_iter().chain(classifications).map(|holder| (holder.tag(), holder)));
        }
    }
    let transfer = holders.first().map(|(tag, _)| tag);
    let stated = |path: &str| transfer.and_then(|tag| tag.text_at(path));
    let sources = [(keys::TRANSFERRING_OFFICE, "ablieferndeStelle"), (keys::PROVENANCE, "provenienz/aktenbildnerName")];
    let mut delivery = EchDelivery {
        document,
        provenance: sources.into_iter().filter_map(|(key, path)| Some((key, stated(path)?))).collect(),
        is_own: transfer
            .and_then(|tag| further_value(tag, SOFTWARE_NAME))
            .is_some_and(|name| name.starts_with("Konvolut")),
        rules: SipRules::begin(reading, &root, &root_tag, transfer)?,
    };
    transfer.iter().try_for_each(|transfer| take_settings(reading, transfer))?;

    let mut top = Draft::new(Kind::Structure);
    holders.iter().for_each(|(tag, _)| restore_further(&reading.schema, &mut top, tag));
    let name =
        holders.iter().find_map(|(tag, _)| if tag.name() == "ordnungssystem" { tag.take_at("name") } else { None });
    top.title_or(&name.unwrap_or_else(|| reading.name.clone()));
    for (tag, unit) in [(&root_tag, &root)].into_iter().chain(holders.iter().map(|(tag, unit)| (tag, unit))) {
        statements_on(tag).iter().for_each(|statement| statement.add_to(&mut top.fields));
        keep_unit(&mut top, unit, tag);
    }
    let top = reading.add(None, top)?;
    let of_delivery = transfer.map(|transfer| Protection::default().at(transfer)).unwrap_or_default();
    for (tag, holder) in &holders {
        read_units(reading, &mut delivery, top, holder, &of_delivery.at(tag))?;
    }
    listing::add_unplaced(reading, &delivery, top)?;
    delivery.rules.map_or(Ok(()), |rules| rules.finish(reading, &root)).map(|()| Some(top))
}

/// A project that can export eCH-0160 gets what the package says about the delivery.
fn take_settings(reading: &mut Reading<'_>, transfer: &Tag) -> Result<()> {
    let settings = [
        (keys::DELIVERING_OFFICE, transfer.text_at("ablieferndeStelle")),
        (keys::RECORDS_CREATOR, transfer.text_at("provenienz/aktenbildnerName")),
        (keys::DELIVERY_NUMBER, transfer.text_at("ablieferungsnummer")),
        (keys::OFFICE_CODE, further_value(transfer, OFFICE_CODE)),
    ];
    for (key, value) in settings {
        if let Some((_, value)) = Field::find(reading.schema.fields_for(Kind::Structure), key).zip(value) {
            reading.receiver.setting(key, &value)?;
        }
    }
    Ok(())
}

fn read_units(
    reading: &mut Reading<'_>,
    delivery: &mut EchDelivery<'_>,
    parent: NodeNo,
    holder: &OutlineUnit,
    above: &Protection,
) -> Result<()> {
    for unit in holder.inner(reading.temp_store) {
        let unit = unit?;
        if !UNITS.contains(&unit.name.as_str()) {
            continue;
        }
        let tag = unit.tag();
        // The dates of a position or of the delivery do not say when one of its dossiers ended.
        let inherited = above.without_end().at(&tag);
        let draft = describe(&reading.schema, delivery, &unit, &tag);
        if unit.name == POSITION {
            note_id(reading, &unit, &tag)?;
            delivery.rules.iter_mut().for_each(SipRules::note_position);
            let no = reading.add(Some(parent), draft)?;
            read_units(reading, delivery, no, &unit, &inherited)?;
        } else {
            read_dossier(reading, delivery, parent, draft, &unit, &inherited)?;
        }
    }
    Ok(())
}

/// For a position or a top-level dossier.
fn describe(schema: &Schema, delivery: &EchDelivery<'_>, unit: &OutlineUnit, tag: &Tag) -> Draft {
    let is_position = unit.name == POSITION;
    let mut draft = Draft::new(if is_position { Kind::Structure } else { Kind::Object });
    restore_further(schema, &mut draft, tag);
    let number = tag.find(if is_position { "nummer" } else { "aktenzeichen" });
    draft.title_or(&title(tag).or(number.map(Tag::text)).unwrap_or_else(|| unit.name.clone()));
    if let Some(reference) = number.map(Tag::text).filter(|text| !text.is_empty() && (delivery.is_own || !is_position))
    {
        draft.offer(schema, keys::FILE_REFERENCE, &reference);
    }
    if delivery.is_own {
        number.iter().for_each(|number| number.dismiss());
        draft.offer_tag(schema, keys::RIGHTS, tag.find("sonstigeBestimmungen"));
    }
    draft.offer_tag(schema, keys::SIGNATURE_PART, number);
    draft.offer_tag(schema, keys::DESCRIPTION, tag.find("inhalt"));
    let remark = tag
        .find("entstehungszeitraumAnmerkung")
        .filter(|remark| delivery.is_own && remark.text().starts_with(TYPED_DATES));
    let typed = remark.and_then(Tag::take).and_then(|text| Some(text.strip_prefix(TYPED_DATES)?.to_owned()));
    let stated = typed.or_else(|| dates(tag)).filter(|text| !(delivery.is_own && text == "keine Angabe"));
    if stated.map_or(delivery.is_own, |text| draft.offer(schema, keys::DATES, &text)) {
        tag.all("entstehungszeitraum").for_each(Tag::dismiss);
    }
    statements_on(tag).iter().for_each(|statement| statement.add_to(&mut draft.fields));
    keep_unit(&mut draft, unit, tag);
    draft
}

fn date(point: &Tag) -> Option<String> {
    let day = point.text_at("datum").filter(|day| day != "keine Angabe")?;
    Some(if is_estimated(point) { format!("ca. {day}") } else { day })
}

pub(super) fn is_estimated(point: &Tag) -> bool {
    point.text_at("ca").is_some_and(|is_circa| is_circa == "true" || is_circa == "1")
}

fn dates(unit: &Tag) -> Option<String> {
    let Some(period) = unit.find("entstehungszeitraum") else { return unit.find("registrierdatum").and_then(date) };
    span(period.find("von").and_then(date), period.find("bis").and_then(date)).or_else(|| period.text_at("von/datum"))
}

fn title(unit: &Tag) -> Option<String> {
    unit.take_at("titel").or_else(|| unit.take_at("dateiBeschreibung"))
}

fn further_values(unit: &Tag) -> impl Iterator<Item = &Tag> {
    unit.all("zusatzDaten").flat_map(|further| further.all("merkmal"))
}

fn further_value(unit: &Tag, name: &str) -> Option<String> {
    further_values(unit).find(|value| value.attribute("name") == Some(name)).map(Tag::text)
}

/// Konvolut names a further value by its label, and by its field's key in square brackets.
fn restore_further(schema: &Schema, draft: &mut Draft, unit: &Tag) {
    for value in further_values(unit) {
        let name = value.attribute("name").and_then(|name| name.strip_suffix(']')?.rsplit_once(" ["));
        if name.is_some_and(|(label, key)| restore(schema, draft, key, label, &value.exact_text())) {
            value.dismiss();
        }
    }
}

fn keep_unit(draft: &mut Draft, unit: &OutlineUnit, tag: &Tag) {
    draft.keep_rest(tag, MOST_VALUES);
    draft.originals.push(unit.original.clone());
}

fn note_id(reading: &mut Reading<'_>, unit: &OutlineUnit, tag: &Tag) -> Result<()> {
    match tag.attribute("id") {
        Some(id) if !IDS.put_new(reading.temp_store, id, &())? => {
            reading.receiver.flaw(unit.spot(), None, Flaw::DuplicateId { id: id.to_owned() })
        }
        _ => Ok(()),
    }
}
