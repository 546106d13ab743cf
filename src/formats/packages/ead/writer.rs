//! A node as a unit of EAD. What is written is valid both in EAD(DDB) 1.2 and, for an archive, in EAD 2002.

use chrono::NaiveDate;

use crate::formats::standards::further_values::{Audience, FurtherValue, FurtherValues};
use crate::formats::xml::writer::Xml;
use crate::model::{Kind, Node, Period, keys, text};
use crate::profile::{Described, Field, Until};

pub const NAMESPACE: &str = "urn:isbn:1-931666-22-9";
/// The `type` of the `unitid` that stands in for a reference code which is lacking.
const NUMBER_IN_PROJECT: &str = "Vorl. Nr.";
pub const CALL_NUMBER: &str = "call number";

/// The kinds of record of EAD(DDB), each with the words that are known to mean it.
#[rustfmt::skip]
const GENRES: [(&str, &[&str]); 11] = [
    ("Akten", &["Sachakte", "Fallakte", "Akte"]), ("Urkunden", &["Urkunde"]), ("Siegel", &[]),
    ("Amtsbücher, Register und Grundbücher", &["Amtsbuch"]), ("Karten und Pläne", &["Karte oder Plan"]),
    ("Plakate und Flugblätter", &["Plakat"]), ("Drucksachen", &["Drucksache"]), ("Bilder", &["Foto", "Bild"]),
    ("Handschriften", &["Handschrift"]), ("Audio-Visuelle Medien", &["Film", "Tonaufnahme"]), ("Datenbanken", &["Datenbank"]),
];

/// Where a unit stands, which decides the elements that it may have.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum UnitPlace {
    /// The topmost unit of a Findbuch.
    Fonds,
    /// Any unit of a Tektonik. It gets only what fits into `did`.
    Tektonik,
    Other,
}

pub fn unit_id(node: &Node) -> String {
    format!("id-{}", node.id)
}

pub fn has_signature(node: &Node) -> bool {
    node.fields.is_filled(keys::SIGNATURE_PART) || node.fields.is_filled(keys::SIGNATURE)
}

/// The whole reference code, unless it is kept from this audience.
pub fn signature(described: &Described<'_>, audience: Audience) -> Option<String> {
    let field = Field::find(described.fields, keys::SIGNATURE)?;
    let is_given = has_signature(described.node) && (audience == Audience::Archive || !field.is_internal());
    described.values.text(keys::SIGNATURE).filter(|code| is_given && !code.is_empty()).map(text::one_line)
}

pub fn write_header(xml: &mut Xml, id: &str, isil: &str, title: &str, today: NaiveDate) {
    let encodings = [
        ("countryencoding", "iso3166-1"),
        ("dateencoding", "iso8601"),
        ("langencoding", "iso639-2b"),
        ("repositoryencoding", "iso15511"),
        ("scriptencoding", "iso15924"),
    ];
    xml.within("eadheader", &encodings, |xml| {
        xml.leaf("eadid", &[("mainagencycode", isil)], id);
        xml.within("filedesc", &[], |xml| {
            xml.within("titlestmt", &[], |xml| xml.leaf("titleproper", &[], &text::one_line(title)));
        });
        xml.within("profiledesc", &[], |xml| {
            xml.within("creation", &[], |xml| xml.leaf("date", &[("normal", &today.to_string())], &today.to_string()));
        });
    });
}

