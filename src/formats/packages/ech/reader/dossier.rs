//! A top-level dossier as an object. Its parts are gone through twice: for what closes them, and for their files.

use std::collections::{BTreeSet, HashMap};

use super::listing::{LISTED, PLACED};
use super::protection::{Protection, object_closure, statements_on, year_end};
use super::{EchDelivery, UNITS, dates, keep_unit, note_id, restore_further, title};
use crate::formats::packages::ech::rules::DatedSpan;
use crate::formats::reading::Reading;
use crate::formats::reading::draft::{Draft, Presence};
use crate::formats::reading::outline::OutlineUnit;
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Flaw, Kind, NodeNo, Result, TempTable, keys};
use crate::profile::{Statement, Until};

/// The files of each object, by its number and the key of the file's entry.
const IN_OBJECT: TempTable<NodeNo> = TempTable::new("ech files of objects");

/// The object is closed for as long as any of its parts.
pub(super) fn read_dossier(
    reading: &mut Reading<'_>,
    delivery: &mut EchDelivery<'_>,
    parent: NodeNo,
    mut object: Draft,
    unit: &OutlineUnit,
    inherited: &Protection,
) -> Result<()> {
    let mut closing = DossierClosure { protections: BTreeSet::from([inherited.clone()]), statements: Vec::new() };
    let around = delivery.rules.as_ref().map(|rules| rules.period).unwrap_or_default();
    closing.gather(reading, delivery, (unit, &unit.tag()), inherited, around)?;
    let (period, statements) = object_closure(closing.protections.iter());
    if let Some(period) = period {
        object.offer(&reading.schema, keys::RESTRICTED_UNTIL, &period);
    }
    statements.iter().chain(&closing.statements).for_each(|statement| statement.add_to(&mut object.fields));
    delivery.provenance.iter().for_each(|(key, value)| _ = object.offer(&reading.schema, key, value));
    let object = reading.add(Some(parent), object)?;
    let mut files = DossierFiles { delivery, object, representations: HashMap::new(), rest: Draft::new(Kind::Object) };
    files.read_part(reading, unit, None, inherited, &[])?;
    reading.receiver.append(object, &files.rest.fields, &files.rest.originals)
}

struct DossierClosure {
    protections: BTreeSet<Protection>,
    /// Only those that close, since a public document does not open its dossier.
    statements: Vec<Statement>,
}

impl DossierClosure {
    /// Also applies the rules that each part must keep by itself. `around` is the period that it must lie in.
    fn gather(
        &mut self,
        reading: &mut Reading<'_>,
        delivery: &EchDelivery<'_>,
        (unit, tag): (&OutlineUnit, &Tag),
        protection: &Protection,
        around: DatedSpan,
    ) -> Result<()> {
        note_id(reading, unit, tag)?;
        let period =
            delivery.rules.as_ref().map_or(Ok(around), |rules| rules.check_unit(reading, unit, tag, around))?;
        for part in unit.inner(reading.temp_store) {
            let part = part?;
            if UNITS.contains(&part.name.as_str()) {
                let tag = part.tag();
                let inherited = protection.at(&tag);
                for statement in statements_on(&tag) {
                    if statement.until != Until::Open && !self.statements.contains(&statement) {
                        self.statements.push(statement);
                    }
                }
                self.gather(reading, delivery, (&part, &tag), &inherited, period)?;
                self.protections.insert(inherited);
            }
        }
        reading.progress.go_on()
    }
}

struct DossierFiles<'a> {
    delivery: &'a EchDelivery<'a>,
    object: NodeNo,
    /// By their numbered titles.
    representations: HashMap<Option<String>, NodeNo>,
    /// What the object is told of the parts that stand on no file.
    rest: Draft,
}

