//! Standard output and standard error, with a progress bar where the latter is a terminal.

use std::cell::{Cell, RefCell};
use std::io::{self, BufWriter, ErrorKind, Stdout, Write};
use std::path::Path;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::model::{Error, Progress, Result};
use crate::system::signals;
use crate::words::Words;

const REDRAW: Duration = Duration::from_millis(150);
const BAR_STEPS: u64 = 1000;

pub struct Terminal {
    pub progress: Progress,
    words: Words,
    bar: ProgressBar,
    output: RefCell<BufWriter<Stdout>>,
    output_is_closed: Cell<bool>,
}

impl Terminal {
    pub fn new(words: &Words) -> Self {
        Self {
            progress: Progress::default(),
            words: words.clone(),
            bar: ProgressBar::new(BAR_STEPS).with_style(style("{msg}")),
            output: RefCell::new(BufWriter::new(io::stdout())),
            output_is_closed: Cell::new(false),
        }
    }

    /// Runs `work` with the bar showing. Ctrl+C and other signals cancel it.
    pub fn watching<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let progress = self.progress.clone();
        signals::watch(move || progress.cancel());
        let (bar, progress, words) = (&self.bar, &self.progress, &self.words);
        let result = thread::scope(|scope| {
            let (_running, ended) = mpsc::channel::<()>();
            scope.spawn(move || {
                while !bar.is_hidden() && ended.recv_timeout(REDRAW) == Err(RecvTimeoutError::Timeout) {
                    draw(bar, progress, words);
                }
            });
            work()
        });
        self.bar.finish_and_clear();
        let flushed = self.output.borrow_mut().flush();
        self.written(flushed).and(result)
    }

    /// One line of the result. If nobody reads on, as after `head`, the work still goes on, so that its exit
    /// status is true.
    pub fn result(&self, line: &str) -> Result<()> {
        self.progress.go_on()?;
        let mut output = self.output.borrow_mut();
        let written = if self.bar.is_hidden() {
            writeln!(output, "{line}")
        } else {
            self.bar.suspend(|| writeln!(output, "{line}").and_then(|()| output.flush()))
        };
        self.written(written)
    }

    /// If standard error is gone, there is nobody left to tell.
    pub fn message(&self, line: &str) {
        _ = self.output.borrow_mut().flush();
        self.bar.suspend(|| _ = writeln!(io::stderr(), "{line}"));
    }

    pub fn output_is_closed(&self) -> bool {
        self.output_is_closed.get()
    }

    fn written(&self, result: io::Result<()>) -> Result<()> {
        match result {
            Err(error) if error.kind() == ErrorKind::BrokenPipe => self.output_is_closed.set(true),
            other => other.map_err(Error::writing(Path::new("stdout")))?,
        }
        Ok(())
    }
}

fn draw(bar: &ProgressBar, progress: &Progress, words: &Words) {
    let status = progress.status();
    if status.done.files > 0 || status.total.is_some() {
        bar.set_style(style(if status.total.is_some() { "{bar:24} {wide_msg}" } else { "{spinner} {wide_msg}" }));
        bar.set_position((status.fraction().unwrap_or(0.0) * BAR_STEPS as f32) as u64);
        bar.set_message(words.status(&status));
        bar.tick();
    }
}

fn style(template: &str) -> ProgressStyle {
    ProgressStyle::with_template(template).unwrap_or_else(|_| ProgressStyle::default_bar())
}
