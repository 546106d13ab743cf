//! CSV and its kin, as spreadsheet programs save and open them.

use std::io::{self, BufRead, Read, Write};
use std::sync::LazyLock;

use csv::{ReaderBuilder, WriterBuilder};
use regex_lite::Regex;

use super::quotes::QuoteWatch;
use super::{EachRow, MOST_HEADINGS, Row, Stop};
use crate::formats::decode::Decoded;
use crate::model::SheetFault;

const DELIMITERS: [u8; 4] = *b",;\t|";
/// It follows the file. If it does not come back as a row of its own, a quote has swallowed it.
const END: &str = "\u{fdd0}";

/// What a spreadsheet program would take for a formula, or would change as a number or a date.
static ALTERED: LazyLock<Option<Regex>> = LazyLock::new(|| {
    Regex::new(r"^'*(\s*[=+\-@]|[\t\r]|(0\d+|\d{12,}|\d+[eE]\d+|\d{1,4}[.,/-]\d{1,2}\.?|\d{1,2}[.,/-]\d{3,4})$)").ok()
});

fn is_altered(text: &str) -> bool {
    let could_be = text.starts_with(|c: char| c.is_ascii_digit() || c.is_whitespace() || "'=+-@".contains(c));
    could_be && ALTERED.as_ref().is_some_and(|pattern| pattern.is_match(text))
}

/// An apostrophe in front keeps such a text as text.
fn guarded(text: &str) -> String {
    if is_altered(text) { format!("'{text}") } else { text.to_owned() }
}

fn unguarded(text: &str) -> String {
    text.strip_prefix('\'').filter(|rest| is_altered(rest)).unwrap_or(text).to_owned()
}

/// Read as Windows-1252, the umlauts of a DOS code page are a control character, or quotes inside a word.
fn looks_like_dos(text: &str) -> bool {
    let is_inside = |(at, mark): (usize, &str)| {
        text[..at].ends_with(char::is_alphabetic) && text[at + mark.len()..].starts_with(char::is_lowercase)
    };
    let is_own = text.trim_start_matches('\u{feff}').starts_with("id");
    !is_own
        && !text.contains(['ä', 'ö', 'ü', 'ß'])
        && (text.contains('\u{81}') || text.match_indices(['„', '”']).any(is_inside))
}

fn reader<R: Read>(text: R, delimiter: u8) -> csv::Reader<R> {
    ReaderBuilder::new().has_headers(false).flexible(true).delimiter(delimiter).from_reader(text)
}

