//! Whether a picture's parts are all there and fit together, and what its camera or editor has noted in it.
//!
//! The pixels are not decoded, so a changed byte among them is found only in PNG, which has checksums.

use std::collections::HashSet;
use std::io::Cursor;

use exif::{In, Tag};

use super::{ContentLayout, FileContent, Reading, big_endian, little_endian, slice, xmp};
use crate::model::{Damage, Property, text};

/// `check` gives the number of pages.
pub fn read(bytes: &[u8], into: &mut FileContent, check: fn(&[u8]) -> Result<usize, Damage>) -> Reading {
    into.layout = ContentLayout::Picture;
    let exif = exif::Reader::new().continue_on_error(true).read_from_container(&mut Cursor::new(bytes));
    let exif = exif.or_else(|error| error.distill_partial_result(drop)).ok();
    let field =
        |tag: Tag| match exif.as_ref().and_then(|exif| exif.get_field(tag, In::PRIMARY)).map(|field| &field.value) {
            Some(exif::Value::Ascii(texts)) => text::decode_mixed(&texts.concat()).trim().to_owned(),
            _ => String::new(),
        };
    let time = |tag: Tag| field(tag).replacen(':', "-", 2).replacen(' ', "T", 1);
    into.offer_created(&time(Tag::DateTimeOriginal));
    xmp::read(bytes, into);
    into.offer_created(&time(Tag::DateTimeDigitized));
    into.offer(Property::DocumentAuthor, &field(Tag::Artist));
    into.offer(Property::CreatingApplication, &field(Tag::Software));
    let (make, model) = (field(Tag::Make), field(Tag::Model));
    into.offer(Property::Camera, &if model.starts_with(&make) { model } else { format!("{make} {model}") });
    let degrees = |tag: Tag, side: Tag| match &exif.as_ref()?.get_field(tag, In::PRIMARY)?.value {
        exif::Value::Rational(parts) => {
            let sum: f64 = parts.iter().zip([1.0, 60.0, 3600.0]).map(|(part, share)| part.to_f64() / share).sum();
            sum.is_finite().then(|| format!("{sum:.5}° {}", field(side)))
        }
        _ => None,
    };
    if let Some((latitude, longitude)) =
        degrees(Tag::GPSLatitude, Tag::GPSLatitudeRef).zip(degrees(Tag::GPSLongitude, Tag::GPSLongitudeRef))
    {
        into.offer(Property::CameraPosition, &format!("{latitude}, {longitude}"));
    }
    if let pages @ 2.. = check(bytes)? {
        into.offer(Property::PageCount, &pages.to_string());
    }
    Ok(())
}

/// What follows the picture's end, such as a phone's video, is no fault.
pub fn check_jpeg(bytes: &[u8]) -> Result<usize, Damage> {
    let (mut at, mut has_frame, mut has_scan, mut is_in_scan) = (2, false, false, false);
    loop {
        at += memchr::memchr(0xff, bytes.get(at..).ok_or(Damage::CutShort)?).ok_or(Damage::CutShort)?;
        let marker = *bytes.get(at + 1).ok_or(Damage::CutShort)?;
        match marker {
            // Padding, a stuffed byte, and the markers that have no length.
            0xff => at += 1,
            0x00 | 0x01 | 0xd0..=0xd7 => at += 2,
            0xd9 if has_scan => return Ok(1),
            0xd8 | 0xd9 | 0x02..=0xbf if is_in_scan || marker >= 0xd8 => return Err(Damage::Inconsistent),
            0xda if !has_frame => return Err(Damage::Inconsistent),
            _ => {
                has_frame |= matches!(marker, 0xc0..=0xc3 | 0xc5..=0xc7 | 0xc9..=0xcb | 0xcd..=0xcf | 0xf7);
                has_scan |= marker == 0xda;
                is_in_scan = marker == 0xda;
                at += 2 + big_endian::<2>(bytes, at + 2)?;
            }
        }
    }
}

pub fn check_png(bytes: &[u8]) -> Result<usize, Damage> {
    let (mut at, mut has_pixels) = (8, false);
    if !bytes.starts_with(b"\x89PNG\r\n\x1a\n") || slice(bytes, 12, 4)? != b"IHDR" {
        return Err(Damage::Inconsistent);
    }
    loop {
        let chunk = slice(bytes, at + 4, 4 + big_endian::<4>(bytes, at)?)?;
        if crc32fast::hash(chunk) as usize != big_endian::<4>(bytes, at + 4 + chunk.len())? {
            return Err(Damage::WrongChecksum);
        }
        has_pixels |= chunk.starts_with(b"IDAT");
        if chunk.starts_with(b"IEND") {
            return if has_pixels { Ok(1) } else { Err(Damage::Inconsistent) };
        }
        at += 8 + chunk.len();
    }
}

