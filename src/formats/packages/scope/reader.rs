//! Reads a document that holds PREMIS alone, as those of `scope` do.

use std::collections::BTreeSet;

use super::writer::{OUTDATED, PROCESS_ID};
use crate::formats::reading::Reading;
use crate::formats::reading::access::attaching::note_rights_names;
use crate::formats::reading::access::{self, SearchDepth};
use crate::formats::reading::draft::{Claim, Draft, FileDraft};
use crate::formats::reading::events::{gather_events, identifier, is_entity, names};
use crate::formats::reading::href::locate;
use crate::formats::reading::premis::environments::is_environment;
use crate::formats::reading::premis::{add_facts, category, describe_object, location, note_all_premis, prepare};
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Format, Kind, NodeNo, Result, SourcePath, keys};

/// How the files of a scopeIngest package are introduced in their URNs.
const PRIMARY_DATA: &str = "/primaerdaten/";

/// One information object. A file goes to the representation that it is related to, if there is one.
pub(super) fn read_premis(reading: &mut Reading<'_>, document: &SourcePath, root: &Tag) -> Result<NodeNo> {
    let mut objects = root.outermost(&|tag| is_entity(tag, "object"));
    objects.retain(|object| !is_environment(object));
    let of_kind = |kind| objects.iter().copied().filter(move |object| category(object) == kind);
    let mut top = Draft::new(Kind::Object);
    recognise_scope(reading, document, root, &objects, &mut top)?;
    note_all_premis(reading, document, root)?;
    top.permissions = prepare(reading, document, root, false)?;
    gather_events(reading, document, root)?;
    let is_node = |tag: &Tag| ["object", "event", "agent"].contains(&tag.name());
    top.originals.push(root.original_without(document, &is_node));
    for object in of_kind(Kind::Object).chain(of_kind(Kind::Bitstream)) {
        top.offer_tag(&reading.schema, keys::TITLE, object.find("originalName"));
        take_object(reading, document, &mut top, object)?;
    }
    let found = access::find(root, SearchDepth::RightsStandards);
    note_rights_names(reading, &found)?;
    top.take_statements(found);
    root.outermost(&|tag| is_entity(tag, "rights")).into_iter().for_each(|rights| top.keep_rest(rights, 200));
    top.title_or(&reading.name);
    let top = reading.add(None, top)?;

    let related = |object: &Tag| -> Vec<String> {
        let links = object.outermost(&|tag| tag.name().starts_with("relatedObjectIdentif"));
        links.into_iter().filter_map(identifier).map(|(_, value)| value).collect()
    };
    let (mut representations, mut unnamed) = (Vec::new(), None);
    for object in of_kind(Kind::Representation) {
        let mut draft = Draft::new(Kind::Representation);
        take_object(reading, document, &mut draft, object)?;
        draft.title_or(
            &object
                .text_at("originalName")
                .or_else(|| names(object).pop())
                .unwrap_or_else(|| keys::ORIGINAL.to_owned()),
        );
        representations.push((reading.add(Some(top), draft)?, names(object), BTreeSet::from_iter(related(object))));
    }
    for object in of_kind(Kind::File) {
        let (own, targets) = (names(object), related(object));
        let holder = representations.iter().find(|(_, names, parts)| {
            own.iter().any(|name| parts.contains(name)) || targets.iter().any(|target| names.contains(target))
        });
        let parent = match holder.map(|(no, ..)| *no).or(unnamed) {
            Some(no) => no,
            None => *unnamed.insert(reading.add(Some(top), Draft::titled(Kind::Representation, keys::ORIGINAL))?),
        };
        let mut draft = Draft::of_file(premis_file(reading, document, object));
        take_object(reading, document, &mut draft, object)?;
        reading.add(Some(parent), draft)?;
    }
    Ok(top)
}

fn premis_file(reading: &Reading<'_>, document: &SourcePath, object: &Tag) -> FileDraft {
    let address = location(object).or_else(|| names(object).pop()).unwrap_or_default();
    let address = address.split_once(PRIMARY_DATA).map_or(address.as_str(), |(_, path)| path);
    let data = reading.folder.join(PRIMARY_DATA.trim_matches('/').as_bytes());
    let is_scope = reading.format == Some(Format::Scope);
    let bases = if is_scope { vec![data] } else { vec![document.folder(), reading.folder.clone(), data] };
    let mut claim = Claim::at(object.spot(document));
    add_facts(&mut claim, object);
    FileDraft { outer_folders: bases[0].depth(), ..FileDraft::new(locate(reading.files, &bases, address), claim) }
}

fn take_object(reading: &mut Reading<'_>, document: &SourcePath, draft: &mut Draft, object: &Tag) -> Result<()> {
    describe_object(reading, document, object.line, draft, object)?;
    draft.keep_rest(object, 200);
    draft.originals.push(object.original(document));
    Ok(())
}

fn recognise_scope(
    reading: &mut Reading<'_>,
    document: &SourcePath,
    root: &Tag,
    objects: &[&Tag],
    top: &mut Draft,
) -> Result<()> {
    let urn = objects.iter().filter_map(|object| location(object)).find(|address| address.contains(PRIMARY_DATA));
    if urn.is_none() && document.folder().name() != "metadaten" {
        return Ok(());
    }
    reading.recognise(Format::Scope, &[])?;
    let aip = urn.as_deref().and_then(|urn| urn.split(PRIMARY_DATA).next()?.strip_prefix("urn:")?.rsplit_once(':'));
    if let Some((isil, id)) = aip {
        reading.receiver.setting(keys::ISIL, isil)?;
        top.offer(&reading.schema, keys::AIP_ID, id);
    }
    let mut reported = BTreeSet::new();
    for tag in
        root.outermost(&|tag| tag.name() == "eventDetail" || OUTDATED.iter().any(|(name, ..)| *name == tag.name()))
    {
        let value = tag.text();
        let is_bare_number = tag.name() == "eventDetail" && value.parse::<u64>().is_ok();
        if let Some(number) = value.strip_prefix(PROCESS_ID).or(is_bare_number.then_some(&value)) {
            top.offer(&reading.schema, keys::PROCESS_ID, number.trim());
        }
        if (is_bare_number || OUTDATED.iter().any(|(name, term, _)| *name == tag.name() && *term == value))
            && reported.insert(tag.name())
        {
            reading.flaw(document, tag.line, Flaw::Outdated { value })?;
        }
    }
    Ok(())
}
