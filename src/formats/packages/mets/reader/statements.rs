//! The statements on access in the sections of a METS document, and the sections that could not be read.

use super::Document;
use super::loading::{self, Loaded};
use crate::formats::reading::Reading;
use crate::formats::reading::access::attaching::{append_statement, note_rights_names};
use crate::formats::reading::access::{self, AccessElement, Addressed, Role, SearchDepth};
use crate::formats::reading::draft::Draft;
use crate::formats::reading::premis::version_1::is_version_1;
use crate::formats::reading::record::OwnRecord;
use crate::formats::standards::mods::STATEMENT_LABEL;
use crate::formats::standards::premis::rights;
use crate::formats::xml::tag::Tag;
use crate::model::{NodeNo, Result, TempTable, keys};
use crate::profile::{Statement, StatementNotice, StatementSubject, Until};

/// The values of Konvolut's records that it repeats as `accessCondition`, there and further down.
const RECORDED: TempTable<()> = TempTable::new("mets recorded conditions");
/// The sections whose statements have been given to a node.
const GIVEN: TempTable<()> = TempTable::new("mets given statements");

/// How closely a section is searched. METS 2 says by `USE` what METS 1 says by the element's name.
pub fn search_in(section: &Tag) -> SearchDepth {
    match (section.name(), section.attribute("USE").map(str::to_uppercase).as_deref()) {
        ("rightsMD", _) | ("md", Some("RIGHTS")) => SearchDepth::RightsSection,
        ("techMD" | "digiprovMD", _) | ("md", Some("TECHNICAL" | "PROVENANCE")) => SearchDepth::RightsStandards,
        _ => SearchDepth::Description,
    }
}

/// `content` is a section, or the root of the document that one refers to.
pub fn elements_in(content: &Tag, search: SearchDepth) -> Vec<AccessElement<'_>> {
    match content.find("mdWrap/xmlData") {
        Some(data) => access::find(data, search),
        None if content.find("mdWrap").or(content.find("mdRef")).is_some() => Vec::new(),
        None if search == SearchDepth::RightsSection && content.name() != "xmlData" => {
            access::find_in_rights_document(content)
        }
        None => access::find(content, search),
    }
}

/// The statement for a description or a section on rights whose content is not XML that was read.
/// `address` is where it should be. That of a licence is safe.
pub fn unread(section: &Tag, address: &str) -> Option<Addressed> {
    let is_about_records = section.name() != "sourceMD" && search_in(section) != SearchDepth::RightsStandards;
    let is_licence = !address.is_empty() && StatementSubject::Access.meaning_of(address).is_none();
    let about = if address.is_empty() {
        format!("{} {}", section.name(), section.attribute("ID").unwrap_or_default())
    } else {
        address.to_owned()
    };
    (is_about_records && !is_licence && section.find("mdWrap/xmlData").is_none())
        .then(|| Statement::of_notice(StatementNotice::DescriptionUnread, &about, Until::Unknown).into())
}

/// Whether a section of Konvolut's own document holds only rights that were written from its records, unchanged.
pub(super) fn repeats_own_rights(section: &Tag) -> bool {
    let Some(data) = section.find("mdWrap/xmlData") else { return false };
    match data.children().collect::<Vec<_>>()[..] {
        [entity] => {
            entity.name() == "rights"
                && is_version_1(entity)
                && entity.children().all(|statement| statement.name() == "permissionStatement")
        }
        [entity, marker] if marker.name() == rights::MARKER => {
            let parts =
                entity.children().flat_map(Tag::children).filter(|part| part.name() != "linkingObjectIdentifier");
            marker.attribute("digest") == Some(&rights::digest(parts.map(Tag::exact_text)))
        }
        _ => false,
    }
}

/// In a section with Konvolut's record, only what another system has added to it counts.
pub(super) fn statements_in(
    reading: &Reading<'_>,
    document: &Document,
    section: &Tag,
    content: &Tag,
) -> Result<Vec<Addressed>> {
    let found = match OwnRecord::within(content) {
        Some(record) if document.is_own => added_to_own_description(reading, content, &record)?,
        _ => elements_in(content, search_in(section)),
    };
    note_rights_names(reading, &found)?;
    Ok(found.into_iter().flat_map(|element| element.statements).collect())
}

fn added_to_own_description<'t>(
    reading: &Reading<'_>,
    section: &'t Tag,
    record: &OwnRecord<'_>,
) -> Result<Vec<AccessElement<'t>>> {
    let conditions = section.find("mdWrap/xmlData/mods").into_iter().flat_map(|mods| mods.all("accessCondition"));
    let found: Vec<AccessElement<'t>> =
        conditions.flat_map(|condition| access::find(condition, SearchDepth::Description)).collect();
    let values = || record.tag().children().filter(|child| child.name() == "value");
    let has_key = |key| record.tag().children().any(|child| child.attribute("key") == Some(key));
    let mut added = Vec::new();
    for element in found.into_iter().filter(|element| !element.statements.is_empty()) {
        let text = element.tag.text();
        let is_written_from_record = match element.tag.attribute("displayLabel") {
            Some(STATEMENT_LABEL) => has_key(keys::ACCESS_STATEMENT),
            // Up to format version 4, the record did not repeat a period that was inherited or computed.
            _ if element.role == Role::Period && !has_key(keys::RESTRICTED_UNTIL) => true,
            _ if values().any(|value| value.text() == text || value.attribute("encoding").is_some()) => {
                RECORDED.put_new(reading.temp_store, &text, &()).map(|_| true)?
            }
            _ => element.role != Role::Period && RECORDED.has(reading.temp_store, &text)?,
        };
        added.extend((!is_written_from_record).then_some(element));
    }
    Ok(added)
}

/// For a node whose sections give it no other values.
pub(super) fn add_statements(
    reading: &Reading<'_>,
    document: &Document,
    draft: &mut Draft,
    sections: &[Loaded],
) -> Result<()> {
    for Loaded { section, .. } in sections.iter().filter(|loaded| !loaded.section.statements.is_empty()) {
        section.statements.iter().cloned().for_each(|addressed| draft.add_statement(addressed));
        GIVEN.put_new(reading.temp_store, &document.key(&section.id), &())?;
    }
    Ok(())
}

/// In Konvolut's own document, a section that another system has added and not linked holds for the whole.
pub(super) fn add_unlinked_statements(reading: &mut Reading<'_>, document: &Document, top: NodeNo) -> Result<()> {
    let mut ids: Vec<String> = document.closing.iter().cloned().collect();
    ids.sort();
    for Loaded { section, .. } in loading::load(reading, document, &ids, false)? {
        if !GIVEN.has(reading.temp_store, &document.key(&section.id))? {
            section.statements.iter().try_for_each(|addressed| append_statement(reading, top, &addressed.statement))?;
        }
    }
    Ok(())
}
