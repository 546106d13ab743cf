//! Spreads work on many files over the machine's cores.

use std::num::NonZero;
use std::sync::Mutex;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use crate::model::{Error, Result};

/// More readers than this only make a disk seek.
const MOST_WORKERS: usize = 8;
/// Enough waiting work to keep the workers busy while the caller writes to its store.
const AHEAD: usize = 4096;
const TICK: Duration = Duration::from_millis(250);

/// Runs a worker over the items on each core. `next` and `done` run on the calling thread, so they
/// may use its store. Results come in any order; `done` gets `None` now and then while none comes.
pub fn map_in_parallel<T: Send, R: Send, W: FnMut(T) -> R>(
    mut next: impl FnMut() -> Result<Option<T>>,
    new_worker: impl Fn() -> W + Sync,
    mut done: impl FnMut(Option<R>) -> Result<()>,
) -> Result<()> {
    let (item_sender, items) = mpsc::channel();
    let items = Mutex::new(items);
    thread::scope(|scope| {
        // Both ends are dropped when this closure returns, which is what stops the workers.
        let (item_sender, (result_sender, results)) = (item_sender, mpsc::channel());
        for _ in 0..thread::available_parallelism().map_or(1, NonZero::get).min(MOST_WORKERS) {
            let (items, new_worker, result_sender) = (&items, &new_worker, result_sender.clone());
            scope.spawn(move || {
                let mut work = new_worker();
                let take = || items.lock().ok()?.recv().ok();
                while take().is_some_and(|item| result_sender.send(work(item)).is_ok()) {}
            });
        }
        drop(result_sender);
        let (mut under_way, mut item_sender) = (0, Some(item_sender));
        loop {
            while let Some(sender) = item_sender.as_ref().filter(|_| under_way < AHEAD) {
                match next()? {
                    Some(item) => under_way += usize::from(sender.send(item).is_ok()),
                    None => item_sender = None,
                }
            }
            match results.recv_timeout(TICK) {
                Ok(result) => {
                    under_way -= 1;
                    done(Some(result))?;
                }
                Err(RecvTimeoutError::Timeout) => done(None)?,
                Err(RecvTimeoutError::Disconnected) if under_way == 0 => return Ok(()),
                Err(RecvTimeoutError::Disconnected) => return Err(Error::Crashed),
            }
        }
    })
}
