//! Spreadsheets as rows of text: CSV, XLSX, and for reading ODS and XLS.

mod all_sheets;
mod delimited;
mod display;
mod grid;
mod ods;
mod records;
mod workbook;
mod xls;
mod xlsx;

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Read, Seek, Write};

pub use self::all_sheets::{WholeSheet, read_all};
pub use self::delimited::{block, to_block};
use crate::model::SheetFault;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SheetFormat {
    Csv(u8),
    Xlsx,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Row {
    /// The row's number as a spreadsheet program shows it.
    pub number: u64,
    /// What each cell shows. A merged cell shows its text in all the places that it covers.
    pub cells: Vec<String>,
    /// The cells that are more than plain text, such as errors and merged cells, keyed by column.
    pub oddities: BTreeMap<usize, Oddity>,
    /// By column: for each place that a merged cell covers, the row and the column in which that begins.
    pub merged: BTreeMap<usize, (u64, usize)>,
    pub is_hidden: bool,
    /// Whether a separator in a text could have pushed its cells aside.
    pub is_delimited: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Oddity {
    /// The cell shows the error of a formula, such as `#REF!`.
    Error,
    /// The program that wrote the formula did not calculate it.
    NoResult,
    /// A date of the last century or earlier that shows only two figures of its year, as it is shown.
    ShortYear(String),
}

/// What the reader of a sheet should be told beside its rows.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct SheetRemarks {
    /// The names of the sheets that are not empty and were not read.
    pub other_sheets: Vec<String>,
    pub hidden_sheets: Vec<String>,
    pub hidden_columns: BTreeSet<usize>,
    /// The name of an unusual character set that the text was taken to be in.
    pub guessed_encoding: Option<&'static str>,
}

/// Why reading ended: with the number of the row, or as the receiver of the rows wished.
pub enum Stop<E> {
    Fault(u64, SheetFault),
    Io(io::Error),
    Receiver(E),
}

pub type EachRow<'a, E> = &'a mut dyn FnMut(Row) -> Result<(), E>;

/// The detail of the fault of a workbook that needs a password.
pub const ENCRYPTED: &str = "encrypted";

/// How many rows may stand above the header.
pub const MOST_HEADINGS: usize = 30;

/// Gives the rows that are not empty, of the one visible sheet that has the most cells which `is_header` knows.
pub fn read<E>(
    mut file: impl Read + Seek,
    is_header: &dyn Fn(&str) -> bool,
    each: EachRow<'_, E>,
) -> Result<SheetRemarks, Stop<E>> {
    let mut start = Vec::new();
    file.by_ref().take(4).read_to_end(&mut start).and_then(|_| file.rewind()).map_err(Stop::Io)?;
    match start.as_slice() {
        b"PK\x03\x04" | b"\xd0\xcf\x11\xe0" => workbook::read(file, is_header, each),
        _ => delimited::read(file, is_header, each),
    }
}

/// Every cell is written as text. `rows` hands them to its argument, the header first.
pub fn write<E>(
    file: impl Write + Seek + Send,
    sheet_format: SheetFormat,
    rows: impl FnOnce(&mut dyn FnMut(&[String]) -> Result<(), Stop<E>>) -> Result<(), Stop<E>>,
) -> Result<(), Stop<E>> {
    match sheet_format {
        SheetFormat::Csv(delimiter) => delimited::write(file, delimiter, rows),
        SheetFormat::Xlsx => xlsx::write(file, rows),
    }
}

/// A column's name, such as `A` or `AB`.
pub fn column_letter(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{}{letter}", column_letter(index / 26 - 1)) }
}
