//! What is inside delivered files, as Konvolut or another program reads it.
//!
//! These readers meet hostile and broken files, so they run only in processes that may die.

mod archive;
mod code_pages;
mod compound;
mod html;
pub mod mail;
mod office;
mod outlook;
mod pdf;
mod pictures;
mod powerpoint;
mod rtf;
mod summary;
pub mod tool_report;
mod word;
mod xmp;

use std::collections::BTreeMap;
use std::io::{self, Read, Seek, SeekFrom};

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

use super::encoding::code_page::CodePage;
use super::sheet::{self, WholeSheet};
use crate::model::{Damage, FileCondition, Hindrance, PART_BREAK, Property, SheetFault, text};

/// The most that is held in memory of one file.
pub const LARGEST_FILE: u64 = 512_000_000;
/// The most text that is taken from one file, in bytes.
const MOST_TEXT: usize = 16_000_000;
/// A text that has no pages is cut into parts of about this many bytes, which the preview shows one at a time.
const PART_LENGTH: usize = 40_000;
const LONGEST_PROPERTY: usize = 1000;

/// What a file is, by its first bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ContentKind {
    Pdf,
    /// Also DOCX, OpenDocument and their like.
    Zip,
    SevenZip,
    /// The container of DOC, XLS, PPT and MSG.
    Compound,
    Rtf,
    Html,
    Mail,
    Mailbox,
    Text,
    Jpeg,
    Png,
    Tiff,
    Jpeg2000,
    Unknown,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct FileContent {
    pub condition: FileCondition,
    pub properties: BTreeMap<Property, String>,
    /// Its pages, sheets or messages, with [`PART_BREAK`] between them.
    pub text: String,
    pub is_text_partial: bool,
    pub layout: ContentLayout,
    /// Of an unknown format: mostly letters, as the files of early word processors are, which have no mark at their start.
    pub is_mostly_letters: bool,
    #[serde(skip)]
    pub sheets: Vec<WholeSheet>,
}

/// How a file is best shown.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum ContentLayout {
    #[default]
    Unknown,
    Text,
    Sheets,
    Messages,
    Picture,
    Entries,
}

/// A reader stops with the condition that keeps it from going on. What it has read by then is kept.
type Reading = Result<(), FileCondition>;

