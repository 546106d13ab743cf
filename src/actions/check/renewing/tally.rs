//! The findings of all nodes, to which a node can be added and from which it can be taken.

use std::collections::{BTreeMap, HashMap};
use std::sync::Arc;

use super::keys::{KeyMaker, NodeKeys};
use crate::actions::check::checker::{Checker, Sums};
use crate::actions::check::survey::{KEPT_PER_GROUP, Likeness, NodeCounts, counts_as_error};
use crate::actions::check::{FindingGroup, Survey};
use crate::actions::review::sign_off::SignOff;
use crate::model::{Finding, Node, NodeNo, Result};
use crate::store::{CheckIndex, CheckedNode, FindingPlace, Rank};

const LAST_PLACE: FindingPlace = (Rank::MAX, u32::MAX);

pub struct Tally {
    pub index: CheckIndex,
    pub key_maker: KeyMaker,
    /// Those that held when the last survey was made.
    pub sign_offs: HashMap<NodeNo, Arc<SignOff>>,
    pub checked_nodes: u64,
    groups: Vec<TalliedGroup>,
    errors_below: NodeCounts,
    sums: Sums,
}

struct TalliedGroup {
    likeness: Likeness<'static>,
    count: u64,
    /// All of its findings up to `kept_until`. Of the later ones, only the index knows.
    kept: BTreeMap<FindingPlace, Finding>,
    kept_until: FindingPlace,
}

impl Tally {
    pub fn new() -> Result<Self> {
        let (key_maker, sign_offs, groups, errors_below, sums) = Default::default();
        Ok(Self { index: CheckIndex::new()?, key_maker, sign_offs, checked_nodes: 0, groups, errors_below, sums })
    }

    /// The node must not be in the tally yet.
    pub fn check(&mut self, checker: &mut Checker<'_>, rank: Rank, ancestors: &[Node], node: &Node) -> Result<()> {
        let (findings, share) = checker.check(ancestors, node)?;
        let errors = findings.iter().filter(|finding| counts_as_error(finding)).count() as u32;
        ancestors.iter().chain([node]).for_each(|holder| self.errors_below.add(holder.no, errors.into()));
        self.sums.add(&share);
        self.checked_nodes += 1;
        let groups =
            findings.into_iter().zip(0..).map(|(finding, number)| self.group((rank, number), finding)).collect();
        let NodeKeys { holds, asks } = self.key_maker.keys_of(&checker.schema, node);
        let (parent, depth) = (node.parent(), ancestors.len() as u32);
        self.index.put(&CheckedNode { rank, node: node.no, parent, depth, share, errors, groups, holds, asks })
    }

    /// Gives the number of the finding's group.
    fn group(&mut self, place: FindingPlace, finding: Finding) -> i64 {
        let likeness = Likeness::of(&finding);
        let number = self.groups.iter().position(|group| likeness == group.likeness).unwrap_or(self.groups.len());
        if number == self.groups.len() {
            let likeness = likeness.into_owned();
            self.groups.push(TalliedGroup { likeness, count: 0, kept: BTreeMap::new(), kept_until: LAST_PLACE });
        }
        let group = &mut self.groups[number];
        group.count += 1;
        if place <= group.kept_until {
            group.kept.insert(place, finding);
        }
        if group.kept.len() > KEPT_PER_GROUP {
            group.kept.pop_last();
            group.kept_until = group.kept.last_key_value().map_or(LAST_PLACE, |(place, _)| *place);
        }
        number as i64
    }

    /// `ancestors` are those that the node had when it was checked.
    pub fn remove(&mut self, checked: &CheckedNode, ancestors: impl Iterator<Item = NodeNo>) -> Result<()> {
        ancestors.chain([checked.node]).for_each(|holder| self.errors_below.add(holder, -i64::from(checked.errors)));
        self.sums.remove(&checked.share);
        for (group, number) in checked.groups.iter().zip(0..) {
            let group = &mut self.groups[*group as usize];
            group.count -= 1;
            group.kept.remove(&(checked.rank, number));
        }
        self.index.remove(checked)
    }

    /// Lets each group keep as many findings as it may. Gives the nodes that must be checked again to supply them.
    pub fn make_room(&mut self) -> Result<Vec<NodeNo>> {
        let mut nodes = Vec::new();
        for (group, number) in self.groups.iter_mut().zip(0..) {
            let room = KEPT_PER_GROUP - group.kept.len();
            let later = self.index.findings_after(number, group.kept_until, room)?;
            let last = later.last().map_or(group.kept_until, |(place, _)| *place);
            group.kept_until = if later.len() < room { LAST_PLACE } else { last };
            nodes.extend(later.into_iter().map(|(_, node)| node));
        }
        Ok(nodes)
    }

    pub fn survey(&mut self, checker: &Checker<'_>) -> Result<Survey> {
        self.sign_offs.clone_from(&checker.sign_offs);
        let mut survey = Survey::default();
        survey.errors_below = self.errors_below.clone();
        survey.sign_offs = self.sign_offs.clone();
        survey.appraised = self.sums.totals;
        survey.totals = self.sums.totals.all();
        let mut groups: Vec<&TalliedGroup> = self.groups.iter().filter(|group| !group.kept.is_empty()).collect();
        groups.sort_by_key(|group| group.kept.keys().next());
        for group in groups {
            survey.insert_group(FindingGroup { count: group.count, findings: group.kept.values().cloned().collect() });
        }
        checker.check_whole(&self.sums, &mut |ancestors, finding| {
            survey.add(ancestors, finding);
            Ok(())
        })?;
        Ok(survey)
    }
}
