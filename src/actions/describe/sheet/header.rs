//! Finds the header among the first rows of a sheet. It may stand below a title, and reach over several rows.

use std::ops::Range;

use super::columns::{ColumnMapping, ColumnPurpose, Headers, SheetColumn, normal, period_end};
use crate::formats::sheet::{Row, column_letter};

const MOST_ROWS: usize = 3;

pub struct SheetHeader {
    /// Which of the rows that were looked at make up the header.
    pub rows: Range<usize>,
    pub columns: Vec<SheetColumn>,
}

struct HeaderSearch<'a> {
    rows: &'a [Row],
    headers: &'a Headers<'a>,
    mapping: &'a ColumnMapping,
}

/// The first rows with the most known names, and as few as give those. Where no name is known, the first row
/// with the most cells.
pub fn find(rows: &[Row], headers: &Headers<'_>, mapping: &ColumnMapping) -> Option<SheetHeader> {
    let search = HeaderSearch { rows, headers, mapping };
    let ranges = (1..=MOST_ROWS).flat_map(|length| (length..=rows.len()).map(move |end| end - length..end));
    let candidates = ranges.filter(|range| search.belong_together(range)).map(|range| search.header(range));
    let fitness = |header: &SheetHeader| {
        // A cell that is merged over several columns counts once.
        let mut known: Vec<&SheetColumn> =
            header.columns.iter().filter(|column| column.purpose != ColumnPurpose::Unknown).collect();
        known.dedup_by_key(|column| &column.header);
        let known = known.len();
        let first = &rows[header.rows.start];
        let own_cells = first
            .cells
            .iter()
            .enumerate()
            .filter(|(index, cell)| !cell.trim().is_empty() && !first.merged.contains_key(index));
        (known, if known == 0 { own_cells.count() } else { 0 })
    };
    candidates.rev().max_by_key(fitness)
}

impl HeaderSearch<'_> {
    /// Rows that a merged cell joins are not parted. Another row belongs to the one above only if it looks like a header.
    fn belong_together(&self, range: &Range<usize>) -> bool {
        let is_joined = |index: usize| {
            self.rows.get(index).is_some_and(|row| row.merged.values().any(|(first, _)| *first < row.number))
        };
        let continues = |index: usize| is_joined(index) || self.reads_as_second_line(index);
        // A header row may name the ends of a period, as "von" and "bis" do under "Laufzeit".
        let names_ends = |index: usize| {
            let completes = |(column, cell): (usize, &String)| {
                period_end(cell).is_some() && self.headers.knows(&self.name(&self.rows[index - 1..=index], column))
            };
            self.reads_as_second_line(index) && self.rows[index].cells.iter().enumerate().any(completes)
        };
        let is_bound = |index: usize| index > 0 && (is_joined(index) || names_ends(index));
        let goes_on = range.len() < MOST_ROWS && is_bound(range.end);
        !is_bound(range.start) && !goes_on && (range.start + 1..range.end).all(continues)
    }

    /// Whether each of a row's cells completes the name above it, or is a name under none that is known.
    fn reads_as_second_line(&self, index: usize) -> bool {
        let [above, row] = self.rows.get(index - 1..=index).unwrap_or_default() else { return false };
        let fits = |(column, cell): (usize, &String)| {
            let upper = above.cells.get(column).map_or("", |upper| upper.trim());
            cell.trim().is_empty()
                || period_end(cell).is_some()
                || (!upper.is_empty() && self.headers.knows(&format!("{upper} {cell}")) && !cell.contains('('))
                || (self.headers.knows(cell) && !self.headers.knows(upper))
        };
        row.number == above.number + 1 && row.cells.iter().enumerate().all(fits)
    }

    fn header(&self, rows: Range<usize>) -> SheetHeader {
        let width = self.rows[rows.clone()].iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let names: Vec<String> = (0..width).map(|column| self.name(&self.rows[rows.clone()], column)).collect();
        SheetHeader { rows, columns: self.headers.columns(&names, self.mapping) }
    }

    /// A column's header texts joined from the top down if that is a known name, or else the one text that is.
    fn name(&self, rows: &[Row], column: usize) -> String {
        let text = |row: &Row, column: usize| row.cells.get(column).map_or("", |cell| cell.trim()).to_owned();
        let mut texts: Vec<String> = rows.iter().map(|row| text(row, column)).filter(|text| !text.is_empty()).collect();
        texts.dedup();
        // In CSV, a merged cell has its text only in its first column.
        if let ([only], [above, _, ..]) = (texts.as_slice(), rows)
            && column > 0
            && period_end(only).is_some()
            && text(above, column).is_empty()
        {
            texts.insert(0, text(above, column - 1));
        }
        let is_known = |name: &&String| self.headers.knows(name) || self.mapping.contains_key(&normal(name));
        let whole = texts.join(" ").trim().to_owned();
        match texts.last() {
            None => format!("[{}]", column_letter(column)),
            Some(last) if is_known(&&whole) || period_end(last).is_some() => whole,
            Some(_) => texts.iter().rfind(is_known).cloned().unwrap_or(whole),
        }
    }
}
