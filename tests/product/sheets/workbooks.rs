//! Writes one small table as XLSX, ODS and XLS, so that the same case tries all three readers.

use std::io::{Cursor, Write};

use chrono::NaiveDate;
use rust_xlsxwriter::{Format, Formula, Workbook};

#[derive(Clone, Copy)]
pub enum Cell {
    Empty,
    Text(&'static str),
    /// With its format, and what that shows.
    Number(f64, &'static str, &'static str),
    Date(&'static str, &'static str, &'static str),
    Error,
    Uncalculated,
}

#[derive(Clone, Default)]
pub struct Sheet {
    pub rows: Vec<Vec<Cell>>,
    /// The first row and column, and the last, counted from 0.
    pub merges: Vec<[u16; 4]>,
    pub is_hidden: bool,
    pub hidden_row: Option<u16>,
}

impl Sheet {
    pub fn of(rows: &[&[Cell]]) -> Self {
        Self { rows: rows.iter().map(|row| row.to_vec()).collect(), ..Self::default() }
    }

    fn cells(&self) -> impl Iterator<Item = (u16, u16, Cell)> {
        (0..).zip(&self.rows).flat_map(|(row, cells)| (0..).zip(cells).map(move |(column, cell)| (row, column, *cell)))
    }
}

pub fn in_all_formats(sheets: &[Sheet]) -> [(&'static str, Vec<u8>); 3] {
    [("list.xlsx", xlsx(sheets)), ("list.ods", ods(sheets)), ("list.xls", xls(sheets))]
}

fn serial(day: &str) -> f64 {
    (day.parse::<NaiveDate>().unwrap() - NaiveDate::from_ymd_opt(1899, 12, 30).unwrap()).num_days() as f64
}

fn xlsx(sheets: &[Sheet]) -> Vec<u8> {
    let mut workbook = Workbook::new();
    for sheet in sheets {
        let page = workbook.add_worksheet().set_active(!sheet.is_hidden).set_hidden(sheet.is_hidden);
        for [top, left, bottom, right] in &sheet.merges {
            page.merge_range((*top).into(), *left, (*bottom).into(), *right, "", &Format::new()).unwrap();
        }
        if let Some(row) = sheet.hidden_row {
            page.set_row_hidden(row.into()).unwrap();
        }
        for (row, column, cell) in sheet.cells() {
            let (row, format) = (row.into(), |code| Format::new().set_num_format(code));
            match cell {
                Cell::Empty => continue,
                Cell::Text(text) => page.write(row, column, text),
                Cell::Number(number, code, _) => page.write_with_format(row, column, number, &format(code)),
                Cell::Date(day, code, _) => page.write_with_format(row, column, serial(day), &format(code)),
                Cell::Error => page.write(row, column, Formula::new("=1/0").set_result("#DIV/0!")),
                Cell::Uncalculated => page.write(row, column, Formula::new("=A1+30")),
            }
            .unwrap();
        }
    }
    workbook.save_to_buffer().unwrap()
}

pub fn ods_of(tables: &str) -> Vec<u8> {
    let namespaces = ["office", "table", "text", "style"]
        .map(|name| format!(r#"xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0""#));
    let style = r#"<style:style style:name="hidden"><style:table-properties table:display="false"/></style:style>"#;
    let content = format!(
        "<office:document-content {}><office:automatic-styles>{style}</office:automatic-styles>\
         <office:body><office:spreadsheet>{tables}</office:spreadsheet></office:body></office:document-content>",
        namespaces.join(" ")
    );
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("content.xml", zip::write::SimpleFileOptions::default()).unwrap();
    zip.write_all(content.as_bytes()).unwrap();
    zip.finish().unwrap().into_inner()
}

fn ods(sheets: &[Sheet]) -> Vec<u8> {
    let mut xml = String::new();
    for (number, sheet) in (1..).zip(sheets) {
        let style = if sheet.is_hidden { "hidden" } else { "plain" };
        xml += &format!(r#"<table:table table:name="Sheet{number}" table:style-name="{style}">"#);
        for (row, cells) in (0..).zip(&sheet.rows) {
            let visibility = if sheet.hidden_row == Some(row) { "collapse" } else { "visible" };
            xml += &format!(r#"<table:table-row table:visibility="{visibility}">"#);
            for (column, cell) in (0..).zip(cells) {
                let merge = sheet.merges.iter().find(|merge| merge[..2] == [row, column]);
                let [rows, columns] = merge.map_or([1, 1], |merge| [merge[2] - row + 1, merge[3] - column + 1]);
                let (attributes, shown) = match cell {
                    Cell::Empty => (String::new(), ""),
                    Cell::Text(text) => (r#"office:value-type="string""#.to_owned(), *text),
                    Cell::Number(number, _, shown) => {
                        (format!(r#"office:value-type="float" office:value="{number}""#), *shown)
                    }
                    Cell::Date(day, _, shown) => {
                        (format!(r#"office:value-type="date" office:date-value="{day}""#), *shown)
                    }
                    Cell::Error => (r#"table:formula="of:=1/0" office:value-type="string""#.to_owned(), "#DIV/0!"),
                    Cell::Uncalculated => (r#"table:formula="of:=[.A1]+30""#.to_owned(), ""),
                };
                let text = if shown.is_empty() { String::new() } else { format!("<text:p>{shown}</text:p>") };
                let spans = format!(r#"table:number-rows-spanned="{rows}" table:number-columns-spanned="{columns}""#);
                xml += &format!("<table:table-cell {spans} {attributes}>{text}</table:table-cell>");
            }
            xml += "</table:table-row>";
        }
        xml += "</table:table>";
    }
    ods_of(&xml)
}

fn record(kind: u16, numbers: &[u16], rest: &[u8]) -> Vec<u8> {
    let head = [kind, (2 * numbers.len() + rest.len()) as u16];
    head.iter().chain(numbers).flat_map(|number| number.to_le_bytes()).chain(rest.iter().copied()).collect()
}

fn wide(text: &str) -> Vec<u8> {
    [1].into_iter().chain(text.encode_utf16().flat_map(u16::to_le_bytes)).collect()
}

fn xls(sheets: &[Sheet]) -> Vec<u8> {
    let begin = |kind| record(0x0809, &[0x0600, kind, 0, 0, 0, 0, 0, 0], &[]);
    let (mut styles, mut count, mut bodies) = (record(0x00e0, &[0; 10], &[]), 0, Vec::new());
    for sheet in sheets {
        let mut body = begin(0x10);
        body.extend(sheet.hidden_row.iter().flat_map(|row| record(0x0208, &[*row, 0, 0, 0, 0, 0, 0x20, 0], &[])));
        for (row, column, cell) in sheet.cells() {
            let mut number = |value: f64, code: &str| {
                count += 1;
                styles.extend(record(0x041e, &[200 + count, code.len() as u16], &wide(code)));
                styles.extend(record(0x00e0, &[0, 200 + count], &[0; 16]));
                record(0x0203, &[row, column, count], &value.to_le_bytes())
            };
            body.extend(match cell {
                Cell::Empty => continue,
                Cell::Text(text) => record(0x0204, &[row, column, 0, text.chars().count() as u16], &wide(text)),
                Cell::Number(value, code, _) => number(value, code),
                Cell::Date(day, code, _) => number(serial(day), code),
                Cell::Error => record(0x0205, &[row, column, 0], &[7, 1]),
                Cell::Uncalculated => record(0x0006, &[row, column, 0, 3, 0, 0, 0xffff, 0, 0, 0, 3], &[0x1e, 30, 0]),
            });
        }
        body.extend(
            sheet
                .merges
                .iter()
                .flat_map(|[top, left, bottom, right]| record(0x00e5, &[1, *top, *bottom, *left, *right], &[])),
        );
        bodies.push([body, record(0x000a, &[], &[])].concat());
    }
    let entry = |start: usize, index: usize| {
        let name = [&[6][..], &wide(&format!("Sheet{}", index + 1))].concat();
        record(0x0085, &[start as u16, 0, sheets[index].is_hidden.into()], &name)
    };
    let mut stream = [begin(0x05), styles].concat();
    let mut start = stream.len() + sheets.len() * entry(0, 0).len() + 4;
    for (index, body) in bodies.iter().enumerate() {
        stream.extend(entry(start, index));
        start += body.len();
    }
    let mut compound = cfb::CompoundFile::create(Cursor::new(Vec::new())).unwrap();
    let whole = [stream, record(0x000a, &[], &[]), bodies.concat()].concat();
    compound.create_stream("Workbook").unwrap().write_all(&whole).unwrap();
    compound.into_inner().into_inner()
}
