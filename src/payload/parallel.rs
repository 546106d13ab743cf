//! Spreads work on many files over the machine's cores.

use std::num::NonZero;
use std::sync::{Mutex, mpsc};
use std::thread;
use std::time::Duration;

use crate::model::{Error, Result};

/// More readers than this only make a disk seek.
pub const MOST_WORKERS: usize = 8;
/// Results are fetched at this pace, which spares a switch of threads for each.
const TICK: Duration = Duration::from_millis(10);

/// Runs a worker over the items on each core. `next` and `done` run on the calling thread, so they
/// may use its store. `done` is called many times a second, with the results so far in any order.
/// `ahead` items are kept under way, so that the workers stay busy while the caller writes.
pub fn map_in_parallel<T: Send, R: Send, W: FnMut(T) -> R>(
    ahead: usize,
    next: impl FnMut() -> Result<Option<T>>,
    new_worker: impl Fn() -> W + Sync,
    done: impl FnMut(Vec<R>) -> Result<()>,
) -> Result<()> {
    let cores = thread::available_parallelism().map_or(1, NonZero::get);
    map_on_threads(cores.min(MOST_WORKERS), ahead, next, new_worker, done)
}

/// The same for work that mostly waits for a drive, and so gains from more threads than there are cores.
pub fn map_on_threads<T: Send, R: Send, W: FnMut(T) -> R>(
    threads: usize,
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
        for _ in 0..threads {
            let (items, new_worker, result_sender, caller) = (&items, &new_worker, result_sender.clone(), &caller);
            scope.spawn(move || {
                let mut work = new_worker();
                let take = || items.lock().ok()?.recv().ok();
                while take().is_some_and(|item| result_sender.send(work(item)).is_ok()) {}
                caller.unpark();
            });
        }
        drop(result_sender);
        let (mut under_way, mut item_sender) = (0, Some(item_sender));
        loop {
            while let Some(sender) = item_sender.as_ref()
                && under_way < ahead
            {
                match next()? {
                    Some(item) => under_way += usize::from(sender.send(item).is_ok()),
                    None => item_sender = None,
                }
            }
            let mut ready = Vec::new();
            let state = loop {
                match results.try_recv() {
                    Ok(result) => ready.push(result),
                    Err(state) => break state,
                }
            };
            let is_behind = ready.len() > ahead / 4;
            under_way -= ready.len();
            done(ready)?;
            match state {
                _ if under_way == 0 && item_sender.is_none() => return Ok(()),
                mpsc::TryRecvError::Disconnected => return Err(Error::Crashed),
                mpsc::TryRecvError::Empty if is_behind => {}
                mpsc::TryRecvError::Empty => thread::park_timeout(TICK),
            }
        }
    })
}
