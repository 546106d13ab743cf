//! The spellings of a period, from the whole text down to one date.

use super::{Period, Point, Span, Unread, parts};
use crate::model::text;
use std::ops::RangeInclusive;

type Read<T> = Result<T, Unread>;

/// No date is longer. It bounds the trying of every place at which a text could be split.
const LONGEST: usize = 200;
/// The words for "undated", written without spaces and full stops.
#[rustfmt::skip]
const UNDATED: &[&str] = &[
    "od", "odat", "odatum", "oj", "ojahr", "oa", "ka", "sd", "sa", "nd", "ohnedatum", "ohnedat", "ohnedatierung",
    "ohnejahr", "ohnejahresangabe", "ohneangabe", "ohnezeitangabe", "undatiert", "undat", "nichtdatiert",
    "nichtdatierbar", "keindatum", "keineangabe", "keineangaben", "unbekannt", "datumunbekannt", "nichtbekannt",
    "sinedato", "sinedie", "sineanno", "sansdate", "nondaté", "senzadata", "undated", "notdated", "nodate",
    "unknown", "dateunknown",
];
/// A word that is part of another stands after it.
#[rustfmt::skip]
const APPROXIMATE: &[&str] = &[
    "(ca.)", "(?)", "circa", "zirka", "ca.", "ca ", "um ", "etwa ", "ungefähr ", "gegen ", "wohl ", "vermutlich",
    "vermutl.", "verm.", "wahrscheinlich", "wahrsch.", "mutmaßlich", "vielleicht", "evtl.", "about ", "approx.",
    "around ", "probably", "presumably", "~", "?",
];
/// A remark with one of these words says that the dates go on, so it cannot be passed over.
#[rustfmt::skip]
const EXTENDING: &[&str] = &[
    "ff", "bis", "ab", "seit", "laufend", "lfd", "fortlaufend", "heute", "später", "jünger", "nachtrag", "nachträge",
    "frühestens", "ongoing", "later", "onwards", "present", "chr", "bc", "bce",
];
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

pub fn period(typed: &str) -> Read<Period> {
    if typed.len() > LONGEST {
        return Err(Unread::Unknown);
    }
    let mut text = with_unknown_digits_as_x(&plain(typed));
    let mut period = Period { is_inferred: text.contains('['), ..Period::default() };
    text = without_remarks(&text, '[', ']').replace(['[', ']'], "");
    for word in APPROXIMATE {
        // "Datum 1950" does not hold the word "um".
        let starts_word =
            |at: &usize| !word.starts_with(char::is_alphabetic) || !text[..*at].ends_with(char::is_alphabetic);
        let places: Vec<usize> = text.match_indices(word).map(|(at, _)| at).filter(starts_word).collect();
        for at in places.into_iter().rev() {
            period.is_approximate = true;
            text.replace_range(at..at + word.len(), "");
        }
    }
    let text = plain(&without_remarks(&text, '(', ')'));
    if is_undated(&text) {
        return Ok(Period::default());
    }
    let mut main = text.as_str();
    if let Some((before, rest)) = main.strip_prefix('(').and_then(|rest| rest.split_once(')')) {
        period.enclosures = enclosures(before)?;
        main = rest.trim();
    }
    while let Some((rest, after)) = main.strip_suffix(')').and_then(|rest| rest.rsplit_once('(')) {
        period.enclosures.extend(enclosures(after)?);
        main = rest.trim();
    }
    // In "o. D. (1930)" the brackets hold what the archivist has worked out.
    period.is_inferred |= is_undated(main);
    period.spans = if (main.is_empty() || is_undated(main)) && !period.enclosures.is_empty() {
        std::mem::take(&mut period.enclosures)
    } else if let Some(inferred) = after_undated(main) {
        period.is_inferred = true;
        spans(inferred)?
    } else {
        spans(main)?
    };
    Ok(period)
}

/// One year, month or day, with no word around it.
pub fn single_point(typed: &str) -> Read<Point> {
    if typed.len() > LONGEST { Err(Unread::Unknown) } else { point(&plain(typed)) }
}

/// The text in lower case, with one kind of dash and single spaces.
fn plain(typed: &str) -> String {
    text::folded(typed).replace(['‐', '‑', '–', '—', '−'], "-").split_whitespace().collect::<Vec<_>>().join(" ")
}

fn is_undated(text: &str) -> bool {
    UNDATED.contains(&text.replace([' ', '.'], "").as_str())
}

/// The date in "o. D. [1930]", whose square brackets are gone by now.
fn after_undated(text: &str) -> Option<&str> {
    text.match_indices(' ').find(|(at, _)| is_undated(&text[..*at])).map(|(at, _)| text[at..].trim())
}

/// `195?` is a decade and `19??` a century, while the question mark of `1950?` is a doubt.
fn with_unknown_digits_as_x(text: &str) -> String {
    let (mut result, mut places) = (String::new(), 0);
    for c in text.chars() {
        let is_unknown_digit = c == '?' && (2..4).contains(&places);
        places = if c.is_ascii_digit() || is_unknown_digit { places + 1 } else { 0 };
        result.push(if is_unknown_digit { 'x' } else { c });
    }
    result
}

/// Words without a number that could be a year, such as "Poststempel" or "Bd. 2".
fn is_remark(text: &str) -> bool {
    let mut words = text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).peekable();
    words.peek().is_some()
        && text.split(|c: char| !c.is_numeric()).all(|number| number.len() < 2)
        && words.all(|word| !EXTENDING.contains(&word) && (word.len() < 3 || month(word).is_none()))
}

