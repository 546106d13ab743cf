//! Finds the nodes whose findings some changes can have altered, and checks them again.
//!
//! A function here gives `false` where that would be too many, or it cannot tell which they are.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::keys::link_key;
use super::tally::Tally;
use super::{MOST_AFFECTED, rank_of_record};
use crate::actions::Project;
use crate::actions::check::checker::Checker;
use crate::model::{Change, CheckShare, Kind, Node, NodeNo, Progress, Result, keys};
use crate::store::{CheckedNode, Rank, Store};

/// Nodes that are put in get ranks at most so far apart, which leaves room for many more after them.
const NEW_RANK_GAP: Rank = 1 << 16;

pub struct Affected<'a> {
    store: &'a Store,
    tally: &'a mut Tally,
    nodes: HashSet<NodeNo>,
    /// Those of the nodes whose keys have not been followed yet.
    waiting: Vec<NodeNo>,
    /// The keys of the nodes that have left their places.
    asked: Vec<i64>,
}

impl Extend<NodeNo> for Affected<'_> {
    fn extend<T: IntoIterator<Item = NodeNo>>(&mut self, nodes: T) {
        self.waiting.extend(nodes.into_iter().filter(|node| self.nodes.insert(*node)));
    }
}

impl<'a> Affected<'a> {
    pub fn new(project: &'a Project, tally: &'a mut Tally) -> Self {
        Self { store: project.store(), tally, nodes: HashSet::new(), waiting: Vec::new(), asked: Vec::new() }
    }

    pub fn add_changes(&mut self, checker: &Checker<'_>, changes: &[Change]) -> Result<bool> {
        let (mut relocated, mut edited) = (BTreeSet::new(), BTreeSet::new());
        for change in changes {
            match change {
                Change::Set { node, key, .. } => _ = edited.insert((*node, key.as_str())),
                Change::Relocate(moves) => relocated.extend(moves.iter().map(|relocation| relocation.node)),
                Change::OuterFolders(files) => self.extend(files.iter().map(|(file, ..)| *file)),
                Change::Profiles { .. } | Change::Root { .. } => return Ok(false),
            }
        }
        let (before, now) = (&self.tally.sign_offs, &checker.sign_offs);
        let signed: Vec<NodeNo> =
            before.keys().chain(now.keys()).filter(|node| before.get(node) != now.get(node)).copied().collect();
        self.extend(signed);
        // An edit can bring an event into the register.
        for (node, _) in &edited {
            relocated.extend(self.store.live_node(*node)?.filter(|node| node.kind.is_record()).map(|record| record.no));
        }
        if relocated.len() > MOST_AFFECTED || !self.relocate(&relocated)? {
            return Ok(false);
        }
        for (no, key) in edited {
            let Some(node) = self.store.live_node(no)? else { continue };
            let is_added = match key {
                _ if key == keys::APPRAISAL || !checker.schema.stays_on_its_node(key) => self.add_all_below(no)?,
                // Each finding names the parent of its node.
                keys::TITLE => self.add_children(&node)?,
                _ => true,
            };
            if !is_added {
                return Ok(false);
            }
            self.add_with_ancestors(&node)?;
        }
        Ok(true)
    }

    /// What lies below a node decides whether that goes out, and whether its files are deleted.
    fn add_with_ancestors(&mut self, node: &Node) -> Result<()> {
        let ancestors = self.store.ancestors(node)?;
        self.extend(ancestors.iter().chain([node]).map(|node| node.no));
        Ok(())
    }

    fn add_children(&mut self, parent: &Node) -> Result<bool> {
        let fits = self.nodes.len() + parent.child_count as usize <= MOST_AFFECTED;
        if fits {
            self.extend(self.store.child_numbers(parent.no)?);
        }
        Ok(fits)
    }

    fn add_all_below(&mut self, top: NodeNo) -> Result<bool> {
        let Some(top) = self.tally.index.of_node(top)? else { return Ok(true) };
        let Some(subtree) = self.subtree(top)? else { return Ok(false) };
        self.extend(subtree.iter().map(|checked| checked.node));
        Ok(self.nodes.len() <= MOST_AFFECTED)
    }

    /// A node and those below it, in order, as the index has them.
    fn subtree(&self, top: CheckedNode) -> Result<Option<Vec<CheckedNode>>> {
        let (depth, mut rank, mut subtree) = (top.depth, top.rank, vec![top]);
        while let Some(next) = self.tally.index.after(rank)?.filter(|next| next.depth > depth) {
            if subtree.len() == MOST_AFFECTED {
                return Ok(None);
            }
            rank = next.rank;
            subtree.push(next);
        }
        Ok(Some(subtree))
    }

