//! PREMIS objects of every version.

use std::collections::BTreeSet;

use super::Reading;
use super::draft::{Claim, Draft};
use super::events::{identifier, names, note_premis};
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Format, Kind, Result, SourcePath, Value, keys, uuid_in};
use crate::profile::{Field, Standard};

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
            let keys = format.all("formatRegistry").filter_map(|registry| registry.text_at("formatRegistryKey"));
            for key in keys {
                match key.find("x-fmt/").or_else(|| key.find("fmt/")) {
                    Some(start) => claim.puids.push(key[start..].to_owned()),
                    None if key.parse::<mime_guess::Mime>().is_ok() => claim.media_type = Some(key),
                    None => continue,
                }
                format.dismiss();
            }
        }
    }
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
    let is_recognised = reading.format.is_some();
    for child in object.children() {
        let says_nothing_new = match child.name() {
            "linkingEventIdentifier" | "objectCategory" => true,
            "objectIdentifier" => {
                identifier(child).is_some_and(|(_, value)| uuid_in(&value).is_some_and(|id| draft.id == Some(id)))
            }
            "storage" => is_recognised,
            "originalName" => draft.file.as_ref().is_some_and(|file| file.located.nominal().name() == child.text()),
            "relationship" => reading.format == Some(Format::Dla),
            _ => false,
        };
        if says_nothing_new {
            child.dismiss();
        }
    }
    for relationship in object.all("relationship").filter(|relationship| !relationship.is_taken()) {
        take_relationship(draft, relationship);
    }
    object.below("objectCharacteristicsExtension").into_iter().for_each(Tag::dismiss);
    object.below("compositionLevel").into_iter().filter(|level| level.text() == "0").for_each(Tag::dismiss);
    draft.unmap(&reading.schema, Standard::Premis, object);
    if reading.format == Some(Format::Dla) {
        mend_dla(reading, document, line, draft, object)?;
    }
    Ok(())
}

/// A derivation from a file becomes a link. Any other stays with the further metadata. Where the direction of a
/// derivation is not known, each file counts as a version of the other.
fn take_relationship(draft: &mut Draft, relationship: &Tag) {
    let [kind_name, subtype] = ["relationshipType", "relationshipSubType"]
        .map(|name| relationship.text_at(name).unwrap_or_default().to_lowercase().replace([' ', '_', '-'], ""));
    let is_derived = subtype == "hassource";
    let is_source = subtype.contains("sourceof");
    let targets = relationship.children().filter(|child| child.name().starts_with("relatedObjectIdentif"));
    let kind = [relationship.text_at("relationshipType"), relationship.text_at("relationshipSubType")];
    for (_, target) in targets.filter_map(identifier) {
        if is_derived && draft.kind == Kind::File {
            draft.links.push((keys::SOURCE_FILE.to_owned(), target));
        } else {
            if draft.kind == Kind::File && (is_source || kind_name.starts_with("deriv")) {
                draft.products.push(target.clone());
            }
            if draft.kind == Kind::File && !is_source && kind_name.starts_with("deriv") {
                draft.links.push((keys::VERSION_OF.to_owned(), target.clone()));
            }
            draft.keep(
                &format!("relationship ({})", kind.iter().flatten().cloned().collect::<Vec<_>>().join(", ")),
                &target,
            );
        }
    }
    relationship.dismiss();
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
