//! How far long work has come, and the wish to cancel it. Shared between threads.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use strum::{IntoStaticStr, VariantArray};

use super::{Error, Result, Totals};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Stage {
    #[default]
    Working,
    /// It counts rows or values, not files.
    Describing,
    Scanning,
    Unpacking,
    Opening,
    Validating,
    Reading,
    Identifying,
    Examining,
    Comparing,
    Checking,
    Copying,
    ReadingBack,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Status {
    pub stage: Stage,
    pub done: Totals,
    /// `None` while the amount of work is unknown.
    pub total: Option<Totals>,
    began: Option<Instant>,
}

impl Status {
    pub fn fraction(&self) -> Option<f32> {
        /// Opening a file costs about as much as reading this many bytes.
        const BYTES_PER_FILE: f32 = 32_768.0;
        let work = |totals: Totals| totals.bytes as f32 + totals.files as f32 * BYTES_PER_FILE;
        self.total.map(|total| (work(self.done) / work(total).max(1.0)).min(1.0))
    }

    /// `None` until enough is done for a fair guess.
    pub fn time_left(&self) -> Option<Duration> {
        let (spent, fraction) = (self.began?.elapsed(), self.fraction()?);
        (spent.as_secs() >= 1 && fraction > 0.001).then(|| spent.mul_f32((1.0 - fraction) / fraction))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Progress {
    status: Arc<Mutex<Status>>,
    cancelled: Arc<AtomicBool>,
}

impl Progress {
    /// For a part of the work that can be cancelled with the whole, and is not counted.
    #[must_use]
    pub fn unseen(&self) -> Self {
        Self { status: Arc::default(), cancelled: Arc::clone(&self.cancelled) }
    }

    pub fn begin(&self, stage: Stage, total: Option<Totals>) {
        *self.lock() = Status { stage, done: Totals::default(), total, began: Some(Instant::now()) };
    }

    /// Counts work done, and is the point at which cancelled work ends.
    pub fn advance(&self, files: u64, bytes: u64) -> Result<()> {
        let mut status = self.lock();
        status.done.files += files;
        status.done.bytes = status.done.bytes.saturating_add(bytes);
        self.go_on()
    }

    pub fn go_on(&self) -> Result<()> {
        if self.is_cancelled() { Err(Error::Cancelled) } else { Ok(()) }
    }

    pub fn status(&self) -> Status {
        *self.lock()
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancelled.load(Ordering::Relaxed)
    }

    fn lock(&self) -> MutexGuard<'_, Status> {
        self.status.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
