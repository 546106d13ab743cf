//! PREMIS objects of every version.

pub mod environments;
pub mod version_1;

use std::collections::BTreeSet;

use percent_encoding::percent_decode_str;

use super::draft::{Claim, Draft};
use super::events::{identifier, names, note_premis};
use super::{Reading, permissions, relationships};
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Format, Kind, Result, SourcePath, Value, keys, uuid_in};
use crate::profile::{Derive, Field, Standard};

/// The kind of node that a PREMIS object describes.
pub fn category(object: &Tag) -> Kind {
    let stated = object.attribute("type").map(str::to_owned).or_else(|| object.text_at("objectCategory"));
    match stated.unwrap_or_default().to_lowercase().rsplit(':').next() {
        Some("representation") => Kind::Representation,
        Some("bitstream") => Kind::Bitstream,
        Some("intellectualentity" | "intellectual entity") => Kind::Object,
        _ => Kind::File,
    }
}

/// Where an object says that its file lies, or else what the file was called.
pub fn location(object: &Tag) -> Option<String> {
    object.text_at("storage/contentLocation/contentLocationValue").or_else(|| object.text_at("originalName"))
}

/// Of several layers, as of a packed file, the outermost describes the file as it is.
pub fn add_facts(claim: &mut Claim, object: &Tag) {
    let level = |layer: &&Tag| layer.text_at("compositionLevel").and_then(|level| level.parse::<u32>().ok());
    let outermost = object.all("objectCharacteristics").map(|layer| level(&layer)).max();
    for layer in object.all("objectCharacteristics").filter(|layer| Some(level(layer)) == outermost) {
        for fixity in layer.all("fixity") {
            let [algorithm, digest, originator] =
                ["messageDigestAlgorithm", "messageDigest", "messageDigestOriginator"].map(|name| fixity.text_at(name));
            claim.add_checksum(algorithm.as_deref(), digest.as_deref(), originator);
            fixity.dismiss();
        }
        claim.size = claim.size.or(layer.take_at("size").and_then(|size| size.parse().ok()));
        for format in layer.all("format") {
            for registry in format.all("formatRegistry") {
                let key = registry.text_at("formatRegistryKey").unwrap_or_default();
                let is_media_type = |key: &str| {
                    key.parse::<mime_guess::Mime>().is_ok_and(|found| !found.type_().as_str().contains('.'))
                };
                match key.find("x-fmt/").or_else(|| key.find("fmt/")) {
                    Some(start) => claim.puids.push(key[start..].to_owned()),
                    None if is_media_type(&key) => claim.media_type = Some(key),
                    // The entry of another registry stays for its field.
                    None => continue,
                }
                format
                    .children()
                    .filter(|child| child.name() != "formatRegistry")
                    .chain([registry])
                    .for_each(Tag::dismiss);
            }
        }
    }
}

/// Call it for each piece of PREMIS before its events are gathered and its objects are read. With `is_own`, Konvolut's
/// records say it all. Gives the keys of the permissions in it.
pub fn prepare(reading: &mut Reading<'_>, document: &SourcePath, content: &Tag, is_own: bool) -> Result<Vec<String>> {
    version_1::check_ban(reading, document, content, is_own)?;
    if is_own {
        return Ok(Vec::new());
    }
    version_1::add_profile(reading, content)?;
    environments::set_aside(reading, content)?;
    permissions::gather(reading, content)
}

/// Takes all but what [`add_facts`] does.
pub fn describe_object(
    reading: &mut Reading<'_>,
    document: &SourcePath,
    line: u64,
    draft: &mut Draft,
    object: &Tag,
) -> Result<()> {
    let own_names = names(object);
    if category(object) == draft.kind {
        draft.id = draft.id.or(own_names.iter().find_map(|name| uuid_in(name)));
    }
    draft.names.extend(own_names);
    draft.events.extend(object.all("linkingEventIdentifier").filter_map(identifier).map(|(_, value)| value));
    let rights_links =
        object.all("linkingRightsStatementIdentifier").chain(object.all("linkingPermissionStatementIdentifier"));
    draft.rights_links.extend(rights_links.filter_map(identifier).map(|(_, value)| value));
    for child in object.children() {
        let says_nothing_new = match child.name() {
            "linkingEventIdentifier"
            | "objectCategory"
            | "linkingRightsStatementIdentifier"
            | "linkingPermissionStatementIdentifier" => true,
            "objectIdentifier" => identifier(child).is_some_and(|(kind, value)| {
                ["uuid", "xmlid"].contains(&kind.to_lowercase().as_str())
                    && uuid_in(&value).is_some_and(|id| draft.id == Some(id))
            }),
            "storage" => reading.format.is_some(),
            "relationship" => reading.format == Some(Format::Dla),
            _ => false,
        };
        if says_nothing_new {
            child.dismiss();
        }
    }
    if draft.file.is_some()
        && let Some(name) = object.take_at("originalName")
    {
        draft.set_original_name(&name);
    }
    for relationship in object.all("relationship").filter(|relationship| !relationship.is_taken()) {
        if draft.kind >= Kind::Representation {
            environments::take(reading, draft, relationship)?;
        }
        if !relationship.is_taken() {
            relationships::take(draft, relationship);
        }
    }
    object.below("objectCharacteristicsExtension").into_iter().for_each(Tag::dismiss);
    take_characteristics(reading, draft, object);
    take_own_storage(reading, draft, object)?;
    if version_1::is_version_1(object) {
        let moved = version_1::moved_units(object);
        draft.unmap(&reading.schema, Standard::Premis, &moved);
        draft.keep_rest(&moved, 60);
    }
    draft.unmap(&reading.schema, Standard::Premis, object);
    if reading.format == Some(Format::Dla) {
        mend_dla(reading, document, line, draft, object)?;
    }
    Ok(())
}

