//! Reads the workbooks of Excel since 2007.

mod writing;

use std::collections::HashMap;
use std::io::{Read, Seek};

use zip::ZipArchive;

pub use self::writing::write;
use super::display::Formats;
use super::grid::{Cell, Flow, MOST_COLUMNS, Merge, SheetReceiver, Workbook, damaged};
use crate::formats::xml::stream::Tags;
use crate::formats::xml::tag::Tag;
use crate::model::SheetFault;

pub struct Xlsx<R> {
    zip: ZipArchive<R>,
    sheets: Vec<SheetPart>,
    values: XlsxValues,
}

struct SheetPart {
    name: String,
    is_hidden: bool,
    path: String,
}

/// What is needed to tell what a cell shows.
#[derive(Default)]
struct XlsxValues {
    shared_texts: Vec<String>,
    formats: Formats,
    /// A program that cannot calculate writes 0 as each result, and asks for a calculation on opening.
    is_uncalculated: bool,
}

fn is_true(flag: Option<&str>) -> bool {
    matches!(flag, Some("1" | "true"))
}

/// Reads the elements below the root of a part. `each` must fill or exhaust its element, and says whether to go on.
fn read_part<R: Read + Seek>(
    zip: &mut ZipArchive<R>,
    path: &str,
    mut each: impl FnMut(&mut Tags<'_>, Tag) -> Result<Flow, SheetFault>,
) -> Result<Flow, SheetFault> {
    let mut tags = Tags::new(zip.by_name(path).map_err(|error| damaged(format!("{path}: {error}")))?);
    tags.next_child();
    while let Some(tag) = tags.next_child() {
        if let flow @ (Flow::NextSheet | Flow::Stop) = each(&mut tags, tag)? {
            return Ok(flow);
        }
    }
    tags.finish().map(|_| Flow::GoOn).map_err(|(line, _)| damaged(format!("{path}:{line}")))
}

fn each_whole<R: Read + Seek>(
    zip: &mut ZipArchive<R>,
    path: &str,
    mut each: impl FnMut(&Tag),
) -> Result<(), SheetFault> {
    let visit = |tags: &mut Tags<'_>, tag| {
        each(&tags.filled(tag));
        Ok(Flow::GoOn)
    };
    read_part(zip, path, visit).map(drop)
}

/// By their IDs: the last word of the type, and the path, of the parts that the one at `path` refers to.
fn relationships<R: Read + Seek>(
    zip: &mut ZipArchive<R>,
    path: &str,
) -> Result<HashMap<String, (String, String)>, SheetFault> {
    let (folder, name) = path.split_at(path.rfind('/').map_or(0, |slash| slash + 1));
    let mut found = HashMap::new();
    each_whole(zip, &format!("{folder}_rels/{name}.rels"), |tag| {
        let [id, kind, target] = ["Id", "Type", "Target"].map(|name| tag.attribute(name).unwrap_or_default());
        let path = target.strip_prefix('/').map_or_else(|| format!("{folder}{target}"), str::to_owned);
        found.insert(id.to_owned(), (kind.rsplit('/').next().unwrap_or_default().to_owned(), path));
    })?;
    Ok(found)
}

