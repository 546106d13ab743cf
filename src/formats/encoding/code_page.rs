//! Tells Windows-1252, Mac Roman and code page 850 apart, by which of them makes words of a text.

use std::io::{self, BufRead, BufReader, Read};

use encoding_rs::{Encoding, MACINTOSH, WINDOWS_1252};
use oem_cp::code_table::DECODING_TABLE_CP850;

use super::decode::Decoded;
use crate::model::text;

/// The code page is guessed from this many bytes of text that is not ASCII.
const SAMPLE: usize = 64 * 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodePage {
    /// UTF-8, UTF-16 or Windows-1252, which [`Decoded`] tells apart.
    Usual,
    MacRoman,
    Dos,
}

/// Reads code page 850 as UTF-8.
struct FromDos<R> {
    source: R,
    decoded: io::Cursor<Vec<u8>>,
}

impl CodePage {
    pub fn of(file: impl Read) -> io::Result<Self> {
        let (mut file, mut sample) = (BufReader::with_capacity(SAMPLE, file), Vec::new());
        if text::marked_encoding(file.fill_buf()?).is_some() {
            return Ok(Self::Usual);
        }
        while sample.len() < SAMPLE
            && let piece @ [_, ..] = file.fill_buf()?
        {
            sample
                .extend(piece.split_inclusive(|byte| b"\r\n".contains(byte)).filter(|line| !line.is_ascii()).flatten());
            let length = piece.len();
            file.consume(length);
        }
        if text::legacy_encoding(&sample, None).is_none() {
            return Ok(Self::Usual);
        }
        let decoded = |encoding: &'static Encoding| encoding.decode_without_bom_handling(&sample).0;
        // Only the old Mac OS ends its lines with a carriage return alone.
        let has_mac_lines = sample.windows(2).any(|pair| pair[0] == b'\r' && pair[1] != b'\n');
        let scores = [
            (Self::Dos, plausibility(&oem_cp::decode_string_complete_table(&sample, &DECODING_TABLE_CP850))),
            (Self::MacRoman, plausibility(&decoded(MACINTOSH)) + 2 * i64::from(has_mac_lines)),
            (Self::Usual, plausibility(&decoded(WINDOWS_1252)) + 1),
        ];
        Ok(scores.into_iter().max_by_key(|(_, score)| *score).map_or(Self::Usual, |(code_page, _)| code_page))
    }

    /// `None` for the usual ones.
    pub fn name(self) -> Option<&'static str> {
        match self {
            Self::Usual => None,
            Self::MacRoman => Some("Mac Roman"),
            Self::Dos => Some("MS-DOS (850)"),
        }
    }

    pub fn decode<'a>(self, file: impl Read + 'a) -> Box<dyn BufRead + 'a> {
        match self {
            Self::Usual => Box::new(Decoded::new(file)),
            Self::MacRoman => Box::new(Decoded::declared_as(file, Some(MACINTOSH))),
            Self::Dos => Box::new(Decoded::new(FromDos { source: file, decoded: io::Cursor::default() })),
        }
    }
}

impl<R: Read> Read for FromDos<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.decoded.fill_buf()?.is_empty() {
            let count = self.source.read(buffer)?;
            self.decoded =
                io::Cursor::new(oem_cp::decode_string_complete_table(&buffer[..count], &DECODING_TABLE_CP850).into());
        }
        self.decoded.read(buffer)
    }
}

/// How much the characters beyond ASCII look like those of a western language where they stand.
fn plausibility(text: &str) -> i64 {
    let characters: Vec<char> = format!(" {text} ").chars().collect();
    let is_vowel = |c: char| "aeiouyäöüAEIOUYÄÖÜ".contains(c);
    let score = |[before, c, after]: [char; 3]| {
        let is_in_word = before.is_alphabetic() || after.is_alphabetic();
        let is_inner_capital =
            c.is_uppercase() && (before.is_lowercase() || (before.is_alphabetic() && after.is_lowercase()));
        let is_in_wrong_case = is_inner_capital || (c.is_lowercase() && after.is_uppercase());
        match c {
            _ if c.is_ascii() => 0,
            '–' | '—' | '’' | '\u{a0}' => 2,
            '§' | '°' | '€' if before.is_alphabetic() => -1,
            '„' | '“' | '”' | '‚' | '‘' | '«' | '»' | '…' | '§' | '°' | '€'
                if !(before.is_alphabetic() && after.is_alphabetic()) =>
            {
                2
            }
            _ if is_in_wrong_case || (!is_in_word && c != 'à') => -2,
            'ß' if is_vowel(before) => 4,
            'ä' | 'ö' | 'ü' | 'Ä' | 'Ö' | 'Ü' if is_vowel(before) || (is_vowel(after) && after != 'u') => 1,
            'ä' | 'ö' | 'ü' | 'Ä' | 'Ö' | 'Ü' => 3,
            'š' | 'ž' if !is_vowel(before) && !is_vowel(after) => -1,
            _ if "éèêëàâáãçîïíìôóòùûúñåøæœšžÉÈÀÇÅØŠŽ".contains(c) => 2,
            _ => -2,
        }
    };
    characters.array_windows().copied().map(score).sum()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_code_page_is_known_by_its_words() {
        for text in
            ["Kämmerei", "Köln", "Gebühren", "Straße", "Übersicht der Ämter", "Pläne für Brücken", "Genève, février"]
        {
            let dos = oem_cp::encode_string_checked(text, &oem_cp::code_table::ENCODING_TABLE_CP850).unwrap();
            for bytes in
                [dos, MACINTOSH.encode(text).0.into_owned(), WINDOWS_1252.encode(text).0.into_owned(), text.into()]
            {
                let decoded = CodePage::of(&bytes[..]).unwrap().decode(&bytes[..]);
                assert_eq!(io::read_to_string(decoded).unwrap(), text, "{bytes:x?}");
            }
        }
        for text in ["„Zitat“", "1950–1965", "§ 5", "Bogotá", "Miloš Škoda", "20 €", "L’Aquila", "Café", "12 m²"]
        {
            assert_eq!(CodePage::of(&*WINDOWS_1252.encode(text).0).unwrap(), CodePage::Usual, "{text}");
        }
    }
}
