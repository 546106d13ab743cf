//! Reads a closure period as an archivist types it. It has an end only if it can mean nothing else.

use super::Until;
use crate::model::{Period, Point, Problem, Span, text};

/// Ways to say that there is none.
#[rustfmt::skip]
const NONE: &[&str] = &[
    "keine", "keine sperrfrist", "keine schutzfrist", "keine sperre", "nicht gesperrt", "frei", "offen", "none", "open",
    "free", "open access",
];
/// A closure without an end is stored as one that ends with this year.
pub const ENDLESS_YEAR: i32 = 9999;
const ENDLESS_SENTENCE: &str = "unbefristet gesperrt";
const ENDLESS: &[&str] = &[ENDLESS_SENTENCE, "unbefristet", "dauerhaft", "dauernd", "permanent", "indefinite"];
/// Says that something is closed for a time that is not known. Sheets are exported with it.
pub const CLOSED: &[&str] = &["closed", "gesperrt"];

/// Words that may stand around the last closed day.
#[rustfmt::skip]
const FILLERS: &[&str] = &[
    "sperrfrist", "schutzfrist", "sperre", "gesperrt", "closed", "closure", "period", "restricted", "embargo", "embargoed",
    "zum", "am", "on", "einschließlich", "einschl.", "läuft",
];
const ENDING: &[&str] = &["bis", "ende", "endet", "endete", "abgelaufen", "until", "till", "through", "ends", "ended"];
/// Phrases that are followed by the first day on which the records are open.
const OPENING: &[&str] = &["frei ab", "moving wall frei ab", "offen ab", "zugänglich ab", "benutzbar ab", "open from"];

const YEARS: &[&str] = &["j", "jahr", "y", "year", "ans"];

/// An earlier year is taken only where the records are as old. A spreadsheet shows the number 2060 as a day in 1905.
const EARLIEST_YEAR: i32 = 1910;
/// No law closes records for longer.
const LONGEST_PERIOD: i32 = 150;

/// `dates` are those of the records. The error says what is probably meant.
pub fn read(typed: &str, dates: Option<Span>) -> Result<Until, Problem> {
    let folded = text::folded(typed).split_whitespace().collect::<Vec<_>>().join(" ");
    if NONE.contains(&folded.as_str()) {
        return Ok(Until::Open);
    }
    if ENDLESS.contains(&folded.as_str()) {
        return Ok(Point::year(ENDLESS_YEAR).last_day().map_or(Until::Unknown, Until::Day));
    }
    if CLOSED.contains(&folded.as_str()) {
        return Ok(Until::Unknown);
    }
    let value = typed.trim().to_owned();
    let last_date = dates.and_then(|dates| dates.end.or(dates.start));
    let Some(end) = last_closed(&folded) else { return Err(likely_meaning(value, &folded, dates)) };
    let follows_dates = last_date.is_some_and(|last| (0..=LONGEST_PERIOD).contains(&(end.year - last.year)));
    if end.year < 1000 || (end.year < EARLIEST_YEAR && !follows_dates) {
        return Err(likely_meaning(value, &folded, dates));
    }
    match last_date {
        Some(last) if end.last_day() < last.first_day() => {
            let likely = (end.year + 100).to_string();
            Err(Problem::ClosureBeforeDates { value, last_year: last.year.to_string(), likely })
        }
        _ => Ok(end.last_day().map_or(Until::Unknown, Until::Day)),
    }
}

/// For a sentence of another system, in which a date counts only beside a word such as "bis".
pub fn read_sentence(sentence: &str) -> Option<Until> {
    let folded = text::folded(sentence);
    let names_an_end =
        words(&folded).any(|word| ENDING.contains(&word)) || OPENING.iter().any(|start| folded.starts_with(start));
    if names_an_end || folded == ENDLESS_SENTENCE { read(sentence.trim_end_matches('.'), None).ok() } else { None }
}

fn words(folded: &str) -> impl Iterator<Item = &str> {
    folded.split_whitespace().map(|word| word.trim_end_matches(':'))
}

fn last_closed(folded: &str) -> Option<Point> {
    if let Some(first_open) = OPENING.iter().find_map(|start| folded.strip_prefix(start)) {
        return Point::read(first_open).ok()?.first_day()?.pred_opt().map(Point::of);
    }
    let is_filler = |word: &&str| FILLERS.contains(word) || ENDING.contains(word);
    let mut date: Vec<&str> = words(folded).skip_while(is_filler).collect();
    while date.pop_if(|word| CLOSED.contains(word) || *word == "abgelaufen").is_some() {}
    Point::read(&date.join(" ")).ok()
}

