//! Turns a document of any encoding into UTF-8 as it is read, by the rules of [`text::decode_file`].

use std::borrow::Cow;
use std::io::{self, BufRead, Read};

use encoding_rs::{Decoder, Encoding, UTF_8};

use crate::model::{Flaw, text};

const PIECE: u64 = 256 * 1024;

pub struct Decoded<R> {
    source: R,
    /// `None` for UTF-8, in which stray bytes are read as Windows-1252.
    decoder: Option<Decoder>,
    /// Whether a byte has been seen that shows the encoding.
    is_settled: bool,
    declared: Option<&'static Encoding>,
    is_at_start: bool,
    unifies_line_ends: bool,
    /// The line feed that may follow belongs to the same line end.
    is_after_return: bool,
    raw: Vec<u8>,
    text: String,
    taken: usize,
    promise: DeclaredEncoding,
    /// The number of the line with which the piece begins, and of the first that breaks the promise.
    line: u64,
    broken_in: Option<u64>,
}

/// What the start of an XML document says of its encoding.
enum DeclaredEncoding {
    Utf8,
    Ascii(String),
    /// UTF-16, in a document that is not.
    Untrue(String),
    Unknown(String),
    /// Any other encoding. Its decoder reports the bytes that do not fit.
    Other(&'static Encoding),
}

impl DeclaredEncoding {
    fn of(start: &[u8], marked: Option<&'static Encoding>) -> Self {
        let Some(label) = text::encoding_label(start) else { return marked.map_or(Self::Utf8, Self::Other) };
        match Encoding::for_label_no_replacement(label.as_bytes()) {
            None => Self::Unknown(label.to_owned()),
            Some(_) if label.to_ascii_lowercase().ends_with("ascii") => Self::Ascii(label.to_owned()),
            Some(encoding) if encoding == UTF_8 => Self::Utf8,
            Some(encoding) if encoding.output_encoding() == UTF_8 => Self::Untrue(label.to_owned()),
            Some(encoding) => Self::Other(encoding),
        }
    }

    /// How many of the bytes keep it.
    fn kept_by(&self, bytes: &[u8]) -> usize {
        match self {
            Self::Utf8 => Encoding::utf8_valid_up_to(bytes),
            Self::Ascii(_) => Encoding::ascii_valid_up_to(bytes),
            Self::Untrue(_) | Self::Unknown(_) => 0,
            Self::Other(_) => bytes.len(),
        }
    }
}

impl<R: Read> Decoded<R> {
    pub fn new(source: R) -> Self {
        Self::declared_as(source, None)
    }

    /// For a file whose legacy encoding is stated elsewhere.
    pub fn declared_as(source: R, declared: Option<&'static Encoding>) -> Self {
        Self {
            source,
            decoder: None,
            is_settled: false,
            declared,
            is_at_start: true,
            unifies_line_ends: false,
            is_after_return: false,
            raw: Vec::new(),
            text: String::new(),
            taken: 0,
            promise: DeclaredEncoding::Utf8,
            line: 1,
            broken_in: None,
        }
    }

    /// Lines end in a line feed, however they end in the document.
    #[must_use]
    pub fn with_line_feeds(self) -> Self {
        Self { unifies_line_ends: true, ..self }
    }

    /// What has been decoded and not yet consumed.
    pub fn ready_text(&self) -> &str {
        self.text.get(self.taken..).unwrap_or_default()
    }

    /// Where the bytes read so far are not in the encoding that XML takes them for, with the line.
    pub fn xml_encoding_fault(&self) -> Option<(u64, Flaw)> {
        let flaw = match &self.promise {
            DeclaredEncoding::Unknown(name) => Flaw::EncodingUnknown { name: name.clone() },
            DeclaredEncoding::Ascii(name) | DeclaredEncoding::Untrue(name) => {
                Flaw::EncodingDiffers { name: name.clone() }
            }
            DeclaredEncoding::Utf8 => Flaw::EncodingDiffers { name: UTF_8.name().to_owned() },
            DeclaredEncoding::Other(encoding) => Flaw::EncodingDiffers { name: encoding.name().to_owned() },
        };
        self.broken_in.map(|line| (line, flaw))
    }

