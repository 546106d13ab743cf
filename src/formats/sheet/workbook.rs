//! The workbooks of spreadsheet programs.

use std::io::{self, BufReader, Read, Seek, Write};

use calamine::{Data, DataRef, Ods, Reader, Sheets, Xls, Xlsx};
use rust_xlsxwriter::{Format, Workbook, XlsxError};

use super::{EachRow, MOST_HEADINGS, Row, Stop};
use crate::model::SheetFault;

/// Of XLSX only the texts are held in memory, and of the others all.
const LARGEST_UNPACKED: u128 = 1_000_000_000;
const WIDTH: f64 = 26.0;

fn damaged<E>(error: impl ToString) -> Stop<E> {
    Stop::Fault(0, SheetFault::WorkbookDamaged { detail: error.to_string() })
}

/// `None` for an error. A date is given as ISO 8601 has it, and a whole number without a fraction.
fn text(cell: DataRef<'_>) -> Option<String> {
    let without_midnight = |time: String| time.trim_end_matches("T00:00:00").to_owned();
    Some(match Data::from(cell) {
        Data::Error(_) => return None,
        Data::DateTime(time) if time.is_datetime() => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            without_midnight(format!("{year:04}-{month:02}-{day:02}T{hour:02}:{minute:02}:{second:02}"))
        }
        Data::DateTime(time) => {
            let seconds = (time.as_f64() * 86_400.0).round() as u64;
            format!("{}:{:02}:{:02}", seconds / 3600, seconds / 60 % 60, seconds % 60)
        }
        Data::DateTimeIso(time) => without_midnight(time),
        other => other.to_string(),
    })
}

fn borrowed(cell: &Data) -> DataRef<'_> {
    match cell {
        Data::Int(number) => DataRef::Int(*number),
        Data::Float(number) => DataRef::Float(*number),
        Data::Bool(flag) => DataRef::Bool(*flag),
        Data::String(text) | Data::DurationIso(text) => DataRef::SharedString(text),
        Data::DateTime(time) => DataRef::DateTime(*time),
        Data::DateTimeIso(time) => DataRef::DateTimeIso(time.clone()),
        Data::Error(error) => DataRef::Error(error.clone()),
        Data::Empty => DataRef::Empty,
    }
}

pub fn read<E>(
    mut file: impl Read + Seek,
    is_header: &dyn Fn(&str) -> bool,
    each: EachRow<'_, E>,
) -> Result<Vec<String>, Stop<E>> {
    let is_zip = zip::ZipArchive::new(&mut file)
        .map(|zip| (zip.decompressed_size(), zip.index_for_name("content.xml").is_some()));
    file.rewind().map_err(Stop::Io)?;
    let file = BufReader::new(file);
    let mut workbook = match is_zip {
        Ok((Some(size), _)) if size > LARGEST_UNPACKED => {
            return Err(Stop::Fault(0, SheetFault::WorkbookTooLarge { megabytes: 1000 }));
        }
        Ok((_, true)) => Sheets::Ods(Ods::new(file).map_err(damaged)?),
        Ok(_) => Sheets::Xlsx(Xlsx::new(file).map_err(damaged)?),
        Err(_) => Sheets::Xls(Xls::new(file).map_err(damaged)?),
    };
    let (mut names, mut fitness) = (Vec::new(), Vec::new());
    for name in workbook.sheet_names() {
        let mut rows = Vec::new();
        let enough = rows_of(&mut workbook, &name, &mut |row| {
            rows.push(row.cells.iter().filter(|cell| is_header(cell)).count());
            if rows.len() < MOST_HEADINGS { Ok(()) } else { Err(()) }
        });
        if !rows.is_empty() || matches!(enough, Err(Stop::Fault(..))) {
            fitness.push(rows.into_iter().max());
            names.push(name);
        }
    }
    let Some(best) = (0..names.len()).rev().max_by_key(|index| fitness[*index]) else { return Ok(names) };
    rows_of(&mut workbook, &names.remove(best), each).map(|()| names)
}

fn rows_of<E, R: Read + Seek>(workbook: &mut Sheets<R>, name: &str, each: EachRow<'_, E>) -> Result<(), Stop<E>> {
    const WIDEST: usize = 16_384;
    let mut row = Row::default();
    let mut add = |(number, column): (u32, u32), cell: DataRef<'_>| {
        if u64::from(number) + 1 != row.number {
            let done = std::mem::replace(&mut row, Row { number: u64::from(number) + 1, ..Row::default() });
            if !done.cells.is_empty() {
                each(done).map_err(Stop::Receiver)?;
            }
        }
        let column = (column as usize).min(WIDEST);
        if cell != DataRef::Empty {
            let text = text(cell);
            row.error_at = row.error_at.or(text.is_none().then_some(column));
            row.cells.resize(row.cells.len().max(column + 1), String::new());
            row.cells[column] = text.unwrap_or_else(|| "#".to_owned());
        }
        Ok(())
    };
    if let Sheets::Xlsx(xlsx) = workbook {
        let mut cells = xlsx.worksheet_cells_reader(name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            add(cell.get_position(), cell.get_value().clone())?;
        }
    } else {
        let range = workbook.worksheet_range(name).map_err(damaged)?;
        let (top, left) = range.start().unwrap_or_default();
        for (number, column, cell) in range.used_cells() {
            add((top + number as u32, left + column as u32), borrowed(cell))?;
        }
    }
    add((u32::MAX, 0), DataRef::Empty)
}

/// The columns are formatted as text, so that what is typed into them stays text too.
pub fn write<E>(
    file: impl Write + Seek + Send,
    rows: impl FnOnce(&mut dyn FnMut(&[String]) -> Result<(), Stop<E>>) -> Result<(), Stop<E>>,
) -> Result<(), Stop<E>> {
    let (mut workbook, mut number) = (Workbook::new(), 0_u32);
    let plain = Format::new().set_num_format("@");
    let bold = plain.clone().set_bold();
    let stopped = |number: u32, error: XlsxError| match error {
        XlsxError::IoError(error) => Stop::Io(error),
        XlsxError::RowColumnLimitError | XlsxError::MaxStringLengthExceeded => {
            Stop::Fault(u64::from(number) + 1, SheetFault::BeyondXlsx)
        }
        other => Stop::Io(io::Error::other(other.to_string())),
    };
    let sheet = workbook.add_worksheet_with_constant_memory().map_err(|error| stopped(0, error))?;
    rows(&mut |row| {
        for (column, text) in (0..=u16::MAX).zip(row) {
            let mut write = || {
                if number == 0 {
                    sheet.set_column_width(column, WIDTH)?.set_column_format(column, &plain)?.set_freeze_panes(1, 0)?;
                }
                if !text.is_empty() {
                    sheet.write_string_with_format(number, column, text, if number == 0 { &bold } else { &plain })?;
                }
                Ok(())
            };
            write().map_err(|error| stopped(number, error))?;
        }
        number += 1;
        Ok(())
    })?;
    workbook.save_to_writer(file).map_err(|error| stopped(0, error))
}
