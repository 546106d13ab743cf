//! The rules beyond the schemas to which Swiss archives hold a SIP. `docs/exchange.md` lists them.

use chrono::NaiveDate;

use super::reader::is_estimated;
use super::reader::listing::lists_folder;
use super::{LIMITS, LONGEST_PATH, MOST_FILES_IN_FOLDER, NAMESPACE, names, reference, schemas};
use crate::formats::reading::outline::OutlineUnit;
use crate::formats::reading::{Reading, Scrutiny};
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Point, Result, SourcePath, Spot, Totals};

/// The ends of a period, as far as they are stated.
#[derive(Clone, Copy, Default)]
pub struct DatedSpan {
    start: Option<Point>,
    end: Option<Point>,
}

pub struct SipRules {
    scrutiny: Scrutiny,
    /// That of the whole delivery.
    pub period: DatedSpan,
    /// The `schemaVersion` that the package states, if it is an official one.
    schema_version: Option<&'static str>,
    is_files: bool,
    has_classification: bool,
    has_position: bool,
}

/// `None` for "keine Angabe". A day may have a time zone after it.
fn point(date: &Tag) -> Option<Point> {
    let text = date.text();
    let day = text.get(..10).and_then(|day| day.parse::<NaiveDate>().ok());
    day.map(Point::of).or_else(|| text.get(..4)?.parse().ok().map(Point::year))
}

/// Whether all of one day or year lies after all of the other.
fn is_after(later: Option<Point>, earlier: Option<Point>) -> bool {
    later.zip(earlier).is_some_and(|(later, earlier)| later.first_day() > earlier.last_day())
}

fn has_sip_name(name: &str) -> bool {
    name.match_indices("SIP_").any(|(start, mark)| {
        let rest = &name[start + mark.len()..];
        let is_day = rest.get(..8).is_some_and(|day| NaiveDate::parse_from_str(day, "%Y%m%d").is_ok());
        let office = rest.get(8..12).and_then(|office| office.strip_prefix('_'));
        is_day && office.is_some_and(|office| office.chars().all(|c| c.is_ascii_alphanumeric() || c == '_'))
    })
}

impl SipRules {
    /// Names the package's version. `None` if the rules are not asked for, or the package is no SIP of version 1.
    pub fn begin(
        reading: &mut Reading<'_>,
        root: &OutlineUnit,
        tag: &Tag,
        transfer: Option<&Tag>,
    ) -> Result<Option<Self>> {
        if &*tag.namespace != NAMESPACE {
            return Ok(None);
        }
        let stated = tag.attribute("schemaVersion").unwrap_or("?");
        let known = schemas::VERSIONS.iter().find(|(schema_version, _)| *schema_version == stated);
        let version = known.map_or_else(|| format!("(schemaVersion {stated})"), |(_, version)| (*version).to_owned());
        reading.receiver.note_standard(&format!("eCH-0160 {version}"));
        let Some(scrutiny) = reading.receiver.scrutiny() else { return Ok(None) };
        reading.receiver.flaw(root.spot(), None, Flaw::SipVersion { version })?;
        if tag.text_at("paketTyp").is_some_and(|kind| kind != "SIP") {
            return Ok(None);
        }
        if tag.has_prefix() {
            reading.receiver.flaw(root.spot(), None, Flaw::SipPrefix)?;
        }
        let is_files = transfer.and_then(|tag| tag.text_at("ablieferungstyp")).is_some_and(|kind| kind == "FILES");
        let mut rules = Self {
            scrutiny,
            period: DatedSpan::default(),
            schema_version: known.map(|(schema_version, _)| *schema_version),
            is_files,
            has_classification: false,
            has_position: false,
        };
        for unit in root.inner(reading.temp_store) {
            let unit = unit?;
            if unit.name == "ablieferung" {
                rules.period = rules.check_unit(reading, &unit, &unit.tag(), DatedSpan::default())?;
                for inner in unit.inner(reading.temp_store) {
                    rules.has_classification |= inner?.name == "ordnungssystem";
                }
            }
        }
        Ok(Some(rules))
    }

    pub fn note_position(&mut self) {
        self.has_position = true;
    }

    /// `around` is the period in which the unit must lie. Gives the one for the units inside it.
    pub fn check_unit(
        &self,
        reading: &mut Reading<'_>,
        unit: &OutlineUnit,
        tag: &Tag,
        around: DatedSpan,
    ) -> Result<DatedSpan> {
        let end = |name: &str| tag.find(&format!("entstehungszeitraum/{name}/datum")).and_then(point);
        let period = DatedSpan { start: end("von"), end: end("bis") };
        let today = Some(Point::of(self.scrutiny.today));
        let future = tag.below("datum").into_iter().find(|date| is_after(point(date), today));
        let is_estimate = tag.find("entstehungszeitraum").is_some_and(|period| period.children().any(is_estimated));
        let lacks_remark = unit.name == "dossier" && tag.text_at("entstehungszeitraumAnmerkung").is_none();
        let flaws = [
            future.map(|date| Flaw::SipDateInFuture { value: date.text() }),
            is_after(period.start, period.end).then_some(Flaw::SipDatesReversed),
            (is_after(around.start, period.start) || is_after(period.end, around.end)).then_some(Flaw::SipDatesOutside),
            (is_estimate && lacks_remark).then_some(Flaw::SipEstimateUnexplained),
            (unit.name == "unstrukturierterAnhang").then_some(Flaw::SipAttachment),
        ];
        flaws.into_iter().flatten().try_for_each(|flaw| reading.receiver.flaw(unit.spot(), None, flaw))?;
        Ok(DatedSpan { start: period.start.or(around.start), end: period.end.or(around.end) })
    }

