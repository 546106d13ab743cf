//! Brings the PREMIS rights statements of every version into the register, and links their objects to them.
//!
//! Whether such a statement closes is not decided here. That is read from the XML, in `access`.

use serde::{Deserialize, Serialize};

use super::events::{agent_named, identifier, names};
use super::{Draft, NAMED, NamedNode, Reading};
use crate::formats::standards::premis::rights::CLOSURE_BASIS;
use crate::formats::xml::tag::Tag;
use crate::model::{Fields, Kind, Moment, NodeNo, Point, Result, TempTable, keys, uuid_in};

const PERMISSIONS: TempTable<WaitingPermission> = TempTable::new("permissions");
/// The nodes that link to a statement, by its identifier, and those whose sections hold one, by its key.
const HOLDERS: TempTable<NodeNo> = TempTable::new("holders of permissions");
const LINKED: TempTable<()> = TempTable::new("linked permissions");

#[rustfmt::skip]
const AGREEMENT_IDS: [&str; 6] = [
    "grantingAgreementIdentification", "licenseDocumentationIdentifierValue", "licenseIdentifierValue",
    "otherRightsDocumentationIdentifierValue", "copyrightDocumentationIdentifierValue", "statuteDocumentationIdentifierValue",
];

#[rustfmt::skip]
const AGREEMENT_TEXTS: [&str; 10] = [
    "grantingAgreementInformation", "licenseTerms", "licenseNote", "otherRightsNote", "copyrightStatus",
    "copyrightJurisdiction", "copyrightNote", "statuteJurisdiction", "statuteCitation", "statuteNote",
];

#[derive(Serialize, Deserialize)]
struct WaitingPermission {
    draft: Draft,
    /// The type and the value of each grantor's identifier.
    grantors: Vec<(String, String)>,
    objects: Vec<String>,
}

fn is_statement(tag: &Tag) -> bool {
    ["rightsStatement", "permissionStatement"].contains(&tag.name())
}

fn grants(statement: &Tag) -> impl Iterator<Item = &Tag> {
    let grants = statement.all("rightsGranted").chain(statement.all("permissionGranted"));
    grants.filter(|grant| grant.text_at("act").is_some())
}

/// Whether an element is a statement that goes into the register. One that only gives a closure period does not.
pub fn is_permission(tag: &Tag) -> bool {
    is_statement(tag)
        && grants(tag).next().is_some()
        && tag.text_at("otherRightsInformation/otherRightsBasis").as_deref() != Some(CLOSURE_BASIS)
}

/// Whether a permission came with a package, and nobody has changed its grants since. What the package said of
/// access then stands in the node's statements, where an archivist can settle it.
pub fn is_as_imported(permission: &Fields) -> bool {
    permission.text(keys::AS_IMPORTED).is_some_and(|imported| imported == text_of_grants(permission))
}

fn text_of_grants(permission: &Fields) -> String {
    let texts = permission
        .groups(keys::GRANT)
        .map(|grant| grant.leaves().into_iter().map(|(_, text)| text).collect::<Vec<_>>().join(", "));
    texts.collect::<Vec<_>>().join("; ")
}

/// Sets aside the permissions in `content`, and gives their keys.
pub(super) fn gather(reading: &mut Reading<'_>, content: &Tag) -> Result<Vec<String>> {
    let mut found = Vec::new();
    for statement in content.outermost(&is_permission) {
        let is_grantor =
            |link: &&Tag| link.text_at("linkingAgentRole").is_none_or(|role| !role.eq_ignore_ascii_case("contact"));
        let linked = statement.all("linkingAgentIdentifier").filter(is_grantor).filter_map(identifier);
        let grantors = linked.chain(statement.all("grantingAgent").map(|agent| (String::new(), agent.text())));
        let linked = statement.all("linkingObjectIdentifier").filter_map(identifier).map(|(_, value)| value);
        let waiting = WaitingPermission {
            draft: draft_of(statement),
            grantors: grantors.filter(|(_, value)| !value.is_empty()).collect(),
            objects: linked.chain(statement.all("linkingObject").map(Tag::text)).collect(),
        };
        let key = reading.new_key();
        PERMISSIONS.put(reading.temp_store, &key, &waiting)?;
        found.push(key);
    }
    Ok(found)
}

