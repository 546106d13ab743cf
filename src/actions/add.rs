//! Takes folders and files into the tree. Their content is read afterwards, by `measure`.

mod arrangement;

use std::collections::BTreeMap;
use std::path::PathBuf;

use strum::VariantArray;

pub use self::arrangement::Arrangement;
use self::arrangement::{Arranger, Builder};
use super::Project;
use super::provenance::EventType;
use super::rearrange::ensure_nesting;
use crate::model::{
    Action, Fields, FileFacts, Kind, NodeNo, Omission, Progress, Result, ShownPath, SourceNo, SourcePath, Stage,
    Totals, Value, keys,
};
use crate::payload::{Delivery, Entry, Folder};
use crate::store::Edit;

#[derive(Clone, Debug)]
pub struct Request {
    pub paths: Vec<PathBuf>,
    /// An object takes each folder as a representation, and a representation takes its files.
    pub into: NodeNo,
    pub arrangement: Arrangement,
    pub skip_system_files: bool,
}

/// How many nodes an arrangement makes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Counts {
    pub structures: u64,
    pub objects: u64,
    pub representations: u64,
    pub files: Totals,
}

/// Every entry that was found is either counted or left out.
#[derive(Debug, Default)]
pub struct Added {
    pub counts: Counts,
    pub left_out: Vec<(ShownPath, Omission)>,
    pub first: Option<NodeNo>,
}

/// What adding would give.
#[derive(Clone, Debug, Default)]
pub struct Preview {
    pub arrangements: Vec<(Arrangement, Counts)>,
    pub system_files: u64,
    pub left_out: u64,
}

impl Project {
    pub fn preview_add(
        &self,
        paths: &[PathBuf],
        into: NodeNo,
        skip_system_files: bool,
        progress: &Progress,
    ) -> Result<Preview> {
        progress.begin(Stage::Scanning, None);
        let target = self.store().node(into)?;
        let possible = Arrangement::VARIANTS
            .iter()
            .filter(|arrangement| target.kind == Kind::Structure || **arrangement == Arrangement::One);
        let mut preview = Preview {
            arrangements: possible.map(|arrangement| (*arrangement, Counts::default())).collect(),
            ..Preview::default()
        };
        for delivery in Delivery::from_paths(paths)? {
            let mut arrangers: Vec<Arranger> = preview
                .arrangements
                .iter()
                .map(|(arrangement, _)| Arranger::new(*arrangement, &target, &delivery))
                .collect();
            delivery.scan(self.store().path(), |mut folder| {
                preview.left_out += folder.left_out.len() as u64;
                preview.system_files +=
                    folder.files.iter().filter(|entry| folder.path.join(&entry.name).is_system_file()).count() as u64;
                if skip_system_files {
                    leave_out_system_files(&mut folder);
                }
                for (arranger, (_, counts)) in arrangers.iter_mut().zip(&mut preview.arrangements) {
                    arranger.place(&folder, counts)?;
                }
                progress.advance(folder.files.len() as u64, 0)
            })?;
        }
        Ok(preview)
    }

