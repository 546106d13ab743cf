//! The spellings of a period, from the whole text down to one date.

use super::{Period, Point, Span, Unread};
use crate::model::text;

type Read<T> = Result<T, Unread>;

/// No date is longer. It bounds the trying of every place at which a text could be split.
const LONGEST: usize = 200;
/// Without spaces and full stops.
const UNDATED: [&str; 11] =
    ["od", "oj", "sd", "nd", "ohnedatum", "ohnejahr", "undatiert", "undated", "keineangabe", "unbekannt", "unknown"];
const APPROXIMATE: [&str; 10] = ["(ca.)", "(?)", "circa", "ca.", "ca ", "um ", "etwa ", "about ", "~", "?"];
const MONTHS: [&[&str]; 12] = [
    &["januar", "january", "jänner"],
    &["februar", "february"],
    &["märz", "maerz", "march", "mrz"],
    &["april"],
    &["mai", "may"],
    &["juni", "june"],
    &["juli", "july"],
    &["august"],
    &["september"],
    &["oktober", "october"],
    &["november"],
    &["dezember", "december"],
];
/// The years of a century, from 1 to 100, that a word before it means.
const PARTS: [(&str, i32, i32); 6] = [
    ("anfang", 1, 25),
    ("mitte", 36, 65),
    ("ende", 76, 100),
    ("1. hälfte", 1, 50),
    ("2. hälfte", 51, 100),
    ("", 1, 100),
];

pub fn period(typed: &str) -> Read<Period> {
    if typed.len() > LONGEST {
        return Err(Unread::Unknown);
    }
    let mut text =
        text::folded(typed).replace(['‐', '‑', '–', '—', '−'], "-").split_whitespace().collect::<Vec<_>>().join(" ");
    let mut period = Period { is_inferred: text.contains('['), ..Period::default() };
    text = text.replace(['[', ']'], "");
    if UNDATED.contains(&text.replace([' ', '.'], "").as_str()) {
        return Ok(Period::default());
    }
    for word in APPROXIMATE {
        period.is_approximate |= text.contains(word);
        text = text.replace(word, "");
    }
    let mut main = text.trim();
    if let Some((before, rest)) = main.strip_prefix('(').and_then(|rest| rest.split_once(')')) {
        (period.enclosures, main) = (spans(before)?, rest.trim());
    }
    if let Some((rest, after)) = main.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')) {
        period.enclosures.extend(spans(after)?);
        main = rest.trim();
    }
    period.spans = if main.is_empty() && !period.enclosures.is_empty() {
        std::mem::take(&mut period.enclosures)
    } else {
        spans(main)?
    };
    Ok(period)
}

/// The first reading that is not unknown. A doubt counts as one.
fn first<T>(readings: impl IntoIterator<Item = Read<T>>) -> Read<T> {
    readings.into_iter().find(|reading| !matches!(reading, Err(Unread::Unknown))).unwrap_or(Err(Unread::Unknown))
}

fn spans(text: &str) -> Read<Vec<Span>> {
    first([span(text).map(|span| vec![span]), text.split([',', ';']).map(span).collect()])
}

fn after<'a>(text: &'a str, words: &[&str]) -> Option<&'a str> {
    words.iter().find_map(|word| text.strip_prefix(word)).map(str::trim)
}

fn span(text: &str) -> Read<Span> {
    let text = text.trim();
    let range = after(text, &["zwischen ", "between ", "vom ", "von ", "from "]).unwrap_or(text);
    let separators =
        [" bis ", " und ", " to ", " and ", "-", "/"].into_iter().flat_map(|separator| range.match_indices(separator));
    let ranges =
        separators.map(|(at, separator)| between(range[..at].trim(), range[at + separator.len()..].trim(), separator));
    first([extent(text), open(text)].into_iter().chain(ranges))
}

fn open(text: &str) -> Read<Span> {
    let (start, end) = (|text| Ok(extent(text)?.start), |text| Ok(extent(text)?.end));
    let beside = |point: Point, by: i32| match point.month {
        None => Some(Point::year(point.year + by)),
        Some(_) if by < 0 => point.first_day()?.pred_opt().map(Point::of),
        Some(_) => point.last_day()?.succ_opt().map(Point::of),
    };
    let open_end = ["-", "/..", "/", "ff.", "ff"].iter().find_map(|mark| text.strip_suffix(mark)).map(str::trim);
    Ok(if let Some(rest) = after(text, &["ab ", "seit ", "since ", "from "]).or(open_end) {
        Span { start: start(rest)?, end: None }
    } else if let Some(rest) = after(text, &["bis ", "until ", "-", "../"]) {
        Span { start: None, end: end(rest)? }
    } else if let Some(rest) = after(text, &["nach ", "after "]) {
        Span { start: end(rest)?.and_then(|point| beside(point, 1)), end: None }
    } else {
        let rest = after(text, &["vor ", "before "]).ok_or(Unread::Unknown)?;
        Span { start: None, end: start(rest)?.and_then(|point| beside(point, -1)) }
    })
}

