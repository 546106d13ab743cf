//! The command line. Results go to standard output, progress and messages to standard error.

mod arguments;
mod check;
mod edit;
mod list;
mod profiles;
mod terminal;

use std::path::Path;
use std::process::ExitCode;

use self::arguments::{Arguments, Verb};
use self::terminal::Terminal;
use crate::actions::Project;
use crate::model::{Error, Result, Surroundings};
use crate::settings::Home;
use crate::ui;
use crate::words::Words;

/// How a verb ended that did not fail outright.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Outcome {
    Done,
    FoundErrors,
}

impl Outcome {
    fn of(errors: u64) -> Self {
        if errors == 0 { Self::Done } else { Self::FoundErrors }
    }
}

/// What every verb works with.
struct Call {
    words: Words,
    terminal: Terminal,
    surroundings: Surroundings,
}

pub fn run() -> ExitCode {
    let home = Home::of_user();
    let settings = home.settings();
    let words = Words::new(settings.language());
    let arguments = Arguments::parse_in(&words);
    let call = Call { terminal: Terminal::new(&words), words, surroundings: settings.surroundings() };
    let result = match arguments.verb {
        Some(verb) => call.terminal.watching(|| call.perform(verb)),
        None => ui::run(&home, arguments.open.as_deref()).map(|()| Outcome::Done),
    };
    ExitCode::from(match result {
        Ok(Outcome::Done) => 0,
        Ok(Outcome::FoundErrors) => 1,
        // Whoever read the output, such as `head`, has seen enough.
        Err(Error::Cancelled) if call.terminal.output_is_closed() => 0,
        Err(error) => {
            call.terminal.message(&call.words.tell(&error));
            if error.is_refusal() { 1 } else { 2 }
        }
    })
}

impl Call {
    fn perform(&self, verb: Verb) -> Result<Outcome> {
        match verb {
            Verb::New(arguments) => self.new_project(&arguments),
            Verb::Add(arguments) => self.add(arguments),
            Verb::List(arguments) => self.list(&arguments),
            Verb::Set(arguments) => self.set(&arguments),
            Verb::Undo { project } => self.travel(&project, Project::undo, "undone"),
            Verb::Redo { project } => self.travel(&project, Project::redo, "redone"),
            Verb::Check(arguments) => self.check(&arguments),
            Verb::Export(arguments) => self.export(arguments),
            Verb::Profile { verb } => self.profile(&verb),
        }
    }

    fn open(&self, project: &Path) -> Result<Project> {
        Project::open(project, self.surroundings.clone())
    }
}
