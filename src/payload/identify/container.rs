//! Identifies ZIP and OLE2 files by the entries inside them.

use std::collections::HashMap;
use std::io::{Read, Seek};

use zip::ZipArchive;

use super::FormatNo;
use super::content::FileContent;
use super::matching::{CompiledSignature, Matcher};
use super::ole2::{self, Ole2};
use crate::model::signature::{ContainerKind, ContainerRule};

pub const ZIP_MAGIC: &[u8] = b"PK\x03\x04";
/// No more than this is unpacked of one entry.
const LONGEST_ENTRY: u64 = 1024 * 1024;

pub struct Containers {
    rules: Vec<Rule>,
    /// The entries that rules name, each with how much of it they look at.
    names: Vec<(ContainerKind, String, u64)>,
}

struct Rule {
    format: FormatNo,
    /// The entries that the rule asks for, each with its index in [`Containers::names`].
    entries: Vec<(usize, Vec<CompiledSignature>)>,
}

trait OpenedContainer {
    fn has(&self, name: &str) -> bool;
    /// Up to `limit` bytes. A damaged entry gives what could be read.
    fn start_of(&mut self, name: &str, limit: u64) -> Vec<u8>;
}

impl Containers {
    /// Rules for formats that the set does not have are passed over.
    pub fn new(rules: &[ContainerRule], by_puid: &HashMap<String, FormatNo>, unusable: &mut Vec<String>) -> Self {
        let mut containers = Self { rules: Vec::new(), names: Vec::new() };
        for rule in rules.iter().filter(|rule| !rule.entries.is_empty()) {
            let Some(&format) = by_puid.get(&rule.puid) else { continue };
            let entry = |(name, patterns): &(String, Vec<Vec<String>>)| {
                let signatures: Vec<CompiledSignature> =
                    patterns.iter().map(|patterns| CompiledSignature::compile(patterns)).collect::<Option<_>>()?;
                Some((
                    containers.name_no(
                        rule.kind,
                        name,
                        signatures.iter().map(CompiledSignature::reach).max().unwrap_or(0),
                    ),
                    signatures,
                ))
            };
            match rule.entries.iter().map(entry).collect() {
                Some(entries) => containers.rules.push(Rule { format, entries }),
                None => unusable.push(rule.puid.clone()),
            }
        }
        containers
    }

    fn name_no(&mut self, kind: ContainerKind, name: &str, reach: u64) -> usize {
        let no = self.names.iter().position(|known| known.0 == kind && known.1 == name).unwrap_or_else(|| {
            self.names.push((kind, name.to_owned(), 0));
            self.names.len() - 1
        });
        self.names[no].2 = self.names[no].2.max(reach.min(LONGEST_ENTRY));
        no
    }

    pub fn knows(&self, format: FormatNo) -> bool {
        self.rules.iter().any(|rule| rule.format == format)
    }

    /// `None` if the file is no container, or too damaged to open.
    pub fn formats_of(&self, head: &[u8], file: impl Read + Seek) -> Option<Vec<FormatNo>> {
        if head.starts_with(ZIP_MAGIC) {
            Some(self.matching(ContainerKind::Zip, &mut ZipArchive::new(file).ok()?))
        } else if head.starts_with(ole2::MAGIC) {
            Some(self.matching(ContainerKind::Ole2, &mut Ole2::open(file)?))
        } else {
            None
        }
    }

    fn matching(&self, kind: ContainerKind, archive: &mut dyn OpenedContainer) -> Vec<FormatNo> {
        let is_there: Vec<bool> =
            self.names.iter().map(|(container_kind, name, _)| *container_kind == kind && archive.has(name)).collect();
        let mut read: HashMap<usize, Vec<u8>> = HashMap::new();
        let mut fits = |(no, signatures): &(usize, Vec<CompiledSignature>)| {
            let (_, name, reach) = &self.names[*no];
            signatures.is_empty() || {
                let content = FileContent::whole(read.entry(*no).or_insert_with(|| archive.start_of(name, *reach)));
                signatures.iter().any(|signature| Matcher::new(&content).matches(signature))
            }
        };
        let present = self.rules.iter().filter(|rule| rule.entries.iter().all(|(no, _)| is_there[*no]));
        present.filter(|rule| rule.entries.iter().all(&mut fits)).map(|rule| rule.format).collect()
    }
}

impl<R: Read + Seek> OpenedContainer for ZipArchive<R> {
    fn has(&self, name: &str) -> bool {
        self.index_for_name(name).is_some()
    }

    fn start_of(&mut self, name: &str, limit: u64) -> Vec<u8> {
        let mut bytes = Vec::new();
        if let Ok(entry) = self.by_name(name) {
            _ = entry.take(limit).read_to_end(&mut bytes);
        }
        bytes
    }
}

impl<R: Read + Seek> OpenedContainer for Ole2<R> {
    fn has(&self, name: &str) -> bool {
        self.contains(name)
    }

    fn start_of(&mut self, name: &str, limit: u64) -> Vec<u8> {
        self.read(name, limit)
    }
}
