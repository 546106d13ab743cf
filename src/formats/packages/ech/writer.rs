//! The document of an eCH-0160 package. The schemas fix the order of all elements.

use std::io::{self, Read};
use std::path::PathBuf;

use chrono::{Datelike, NaiveDate};

use super::{NAMESPACE, OFFICE_CODE, SOFTWARE_NAME, TYPED_DATES, schemas};
use crate::formats::packages::export::Export;
use crate::formats::reading::span;
use crate::formats::standards::further_values::{Audience, FurtherValues};
use crate::formats::xml::writer::{SCHEMA_INSTANCE, Xml};
use crate::model::{Node, Period, Point, SOFTWARE, keys, text};
use crate::profile::{Described, Until};

/// How many letters the schemas' two short types of text hold.
const SHORT_TEXT: usize = 100;
const MEDIUM_TEXT: usize = 200;
const NO_DATE: &str = "keine Angabe";

pub struct EchWriter {
    scratch: PathBuf,
    today: NaiveDate,
    pub contents: Xml,
    positions: Xml,
    /// The dossiers of the root and of each open position. They must follow the positions inside that.
    dossiers: Vec<Xml>,
}

pub fn file_id(file: &Node) -> String {
    format!("datei-{}", file.id)
}

fn optional(xml: &mut Xml, name: &str, text: Option<String>) {
    text.iter().filter(|text| !text.is_empty()).for_each(|text| xml.leaf(name, &[], text));
}

/// A title that is too long is cut, and stands whole among the further values.
fn short_title(values: &mut FurtherValues, node: &Node) -> String {
    values.take_if_within(keys::TITLE, MEDIUM_TEXT).unwrap_or_else(|| text::shortened(node.title(), MEDIUM_TEXT - 1))
}

fn write_further(xml: &mut Xml, values: FurtherValues) {
    let values = values.rest();
    if !values.is_empty() {
        xml.within("zusatzDaten", &[], |xml| {
            for value in values {
                xml.leaf("merkmal", &[("name", &format!("{} [{}]", value.label, value.marked_key()))], &value.text);
            }
        });
    }
}

impl EchWriter {
    pub fn new(export: &Export<'_>) -> Self {
        let scratch = export.output.scratch();
        Self {
            scratch: scratch.to_owned(),
            today: export.header.created.date_naive(),
            contents: Xml::new(scratch, 2),
            positions: Xml::new(scratch, 3),
            dossiers: vec![Xml::new(scratch, 4)],
        }
    }

    /// The words for a closure that is in force.
    fn status(&self, closure: Option<Until>) -> Option<String> {
        closure.filter(|until| until.closes(self.today)).map(Until::in_german)
    }

    pub fn enter_position(&mut self, described: &Described<'_>, closure: Option<Until>) {
        let (node, mut values) = (described.node, FurtherValues::of(described, Audience::Archive));
        let (title, number) = (short_title(&mut values, node), values.take_if_within(keys::FILE_REFERENCE, SHORT_TEXT));
        let (id, order, status) =
            (format!("position-{}", node.id), (node.position() + 1).to_string(), self.status(closure));
        let xml = &mut self.positions;
        xml.start("ordnungssystemposition", &[("id", &id), ("reihung", &order)]);
        optional(xml, "oeffentlichkeitsstatus", status);
        write_further(xml, values);
        optional(xml, "nummer", number);
        xml.leaf("titel", &[], &title);
        self.dossiers.push(Xml::new(&self.scratch, self.dossiers.len() + 3));
    }

    pub fn leave_position(&mut self) {
        self.dossiers.pop().into_iter().for_each(|dossiers| self.positions.append(dossiers));
        self.positions.end("ordnungssystemposition");
    }

    /// `closure` is the latest of the object and its files, since a document cannot have a period of its own.
    pub fn enter_dossier(&mut self, described: &Described<'_>, closure: Option<Until>, category: Option<&str>) {
        let (node, mut values) = (described.node, FurtherValues::of(described, Audience::Archive));
        let dates = DossierDates::of(values.take(keys::DATES), self.today);
        let years = closure.and_then(|until| self.years_of(until, dates.last_year?));
        let status = if closure == Some(Until::Open) { closure.map(Until::in_german) } else { self.status(closure) };
        let reference = values.take_if_within(keys::FILE_REFERENCE, MEDIUM_TEXT);
        let Some(xml) = self.dossiers.last_mut() else { return };
        xml.start(
            "dossier",
            &[("id", &format!("dossier-{}", node.id)), ("reihung", &(node.position() + 1).to_string())],
        );
        xml.leaf("titel", &[], &values.take(keys::TITLE).unwrap_or_default());
        optional(xml, "inhalt", values.take(keys::DESCRIPTION));
        dates.write(xml);
        optional(xml, "oeffentlichkeitsstatus", status);
        optional(xml, "sonstigeBestimmungen", values.take(keys::RIGHTS));
        write_further(xml, values);
        optional(xml, "aktenzeichen", reference);
        // A category without a period would close a dossier that is open.
        if years.is_some() || closure.is_some_and(|until| until.closes(self.today)) {
            optional(xml, "schutzfristenkategorie", category.map(|name| text::shortened(name, SHORT_TEXT - 1)));
            optional(xml, "schutzfrist", years.map(|years| years.to_string()));
        }
    }

    /// A period counts whole years from the end of the dossier's last year, so it may end later than the closure.
    fn years_of(&self, until: Until, last_year: i32) -> Option<i32> {
        let Until::Day(day) = until else { return None };
        Some((day.year() - last_year).max(i32::from(until.closes(self.today))))
    }

