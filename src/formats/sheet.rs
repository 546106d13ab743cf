//! Spreadsheets as rows of text: CSV, XLSX, and for reading ODS and XLS.

mod delimited;
mod quotes;
mod workbook;

use std::io::{self, Read, Seek, Write};

pub use self::delimited::{block, to_block};
use crate::model::SheetFault;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flavour {
    Csv(u8),
    Xlsx,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    /// As a spreadsheet program shows it.
    pub number: u64,
    pub cells: Vec<String>,
    /// The first cell that holds an error of a formula.
    pub error_at: Option<usize>,
    /// Whether a separator in a text could have pushed its cells aside.
    pub is_delimited: bool,
}

/// Why reading ended: with the number of the row, or as the receiver of the rows wished.
pub enum Stop<E> {
    Fault(u64, SheetFault),
    Io(io::Error),
    Receiver(E),
}

pub type EachRow<'a, E> = &'a mut dyn FnMut(Row) -> Result<(), E>;

/// How many rows may stand above the header.
pub const MOST_HEADINGS: usize = 30;

/// Gives the rows that are not empty, of the one sheet that has the most cells which `is_header` knows.
/// Returns the names of the other sheets.
pub fn read<E>(
    mut file: impl Read + Seek,
    is_header: &dyn Fn(&str) -> bool,
    each: EachRow<'_, E>,
) -> Result<Vec<String>, Stop<E>> {
    let mut start = Vec::new();
    file.by_ref().take(4).read_to_end(&mut start).and_then(|_| file.rewind()).map_err(Stop::Io)?;
    let mut filled = |row: Row| if row.cells.iter().all(|cell| cell.trim().is_empty()) { Ok(()) } else { each(row) };
    match start.as_slice() {
        b"PK\x03\x04" | b"\xd0\xcf\x11\xe0" => workbook::read(file, is_header, &mut filled),
        _ => delimited::read(file, is_header, &mut filled).map(|()| Vec::new()),
    }
}

/// Every cell is written as text. `rows` hands them to its argument, the header first.
pub fn write<E>(
    file: impl Write + Seek + Send,
    flavour: Flavour,
    rows: impl FnOnce(&mut dyn FnMut(&[String]) -> Result<(), Stop<E>>) -> Result<(), Stop<E>>,
) -> Result<(), Stop<E>> {
    match flavour {
        Flavour::Csv(delimiter) => delimited::write(file, delimiter, rows),
        Flavour::Xlsx => workbook::write(file, rows),
    }
}

/// Such as `A` or `AB`.
pub fn column_letter(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{}{letter}", column_letter(index / 26 - 1)) }
}
