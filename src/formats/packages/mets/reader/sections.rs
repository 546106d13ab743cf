//! Sets the metadata sections of a METS document aside as they stream by.

use std::io::Read;

use serde::{Deserialize, Serialize};

use super::statements::{repeats_own_rights, search_in, statements_in, unread};
use super::{Document, WRAPPED_IDS, note_ids, stated};
use crate::formats::encoding::decode::Decoded;
use crate::formats::packages::mets;
use crate::formats::reading::access::attaching::damage_of;
use crate::formats::reading::access::{Addressed, SearchDepth};
use crate::formats::reading::draft::{Claim, Draft};
use crate::formats::reading::events::{CARRIED, gather_events, is_entity, names};
use crate::formats::reading::premis::version_1::is_version_1;
use crate::formats::reading::premis::{self, category, note_all_premis};
use crate::formats::reading::record::{self, OwnRecord};
use crate::formats::reading::{Reading, is_xml};
use crate::formats::standards::mods;
use crate::formats::xml::stream::Tags;
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Kind, Original, Result, SourcePath, Spot, TempTable, keys, uuid_in};
use crate::profile::{Statement, StatementNotice, StatementSubject, Until};

/// Each section is stored under its own ID, and under the IDs of the elements around it.
pub(super) const SECTIONS: TempTable<MetadataSection> = TempTable::new("mets sections");
/// The PREMIS objects that no link leads to, by their identifiers and by the names of their files.
pub(super) const LOOSE: TempTable<Original> = TempTable::new("mets loose objects");
/// The statements on access in a document that a section refers to, by its path.
const REFERENCED: TempTable<Vec<Addressed>> = TempTable::new("mets referenced statements");
pub const SHARED: TempTable<Draft> = TempTable::new("mets shared records");
const CONTAINERS: [&str; 3] = ["amdSec", "mdSec", "mdGrp"];
/// The largest file other than XML that is kept as a section's text.
const LARGEST_TEXT: u64 = 1_000_000;

#[derive(Serialize, Deserialize)]
pub struct MetadataSection {
    pub id: String,
    /// `None` where it holds nothing but events and agents.
    pub original: Option<Original>,
    pub events: Vec<String>,
    pub permissions: Vec<String>,
    /// A description, not technical metadata.
    pub is_descriptive: bool,
    pub is_superseded: bool,
    /// A description that is marked as deleted or superseded, or that an update has replaced. It fills no field, but still closes.
    pub is_outdated: bool,
    /// For a description that updates earlier ones, the time at which it was made, if that is given.
    pub update: Option<String>,
    pub metadata_type: String,
    /// It describes many files, and so belongs to none.
    pub is_collective: bool,
    pub search: SearchDepth,
    /// What it says about access, and the notice that it could not be read.
    pub statements: Vec<Addressed>,
    /// A description that is missing or is no XML, and shows no sign of a closure. It closes only a node that
    /// has no other description.
    pub is_dispensable: bool,
}

impl MetadataSection {
    /// What stands for a section that a node links to, and that the document does not have.
    pub(super) fn missing(id: &str) -> Self {
        let statement = Statement::of_notice(StatementNotice::DescriptionUnread, id, Until::Unknown);
        Self { statements: vec![statement.into()], is_dispensable: true, ..Self::empty(id) }
    }

    pub(super) fn empty(id: &str) -> Self {
        Self {
            id: id.to_owned(),
            original: None,
            events: Vec::new(),
            is_descriptive: false,
            permissions: Vec::new(),
            is_outdated: false,
            update: None,
            metadata_type: String::new(),
            is_superseded: false,
            is_collective: false,
            search: SearchDepth::RightsStandards,
            statements: Vec::new(),
            is_dispensable: false,
        }
    }

    pub(super) fn plain(id: &str, original: Original) -> Self {
        Self { original: Some(original), ..Self::empty(id) }
    }
}

fn ids_below(tag: &Tag) -> Vec<&str> {
    let own = ["ID", "id", "xmlID"].into_iter().filter_map(|name| tag.attribute(name));
    own.chain(tag.children().flat_map(ids_below)).collect()
}

pub(super) fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or_default()
}

/// Most of a section that Konvolut wrote is there for other readers, and need not be set aside.
fn repeats_the_record(tag: &Tag) -> bool {
    match tag.name() {
        "mods" | "extension" => false,
        "value" => tag.attribute("derived").is_some() && tag.attribute("key") != Some(keys::COMPUTED_CLOSURE),
        "relationship" | "linkingEventIdentifier" | "formatDesignation" | "formatNote" | "significantProperties" => {
            true
        }
        _ => &*tag.namespace == mods::NAMESPACE,
    }
}

