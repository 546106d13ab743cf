//! Reads dates as archivists write them.

mod grammar;
mod parts;

use std::fmt;

use chrono::{Datelike, Months, NaiveDate};

/// A year, a month or a day.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Point {
    pub year: i32,
    pub month: Option<u32>,
    pub day: Option<u32>,
}

/// An end that is `None` is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: Option<Point>,
    pub end: Option<Point>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Period {
    /// Several where there are gaps, and none for what is undated.
    pub spans: Vec<Span>,
    /// The dates of enclosures, which lie outside the spans.
    pub enclosures: Vec<Span>,
    pub is_approximate: bool,
    pub is_inferred: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unread {
    /// It has two readings, such as `03/04/1950`, or `1905-12` as a month or as eight years.
    Ambiguous,
    Unknown,
}

impl Point {
    pub fn year(year: i32) -> Self {
        Self { year, month: None, day: None }
    }

    /// For a text that is one year, month or day and nothing else.
    pub fn read(text: &str) -> Result<Self, Unread> {
        grammar::single_point(text)
    }

    pub fn of(day: NaiveDate) -> Self {
        Self { year: day.year(), month: Some(day.month()), day: Some(day.day()) }
    }

    /// `None` for a day that no calendar has.
    pub fn first_day(self) -> Option<NaiveDate> {
        NaiveDate::from_ymd_opt(self.year, self.month.unwrap_or(1), self.day.unwrap_or(1))
    }

    pub fn last_day(self) -> Option<NaiveDate> {
        let months = match (self.month, self.day) {
            (_, Some(_)) => return self.first_day(),
            (Some(_), None) => 1,
            (None, None) => 12,
        };
        self.first_day()?.checked_add_months(Months::new(months))?.pred_opt()
    }
}

/// Writes the date in the form of ISO 8601.
impl fmt::Display for Point {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:04}", self.year)?;
        [self.month, self.day].into_iter().flatten().try_for_each(|part| write!(f, "-{part:02}"))
    }
}

impl Span {
    pub fn at(point: Point) -> Self {
        Self { start: Some(point), end: Some(point) }
    }

    pub fn of_years(first: i32, last: i32) -> Self {
        Self { start: Some(Point::year(first)), end: Some(Point::year(last)) }
    }

    /// The span that holds both.
    #[must_use]
    pub fn joined(self, other: Self) -> Self {
        let start = self.start.zip(other.start).map(|(a, b)| std::cmp::min_by_key(a, b, |point| point.first_day()));
        let end = self.end.zip(other.end).map(|(a, b)| std::cmp::max_by_key(a, b, |point| point.last_day()));
        Self { start, end }
    }

    /// The span in years, such as `1950`, `1950-1965` or `1996-`.
    pub fn years(self) -> String {
        let [start, end] =
            [self.start, self.end].map(|point| point.map(|point| format!("{:04}", point.year)).unwrap_or_default());
        if start == end { start } else { format!("{start}-{end}") }
    }

    pub fn touches(self, first: Option<i32>, last: Option<i32>) -> bool {
        self.start.zip(last).is_none_or(|(start, last)| start.year <= last)
            && self.end.zip(first).is_none_or(|(end, first)| end.year >= first)
    }
}

impl Period {
    /// For a text that names exactly one day.
    pub fn day(text: &str) -> Option<NaiveDate> {
        let span = Self::read(text).ok().filter(|period| !period.is_approximate)?.whole()?;
        span.start.filter(|point| point.day.is_some() && span.start == span.end)?.first_day()
    }

    pub fn read(text: &str) -> Result<Self, Unread> {
        grammar::period(text)
    }

    /// From the first date to the last, without the enclosures.
    pub fn whole(&self) -> Option<Span> {
        self.spans.iter().copied().reduce(Span::joined)
    }

