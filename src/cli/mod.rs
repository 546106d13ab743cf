//! The command line. Results go to standard output, progress and messages to standard error.

mod arguments;
mod check;
mod edit;
mod files;
mod list;
mod packages;
mod profiles;
mod reading_room;
mod review;
mod sheet;
mod terminal;

use std::path::Path;
use std::process::ExitCode;
use std::time::Duration;

use self::arguments::{Arguments, Verb};
use self::terminal::Terminal;
use crate::actions::{Project, preview};
use crate::model::{Error, Result};
use crate::settings::{Home, Settings};
use crate::ui;
use crate::words::Words;

const IDLE_SECONDS: u64 = 180;

/// How a verb ended that did not fail outright.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Done,
    FoundErrors,
    UnreadableInput,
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
    home: Home,
    settings: Settings,
}

pub fn run() -> ExitCode {
    if let [verb, file, request] = &std::env::args_os().skip(1).collect::<Vec<_>>()[..]
        && verb == preview::VERB
    {
        return reading_room::decode(file.as_ref(), &request.to_string_lossy())
            .map_or(ExitCode::from(2), |()| ExitCode::SUCCESS);
    }
    let home = Home::of_user();
    let settings = home.settings();
    let words = Words::new(settings.language());
    let arguments = Arguments::parse_in(&words);
    let call = Call { terminal: Terminal::new(&words), words, home, settings };
    let result = match arguments.verb {
        Some(verb @ Verb::View(_)) => call.perform(verb),
        Some(verb) => call.terminal.watching(|| call.perform(verb)),
        None => ui::run(&call.home, arguments.open.as_deref()).map(|()| Outcome::Done),
    };
    ExitCode::from(match result {
        Ok(Outcome::Done) => 0,
        Ok(Outcome::FoundErrors) => 1,
        Ok(Outcome::UnreadableInput) => 2,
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
            Verb::Import(arguments) => self.import(arguments),
            Verb::Report(arguments) => self.report(&arguments),
            Verb::Compare(arguments) => self.compare(&arguments),
            Verb::Sign(arguments) => self.sign(&arguments),
            Verb::Sample(arguments) => self.sample(&arguments),
            Verb::Sheet { verb } => self.sheet(verb),
            Verb::ReadingRoom(arguments) => self.reading_room(arguments),
            Verb::View(arguments) => {
                std::fs::metadata(&arguments.subject).map_err(Error::reading(&arguments.subject))?;
                let idle = Duration::from_secs(arguments.idle.map_or(IDLE_SECONDS, u64::from));
                ui::view(&self.home, &arguments.subject, arguments.kiosk.then_some(ui::Kiosk { idle }))
                    .map(|()| Outcome::Done)
            }
            Verb::Identify(arguments) => self.identify(&arguments),
            Verb::Reidentify(arguments) => self.reidentify(&arguments),
            Verb::Override(arguments) => self.override_format(&arguments),
            Verb::Verify(arguments) => self.verify(&arguments),
            Verb::Examine(arguments) => self.examine(&arguments),
            Verb::Profile { verb } => self.profile(&verb),
        }
    }

    fn open(&self, project: &Path) -> Result<Project> {
        Project::open(project, self.settings.surroundings())
    }
}
