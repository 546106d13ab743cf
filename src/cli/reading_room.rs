//! The verbs `reading-room` and `settle`, and the one by which the program decodes a preview for itself.

use std::io::Write;
use std::path::Path;

use super::arguments::{ReadingRoomArguments, SettleArguments};
use super::{Call, ExitStatus};
use crate::actions::Project;
use crate::actions::access::reading_room::counts::count_for_readers;
use crate::actions::access::reading_room::{CopyCounts, CopyRequest, CopySelection, object_of, write_reading_room};
use crate::actions::access::{Settlement, settle};
use crate::actions::find::preview;
use crate::model::{Error, NodeNo, Period, Result, Severity, ShownPath};
use crate::profile::Until;
use crate::say;

const MOST_NAMED: usize = 20;

/// It needs no words and no settings, and so starts quickly.
pub fn decode(file: &Path, request: &str) -> Result<()> {
    let request = serde_json::from_str(request).map_err(|_| Error::MalformedAssignment { text: request.to_owned() })?;
    std::io::stdout().write_all(&preview::to_output(&preview::decode(file, &request)?)).map_err(|_| Error::Cancelled)
}

impl Call {
    pub(super) fn reading_room(&self, arguments: ReadingRoomArguments) -> Result<ExitStatus> {
        let is_logged = arguments.release.is_some() && !arguments.preview;
        let (project, progress) = (
            if is_logged { self.open(&arguments.project) } else { self.read(&arguments.project) }?,
            &self.terminal.progress,
        );
        let day = match &arguments.on {
            Some(text) => Period::day(text).ok_or_else(|| Error::NotADay { text: text.clone() })?,
            None => project.surroundings().now().date_naive(),
        };
        let nodes: Vec<NodeNo> =
            arguments.only.iter().map(|id| Ok(project.node_named(id)?.no)).collect::<Result<_>>()?;
        let object = |id: &String| object_of(&project, project.node_named(id)?.no)?.ok_or(Error::ReleaseOfStructure);
        let release =
            arguments.release.as_ref().map(object).transpose()?.map(|object| object.no).zip(arguments.purpose);
        let choice = CopySelection {
            day,
            nodes: if nodes.is_empty() { vec![NodeNo::ROOT] } else { nodes },
            lists_closed: arguments.list_closed,
            takes_unstated: !arguments.only_stated,
            release,
        };
        choice.ensure_purpose()?;
        let counts = count_for_readers(&project, &choice, progress)?;
        self.print_counts(&project, &choice, &counts)?;
        if !arguments.preview {
            let program = arguments.with_program.then(|| self.home.program().to_owned());
            let request = CopyRequest { choice, target: arguments.out, may_save: arguments.allow_saving, program };
            write_reading_room(&project, &request, &counts, &self.toolkit(None)?, progress)?;
            self.terminal.result(&say!(
                self.words,
                "copy-written",
                check = self.words.read_back(),
                path = ShownPath::from(&request.target)
            ))?;
        }
        Ok(ExitStatus::Done)
    }

    /// A warning goes to the error stream, with the first entries that it is about.
    fn print_counts(&self, project: &Project, choice: &CopySelection, counts: &CopyCounts) -> Result<()> {
        self.terminal.result(&self.words.access_counts(choice, counts))?;
        let warning = self.words.of("severity", Severity::Warning);
        for line in self.words.copy_lines(choice, counts) {
            if !line.is_warning {
                self.terminal.result(&line.text)?;
                continue;
            }
            self.terminal.message(&format!("{warning}: {}", line.text));
            let nodes = counts.list(line.counted);
            for no in nodes.iter().take(MOST_NAMED) {
                let node = project.store().node(*no)?;
                self.terminal
                    .message(&format!("  {}", self.words.titles_down_to(&project.store().ancestors(&node)?, &node)));
            }
            if nodes.len() > MOST_NAMED {
                self.terminal
                    .message(&format!("  {}", say!(self.words, "more-alike", count = nodes.len() - MOST_NAMED)));
            }
        }
        if counts.opening_later() > 0 {
            self.terminal.message(&self.words.get("later-day-help"));
        }
        for problem in &counts.unused_rules {
            self.terminal.message(&format!("{warning}: {}", self.words.tell(problem)));
        }
        Ok(())
    }

    pub(super) fn settle(&self, arguments: SettleArguments) -> Result<ExitStatus> {
        let until = arguments
            .until
            .map_or(Some(Until::Open), |typed| Until::read_if_clear(&typed))
            .ok_or(Error::NotAClosure)?;
        let project = self.open(&arguments.project)?;
        let nodes = arguments.node.iter().map(|id| Ok(project.node_named(id)?.no)).collect::<Result<_>>()?;
        let settled =
            settle::settle(&project, &Settlement { nodes, until, reason: arguments.reason }, &self.terminal.progress)?;
        for (statement, count) in &settled.statements {
            self.terminal.result(&format!("{count} × {}", self.words.statement(statement)))?;
        }
        self.terminal.message(&say!(self.words, "settled", count = settled.entries));
        if settled.closed_otherwise > 0 {
            self.terminal.message(&say!(self.words, "settle-closed-otherwise", count = settled.closed_otherwise));
        }
        Ok(ExitStatus::Done)
    }
}
