//! Walks a part of the tree in order, holding one page of children per level.

use std::collections::VecDeque;

use super::Store;
use crate::model::{Node, NodeNo, Result, Visit};

const PAGE: u64 = 256;

pub struct Walk<'a> {
    store: &'a Store,
    /// The nodes from the root down to the current one.
    lineage: Vec<Node>,
    levels: Vec<Level>,
    last: Option<Visit>,
}

#[derive(Default)]
struct Level {
    page: VecDeque<Node>,
    next: u64,
}

impl Store {
    /// Walks from a node on to the end of the whole tree.
    pub fn walk_on_from(&self, start: NodeNo) -> Result<Walk<'_>> {
        let mut walk = self.walk(start)?;
        let above = walk.lineage.iter().skip(1).map(|node| Level { page: VecDeque::new(), next: node.position() + 1 });
        walk.levels = above.chain([Level::default()]).collect();
        Ok(walk)
    }

    pub fn walk(&self, start: NodeNo) -> Result<Walk<'_>> {
        let start = self.node(start)?;
        let mut lineage = self.ancestors(&start)?;
        lineage.push(start);
        Ok(Walk { store: self, lineage, levels: vec![Level::default()], last: None })
    }
}

impl Walk<'_> {
    /// The next visit with the node's ancestors and the node. Each node is entered, then left.
    pub fn step(&mut self) -> Result<Option<(Visit, &[Node], &Node)>> {
        Ok(self.advance()?.zip(self.lineage.split_last()).map(|(visit, (node, ancestors))| (visit, ancestors, node)))
    }

    /// The next node in order, with its ancestors.
    pub fn next_node(&mut self) -> Result<Option<(&[Node], &Node)>> {
        while let Some(visit) = self.advance()? {
            if visit == Visit::Enter {
                return Ok(self.lineage.split_last().map(|(node, ancestors)| (ancestors, node)));
            }
        }
        Ok(None)
    }

    /// Passes over what lies below the node that was just entered.
    pub fn skip_children(&mut self) {
        if let Some(level) = self.levels.last_mut() {
            *level = Level { page: VecDeque::new(), next: u64::MAX };
        }
    }

    fn advance(&mut self) -> Result<Option<Visit>> {
        match self.last {
            None => return Ok(Some(*self.last.insert(Visit::Enter))),
            Some(Visit::Leave) => {
                self.lineage.pop();
                self.levels.pop();
            }
            Some(Visit::Enter) => {}
        }
        let (Some(level), Some(node)) = (self.levels.last_mut(), self.lineage.last()) else { return Ok(None) };
        if level.page.is_empty() && level.next < node.child_count {
            level.page = self.store.children(node.no, level.next, PAGE)?.into();
            level.next += PAGE;
        }
        self.last = Some(match level.page.pop_front() {
            Some(child) => {
                self.lineage.push(child);
                self.levels.push(Level::default());
                Visit::Enter
            }
            None => Visit::Leave,
        });
        Ok(self.last)
    }
}
