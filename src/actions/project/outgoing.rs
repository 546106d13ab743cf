//! The one walk through what leaves the project. Every package, finding aid and reading-room copy takes its nodes
//! from it, so a rule that holds something back belongs here.
//!
//! A file is left out if it is discarded. Any other node is left out if all that is in it is, unless it was itself
//! decided to be kept. So a discarded folder still goes out as the holder of a file that is kept.

use super::Project;
use crate::model::{Appraisal, Kind, Node, NodeNo, Place, Result, Visit};
use crate::store::Store;

const PAGE: u64 = 256;

pub fn goes_out(store: &Store, ancestors: &[Node], node: &Node) -> Result<bool> {
    Ok(!store.has_discards()? || goes_out_as(store, node, Appraisal::of(ancestors, node))?)
}

/// `appraisal` is the decision that holds for the node.
pub fn goes_out_as(store: &Store, node: &Node, appraisal: Appraisal) -> Result<bool> {
    if node.is_root() || Appraisal::stated_on(node) == Some(Appraisal::Keep) {
        return Ok(true);
    }
    if node.kind >= Kind::File || node.child_count == 0 {
        return Ok(appraisal != Appraisal::Discard);
    }
    if node.kind == Kind::Representation {
        return Ok((left_out_positions(store, node, appraisal)?.len() as u64) < node.child_count);
    }
    // One at a time, since the first child usually settles it.
    for position in 0..node.child_count {
        for child in store.children(node.no, position, 1)? {
            if goes_out_as(store, &child, Appraisal::stated_on(&child).unwrap_or(appraisal))? {
                return Ok(true);
            }
        }
    }
    Ok(false)
}

/// The positions of the children that are left out, in order. `appraisal` is the decision that holds for `parent`.
pub fn left_out_positions(store: &Store, parent: &Node, appraisal: Appraisal) -> Result<Vec<u64>> {
    if parent.kind >= Kind::Representation && appraisal == Appraisal::Discard {
        let kept = store.positions_appraised(parent.no, Appraisal::Keep)?;
        return Ok((0..parent.child_count).filter(|position| kept.binary_search(position).is_err()).collect());
    }
    if parent.kind >= Kind::Representation {
        return store.positions_appraised(parent.no, Appraisal::Discard);
    }
    let mut positions = Vec::new();
    for first in (0..parent.child_count).step_by(PAGE as usize) {
        for child in store.children(parent.no, first, PAGE)? {
            if !goes_out_as(store, &child, Appraisal::stated_on(&child).unwrap_or(appraisal))? {
                positions.push(child.position());
            }
        }
    }
    Ok(positions)
}

/// Visits `top` and what is below it in order, but nothing inside a node of the kind `down_to`. Each node's number
/// of children and its position count only what goes out.
pub fn walk_outgoing(
    project: &Project,
    top: NodeNo,
    down_to: Kind,
    mut each: impl FnMut(Visit, &[Node], &Node) -> Result<()>,
) -> Result<()> {
    let (store, mut walk) = (project.store(), project.store().walk(top)?);
    // The nodes from the root down as `each` sees them, and for each from `top` down its children that are left out.
    let (mut lineage, mut left_out) = (store.ancestors(&store.node(top)?)?, Vec::<Vec<u64>>::new());
    let has_discards = store.has_discards()?;
    while let Some((visit, ancestors, node)) = walk.step()? {
        let mut skips_children = node.kind == down_to;
        if !has_discards {
            each(visit, ancestors, node)?;
        } else if visit == Visit::Leave {
            if lineage.len() > ancestors.len()
                && let Some(seen) = lineage.pop()
            {
                left_out.pop();
                each(visit, &lineage, &seen)?;
            }
        } else {
            let appraisal = Appraisal::of(ancestors, node);
            let left_out_before = match left_out.last() {
                Some(positions) => positions.binary_search(&node.position()).err(),
                None => goes_out_as(store, node, appraisal)?.then_some(0),
            };
            if let Some(before) = left_out_before {
                let below = if node.child_count > 0 { left_out_positions(store, node, appraisal)? } else { Vec::new() };
                let place = node
                    .parent()
                    .map_or(node.place, |parent| Place::Under { parent, position: node.position() - before as u64 });
                let seen = Node { child_count: node.child_count - below.len() as u64, place, ..node.clone() };
                each(visit, &lineage, &seen)?;
                lineage.push(seen);
                left_out.push(below);
            }
            skips_children |= left_out_before.is_none();
        }
        if visit == Visit::Enter && skips_children {
            walk.skip_children();
        }
    }
    Ok(())
}

/// The same for the nodes of one kind, each with its ancestors.
pub fn each_outgoing(
    project: &Project,
    top: NodeNo,
    kind: Kind,
    mut each: impl FnMut(&[Node], &Node) -> Result<()>,
) -> Result<()> {
    walk_outgoing(project, top, kind, |visit, ancestors, node| {
        if visit == Visit::Enter && node.kind == kind { each(ancestors, node) } else { Ok(()) }
    })
}
