//! Runs an outside program on a file: without a shell, with no input, and within a time limit.

use std::ffi::OsStr;
use std::io::{Read, Seek};
use std::path::Path;
use std::process::{Child, Command, Stdio};
use std::thread;
use std::time::{Duration, Instant};

use crate::model::{Cause, Error, Progress, Result};
use crate::system::paths;

const LONGEST_OUTPUT: u64 = 80 * 1024 * 1024;

pub(super) fn command(program: &Path) -> Command {
    let mut command = Command::new(paths::plain(program));
    command.stderr(Stdio::null());
    #[cfg(unix)]
    std::os::unix::process::CommandExt::process_group(command.env("LC_ALL", "C.UTF-8"), 0);
    // Starts the program without a console window of its own.
    #[cfg(windows)]
    std::os::windows::process::CommandExt::creation_flags(&mut command, 0x0800_0000);
    command
}

/// A program that ends, with all that it has started, when this is dropped. JHOVE is a script around Java.
pub(super) struct Running {
    pub child: Child,
    /// Closing it ends its processes, and the system closes it if this program dies.
    #[cfg(windows)]
    _job: Option<win32job::Job>,
}

impl Running {
    pub fn start(command: &mut Command) -> std::io::Result<Self> {
        let child = command.spawn()?;
        Ok(Self {
            #[cfg(windows)]
            _job: job_around(&child),
            child,
        })
    }
}

#[cfg(windows)]
fn job_around(child: &Child) -> Option<win32job::Job> {
    let job =
        win32job::Job::create_with_limit_info(win32job::ExtendedLimitInfo::new().limit_kill_on_job_close()).ok()?;
    job.assign_process(std::os::windows::io::AsRawHandle::as_raw_handle(child) as isize).ok().map(|()| job)
}

impl Drop for Running {
    /// A failure means that it has ended.
    fn drop(&mut self) {
        // Once it has been waited for, its number may be another's.
        #[cfg(unix)]
        if let Ok(None) = self.child.try_wait() {
            let group = rustix::process::Pid::from_child(&self.child);
            _ = rustix::process::kill_process_group(group, rustix::process::Signal::KILL);
        }
        _ = self.child.kill();
        _ = self.child.wait();
    }
}

/// Gives what the program printed.
pub fn run_program(program: &Path, arguments: &[&OsStr], limit: Duration, progress: &Progress) -> Result<Vec<u8>> {
    let fail = |cause: Cause| Error::ProgramFailed { program: program.into(), cause };
    let io = |error: std::io::Error| fail(error.into());
    // A file rather than a pipe, which a program that is stopped could leave open.
    let mut output = tempfile::tempfile().map_err(io)?;
    let mut command = command(program);
    command.args(arguments).stdin(Stdio::null()).stdout(output.try_clone().map_err(io)?);
    let (mut running, started) = (Running::start(&mut command).map_err(io)?, Instant::now());
    let status = loop {
        if let Some(status) = running.child.try_wait().map_err(io)? {
            break status;
        }
        if progress.is_cancelled() || started.elapsed() > limit {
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
