//! The verb `sheet`.

use super::arguments::{SheetImportArguments, SheetVerb};
use super::{Call, ExitStatus};
use crate::actions::describe::plan::carry_out;
use crate::actions::describe::sheet::export::export_sheet;
use crate::actions::describe::sheet::{self, ColumnPurpose, FolderMatches, read_sheet};
use crate::actions::find::search::catch_up_index;
use crate::model::{Error, NodeNo, Result, ShownPath};
use crate::say;

impl Call {
    pub(super) fn sheet(&self, verb: SheetVerb) -> Result<ExitStatus> {
        match verb {
            SheetVerb::Export { project, file } => {
                let rows = export_sheet(
                    &self.read(&project)?,
                    &file,
                    None,
                    self.words.language(),
                    &self.home.exported_sheets(),
                    &self.terminal.progress,
                )?;
                self.terminal.result(&say!(
                    self.words,
                    "sheet-written",
                    count = rows,
                    path = ShownPath::from(&file)
                ))?;
                Ok(ExitStatus::Done)
            }
            SheetVerb::Import(arguments) => self.import_sheet(arguments),
        }
    }

    /// A match that is certain is named only in a preview.
    fn print_matches(&self, matches: &FolderMatches, is_preview: bool) {
        let words = &self.words;
        for row in matches.rows.iter().filter(|row| is_preview || row.paired().is_none()) {
            let Some((folder, _)) = &row.found else { continue };
            let id = if row.paired().is_some() { "row-paired" } else { "row-doubtful" };
            self.terminal.message(&say!(
                words,
                id,
                row = row.row.to_string(),
                folder = folder.path,
                reason = words.match_reason(row)
            ));
        }
        matches.without_row.iter().for_each(|folder| {
            self.terminal.message(&say!(words, "folder-without-row", folder = words.folder_path(folder)))
        });
        if !matches.rows.is_empty() {
            self.terminal.message(&words.match_counts(matches));
        }
    }

    fn import_sheet(&self, arguments: SheetImportArguments) -> Result<ExitStatus> {
        let (project, progress, words) = (
            if arguments.preview { self.read(&arguments.project) } else { self.open(&arguments.project) }?,
            &self.terminal.progress,
            &self.words,
        );
        let mapped = |text: &String| {
            let (header, key) =
                text.rsplit_once('=').ok_or_else(|| Error::MalformedAssignment { text: text.clone() })?;
            Ok((
                sheet::normal(header),
                ColumnPurpose::named(project.schema(), key)
                    .ok_or_else(|| Error::MalformedKey { key: key.to_owned() })?,
            ))
        };
        let into = arguments.into.as_ref().map(|id| project.node_named(id)).transpose()?.map(|node| node.no);
        let create_in = into.or(arguments.create.then_some(NodeNo::ROOT));
        let paired = |text: &String| {
            let malformed = || Error::MalformedAssignment { text: text.clone() };
            let (row, node) = text.split_once('=').ok_or_else(malformed)?;
            let node = if node.trim().is_empty() { None } else { Some(project.node_named(node)?.no) };
            Ok((row.trim().parse().map_err(|_| malformed())?, node))
        };
        let request = sheet::SheetRequest {
            pairs: arguments.pair.iter().map(paired).collect::<Result<_>>()?,
            merges: arguments.merge,
            file: arguments.file,
            mapping: arguments.map.iter().map(mapped).collect::<Result<_>>()?,
            within: into.unwrap_or(NodeNo::ROOT),
            create_in,
        };
        let reading = read_sheet(&project, &request, progress)?;
        if let Some(fault) = reading.fault {
            return Err(fault);
        }
        let remarks = reading.remarks.iter().map(|(row, remark)| words.remark(*row, remark));
        words.unread_parts(&reading).into_iter().chain(remarks).for_each(|line| self.terminal.message(&line));
        self.print_matches(&reading.folders, arguments.preview);
        if arguments.preview {
            for index in 0..reading.plan.lines {
                let Some(line) = reading.plan.line(index)? else { continue };
                self.terminal.result(&say!(
                    words,
                    "planned-line",
                    title = line.caption,
                    key = line.key,
                    old = line.old,
                    new = line.new
                ))?;
            }
        } else {
            carry_out(&project, &reading.plan, progress)?;
            catch_up_index(&project, progress)?;
            self.look_for_last_copies(&project)?;
        }
        let summary = format!("{} {}", words.sheet_counts(&reading), words.plan(&reading.plan));
        self.terminal.result(&if arguments.preview {
            format!("{summary} {}", words.get("only-previewed"))
        } else {
            summary
        })?;
        Ok(ExitStatus::Done)
    }
}