fn likely_meaning(value: String, folded: &str, dates: Option<Span>) -> Problem {
    let figures: Vec<&str> = folded.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).collect();
    let number = |figure: &str| figure.parse::<i32>().unwrap_or(i32::MAX);
    let is_unit = |word: &str| word.is_empty() || FILLERS.contains(&word) || YEARS.contains(&word);
    let counts_years =
        folded.split(|c: char| !c.is_alphabetic()).all(is_unit) || folded.contains("jahre") || folded.contains("years");
    let likely = match figures[..] {
        [year, more] if year.len() == 4 && more.len() <= 3 && folded.contains('+') => {
            Some((number(year) + number(more)).to_string())
        }
        [year, later] if year.len() == 4 && later.len() == 2 => {
            Some(format!("{}{later}", &year[..2])).filter(|later| later.as_str() > year)
        }
        // The words around it put the year in doubt, so it is not offered.
        [year] if year.len() == 4 && number(year) >= EARLIEST_YEAR => None,
        [only]
            if only.len() == 2
                && !counts_years
                && Point::read(&folded.replace('-', " ").replace(only, "2000")).is_ok() =>
        {
            Some(format!("20{only}"))
        }
        [only] if counts_years && only.len() <= 3 && (1..=LONGEST_PERIOD).contains(&number(only)) => {
            let years = number(only);
            return match dates.and_then(|dates| dates.end) {
                Some(end) => Problem::ClosureCountsYears { value, years, likely: (end.year + years).to_string() },
                None => Problem::ClosureIsDuration { value, years },
            };
        }
        // A figure is missing.
        [only] if (200..220).contains(&number(only)) => Some(format!("{only}0")),
        [day, month, year] if year.len() == 2 && day.len() <= 2 => Some(format!("{day}.{month}.20{year}")),
        _ => year_in_date_cell(folded).or_else(|| latest_year(&figures)),
    };
    match likely.filter(|likely| Point::read(likely).is_ok()) {
        Some(likely) => Problem::ClosureDoubtful { value, likely },
        None => Problem::ClosureUnread,
    }
}

/// A year that was typed into a date cell has become the day with that number.
fn year_in_date_cell(folded: &str) -> Option<String> {
    let day_zero = chrono::NaiveDate::from_ymd_opt(1899, 12, 30)?;
    let number = (Period::day(folded)? - day_zero).num_days();
    (1950..2300).contains(&number).then(|| number.to_string())
}

/// A year that is too early is taken for a slip in its century.
fn latest_year(figures: &[&str]) -> Option<String> {
    let years = figures.iter().filter(|figure| figure.len() == 4).filter_map(|figure| figure.parse::<i32>().ok());
    years.map(|year| if year < EARLIEST_YEAR { 2000 + year % 100 } else { year }).max().map(|year| year.to_string())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outcome(typed: &str, dates: &str) -> String {
        match read(typed, Period::read(dates).ok().and_then(|period| period.with_enclosures())) {
            Ok(until) => until.to_stored(),
            Err(problem) => format!("closed, probably {}", problem.likely_value().unwrap_or("?")),
        }
    }

    #[test]
    fn an_end_counts_only_if_it_can_be_nothing_else() {
        for (typed, dates, expected) in [
            ("1999", "", "1999-12-31"),
            (" Sperrfrist bis: 30.6.2001 ", "1950-1965", "2001-06-30"),
            ("bis Ende 2045", "", "2045-12-31"),
            ("frei ab 1.1.2020", "", "2019-12-31"),
            ("1880", "1850", "1880-12-31"),
            ("30.06.2010", "1990-2010", "2010-06-30"),
            ("Keine", "2010", "none"),
            ("gesperrt", "", "unknown"),
            ("110", "1950-1965", "closed, probably 2075"),
            ("110", "", "closed, probably ?"),
            ("100 Jahre", "1990", "closed, probably 2090"),
            ("206", "", "closed, probably 2060"),
            ("1060", "", "closed, probably 2060"),
            ("31.12.1060", "", "closed, probably 2060"),
            ("1990 (2060)", "", "closed, probably 2060"),
            ("1990, 2060", "", "closed, probably 2060"),
            ("1990-2020", "", "closed, probably 2020"),
            ("ab 1990", "", "closed, probably ?"),
            ("1990 bis", "", "closed, probably ?"),
            ("2020 (verlängert)", "", "closed, probably ?"),
            ("ca. 2020", "", "closed, probably ?"),
            ("31.12.60", "", "closed, probably 31.12.2060"),
            ("21.08.1905", "", "closed, probably 2060"),
            ("1960", "1990-2010", "closed, probably 2060"),
            ("2005", "1990 (2010)", "closed, probably 2105"),
            ("1985", "1990-", "closed, probably 2085"),
            ("2020-60", "", "closed, probably 2060"),
            ("2020+30", "", "closed, probably 2050"),
            ("Dec-45", "", "closed, probably 2045"),
            ("21. Jh.", "1990", "closed, probably ?"),
            ("0", "", "closed, probably ?"),
            ("nach Rücksprache", "", "closed, probably ?"),
        ] {
            assert_eq!(outcome(typed, dates), expected, "{typed}");
        }
    }
}
