//! Reads METS 1 and 2. Sections and files are set aside as they stream by, and the structure maps then
//! make the tree of them.

mod divisions;
mod eark_object;
mod foreign;
mod governing;
mod loading;
mod objects;
mod own;
mod sections;
mod statements;

use std::collections::{BTreeMap, HashSet};

use serde::{Deserialize, Serialize};

use self::foreign::foreign_maps;
use self::own::own_map;
use self::statements::add_unlinked_statements;
use crate::formats::packages::Dialect;
use crate::formats::packages::eark::requirements;
use crate::formats::packages::lmer::rules::LmerRules;
use crate::formats::reading::access::attaching::{append_statement, damage_of, exported_closure};
use crate::formats::reading::draft::{Availability, Claim, FileLocation};
use crate::formats::reading::events::note_premis;
use crate::formats::reading::href::locate;
use crate::formats::reading::{Reading, dialect_of};
use crate::formats::xml::stream::Tags;
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Format, NodeNo, Original, Result, SourcePath, Spot, TempTable};

/// How far documents may point to further ones.
const MOST_POINTERS: usize = 16;
const LINKING: [&str; 3] = ["DMDID", "ADMID", "MDID"];

const IDS: TempTable<()> = TempTable::new("mets ids");
/// The IDs in the XML that sections wrap. Each leads to the ID of its section.
const WRAPPED_IDS: TempTable<String> = TempTable::new("mets wrapped ids");
const FORWARD: TempTable<(Spot, String, String)> = TempTable::new("mets forward references");
const FILES: TempTable<MetsFile> = TempTable::new("mets files");

/// A `file` element.
#[derive(Serialize, Deserialize)]
struct MetsFile {
    id: String,
    located: FileLocation,
    claim: Claim,
    created: Option<String>,
    sections: Vec<String>,
    /// The index of its group in [`Document::groups`].
    group: usize,
    original: Original,
}

#[derive(Default)]
struct FileGroup {
    /// The group's own ID, and the IDs of the groups around it.
    ids: Vec<String>,
    usage: String,
    sections: Vec<String>,
    /// The sections of the groups around it.
    outer_sections: Vec<String>,
}

#[derive(Default)]
struct Document {
    path: SourcePath,
    /// Keeps its IDs apart from those of the package's other documents.
    number: usize,
    /// Whether Konvolut wrote it. Then nothing is held in memory that grows with the package.
    is_own: bool,
    /// Whether one of its descriptions has lost Konvolut's record. The XML is then all that there is.
    lacks_a_record: bool,
    /// The header, and of another system's document all else that is neither a section nor a file.
    parts: Vec<Tag>,
    groups: Vec<FileGroup>,
    /// The IDs of the files with their groups, and those of the sections.
    files: Vec<(String, usize)>,
    sections: Vec<String>,
    /// The sections that a file links to.
    linked: HashSet<String>,
    /// The IDs of the sections with a statement that may close, and of the elements around these.
    closing: HashSet<String>,
    /// The files that have a `GROUPID`, by that, as their places in `files`.
    versions: BTreeMap<String, Vec<usize>>,
    /// The IDs of the files that it lists only to say that they were deleted.
    deleted: HashSet<String>,
    /// The sections that describe a representation in PREMIS 1, where no other object can have files.
    representation_sections: HashSet<String>,
    lmer: LmerRules,
    is_eark: bool,
}

impl Document {
    fn key(&self, id: &str) -> String {
        format!("{} {id}", self.number)
    }
}

fn linked_sections(tag: &Tag) -> Vec<String> {
    LINKING.iter().filter_map(|name| tag.attribute(name)).flat_map(str::split_whitespace).map(str::to_owned).collect()
}

/// What the attributes of a `file` or an `mdRef` say. `around` is the name of the element around it.
fn stated(document: &Document, tag: &Tag, around: &str) -> Claim {
    let mut claim = Claim::at(tag.spot(&document.path));
    claim.rules = if document.is_eark { requirements::claim_rules(around) } else { None };
    claim.add_checksum(tag.attribute("CHECKSUMTYPE"), tag.attribute("CHECKSUM"), None);
    claim.size = tag.attribute("SIZE").and_then(|size| size.parse().ok());
    claim.media_type = tag.attribute("MIMETYPE").map(str::to_owned);
    claim
}

/// How a document was reached. The default is that of the package's own.
#[derive(Clone, Copy, Default)]
pub struct Pointing {
    parent: Option<NodeNo>,
    /// The number of documents that led to it.
    depth: usize,
    is_in_eark: bool,
    /// Whether all that it describes is one representation of `parent`.
    is_representation: bool,
}

