//! The command line. Results go to standard output, progress and messages to standard error.

mod appraise;
mod arguments;
mod arrange;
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

use std::cell::RefCell;
use std::path::Path;
use std::process::ExitCode;
use std::time::Duration;

use self::arguments::{Arguments, Verb};
use self::terminal::Terminal;
use crate::actions::Project;
use crate::actions::find::preview;
use crate::actions::intake::examine::reader;
use crate::actions::project::opening::{Lock, LockMode, open_for_work};
use crate::model::{Error, Result};
use crate::settings::{Home, Settings};
use crate::words::Words;
use crate::words::notices::NOTICES;
use crate::{say, ui};

const IDLE_SECONDS: u64 = 180;

/// How a verb ended that did not fail outright.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum ExitStatus {
    Done,
    FoundErrors,
    UnreadableInput,
}

impl ExitStatus {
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
    /// The project that the verb has opened to change it.
    worked_on: RefCell<Option<(Project, Lock)>>,
}

pub fn run() -> ExitCode {
    if let [verb, file, request] = &std::env::args_os().skip(1).collect::<Vec<_>>()[..]
        && verb == preview::VERB
    {
        return reading_room::decode(file.as_ref(), &request.to_string_lossy())
            .map_or(ExitCode::from(2), |()| ExitCode::SUCCESS);
    }
    if std::env::args_os().skip(1).eq([reader::VERB]) {
        return reader::serve(std::io::stdin().lock(), std::io::stdout().lock())
            .map_or(ExitCode::from(2), |()| ExitCode::SUCCESS);
    }
    crate::system::console::attach();
    let home = Home::of_user();
    let settings = home.settings();
    let words = Words::new(settings.language());
    let arguments = Arguments::parse_in(&words);
    let call = Call { terminal: Terminal::new(&words), words, home, settings, worked_on: RefCell::default() };
    if matches!(arguments.verb, None | Some(Verb::View(_))) {
        // What has been typed in the window is saved within the time that a signal leaves.
        crate::system::signals::watch(|| {});
    }
    if arguments.verb.is_some()
        && let Some(fault) = call.home.settings_fault()
    {
        call.terminal.message(&call.words.tell(&fault));
    }
    let result = match arguments.verb {
        Some(verb @ Verb::View(_)) => call.perform(verb),
        Some(verb) => call.terminal.watching(|| call.perform(verb).inspect(|_| call.back_up())),
        None => ui::run(&call.home, arguments.open.as_deref())
            .map(|()| ExitStatus::Done)
            .inspect_err(|error| ui::alert(&call.words.tell(error))),
    };
    ExitCode::from(match result {
        Ok(ExitStatus::Done) => 0,
        Ok(ExitStatus::FoundErrors) => 1,
        Ok(ExitStatus::UnreadableInput) => 2,
        Err(error) => {
            call.terminal.message(&call.words.tell(&error));
            if error.is_refusal() { 1 } else { 2 }
        }
    })
}

impl Call {
    fn perform(&self, verb: Verb) -> Result<ExitStatus> {
        match verb {
            Verb::New(arguments) => self.new_project(&arguments),
            Verb::Add(arguments) => self.add(arguments),
            Verb::List(arguments) => self.list(&arguments),
            Verb::Set(arguments) => self.set(&arguments),
            Verb::Move(arguments) => self.move_nodes(&arguments),
            Verb::Delete(arguments) => self.delete(&arguments),
            Verb::Merge(arguments) => self.merge(&arguments),
            Verb::Split(arguments) => self.split(&arguments),
            Verb::Appraise(arguments) => self.appraise(&arguments),
            Verb::Answer(arguments) => self.answer(&arguments),
            Verb::Print(arguments) => self.print_list(&arguments),
            Verb::Undo { project } => self.travel(&project, Project::undo, "undone"),
            Verb::Redo { project } => self.travel(&project, Project::redo, "redone"),
            Verb::Check(arguments) => self.check(&arguments),
            Verb::Export(arguments) => self.export(arguments),
            Verb::Import(arguments) => self.import(arguments),
            Verb::Report(arguments) => self.report(&arguments),
            Verb::Compare(arguments) => self.compare(&arguments),
            Verb::Sign(arguments) => self.sign(&arguments),
            Verb::Acknowledge(arguments) => self.acknowledge(&arguments),
            Verb::Sample(arguments) => self.sample(&arguments),
            Verb::Sheet { verb } => self.sheet(verb),
            Verb::Settle(arguments) => self.settle(arguments),
            Verb::ReadingRoom(arguments) => self.reading_room(arguments),
            Verb::View(arguments) => {
                std::fs::metadata(&arguments.subject).map_err(Error::reading(&arguments.subject))?;
                let idle = Duration::from_secs(arguments.idle.map_or(IDLE_SECONDS, u64::from));
                ui::view(&self.home, &arguments.subject, arguments.kiosk.then_some(ui::Kiosk { idle }))
                    .map(|()| ExitStatus::Done)
            }
            Verb::Identify(arguments) => self.identify(&arguments),
            Verb::Reidentify(arguments) => self.reidentify(&arguments),
            Verb::Override(arguments) => self.override_format(&arguments),
            Verb::Verify(arguments) => self.verify(&arguments),
            Verb::Relink { project, folder } => self.relink(&project, &folder),
            Verb::Examine(arguments) => self.examine(&arguments),
            Verb::Profile { verb } => self.profile(&verb),
            Verb::Licenses => self.terminal.result(NOTICES.trim_end()).map(|()| ExitStatus::Done),
        }
    }

    fn open(&self, project: &Path) -> Result<Project> {
        let opened =
            open_for_work(project, self.settings.surroundings(), LockMode::Shared, &self.home.backups(project));
        let (opened, lock) = opened?;
        self.worked_on.replace(Some((opened.reopen()?, lock)));
        Ok(opened)
    }

    /// It needs no lock, and changes nothing.
    fn read(&self, project: &Path) -> Result<Project> {
        Project::open_to_read(project, self.settings.surroundings())
            .map_err(|error| self.home.backups(project).offered(project, error))
    }

    /// A backup that fails is told, and does not undo the work.
    fn back_up(&self) {
        let Some((project, _lock)) = self.worked_on.take() else { return };
        let (path, progress) = (project.store().path(), &self.terminal.progress);
        let backups = self.home.backups(path);
        if let Err(error) = backups.renew(&project, progress) {
            self.terminal.message(&say!(
                self.words,
                "no-backup-made",
                reason = self.words.tell(&backups.offered(path, error))
            ));
        }
    }
}