    pub fn finish(self, reading: &mut Reading<'_>, root: &OutlineUnit) -> Result<()> {
        let (document, top) = (root.spot().document, reading.folder.clone());
        let is_whole = !reading.is_damaged(&document);
        if self.has_classification && !self.has_position && is_whole {
            reading.receiver.flaw(root.spot(), None, Flaw::SipWithoutPosition)?;
        }
        // In a bag, or as the older description inside an archived package, the folders follow other rules.
        if self.scrutiny.is_lone_document || document.folder() != top.join(b"header") {
            return Ok(());
        }
        let schema_folder = document.folder().join(b"xsd");
        let name = reading.folder_name();
        if !name.contains("SIP") && !reading.files.has_folder(&schema_folder) {
            return reading.receiver.flaw(Spot::default(), None, Flaw::SipNotLaidOut);
        }
        if !has_sip_name(&name) {
            reading.receiver.flaw(Spot::default(), None, Flaw::SipName { name })?;
        }
        expect_entries(reading, &top, &["header", "content"], &[])?;
        expect_entries(reading, &document.folder(), &["metadata.xml", "xsd"], &["metadata.xml"])?;
        expect_entries(reading, &schema_folder, &schemas::NAMES, &schemas::NAMES)?;
        if let Some(flaw) = self.schema_version.and_then(|version| reference::refusal(reading, &schema_folder, version))
        {
            flaw_at(reading, &schema_folder, flaw)?;
        }
        let content = check_content(reading, is_whole)?;
        let flaws = [
            (self.is_files && content.files == 0).then_some(Flaw::SipWithoutContent),
            (content.files > LIMITS.most_files).then_some(Flaw::SipTooManyFiles { limit: LIMITS.most_files }),
            (content.bytes > LIMITS.advised_gibibytes << 30)
                .then_some(Flaw::SipLarge { gibibytes: LIMITS.advised_gibibytes }),
        ];
        flaws.into_iter().flatten().try_for_each(|flaw| reading.receiver.flaw(Spot::default(), None, flaw))
    }
}

fn flaw_at(reading: &mut Reading<'_>, path: &SourcePath, flaw: Flaw) -> Result<()> {
    reading.receiver.flaw(Spot::default(), Some(&path.to_string()), flaw)
}

fn expect_entries(reading: &mut Reading<'_>, folder: &SourcePath, allowed: &[&str], needed: &[&str]) -> Result<()> {
    let entries = reading.files.entries(folder);
    for entry in entries.iter().filter(|entry| !allowed.contains(&entry.name().as_str())) {
        flaw_at(reading, entry, Flaw::SipEntryForbidden)?;
    }
    let mut lacking = needed.iter().map(|name| folder.join(name.as_bytes())).filter(|path| !entries.contains(path));
    lacking.try_for_each(|path| flaw_at(reading, &path, Flaw::SipEntryMissing))
}

/// Goes through the folder `content`, and counts its files. A file that is not listed is reported for any package.
fn check_content(reading: &mut Reading<'_>, is_listing_whole: bool) -> Result<Totals> {
    let (top, mut totals) = (reading.folder.clone(), Totals::default());
    let mut waiting = vec![top.join(b"content")];
    while let Some(folder) = waiting.pop() {
        let mut files = 0;
        for entry in reading.files.entries(&folder) {
            let inner = entry.without_leading(top.depth()).to_string();
            let length = reading.folder_name().chars().count() + 1 + inner.chars().count();
            let size = reading.files.size(&entry);
            let is_folder = size.is_none() && reading.files.has_folder(&entry);
            let flaws = [
                (!entry.name().chars().all(names::is_allowed)).then_some(Flaw::SipNameCharacters),
                (length > LONGEST_PATH).then_some(Flaw::SipPathTooLong { length, limit: LONGEST_PATH }),
                (is_folder && is_listing_whole && !lists_folder(reading.temp_store, &inner)?)
                    .then_some(Flaw::SipUnlisted),
            ];
            flaws.into_iter().flatten().try_for_each(|flaw| flaw_at(reading, &entry, flaw))?;
            size.into_iter().for_each(|size| totals.count(size));
            files += usize::from(size.is_some());
            waiting.extend(is_folder.then_some(entry));
        }
        if files > MOST_FILES_IN_FOLDER {
            flaw_at(reading, &folder, Flaw::SipFolderFull { limit: MOST_FILES_IN_FOLDER })?;
        }
        reading.progress.go_on()?;
    }
    Ok(totals)
}
