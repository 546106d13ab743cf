//! Gives nodes with their ancestors. Neighbours share those, so they are read once.

use crate::model::{Node, NodeNo, Result};
use crate::store::Store;

pub struct Lineages<'a> {
    store: &'a Store,
    /// The ancestors of the node that was last asked for.
    ancestors: Vec<Node>,
}

impl<'a> Lineages<'a> {
    pub fn new(store: &'a Store) -> Self {
        Self { store, ancestors: Vec::new() }
    }

    /// The ancestors from the root to the node's parent. A node outside the tree has none.
    pub fn above(&mut self, node: &Node) -> Result<&[Node]> {
        let (mut missing, mut next) = (Vec::<Node>::new(), node.parent());
        let shared = loop {
            let Some(parent) = next else { break 0 };
            if let Some(depth) = self.ancestors.iter().position(|known| known.no == parent) {
                break depth + 1;
            }
            if missing.iter().any(|known| known.no == parent) {
                break 0;
            }
            missing.push(self.store.node(parent)?);
            next = missing.last().and_then(Node::parent);
        };
        self.ancestors.truncate(shared);
        self.ancestors.extend(missing.into_iter().rev());
        Ok(&self.ancestors)
    }

    /// `None` for a node that is no longer in the project.
    pub fn get(&mut self, no: NodeNo) -> Result<Option<(&[Node], Node)>> {
        self.store.live_node(no)?.map(|node| Ok((self.above(&node)?, node))).transpose()
    }
}
