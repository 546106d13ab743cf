//! Reads a package's files on all cores, and compares each with what is said of it.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::claims::{MENTIONS, Mention, PRESENT, checksums, main_place};
use super::{ImportPurpose, Importer};
use crate::actions::Toolkit;
use crate::actions::intake::measure::{BATCH, is_list};
use crate::actions::review::overview::MOST_SOURCES;
use crate::model::{
    Algorithm, Cause, DeliveredChecksum, Digest, Error, FileFormat, Flaw, Identification, Measurement, Progress,
    Result, SourcePath, Spot, Stage,
};
use crate::payload::{self, Batches, FormatIdentifier, Hasher, Inspector, Load, Reader};
use crate::store::TempDatabase;

const BATCHES_AHEAD: usize = 32;
/// Up to this size, a file that differs is tried with other line ends.
const LARGEST_TEXT: u64 = 32_000_000;

struct Task {
    path: SourcePath,
    location: PathBuf,
    size: u64,
    mentions: Vec<Mention>,
    is_inspected: bool,
    /// Calculated while it was read as a document, or together with the other files of its batch.
    known: Vec<(Algorithm, Digest)>,
}

#[derive(Default)]
struct Examined {
    measurement: Option<Measurement>,
    digests: Vec<(Algorithm, Digest)>,
    /// Whether the stated checksums are those of the same text with other line ends.
    differs_in_line_ends: bool,
}

impl Examined {
    fn agrees(&self, algorithm: Algorithm, digest: &str) -> bool {
        self.digests
            .iter()
            .any(|(calculated_with, calculated)| *calculated_with == algorithm && calculated.is_written_as(digest))
    }
}

