//! Reads the sections that were set aside once more, and gives them to their nodes.

use std::collections::HashMap;

use super::sections::{LOOSE, MetadataSection, SECTIONS, file_name};
use super::statements::elements_in;
use super::{Document, IDS, WRAPPED_IDS};
use crate::formats::packages::lmer::reader;
use crate::formats::reading::access::{Addressed, leave_to_statements};
use crate::formats::reading::draft::Draft;
use crate::formats::reading::events::{is_entity, names};
use crate::formats::reading::premis::environments::is_environment;
use crate::formats::reading::premis::{self, category, describe_object};
use crate::formats::reading::{Reading, description};
use crate::formats::standards::premis::rights::MARKER;
use crate::formats::xml::tag::Tag;
use crate::model::{Format, Kind, Original, Result, uuid_in};

/// A section that has been read again.
pub struct Loaded {
    pub section: MetadataSection,
    pub tag: Option<Tag>,
}

impl Loaded {
    /// The section's content, without the wrappers of METS.
    pub fn content(&self) -> Option<&Tag> {
        if self.section.is_superseded || self.section.is_outdated {
            return None;
        }
        let tag = self.tag.as_ref()?;
        Some(tag.find("mdWrap/xmlData").unwrap_or(tag))
    }

    pub fn objects(&self) -> Vec<&Tag> {
        self.content().map(|content| content.outermost(&|tag| is_entity(tag, "object"))).unwrap_or_default()
    }
}

/// The sections with these IDs, or inside the elements with them, each once.
pub(super) fn load(
    reading: &Reading<'_>,
    document: &Document,
    ids: &[String],
    for_a_file: bool,
) -> Result<Vec<Loaded>> {
    let (mut loaded, mut seen) = (Vec::new(), std::collections::HashSet::new());
    for id in ids {
        let (mut key, mut is_there, mut is_part) = (document.key(id), false, false);
        if !document.is_own
            && !SECTIONS.has(reading.temp_store, &key)?
            && let Some(section) = WRAPPED_IDS.first(reading.temp_store, &key)?
        {
            key = document.key(&section);
            is_part = true;
        }
        for section in SECTIONS.under(reading.temp_store, &key) {
            let mut section = section?;
            is_there = true;
            let place = section.original.as_ref().map(|original| original.spot.document.clone());
            let statement = section.statements.first().map(|first| first.statement.text.clone());
            if is_part || (for_a_file && section.is_collective) {
                // A node takes only the access statements from a section that describes many nodes.
                section = MetadataSection { statements: section.statements, ..MetadataSection::empty(&section.id) };
            }
            if seen.insert((section.id.clone(), place, statement)) {
                let tag = section.original.as_ref().and_then(|original| Tag::parse(&original.text));
                loaded.push(Loaded { section, tag });
            }
        }
        if !is_there && !IDS.has(reading.temp_store, &key)? {
            loaded.push(Loaded { section: MetadataSection::missing(id), tag: None });
        }
    }
    mark_outdated(&mut loaded);
    Ok(loaded)
}

/// Of a node's descriptions in one standard, the latest update replaces the others.
fn mark_outdated(loaded: &mut [Loaded]) {
    let descriptions =
        loaded.iter().map(|loaded| &loaded.section).filter(|section| section.is_descriptive && !section.is_superseded);
    let mut updates: Vec<&MetadataSection> =
        descriptions.filter(|section| section.update.is_some() && section.original.is_some()).collect();
    updates.sort_by_key(|section| &section.update);
    let latest: HashMap<String, String> =
        updates.into_iter().map(|section| (section.metadata_type.clone(), section.id.clone())).collect();
    for Loaded { section, .. } in loaded {
        section.is_outdated |=
            section.is_descriptive && latest.get(&section.metadata_type).is_some_and(|id| *id != section.id);
    }
}

/// The IDs of the sections that an ID stands for.
pub(super) fn section_ids(reading: &Reading<'_>, document: &Document, id: &str) -> Result<Vec<String>> {
    SECTIONS.under(reading.temp_store, &document.key(id)).map(|section| Ok(section?.id)).collect()
}

