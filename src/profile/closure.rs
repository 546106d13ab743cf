//! The closure period that holds for a node: typed or computed, its own or inherited.

use chrono::NaiveDate;

use super::Field;
use crate::model::{Fields, Kind, Node, Period, Point, keys, text};

/// Ways to say that there is none.
const NONE: [&str; 7] = ["keine", "keine sperrfrist", "frei", "offen", "none", "open", "free"];

const ENDLESS: [&str; 5] = ["unbefristet", "dauerhaft", "dauernd", "permanent", "indefinite"];

/// Ordered by how much it closes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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
    /// As it is exported.
    pub statement: String,
    /// The title of the ancestor that it comes from.
    pub inherited_from: Option<String>,
    /// For one that is computed.
    pub category: Option<String>,
    /// The years, and the key of the field whose end they count from.
    pub rule: Option<(i32, &'static str)>,
}

impl Until {
    pub fn read(statement: &str) -> Self {
        let folded = text::folded(statement);
        if NONE.contains(&folded.as_str()) {
            return Self::Open;
        }
        if ENDLESS.contains(&folded.as_str()) {
            return Point::year(9999).last_day().map_or(Self::Unknown, Self::Day);
        }
        let period = Period::read(folded.trim_start_matches("gesperrt").trim_start_matches("closed")).ok();
        let end = period.filter(|period| !period.is_approximate).and_then(|period| period.whole()?.end?.last_day());
        end.map_or(Self::Unknown, Self::Day)
    }

    pub fn closes(self, day: NaiveDate) -> bool {
        self >= Self::Day(day)
    }
}

impl Closure {
    /// The longest of the node's own and those above it, since what lies in something closed is closed too.
    pub fn of(ancestors: &[Node], node: &Node) -> Option<Self> {
        let lineage = ancestors.iter().enumerate().filter_map(|(depth, above)| {
            Some(Self { inherited_from: Some(above.title().to_owned()), ..Self::own(&ancestors[..depth], above)? })
        });
        lineage.chain(Self::own(ancestors, node)).max_by_key(|closure| closure.until)
    }

    /// A typed one goes before a computed one.
    pub fn own(ancestors: &[Node], node: &Node) -> Option<Self> {
        let typed = node.fields.text(keys::RESTRICTED_UNTIL).filter(|text| !text.trim().is_empty());
        let stated = |text: &str| Self {
            until: Until::read(text),
            statement: text.to_owned(),
            inherited_from: None,
            category: None,
            rule: None,
        };
        typed.map(stated).or_else(|| Self::computed(ancestors, node))
    }

    /// Of a category's rules, the first counts whose base is known. It ends with the year.
    fn computed(ancestors: &[Node], node: &Node) -> Option<Self> {
        let mut lineage = ancestors.iter().chain([node]).filter(|_| node.kind == Kind::Object).rev();
        let category = lineage
            .find_map(|above| above.fields.text(keys::CLOSURE_CATEGORY).filter(|text| !text.trim().is_empty()))?;
        let apply = |rule: &Fields| {
            let years = i32::from(rule.text(keys::YEARS)?.trim().parse::<u16>().ok()?);
            let base = base_key(rule.text(keys::BASE).unwrap_or(keys::DATES))?;
            let period = Period::read(node.fields.text(base)?).ok()?;
            let end = period.whole().into_iter().chain(period.enclosures).reduce(crate::model::Span::joined)?.end?;
            Some((Point::year((end.year + years).min(9999)).last_day()?, (years, base)))
        };
        let rules = ancestors.first()?.fields.groups(keys::CLOSURE_RULE);
        let mut own = rules.filter(|rule| rule.text(keys::CATEGORY).map(text::folded) == Some(text::folded(category)));
        let (until, statement, rule) = match own.find_map(apply) {
            Some((day, rule)) => (Until::Day(day), day.to_string(), Some(rule)),
            None => (Until::Unknown, category.to_owned(), None),
        };
        Some(Self { until, statement, inherited_from: None, category: Some(category.to_owned()), rule })
    }
}

/// A base may have been typed as its label.
fn base_key(typed: &str) -> Option<&'static str> {
    static BASE: std::sync::LazyLock<Option<Field>> = std::sync::LazyLock::new(|| {
        let schema = super::Profile::built_in(super::BASE).ok()?.schema;
        schema.field_at(Kind::Structure, &crate::model::FieldPath::of(keys::CLOSURE_RULE).join(keys::BASE, 0)).cloned()
    });
    let value = BASE.as_ref()?.canonical(typed);
    [keys::DATES, keys::BIRTH, keys::DEATH].into_iter().find(|key| *key == value)
}
