//! Takes folders and files into the tree. Their content is read afterwards, by `measure`.

mod arranger;
mod revisit;
mod writing;

use std::collections::{BTreeMap, BTreeSet, HashSet};
use std::path::PathBuf;

use strum::VariantArray;

use self::arranger::{Arranger, Earlier};
pub use self::revisit::Known;
use self::revisit::Revisit;
use self::writing::Intake;
use crate::actions::Project;
use crate::actions::arrange::life_cycle::reopen_around;
use crate::actions::arrange::moving::ensure_nesting;
use crate::actions::project::events::{self, EventOutcome, EventType, NewEvent, new_event};
use crate::actions::project::file_work::Notes;
pub use crate::model::Arrangement;
use crate::model::{
    Action, Fields, Kind, Node, NodeNo, Omission, Progress, Result, ShownPath, Stage, Totals, Value, keys,
};
use crate::payload::{Delivery, Folder};
use crate::store::Edit;

#[derive(Clone, Debug)]
pub struct AddRequest {
    pub paths: Vec<PathBuf>,
    /// An object takes each folder as a representation, and a representation takes its files.
    pub into: NodeNo,
    pub arrangement: Arrangement,
    pub skip_system_files: bool,
}

/// How many nodes an arrangement makes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AddedCounts {
    pub structures: u64,
    pub objects: u64,
    pub representations: u64,
    pub files: Totals,
}

/// Every entry that was found is counted, known, or left out.
#[derive(Debug, Default)]
pub struct Added {
    pub counts: AddedCounts,
    pub known: Known,
    /// The new files, where others were known.
    pub new: Vec<ShownPath>,
    pub left_out: Vec<(ShownPath, Omission)>,
    pub first: Option<NodeNo>,
    /// The nodes that were there before, and have gained a child.
    parents: BTreeSet<NodeNo>,
}

/// What adding would give.
#[derive(Clone, Debug, Default)]
pub struct AddPreview {
    pub arrangements: Vec<(Arrangement, AddedCounts)>,
    pub known: Known,
    pub system_files: u64,
    pub left_out: u64,
}

pub fn preview_add(
    project: &Project,
    paths: &[PathBuf],
    into: NodeNo,
    skip_system_files: bool,
    progress: &Progress,
) -> Result<AddPreview> {
    progress.begin(Stage::Scanning, None);
    let target = project.store().node(into)?;
    let possible = Arrangement::VARIANTS
        .iter()
        .filter(|arrangement| target.kind == Kind::Structure || **arrangement == Arrangement::One);
    let mut preview = AddPreview {
        arrangements: possible.map(|arrangement| (*arrangement, AddedCounts::default())).collect(),
        ..AddPreview::default()
    };
    for delivery in Delivery::from_paths(paths)? {
        let revisit = Revisit::new(project, &delivery, &mut preview.known, progress)?;
        let mut arrangers: Vec<Arranger> = preview
            .arrangements
            .iter()
            .map(|(arrangement, _)| Arranger::new(*arrangement, &target, &delivery))
            .collect();
        delivery.scan(|mut folder| {
            preview.left_out += folder.left_out.len() as u64;
            if revisit.keep_news(&mut folder)? {
                preview.system_files +=
                    folder.files.iter().filter(|entry| folder.path.join(&entry.name).is_system_file()).count() as u64;
                let earlier = prepare(&mut folder, &revisit, &target, skip_system_files)?;
                for (arranger, (_, counts)) in arrangers.iter_mut().zip(&mut preview.arrangements) {
                    arranger.place(&folder, earlier, counts)?;
                }
            }
            progress.advance(folder.files.len() as u64, 0)
        })?;
    }
    Ok(preview)
}

/// One step of the history, whole or not at all. Files that the project has are not added again,
/// and new ones go where their folder went.
pub fn add(project: &Project, request: &AddRequest, progress: &Progress) -> Result<Added> {
    add_and(project, request, progress, |_, _| Ok(())).map(|(added, ())| added)
}

