//! Opens a package, whatever it is packed in, and finds the documents that describe it.

mod parts;

use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use strum::VariantArray;

pub(super) use self::parts::{BatchMember, is_archive_name, is_beside_any_delivery};
use crate::formats::encoding::decode;
use crate::formats::packages::{self, Dialect};
use crate::formats::reading::bag::Bag;
use crate::formats::reading::{PackageFiles, dialect_of, is_well_formed};
use crate::model::{Cause, Error, Flaw, Progress, Result, ShownPath, SourcePath, Spot};
use crate::payload::{Allowance, Archive, Contents, durable};
use crate::system::paths;
use crate::system::temporary::TemporaryFolder;

/// How many files of one folder are looked into.
const MOST_SNIFFED: usize = 64;
/// How many folders may lie around a package.
const DEEPEST: usize = 3;

pub struct Package {
    pub name: String,
    pub volumes: Vec<Volume>,
    pub flaws: Vec<ArchiveFlaw>,
    unpacked: Option<TemporaryFolder>,
    /// How many have been unpacked. Each has a numbered folder.
    archives: usize,
}

/// What unpacking found wrong.
pub struct ArchiveFlaw {
    /// The archive file or its entry, as a path in the whole package.
    pub path: String,
    pub flaw: Flaw,
}

/// A folder on the disk: the package's own, or what an archive was unpacked to.
pub struct Volume {
    /// The path in the package of the archive that it came from. Empty for the outermost.
    pub prefix: SourcePath,
    pub contents: Contents,
    /// Whether only a document was named. What lies around it is then none of the package's.
    pub is_lone: bool,
    pub units: Vec<Unit>,
}

/// One bag or one described package. Some formats have many in a folder.
pub struct Unit {
    pub folder: SourcePath,
    pub is_bag: bool,
    pub documents: Vec<(Dialect, SourcePath)>,
}

impl PackageFiles for Contents {
    fn top_name(&self) -> String {
        ShownPath::from(self.root().file_name().unwrap_or_default()).0
    }

    fn has(&self, path: &SourcePath) -> bool {
        self.file(path).is_some()
    }

    fn has_folder(&self, path: &SourcePath) -> bool {
        self.is_folder(path)
    }

    fn size(&self, path: &SourcePath) -> Option<u64> {
        self.file(path).map(|entry| entry.size)
    }

    fn like(&self, path: &SourcePath) -> Option<SourcePath> {
        self.file_like(path)
    }

    fn entries(&self, folder: &SourcePath) -> Vec<SourcePath> {
        Contents::entries(self, folder)
    }

    fn open(&self, path: &SourcePath) -> Result<Box<dyn Read>> {
        self.document(path)
    }
}

/// Whether a path looks like a package, by a glance that unpacks nothing. Any archive file may be one.
pub fn looks_like_package(path: &Path) -> bool {
    if !path.is_dir() {
        return Archive::at(path).is_some() || lone(path).is_some();
    }
    let (contents, top) = (Contents::new(path.to_owned()), SourcePath::default());
    let is_package = |entry: &SourcePath| unit_at(&contents, entry).is_some() || entry.name().ends_with(".jar");
    let entries = significant(&contents, &top);
    unit_at(&contents, &top).is_some() || (!entries.is_empty() && entries.iter().take(MOST_SNIFFED).all(is_package))
}

/// The same, or a folder that holds mostly packages and archive files, as a batch with some broken ones does.
pub fn may_hold_packages(path: &Path) -> bool {
    let contents = Contents::new(path.to_owned());
    let mut entries = significant(&contents, &SourcePath::default());
    entries.retain(|entry| !is_beside_any_delivery(entry));
    entries.truncate(MOST_SNIFFED);
    let likely = entries.iter().filter(|entry| is_archive_name(entry) || unit_at(&contents, entry).is_some()).count();
    looks_like_package(path) || (likely > 1 && likely * 2 > entries.len())
}

