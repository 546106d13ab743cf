//! CSV and its kin, as spreadsheet programs save and open them.

use std::cmp::Reverse;
use std::io::{BufRead, BufReader, Read, Seek, Write};
use std::sync::LazyLock;

use csv::WriterBuilder;
use regex::Regex;

use super::records::{DelimitedRecord, DelimitedRecords};
use super::{EachRow, MOST_HEADINGS, Oddity, Row, SheetRemarks, Stop};
use crate::formats::encoding::code_page::CodePage;
use crate::model::SheetFault;

const DELIMITERS: [u8; 4] = *b",;\t|";
/// How a spreadsheet program saves the error of a formula, in English, German, French and Italian.
#[rustfmt::skip]
const ERRORS: &[&str] = &[
    "#N/A", "#REF!", "#VALUE!", "#DIV/0!", "#NAME?", "#NUM!", "#NULL!", "#SPILL!", "#CALC!", "#ERROR!", "#NV", "#BEZUG!", "#WERT!",
    "#ZAHL!", "#ÜBERLAUF!", "#KALK!", "#VALEUR!", "#NOM?", "#NOMBRE!", "#N/D", "#RIF!", "#VALORE!", "#NOME?",
];

/// What a spreadsheet program would take for a formula, or would change as a number or a date.
static ALTERED: LazyLock<Option<Regex>> = LazyLock::new(|| {
    Regex::new(r"^'*(\s*[=+\-@]|[\t\r]|(0\d+|\d{12,}|\d+[eE]\d+|\d{1,4}[.,/-]\d{1,2}\.?|\d{1,2}[.,/-]\d{3,4})$)").ok()
});

fn is_altered(text: &str) -> bool {
    let could_be = text.starts_with(|c: char| c.is_ascii_digit() || c.is_whitespace() || "'=+-@".contains(c));
    is_error(text.trim_start_matches('\''))
        || (could_be && ALTERED.as_ref().is_some_and(|pattern| pattern.is_match(text)))
}

fn is_error(text: &str) -> bool {
    let number = text.strip_prefix("Err:").or(text.strip_prefix("Fehler:"));
    ERRORS.contains(&text) || number.is_some_and(|number| number.len() == 3 && number.parse::<u16>().is_ok())
}

/// An apostrophe in front keeps such a text as text.
fn guarded(text: &str) -> String {
    if is_altered(text) { format!("'{text}") } else { text.to_owned() }
}

fn unguarded(text: &str) -> String {
    text.strip_prefix('\'').filter(|rest| is_altered(rest)).unwrap_or(text).to_owned()
}

/// `="007"` is how other programs keep a text from becoming a number.
fn cell_text(written: &str) -> String {
    let written = written.trim_end_matches('\u{1a}');
    let constant =
        written.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).filter(|text| !text.contains('"'));
    constant.map_or_else(|| unguarded(written), str::to_owned)
}

pub fn read<E>(
    mut file: impl Read + Seek,
    is_header: &dyn Fn(&str) -> bool,
    each: EachRow<'_, E>,
) -> Result<SheetRemarks, Stop<E>> {
    let code_page =
        CodePage::of(&mut file).and_then(|code_page| file.rewind().map(|()| code_page)).map_err(Stop::Io)?;
    let mut text = code_page.decode(file);
    let head = text.fill_buf().map_err(Stop::Io)?.to_vec();
    if head.contains(&0) {
        return Err(Stop::Fault(0, SheetFault::NotASheet));
    }
    let first = head.split(|byte| b"\r\n".contains(byte)).next().unwrap_or_default();
    let stated = first
        .strip_prefix(b"\"")
        .unwrap_or(first)
        .split_at_checked(4)
        .filter(|(start, _)| start.eq_ignore_ascii_case(b"sep="));
    let stated = stated.and_then(|(_, rest)| rest.first().copied());
    // The one under which a row has the most known headers, and else the most cells. A list of one column has none.
    let fitness = |delimiter: &u8| {
        let (mut records, mut best, mut rows) = (DelimitedRecords::new(head.as_slice(), *delimiter), (0, 0), 0);
        let mut widest = 0;
        while rows < MOST_HEADINGS
            && let Ok(DelimitedRecord::Cells(cells)) = records.read()
        {
            best = best.max((cells.iter().filter(|cell| is_header(cell)).count(), cells.len()));
            widest = widest.max(cells.len());
            rows += usize::from(cells.iter().any(|cell| !cell.is_empty()));
        }
        (best, Reverse(widest))
    };
    let delimiter = stated.or(DELIMITERS.into_iter().rev().max_by_key(fitness)).unwrap_or(b',');
    let mut records = DelimitedRecords::new(BufReader::new(text), delimiter);
    for number in 1.. {
        let written = match records.read().map_err(Stop::Io)? {
            DelimitedRecord::Cells(cells) => cells,
            DelimitedRecord::StrayQuote => return Err(Stop::Fault(number, SheetFault::OpenQuote)),
            DelimitedRecord::End => break,
        };
        let errors = written.iter().enumerate().filter(|(_, cell)| is_error(cell.trim()));
        let oddities = errors.map(|(column, _)| (column, Oddity::Error)).collect();
        let cells: Vec<String> = written.iter().map(|cell| cell_text(cell)).collect();
        if (stated.is_none() || number > 1) && cells.iter().any(|cell| !cell.trim().is_empty()) {
            each(Row { number, cells, oddities, is_delimited: true, ..Row::default() }).map_err(Stop::Receiver)?;
        }
    }
    Ok(SheetRemarks { guessed_encoding: code_page.name(), ..SheetRemarks::default() })
}

/// Writes CSV with the byte-order mark by which Excel recognises UTF-8.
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
        if let Some(row) = rows.last_mut() {
            row.push(unguarded(&cell));
        }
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
