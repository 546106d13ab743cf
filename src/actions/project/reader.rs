//! What the window may read of a project: single nodes and pages of them, each by a quick look-up.

use std::path::Path;

use uuid::Uuid;

use super::outgoing;
use crate::actions::access::{AccessRules, Decision};
use crate::actions::find::lineage::Lineages;
use crate::model::node::{Node, NodeNo, Totals};
use crate::model::original::Original;
use crate::model::{Appraisal, Change, Kind, Place, Result, Source, Step};
use crate::store::Store;

/// It can change nothing. Most methods do what the store's of the same name does.
#[derive(Clone, Copy)]
pub struct ProjectReader<'a>(pub(super) &'a Store);

impl<'a> ProjectReader<'a> {
    pub fn ancestors(self, node: &Node) -> Result<Vec<Node>> {
        self.0.ancestors(node)
    }

    pub fn child_numbers(self, parent: NodeNo) -> Result<Vec<NodeNo>> {
        self.0.child_numbers(parent)
    }

    pub fn children(self, parent: NodeNo, first: u64, limit: u64) -> Result<Vec<Node>> {
        self.0.children(parent, first, limit)
    }

    pub fn find(self, id: Uuid) -> Result<Option<Node>> {
        self.0.find(id)
    }

    pub fn first_change(self, step: Step) -> Result<Option<Change>> {
        self.0.first_change(step)
    }

    pub fn is_read_only(self) -> bool {
        self.0.is_read_only()
    }

    pub fn kind_and_place(self, no: NodeNo) -> Result<(Kind, Place)> {
        self.0.kind_and_place(no)
    }

    pub fn live_node(self, no: NodeNo) -> Result<Option<Node>> {
        self.0.live_node(no)
    }

    pub fn node(self, no: NodeNo) -> Result<Node> {
        self.0.node(no)
    }

    pub fn origin(self) -> &'a Path {
        self.0.origin()
    }

    pub fn originals(self, node: NodeNo) -> Result<Vec<Original>> {
        self.0.originals(node)
    }

    pub fn outside_changes(self) -> Result<i64> {
        self.0.outside_changes()
    }

    pub fn path(self) -> &'a Path {
        self.0.path()
    }

    pub fn redoable(self) -> Result<Option<Step>> {
        self.0.redoable()
    }

    pub fn sources(self) -> Result<Vec<Source>> {
        self.0.sources()
    }

    pub fn totals(self) -> Result<Totals> {
        self.0.totals()
    }

    pub fn undoable(self) -> Result<Option<Step>> {
        self.0.undoable()
    }

    /// The positions of the children that no export takes, in order.
    pub fn left_out_positions(self, parent: &Node) -> Result<Vec<u64>> {
        outgoing::left_out_positions(self.0, parent, Appraisal::of(&self.0.ancestors(parent)?, parent))
    }

    pub fn lineages(self) -> Lineages<'a> {
        Lineages::new(self.0)
    }

    pub fn decide_access(self, rules: &AccessRules, ancestors: &[Node], node: &Node) -> Result<Decision> {
        rules.decide(self.0, ancestors, node)
    }
}
