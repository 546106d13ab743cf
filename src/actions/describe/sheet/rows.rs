//! Turns the rows of a sheet into a plan.

use std::collections::HashSet;

use unicode_normalization::UnicodeNormalization;

use super::columns::{ColumnPurpose, Headers, SheetColumn};
use super::folders::FolderIndex;
use super::matching::Directory;
use super::{FolderMatches, MatchReason, Remark, RowMatch, SheetReading, SheetRequest, cells, header};
use crate::actions::Project;
use crate::actions::access::checks::closure_problems;
use crate::actions::describe::plan::{Line, Plan, Target};
use crate::actions::find::lineage::Lineages;
use crate::actions::find::table_rows;
use crate::formats::sheet::{MOST_HEADINGS, Row, column_letter};
use crate::model::{
    Error, FieldPath, Fields, Kind, Node, NodeNo, Period, Problem, Progress, Result, SheetFault, TempTable, keys, text,
};
use crate::profile::{Closure, Field, Until, ValueType};
use crate::store::TempDatabase;

/// Keyed by node and field. It holds the row that has given the field a value, and that value.
const GIVEN: TempTable<(u64, String)> = TempTable::new("given");
/// The first row of each node.
const SEEN: TempTable<u64> = TempTable::new("seen");

pub struct Rows<'a> {
    project: &'a Project,
    request: &'a SheetRequest,
    headers: &'a Headers<'a>,
    progress: &'a Progress,
    lineages: Lineages<'a>,
    /// Made when the first row needs it.
    directory: Option<Directory>,
    folders: Option<FolderIndex>,
    earlier: &'a FolderMatches,
    /// The structures and objects that rows have named by an ID, a path or a reference code.
    named_otherwise: HashSet<NodeNo>,
    temp_store: TempDatabase,
    /// The first rows, until the header among them is known.
    waiting: Vec<Row>,
    header_cells: usize,
    pub reading: SheetReading,
}

/// The form in which a cell is stored and compared.
fn cleaned(text: &str) -> String {
    let text = text.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{200b}');
    let text = text::with_line_feeds(text);
    if text.is_ascii() { text.into_owned() } else { text.nfc().collect() }
}

/// A spreadsheet program writes a date anew, and that is no change.
fn means_the_same(field: &Field, old: &str, new: &str) -> bool {
    let as_day = |text| {
        Period::read(text).ok().filter(|period| {
            period
                .whole()
                .is_some_and(|span| span.start == span.end && span.start.is_some_and(|point| point.day.is_some()))
        })
    };
    let is_typed = !matches!(field.value_type, ValueType::Text | ValueType::Memo | ValueType::Period | ValueType::Xml);
    let holds_days = field.value_type == ValueType::Period || field.key == keys::RESTRICTED_UNTIL;
    cleaned(old) == new
        || (is_typed && field.read(new).is_ok_and(|new| field.read(old) == Ok(new)))
        || (holds_days && as_day(new).is_some_and(|day| as_day(old) == Some(day)))
}

impl<'a> Rows<'a> {
    pub fn new(
        project: &'a Project,
        request: &'a SheetRequest,
        headers: &'a Headers<'a>,
        earlier: &'a FolderMatches,
        progress: &'a Progress,
    ) -> Result<Self> {
        let (columns, remarks, remarks_on_sheet, waiting) = Default::default();
        let reading = SheetReading {
            plan: Plan::new()?,
            columns,
            rows: 0,
            folders: FolderMatches::default(),
            remarks,
            remarks_on_sheet,
            fault: None,
        };
        let (lineages, temp_store) = (Lineages::new(project.store()), TempDatabase::new()?);
        Ok(Self {
            project,
            request,
            headers,
            progress,
            lineages,
            directory: None,
            folders: None,
            earlier,
            named_otherwise: HashSet::new(),
            temp_store,
            waiting,
            header_cells: 0,
            reading,
        })
    }

    pub fn into_reading(mut self) -> SheetReading {
        self.folders.iter().for_each(|index| index.complete(&mut self.reading.folders, &self.named_otherwise));
        self.reading
    }

