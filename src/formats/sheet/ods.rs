//! Reads OpenDocument spreadsheets row by row, so that repeated empty cells cost nothing.

use std::collections::HashSet;
use std::io::{Read, Seek};

use chrono::{Datelike, NaiveDateTime};
use zip::ZipArchive;

use super::display::{self, ShownParts};
use super::grid::{Cell, Flow, MOST_COLUMNS, MOST_ROWS, Merge, SheetReceiver, Workbook, damaged, too_large};
use crate::formats::xml::stream::Tags;
use crate::formats::xml::tag::{Tag, XmlContent};
use crate::model::SheetFault;

/// The most spaces that one element stands for.
const MOST_SPACES: u64 = 1000;
const LARGEST_ROW: usize = 100_000_000;

pub struct Ods<R>(pub ZipArchive<R>);

struct OdsWalk<'a> {
    receiver: &'a mut dyn SheetReceiver,
    hidden_styles: HashSet<String>,
    /// How many rows and columns of the sheet have been passed.
    rows: u64,
    columns: u64,
    flow: Flow,
}

impl<R: Read + Seek> Workbook for Ods<R> {
    fn read(&mut self, receiver: &mut dyn SheetReceiver) -> Result<(), SheetFault> {
        let mut tags = Tags::new(self.0.by_name("content.xml").map_err(damaged)?);
        let mut walk = OdsWalk { receiver, hidden_styles: HashSet::new(), rows: 0, columns: 0, flow: Flow::GoOn };
        tags.next_child();
        walk.children(&mut tags)?;
        if walk.flow == Flow::Stop {
            return Ok(());
        }
        tags.finish().map(drop).map_err(|(line, _)| damaged(format!("content.xml:{line}")))
    }
}

fn count(tag: &Tag, attribute: &str) -> u64 {
    tag.attribute(attribute).and_then(|count| count.parse().ok()).unwrap_or(1).clamp(1, MOST_ROWS)
}

fn is_hidden(tag: &Tag) -> bool {
    tag.attribute("visibility").is_some_and(|visibility| visibility != "visible")
}

impl OdsWalk<'_> {
    fn children(&mut self, tags: &mut Tags<'_>) -> Result<(), SheetFault> {
        while self.flow != Flow::Stop
            && let Some(tag) = tags.next_child()
        {
            match tag.name() {
                "text" | "presentation" | "drawing" if self.rows == 0 && tag.namespace.contains(":office:") => {
                    return Err(SheetFault::NotASheet);
                }
                "table" => {
                    let is_hidden = tag.attribute("style-name").is_some_and(|style| self.hidden_styles.contains(style));
                    self.flow = self.receiver.begin_sheet(tag.attribute("name").unwrap_or_default(), is_hidden);
                    self.rows = 0;
                    self.columns = 0;
                    self.children(tags)?;
                }
                "table-row" if self.flow == Flow::GoOn => {
                    let row = tags.filled(tag);
                    if !tags.has_failed() {
                        self.row(&row)?;
                    }
                }
                "table-column" if self.flow == Flow::GoOn => self.column(&tags.filled(tag)),
                "style" => {
                    let style = tags.filled(tag);
                    if style.all("table-properties").any(|table| table.attribute("display") == Some("false")) {
                        self.hidden_styles.extend(style.attribute("name").map(str::to_owned));
                    }
                }
                // A chart or a link to another file may hold a table of its own.
                "table-row" | "shapes" | "dde-links" => drop(tags.filled_with(tag, &mut |_| false)),
                _ => self.children(tags)?,
            }
        }
        Ok(())
    }

    fn column(&mut self, column: &Tag) {
        let first = self.columns;
        self.columns = (first + count(column, "number-columns-repeated")).min(MOST_COLUMNS as u64);
        if is_hidden(column) {
            (first..self.columns).for_each(|column| self.receiver.hide_column(column as usize));
        }
    }

    fn row(&mut self, row: &Tag) -> Result<(), SheetFault> {
        let (first, mut column, mut cells, mut size) = (self.rows + 1, 0, Vec::new(), 0);
        self.rows += count(row, "number-rows-repeated");
        for tag in row.children() {
            let (cell, repeats) = (cell(tag), count(tag, "number-columns-repeated") as usize);
            let spans = ["number-rows-spanned", "number-columns-spanned"].map(|span| count(tag, span) - 1);
            if spans != [0, 0] {
                self.receiver
                    .merge(Merge { rows: (first, first + spans[0]), columns: (column, column + spans[1] as usize) });
            }
            if !cell.text.is_empty() {
                size += repeats * cell.text.len();
                if size > LARGEST_ROW || column + repeats > MOST_COLUMNS || self.rows > MOST_ROWS {
                    return Err(too_large());
                }
                cells.extend((column..column + repeats).map(|column| (column, cell.clone())));
            }
            column += repeats;
        }
        let mut numbers = first..=self.rows;
        while self.flow == Flow::GoOn
            && cells.iter().any(|(_, cell)| !cell.is_empty())
            && let Some(number) = numbers.next()
        {
            self.flow = self.receiver.row(number, is_hidden(row), cells.clone());
        }
        Ok(())
    }
}

