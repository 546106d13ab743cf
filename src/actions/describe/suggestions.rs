//! Helps with typing: the values that are in use, and the next field that is still to be filled.

use std::cmp::Reverse;
use std::collections::HashMap;

use crate::actions::Project;
use crate::actions::project::outgoing::goes_out;
use crate::model::{FieldPath, Kind, Node, NodeNo, Problem, Progress, Result, keys};

const RECENT_NODES: u64 = 3000;
const LONGEST_OFFER: usize = 300;

/// The most used first.
pub fn used_values(project: &Project, kind: Kind, path: &FieldPath) -> Result<Vec<String>> {
    let mut counts = HashMap::<String, u64>::new();
    for fields in project.store().recent_fields(kind, RECENT_NODES)? {
        let own =
            fields.leaves().into_iter().filter(|(other, text)| other.is_of_field(path) && text.len() <= LONGEST_OFFER);
        own.for_each(|(_, text)| *counts.entry(text.trim().to_owned()).or_default() += 1);
    }
    if path.top_key() == keys::CLOSURE_CATEGORY {
        let root = project.store().node(NodeNo::ROOT)?;
        let categories = root.fields.groups(keys::CLOSURE_RULE).filter_map(|rule| rule.text(keys::CATEGORY));
        categories.for_each(|category| *counts.entry(category.trim().to_owned()).or_default() += 1);
    }
    let mut values: Vec<(String, u64)> = counts.into_iter().collect();
    values.sort_by(|a, b| (Reverse(a.1), &a.0).cmp(&(Reverse(b.1), &b.0)));
    Ok(values.into_iter().map(|(value, _)| value).collect())
}

/// The next node of the same kind, in the order of the tree.
pub fn next_of_kind(project: &Project, node: &Node) -> Result<Option<NodeNo>> {
    let mut walk = project.store().walk_on_from(node.no)?;
    while let Some((_, next)) = walk.next_node()? {
        if next.kind == node.kind && next.no != node.no {
            return Ok(Some(next.no));
        }
        if next.kind >= node.kind.max(Kind::Object) {
            walk.skip_children();
        }
    }
    Ok(None)
}

/// The nearest one of the node's kind before it, else the nearest after it.
pub fn sibling_of(project: &Project, no: NodeNo) -> Result<Option<Node>> {
    const REACH: u64 = 100;
    let node = project.store().node(no)?;
    let Some(parent) = node.parent() else { return Ok(None) };
    let near = project.store().children(parent, node.position().saturating_sub(REACH), 2 * REACH)?;
    let alike = near.into_iter().filter(|other| other.kind == node.kind && other.no != no);
    Ok(alike.min_by_key(|other| (other.position() > node.position(), other.position().abs_diff(node.position()))))
}

/// The next required field that is empty, after `field` of the node `from`, round the whole tree.
pub fn next_incomplete(
    project: &Project,
    from: NodeNo,
    field: Option<&FieldPath>,
    progress: &Progress,
) -> Result<Option<(NodeNo, FieldPath)>> {
    let missing = |ancestors: &[Node], node: &Node| -> Vec<FieldPath> {
        let described = project.schema().describe(ancestors, node);
        let mut paths: Vec<FieldPath> = described
            .check()
            .problems
            .into_iter()
            .filter(|(_, problem)| *problem == Problem::Required)
            .map(|(path, _)| path)
            .collect();
        let section = |path: &FieldPath| {
            project.schema().field_at(node.kind, &FieldPath::of(path.top_key())).map(|field| &field.section)
        };
        paths.sort_by_key(|path| {
            project.schema().sections().iter().position(|candidate| Some(&candidate.key) == section(path))
        });
        paths
    };
    for (mut walk, is_first_round) in
        [(project.store().walk_on_from(from)?, true), (project.store().walk(NodeNo::ROOT)?, false)]
    {
        while let Some((ancestors, node)) = walk.next_node()? {
            let mut paths = missing(ancestors, node);
            if !paths.is_empty() && !goes_out(project.store(), ancestors, node)? {
                paths.clear();
            }
            let passed = paths.iter().position(|path| is_first_round && node.no == from && Some(path) == field);
            if let Some(path) = paths.get(passed.map_or(0, |index| index + 1)) {
                return Ok(Some((node.no, path.clone())));
            }
            if !is_first_round && node.no == from {
                break;
            }
            progress.go_on()?;
        }
    }
    Ok(None)
}
