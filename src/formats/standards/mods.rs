//! A node's description as MODS.

use chrono::NaiveDate;

use super::own_record;
use crate::formats::xml::element::Element;
use crate::formats::xml::writer::Xml;
use crate::model::{Period, Point, ProfileRef};
use crate::profile::{Described, Standard, Statement, Until};

pub const NAMESPACE: &str = "http://www.loc.gov/mods/v3";
/// The `displayLabel` of a statement that came with a package, and closes.
pub const STATEMENT_LABEL: &str = "Angabe zum Zugang";

/// The schema fixes the order only inside `location` and `language`; the rest is for the reader.
#[rustfmt::skip]
pub const ORDER: &[&str] = &[
    "titleInfo", "nonSort", "title", "subTitle", "partNumber", "partName", "name", "namePart", "role",
    "typeOfResource", "genre", "originInfo", "language", "languageTerm", "scriptTerm", "physicalDescription",
    "abstract", "note", "subject", "relatedItem", "identifier", "location", "physicalLocation", "shelfLocator", "url",
    "accessCondition",
];

pub fn write(xml: &mut Xml, version: &str, described: &Described<'_>, profiles: &[ProfileRef], today: NaiveDate) {
    let mut mods = Element::default();
    mods.map(Standard::Mods, described.fields, &described.values, str::to_owned);
    mods.children.iter_mut().filter(|child| child.name == "originInfo").for_each(add_readings);
    mods.children.iter_mut().filter(|child| child.name == "name").for_each(complete_gnd);
    mods.children.extend(Statement::stored_in(&described.values).filter_map(|statement| condition(statement, today)));
    mods.sort(ORDER);
    xml.within("mods:mods", &[("version", version)], |xml| {
        mods.write_children(xml, "mods");
        xml.within("mods:extension", &[], |xml| own_record::write(xml, described, profiles));
    });
}

/// Other systems do not read Konvolut's record, so a statement that closes stands in MODS too.
fn condition(statement: Statement, today: NaiveDate) -> Option<Element> {
    let text = match statement.until_on(today) {
        Until::Open => return None,
        Until::Day(day) if day < today => return None,
        Until::Day(day) => format!("Gesperrt bis {day}"),
        Until::Unknown => format!("Gesperrt ({}: {})", statement.source, statement.text),
    };
    let condition = Element::with_text("accessCondition", text);
    Some(condition.attribute("type", "restriction on access").attribute("displayLabel", STATEMENT_LABEL))
}

/// A date stands as it was typed, and after that as it was read, for programs, unless that is the same.
fn add_readings(origin: &mut Element) {
    let typed = origin.children.iter().filter(|date| date.name.starts_with("date") && date.attributes.is_empty());
    let is_its_own_reading = |date: &Element, period: &Period| {
        period.whole().and_then(|span| span.start).is_some_and(|start| start.to_string() == date.text)
    };
    let read = typed.filter_map(|date| Some((date, Period::read(&date.text).ok()?)));
    let mut readings = Vec::new();
    for (Element { name, .. }, period) in read.filter(|(date, period)| !is_its_own_reading(date, period)) {
        let qualifier = if period.is_inferred {
            "inferred"
        } else if period.is_approximate {
            "approximate"
        } else {
            ""
        };
        let date = |point: Point, end| {
            Element::with_text(name, point.to_string())
                .attribute("encoding", "w3cdtf")
                .attribute("point", end)
                .attribute("qualifier", qualifier)
        };
        for span in &period.spans {
            let ends = if span.start == span.end {
                [(span.start, ""), (None, "")]
            } else {
                [(span.start, "start"), (span.end, "end")]
            };
            readings.extend(ends.into_iter().filter_map(|(point, end)| Some(date(point?, end))));
        }
    }
    origin.children.extend(readings);
}

/// A name's number in the GND may have been typed by itself. MODS wants its address.
pub fn complete_gnd(name: &mut Element) {
    let is_gnd = |value: &str| !value.contains('/') || value.contains("d-nb.info/gnd/");
    if let Some((_, gnd)) = name.attributes.iter_mut().find(|(key, value)| key == "valueURI" && is_gnd(value)) {
        *gnd = format!("http://d-nb.info/gnd/{}", gnd.rsplit('/').next().unwrap_or_default().to_uppercase());
        name.set_attribute("authorityURI", "http://www.dnb.de/gnd");
    }
}
