//! The faults that a PDF viewer mends or passes over in silence.

use std::sync::LazyLock;

use flate2::{Decompress, FlushDecompress, Status};
use hayro::hayro_syntax::object::{Dict, Name, Object};
use hayro::hayro_syntax::{Filter, Pdf};
use memchr::memmem;
use regex::bytes::Regex;

use crate::model::Damage;

static ENCRYPTION: LazyLock<Option<Regex>> = LazyLock::new(|| Regex::new(r"(?-u)^/Encrypt\s*(\d+\s+\d+\s+R|<<)").ok());

pub fn names_an_encryption(bytes: &[u8]) -> bool {
    memmem::find_iter(bytes, b"/Encrypt")
        .any(|at| ENCRYPTION.as_ref().is_some_and(|pattern| pattern.is_match(&bytes[at..])))
}

fn words(bytes: &[u8]) -> impl Iterator<Item = &[u8]> {
    bytes.split(|byte| byte.is_ascii_whitespace() || *byte == 0).filter(|word| !word.is_empty())
}

fn number(word: &[u8]) -> Option<usize> {
    str::from_utf8(word).ok()?.parse().ok()
}

/// The number of the object that starts here.
fn object_at(bytes: &[u8], place: usize) -> Option<usize> {
    let rest = bytes.get(place..)?;
    let mut words = words(&rest[..rest.len().min(256)]);
    let (object, _, mark) = (number(words.next()?)?, number(words.next()?)?, words.next()?);
    mark.starts_with(b"obj").then_some(object)
}

/// The file must end as a PDF does, and its last table of objects must point to those objects.
pub fn check_frame(bytes: &[u8]) -> Result<(), Damage> {
    // Places count from the header, even where something stands before it.
    let bytes = &bytes[memmem::find(bytes, b"%PDF-").unwrap_or(0)..];
    let end = memmem::rfind(bytes, b"%%EOF").ok_or(Damage::CutShort)?;
    if memmem::find(&bytes[end..], b" obj").is_some() {
        return Err(Damage::CutShort);
    }
    let pointer = memmem::rfind(&bytes[..end], b"startxref").ok_or(Damage::CutShort)?;
    let table = words(&bytes[pointer..end]).nth(1).and_then(number).ok_or(Damage::Inconsistent)?;
    let mut words = words(bytes.get(table..).ok_or(Damage::Inconsistent)?);
    if words.next() != Some(b"xref") {
        // The table is a stream then.
        return object_at(bytes, table).map(drop).ok_or(Damage::Inconsistent);
    }
    while let Some(count) = words.next().and_then(number).and_then(|_| number(words.next()?)) {
        for _ in 0..count {
            let (place, state) = (words.next().and_then(number).ok_or(Damage::Inconsistent)?, words.nth(1));
            // Some programs list objects that they never wrote, at the place 0.
            if state == Some(b"n") && place > 0 && object_at(bytes, place).is_none() {
                return Err(Damage::Inconsistent);
            }
        }
    }
    Ok(())
}

/// All pages that the file counts must be there, and each compressed stream must unpack.
pub fn check_objects(pdf: &Pdf) -> Result<(), Damage> {
    let catalogue = pdf.xref().get::<Dict<'_>>(pdf.xref().root_id());
    let counted = catalogue.and_then(|catalogue| catalogue.get::<Dict<'_>>("Pages")?.get::<usize>("Count"));
    if pdf.pages().is_empty() || counted.is_some_and(|count| count > pdf.pages().len()) {
        return Err(Damage::Inconsistent);
    }
    let (mut inflater, mut buffer) = (Decompress::new(true), vec![0; 1 << 16]);
    for object in pdf.objects() {
        // These two kinds may be left unencrypted in an encrypted file, and are then decrypted wrongly here.
        if let Object::Stream(stream) = object
            && stream.filters().first() == Some(&Filter::FlateDecode)
            && stream.dict().get::<Name<'_>>("Type").is_none_or(|kind| !["XRef", "Metadata"].contains(&kind.as_str()))
        {
            inflater.reset(true);
            inflate(&mut inflater, &stream.raw_data(), &mut buffer)?;
        }
    }
    Ok(())
}

/// A stream that only lacks its final mark passes, since some programs never write that.
fn inflate(inflater: &mut Decompress, packed: &[u8], buffer: &mut [u8]) -> Result<(), Damage> {
    while !packed.trim_ascii().is_empty() {
        let rest = &packed[inflater.total_in() as usize..];
        if inflater.decompress(rest, buffer, FlushDecompress::None).map_err(|_| Damage::WrongChecksum)? != Status::Ok {
            break;
        }
    }
    Ok(())
}
