//! Writes nodes into a spreadsheet, and plans the changes that one from outside asks for.

mod columns;
mod matching;
mod rows;

use std::collections::BTreeSet;
use std::fs::File;
use std::path::{Path, PathBuf};

use self::columns::Headers;
pub use self::columns::{Column, Mapping, Purpose, normal};
use self::rows::Rows;
use super::lineage::Lineages;
use super::plan::Plan;
use super::{Project, output};
use crate::formats::sheet::{self, Flavour, Stop};
use crate::model::{
    Cause, Error, FieldPath, Kind, Language, Node, NodeNo, Problem, Progress, Result, SheetFault, Stage, keys,
};
use crate::profile::Field;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    pub file: PathBuf,
    /// In place of what the headers would give.
    pub mapping: Mapping,
    /// The structure under which rows that match nothing become objects.
    pub create_in: Option<NodeNo>,
}

/// Everything in a sheet is either in the plan, unchanged, or named here.
pub struct Reading {
    pub plan: Plan,
    pub columns: Vec<Column>,
    pub rows: u64,
    /// Each with its number.
    pub remarks: Vec<(u64, Remark)>,
    pub other_sheets: Vec<String>,
    /// What stopped the reading. The plan is then not to be carried out.
    pub fault: Option<Error>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Remark {
    /// It stands above the header.
    Heading(String),
    Unmatched(String),
    /// The header of a column whose field that kind of node does not have, or cannot be given.
    NoSuchField(String, Kind),
    /// The value is taken all the same.
    Doubtful(String, Problem),
}

/// The columns before those of the fields.
const FIXED: [&str; 3] = ["id", "kind", "path"];

/// Row 0 stands for the whole file.
fn sheet_error(path: &Path, row: u64, fault: SheetFault) -> Error {
    Error::Sheet { path: path.into(), row: if row == 0 { "none".to_owned() } else { row.to_string() }, fault }
}

/// An earlier export may be replaced, but no other list.
fn ensure_replaceable(target: &Path) -> Result<()> {
    let Some(file) = target.is_file().then(|| File::open(target).ok()).flatten() else { return Ok(()) };
    match sheet::read(file, &|cell| FIXED.contains(&cell), &mut |row| {
        Err(row.cells.starts_with(&FIXED.map(str::to_owned)))
    }) {
        Ok(_) | Err(Stop::Receiver(true)) => Ok(()),
        Err(_) => Err(Error::AlreadyExists { path: target.into() }),
    }
}

fn stopped(path: &Path, is_writing: bool) -> impl Fn(Stop<Error>) -> Error {
    move |stop| match stop {
        Stop::Receiver(error) => error,
        Stop::Fault(row, fault) => sheet_error(path, row, fault),
        Stop::Io(error) if is_writing => Error::writing(path)(error),
        Stop::Io(error) => Error::reading(path)(error),
    }
}

impl Project {
    /// Without `nodes`, the whole tree. The ending tells the format, and the language the separator that
    /// a spreadsheet program expects. Gives the number of rows.
    pub fn export_sheet(
        &self,
        target: &Path,
        nodes: Option<&[NodeNo]>,
        language: Language,
        progress: &Progress,
    ) -> Result<u64> {
        let flavour = match target.extension().unwrap_or_default().to_string_lossy().to_lowercase().as_str() {
            "xlsx" => Flavour::Xlsx,
            "csv" => Flavour::Csv(if language == Language::De { b';' } else { b',' }),
            "tsv" | "txt" => Flavour::Csv(b'\t'),
            _ => return Err(Error::SheetEnding { path: target.into() }),
        };
        self.ensure_not_own(target)?;
        ensure_replaceable(target)?;
        let (_snapshot, schema, mut count) = (self.store().snapshot()?, self.schema(), 0);
        let paths = self.sheet_columns(nodes, progress)?;
        progress.begin(Stage::Describing, None);
        let header: Vec<String> =
            FIXED.iter().map(|name| (*name).to_owned()).chain(paths.iter().map(ToString::to_string)).collect();
        let cells = |ancestors: &[Node], node: &Node| {
            let value = |path: &FieldPath| match path.top_key() {
                keys::SIGNATURE => super::table::cell(schema, ancestors, node, path),
                _ => node.fields.at(path).unwrap_or_default().to_owned(),
            };
            let fixed = [node.id.to_string(), node.kind.to_string(), node.path().unwrap_or_default()];
            fixed.into_iter().chain(paths.iter().map(value)).collect::<Vec<_>>()
        };
        output::write_with(target, |file| {
            let written = sheet::write(file, flavour, |write| {
                write(&header)?;
                let mut outcome = Ok(());
                let walked = self.each_of(nodes, |ancestors, node| {
                    (outcome, count) = (write(&cells(ancestors, node)), count + 1);
                    if outcome.is_ok() { progress.advance(1, 0) } else { Err(Error::Cancelled) }
                });
                outcome.and(walked.map_err(Stop::Receiver))
            });
            written.map_err(stopped(target, true))
        })?;
        Ok(count)
    }

