//! What eCH-0160 says about access: periods of protection, and the statements beside them.

use crate::formats::reading::access::{self, Role, SearchDepth};
use crate::formats::xml::tag::Tag;
use crate::profile::{Statement, StatementSubject, Until};

const PERIOD: &str = "schutzfrist";
const CATEGORY: &str = "schutzfristenkategorie";
const STATUS: &str = "oeffentlichkeitsstatus";
const STATUS_REASON: &str = "oeffentlichkeitsstatusBegruendung";

/// The period that holds for a unit, its own or one from above.
#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Protection {
    /// The closure period as it is written. It should be a number of years.
    period: Option<String>,
    /// The category that came with that period.
    category: Option<String>,
    /// Another category further down, for which no period is given.
    category_without_period: Option<String>,
    last_year: Option<u32>,
}

impl Protection {
    pub fn at(&self, unit: &Tag) -> Self {
        let year = |path: &str| unit.text_at(path)?.get(..4)?.parse::<u32>().ok().filter(|year| *year >= 1000);
        let end = ["entstehungszeitraum/bis/datum", "abschlussdatum/datum"].into_iter().filter_map(year).max();
        let start = year("entstehungszeitraum/von/datum");
        let latest = ["eroeffnungsdatum/datum", "registrierdatum/datum"].into_iter().map(year).fold(start, Option::max);
        // A unit that begins after the one around it has ended, and names no end, may still go on.
        let inherited = if start > self.last_year { None } else { self.last_year };
        let last_year = end.or(inherited).map(|year| year.max(latest.unwrap_or(year)));
        match (unit.text_at(PERIOD), unit.text_at(CATEGORY)) {
            (None, None) => Self { last_year, ..self.clone() },
            (None, category) if category == self.category => {
                Self { last_year, category_without_period: None, ..self.clone() }
            }
            (None, category) => Self { last_year, category_without_period: category, ..self.clone() },
            (period, category) => {
                let category = category.or(self.category_without_period.clone()).or(self.category.clone());
                Self { period, category, category_without_period: None, last_year }
            }
        }
    }

    pub fn without_end(&self) -> Self {
        Self { last_year: None, ..self.clone() }
    }

    fn years(&self) -> Option<u32> {
        self.period.as_ref()?.parse::<u16>().ok().map(u32::from)
    }

    pub fn last_closed_year(&self) -> Option<u32> {
        Some(self.years().filter(|years| *years > 0)? + self.last_year?)
    }

    /// The period, if its end cannot be worked out.
    fn endless_period(&self) -> Option<&str> {
        let has_end = self.years() == Some(0) || self.last_closed_year().is_some();
        if has_end { None } else { self.period.as_deref() }
    }
}

pub fn year_end(year: u32) -> String {
    format!("{year}-12-31")
}

/// An object is closed for as long as any of its parts. Gives the text for its closure period, and the
/// statements for what that cannot say.
pub fn object_closure<'a>(parts: impl Iterator<Item = &'a Protection> + Clone) -> (Option<String>, Vec<Statement>) {
    let mut endless: Vec<&str> = parts.clone().filter_map(Protection::endless_period).collect();
    endless.sort_by_key(|period| (period.parse::<u16>().unwrap_or(u16::MAX), *period));
    endless.dedup();
    let end = parts.clone().filter_map(Protection::last_closed_year).max().map(year_end);
    let period = end
        .or_else(|| endless.pop_if(|period| period.parse::<u16>().is_ok()).map(|years| format!("Schutzfrist {years}")));
    let mut statements: Vec<Statement> =
        endless.into_iter().map(|period| Statement::new(PERIOD, period, Until::Unknown)).collect();
    let categories = parts.clone().filter_map(|part| part.category_without_period.as_deref());
    statements
        .extend(categories.filter_map(|category| Statement::read(CATEGORY, category, StatementSubject::Restriction)));
    if parts.into_iter().all(|part| part.years() == Some(0)) {
        statements.push(Statement::new(PERIOD, "0", Until::Open));
    }
    (period, statements)
}

/// All that a unit, a file or the delivery says about access, apart from its period.
pub fn statements_on(unit: &Tag) -> Vec<Statement> {
    let is_elsewhere = |child: &Tag| [PERIOD, CATEGORY].contains(&child.name());
    let found = access::find_outside(unit, SearchDepth::Description, &is_elsewhere);
    let stated = found.into_iter().filter(|element| !element.statements.is_empty());
    let taken = stated.inspect(|element| {
        if element.role != Role::Marked {
            element.tag.dismiss();
        }
    });
    let mut statements: Vec<Statement> =
        taken.flat_map(|element| element.statements).map(|addressed| addressed.statement).collect();
    if let (None, Some(reason)) = (unit.text_at(STATUS), unit.text_at(STATUS_REASON)) {
        statements.extend(Statement::read(STATUS_REASON, &reason, StatementSubject::Note));
    }
    statements
}
