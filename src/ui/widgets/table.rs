//! Nodes as the rows of a grid: which rows and cells there are, and which are selected.

mod columns;
mod keys;
mod view;

use std::collections::{BTreeMap, HashMap};
use std::ops::RangeInclusive;
use std::time::Duration;

use egui::{Context, Event, Id};

use self::columns::TableColumn;
use super::form::{Start, readable};
use super::locks::Locks;
use crate::actions::Project;
use crate::actions::access::checks::closure_problems;
use crate::actions::find::table_rows::{self, Order, RowSource, cell};
use crate::model::{FieldPath, Kind, NodeNo, Result, Severity, text};
use crate::profile::Field;
use crate::ui::job::Job;
use crate::words::Words;

/// Rows that come within this time are shown in the same frame.
const INSTANT: Duration = Duration::from_millis(40);
const MOST_CACHED: usize = 500;

pub struct Table {
    /// Without a kind, the rows are the children of the tree's node.
    pub below: Option<Kind>,
    order: Order,
    /// What the rows are, or will be when the job is done.
    asked: Option<(RowSource, Order)>,
    job: Option<Job<Vec<NodeNo>>>,
    rows: Vec<NodeNo>,
    /// The kind whose fields the columns are.
    kind: Kind,
    columns: Vec<TableColumn>,
    /// The keys of the columns that the user has chosen.
    chosen: BTreeMap<Kind, Vec<String>>,
    cells: HashMap<NodeNo, Vec<TableCell>>,
    locks: Locks,
    cursor: TablePlace,
    /// The other corner of the selection.
    anchor: TablePlace,
    /// The row that the cursor is to be on once the rows are there.
    pub wanted_row: Option<NodeNo>,
    /// The column in which a run of Tabs began. Enter returns to it.
    run_start: Option<usize>,
    wanted_filter: Option<FieldPath>,
    editing: Option<Editing>,
    /// Keys that came after one which moves on, and belong to the next cell.
    waiting: Vec<Event>,
    wants_focus: bool,
    scroll_to_cursor: bool,
    rows_in_view: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct TablePlace {
    row: usize,
    column: usize,
}

#[derive(Clone, Default)]
struct TableCell {
    text: String,
    /// Whether the value is the node's own, and not inherited or derived.
    is_own: bool,
    is_writable: bool,
    severity: Option<Severity>,
}

struct Editing {
    /// Escape brings it back.
    before: String,
    start: Option<Start>,
}

pub enum TableIntent {
    /// A row of texts for each node, or one for all.
    Write(Vec<NodeNo>, Vec<FieldPath>, Vec<Vec<String>>),
    /// The rows and columns of a block that does not fit.
    Overflow(usize, usize),
    ChooseColumns(Kind, Vec<String>),
}

fn between(a: usize, b: usize) -> RangeInclusive<usize> {
    a.min(b)..=a.max(b)
}

impl Table {
    pub fn new(chosen: BTreeMap<Kind, Vec<String>>) -> Self {
        Self {
            below: None,
            order: Order::default(),
            asked: None,
            job: None,
            rows: Vec::new(),
            kind: Kind::Object,
            columns: Vec::new(),
            chosen,
            cells: HashMap::new(),
            locks: Locks::default(),
            cursor: TablePlace::default(),
            anchor: TablePlace::default(),
            wanted_row: None,
            run_start: None,
            wanted_filter: None,
            editing: None,
            waiting: Vec::new(),
            wants_focus: false,
            scroll_to_cursor: false,
            rows_in_view: 1,
        }
    }

    fn id() -> Id {
        Id::unique("table")
    }

    pub fn focus(&mut self) {
        self.editing = None;
        self.wants_focus = true;
    }

    pub fn sort_by_column(&mut self) {
        if let Some(path) = self.field().cloned() {
            self.order.turn(&path);
        }
        self.focus();
    }

    pub fn filter_column(&mut self) {
        self.wanted_filter = self.field().cloned();
        self.editing = None;
        self.wants_focus = false;
    }

    pub fn is_current(&self) -> bool {
        self.asked.is_some() && self.job.is_none() && self.waiting.is_empty()
    }

    pub fn rows(&self) -> &[NodeNo] {
        &self.rows
    }

    /// The node of the cursor's row, once the rows are known.
    pub fn node(&self) -> Option<NodeNo> {
        if self.asked.is_some() && self.job.is_none() { self.rows.get(self.cursor.row).copied() } else { None }
    }

    pub fn field(&self) -> Option<&FieldPath> {
        self.columns.get(self.cursor.column).map(|column| &column.path)
    }

