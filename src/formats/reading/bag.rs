//! Reads the tag files of a bag, by BagIt 0.93 to 1.0.

use std::collections::HashSet;
use std::io::Read;

use encoding_rs::{Encoding, UTF_8};

use super::draft::{self, Availability, Claim, FileDraft, FileLocation};
use super::folders::Folders;
use super::href::locate_plain;
use super::{PackageFiles, Receiver};
use crate::formats::encoding::decode::{Decoded, next_line};
use crate::model::{Error, Fields, Flaw, Progress, Result, SourcePath, Spot, TempStore, TempTable, Totals, keys};

const VERSIONS: [&str; 6] = ["0.93", "0.94", "0.95", "0.96", "0.97", "1.0"];
const MOST_LABELS: usize = 1000;
/// The digests, by a manifest's name and a path.
const LINES: TempTable<String> = TempTable::new("manifest lines");
/// The lines of `fetch.txt` whose files are not there.
const FETCHED: TempTable<(Spot, SourcePath)> = TempTable::new("files to fetch");
const PAYLOAD: TempTable<()> = TempTable::new("payload");

pub struct Bag {
    pub folder: SourcePath,
    pub version: String,
    /// The names of the payload manifests.
    pub manifests: Vec<SourcePath>,
    /// What `bag-info.txt` says, as further metadata.
    pub info: Fields,
    oxum: Option<(Spot, Totals)>,
    encoding: Option<&'static Encoding>,
    to_fetch: HashSet<String>,
}

/// What reading a bag works with.
pub struct BagContext<'a> {
    pub receiver: &'a mut dyn Receiver,
    pub files: &'a dyn PackageFiles,
    pub temp_store: &'a dyn TempStore,
    pub progress: &'a Progress,
}

/// The algorithm that a manifest is named after, and whether it lists tag files.
fn manifest_of(path: &SourcePath) -> Option<(String, bool)> {
    let name = path.name();
    let algorithm = name.trim_start_matches("tag").strip_prefix("manifest-")?.strip_suffix(".txt")?;
    Some((algorithm.to_owned(), name.starts_with("tag")))
}

impl Bag {
    /// Even one that has lost its declaration.
    pub fn is_at(files: &dyn PackageFiles, folder: &SourcePath) -> bool {
        let has_manifest = || files.entries(folder).iter().any(|entry| manifest_of(entry).is_some());
        files.has(&folder.join(b"bagit.txt")) || (files.has_folder(&folder.join(b"data")) && has_manifest())
    }

    pub fn is_own_manifest(&self, path: &SourcePath) -> bool {
        path.folder() == self.folder && manifest_of(path).is_some()
    }

    pub fn payload_folder(&self) -> SourcePath {
        self.folder.join(b"data")
    }

    /// Before 1.0, one manifest was enough for a file.
    pub fn needs_every_manifest(&self) -> bool {
        !self.version.starts_with('0')
    }

    /// Each file of the payload goes to `folders` too, if that is given.
    pub fn read(around: &mut BagContext<'_>, folder: &SourcePath, folders: Option<&Folders<'_>>) -> Result<Self> {
        let (manifests, info, to_fetch) = Default::default();
        let mut bag = Self {
            folder: folder.clone(),
            version: "1.0".to_owned(),
            manifests,
            info,
            oxum: None,
            encoding: None,
            to_fetch,
        };
        bag.declaration(around)?;
        bag.read_info(around)?;
        bag.read_fetch(around)?;
        for path in around.files.entries(folder) {
            if let Some((algorithm, of_tags)) = manifest_of(&path)
                && around.files.has(&path)
            {
                bag.read_manifest(around, &path, &algorithm, of_tags, folders)?;
                bag.manifests.extend((!of_tags).then_some(path));
            }
        }
        bag.check_tag_manifests(around)?;
        bag.check_fetched(around)?;
        let lacks = [
            (!around.files.has_folder(&bag.payload_folder()), Flaw::BagWithoutData),
            (bag.manifests.is_empty(), Flaw::BagWithoutManifest),
        ];
        for (_, flaw) in lacks.into_iter().filter(|(applies, _)| *applies) {
            around.receiver.flaw(
                Spot::default(),
                Some(&folder.to_string()).filter(|name| !name.is_empty()).map(String::as_str),
                flaw,
            )?;
        }
        Ok(bag)
    }

    /// Compares `Payload-Oxum` with what is there.
    pub fn check_size(&self, receiver: &mut dyn Receiver, payload: Totals) -> Result<()> {
        let Some((spot, declared)) = self.oxum.clone().filter(|(_, declared)| *declared != payload) else {
            return Ok(());
        };
        let Totals { files, bytes } = payload;
        let flaw =
            Flaw::BagOxumDiffers { declared_files: declared.files, declared_bytes: declared.bytes, files, bytes };
        receiver.flaw(spot, None, flaw)
    }

