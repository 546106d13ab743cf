//! Identifies formats by PRONOM signatures. One engine serves the built-in set and DROID's files.

mod byte_set;
mod container;
mod content;
mod matching;
mod ole2;
mod pattern;
mod ranking;
mod shortlist;
mod sieve;

use std::collections::HashMap;
use std::io::{Read, Seek};
use std::sync::Arc;

use self::container::Containers;
pub use self::content::{Collector, FileContent};
use self::matching::{CompiledSignature, Matcher};
use self::ranking::Ranking;
use self::shortlist::Shortlist;
use super::text;
use crate::model::signature::{FormatEntry, SignatureSet};
use crate::model::{Basis, Identification};

const PLAIN_TEXT: &str = "x-fmt/111";
const ZIP: &str = "x-fmt/263";

/// A format's place in the list of formats.
type FormatNo = usize;

pub struct FormatIdentifier {
    release: String,
    formats: Vec<FormatEntry>,
    /// Whether the content could have shown the format.
    has_signature: Vec<bool>,
    by_puid: HashMap<String, FormatNo>,
    by_extension: HashMap<String, Vec<FormatNo>>,
    ranking: Ranking,
    signatures: Vec<(FormatNo, CompiledSignature)>,
    shortlist: Shortlist,
    containers: Containers,
    /// The PUIDs of formats with a pattern that could not be read.
    pub unusable: Vec<String>,
}

impl FormatIdentifier {
    pub fn new(set: SignatureSet) -> Self {
        let SignatureSet { release, mut formats, containers } = set;
        let by_puid: HashMap<String, FormatNo> =
            formats.iter().enumerate().map(|(no, entry)| (entry.format.puid.clone(), no)).collect();
        let mut unusable = Vec::new();
        let containers = Containers::new(&containers, &by_puid, &mut unusable);
        let (mut signatures, mut has_signature) = (Vec::new(), Vec::new());
        let mut by_extension: HashMap<String, Vec<FormatNo>> = HashMap::new();
        for (no, entry) in formats.iter_mut().enumerate() {
            entry.extensions = entry.extensions.iter().map(|extension| extension.to_lowercase()).collect();
            entry.extensions.sort();
            entry.extensions.dedup();
            entry.extensions.iter().for_each(|extension| by_extension.entry(extension.clone()).or_default().push(no));
            let is_container = containers.knows(no);
            has_signature.push(is_container || !entry.signatures.is_empty());
            // As in DROID, a container rule replaces the format's cruder byte signatures.
            if !is_container {
                for patterns in std::mem::take(&mut entry.signatures).iter() {
                    match CompiledSignature::compile(patterns) {
                        Some(signature) => signatures.push((no, signature)),
                        None => unusable.push(entry.format.puid.clone()),
                    }
                }
            }
        }
        let shortlist = Shortlist::new(signatures.iter().map(|(_, signature)| signature));
        let ranking = Ranking::new(&formats, &by_puid);
        Self {
            release,
            formats,
            has_signature,
            by_puid,
            by_extension,
            ranking,
            signatures,
            shortlist,
            containers,
            unusable,
        }
    }

    pub fn release(&self) -> &str {
        &self.release
    }

    pub fn formats(&self) -> impl Iterator<Item = &FormatEntry> {
        self.formats.iter()
    }

    /// For a file too large to hold: what to keep of its middle, given its two ends.
    pub(super) fn collector(&self, ends: &FileContent<'_>) -> Collector {
        let mut matcher = Matcher::new(ends);
        Collector::new(
            self.candidates(ends)
                .into_iter()
                .filter(|(_, signature)| matcher.is_in_play(signature))
                .flat_map(|(_, signature)| signature.needles()),
        )
    }

    /// `file` is opened as a container if it starts like one. `extension` is in lower case.
    pub(super) fn identify(
        &self,
        content: &FileContent<'_>,
        file: impl Read + Seek,
        extension: &str,
    ) -> Arc<Identification> {
        let claiming = self.by_extension.get(extension).map_or(&[][..], Vec::as_slice);
        let (found, basis) =
            self.by_content(content, file, extension, claiming).unwrap_or_else(|| self.by_name(content, claiming));
        let names_another = |no: &FormatNo| !self.formats[*no].extensions.is_empty() && !claiming.contains(no);
        let extension_mismatch = match basis {
            Basis::Signature | Basis::Container => !extension.is_empty() && found.iter().all(names_another),
            Basis::None => {
                !content.is_empty()
                    && !claiming.is_empty()
                    && claiming.iter().filter(|no| self.has_signature[**no]).count() * 2 > claiming.len()
            }
            _ => false,
        };
        let formats = found.iter().map(|no| self.formats[*no].format.clone()).collect();
        Arc::new(Identification { formats, basis, extension_mismatch, release: self.release.clone() })
    }

    fn candidates(&self, content: &FileContent<'_>) -> Vec<&(FormatNo, CompiledSignature)> {
        self.shortlist.of(content.head()).into_iter().map(|index| &self.signatures[index]).collect()
    }

    fn by_content(
        &self,
        content: &FileContent<'_>,
        file: impl Read + Seek,
        extension: &str,
        claiming: &[FormatNo],
    ) -> Option<(Vec<FormatNo>, Basis)> {
        let inside = self
            .containers
            .formats_of(content.head(), file)
            .map(|found| self.ranking.highest(&found))
            .unwrap_or_default();
        let mut matcher = Matcher::new(content);
        let could_win =
            |no: FormatNo| inside.is_empty() || inside.iter().any(|other| self.ranking.outranks(no, *other));
        let matching: Vec<_> = self
            .candidates(content)
            .into_iter()
            .filter(|(no, signature)| could_win(*no) && matcher.matches(signature))
            .collect();
        let mut found: Vec<FormatNo> = matching.iter().map(|(no, _)| *no).chain(inside.iter().copied()).collect();
        if found.is_empty() && extension == "zip" && content.head().starts_with(container::ZIP_MAGIC) {
            found.extend(self.by_puid.get(ZIP));
        }
        found = self.ranking.highest(&found);
        // Of several, those that the name agrees with, then those found at a fixed place: the
        // others are more likely something that the file holds.
        narrow(&mut found, |no| claiming.contains(&no));
        narrow(&mut found, |no| matching.iter().any(|(other, signature)| *other == no && signature.is_anchored()));
        let basis = if inside.contains(found.first()?) { Basis::Container } else { Basis::Signature };
        Some((found, basis))
    }

    /// The extension alone counts only where exactly one format without a signature claims it.
    fn by_name(&self, content: &FileContent<'_>, claiming: &[FormatNo]) -> (Vec<FormatNo>, Basis) {
        let plain = self.by_puid.get(PLAIN_TEXT).copied();
        if let Some(plain) = plain
            .filter(|plain| (claiming.is_empty() || claiming.contains(plain)) && text::looks_like_text(content.head()))
        {
            return (vec![plain], Basis::Text);
        }
        let unsigned: Vec<FormatNo> =
            claiming.iter().copied().filter(|no| !self.has_signature[*no] && Some(*no) != plain).collect();
        if unsigned.len() == 1 && !content.is_empty() {
            (unsigned, Basis::Extension)
        } else {
            (Vec::new(), Basis::None)
        }
    }
}

/// Keeps the preferred ones, if there are any.
fn narrow(found: &mut Vec<FormatNo>, is_preferred: impl Fn(FormatNo) -> bool) {
    if found.iter().any(|no| is_preferred(*no)) {
        found.retain(|no| is_preferred(*no));
    }
}
