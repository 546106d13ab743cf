//! Work on another thread, which the window watches.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread::{self, JoinHandle};
use std::time::Duration;

use egui::Context;

use crate::model::{Error, Progress, Result};

/// How often the window redraws while it shows progress.
pub const PROGRESS_REDRAW: Duration = Duration::from_millis(120);

/// Dropping it cancels the work.
pub struct Job<T> {
    pub progress: Progress,
    result: Receiver<Result<T>>,
    thread: Option<JoinHandle<()>>,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(context: &Context, work: impl FnOnce(&Progress) -> Result<T> + Send + 'static) -> Self {
        let (sender, result) = mpsc::channel();
        let progress = Progress::default();
        let (context, shared) = (context.clone(), progress.clone());
        let thread = thread::spawn(move || {
            if sender.send(work(&shared)).is_ok() {
                context.request_repaint();
            }
        });
        Self { progress, result, thread: Some(thread) }
    }

    /// For long work that nobody has asked for. Where cores are short, it makes way for what the user waits for.
    pub fn start_modestly(context: &Context, work: impl FnOnce(&Progress) -> Result<T> + Send + 'static) -> Self {
        Self::start(context, |progress| {
            // Only on Linux does this hold for one thread. It keeps a quarter of a busy core, since it may hold a lock.
            #[cfg(target_os = "linux")]
            rustix::process::nice(5).ok();
            work(progress)
        })
    }

    /// Takes the job out of `slot` and gives its result, if it ends within `patience`.
    pub fn finished(slot: &mut Option<Self>, patience: Duration) -> Option<Result<T>> {
        let result = match slot.as_ref()?.result.recv_timeout(patience) {
            Ok(result) => result,
            Err(RecvTimeoutError::Timeout) => return None,
            Err(RecvTimeoutError::Disconnected) => Err(Error::Crashed),
        };
        *slot = None;
        Some(result)
    }

    /// Cancels the work and waits until it has tidied up.
    pub fn stop(mut self) {
        self.progress.cancel();
        // A thread that panicked has nothing left to tidy.
        _ = self.thread.take().map(JoinHandle::join);
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.progress.cancel();
    }
}