pub fn read_mets(reading: &mut Reading<'_>, path: &SourcePath, pointing: Pointing) -> Result<Option<NodeNo>> {
    let Some(mut tags) = reading.open(path)? else { return Ok(None) };
    let is_demanded = reading.receiver.demanded_format() == Some(Format::Eark);
    let is_eark =
        pointing.is_in_eark || (pointing.depth == 0 && (is_demanded || requirements::is_eark(reading.files, path)));
    if is_eark {
        reading.receiver.note_standard("METS (E-ARK)");
        requirements::check(reading, path, pointing.depth == 0)?;
    }
    let mut document = Document { path: path.clone(), number: reading.visited.len(), is_eark, ..Document::default() };
    let (mut root, mut top) = (tags.next_child(), None);
    while let Some(tag) = root.as_mut().and_then(|root| tags.next_child_of(root)) {
        match tag.name() {
            "fileSec" => file_group(reading, &mut document, &mut tags, &tag, &FileGroup::default())?,
            "structMap" if document.is_own && top.is_none() && tag.attribute("TYPE") == Some("LOGICAL") => {
                top = own_map(reading, &document, &mut tags, pointing.parent)?;
            }
            "structMap" if top.is_some() => pass_by(reading, &document, &mut tags, &tag)?,
            "dmdSec" | "amdSec" | "mdSec" => {
                sections::sections(reading, &mut document, &mut tags, tag, &mut Vec::new())?
            }
            _ => {
                let part = noted(reading, &document, &mut tags, tag)?;
                document.parts.push(part);
                tags.count_as_kept();
            }
        }
    }
    let (is_whole, usage) = (!tags.has_failed(), tags.usage.clone());
    reading.close(path, tags)?;
    match (top, &root) {
        (Some(top), _) => add_unlinked_statements(reading, &document, top)?,
        (None, Some(root)) => top = Some(foreign_maps(reading, &document, root, &usage, pointing)?),
        (None, None) => {}
    }
    if let Some((top, statement)) = top.zip(root.as_ref().and_then(exported_closure)) {
        append_statement(reading, top, &statement)?;
    }
    // In a document that breaks off, a reference may point into what is lost.
    if is_whole {
        let temp_store = reading.temp_store;
        document.lmer.finish(reading, path, |id| FILES.has(temp_store, &document.key(id)))?;
        for reference in FORWARD.under(reading.temp_store, &document.key("")) {
            let (spot, attribute, id) = reference?;
            let key = document.key(&id);
            let is_wrapped = LINKING.contains(&attribute.as_str()) && WRAPPED_IDS.has(reading.temp_store, &key)?;
            if !is_wrapped && !IDS.has(reading.temp_store, &key)? {
                reading.receiver.flaw(spot, None, Flaw::DanglingId { attribute, id })?;
            }
        }
    }
    Ok(top)
}

/// Checks the IDs and links at and below an element, without holding it in memory.
fn pass_by(reading: &mut Reading<'_>, document: &Document, tags: &mut Tags<'_>, tag: &Tag) -> Result<()> {
    note_ids(reading, document, tag)?;
    while let Some(child) = tags.next_child() {
        pass_by(reading, document, tags, &child)?;
    }
    reading.progress.go_on()
}

/// Follows an `mptr`. `from` says how `document` was reached, and whether the pointer leads to a representation.
fn pointed_to(
    reading: &mut Reading<'_>,
    document: &Document,
    pointer: &Tag,
    parent: NodeNo,
    from: Pointing,
) -> Result<()> {
    let located = self::located(reading, document, pointer);
    reading.receiver.claim(&located, Claim::at(pointer.spot(&document.path)))?;
    let path = match located.path() {
        Some(path) if reading.visited.contains(path) => return Ok(()),
        path => {
            path.filter(|path| from.depth < MOST_POINTERS && dialect_of(reading.files, path) == Some(Dialect::Mets))
        }
    };
    let Some(path) = path else {
        // It would have described other files than those of this document.
        reading.receiver.note_unread_description();
        return Ok(());
    };
    let top = read_mets(
        reading,
        path,
        Pointing { parent: Some(parent), depth: from.depth + 1, is_in_eark: document.is_eark, ..from },
    )?;
    damage_of(reading, path).map_or(Ok(()), |damage| append_statement(reading, top.unwrap_or(parent), &damage))
}

/// For an element that has an address. Rosetta's are relative to its folder `streams`.
fn located(reading: &Reading<'_>, document: &Document, tag: &Tag) -> FileLocation {
    let address = tag.attribute("href").or(tag.attribute("LOCREF")).unwrap_or_default();
    let folder = document.path.folder();
    let located = locate(reading.files, &[folder.clone(), folder.join(b"streams"), reading.folder.clone()], address);
    let is_a_name = ["HANDLE", "DOI", "ARK", "PURL", "URN"].contains(&tag.attribute("LOCTYPE").unwrap_or_default());
    if is_a_name && located.path().is_none() {
        return FileLocation { wanted: address.to_owned(), availability: Availability::Remote };
    }
    located
}

/// Fills an element, and takes note of the IDs and links at and below it.
fn noted(reading: &mut Reading<'_>, document: &Document, tags: &mut Tags<'_>, tag: Tag) -> Result<Tag> {
    let (mut outcome, namespace) = (note_ids(reading, document, &tag), tag.namespace.clone());
    let tag = tags.filled_with(tag, &mut |below| {
        if outcome.is_ok() && below.namespace == namespace {
            outcome = note_ids(reading, document, below);
        }
        if outcome.is_ok() {
            outcome = note_premis(reading, &document.path, below, document.is_own);
        }
        // One event can name a million objects, and each of those names the event too.
        !(document.is_own && below.name() == "linkingObjectIdentifier")
    });
    outcome.and_then(|()| reading.progress.go_on()).map(|()| tag)
}

