//! Reads the binary and the container signature file that The National Archives publish for DROID.

use std::collections::{BTreeMap, HashMap};

use roxmltree::Node;

use crate::formats::xml::writer;
use crate::model::signature::{ContainerKind, ContainerRule, FormatEntry, Signature};
use crate::model::{FileFormat, text};

pub enum SignatureFile {
    Binary(Vec<FormatEntry>),
    Container(Vec<ContainerRule>),
}

/// Whether the start of a file names one of the two root elements.
pub fn is_signature_file(start: &str) -> bool {
    start.contains("FFSignatureFile") || start.contains("ContainerSignatureMapping")
}

/// Gives the file's version too, or what is wrong with it.
pub fn read(text: &str) -> Result<(u32, SignatureFile), String> {
    let text = text::with_line_feeds(text);
    let document = writer::parse(text.trim_start())?;
    let root = document.root_element();
    let (version, file) = match root.tag_name().name() {
        "FFSignatureFile" => (root.attribute("Version"), SignatureFile::Binary(formats(root))),
        "ContainerSignatureMapping" => (root.attribute("signatureVersion"), SignatureFile::Container(containers(root))),
        other => return Err(format!("<{other}>")),
    };
    Ok((version.and_then(|version| version.trim().parse().ok()).unwrap_or(0), file))
}

/// The elements at a path of local names below `node`.
fn at<'a, 'i>(node: Node<'a, 'i>, path: &str) -> Vec<Node<'a, 'i>> {
    path.split('/').fold(vec![node], |nodes, name| {
        nodes.iter().flat_map(Node::children).filter(|child| child.tag_name().name() == name).collect()
    })
}

fn text<'a>(node: Node<'a, '_>) -> &'a str {
    node.text().unwrap_or_default().trim()
}

fn attribute<'a>(node: Node<'a, '_>, name: &str) -> &'a str {
    node.attribute(name).unwrap_or_default().trim()
}

fn formats(root: Node<'_, '_>) -> Vec<FormatEntry> {
    let signatures: HashMap<&str, Node<'_, '_>> = at(root, "InternalSignatureCollection/InternalSignature")
        .into_iter()
        .map(|node| (attribute(node, "ID"), node))
        .collect();
    let formats = at(root, "FileFormatCollection/FileFormat");
    let puids: HashMap<&str, &str> =
        formats.iter().map(|node| (attribute(*node, "ID"), attribute(*node, "PUID"))).collect();
    let entry = |node: Node<'_, '_>| {
        let texts = |name| at(node, name).into_iter().map(text);
        FormatEntry {
            format: FileFormat {
                puid: attribute(node, "PUID").to_owned(),
                name: attribute(node, "Name").to_owned(),
                version: attribute(node, "Version").to_owned(),
                media_type: attribute(node, "MIMEType").split(',').next().unwrap_or_default().trim().to_owned(),
            },
            extensions: texts("Extension").map(str::to_owned).collect(),
            outranks: texts("HasPriorityOverFileFormatID")
                .filter_map(|id| puids.get(id))
                .map(|puid| (*puid).to_owned())
                .collect(),
            signatures: texts("InternalSignatureID")
                .filter_map(|id| signatures.get(id))
                .map(|node| signature(*node))
                .collect(),
        }
    };
    formats.into_iter().map(entry).collect()
}

fn containers(root: Node<'_, '_>) -> Vec<ContainerRule> {
    let rules: HashMap<&str, Node<'_, '_>> = at(root, "ContainerSignatures/ContainerSignature")
        .into_iter()
        .map(|node| (attribute(node, "Id"), node))
        .collect();
    let entry = |file: Node<'_, '_>| {
        let signatures = at(file, "BinarySignatures/InternalSignatureCollection/InternalSignature")
            .into_iter()
            .map(signature)
            .collect();
        (at(file, "Path").into_iter().map(text).collect(), signatures)
    };
    let rule = |mapping: Node<'_, '_>| {
        let node = *rules.get(attribute(mapping, "signatureId"))?;
        let kind = match attribute(node, "ContainerType") {
            "ZIP" => ContainerKind::Zip,
            "OLE2" => ContainerKind::Ole2,
            _ => return None,
        };
        Some(ContainerRule {
            kind,
            puid: attribute(mapping, "Puid").to_owned(),
            entries: at(node, "Files/File").into_iter().map(entry).collect(),
        })
    };
    at(root, "FileFormatMappings/FileFormatMapping").into_iter().filter_map(rule).collect()
}

fn signature(node: Node<'_, '_>) -> Signature {
    at(node, "ByteSequence").into_iter().map(pattern).collect()
}

/// Joins the pieces into which DROID has cut a pattern.
fn pattern(sequence: Node<'_, '_>) -> String {
    let mut parts = at(sequence, "SubSequence");
    parts.sort_by_key(|part| number(*part, "Position"));
    let reference = attribute(sequence, "Reference");
    let pieces = parts.into_iter().map(|part| {
        let max = number(part, "SubSeqMaxOffset").map_or_else(|| "*".to_owned(), |max| max.to_string());
        let gap = format!("{{{}-{max}}}", number(part, "SubSeqMinOffset").unwrap_or(0));
        let left: String =
            fragments(part, "LeftFragment").into_iter().rev().map(|(gap, choice)| choice + &gap).collect();
        let right: String = fragments(part, "RightFragment").into_iter().map(|(gap, choice)| gap + &choice).collect();
        (gap, format!("{left} {} {right}", at(part, "Sequence").into_iter().map(text).collect::<String>()))
    });
    match reference {
        "EOFoffset" => pieces.rev().map(|(gap, body)| body + &gap).chain(["$".to_owned()]).collect(),
        "BOFoffset" => pieces.map(|(gap, body)| gap + &body).collect(),
        _ => "*".to_owned() + &pieces.map(|(gap, body)| gap + &body).collect::<String>(),
    }
}

/// From the sequence outwards: the gap on the inner side, and the alternatives at that position.
fn fragments(part: Node<'_, '_>, side: &str) -> Vec<(String, String)> {
    let mut by_position: BTreeMap<Option<u64>, Vec<Node<'_, '_>>> = BTreeMap::new();
    for fragment in at(part, side) {
        by_position.entry(number(fragment, "Position")).or_default().push(fragment);
    }
    let joined = |fragments: Vec<Node<'_, '_>>| {
        let offsets = |name| fragments.iter().filter_map(move |fragment| number(*fragment, name));
        let gap =
            format!("{{{}-{}}}", offsets("MinOffset").min().unwrap_or(0), offsets("MaxOffset").max().unwrap_or(0));
        let choice = fragments.iter().map(|fragment| text(*fragment)).collect::<Vec<_>>().join("|");
        (gap, if fragments.len() > 1 { format!("({choice})") } else { choice })
    };
    by_position.into_values().map(joined).collect()
}

fn number(node: Node<'_, '_>, name: &str) -> Option<u64> {
    attribute(node, name).parse().ok()
}
