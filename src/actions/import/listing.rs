//! Looks through a package for files that it does not list. An import takes them in all the same.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::io::Read;

use super::claims::{MENTIONS, Mention};
use super::further_documents::{DocumentKind, FurtherDocument, document_kind};
use super::package::{Package, is_archive_name, is_beside_any_delivery};
use super::{ImportPurpose, Importer, Opened};
use crate::formats::checksum_list::is_named_as_list;
use crate::formats::reading::folders::Folders;
use crate::formats::reading::{Claim, FileDraft, FileLocation};
use crate::model::{Flaw, Result, SourcePath, Spot, Stage, Totals};
use crate::payload::{Delivery, round_trips};
use crate::store::TempDatabase;

/// How the file begins in which macOS packs what its own file systems say about another.
const APPLE_DOUBLE: [u8; 4] = [0, 5, 0x16, 7];

pub struct Unlisted {
    pub path: SourcePath,
    pub flaw: Flaw,
}

#[derive(Default)]
pub struct Found {
    pub unlisted: Vec<Unlisted>,
    pub documents: Vec<FurtherDocument>,
    /// The files that an import takes in though nothing describes them, by their package.
    further_files: BTreeMap<Option<usize>, Vec<SourcePath>>,
    /// The packages in which anything lies.
    filled: HashSet<Option<usize>>,
}

/// A note or a checksum may lie beside packages. A folder or an archive there should be a package itself.
fn beside_packages(path: &SourcePath) -> Flaw {
    let is_harmless =
        path.is_system_file() || path.name().to_lowercase().ends_with(".xsd") || is_beside_any_delivery(path);
    if !is_harmless && (is_archive_name(path) || path.depth() > 1) { Flaw::Undescribed } else { Flaw::Stray }
}

/// What a standard puts beside the METS document without listing it there: a checksum list, NDK's `info.xml`, and
/// Rosetta's `dc.xml` and settings. `path` is relative to the package.
fn is_companion(path: &SourcePath) -> bool {
    let name = path.name().to_lowercase();
    let is_info = name == "info.xml" || (name.starts_with("info_") && name.ends_with(".xml"));
    let is_setting = name.ends_with(".properties") && path.folder().name() == "settings";
    is_setting || (path.depth() == 1 && (is_info || name == "dc.xml" || is_named_as_list(&name)))
}