    pub fn document(&mut self, described: &Described<'_>, closure: Option<Until>) {
        let (node, mut values) = (described.node, FurtherValues::of(described, Audience::Archive));
        let status = self.status(closure);
        let Some(xml) = self.dossiers.last_mut() else { return };
        xml.within("dokument", &[("id", &format!("dokument-{}", node.id))], |xml| {
            xml.leaf("titel", &[], &values.take(keys::TITLE).unwrap_or_default());
            xml.leaf("erscheinungsform", &[], "digital");
            optional(xml, "oeffentlichkeitsstatus", status);
            optional(xml, "bemerkung", values.take(keys::DESCRIPTION));
            write_further(xml, values);
            xml.leaf("dateiRef", &[], &file_id(node));
        });
    }

    pub fn leave_dossier(&mut self) {
        self.dossiers.last_mut().into_iter().for_each(|xml| xml.end("dossier"));
    }

    /// `closure` is that of the root.
    pub fn finish(mut self, export: &Export<'_>, closure: Option<Until>) -> io::Result<impl Read + use<>> {
        let location = format!("{NAMESPACE} xsd/arelda.xsd");
        let attributes = [
            ("xmlns", NAMESPACE),
            ("xmlns:xsi", SCHEMA_INSTANCE),
            ("xsi:schemaLocation", &location),
            ("xsi:type", "paketSIP"),
            ("schemaVersion", schemas::WRITTEN_VERSION),
        ];
        let (mut xml, status) = (Xml::document(&self.scratch, "paket", &attributes), self.status(closure));
        xml.leaf("paketTyp", &[], "SIP");
        xml.within("inhaltsverzeichnis", &[], |xml| xml.append(self.contents));
        xml.start("ablieferung", &[("xsi:type", "ablieferungFilesSIP")]);
        write_delivery(&mut xml, export);
        xml.start("ordnungssystem", &[]);
        let mut values = FurtherValues::of(&export.schema.describe(&[], export.root), Audience::Archive);
        let title = short_title(&mut values, export.root);
        write_further(&mut xml, values);
        xml.leaf("name", &[], &title);
        xml.append(self.positions);
        // A dossier can stand only in a position.
        if let Some(dossiers) = self.dossiers.pop().filter(|dossiers| !dossiers.is_empty()) {
            xml.within("ordnungssystemposition", &[], |xml| {
                optional(xml, "oeffentlichkeitsstatus", status);
                xml.leaf("titel", &[], &title);
                xml.append(dossiers);
            });
        }
        xml.end("ordnungssystem");
        xml.end("ablieferung");
        xml.close("paket")
    }
}

fn write_delivery(xml: &mut Xml, export: &Export<'_>) {
    let (office, creator) = (export.setting(keys::DELIVERING_OFFICE), export.setting(keys::RECORDS_CREATOR));
    xml.leaf("ablieferungstyp", &[], "FILES");
    xml.leaf("ablieferndeStelle", &[], &office);
    optional(
        xml,
        "bemerkung",
        export.header.appraisal.as_ref().map(|summary| format!("Bewertung / appraisal: {summary}")),
    );
    xml.within("zusatzDaten", &[], |xml| {
        xml.leaf("merkmal", &[("name", SOFTWARE_NAME)], SOFTWARE);
        xml.leaf("merkmal", &[("name", OFFICE_CODE)], &export.setting(keys::OFFICE_CODE));
    });
    optional(xml, "ablieferungsnummer", Some(export.setting(keys::DELIVERY_NUMBER)));
    xml.within("provenienz", &[], |xml| {
        xml.leaf("aktenbildnerName", &[], if creator.is_empty() { &office } else { &creator });
    });
}

/// A period as the standard allows it: each end is a day or a year, and none lies in the future.
struct DossierDates {
    ends: [Option<String>; 2],
    last_year: Option<i32>,
    is_estimated: bool,
    /// The dates as they were typed, where the two ends do not say the same.
    typed: Option<String>,
}

impl DossierDates {
    fn of(typed: Option<String>, today: NaiveDate) -> Self {
        let period = typed.as_deref().and_then(|text| Period::read(text).ok()).unwrap_or_default();
        let whole = period.with_enclosures();
        let has_begun = |point: &Point| point.first_day().is_some_and(|day| day <= today);
        let [start, end] =
            [whole.and_then(|span| span.start), whole.and_then(|span| span.end)].map(|end| end.filter(has_begun));
        let written = |point: Point, day: Option<NaiveDate>| match point.month {
            None => Some(point.to_string()),
            Some(_) => day.map(|day| day.min(today).to_string()),
        };
        let ends = [
            start.and_then(|point| written(point, point.first_day())),
            end.and_then(|point| written(point, point.last_day())),
        ];
        let typed =
            typed.filter(|text| period.is_approximate || span(ends[0].clone(), ends[1].clone()).as_ref() != Some(text));
        Self { ends, last_year: end.map(|point| point.year), is_estimated: period.is_approximate, typed }
    }

    fn write(&self, xml: &mut Xml) {
        xml.within("entstehungszeitraum", &[], |xml| {
            for (name, end) in ["von", "bis"].into_iter().zip(&self.ends) {
                xml.within(name, &[], |xml| {
                    optional(xml, "ca", (self.is_estimated && end.is_some()).then(|| "true".to_owned()));
                    xml.leaf("datum", &[], end.as_deref().unwrap_or(NO_DATE));
                });
            }
        });
        optional(xml, "entstehungszeitraumAnmerkung", self.typed.as_ref().map(|text| format!("{TYPED_DATES}{text}")));
    }
}