impl ContentKind {
    /// `name` is in lower case. `is_text` says whether `head` has no bytes that a text cannot have.
    pub fn of(head: &[u8], name: &str, is_text: bool) -> Self {
        let pdf_at = memchr::memmem::find(&head[..head.len().min(1024)], b"%PDF-");
        let has_ending = |endings: &[&str]| endings.iter().any(|ending| name.ends_with(ending));
        match head {
            // The first volume of a split archive starts like a whole one.
            [b'P', b'K', ..] | [b'7', b'z', ..] if !is_text && has_ending(&[".001"]) => Self::Unknown,
            [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => Self::Zip,
            [b'7', b'z', 0xbc, 0xaf, 0x27, 0x1c, ..] => Self::SevenZip,
            [0xd0, 0xcf, 0x11, 0xe0, ..] => Self::Compound,
            [0xff, 0xd8, 0xff, ..] => Self::Jpeg,
            [0x89, b'P', b'N', b'G', ..] => Self::Png,
            [b'I', b'I', b'*' | b'+', 0, ..] | [b'M', b'M', 0, b'*' | b'+', ..] => Self::Tiff,
            [0, 0, 0, 12, b'j', b'P', b' ', b' ', ..] | [0xff, 0x4f, 0xff, 0x51, ..] => Self::Jpeg2000,
            [b'{', b'\\', b'r', b't', b'f', ..] => Self::Rtf,
            _ if pdf_at.is_some_and(|at| at == 0 || has_ending(&[".pdf"])) => Self::Pdf,
            _ if mail::looks_like_mailbox(head) => Self::Mailbox,
            _ if is_text && (has_ending(&[".eml", ".mht", ".mhtml"]) || mail::looks_like_mail(head)) => Self::Mail,
            _ if is_text && (has_ending(&[".htm", ".html", ".xhtml"]) || html::looks_like_html(head)) => Self::Html,
            _ if is_text || head.is_empty() => Self::Text,
            _ if text::marked_encoding(head).is_some() && has_ending(&[".txt", ".xml", ".csv"]) => Self::Text,
            _ => Self::Unknown,
        }
    }
}

/// `inner` reads a mail's attachment, and gives its text.
pub fn read(kind: ContentKind, mut file: impl Read + Seek, inner: &dyn Fn(&str, &[u8]) -> FileContent) -> FileContent {
    let mut content = FileContent { condition: FileCondition::Sound, ..FileContent::default() };
    let into = &mut content;
    let outcome = match kind {
        ContentKind::Zip => archive::read_zip(file, into),
        ContentKind::SevenZip => archive::read_seven_zip(file, into),
        ContentKind::Text => read_plain_text(file, into),
        ContentKind::Pdf => whole(&mut file).and_then(|bytes| pdf::read(bytes, into)),
        ContentKind::Compound => whole(&mut file).and_then(|bytes| compound::read(&bytes, into, inner)),
        ContentKind::Rtf => whole(&mut file).and_then(|bytes| rtf::read(&bytes, into)),
        ContentKind::Html => whole(&mut file).and_then(|bytes| html::read(&bytes, into)),
        ContentKind::Mail => whole(&mut file).and_then(|bytes| mail::Message::parse(&bytes)?.describe(into, inner)),
        ContentKind::Mailbox => whole(&mut file).and_then(|bytes| mail::read_mailbox(&bytes, into, inner)),
        ContentKind::Jpeg => whole(&mut file).and_then(|bytes| pictures::read(&bytes, into, pictures::check_jpeg)),
        ContentKind::Png => whole(&mut file).and_then(|bytes| pictures::read(&bytes, into, pictures::check_png)),
        ContentKind::Tiff => whole(&mut file).and_then(|bytes| pictures::read(&bytes, into, pictures::check_tiff)),
        ContentKind::Jpeg2000 => {
            whole(&mut file).and_then(|bytes| pictures::read(&bytes, into, pictures::check_jpeg_2000))
        }
        ContentKind::Unknown => Err(FileCondition::NoReader),
    };
    content.condition = outcome.err().unwrap_or(content.condition);
    content
}

pub fn whole(file: &mut (impl Read + Seek)) -> Result<Vec<u8>, FileCondition> {
    if file.seek(SeekFrom::End(0)).is_ok_and(|size| size > LARGEST_FILE) {
        return Err(Hindrance::TooLarge.into());
    }
    let mut bytes = Vec::new();
    file.rewind().and_then(|()| file.read_to_end(&mut bytes)).map_err(|_| Hindrance::ReaderDied)?;
    Ok(bytes)
}

fn read_plain_text(mut file: impl Read + Seek, into: &mut FileContent) -> Reading {
    let most = MOST_TEXT as u64 + 4;
    let text = CodePage::of(file.by_ref().take(most)).and_then(|code_page| {
        file.rewind()?;
        io::read_to_string(code_page.decode(file.take(most)))
    });
    into.add_flowing_text(&text.map_err(|_| Hindrance::ReaderDied)?);
    Ok(())
}

fn read_workbook(file: impl Read + Seek, into: &mut FileContent) -> Reading {
    into.layout = ContentLayout::Sheets;
    let (sheets, outcome) = sheet::read_all(file, MOST_TEXT);
    for (number, sheet) in sheets.iter().enumerate() {
        let rows = sheet.rows.iter().map(|row| row.join("\t"));
        into.add_part(number, &[sheet.name.clone()].into_iter().chain(rows).collect::<Vec<_>>().join("\n"));
    }
    into.sheets = sheets;
    match outcome {
        Ok(()) => {}
        Err(SheetFault::WorkbookTooLarge { .. }) => into.is_text_partial = true,
        Err(SheetFault::WorkbookDamaged { detail }) if detail == sheet::ENCRYPTED => {
            return Err(FileCondition::Encrypted);
        }
        Err(SheetFault::WorkbookDamaged { .. }) => return Err(Damage::Inconsistent.into()),
        Err(_) => return Err(Hindrance::UnsupportedVariant.into()),
    }
    Ok(())
}

/// The number of `N` bytes at `at`, with the lowest first.
fn little_endian<const N: usize>(bytes: &[u8], at: usize) -> Result<usize, Damage> {
    let field = bytes.get(at..).and_then(<[u8]>::first_chunk::<N>).ok_or(Damage::CutShort)?;
    Ok(field.iter().rfold(0, |number, byte| number << 8 | usize::from(*byte)))
}

fn big_endian<const N: usize>(bytes: &[u8], at: usize) -> Result<usize, Damage> {
    let field = bytes.get(at..).and_then(<[u8]>::first_chunk::<N>).ok_or(Damage::CutShort)?;
    Ok(field.iter().fold(0, |number, byte| number << 8 | usize::from(*byte)))
}

fn slice(bytes: &[u8], at: usize, length: usize) -> Result<&[u8], Damage> {
    bytes.get(at..).and_then(|rest| rest.get(..length)).ok_or(Damage::CutShort)
}

impl FileContent {
    /// The first value that is not empty stays.
    fn offer(&mut self, property: Property, value: &str) {
        let words: Vec<&str> = value
            .split(|c: char| c.is_whitespace() || c.is_control() || !text::fits_xml(c))
            .filter(|word| !word.is_empty())
            .collect();
        if !words.is_empty() {
            self.properties.entry(property).or_insert_with(|| text::shortened(&words.join(" "), LONGEST_PROPERTY));
        }
    }