impl Package {
    /// An archive is unpacked into a new folder inside `workplace`.
    pub fn open(given: &Path, workplace: &Path, progress: &Progress) -> Result<Self> {
        let path = paths::real(given).map_err(Error::reading(given))?;
        let name = if path.is_dir() { ShownPath::from(path.file_name().unwrap_or_default()).0 } else { stem(&path) };
        let mut package = Self { name, volumes: Vec::new(), flaws: Vec::new(), unpacked: None, archives: 0 };
        if path.is_dir() {
            fs::read_dir(&path).map_err(Error::reading(given))?;
            package.explore(path.clone(), &SourcePath::default(), workplace, &mut None, progress)?;
        } else if !path.is_file() {
            return Err(Error::reading(given)(Cause::NotAFile));
        } else if let Some(archive) = Archive::at(&path) {
            let mut allowance = None;
            let root = package.unpack(archive, &path, &SourcePath::default(), workplace, &mut allowance, progress)?;
            package.explore(root, &SourcePath::default(), workplace, &mut allowance, progress)?;
        } else {
            crate::payload::open(&path)?;
            package.volumes.extend(lone(&path));
        }
        if package.volumes.iter().any(|volume| !volume.units.is_empty()) {
            return Ok(package);
        }
        let cause = package.flaws.iter().find_map(|found| match &found.flaw {
            Flaw::ArchiveDamaged { .. } if path.extension().is_some_and(|ending| ending == "001") => {
                Some(Cause::SplitArchive)
            }
            Flaw::ArchiveDamaged { .. } if path.is_file() => Some(Cause::Damaged),
            Flaw::Unreadable { cause } => Some(cause.clone()),
            _ => None,
        });
        Err(cause.map_or_else(|| Error::NotAPackage { path: given.into() }, Error::reading(given)))
    }

    /// Brings what was unpacked to the disk. A project that refers to it may be saved only after that.
    pub fn flush_unpacked(&self) -> Result<()> {
        self.unpacked
            .iter()
            .try_for_each(|folder| durable::flush_tree(folder.path()).map_err(Error::writing(folder.path())))
    }

    /// Leaves what was unpacked where it is. Gives its folder.
    pub fn keep_unpacked(&self) -> Option<PathBuf> {
        self.unpacked.as_ref().map(TemporaryFolder::keep)
    }

    /// The lines around a spot, and the number of the first.
    pub fn excerpt(&self, spot: &Spot) -> Result<(u64, String)> {
        let fail = Error::reading(Path::new(&self.name));
        let volume = self.volumes.iter().rfind(|volume| spot.document.starts_with(&volume.prefix));
        let volume = volume.ok_or_else(|| fail(Cause::NotFound))?;
        let document = volume.contents.open(&spot.document.without_leading(volume.prefix.depth()))?;
        decode::excerpt(document, spot.line).map_err(|error| fail(error.into()))
    }

    /// Gives the archive's one top folder, if it has one. `prefix` is the archive's path in the package.
    fn unpack(
        &mut self,
        archive: Archive,
        path: &Path,
        prefix: &SourcePath,
        workplace: &Path,
        allowance: &mut Option<Allowance>,
        progress: &Progress,
    ) -> Result<PathBuf> {
        let fail = Error::writing(workplace);
        let unpacked = match &self.unpacked {
            Some(unpacked) => unpacked,
            None => {
                fs::create_dir_all(workplace).map_err(&fail)?;
                self.unpacked.insert(TemporaryFolder::ordinary_in(workplace, "konvolut-").map_err(&fail)?)
            }
        };
        let target = unpacked.path().join(self.archives.to_string()).join(stem(path));
        self.archives += 1;
        let target = fs::create_dir_all(&target).and_then(|()| paths::real(&target)).map_err(&fail)?;
        let mut own = Allowance::for_size(fs::metadata(path).map_err(Error::reading(path))?.len());
        let flaws = archive.unpack(path, &target, allowance.as_mut().unwrap_or(&mut own), progress)?;
        // The archives inside this one draw on what it has left.
        if self.volumes.is_empty() {
            allowance.get_or_insert(own);
        }
        let contents = Contents::new(target);
        let top = match significant(&contents, &SourcePath::default()).as_slice() {
            [only] if contents.is_folder(only) && !is_a_place(only) => only.clone(),
            _ => SourcePath::default(),
        };
        let (own_name, top_folder) = (ShownPath::from(path.file_name().unwrap_or_default()), format!("{top}/"));
        for (shown, flaw) in flaws {
            let entry = if top.is_empty() { &shown.0 } else { shown.0.strip_prefix(&top_folder).unwrap_or(&shown.0) };
            let path = match prefix.is_empty() {
                true => entry.to_owned(),
                false if shown == own_name => prefix.to_string(),
                false => format!("{prefix}/{entry}"),
            };
            self.flaws.push(ArchiveFlaw { path, flaw });
        }
        Ok(if top.is_empty() { contents.root().to_owned() } else { top.below(contents.root()) })
    }

