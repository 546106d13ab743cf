//! Notices that files lie on a drive where each call takes long, such as a network share, and then overlaps the calls.

use std::fs::{self, Metadata};
use std::io;
use std::path::Path;
use std::sync::atomic::{AtomicU8, Ordering};
use std::thread;
use std::time::{Duration, Instant};

/// How many calls are kept under way on such a drive.
pub const IN_FLIGHT: usize = 12;
/// A local drive answers far sooner.
const SLOW: Duration = Duration::from_micros(400);
const HIGHEST_SCORE: u8 = 8;

/// Rises with each slow call, and falls with each quick one.
static SCORE: AtomicU8 = AtomicU8::new(0);

pub fn is_slow() -> bool {
    SCORE.load(Ordering::Relaxed) > HIGHEST_SCORE / 2
}

/// Makes one call to a drive, and notes how long it takes.
pub fn timed<T>(call: impl FnOnce() -> T) -> T {
    let started = Instant::now();
    let (outcome, score) = (call(), SCORE.load(Ordering::Relaxed));
    let new_score = if started.elapsed() > SLOW { HIGHEST_SCORE.min(score + 1) } else { score.saturating_sub(1) };
    if new_score != score {
        SCORE.store(new_score, Ordering::Relaxed);
    }
    outcome
}

/// Follows no link.
pub fn metadata(path: &Path) -> io::Result<Metadata> {
    timed(|| fs::symlink_metadata(path))
}

/// The result for each item, in their order. Once the drive is slow, several are worked on at a time.
pub fn overlapped<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    overlapped_once(is_slow, items, work)
}

fn overlapped_once<T: Sync, R: Send>(is_slow: impl Fn() -> bool, items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let mut results: Vec<R> = items.iter().map_while(|item| (!is_slow()).then(|| work(item))).collect();
    let (rest, work) = (&items[results.len()..], &work);
    thread::scope(|scope| {
        let shares = rest.chunks(rest.len().div_ceil(IN_FLIGHT).max(1));
        let threads: Vec<_> =
            shares.map(|share| scope.spawn(move || share.iter().map(work).collect::<Vec<R>>())).collect();
        for thread in threads {
            results.extend(thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)));
        }
    });
    results
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;
    use std::sync::atomic::AtomicUsize;

    use super::*;

    #[test]
    fn results_keep_their_order_when_the_drive_turns_slow() {
        let (items, calls) = (Vec::from_iter(0..100), AtomicUsize::new(0));
        let results = overlapped_once(
            || calls.fetch_add(1, Ordering::Relaxed) >= 5,
            &items,
            |item| (*item, thread::current().id()),
        );
        assert!(results.iter().map(|(item, _)| item).eq(&items));
        assert_eq!(results.iter().map(|(_, thread)| thread).collect::<HashSet<_>>().len(), 1 + IN_FLIGHT);
    }
}
