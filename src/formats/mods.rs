//! A node's description as MODS.

use super::element::Element;
use super::extension;
use super::xml::Xml;
use crate::model::ProfileRef;
use crate::profile::{Described, Standard};

pub const NAMESPACE: &str = "http://www.loc.gov/mods/v3";

/// The schema fixes the order only inside `location` and `language`; the rest is for the reader.
#[rustfmt::skip]
pub const ORDER: &[&str] = &[
    "titleInfo", "nonSort", "title", "subTitle", "partNumber", "partName", "name", "namePart", "role",
    "typeOfResource", "genre", "originInfo", "language", "languageTerm", "scriptTerm", "physicalDescription",
    "abstract", "note", "subject", "relatedItem", "identifier", "location", "physicalLocation", "shelfLocator", "url",
    "accessCondition",
];

pub fn write(xml: &mut Xml, version: &str, described: &Described<'_>, profiles: &[ProfileRef]) {
    let mut mods = Element::default();
    mods.map(Standard::Mods, described.fields, &described.values, str::to_owned);
    mods.sort(ORDER);
    xml.within("mods:mods", &[("version", version)], |xml| {
        mods.write_children(xml, "mods");
        xml.within("mods:extension", &[], |xml| extension::write(xml, described, profiles));
    });
}
