//! Reads typed text as the value that its field's type asks for.

use chrono::{Datelike, Local, NaiveDate, NaiveDateTime, NaiveTime, TimeZone};

use super::{Field, ValueType};
use crate::model::{Moment, Period, Problem, Span, Unread, text};

const YES: [&str; 6] = ["true", "ja", "yes", "wahr", "x", "1"];
const NO: [&str; 5] = ["false", "nein", "no", "falsch", "0"];

impl Field {
    /// The form in which `typed` is exported, or why there is none.
    pub fn read(&self, typed: &str) -> Result<String, Problem> {
        let trimmed = typed.trim();
        let value = || trimmed.to_owned();
        let canonical = match self.value_type {
            ValueType::Integer => integer(trimmed).ok_or_else(|| Problem::NotAnInteger { value: value() })?,
            ValueType::Datetime if self.choice(trimmed).is_some() => {
                self.choice(trimmed).map_or_else(value, |choice| choice.value.clone())
            }
            // A time that may be unknown may also be known only by its year or month.
            ValueType::Datetime if self.choice(Moment::UNKNOWN).is_some() && is_year_or_month(trimmed) => value(),
            ValueType::Date | ValueType::Datetime if is_ambiguous(trimmed) => {
                return Err(Problem::AmbiguousDate { value: value() });
            }
            ValueType::Date => date(trimmed).ok_or_else(|| Problem::NotADate { value: value() })?.to_string(),
            ValueType::Datetime => datetime(trimmed).ok_or_else(|| Problem::NotADatetime { value: value() })?,
            ValueType::Flag => flag(trimmed).ok_or_else(|| Problem::NotAFlag { value: value() })?.to_string(),
            ValueType::Choice => match self.choice(trimmed) {
                Some(choice) => choice.value.clone(),
                None if self.open => value(),
                None => return Err(Problem::NotInVocabulary { value: value() }),
            },
            ValueType::Link => trimmed.to_lowercase(),
            _ if self.patterns.is_empty() => typed.to_owned(),
            _ => value(),
        };
        // A period may meet a pattern by the years that it stands for.
        let years = || {
            if self.value_type == ValueType::Period {
                Period::read(trimmed).ok()?.whole().map(Span::years)
            } else {
                None
            }
        };
        if self
            .patterns
            .iter()
            .all(|pattern| pattern.is_match(&canonical) || years().is_some_and(|years| pattern.is_match(&years)))
        {
            Ok(canonical)
        } else {
            Err(Problem::PatternMismatch { value: value(), example: self.example.clone().unwrap_or_default() })
        }
    }

    /// Why `typed` cannot be exported, or else why it will be exported only as it stands.
    pub fn problem_with(&self, typed: &str) -> Option<Problem> {
        let value = typed.trim().to_owned();
        self.read(typed).err().or_else(|| match self.value_type {
            _ if !typed.chars().all(text::fits_xml) => Some(Problem::ControlCharacter),
            ValueType::Period => Some(match Period::read(typed).err()? {
                Unread::Ambiguous => Problem::AmbiguousPeriod { value },
                Unread::Unknown => Problem::PeriodUnread { value },
            }),
            _ => None,
        })
    }

    /// As [`Self::read`], but text that cannot be read stays as it is.
    pub fn canonical(&self, typed: &str) -> String {
        self.read(typed).unwrap_or_else(|_| typed.to_owned())
    }
}

/// A count, so never negative. Separators are taken only between full groups of three digits,
/// where they cannot be meant as the fraction of a whole number.
fn integer(text: &str) -> Option<String> {
    let groups: Vec<&str> = text.split(['.', ',', '\'', '’', ' ', '\u{a0}', '\u{202f}']).collect();
    let (first, rest) = groups.split_first()?;
    let is_grouped = rest.is_empty()
        || ((1..=3).contains(&first.len()) && !first.starts_with('0') && rest.iter().all(|group| group.len() == 3));
    if is_grouped { groups.concat().parse::<u64>().ok().map(|number| number.to_string()) } else { None }
}

fn flag(text: &str) -> Option<bool> {
    let text = text::folded(text);
    YES.contains(&text.as_str()).then_some(true).or(NO.contains(&text.as_str()).then_some(false))
}