    /// `time` is in ISO 8601. The first day of a clock that was never set is no date.
    fn offer_created(&mut self, time: &str) {
        const CLOCKS_START: [&str; 4] = ["1900-01-01", "1904-01-01", "1970-01-01", "1980-01-01"];
        let time = time.trim();
        let day = time.get(..10).filter(|day| !CLOCKS_START.contains(day));
        if day.and_then(|day| day.parse::<NaiveDate>().ok()).is_some_and(|day| day.year() >= 1900) {
            let is_moment =
                time.parse::<chrono::NaiveDateTime>().is_ok() || chrono::DateTime::parse_from_rfc3339(time).is_ok();
            self.offer(Property::DocumentCreated, if is_moment { time } else { &time[..10] });
        }
    }

    /// Adds a page, a sheet or a message. They must come in order, from number 0.
    fn add_part(&mut self, number: usize, part: &str) {
        self.text.extend((number > 0).then_some(PART_BREAK));
        self.add_text(part);
    }

    /// Adds to the last part.
    fn add_text(&mut self, part: &str) {
        let room = part.floor_char_boundary(MOST_TEXT.saturating_sub(self.text.len()));
        self.is_text_partial |= room < part.len();
        let shown = |c: char| if c.is_control() && c != '\n' && c != '\t' { ' ' } else { c };
        self.text.extend(text::with_line_feeds(&part[..room]).chars().map(shown));
    }

    /// Sets a text that has no pages.
    fn add_flowing_text(&mut self, mut text: &str) {
        self.layout = ContentLayout::Text;
        for number in 0.. {
            let most = text.floor_char_boundary(PART_LENGTH);
            let end =
                ['\n', ' '].into_iter().find_map(|sign| text[..most].rfind(sign).filter(|at| *at > PART_LENGTH / 2));
            let (part, rest) = text.split_at(if most == text.len() { most } else { end.map_or(most, |at| at + 1) });
            self.add_part(number, part);
            if rest.is_empty() || self.is_text_partial {
                self.is_text_partial |= !rest.is_empty();
                return;
            }
            text = rest;
        }
    }
}

/// Takes the spaces from the ends of lines, and makes one of a run of empty lines.
fn tidy_lines(text: &str) -> String {
    let lines: Vec<&str> = text.lines().map(str::trim_end).collect();
    let paragraphs =
        lines.chunk_by(|a, b| a.is_empty() && b.is_empty()).map(|run| run[0]).skip_while(|line| line.is_empty());
    paragraphs.flat_map(|line| [line, "\n"]).collect()
}