impl<R: Read + Seek> Xlsx<R> {
    pub fn open(mut zip: ZipArchive<R>) -> Result<Self, SheetFault> {
        let of_kind = |parts: &HashMap<String, (String, String)>, wanted: &str| {
            parts.values().find(|(kind, _)| kind == wanted).map(|(_, path)| path.clone())
        };
        let main = of_kind(&relationships(&mut zip, "").map_err(|_| SheetFault::NotASheet)?, "officeDocument");
        let main =
            main.filter(|path| path.contains("workbook") && path.ends_with(".xml")).ok_or(SheetFault::NotASheet)?;
        let (parts, mut sheets, mut values) = (relationships(&mut zip, &main)?, Vec::new(), XlsxValues::default());
        each_whole(&mut zip, &main, |tag| {
            values.formats.counts_from_1904 |= is_true(tag.attribute("date1904"));
            values.is_uncalculated |= is_true(tag.attribute("fullCalcOnLoad"));
            for sheet in tag.all("sheet") {
                let path = parts.get(sheet.attribute("id").unwrap_or_default()).map(|(_, path)| path.clone());
                let is_hidden = sheet.attribute("state").is_some_and(|state| state != "visible");
                let name = sheet.attribute("name").unwrap_or_default().to_owned();
                sheets.push(SheetPart { path: path.unwrap_or_else(|| name.clone()), name, is_hidden });
            }
        })?;
        if let Some(path) = of_kind(&parts, "sharedStrings") {
            each_whole(&mut zip, &path, |tag| values.shared_texts.push(rich_text(tag)))?;
        }
        if let Some(path) = of_kind(&parts, "styles") {
            each_whole(&mut zip, &path, |tag| {
                let number = |tag: &Tag| tag.attribute("numFmtId").and_then(|number| number.parse().ok()).unwrap_or(0);
                let code =
                    |format: &Tag| (number(format), format.attribute("formatCode").unwrap_or_default().to_owned());
                values.formats.codes.extend(tag.all("numFmt").map(code));
                if tag.name() == "cellXfs" {
                    values.formats.styles.extend(tag.all("xf").map(number));
                }
            })?;
        }
        Ok(Self { zip, sheets, values })
    }
}

impl<R: Read + Seek> Workbook for Xlsx<R> {
    fn read(&mut self, receiver: &mut dyn SheetReceiver) -> Result<(), SheetFault> {
        for SheetPart { name, is_hidden, path } in &self.sheets {
            match receiver.begin_sheet(name, *is_hidden) {
                Flow::GoOn => {}
                Flow::NextSheet => continue,
                Flow::Stop => break,
            }
            if receiver.wants_merges() {
                find_merges(self.zip.by_name(path).map_err(damaged)?, receiver)?;
            }
            let read = |tags: &mut Tags<'_>, tag: Tag| {
                if tag.name() == "sheetData" {
                    return self.values.read_rows(tags, receiver);
                }
                for columns in tags.filled(tag).all("col").filter(|columns| is_true(columns.attribute("hidden"))) {
                    let [first, last] =
                        ["min", "max"].map(|end| columns.attribute(end).and_then(|end| end.parse().ok()).unwrap_or(1));
                    (first.max(1)..=last.min(MOST_COLUMNS)).for_each(|column: usize| receiver.hide_column(column - 1));
                }
                Ok(Flow::GoOn)
            };
            if read_part(&mut self.zip, path, read)? == Flow::Stop {
                break;
            }
        }
        Ok(())
    }
}

/// They stand after the rows, so this passes over those as quickly as it can.
fn find_merges(sheet: impl Read, receiver: &mut dyn SheetReceiver) -> Result<(), SheetFault> {
    use quick_xml::events::Event;
    let (mut reader, mut buffer) =
        (quick_xml::Reader::from_reader(crate::formats::encoding::decode::Decoded::new(sheet)), Vec::new());
    loop {
        match reader.read_event_into(&mut buffer).map_err(damaged)? {
            Event::Start(tag) | Event::Empty(tag) if tag.local_name().as_ref() == "mergeCell" => {
                let range = tag
                    .try_get_attribute("ref")
                    .map_err(damaged)?
                    .map(|range| range.value.into_owned())
                    .unwrap_or_default();
                let (first, last) = range.split_once(':').unwrap_or((&range, &range));
                let (first, last) =
                    position(first).zip(position(last)).ok_or_else(|| damaged(format!("mergeCell {range}")))?;
                receiver.merge(Merge { rows: (first.0, last.0), columns: (first.1, last.1) });
            }
            Event::Eof => return Ok(()),
            _ => {}
        }
        buffer.clear();
    }
}

