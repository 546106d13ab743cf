//! Reports the files that are listed and not there, and those that are there and not listed. Where one of each
//! have the same checksum, they are one file that was renamed.

use std::collections::HashMap;

use super::Importer;
use super::claims::{ABSENT, ABSENT_PATHS, Mention, checksums, main_place};
use super::listing::Unlisted;
use crate::formats::reading::{Availability, Claim, Stated};
use crate::model::{Algorithm, Error, Flaw, Result, Spot};
use crate::payload::Reader;
use crate::store::TempDatabase;

struct Candidates {
    /// `None` once it has been paired with a missing file.
    files: Vec<Option<Unlisted>>,
    /// The indexes of the unlisted files by checksum, calculated when a missing file first needs them.
    by_digest: HashMap<Algorithm, HashMap<String, Vec<usize>>>,
}

impl Importer<'_> {
    /// Each file is reported once, however many documents name it.
    pub(super) fn report_missing_and_unlisted(&mut self, unlisted: Vec<Unlisted>) -> Result<()> {
        let is_only_xml = self.volume.is_lone && self.summary.files().files == 0;
        let mut candidates = Candidates { files: unlisted.into_iter().map(Some).collect(), by_digest: HashMap::new() };
        let claims = std::mem::replace(&mut self.claims, TempDatabase::new()?);
        if is_only_xml && ABSENT_PATHS.all(&claims).next().is_some() {
            self.note(None, Spot::default(), None, Flaw::ContentNotRead);
        }
        for entry in ABSENT_PATHS.all(&claims) {
            let (path, ()) = entry?;
            let (availability, mentions): (Vec<_>, Vec<_>) = ABSENT.under(&claims, &path).collect::<Result<_>>()?;
            let flaw = match () {
                () if availability.contains(&Availability::Outside) => Flaw::PathOutside,
                () if availability.contains(&Availability::ToBeFetched) => Flaw::NotFetched,
                () if !availability.contains(&Availability::Missing) => Flaw::Remote,
                () if is_only_xml => Flaw::AbsentFromLoneXml,
                () => self.renamed(&mentions, &mut candidates)?.unwrap_or(Flaw::Absent),
            };
            let disagreement = if flaw == Flaw::Remote { None } else { disagreement(&mentions) };
            let (node, spot) = main_place(&mentions);
            for flaw in [flaw].into_iter().chain(disagreement) {
                self.note(node, spot.clone(), Some(path.clone()), flaw);
            }
            self.progress.go_on()?;
        }
        self.claims = claims;
        for Unlisted { path, flaw } in candidates.files.into_iter().flatten() {
            self.note(None, Spot::default(), Some(path.to_string()), flaw);
        }
        Ok(())
    }

    /// Takes the file with the missing one's checksum out of the candidates, if the same package has one.
    fn renamed(&self, mentions: &[Mention], candidates: &mut Candidates) -> Result<Option<Flaw>> {
        let Some((algorithm, stated, claim)) = checksums(mentions).max_by_key(|(algorithm, ..)| *algorithm) else {
            return Ok(None);
        };
        if !candidates.by_digest.contains_key(&algorithm) {
            candidates.by_digest.insert(algorithm, self.by_digest(&candidates.files, algorithm)?);
        }
        let package = self.package_at(&claim.spot.document);
        let places = candidates.by_digest[&algorithm].get(&stated.digest).into_iter().flatten();
        let found = places
            .copied()
            .find_map(|place| candidates.files[place].take_if(|file| self.package_at(&file.path) == package));
        Ok(found.map(|file| Flaw::Renamed { found: self.volume.in_package(&file.path).to_string() }))
    }

    /// Empty files are all alike, and so are left out.
    fn by_digest(&self, files: &[Option<Unlisted>], algorithm: Algorithm) -> Result<HashMap<String, Vec<usize>>> {
        let (mut reader, mut places) = (Reader::new(&self.progress.unseen()), HashMap::<String, Vec<usize>>::new());
        let contents = &self.volume.contents;
        for (place, file) in files.iter().enumerate() {
            let Some(file) = file.as_ref().filter(|file| contents.file(&file.path).is_some_and(|entry| entry.size > 0))
            else {
                continue;
            };
            match reader.digests(&file.path.below(contents.root()), &[algorithm]) {
                Ok(digests) => {
                    digests.iter().for_each(|(_, digest)| places.entry(digest.to_string()).or_default().push(place))
                }
                Err(Error::Cancelled) => return Err(Error::Cancelled),
                // It keeps its own finding.
                Err(_) => {}
            }
        }
        Ok(places)
    }
}

fn disagreement(mentions: &[Mention]) -> Option<Flaw> {
    let differs = |(algorithm, stated, _): &(Algorithm, &Stated, &Claim)| {
        checksums(mentions).any(|(other, second, _)| other == *algorithm && second.digest != stated.digest)
    };
    let (algorithm, ..) = checksums(mentions).find(differs)?;
    Some(Flaw::DigestsDisagree { algorithm: algorithm.label().to_owned() })
}
