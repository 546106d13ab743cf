//! Runs an outside program on a file: without a shell, with no input, and within a time limit.

use std::ffi::OsStr;
use std::io::{Read, Seek};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use crate::model::{Cause, Error, Progress, Result};

const LONGEST_OUTPUT: u64 = 80 * 1024 * 1024;

pub(super) fn command(program: &Path) -> Command {
    let mut command = Command::new(program);
    command.stderr(Stdio::null());
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(command.env("LC_ALL", "C.UTF-8"), 0);
    // Starts the program without a console window of its own.
    #[cfg(windows)]
    std::os::windows::process::CommandExt::creation_flags(&mut command, 0x0800_0000);
    command
}

/// Gives what the program printed.
pub fn run_program(program: &Path, arguments: &[&OsStr], limit: Duration, progress: &Progress) -> Result<Vec<u8>> {
    let fail = |cause: Cause| Error::ProgramFailed { program: program.into(), cause };
    let io = |error: std::io::Error| fail(error.into());
    // A file rather than a pipe, which a program that is stopped could leave open.
    let mut output = tempfile::tempfile().map_err(io)?;
    let mut command = command(program);
    command.args(arguments).stdin(Stdio::null()).stdout(output.try_clone().map_err(io)?);
    let (mut child, started) = (command.spawn().map_err(io)?, Instant::now());
    let status = loop {
        if let Some(status) = child.try_wait().map_err(io)? {
            break status;
        }
        if progress.is_cancelled() || started.elapsed() > limit {
            stop(&mut child);
            return progress.go_on().and(Err(fail(Cause::TimeLimit)));
        }
        thread::sleep((started.elapsed() / 8).clamp(Duration::from_millis(2), Duration::from_millis(100)));
    };
    if !status.success() {
        return Err(fail(Cause::Other { detail: status.to_string() }));
    }
    let mut bytes = Vec::new();
    output.rewind().and_then(|()| output.take(LONGEST_OUTPUT).read_to_end(&mut bytes)).map_err(io)?;
    Ok(bytes)
}

/// With all that it has started: JHOVE is a script around Java. A failure means that it has ended.
pub(super) fn stop(child: &mut Child) {
    #[cfg(unix)]
    let _ = rustix::process::kill_process_group(rustix::process::Pid::from_child(child), rustix::process::Signal::KILL);
    _ = child.kill();
    _ = child.wait();
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_program_that_hangs_is_stopped() {
        let result =
            run_program(Path::new("sleep"), &["3600".as_ref()], Duration::from_millis(50), &Progress::default());
        assert!(matches!(result, Err(Error::ProgramFailed { cause: Cause::TimeLimit, .. })), "{result:?}");
    }
}
