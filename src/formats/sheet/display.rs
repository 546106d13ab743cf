//! A number or a date as its cell shows it. A date is written as ISO 8601 has it, cut to what the cell shows of it.

use std::collections::HashMap;

use chrono::{Datelike, NaiveDate, NaiveDateTime, NaiveTime, TimeDelta};
use ssfmt::ast::{DatePart, FormatPart};
use ssfmt::{DateSystem, FormatOptions, NumberFormat};

use super::Oddity;
use super::grid::Cell;
use crate::model::Period;

/// Which parts of a date a cell shows.
#[derive(Clone, Copy, Debug, Default)]
pub struct ShownParts {
    pub year: bool,
    pub century: bool,
    pub month: bool,
    pub day: bool,
    pub time: bool,
}

/// The number formats of an Excel workbook.
#[derive(Default)]
pub struct Formats {
    /// The number formats that the workbook defines, keyed by their numbers.
    pub codes: HashMap<u32, String>,
    /// The number of the format of each cell style.
    pub styles: Vec<u32>,
    pub counts_from_1904: bool,
    parsed: HashMap<u32, Option<NumberFormat>>,
}

impl Formats {
    fn of_style(&mut self, style: usize) -> Option<&NumberFormat> {
        let number = *self.styles.get(style)?;
        let built_in = match number {
            // The system's short date, whatever the file says.
            14 | 27..=31 | 36 | 50..=58 => Some("yyyy-mm-dd"),
            22 => Some("yyyy-mm-dd hh:mm"),
            _ => None,
        };
        let code = built_in.or(self.codes.get(&number).map(String::as_str)).or(ssfmt::format_code_from_id(number));
        let parse =
            || NumberFormat::parse(code.filter(|code| !code.eq_ignore_ascii_case("general") && *code != "@")?).ok();
        self.parsed.entry(number).or_insert_with(parse).as_ref()
    }

    pub fn number(&mut self, value: f64, style: usize) -> Cell {
        let counts_from_1904 = self.counts_from_1904;
        let format = match self.of_style(style) {
            Some(format) if value.is_finite() => format,
            _ => {
                return Cell::of_text(plain_number(value));
            }
        };
        let date_system = if counts_from_1904 { DateSystem::Date1904 } else { DateSystem::Date1900 };
        let shown = || {
            let text = format
                .try_format(value, &FormatOptions { date_system, ..FormatOptions::default() })
                .unwrap_or_default();
            // A format may hide a value, which must not get lost for that.
            if text.trim().is_empty() { plain_number(value) } else { text.trim().to_owned() }
        };
        match (shown_parts(format), time_of_serial(value, counts_from_1904)) {
            (parts, Some(time)) if parts.year => date(time, parts, shown),
            (parts, None) if parts.year => Cell::of_text(plain_number(value)),
            _ => Cell::of_text(shown()),
        }
    }

    /// For a cell that holds its date as text of ISO 8601.
    pub fn iso_date(&mut self, text: &str, style: usize) -> Cell {
        let all = ShownParts { year: true, century: true, month: true, day: true, time: true };
        let parts = self.of_style(style).map(shown_parts).filter(|parts| parts.year).unwrap_or(all);
        time_of_iso(text)
            .map_or_else(|| Cell::of_text(text), |time| date(time, parts, || time.format("%d.%m.%y").to_string()))
    }

    /// A format may put words around a text.
    pub fn text(&mut self, text: String, style: usize) -> Cell {
        match self.of_style(style).map(NumberFormat::sections) {
            Some([only]) if only.has_text_placeholder() && !text.is_empty() => {
                let piece = |part: &FormatPart| match part {
                    FormatPart::Literal(words) | FormatPart::EscapedLiteral(words) => words.clone(),
                    FormatPart::TextPlaceholder => text.clone(),
                    _ => String::new(),
                };
                Cell::of_text(only.parts.iter().map(piece).collect::<String>())
            }
            _ => Cell::of_text(text),
        }
    }
}

/// Spreadsheet programs show at most 15 figures, so 0.1 + 0.2 is 0.3.
pub fn plain_number(value: f64) -> String {
    format!("{value:.14e}").parse::<f64>().unwrap_or(value).to_string()
}

pub fn time_of_iso(text: &str) -> Option<NaiveDateTime> {
    let text = text.trim().trim_end_matches('Z');
    text.parse().ok().or_else(|| text.parse::<NaiveDate>().ok().map(NaiveDateTime::from))
}

/// `shown` gives the cell's own text.
pub fn date(time: NaiveDateTime, parts: ShownParts, shown: impl Fn() -> String) -> Cell {
    let pattern = match parts {
        ShownParts { year: true, month: true, day: true, time: true, .. } if time.time() != NaiveTime::MIN => {
            "%Y-%m-%dT%H:%M:%S"
        }
        ShownParts { year: true, month: true, day: true, .. } => "%Y-%m-%d",
        // `1905-12` could be a span of years.
        ShownParts { year: true, month: true, .. } if Period::read(&time.format("%Y-%m").to_string()).is_err() => {
            "%m.%Y"
        }
        ShownParts { year: true, month: true, .. } => "%Y-%m",
        ShownParts { year: true, day: false, .. } => "%Y",
        _ => return Cell::of_text(shown()),
    };
    let oddity = (!parts.century && time.year() < 2000).then(|| Oddity::ShortYear(shown()));
    Cell { text: time.format(pattern).to_string(), oddity }
}

fn shown_parts(format: &NumberFormat) -> ShownParts {
    let mut shown = ShownParts::default();
    for part in format.sections().iter().take(1).flat_map(|section| &section.parts) {
        match part {
            FormatPart::DatePart(DatePart::Year2) => shown.year = true,
            FormatPart::DatePart(DatePart::Year3 | DatePart::Year4) => {
                shown.year = true;
                shown.century = true;
            }
            FormatPart::DatePart(DatePart::Month | DatePart::Month2 | DatePart::MonthAbbr | DatePart::MonthFull) => {
                shown.month = true
            }
            FormatPart::DatePart(DatePart::Day | DatePart::Day2) => shown.day = true,
            FormatPart::DatePart(DatePart::Hour | DatePart::Hour2) => shown.time = true,
            _ => {}
        }
    }
    shown
}

/// Excel counts a 29 February 1900, which there was not. Days before 1900 come from other programs, which do not.
fn time_of_serial(serial: f64, counts_from_1904: bool) -> Option<NaiveDateTime> {
    let day_zero = match serial {
        _ if counts_from_1904 => NaiveDate::from_ymd_opt(1904, 1, 1),
        1.0..60.0 => NaiveDate::from_ymd_opt(1899, 12, 31),
        _ => NaiveDate::from_ymd_opt(1899, 12, 30),
    };
    let time = NaiveDateTime::from(day_zero?)
        .checked_add_signed(TimeDelta::try_seconds((serial * 86_400.0).round() as i64)?)?;
    (1..=9999).contains(&time.year()).then_some(time)
}
