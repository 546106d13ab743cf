//! A time as ISO 8601 writes it. It keeps what the text says and adds nothing: a day stays a day, and a time
//! without a zone gets none.

use std::fmt;

use chrono::{DateTime, Datelike, Local, NaiveDate, NaiveDateTime, NaiveTime, SecondsFormat, TimeZone, Timelike, Utc};

use super::Time;

/// XML Schema allows no wider zone.
const WIDEST_ZONE: i32 = 14 * 3600;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Moment {
    Day(NaiveDate),
    WithoutZone(NaiveDateTime),
    Zoned(Time),
}

impl Moment {
    /// What stands for the time of an event that nobody knows.
    pub const UNKNOWN: &str = "unknown";

    /// Reads the extended form (`2005-07-04T07:15:30-05:00`) and the basic one (`20050704T071530-0500`).
    pub fn read(text: &str) -> Option<Self> {
        let text = text.trim();
        let moment = match text.split_once(['T', 't', ' ']) {
            Some((day, time)) => with_time(iso_day(day)?, time)?,
            // XML Schema lets a day have a zone.
            None => Self::Day(iso_day(text).or_else(|| {
                let (day, zone) = text.split_at_checked(10)?;
                offset(zone).and(iso_day(day))
            })?),
        };
        moment.fits_xml().then_some(moment)
    }

    /// Reads two moments with a slash between them, which PREMIS allows for an event.
    pub fn read_interval(text: &str) -> Option<(Self, Self)> {
        let (start, end) = text.split_once('/')?;
        Self::read(start).zip(Self::read(end))
    }

    pub fn day(self) -> NaiveDate {
        match self {
            Self::Day(day) => day,
            Self::WithoutZone(time) => time.date(),
            Self::Zoned(time) => time.date_naive(),
        }
    }

    pub fn has_time(self) -> bool {
        !matches!(self, Self::Day(_))
    }

    /// The nearest that a file system can hold: a day counts as its noon, and a missing zone as this machine's.
    pub fn instant(self) -> DateTime<Utc> {
        let local = match self {
            Self::Zoned(time) => return time.to_utc(),
            Self::WithoutZone(time) => time,
            Self::Day(day) => day.and_time(NaiveTime::MIN) + chrono::Duration::hours(12),
        };
        Local.from_local_datetime(&local).earliest().map_or(local.and_utc(), |time| time.to_utc())
    }

    /// Whether XML Schema has a form for it. It knows no leap second.
    pub fn fits_xml(self) -> bool {
        let (nanosecond, zone) = match self {
            Self::Day(_) => (0, 0),
            Self::WithoutZone(time) => (time.nanosecond(), 0),
            Self::Zoned(time) => (time.nanosecond(), time.offset().local_minus_utc()),
        };
        (1000..=9999).contains(&self.day().year()) && nanosecond < 1_000_000_000 && zone.abs() <= WIDEST_ZONE
    }
}

/// Writes the extended form.
impl fmt::Display for Moment {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Day(day) => day.fmt(f),
            Self::WithoutZone(time) => time.format("%Y-%m-%dT%H:%M:%S%.f").fmt(f),
            Self::Zoned(time) => f.write_str(&time.to_rfc3339_opts(SecondsFormat::AutoSi, true)),
        }
    }
}

fn iso_day(text: &str) -> Option<NaiveDate> {
    let is_basic = text.len() == 8 && text.bytes().all(|byte| byte.is_ascii_digit());
    NaiveDate::parse_from_str(text, if is_basic { "%Y%m%d" } else { "%Y-%m-%d" }).ok()
}

fn with_time(day: NaiveDate, text: &str) -> Option<Moment> {
    let (clock, zone) = text.split_at(text.find(['Z', 'z', '+', '-']).unwrap_or(text.len()));
    let clock = clock.trim().replace(',', ".");
    let format = match (clock.matches(':').count(), clock.find('.').unwrap_or(clock.len())) {
        (2, _) => "%H:%M:%S%.f",
        (1, _) => "%H:%M",
        (0, 6) => "%H%M%S%.f",
        (0, 4) => "%H%M",
        _ => return None,
    };
    let time = day.and_time(NaiveTime::parse_from_str(&clock, format).ok()?);
    if zone.is_empty() {
        return Some(Moment::WithoutZone(time));
    }
    offset(zone)?.from_local_datetime(&time).single().map(Moment::Zoned)
}

fn offset(zone: &str) -> Option<chrono::FixedOffset> {
    DateTime::parse_from_str(&format!("2000-01-01T00:00{zone}"), "%Y-%m-%dT%H:%M%#z").ok().map(|time| *time.offset())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_is_read_and_gains_nothing() {
        for (text, expected) in [
            ("20050704T071530-0500", "2005-07-04T07:15:30-05:00"),
            ("20050704T071530Z", "2005-07-04T07:15:30Z"),
            ("20050704T0715+02", "2005-07-04T07:15:00+02:00"),
            ("20050704T071530,5", "2005-07-04T07:15:30.500"),
            ("2005-07-04T07:15:30+0200", "2005-07-04T07:15:30+02:00"),
            ("2005-07-04 07:15:30", "2005-07-04T07:15:30"),
            ("20050704", "2005-07-04"),
            ("2005-07-04+02:00", "2005-07-04"),
        ] {
            assert_eq!(Moment::read(text).map(|moment| moment.to_string()).as_deref(), Some(expected), "{text}");
        }
    }

    #[test]
    fn what_names_no_one_day_is_not_read() {
        for text in ["", "2005", "2005-07", "05-07-04", "20051304", "20050704T25", "2005-07-04Tnoon", "gestern früh"] {
            assert_eq!(Moment::read(text), None, "{text}");
        }
    }
}