/// The row and the column of a reference such as `AB12`.
fn position(reference: &str) -> Option<(u64, usize)> {
    let (letters, row) =
        reference.split_at(reference.find(|c: char| !c.is_ascii_alphabetic()).filter(|count| *count <= 3)?);
    let column =
        letters.bytes().fold(0, |column, letter| column * 26 + usize::from(letter.to_ascii_uppercase() - b'A') + 1);
    Some((row.parse().ok()?, column.checked_sub(1)?))
}

impl XlsxValues {
    fn read_rows(&mut self, tags: &mut Tags<'_>, receiver: &mut dyn SheetReceiver) -> Result<Flow, SheetFault> {
        let mut number = 0_u64;
        while let Some(row) = tags.next_child() {
            let (row, mut cells) = (tags.filled(row), Vec::new());
            number = row.attribute("r").and_then(|number| number.parse().ok()).unwrap_or(number.saturating_add(1));
            for cell in row.all("c") {
                let next = cells.last().map_or(0, |(column, _)| column + 1);
                cells.push((
                    cell.attribute("r").and_then(position).map_or(next, |(_, column)| column),
                    self.cell(cell)?,
                ));
            }
            // The last row of a part that breaks off may be incomplete.
            if tags.has_failed() {
                break;
            }
            if let flow @ (Flow::NextSheet | Flow::Stop) = receiver.row(number, is_true(row.attribute("hidden")), cells)
            {
                return Ok(flow);
            }
        }
        Ok(Flow::GoOn)
    }

    fn cell(&mut self, cell: &Tag) -> Result<Cell, SheetFault> {
        let style = cell.attribute("s").and_then(|style| style.parse().ok()).unwrap_or(0);
        let (kind, value) = (cell.attribute("t").unwrap_or("n"), cell.find("v").map(Tag::exact_text));
        let lacks_result = match value.as_deref() {
            None => cell.find("is").is_none(),
            Some("") => kind != "str",
            Some(value) => value == "0" && kind == "n" && self.is_uncalculated,
        };
        if lacks_result && cell.find("f").is_some() {
            return Ok(Cell::without_result());
        }
        let value = value.unwrap_or_default();
        let unreadable = || damaged(format!("{} = {value}", cell.attribute("r").unwrap_or("c")));
        Ok(match kind {
            "inlineStr" => self.formats.text(cell.find("is").map_or_else(|| unescaped(&value), rich_text), style),
            "e" => Cell::of_error(&value),
            _ if value.is_empty() => Cell::default(),
            "s" => {
                let text = value.trim().parse().ok().and_then(|index: usize| self.shared_texts.get(index));
                self.formats.text(text.ok_or_else(unreadable)?.clone(), style)
            }
            "str" => self.formats.text(unescaped(&value), style),
            "b" => Cell::of_text(is_true(Some(value.trim())).to_string()),
            "d" => self.formats.iso_date(&value, style),
            "n" => self.formats.number(value.trim().parse().map_err(|_| unreadable())?, style),
            _ => return Err(unreadable()),
        })
    }
}

/// The text of a shared string, without the phonetic guides of Japanese.
fn rich_text(item: &Tag) -> String {
    let runs = item.all("t").chain(item.all("r").flat_map(|run| run.all("t")));
    unescaped(&runs.map(Tag::exact_text).collect::<String>())
}

/// Excel writes a character that XML cannot hold as `_x000D_`.
fn unescaped(mut text: &str) -> String {
    let mut plain = String::with_capacity(text.len());
    while let Some((before, rest)) = text.split_once("_x") {
        let figures = rest.split_at_checked(4).filter(|(code, _)| code.bytes().all(|byte| byte.is_ascii_hexdigit()));
        let code = figures.and_then(|(code, after)| {
            Some((char::from_u32(u32::from_str_radix(code, 16).ok()?)?, after.strip_prefix('_')?))
        });
        plain.push_str(before);
        match code {
            Some((character, _)) => plain.push(character),
            None => plain.push_str("_x"),
        }
        text = code.map_or(rest, |(_, after)| after);
    }
    plain + text
}
