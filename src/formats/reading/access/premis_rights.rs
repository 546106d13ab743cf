//! What a PREMIS rights statement, of any version, means for readers.

use chrono::NaiveDate;

use super::{AccessElement, Addressed, Role};
use crate::formats::reading::events::{identifier, names};
use crate::formats::xml::tag::Tag;
use crate::model::Point;
use crate::profile::{Statement, StatementSubject, Until};

/// The acts of which a grant lets readers see the records.
const USES: [&str; 6] = ["use", "disseminate", "dissemination", "access", "display", "view"];
/// The acts that are known to be the archive's own business.
const PRESERVING: [&str; 8] =
    ["replicate", "replication", "migrate", "migration", "modify", "modification", "delete", "deletion"];
/// A statement on one of these grounds closes only through a grant that says so.
const HARMLESS_BASES: [&str; 3] = ["copyright", "license", "licence"];

pub fn read(statement: &Tag) -> AccessElement<'_> {
    let grants: Vec<&Tag> = statement.all("rightsGranted").chain(statement.all("permissionGranted")).collect();
    let mut statements: Vec<Statement> = grants.iter().filter_map(|grant| of_grant(grant)).collect();
    let basis = statement.text_at("rightsBasis").unwrap_or_default().to_lowercase();
    if grants.is_empty() && !HARMLESS_BASES.contains(&basis.as_str()) {
        let parts = statement
            .children()
            .filter(|child| !child.name().ends_with("Identifier") && child.name() != "linkingObject");
        let text = parts.map(Tag::text).collect::<Vec<_>>().join(" ");
        statements.push(Statement::new(statement.name(), &text, Until::Unknown));
    }
    let notes = statement.outermost(&|tag| tag.name().ends_with("Note") || tag.name() == "licenseTerms");
    let of_notes =
        notes.into_iter().filter_map(|note| Statement::read(note.name(), &note.text(), StatementSubject::Note));
    statements.extend(of_notes.filter(|note| note.until != Until::Open));
    let linked = statement.all("linkingObjectIdentifier").filter_map(identifier).map(|(_, value)| value);
    let targets: Vec<String> = linked.chain(statement.all("linkingObject").map(Tag::text)).collect();
    let addressed = |found| Addressed { statement: found, names: names(statement), targets: targets.clone() };
    AccessElement { tag: statement, role: Role::Statement, statements: statements.into_iter().map(addressed).collect() }
}

fn of_grant(grant: &Tag) -> Option<Statement> {
    let acts: Vec<String> = grant.all("act").map(|act| act.text().to_lowercase()).collect();
    if !acts.is_empty() && acts.iter().all(|act| PRESERVING.contains(&act.as_str())) {
        return None;
    }
    let text = grant.children().map(|part| part.text().replace('\n', " – ")).collect::<Vec<_>>().join(", ");
    let statement = |until| Statement::new(grant.name(), &text, until);
    let restriction = grant
        .all("restriction")
        .filter_map(|restriction| StatementSubject::Restriction.meaning_of(&restriction.text()))
        .max();
    let terms = grant.all("termOfRestriction").filter(|term| !term.text().is_empty());
    if let Some(end) =
        terms.map(|term| term.text_at("endDate").map_or(Until::Unknown, |end| end_of_restriction(&end))).max()
    {
        // A restriction that names a later day than its term holds until then.
        return Some(statement(end.max(restriction.filter(|until| *until != Until::Unknown).unwrap_or(end))));
    }
    if let Some(until) = restriction.filter(|until| *until != Until::Open) {
        return Some(statement(until));
    }
    if !acts.iter().any(|act| USES.contains(&act.as_str())) {
        // An act that is not known may be a withholding.
        return restriction.is_none().then(|| statement(Until::Unknown));
    }
    let date = |name| {
        grant.find("termOfGrant").and_then(|term| term.text_at(name)).filter(|text| !text.eq_ignore_ascii_case("open"))
    };
    let until = date("startDate").map_or(Until::Open, |start| first_day(&start).map_or(Until::Unknown, closed_before));
    Some(match date("endDate").map(|end| point(&end).and_then(Point::last_day)) {
        Some(None) => statement(Until::Unknown),
        lapses => Statement { lapses: lapses.flatten(), ..statement(until) },
    })
}

fn end_of_restriction(text: &str) -> Until {
    point(text).map_or(Until::Unknown, |end| Until::read(&end.to_string()))
}

/// A date of ISO 8601, in its basic or its extended form, with or without a time.
fn point(text: &str) -> Option<Point> {
    let date = text.trim().split_once('T').map_or(text.trim(), |(date, _)| date);
    let basic = if date.len() == 8 { NaiveDate::parse_from_str(date, "%Y%m%d").ok() } else { None };
    basic.map(Point::of).or_else(|| Point::read(date).ok()).filter(|point| point.year >= 1000)
}

pub fn first_day(text: &str) -> Option<NaiveDate> {
    point(text)?.first_day()
}

pub fn closed_before(first_open: NaiveDate) -> Until {
    first_open.pred_opt().map_or(Until::Unknown, Until::Day)
}