/// `03/04/1950` is April in Europe and March in the United States.
fn is_ambiguous(text: &str) -> bool {
    let mut parts = text.split('/').map(|part| part.parse::<u8>().ok().filter(|number| (1..=12).contains(number)));
    matches!((parts.next(), parts.next(), parts.next()), (Some(Some(a)), Some(Some(b)), Some(_)) if a != b)
}

/// A year of fewer than four digits leaves its century open, and is not taken.
fn date(text: &str) -> Option<NaiveDate> {
    ["%Y-%m-%d", "%d.%m.%Y", "%Y/%m/%d", "%d/%m/%Y", "%m/%d/%Y"]
        .iter()
        .filter_map(|format| NaiveDate::parse_from_str(text, format).ok())
        .find(|date| (1000..=9999).contains(&date.year()))
        .or_else(|| Moment::read(text).filter(|moment| !moment.has_time()).map(Moment::day))
}

/// A day stays a day. A time in the form of ISO 8601, with its `T`, is taken as it stands. Any other is one that
/// somebody has typed here, and gets this machine's zone if it has none.
fn datetime(text: &str) -> Option<String> {
    if let Some((start, end)) = Moment::read_interval(text) {
        return Some(format!("{start}/{end}"));
    }
    let moment = match Moment::read(text).or_else(|| date(text).map(Moment::Day)) {
        Some(moment) if text.contains('T') || !matches!(moment, Moment::WithoutZone(_)) => moment,
        _ => Moment::Zoned(Local.from_local_datetime(&typed_time(text)?).earliest()?.fixed_offset()),
    };
    moment.fits_xml().then(|| moment.to_string())
}

fn is_year_or_month(text: &str) -> bool {
    let completed = match text.len() {
        4 => format!("{text}-01-01"),
        7 => format!("{text}-01"),
        _ => return false,
    };
    Moment::read(&completed).is_some()
}

fn typed_time(text: &str) -> Option<NaiveDateTime> {
    let (day, time) = text.trim_end_matches("Uhr").trim_end().rsplit_once(['T', ' '])?;
    let time = ["%H:%M:%S%.f", "%H:%M"].iter().find_map(|format| NaiveTime::parse_from_str(time, format).ok())?;
    Some(date(day.trim_end_matches([',', ' ']))?.and_time(time))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_read_as_people_type_them() {
        for text in ["1204", "01204", "1.204", "1,204", "1'204", "1 204"] {
            assert_eq!(integer(text).as_deref(), Some("1204"), "{text}");
        }
        for text in ["", "-1", "1,5", "0.500", "12.04", "zwölf", "99999999999999999999"] {
            assert_eq!(integer(text), None, "{text}");
        }
    }

    #[test]
    fn dates_are_read_as_people_type_them() {
        for text in ["1940-07-20", "20.07.1940", "20.7.1940", "20. 7. 1940", "20/07/1940", "7/20/1940"] {
            assert_eq!(date(text), NaiveDate::from_ymd_opt(1940, 7, 20), "{text}");
        }
        for text in ["20.07.40", "31.02.1940", "1940"] {
            assert_eq!(date(text), None, "{text}");
        }
        assert!(is_ambiguous("03/04/1950") && !is_ambiguous("04/04/1950") && !is_ambiguous("20/07/1940"));
    }

    #[test]
    fn a_day_stays_a_day_and_a_typed_time_gets_a_zone() {
        assert_eq!(datetime("24.11.2003").unwrap(), "2003-11-24");
        assert_eq!(datetime("2003-11-24T16:25:00").unwrap(), "2003-11-24T16:25:00");
        assert_eq!(datetime("2003-11-24T16:25:00+0200").unwrap(), "2003-11-24T16:25:00+02:00");
        assert_eq!(datetime("2003-11-24T16:25:00Z").unwrap(), "2003-11-24T16:25:00Z");
        for text in ["2003-11-24 16:25:00", "24.11.2003, 16:25 Uhr"] {
            let read = datetime(text).unwrap();
            assert!(
                read.starts_with("2003-11-24T16:25:00") && chrono::DateTime::parse_from_rfc3339(&read).is_ok(),
                "{read}"
            );
        }
        for text in ["2003-11-24T25:00", "2003-11-24T16:25:60Z", "2003-11-24T16:25:00+23:00"] {
            assert_eq!(datetime(text), None, "{text}");
        }
    }
}
