//! Works through many files on all cores, and stores what is learnt as it comes. So work that is
//! cancelled or killed loses half a second at the most.

use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::events::{self, NewEvent, new_event};
use super::sources::Sources;
use crate::actions::Project;
use crate::actions::describe::recipes::topmost_or_root;
use crate::model::{Action, Error, FileFacts, Measurement, Node, NodeNo, Progress, Result, Totals, Trouble, Value};
use crate::payload::{self, BatchSize, Batches, Load};
use crate::store::Walk;

const SAVE_EVERY: Duration = Duration::from_millis(500);
/// Keeps one transaction short, so that the window's own saves need not wait.
const MOST_UNSAVED: usize = 4096;

const FILES_AHEAD: u64 = 8192;

type Amendment = Box<dyn FnOnce(&mut FileFacts)>;

/// Facts that wait to be stored. Files with the same outcome in one run share one PREMIS event.
pub struct Notes<'a> {
    project: &'a Project,
    amendments: Vec<(NodeNo, Amendment)>,
    events_to_log: Vec<(NodeNo, NewEvent)>,
    events: HashMap<NewEvent, NodeNo>,
    saved: Instant,
}

impl<'a> Notes<'a> {
    pub fn new(project: &'a Project) -> Self {
        Self {
            project,
            amendments: Vec::new(),
            events_to_log: Vec::new(),
            events: HashMap::new(),
            saved: Instant::now(),
        }
    }

    /// `amend` sees the facts as they are when they are stored, since other work may add to them too.
    pub fn amend(&mut self, node: NodeNo, amend: impl FnOnce(&mut FileFacts) + 'static) {
        self.amendments.push((node, Box::new(amend)));
    }

    pub fn amend_measurement(&mut self, node: NodeNo, amend: impl FnOnce(&mut Measurement) + 'static) {
        self.amend(node, |file| file.measurement.as_mut().map_or((), amend));
    }

    pub fn trouble(&mut self, node: NodeNo, trouble: Option<Trouble>) {
        self.amend_measurement(node, move |known| known.details.trouble = trouble);
    }

    pub fn log(&mut self, node: NodeNo, to_log: NewEvent) {
        self.events_to_log.push((node, to_log));
    }

    pub fn save(&mut self) -> Result<()> {
        self.saved = Instant::now();
        if self.amendments.is_empty() && self.events_to_log.is_empty() {
            return Ok(());
        }
        let mut participants: HashMap<Option<String>, Vec<Value>> = HashMap::new();
        for (_, to_log) in &self.events_to_log {
            if !participants.contains_key(&to_log.program) {
                participants
                    .insert(to_log.program.clone(), events::participants(self.project, to_log.program.as_deref())?);
            }
        }
        let mut edit = self.project.edit(Action::Note)?;
        self.amendments.sort_by_key(|(node, _)| *node);
        for (node, amend) in self.amendments.drain(..) {
            edit.amend_file(node, amend)?;
        }
        self.events_to_log.sort_by_key(|(node, _)| *node);
        for (node, to_log) in self.events_to_log.drain(..) {
            let event = match self.events.get(&to_log) {
                Some(event) => *event,
                None => {
                    let event = edit.create(None, &new_event(self.project, &to_log, &participants[&to_log.program]))?;
                    self.events.insert(to_log, event);
                    event
                }
            };
            edit.link_event(node, event)?;
        }
        edit.commit(NodeNo::ROOT).map(drop)
    }
}

/// The files at or below some nodes that meet a condition, each once.
pub struct FileQueue<'a, F> {
    walks: Vec<NodeNo>,
    walk: Option<Walk<'a>>,
    project: &'a Project,
    progress: &'a Progress,
    is_wanted: F,
}

impl<'a, F: Fn(&Node, &FileFacts) -> bool> FileQueue<'a, F> {
    pub fn below(project: &'a Project, nodes: &[NodeNo], progress: &'a Progress, is_wanted: F) -> Result<Self> {
        let mut walks = topmost_or_root(project, nodes)?;
        walks.reverse();
        Ok(Self { walks, walk: None, project, progress, is_wanted })
    }

