//! Finds a text file's character encoding, and counts the rows and columns of delimited text.

mod table;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Decoder, Encoding, UTF_8};

use self::table::TableShape;
use crate::model::Property;

/// How much of a file's start decides whether it is text.
const LOOKED_AT: usize = 4096;
/// How much a legacy encoding is guessed from.
const SAMPLE: usize = 4096;
const DELIMITED: [&str; 4] = ["csv", "tsv", "tab", "psv"];

/// Text has no control characters but those that typewriters and terminals know.
pub fn looks_like_text(head: &[u8]) -> bool {
    let head = &head[..head.len().min(LOOKED_AT)];
    let is_plain = |bytes: &[u8]| bytes.iter().all(|byte| matches!(byte, 7..=13 | 0x1a | 0x1b | 0x20..=0x7e | 0x80..));
    match Encoding::for_bom(head) {
        Some((encoding, _)) => is_plain(encoding.decode(head).0.as_bytes()),
        None => !head.is_empty() && is_plain(head) && !looks_like_ebcdic(head),
    }
}

/// EBCDIC has its letters above 0x7F and its space where ASCII has `@`.
fn looks_like_ebcdic(head: &[u8]) -> bool {
    let count = |is_counted: fn(&u8) -> bool| head.iter().copied().filter(is_counted).count();
    !head.contains(&b' ')
        && count(|byte| *byte == b'@') * 20 > head.len()
        && count(|byte| !byte.is_ascii()) * 2 > head.len()
}

/// Fed the whole file, piece by piece.
pub struct TextSurvey {
    marked: Option<&'static Encoding>,
    /// Turns UTF-16 into bytes that the table can count.
    decoder: Option<Decoder>,
    state: EncodingState,
    /// The start of a character that the last piece cut in two.
    carried: Vec<u8>,
    table: Option<TableShape>,
}

#[derive(Clone, Copy, PartialEq)]
enum EncodingState {
    Ascii,
    Utf8,
    Legacy(&'static Encoding),
    Binary,
}

impl TextSurvey {
    /// `None` for a file that is no text.
    pub fn new(head: &[u8], extension: &str) -> Option<Self> {
        let marked = Encoding::for_bom(head).map(|(encoding, _)| encoding);
        looks_like_text(head).then(|| Self {
            marked,
            decoder: marked.map(Encoding::new_decoder),
            state: EncodingState::Ascii,
            carried: Vec::new(),
            table: DELIMITED.contains(&extension).then(TableShape::default),
        })
    }

    pub fn feed(&mut self, chunk: &[u8]) {
        match (&mut self.table, &mut self.decoder) {
            (Some(table), Some(decoder)) => {
                let mut text = String::with_capacity(decoder.max_utf8_buffer_length(chunk.len()).unwrap_or(0));
                _ = decoder.decode_to_string(chunk, &mut text, false);
                table.feed(text.as_bytes());
            }
            (Some(table), None) => table.feed(chunk),
            (None, _) => {}
        }
        if self.marked.is_some_and(|encoding| encoding != UTF_8) {
            return;
        }
        match self.state {
            EncodingState::Binary => {}
            _ if memchr::memchr(0, chunk).is_some() => self.state = EncodingState::Binary,
            EncodingState::Legacy(_) => {}
            _ if self.carried.is_empty() => self.check_utf8(chunk),
            _ => {
                let joined = [&std::mem::take(&mut self.carried), chunk].concat();
                self.check_utf8(&joined);
            }
        }
    }

    fn check_utf8(&mut self, bytes: &[u8]) {
        let rest = &bytes[Encoding::ascii_valid_up_to(bytes)..];
        match str::from_utf8(rest) {
            Ok("") => {}
            Ok(_) => self.state = EncodingState::Utf8,
            Err(error) if error.error_len().is_none() => {
                self.state = EncodingState::Utf8;
                self.carried = rest[error.valid_up_to()..].to_vec();
            }
            Err(error) => {
                let start = (bytes.len() - rest.len() + error.valid_up_to()).saturating_sub(64);
                self.state = EncodingState::Legacy(guess(&bytes[start..bytes.len().min(start + SAMPLE)]));
            }
        }
    }

    pub fn finish(self) -> Vec<(Property, String)> {
        let name = match (self.state, self.marked) {
            (EncodingState::Binary, _) => return Vec::new(),
            (EncodingState::Legacy(encoding), _) | (_, Some(encoding)) => encoding.name(),
            (EncodingState::Ascii, None) => "US-ASCII",
            (EncodingState::Utf8, None) if self.carried.is_empty() => UTF_8.name(),
            (EncodingState::Utf8, None) => guess(&self.carried).name(),
        };
        let counts = self.table.and_then(TableShape::finish).map(|(rows, columns)| {
            [(Property::RowCount, rows.to_string()), (Property::ColumnCount, columns.to_string())]
        });
        counts.into_iter().flatten().chain([(Property::CharacterEncoding, name.to_owned())]).collect()
    }
}

/// Where the letters leave it open, the guess leans to Western Europe.
fn guess(sample: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, false);
    detector.guess(None, Utf8Detection::Deny)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The same whether the file comes whole or in pieces of any size.
    fn survey(bytes: &[u8]) -> Vec<String> {
        let in_pieces = |size| {
            let mut survey = TextSurvey::new(bytes, "csv").unwrap();
            bytes.chunks(size).for_each(|chunk| survey.feed(chunk));
            survey.finish().into_iter().map(|(_, value)| value).collect::<Vec<_>>()
        };
        assert_eq!(in_pieces(3)[..2], in_pieces(1000)[..2]);
        in_pieces(1000)
    }

    #[test]
    fn a_table_counts_the_same_however_it_was_saved() {
        let text = "Name;Straße;Betrag\r\nMüller;\"Weg 1;\r\nHof\";1,50\r\n\r\n;;\r\nSchäfer;Große Gasse;2,75";
        let utf16: Vec<u8> = format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect();
        assert_eq!(survey(text.as_bytes()), ["3", "3", "UTF-8"]);
        assert_eq!(survey(format!("\u{feff}sep=;\n{text}").as_bytes()), ["3", "3", "UTF-8"]);
        assert_eq!(survey(&encoding_rs::WINDOWS_1252.encode(text).0), ["3", "3", "windows-1252"]);
        assert_eq!(survey(&utf16), ["3", "3", "UTF-16LE"]);
        assert_eq!(survey(b"a\tb\r1\t5\" disk\r2\tx\r"), ["3", "2", "US-ASCII"]);
        assert_eq!(survey(b"one\ntwo\n"), ["2", "1", "US-ASCII"]);
    }

    #[test]
    fn a_character_cut_in_two_is_still_utf8() {
        let mut survey = TextSurvey::new(b"a", "txt").unwrap();
        "a€ö".as_bytes().chunks(1).for_each(|byte| survey.feed(byte));
        assert_eq!(survey.finish(), [(Property::CharacterEncoding, "UTF-8".to_owned())]);
    }
}
