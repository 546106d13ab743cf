//! Makes of a row's cells what a person reads in them, or names the cell that cannot be read.

use super::columns::{ColumnPurpose, PeriodEnd, SheetColumn};
use crate::formats::reading::span;
use crate::formats::sheet::{Oddity, Row, column_letter};
use crate::model::{Period, SheetFault};
use crate::profile::Until;

fn reference(row: u64, column: usize) -> String {
    format!("{}{row}", column_letter(column))
}

/// The fault of a cell that has no value. A merged cell is named by its corner.
pub fn unreadable(row: &Row, index: usize, header: &str) -> Option<SheetFault> {
    let (first_row, first_column) = row.merged.get(&index).copied().unwrap_or((row.number, index));
    let (cell, column) = (reference(first_row, first_column), header.to_owned());
    match row.oddities.get(&index)? {
        Oddity::Error => Some(SheetFault::FormulaError { cell, column, value: row.cells[index].clone() }),
        Oddity::NoResult => Some(SheetFault::FormulaWithoutResult { cell, column }),
        Oddity::ShortYear(_) => None,
    }
}

/// Whether all that the row has of its own is one cell, which is merged across columns for different things.
pub fn is_subheading(row: &Row, columns: &[SheetColumn]) -> bool {
    let mut own =
        row.cells.iter().enumerate().filter(|(index, cell)| !cell.trim().is_empty() && !row.merged.contains_key(index));
    let (Some((first, _)), None) = (own.next(), own.next()) else { return false };
    row.merged.iter().any(|(index, corner)| {
        *corner == (row.number, first)
            && columns.get(*index).is_some_and(|column| column.header != columns[first].header)
    })
}

/// A list that was made for printing has its header on every page.
pub fn repeats_header(row: &Row, columns: &[SheetColumn]) -> bool {
    let filled = || row.cells.iter().zip(columns).filter(|(cell, _)| !cell.trim().is_empty());
    filled().count() > 1 && filled().all(|(cell, column)| cell.trim() == column.header)
}

/// Afterwards each value stands whole in one column. The row has no more cells than there are columns.
pub fn settle(row: &mut Row, columns: &[SheetColumn]) -> Result<(), SheetFault> {
    for (index, column) in
        columns.iter().enumerate().take(row.cells.len()).filter(|(_, column)| column.purpose != ColumnPurpose::Unknown)
    {
        unreadable(row, index, &column.header).map_or(Ok(()), Err)?;
        // A spreadsheet program takes a typed 31.12.30 for 1930, and that would open the records.
        if let Some(Oddity::ShortYear(shown)) = row.oddities.get(&index)
            && column.purpose.is_closure_period()
        {
            row.cells[index].clone_from(shown);
        }
    }
    for (index, (first_row, first)) in &row.merged {
        if index == first || row.cells.get(*index).is_none_or(|cell| cell.trim().is_empty()) {
            continue;
        }
        let (column, corner) = (&columns[*index], &columns[*first]);
        if column.purpose == ColumnPurpose::Unknown || column.header == corner.header {
            row.cells[*index].clear();
        } else if column.purpose != corner.purpose {
            let cell = reference(*first_row, *first);
            return Err(SheetFault::MergedAcrossFields {
                cell,
                column: column.header.clone(),
                other: corner.header.clone(),
            });
        }
    }
    join_periods(row, columns);
    Ok(())
}

/// The period goes into the first of its two columns, unless a third column gives the same years.
fn join_periods(row: &mut Row, columns: &[SheetColumn]) {
    for (index, column) in columns.iter().enumerate().filter(|(_, column)| column.end.is_some()) {
        let place = |end| columns.iter().position(|other| other.purpose == column.purpose && other.end == end);
        let ends = [place(Some(PeriodEnd::Start)), place(Some(PeriodEnd::End))];
        if ends.into_iter().flatten().min() != Some(index) {
            continue;
        }
        let mut take = |place: Option<usize>| {
            Some(std::mem::take(row.cells.get_mut(place?)?).trim().to_owned()).filter(|text| !text.is_empty())
        };
        let Some(period) = span(take(ends[0]), take(ends[1])) else { continue };
        let years = |text: &str| {
            Period::read(text).ok()?.whole().map(|span| [span.start, span.end].map(|end| end.map(|end| end.year)))
        };
        let whole = place(None).and_then(|whole| years(row.cells.get(whole)?));
        if whole.is_none() || whole != years(&period) {
            row.cells.resize(row.cells.len().max(index + 1), String::new());
            row.cells[index] = period;
        }
    }
}

/// For a row that goes to another entry than the one that it was exported from. There the closure period
/// must be at least as long as all that closed the original.
pub fn carry_closure(row: &mut Row, columns: &[SheetColumn]) {
    let effective = columns
        .iter()
        .position(|column| column.purpose == ColumnPurpose::Closure)
        .and_then(|index| row.cells.get(index));
    let Some(effective) = effective.filter(|text| !text.trim().is_empty()).cloned() else { return };
    if let Some(period) =
        columns.iter().position(|column| column.purpose.is_closure_period()).and_then(|index| row.cells.get_mut(index))
        && !period.trim().is_empty()
        && Until::read(period) < Until::read(&effective)
    {
        *period = effective;
    }
}
