//! Computes an object's closure period from its category and the archive's rules.

use std::sync::LazyLock;

use super::{Closure, ClosureSource, Until};
use crate::model::{FieldPath, Fields, Kind, Node, Period, Point, Problem, keys, text};
use crate::profile::{BASE, Field, Profile};

/// The field that says from which date a rule counts.
static RULE_BASE: LazyLock<Option<Field>> = LazyLock::new(|| {
    let schema = Profile::built_in(BASE).ok()?.schema;
    schema.field_at(Kind::Structure, &FieldPath::of(keys::CLOSURE_RULE).join(keys::BASE, 0)).cloned()
});

/// What one rule gives for one object.
enum RuleOutcome {
    Ends {
        last_year: i32,
        years: i32,
        base: &'static str,
    },
    /// The object does not have the date that the rule counts from, so the next rule is tried.
    NoBase,
    /// The rule or that date cannot be read. A later rule might give a shorter period, so none is tried.
    Unreadable,
}

/// The closure category that holds for a node: its own, or the nearest one above it.
pub fn category_of<'a>(ancestors: &'a [Node], node: &'a Node) -> Option<&'a str> {
    let holder = ancestors.iter().chain([node]).rfind(|holder| holder.fields.is_filled(keys::CLOSURE_CATEGORY))?;
    holder.fields.text(keys::CLOSURE_CATEGORY)
}

/// The form in which two spellings of a category are compared.
pub fn category_key(category: &str) -> String {
    text::folded(category).split_whitespace().collect::<Vec<_>>().join(" ")
}

impl Closure {
    /// The longest of what the project's rules give, what the rules of an imported tree give, and what the
    /// exporting project had computed. So an import never shortens a period.
    pub fn computed(ancestors: &[Node], node: &Node) -> Option<Self> {
        if node.kind != Kind::Object {
            return None;
        }
        let category = category_of(ancestors, node);
        let imported = node.fields.text(keys::COMPUTED_CLOSURE).map(|stored| match Until::from_stored(stored) {
            Until::Day(day) => Self::ending(Until::Day(day), ClosureSource::Imported),
            _ => Self { source: ClosureSource::Imported, ..Self::not_computed(category.unwrap_or(stored)) },
        });
        let by_rules = category
            .iter()
            .flat_map(|category| ancestors.iter().filter_map(move |holder| Self::by_rules_of(holder, category, node)));
        let longest = imported.into_iter().chain(by_rules).max_by_key(|closure| closure.until);
        longest.or_else(|| category.map(Self::not_computed))
    }

    /// `None` if `holder` has no rule for the category. The first rule whose base is known counts.
    fn by_rules_of(holder: &Node, category: &str, object: &Node) -> Option<Self> {
        let is_of_category =
            |rule: &&Fields| rule.text(keys::CATEGORY).map(category_key) == Some(category_key(category));
        let mut rules = holder.fields.groups(keys::CLOSURE_RULE).filter(is_of_category).peekable();
        rules.peek()?;
        let outcome = rules.map(|rule| apply(rule, object)).find(|outcome| !matches!(outcome, RuleOutcome::NoBase));
        Some(match outcome {
            Some(RuleOutcome::Ends { last_year, years, base }) => Self::ending(
                Point::year(last_year.min(super::typed::ENDLESS_YEAR)).last_day().map_or(Until::Unknown, Until::Day),
                ClosureSource::Rule { category: category.to_owned(), years, base },
            ),
            Some(RuleOutcome::NoBase | RuleOutcome::Unreadable) | None => Self::not_computed(category),
        })
    }

    fn ending(until: Until, source: ClosureSource) -> Self {
        Self { until, statement: until.to_stored(), inherited_from: None, source, doubt: None }
    }

    fn not_computed(category: &str) -> Self {
        Self {
            until: Until::Unknown,
            statement: category.to_owned(),
            inherited_from: None,
            source: ClosureSource::Category(category.to_owned()),
            doubt: Some(Problem::ClosureNotComputed { category: category.to_owned() }),
        }
    }
}

/// Of several dates, a rule counts from the latest.
fn apply(rule: &Fields, object: &Node) -> RuleOutcome {
    let years = rule.text(keys::YEARS).and_then(|years| years.trim().parse::<u16>().ok()).map(i32::from);
    let Some((years, base)) = years.zip(base_key(rule.text(keys::BASE).unwrap_or(keys::DATES))) else {
        return RuleOutcome::Unreadable;
    };
    let mut latest = None;
    for text in object.fields.texts(base).filter(|text| !text.trim().is_empty()) {
        let Ok(period) = Period::read(text) else { return RuleOutcome::Unreadable };
        match period.with_enclosures().map(|span| span.end) {
            Some(Some(end)) if end.year >= 1000 => latest = latest.max(Some(end.year)),
            // The records go on, or a figure of their year is missing.
            Some(_) => return RuleOutcome::Unreadable,
            None => {}
        }
    }
    let Some(mut latest) = latest else { return RuleOutcome::NoBase };
    if base == keys::DATES {
        let of_parts = object.fields.groups(keys::PART).filter_map(|part| Period::read(part.text(keys::DATES)?).ok());
        latest = of_parts.filter_map(|period| Some(period.with_enclosures()?.end?.year)).fold(latest, i32::max);
    }
    RuleOutcome::Ends { last_year: latest + years, years, base }
}

/// A base may have been typed as its label.
fn base_key(typed: &str) -> Option<&'static str> {
    let value = RULE_BASE.as_ref()?.canonical(typed);
    [keys::DATES, keys::BIRTH, keys::DEATH].into_iter().find(|key| *key == value)
}
