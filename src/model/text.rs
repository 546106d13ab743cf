//! Text in two languages, and text from bytes of unknown origin.

use std::borrow::Cow;
use std::cmp::Ordering;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use serde::{Deserialize, Serialize};
use unicode_normalization::UnicodeNormalization;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Language {
    De,
    En,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Wordings")]
pub struct Localized {
    pub de: String,
    pub en: String,
}

/// A profile may give one wording for both languages.
#[derive(Deserialize)]
#[serde(untagged, deny_unknown_fields, expecting = "a text, or { de = \"…\", en = \"…\" }")]
enum Wordings {
    One(String),
    Each { de: Option<String>, en: Option<String> },
}

impl TryFrom<Wordings> for Localized {
    type Error = &'static str;

    fn try_from(wordings: Wordings) -> Result<Self, Self::Error> {
        match wordings {
            Wordings::Each { de: Some(de), en: Some(en) } => Ok(Self { de, en }),
            Wordings::Each { de, en } => de.or(en).as_deref().map(Self::same).ok_or("missing field `de` or `en`"),
            Wordings::One(text) => Ok(Self::same(&text)),
        }
    }
}

impl Localized {
    pub fn same(text: &str) -> Self {
        Self { de: text.to_owned(), en: text.to_owned() }
    }

    pub fn get(&self, language: Language) -> &str {
        match language {
            Language::De => &self.de,
            Language::En => &self.en,
        }
    }
}

/// Decodes a text file as editors save it: by its byte-order mark, as UTF-16 where it starts with
/// a zero byte beside another, else by its XML declaration, as UTF-8 or as Windows-1252.
pub fn decode_file(bytes: &[u8]) -> Cow<'_, str> {
    match marked_encoding(bytes).or_else(|| legacy_encoding(bytes, declared_encoding(bytes))) {
        Some(encoding) => encoding.decode(bytes).0,
        None => decode_mixed(bytes),
    }
}

/// The encoding that the first bytes show.
pub fn marked_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let unmarked = match bytes {
        [1..=255, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, ..] => Some(UTF_16BE),
        _ => None,
    };
    Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(unmarked)
}

/// `None` for UTF-8, even with a few stray bytes, and even where another encoding is declared.
pub fn legacy_encoding(bytes: &[u8], declared: Option<&'static Encoding>) -> Option<&'static Encoding> {
    str::from_utf8(bytes).err()?;
    let (sound, stray) = bytes.utf8_chunks().fold((0, 0), |(sound, stray), chunk| {
        (sound + chunk.valid().chars().filter(|c| !c.is_ascii()).count(), stray + chunk.invalid().len())
    });
    declared.filter(|encoding| encoding.output_encoding() != UTF_8).or((sound < stray).then_some(WINDOWS_1252))
}

/// Stray bytes in UTF-8 do not spoil the characters around them.
pub fn decode_mixed(bytes: &[u8]) -> Cow<'_, str> {
    let mend = |_| {
        Cow::Owned(bytes.utf8_chunks().flat_map(|chunk| [chunk.valid().into(), decode_name(chunk.invalid())]).collect())
    };
    str::from_utf8(bytes).map_or_else(mend, Cow::Borrowed)
}

pub fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    Encoding::for_label_no_replacement(encoding_label(bytes)?.as_bytes())
}

/// The encoding's name in an XML declaration.
pub fn encoding_label(bytes: &[u8]) -> Option<&str> {
    let declaration = bytes.trim_ascii_start().strip_prefix(b"<?xml")?.split(|byte| *byte == b'>').next()?;
    let (_, rest) = str::from_utf8(declaration).ok()?.split_once("encoding")?;
    rest.split(['"', '\'']).nth(1)
}

/// As [`decode_file`], but each line of an unmarked file by itself, since a list of file names holds
/// them in whatever encodings they have.
pub fn decode_lines(bytes: &[u8]) -> Cow<'_, str> {
    if Encoding::for_bom(bytes).is_some() || bytes.contains(&0) || str::from_utf8(bytes).is_ok() {
        return decode_file(bytes);
    }
    Cow::Owned(bytes.split_inclusive(|byte| *byte == b'\n').map(decode_name).collect())
}

/// Lines end in a line feed, however they ended before.
pub fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if text.contains('\r') { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text.into() }
}

/// UTF-8 where it is valid, else Windows-1252, which is how most older names in Western Europe
/// were written and which gives every byte a character.
pub fn decode_name(bytes: &[u8]) -> Cow<'_, str> {
    str::from_utf8(bytes).map_or_else(|_| WINDOWS_1252.decode_without_bom_handling(bytes).0, Cow::Borrowed)
}

pub fn readable_name(bytes: &[u8]) -> String {
    printable(&decode_name(bytes))
}

