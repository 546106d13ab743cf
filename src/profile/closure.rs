//! The closure period that holds for a node: typed or computed, its own or inherited.

mod computed;
mod in_passing;
mod statement;
mod typed;
mod wording;

use chrono::{Datelike, NaiveDate};
use serde::{Deserialize, Serialize};

pub use self::computed::{category_key, category_of};
pub use self::in_passing::Prose;
pub use self::statement::{Statement, StatementNotice};
pub use self::wording::StatementSubject;
use crate::model::{Fields, Kind, Node, Period, Problem, Span, keys};

/// Ordered by how much it closes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Until {
    Open,
    /// The last day that is closed.
    Day(NaiveDate),
    /// The statement cannot be read or computed, so it counts as closed.
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Closure {
    pub until: Until,
    /// The closure in the words in which it is exported.
    pub statement: String,
    /// The title of the ancestor that it comes from.
    pub inherited_from: Option<String>,
    pub source: ClosureSource,
    /// Why its end is unknown.
    pub doubt: Option<Problem>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ClosureSource {
    Typed,
    /// `base` is the key of the field from whose end the years are counted.
    Rule {
        category: String,
        years: i32,
        base: &'static str,
    },
    /// No rule of this category gives an end.
    Category(String),
    /// The project that exported the object computed it.
    Imported,
}

impl Until {
    const OPEN: &str = "none";
    const UNKNOWN: &str = "unknown";

    /// For a closure period as an archivist types it.
    pub fn read(typed: &str) -> Self {
        typed::read(typed, None).unwrap_or(Self::Unknown)
    }

    /// As [`Until::read`], but `None` where that is in doubt.
    pub fn read_if_clear(typed: &str) -> Option<Self> {
        typed::read(typed, None).ok()
    }

    /// Whether it ends before the last of the dates among these values, and so is probably a slip.
    pub fn is_before_dates(self, fields: &Fields) -> bool {
        let last = dates_in(fields).and_then(|dates| dates.end.or(dates.start)?.first_day());
        matches!((self, last), (Self::Day(day), Some(last)) if day < last)
    }

    pub fn closes(self, day: NaiveDate) -> bool {
        self >= Self::Day(day)
    }

    /// For a standard that has only prose for a closure. Konvolut reads these words back as the same end.
    pub fn in_german(self) -> String {
        match self {
            Self::Open => "Frei zugänglich".to_owned(),
            Self::Day(day) if day.year() == typed::ENDLESS_YEAR => "Unbefristet gesperrt".to_owned(),
            Self::Day(day) => format!("Gesperrt bis {day}"),
            Self::Unknown => "Gesperrt".to_owned(),
        }
    }

    /// The form in which the program stores and exports it: `none`, `unknown`, or an ISO day.
    pub fn to_stored(self) -> String {
        match self {
            Self::Open => Self::OPEN.to_owned(),
            Self::Day(day) => day.to_string(),
            Self::Unknown => Self::UNKNOWN.to_owned(),
        }
    }

    /// A form that [`Until::read`] gives back, for the field of the closure period.
    pub fn to_typed(self) -> String {
        if self == Self::Unknown { typed::CLOSED[0].to_owned() } else { self.to_stored() }
    }

    pub fn from_stored(stored: &str) -> Self {
        if stored == Self::OPEN { Self::Open } else { stored.parse().map_or(Self::Unknown, Self::Day) }
    }
}

impl Closure {
    /// The fields of a node's ancestors on which its closure depends.
    pub const KEYS_READ_ABOVE: [&str; 5] =
        [keys::RESTRICTED_UNTIL, keys::CLOSURE_CATEGORY, keys::CLOSURE_RULE, keys::COMPUTED_CLOSURE, keys::DATES];

    /// The longest of the node's own and those above it, since what lies in something closed is closed too.
    pub fn of(ancestors: &[Node], node: &Node) -> Option<Self> {
        let lineage = ancestors.iter().enumerate().filter_map(|(depth, above)| {
            let closure = Self::own(&ancestors[..depth], above)?;
            Some(Self { inherited_from: closure.inherited_from.or(Some(above.title().to_owned())), ..closure })
        });
        lineage.chain(Self::own(ancestors, node)).max_by_key(|closure| closure.until)
    }

    /// A typed one goes before a computed one.
    pub fn own(ancestors: &[Node], node: &Node) -> Option<Self> {
        Self::typed(node, || own_dates(node).or_else(|| start_of_nearest_dates(ancestors)))
            .or_else(|| Self::computed(ancestors, node))
            .or_else(|| Self::inherited_in_doubt(ancestors, node))
    }

    /// The longest of the periods that are typed on `node`, judged by the dates of the records that it is to close.
    fn typed(node: &Node, dates: impl Fn() -> Option<Span>) -> Option<Self> {
        let closure = |text: &str| {
            let read = typed::read(text, dates());
            Self {
                until: *read.as_ref().unwrap_or(&Until::Unknown),
                statement: text.to_owned(),
                inherited_from: None,
                source: ClosureSource::Typed,
                doubt: read.err(),
            }
        };
        let texts = node.fields.texts(keys::RESTRICTED_UNTIL).filter(|text| !text.trim().is_empty());
        texts.map(closure).max_by_key(|closure| closure.until)
    }

    /// A period typed further up that ends before this object's dates is probably a slip, and does not open it.
    fn inherited_in_doubt(ancestors: &[Node], node: &Node) -> Option<Self> {
        if node.kind != Kind::Object {
            return None;
        }
        let holder = ancestors.iter().rfind(|above| above.fields.is_filled(keys::RESTRICTED_UNTIL))?;
        let closure = Self::typed(holder, || own_dates(node))?;
        let is_before_dates = matches!(closure.doubt, Some(Problem::ClosureBeforeDates { .. }));
        is_before_dates.then(|| Self { inherited_from: Some(holder.title().to_owned()), ..closure })
    }
}

/// All of a node's dates that can be read.
fn own_dates(node: &Node) -> Option<Span> {
    dates_in(&node.fields)
}

fn dates_in(fields: &Fields) -> Option<Span> {
    let periods = fields.texts(keys::DATES).filter_map(|text| Period::read(text).ok()?.with_enclosures());
    periods.reduce(Span::joined)
}

/// Undated records are no older than the structure that holds them.
fn start_of_nearest_dates(ancestors: &[Node]) -> Option<Span> {
    Some(Span { end: None, ..ancestors.iter().rev().find_map(own_dates)? })
}
