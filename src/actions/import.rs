//! Takes a package into a project, as one step, and checks it on the way.

mod claims;
mod listing;
mod logging;
mod placing;
mod receiving;
mod schemas;
mod strays;
mod verifying;

use std::collections::{BTreeSet, HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use uuid::Uuid;

use self::logging::Log;
use self::placing::Placing;
use self::schemas::Schemas;
pub use self::schemas::ensure_schemas;
use super::package::{Package, Unit, Volume};
use super::rearrange::ensure_nesting;
use super::{Project, Toolkit};
use crate::formats::reading::bag::{Bag, Surrounds};
use crate::formats::reading::folders::Folders;
use crate::formats::reading::{Dialect, Reading, Receiver, Usage};
use crate::model::{
    Action, Finding, Flaw, Format, Kind, NodeNo, Problem, ProfileRef, Progress, Result, Severity, ShownPath,
    SourcePath, Spot, Stage, Totals,
};
use crate::profile::{Schema, Statement};
use crate::store::{Edit, Scratch};

#[derive(Clone, Debug)]
pub struct Request {
    pub package: PathBuf,
    pub into: NodeNo,
    /// A folder with the archive's own schemas.
    pub schemas: Option<PathBuf>,
    /// The title of what holds the files that the package's description does not name.
    pub further_files: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Only what the package states is calculated, and no XML is kept.
    Check,
    /// The package is to be looked at as it is.
    Review,
    Import,
}

/// What a package was found to be, and how much of it was checked.
#[derive(Clone, Debug, Default)]
pub struct Summary {
    pub name: String,
    /// Such as `BagIt 1.0` and `METS`.
    pub standards: BTreeSet<String>,
    pub format: Option<Format>,
    pub packages: u64,
    /// The files that it describes, and those of them that are there.
    pub described: u64,
    pub files: Totals,
    /// The files that were compared with a checksum, its own documents included.
    pub compared: u64,
    pub formats_compared: u64,
    pub documents: u64,
    pub validated: u64,
    /// The schema files that were used.
    pub schemas: BTreeSet<String>,
    /// The files that lie in it and are not described: their paths in it, and on the disk.
    pub unlisted: Vec<(SourcePath, PathBuf)>,
    /// The first node that stands for the package.
    pub top: Option<NodeNo>,
    /// Where an archive's files now lie.
    pub unpacked: Option<PathBuf>,
}

/// A flaw that waits for its node to be known.
struct Pending {
    node: Option<NodeNo>,
    spot: Spot,
    path: Option<String>,
    flaw: Flaw,
}

struct Importer<'a> {
    project: &'a Project,
    edit: Edit<'a>,
    purpose: Purpose,
    progress: &'a Progress,
    report: &'a mut dyn FnMut(Finding) -> Result<()>,
    summary: Summary,
    placing: Placing,
    log: Log,
    /// Those that the package names or needs.
    profiles: Vec<ProfileRef>,
    schema: Rc<Schema>,
    packaging: u64,
    /// The events that failed, with their types.
    failures: HashMap<NodeNo, (Spot, String)>,
    /// The nodes of the tree that were added without a parent.
    tops: BTreeSet<NodeNo>,
    /// The nodes for what the package's description gives no place.
    strays: Vec<NodeNo>,
    has_unread_description: bool,
    /// The rest belongs to the volume that is being read.
    volume: &'a Volume,
    claims: Scratch,
    pending: Vec<Pending>,
    documents: Vec<(SourcePath, Usage)>,
    schemas: Vec<SourcePath>,
    /// The folders that hold described files, up to the second level in a package.
    described_folders: HashSet<SourcePath>,
    unit_depth: usize,
}

/// A unit that has been read.
struct Opened<'a> {
    unit: &'a Unit,
    bag: Option<Bag>,
    top: NodeNo,
}

