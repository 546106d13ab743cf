//! The verb `reading-room`, and the one by which the program decodes a preview for itself.

use std::io::Write;
use std::path::Path;

use super::arguments::ReadingRoom;
use super::{Call, Outcome};
use crate::actions::preview;
use crate::actions::reading_room::{Choice, Request};
use crate::model::{Error, NodeNo, Period, Result, ShownPath};
use crate::say;

/// It needs no words and no settings, and so starts quickly.
pub fn decode(file: &Path, request: &str) -> Result<()> {
    let request = serde_json::from_str(request).map_err(|_| Error::MalformedAssignment { text: request.to_owned() })?;
    std::io::stdout().write_all(&preview::to_output(&preview::decode(file, &request)?)).map_err(|_| Error::Cancelled)
}

impl Call {
    pub(super) fn reading_room(&self, arguments: ReadingRoom) -> Result<Outcome> {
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
        let object = |id: &String| project.object_of(project.node_named(id)?.no)?.ok_or(Error::ReleaseOfStructure);
        let release =
            arguments.release.as_ref().map(object).transpose()?.map(|object| object.no).zip(arguments.purpose);
        let choice = Choice {
            day,
            nodes: if nodes.is_empty() { vec![NodeNo::ROOT] } else { nodes },
            lists_closed: arguments.list_closed,
            takes_unstated: !arguments.only_stated,
            release,
        };
        choice.ensure_purpose()?;
        let counts = project.count_for_readers(&choice, progress)?;
        self.words.for_readers(&choice, &counts).iter().try_for_each(|line| self.terminal.result(line))?;
        if !arguments.preview {
            let program = arguments.with_program.then(|| self.home.program().to_owned());
            let request = Request { choice, target: arguments.out, may_save: arguments.allow_saving, program };
            project.write_reading_room(&request, &counts, progress)?;
            self.terminal.result(&say!(self.words, "copy-written", path = ShownPath::from(&request.target)))?;
        }
        Ok(Outcome::Done)
    }
}
