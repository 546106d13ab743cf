//! The one walk through what leaves the project. Every package, spreadsheet and reading-room copy takes its nodes
//! from it, so a rule that holds something back belongs here.

use super::Project;
use crate::model::{Kind, Node, NodeNo, Result, Visit};

/// Visits `top` and what is below it in order, but nothing inside a node of the kind `down_to`.
pub fn walk_outgoing(
    project: &Project,
    top: NodeNo,
    down_to: Kind,
    mut each: impl FnMut(Visit, &[Node], &Node) -> Result<()>,
) -> Result<()> {
    let mut walk = project.store().walk(top)?;
    while let Some((visit, ancestors, node)) = walk.step()? {
        each(visit, ancestors, node)?;
        if visit == Visit::Enter && node.kind == down_to {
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
