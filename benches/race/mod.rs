//! Runs commands side by side, and compares what they cost. It runs on Linux only.

use std::error::Error;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Instant;

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

const FILES: usize = 20_000;
const ROUNDS: usize = 5;
/// The unit of the times in `/proc`.
const TICKS_PER_SECOND: f64 = 100.0;

/// Seconds.
#[derive(Clone, Copy)]
pub struct Cost {
    pub wall: f64,
    pub cpu: f64,
}

/// A name, a command that prepares and is not timed, and the command that is.
type Contender = (&'static str, &'static str, &'static str);

/// Fills `target` with a folder for each run through the corpus's real files.
pub fn copy_many(target: &Path) -> Result<()> {
    let shared = std::env::var_os("KONVOLUT_SHARED")
        .map_or_else(|| Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared"), PathBuf::from);
    let (mut files, mut folders) = (Vec::new(), vec![shared.join("corpus/pronom/real")]);
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(&folder).map_err(|error| format!("{}: {error}", folder.display()))? {
            let path = entry?.path();
            if path.is_dir() { folders.push(path) } else { files.push(path) }
        }
    }
    files.sort();
    let mut bytes = 0;
    for (number, file) in (0..FILES).zip(files.iter().cycle()) {
        let (folder, content) = (target.join((number / files.len()).to_string()), fs::read(file)?);
        fs::create_dir_all(&folder)?;
        fs::write(folder.join(format!("{number}-{}", file.file_name().unwrap_or_default().display())), &content)?;
        bytes += content.len() as u64;
    }
    println!("{FILES} files, {} MB", bytes / 1_000_000);
    Ok(())
}

/// The contenders take turns, so that a slow minute of the machine hits them alike. One run of
/// the first warms the cache.
pub fn race<const N: usize>(folder: &Path, contenders: [Contender; N]) -> Result<[Vec<Cost>; N]> {
    let time = |(_, prepare, command): Contender| {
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
        println!("  {name:22} {:6.2} s CPU {:6.2} s wall", cpu[ROUNDS / 2], wall[ROUNDS / 2]);
    }
    Ok(costs)
}

pub fn run(folder: &Path, script: &str) -> Result<Cost> {
    let (cpu_before, started) = (cpu_of_children()?, Instant::now());
    let mut shell = Command::new("sh");
    shell.args(["-c", script]).current_dir(folder).stdout(Stdio::null());
    let output =
        shell.env("KONVOLUT", env!("CARGO_BIN_EXE_konvolut")).env("KONVOLUT_HOME", folder.join("home")).output()?;
    if !output.status.success() {
        return Err(format!("{script}: {}", String::from_utf8_lossy(&output.stderr)).into());
    }
    Ok(Cost { wall: started.elapsed().as_secs_f64(), cpu: cpu_of_children()? - cpu_before })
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