/// Adds what the sections say of a file's content. Of several PREMIS objects the last is the current one.
pub(super) fn add_file_facts(
    reading: &Reading<'_>,
    draft: &mut Draft,
    id: &str,
    loaded: &mut Vec<Loaded>,
) -> Result<()> {
    let Some(file) = &mut draft.file else { return Ok(()) };
    let (name, is_file) = (file.located.nominal().name(), |object: &&Tag| category(object) == Kind::File);
    if !loaded.iter().flat_map(Loaded::objects).any(|object| is_file(&object)) {
        let mut found: Vec<Original> = LOOSE.under(reading.temp_store, id).collect::<Result<_>>()?;
        if let Some(uuid) = uuid_in(id)
            && found.is_empty()
        {
            found = LOOSE.under(reading.temp_store, &uuid.to_string()).take(2).collect::<Result<_>>()?;
        }
        if found.is_empty() {
            found = LOOSE.under(reading.temp_store, &name).take(2).collect::<Result<_>>()?;
        }
        if let Ok([original]) = <[Original; 1]>::try_from(found) {
            loaded.push(Loaded { tag: Tag::parse(&original.text), section: MetadataSection::plain("", original) });
        }
    }
    let objects: Vec<&Tag> = loaded.iter().flat_map(Loaded::objects).filter(is_file).collect();
    let is_named = |object: &&&Tag| premis::location(object).is_some_and(|location| file_name(&location) == name);
    // A document of its own may be linked to a file for another reason, such as its rights.
    let is_embedded = |loaded: &&Loaded| {
        loaded.section.original.as_ref().is_some_and(|original| original.spot.document == file.claim.spot.document)
    };
    let has_own = loaded.iter().filter(is_embedded).flat_map(Loaded::objects).any(|object| is_file(&object));
    let current = objects
        .iter()
        .rfind(is_named)
        .or(if has_own || file.claim.checksums.is_empty() { objects.last() } else { None })
        .copied();
    if let Some(current) = current {
        premis::add_facts(&mut file.claim, current);
    }
    for object in objects.into_iter().filter(|object| current.is_none_or(|current| !std::ptr::eq(*object, current))) {
        let names = names(object);
        if has_own {
            draft.names.extend(names);
        }
        object.dismiss();
    }
    for content in loaded.iter().filter_map(Loaded::content) {
        reader::add_formats(&mut file.claim, content);
        for record in content.below("dnx").into_iter().flat_map(|dnx| dnx.below("record")) {
            let value = |id| record.all("key").find(|key| key.attribute("id") == Some(id)).and_then(Tag::take);
            file.claim.add_checksum(value("fixityType").as_deref(), value("fixityValue").as_deref(), None);
            file.claim.size = file.claim.size.or(value("fileSizeBytes").and_then(|size| size.parse().ok()));
        }
    }
    Ok(())
}

/// Fills fields from the sections, and leaves the rest in them.
pub(super) fn take_fields(reading: &mut Reading<'_>, draft: &mut Draft, loaded: &[Loaded]) -> Result<()> {
    for own in loaded.iter().filter(|loaded| !loaded.section.is_collective) {
        let (Some(content), Some(original)) = (own.content(), &own.section.original) else { continue };
        description::describe(reading, draft, content);
        for object in own.objects().into_iter().filter(|object| !object.is_taken()) {
            // The objects of a file that is only mentioned here belong to that file, and an environment to those that need it.
            if (category(object) == Kind::File && draft.kind != Kind::File) || is_environment(object) {
                object.dismiss();
            } else {
                describe_object(reading, &original.spot.document, original.spot.line, draft, object)?;
            }
        }
    }
    Ok(())
}

/// Gives a node all of the sections.
pub(super) fn absorb(reading: &mut Reading<'_>, draft: &mut Draft, loaded: Vec<Loaded>) -> Result<()> {
    let mut found = Vec::new();
    let is_read_description = |loaded: &Loaded| {
        loaded.section.is_descriptive && loaded.content().is_some_and(|content| !content.text().is_empty())
    };
    let is_described = loaded.iter().any(is_read_description);
    for own in &loaded {
        if own.section.is_dispensable && is_described {
            reading.receiver.note_unread_description();
            continue;
        }
        if let Some(tag) = &own.tag
            && !own.section.is_superseded
        {
            found.extend(elements_in(tag, own.section.search));
        }
        // What the XML itself does not show: that it was not read, or stands in a section about many files.
        let is_apart = |addressed: &&Addressed| own.tag.is_none() || addressed.statement.notice().is_some();
        own.section.statements.iter().filter(is_apart).cloned().for_each(|addressed| draft.add_statement(addressed));
    }
    leave_to_statements(&found, reading.format);
    take_fields(reading, draft, &loaded)?;
    // The DLA's profile gives its conditions a meaning of their own: the consent, and the names of rights holders.
    found.retain(|element| {
        !(reading.format == Some(Format::Dla) && element.tag.is_taken() && element.tag.name() == "accessCondition")
    });
    draft.take_statements(found);
    for own in loaded {
        let most = if own.section.is_descriptive { 500 } else { 60 };
        if let Some(content) = own.content()
            && !own.section.is_collective
        {
            content
                .outermost(&|tag| {
                    is_entity(tag, "event") || is_entity(tag, "agent") || ["mdRef", MARKER].contains(&tag.name())
                })
                .into_iter()
                .for_each(Tag::dismiss);
            let mut children = content.children();
            let only =
                children.next().filter(|only| children.next().is_none() && !only.has_own_text() && !only.is_taken());
            draft.keep_rest(only.unwrap_or(content), most);
        }
        if !own.section.is_collective {
            draft.events.extend(own.section.events);
            draft.permissions.extend(own.section.permissions);
        }
        draft.originals.extend(own.section.original);
    }
    Ok(())
}
