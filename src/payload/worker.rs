//! A process that answers one line after another. It is started when it is first needed, and again after it has died.

use std::io::{BufRead, BufReader, Write};
use std::path::PathBuf;
use std::process::Stdio;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::program::{Running, command};
use crate::model::{Error, Hindrance, Progress, Result};

/// How soon a cancel is noticed.
const TICK: Duration = Duration::from_millis(50);

pub struct WorkerProcess {
    program: PathBuf,
    verb: &'static str,
    running: Option<(Running, Receiver<Vec<u8>>)>,
}

impl WorkerProcess {
    pub fn new(program: PathBuf, verb: &'static str) -> Self {
        Self { program, verb, running: None }
    }

    fn start(&self) -> Result<(Running, Receiver<Vec<u8>>)> {
        let started =
            Running::start(command(&self.program).arg(self.verb).stdin(Stdio::piped()).stdout(Stdio::piped()));
        let mut running =
            started.map_err(|error| Error::ProgramFailed { program: (&self.program).into(), cause: error.into() })?;
        let ((sender, answers), output) = (mpsc::channel(), running.child.stdout.take());
        thread::spawn(move || {
            let mut lines =
                output.into_iter().flat_map(|output| BufReader::new(output).split(b'\n')).map_while(|line| line.ok());
            _ = lines.try_for_each(|line| sender.send(line));
        });
        Ok((running, answers))
    }

    /// The inner error says why there is no answer. The outer one means that no question can be put.
    pub fn ask(&mut self, question: &str, limit: Duration, progress: &Progress) -> Result<Result<Vec<u8>, Hindrance>> {
        let (mut running, answers) = self.running.take().map_or_else(|| self.start(), Ok)?;
        // A process that has died is noticed by its missing answer.
        _ = running.child.stdin.as_mut().map(|input| input.write_all(format!("{question}\n").as_bytes()));
        let asked = Instant::now();
        let hindrance = loop {
            match answers.recv_timeout(TICK) {
                Ok(answer) => {
                    self.running = Some((running, answers));
                    return Ok(Ok(answer));
                }
                Err(RecvTimeoutError::Disconnected) => break Hindrance::ReaderDied,
                Err(RecvTimeoutError::Timeout) if progress.is_cancelled() || asked.elapsed() > limit => {
                    break Hindrance::TooSlow;
                }
                Err(RecvTimeoutError::Timeout) => {}
            }
        };
        progress.go_on().map(|()| Err(hindrance))
    }
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_process_is_used_again_until_it_dies_or_hangs() {
        let mut shell = WorkerProcess::new("sh".into(), "-s");
        let mut ask =
            |script: &str, limit| shell.ask(script, Duration::from_secs(limit), &Progress::default()).unwrap();
        let first = ask("echo $$", 600).unwrap();
        assert_eq!(ask("echo $$", 600), Ok(first.clone()));
        assert_eq!([ask("exit", 600), ask("sleep 600", 0)], [Err(Hindrance::ReaderDied), Err(Hindrance::TooSlow)]);
        assert_ne!(ask("echo $$", 600).unwrap(), first);
    }
}
