//! Takes a package into a project, as one step, and checks it on the way.

mod claims;
mod continuing;
mod findings;
mod further_documents;
mod listing;
mod logging;
mod missing;
pub mod package;
mod placing;
mod receiving;
mod schemas;
mod strays;
mod summary;
mod verifying;

use std::collections::{BTreeSet, HashMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use uuid::Uuid;

use self::findings::Findings;
use self::logging::Log;
use self::package::{Package, Unit, Volume};
use self::placing::TreePlacement;
pub use self::schemas::{Schemas, ensure_schemas};
pub use self::summary::{PackageSummary, Summary};
use super::arrange::moving::ensure_nesting;
use super::{Project, Toolkit};
use crate::formats::packages;
use crate::formats::reading::bag::{Bag, BagContext};
use crate::formats::reading::folders::Folders;
use crate::formats::reading::{Draft, Reading, Receiver};
use crate::formats::xml::stream::Usage;
use crate::model::{
    Action, Finding, Flaw, Format, Kind, Node, NodeNo, ProfileRef, Progress, Result, SourcePath, Spot, Stage,
};
use crate::payload;
use crate::profile::{Schema, Statement};
use crate::store::{Edit, TempDatabase};
use crate::system::open_projects;

#[derive(Clone, Debug)]
pub struct ImportRequest {
    pub package: PathBuf,
    pub into: NodeNo,
    /// The format whose rules a review holds the package to, whatever the package says of itself.
    pub format: Option<Format>,
    /// A folder with the archive's own schemas.
    pub schemas: Option<PathBuf>,
    /// The title of what holds the files that the package's description does not name.
    pub further_files: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImportPurpose {
    /// Only what the package states is calculated, and no XML is kept.
    Check,
    /// The package is to be looked at as it is.
    Review,
    Import,
}

/// Gets each finding with the ancestors of its node.
type OnFinding<'a> = &'a mut dyn FnMut(&[Node], Finding) -> Result<()>;

struct Importer<'a> {
    project: &'a Project,
    edit: Edit<'a>,
    purpose: ImportPurpose,
    demanded_format: Option<Format>,
    progress: &'a Progress,
    report: OnFinding<'a>,
    summary: Summary,
    /// The place in the summary of the package that is being read.
    current: Option<usize>,
    /// The first object that it has brought.
    first_object: Option<NodeNo>,
    findings: Findings,
    placing: TreePlacement,
    log: Log,
    /// The profiles that the package names or needs.
    profiles: Vec<ProfileRef>,
    schema: Rc<Schema>,
    /// How many files of the current package belong to its packaging.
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
    claims: TempDatabase,
    /// The checksum lists that are compared as part of the package.
    compared_lists: HashSet<SourcePath>,
    documents: Vec<(SourcePath, Usage)>,
    /// The schema files of each package, keyed by its index in the summary.
    schemas: HashMap<Option<usize>, Vec<SourcePath>>,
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

/// What is wrong with the package goes to `report`, and does not stop the import. An archive is
/// unpacked into a folder beside the project, and stays there.
pub fn import(
    project: &mut Project,
    request: &ImportRequest,
    toolkit: &Toolkit,
    progress: &Progress,
    mut report: impl FnMut(Finding) -> Result<()>,
) -> Result<Summary> {
    ensure_nesting(project.store().node(request.into)?.kind, Kind::Structure)?;
    let workplace = project.store().path().with_extension("files");
    let imported = Package::open(&request.package, &workplace, progress).and_then(|package| {
        package.flush_unpacked()?;
        take_in(project, &package, request, ImportPurpose::Import, toolkit, progress, &mut |_, finding| report(finding))
    });
    // It stays unless it is empty.
    _ = fs::remove_dir(&workplace);
    imported
}

pub(super) fn take_in(
    project: &mut Project,
    package: &Package,
    request: &ImportRequest,
    purpose: ImportPurpose,
    toolkit: &Toolkit,
    progress: &Progress,
    report: OnFinding<'_>,
) -> Result<Summary> {
    let schemas = Schemas::of(request.schemas.as_deref())?;
    let mut edit = project.edit(Action::Import)?;
    edit.begin_import()?;
    let salt = if purpose == ImportPurpose::Import { project.surroundings().new_id() } else { Uuid::nil() };
    let mut importer = Importer {
        project,
        edit,
        purpose,
        demanded_format: request.format,
        progress,
        report,
        summary: Summary::new(&package.name, &package.parts()),
        current: None,
        first_object: None,
        findings: Findings::new()?,
        placing: TreePlacement::new(project.store().node(request.into)?, salt),
        log: Log::default(),
        profiles: Vec::new(),
        schema: Rc::new(project.schema().clone()),
        packaging: 0,
        failures: HashMap::new(),
        tops: BTreeSet::new(),
        strays: Vec::new(),
        has_unread_description: false,
        volume: &package.volumes[0],
        claims: TempDatabase::new()?,
        compared_lists: HashSet::new(),
        documents: Vec::new(),
        schemas: HashMap::new(),
        described_folders: HashSet::new(),
        unit_depth: 0,
    };
    let mut units = package.volumes.iter().flat_map(|volume| &volume.units);
    let has_one_top = |unit: &Unit| {
        unit.documents.len() <= 1
            && unit.documents.iter().all(|(dialect, _)| packages::reader(*dialect).layout().has_one_top)
    };
    let is_batch = importer.summary.is_batch();
    importer.placing.is_alone = purpose != ImportPurpose::Import && !is_batch && units.all(has_one_top);
    importer.placing.may_merge = package.is_uniform();
    // An inner archive that holds no package is a stray file.
    for volume in package.volumes.iter().filter(|volume| volume.prefix.is_empty() || !volume.units.is_empty()) {
        importer.volume = volume;
        importer.claims = TempDatabase::modest()?;
        let opened: Vec<Opened<'_>> = volume.units.iter().map(|unit| importer.read(unit)).collect::<Result<_>>()?;
        let found = importer.look_through(package, &opened, &request.further_files)?;
        importer.check_further_documents(&found.documents)?;
        importer.report_missing_and_unlisted(found.unlisted)?;
        importer.verify(toolkit)?;
        importer.validate(&schemas)?;
    }
    importer.volume = &package.volumes[0];
    importer.note_archive_flaws(package);
    importer.close_strays()?;
    // Before the commit, so that no signal can remove files that the project refers to.
    let unpacked = if purpose == ImportPurpose::Import { package.keep_unpacked() } else { None };
    let mut summary = importer.finish().inspect_err(|_| _ = unpacked.as_ref().map(fs::remove_dir_all))?;
    summary.unpacked = unpacked;
    project.reload_profiles().map(|()| summary)
}

impl<'a> Importer<'a> {
    fn read(&mut self, unit: &'a Unit) -> Result<Opened<'a>> {
        self.progress.begin(Stage::Opening, None);
        let (files, progress, temp_store) = (&self.volume.contents, self.progress, TempDatabase::modest()?);
        let path = Some(self.volume.in_package(&unit.folder)).filter(|path| path.depth() > 0);
        let name =
            path.map_or_else(|| self.summary.name.clone(), |path| path.name().trim_end_matches(".jar").to_owned());
        let index = self.summary.package_at(&self.volume.path_of(unit).to_string()).unwrap_or_default();
        self.current = Some(index);
        self.first_object = None;
        self.unit_depth = unit.folder.depth();
        let (mut top, mut bag) = (None, None);
        if unit.is_bag {
            let folders = unit
                .documents
                .is_empty()
                .then_some(Folders { temp_store: &temp_store, top: unit.folder.join(b"data") });
            let read = Bag::read(
                &mut BagContext { receiver: self, files, temp_store: &temp_store, progress },
                &unit.folder,
                folders.as_ref(),
            )?;
            self.summary.packages[index].standards.insert(format!("BagIt {}", read.version));
            top = folders.map(|folders| folders.add(self, None, &name)).transpose()?;
            bag = Some(read);
        }
        for (dialect, document) in &unit.documents {
            self.summary.packages[index].standards.insert(packages::reader(*dialect).layout().standard.to_owned());
            let temp_store = TempDatabase::new()?;
            let node = Reading::new(self, files, &temp_store, progress, (unit.folder.clone(), name.clone()))?
                .read(*dialect, document)?;
            top.get_or_insert(node);
        }
        let top = top.unwrap_or(self.placing.into.no);
        match &bag {
            Some(bag) if self.format().is_none() => self.append(top, &bag.info, &[])?,
            // The labels of a known format repeat its description, but another system may have added a statement.
            Some(bag) => {
                Statement::among_other_metadata(&bag.info).try_for_each(|added| self.append_statement(top, &added))?
            }
            None => {}
        }
        self.summary.top.get_or_insert(top);
        // Konvolut's own packages of one export share their structures.
        let is_shared = self.summary.is_batch()
            && (top == self.placing.into.no || self.summary.package_of(&[], top) != Some(index));
        self.summary.packages[index].node = if is_shared { self.first_object } else { Some(top) };
        if self.packaging > 0 {
            let count = std::mem::take(&mut self.packaging);
            self.note(None, Spot::default(), None, Flaw::PackagingLeftOut { count });
        }
        self.current = None;
        Ok(Opened { unit, bag, top })
    }

    /// The format of the package that is being read.
    fn format(&self) -> Option<Format> {
        self.summary.packages[self.current?].format
    }

    fn package_name(&self) -> String {
        self.current.map_or(&self.summary.name, |index| &self.summary.packages[index].name).clone()
    }

    /// The place in the summary of the package in which a path of the volume lies.
    fn package_at(&self, path: &SourcePath) -> Option<usize> {
        self.summary.package_at(&self.volume.in_package(path).to_string())
    }

    /// A package that has brought no node of its own gets one, so that it is seen in the tree.
    fn node_of(&mut self, package: Option<usize>) -> Result<NodeNo> {
        let Some(index) = package else { return Ok(self.placing.into.no) };
        if let Some(node) = self.summary.packages[index].node {
            return Ok(node);
        }
        let outer = self.current.replace(index);
        let node = self.add(None, Draft::titled(Kind::Structure, &self.package_name()))?.no;
        self.current = outer;
        Ok(*self.summary.packages[index].node.insert(node))
    }

    fn finish(mut self) -> Result<Summary> {
        if self.purpose == ImportPurpose::Review {
            (0..self.summary.packages.len()).try_for_each(|index| self.node_of(Some(index)).map(drop))?;
        }
        self.report_findings()?;
        self.log_validations()?;
        let top = self.summary.top.unwrap_or(self.placing.into.no);
        let before = self.project.profile_refs();
        let mut profiles = before.clone();
        // The default profile of a new project makes way for those of the tree that fills it.
        let is_default = before == [ProfileRef::BuiltIn(super::project::DEFAULT_PROFILE.to_owned())];
        if is_default
            && self.placing.has_merged()
            && self.log.is_all_own()
            && self.summary.format() == Some(Format::Mets)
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
        && payload::open(path).is_ok_and(|mut file| std::io::Read::read_exact(&mut file, &mut start).is_ok())
        && start == *b"SQLite";
    is_database
        || open_projects::is_open(path)
        || (!path.is_dir() && path.extension().is_some_and(|ending| ending == super::PROJECT_EXTENSION))
}