    /// Since 1.0, each tag manifest must list each payload manifest.
    fn check_tag_manifests(&self, around: &mut BagContext<'_>) -> Result<()> {
        if !self.needs_every_manifest() {
            return Ok(());
        }
        for document in around.files.entries(&self.folder) {
            if !manifest_of(&document).is_some_and(|(_, of_tags)| of_tags) || !around.files.has(&document) {
                continue;
            }
            for manifest in &self.manifests {
                if !LINES.has(around.temp_store, &line_key(&document, manifest))? {
                    let flaw = Flaw::BagTagManifestIncomplete { manifest: manifest.name() };
                    around.receiver.flaw(Spot { document: document.clone(), line: 0 }, None, flaw)?;
                }
            }
        }
        Ok(())
    }

    /// The files that `fetch.txt` names must be in the manifests like all others.
    fn check_fetched(&self, around: &mut BagContext<'_>) -> Result<()> {
        for entry in FETCHED.all(around.temp_store) {
            let (_, (spot, path)) = entry?;
            let lists = |manifest| LINES.has(around.temp_store, &line_key(manifest, &path));
            let listed: Vec<bool> = self.manifests.iter().map(lists).collect::<Result<_>>()?;
            if !listed.contains(&true) || (self.needs_every_manifest() && listed.contains(&false)) {
                around.receiver.flaw(spot, Some(&path.to_string()), Flaw::BagFetchUnlisted)?;
            }
        }
        Ok(())
    }

    fn declaration(&mut self, around: &mut BagContext<'_>) -> Result<()> {
        let (document, mut bytes) = (self.folder.join(b"bagit.txt"), Vec::new());
        let mut report = |line, flaw| around.receiver.flaw(Spot { document: document.clone(), line }, None, flaw);
        if !around.files.open(&document).is_ok_and(|content| content.take(4096).read_to_end(&mut bytes).is_ok()) {
            return report(0, Flaw::BagDeclarationMissing);
        }
        let text = String::from_utf8_lossy(&bytes).replace("\r\n", "\n");
        let lines: Vec<&str> = text.trim_end().split(['\n', '\r']).collect();
        let value =
            |index: usize, label: &str| lines.get(index)?.strip_prefix(label)?.strip_prefix(": ").map(str::trim);
        let is_number = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
        let version = value(0, "BagIt-Version")
            .filter(|version| version.split_once('.').is_some_and(|(a, b)| is_number(a) && is_number(b)));
        match version {
            None => report(1, Flaw::BagDeclarationFaulty)?,
            Some(version) if !VERSIONS.contains(&version) => {
                report(1, Flaw::BagVersionUnknown { version: version.to_owned() })?
            }
            Some(_) => {}
        }
        self.version = version.unwrap_or("1.0").to_owned();
        let encoding = if lines.len() == 2 { value(1, "Tag-File-Character-Encoding") } else { None };
        match encoding {
            None if version.is_some() => report(2, Flaw::BagDeclarationFaulty),
            None => Ok(()),
            Some(name) => {
                self.encoding = Encoding::for_label(name.as_bytes());
                self.encoding.map_or_else(|| report(2, Flaw::BagEncodingUnknown { name: name.to_owned() }), |_| Ok(()))
            }
        }
    }