fn take_characteristics(reading: &Reading<'_>, draft: &mut Draft, object: &Tag) {
    let (schema, fields) = (&reading.schema, reading.schema.fields_for(draft.kind));
    let levels = object.below("compositionLevel");
    if let Some(level) = levels.iter().filter_map(|level| level.text().parse::<u32>().ok()).max() {
        // Level 0 is the usual one, but not where the level is otherwise worked out from the format.
        let is_derived = Field::find(fields, keys::COMPOSITION_LEVEL).is_some_and(|field| field.derive.is_some());
        if (level == 0 && !is_derived) || draft.offer(schema, keys::COMPOSITION_LEVEL, &level.to_string()) {
            levels.into_iter().for_each(Tag::dismiss);
        }
    }
    let pronom = object.below("formatRegistry").into_iter().find(|registry| registry.is_taken());
    draft.offer_tag(schema, keys::REGISTRY_ROLE, pronom.and_then(|registry| registry.find("formatRegistryRole")));
    for properties in object.all("significantProperties") {
        let [kind, value] =
            ["significantPropertiesType", "significantPropertiesValue"].map(|name| properties.text_at(name));
        let is_its_field = |field: &&Field| matches!(field.derive, Some(Derive::Measured(property)) if Some(property.premis_type()) == kind);
        if fields
            .iter()
            .find(is_its_field)
            .zip(value)
            .is_some_and(|(field, value)| draft.offer(schema, &field.key, &value))
        {
            properties.dismiss();
        }
    }
}

/// Where the file itself lies is no further storage. Only the medium is kept of it.
fn take_own_storage(reading: &mut Reading<'_>, draft: &mut Draft, object: &Tag) -> Result<()> {
    let name = draft.file.as_ref().map(|file| file.located.nominal().name());
    let is_own = |storage: &&Tag| match (storage.text_at("contentLocation/contentLocationValue"), &name) {
        (None, _) => true,
        (Some(address), Some(name)) => {
            let last = address.rsplit(['/', '\\']).next().unwrap_or_default();
            last == name || percent_decode_str(last).decode_utf8_lossy() == **name
        }
        (Some(_), None) => storage.text_at("contentLocation/contentLocationType").as_deref() == Some("byte offset"),
    };
    let own = object.all("storage").find(is_own);
    if let Some(medium) = own.or(object.find("storage")).and_then(|storage| storage.text_at("storageMedium"))
        && draft.offer(&reading.schema, keys::STORAGE_MEDIUM, &medium)
    {
        reading.receiver.setting(keys::STORAGE_MEDIUM, &medium)?;
        own.into_iter().flat_map(|storage| storage.all("storageMedium")).for_each(Tag::dismiss);
    }
    if name.is_some() {
        own.into_iter().flat_map(|storage| storage.all("contentLocation")).for_each(Tag::dismiss);
    }
    Ok(())
}

/// The archive's own tool strays from its profile in three ways.
fn mend_dla(
    reading: &mut Reading<'_>,
    document: &SourcePath,
    line: u64,
    draft: &mut Draft,
    object: &Tag,
) -> Result<()> {
    let mut odd: BTreeSet<String> = object.below("messageDigestAlgorithm").into_iter().map(Tag::text).collect();
    odd.retain(|name| name.starts_with(char::is_lowercase));
    odd.extend(location(object).filter(|path| path.starts_with("data/")));
    let path = [keys::ENVIRONMENT, "hardware", "type"];
    let field = path.iter().try_fold((None, reading.schema.fields_for(draft.kind)), |(_, fields), key| {
        Field::find(fields, key).map(|field| (Some(field), field.members.as_slice()))
    });
    fn groups<'a>(entries: &'a mut [Value], key: &'a str) -> impl Iterator<Item = &'a mut Vec<Value>> {
        entries.iter_mut().filter_map(move |entry| {
            if let Value::Group(members) = entry { Some(members.entries_mut(key)) } else { None }
        })
    }
    if let Some((Some(field), _)) = field {
        let types = groups(draft.fields.entries_mut(path[0]), path[1]).flat_map(|hardware| groups(hardware, path[2]));
        for value in types.flatten().filter(|value| value.text().is_some_and(|text| field.read(text).is_err())) {
            odd.extend(std::mem::replace(value, "other".into()).text().map(str::to_owned));
        }
    }
    odd.into_iter().try_for_each(|value| reading.flaw(document, line, Flaw::Outdated { value }))
}

pub fn note_all_premis(reading: &Reading<'_>, document: &SourcePath, tag: &Tag) -> Result<()> {
    tag.children().try_for_each(|child| note_all_premis(reading, document, child))?;
    note_premis(reading, document, tag, false)
}
