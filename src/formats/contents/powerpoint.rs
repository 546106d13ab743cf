//! The text of a PowerPoint file from version 97 to 2003 ([MS-PPT]).
//!
//! A file keeps earlier states of its slides. Only those that its last edit points to are read.

use std::collections::BTreeMap;

use super::compound::CompoundFile;
use super::{FileContent, MOST_TEXT, Reading, code_pages, little_endian, slice, tidy_lines};
use crate::model::{Damage, FileCondition, Hindrance};

const ENCRYPTED_MARK: usize = 0xf3d1_c4df;
const PLAIN_MARK: usize = 0xe391_c05f;

const DOCUMENT: usize = 1000;
const SLIDE: usize = 1006;
const NOTES: usize = 1008;
const NOTES_HEAD: usize = 1009;
const WIDE_TEXT: usize = 4000;
const TEXT: usize = 4008;
const EDIT: usize = 4085;
const DIRECTORY: usize = 6002;
/// The length of an edit that also points to the keys of an encryption.
const ENCRYPTED_EDIT: usize = 32;
const DEEPEST: usize = 32;

struct SlideRecord<'a> {
    kind: usize,
    is_container: bool,
    body: &'a [u8],
}

fn record(bytes: &[u8], at: usize) -> Result<SlideRecord<'_>, Damage> {
    let is_container = little_endian::<1>(bytes, at)? & 0x0f == 0x0f;
    Ok(SlideRecord {
        kind: little_endian::<2>(bytes, at + 2)?,
        is_container,
        body: slice(bytes, at + 8, little_endian::<4>(bytes, at + 4)?)?,
    })
}

pub fn read(file: &mut CompoundFile<'_>, into: &mut FileContent) -> Reading {
    let user = file.stream("Current User").unwrap_or_default();
    match little_endian::<4>(&user, 12) {
        Ok(ENCRYPTED_MARK) => return Err(FileCondition::Encrypted),
        Ok(PLAIN_MARK) => {}
        _ => return Err(Hindrance::UnsupportedVariant.into()),
    }
    let (stream, mut text) = (file.stream("PowerPoint Document")?, String::new());
    for place in current_places(&stream, little_endian::<4>(&user, 16)?)?.into_values() {
        let part = record(&stream, place)?;
        // The pattern for all notes belongs to no slide.
        let is_pattern = record(part.body, 0).is_ok_and(|head| {
            head.kind == NOTES_HEAD && !(1..1 << 31).contains(&little_endian::<4>(head.body, 0).unwrap_or(0))
        });
        if [DOCUMENT, SLIDE, NOTES].contains(&part.kind) && !is_pattern && text.len() < 2 * MOST_TEXT {
            append_text(part.body, DEEPEST, &mut text);
            text.push('\n');
        }
    }
    into.add_flowing_text(&tidy_lines(&text.replace(['\r', '\u{b}'], "\n")));
    Ok(())
}

/// The place of each part, by its number. Each edit points to the one before it, and the latest holds.
fn current_places(stream: &[u8], mut edit_place: usize) -> Result<BTreeMap<usize, usize>, FileCondition> {
    let mut places = BTreeMap::new();
    loop {
        let edit = record(stream, edit_place)?;
        if edit.kind == EDIT && edit.body.len() == ENCRYPTED_EDIT {
            return Err(FileCondition::Encrypted);
        }
        let directory = record(stream, little_endian::<4>(edit.body, 12)?)?;
        if edit.kind != EDIT || directory.kind != DIRECTORY {
            return Err(Damage::Inconsistent.into());
        }
        let mut numbers = directory.body.chunks_exact(4).filter_map(|number| little_endian::<4>(number, 0).ok());
        while let Some(run) = numbers.next() {
            for (number, place) in (run & 0xf_ffff..).zip(numbers.by_ref().take(run >> 20)) {
                places.entry(number).or_insert(place);
            }
        }
        match little_endian::<4>(edit.body, 8)? {
            earlier if (1..edit_place).contains(&earlier) => edit_place = earlier,
            _ => return Ok(places),
        }
    }
}

fn append_text(mut records: &[u8], depth: usize, text: &mut String) {
    while let Ok(SlideRecord { kind, is_container, body }) = record(records, 0) {
        let piece = match kind {
            WIDE_TEXT => code_pages::decode_utf16(body),
            TEXT => body.iter().copied().map(char::from).collect(),
            _ => String::new(),
        };
        // A star holds the place of a slide's number or date.
        if !piece.is_empty() && piece != "*" {
            *text += &(piece + "\n");
        }
        if is_container && depth > 0 {
            append_text(body, depth - 1, text);
        }
        records = &records[8 + body.len()..];
    }
}