    fn explore(
        &mut self,
        root: PathBuf,
        prefix: &SourcePath,
        workplace: &Path,
        allowance: &mut Option<Allowance>,
        progress: &Progress,
    ) -> Result<()> {
        let (contents, mut units, mut archives) = (Contents::new(root.clone()), Vec::new(), Vec::new());
        let mut waiting = vec![SourcePath::default()];
        while let Some(path) = waiting.pop() {
            progress.go_on()?;
            if !contents.is_folder(&path) {
                archives.extend(contents.file(&path).and_then(|_| Archive::at(&path.below(&root))).zip(Some(path)));
            } else if let Some(unit) = unit_at(&contents, &path) {
                units.push(unit);
            } else if path.depth() < DEEPEST {
                waiting.extend(significant(&contents, &path).into_iter().rev());
            }
        }
        self.volumes.push(Volume { prefix: prefix.clone(), contents, is_lone: false, units });
        if prefix.is_empty() {
            for (archive, path) in archives {
                // One archive that cannot be opened does not keep the others from being checked.
                let cause = match self.unpack(archive, &path.below(&root), &path, workplace, allowance, progress) {
                    Ok(inner) => {
                        self.explore(inner, &path, workplace, allowance, progress)?;
                        continue;
                    }
                    Err(Error::CannotRead { cause, .. }) => cause,
                    Err(Error::UnpacksTooLarge { .. }) if allowance.is_none() => Cause::TooLarge,
                    Err(error) => return Err(error),
                };
                self.flaws.push(ArchiveFlaw { path: path.to_string(), flaw: Flaw::Unreadable { cause } });
            }
        }
        Ok(())
    }
}

fn stem(path: &Path) -> String {
    let stem = ShownPath::from(path.file_stem().unwrap_or_default()).0;
    Some(stem.trim_end_matches(".tar"))
        .filter(|stem| !stem.trim_matches('.').is_empty())
        .unwrap_or("package")
        .to_owned()
}

fn is_a_place(folder: &SourcePath) -> bool {
    places().iter().any(|(name, _)| *name == folder.name())
}

fn significant(contents: &Contents, folder: &SourcePath) -> Vec<SourcePath> {
    contents.entries(folder).into_iter().filter(|entry| !entry.is_system_file()).collect()
}

/// The files of a lone document are looked for beside it, or beside its folder where the format has one for it.
fn lone(path: &Path) -> Option<Volume> {
    let (folder, name) = (path.parent()?, path.file_name()?.as_encoded_bytes());
    let dialect = dialect_of(&Contents::new(folder.to_owned()), &SourcePath::default().join(name))?;
    let is_its_place = |folder: &&Path| {
        let layout = packages::reader(dialect).layout();
        !layout.usually_lies_at_top && layout.folders.iter().any(|place| folder.ends_with(place))
    };
    let root = folder.ancestors().take(DEEPEST).find(is_its_place).and_then(Path::parent).unwrap_or(folder);
    let document = path
        .strip_prefix(root)
        .ok()?
        .iter()
        .fold(SourcePath::default(), |path, name| path.join(name.as_encoded_bytes()));
    let unit = Unit { folder: SourcePath::default(), is_bag: false, documents: vec![(dialect, document)] };
    Some(Volume {
        prefix: SourcePath::default(),
        contents: Contents::new(root.to_owned()),
        is_lone: true,
        units: vec![unit],
    })
}