/// What `then` does belongs to the same step.
pub(super) fn add_and<R>(
    project: &Project,
    request: &AddRequest,
    progress: &Progress,
    then: impl FnOnce(&mut Edit<'_>, &Added) -> Result<R>,
) -> Result<(Added, R)> {
    progress.begin(Stage::Scanning, None);
    let deliveries = Delivery::from_paths(&request.paths)?;
    let participants = events::participants(project, None)?;
    let mut edit = project.edit(Action::Add)?;
    let target = project.store().node(request.into)?;
    if !(matches!(target.kind, Kind::Object | Kind::Representation) && request.arrangement == Arrangement::One) {
        ensure_nesting(target.kind, if target.kind == Kind::File { Kind::File } else { Kind::Object })?;
    }
    let mut added = Added::default();
    for delivery in &deliveries {
        let revisit = Revisit::new(project, delivery, &mut added.known, progress)?;
        if !revisit.has_news() {
            delivery.scan(|folder| {
                added.count_left_out(&folder);
                Ok(())
            })?;
            continue;
        }
        let ingestion = NewEvent::new(EventType::Ingestion, delivery.name());
        let event = edit.create(None, &new_event(project, &ingestion, &participants))?;
        let (source, left_out_before) = (edit.source(delivery.root())?, added.left_out.len());
        let intake =
            Intake { project, edit: &mut edit, added: &mut added, source, event, notes: BTreeMap::new(), progress };
        take_in(intake, delivery, &revisit, request, &target)?;
        let subject = added.first.unwrap_or(target.no);
        log_left_out(project, &mut edit, ingestion, &added.left_out[left_out_before..], subject, &participants)?;
    }
    for parent in std::mem::take(&mut added.parents) {
        reopen_around(project, &mut edit, parent, &participants)?;
    }
    let more = then(&mut edit, &added)?;
    edit.commit(added.first.unwrap_or(target.no))?;
    let mut notes = Notes::new(project);
    added.known.troubles.iter().for_each(|(node, trouble)| notes.trouble(*node, *trouble));
    notes.save().map(|()| (added, more))
}

/// What was left out gets an event of its own, so that it does not stand in the protocol of every file.
fn log_left_out(
    project: &Project,
    edit: &mut Edit<'_>,
    ingestion: NewEvent,
    left_out: &[(ShownPath, Omission)],
    subject: NodeNo,
    participants: &[Value],
) -> Result<()> {
    if left_out.is_empty() {
        return Ok(());
    }
    let mut event = new_event(project, &NewEvent { outcome: EventOutcome::Warning, ..ingestion }, participants);
    let entry = |(path, reason): &(ShownPath, Omission)| {
        Fields::default().with(keys::PATH, path.to_string()).with(keys::REASON, <&str>::from(reason)).into()
    };
    event.fields.set(keys::LEFT_OUT, left_out.iter().map(entry).collect());
    let event = edit.create(None, &event)?;
    edit.link_event(subject, event)
}

impl Added {
    fn count_left_out(&mut self, folder: &Folder) {
        self.left_out.extend(folder.left_out.iter().map(|(path, reason)| (ShownPath(path.to_string()), *reason)));
    }
}

fn take_in(
    mut intake: Intake<'_, '_>,
    delivery: &Delivery,
    revisit: &Revisit<'_>,
    request: &AddRequest,
    target: &Node,
) -> Result<()> {
    let mut arranger = Arranger::new(request.arrangement, target, delivery);
    delivery.scan(|mut folder| {
        if revisit.keep_news(&mut folder)? {
            let earlier = prepare(&mut folder, revisit, target, request.skip_system_files)?;
            if let Some(holder) = earlier.and_then(|(filing, _)| filing.holder.or(filing.representation)) {
                let names = folder.files.iter().map(|entry| &entry.name).chain(&folder.subfolders);
                let taken: HashSet<String> = names.map(|name| folder.path.join(name).to_string()).collect();
                intake.forget_left_out(holder, |path| taken.contains(path))?;
            }
            let filing = arranger.place(&folder, earlier, &mut intake)?;
            if delivery.is_whole() {
                intake.edit.file_folder(intake.source, &folder.path, intake.event, filing)?;
            }
        }
        intake.added.count_left_out(&folder);
        intake.progress.go_on()
    })?;
    intake.store_notes()
}

/// Leaves out system files if asked to, and gives where the folder went before. A user who names an
/// object or a representation means that one.
fn prepare(
    folder: &mut Folder,
    revisit: &Revisit<'_>,
    target: &Node,
    skip_system_files: bool,
) -> Result<Option<Earlier>> {
    let path = &folder.path;
    let skipped = folder.files.extract_if(.., |entry| skip_system_files && path.join(&entry.name).is_system_file());
    folder.left_out.extend(skipped.map(|entry| (path.join(&entry.name), Omission::SystemFile)));
    if target.kind == Kind::Structure { revisit.earlier(folder) } else { Ok(None) }
}
