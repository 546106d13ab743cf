//! Reads stand-alone LMER: one representation of one object, with its files and processes.

use std::collections::HashSet;

use super::elements::{TIMES, file_id};
use super::rules::LmerRules;
use crate::formats::reading::Reading;
use crate::formats::reading::access::{self, SearchDepth};
use crate::formats::reading::draft::{Claim, Draft, FileDraft};
use crate::formats::reading::events::gather_events;
use crate::formats::reading::href::locate_plain;
use crate::formats::xml::tag::Tag;
use crate::model::{Format, Kind, Moment, NodeNo, Result, SourcePath, Value, keys, uuid_in};
use crate::profile::Standard;

/// The PUIDs among the formats of an `lmerFile`.
pub fn add_formats(claim: &mut Claim, file: &Tag) {
    let formats = file.outermost(&|tag| tag.name() == "format" && tag.attribute("REGISTRYNAME") == Some("PRONOM"));
    claim.puids.extend(formats.into_iter().map(Tag::text).filter(|puid| puid.contains("fmt/")));
}

pub fn read_lmer(reading: &mut Reading<'_>, document: &SourcePath, root: &Tag) -> Result<NodeNo> {
    reading.recognise(Format::LmerXml, &[])?;
    check_rules(reading, document, root)?;
    let mut object = Draft::new(Kind::Object);
    object.unmap(&reading.schema, Standard::Lmer, root);
    object.title_or(&reading.name);
    // Each representation is a package of its own, and they meet again in their object.
    let identifier = object.fields.text(keys::PERSISTENT_IDENTIFIER).unwrap_or(&reading.name);
    object.id = uuid_in(identifier).or(Some(crate::model::derived_id(uuid::Uuid::nil(), identifier)));
    object.is_own = true;
    let object = reading.add(None, object)?;

    let mut representation = Draft::titled(Kind::Representation, keys::ORIGINAL);
    representation.id = root.text_at("objectIdentifier").and_then(|identifier| uuid_in(&identifier));
    root.all("lmerFile").chain(root.all("numberOfFiles")).for_each(Tag::dismiss);
    take_lmer(reading, document, &mut representation, root)?;
    let representation = reading.add(Some(object), representation)?;

    for file in root.all("lmerFile") {
        let path = ["path", "name"].map(|name| file.find(name).map(Tag::exact_text).unwrap_or_default()).join("/");
        let mut claim = Claim::at(file.spot(document));
        claim.size = file.take_at("size").and_then(|size| size.parse().ok());
        claim.media_type = file.take_at("mimeType");
        for checksum in file.all("fileChecksum") {
            claim.add_checksum(checksum.attribute("CHECKSUMTYPE"), checksum.take().as_deref(), None);
        }
        add_formats(&mut claim, file);
        file.children().filter(|child| ["path", "name"].contains(&child.name())).for_each(Tag::dismiss);
        let located = locate_plain(reading.files, &[document.folder()], &[&path, &path.replace('\\', "/")]);
        let outer_folders = document.folder().depth();
        let mut draft = Draft::of_file(FileDraft { outer_folders, ..FileDraft::new(located, claim) });
        draft.names.extend(file.take_at("fileIdentifier"));
        draft.id = draft.names.first().and_then(|name| uuid_in(name));
        if let Some(identifier) = draft.names.first().cloned()
            && draft.id.is_none_or(|id| file_id(&id.to_string()) != identifier)
        {
            draft.offer(&reading.schema, keys::FILE_IDENTIFIER, &identifier);
        }
        draft.offer_tag(&reading.schema, keys::MODIFIED, file.find("fileDateTime"));
        take_lmer(reading, document, &mut draft, file)?;
        reading.add(Some(representation), draft)?;
    }
    Ok(object)
}

fn take_lmer(reading: &mut Reading<'_>, document: &SourcePath, draft: &mut Draft, section: &Tag) -> Result<()> {
    for process in section.all("lmerProcess") {
        draft.events.extend(gather_events(reading, document, process)?);
    }
    let found = access::find_outside(section, SearchDepth::Description, &|tag| {
        ["lmerFile", "lmerProcess", "lmerModification"].contains(&tag.name())
    });
    draft.unmap(&reading.schema, Standard::Lmer, section);
    draft.take_statements(found);
    draft.keep_rest(section, 200);
    draft.originals.push(section.original_without(document, &|tag| ["lmerFile", "lmerProcess"].contains(&tag.name())));
    Ok(())
}

fn check_rules(reading: &mut Reading<'_>, document: &SourcePath, root: &Tag) -> Result<()> {
    let mut rules = LmerRules::default();
    rules.check_object(reading, document, root)?;
    for file in root.all("lmerFile") {
        rules.count_file();
        rules.check_file(reading, document, file)?;
    }
    let identifiers: HashSet<String> = root.all("lmerFile").filter_map(|file| file.text_at("fileIdentifier")).collect();
    rules.finish(reading, document, |id| Ok(identifiers.contains(id)))
}

/// Takes the days out of a section's comments, and drops a PRONOM key that names no format.
pub fn tidy(draft: &mut Draft) {
    let key = if draft.kind == Kind::Event { keys::OUTCOME_NOTE } else { keys::COMMENTS };
    let (comments, mut rest) = (draft.fields.text(key).unwrap_or_default().to_owned(), Vec::new());
    for line in comments.lines() {
        let is_time = |text: &str| Moment::read(text).is_some() || Moment::read_interval(text).is_some();
        let time = line.split_once(": ").filter(|(_, text)| is_time(text)).and_then(|(name, text)| {
            TIMES
                .iter()
                .find(|(element, key)| *element == name && !draft.fields.is_filled(key))
                .map(|(_, key)| (key, text))
        });
        match time {
            Some((key, text)) => draft.fields.set(key, vec![text.into()]),
            None => rest.push(line),
        }
    }
    draft.fields.set(key, Value::pruned(&[rest.join("\n").into()]));
    let is_known = |format: &&Value| format.group().and_then(|members| members.text(keys::NAME)) != Some("UNKNOWN");
    draft.fields.set(keys::FORMAT, draft.fields.get(keys::FORMAT).iter().filter(is_known).cloned().collect());
}
