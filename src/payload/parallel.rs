//! Spreads work on many files over the machine's cores.

use std::num::NonZero;
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::Duration;

use super::round_trips;
use crate::model::{Error, Result};

/// More readers than this only make a disk seek.
pub const MOST_WORKERS: usize = 8;
/// Results are fetched at this pace, which spares a switch of threads for each.
const TICK: Duration = Duration::from_millis(10);

/// What a worker spends its time on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Load {
    /// It opens and reads files, and takes little memory. On a slow drive, more of these run than there are cores.
    Reading,
    Computing,
}

/// Runs a worker over the items on each core. `next` and `done` run on the calling thread, so they
/// may use its store. `done` is called many times a second, with the results so far in any order.
/// `ahead` items are kept under way, so that the workers stay busy while the caller writes.
pub fn map_in_parallel<T: Send, R: Send, W: FnMut(T) -> R>(
    load: Load,
    ahead: usize,
    next: impl FnMut() -> Result<Option<T>>,
    new_worker: impl Fn() -> W + Sync,
    done: impl FnMut(Vec<R>) -> Result<()>,
) -> Result<()> {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    let threads = || {
        if load == Load::Reading && round_trips::is_slow() { round_trips::IN_FLIGHT } else { cores.min(MOST_WORKERS) }
    };
    map_on_threads(threads, ahead, next, new_worker, done)
}

/// The same for work that mostly waits for a drive, and so gains from more threads than there are cores.
/// `threads` says how many are wanted, which may grow.
pub fn map_on_threads<T: Send, R: Send, W: FnMut(T) -> R>(
    threads: impl Fn() -> usize,
    ahead: usize,
    mut next: impl FnMut() -> Result<Option<T>>,
    new_worker: impl Fn() -> W + Sync,
    mut done: impl FnMut(Vec<R>) -> Result<()>,
) -> Result<()> {
    let (item_sender, items) = mpsc::channel();
    let (items, caller) = (Mutex::new(items), thread::current());
    thread::scope(|scope| {
        // Both ends are dropped when this closure returns, which is what stops the workers.
        let (item_sender, (result_sender, results)) = (item_sender, mpsc::channel());
        let start_worker = |result_sender: mpsc::Sender<R>| {
            let (items, new_worker, caller) = (&items, &new_worker, &caller);
            scope.spawn(move || {
                let mut work = new_worker();
                let take = || items.lock().ok()?.recv().ok();
                while take().is_some_and(|item| result_sender.send(work(item)).is_ok()) {}
                caller.unpark();
            })
        };
        let (mut under_way, mut item_sender, mut workers) = (0, Some(item_sender), Vec::new());
        loop {
            while workers.len() < threads() {
                workers.push(start_worker(result_sender.clone()));
            }
            while let Some(sender) = item_sender.as_ref()
                && under_way < ahead
            {
                match next()? {
                    Some(item) => under_way += usize::from(sender.send(item).is_ok()),
                    None => item_sender = None,
                }
            }
            // While items can still come, only a panic ends a worker.
            let ended = workers.iter().filter(|worker| worker.is_finished()).count();
            let has_crashed = ended == workers.len() || (ended > 0 && item_sender.is_some());
            let ready: Vec<R> = results.try_iter().collect();
            let is_behind = ready.len() > ahead / 4;
            under_way -= ready.len();
            done(ready)?;
            if under_way == 0 && item_sender.is_none() {
                return Ok(());
            } else if has_crashed {
                return Err(Error::Crashed);
            } else if !is_behind {
                thread::park_timeout(TICK);
            }
        }
    })
}