    /// Gives whether the source has ended.
    fn decode_piece(&mut self) -> io::Result<bool> {
        let is_last = (self.source.by_ref().take(PIECE).read_to_end(&mut self.raw)? as u64) < PIECE;
        if std::mem::take(&mut self.is_at_start) {
            let marked = text::marked_encoding(&self.raw);
            self.raw.drain(..Encoding::for_bom(&self.raw).map_or(0, |(_, length)| length));
            self.declared = self.declared.or(text::declared_encoding(&self.raw));
            self.is_settled = marked.is_some();
            self.promise = DeclaredEncoding::of(&self.raw, marked);
            self.decoder = marked.map(Encoding::new_decoder_without_bom_handling);
        }
        // A character may be cut in two at the end of a piece.
        let waiting = self.raw.iter().rev().take(3).take_while(|byte| **byte >= 0x80).position(|byte| *byte >= 0xc0);
        let whole = match waiting {
            Some(before) if !is_last => self.raw.len() - before - 1,
            _ => self.raw.len(),
        };
        if !self.is_settled && !self.raw[..whole].is_ascii() {
            let legacy = text::legacy_encoding(&self.raw[..whole], self.declared);
            self.decoder = legacy.map(Encoding::new_decoder_without_bom_handling);
            self.is_settled = true;
        }
        let line_after = |line: u64, bytes: &[u8]| line + memchr::memchr_iter(b'\n', bytes).count() as u64;
        let kept = self.promise.kept_by(&self.raw[..whole]);
        if kept < whole {
            self.broken_in.get_or_insert(line_after(self.line, &self.raw[..kept]));
        }
        self.text.clear();
        self.taken = 0;
        match &mut self.decoder {
            Some(decoder) => {
                self.text.reserve(decoder.max_utf8_buffer_length(whole).unwrap_or_default());
                let (.., had_errors) = decoder.decode_to_string(&self.raw[..whole], &mut self.text, is_last);
                if had_errors {
                    let sound = self.text.split(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
                    self.broken_in.get_or_insert(line_after(self.line, sound.as_bytes()));
                }
                self.decoder.take_if(|_| is_last);
            }
            None => self.text.push_str(&text::decode_mixed(&self.raw[..whole])),
        }
        self.raw.drain(..whole);
        self.line = line_after(self.line, self.text.as_bytes());
        if self.unifies_line_ends {
            self.unify_line_ends();
        }
        Ok(is_last)
    }

    fn unify_line_ends(&mut self) {
        self.taken = usize::from(self.is_after_return && self.text.starts_with('\n'));
        self.is_after_return = self.text.ends_with('\r');
        if let Cow::Owned(unified) = text::with_line_feeds(&self.text) {
            self.text = unified;
        }
    }
}

impl<R: Read> BufRead for Decoded<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.taken == self.text.len() && !self.decode_piece()? {}
        Ok(&self.text.as_bytes()[self.taken..])
    }

    fn consume(&mut self, amount: usize) {
        self.taken += amount;
    }
}

impl<R: Read> Read for Decoded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.fill_buf()?.read(buffer)?;
        self.consume(count);
        Ok(count)
    }
}

/// The next line without its end, cut off at a length that no sound one reaches.
pub fn next_line(text: &mut impl BufRead) -> io::Result<Option<String>> {
    const LONGEST: u64 = 64 * 1024;
    let mut line = Vec::new();
    if text.take(LONGEST).read_until(b'\n', &mut line)? as u64 == LONGEST && !line.ends_with(b"\n") {
        text.skip_until(b'\n')?;
    }
    Ok((!line.is_empty()).then(|| String::from_utf8_lossy(&line).trim_end_matches(['\r', '\n']).to_owned()))
}

/// The lines around one line of a document, and the number of the first.
pub fn excerpt(document: impl Read, line: u64) -> io::Result<(u64, String)> {
    const AROUND: u64 = 200;
    let mut text = Decoded::new(document).with_line_feeds();
    let (first, mut lines) = (line.saturating_sub(AROUND).max(1), Vec::new());
    for _ in 1..first {
        text.skip_until(b'\n')?;
    }
    for _ in first..=line + AROUND {
        lines.extend(next_line(&mut text)?);
    }
    Ok((first, lines.join("\n")))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_character_across_two_pieces_is_read_whole_in_every_encoding() {
        for padding in 0..4 {
            let text = format!("<{}ü€ß«>", "a".repeat(PIECE as usize - 1 - padding));
            let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            for bytes in [text.as_bytes(), &utf16, &encoding_rs::WINDOWS_1252.encode(&text).0] {
                assert!(io::read_to_string(Decoded::new(bytes)).unwrap() == text, "{padding}");
            }
        }
    }

    #[test]
    fn each_line_end_becomes_one_line_feed_even_across_two_pieces() {
        for padding in 0..8 {
            let start = "a".repeat(PIECE as usize - padding);
            let text = format!("{start}\r\nb\r\r\nc\n\r");
            let read = io::read_to_string(Decoded::new(text.as_bytes()).with_line_feeds()).unwrap();
            assert_eq!(read.strip_prefix(&start), Some("\nb\n\nc\n\n"), "{padding}");
        }
    }
}