/// Either side may leave out what the other says.
fn between(left: &str, right: &str, separator: &str) -> Read<Span> {
    let short_end = || {
        let (first, short) = (
            year(left).ok_or(Unread::Unknown)?,
            number(right).filter(|_| right.len() == 2).ok_or(Unread::Unknown)? as i32,
        );
        let last = first - first % 100 + short;
        let turns_century = separator == "/" && last < first && last + 100 - first <= 5;
        Ok(Span::of_years(first, if turns_century { last + 100 } else { last }))
    };
    let both = || {
        let end = extent(right)?;
        let shared =
            right.match_indices(['.', ' ']).map(|(at, _)| extent(&format!("{left} {}", right[at + 1..].trim())));
        Ok(Span { start: first([extent(left)].into_iter().chain(shared))?.start, end: end.end })
    };
    let span = first([short_end(), both()])?;
    let is_in_order = span.start.and_then(Point::first_day) <= span.end.and_then(Point::last_day);
    if is_in_order { Ok(span) } else { Err(Unread::Unknown) }
}

/// A date, a decade or a century.
fn extent(text: &str) -> Read<Span> {
    let decade = ["er jahre", "er-jahre", "er", "s"].iter().find_map(|ending| year(text.strip_suffix(ending)?));
    let decade = decade.filter(|year| year % 10 == 0).map(|year| Span::of_years(year, year + 9));
    decade.or_else(|| century(text)).map_or_else(|| point(text).map(Span::at), Ok)
}

fn century(text: &str) -> Option<Span> {
    let endings = ["jahrhunderts", "jahrhundert", "jhdt", "jhd", "jh", "century"];
    let rest = endings.iter().find_map(|ending| text.trim_end_matches('.').strip_suffix(ending))?;
    let (rest, first, last) =
        PARTS.iter().find_map(|(word, first, last)| Some((rest.strip_prefix(word)?, first, last)))?;
    let ordinal = rest.trim().trim_start_matches("des ").trim_end_matches(|c: char| !c.is_ascii_digit());
    let before = 100 * (number(ordinal).filter(|number| (1..=21).contains(number))? as i32 - 1);
    Some(Span::of_years(before + first, before + last))
}

fn number(text: &str) -> Option<u32> {
    text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}

/// A year of one or two digits leaves its century open.
fn year(text: &str) -> Option<i32> {
    number(text).filter(|year| (3..=4).contains(&text.len()) && *year >= 100).map(|year| year as i32)
}

fn month(text: &str) -> Option<u32> {
    let is_named = |names: &&[&str]| text.len() >= 3 && names.iter().any(|name| name.starts_with(text));
    number(text).filter(|_| text.len() <= 2).or_else(|| MONTHS.iter().position(is_named).map(|index| index as u32 + 1))
}

fn point(text: &str) -> Read<Point> {
    // The time of day says nothing about a period.
    let text = text.get(..10).filter(|_| text[10..].starts_with(['t', ' ']) && text.contains(':')).unwrap_or(text);
    let date = |y: &str, m: Option<&str>, d: Option<&str>| {
        let day = d.map(|day| number(day).filter(|_| day.len() <= 2).ok_or(Unread::Unknown)).transpose()?;
        let month = m.map(|name| month(name).ok_or(Unread::Unknown)).transpose()?;
        let point = Point { year: year(y).ok_or(Unread::Unknown)?, month, day };
        point.first_day().map(|_| point).ok_or(Unread::Unknown)
    };
    let one_of = |a: Read<Point>, b: Read<Point>| {
        if a.is_ok() && b.is_ok() && a != b { Err(Unread::Ambiguous) } else { a.or(b) }
    };
    let split = |separators: &[char]| {
        text.split(separators).filter(|part| !part.is_empty() || separators.len() == 1).collect::<Vec<_>>()
    };
    match (split(&['-']).as_slice(), split(&['/']).as_slice(), split(&['.', ' ', ',']).as_slice()) {
        ([y, m], ..) if m.len() == 2 => {
            let as_month = date(y, Some(m), None)?;
            if as_month.month > Some(as_month.year as u32 % 100) { Err(Unread::Ambiguous) } else { Ok(as_month) }
        }
        ([y, m, d], ..) | (_, [y, m, d], _) if y.len() == 4 => date(y, Some(m), Some(d)),
        (_, [a, b, y], _) => one_of(date(y, Some(b), Some(a)), date(y, Some(a), Some(b))),
        (_, [m, y], _) | (.., [m, y]) => date(y, Some(m), None),
        (.., [digits]) if digits.len() == 8 && digits.is_ascii() => {
            date(&digits[..4], Some(&digits[4..6]), Some(&digits[6..]))
        }
        (.., [y]) => date(y, None, None),
        (.., [y, m, d]) if y.len() == 4 && number(y).is_some() => date(y, Some(m), Some(d)),
        (.., [m, d, y]) if number(m).is_none() => date(y, Some(m), Some(d)),
        (.., [d, m, y]) => date(y, Some(m), Some(d)),
        _ => Err(Unread::Unknown),
    }
}