    /// Takes the nodes out of the index with all that was below them, and puts in those that are in the project now.
    fn relocate(&mut self, nodes: &BTreeSet<NodeNo>) -> Result<bool> {
        let (mut parents, mut arrived) = (BTreeSet::new(), BTreeMap::new());
        for no in nodes {
            if let Some(top) = self.tally.index.of_node(*no)? {
                parents.extend(top.parent);
                if !self.take_out(top)? {
                    return Ok(false);
                }
            } else {
                // Nodes may link to an event that is not in the register, and so not in the index.
                self.asked.extend(self.store.id_of(*no)?.map(link_key));
            }
            let Some(node) = self.store.live_node(*no)? else { continue };
            let ancestors = self.store.ancestors(&node)?;
            if node.kind.is_record() {
                if node.kind != Kind::Event || !node.fields.get(keys::ENTERED).is_empty() {
                    self.put_unchecked(rank_of_record(&node), node.no, None, 0)?;
                }
            } else if !ancestors.iter().any(|above| nodes.contains(&above.no)) {
                parents.extend(node.parent());
                arrived.insert(ancestors.iter().chain([&node]).map(Node::position).collect::<Vec<_>>(), node);
            }
        }
        // In the order of the tree, so that each finds the node before it in the index.
        for node in arrived.values() {
            if !self.put_in(node)? {
                return Ok(false);
            }
        }
        for parent in parents {
            let Some(parent) = self.store.live_node(parent)? else { continue };
            self.add_with_ancestors(&parent)?;
            // An object's closure is judged differently if it is the only one in its folder.
            if parent.child_count as usize <= nodes.len() + 1 && !self.add_children(&parent)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn take_out(&mut self, top: CheckedNode) -> Result<bool> {
        let (mut lineage, mut above) = (Vec::new(), top.parent);
        while let Some(parent) = above {
            lineage.insert(0, parent);
            above = self.tally.index.of_node(parent)?.and_then(|checked| checked.parent);
        }
        let Some(subtree) = self.subtree(top)? else { return Ok(false) };
        for checked in subtree {
            if self.tally.key_maker.is_in_folder_clash(&checked.holds, &checked.asks) {
                return Ok(false);
            }
            lineage.truncate(checked.depth as usize);
            self.tally.remove(&checked, lineage.iter().copied())?;
            lineage.push(checked.node);
            self.asked.extend(checked.asks);
        }
        Ok(self.asked.len() <= MOST_AFFECTED * 10)
    }

    fn put_in(&mut self, top: &Node) -> Result<bool> {
        let count = self.store.count_below(top.no, MOST_AFFECTED as u64 + 1)?;
        let Some(before) = self.tally.index.of_node(self.node_before(top)?)? else { return Ok(false) };
        let after = self.tally.index.after(before.rank)?.map_or(Rank::MAX, |next| next.rank);
        let gap = ((after - before.rank) / (count as Rank + 1)).min(NEW_RANK_GAP);
        if gap == 0 || self.nodes.len() + count as usize > MOST_AFFECTED {
            return Ok(false);
        }
        let (store, mut rank) = (self.store, before.rank);
        let mut walk = store.walk(top.no)?;
        while let Some((ancestors, node)) = walk.next_node()? {
            rank += gap;
            if rank >= after {
                return Ok(false);
            }
            self.put_unchecked(rank, node.no, node.parent(), ancestors.len() as u32)?;
        }
        Ok(true)
    }

    /// The one that a walk through the tree meets just before it.
    fn node_before(&self, node: &Node) -> Result<NodeNo> {
        let (mut before, mut earlier_children) = (node.parent().unwrap_or(NodeNo::ROOT), node.position());
        while let Some(position) = earlier_children.checked_sub(1)
            && let Some(child) = self.store.children(before, position, 1)?.pop()
        {
            before = child.no;
            earlier_children = child.child_count;
        }
        Ok(before)
    }

    fn put_unchecked(&mut self, rank: Rank, node: NodeNo, parent: Option<NodeNo>, depth: u32) -> Result<()> {
        self.extend([node]);
        let (share, [groups, holds, asks]) = (CheckShare::default(), Default::default());
        self.tally.index.put(&CheckedNode { rank, node, parent, depth, share, errors: 0, groups, holds, asks })
    }

    /// Adds the nodes that share a key with those that are affected, and checks them all in their order.
    pub fn check(mut self, checker: &mut Checker<'_>, progress: &Progress) -> Result<bool> {
        let (mut ranked, mut followed) = (BTreeMap::new(), HashSet::new());
        while self.nodes.len() <= MOST_AFFECTED && !(self.asked.is_empty() && self.waiting.is_empty()) {
            if let Some(key) = self.asked.pop() {
                if followed.insert(key) {
                    let holders = self.tally.index.holders(key, MOST_AFFECTED + 1)?;
                    self.extend(holders);
                }
            } else if let Some(no) = self.waiting.pop()
                && let Some((checked, node)) = self.tally.index.of_node(no)?.zip(self.store.live_node(no)?)
            {
                let keys = self.tally.key_maker.keys_of(&checker.schema, &node);
                if self.tally.key_maker.is_in_folder_clash(&keys.holds, &keys.asks) {
                    return Ok(false);
                }
                self.asked.extend(keys.asks.iter().chain(&checked.asks));
                ranked.insert(checked.rank, checked);
            }
            progress.go_on()?;
        }
        if self.nodes.len() > MOST_AFFECTED {
            return Ok(false);
        }
        checker.forget_nodes();
        let mut lineage: Vec<Node> = Vec::new();
        for (rank, checked) in ranked {
            let node = self.store.node(checked.node)?;
            match lineage.iter().position(|above| Some(above.no) == node.parent()) {
                Some(depth) => lineage.truncate(depth + 1),
                None => lineage = self.store.ancestors(&node)?,
            }
            self.tally.remove(&checked, lineage.iter().map(|above| above.no))?;
            self.tally.check(checker, rank, &lineage, &node)?;
            progress.advance(u64::from(node.kind == Kind::File), 0)?;
            lineage.push(node);
        }
        Ok(true)
    }
}