impl Importer<'_> {
    /// `title` is that of the nodes which take the files that nothing describes.
    pub(super) fn look_through(&mut self, package: &Package, opened: &[Opened<'_>], title: &str) -> Result<Found> {
        let mut found = Found::default();
        if self.volume.is_lone {
            self.note(None, Spot::default(), None, Flaw::SurroundingsNotSearched);
            return Ok(found);
        }
        self.progress.begin(Stage::Scanning, None);
        let by_folder: HashMap<&SourcePath, usize> =
            opened.iter().map(|open_unit| &open_unit.unit.folder).zip(0..).collect();
        let mut payloads = vec![Totals::default(); opened.len()];
        for delivery in Delivery::from_paths(&[self.volume.contents.root().to_owned()])? {
            delivery.scan(|folder| {
                self.note_schemas(&folder);
                let index = folder.path.clone().ancestors().find_map(|above| by_folder.get(&above).copied());
                let open_unit = index.map(|index| &opened[index]);
                for (path, reason) in
                    folder.left_out.into_iter().filter(|(path, _)| open_unit.is_some() || !is_beside_any_delivery(path))
                {
                    found.filled.insert(self.package_at(&path));
                    self.note(None, Spot::default(), Some(path.to_string()), Flaw::EntryNotRead { reason });
                }
                let (contents, progress) = (&self.volume.contents, self.progress);
                let kinds = round_trips::overlapped(&folder.files, |entry| {
                    if progress.is_cancelled() { None } else { document_kind(contents, &folder.path.join(&entry.name)) }
                });
                for (entry, kind) in folder.files.iter().zip(kinds) {
                    let path = folder.path.join(&entry.name);
                    if self.look_at(package, open_unit, &path, kind, &mut found)?
                        && let Some(index) = index
                    {
                        payloads[index].count(entry.size);
                    }
                }
                self.progress.advance(folder.files.len() as u64, 0)
            })?;
        }
        for (own, payload) in opened.iter().zip(payloads) {
            let Some(bag) = &own.bag else { continue };
            bag.check_size(self, payload)?;
            let package = self.package_at(&bag.folder);
            if self.summary.is_batch()
                && payload.files == 0
                && package.is_some_and(|index| self.summary.packages[index].described == 0)
            {
                self.note_for(package, Flaw::PackageEmpty);
            }
        }
        self.note_empty_packages(&found);
        std::mem::take(&mut found.further_files)
            .into_iter()
            .try_for_each(|(package, files)| self.add_further_files(package, &files, title))?;
        Ok(found)
    }

    /// Gives whether the file counts for the size of a bag.
    fn look_at(
        &mut self,
        package: &Package,
        own: Option<&Opened<'_>>,
        path: &SourcePath,
        kind: Option<DocumentKind>,
        found: &mut Found,
    ) -> Result<bool> {
        let bag = own.and_then(|open_unit| open_unit.bag.as_ref());
        let is_payload = bag.is_some_and(|bag| path.starts_with(&bag.payload_folder()));
        let mentions: Vec<Mention> = MENTIONS.under(&self.claims, &path.key()).collect::<Result<_>>()?;
        let is_undescribed = mentions.iter().all(|mention| mention.claim.is_from_manifest);
        let flaw = match own {
            Some(own) => self.unlisted(own, path, is_payload, &mentions),
            None => {
                let whole = self.volume.in_package(path);
                found.filled.extend((!path.is_system_file()).then(|| self.package_at(path)));
                let is_opened = package.volumes.iter().any(|volume| volume.prefix == whole && !volume.units.is_empty());
                // A checksum list is compared. Only an import has to say that it leaves it behind.
                let is_expected = self.purpose != ImportPurpose::Import && is_named_as_list(&path.name());
                let is_empty =
                    || is_archive_name(path) && self.volume.contents.file(path).is_some_and(|file| file.size == 0);
                (!is_opened && !is_expected)
                    .then(|| if is_empty() { Flaw::PackageEmpty } else { beside_packages(path) })
            }
        };
        if is_undescribed && let Some(own) = own {
            self.search_undescribed(path, own.top)?;
        }
        if let Some(kind) = kind
            && !bag.is_some_and(|bag| bag.is_own_manifest(path))
        {
            let unit_folder = own.map(|open_unit| open_unit.unit.folder.clone()).unwrap_or_default();
            found.documents.extend(FurtherDocument::new(path, kind, unit_folder, &mentions));
        }
        let Some(flaw) = flaw else { return Ok(is_payload) };
        let (node, is_stray) = (mentions.iter().find_map(|mention| mention.node), flaw == Flaw::Stray);
        if self.purpose == ImportPurpose::Import
            && node.is_none()
            && !is_stray
            && flaw != Flaw::PackageEmpty
            && is_undescribed
        {
            found.further_files.entry(self.package_at(path)).or_default().push(path.clone());
        }
        if node.is_none() && matches!(flaw, Flaw::Unlisted { .. } | Flaw::Undescribed) {
            self.summary.unlisted.push((self.volume.in_package(path), path.below(self.volume.contents.root())));
        }
        // An archive that could not be unpacked has a finding that says why.
        let is_explained = flaw == Flaw::Undescribed
            && package.flaws.iter().any(|known| known.path == self.volume.in_package(path).to_string());
        match flaw {
            Flaw::Unlisted { .. } if node.is_none() => found.unlisted.push(Unlisted { path: path.clone(), flaw }),
            _ if is_explained => {}
            _ => self.note(node, Spot::default(), Some(path.to_string()), flaw),
        }
        Ok(is_payload && !is_stray)
    }

    fn note_empty_packages(&mut self, found: &Found) {
        let prefix = if self.volume.prefix.is_empty() { String::new() } else { format!("{}/", self.volume.prefix) };
        for index in 0..self.summary.packages.len() {
            let package = &self.summary.packages[index];
            let path = package.name.strip_prefix(&prefix).map(|path| SourcePath::from_bytes(path.into()));
            let is_here = || path.is_some_and(|path| self.volume.contents.is_folder(&path));
            if !package.is_readable && !found.filled.contains(&Some(index)) && is_here() {
                self.note_for(Some(index), Flaw::PackageEmpty);
            }
        }
    }

    fn add_further_files(&mut self, package: Option<usize>, files: &[SourcePath], title: &str) -> Result<()> {
        let temp_store = TempDatabase::new()?;
        let is_in_folder = |folder: &SourcePath| self.summary.is_batch() && self.package_at(folder) == package;
        let top = files.first().and_then(|first| first.folder().ancestors().filter(is_in_folder).last());
        let folders = Folders { temp_store: &temp_store, top: top.unwrap_or_default() };
        files.iter().try_for_each(|path| folders.put(FileDraft::new(FileLocation::at(path), Claim::default())))?;
        let parent = self.node_of(package)?;
        self.current = package;
        let holder = folders.add(self, Some(parent), title)?;
        self.current = None;
        self.strays.push(holder);
        Ok(())
    }

    fn is_apple_double(&self, path: &SourcePath) -> bool {
        let mut start = [0; 4];
        path.name().starts_with("._")
            && self.volume.contents.open(path).is_ok_and(|mut file| file.read_exact(&mut start).is_ok())
            && start == APPLE_DOUBLE
    }

    fn unlisted(&self, own: &Opened<'_>, path: &SourcePath, is_payload: bool, mentions: &[Mention]) -> Option<Flaw> {
        let unlisted = |list: &SourcePath| Flaw::Unlisted { list: list.name() };
        if let Some(bag) = &own.bag {
            let lists =
                |manifest: &&SourcePath| mentions.iter().any(|mention| mention.claim.spot.document == **manifest);
            let lacking = bag.manifests.iter().find(|manifest| !lists(manifest));
            let is_listed_enough = !bag.needs_every_manifest() && bag.manifests.iter().any(|manifest| lists(&manifest));
            let lacking = if is_listed_enough { None } else { lacking };
            match lacking {
                // A bag may hold any tag files.
                _ if !is_payload => return None,
                Some(_) if self.is_apple_double(path) => return Some(Flaw::Stray),
                Some(manifest) => return Some(unlisted(manifest)),
                None => {}
            }
        }
        if !mentions.iter().all(|mention| mention.claim.is_from_manifest) {
            return None;
        }
        let (_, document) = own.unit.documents.first()?;
        let name = path.name().to_lowercase();
        Some(match own.bag {
            // Beside the described files, such a bag often holds logs.
            Some(_) if !self.described_folders.contains(&path.leading(own.unit.folder.depth() + 2)) => {
                Flaw::OnlyInManifest
            }
            None if path.is_system_file() || name.ends_with(".xsd") || name == "signature.sig" => Flaw::Stray,
            None if is_companion(&path.without_leading(own.unit.folder.depth())) => Flaw::Companion,
            _ => unlisted(document),
        })
    }
}
