//! The summary of an old Office file: its title, author and date ([MS-OLEPS]).

use chrono::{DateTime, SecondsFormat, Utc};

use super::{FileContent, code_pages, little_endian, slice};
use crate::model::{Damage, Property};

const CODE_PAGE: usize = 1;
const CREATED: usize = 12;
const PAGES: usize = 14;
const TEXTS: [(usize, Property); 3] =
    [(2, Property::DocumentTitle), (4, Property::DocumentAuthor), (18, Property::CreatingApplication)];

const INTEGER: usize = 0x03;
const TEXT: usize = 0x1e;
const WIDE_TEXT: usize = 0x1f;
const FILE_TIME: usize = 0x40;

pub fn read(stream: &[u8], into: &mut FileContent) -> Result<(), Damage> {
    let set = stream.get(little_endian::<4>(stream, 44)?..).ok_or(Damage::CutShort)?;
    let places = set.get(8..).unwrap_or_default().chunks_exact(8).take(little_endian::<4>(set, 4)?);
    // A property's type, and the bytes from its value on.
    let property = |id: usize| {
        let place = places.clone().find(|place| little_endian::<4>(place, 0) == Ok(id))?;
        let start = set.get(little_endian::<4>(place, 4).ok()?..)?;
        Some((little_endian::<2>(start, 0).ok()?, start.get(4..)?))
    };
    let code_page = property(CODE_PAGE).and_then(|(_, value)| little_endian::<2>(value, 0).ok());
    for (id, name) in TEXTS {
        let text = match property(id) {
            Some((TEXT, value)) => code_pages::decode(
                slice(value, 4, little_endian::<4>(value, 0)?)?,
                code_page.map_or(code_pages::WESTERN, |page| page as u16),
            ),
            Some((WIDE_TEXT, value)) => code_pages::decode_utf16(slice(value, 4, 2 * little_endian::<4>(value, 0)?)?),
            _ => continue,
        };
        into.offer(name, text.split('\0').next().unwrap_or_default());
    }
    if let Some((FILE_TIME, value)) = property(CREATED)
        && let Some(time) = file_time(value)
    {
        into.offer_created(&time.to_rfc3339_opts(SecondsFormat::Secs, true));
    }
    if let Some((INTEGER, value)) = property(PAGES)
        && let pages @ 1.. = little_endian::<4>(value, 0)?
    {
        into.offer(Property::PageCount, &pages.to_string());
    }
    Ok(())
}

/// Windows counts steps of 100 nanoseconds since 1601.
pub fn file_time(bytes: &[u8]) -> Option<DateTime<Utc>> {
    const SECONDS_UNTIL_1970: i64 = 11_644_473_600;
    DateTime::from_timestamp(i64::from_le_bytes(*bytes.first_chunk()?) / 10_000_000 - SECONDS_UNTIL_1970, 0)
}