    /// One step of the history, whole or not at all.
    pub fn add(&self, request: &Request, progress: &Progress) -> Result<Added> {
        progress.begin(Stage::Scanning, None);
        let deliveries = Delivery::from_paths(&request.paths)?;
        let participants = self.participants()?;
        let mut edit = self.edit(Action::Add)?;
        let target = self.store().node(request.into)?;
        if !(matches!(target.kind, Kind::Object | Kind::Representation) && request.arrangement == Arrangement::One) {
            ensure_nesting(target.kind, if target.kind == Kind::File { Kind::File } else { Kind::Object })?;
        }
        let mut added = Added::default();
        for delivery in deliveries {
            let event = edit.create(None, &self.new_event(EventType::Ingestion, &delivery.name(), &participants))?;
            let (source, left_out_before) = (edit.source(delivery.root())?, added.left_out.len());
            let mut intake = Intake {
                project: self,
                edit: &mut edit,
                added: &mut added,
                source,
                event,
                notes: BTreeMap::new(),
                progress,
            };
            let mut arranger = Arranger::new(request.arrangement, &target, &delivery);
            delivery.scan(self.store().path(), |mut folder| {
                if request.skip_system_files {
                    leave_out_system_files(&mut folder);
                }
                intake
                    .added
                    .left_out
                    .extend(folder.left_out.iter().map(|(path, reason)| (ShownPath(path.to_string()), *reason)));
                arranger.place(&folder, &mut intake)?;
                progress.go_on()
            })?;
            intake.store_notes()?;
            let left_out: Vec<String> = added.left_out[left_out_before..]
                .iter()
                .map(|(path, reason)| format!("left out ({}): {path}", <&str>::from(reason)))
                .collect();
            if !left_out.is_empty() {
                edit.set(event, keys::OUTCOME, vec!["warning".into()])?;
                edit.set(event, keys::OUTCOME_NOTE, vec![left_out.join("\n").into()])?;
            }
        }
        edit.commit(added.first.unwrap_or(target.no))?;
        Ok(added)
    }
}

fn leave_out_system_files(folder: &mut Folder) {
    let path = &folder.path;
    let skipped = folder.files.extract_if(.., |entry| path.join(&entry.name).is_system_file());
    folder.left_out.extend(skipped.map(|entry| (path.join(&entry.name), Omission::SystemFile)));
}

/// Counting alone makes the preview.
impl Builder for Counts {
    fn node(&mut self, parent: NodeNo, kind: Kind, _: &str) -> Result<NodeNo> {
        match kind {
            Kind::Structure => self.structures += 1,
            Kind::Object => self.objects += 1,
            _ => self.representations += 1,
        }
        Ok(parent)
    }

    fn file(&mut self, _: NodeNo, _: &SourcePath, _: usize, entry: &Entry) -> Result<()> {
        self.files.count(entry.size);
        Ok(())
    }

    fn note(&mut self, _: NodeNo, _: &'static str, _: Value) {}
}

/// Writes one delivery into the project.
struct Intake<'a, 'e> {
    project: &'a Project,
    edit: &'a mut Edit<'e>,
    added: &'a mut Added,
    source: SourceNo,
    event: NodeNo,
    notes: BTreeMap<(NodeNo, &'static str), Vec<Value>>,
    progress: &'a Progress,
}

impl Intake<'_, '_> {
    fn create(&mut self, parent: NodeNo, kind: Kind, title: &str, file: Option<FileFacts>) -> Result<NodeNo> {
        let mut node = self.project.new_node(kind, Fields::default().with(keys::TITLE, title));
        node.file = file;
        let no = self.edit.create(Some(parent), &node)?;
        self.edit.link_event(no, self.event)?;
        self.added.first.get_or_insert(no);
        Ok(no)
    }

    fn store_notes(self) -> Result<()> {
        for ((node, key), values) in self.notes {
            let known = self.project.store().node(node)?;
            self.edit.set(node, key, [known.fields.get(key), &values].concat())?;
        }
        Ok(())
    }
}

impl Builder for Intake<'_, '_> {
    fn node(&mut self, parent: NodeNo, kind: Kind, title: &str) -> Result<NodeNo> {
        self.added.counts.node(parent, kind, title)?;
        self.create(parent, kind, title, None)
    }

    fn file(&mut self, representation: NodeNo, folder: &SourcePath, outer_folders: usize, entry: &Entry) -> Result<()> {
        self.added.counts.files.count(entry.size);
        let path = folder.join(&entry.name);
        let title = path.name();
        let facts = FileFacts {
            source: self.source,
            path,
            outer_folders,
            size: entry.size,
            modified: entry.modified,
            measurement: None,
        };
        self.create(representation, Kind::File, &title, Some(facts))?;
        self.progress.advance(1, entry.size)
    }

    fn note(&mut self, node: NodeNo, key: &'static str, value: Value) {
        self.notes.entry((node, key)).or_default().push(value);
    }
}
