//! Runs a command, and tells what it cost. It runs on Linux only.

use std::error::Error;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use std::{fmt, fs};

pub type Result<T> = std::result::Result<T, Box<dyn Error>>;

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

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:6.2} s CPU {:6.2} s wall {:5.0} MB", self.cpu, self.wall, self.megabytes)
    }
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