    /// Calls `each` with the lines of a tag file that are not blank. A file that is not there has none.
    fn each_line(
        &self,
        around: &mut BagContext<'_>,
        document: &SourcePath,
        mut each: impl FnMut(&mut BagContext<'_>, Spot, &str) -> Result<()>,
    ) -> Result<()> {
        let spot = |line| Spot { document: document.clone(), line };
        let mut text = match around.files.open(document) {
            Ok(content) => {
                Decoded::declared_as(content, self.encoding.filter(|encoding| encoding.output_encoding() != UTF_8))
                    .with_line_feeds()
            }
            Err(Error::CannotRead { cause, .. }) if around.files.has(document) => {
                return around.receiver.flaw(spot(0), None, Flaw::Unreadable { cause });
            }
            Err(_) => return Ok(()),
        };
        for number in 1.. {
            match next_line(&mut text) {
                Ok(None) => break,
                Ok(Some(line)) if line.trim().is_empty() => {}
                Ok(Some(line)) => each(around, spot(number), &line)?,
                Err(error) => {
                    return around.receiver.flaw(spot(number), None, Flaw::Unreadable { cause: error.into() });
                }
            }
            around.progress.go_on()?;
        }
        Ok(())
    }

    fn read_info(&mut self, around: &mut BagContext<'_>) -> Result<()> {
        let mut entries: Vec<(Spot, String, String)> = Vec::new();
        for name in ["bag-info.txt", "package-info.txt"] {
            self.each_line(around, &self.folder.join(name.as_bytes()), |around, spot, line| {
                let has_room = entries.len() < MOST_LABELS;
                match (if line.starts_with([' ', '\t']) { entries.last_mut() } else { None }, line.split_once(':')) {
                    (Some((.., value)), _) => *value = format!("{value} {}", line.trim()),
                    (None, Some((label, value))) if has_room => {
                        entries.push((spot, label.trim().to_owned(), value.trim().to_owned()))
                    }
                    _ => around.receiver.flaw(spot, None, Flaw::BagLineFaulty)?,
                }
                Ok(())
            })?;
        }
        for (spot, label, value) in entries {
            self.info.entries_mut(keys::OTHER_METADATA).push(draft::other(&label, &value).into());
            if label.eq_ignore_ascii_case("Payload-Oxum") {
                let numbers =
                    value.split_once('.').and_then(|(bytes, files)| bytes.parse().ok().zip(files.parse().ok()));
                match numbers {
                    Some((bytes, files)) => self.oxum = Some((spot, Totals { files, bytes })),
                    None => around.receiver.flaw(spot, None, Flaw::BagLineFaulty)?,
                }
            }
        }
        Ok(())
    }

    fn read_fetch(&mut self, around: &mut BagContext<'_>) -> Result<()> {
        let mut to_fetch = HashSet::new();
        self.each_line(around, &self.folder.join(b"fetch.txt"), |around, spot, line| {
            let Some((_, path)) = first_word(line).and_then(|(_, rest)| first_word(rest)) else {
                return around.receiver.flaw(spot, None, Flaw::BagLineFaulty);
            };
            // Before 1.0, a slash in front stood for the bag's folder.
            let located = self
                .locate(around.files, path.strip_prefix('/').filter(|path| path.starts_with("data/")).unwrap_or(path));
            if located.availability == Availability::Outside {
                return around.receiver.flaw(spot, Some(path), Flaw::PathOutside);
            }
            if located.path().is_none() {
                FETCHED.push(around.temp_store, &(spot, located.nominal()))?;
            }
            to_fetch.insert(located.wanted);
            Ok(())
        })?;
        self.to_fetch = to_fetch;
        Ok(())
    }

    fn locate(&self, files: &dyn PackageFiles, path: &str) -> FileLocation {
        let decoded = [("%0A", "\n"), ("%0a", "\n"), ("%0D", "\r"), ("%0d", "\r"), ("%25", "%")]
            .iter()
            .fold(path.to_owned(), |path, (code, character)| path.replace(code, character));
        let spellings = if self.needs_every_manifest() { [decoded.as_str(), path] } else { [path, &decoded] };
        let slashed = path.replace('\\', "/");
        let is_absolute = matches!(slashed.as_bytes(), [b'/' | b'~', ..] | [_, b':', ..]);
        if is_absolute || SourcePath::default().resolve(slashed.as_bytes()).is_none() {
            return FileLocation { wanted: path.to_owned(), availability: Availability::Outside };
        }
        let located = locate_plain(files, std::slice::from_ref(&self.folder), &[spellings[0], spellings[1], &slashed]);
        if located.path().is_none() && self.to_fetch.contains(&located.wanted) {
            return FileLocation { availability: Availability::ToBeFetched, ..located };
        }
        located
    }

    fn read_manifest(
        &self,
        around: &mut BagContext<'_>,
        manifest: &SourcePath,
        algorithm: &str,
        of_tags: bool,
        folders: Option<&Folders<'_>>,
    ) -> Result<()> {
        let mut is_unusual = false;
        self.each_line(around, manifest, |around, spot, line| {
            let Some((digest, path)) =
                first_word(line).filter(|(digest, _)| digest.bytes().all(|byte| byte.is_ascii_hexdigit()))
            else {
                return around.receiver.flaw(spot, None, Flaw::BagLineFaulty);
            };
            if path.starts_with(['*', '.']) && !of_tags && !std::mem::replace(&mut is_unusual, true) {
                around.receiver.flaw(spot.clone(), None, Flaw::BagLineUnusual)?;
            }
            let located = self.locate(around.files, path.trim_start_matches('*'));
            let (nominal, digest) = (located.nominal(), digest.to_ascii_lowercase());
            let key = line_key(manifest, &nominal);
            let flaw = match LINES.first(around.temp_store, &key)? {
                _ if located.availability == Availability::Outside => None,
                _ if nominal.starts_with(&self.payload_folder()) == of_tags => Some(Flaw::BagPathMisplaced),
                Some(earlier) if earlier != digest || self.needs_every_manifest() => Some(Flaw::BagListsTwice),
                Some(_) => Some(Flaw::BagRepeatsLine),
                None => LINES.put(around.temp_store, &key, &digest).map(|()| None)?,
            };
            flaw.map_or(Ok(()), |flaw| around.receiver.flaw(spot.clone(), Some(&located.wanted), flaw))?;
            let mut claim = Claim { is_from_manifest: true, ..Claim::at(spot) };
            claim.add_checksum(Some(algorithm), Some(&digest), None);
            let is_payload = !of_tags && nominal.starts_with(&self.payload_folder());
            match folders {
                Some(folders) if is_payload && PAYLOAD.put_new(around.temp_store, &nominal.key(), &())? => {
                    folders.put(FileDraft::new(located, claim))
                }
                _ => around.receiver.claim(&located, claim),
            }
        })
    }
}

fn line_key(manifest: &SourcePath, path: &SourcePath) -> String {
    format!("{manifest} {}", path.key())
}

fn first_word(line: &str) -> Option<(&str, &str)> {
    let (word, rest) = line.trim_start().split_once([' ', '\t'])?;
    Some((word, rest.trim_start_matches([' ', '\t']))).filter(|(_, rest)| !rest.is_empty())
}