/// The file holds each cell's text as it is shown.
fn cell(tag: &Tag) -> Cell {
    let shown =
        tag.children().filter(|child| ["p", "h"].contains(&child.name())).map(paragraph).collect::<Vec<_>>().join("\n");
    let is_formula = tag.attribute("formula").is_some();
    let is_error = tag.attributes().any(|attribute| attribute == ("value-type", "error"));
    if is_error
        || (is_formula
            && (shown.starts_with("Err:") || (shown.starts_with('#') && shown.ends_with(['!', '?', 'A', 'V']))))
    {
        return Cell::of_error(&shown);
    }
    if let Some(time) = tag.attribute("date-value").and_then(display::time_of_iso) {
        return display::date(time, shown_parts(time, &shown), || shown.clone());
    }
    let stored = ["string-value", "value", "date-value", "time-value"].into_iter().find_map(|name| tag.attribute(name));
    match (tag.attribute("boolean-value"), stored) {
        (Some(flag), _) => Cell::of_text(flag),
        // A column that is too narrow shows only number signs.
        (_, Some(stored)) if shown.trim_matches('#').trim().is_empty() => Cell::of_text(stored),
        _ if is_formula && tag.find("p").is_none() && tag.attribute("value-type") != Some("string") => {
            Cell::without_result()
        }
        _ => Cell::of_text(shown),
    }
}

fn paragraph(tag: &Tag) -> String {
    let piece = |content: &XmlContent| match content {
        XmlContent::Text(text) => text.to_string(),
        XmlContent::Comment(_) => String::new(),
        XmlContent::Tag(inner) => match inner.name() {
            "s" => " ".repeat(count(inner, "c").min(MOST_SPACES) as usize),
            "tab" => "\t".to_owned(),
            "line-break" => "\n".to_owned(),
            "annotation" => String::new(),
            _ => paragraph(inner),
        },
    };
    tag.content.iter().map(piece).collect()
}

/// Works out from a date's text which of its parts are shown.
fn shown_parts(time: NaiveDateTime, shown: &str) -> ShownParts {
    let date = shown.split_whitespace().filter(|word| !word.contains(':')).collect::<Vec<_>>().join(" ");
    let numbers: Vec<&str> = date.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).collect();
    let has_month_name = date.split(|c: char| !c.is_alphabetic()).any(|word| word.chars().count() >= 3);
    let century = numbers.iter().any(|number| number.contains(&format!("{:04}", time.year())));
    let is_short_year = |number: &&str| **number == format!("{:02}", time.year() % 100);
    match numbers.len() + usize::from(has_month_name) {
        1 if century && numbers[0].len() == 4 => ShownParts { year: true, century, ..ShownParts::default() },
        2 => ShownParts {
            year: century || numbers.last().is_some_and(is_short_year),
            century,
            month: true,
            ..ShownParts::default()
        },
        1 if !century => ShownParts::default(),
        count => ShownParts {
            year: true,
            century: century || count == 0,
            month: true,
            day: true,
            time: shown.is_empty() || shown.contains(':'),
        },
    }
}
