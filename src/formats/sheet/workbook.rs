//! Chooses the sheet of a workbook that is meant, and gives its rows.

use std::io::{Read, Seek};

use super::grid::{Cell, Flow, Grid, Merge, SheetReceiver, Workbook, damaged, too_large};
use super::ods::Ods;
use super::xls::Xls;
use super::xlsx::Xlsx;
use super::{EachRow, MOST_HEADINGS, SheetRemarks, Stop};
use crate::model::SheetFault;

const LARGEST_UNPACKED: u128 = 1_000_000_000;

/// A sheet as its first rows show it.
struct SheetSample {
    name: String,
    is_hidden: bool,
    filled_rows: usize,
    /// The most cells in one row that are known as headers.
    headers: usize,
}

/// Looks at the first rows of every sheet.
struct SheetSamples<'a> {
    is_header: &'a dyn Fn(&str) -> bool,
    sheets: Vec<SheetSample>,
}

/// Passes on the rows of one sheet.
struct ChosenSheet<'a, E> {
    /// How many sheets are still to be passed by. `None` once the sheet has begun.
    sheets_before: Option<usize>,
    grid: Grid,
    each: EachRow<'a, E>,
    stop: Option<Stop<E>>,
}

pub fn read<E>(
    mut file: impl Read + Seek,
    is_header: &dyn Fn(&str) -> bool,
    each: EachRow<'_, E>,
) -> Result<SheetRemarks, Stop<E>> {
    let whole = |fault| Stop::Fault(0, fault);
    let mut workbook = open(&mut file).map_err(whole)?;
    let mut glimpses = SheetSamples { is_header, sheets: Vec::new() };
    workbook.read(&mut glimpses).map_err(whole)?;
    let filled = || glimpses.sheets.iter().enumerate().filter(|(_, sheet)| sheet.filled_rows > 0);
    let best = filled()
        .filter(|(_, sheet)| !sheet.is_hidden)
        .rev()
        .max_by_key(|(_, sheet)| sheet.headers)
        .map(|(index, _)| index);
    let names = |is_hidden: bool| -> Vec<String> {
        let others = filled().filter(|(index, sheet)| Some(*index) != best && sheet.is_hidden == is_hidden);
        others.map(|(_, sheet)| sheet.name.clone()).collect()
    };
    let mut remarks_on_sheet =
        SheetRemarks { other_sheets: names(false), hidden_sheets: names(true), ..SheetRemarks::default() };
    match (best, remarks_on_sheet.hidden_sheets.first()) {
        (None, Some(name)) => return Err(whole(SheetFault::OnlyHiddenSheet { name: name.clone() })),
        (None, None) => {}
        (Some(_), _) => {
            let mut chosen = ChosenSheet { sheets_before: best, grid: Grid::default(), each, stop: None };
            workbook.read(&mut chosen).map_err(whole)?;
            chosen.stop.map_or(Ok(()), Err)?;
            remarks_on_sheet.hidden_columns = chosen.grid.hidden_columns;
        }
    }
    Ok(remarks_on_sheet)
}

pub(super) fn open<'a, R: Read + Seek>(file: &'a mut R) -> Result<Box<dyn Workbook + 'a>, SheetFault> {
    let mut start = [0; 2];
    file.read_exact(&mut start).and_then(|()| file.rewind()).map_err(damaged)?;
    if start != *b"PK" {
        return Ok(Box::new(Xls::open(file)?));
    }
    let zip = zip::ZipArchive::new(file).map_err(damaged)?;
    if zip.decompressed_size().is_some_and(|size| size > LARGEST_UNPACKED) {
        return Err(too_large());
    }
    Ok(if zip.index_for_name("content.xml").is_some() { Box::new(Ods(zip)) } else { Box::new(Xlsx::open(zip)?) })
}

impl SheetReceiver for SheetSamples<'_> {
    fn begin_sheet(&mut self, name: &str, is_hidden: bool) -> Flow {
        self.sheets.push(SheetSample { name: name.to_owned(), is_hidden, filled_rows: 0, headers: 0 });
        Flow::GoOn
    }

    fn wants_merges(&self) -> bool {
        false
    }

    fn merge(&mut self, _: Merge) {}

    fn hide_column(&mut self, _: usize) {}

    fn row(&mut self, _: u64, _: bool, cells: Vec<(usize, Cell)>) -> Flow {
        let Some(sheet) = self.sheets.last_mut() else { return Flow::Stop };
        sheet.filled_rows += usize::from(cells.iter().any(|(_, cell)| !cell.is_empty()));
        sheet.headers = sheet.headers.max(cells.iter().filter(|(_, cell)| (self.is_header)(&cell.text)).count());
        if sheet.filled_rows < MOST_HEADINGS { Flow::GoOn } else { Flow::NextSheet }
    }
}

impl<E> SheetReceiver for ChosenSheet<'_, E> {
    fn begin_sheet(&mut self, _: &str, _: bool) -> Flow {
        let Some(before) = self.sheets_before else { return Flow::Stop };
        self.sheets_before = before.checked_sub(1);
        if before == 0 { Flow::GoOn } else { Flow::NextSheet }
    }

    fn wants_merges(&self) -> bool {
        true
    }

    fn merge(&mut self, merge: Merge) {
        self.grid.merge(merge);
    }

    fn hide_column(&mut self, column: usize) {
        self.grid.hidden_columns.insert(column);
    }

    fn row(&mut self, number: u64, is_hidden: bool, cells: Vec<(usize, Cell)>) -> Flow {
        self.stop = match self.grid.row(number, is_hidden, cells) {
            Ok(Some(row)) => (self.each)(row).err().map(Stop::Receiver),
            Ok(None) => None,
            Err(fault) => Some(Stop::Fault(0, fault)),
        };
        if self.stop.is_some() { Flow::Stop } else { Flow::GoOn }
    }
}
