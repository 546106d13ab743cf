//! Finds and judges the targets of link fields.

use super::register;
use crate::actions::Project;
use crate::model::{Kind, Node, NodeNo, Result, text};
use crate::profile::Link;

/// The node below which a link's target must lie.
fn scope(link: Link, ancestors: &[Node], node: &Node) -> NodeNo {
    ancestors.iter().chain([node]).rfind(|above| Some(above.kind) == link.within).map_or(NodeNo::ROOT, |above| above.no)
}

/// Up to `limit` nodes that the link may point to, with what tells them apart: the titles of
/// a file's object and representation, or of another node's parent.
pub fn link_targets(
    project: &Project,
    link: Link,
    ancestors: &[Node],
    node: &Node,
    search: &str,
    limit: usize,
) -> Result<Vec<(Node, String)>> {
    let (search, mut found) = (text::folded(search), Vec::new());
    let mut offer = |above: &[Node], target: &Node| {
        let named = above.iter().skip(above.len().saturating_sub(if target.kind == Kind::File { 2 } else { 1 }));
        let context = named.map(Node::title).collect::<Vec<_>>().join(" › ");
        let matches = [&target.caption(), &context].iter().any(|title| text::folded(title).contains(&search));
        if link.allows(target.kind) && target.no != node.no && matches && found.len() < limit {
            found.push((target.clone(), context));
        }
        found.len() < limit
    };
    if link.to.is_record() {
        for record in register::register(project, link.to)? {
            offer(&[], &record);
        }
    } else {
        let mut walk = project.store().walk(scope(link, ancestors, node))?;
        while let Some((above, target)) = walk.next_node()? {
            let lies_deeper = target.kind < link.to || target.kind.may_hold(link.to);
            if !offer(above, target) {
                break;
            } else if !lies_deeper {
                walk.skip_children();
            }
        }
    }
    Ok(found)
}

pub fn link_holds(project: &Project, link: Link, ancestors: &[Node], node: &Node, value: &str) -> Result<bool> {
    let Some(target) = project.linked(value)?.filter(|target| link.allows(target.kind) && target.no != node.no) else {
        return Ok(false);
    };
    Ok(link.within.is_none()
        || scope(link, &project.store().ancestors(&target)?, &target) == scope(link, ancestors, node))
}