    pub fn take(&mut self, row: Row) -> Result<()> {
        if !self.reading.columns.is_empty() {
            return self.row(row);
        }
        self.waiting.push(row);
        if self.waiting.len() < MOST_HEADINGS { Ok(()) } else { self.finish() }
    }

    /// Finds the header, if too few rows have come for that to be done.
    pub fn finish(&mut self) -> Result<()> {
        if !self.reading.columns.is_empty() {
            return Ok(());
        }
        let mut rows = std::mem::take(&mut self.waiting);
        let header = header::find(&rows, self.headers, &self.request.mapping)
            .ok_or_else(|| self.fault(0, SheetFault::SheetEmpty))?;
        for row in &rows[header.rows.clone()] {
            let fault = row.oddities.keys().find_map(|index| cells::unreadable(row, *index, &column_letter(*index)));
            fault.map_or(Ok(()), |fault| Err(self.fault(row.number, fault)))?;
        }
        self.header_cells = header.columns.len();
        self.reading.columns = header.columns;
        self.reading
            .remarks
            .extend(rows[..header.rows.start].iter().map(|row| (row.number, Remark::Heading(start_of(row)))));
        rows.split_off(header.rows.end).into_iter().try_for_each(|row| self.row(row))
    }

    fn fault(&self, row: u64, fault: SheetFault) -> Error {
        super::sheet_error(&self.request.file, row, fault)
    }

    fn header(&self, index: usize) -> String {
        self.reading.columns[index].header.clone()
    }