    pub fn selection(&self) -> Vec<NodeNo> {
        self.rows.get(between(self.anchor.row, self.cursor.row)).unwrap_or_default().to_vec()
    }

    fn selected_paths(&self) -> Vec<FieldPath> {
        let columns = self.columns.get(between(self.anchor.column, self.cursor.column)).unwrap_or_default();
        columns.iter().map(|column| column.path.clone()).collect()
    }

    /// The rows keep their order, so that none jumps away while it is being edited.
    pub fn forget_values(&mut self) {
        self.locks.forget();
        self.cells.clear();
    }

    /// After nodes may have come, gone or moved.
    pub fn outdate(&mut self) {
        self.wanted_row = self.wanted_row.or(self.node());
        self.asked = None;
        self.job = None;
        self.editing = None;
    }

    pub fn advance(&mut self, context: &Context, project: &Project, source: RowSource) -> Result<()> {
        let mut patience = Duration::ZERO;
        if self.asked.as_ref().is_none_or(|(asked_source, order)| *asked_source != source || *order != self.order) {
            if self.asked.as_ref().is_some_and(|(asked_source, _)| *asked_source != source) {
                self.order.filters.clear();
            }
            let (project, order) = (project.reopen()?, self.order.clone());
            self.asked = Some((source.clone(), order.clone()));
            self.editing = None;
            patience = INSTANT;
            self.job =
                Some(Job::start(context, move |progress| table_rows::table_rows(&project, &source, &order, progress)));
        }
        let Some(rows) = Job::finished(&mut self.job, patience) else { return Ok(()) };
        self.rows.clear();
        self.rows = rows?;
        if let Some(first) = self.rows.first() {
            let kind = project.reader().kind_and_place(*first)?.0.max(Kind::Object);
            if std::mem::replace(&mut self.kind, kind) != kind {
                self.order = Order::default();
            }
        }
        self.lay_out_columns(project.schema());
        let row = self.wanted_row.take().and_then(|wanted| self.rows.iter().position(|no| *no == wanted));
        if row != Some(self.cursor.row) || self.anchor.row >= self.rows.len() {
            self.move_to(TablePlace { row: row.unwrap_or(0), ..self.cursor }, false);
        }
        Ok(())
    }

    fn move_to(&mut self, place: TablePlace, extends: bool) {
        let (rows, columns) = (self.rows.len().saturating_sub(1), self.columns.len().saturating_sub(1));
        self.cursor = TablePlace { row: place.row.min(rows), column: place.column.min(columns) };
        self.anchor = if extends { self.anchor } else { self.cursor };
        self.editing = None;
        self.scroll_to_cursor = true;
    }

    /// Without the project, only what is cached.
    fn cells_of(&mut self, project: Option<&Project>, words: &Words, no: NodeNo) -> Result<Vec<TableCell>> {
        let project = match project {
            Some(project) if !self.cells.contains_key(&no) => project,
            _ => {
                return Ok(self.cells.get(&no).cloned().unwrap_or_default());
            }
        };
        let (Some(node), schema) = (project.reader().live_node(no)?, project.schema()) else { return Ok(Vec::new()) };
        let ancestors = project.reader().ancestors(&node)?;
        let mut problems = schema.describe(&ancestors, &node).check().problems;
        let at_closure = |problem| (FieldPath::of(crate::model::keys::RESTRICTED_UNTIL), problem);
        problems.extend(closure_problems(project, &ancestors, &node)?.into_iter().map(at_closure));
        let mut cells = Vec::new();
        for TableColumn { path, .. } in &self.columns {
            let has_field = Field::find(schema.fields_of(&node), path.top_key()).is_some();
            let (value, field) = (cell(schema, &ancestors, &node, path), schema.field_at(node.kind, path));
            let target = field.and_then(|field| field.link).map_or(Ok(None), |_| project.linked(&value))?;
            let shown = target.map(|target| target.caption()).or(field.map(|field| readable(words, field, &value)));
            cells.push(TableCell {
                text: text::shortened(&text::one_line(&shown.unwrap_or(value)), 300),
                is_own: node.fields.is_filled(path.top_key()),
                is_writable: has_field && schema.writable(node.kind, path).is_ok(),
                severity: problems
                    .iter()
                    .filter(|(field_path, _)| field_path == path)
                    .map(|(_, problem)| problem.severity())
                    .min(),
            });
        }
        if self.cells.len() > MOST_CACHED {
            self.cells.clear();
        }
        self.cells.insert(no, cells.clone());
        Ok(cells)
    }
}
