//! Reads stand-alone LMER: one representation of one object, with its files and processes.

use crate::formats::reading::Reading;
use crate::formats::reading::access::{self, SearchDepth};
use crate::formats::reading::draft::{Claim, Draft, FileDraft};
use crate::formats::reading::events::gather_events;
use crate::formats::reading::href::locate_plain;
use crate::formats::xml::tag::Tag;
use crate::model::{Format, Kind, NodeNo, Result, SourcePath, keys, uuid_in};
use crate::profile::Standard;

/// The PUIDs among the formats of an `lmerFile`.
pub fn add_formats(claim: &mut Claim, file: &Tag) {
    let formats = file.outermost(&|tag| tag.name() == "format" && tag.attribute("REGISTRYNAME") == Some("PRONOM"));
    claim.puids.extend(formats.into_iter().map(Tag::text).filter(|puid| puid.contains("fmt/")));
}

pub fn read_lmer(reading: &mut Reading<'_>, document: &SourcePath, root: &Tag) -> Result<NodeNo> {
    reading.recognise(Format::LmerXml, &[])?;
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
    root.all("lmerFile").for_each(Tag::dismiss);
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
        file.children().filter(|child| ["path", "name", "fileDateTime"].contains(&child.name())).for_each(Tag::dismiss);
        let located = locate_plain(reading.files, &[document.folder()], &[&path]);
        let outer_folders = document.folder().depth() + usize::from(path.starts_with("/content/"));
        let mut draft = Draft::of_file(FileDraft { outer_folders, ..FileDraft::new(located, claim) });
        draft.names.extend(file.take_at("fileIdentifier"));
        draft.id = draft.names.first().and_then(|name| uuid_in(name));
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
        ["lmerFile", "lmerProcess"].contains(&tag.name())
    });
    draft.unmap(&reading.schema, Standard::Lmer, section);
    draft.take_statements(found);
    draft.keep_rest(section, 200);
    draft.originals.push(section.original_without(document, &|tag| ["lmerFile", "lmerProcess"].contains(&tag.name())));
    Ok(())
}