impl Project {
    /// What is wrong with the package goes to `report`, and does not stop the import. An archive is
    /// unpacked into a folder beside the project, and stays there.
    pub fn import(
        &mut self,
        request: &Request,
        toolkit: &Toolkit,
        progress: &Progress,
        mut report: impl FnMut(Finding) -> Result<()>,
    ) -> Result<Summary> {
        ensure_nesting(self.store().node(request.into)?.kind, Kind::Structure)?;
        let workplace = self.store().path().with_extension("files");
        let imported = Package::open(&request.package, &workplace, progress).and_then(|package| {
            let summary = self.take_in(&package, request, Purpose::Import, toolkit, progress, &mut report)?;
            Ok(Summary { unpacked: package.keep_unpacked(), ..summary })
        });
        // It stays unless it is empty.
        _ = fs::remove_dir(&workplace);
        imported
    }

    pub(super) fn take_in(
        &mut self,
        package: &Package,
        request: &Request,
        purpose: Purpose,
        toolkit: &Toolkit,
        progress: &Progress,
        report: &mut dyn FnMut(Finding) -> Result<()>,
    ) -> Result<Summary> {
        let schemas = Schemas::of(request.schemas.as_deref())?;
        let mut edit = self.edit(Action::Import)?;
        edit.begin_import()?;
        let salt = if purpose == Purpose::Import { self.surroundings().new_id() } else { Uuid::nil() };
        let mut importer = Importer {
            project: self,
            edit,
            purpose,
            progress,
            report,
            summary: Summary { name: package.name.clone(), ..Summary::default() },
            placing: Placing::new(self.store().node(request.into)?, salt),
            log: Log::default(),
            profiles: Vec::new(),
            schema: Rc::new(self.schema().clone()),
            packaging: 0,
            failures: HashMap::new(),
            tops: BTreeSet::new(),
            strays: Vec::new(),
            has_unread_description: false,
            volume: &package.volumes[0],
            claims: Scratch::new()?,
            pending: Vec::new(),
            documents: Vec::new(),
            schemas: Vec::new(),
            described_folders: HashSet::new(),
            unit_depth: 0,
        };
        let mut units = package.volumes.iter().flat_map(|volume| &volume.units);
        let has_one_top = |unit: &Unit| {
            unit.documents.len() <= 1 && unit.documents.iter().all(|(dialect, _)| *dialect != Dialect::Dimag)
        };
        importer.placing.is_alone =
            purpose != Purpose::Import && units.next().is_some_and(has_one_top) && units.next().is_none();
        for (path, flaw) in &package.flaws {
            importer.flaw(Spot::default(), Some(&path.0), flaw.clone())?;
        }
        // An inner archive that holds no package is a stray file.
        for volume in package.volumes.iter().filter(|volume| volume.prefix.is_empty() || !volume.units.is_empty()) {
            (importer.volume, importer.claims) = (volume, Scratch::new()?);
            let opened: Vec<Opened<'_>> = volume.units.iter().map(|unit| importer.read(unit)).collect::<Result<_>>()?;
            importer.look_for_unlisted(package, &opened, &request.further_files)?;
            importer.report_missing()?;
            importer.verify(toolkit)?;
            importer.validate(&schemas)?;
            importer.report_pending(opened.first().map(|opened| opened.top))?;
        }
        importer.close_strays()?;
        let summary = importer.finish()?;
        self.reload_profiles().map(|()| summary)
    }
}

