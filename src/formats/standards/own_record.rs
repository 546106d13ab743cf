//! Konvolut's own record of a node: every value exactly as typed. `docs/formats.md` describes it.

use percent_encoding::{AsciiSet, CONTROLS, utf8_percent_encode};

use crate::formats::xml::writer::{self, Xml};
use crate::model::{FileFacts, Original, ProfileRef, Stamp, Value, keys, text};
use crate::profile::{Derive, Described, Field, Standard};

pub const NAMESPACE: &str = "urn:x-konvolut:record:1";

/// `profiles` is given for the root alone.
pub fn write(xml: &mut Xml, described: &Described<'_>, profiles: &[ProfileRef]) {
    let node = described.node;
    let (id, number) = (node.id.to_string(), node.no.0.to_string());
    xml.within("konvolut:record", &[("id", &id), ("kind", node.kind.name()), ("number", &number)], |xml| {
        for (name, stamp) in [("konvolut:created", Some(&node.created)), ("konvolut:changed", node.changed.as_ref())] {
            if let Some(Stamp { at, by }) = stamp {
                exact(xml, name, ("at", &at.to_rfc3339()), "", by);
            }
        }
        for profile in profiles {
            match profile {
                ProfileRef::BuiltIn(id) => xml.leaf("konvolut:profile", &[("id", id)], ""),
                ProfileRef::Own { file_name, text } => exact(xml, "konvolut:profile", ("file", file_name), "", text),
            }
        }
        if let Some(file) = &node.file {
            let (path, outer) = (writer::href(file.path.as_bytes()), file.outer_folders.to_string());
            xml.leaf("konvolut:source", &[("path", &path), ("outerFolders", &outer)], "");
            write_measured(xml, file);
        }
        for (key, values) in
            node.fields.iter().filter(|(key, _)| ![keys::COMPUTED_CLOSURE, keys::ACCESS_STATEMENT].contains(key))
        {
            write_values(xml, key, values, "");
        }
        // An export may have added statements, and the project's rules may have lengthened an imported end.
        write_values(xml, keys::ACCESS_STATEMENT, described.values.get(keys::ACCESS_STATEMENT), "");
        write_values(xml, keys::COMPUTED_CLOSURE, described.values.get(keys::COMPUTED_CLOSURE), "true");
        for field in
            described.fields.iter().filter(|field| !node.fields.is_filled(&field.key) && has_no_other_home(field))
        {
            write_values(xml, &field.key, described.values.get(&field.key), "true");
        }
        for field in described.fields.iter().filter(|field| field.shared.is_some() && node.fields.is_filled(&field.key))
        {
            let is_link = |entry: &&Value| entry.group().is_some_and(|members| members.is_filled(keys::SHARED));
            let records: Vec<Value> = described.values.get(&field.key).iter().filter(is_link).cloned().collect();
            write_values(xml, &field.key, &records, "true");
        }
    });
}

/// The XML of the package that a node was imported from. Where a schema of this document could apply
/// to it, it is written as text, so that another system's faults cannot become this package's.
pub fn write_original(xml: &mut Xml, original: &Original) {
    let Original { spot, label, text, .. } = original;
    let (document, line) = (writer::href(spot.document.as_bytes()), spot.line.to_string());
    xml.within("konvolut:original", &[("document", &document), ("line", &line), ("label", label)], |xml| {
        match writer::inert_fragment(text) {
            Some(fragment) => xml.markup(fragment),
            None => exact(xml, "konvolut:text", ("", ""), "", text),
        }
    });
}

fn write_measured(xml: &mut Xml, file: &FileFacts) {
    if let Some(found) = file.measurement.as_ref().and_then(|known| known.identification.as_ref()) {
        let mismatch = if found.extension_mismatch { "true" } else { "" };
        let attributes =
            [("basis", found.basis.into()), ("release", found.release.as_str()), ("extensionMismatch", mismatch)];
        xml.leaf("konvolut:identified", &attributes, &found.puids().join(" "));
    }
    for (property, value) in file.details().into_iter().flat_map(|details| &details.properties) {
        xml.leaf("konvolut:measured", &[("key", property.into())], value);
    }
    for checksum in file.delivered() {
        let differs = if file.contradicts(checksum) { "true" } else { "" };
        xml.leaf(
            "konvolut:delivered",
            &[("algorithm", checksum.algorithm.label()), ("list", &checksum.originator), ("differs", differs)],
            &checksum.digest.to_string(),
        );
    }
}

/// The closure period always counts, since DIMAG's documentation file has only the record.
fn has_no_other_home(field: &Field) -> bool {
    match field.key.as_str() {
        keys::RESTRICTED_UNTIL => return true,
        keys::COMPUTED_CLOSURE | keys::ACCESS_STATEMENT => return false,
        _ => {}
    }
    let is_mapped = [Standard::Mods, Standard::Premis].iter().any(|standard| field.maps.contains_key(standard));
    !is_mapped && !field.derive.as_ref().is_some_and(Derive::restates_structure)
}

fn write_values(xml: &mut Xml, key: &str, values: &[Value], derived: &str) {
    for value in values {
        match value {
            Value::Text(text) => exact(xml, "konvolut:value", ("key", key), derived, text),
            Value::Group(members) => xml.within("konvolut:group", &[("key", key), ("derived", derived)], |xml| {
                members.iter().for_each(|(key, values)| write_values(xml, key, values, ""));
            }),
        }
    }
}

/// Text that XML cannot hold is percent-encoded, and marked as such.
fn exact(xml: &mut Xml, name: &str, key: (&str, &str), derived: &str, text: &str) {
    const ESCAPED: &AsciiSet = &CONTROLS.add(b'%');
    if text.chars().all(text::fits_xml) {
        xml.leaf(name, &[key, ("derived", derived)], text);
    } else {
        xml.leaf(
            name,
            &[key, ("derived", derived), ("encoding", "percent")],
            &utf8_percent_encode(text, ESCAPED).to_string(),
        );
    }
}
