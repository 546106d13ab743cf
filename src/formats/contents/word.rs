//! The text of a Word file from version 6 to 2003 ([MS-DOC]).

use super::compound::CompoundFile;
use super::{FileContent, MOST_TEXT, Reading, code_pages, little_endian, slice, tidy_lines};
use crate::model::{Damage, FileCondition};

/// Places in the block at the start of the document.
const VERSION: usize = 0x02;
const FLAGS: usize = 0x0a;
const TEXT_START: usize = 0x18;
const TEXT_END: usize = 0x1c;
const PIECE_TABLE: usize = 0x1a2;

const IS_FAST_SAVED: usize = 0x0004;
const IS_ENCRYPTED: usize = 0x0100;
const USES_SECOND_TABLE: usize = 0x0200;
const LAST_VERSION_BEFORE_97: usize = 105;
/// In the place of a piece: it has one byte for each character.
const IS_COMPRESSED: usize = 0x4000_0000;

pub fn read(file: &mut CompoundFile<'_>, into: &mut FileContent) -> Reading {
    let document = file.stream("WordDocument")?;
    let flags = little_endian::<2>(&document, FLAGS)?;
    if document.get(1) != Some(&0xa5) && document.get(1) != Some(&0xa6) {
        return Err(Damage::Inconsistent.into());
    }
    if flags & IS_ENCRYPTED != 0 {
        return Err(FileCondition::Encrypted);
    }
    let characters = if little_endian::<2>(&document, VERSION)? > LAST_VERSION_BEFORE_97 {
        pieces(&document, &file.stream(if flags & USES_SECOND_TABLE == 0 { "0Table" } else { "1Table" })?)?
    } else {
        let (start, end) = (little_endian::<4>(&document, TEXT_START)?, little_endian::<4>(&document, TEXT_END)?);
        code_pages::decode(slice(&document, start, end.saturating_sub(start))?, code_pages::WESTERN)
    };
    into.add_flowing_text(&tidy_lines(&shown(&characters)));
    // A fast save of the older versions keeps its last changes elsewhere.
    into.is_text_partial |=
        flags & IS_FAST_SAVED != 0 && little_endian::<2>(&document, VERSION)? <= LAST_VERSION_BEFORE_97;
    Ok(())
}

/// The text lies in pieces, which a table lists in their order.
fn pieces(document: &[u8], table: &[u8]) -> Result<String, Damage> {
    let mut block =
        slice(table, little_endian::<4>(document, PIECE_TABLE)?, little_endian::<4>(document, PIECE_TABLE + 4)?)?;
    while block.first() == Some(&1) {
        block = block.get(3 + little_endian::<2>(block, 1)?..).ok_or(Damage::Inconsistent)?;
    }
    if block.first() != Some(&2) {
        return Err(Damage::Inconsistent);
    }
    let list = slice(block, 5, little_endian::<4>(block, 1)?)?;
    let (count, mut text) = (list.len().saturating_sub(4) / 12, String::new());
    for index in 0..count {
        let (start, end) = (little_endian::<4>(list, 4 * index)?, little_endian::<4>(list, 4 * index + 4)?);
        let length = end.checked_sub(start).ok_or(Damage::Inconsistent)?;
        let place = little_endian::<4>(list, 4 * (count + 1) + 8 * index + 2)?;
        text += &if place & IS_COMPRESSED == 0 {
            code_pages::decode_utf16(slice(document, place, 2 * length)?)
        } else {
            code_pages::decode(slice(document, (place & (IS_COMPRESSED - 1)) / 2, length)?, code_pages::WESTERN)
        };
        if text.len() > 2 * MOST_TEXT {
            break;
        }
    }
    Ok(text)
}

/// Word marks paragraphs, cells and fields with control characters. Of a field, only the result is seen.
fn shown(characters: &str) -> String {
    // For each field that has begun: whether its instruction is still being read.
    let (mut fields, mut instructions, mut text) = (Vec::new(), 0_usize, String::new());
    for character in characters.chars() {
        match character {
            '\u{13}' => {
                fields.push(true);
                instructions += 1;
            }
            '\u{14}' => instructions -= usize::from(fields.last_mut().is_some_and(std::mem::take)),
            '\u{15}' => instructions -= usize::from(fields.pop() == Some(true)),
            _ if instructions > 0 => {}
            '\u{7}' if text.ends_with('\t') => text.push('\n'),
            '\u{7}' | '\t' => text.push('\t'),
            '\r' | '\u{b}' | '\u{c}' | '\u{e}' => text.push('\n'),
            '\u{1e}' => text.push('-'),
            _ => text.extend((!character.is_control()).then_some(character)),
        }
    }
    text
}