impl<'a> Importer<'a> {
    fn read(&mut self, unit: &'a Unit) -> Result<Opened<'a>> {
        self.progress.begin(Stage::Opening, None);
        let (files, progress, shelves) = (&self.volume.contents, self.progress, Scratch::new()?);
        let path = Some(self.volume.prefix.join(unit.folder.as_bytes())).filter(|path| path.depth() > 0);
        let name =
            path.map_or_else(|| self.summary.name.clone(), |path| path.name().trim_end_matches(".jar").to_owned());
        self.summary.packages += 1;
        self.unit_depth = unit.folder.depth();
        let (mut top, mut bag) = (None, None);
        if unit.is_bag {
            let folders = Some(Folders { shelves: &shelves, top: unit.folder.join(b"data") })
                .filter(|_| unit.documents.is_empty());
            let read = Bag::read(
                &mut Surrounds { receiver: self, files, shelves: &shelves, progress },
                &unit.folder,
                folders.as_ref(),
            )?;
            self.summary.standards.insert(format!("BagIt {}", read.version));
            top = folders.map(|folders| folders.add(self, None, &name)).transpose()?;
            bag = Some(read);
        }
        for (dialect, document) in &unit.documents {
            self.summary.standards.insert(dialect.name().to_owned());
            let shelves = Scratch::new()?;
            let node = Reading::new(self, files, &shelves, progress, (unit.folder.clone(), name.clone()))?
                .read(*dialect, document)?;
            top.get_or_insert(node);
        }
        let top = top.unwrap_or(self.placing.into.no);
        match &bag {
            Some(bag) if self.summary.format.is_none() => self.append(top, &bag.info, &[])?,
            // The labels of a known format repeat its description, but another system may have added a statement.
            Some(bag) => {
                Statement::among_other_metadata(&bag.info).try_for_each(|added| self.append_statement(top, &added))?
            }
            None => {}
        }
        self.summary.top.get_or_insert(top);
        Ok(Opened { unit, bag, top })
    }

    fn note(&mut self, node: Option<NodeNo>, spot: Spot, path: Option<String>, flaw: Flaw) {
        self.pending.push(Pending { node, spot, path, flaw });
    }

    /// A path in the volume as one in the whole package.
    fn in_package(&self, path: &SourcePath) -> SourcePath {
        if path.is_empty() { self.volume.prefix.clone() } else { self.volume.prefix.join(path.as_bytes()) }
    }

    /// A flaw that belongs to no node goes to `top`.
    fn report_pending(&mut self, top: Option<NodeNo>) -> Result<()> {
        let store = self.project.store();
        for Pending { node, spot, path, flaw } in std::mem::take(&mut self.pending) {
            let spot = (!spot.document.is_empty()).then(|| Spot { document: self.in_package(&spot.document), ..spot });
            let found = match (node, &spot) {
                (None, Some(spot)) => store.node_at(spot)?.filter(|no| self.edit.is_new(*no) || Some(*no) == top),
                _ => node,
            };
            let node = store.node(found.or(top).unwrap_or(self.placing.into.no))?;
            let prefixed = |path: String| {
                ShownPath(if self.volume.prefix.is_empty() { path } else { format!("{}/{path}", self.volume.prefix) })
            };
            let finding = Finding { path: path.map(prefixed), spot, ..Finding::at(&node, Problem::InPackage(flaw)) };
            if finding.severity() != Severity::Note {
                self.log.remember(&finding);
            }
            (self.report)(finding)?;
        }
        Ok(())
    }

    fn finish(mut self) -> Result<Summary> {
        if self.packaging > 0 {
            self.note(None, Spot::default(), None, Flaw::PackagingLeftOut { count: self.packaging });
        }
        self.report_pending(self.summary.top)?;
        let top = self.summary.top.unwrap_or(self.placing.into.no);
        self.log_validation(top)?;
        let before = self.project.profile_refs();
        let mut profiles = before.clone();
        // The default profile of a new project makes way for those of the tree that fills it.
        let is_default = before == [ProfileRef::BuiltIn(super::DEFAULT_PROFILE.to_owned())];
        if is_default
            && self.placing.has_merged()
            && self.log.is_all_own()
            && self.summary.format == Some(Format::Mets)
            && !self.profiles.is_empty()
        {
            profiles.clear();
        }
        self.profiles.retain(|profile| !profiles.contains(profile));
        self.edit.set_profiles(before, [profiles, self.profiles].concat())?;
        self.edit.commit(top).map(|_| self.summary)
    }
}

/// Whether a path is that of a project, as far as a glance tells.
pub fn looks_like_project(path: &Path) -> bool {
    let mut start = [0; 6];
    let is_database = path.is_file()
        && fs::File::open(path).and_then(|mut file| std::io::Read::read_exact(&mut file, &mut start)).is_ok()
        && start == *b"SQLite";
    is_database || (!path.is_dir() && path.extension().is_some_and(|own| own == super::PROJECT_EXTENSION))
}