pub fn read<E>(file: impl Read, is_header: &dyn Fn(&str) -> bool, each: EachRow<'_, E>) -> Result<(), Stop<E>> {
    let mut text = Decoded::new(file);
    let head = text.fill_buf().map_err(Stop::Io)?.to_vec();
    if head.contains(&0) {
        return Err(Stop::Fault(0, SheetFault::NotASheet));
    }
    if looks_like_dos(&String::from_utf8_lossy(&head)) {
        return Err(Stop::Fault(0, SheetFault::DosEncoding));
    }
    let first = head.split(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
    let stated = first
        .strip_prefix(b"\"")
        .unwrap_or(first)
        .split_at_checked(4)
        .filter(|(start, _)| start.eq_ignore_ascii_case(b"sep="));
    let stated = stated.and_then(|(_, rest)| rest.first().copied());
    // The one under which a row has the most known headers, and else the most cells.
    let fitness = |delimiter: &u8| {
        let rows = reader(head.as_slice(), *delimiter).into_records().take(MOST_HEADINGS).flatten();
        rows.map(|row| (row.iter().filter(|cell| is_header(cell)).count(), row.len())).max()
    };
    let delimiter = stated.or(DELIMITERS.into_iter().rev().max_by_key(fitness)).unwrap_or(b',');
    let (text, misquoted) = (text.chain(io::Cursor::new(format!("\n{END}\n"))), std::cell::Cell::new(None));
    let mut rows = reader(QuoteWatch::new(text, delimiter, &misquoted), delimiter).into_records();
    let (mut number, mut line) = (0, 1);
    loop {
        let record = rows.next().transpose().map_err(|error| Stop::Io(error.into()))?.unwrap_or_default();
        // The reader passes by empty lines, which a spreadsheet shows as rows.
        let (inner, end) = (record.as_slice().matches('\n').count() as u64, rows.reader().position().line());
        number += (end - line).saturating_sub(inner).max(1);
        line = end;
        if record.as_slice() == END {
            return Ok(());
        } else if record.is_empty()
            || record.as_slice().contains(END)
            || misquoted.get().is_some_and(|at| at < rows.reader().position().byte())
        {
            return Err(Stop::Fault(number, SheetFault::OpenQuote));
        } else if stated.is_none() || number > 1 {
            let cells = record.iter().map(|cell| unguarded(cell.trim_end_matches('\u{1a}'))).collect();
            each(Row { number, cells, error_at: None, is_delimited: true }).map_err(Stop::Receiver)?;
        }
    }
}

/// With the byte-order mark by which Excel knows UTF-8.
pub fn write<E>(
    mut file: impl Write,
    delimiter: u8,
    rows: impl FnOnce(&mut dyn FnMut(&[String]) -> Result<(), Stop<E>>) -> Result<(), Stop<E>>,
) -> Result<(), Stop<E>> {
    file.write_all("\u{feff}".as_bytes()).map_err(Stop::Io)?;
    let mut writer = WriterBuilder::new().delimiter(delimiter).terminator(csv::Terminator::CRLF).from_writer(file);
    rows(&mut |row| writer.write_record(row.iter().map(|cell| guarded(cell))).map_err(|error| Stop::Io(error.into())))?;
    writer.flush().map_err(Stop::Io)
}

/// The cells that a spreadsheet has put on the clipboard. An empty line is a row.
pub fn block(text: &str) -> Vec<Vec<String>> {
    let text = text.replace("\r\n", "\n");
    let (mut rest, mut rows) = (text.strip_suffix('\n').unwrap_or(&text), vec![Vec::new()]);
    loop {
        // Only a cell with a line break or a tab is put in quotes, so other quotes are its own.
        let closing = || {
            rest.match_indices('"').map(|(at, _)| at).skip(1).find(|at| {
                matches!(rest.as_bytes().get(at + 1), None | Some(b'\t' | b'\n'))
                    && rest[..=*at].matches('"').count().is_multiple_of(2)
            })
        };
        let quoted = rest.starts_with('"').then(closing).flatten().filter(|at| {
            let inner = &rest[1..*at];
            inner.contains(['\t', '\n']) && !inner.replace("\"\"", "").contains('"')
        });
        let end = quoted.map_or_else(|| rest.find(['\t', '\n']).unwrap_or(rest.len()), |at| at + 1);
        let cell = quoted.map_or_else(|| rest[..end].to_owned(), |at| rest[1..at].replace("\"\"", "\""));
        rows.last_mut().into_iter().for_each(|row| row.push(unguarded(&cell)));
        match rest.as_bytes().get(end) {
            None => return rows,
            Some(b'\n') => rows.push(Vec::new()),
            Some(_) => {}
        }
        rest = &rest[end + 1..];
    }
}

pub fn to_block(rows: &[Vec<String>]) -> String {
    let cell = |text: &String| {
        if text.contains(['\t', '\n']) { format!("\"{}\"", guarded(text).replace('"', "\"\"")) } else { guarded(text) }
    };
    rows.iter().map(|row| row.iter().map(cell).collect::<Vec<_>>().join("\t")).collect::<Vec<_>>().join("\n")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_block_survives_the_clipboard() {
        let rows = [&["\"Zitat\" und mehr", "a\n\"b\""][..], &[""], &["=1+1", "007", "'007", "'s Land"]];
        let rows: Vec<Vec<String>> =
            rows.iter().map(|row| row.iter().map(|cell| (*cell).to_owned()).collect()).collect();
        assert_eq!(block(&(to_block(&rows) + "\r\n")), rows);
        assert!(to_block(&rows).ends_with("'=1+1\t'007\t''007\t's Land"));
    }
}
