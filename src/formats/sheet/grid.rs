//! What the readers of workbooks have in common: cells with their places, which become rows as a person sees them.

use std::collections::{BTreeMap, BTreeSet};

use super::{Oddity, Row};
use crate::model::SheetFault;

/// No spreadsheet program has more.
pub const MOST_COLUMNS: usize = 16_384;
pub const MOST_ROWS: u64 = 1 << 24;
/// Repeated and merged cells can make a small file show any amount. This counts bytes of text and places for cells.
const MOST_SHOWN: u64 = 1_000_000_000;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub text: String,
    pub oddity: Option<Oddity>,
}

/// Rows count from 1, and columns from 0. Both ends are included.
#[derive(Clone, Copy, Debug)]
pub struct Merge {
    pub rows: (u64, u64),
    pub columns: (usize, usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    GoOn,
    NextSheet,
    Stop,
}

pub trait Workbook {
    /// Goes through all sheets in their order. It can be called again.
    fn read(&mut self, receiver: &mut dyn SheetReceiver) -> Result<(), SheetFault>;
}

pub trait SheetReceiver {
    fn begin_sheet(&mut self, name: &str, is_hidden: bool) -> Flow;
    /// In XLSX, finding them takes a further pass over the sheet.
    fn wants_merges(&self) -> bool;
    /// It must come before its first row.
    fn merge(&mut self, merge: Merge);
    fn hide_column(&mut self, column: usize);
    /// The cells come with their columns. Rows come from the top down, and empty ones may be left out.
    fn row(&mut self, number: u64, is_hidden: bool, cells: Vec<(usize, Cell)>) -> Flow;
}

/// The state of the one sheet that is read.
#[derive(Default)]
pub struct Grid {
    /// The merged ranges that have not begun yet, keyed by their first rows.
    coming_merges: BTreeMap<u64, Vec<Merge>>,
    /// The merged ranges that reach the last row given, each with its top left cell.
    open_merges: Vec<(Merge, Cell)>,
    pub hidden_columns: BTreeSet<usize>,
    shown: u64,
}

pub fn damaged(error: impl ToString) -> SheetFault {
    SheetFault::WorkbookDamaged { detail: error.to_string() }
}

pub fn too_large() -> SheetFault {
    SheetFault::WorkbookTooLarge { megabytes: MOST_SHOWN / 1_000_000 }
}

impl Cell {
    pub fn of_text(text: impl Into<String>) -> Self {
        Self { text: text.into(), oddity: None }
    }

    pub fn of_error(shown: &str) -> Self {
        Self { text: if shown.trim().is_empty() { "#" } else { shown }.to_owned(), oddity: Some(Oddity::Error) }
    }

    pub fn without_result() -> Self {
        Self { text: "=…".to_owned(), oddity: Some(Oddity::NoResult) }
    }

    pub fn is_empty(&self) -> bool {
        self.text.trim().is_empty()
    }
}

impl Grid {
    pub fn merge(&mut self, merge: Merge) {
        self.coming_merges.entry(merge.rows.0).or_default().push(merge);
    }

    /// `None` for a row that shows nothing of its own.
    pub fn row(&mut self, number: u64, is_hidden: bool, cells: Vec<(usize, Cell)>) -> Result<Option<Row>, SheetFault> {
        if cells.iter().any(|(column, _)| *column >= MOST_COLUMNS) {
            return Err(damaged("a cell beyond the last column"));
        }
        let mut cells: BTreeMap<usize, Cell> = cells.into_iter().collect();
        while let Some(entry) = self.coming_merges.first_entry().filter(|entry| *entry.key() <= number) {
            for merge in entry.remove() {
                let corner = if merge.rows.0 == number { cells.get(&merge.columns.0).cloned() } else { None };
                self.open_merges.push((merge, corner.unwrap_or_default()));
            }
        }
        self.open_merges.retain(|(merge, _)| number <= merge.rows.1);
        let mut row = Row { number, is_hidden, ..Row::default() };
        for (merge, corner) in &self.open_merges {
            let origin = (merge.rows.0, merge.columns.0);
            for column in
                (merge.columns.0..=merge.columns.1.min(MOST_COLUMNS - 1)).filter(|column| (number, *column) != origin)
            {
                // What lies under a merged cell is not seen.
                cells.insert(column, corner.clone());
                row.merged.insert(column, origin);
                self.shown += corner.text.len() as u64 + 8;
            }
            if self.shown > MOST_SHOWN {
                return Err(too_large());
            }
        }
        cells.retain(|_, cell| !cell.text.is_empty());
        if cells.iter().all(|(column, cell)| cell.is_empty() || row.merged.contains_key(column)) {
            return Ok(None);
        }
        for (column, Cell { text, oddity }) in cells {
            self.shown += (text.len() + column + 1 - row.cells.len()) as u64;
            row.cells.resize(column, String::new());
            row.cells.push(text);
            row.oddities.extend(oddity.map(|oddity| (column, oddity)));
        }
        if self.shown > MOST_SHOWN { Err(too_large()) } else { Ok(Some(row)) }
    }
}
