//! Creates and moves nodes, within the nesting rules.

use std::collections::{BTreeSet, HashMap, HashSet};

use super::absorbing::JoinedClosure;
use super::life_cycle::reopen_around;
use crate::actions::Project;
use crate::actions::access::access_rules_today;
use crate::actions::project::events;
use crate::model::{Action, Error, Fields, Kind, Node, NodeNo, Place, Relocation, Result, keys};
use crate::store::Edit;

/// A gap among the children of `parent`, counted before anything has moved.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Destination {
    pub parent: NodeNo,
    /// `None` is after the last child.
    pub before: Option<u64>,
}

/// A node picked for an action, without its values, so that very many can be held.
struct NodeToMove {
    no: NodeNo,
    kind: Kind,
    parent: NodeNo,
    position: u64,
}

impl NodeToMove {
    fn to(&self, to: Place) -> Relocation {
        Relocation { node: self.no, from: Place::Under { parent: self.parent, position: self.position }, to }
    }
}

pub fn ensure_nesting(parent: Kind, child: Kind) -> Result<()> {
    if parent.may_hold(child) { Ok(()) } else { Err(Error::Nesting { child, parent }) }
}

pub fn create_node(project: &Project, at: Destination, kind: Kind, title: &str) -> Result<NodeNo> {
    let participants = events::participants(project, None)?;
    let mut edit = project.edit(Action::Create)?;
    let parent = project.store().node(at.parent)?;
    ensure_nesting(parent.kind, kind)?;
    let no = edit.create(Some(parent.no), &project.new_node(kind, Fields::default().with(keys::TITLE, title)))?;
    let created = NodeToMove { no, kind, parent: parent.no, position: parent.child_count };
    let position = at.before.unwrap_or(u64::MAX).min(parent.child_count);
    edit.relocate(vec![created.to(Place::Under { parent: parent.no, position })])?;
    reopen_around(project, &mut edit, parent.no, &participants)?;
    edit.commit(no)?;
    Ok(no)
}

/// The nodes keep the order that they have in the tree. Files that are moved into an object go to its first representation.
pub fn move_nodes(project: &Project, nodes: &[NodeNo], to: Destination) -> Result<()> {
    let participants = events::participants(project, None)?;
    let mut edit = project.edit(Action::Move)?;
    let picked = topmost(project, nodes)?;
    let (mut parent, mut to) = (project.store().node(to.parent)?, to);
    if parent.kind == Kind::Object && !picked.is_empty() && picked.iter().all(|node| node.kind == Kind::File) {
        if parent.child_count == 0 {
            edit.create(
                Some(parent.no),
                &project.new_node(Kind::Representation, Fields::default().with(keys::TITLE, keys::ORIGINAL)),
            )?;
        }
        parent = project.store().children(parent.no, 0, 1)?.pop().unwrap_or(parent);
        to.before = None;
    }
    let mut above: HashSet<NodeNo> = project.store().ancestors(&parent)?.iter().map(|node| node.no).collect();
    above.insert(parent.no);
    for node in &picked {
        if above.contains(&node.no) {
            return Err(Error::IntoItself);
        }
        ensure_nesting(parent.kind, node.kind)?;
    }
    keep_closed(project, &mut edit, &picked, &parent)?;
    let gap = to.before.unwrap_or(u64::MAX).min(parent.child_count);
    let first = gap - picked.iter().filter(|node| node.parent == parent.no && node.position < gap).count() as u64;
    edit.relocate(
        picked
            .iter()
            .zip(first..)
            .map(|(node, position)| node.to(Place::Under { parent: parent.no, position }))
            .collect(),
    )?;
    let left = picked.iter().map(|node| node.parent).filter(|left| *left != parent.no);
    for changed in left.flat_map(|left| [left, parent.no]).collect::<BTreeSet<_>>() {
        reopen_around(project, &mut edit, changed, &participants)?;
    }
    edit.commit(picked.first().map_or(parent.no, |node| node.no)).map(drop)
}

/// What moves to a more open place takes its closure along, as a statement that can be settled.
fn keep_closed(project: &Project, edit: &mut Edit<'_>, picked: &[NodeToMove], target: &Node) -> Result<()> {
    let (store, rules) = (project.store(), access_rules_today(project)?);
    let mut still_above = store.ancestors(target)?;
    let target_until = rules.decider(store).access(&still_above, target)?.closed_until();
    still_above.push(target.clone());
    for siblings in picked.chunk_by(|a, b| a.parent == b.parent) {
        let left = store.node(siblings[0].parent)?;
        let ancestors = store.ancestors(&left)?;
        if rules.decider(store).access(&ancestors, &left)?.closed_until() <= target_until {
            continue;
        }
        let mut closure = JoinedClosure::default();
        closure.add(&rules.decide(store, &ancestors, &left)?, &left, &still_above);
        for node in siblings {
            let mut fields = store.fields(node.no)?;
            closure.add_as_statements(&mut fields);
            edit.set(node.no, keys::ACCESS_STATEMENT, fields.get(keys::ACCESS_STATEMENT).to_vec())?;
        }
    }
    Ok(())
}

/// Where the nodes go to stand one place further up or down. `None` at the end of the list.
pub fn step_aside(project: &Project, nodes: &[NodeNo], down: bool) -> Result<Option<Destination>> {
    let picked = topmost(project, nodes)?;
    let Some(edge) = (if down { picked.last() } else { picked.first() }) else { return Ok(None) };
    let gap = if down { Some(edge.position + 2) } else { edge.position.checked_sub(1) };
    let siblings = project.store().node(edge.parent)?.child_count;
    Ok(gap.filter(|gap| *gap <= siblings).map(|gap| Destination { parent: edge.parent, before: Some(gap) }))
}

pub fn topmost_numbers(project: &Project, nodes: &[NodeNo]) -> Result<Vec<NodeNo>> {
    Ok(topmost(project, nodes)?.iter().map(|node| node.no).collect())
}

/// The nodes in the order of the tree, without those that go along with an ancestor.
fn topmost(project: &Project, nodes: &[NodeNo]) -> Result<Vec<NodeToMove>> {
    let chosen: HashSet<NodeNo> = nodes.iter().copied().collect();
    // The positions from the root down to each parent, or `None` below a chosen node.
    let mut routes: HashMap<NodeNo, Option<Vec<u64>>> = HashMap::new();
    let mut picked = Vec::new();
    for no in &chosen {
        let node = project.store().node(*no)?;
        let parent = node.parent().ok_or(Error::RootIsFixed)?;
        if let std::collections::hash_map::Entry::Vacant(route) = routes.entry(parent) {
            let ancestors = project.store().ancestors(&node)?;
            route.insert(
                ancestors.iter().map(|above| (!chosen.contains(&above.no)).then(|| above.position())).collect(),
            );
        }
        if routes[&parent].is_some() {
            picked.push(NodeToMove { no: node.no, kind: node.kind, parent, position: node.position() });
        }
    }
    let route = |node: &NodeToMove| routes[&node.parent].iter().flatten().copied().chain([node.position]);
    picked.sort_unstable_by(|a, b| route(a).cmp(route(b)));
    Ok(picked)
}