    fn each_of(&self, nodes: Option<&[NodeNo]>, mut each: impl FnMut(&[Node], &Node) -> Result<()>) -> Result<()> {
        let Some(nodes) = nodes else {
            let mut walk = self.store().walk(NodeNo::ROOT)?;
            while let Some((ancestors, node)) = walk.next_node()? {
                each(ancestors, node)?;
            }
            return Ok(());
        };
        let mut lineages = Lineages::new(self.store());
        nodes.iter().try_for_each(|no| lineages.get(*no)?.map_or(Ok(()), |(ancestors, node)| each(ancestors, &node)))
    }

    /// Each plain field of the kinds that occur, and each further entry or member that has a value or needs one.
    fn sheet_columns(&self, nodes: Option<&[NodeNo]>, progress: &Progress) -> Result<Vec<FieldPath>> {
        let (schema, mut kinds, mut filled) = (self.schema(), BTreeSet::new(), BTreeSet::new());
        self.each_of(nodes, |_, node| {
            kinds.insert(node.kind);
            let own = node.fields.leaves().into_iter().map(|(path, _)| path);
            filled.extend(own.filter(|path| schema.writable(node.kind, path).is_ok()));
            progress.go_on()
        })?;
        let mut paths = Vec::new();
        let mut fields: Vec<&Field> = [Kind::Object]
            .iter()
            .filter(|kind| kinds.contains(kind))
            .chain(&kinds)
            .flat_map(|kind| schema.fields_for(*kind))
            .collect();
        fields.sort_by_key(|field| (field.key != keys::SIGNATURE, field.key != keys::TITLE));
        for field in fields {
            let own = FieldPath::of(&field.key);
            let is_plain = (field.is_editable() && !field.hidden && !field.root_only && !field.is_group())
                || field.key == keys::SIGNATURE;
            let required =
                field.members.iter().filter(|member| field.required && member.required && !member.is_group());
            let first = required.map(|member| own.join(&member.key, 0)).chain(is_plain.then(|| own.clone()));
            let all: BTreeSet<FieldPath> =
                first.chain(filled.iter().filter(|path| path.top_key() == field.key).cloned()).collect();
            let new: Vec<FieldPath> = all.into_iter().filter(|path| !paths.contains(path)).collect();
            paths.extend(new);
        }
        Ok(paths)
    }

    /// Changes nothing. The plan that it gives does, once it is carried out.
    pub fn read_sheet(&self, request: &Request, progress: &Progress) -> Result<Reading> {
        let path = &request.file;
        if !std::fs::metadata(path).map_err(Error::reading(path))?.is_file() {
            return Err(Error::reading(path)(Cause::NotAFile));
        }
        if let Some(parent) = request.create_in {
            super::rearrange::ensure_nesting(self.store().node(parent)?.kind, Kind::Object)?;
        }
        progress.begin(Stage::Describing, None);
        let (file, headers) = (File::open(path).map_err(Error::reading(path))?, Headers::new(self.schema()));
        let mut rows = Rows::new(self, request, &headers, progress)?;
        let is_header = |text: &str| headers.knows(text) || request.mapping.contains_key(&columns::normal(text));
        let read = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            sheet::read(file, &is_header, &mut |row| rows.take(row))
        }));
        let crashed = || Err(Stop::Fault(0, SheetFault::WorkbookDamaged { detail: "internal error".to_owned() }));
        let outcome = read.unwrap_or_else(|_| crashed()).map_err(stopped(path, false));
        match outcome.and_then(|others| rows.finish().map(|()| others)) {
            Ok(other_sheets) => Ok(Reading { other_sheets, ..rows.reading }),
            Err(fault @ Error::Sheet { .. }) if !rows.reading.columns.is_empty() => {
                Ok(Reading { fault: Some(fault), ..rows.reading })
            }
            Err(error) => Err(error),
        }
    }
}
