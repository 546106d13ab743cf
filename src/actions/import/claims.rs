//! Gathers what a package says of each file, from all the places that mention it.

use serde::{Deserialize, Serialize};

use super::Importer;
use crate::formats::reading::{Availability, Claim, FileLocation, OwnFile, Stated};
use crate::model::{Algorithm, Flaw, NodeNo, Result, Spot, TempTable, Totals};

/// What the documents say of each file that is present, keyed by its path.
pub const MENTIONS: TempTable<Mention> = TempTable::new("mentions");
/// The size of each of those files.
pub const PRESENT: TempTable<u64> = TempTable::new("present");
/// What the documents say of each file that is absent, keyed by its path or address.
pub const ABSENT: TempTable<(Availability, Mention)> = TempTable::new("absent");
pub const ABSENT_PATHS: TempTable<()> = TempTable::new("absent paths");

#[derive(Serialize, Deserialize)]
pub struct Mention {
    pub node: Option<NodeNo>,
    pub claim: Claim,
    /// The file as Konvolut's record has it. Its path is the one in its original source folder.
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
        located: &FileLocation,
        node: Option<NodeNo>,
        claim: Claim,
        own: Option<OwnFile>,
    ) -> Result<()> {
        let mention = Mention { node, claim, own };
        let Some(path) = located.path() else {
            ABSENT_PATHS.put_new(&self.claims, &located.wanted, &())?;
            return ABSENT.put(&self.claims, &located.wanted, &(located.availability.clone(), mention));
        };
        if matches!(located.availability, Availability::Alike(_)) {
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
}
