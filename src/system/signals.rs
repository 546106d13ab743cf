//! Ends the program in good order when it is told to, and in any case without leaving temporary folders.

use std::sync::atomic::{AtomicBool, Ordering};
use std::thread;
use std::time::Duration;

use super::temporary;

/// How long the work has to end by itself.
const GRACE: Duration = Duration::from_secs(3);
/// Shells give a program that a signal has ended this status, plus the signal's number.
const SIGNALLED: i32 = 128;

/// `cancel` is called at the first signal. The program ends at the second, or soon after the first.
pub fn watch(cancel: impl Fn() + Send + 'static) {
    let was_told = AtomicBool::new(false);
    listen(move |signal| {
        if was_told.swap(true, Ordering::Relaxed) {
            temporary::remove_all_and_exit(SIGNALLED + signal);
        }
        cancel();
        thread::spawn(move || {
            thread::sleep(GRACE);
            temporary::remove_all_and_exit(SIGNALLED + signal)
        });
    });
}

/// Without a listener, a signal ends the program at once, which the store survives too.
#[cfg(unix)]
fn listen(each: impl Fn(i32) + Send + 'static) {
    use signal_hook::consts::{SIGALRM, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU};
    let hangup = (!is_ignored(SIGHUP)).then_some(SIGHUP);
    let ending = [SIGINT, SIGTERM, SIGQUIT, SIGALRM, SIGUSR1, SIGUSR2, SIGXCPU].into_iter().chain(hangup);
    if let Ok(mut signals) = signal_hook::iterator::Signals::new(ending) {
        thread::spawn(move || signals.forever().for_each(each));
    }
}

/// A program that was started with `nohup` must go on when its terminal closes.
#[cfg(unix)]
fn is_ignored(signal: i32) -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| u64::from_str_radix(line.strip_prefix("SigIgn:")?.trim(), 16).ok());
    mask.is_none_or(|mask| mask >> (signal - 1) & 1 == 1)
}

#[cfg(not(unix))]
fn listen(each: impl Fn(i32) + Send + 'static) {
    const INTERRUPT: i32 = 2;
    _ = ctrlc::set_handler(move || each(INTERRUPT));
}