    /// The column of that purpose in which the row has a value, with that value.
    fn naming<'r>(&self, row: &'r Row, purpose: &ColumnPurpose) -> Option<(usize, &'r str)> {
        let mut cells = self.reading.columns.iter().zip(&row.cells).enumerate();
        cells.find_map(|(index, (column, cell))| {
            (column.purpose == *purpose && !cell.trim().is_empty()).then_some((index, cell.trim()))
        })
    }

    fn row(&mut self, mut row: Row) -> Result<()> {
        for (index, _) in row.cells.iter().enumerate().filter(|(_, cell)| !cell.trim().is_empty()) {
            if row.is_delimited && index >= self.header_cells {
                return Err(self.fault(row.number, SheetFault::TooManyCells { column: column_letter(index) }));
            }
            while self.reading.columns.len() <= index {
                let header = format!("[{}]", column_letter(self.reading.columns.len()));
                let purpose = self
                    .request
                    .mapping
                    .get(&super::columns::normal(&header))
                    .cloned()
                    .unwrap_or(ColumnPurpose::Unknown);
                self.reading.columns.push(SheetColumn { header, purpose, end: None, is_filled: false });
            }
            self.reading.columns[index].is_filled |= row.merged.get(&index).is_none_or(|(_, first)| *first == index);
        }
        if cells::is_subheading(&row, &self.reading.columns) || cells::repeats_header(&row, &self.reading.columns) {
            self.reading.remarks.push((row.number, Remark::Subheading(start_of(&row))));
            return Ok(());
        }
        self.reading.rows += 1;
        self.reading.remarks.extend(row.is_hidden.then(|| (row.number, Remark::Hidden(start_of(&row)))));
        cells::settle(&mut row, &self.reading.columns).map_err(|fault| self.fault(row.number, fault))?;
        let matched = self.matched(&row)?;
        if !matches!(matched, Some((_, ColumnPurpose::Id))) {
            cells::carry_closure(&mut row, &self.reading.columns);
        }
        let row = &row;
        match matched {
            Some((no, by)) => self.change(row, no, &by)?,
            None => self.by_folder(row)?,
        }
        self.progress.advance(1, 0)
    }

    /// The row's cell in the column for a field. `None` if the sheet has no such column.
    fn cell_for<'r>(&self, row: &'r Row, key: &str) -> Option<&'r str> {
        let is_for_key = |column: &SheetColumn| matches!(&column.purpose, ColumnPurpose::Field(paths) if paths.values().any(|path| path.top_key() == key));
        self.reading
            .columns
            .iter()
            .position(is_for_key)
            .map(|index| row.cells.get(index).map_or("", |cell| cell.trim()))
    }

    /// For a row that names no entry. A title alone finds a folder only in a sheet that has no column to name one
    /// by, and whose rows are not to become new objects.
    fn by_folder(&mut self, row: &Row) -> Result<()> {
        let [reference, title, volume] =
            [keys::FILE_REFERENCE, keys::TITLE, keys::VOLUME].map(|key| self.cell_for(row, key));
        let names_entries = self
            .reading
            .columns
            .iter()
            .any(|column| [ColumnPurpose::Id, ColumnPurpose::Path].contains(&column.purpose));
        let is_list = reference.is_some() || (title.is_some() && !names_entries && self.request.create_in.is_none());
        let [reference, title, volume] = [reference, title, volume].map(Option::unwrap_or_default);
        let mut found = None;
        if is_list && reference.is_empty() && title.is_empty() && !names_entries {
            self.reading.rows -= 1;
            self.reading.remarks.push((row.number, Remark::NoEntry(start_of(row))));
            return Ok(());
        } else if is_list {
            let index = match &self.folders {
                Some(index) => index,
                None => self.folders.insert(FolderIndex::of(self.project, self.request.within, self.progress)?),
            };
            found = match self.request.pairs.get(&row.number) {
                Some(None) => None,
                Some(Some(no)) => Some((
                    index.folder(*no).ok_or_else(|| Error::NoSuchNode { id: no.0.to_string() })?,
                    MatchReason::ByHand,
                )),
                None => index.find(reference, title, volume).map(|(folder, reason)| {
                    let is_contested = reason.is_certain() && self.earlier.contested.contains(&folder.no);
                    (folder, if is_contested { MatchReason::SeveralRows } else { reason })
                }),
            };
            let volume = if volume.is_empty() { String::new() } else { format!("({volume})") };
            let caption = text::one_line([reference, title, &volume].join(" ").trim());
            self.reading.folders.rows.push(RowMatch { row: row.number, caption, found: found.clone() });
        }
        match (found, self.request.create_in) {
            (Some((folder, reason)), _) if reason.is_certain() => {
                // A second row for the folder would disagree with the first. The next reading takes neither.
                let is_taken = reason != MatchReason::ByHand && SEEN.has(&self.temp_store, &folder.no.0.to_string())?;
                let is_chosen_elsewhere =
                    reason != MatchReason::ByHand && self.request.pairs.values().any(|no| *no == Some(folder.no));
                if is_taken || is_chosen_elsewhere {
                    Ok(())
                } else {
                    self.change(row, folder.no, &ColumnPurpose::Unknown)
                }
            }
            (None, Some(parent)) => self.create(row, parent),
            _ => {
                self.reading.remarks.push((row.number, Remark::Unmatched(start_of(row))));
                Ok(())
            }
        }
    }

    fn matched(&mut self, row: &Row) -> Result<Option<(NodeNo, ColumnPurpose)>> {
        let by_id = self.naming(row, &ColumnPurpose::Id).map_or(Ok(None), |(_, id)| self.project.linked(id))?;
        if let Some(node) = by_id.filter(|node| !node.kind.is_record())
            && self.lineages.above(&node)?.iter().chain([&node]).any(|above| above.no == self.request.within)
        {
            return Ok(Some((node.no, ColumnPurpose::Id)));
        }
        let by_part = ColumnPurpose::of_key(self.project.schema(), &FieldPath::of(keys::SIGNATURE_PART));
        for purpose in [ColumnPurpose::Path, ColumnPurpose::Signature, by_part]
            .into_iter()
            .filter(|purpose| *purpose != ColumnPurpose::Unknown)
        {
            let Some((index, value)) = self.naming(row, &purpose) else { continue };
            let directory = match &self.directory {
                Some(directory) => directory,
                None => self.directory.insert(Directory::of(self.project, self.request.within, self.progress)?),
            };
            match if purpose == ColumnPurpose::Path {
                directory.at_path(self.project, value)
            } else {
                directory.with_signature(value)
            }?
            .as_slice()
            {
                [] => {}
                [only] => return Ok(Some((*only, purpose))),
                _ => {
                    return Err(self.fault(
                        row.number,
                        SheetFault::SeveralMatch { column: self.header(index), value: value.to_owned() },
                    ));
                }
            }
        }
        Ok(None)
    }

    /// The values of a row for a kind of node, each with its column, and the columns that have no place there.
    fn values(&self, row: &Row, kind: Kind) -> (Vec<(usize, FieldPath, String)>, Vec<usize>) {
        let (mut values, mut without_field) = (Vec::new(), Vec::new());
        for (index, column) in self.reading.columns.iter().enumerate() {
            let (ColumnPurpose::Field(paths), Some(cell)) =
                (&column.purpose, row.cells.get(index).map(String::as_str).or((!row.is_delimited).then_some("")))
            else {
                continue;
            };
            match paths.get(&kind).filter(|path| self.project.schema().writable(kind, path).is_ok()) {
                Some(path) => values.push((index, path.clone(), cleaned(cell))),
                None => without_field.extend((!cell.trim().is_empty()).then_some(index)),
            }
        }
        (values, without_field)
    }

    /// Where the sheet gives a whole reference code and not the part, the part is what the code adds to the parent's.
    fn signature_part(&self, row: &Row, kind: Kind, above: &[Node]) -> Option<(usize, FieldPath, String)> {
        let (schema, part) = (self.project.schema(), FieldPath::of(keys::SIGNATURE_PART));
        let has_part =
            self.reading.columns.iter().any(
                |column| matches!(&column.purpose, ColumnPurpose::Field(paths) if paths.get(&kind) == Some(&part)),
            );
        if has_part || schema.writable(kind, &part).is_err() {
            return None;
        }
        let (index, whole) = self.naming(row, &ColumnPurpose::Signature)?;
        let of_parent = above
            .split_last()
            .map(|(parent, above)| table_rows::cell(schema, above, parent, &FieldPath::of(keys::SIGNATURE)))
            .unwrap_or_default();
        let own = whole
            .strip_prefix(&of_parent)
            .filter(|rest| of_parent.ends_with('/') || rest.is_empty() || rest.starts_with([' ', '/']));
        Some((index, part, cleaned(own.unwrap_or(whole))))
    }

    /// An empty cell clears its field only in a row that has the node's ID, as one that was exported does.
    /// What a file has no field for goes to its object, if it is the only file there.
    fn change(&mut self, row: &Row, no: NodeNo, by: &ColumnPurpose) -> Result<()> {
        let Some((ancestors, mut node)) = self.lineages.get(no)?.map(|(ancestors, node)| (ancestors.to_vec(), node))
        else {
            return Ok(());
        };
        if *by != ColumnPurpose::Unknown && node.kind <= Kind::Object {
            self.named_otherwise.insert(no);
        } else if self.request.merges && self.earlier.mergeable.contains(&no) {
            self.reading.plan.merges.push(no);
            node.kind = Kind::Object;
        }
        let (mut values, mut without_field) = self.values(row, node.kind);
        values.retain(|(.., text)| *by == ColumnPurpose::Id || !text.is_empty());
        // An export shows a computed or inherited end where none is typed. Left as it is, it is not typed now either.
        if let Some((_, effective)) = self.naming(row, &ColumnPurpose::Closure)
            && *by == ColumnPurpose::Id
            && !node.fields.is_filled(keys::RESTRICTED_UNTIL)
        {
            let is_as_exported =
                |text: &str| text == effective || Until::read_if_clear(text) == Some(Until::read(effective));
            values.retain(|(_, path, text)| path.top_key() != keys::RESTRICTED_UNTIL || !is_as_exported(text));
        }
        let sole = match ancestors.as_slice() {
            [above @ .., object, representation]
                if *by == ColumnPurpose::Path
                    && node.kind == Kind::File
                    && object.child_count == 1
                    && representation.child_count == 1 =>
            {
                Some((above, object))
            }
            _ => None,
        };
        if let Some((above, object)) = sole {
            let mut of_object = self.values(row, Kind::Object).0;
            of_object.retain(|(index, ..)| without_field.contains(index));
            without_field.retain(|index| of_object.iter().all(|(taken, ..)| taken != index));
            of_object.extend(self.signature_part(row, Kind::Object, above));
            self.plan_values(row, above, object, of_object)?;
        } else if *by != ColumnPurpose::Signature {
            values.extend(self.signature_part(row, node.kind, &ancestors));
        }
        for index in without_field {
            let ColumnPurpose::Field(paths) = &self.reading.columns[index].purpose else { continue };
            let is_as_it_is = paths.get(&node.kind).is_some_and(|path| {
                cleaned(&table_rows::cell(self.project.schema(), &ancestors, &node, path)) == cleaned(&row.cells[index])
            });
            self.reading.remarks.extend(
                (!is_as_it_is)
                    .then(|| (row.number, Remark::NoSuchField(self.reading.columns[index].header.clone(), node.kind))),
            );
        }
        self.plan_values(row, &ancestors, &node, values)
    }

    fn plan_values(
        &mut self,
        row: &Row,
        ancestors: &[Node],
        node: &Node,
        values: Vec<(usize, FieldPath, String)>,
    ) -> Result<()> {
        self.judge_closure(row, ancestors, node, &values)?;
        let first_row = SEEN.first(&self.temp_store, &node.no.0.to_string())?;
        SEEN.put_new(&self.temp_store, &node.no.0.to_string(), &row.number)?;
        for (index, path, new) in self.distinct(row, values)? {
            let Some(field) = self.project.schema().field_at(node.kind, &path) else { continue };
            let (key, old) = (format!("{} {path}", node.no.0), node.fields.at(&path).unwrap_or_default());
            // An earlier row that gave no other value has left the old one.
            let earlier = first_row
                .map(|number| Ok::<_, Error>(GIVEN.first(&self.temp_store, &key)?.unwrap_or((number, cleaned(old)))))
                .transpose()?;
            match earlier.filter(|(_, value)| !value.is_empty()) {
                Some((_, value)) if value == new => {}
                Some((other, _)) => {
                    return Err(self.fault(
                        row.number,
                        SheetFault::RowsDisagree { column: self.header(index), other: other.to_string() },
                    ));
                }
                None if means_the_same(field, old, &new) => {}
                None if field.root_only && !node.is_root() => {
                    self.reading.remarks.push((row.number, Remark::NoSuchField(self.header(index), node.kind)))
                }
                None => {
                    self.judge(row, index, field, &new)?;
                    GIVEN.put(&self.temp_store, &key, &(row.number, new.clone()))?;
                    self.reading.plan.set(node, &path, &new)?;
                }
            }
        }
        Ok(())
    }

    /// Two columns for one field may not say different things.
    fn distinct(&self, row: &Row, values: Vec<(usize, FieldPath, String)>) -> Result<Vec<(usize, FieldPath, String)>> {
        let mut distinct: Vec<(usize, FieldPath, String)> = Vec::with_capacity(values.len());
        for (index, path, text) in values {
            match distinct.iter_mut().find(|(_, other, _)| *other == path) {
                None => distinct.push((index, path, text)),
                Some(first) if first.2.is_empty() => *first = (index, path, text),
                Some(first) if text.is_empty() || first.2 == text => {}
                Some(first) => {
                    let named = |index: usize| format!("{} ({})", self.header(index), column_letter(index));
                    return Err(self.fault(
                        row.number,
                        SheetFault::ColumnsDisagree { column: named(index), other: named(first.0) },
                    ));
                }
            }
        }
        Ok(distinct)
    }

    fn judge(&mut self, row: &Row, index: usize, field: &Field, text: &str) -> Result<()> {
        if text.is_empty() {
            return Ok(());
        }
        match field.problem_with(text) {
            Some(Problem::AmbiguousDate { value } | Problem::AmbiguousPeriod { value }) => {
                return Err(self.fault(row.number, SheetFault::TwoReadings { column: self.header(index), value }));
            }
            Some(problem) => self.reading.remarks.push((row.number, Remark::Doubtful(self.header(index), problem))),
            None => {}
        }
        Ok(())
    }

    /// Whether a new closure period is in doubt depends on the dates, which the row may change too.
    fn judge_closure(
        &mut self,
        row: &Row,
        ancestors: &[Node],
        node: &Node,
        values: &[(usize, FieldPath, String)],
    ) -> Result<()> {
        let is_new_period = |(_, path, text): &&(usize, FieldPath, String)| {
            path.top_key() == keys::RESTRICTED_UNTIL
                && !text.is_empty()
                && node.fields.at(path).is_none_or(|old| cleaned(old) != *text)
        };
        let Some((index, ..)) = values.iter().find(is_new_period) else { return Ok(()) };
        let mut changed = node.clone();
        values.iter().filter(|(.., text)| !text.is_empty()).for_each(|(_, path, text)| changed.fields.put(path, text));
        // A new object has the number of its structure, and no files.
        let problems = if ancestors.last().is_some_and(|parent| parent.no == node.no) {
            Closure::own(ancestors, &changed).and_then(|closure| closure.doubt).into_iter().collect()
        } else {
            closure_problems(self.project, ancestors, &changed)?
        };
        let header = self.header(*index);
        self.reading
            .remarks
            .extend(problems.into_iter().map(|problem| (row.number, Remark::Doubtful(header.clone(), problem))));
        Ok(())
    }

    fn create(&mut self, row: &Row, parent: NodeNo) -> Result<()> {
        let (mut values, without_field) = self.values(row, Kind::Object);
        let above: Vec<Node> = self
            .lineages
            .get(parent)?
            .map(|(above, parent)| above.iter().cloned().chain([parent]).collect())
            .unwrap_or_default();
        values.extend(self.signature_part(row, Kind::Object, &above));
        values.retain(|(.., text)| !text.is_empty());
        let title = FieldPath::of(keys::TITLE);
        let name = [ColumnPurpose::Path, ColumnPurpose::Signature].iter().find_map(|purpose| self.naming(row, purpose));
        values.extend(if values.iter().all(|(_, path, _)| *path != title) {
            name.map(|(index, name)| (index, title.clone(), cleaned(name)))
        } else {
            None
        });
        if let Some(structure) = above.last() {
            self.judge_closure(
                row,
                &above,
                &Node { kind: Kind::Object, fields: Fields::default(), ..structure.clone() },
                &values,
            )?;
        }
        let remarks = without_field.into_iter().map(|index| Remark::NoSuchField(self.header(index), Kind::Object));
        let remarks: Vec<Remark> = remarks.chain(values.is_empty().then(|| Remark::Unmatched(start_of(row)))).collect();
        self.reading.remarks.extend(remarks.into_iter().map(|remark| (row.number, remark)));
        let caption = values
            .iter()
            .find(|(_, path, _)| *path == title)
            .map(|(.., text)| text::one_line(text))
            .unwrap_or_default();
        for (index, path, new) in self.distinct(row, values)? {
            self.project
                .schema()
                .field_at(Kind::Object, &path)
                .map_or(Ok(()), |field| self.judge(row, index, field, &new))?;
            let target = Target::NewObject { parent, number: row.number };
            self.reading.plan.push(&Line {
                target,
                kind: Kind::Object,
                caption: caption.clone(),
                key: path.to_string(),
                old: String::new(),
                new,
            })?;
        }
        Ok(())
    }
}

/// Enough of a row to know it by.
fn start_of(row: &Row) -> String {
    let own =
        row.cells.iter().enumerate().filter(|(index, _)| row.merged.get(index).is_none_or(|(_, first)| first == index));
    let cells = own.map(|(_, cell)| cell.trim()).filter(|cell| !cell.is_empty()).take(3);
    text::shortened(&text::one_line(&cells.collect::<Vec<_>>().join(" · ")), 90)
}
