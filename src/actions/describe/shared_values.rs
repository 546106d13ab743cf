//! Several nodes in one form: what they have in common, and how an edit of that reaches each.

use std::collections::{BTreeSet, HashMap};

use crate::actions::Project;
use crate::actions::arrange::life_cycle;
use crate::actions::project::events;
use crate::model::{Action, FieldPath, Fields, NodeNo, Result, StepNo, Value};

/// In a selection larger than this, every value counts as differing, so that the form need not wait.
const MOST_COMPARED: usize = 20_000;

#[derive(Clone, Debug, Default)]
pub struct Common {
    /// Blank where the nodes differ.
    pub fields: Fields,
    differing: BTreeSet<FieldPath>,
    is_unknown: bool,
}

/// An edit that goes on. It remembers each node's values from before, since saving drops blank entries
/// and so moves the others.
#[derive(Debug, Default)]
pub struct SharedEdit {
    before: HashMap<String, Vec<Vec<Value>>>,
}

impl Common {
    pub fn differs_at(&self, path: &FieldPath) -> bool {
        self.is_unknown || self.differing.contains(path)
    }
}

/// Does to `own` what led from `before` to `after`, and leaves the rest of it.
fn patch(own: &mut Vec<Value>, before: &[Value], after: &[Value]) {
    let mut before = before.to_vec();
    let mut index = 0;
    while before.len() > after.len() {
        index = (index..after.len()).find(|index| !is_alike(&before[*index], &after[*index])).unwrap_or(after.len());
        before.remove(index);
        if index < own.len() {
            own.remove(index);
        }
    }
    let blank = Value::from("");
    for (index, new) in after.iter().enumerate() {
        // An entry that was added goes after all of the node's own.
        let (old, place) = before.get(index).map_or((&blank, own.len().max(index)), |old| (old, index));
        if is_alike(old, new) {
            continue;
        }
        own.resize(own.len().max(place + 1), blank.clone());
        match new {
            Value::Text(_) => own[place] = new.clone(),
            Value::Group(new) => {
                let (mut members, old) =
                    (own[place].group().cloned().unwrap_or_default(), old.group().cloned().unwrap_or_default());
                for key in old.iter().chain(new.iter()).map(|(key, _)| key).collect::<BTreeSet<_>>() {
                    patch(members.entries_mut(key), old.get(key), new.get(key));
                }
                own[place] = members.into();
            }
        }
    }
}

fn is_alike(a: &Value, b: &Value) -> bool {
    a == b || (a.is_blank() && b.is_blank() && a.text().is_some())
}

pub fn common_values(project: &Project, nodes: &[NodeNo]) -> Result<Common> {
    if nodes.len() > MOST_COMPARED {
        return Ok(Common { is_unknown: true, ..Common::default() });
    }
    let mut seen: HashMap<FieldPath, (Option<String>, usize)> = HashMap::new();
    for no in nodes {
        for (path, text) in project.store().fields(*no)?.leaves() {
            let (value, count) = seen.entry(path).or_insert_with(|| (Some(text.to_owned()), 0));
            value.take_if(|value| value != text);
            *count += 1;
        }
    }
    let mut common = Common::default();
    for (path, (value, count)) in seen {
        let value = if count == nodes.len() { value } else { None };
        common.fields.put(&path, value.as_deref().unwrap_or_default());
        common.differing.extend(value.is_none().then_some(path));
    }
    Ok(common)
}

/// `shown` is what the form had under `key` when the edit began, and `now` what it has. With
/// `continuing`, the edit joins that step if it can.
pub fn set_shared(
    project: &Project,
    nodes: &[NodeNo],
    shared: &mut SharedEdit,
    key: &str,
    (shown, now): (&[Value], &[Value]),
    continuing: Option<StepNo>,
) -> Result<Option<StepNo>> {
    let participants = events::participants(project, None)?;
    let mut edit = project.edit(Action::Edit)?;
    if let Some(step) = continuing {
        edit.continue_step(step)?;
    }
    let before = shared.before.entry(key.to_owned()).or_default();
    for (index, no) in nodes.iter().enumerate() {
        let node = project.store().node(*no)?;
        if index == before.len() {
            before.push(node.fields.get(key).to_vec());
        }
        let mut values = before[index].clone();
        // A field that shows nothing has one blank entry, which stands for each node's first.
        let blank = [Value::from("")];
        patch(
            &mut values,
            if shown.is_empty() && now.first().is_some_and(|first| first.text().is_some()) { &blank } else { shown },
            now,
        );
        life_cycle::revise(project, &mut edit, &node, vec![(key, Value::pruned(&values))], &participants)?;
    }
    edit.commit(nodes.first().copied().unwrap_or(NodeNo::ROOT))
}
