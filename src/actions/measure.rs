//! Reads the files that have no checksums yet. Results are stored as they come, so the work goes
//! on from where it was after a cancel or a crash.

use std::collections::VecDeque;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::Project;
use super::provenance::EventType;
use crate::model::{Action, Error, FileFacts, NodeNo, Progress, Result, Source, Stage, Value};
use crate::payload::{self, Reader};

const PAGE: u64 = 1024;
const SAVE_EVERY: Duration = Duration::from_millis(500);

pub(super) fn locate(sources: &[Source], file: &FileFacts) -> PathBuf {
    let folder = sources.iter().find(|source| source.no == file.source).map_or(Path::new(""), |source| &source.folder);
    file.path.below(folder)
}

impl Project {
    /// A file that cannot be read is handed to `failed` and stays unread; the rest goes on.
    pub fn measure(&self, progress: &Progress, mut failed: impl FnMut(Error)) -> Result<()> {
        let total = self.store().unread_totals()?;
        progress.begin(Stage::Reading, Some(total));
        if total.files == 0 {
            return Ok(());
        }
        let (mut page, mut after, mut sources) = (VecDeque::new(), NodeNo::ROOT, Vec::new());
        let next = || {
            if page.is_empty() {
                (page, sources) = (self.store().unread_files(after, PAGE)?.into(), self.store().sources()?);
                after = page.back().map_or(after, |node| node.no);
            }
            Ok(page.pop_front().and_then(|node| Some((node.no, locate(&sources, node.file.as_ref()?), node.file?))))
        };
        let new_worker = || {
            let mut reader = Reader::new(progress);
            move |(no, path, facts): (NodeNo, PathBuf, FileFacts)| {
                progress.go_on().and_then(|()| Ok((no, read(&mut reader, &path, facts)?)))
            }
        };
        let mut batch = Batch {
            project: self,
            participants: self.participants()?,
            event: None,
            files: Vec::new(),
            saved: Instant::now(),
        };
        let outcome = payload::map_in_parallel(next, new_worker, |result| {
            let files = u64::from(result.is_some());
            match result {
                Some(Ok(file)) => batch.files.push(file),
                Some(Err(Error::Cancelled)) | None => {}
                Some(Err(error)) => failed(error),
            }
            if batch.saved.elapsed() >= SAVE_EVERY {
                batch.save()?;
            }
            progress.advance(files, 0)
        });
        batch.save().and(outcome)
    }
}

fn read(reader: &mut Reader, path: &Path, facts: FileFacts) -> Result<FileFacts> {
    let (size, modified) = payload::stat(path)?;
    let (size_read, measurement) = reader.measure(path)?;
    if size_read != size || payload::stat(path)? != (size, modified) {
        return Err(Error::SourceChanged { path: path.into() });
    }
    Ok(FileFacts { size, modified, measurement: Some(measurement), ..facts })
}

struct Batch<'a> {
    project: &'a Project,
    participants: Vec<Value>,
    event: Option<NodeNo>,
    files: Vec<(NodeNo, FileFacts)>,
    saved: Instant,
}

impl Batch<'_> {
    fn save(&mut self) -> Result<()> {
        if !self.files.is_empty() {
            let mut edit = self.project.edit(Action::Note)?;
            let event = match self.event {
                Some(event) => event,
                None => edit.create(
                    None,
                    &self.project.new_event(EventType::DigestCalculation, "SHA-256, MD5", &self.participants),
                )?,
            };
            for (node, facts) in self.files.drain(..) {
                edit.put_file(node, &facts)?;
                edit.link_event(node, event)?;
            }
            edit.commit(NodeNo::ROOT)?;
            self.event = Some(event);
        }
        self.saved = Instant::now();
        Ok(())
    }
}
