//! The text and the summary of an RTF document.

use std::collections::{BTreeMap, HashMap};

use super::{FileContent, Reading, code_pages, tidy_lines};
use crate::model::{Damage, Property};

/// Groups that hold no text of the document, though they are not marked with `\*`.
#[rustfmt::skip]
const UNSEEN: [&str; 14] = [
    "colortbl", "stylesheet", "pict", "info", "fldinst", "objdata", "listtable", "listoverridetable", "revtbl", "xe", "tc",
    "nonshppict", "sp", "shprslt",
];
/// Groups that are marked with `\*`, and hold text all the same.
const SEEN: [&str; 4] = ["shpinst", "footnote", "annotation", "ud"];
#[rustfmt::skip]
const SIGNS: [(&str, &str); 17] = [
    ("par", "\n"), ("line", "\n"), ("sect", "\n"), ("page", "\n"), ("row", "\n"), ("cell", "\t"), ("nestcell", "\t"),
    ("tab", "\t"), ("emdash", "—"), ("endash", "–"), ("bullet", "•"), ("lquote", "‘"), ("rquote", "’"),
    ("ldblquote", "“"), ("rdblquote", "”"), ("emspace", " "), ("footnote", " "),
];
/// The code pages of fonts' character sets.
#[rustfmt::skip]
const CHARACTER_SETS: [(i32, u16); 14] = [
    (77, 10000), (128, 932), (129, 949), (134, 936), (136, 950), (161, 1253), (162, 1254), (163, 1258), (177, 1255),
    (178, 1256), (186, 1257), (204, 1251), (222, 874), (238, 1250),
];
const DATE_PARTS: [&str; 5] = ["yr", "mo", "dy", "hr", "min"];

/// Where the text of a group goes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum RtfTarget {
    Body,
    Nowhere,
    Fonts,
    Created,
    Property(Property),
}

#[derive(Clone, Copy)]
struct RtfGroup {
    target: RtfTarget,
    font: i32,
    is_deleted: bool,
    /// How many characters stand in for a Unicode character, for older programs.
    stand_ins: usize,
}

struct RtfReader {
    group: RtfGroup,
    outer: Vec<RtfGroup>,
    code_page: u16,
    font_code_pages: HashMap<i32, u16>,
    /// Bytes that wait to be decoded together, since a character may have two.
    bytes: Vec<u8>,
    body: Vec<u16>,
    properties: BTreeMap<Property, Vec<u16>>,
    created: [i32; DATE_PARTS.len()],
    to_skip: usize,
    is_starred: bool,
}

