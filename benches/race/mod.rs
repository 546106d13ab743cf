//! Runs commands side by side, and compares what they cost. It runs on Linux only.

use std::error::Error;
use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

const ROUNDS: usize = 5;
/// The unit of the times in `/proc`.
const TICKS_PER_SECOND: f64 = 100.0;

/// The times are in seconds.
#[derive(Clone, Copy)]
pub struct Cost {
    pub wall: f64,
    pub cpu: f64,
    /// Of the largest process.
    pub megabytes: f64,
}

/// A name, a command that prepares and is not timed, and the command that is.
type Contender<'a> = (&'a str, &'a str, &'a str);

/// The contenders take turns, so that a slow minute of the machine hits them alike. One run of
/// the first warms the cache.
pub fn race<const N: usize>(folder: &Path, contenders: [Contender<'_>; N]) -> Result<[Vec<Cost>; N]> {
    let time = |(_, prepare, command): Contender<'_>| {
        run(folder, prepare).and_then(|_| run(folder, "sync")).and_then(|_| run(folder, command))
    };
    time(contenders[0])?;
    let mut costs = [const { Vec::new() }; N];
    for _ in 0..ROUNDS {
        for (contender, costs) in contenders.iter().zip(&mut costs) {
            costs.push(time(*contender)?);
        }
    }
    for ((name, ..), costs) in contenders.iter().zip(&costs) {
        let (cpu, wall) = (sorted(|round| costs[round].cpu), sorted(|round| costs[round].wall));
        let peak = sorted(|round| costs[round].megabytes)[ROUNDS - 1];
        println!("  {name:22} {:6.2} s CPU {:6.2} s wall {peak:5.0} MB", cpu[ROUNDS / 2], wall[ROUNDS / 2]);
    }
    Ok(costs)
}

pub fn run(folder: &Path, script: &str) -> Result<Cost> {
    let (cpu_before, started) = (cpu_of_children()?, Instant::now());
    let mut shell = Command::new("time");
    shell.args(["-f", "%M", "-o", "peak", "sh", "-c", script]).current_dir(folder).stdout(Stdio::null());
    let output =
        shell.env("KONVOLUT", env!("CARGO_BIN_EXE_konvolut")).env("KONVOLUT_HOME", folder.join("home")).output()?;
    if !output.status.success() {
        return Err(format!("{script}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    let (wall, cpu) = (started.elapsed().as_secs_f64(), cpu_of_children()? - cpu_before);
    Ok(Cost { wall, cpu, megabytes: fs::read_to_string(folder.join("peak"))?.trim().parse::<f64>()? * 1024.0 / 1e6 })
}

/// User and system time of all children that have ended: fields 16 and 17 of the process's status.
fn cpu_of_children() -> Result<f64> {
    let status = fs::read_to_string("/proc/self/stat")?;
    let after_name = status.rsplit(')').next().unwrap_or_default().split_whitespace();
    Ok(after_name.skip(13).take(2).map(str::parse::<f64>).sum::<std::result::Result<f64, _>>()? / TICKS_PER_SECOND)
}

fn sorted(of_round: impl Fn(usize) -> f64) -> [f64; ROUNDS] {
    let mut values = std::array::from_fn(of_round);
    values.sort_by(f64::total_cmp);
    values
}

pub fn report(name: &str, ratio: impl Fn(usize) -> f64) {
    let ratios = sorted(ratio);
    println!("  {name}: {:.2} (from {:.2} to {:.2})", ratios[ROUNDS / 2], ratios[0], ratios[ROUNDS - 1]);
}