    pub fn next_file(&mut self) -> Result<Option<Node>> {
        loop {
            while let Some((_, node)) = self.walk.as_mut().map_or(Ok(None), Walk::next_node)? {
                self.progress.go_on()?;
                if node.file.as_ref().is_some_and(|file| (self.is_wanted)(node, file)) {
                    return Ok(Some(node.clone()));
                }
            }
            let Some(start) = self.walks.pop() else { return Ok(None) };
            self.walk = Some(self.project.store().walk(start)?);
        }
    }

    /// Counts them in a pass of its own, before any is taken.
    pub fn totals(&self) -> Result<Totals> {
        let mut copy = FileQueue {
            walks: self.walks.clone(),
            walk: None,
            project: self.project,
            progress: self.progress,
            is_wanted: &self.is_wanted,
        };
        let mut totals = Totals::default();
        while let Some(file) = copy.next_file()?.and_then(|node| node.file) {
            totals.count(file.size);
        }
        Ok(totals)
    }
}

/// A file of the project, and where it lies.
pub struct QueuedFile {
    pub path: PathBuf,
    pub node: Node,
}

pub fn each_file(
    project: &Project,
    below: NodeNo,
    mut each: impl FnMut(&Node, &FileFacts) -> Result<()>,
) -> Result<()> {
    let mut walk = project.store().walk(below)?;
    while let Some((_, node)) = walk.next_node()? {
        node.file.as_ref().map_or(Ok(()), |file| each(node, file))?;
    }
    Ok(())
}

/// Runs a worker on each core over the files that `next` gives. `done` gets each result here.
pub fn work_on_files<R: Send, W: FnMut(&Path, &Node, &FileFacts) -> Result<R>>(
    project: &Project,
    progress: &Progress,
    load: Load,
    next: impl FnMut() -> Result<Option<Node>>,
    new_worker: impl Fn() -> W + Sync,
    done: impl FnMut(&mut Notes<'_>, &Node, Result<R>) -> Result<()>,
) -> Result<()> {
    let one_by_one = || {
        let mut work = new_worker();
        move |batch: &[QueuedFile]| {
            batch.iter().filter_map(|QueuedFile { path, node }| Some(work(path, node, node.file.as_ref()?))).collect()
        }
    };
    work_on_batches(project, progress, load, BatchSize { files: 1, bytes: 0 }, next, one_by_one, done)
}

/// The same for a worker that gives a result for each file of a batch.
pub fn work_on_batches<R: Send, W: FnMut(&[QueuedFile]) -> Vec<Result<R>>>(
    project: &Project,
    progress: &Progress,
    load: Load,
    size: BatchSize,
    mut next: impl FnMut() -> Result<Option<Node>>,
    new_worker: impl Fn() -> W + Sync,
    mut done: impl FnMut(&mut Notes<'_>, &Node, Result<R>) -> Result<()>,
) -> Result<()> {
    let (mut sources, mut notes, mut batches) = (Sources::default(), Notes::new(project), Batches::new(size));
    let mut next_file = || {
        while let Some(node) = next()? {
            let Some(file) = &node.file else { continue };
            if sources.all().iter().all(|source| source.no != file.source) {
                sources = Sources::of(project.store())?;
            }
            let (path, size) = (sources.locate(file), file.size);
            return Ok(Some((QueuedFile { path, node }, size)));
        }
        Ok(None)
    };
    let next_batch = || batches.take(&mut next_file);
    let worker = || {
        let mut work = new_worker();
        move |batch: Vec<QueuedFile>| {
            let results = if progress.is_cancelled() { Vec::new() } else { work(&batch) };
            _ = progress.advance(results.len() as u64, 0);
            batch.into_iter().zip(results)
        }
    };
    let outcome = payload::map_in_parallel(load, (FILES_AHEAD / size.files) as usize, next_batch, worker, |batches| {
        for (file, result) in
            batches.into_iter().flatten().filter(|(_, result)| !matches!(result, Err(Error::Cancelled)))
        {
            done(&mut notes, &file.node, result)?;
        }
        if notes.saved.elapsed() >= SAVE_EVERY || notes.amendments.len() >= MOST_UNSAVED {
            notes.save()?;
        }
        progress.go_on()
    });
    notes.save().and(outcome)
}
