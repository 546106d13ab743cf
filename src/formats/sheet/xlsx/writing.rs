//! Writes rows of text as a workbook.

use std::io::{self, Seek, Write};

use rust_xlsxwriter::{Format, Workbook, XlsxError};

use crate::formats::sheet::Stop;
use crate::model::SheetFault;

const WIDTH: f64 = 26.0;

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