/// Drops the remarks in brackets. Brackets around the whole text stay, and so do those around a word of the date.
fn without_remarks(text: &str, opening: char, closing: char) -> String {
    let (mut kept, mut rest) = (String::new(), text);
    while let Some((before, inside)) = rest.split_once(opening)
        && let Some((inner, after)) = inside.split_once(closing)
    {
        let follows_date = !(kept.trim().is_empty() && before.trim().is_empty());
        let is_part_of_date = APPROXIMATE.iter().any(|word| word.trim() == inner.trim());
        kept.push_str(before);
        if !(follows_date && is_remark(inner) && !is_part_of_date || inner.trim().is_empty()) {
            kept.extend([opening.to_string(), inner.to_owned(), closing.to_string()]);
        }
        rest = after;
    }
    kept + rest
}

/// Words may stand before the dates, as in "Nachtrag 1972".
fn enclosures(text: &str) -> Read<Vec<Span>> {
    let first_figure = text.find(|c: char| c.is_ascii_digit()).unwrap_or(0);
    let word_starts = text[..first_figure].match_indices(' ').map(|(at, _)| at + 1);
    first([0].into_iter().chain(word_starts).map(|start| spans(&text[start..])))
}

/// The first reading that is not unknown. A doubt counts as one.
fn first<T>(readings: impl IntoIterator<Item = Read<T>>) -> Read<T> {
    readings.into_iter().find(|reading| !matches!(reading, Err(Unread::Unknown))).unwrap_or(Err(Unread::Unknown))
}

/// A list may also name undated parts, and end in a remark.
fn spans(text: &str) -> Read<Vec<Span>> {
    let list = || {
        let items = text.split([',', ';']).flat_map(|item| item.split(" oder ")).flat_map(|item| item.split(" or "));
        let is_passed_over = |index: usize, item: &str| is_undated(item) || (index > 0 && is_remark(item));
        let dated = items.enumerate().filter(|(index, item)| !is_passed_over(*index, item));
        let spans: Vec<Span> = dated.map(|(_, item)| span(item)).collect::<Read<_>>()?;
        if spans.is_empty() { Err(Unread::Unknown) } else { Ok(spans) }
    };
    span(text).map(|span| vec![span]).or_else(|why| first([Err(why), list()]))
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
        let (first, short) =
            (year(left).ok_or(Unread::Unknown)?, number_of_digits(right, 2..=2).ok_or(Unread::Unknown)? as i32);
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

/// A date, a decade or a century, or a part of one.
fn extent(text: &str) -> Read<Span> {
    parts::named_part(text, whole_extent).map_or_else(|| whole_extent(text), Ok)
}

fn whole_extent(text: &str) -> Read<Span> {
    let endings = ["er jahre", "er-jahre", "er", "s"];
    let decade = endings.iter().find_map(|ending| year(text.strip_suffix(ending)?)).filter(|year| year % 10 == 0);
    let decade = decade.map(|year| Span::of_years(year, year + 9));
    decade.or_else(|| with_unknown_digits(text)).or_else(|| century(text)).map_or_else(|| point(text).map(Span::at), Ok)
}

/// Reads a year with unknown digits, such as `195x` or `19uu`.
fn with_unknown_digits(text: &str) -> Option<Span> {
    let known = text.trim_end_matches(['x', 'u', '_']);
    let years = match (text.len(), known.len()) {
        (4, 3) => 10,
        (4, 2) => 100,
        _ => return None,
    };
    if known.starts_with('0') {
        return None;
    }
    let first = number(known)? as i32 * years;
    Some(Span::of_years(first, first + years - 1))
}

fn century(text: &str) -> Option<Span> {
    let endings = ["jahrhunderts", "jahrhundert", "jhdt", "jhd", "jhs", "jh", "century"];
    let rest = endings.iter().find_map(|ending| text.trim_end_matches('.').strip_suffix(ending))?;
    let ordinal = rest.trim().trim_end_matches(|c: char| !c.is_ascii_digit());
    let before = 100 * (number(ordinal).filter(|number| (1..=21).contains(number))? as i32 - 1);
    Some(Span::of_years(before + 1, before + 100))
}

fn number(text: &str) -> Option<u32> {
    text.bytes().all(|byte| byte.is_ascii_digit()).then(|| text.parse().ok())?
}

/// A year of one or two digits leaves its century open.
fn year(text: &str) -> Option<i32> {
    number(text).filter(|year| (3..=4).contains(&text.len()) && *year >= 100).map(|year| year as i32)
}

fn number_of_digits(text: &str, digits: RangeInclusive<usize>) -> Option<u32> {
    if digits.contains(&text.len()) { number(text) } else { None }
}

fn month(text: &str) -> Option<u32> {
    let is_named = |names: &&[&str]| text.len() >= 3 && names.iter().any(|name| name.starts_with(text));
    number_of_digits(text, 1..=2).or_else(|| MONTHS.iter().position(is_named).map(|index| index as u32 + 1))
}

fn point(text: &str) -> Read<Point> {
    // The time of day says nothing about a period.
    let text = match text.split_at_checked(10) {
        Some((day, time)) if time.starts_with(['t', ' ']) && text.contains(':') => day,
        _ => text,
    };
    let date = |y: &str, m: Option<&str>, d: Option<&str>| {
        let day = d.map(|day| number_of_digits(day, 1..=2).ok_or(Unread::Unknown)).transpose()?;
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
