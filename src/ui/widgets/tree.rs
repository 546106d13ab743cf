//! The tree of the project: which rows there are, which are selected, and how they are drawn.

mod filtering;
mod keys;
mod outline;
mod view;

use std::collections::{HashMap, HashSet};
use std::sync::Arc;

use egui::{Context, Id};

use self::outline::Outline;
pub use self::view::TreeIntent;
use super::locks::Locks;
use crate::actions::project::reader::ProjectReader;
use crate::model::{Appraisal, Kind, Node, NodeNo, Result};

pub struct Tree {
    outline: Outline,
    /// The row that the keys move and the form shows.
    cursor: Node,
    /// Where a range selection starts.
    anchor: NodeNo,
    selected: HashMap<NodeNo, Kind>,
    pub cut: HashSet<NodeNo>,
    renaming: Option<Renaming>,
    scroll_to_cursor: bool,
    wants_focus: bool,
    /// Whether it shows a catalogue, in which only the entries that are merely listed are closed.
    is_for_readers: bool,
    locks: Locks,
    /// The decision that each parent of a row on show hands down.
    inherited: HashMap<NodeNo, Appraisal>,
    rows_in_view: u64,
    /// The name of the filter, while one is set.
    filter_name: String,
    /// Whether a search has shown its first matches, and is looking for more.
    pub is_partial: bool,
    /// What the filter has picked, in the order of the rows.
    matches: Arc<Vec<NodeNo>>,
}

struct Renaming {
    node: NodeNo,
    title: String,
    /// Whether the field is yet to get the focus.
    is_new: bool,
}

impl Tree {
    pub fn new(reader: ProjectReader<'_>) -> Result<Self> {
        let root = reader.node(NodeNo::ROOT)?;
        let mut tree = Self {
            outline: Outline::new(reader)?,
            anchor: root.no,
            selected: HashMap::from([(root.no, root.kind)]),
            cursor: root,
            cut: HashSet::new(),
            renaming: None,
            scroll_to_cursor: false,
            wants_focus: true,
            is_for_readers: false,
            locks: Locks::default(),
            inherited: HashMap::new(),
            rows_in_view: 1,
            filter_name: String::new(),
            is_partial: false,
            matches: Arc::default(),
        };
        if let [only] = reader.children(NodeNo::ROOT, 0, 2)?.as_slice() {
            tree.set_open(reader, only.no, true)?;
        }
        Ok(tree)
    }

    fn id() -> Id {
        Id::unique("tree")
    }

    pub fn has_focus(context: &Context) -> bool {
        context.memory(|memory| memory.has_focus(Self::id()))
    }

    pub fn focus(&mut self) {
        self.wants_focus = true;
    }

    /// It then leaves the focus to the search, and shows a lock on what is only listed.
    pub fn serve_readers(&mut self) {
        self.wants_focus = false;
        self.is_for_readers = true;
    }

    pub fn cursor(&self) -> &Node {
        &self.cursor
    }

    pub fn root(&self) -> &Node {
        self.outline.root()
    }

    pub fn selection(&self) -> Vec<NodeNo> {
        self.selected.keys().copied().collect()
    }

    /// The selected nodes that have the same kind as the cursor's node.
    pub fn selected_alike(&self) -> impl Iterator<Item = NodeNo> {
        self.selected.iter().filter(|(_, kind)| **kind == self.cursor.kind).map(|(no, _)| *no)
    }

    pub fn selection_size(&self) -> usize {
        self.selected.len()
    }

    /// Whether something is selected that can be moved or deleted.
    pub fn has_movable_selection(&self) -> bool {
        !self.selected.is_empty() && !self.selected.contains_key(&NodeNo::ROOT)
    }

    pub fn hides_discarded(&self) -> bool {
        self.outline.hides_discarded
    }

    pub fn hide_discarded(&mut self, reader: ProjectReader<'_>, hides: bool) -> Result<()> {
        self.outline.hides_discarded = hides;
        self.outline.reload(reader)?;
        self.leave_hidden_row(reader)
    }

    /// No key may act on a node that cannot be seen, so the cursor goes to the nearest one above it that can.
    fn leave_hidden_row(&mut self, reader: ProjectReader<'_>) -> Result<()> {
        if self.outline.hides_discarded && self.outline.row_of(&self.cursor).is_none() {
            let above = reader.ancestors(&self.cursor)?.into_iter().rfind(|above| self.outline.row_of(above).is_some());
            self.select_only(above.unwrap_or_else(|| self.root().clone()));
        }
        Ok(())
    }

