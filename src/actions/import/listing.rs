//! Looks through a package for files that it does not list. An import takes them in all the same.

use std::collections::HashMap;
use std::path::Path;

use super::claims::{MENTIONS, Mention};
use super::{Importer, Opened, Purpose};
use crate::actions::package::Package;
use crate::formats::reading::folders::Folders;
use crate::formats::reading::{Claim, FileDraft, Located};
use crate::model::{Flaw, Result, SourcePath, Spot, Stage, Totals};
use crate::payload::Delivery;
use crate::store::Scratch;

/// A note or a checksum may lie beside packages. A folder or an archive there is one that is destroyed.
fn beside_packages(path: &SourcePath) -> Flaw {
    let name = path.name().to_lowercase();
    let is_archive = [".jar", ".zip", ".tar", ".gz", ".tgz", ".7z"].iter().any(|ending| name.ends_with(ending));
    let is_harmless = path.is_system_file() || name.ends_with(".xsd");
    if is_archive || (path.depth() > 1 && !is_harmless) { Flaw::Undescribed } else { Flaw::Stray }
}

impl Importer<'_> {
    /// `title` is that of the node which takes such files.
    pub(super) fn look_for_unlisted(&mut self, package: &Package, opened: &[Opened<'_>], title: &str) -> Result<()> {
        if self.volume.is_lone {
            self.note(None, Spot::default(), None, Flaw::SurroundingsNotSearched);
            return Ok(());
        }
        self.progress.begin(Stage::Scanning, None);
        let by_folder: HashMap<&SourcePath, usize> = opened.iter().map(|own| &own.unit.folder).zip(0..).collect();
        let (shelves, mut payloads) = (Scratch::new()?, vec![Totals::default(); opened.len()]);
        let further = Folders { shelves: &shelves, top: SourcePath::default() };
        for delivery in Delivery::from_paths(&[self.volume.contents.root().to_owned()])? {
            delivery.scan(Path::new(""), |folder| {
                self.note_schemas(&folder);
                let index = folder.path.clone().ancestors().find_map(|above| by_folder.get(&above).copied());
                for (path, reason) in folder.left_out {
                    self.note(None, Spot::default(), Some(path.to_string()), Flaw::EntryNotRead { reason });
                }
                for entry in &folder.files {
                    let (path, own) = (folder.path.join(&entry.name), index.map(|index| &opened[index]));
                    let is_payload =
                        own.and_then(|own| own.bag.as_ref()).is_some_and(|bag| path.starts_with(&bag.payload_folder()));
                    index.filter(|_| is_payload).inspect(|index| payloads[*index].count(entry.size));
                    let mentions: Vec<Mention> = MENTIONS.under(&self.claims, &path.key()).collect::<Result<_>>()?;
                    let is_a_volume = || {
                        package
                            .volumes
                            .iter()
                            .any(|volume| volume.prefix == self.in_package(&path) && !volume.units.is_empty())
                    };
                    let flaw = match own {
                        Some(own) => self.unlisted(own, &path, is_payload, &mentions),
                        None => (!is_a_volume()).then(|| beside_packages(&path)),
                    };
                    if let Some(own) = own
                        && mentions.iter().all(|mention| mention.claim.is_from_manifest)
                    {
                        self.search_undescribed(&path, own.top)?;
                    }
                    let Some(flaw) = flaw else { continue };
                    let node = mentions.iter().find_map(|mention| mention.node);
                    if self.purpose == Purpose::Import
                        && node.is_none()
                        && flaw != Flaw::Stray
                        && mentions.iter().all(|own| own.claim.is_from_manifest)
                    {
                        further.put(FileDraft::new(Located::at(&path), Claim::default()))?;
                    }
                    if node.is_none() && matches!(flaw, Flaw::Unlisted { .. } | Flaw::Undescribed) {
                        let location = path.below(self.volume.contents.root());
                        self.summary.unlisted.push((self.in_package(&path), location));
                    }
                    self.note(node, Spot::default(), Some(path.to_string()), flaw);
                }
                self.progress.advance(folder.files.len() as u64, 0)
            })?;
        }
        for (own, payload) in opened.iter().zip(payloads) {
            own.bag.iter().try_for_each(|bag| bag.check_size(self, payload))?;
        }
        if !further.is_empty()? {
            let holder = further.add(self, opened.first().map(|own| own.top), title)?;
            self.strays.push(holder);
        }
        Ok(())
    }

    fn unlisted(&self, own: &Opened<'_>, path: &SourcePath, is_payload: bool, mentions: &[Mention]) -> Option<Flaw> {
        let unlisted = |list: &SourcePath| Flaw::Unlisted { list: list.name() };
        if let Some(bag) = &own.bag {
            let lists =
                |manifest: &&SourcePath| mentions.iter().any(|mention| mention.claim.spot.document == **manifest);
            let lacking = bag.manifests.iter().find(|manifest| !lists(manifest));
            match lacking
                .filter(|_| bag.needs_every_manifest() || !bag.manifests.iter().any(|manifest| lists(&manifest)))
            {
                // A bag may hold any tag files.
                _ if !is_payload => return None,
                Some(manifest) => return Some(unlisted(manifest)),
                None => {}
            }
        }
        let (_, document) =
            own.unit.documents.first().filter(|_| mentions.iter().all(|own| own.claim.is_from_manifest))?;
        let name = path.name().to_lowercase();
        Some(match own.bag {
            // Beside the described files, such a bag often holds logs.
            Some(_) if !self.described_folders.contains(&path.leading(own.unit.folder.depth() + 2)) => {
                Flaw::OnlyInManifest
            }
            None if path.is_system_file() || name.ends_with(".xsd") || name == "signature.sig" => Flaw::Stray,
            _ => unlisted(document),
        })
    }
}
