//! Gathers what a package says of each file, from all the places that mention it.

use serde::{Deserialize, Serialize};

use super::Importer;
use crate::formats::reading::{Claim, Located, OwnFile, Stated, Whereabouts};
use crate::model::{Algorithm, Flaw, NodeNo, Rack, Result, Spot, Totals};

/// By the path of a file that is there.
pub const MENTIONS: Rack<Mention> = Rack::new("mentions");
/// The size of each of those files.
pub const PRESENT: Rack<u64> = Rack::new("present");
const ABSENT: Rack<(Whereabouts, Mention)> = Rack::new("absent");
const ABSENT_PATHS: Rack<()> = Rack::new("absent paths");

#[derive(Serialize, Deserialize)]
pub struct Mention {
    pub node: Option<NodeNo>,
    pub claim: Claim,
    /// Its path is the one at which the file lies in its source.
    pub own: Option<OwnFile>,
}

/// The checksums of a known algorithm.
pub fn checksums(mentions: &[Mention]) -> impl Iterator<Item = (Algorithm, &Stated, &Claim)> {
    mentions.iter().flat_map(|mention| {
        mention
            .claim
            .checksums
            .iter()
            .filter_map(|stated| Some((Algorithm::named(&stated.algorithm)?, stated, &mention.claim)))
    })
}

/// The first node among them, and where that is described.
pub fn main_place(mentions: &[Mention]) -> (Option<NodeNo>, Spot) {
    let main = mentions.iter().find(|mention| mention.node.is_some()).or(mentions.first());
    main.map(|mention| (mention.node, mention.claim.spot.clone())).unwrap_or_default()
}

impl Importer<'_> {
    pub(super) fn file_claim(
        &mut self,
        located: &Located,
        node: Option<NodeNo>,
        claim: Claim,
        own: Option<OwnFile>,
    ) -> Result<()> {
        let mention = Mention { node, claim, own };
        let Some(path) = located.path() else {
            ABSENT_PATHS.put_new(&self.claims, &located.wanted, &())?;
            return ABSENT.put(&self.claims, &located.wanted, &(located.whereabouts.clone(), mention));
        };
        if matches!(located.whereabouts, Whereabouts::Alike(_)) {
            let flaw = Flaw::NameDiffers { found: path.to_string() };
            self.note(node, mention.claim.spot.clone(), Some(located.wanted.clone()), flaw);
        }
        let folder = path.folder().leading(self.unit_depth + 2);
        if node.is_some() && folder.depth() == self.unit_depth + 2 {
            self.described_folders.insert(folder);
        }
        let key = path.key();
        if !PRESENT.has(&self.claims, &key)? {
            let size = self.volume.contents.file(path).map_or(0, |entry| entry.size);
            PRESENT.put(&self.claims, &key, &size)?;
        }
        MENTIONS.put(&self.claims, &key, &mention)
    }

    pub(super) fn present_totals(&self) -> Result<Totals> {
        PRESENT.all(&self.claims).try_fold(Totals::default(), |mut totals, entry| {
            totals.count(entry?.1);
            Ok(totals)
        })
    }

    /// Each file once, however many places name it.
    pub(super) fn report_missing(&mut self) -> Result<()> {
        let is_only_xml = self.volume.is_lone && self.summary.files.files == 0;
        let mut found = Vec::new();
        for entry in ABSENT_PATHS.all(&self.claims) {
            let (path, ()) = entry?;
            let (whereabouts, mentions): (Vec<_>, Vec<_>) = ABSENT.under(&self.claims, &path).collect::<Result<_>>()?;
            let flaw = match () {
                () if whereabouts.contains(&Whereabouts::Outside) => Flaw::PathOutside,
                () if whereabouts.contains(&Whereabouts::ToBeFetched) => Flaw::NotFetched,
                () if !whereabouts.contains(&Whereabouts::Missing) => Flaw::Remote,
                () if is_only_xml => Flaw::AbsentFromLoneXml,
                () => Flaw::Absent,
            };
            let differs = |(algorithm, stated, _): &(Algorithm, &Stated, &Claim)| {
                checksums(&mentions).any(|(other, second, _)| other == *algorithm && second.digest != stated.digest)
            };
            let disagreement = checksums(&mentions).find(differs).filter(|_| flaw != Flaw::Remote);
            let disagreement =
                disagreement.map(|(algorithm, ..)| Flaw::DigestsDisagree { algorithm: algorithm.label().to_owned() });
            found
                .extend([flaw].into_iter().chain(disagreement).map(|flaw| (main_place(&mentions), path.clone(), flaw)));
        }
        if is_only_xml && !found.is_empty() {
            self.note(None, Spot::default(), None, Flaw::ContentNotRead);
        }
        found.into_iter().for_each(|((node, spot), path, flaw)| self.note(node, spot, Some(path), flaw));
        Ok(())
    }
}
