//! Copies delivered files on other threads, while the export writes what describes them.

use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, SyncSender};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};

use super::folder::FolderSink;
use super::transfer::Transfer;
use crate::model::{Error, Progress, Result, Totals};
use crate::payload::Reader;

/// The most that a thread gets at once, unless one file is larger.
const BATCH: Totals = Totals { files: 64, bytes: 4_000_000 };
const THREADS: usize = 4;
const BATCHES_AHEAD: usize = 64;

/// Dropping it stops the threads, and waits for them.
pub struct Copiers {
    batches: Option<SyncSender<Vec<Transfer>>>,
    batch: (Vec<Transfer>, Totals),
    threads: Vec<JoinHandle<Result<()>>>,
    must_stop: Arc<AtomicBool>,
}

impl Copiers {
    /// `target` is the name that messages call the sink's folder by.
    pub fn start(sink: &FolderSink, target: &Path, progress: &Progress) -> Self {
        let (sender, batches) = mpsc::sync_channel(BATCHES_AHEAD);
        let (batches, must_stop) = (Arc::new(Mutex::new(batches)), Arc::new(AtomicBool::new(false)));
        let start = |_| {
            let (sink, target, progress) = (sink.twin(), target.to_owned(), progress.clone());
            let (batches, must_stop) = (Arc::clone(&batches), Arc::clone(&must_stop));
            thread::spawn(move || {
                copy_all(&batches, sink, &target, &progress, &must_stop)
                    .inspect_err(|_| must_stop.store(true, Ordering::Relaxed))
            })
        };
        let threads = (0..THREADS).map(start).collect();
        Self { batches: Some(sender), batch: Default::default(), threads, must_stop }
    }

    /// An error may be that of an earlier file.
    pub fn push(&mut self, transfer: Transfer) -> Result<()> {
        let (batch, totals) = &mut self.batch;
        totals.count(transfer.size);
        batch.push(transfer);
        let is_full = totals.files >= BATCH.files || totals.bytes >= BATCH.bytes;
        if self.must_stop.load(Ordering::Relaxed) || (is_full && !self.send()) {
            return self.finish().and(Err(Error::Cancelled));
        }
        Ok(())
    }

    /// Waits until all is copied.
    pub fn finish(&mut self) -> Result<()> {
        self.send();
        self.batches = None;
        let outcomes = self.threads.drain(..).map(|thread| thread.join().unwrap_or(Err(Error::Crashed)));
        // The thread that failed has cancelled the others.
        outcomes.filter_map(Result::err).min_by_key(|error| *error == Error::Cancelled).map_or(Ok(()), Err)
    }

    fn send(&mut self) -> bool {
        let (batch, _) = std::mem::take(&mut self.batch);
        self.batches.as_ref().is_some_and(|batches| batches.send(batch).is_ok())
    }
}

impl Drop for Copiers {
    fn drop(&mut self) {
        self.must_stop.store(true, Ordering::Relaxed);
        // What made the export give up is the error to report.
        _ = self.finish();
    }
}

fn copy_all(
    batches: &Mutex<Receiver<Vec<Transfer>>>,
    mut sink: FolderSink,
    target: &Path,
    progress: &Progress,
    must_stop: &AtomicBool,
) -> Result<()> {
    let (mut reader, take) = (Reader::new(progress), || batches.lock().ok()?.recv().ok());
    let go_on = || if must_stop.load(Ordering::Relaxed) { Err(Error::Cancelled) } else { Ok(()) };
    for transfer in std::iter::from_fn(take).flatten() {
        go_on()?;
        transfer.carry_out(&mut reader, &mut sink, target, |_| go_on())?;
        progress.advance(1, 0)?;
    }
    Ok(())
}