/// Writes what a unit says of itself, which is all but the units in it.
pub fn write_description(xml: &mut Xml, described: &Described<'_>, audience: Audience, place: UnitPlace) {
    let mut values = FurtherValues::of(described, audience);
    // The level says the same.
    if audience == Audience::Public {
        values.take(keys::STRUCTURE_TYPE);
    }
    let description = values.take(keys::DESCRIPTION);
    xml.within("did", &[], |xml| {
        write_identifiers(xml, described, &mut values, audience, place);
        values.take(keys::TITLE);
        xml.leaf_of_lines("unittitle", &[], described.node.title(), "lb");
        for dates in values.take_all(keys::DATES) {
            xml.leaf("unitdate", &[("normal", &normal_dates(&dates).unwrap_or_default())], &text::one_line(&dates));
        }
        if let Some(text) = &description
            && place != UnitPlace::Fonds
        {
            xml.leaf_of_lines("abstract", &[], text, "lb");
        }
        values.take(keys::PROVENANCE).iter().for_each(|name| xml.leaf("origination", &[], &text::one_line(name)));
        let (genre, extent) = (values.take(keys::RECORD_TYPE), values.take(keys::EXTENT));
        if genre.is_some() || extent.is_some() {
            xml.within("physdesc", &[], |xml| {
                genre.iter().for_each(|genre| xml.leaf("genreform", &[("normal", normal_genre(genre))], genre));
                extent.iter().for_each(|extent| xml.leaf("extent", &[], extent));
            });
        }
    });
    match place {
        UnitPlace::Tektonik => return,
        UnitPlace::Fonds => description.iter().for_each(|text| write_paragraphs(xml, "scopecontent", &[], "", text)),
        UnitPlace::Other => {
            values.take(keys::RIGHTS).iter().for_each(|text| write_paragraphs(xml, "userestrict", &[], "", text));
        }
    }
    for value in values.rest() {
        let FurtherValue { label, text, is_internal, .. } = &value;
        let (key, audience_of_value) = (value.marked_key(), if *is_internal { "internal" } else { "" });
        let marks = [("type", key.as_str()), ("audience", audience_of_value)];
        write_paragraphs(xml, "odd", if audience == Audience::Archive { &marks } else { &[] }, label, text);
    }
}

/// The topmost unit of a Findbuch, and a fonds in the Tektonik, may have only one.
fn write_identifiers(
    xml: &mut Xml,
    described: &Described<'_>,
    values: &mut FurtherValues,
    audience: Audience,
    place: UnitPlace,
) {
    let (node, signature) = (described.node, signature(described, audience));
    let number = if place == UnitPlace::Other { values.take(keys::CLASSIFICATION_NUMBER) } else { None };
    let kind = if audience == Audience::Archive || number.is_some() { CALL_NUMBER } else { "" };
    number.iter().for_each(|number| xml.leaf("unitid", &[], number));
    match signature {
        Some(signature) => xml.leaf("unitid", &[("type", kind)], &signature),
        None if node.kind == Kind::Object && audience == Audience::Public => {
            xml.leaf("unitid", &[("type", NUMBER_IN_PROJECT)], &node.no.0.to_string());
        }
        None => {}
    }
    if place == UnitPlace::Other {
        for (key, kind) in [(keys::FORMER_SIGNATURE, "Altsignatur"), (keys::FILE_REFERENCE, "Aktenzeichen")] {
            values.take_all(key).iter().for_each(|code| xml.leaf("unitid", &[("type", kind)], &text::one_line(code)));
        }
    }
}

pub fn write_closure(xml: &mut Xml, until: Until) {
    write_paragraphs(xml, "accessrestrict", &[], "", &until.in_german());
}

fn write_paragraphs(xml: &mut Xml, name: &str, attributes: &[(&str, &str)], heading: &str, text: &str) {
    xml.within(name, attributes, |xml| {
        if !heading.is_empty() {
            xml.leaf("head", &[], heading);
        }
        text.lines().filter(|line| !line.trim().is_empty()).for_each(|line| xml.leaf("p", &[], line));
    });
}

/// The attribute has no open end, and no year past 2999.
fn normal_dates(typed: &str) -> Option<String> {
    let span = Period::read(typed).ok()?.whole()?;
    let (start, end) = span.start.zip(span.end).filter(|(start, end)| start.year >= 0 && end.year < 3000)?;
    Some(if start == end { start.to_string() } else { format!("{start}/{end}") })
}

fn normal_genre(genre: &str) -> &'static str {
    let known = GENRES.iter().find(|(normal, words)| *normal == genre || words.contains(&genre));
    known.map_or("Sonstiges", |(normal, _)| normal)
}