impl Importer<'_> {
    pub(super) fn verify(&mut self, toolkit: &Toolkit) -> Result<()> {
        self.progress.begin(Stage::Checking, Some(self.present_totals()?));
        let (claims, contents, purpose, progress) = (
            std::mem::replace(&mut self.claims, TempDatabase::new()?),
            &self.volume.contents,
            self.purpose,
            self.progress,
        );
        let (mut paths, mut batches) = (PRESENT.all(&claims), Batches::new(BATCH));
        let mut next_task = || {
            let Some((key, size)) = paths.next().transpose()? else { return Ok(None) };
            let (mentions, path): (Vec<Mention>, _) =
                (MENTIONS.under(&claims, &key).collect::<Result<_>>()?, SourcePath::from(key));
            let is_inspected = mentions
                .iter()
                .any(|mention| mention.node.is_some() && (purpose != ImportPurpose::Check || declares_format(mention)));
            let known = if is_inspected { Vec::new() } else { contents.known_digests(&path) };
            Ok(Some((Task { location: path.below(contents.root()), path, size, mentions, is_inspected, known }, size)))
        };
        let next = || batches.take(&mut next_task);
        let worker = || {
            let (mut inspector, mut reader) = (None, Reader::new(progress));
            move |mut batch: Vec<Task>| {
                hash_together(&mut reader, &mut batch);
                let wanted: Vec<&Path> =
                    batch.iter().filter(|task| task.is_inspected).map(|task| task.location.as_path()).collect();
                let mut inspected = Vec::new().into_iter();
                if !wanted.is_empty() {
                    let identifier = toolkit.identifier()?;
                    inspected = inspector
                        .get_or_insert_with(|| Inspector::new(identifier, progress))
                        .inspect(&wanted, is_list)
                        .into_iter();
                }
                let each = |task: Task| {
                    let measurement = task.is_inspected.then(|| inspected.next()).flatten().transpose();
                    let examined = measurement
                        .and_then(|found| examine(&mut reader, progress, &task, found.map(|found| found.measurement)));
                    (task, examined)
                };
                Ok(batch.into_iter().map(each).collect::<Vec<_>>())
            }
        };
        let mut unidentified = BTreeMap::<Option<usize>, u64>::new();
        payload::map_in_parallel(Load::Reading, BATCHES_AHEAD, next, worker, |batches: Vec<Result<_>>| {
            for (task, examined) in batches.into_iter().collect::<Result<Vec<_>>>()?.into_iter().flatten() {
                if task.mentions.iter().any(|mention| mention.node.is_some())
                    && !task.mentions.iter().any(declares_format)
                {
                    *unidentified.entry(self.package_at(&task.path)).or_default() += 1;
                }
                self.judge(toolkit, &task, examined)?;
                progress.advance(1, 0)?;
            }
            progress.go_on()
        })?;
        unidentified
            .into_iter()
            .for_each(|(package, count)| self.note_for(package, Flaw::FormatsNotCompared { count }));
        Ok(())
    }

    fn judge(&mut self, toolkit: &Toolkit, task: &Task, examined: Result<Examined>) -> Result<()> {
        let (node, spot) = main_place(&task.mentions);
        let rules = task.mentions.iter().find_map(|mention| mention.claim.rules.as_ref());
        let mut note = |spot: &Spot, flaw| {
            // Where only the line ends differ, the document is right, and the file was changed on its way.
            let rule = rules.and_then(|rules| match flaw {
                Flaw::DigestDiffers { .. } | Flaw::DigestMalformed { .. } => Some(rules.checksum.clone()),
                Flaw::SizeDiffers { .. } => Some(rules.size.clone()),
                _ => None,
            });
            self.note_under_rule(node, spot.clone(), Some(task.path.to_string()), flaw, rule);
        };
        let examined = match examined {
            Ok(examined) => examined,
            Err(Error::Cancelled) => return Err(Error::Cancelled),
            Err(error) => {
                let cause = if let Error::CannotRead { cause, .. } = error { cause } else { Cause::Busy };
                note(&spot, Flaw::Unreadable { cause });
                return Ok(());
            }
        };
        let mut differing: Vec<_> = checksums(&task.mentions)
            .filter(|(algorithm, stated, _)| !examined.agrees(*algorithm, &stated.digest))
            .collect();
        differing.sort_by_key(|(.., claim)| claim.is_from_manifest);
        if let Some((algorithm, stated, claim)) = differing.first() {
            let is_malformed =
                !hex::decode(&stated.digest).is_ok_and(|bytes| bytes.len() == Hasher::of(*algorithm, b"").0.len());
            let algorithm = algorithm.label().to_owned();
            let list = stated.originator.as_ref().map_or_else(
                || claim.spot.document.name(),
                |originator| format!("{}, {originator}", claim.spot.document.name()),
            );
            note(
                &claim.spot,
                if is_malformed {
                    Flaw::DigestMalformed { algorithm, list }
                } else if examined.differs_in_line_ends {
                    Flaw::LineEndsDiffer { algorithm, list }
                } else {
                    Flaw::DigestDiffers { algorithm, list }
                },
            );
        }
        let mut claims = task.mentions.iter().map(|mention| &mention.claim);
        if let Some((declared, claim)) = claims.clone().find_map(|claim| {
            claim.size.filter(|size| *size != task.size && !examined.differs_in_line_ends).zip(Some(claim))
        }) {
            note(&claim.spot, Flaw::SizeDiffers { declared, size: task.size });
        }
        let is_compared = checksums(&task.mentions).next().is_some();
        match claims
            .find_map(|claim| claim.checksums.iter().find(|stated| Algorithm::named(&stated.algorithm).is_none()))
        {
            Some(stated) => note(&spot, Flaw::AlgorithmUnknown { name: stated.algorithm.clone() }),
            None if !is_compared
                && node.is_some()
                && task.mentions.iter().any(|mention| !mention.claim.spot.document.is_empty()) =>
            {
                note(&spot, Flaw::NoChecksum)
            }
            None => {}
        }
        let found = examined.measurement.as_ref().and_then(|known| known.identification.as_deref());
        let verdict = found.and_then(|found| format_verdict(task, found));
        if let Some(FormatVerdict::Differs(flaw)) = &verdict {
            note(&spot, flaw.clone());
        }
        self.summary.formats_compared += u64::from(verdict.is_some());
        self.summary.compared += u64::from(is_compared);
        for (.., claim) in checksums(&task.mentions) {
            if self.summary.checksum_sources.len() < MOST_SOURCES {
                self.summary.checksum_sources.insert(claim.spot.document.name());
            }
        }
        self.store_measurement(toolkit, task, &examined)
    }

    fn store_measurement(&mut self, toolkit: &Toolkit, task: &Task, examined: &Examined) -> Result<()> {
        let Some(measured) = &examined.measurement else { return Ok(()) };
        for (node, own) in task.mentions.iter().filter_map(|mention| Some((mention.node?, mention.own.as_ref()))) {
            let mut known = measured.clone();
            let details = &mut known.details;
            if own.is_some() || self.purpose != ImportPurpose::Import || self.compared_lists.contains(&task.path) {
                details.list = None;
            }
            let is_further = |algorithm: &Algorithm| ![Algorithm::Sha256, Algorithm::Md5].contains(algorithm);
            details.checksums.extend(examined.digests.iter().filter(|(algorithm, _)| is_further(algorithm)).cloned());
            details.delivered = own.map(|recorded| recorded.delivered.clone()).unwrap_or_default();
            let mut is_whole = true;
            for (algorithm, stated, claim) in checksums(&task.mentions) {
                let (digest, agrees) = (
                    Digest(hex::decode(&stated.digest).unwrap_or_default()),
                    examined.agrees(algorithm, &stated.digest),
                );
                is_whole &= agrees;
                // In Konvolut's own package, the checksums that agree are Konvolut's own.
                let is_known = |known: &DeliveredChecksum| {
                    known.digest == digest
                        && (own.is_some()
                            || stated.originator.as_ref().is_none_or(|originator| *originator == known.originator))
                };
                if (own.is_none() || !agrees) && !details.delivered.iter().any(is_known) {
                    let originator = stated.originator.clone().unwrap_or_else(|| claim.spot.document.name());
                    details.delivered.push(DeliveredChecksum { algorithm, digest, originator });
                }
            }
            if let Some(own) = own
                && is_whole
            {
                details.properties.extend(own.properties.clone());
                if let Some((puids, basis, extension_mismatch, release)) = own.identified.clone() {
                    let formats = formats_of(toolkit.identifier()?, puids, known.identification.as_deref());
                    known.identification =
                        Some(Arc::new(Identification { formats, basis, extension_mismatch, release }));
                }
            }
            if own.is_none() {
                self.log_measurement(node, known.identification.as_ref().map_or("", |found| &found.release))?;
            }
            self.edit.amend_file(node, |file| {
                known.details.stored_as =
                    own.map(|recorded| recorded.path.clone()).filter(|path| !path.is_empty() && *path != file.path);
                file.measurement = Some(known);
            })?;
        }
        Ok(())
    }
}