pub(super) fn sections(
    reading: &mut Reading<'_>,
    document: &mut Document,
    tags: &mut Tags<'_>,
    tag: Tag,
    around: &mut Vec<String>,
) -> Result<()> {
    if CONTAINERS.contains(&tag.name()) {
        note_ids(reading, document, &tag)?;
        let depth = around.len();
        around.extend(tag.attribute("ID").map(str::to_owned));
        while let Some(child) = tags.next_child() {
            self::sections(reading, document, tags, child, around)?;
        }
        around.truncate(depth);
        return Ok(());
    }
    let mut tag = mets::reader::noted(reading, document, tags, tag)?;
    let id = tag.attribute("ID").map_or_else(|| format!("#{}", document.sections.len()), str::to_owned);
    let own = OwnRecord::within(&tag).and_then(|record| record.draft());
    document.is_own |= own.is_some() && document.sections.is_empty();
    document.lacks_a_record |= own.is_none() && tag.name() == "dmdSec";
    if document.is_own && repeats_own_rights(&tag) {
        return SECTIONS.put(reading.temp_store, &document.key(&id), &MetadataSection::empty(&id));
    }
    document.lmer.check_sections(reading, &document.path, &tag)?;
    let is_representation =
        |object: &Tag| is_version_1(object) && object.name() == "object" && category(object) == Kind::Representation;
    if !document.is_own && matches!(tag.outermost(&is_version_1)[..], [object] if is_representation(object)) {
        document.representation_sections.extend(around.iter().chain([&id]).cloned());
    }
    let is_source_xml = document.is_own && tag.name() == "sourceMD";
    let mut statements = if is_source_xml { Vec::new() } else { statements_in(reading, document, &tag, &tag)? };
    if tag.find("mdWrap/binData").is_some() {
        statements.extend(unread(&tag, ""));
    }
    // XML that stands there as text, in a CDATA section or with its brackets escaped.
    let escaped = tag.find("mdWrap/xmlData").filter(|data| data.has_own_text() && data.text().contains("</"));
    if escaped.is_some() && search_in(&tag) != SearchDepth::RightsStandards && !is_source_xml {
        statements.push(
            Statement::of_notice(StatementNotice::DescriptionUnread, &format!("{} {id}", tag.name()), Until::Unknown)
                .into(),
        );
    }
    if document.is_own
        && !document.lacks_a_record
        && !reading.receiver.shows_xml()
        && ["dmdSec", "techMD"].contains(&tag.name())
    {
        tag.prune(&repeats_the_record);
    }
    match own.filter(|draft| matches!(draft.kind, Kind::Environment | Kind::Rights)) {
        _ if is_source_xml => {
            return CARRIED.put(
                reading.temp_store,
                &uuid_in(&id).unwrap_or_default().to_string(),
                &record::carried(&tag),
            );
        }
        Some(shared) if document.is_own => return SHARED.push(reading.temp_store, &shared),
        _ => {}
    }
    let mut sections =
        vec![MetadataSection { statements, ..self::section(reading, document, &document.path, &id, &tag, &tag)? }];
    for reference in tag.all("mdRef") {
        sections.push(referenced(reading, document, &id, &tag, reference)?);
    }
    if sections[0].is_superseded {
        sections.iter_mut().for_each(|section| section.statements.clear());
    }
    let mut statements = sections.iter().flat_map(|section| &section.statements).map(|addressed| &addressed.statement);
    let wrapped = match tag.find("mdWrap/xmlData") {
        Some(data) if !document.is_own => ids_below(data),
        _ => Vec::new(),
    };
    if statements.any(|statement| statement.until != Until::Open || statement.lapses.is_some()) {
        document.closing.extend(around.iter().chain([&id]).cloned());
        document.closing.extend(wrapped.iter().map(|inner| (*inner).to_owned()));
    }
    wrapped.iter().try_for_each(|inner| WRAPPED_IDS.put(reading.temp_store, &document.key(inner), &id))?;
    for key in around.iter().chain([&id]) {
        sections.iter().try_for_each(|section| SECTIONS.put(reading.temp_store, &document.key(key), section))?;
    }
    if !document.is_own {
        document.sections.push(id);
    }
    Ok(())
}