impl DossierFiles<'_> {
    /// `tag` is `None` for the dossier itself. `lineage` has the entries of `part`, from the outermost down to this one.
    fn read_part(
        &mut self,
        reading: &mut Reading<'_>,
        unit: &OutlineUnit,
        tag: Option<&Tag>,
        protection: &Protection,
        lineage: &[Fields],
    ) -> Result<()> {
        let (said, mut is_on_a_file) = (self.said_of_files(reading, unit, tag, lineage), false);
        for reference in unit.inner(reading.temp_store) {
            let reference = reference?;
            if reference.name == "dateiRef" {
                is_on_a_file |= self.add_files(reading, &reference, &said)? && unit.name == "dokument";
            }
        }
        if let Some(entry) = lineage.last()
            && !is_on_a_file
        {
            self.rest.fields.entries_mut(keys::PART).push(entry.clone().into());
            self.rest.originals.push(unit.original.clone());
        }
        for part in unit.inner(reading.temp_store) {
            let part = part?;
            if UNITS.contains(&part.name.as_str()) {
                let tag = part.tag();
                let inherited = protection.at(&tag);
                let lineage = [lineage, &[part_entry(&tag, &inherited)]].concat();
                self.read_part(reading, &part, Some(&tag), &inherited, &lineage)?;
            }
        }
        Ok(())
    }

    /// What each file gets that a part refers to.
    fn said_of_files(&self, reading: &Reading<'_>, unit: &OutlineUnit, tag: Option<&Tag>, lineage: &[Fields]) -> Draft {
        let mut said = Draft::new(Kind::File);
        let Some(tag) = tag else { return said };
        statements_on(tag).iter().for_each(|statement| statement.add_to(&mut said.fields));
        // In Konvolut's own package a document is no part, but the file itself.
        if self.delivery.is_own {
            restore_further(&reading.schema, &mut said, tag);
            said.offer_tag(&reading.schema, keys::DESCRIPTION, tag.find("bemerkung"));
            tag.all("erscheinungsform").for_each(Tag::dismiss);
        } else {
            said.fields.set(keys::PART, lineage.iter().cloned().map(Into::into).collect());
        }
        if unit.name == "dokument" {
            if let Some(title) = lineage.last().and_then(|entry| entry.text(keys::TITLE))
                && unit.inner_count == 1
            {
                said.title_or(title);
            }
            keep_unit(&mut said, unit, tag);
        }
        said
    }

    /// One reference may name several files. Gives whether one of them was in no object before.
    fn add_files(&mut self, reading: &mut Reading<'_>, reference: &OutlineUnit, said: &Draft) -> Result<bool> {
        let (tag, temp_store, mut has_new_file) = (reference.tag(), reading.temp_store, false);
        let mut originals = said.originals.clone();
        originals.extend(tag.attributes().next().map(|_| reference.original.clone()));
        for id in tag.text().split_whitespace() {
            let Some(listed) = LISTED.first(temp_store, id)? else {
                let flaw = Flaw::DanglingId { attribute: "dateiRef".to_owned(), id: id.to_owned() };
                reading.receiver.flaw(reference.spot(), None, flaw)?;
                continue;
            };
            let (key, is_new) = (
                format!("{} {}", self.object.0, listed.entry.key),
                PLACED.put_new(temp_store, &listed.entry.key, &())?,
            );
            if let Some(known) = if is_new { None } else { IN_OBJECT.first(temp_store, &key)? } {
                let mut fields = said.fields.clone();
                fields.set(keys::TITLE, Vec::new());
                reading.receiver.append(known, &fields, &originals)?;
                has_new_file = true;
                continue;
            }
            let presence = if is_new { Presence::Content } else { Presence::Repeated };
            let (mut file, representation) = listed.draft(reading, self.delivery, presence);
            said.fields.iter().for_each(|(key, values)| file.fields.entries_mut(key).extend_from_slice(values));
            file.originals.extend_from_slice(&originals);
            let representation = self.representation(reading, representation)?;
            let no = reading.add(Some(representation), file)?;
            // A review shows a repeated file only once, and then gives no node of its own.
            if no != representation {
                IN_OBJECT.put(temp_store, &key, &no)?;
            }
            has_new_file |= is_new;
        }
        Ok(has_new_file)
    }

    fn representation(&mut self, reading: &mut Reading<'_>, numbered_title: Option<String>) -> Result<NodeNo> {
        if let Some(known) = self.representations.get(&numbered_title) {
            return Ok(*known);
        }
        let title = numbered_title
            .as_deref()
            .and_then(|title| title.split_once(' '))
            .map_or(keys::ORIGINAL, |(_, title)| title);
        let no = reading.add(Some(self.object), Draft::titled(Kind::Representation, title))?;
        self.representations.insert(numbered_title, no);
        Ok(no)
    }
}

fn part_entry(part: &Tag, protection: &Protection) -> Fields {
    let closed_until = part.find("schutzfrist").and_then(|_| protection.last_closed_year()).map(year_end);
    let values = [
        (keys::LEVEL, Some(part.name().to_owned())),
        (keys::TITLE, title(part)),
        (keys::DATES, dates(part)),
        (keys::RESTRICTED_UNTIL, closed_until),
    ];
    values
        .into_iter()
        .fold(Fields::default(), |entry, (key, value)| entry.with(key, value.unwrap_or_default()))
        .pruned()
}
