//! The built-in signatures: the table of PRONOM that the build makes, and the container rules.

use std::collections::BTreeMap;

use serde::Deserialize;

use crate::model::FileFormat;
use crate::model::signature::{ContainerKind, ContainerRule, FormatEntry, SignatureSet};

/// A format a line: PUID, name, version, media type, extensions, the PUIDs that it outranks, then a
/// column for each signature. Lists within a column are set apart by spaces.
const TABLE: &str = include_str!(concat!(env!("OUT_DIR"), "/pronom.tsv"));
const CONTAINER_RULES: &str = include_str!("../../../assets/containers.toml");
/// Counted up whenever the rules change, since results name it.
pub const CONTAINER_RELEASE: &str = "Konvolut container rules 1";
const PRONOM_RELEASE: &str = "PRONOM v119";

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct ContainerRules {
    family: Vec<Family>,
    format: Vec<LaterFormat>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Family {
    container: ContainerKind,
    entries: BTreeMap<String, Vec<String>>,
    members: Vec<Vec<String>>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct LaterFormat {
    puid: String,
    version: String,
    like: String,
}

pub fn built_in() -> SignatureSet {
    // The tests of identification fail if this file of the program's own cannot be read.
    let rules: ContainerRules = toml::from_str(CONTAINER_RULES).unwrap_or_default();
    let mut formats: Vec<FormatEntry> = TABLE.lines().map(entry).collect();
    for LaterFormat { puid, version, like } in rules.format {
        let earlier = formats.iter().find(|entry| entry.format.puid == like).cloned().unwrap_or_default();
        formats.push(FormatEntry {
            format: FileFormat { puid, version, ..earlier.format },
            signatures: Vec::new(),
            ..earlier
        });
    }
    let containers = rules
        .family
        .iter()
        .flat_map(|family| family.members.iter().filter_map(|member| rule(family, member)))
        .collect();
    SignatureSet { release: format!("{PRONOM_RELEASE}; {CONTAINER_RELEASE}"), formats, containers }
}

fn entry(line: &str) -> FormatEntry {
    let mut columns = line.split('\t');
    let list = |column: &str| column.split_whitespace().map(str::to_owned).collect();
    let [puid, name, version, media_type, extensions, outranks] =
        std::array::from_fn(|_| columns.next().unwrap_or_default().to_owned());
    let format = FileFormat { puid, name, version, media_type };
    FormatEntry {
        format,
        extensions: list(&extensions),
        outranks: list(&outranks),
        signatures: columns.map(list).collect(),
    }
}

/// A member is a PUID, then the texts that stand for `<1>`, `<2>` and so on.
fn rule(family: &Family, member: &[String]) -> Option<ContainerRule> {
    let (puid, texts) = member.split_first()?;
    let filled = |template: &String| {
        (1..).zip(texts).fold(template.clone(), |filled, (number, text)| filled.replace(&format!("<{number}>"), text))
    };
    let entry = |(name, patterns): (&String, &Vec<String>)| {
        let signature: Vec<String> = patterns.iter().map(filled).collect();
        (filled(name), if signature.is_empty() { Vec::new() } else { vec![signature] })
    };
    Some(ContainerRule {
        kind: family.container,
        puid: puid.clone(),
        entries: family.entries.iter().map(entry).collect(),
    })
}
