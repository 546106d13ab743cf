//! Maps row numbers to nodes. It knows only the open nodes and the pages that were looked at, so
//! its cost does not grow with the project.

use std::collections::hash_map::Entry;
use std::collections::{HashMap, HashSet};

use crate::actions::find::filter::Filtered;
use crate::actions::project::reader::ProjectReader;
use crate::model::{Kind, Node, NodeNo, Result};

const PAGE: u64 = 64;
const MOST_PAGES: usize = 256;

pub struct Outline {
    root: Node,
    /// Includes nodes hidden inside a collapsed one, so that they are open when it is expanded again.
    open: HashSet<NodeNo>,
    branches: HashMap<NodeNo, OpenBranch>,
    pages: HashMap<(NodeNo, u64), Vec<Node>>,
    /// The depth of the deepest row.
    pub deepest: usize,
    /// Whether what no export takes has no rows. A filter shows all that it finds.
    pub hides_discarded: bool,
    /// While it is there, its rows are the tree's, and all of them are open.
    filtered: Option<Filtered>,
    filtered_nodes: HashMap<NodeNo, Node>,
    filtered_rows: HashMap<NodeNo, u64>,
}

/// An open node that is in the list.
struct OpenBranch {
    kind: Kind,
    row: u64,
    /// Its place among those of its siblings that have a row.
    position: u64,
    /// How many of its children have a row.
    child_count: u64,
    /// The positions of the others, in order.
    hidden: Vec<u64>,
    /// The row after the last one below it.
    end: u64,
    /// The expanded children, in order of position.
    open_children: Vec<NodeNo>,
}

impl Outline {
    pub fn new(reader: ProjectReader<'_>) -> Result<Self> {
        let root = reader.node(NodeNo::ROOT)?;
        let mut outline = Self {
            open: HashSet::from([root.no]),
            root,
            branches: HashMap::new(),
            pages: HashMap::new(),
            deepest: 0,
            hides_discarded: false,
            filtered: None,
            filtered_nodes: HashMap::new(),
            filtered_rows: HashMap::new(),
        };
        outline.lay_out(reader).map(|()| outline)
    }

    pub fn root(&self) -> &Node {
        &self.root
    }

    pub fn reload(&mut self, reader: ProjectReader<'_>) -> Result<()> {
        self.root = reader.node(NodeNo::ROOT)?;
        self.pages.clear();
        self.filtered_nodes.clear();
        self.lay_out(reader)
    }

    pub fn filtered(&self) -> Option<&Filtered> {
        self.filtered.as_ref()
    }

    pub fn set_filtered(&mut self, reader: ProjectReader<'_>, filtered: Option<Filtered>) -> Result<()> {
        self.filtered_rows = filtered.iter().flat_map(|filtered| &filtered.rows).map(|(no, _)| *no).zip(0..).collect();
        self.filtered = filtered;
        self.reload(reader)
    }

    fn filtered_row(&mut self, reader: Option<ProjectReader<'_>>, row: u64) -> Result<Option<(&Node, usize)>> {
        let Some((no, depth)) = self.filtered.as_ref().and_then(|filtered| filtered.rows.get(row as usize)).copied()
        else {
            return Ok(None);
        };
        if self.filtered_nodes.len() > MOST_PAGES * PAGE as usize {
            self.filtered_nodes.clear();
        }
        if let Some(reader) = reader
            && !self.filtered_nodes.contains_key(&no)
        {
            self.filtered_nodes.extend(reader.live_node(no)?.map(|node| (no, node)));
        }
        Ok(self.filtered_nodes.get(&no).map(|node| (node, depth.into())))
    }

    pub fn set_open(
        &mut self,
        reader: ProjectReader<'_>,
        nodes: impl IntoIterator<Item = NodeNo>,
        is_open: bool,
    ) -> Result<()> {
        let changes =
            nodes.into_iter().filter(|no| if is_open { self.open.insert(*no) } else { self.open.remove(no) }).count();
        if changes == 0 { Ok(()) } else { self.lay_out(reader) }
    }

    pub fn is_open(&self, no: NodeNo) -> bool {
        self.filtered.is_some() || self.open.contains(&no)
    }

    /// The kind of a node that has rows below it.
    pub fn kind_of_parent(&self, no: NodeNo) -> Option<Kind> {
        self.branches.get(&no).map(|branch| branch.kind)
    }

    pub fn row_count(&self) -> u64 {
        match &self.filtered {
            Some(filtered) => filtered.rows.len() as u64,
            None => self.branches.get(&NodeNo::ROOT).map_or(1, |root| root.end),
        }
    }