/// The algorithms of all checksums that are stated for a file, each once.
fn stated_algorithms(task: &Task) -> Vec<Algorithm> {
    let recorded = task.mentions.iter().flat_map(|mention| &mention.own).flat_map(|recorded| &recorded.delivered);
    let mut algorithms: Vec<Algorithm> = checksums(&task.mentions)
        .map(|(algorithm, ..)| algorithm)
        .chain(recorded.map(|checksum| checksum.algorithm))
        .collect();
    algorithms.sort_unstable();
    algorithms.dedup();
    algorithms
}

/// Calculates the checksums of the files that are read for nothing else. One that fails here is tried again by itself.
fn hash_together(reader: &mut Reader, batch: &mut [Task]) {
    let is_wanted = |task: &&mut Task| {
        !task.is_inspected
            && task.known.is_empty()
            && task.size <= BATCH.bytes
            && checksums(&task.mentions).next().is_some()
    };
    let tasks: Vec<&mut Task> = batch.iter_mut().filter(is_wanted).collect();
    let files: Vec<_> = tasks.iter().map(|task| (task.location.as_path(), stated_algorithms(task))).collect();
    let digests = reader.digests_of_small(&files);
    tasks.into_iter().zip(digests).for_each(|(task, digests)| task.known = digests);
}

fn declares_format(mention: &Mention) -> bool {
    !mention.claim.puids.is_empty() || mention.claim.media_type.is_some()
}

