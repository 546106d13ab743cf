//! Proposes many decisions at once, as lines that can be unticked before they are carried out as one step.

use strum::{IntoStaticStr, VariantArray};

use super::{Decided, duplicates, record};
use crate::actions::Project;
use crate::model::{Appraisal, Localized, NodeNo, Progress, Result, Stage, Totals, Visit, keys};

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum WeedingKind {
    Proposals,
    Junk,
    Duplicates,
}

/// Why a line is there.
#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Ground {
    /// The likeliest original of its group, which comes first in it.
    Original,
    Copy,
    /// A copy in another object, where it may belong too. It is not ticked.
    CopyElsewhere,
    /// It holds the place of the rule's name in [`Weeding::rules`].
    Junk(u32),
    ProposedToKeep,
    ProposedToDiscard,
}

#[derive(Clone, Copy, Debug)]
pub struct WeedingLine {
    pub node: NodeNo,
    pub totals: Totals,
    pub ground: Ground,
    pub is_ticked: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Weeding {
    pub lines: Vec<WeedingLine>,
    pub rules: Vec<Localized>,
    /// The proposals that decide nothing: B, and words that are not known.
    pub undeciding: u64,
    /// The files that have no checksum yet, and so could not be compared.
    pub unread: u64,
}

impl Ground {
    pub fn appraisal(self) -> Appraisal {
        if self == Self::ProposedToKeep { Appraisal::Keep } else { Appraisal::Discard }
    }
}

impl Weeding {
    pub fn ticked(&self) -> impl Iterator<Item = &WeedingLine> {
        self.lines.iter().filter(|line| line.is_ticked)
    }

    /// Each group of duplicates. Any other line is a group of its own.
    fn groups(&self) -> impl Iterator<Item = &[WeedingLine]> {
        self.lines.chunk_by(|_, next| matches!(next.ground, Ground::Copy | Ground::CopyElsewhere))
    }

    /// The number of groups of duplicates of which no copy would remain.
    pub fn groups_wholly_ticked(&self) -> usize {
        self.groups().filter(|group| group.len() > 1 && group.iter().all(|line| line.is_ticked)).count()
    }

    pub fn tick_copies_elsewhere(&mut self, is_ticked: bool) {
        self.lines
            .iter_mut()
            .filter(|line| line.ground == Ground::CopyElsewhere)
            .for_each(|line| line.is_ticked = is_ticked);
    }
}

/// Changes nothing. A node that has a decision of its own is never ticked.
pub fn propose(project: &Project, kind: WeedingKind, progress: &Progress) -> Result<Weeding> {
    progress.begin(Stage::Checking, None);
    match kind {
        WeedingKind::Proposals => proposals(project, progress),
        WeedingKind::Junk => junk(project, progress),
        WeedingKind::Duplicates => duplicates::find(project, progress),
    }
}

fn junk(project: &Project, progress: &Progress) -> Result<Weeding> {
    let (mut weeding, mut walk) = (Weeding::default(), project.store().walk(NodeNo::ROOT)?);
    while let Some((ancestors, node)) = walk.next_node()? {
        let Some(file) = &node.file else { continue };
        if let Some(rule) = project.schema().junk_rule_for(file)
            && Appraisal::of(ancestors, node) != Appraisal::Discard
        {
            if !weeding.rules.contains(&rule.label) {
                weeding.rules.push(rule.label.clone());
            }
            let ground = Ground::Junk(weeding.rules.iter().take_while(|known| **known != rule.label).count() as u32);
            let (totals, is_ticked) = (Totals { files: 1, bytes: file.size }, Appraisal::stated_on(node).is_none());
            weeding.lines.push(WeedingLine { node: node.no, totals, ground, is_ticked });
        }
        progress.advance(1, 0)?;
    }
    Ok(weeding)
}

fn proposals(project: &Project, progress: &Progress) -> Result<Weeding> {
    let (mut weeding, mut walk) = (Weeding::default(), project.store().walk(NodeNo::ROOT)?);
    // The lines of the nodes that the walk is inside of.
    let mut open: Vec<usize> = Vec::new();
    while let Some((visit, _, node)) = walk.step()? {
        if visit == Visit::Leave {
            open.pop_if(|line| weeding.lines[*line].node == node.no);
            continue;
        }
        if let Some(file) = &node.file {
            open.iter().for_each(|line| weeding.lines[*line].totals.count(file.size));
            progress.advance(1, 0)?;
        }
        let Some(proposal) = node.fields.text(keys::PROPOSAL).filter(|text| !text.trim().is_empty()) else { continue };
        let ground = match Appraisal::from_proposal(proposal) {
            _ if Appraisal::stated_on(node).is_some() => continue,
            Some(Appraisal::Keep) => Ground::ProposedToKeep,
            Some(Appraisal::Discard) => Ground::ProposedToDiscard,
            Some(Appraisal::Undecided) | None => {
                weeding.undeciding += 1;
                continue;
            }
        };
        open.push(weeding.lines.len());
        weeding.lines.push(WeedingLine { node: node.no, totals: Totals::default(), ground, is_ticked: true });
    }
    Ok(weeding)
}

/// Decides for the ticked lines, and gives their number. `reason` words a ground for the list of discards.
pub fn carry_out(
    project: &Project,
    weeding: &Weeding,
    reason: impl Fn(Ground) -> String,
    progress: &Progress,
) -> Result<u64> {
    progress.begin(Stage::Describing, Some(Totals { files: weeding.ticked().count() as u64, bytes: 0 }));
    let mut reasons: Vec<(Ground, String)> = Vec::new();
    for line in weeding.ticked() {
        if reasons.iter().all(|(known, _)| *known != line.ground) {
            reasons.push((line.ground, reason(line.ground)));
        }
    }
    let reasons = &reasons;
    let decisions = weeding.groups().flat_map(|group| {
        // Where all are ticked, the copies point to the first, and the check then warns that none is left.
        let staying = group.iter().find(|line| !line.is_ticked).or(group.first()).map(|line| line.node);
        group.iter().filter(|line| line.is_ticked).map(move |line| Decided {
            node: line.node,
            appraisal: line.ground.appraisal(),
            reason: reasons.iter().find(|(known, _)| *known == line.ground).map_or("", |(_, reason)| reason),
            duplicate_of: staying.filter(|staying| *staying != line.node),
        })
    });
    record(project, decisions, progress)
}
