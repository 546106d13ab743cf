//! Seasons, feasts, and the parts of a year, a decade or a century: "Herbst 1931", "1. Viertel 19. Jh.".

use super::{Point, Span, Unread};

/// The first and the last month.
type Months = (u32, u32);

/// The first and the last hundredth of a decade or a century.
type Hundredths = (i32, i32);

const SEASONS: [(&[&str], Months); 7] = [
    (&["frühjahr", "fruehjahr", "frühling", "spring"], (3, 5)),
    (&["sommer", "frühsommer", "hochsommer", "summer"], (6, 8)),
    (&["herbst", "autumn", "fall"], (9, 11)),
    (&["ostern", "easter"], (3, 4)),
    (&["pfingsten"], (5, 6)),
    (&["weihnachten", "christmas"], (12, 12)),
    // Without a second year, it may be the winter at either end of this one.
    (&["winter"], (1, 12)),
];

const THIRDS: [(&[&str], Months, Hundredths); 3] = [
    (&["anfang", "anf.", "beginn", "frühes", "frühe", "early"], (1, 4), (1, 25)),
    (&["mitte", "mid-", "mid"], (5, 8), (36, 65)),
    (&["ende", "spätes", "späte", "late"], (9, 12), (76, 100)),
];

/// The words for each fraction, and how many such parts make the whole.
const FRACTIONS: [(&[&str], i32); 3] = [
    (&["hälfte", "halbjahr", "hj.", "h.", "half"], 2),
    (&["drittel", "third"], 3),
    (&["viertel", "quartal", "quarter"], 4),
];

const ORDINALS: [&[&str]; 4] = [
    &["1.", "erstes", "erste", "first", "1st"],
    &["2.", "zweites", "zweite", "second", "2nd"],
    &["3.", "drittes", "third", "3rd"],
    &["4.", "viertes", "fourth", "4th"],
];
const LAST: &[&str] = &["letztes", "letzte", "last"];
const ARTICLES: &[&str] = &["des ", "der ", "of the ", "of "];

/// `read_whole` reads the year, decade or century of which `text` names a part.
pub fn named_part(text: &str, read_whole: fn(&str) -> Result<Span, Unread>) -> Option<Span> {
    if let Some(winter) = winter_between_years(text) {
        return Some(winter);
    }
    if let Some((rest, months)) = SEASONS.iter().find_map(|(words, months)| Some((after(text, words)?, *months))) {
        return Some(months_of(only_year(read_whole(rest).ok()?)?, months));
    }
    let third = THIRDS.iter().find_map(|(words, months, hundredths)| Some((after(text, words)?, *months, *hundredths)));
    let (rest, months, (first, last)) = third.or_else(|| fraction(text))?;
    let whole = read_whole(after(rest, ARTICLES).unwrap_or(rest)).ok()?;
    let (start, end) = whole.start.zip(whole.end)?;
    let years = end.year - start.year + 1;
    Some(match only_year(whole) {
        Some(year) => months_of(year, months),
        // "Anfang März 1961" is no closer than its month.
        None if years == 1 => whole,
        None => Span::of_years(start.year + (first - 1) * years / 100, start.year + (last - 1) * years / 100),
    })
}

fn after<'a>(text: &'a str, words: &[&str]) -> Option<&'a str> {
    words.iter().find_map(|word| text.strip_prefix(word)).map(str::trim)
}

/// Reads a fraction such as "2. Hälfte" or "letztes Viertel". Gives the rest of the text too.
fn fraction(text: &str) -> Option<(&str, Months, Hundredths)> {
    let numbered = ORDINALS.iter().zip(1..).find_map(|(words, number)| Some((after(text, words)?, Some(number))));
    let (rest, number) = numbered.or_else(|| Some((after(text, LAST)?, None)))?;
    let (rest, count) = FRACTIONS.iter().find_map(|(words, count)| Some((after(rest, words)?, *count)))?;
    let number = Some(number.unwrap_or(count)).filter(|number| *number <= count)?;
    let share = |whole: i32| ((number - 1) * whole / count + 1, number * whole / count);
    let (first_month, last_month) = share(12);
    Some((rest, (first_month as u32, last_month as u32), share(100)))
}

/// Reads a winter such as "Winter 1924/25".
fn winter_between_years(text: &str) -> Option<Span> {
    let (first, second) = after(text, &["winter"])?.split_once(['/', '-'])?;
    let year: i32 = first.trim().parse().ok().filter(|year| (100..9999).contains(year))?;
    let is_next_year = second.trim().len() >= 2 && (year + 1).to_string().ends_with(second.trim());
    is_next_year.then(|| Span { start: Some(month(year, 12)), end: Some(month(year + 1, 2)) })
}

fn only_year(span: Span) -> Option<i32> {
    span.start.filter(|start| start.month.is_none() && span.start == span.end).map(|start| start.year)
}

fn month(year: i32, month: u32) -> Point {
    Point { year, month: Some(month), day: None }
}

fn months_of(year: i32, months: Months) -> Span {
    match months {
        (1, 12) => Span::at(Point::year(year)),
        (first, last) => Span { start: Some(month(year, first)), end: Some(month(year, last)) },
    }
}