/// Each page's directory, its values and its strips or tiles must lie within the file.
pub fn check_tiff(bytes: &[u8]) -> Result<usize, Damage> {
    /// The tags of the places and the lengths of strips, of tiles, and of an old JPEG stream.
    const PIXEL_TAGS: [(usize, usize); 3] = [(273, 279), (324, 325), (513, 514)];
    const TYPE_SIZES: [usize; 19] = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
    let number = |at: usize, size: usize| {
        let mut padded = [0; 8];
        if bytes[0] == b'I' {
            padded[..size].copy_from_slice(slice(bytes, at, size)?);
            little_endian::<8>(&padded, 0)
        } else {
            padded[8 - size..].copy_from_slice(slice(bytes, at, size)?);
            big_endian::<8>(&padded, 0)
        }
    };
    let (word, count_size) = if number(2, 2)? == 43 { (8, 8) } else { (4, 2) };
    let (mut directory, mut seen) = (number(word, word)?, HashSet::new());
    while directory != 0 {
        let (count, entry_size) = (number(directory, count_size)?, 4 + 2 * word);
        let entries = slice(bytes, directory + count_size, count.saturating_mul(entry_size))?;
        if count == 0 || !seen.insert(directory) {
            return Err(Damage::Inconsistent);
        }
        let values = |tag: usize| -> Result<Vec<usize>, Damage> {
            let mut places = (0..count).map(|index| directory + count_size + index * entry_size);
            let Some(entry) = places.find(|entry| number(*entry, 2) == Ok(tag)) else { return Ok(Vec::new()) };
            let size =
                TYPE_SIZES.get(number(entry + 2, 2)?).copied().filter(|size| *size > 0).ok_or(Damage::Inconsistent)?;
            let length = number(entry + 4, word)?.saturating_mul(size);
            let start = if length > word { number(entry + 4 + word, word)? } else { entry + 4 + word };
            slice(bytes, start, length)?;
            (start..start + length).step_by(size).map(|at| number(at, size)).collect()
        };
        let mut has_pixels = false;
        for (places, lengths) in PIXEL_TAGS {
            let (places, lengths) = (values(places)?, values(lengths)?);
            has_pixels |= !places.is_empty();
            places.into_iter().zip(lengths).try_for_each(|(place, length)| slice(bytes, place, length).map(drop))?;
        }
        // The first directory of a camera's raw file may only point to others, and a later one may only hold notes.
        if seen.len() == 1 && !has_pixels && values(330)?.is_empty() {
            return Err(Damage::Inconsistent);
        }
        directory = number(directory + count_size + entries.len(), word)?;
    }
    if seen.is_empty() { Err(Damage::Inconsistent) } else { Ok(seen.len()) }
}

pub fn check_jpeg_2000(bytes: &[u8]) -> Result<usize, Damage> {
    if bytes.starts_with(b"\xff\x4f") {
        return check_codestream(bytes).map(|()| 1);
    }
    let (mut at, mut has_codestream) = (0, false);
    while at < bytes.len() && !(has_codestream && bytes[at..].iter().all(|byte| *byte == 0)) {
        let (head, length) = match big_endian::<4>(bytes, at)? {
            0 => (8, bytes.len() - at),
            1 => (16, big_endian::<8>(bytes, at + 8)?),
            length => (8, length),
        };
        let content = slice(bytes, at + head, length.checked_sub(head).ok_or(Damage::Inconsistent)?)?;
        if slice(bytes, at + 4, 4)? == b"jp2c" {
            has_codestream = true;
            check_codestream(content)?;
        }
        at += length;
    }
    if has_codestream { Ok(1) } else { Err(Damage::CutShort) }
}

/// Goes from the header's segments through the parts of the tiles to the mark of the end.
fn check_codestream(stream: &[u8]) -> Result<(), Damage> {
    let mut at = 2;
    loop {
        at += match big_endian::<2>(stream, at)? {
            0xffd9 => return Ok(()),
            0xff90 => match big_endian::<4>(stream, at + 6)? {
                // The last part may run to the end.
                0 => return if stream.ends_with(b"\xff\xd9") { Ok(()) } else { Err(Damage::CutShort) },
                length => length,
            },
            0xff30..=0xff3f => 2,
            0xff40.. => 2 + big_endian::<2>(stream, at + 2)?,
            _ => return Err(Damage::Inconsistent),
        };
    }
}
