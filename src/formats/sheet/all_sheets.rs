//! Every sheet of a workbook, to be looked at and searched.

use std::io::{Read, Seek};

use super::grid::{Cell, Flow, MOST_COLUMNS, Merge, SheetReceiver, too_large};
use crate::model::SheetFault;

#[derive(Clone, Debug, Default)]
pub struct WholeSheet {
    pub name: String,
    /// The rows that are not empty.
    pub rows: Vec<Vec<String>>,
}

struct AllSheets {
    sheets: Vec<WholeSheet>,
    /// The bytes of text that may still be taken. `None` once they are used up.
    room: Option<usize>,
}

/// Gives what could be read, even where a fault or the limit of `most_text` bytes ended the reading.
pub fn read_all(mut file: impl Read + Seek, most_text: usize) -> (Vec<WholeSheet>, Result<(), SheetFault>) {
    let mut all = AllSheets { sheets: Vec::new(), room: Some(most_text) };
    let outcome = super::workbook::open(&mut file).and_then(|mut workbook| workbook.read(&mut all));
    (all.sheets, outcome.and(all.room.map(drop).ok_or_else(too_large)))
}

impl SheetReceiver for AllSheets {
    fn begin_sheet(&mut self, name: &str, _: bool) -> Flow {
        self.sheets.push(WholeSheet { name: name.to_owned(), rows: Vec::new() });
        Flow::GoOn
    }

    fn wants_merges(&self) -> bool {
        false
    }

    fn merge(&mut self, _: Merge) {}

    fn hide_column(&mut self, _: usize) {}

    fn row(&mut self, _: u64, _: bool, cells: Vec<(usize, Cell)>) -> Flow {
        let mut row = Vec::new();
        for (column, cell) in cells.into_iter().filter(|(column, cell)| !cell.is_empty() && *column < MOST_COLUMNS) {
            row.resize(row.len().max(column + 1), String::new());
            row[column] = cell.text;
        }
        self.room = self.room.and_then(|room| room.checked_sub(row.iter().map(|cell| cell.len() + 1).sum()));
        let (Some(sheet), Some(_)) = (self.sheets.last_mut(), self.room) else { return Flow::Stop };
        sheet.rows.extend((!row.is_empty()).then_some(row));
        Flow::GoOn
    }
}