/// `content` stands in the document at `path`, and is the section `tag` or what that refers to.
fn section(
    reading: &mut Reading<'_>,
    document: &Document,
    path: &SourcePath,
    id: &str,
    tag: &Tag,
    content: &Tag,
) -> Result<MetadataSection> {
    let mut original = Some(content.original(path));
    let permissions = premis::prepare(reading, path, content, document.is_own)?;
    let events = gather_events(reading, path, content)?;
    let status = tag.attribute("STATUS").unwrap_or_default().to_lowercase();
    let is_entry = |tag: &Tag| tag.is_taken() || (tag.has_own_text() && OwnRecord::within(tag).is_none());
    let entries = content.outermost(&is_entry);
    if entries.first().is_some_and(|first| first.is_taken())
        && (document.is_own || entries.iter().all(|tag| tag.is_taken()))
    {
        original = None;
    }
    let objects = content.outermost(&|tag| is_entity(tag, "object"));
    let files: Vec<&Tag> = objects.into_iter().filter(|object| category(object) == Kind::File).collect();
    if files.len() > 1 || *path != document.path {
        for object in files.iter() {
            let name = premis::location(object).map(|location| file_name(&location).to_owned());
            names(object)
                .iter()
                .chain(&name)
                .try_for_each(|key| LOOSE.put(reading.temp_store, key, &object.original(path)))?;
        }
    }
    Ok(MetadataSection {
        id: id.to_owned(),
        original,
        events,
        is_descriptive: tag.name() == "dmdSec" || tag.attribute("USE") == Some("DESCRIPTIVE"),
        permissions,
        is_superseded: status.contains("superseded") && tag.name() != "dmdSec",
        is_outdated: status == "deleted" || status.contains("superseded"),
        update: (status.starts_with("update") && !status.contains("superseded"))
            .then(|| tag.attribute("CREATED").unwrap_or_default().to_owned()),
        metadata_type: tag
            .children()
            .find_map(|wrap| wrap.attribute("OTHERMDTYPE").or(wrap.attribute("MDTYPE")))
            .unwrap_or_default()
            .to_owned(),
        is_collective: files.len() > 8,
        search: search_in(tag),
        statements: Vec::new(),
        is_dispensable: false,
    })
}

fn referenced(
    reading: &mut Reading<'_>,
    document: &Document,
    id: &str,
    tag: &Tag,
    reference: &Tag,
) -> Result<MetadataSection> {
    let located = mets::reader::located(reading, document, reference);
    reading.receiver.claim(&located, Claim { media_type: None, ..stated(document, reference, tag.name()) })?;
    let not_read = MetadataSection {
        statements: unread(tag, &located.wanted).into_iter().collect(),
        ..MetadataSection::empty(id)
    };
    let is_description = search_in(tag) == SearchDepth::Description;
    let Some(path) = located.path() else { return Ok(MetadataSection { is_dispensable: is_description, ..not_read }) };
    // Several sections may refer to one document, which is read once.
    if reading.visited.contains(path) {
        return Ok(MetadataSection {
            statements: REFERENCED.first(reading.temp_store, &path.key())?.unwrap_or_default(),
            ..not_read
        });
    }
    if is_xml(reading.files, path) {
        let mut section = MetadataSection::empty(id);
        if let Some(root) = reading.whole(path)? {
            note_all_premis(reading, path, &root)?;
            section = MetadataSection {
                statements: statements_in(reading, document, tag, &root)?,
                ..self::section(reading, document, path, id, tag, &root)?
            };
        }
        section.statements.extend(damage_of(reading, path).map(Addressed::from));
        return REFERENCED.put(reading.temp_store, &path.key(), &section.statements).map(|()| section);
    }
    let text = reading
        .files
        .open(path)
        .ok()
        .and_then(|content| std::io::read_to_string(Decoded::new(content.take(LARGEST_TEXT))).ok());
    let Some(text) = text.filter(|text| (text.len() as u64) < LARGEST_TEXT && !text.contains('\0')) else {
        reading.receiver.flaw(reference.spot(&document.path), Some(&located.wanted), Flaw::MetadataNotKept)?;
        return Ok(not_read);
    };
    let names_access = text.split(|c: char| !c.is_alphanumeric()).any(|word| StatementSubject::of_name(word).is_some());
    let is_dispensable = is_description && !names_access && !path.name().to_lowercase().ends_with(".xml");
    let original = Original { spot: Spot { document: path.clone(), line: 1 }, last_line: 0, label: path.name(), text };
    Ok(MetadataSection { original: Some(original), is_dispensable, ..not_read })
}