    /// From the first date to the last, those of the enclosures included.
    pub fn with_enclosures(&self) -> Option<Span> {
        self.spans.iter().chain(&self.enclosures).copied().reduce(Span::joined)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(text: &str) -> String {
        let span = |span: &Span| {
            [span.start, span.end].map(|point| point.map(|point| point.to_string()).unwrap_or_default()).join("/")
        };
        match Period::read(text) {
            Ok(period) => {
                let marks = [(period.is_approximate, "~"), (period.is_inferred, "?")]
                    .map(|(is_set, mark)| if is_set { mark } else { "" });
                let parts = period
                    .spans
                    .iter()
                    .map(span)
                    .chain(period.enclosures.iter().map(|enclosure| format!("({})", span(enclosure))));
                parts.collect::<Vec<_>>().join(" ") + &marks.concat()
            }
            Err(why) => format!("{why:?}"),
        }
    }

    #[test]
    fn every_usual_spelling_is_read() {
        for (text, expected) in [
            ("1933-2005", "1933/2005"),
            (" 1933 – 2005 ", "1933/2005"),
            ("1950-65", "1950/1965"),
            ("1996-", "1996/"),
            ("-1996", "/1996"),
            ("20.07.1940", "1940-07-20/1940-07-20"),
            ("20. 7. 1940", "1940-07-20/1940-07-20"),
            ("07.1940", "1940-07/1940-07"),
            ("Juli 1940", "1940-07/1940-07"),
            ("3. Ma\u{308}rz 1940", "1940-03-03/1940-03-03"),
            ("July 27, 2009", "2009-07-27/2009-07-27"),
            ("Jan. - März 1940", "1940-01/1940-03"),
            ("1.-5.7.1940", "1940-07-01/1940-07-05"),
            ("1.6.-5.7.1940", "1940-06-01/1940-07-05"),
            ("ca. 1600 - ca. 1960", "1600/1960~"),
            ("1850 (ca.)-1996", "1850/1996~"),
            ("um 1903", "1903/1903~"),
            ("ab 1848", "1848/"),
            ("vor 1900", "/1899"),
            ("nach 1945", "1946/"),
            ("zwischen 1600 und 1960", "1600/1960"),
            ("Von 1.2.1950 bis Mai 1951", "1950-02-01/1951-05"),
            ("1920er Jahre", "1920/1929"),
            ("18. Jh.", "1701/1800"),
            ("18./19. Jahrhundert", "1701/1900"),
            ("2. Hälfte 19. Jh.", "1851/1900"),
            ("[1950-1960]", "1950/1960?"),
            ("(1945) 1950-1960 (1972)", "1950/1960 (1945/1945) (1972/1972)"),
            ("1950-1955, 1960-1962", "1950/1955 1960/1962"),
            ("1989/90", "1989/1990"),
            ("1999/00", "1999/2000"),
            ("o. D.", ""),
            ("s. d.", ""),
            ("keine Angabe", ""),
            ("Unbekannt", ""),
            ("o. Dat.", ""),
            ("Ohne Datum", ""),
            ("[nicht datiert]", ""),
            ("s. a. (sine anno)", ""),
            ("Sommer 1931", "1931-06/1931-08"),
            ("[Frühling 1922]", "1922-03/1922-05?"),
            ("Winter 1899/1900", "1899-12/1900-02"),
            ("Winter 1946/47", "1946-12/1947-02"),
            ("Winter 1946", "1946/1946"),
            ("Frühjahr - Herbst 1950", "1950-03/1950-11"),
            ("Herbst 1949 bis Ende 1950", "1949-09/1950-12"),
            ("Anfang 1961", "1961-01/1961-04"),
            ("Ende März 1961", "1961-03/1961-03"),
            ("Mitte der 1920er Jahre", "1923/1926"),
            ("Ende des 18. Jahrhunderts", "1776/1800"),
            ("2. Halbjahr 1961", "1961-07/1961-12"),
            ("3. Quartal 1961", "1961-07/1961-09"),
            ("letztes Drittel 19. Jh.", "1867/1900"),
            ("3. Viertel 17. Jh.", "1651/1675"),
            ("3. Hälfte 17. Jh.", "Unknown"),
            ("vermutlich 1850", "1850/1850~"),
            ("1850 (vermutlich)", "1850/1850~"),
            ("[um] 1850", "1850/1850~?"),
            ("1901 oder 1910", "1901/1901 1910/1910"),
            ("4.5.1931 (Eingangsstempel)", "1931-05-04/1931-05-04"),
            ("1931 [Abschrift]", "1931/1931?"),
            ("1950 (Nachtrag 2010)", "1950/1950 (2010/2010)"),
            ("1950 (und später)", "Unknown"),
            ("1950, laufend", "Unknown"),
            ("ohne Datum (um 1930)", "1930/1930~?"),
            ("o. J. [nach 1945]", "1946/?"),
            ("[1930-1931, nach Register]", "1930/1931?"),
            ("o. D., 1970-1975", "1970/1975"),
            ("187X", "1870/1879"),
            ("[187?]", "1870/1879?"),
            ("18uu", "1800/1899"),
            ("1870?", "1870/1870~"),
            ("1940-07", "1940-07/1940-07"),
            ("19400720", "1940-07-20/1940-07-20"),
            ("1940-07-20T10:00:00+02:00", "1940-07-20/1940-07-20"),
            ("1940-07-20/1941-01", "1940-07-20/1941-01"),
            ("1940-07-20 – 1941-01-02", "1940-07-20/1941-01-02"),
            ("1940/..", "1940/"),
            ("13/04/1950", "1950-04-13/1950-04-13"),
            ("03/04/1950", "Ambiguous"),
            ("1950 - 03/04/1951", "Ambiguous"),
            ("1905-12", "Ambiguous"),
            ("30.02.1950", "Unknown"),
            ("20.07.40", "Unknown"),
            ("1965-1950", "Unknown"),
            ("Nachkriegszeit", "Unknown"),
            ("-", "Unknown"),
        ] {
            assert_eq!(read(text), expected, "{text}");
        }
    }
}