fn examine(
    reader: &mut Reader,
    progress: &Progress,
    task: &Task,
    measurement: Option<Measurement>,
) -> Result<Examined> {
    let known = measurement
        .iter()
        .flat_map(|known| [(Algorithm::Sha256, known.sha256.clone()), (Algorithm::Md5, known.md5.clone())])
        .chain(task.known.iter().cloned());
    let mut examined = Examined { digests: known.collect(), measurement, ..Examined::default() };
    let mut lacking = stated_algorithms(task);
    lacking.retain(|algorithm| examined.digests.iter().all(|(calculated_with, _)| calculated_with != algorithm));
    if !lacking.is_empty() && task.is_inspected {
        examined.digests.extend(Reader::new(&progress.unseen()).digests(&task.location, &lacking)?);
    } else if !lacking.is_empty() {
        examined.digests.extend(reader.digests(&task.location, &lacking)?);
    } else if !task.known.is_empty() {
        progress.advance(0, task.size)?;
    }
    let differing: Vec<_> = checksums(&task.mentions)
        .filter(|(algorithm, stated, _)| !examined.agrees(*algorithm, &stated.digest))
        .collect();
    if !differing.is_empty()
        && let Ok(content) = payload::read_whole(&task.location, LARGEST_TEXT)
    {
        let lines: Vec<&[u8]> =
            content.split(|byte| *byte == b'\n').map(|line| line.strip_suffix(b"\r").unwrap_or(line)).collect();
        let versions = [lines.join(&b"\n"[..]), lines.join(&b"\r\n"[..])];
        let fits = |version: &Vec<u8>| {
            differing.iter().all(|(algorithm, stated, _)| Hasher::of(*algorithm, version).to_string() == stated.digest)
        };
        examined.differs_in_line_ends = versions.iter().any(fits);
    }
    Ok(examined)
}

/// How the format that a package declares for a file compares with the one identified.
enum FormatVerdict {
    Agrees,
    Differs(Flaw),
}

/// `None` where nothing is declared, or the identification is too unsure to be set against it.
fn format_verdict(task: &Task, found: &Identification) -> Option<FormatVerdict> {
    let claim = &task.mentions.iter().find(|mention| declares_format(mention))?.claim;
    let identified = found
        .formats
        .iter()
        .map(|format| format!("{} ({})", format.full_name(), format.puid))
        .collect::<Vec<_>>()
        .join("; ");
    let differs = |declared: String| Some(FormatVerdict::Differs(Flaw::FormatDiffers { declared, identified }));
    if claim.puids.iter().any(|puid| found.puids().contains(&puid.as_str())) {
        return Some(FormatVerdict::Agrees);
    }
    if !claim.puids.is_empty() {
        return if found.formats.is_empty() { None } else { differs(claim.puids.join(", ")) };
    }
    let declared = claim.media_type.as_ref()?.split(';').next()?.trim().to_lowercase();
    let subtype =
        |media_type: &str| media_type.rsplit(['/', '+']).next().unwrap_or_default().trim_start_matches("x-").to_owned();
    let media_types: Vec<&str> = found
        .formats
        .iter()
        .flat_map(|format| format.media_type.split(','))
        .map(str::trim)
        .filter(|media_type| !media_type.is_empty())
        .collect();
    let usual =
        mime_guess::from_path(&task.location).iter_raw().any(|usual| usual == declared) && !found.extension_mismatch;
    let is_text = |media_type: &&str| media_type.starts_with("text/") || subtype(media_type) == "xml";
    match () {
        () if media_types.iter().any(|media_type| subtype(media_type) == subtype(&declared)) || usual => {
            Some(FormatVerdict::Agrees)
        }
        () if media_types.is_empty() || declared == crate::model::UNKNOWN_MEDIA_TYPE => None,
        // Much that is declared more closely can only be identified as text.
        () if media_types.iter().all(is_text)
            && (is_text(&declared.as_str())
                || !found.extension_mismatch
                    && !found.is_positive()
                    && declared.starts_with("application/")
                    && !declared.ends_with("pdf")) =>
        {
            None
        }
        () => differs(declared),
    }
}

/// The formats that Konvolut's record names. One that the signatures here do not know keeps its PUID.
fn formats_of(identifier: &FormatIdentifier, puids: Vec<String>, found: Option<&Identification>) -> Vec<FileFormat> {
    let named = |puid: String| {
        let mut known =
            found.into_iter().flat_map(|found| &found.formats).chain(identifier.formats().map(|entry| &entry.format));
        known.find(|format| format.puid == puid).cloned().unwrap_or_else(|| FileFormat {
            name: puid.clone(),
            puid,
            ..FileFormat::default()
        })
    };
    puids.into_iter().map(named).collect()
}