fn note_ids(reading: &mut Reading<'_>, document: &Document, tag: &Tag) -> Result<()> {
    if let Some(id) = tag.attribute("ID")
        && !IDS.put_new(reading.temp_store, &document.key(id), &())?
    {
        reading.flaw(&document.path, tag.line, Flaw::DuplicateId { id: id.to_owned() })?;
    }
    let ends: &[&str] = if tag.name() == "smLink" { &["from", "to"] } else { &[] };
    for attribute in LINKING.iter().chain(&["FILEID", "STRUCTID"]).chain(ends) {
        for id in tag.attribute(attribute).unwrap_or_default().split_whitespace().map(|id| id.trim_start_matches('#')) {
            if !IDS.has(reading.temp_store, &document.key(id))? {
                let reference = (tag.spot(&document.path), (*attribute).to_owned(), id.to_owned());
                FORWARD.put(reading.temp_store, &document.key(""), &reference)?;
            }
        }
    }
    // A link between divisions may name their labels in place of their IDs.
    tag.attribute("label").map_or(Ok(()), |label| IDS.put(reading.temp_store, &document.key(label), &()))
}

fn file_group(
    reading: &mut Reading<'_>,
    document: &mut Document,
    tags: &mut Tags<'_>,
    tag: &Tag,
    around: &FileGroup,
) -> Result<()> {
    note_ids(reading, document, tag)?;
    let group = || FileGroup {
        ids: around.ids.iter().cloned().chain(tag.attribute("ID").map(str::to_owned)).collect(),
        usage: tag.attribute("USE").unwrap_or(&around.usage).to_owned(),
        sections: linked_sections(tag),
        outer_sections: [&around.outer_sections[..], &around.sections].concat(),
    };
    // Konvolut has a group for each representation, and only LMER's says more than the map does.
    if !document.is_own || tag.attribute("ADMID").is_some() {
        document.groups.push(group());
    }
    let index = document.groups.len().saturating_sub(1);
    while let Some(child) = tags.next_child() {
        if child.name() == "fileGrp" {
            file_group(reading, document, tags, &child, &group())?;
        } else {
            let file = noted(reading, document, tags, child)?;
            list_file(reading, document, &file, index, false)?;
        }
    }
    Ok(())
}

fn list_file(
    reading: &mut Reading<'_>,
    document: &mut Document,
    file: &Tag,
    group: usize,
    is_inner: bool,
) -> Result<()> {
    if file.name() != "file" {
        return Ok(());
    }
    let id = file.attribute("ID").map_or_else(|| format!("#{}", document.files.len()), str::to_owned);
    let mut places: Vec<FileLocation> =
        file.all("FLocat").map(|place| self::located(reading, document, place)).collect();
    places.sort_by_key(|place| (place.path().is_none(), place.availability == Availability::Remote));
    let mut places = places.into_iter();
    let mut located = places.next().unwrap_or(FileLocation { wanted: id.clone(), availability: Availability::Remote });
    if is_inner && located.path().is_none() {
        located.availability = Availability::Remote;
    }
    let is_deleted = document.groups.get(group).is_some_and(|group| group.usage.eq_ignore_ascii_case("deleted"));
    if is_deleted && located.path().is_none() {
        document.deleted.insert(id);
        return reading.receiver.flaw(file.spot(&document.path), Some(&located.wanted), Flaw::FileDeleted);
    }
    document.lmer.count_file();
    let mut original = file.original_without(&document.path, &|tag| tag.name() == "file");
    original.last_line = file.find("file").map_or(original.last_line, |inner| inner.line);
    let (claim, created) = (stated(document, file, "fileGrp"), file.attribute("CREATED").map(str::to_owned));
    for copy in places.filter(|copy| copy.wanted != located.wanted && located.path().is_some()) {
        if copy.path().is_some() {
            reading.receiver.claim(&copy, claim.clone())?;
        } else if copy.availability == Availability::Missing {
            reading.receiver.flaw(claim.spot.clone(), Some(&copy.wanted), Flaw::CopyAbsent)?;
        }
    }
    if let Some(value) = file.attribute("SIZE").filter(|value| claim.size.is_none() && !value.is_empty()) {
        reading.flaw(&document.path, file.line, Flaw::SizeUnreadable { value: value.to_owned() })?;
    }
    let listed = MetsFile { id: id.clone(), located, claim, created, sections: linked_sections(file), group, original };
    FILES.put(reading.temp_store, &document.key(&id), &listed)?;
    if !document.is_own {
        document.linked.extend(listed.sections);
        if let Some(version_group) = file.attribute("GROUPID") {
            document.versions.entry(version_group.to_owned()).or_default().push(document.files.len());
        }
        document.files.push((id, group));
    }
    file.children().try_for_each(|inner| list_file(reading, document, inner, group, true))
}