/// The text with a visible stand-in for each control character, such as `␍`.
pub fn printable(text: &str) -> String {
    text.chars().map(|c| if c.is_control() || !fits_xml(c) { stand_in(c) } else { c }).collect()
}

/// The text as one line for a list or a heading.
pub fn one_line(text: &str) -> String {
    printable(&text.replace("\r\n", " ").replace(['\n', '\t'], " "))
}

/// At most `letters` of the text, and an ellipsis for the rest.
pub fn shortened(text: &str, letters: usize) -> String {
    text.char_indices().nth(letters).map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}

pub fn stand_in(c: char) -> char {
    const CONTROL_PICTURES: u32 = 0x2400;
    if c < ' ' {
        char::from_u32(CONTROL_PICTURES + u32::from(c)).unwrap_or(char::REPLACEMENT_CHARACTER)
    } else {
        char::REPLACEMENT_CHARACTER
    }
}

/// Whether XML 1.0 can hold the character at all.
pub fn fits_xml(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{fffd}' | '\u{10000}'..)
}

/// Whether Windows takes a file of that name for a device, whatever its extension.
pub fn is_device_name(name: &[u8]) -> bool {
    let stem = name.split(|&byte| byte == b'.').next().unwrap_or_default();
    matches!(
        stem.trim_ascii_end().to_ascii_uppercase().as_slice(),
        b"CON" | b"PRN" | b"AUX" | b"NUL" | [b'C', b'O', b'M', b'1'..=b'9'] | [b'L', b'P', b'T', b'1'..=b'9']
    )
}

/// The form in which two spellings are compared: trimmed, composed, in lower case.
pub fn folded(text: &str) -> String {
    text.trim().nfc().flat_map(char::to_lowercase).collect()
}

/// A text in lower case without its accents, and with `ss` for `ß`.
pub fn unaccented(folded: &str) -> String {
    let letters: String = folded.nfkd().filter(|c| !unicode_normalization::char::is_combining_mark(*c)).collect();
    [("ß", "ss"), ("æ", "ae"), ("œ", "oe"), ("ø", "o"), ("ł", "l")]
        .iter()
        .fold(letters, |text, (from, to)| text.replace(from, to))
}

/// Orders names as people expect: `Akte 2` before `akte 10`.
pub fn natural_order(a: &[u8], b: &[u8]) -> Ordering {
    fn number(text: &[u8]) -> (&[u8], &[u8]) {
        let (digits, rest) = text.split_at(text.iter().take_while(|byte| byte.is_ascii_digit()).count());
        (&digits[digits.iter().take_while(|&&digit| digit == b'0').count()..], rest)
    }
    let (mut left, mut right) = (a, b);
    while let ([x, left_rest @ ..], [y, right_rest @ ..]) = (left, right) {
        let order;
        (order, left, right) = if x.is_ascii_digit() && y.is_ascii_digit() {
            let ((m, left_rest), (n, right_rest)) = (number(left), number(right));
            ((m.len(), m).cmp(&(n.len(), n)), left_rest, right_rest)
        } else {
            (x.to_ascii_lowercase().cmp(&y.to_ascii_lowercase()), left_rest, right_rest)
        };
        if order.is_ne() {
            return order;
        }
    }
    left.len().cmp(&right.len()).then_with(|| a.cmp(b))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_in_names_sort_by_value() {
        let mut names = ["b", "Akte 10", "akte 2", "Akte 02a", "Akte"];
        names.sort_by(|a, b| natural_order(a.as_bytes(), b.as_bytes()));
        assert_eq!(names, ["Akte", "akte 2", "Akte 02a", "Akte 10", "b"]);
    }

    #[test]
    fn a_file_reads_the_same_in_every_usual_encoding() {
        let files: [&[u8]; 6] =
            [b"K\xc3\xb6", b"\xef\xbb\xbfK\xc3\xb6", b"K\xf6", b"\xff\xfeK\0\xf6\0", b"K\0\xf6\0", b"\0K\0\xf6"];
        for bytes in files {
            assert_eq!(decode_file(bytes), "Kö");
        }
    }

    #[test]
    fn a_stray_byte_spoils_nothing_else_and_a_declared_encoding_holds() {
        assert_eq!(decode_file(b"K\xc3\xb6ln, M\xfcnster"), "Köln, Münster");
        assert_eq!(decode_file(b"Gr\xf6\xdfe \x84Ma\xdf\x93"), "Größe „Maß“");
        assert!(decode_file(b"<?xml version='1.0' encoding='ISO-8859-2'?><a>\xa3\xf3d\xbc").ends_with("Łódź"));
        assert!(decode_file(b"<?xml version='1.0' encoding='UTF-8'?><a>K\xf6ln").ends_with("Köln"));
    }
}
