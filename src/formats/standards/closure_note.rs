//! The comment that tells of a closure in a document whose standard has no place for one.

use crate::formats::xml::writer::Xml;
use crate::profile::Until;

const START: &str = "Konvolut: gesperrt bis / closed until:";

/// Write it inside the root element.
pub fn write(xml: &mut Xml, until: Option<Until>) {
    if let Some(until) = until {
        xml.markup(&format!("<!-- {START} {} -->", until.to_stored()));
    }
}

pub fn read(comment: &str) -> Option<Until> {
    comment.trim().strip_prefix(START).map(|stored| Until::from_stored(stored.trim()))
}
