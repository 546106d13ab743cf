//! Reads the workbooks of Excel 5 to 2003. Their one stream is a run of records, each with a type and a length.

mod record;

use std::collections::{BTreeMap, BTreeSet};
use std::io::{Read, Seek};

use encoding_rs::{MACINTOSH, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use self::record::{TextEncoding, XlsRecord, XlsRecords};
use super::display::Formats;
use super::grid::{Cell, Flow, Merge, SheetReceiver, Workbook, damaged, too_large};
use crate::model::SheetFault;

const LARGEST: u64 = 500_000_000;
/// The version in the first record, from which on texts are Unicode.
const EXCEL_97: u16 = 0x0600;

const BEGIN: u16 = 0x0809;
const END: u16 = 0x000a;
const PASSWORD: u16 = 0x002f;
const CODE_PAGE: u16 = 0x0042;
const DATE_MODE: u16 = 0x0022;
const SHEET: u16 = 0x0085;
const FORMAT: u16 = 0x041e;
const STYLE: u16 = 0x00e0;
const SHARED_TEXTS: u16 = 0x00fc;
const ROW: u16 = 0x0208;
const COLUMNS: u16 = 0x007d;
const MERGES: u16 = 0x00e5;
const SHARED_TEXT: u16 = 0x00fd;
const TEXT: u16 = 0x0204;
const RICH_TEXT: u16 = 0x00d6;
const NUMBER: u16 = 0x0203;
const SHORT_NUMBER: u16 = 0x027e;
const SHORT_NUMBERS: u16 = 0x00bd;
const FLAG_OR_ERROR: u16 = 0x0205;
const FORMULA: u16 = 0x0006;
const FORMULA_TEXT: u16 = 0x0207;

pub struct Xls {
    stream: Vec<u8>,
    /// Each sheet's name, whether it is hidden, and the offset at which its records begin.
    sheets: Vec<(String, bool, usize)>,
    values: XlsValues,
}

struct XlsValues {
    encoding: TextEncoding,
    shared_texts: Vec<String>,
    formats: Formats,
}

/// The cells of a sheet may stand in any order, so they are gathered first.
#[derive(Default)]
struct Gathered {
    rows: BTreeMap<u16, Vec<(usize, Cell)>>,
    hidden_rows: BTreeSet<u16>,
    /// The row and the style of a formula whose text is in the next record.
    waiting_formula: Option<(u16, usize)>,
    size: u64,
}

fn cut_off() -> SheetFault {
    damaged("a record is cut off")
}

impl Xls {
    pub fn open(file: impl Read + Seek) -> Result<Self, SheetFault> {
        let mut compound = cfb::CompoundFile::open(file).map_err(damaged)?;
        if compound.exists("EncryptedPackage") {
            return Err(damaged(super::ENCRYPTED));
        }
        let name =
            ["Workbook", "Book"].into_iter().find(|name| compound.is_stream(name)).ok_or(SheetFault::NotASheet)?;
        let mut stream = Vec::new();
        compound
            .open_stream(name)
            .and_then(|content| content.take(LARGEST).read_to_end(&mut stream))
            .map_err(damaged)?;
        if stream.len() as u64 == LARGEST {
            return Err(too_large());
        }
        let mut values =
            XlsValues { encoding: TextEncoding::Unicode, shared_texts: Vec::new(), formats: Formats::default() };
        let (mut records, mut sheets) = (XlsRecords::at(&stream, 0), Vec::new());
        loop {
            let mut record = records.next().ok_or_else(cut_off)?;
            match record.kind {
                END => break,
                PASSWORD => return Err(damaged(super::ENCRYPTED)),
                _ => values.take_global(&mut record, &mut sheets).ok_or_else(cut_off)?,
            }
        }
        Ok(Self { stream, sheets, values })
    }
}

impl Workbook for Xls {
    fn read(&mut self, receiver: &mut dyn SheetReceiver) -> Result<(), SheetFault> {
        for (name, is_hidden, start) in &self.sheets {
            match receiver.begin_sheet(name, *is_hidden) {
                Flow::GoOn => {}
                Flow::NextSheet => continue,
                Flow::Stop => break,
            }
            // A chart has a beginning and an end of its own inside the sheet's.
            let (mut records, mut gathered, mut depth) = (XlsRecords::at(&self.stream, *start), Gathered::default(), 0);
            loop {
                let mut record = records.next().ok_or_else(cut_off)?;
                match record.kind {
                    BEGIN => depth += 1,
                    END if depth <= 1 => break,
                    END => depth -= 1,
                    _ if depth == 1 => self.values.take(&mut record, &mut gathered, receiver).ok_or_else(cut_off)?,
                    _ => {}
                }
                if gathered.size > LARGEST {
                    return Err(too_large());
                }
            }
            for (row, cells) in gathered.rows {
                match receiver.row(u64::from(row) + 1, gathered.hidden_rows.contains(&row), cells) {
                    Flow::GoOn => {}
                    Flow::NextSheet => break,
                    Flow::Stop => return Ok(()),
                }
            }
        }
        Ok(())
    }
}

impl Gathered {
    fn add(&mut self, row: u16, column: u16, cell: Cell) {
        self.size += cell.text.len() as u64;
        self.rows.entry(row).or_default().push((column.into(), cell));
    }
}

impl XlsValues {
    /// `None`, here and below, for a record that is too short.
    fn take_global(&mut self, record: &mut XlsRecord<'_>, sheets: &mut Vec<(String, bool, usize)>) -> Option<()> {
        let is_unicode = self.encoding == TextEncoding::Unicode;
        match record.kind {
            BEGIN if !record.rest().starts_with(&EXCEL_97.to_le_bytes()) => {
                self.encoding = TextEncoding::Bytes(WINDOWS_1252)
            }
            CODE_PAGE if !is_unicode => {
                self.encoding = TextEncoding::Bytes(match record.u16()? {
                    1250 => WINDOWS_1250,
                    1251 => WINDOWS_1251,
                    10000 | 32768 => MACINTOSH,
                    _ => WINDOWS_1252,
                });
            }
            DATE_MODE => self.formats.counts_from_1904 = record.u16()? == 1,
            SHEET => {
                let (start, [visibility, kind, length]) = (record.u32()?, record.bytes()?);
                let name = record.text(length.into(), self.encoding)?;
                sheets.extend((kind == 0).then_some((name, visibility & 3 != 0, start as usize)));
            }
            FORMAT => {
                let number = record.u16()?;
                let length = if is_unicode { record.u16()? } else { u8::from_le_bytes(record.bytes()?).into() };
                self.formats.codes.insert(number.into(), record.text(length, self.encoding)?);
            }
            STYLE => self.formats.styles.push(record.u32()? >> 16),
            SHARED_TEXTS => {
                record.bytes::<8>()?;
                while let Some(length) = record.u16() {
                    self.shared_texts.push(record.text(length, self.encoding)?);
                }
            }
            _ => {}
        }
        Some(())
    }

    fn take(
        &mut self,
        record: &mut XlsRecord<'_>,
        gathered: &mut Gathered,
        receiver: &mut dyn SheetReceiver,
    ) -> Option<()> {
        match record.kind {
            ROW => {
                let (row, rest) = (record.u16()?, record.bytes::<11>()?);
                gathered.hidden_rows.extend((rest[10] & 0x20 != 0).then_some(row));
            }
            COLUMNS => {
                let (first, last, rest) = (record.u16()?, record.u16()?, record.bytes::<5>()?);
                if rest[4] & 1 != 0 {
                    (first..=last.min(255)).for_each(|column| receiver.hide_column(column.into()));
                }
            }
            MERGES => {
                for _ in 0..record.u16()? {
                    let rows = (u64::from(record.u16()?) + 1, u64::from(record.u16()?) + 1);
                    receiver.merge(Merge { rows, columns: (record.u16()?.into(), record.u16()?.into()) });
                }
            }
            SHORT_NUMBERS => {
                let (row, first) = (record.u16()?, record.u16()?);
                for column in first..u16::MAX {
                    let Some((style, number)) = record.u16().zip(record.u32()) else { break };
                    gathered.add(row, column, self.formats.number(short_number(number), style.into()));
                }
            }
            FORMULA_TEXT => {
                let length = record.u16()?;
                let text = record.text(length, self.encoding)?;
                if let Some((row, style)) = gathered.waiting_formula.take() {
                    gathered.size += text.len() as u64;
                    gathered.rows.get_mut(&row)?.last_mut()?.1 = self.formats.text(text, style);
                }
            }
            SHARED_TEXT | TEXT | RICH_TEXT | NUMBER | SHORT_NUMBER | FLAG_OR_ERROR | FORMULA => {
                let (row, column, style) = (record.u16()?, record.u16()?, usize::from(record.u16()?));
                gathered.waiting_formula = (record.kind == FORMULA).then_some((row, style));
                gathered.add(row, column, self.cell(record, style)?);
            }
            _ => {}
        }
        Some(())
    }

    fn cell(&mut self, record: &mut XlsRecord<'_>, style: usize) -> Option<Cell> {
        Some(match record.kind {
            SHARED_TEXT => self.formats.text(self.shared_texts.get(record.u32()? as usize)?.clone(), style),
            NUMBER => self.formats.number(f64::from_le_bytes(record.bytes()?), style),
            SHORT_NUMBER => self.formats.number(short_number(record.u32()?), style),
            FLAG_OR_ERROR => match record.bytes()? {
                [flag, 0] => Cell::of_text((flag != 0).to_string()),
                [code, _] => error(code),
            },
            FORMULA => match record.bytes()? {
                // Its text follows in a record of its own.
                [0, _, _, _, _, _, 0xff, 0xff] => Cell::without_result(),
                [1, _, flag, _, _, _, 0xff, 0xff] => Cell::of_text((flag != 0).to_string()),
                [2, _, code, _, _, _, 0xff, 0xff] => error(code),
                [.., 0xff, 0xff] if can_give_empty_text(record.rest()) => Cell::default(),
                [.., 0xff, 0xff] => Cell::without_result(),
                number => self.formats.number(f64::from_le_bytes(number), style),
            },
            _ => {
                let length = record.u16()?;
                self.formats.text(record.text(length, self.encoding)?, style)
            }
        })
    }
}

/// Programs that cannot calculate write an empty text as each result. It is believed only of a formula
/// that holds `""`, or that stands for a formula which several cells share.
fn can_give_empty_text(after_result: &[u8]) -> bool {
    let tokens = after_result.get(8..).unwrap_or_default();
    tokens.first() == Some(&0x01) || tokens.windows(2).any(|pair| pair == [0x17, 0])
}

fn error(code: u8) -> Cell {
    Cell::of_error(match code {
        0x07 => "#DIV/0!",
        0x0f => "#VALUE!",
        0x17 => "#REF!",
        0x1d => "#NAME?",
        0x24 => "#NUM!",
        0x2a => "#N/A",
        _ => "#NULL!",
    })
}

/// Thirty bits are a whole number or the start of a float, and one says that this is a hundredfold.
fn short_number(bits: u32) -> f64 {
    let number =
        if bits & 2 != 0 { f64::from(bits.cast_signed() >> 2) } else { f64::from_bits(u64::from(bits & !3) << 32) };
    if bits & 1 != 0 { number / 100.0 } else { number }
}