    /// `None` for a node inside a closed one.
    pub fn row_of(&self, node: &Node) -> Option<u64> {
        if self.filtered.is_some() {
            return self.filtered_rows.get(&node.no).copied();
        }
        let Some(parent) = node.parent() else { return Some(0) };
        let parent = self.branches.get(&parent)?;
        let position = shown_position(&parent.hidden, node.position())?;
        let before =
            parent.open_children.iter().map(|no| &self.branches[no]).rfind(|sibling| sibling.position < position);
        Some(before.map_or(parent.row + 1 + position, |sibling| sibling.end + position - sibling.position - 1))
    }

    /// The node in a row, and its depth. Without a store, only rows already loaded are found.
    pub fn row(&mut self, reader: Option<ProjectReader<'_>>, row: u64) -> Result<Option<(&Node, usize)>> {
        if row == 0 {
            return Ok(Some((&self.root, 0)));
        }
        if self.filtered.is_some() {
            return self.filtered_row(reader, row);
        }
        let Some((parent, position, depth)) = self.place_of(row) else { return Ok(None) };
        let hidden = self.branches.get(&parent).map_or(&[][..], |branch| &branch.hidden);
        let position = position
            + hidden.iter().zip(0..).take_while(|(hidden, before)| **hidden - before <= position).count() as u64;
        let key = (parent, position / PAGE);
        if self.pages.len() >= MOST_PAGES && !self.pages.contains_key(&key) {
            self.pages.clear();
        }
        let page = match (self.pages.entry(key), reader) {
            (Entry::Occupied(page), _) => page.into_mut(),
            (Entry::Vacant(page), Some(reader)) => page.insert(reader.children(parent, key.1 * PAGE, PAGE)?),
            (Entry::Vacant(_), None) => return Ok(None),
        };
        Ok(page.get((position % PAGE) as usize).map(|node| (node, depth)))
    }

    fn place_of(&self, row: u64) -> Option<(NodeNo, u64, usize)> {
        let (mut parent, mut depth) = (NodeNo::ROOT, 1);
        loop {
            let branch = self.branches.get(&parent).filter(|branch| row < branch.end)?;
            match branch.open_children.iter().map(|no| (*no, &self.branches[no])).find(|(_, child)| row < child.end) {
                Some((no, child)) if row > child.row => (parent, depth) = (no, depth + 1),
                Some((_, child)) => return Some((parent, child.position.checked_sub(child.row - row)?, depth)),
                None => return Some((parent, branch.child_count.checked_sub(branch.end - row)?, depth)),
            }
        }
    }

    fn lay_out(&mut self, reader: ProjectReader<'_>) -> Result<()> {
        let mut by_parent: HashMap<Option<NodeNo>, Vec<Node>> = HashMap::new();
        for no in &self.open {
            if let Some(node) = reader.live_node(*no)? {
                by_parent.entry(node.parent()).or_default().push(node);
            }
        }
        self.branches.clear();
        self.deepest = self
            .filtered
            .iter()
            .flat_map(|filtered| &filtered.rows)
            .map(|(_, depth)| usize::from(*depth))
            .max()
            .unwrap_or(0);
        for root in by_parent.remove(&None).unwrap_or_default() {
            self.add_branch(reader, &root, (0, 0), 0, &mut by_parent)?;
        }
        Ok(())
    }

    /// `position` counts only the siblings that have a row. Gives the number of rows below the node.
    fn add_branch(
        &mut self,
        reader: ProjectReader<'_>,
        node: &Node,
        (row, position): (u64, u64),
        depth: usize,
        by_parent: &mut HashMap<Option<NodeNo>, Vec<Node>>,
    ) -> Result<u64> {
        let mut children = by_parent.remove(&Some(node.no)).unwrap_or_default();
        children.sort_by_key(Node::position);
        self.deepest = self.deepest.max(depth + 1);
        let hidden = if self.hides_discarded { reader.left_out_positions(node)? } else { Vec::new() };
        let (mut deeper, mut open_children) = (0, Vec::new());
        for child in &children {
            let Some(position) = shown_position(&hidden, child.position()) else { continue };
            deeper += self.add_branch(reader, child, (row + 1 + position + deeper, position), depth + 1, by_parent)?;
            open_children.push(child.no);
        }
        let child_count = node.child_count.saturating_sub(hidden.len() as u64);
        let end = row + 1 + child_count + deeper;
        self.branches
            .insert(node.no, OpenBranch { kind: node.kind, row, position, child_count, hidden, end, open_children });
        Ok(child_count + deeper)
    }
}

/// A child's place among those that have a row. `None` if it has none.
fn shown_position(hidden: &[u64], position: u64) -> Option<u64> {
    hidden.binary_search(&position).err().map(|before| position - before as u64)
}