fn unit_at(contents: &Contents, folder: &SourcePath) -> Option<Unit> {
    let is_bag = contents.is_folder(folder) && Bag::is_at(contents, folder);
    let places = places().into_iter().filter(|(place, _)| is_bag || !place.starts_with("data"));
    let in_place = |(place, dialect): (&str, Dialect)| {
        Some(documents_in(contents, &folder.resolve(place.as_bytes())?, Some(dialect)))
    };
    let mut found = std::iter::once(documents_in(contents, folder, None)).chain(places.filter_map(in_place));
    let documents = found.find(|documents| !documents.is_empty()).unwrap_or_else(|| finding_aids_in(contents, folder));
    (is_bag || !documents.is_empty()).then(|| Unit { folder: folder.clone(), is_bag, documents })
}

/// The entries of a folder that holds nothing but finding aids. A list of fonds comes first, since it gives the
/// others their places.
fn finding_aids_in(contents: &Contents, folder: &SourcePath) -> Vec<(Dialect, SourcePath)> {
    let mut entries = significant(contents, folder);
    if !entries.iter().all(|path| dialect_of(contents, path) == Some(Dialect::Ead)) {
        return Vec::new();
    }
    entries.sort_by_cached_key(|path| !packages::ead::is_tektonik(contents, path));
    entries.into_iter().map(|path| (Dialect::Ead, path)).collect()
}

/// The documents of the preferred dialect in a folder. If some have a usual name, only those.
fn documents_in(contents: &Contents, folder: &SourcePath, kind: Option<Dialect>) -> Vec<(Dialect, SourcePath)> {
    let name = |path: &SourcePath| path.name().to_lowercase();
    let layouts = || {
        let all = Dialect::VARIANTS.iter().map(|dialect| (*dialect, packages::reader(*dialect).layout()));
        all.filter(|(_, layout)| layout.lists_files)
    };
    let is_usual = |path: &SourcePath| {
        layouts().any(|(_, layout)| {
            name(path).starts_with(layout.file_name.trim_end_matches("xml")) || layout.has_mark(&name(path))
        })
    };
    let mut entries = significant(contents, folder);
    entries.sort_by_cached_key(|path| (!is_usual(path), !name(path).ends_with(".xml")));
    // A document that is too damaged to be recognised is still known by its name.
    let if_damaged = |path: &SourcePath| {
        let (dialect, _) = layouts().find(|(dialect, layout)| {
            (layout.file_name == name(path) || layout.has_mark(&name(path)))
                && (layout.usually_lies_at_top || kind == Some(*dialect))
        })?;
        (contents.has(path) && !is_well_formed(contents, path)).then_some(dialect)
    };
    let recognised = entries
        .into_iter()
        .take(MOST_SNIFFED)
        .filter_map(|path| Some((dialect_of(contents, &path).or_else(|| if_damaged(&path))?, path)));
    let mut documents: Vec<_> = recognised.filter(|(dialect, _)| kind.is_none_or(|kind| kind == *dialect)).collect();
    documents.retain(|(dialect, _)| packages::reader(*dialect).layout().lists_files);
    let rank = |(dialect, path): &(Dialect, SourcePath)| (!is_usual(path), *dialect);
    let best = documents.iter().map(rank).min();
    documents.retain(|document| Some(rank(document)) == best);
    documents
}

/// The folders in a package where its description may lie, each with the kind that it must be of there. Folders
/// that hold content come last, since a description among the content may be only a record.
fn places() -> Vec<(&'static str, Dialect)> {
    let of_dialect = |dialect: &Dialect| {
        let dialect = *dialect;
        packages::reader(dialect).layout().folders.iter().map(move |folder| (*folder, dialect))
    };
    let mut places: Vec<_> = Dialect::VARIANTS.iter().flat_map(of_dialect).collect();
    places.sort_by_key(|(folder, _)| folder.starts_with("content") || folder.starts_with("data"));
    places
}