    /// Without a reader, only what was looked up before is known.
    fn appraisal_of(&mut self, reader: Option<ProjectReader<'_>>, node: &Node) -> Result<Appraisal> {
        let (None, Some(parent)) = (Appraisal::stated_on(node), node.parent()) else {
            return Ok(Appraisal::of(&[], node));
        };
        if let Some(reader) = reader
            && !self.inherited.contains_key(&parent)
        {
            self.inherited.insert(parent, Appraisal::of(&reader.ancestors(node)?, node));
        }
        Ok(self.inherited.get(&parent).copied().unwrap_or(Appraisal::Undecided))
    }

    pub fn rename(&mut self) {
        self.renaming = Some(Renaming { node: self.cursor.no, title: self.cursor.title().to_owned(), is_new: true });
        self.scroll_to_cursor = true;
    }

    /// Gives the node that was being renamed, and the title that was typed for it.
    pub fn end_renaming(&mut self) -> Option<(NodeNo, String)> {
        self.renaming.take().map(|renaming| (renaming.node, renaming.title))
    }

    /// Catches up with a change. If the cursor's node is gone, the row in its place takes over.
    pub fn refresh(&mut self, reader: ProjectReader<'_>) -> Result<()> {
        self.outline.reload(reader)?;
        self.locks.forget();
        self.inherited.clear();
        if let Some(cursor) = reader.live_node(self.cursor.no)? {
            self.cursor = cursor;
            return self.leave_hidden_row(reader);
        }
        let parent = self.cursor.parent().map_or(Ok(None), |parent| reader.live_node(parent))?;
        let parent = parent.unwrap_or_else(|| self.root().clone());
        let neighbour =
            reader.children(parent.no, self.cursor.position().min(parent.child_count.saturating_sub(1)), 1)?.pop();
        self.go_to(reader, neighbour.unwrap_or(parent).no)
    }

    /// Selects the node alone, and brings it into view.
    pub fn go_to(&mut self, reader: ProjectReader<'_>, no: NodeNo) -> Result<()> {
        self.select_only(reader.node(no)?);
        self.scroll_to_cursor = true;
        if self.is_filtered() && self.outline.row_of(&self.cursor).is_none() {
            self.outline.set_filtered(reader, None)?;
        }
        self.outline.set_open(reader, reader.ancestors(&self.cursor)?.iter().map(|node| node.no), true)?;
        if self.outline.hides_discarded && self.outline.row_of(&self.cursor).is_none() {
            self.hide_discarded(reader, false)?;
        }
        Ok(())
    }

    /// Selects these nodes, and brings one of them into view.
    pub fn select(&mut self, reader: ProjectReader<'_>, nodes: &[NodeNo]) -> Result<()> {
        let Some(first) = nodes.iter().min() else { return Ok(()) };
        self.go_to(reader, *first)?;
        for no in nodes {
            self.selected.extend(reader.live_node(*no)?.map(|node| (node.no, node.kind)));
        }
        Ok(())
    }

    pub fn set_open(&mut self, reader: ProjectReader<'_>, no: NodeNo, is_open: bool) -> Result<()> {
        self.outline.set_open(reader, [no], is_open)?;
        if self.outline.row_of(&self.cursor).is_none() {
            self.select_only(reader.node(no)?);
        }
        Ok(())
    }

    pub fn select_siblings(&mut self, reader: ProjectReader<'_>) -> Result<()> {
        if let Some(filtered) = self.outline.filtered() {
            let kinds = filtered.matches.iter().map(|no| Ok((*no, reader.kind_and_place(*no)?.0)));
            return kinds.collect::<Result<_>>().map(|selected| self.selected = selected);
        }
        let Some(parent) = self.cursor.parent() else { return Ok(()) };
        self.selected.clear();
        let mut first = 0;
        while let page = reader.children(parent, first, 1024)?
            && !page.is_empty()
        {
            first += page.len() as u64;
            let shown = page.iter().filter(|node| !self.outline.hides_discarded || self.outline.row_of(node).is_some());
            self.selected.extend(shown.map(|node| (node.no, node.kind)));
        }
        Ok(())
    }

    fn select_only(&mut self, node: Node) {
        self.selected = HashMap::from([(node.no, node.kind)]);
        self.anchor = node.no;
        self.cursor = node;
    }

    fn toggle(&mut self, node: Node) {
        if self.selected.remove(&node.no).is_none() {
            self.selected.insert(node.no, node.kind);
        }
        self.anchor = node.no;
        self.cursor = node;
    }

    /// Selects the rows from the anchor to `row`.
    fn extend_to(&mut self, reader: ProjectReader<'_>, row: u64) -> Result<()> {
        let anchor = reader.live_node(self.anchor)?.and_then(|anchor| self.outline.row_of(&anchor)).unwrap_or(row);
        self.selected.clear();
        for index in anchor.min(row)..=anchor.max(row) {
            if let Some((node, _)) = self.outline.row(Some(reader), index)? {
                self.selected.insert(node.no, node.kind);
                if index == row {
                    self.cursor = node.clone();
                }
            }
        }
        Ok(())
    }
}