pub fn read(bytes: &[u8], into: &mut FileContent) -> Reading {
    let mut reader = RtfReader {
        group: RtfGroup { target: RtfTarget::Body, font: 0, is_deleted: false, stand_ins: 1 },
        outer: Vec::new(),
        code_page: code_pages::WESTERN,
        font_code_pages: HashMap::new(),
        bytes: Vec::new(),
        body: Vec::new(),
        properties: BTreeMap::new(),
        created: [0; DATE_PARTS.len()],
        to_skip: 0,
        is_starred: false,
    };
    let is_whole = reader.read(bytes);
    reader.flush();
    for (property, value) in &reader.properties {
        into.offer(*property, String::from_utf16_lossy(value).trim_end_matches(';'));
    }
    let [year, month, day, hour, minute] = reader.created;
    into.offer_created(&format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:00"));
    into.add_flowing_text(&tidy_lines(&String::from_utf16_lossy(&reader.body)));
    if is_whole { Ok(()) } else { Err(Damage::CutShort.into()) }
}

impl RtfReader {
    /// Gives whether the outermost group is closed.
    fn read(&mut self, mut rest: &[u8]) -> bool {
        while let Some(byte) = rest.split_off_first() {
            match byte {
                b'{' => {
                    self.flush();
                    self.outer.push(self.group);
                }
                b'}' => {
                    self.flush();
                    self.to_skip = 0;
                    self.group = self.outer.pop().unwrap_or(self.group);
                    if self.outer.is_empty() {
                        return true;
                    }
                }
                b'\\' => self.control(&mut rest),
                b'\r' | b'\n' => {}
                _ => self.take_byte(*byte),
            }
        }
        false
    }

    fn take_byte(&mut self, byte: u8) {
        match self.to_skip.checked_sub(1) {
            Some(left) => self.to_skip = left,
            None if self.group.target == RtfTarget::Nowhere => {}
            None => self.bytes.push(byte),
        }
    }

    fn flush(&mut self) {
        if !self.bytes.is_empty() {
            let code_page = self.font_code_pages.get(&self.group.font).copied().unwrap_or(self.code_page);
            let text = code_pages::decode(&std::mem::take(&mut self.bytes), code_page);
            self.write(text.encode_utf16());
        }
    }

    fn write(&mut self, units: impl IntoIterator<Item = u16>) {
        match self.group.target {
            RtfTarget::Body if !self.group.is_deleted => self.body.extend(units),
            RtfTarget::Property(property) => self.properties.entry(property).or_default().extend(units),
            _ => {}
        }
    }

    /// Reads what follows a backslash.
    fn control(&mut self, rest: &mut &[u8]) {
        let mut take_while = |holds: fn(usize, u8) -> bool| {
            let length = rest.iter().enumerate().take_while(|(at, byte)| holds(*at, **byte)).count();
            str::from_utf8(rest.split_off(..length).unwrap_or_default()).unwrap_or_default()
        };
        let word = take_while(|_, byte| byte.is_ascii_alphabetic());
        if word.is_empty() {
            return self.symbol(rest);
        }
        let number = take_while(|at, byte| byte.is_ascii_digit() || (at == 0 && byte == b'-')).parse::<i32>().ok();
        *rest = rest.strip_prefix(b" ").unwrap_or(rest);
        if word == "bin" {
            *rest = rest.get(usize::try_from(number.unwrap_or(0)).unwrap_or(0)..).unwrap_or_default();
        }
        self.flush();
        self.word(word, number);
    }

    fn symbol(&mut self, rest: &mut &[u8]) {
        match rest.split_off_first() {
            Some(b'\'') => {
                let byte =
                    rest.split_off(..2).and_then(|digits| u8::from_str_radix(str::from_utf8(digits).ok()?, 16).ok());
                byte.into_iter().for_each(|byte| self.take_byte(byte));
            }
            Some(b'*') => self.is_starred = true,
            Some(b'~') => self.take_byte(b' '),
            Some(b'_') => self.take_byte(b'-'),
            Some(b'\r' | b'\n') => self.take_byte(b'\n'),
            Some(sign @ (b'\\' | b'{' | b'}')) => self.take_byte(*sign),
            _ => {}
        }
    }

    fn word(&mut self, word: &str, number: Option<i32>) {
        let (is_starred, value, group) = (std::mem::take(&mut self.is_starred), number.unwrap_or(0), &mut self.group);
        match word {
            "title" => group.target = RtfTarget::Property(Property::DocumentTitle),
            "author" => group.target = RtfTarget::Property(Property::DocumentAuthor),
            "generator" => group.target = RtfTarget::Property(Property::CreatingApplication),
            "creatim" => group.target = RtfTarget::Created,
            "fonttbl" => group.target = RtfTarget::Fonts,
            _ if UNSEEN.contains(&word) || (is_starred && !SEEN.contains(&word)) => group.target = RtfTarget::Nowhere,
            "ansicpg" => self.code_page = value as u16,
            "mac" => self.code_page = 10000,
            "pc" | "pca" => self.code_page = 850,
            "f" | "deff" => group.font = value,
            "fcharset" => self
                .font_code_pages
                .extend(CHARACTER_SETS.iter().filter(|(set, _)| *set == value).map(|(_, page)| (group.font, *page))),
            "deleted" => group.is_deleted = number != Some(0),
            "plain" => group.is_deleted = false,
            "uc" => group.stand_ins = value.clamp(0, 8) as usize,
            "u" => {
                self.to_skip = group.stand_ins;
                // The numbers above 32767 are written as negative ones.
                self.write([value as u16]);
            }
            _ if group.target == RtfTarget::Created => {
                DATE_PARTS.iter().position(|part| *part == word).into_iter().for_each(|part| self.created[part] = value)
            }
            _ => SIGNS.iter().filter(|(name, _)| *name == word).for_each(|(_, sign)| self.write(sign.encode_utf16())),
        }
    }
}
