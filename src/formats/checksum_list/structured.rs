//! Lists in XML and JSON: FCIV, MHL, SEDA, OPEX, the files of METS, and the inventory of OCFL.

use percent_encoding::percent_decode_str;
use serde_json::Value;

use super::{ChecksumList, LOOKED_AT, ListedChecksum, listed};
use crate::formats::xml::stream::Tags;
use crate::formats::xml::tag::Tag;

/// `None` for an element that states no checksum.
type Entries = fn(&Tag) -> Option<Vec<ListedChecksum>>;

/// The root of each kind, the element that stands for a file, and what reads that.
const KINDS: [(&str, &str, Entries); 5] = [
    ("FCIV", "FILE_ENTRY", by_element_names),
    ("hashlist", "hash", by_element_names),
    ("ArchiveTransfer", "BinaryDataObject", seda),
    ("OPEXMetadata", "Fixity", opex),
    ("mets", "file", mets),
];

fn kind_of(text: &str) -> Option<(&'static str, Entries)> {
    if !text.trim_start().starts_with('<') {
        return None;
    }
    let (root, _) = Tags::root_name(&text.as_bytes()[..text.floor_char_boundary(LOOKED_AT)])?;
    KINDS.iter().find(|(name, ..)| *name == root).map(|(_, element, entries)| (*element, *entries))
}

fn is_ocfl(text: &str) -> bool {
    let start = &text[..text.floor_char_boundary(LOOKED_AT)];
    start.trim_start().starts_with('{') && (start.contains("\"digestAlgorithm\"") || start.contains("://ocfl.io/"))
}

pub fn is_known(start: &str) -> bool {
    is_ocfl(start) || kind_of(start).is_some()
}

pub fn read(text: &str) -> Option<ChecksumList> {
    if is_ocfl(text) {
        return Some(ocfl(text));
    }
    let ((element, entries), mut list) = (kind_of(text)?, ChecksumList::default());
    let mut tags = Tags::new(text.as_bytes());
    if tags.next_child().is_some() {
        gather(&mut tags, element, entries, &mut list);
    }
    list.unread_lines.extend(tags.finish().err().map(|(line, _)| line));
    Some(list)
}

/// Reads to the end of the open element.
fn gather(tags: &mut Tags<'_>, element: &str, entries: Entries, list: &mut ChecksumList) {
    while let Some(tag) = tags.next_child() {
        if tag.name() != element {
            gather(tags, element, entries, list);
            continue;
        }
        let tag = tags.filled(tag);
        entries(&tag).into_iter().for_each(|entries| list.add(tag.line, entries));
    }
}

/// Each checksum stands in an element that is named after its algorithm.
fn by_element_names(file: &Tag) -> Option<Vec<ListedChecksum>> {
    let path = ["name", "file", "path"].iter().find_map(|name| file.text_at(name));
    Some(file.children().filter_map(|child| listed(path.as_ref()?, Some(child.name()), &child.text())).collect())
}

fn seda(object: &Tag) -> Option<Vec<ListedChecksum>> {
    let digest = object.find("MessageDigest")?;
    let entry =
        object.text_at("Uri").and_then(|uri| listed(&path_in(&uri)?, digest.attribute("algorithm"), &digest.text()));
    Some(entry.into_iter().collect())
}

/// It describes the file that it is named after. One with a `path` describes a file inside that.
fn opex(fixity: &Tag) -> Option<Vec<ListedChecksum>> {
    let entry = listed("", fixity.attribute("type"), fixity.attribute("value")?);
    Some(if fixity.attribute("path").is_some() { Vec::new() } else { entry.into_iter().collect() })
}

fn mets(file: &Tag) -> Option<Vec<ListedChecksum>> {
    let (checksum, place) = (file.attribute("CHECKSUM")?, file.find("FLocat")?);
    let path = path_in(place.attribute("href").or(place.attribute("LOCREF"))?)?;
    Some(listed(&path, file.attribute("CHECKSUMTYPE"), checksum).into_iter().collect())
}

/// `None` for an address on a network.
fn path_in(address: &str) -> Option<String> {
    let path = address.trim_start_matches("file://").trim_start_matches("file:");
    (!path.contains("://")).then(|| percent_decode_str(path).decode_utf8_lossy().into_owned())
}

fn ocfl(text: &str) -> ChecksumList {
    let (inventory, mut list) = (serde_json::from_str::<Value>(text).unwrap_or_default(), ChecksumList::default());
    let Some(manifest) = inventory["manifest"].as_object() else {
        list.add(1, None);
        return list;
    };
    for (digest, paths) in manifest {
        for path in paths.as_array().into_iter().flatten() {
            list.add(1, path.as_str().and_then(|path| listed(path, inventory["digestAlgorithm"].as_str(), digest)));
        }
    }
    list.unread_lines.dedup();
    list
}
