//! Where MODS, EAD, Dublin Core, MARC, METSRights and Rosetta put their statements on access.

use super::premis_rights::{closed_before, first_day};
use super::{AccessElement, Role, wording};
use crate::formats::reading::events::is_premis;
use crate::formats::standards::own_record;
use crate::formats::standards::premis::rights::MARKER;
use crate::formats::xml::tag::Tag;
use crate::profile::{Statement, StatementSubject, Until};

pub fn of_description(tag: &Tag) -> Option<AccessElement<'_>> {
    let kind = tag.attribute("type").unwrap_or_default().to_lowercase();
    let of_text = |subject| AccessElement::of_text(tag, tag.name(), subject);
    Some(match (tag.name(), tag.attribute("tag")) {
        ("accessCondition", _) if tag.attribute("displayLabel") == Some("Sperrfrist") => AccessElement::of_period(tag),
        ("accessCondition", _) => of_text(StatementSubject::of_access_condition(&kind)),
        ("accessrestrict", _) if kind == "accessrestrictionsclosureyear" => AccessElement::of_period(tag),
        ("userestrict", _) => of_text(StatementSubject::Rights),
        ("available", _) if tag.namespace.contains("purl.org/dc") && !tag.text().is_empty() => {
            let until = first_day(&tag.text()).map_or(Until::Unknown, closed_before);
            AccessElement::new(tag, Role::Statement, [Statement::new(tag.name(), &tag.text(), until)])
        }
        // The first indicator 0 says that there is no restriction, and the subfield g names a day all the same.
        ("datafield", Some("506"))
            if tag.attribute("ind1") == Some("0") && tag.children().all(|part| part.attribute("code") != Some("g")) =>
        {
            AccessElement::new(tag, Role::Statement, [Statement::new("MARC 506", &wording(tag), Until::Open)])
        }
        ("datafield", Some(number @ ("506" | "355"))) => {
            AccessElement::of_text(tag, &format!("MARC {number}"), StatementSubject::Restriction)
        }
        ("datafield", Some("540")) => AccessElement::of_text(tag, "MARC 540", StatementSubject::Rights),
        _ => return None,
    })
}

pub fn of_rights_standard(tag: &Tag) -> Option<AccessElement<'_>> {
    match tag.name() {
        "section" if tag.attribute("id") == Some("accessRightsPolicy") => {
            Some(AccessElement::new(tag, Role::Statement, tag.all("record").filter_map(rosetta_policy)))
        }
        "RightsDeclarationMD" => {
            let declarations = tag
                .all("RightsDeclaration")
                .filter_map(|element| Statement::read(element.name(), &element.text(), StatementSubject::Rights));
            Some(AccessElement::new(tag, Role::Statement, declarations.chain(mets_rights_contexts(tag))))
        }
        _ => None,
    }
}

/// Whether the statements that were found in it are all that this vocabulary can say about access.
pub fn is_known_in_rights_section(tag: &Tag) -> bool {
    let is_premis_container = ["premis", "rights"].contains(&tag.name())
        && is_premis(tag)
        && tag.find("rightsStatement").or(tag.find("permissionStatement")).or(tag.find("rightsExtension")).is_some();
    let is_own_marker = &*tag.namespace == own_record::NAMESPACE && tag.name() == MARKER;
    // The DFG viewer's element names the owner and a licence.
    is_premis_container
        || is_own_marker
        || tag.namespace.contains("premis")
        || tag.name() == "dnx"
        || tag.namespace.contains("dfg-viewer")
}

/// A policy's number means something only inside the system that it comes from, so its description counts.
fn rosetta_policy(record: &Tag) -> Option<Statement> {
    let values: Vec<(&str, String)> =
        record.all("key").map(|key| (key.attribute("id").unwrap_or_default(), key.text())).collect();
    let filled = || values.iter().filter(|(_, text)| !text.is_empty());
    let meaning = |wanted: &str| StatementSubject::Access.meaning_of(&filled().find(|(id, _)| *id == wanted)?.1);
    let has_parameters = filled().any(|(id, _)| !["policyId", "policyDescription"].contains(id));
    let is_numbered = filled().any(|(id, text)| *id == "policyId" && text.parse::<u64>().is_ok());
    let by_id = if is_numbered { None } else { meaning("policyId") };
    let until = if has_parameters { None } else { meaning("policyDescription").max(by_id) };
    let text = filled().map(|(_, text)| text.as_str()).collect::<Vec<_>>().join(": ");
    (!text.is_empty()).then(|| Statement::new("accessRightsPolicy", &text, until.unwrap_or(Until::Unknown)))
}

/// Where permissions are given to groups of users, the public must be allowed to see the files.
fn mets_rights_contexts(declaration: &Tag) -> Option<Statement> {
    let for_public = |context: &Tag| {
        let may_see =
            context.find("Permissions")?.attribute("DISPLAY").is_some_and(|flag| ["true", "1"].contains(&flag));
        let is_unconditional = context.find("Constraints").is_none() && context.attribute("end-date").is_none();
        let until =
            context.attribute("start-date").map_or(Some(Until::Open), |start| first_day(start).map(closed_before));
        if may_see && is_unconditional { until } else { None }
    };
    let is_public = |context: &&Tag| context.attribute("CONTEXTCLASS") == Some("GENERAL PUBLIC");
    let until =
        declaration.all("Context").filter(is_public).map(|context| for_public(context).unwrap_or(Until::Unknown)).max();
    let described = |context: &Tag| {
        let attributes = [context].into_iter().chain(context.children()).flat_map(Tag::attributes);
        let parts = attributes.map(|(name, value)| format!("{name}={value}")).chain([context.text()]);
        parts.collect::<Vec<_>>().join(" ")
    };
    let contexts: Vec<String> = declaration.all("Context").map(described).collect();
    (!contexts.is_empty())
        .then(|| Statement::new("RightsDeclarationMD", &contexts.join("; "), until.unwrap_or(Until::Unknown)))
}
