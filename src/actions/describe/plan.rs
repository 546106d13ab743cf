//! Changes to many nodes that can be looked through before they are made, and are then one step.

use std::collections::{BTreeSet, HashMap};

use serde::{Deserialize, Serialize};

use super::recipes::DateSources;
use super::values::Assignment;
use crate::actions::Project;
use crate::actions::access::access_rules_today;
use crate::actions::arrange::merge::merge_in;
use crate::actions::project::events;
use crate::model::{
    Action, FieldPath, Fields, Kind, Node, NodeNo, Progress, Result, Stage, TempTable, Totals, Value, keys, text,
};
use crate::store::TempDatabase;

/// The planned changes, keyed by their numbers.
const LINES: TempTable<Line> = TempTable::new("lines");

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Target {
    Node(NodeNo),
    /// The number keeps one new object apart from the next.
    NewObject {
        parent: NodeNo,
        number: u64,
    },
}

/// The change of one value.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Line {
    pub target: Target,
    pub kind: Kind,
    pub caption: String,
    pub key: String,
    pub old: String,
    pub new: String,
}

/// It lies in a temporary file, so it can be of any size.
pub struct Plan {
    temp_store: TempDatabase,
    last: Option<Target>,
    pub lines: u64,
    pub nodes: u64,
    pub new_objects: u64,
    /// The values that have no field to go to.
    pub skipped: u64,
    /// The structures that first become one object each. Their lines are for that object.
    pub merges: Vec<NodeNo>,
    /// For suggested dates: what they rest on.
    pub date_sources: DateSources,
}

impl Plan {
    pub fn new() -> Result<Self> {
        Ok(Self {
            temp_store: TempDatabase::new()?,
            last: None,
            date_sources: DateSources::default(),
            lines: 0,
            nodes: 0,
            new_objects: 0,
            skipped: 0,
            merges: Vec::new(),
        })
    }

    pub fn line(&self, index: u64) -> Result<Option<Line>> {
        LINES.first(&self.temp_store, &index.to_string())
    }

    /// The lines of one node must follow each other.
    pub fn push(&mut self, line: &Line) -> Result<()> {
        if self.last.replace(line.target) != Some(line.target) {
            *(if let Target::Node(_) = line.target { &mut self.nodes } else { &mut self.new_objects }) += 1;
        }
        self.lines += 1;
        LINES.put(&self.temp_store, &(self.lines - 1).to_string(), line)
    }

    /// Plans nothing where the value is there already.
    pub fn set(&mut self, node: &Node, path: &FieldPath, new: &str) -> Result<()> {
        let old = node.fields.at(path).unwrap_or_default();
        if old == new {
            return Ok(());
        }
        let (target, caption) = (Target::Node(node.no), text::one_line(node.title()));
        self.push(&Line {
            target,
            kind: node.kind,
            caption,
            key: path.to_string(),
            old: old.to_owned(),
            new: new.to_owned(),
        })
    }
}

pub fn carry_out(project: &Project, plan: &Plan, progress: &Progress) -> Result<()> {
    progress.begin(Stage::Describing, Some(Totals { files: plan.lines, bytes: 0 }));
    let participants = events::participants(project, None)?;
    let (mut edit, mut subject) = (project.edit(Action::Edit)?, None);
    let mut merged = HashMap::new();
    if !plan.merges.is_empty() {
        let rules = access_rules_today(project)?;
        for no in &plan.merges {
            merged.insert(*no, merge_in(project, &mut edit, &rules, &[*no], &participants, progress)?);
        }
    }
    let mut lines = LINES.all(&plan.temp_store).map(|entry| entry.map(|(_, line)| line)).peekable();
    while let Some(first) = lines.next().transpose()? {
        let target = first.target;
        let rest = std::iter::from_fn(|| lines.next_if(|line| line.as_ref().is_ok_and(|line| line.target == target)));
        let assignment =
            |line: Result<Line>| line.and_then(|line| Ok(Assignment { path: line.key.parse()?, text: line.new }));
        let assignments: Vec<Assignment> =
            [Ok(first)].into_iter().chain(rest).map(assignment).collect::<Result<_>>()?;
        let no = match target {
            Target::Node(no) => {
                let no = merged.get(&no).copied().unwrap_or(no);
                super::values::write(project, &mut edit, &project.store().node(no)?, &assignments, &participants)
                    .map(|()| no)?
            }
            Target::NewObject { parent, .. } => {
                let mut fields = Fields::default();
                assignments.iter().for_each(|assignment| fields.put(&assignment.path, &assignment.text));
                edit.create(Some(parent), &project.new_node(Kind::Object, fields.pruned()))?
            }
        };
        subject.get_or_insert(no);
        progress.advance(assignments.len() as u64, 0)?;
    }
    edit.commit(subject.unwrap_or(NodeNo::ROOT)).map(drop)
}

/// The values of a node that make sense on another: not its title, its reference code or its state.
pub fn reusable_values(project: &Project, node: &Node) -> Fields {
    let own: BTreeSet<&str> = [
        keys::TITLE,
        keys::SIGNATURE_PART,
        keys::STATUS,
        keys::CHECKSUM_NOTE,
        keys::APPRAISAL,
        keys::APPRAISAL_REASON,
        keys::PROPOSAL,
    ]
    .into();
    let mut values = Fields::default();
    for field in project.schema().fields_of(node) {
        if field.is_editable()
            && !field.unique
            && !field.root_only
            && field.derive.as_ref().is_none_or(|derive| *derive == crate::profile::Derive::Closure)
            && !own.contains(field.key.as_str())
        {
            values.set(&field.key, Value::pruned(node.fields.get(&field.key)));
        }
    }
    values
}
