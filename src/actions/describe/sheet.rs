//! Writes nodes into a spreadsheet, and plans the changes that one from outside asks for.

mod cells;
mod columns;
pub mod export;
mod folder_names;
mod folders;
mod header;
mod matching;
mod receipts;
mod rows;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use self::columns::Headers;
pub use self::columns::{ColumnMapping, ColumnPurpose, SheetColumn, normal};
pub use self::folders::{FolderMatches, ListedFolder, MatchReason, RowMatch};
pub use self::receipts::ExportedSheets;
use self::rows::Rows;
use super::plan::Plan;
use crate::actions::Project;
use crate::formats::sheet::{self, SheetRemarks, Stop};
use crate::model::{Cause, Error, Kind, NodeNo, Problem, Progress, Result, SheetFault, Stage};
use crate::payload;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SheetRequest {
    pub file: PathBuf,
    /// The user's choice of fields for columns, which overrides what their headers say.
    pub mapping: ColumnMapping,
    /// Rows are matched only with this node and those below it.
    pub within: NodeNo,
    /// The structure under which rows that match nothing become objects.
    pub create_in: Option<NodeNo>,
    /// The folders that the user has chosen for rows, by the rows' numbers. `None` leaves a row without one.
    pub pairs: BTreeMap<u64, Option<NodeNo>>,
    /// Whether each folder that a row has found becomes one object, with all that is in it.
    pub merges: bool,
}

impl SheetRequest {
    pub fn new(file: PathBuf) -> Self {
        Self {
            file,
            mapping: ColumnMapping::new(),
            within: NodeNo::ROOT,
            create_in: None,
            pairs: BTreeMap::new(),
            merges: false,
        }
    }
}

/// Everything in a sheet is either in the plan, unchanged, or named here.
pub struct SheetReading {
    pub plan: Plan,
    pub columns: Vec<SheetColumn>,
    pub rows: u64,
    /// Empty unless rows were matched with folders by their file references and titles.
    pub folders: FolderMatches,
    /// Each remark comes with the number of its row.
    pub remarks: Vec<(u64, Remark)>,
    pub remarks_on_sheet: SheetRemarks,
    /// What stopped the reading. The plan is then not to be carried out.
    pub fault: Option<Error>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    /// It stands above the header.
    Heading(String),
    /// One merged cell across the columns, or the header once more.
    Subheading(String),
    /// It is read all the same, since a filter hides rows too.
    Hidden(String),
    Unmatched(String),
    /// A row of a transfer list with neither a file reference nor a title, such as a line for a signature.
    NoEntry(String),
    /// The header of a column whose field that kind of node does not have, or cannot be given.
    NoSuchField(String, Kind),
    /// The value is taken all the same.
    Doubtful(String, Problem),
}

/// Row 0 stands for the whole file.
fn sheet_error(path: &Path, row: u64, fault: SheetFault) -> Error {
    let (path, fault) = (path.into(), Box::new(fault));
    if row == 0 { Error::Sheet { path, fault } } else { Error::SheetRow { path, row: row.to_string(), fault } }
}

fn stopped(path: &Path, is_writing: bool) -> impl Fn(Stop<Error>) -> Error {
    move |stop| match stop {
        Stop::Receiver(error) => error,
        Stop::Fault(row, fault) => sheet_error(path, row, fault),
        Stop::Io(error) if is_writing => Error::writing(path)(error),
        Stop::Io(error) => Error::reading(path)(error),
    }
}

/// Changes nothing. The plan that it gives does, once it is carried out.
pub fn read_sheet(project: &Project, request: &SheetRequest, progress: &Progress) -> Result<SheetReading> {
    let path = &request.file;
    if !std::fs::metadata(path).map_err(Error::reading(path))?.is_file() {
        return Err(Error::reading(path)(Cause::NotAFile));
    }
    if let Some(parent) = request.create_in {
        crate::actions::arrange::moving::ensure_nesting(project.store().node(parent)?.kind, Kind::Object)?;
    }
    let first = read_once(project, request, &FolderMatches::default(), progress)?;
    let is_listed = |row: &u64| first.fault.is_some() || first.folders.rows.iter().any(|listed| listed.row == *row);
    if let Some(row) = request.pairs.keys().find(|row| !is_listed(row)) {
        return Err(Error::NoSuchRow { row: row.to_string() });
    }
    // Only the whole list shows which folders two rows claim, and which can be merged.
    let mut reading = first;
    if !reading.folders.contested.is_empty() || (request.merges && !reading.folders.mergeable.is_empty()) {
        reading = read_once(project, request, &reading.folders, progress)?;
    }
    Ok(reading)
}

/// `earlier` is what a first reading has found.
fn read_once(
    project: &Project,
    request: &SheetRequest,
    earlier: &FolderMatches,
    progress: &Progress,
) -> Result<SheetReading> {
    let path = &request.file;
    progress.begin(Stage::Describing, None);
    let (file, headers) = (payload::open(path)?, Headers::new(project.schema()));
    let mut rows = Rows::new(project, request, &headers, earlier, progress)?;
    let is_header = |text: &str| headers.knows(text) || request.mapping.contains_key(&columns::normal(text));
    let read = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
        sheet::read(file, &is_header, &mut |row| rows.take(row))
    }));
    let crashed = || Err(Stop::Fault(0, SheetFault::WorkbookDamaged { detail: "internal error".to_owned() }));
    let outcome = read.unwrap_or_else(|_| crashed()).map_err(stopped(path, false));
    match outcome.and_then(|remarks_on_sheet| rows.finish().map(|()| remarks_on_sheet)) {
        Ok(remarks_on_sheet) => Ok(SheetReading { remarks_on_sheet, ..rows.into_reading() }),
        Err(fault @ (Error::Sheet { .. } | Error::SheetRow { .. })) if !rows.reading.columns.is_empty() => {
            Ok(SheetReading { fault: Some(fault), ..rows.reading })
        }
        Err(error) => Err(error),
    }
}