fn draft_of(statement: &Tag) -> Draft {
    let texts = |names: &[&str]| -> Vec<String> {
        statement
            .outermost(&|tag| names.contains(&tag.name()))
            .into_iter()
            .map(Tag::text)
            .filter(|text| !text.is_empty())
            .collect()
    };
    let basis = statement.text_at("rightsBasis").unwrap_or_default();
    let mut fields = Fields::default()
        .with(keys::BASIS, basis.as_str())
        .with(keys::AGREEMENT, texts(&AGREEMENT_IDS).join(", "))
        .with(keys::AGREEMENT_TEXT, texts(&AGREEMENT_TEXTS).join("\n"));
    fields.set(keys::GRANT, grants(statement).map(|grant| grant_of(grant).into()).collect());
    let (mut fields, names) = (fields.pruned(), names(statement));
    let id = names.first().and_then(|name| uuid_in(name));
    let acts: Vec<String> = grants(statement).filter_map(|grant| grant.text_at("act")).collect();
    let title = if id.is_none() { names.first().cloned() } else { None };
    let title = title.unwrap_or_else(|| format!("{basis} ({})", acts.join(", ")).trim_start().to_owned());
    fields.set(keys::AS_IMPORTED, vec![text_of_grants(&fields).into()]);
    Draft { id, names, fields: fields.with(keys::TITLE, title), ..Draft::new(Kind::Rights) }
}

/// A term that is given in years or months runs from their first day to their last. What cannot be read stays as a note.
fn grant_of(grant: &Tag) -> Fields {
    let mut fields = Fields::default().with(keys::ACT, grant.text_at("act").unwrap_or_default());
    fields.set(keys::RESTRICTION, grant.all("restriction").map(|restriction| restriction.text().into()).collect());
    fields.set(
        keys::NOTE,
        grant.children().filter(|child| child.name().ends_with("Note")).map(|note| note.text().into()).collect(),
    );
    for (key, name) in [(keys::START, "startDate"), (keys::END, "endDate")] {
        let stated = grant.find("termOfGrant").and_then(|term| term.text_at(name));
        let Some(text) = stated.filter(|text| !text.eq_ignore_ascii_case("open")) else { continue };
        let point = Moment::read(&text).map(|moment| Point::of(moment.day())).or_else(|| Point::read(&text).ok());
        fields = match point.and_then(if key == keys::START { Point::first_day } else { Point::last_day }) {
            Some(day) => fields.with(key, day.to_string()),
            None => fields.with(keys::NOTE, format!("{name}: {text}")),
        };
    }
    let restricted = |name| grant.find("termOfRestriction").and_then(|term| term.text_at(name)).unwrap_or_default();
    fields.with(keys::RESTRICTED_FROM, restricted("startDate")).with(keys::RESTRICTED_TO, restricted("endDate"))
}

/// `links` are the identifiers that the node links to, and `keys` those of the permissions in its sections.
pub(super) fn note_holder(reading: &Reading<'_>, node: NamedNode, links: &[String], keys: &[String]) -> Result<()> {
    if node.kind == Kind::Structure {
        return Ok(());
    }
    links.iter().chain(keys).try_for_each(|name| HOLDERS.put(reading.temp_store, name, &node.no))
}

/// A permission holds for the objects that it names or that link to it. Without any, it holds where it stands.
pub(super) fn finish(reading: &mut Reading<'_>) -> Result<()> {
    for entry in PERMISSIONS.all(reading.temp_store) {
        let (key, WaitingPermission { mut draft, grantors, objects }) = entry?;
        for (kind, value) in grantors {
            let agent = agent_named(reading, &kind, &value)?;
            draft.fields.entries_mut(keys::GRANTED_BY).push(agent.id.to_string().into());
        }
        let (mut nodes, temp_store) = (Vec::new(), reading.temp_store);
        for named in objects.iter().flat_map(|name| NAMED.under(temp_store, name)) {
            nodes.extend(Some(named?).filter(|named| named.kind != Kind::Structure).map(|named| named.no));
        }
        for name in std::mem::take(&mut draft.names) {
            nodes.extend(HOLDERS.under(temp_store, &name).collect::<Result<Vec<_>>>()?);
        }
        if nodes.is_empty() {
            nodes = HOLDERS.under(temp_store, &key).collect::<Result<_>>()?;
        }
        let record = reading.receiver.add(None, draft)?.id;
        let link = Fields::default().with(keys::PERMISSION, Fields::default().with(keys::SHARED, record.to_string()));
        for node in nodes {
            if LINKED.put_new(temp_store, &format!("{record} {}", node.0), &())? {
                reading.receiver.append(node, &link, &[])?;
            }
        }
    }
    Ok(())
}
