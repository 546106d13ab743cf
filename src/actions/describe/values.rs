//! Sets the values of fields, on one node or on many.

use std::collections::BTreeSet;
use std::str::FromStr;

use crate::actions::Project;
use crate::actions::access::checks;
use crate::actions::arrange::life_cycle::{self};
use crate::actions::project::events::{self, each_record};
use crate::actions::project::outgoing::goes_out;
use crate::model::{
    Action, Error, FieldPath, Format, Kind, Node, NodeNo, Problem, Progress, Result, StepNo, Value, keys,
};
use crate::profile::{self, Profile, Schema};
use crate::store::Edit;

/// One `set` names at most this many different doubts about closure periods. A check names them all.
const MOST_CLOSURE_PROBLEMS: usize = 10;

/// `KEY=VALUE`. An empty value clears the field.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Assignment {
    pub path: FieldPath,
    pub text: String,
}

impl FromStr for Assignment {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let (key, value) = text.split_once('=').ok_or_else(|| Error::MalformedAssignment { text: text.to_owned() })?;
        Ok(Self { path: key.parse()?, text: value.to_owned() })
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Targets {
    Node(NodeNo),
    Kind(Kind),
}

/// Stores the entries of one field. With `continuing`, the edit joins that step if it can.
pub fn set_values(
    project: &Project,
    node: NodeNo,
    key: &str,
    values: &[Value],
    continuing: Option<StepNo>,
) -> Result<Option<StepNo>> {
    let is_logged =
        key == keys::STATUS || !life_cycle::closed_for_change(project, &project.store().node(node)?)?.is_empty();
    let participants = if is_logged { events::participants(project, None)? } else { Vec::new() };
    let mut edit = project.edit(Action::Edit)?;
    if let Some(step) = continuing {
        edit.continue_step(step)?;
    }
    life_cycle::revise(
        project,
        &mut edit,
        &project.store().node(node)?,
        vec![(key, Value::pruned(values))],
        &participants,
    )?;
    edit.commit(node)
}

/// Makes all assignments in one step, and gives the number of nodes. A key may come from any
/// built-in profile, since a format can ask for it. Text that fails its check is stored too,
/// and handed to `doubt`.
pub fn assign(
    project: &Project,
    targets: Targets,
    assignments: &[Assignment],
    mut doubt: impl FnMut(&Assignment, Problem),
) -> Result<u64> {
    let (kind, start) = match targets {
        Targets::Node(no) => (project.store().node(no)?.kind, no),
        Targets::Kind(kind) => (kind, NodeNo::ROOT),
    };
    let mut schemas = vec![project.schema().clone()];
    for id in profile::built_in_ids() {
        schemas.push(Profile::built_in(id)?.schema);
    }
    let mut for_others = Vec::new();
    for assignment in assignments {
        let Assignment { path, text } = assignment;
        let schema = schemas.iter().find(|schema| schema.field_at(kind, path).is_some()).unwrap_or(project.schema());
        if !schema.writable(kind, path)?.root_only {
            for_others.push(assignment.clone());
        } else if start != NodeNo::ROOT {
            return Err(Error::RootField { key: path.to_string() });
        }
        if !text.trim().is_empty()
            && let Some(problem) = schema.field_at(kind, path).and_then(|field| field.problem_with(text))
        {
            doubt(assignment, problem);
        }
    }
    let participants = events::participants(project, None)?;
    let (mut edit, mut count, mut subject) = (project.edit(Action::Edit)?, 0, None);
    // Whether a closure period is in doubt depends on the node's dates, so it is asked of each node.
    let closure_keys = [keys::RESTRICTED_UNTIL, keys::CLOSURE_CATEGORY, keys::DATES];
    let about_closure =
        closure_keys.iter().find_map(|key| assignments.iter().find(|assignment| assignment.path.top_key() == *key));
    let mut closure_problems = Vec::new();
    let mut visit = |ancestors: &[Node], node: &Node| {
        let applicable = if node.is_root() { assignments } else { &for_others };
        count += u64::from(!applicable.is_empty());
        subject.get_or_insert(node.no);
        write(project, &mut edit, node, applicable, &participants)?;
        if about_closure.is_some() && closure_problems.len() < MOST_CLOSURE_PROBLEMS {
            for problem in checks::closure_problems(project, ancestors, &project.store().node(node.no)?)? {
                let is_not_computed = matches!(problem, Problem::ClosureNotComputed { .. });
                if !is_not_computed && !closure_problems.contains(&problem) {
                    closure_problems.push(problem);
                }
            }
        }
        Ok(())
    };
    match targets {
        Targets::Node(no) => {
            let node = project.store().node(no)?;
            visit(&project.store().ancestors(&node)?, &node)?;
        }
        Targets::Kind(kind) => each_of_kind(project, kind, visit)?,
    }
    if let Some(assignment) = about_closure {
        closure_problems.into_iter().for_each(|problem| doubt(assignment, problem));
    }
    edit.commit(subject.unwrap_or(start))?;
    Ok(count)
}

/// Fills a field on every node of a kind on which it is required and empty, in one step.
pub fn fill_missing(
    project: &Project,
    kind: Kind,
    assignment: &Assignment,
    format: Option<Format>,
    progress: &Progress,
) -> Result<u64> {
    let schema: Schema = project.schema_for(format)?;
    schema.writable(kind, &assignment.path)?;
    let participants = events::participants(project, None)?;
    let (mut edit, mut count, mut subject) = (project.edit(Action::Edit)?, 0, None);
    let missing = (assignment.path.clone(), Problem::Required);
    each_of_kind(project, kind, |ancestors, node| {
        if schema.describe(ancestors, node).check().problems.contains(&missing)
            && goes_out(project.store(), ancestors, node)?
        {
            write(project, &mut edit, node, std::slice::from_ref(assignment), &participants)?;
            subject.get_or_insert(node.no);
            count += 1;
        }
        progress.go_on()
    })?;
    edit.commit(subject.unwrap_or(NodeNo::ROOT))?;
    Ok(count)
}

/// Calls `each` with every node of a kind and its ancestors, in the order of the tree.
pub fn each_of_kind(project: &Project, kind: Kind, mut each: impl FnMut(&[Node], &Node) -> Result<()>) -> Result<()> {
    if kind.is_record() {
        return each_record(project, kind, |record| each(&[], record));
    }
    let mut walk = project.store().walk(NodeNo::ROOT)?;
    while let Some((ancestors, node)) = walk.next_node()? {
        let is_deepest = node.kind >= kind && node.kind != Kind::Structure;
        if node.kind == kind {
            each(ancestors, node)?;
        }
        if is_deepest {
            walk.skip_children();
        }
    }
    Ok(())
}

pub(super) fn write(
    project: &Project,
    edit: &mut Edit<'_>,
    node: &Node,
    assignments: &[Assignment],
    participants: &[Value],
) -> Result<()> {
    let mut fields = node.fields.clone();
    for Assignment { path, text } in assignments {
        fields.put(path, text);
    }
    let keys: BTreeSet<&str> = assignments.iter().map(|assignment| assignment.path.top_key()).collect();
    life_cycle::revise(
        project,
        edit,
        node,
        keys.into_iter().map(|key| (key, Value::pruned(fields.get(key)))).collect(),
        participants,
    )
}
