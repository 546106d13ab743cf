//! The findings of a whole project, grouped and counted, in bounded memory.

use std::borrow::Cow;
use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

use super::check_description;
use crate::actions::Project;
use crate::actions::review::sign_off::{self, SignOff};
use crate::model::{
    AppraisalTotals, FieldPath, Finding, Flaw, Format, Kind, Node, NodeNo, Problem, Progress, Result, Severity, Totals,
};

pub(super) const KEPT_PER_GROUP: usize = 500;
/// The same for each of several packages.
const KEPT_PER_PACKAGE: usize = 100;

#[derive(Clone, Debug, Default)]
pub struct Survey {
    /// Errors first.
    pub groups: Vec<FindingGroup>,
    /// The number of errors at or below a node, without files that wait to be read.
    pub errors_below: NodeCounts,
    /// The same for the errors of imported packages, which a project shows as warnings.
    remembered_below: NodeCounts,
    /// The findings of each package, by [`Finding::package`].
    packages: HashMap<String, Survey>,
    pub totals: Totals,
    pub appraised: AppraisalTotals,
    pub sign_offs: HashMap<NodeNo, Arc<SignOff>>,
}

/// A number for each node. A copy shares the numbers that it does not change, so it is made quickly.
#[derive(Clone, Debug, Default)]
pub struct NodeCounts {
    shared: Arc<HashMap<NodeNo, u32>>,
    changed: HashMap<NodeNo, u32>,
}

impl NodeCounts {
    const MOST_CHANGED: usize = 10_000;

    pub fn of(&self, node: NodeNo) -> u32 {
        self.changed.get(&node).or_else(|| self.shared.get(&node)).copied().unwrap_or(0)
    }

    pub(super) fn add(&mut self, node: NodeNo, difference: i64) {
        if difference != 0 {
            self.changed.insert(node, u32::try_from(i64::from(self.of(node)) + difference).unwrap_or(0));
        }
        if self.changed.len() > Self::MOST_CHANGED {
            Arc::make_mut(&mut self.shared).extend(self.changed.drain());
        }
    }
}

/// What the findings of one group have in common.
#[derive(PartialEq, Eq)]
pub(super) struct Likeness<'a>(Severity, &'static str, Option<Kind>, Option<Cow<'a, FieldPath>>);

impl<'a> Likeness<'a> {
    pub fn of(finding: &'a Finding) -> Self {
        let kind = finding.problem.flaw().is_none().then_some(finding.kind);
        Self(finding.severity(), (&finding.problem).into(), kind, finding.field_path().map(Cow::Borrowed))
    }

    pub fn into_owned(self) -> Likeness<'static> {
        Likeness(self.0, self.1, self.2, self.3.map(|path| Cow::Owned(path.into_owned())))
    }
}

/// Whether a finding counts in [`Survey::errors_below`].
pub(super) fn counts_as_error(finding: &Finding) -> bool {
    !matches!(finding.problem, Problem::Remembered(_) | Problem::FileNotRead) && finding.severity() == Severity::Error
}

/// Findings with the same code, at the same field of the same kind of node.
#[derive(Clone, Debug)]
pub struct FindingGroup {
    pub count: u64,
    /// The first ones, and at least one.
    pub findings: Vec<Finding>,
}

/// The variants' names are the values of `verdict` in `check --json`, and must not change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Verdict {
    Errors,
    /// Some files were not compared with a checksum.
    Unread,
    Warnings,
    WithGaps,
    Sound,
}

impl Verdict {
    /// `None` for one that needs no attention.
    pub fn severity(self) -> Option<Severity> {
        match self {
            Self::Errors => Some(Severity::Error),
            Self::Unread | Self::Warnings => Some(Severity::Warning),
            Self::WithGaps | Self::Sound => None,
        }
    }
}

impl FindingGroup {
    /// Whether there is no place to point to.
    pub fn is_about_whole_package(&self) -> bool {
        let first = self.first();
        self.count == 1
            && matches!(first.problem, Problem::InPackage(_))
            && first.path.is_none()
            && first.spot.is_none()
            && first.package.is_none()
    }

    /// Whether one message serves for all.
    pub fn is_uniform(&self) -> bool {
        self.findings.iter().all(|finding| finding.problem == self.first().problem)
    }

    pub fn first(&self) -> &Finding {
        &self.findings[0]
    }
}

impl Survey {
    pub fn leaves_content_unchecked(&self) -> bool {
        self.groups.iter().any(|group| group.first().problem.flaw().is_some_and(Flaw::leaves_content_unchecked))
    }

    /// The findings of one package among several. The empty name gives those of what lies beside them.
    pub fn of_package(&self, name: &str) -> &Self {
        static NONE: LazyLock<Survey> = LazyLock::new(Survey::default);
        self.packages.get(name).unwrap_or(&NONE)
    }

    /// What someone who accepts the node takes on.
    pub fn open_errors(&self, node: NodeNo) -> u32 {
        self.errors_below.of(node) + self.remembered_below.of(node)
    }

    pub fn add(&mut self, ancestors: &[Node], finding: Finding) {
        let counts = match &finding.problem {
            Problem::Remembered(remembered) => {
                (remembered.flaw.severity() == Severity::Error).then_some(&mut self.remembered_below)
            }
            _ => counts_as_error(&finding).then_some(&mut self.errors_below),
        };
        if let Some(counts) = counts {
            ancestors.iter().map(|node| node.no).chain([finding.node]).for_each(|no| counts.add(no, 1));
        }
        if let Some(package) = &finding.package {
            self.packages.entry(package.clone()).or_default().group(finding.clone(), KEPT_PER_PACKAGE);
        }
        self.group(finding, KEPT_PER_GROUP);
    }

    fn group(&mut self, finding: Finding, most_kept: usize) {
        let likeness = Likeness::of(&finding);
        if let Some(group) = self.groups.iter_mut().find(|group| Likeness::of(group.first()) == likeness) {
            group.count += 1;
            if group.findings.len() < most_kept {
                group.findings.push(finding);
            }
        } else {
            self.insert_group(FindingGroup { count: 1, findings: vec![finding] });
        }
    }

    /// It goes after the groups that are as grave.
    pub(super) fn insert_group(&mut self, new: FindingGroup) {
        let rank = |group: &FindingGroup| (group.first().severity(), gravity_of_loss(&group.first().problem));
        self.groups.insert(self.groups.partition_point(|group| rank(group) <= rank(&new)), new);
    }

    /// With `is_reading`, files that wait their turn do not count.
    pub fn errors(&self, is_reading: bool) -> u64 {
        let waiting = self.groups.iter().filter(|group| is_reading && group.first().problem == Problem::FileNotRead);
        self.count(Severity::Error) - waiting.map(|group| group.count).sum::<u64>()
    }

    pub fn worst(&self) -> Option<Severity> {
        self.groups.first().map(|group| group.first().severity())
    }

    /// It never says more than was checked.
    pub fn verdict(&self) -> Verdict {
        match self.worst() {
            Some(Severity::Error) => Verdict::Errors,
            _ if self.leaves_content_unchecked() => Verdict::Unread,
            Some(Severity::Warning) => Verdict::Warnings,
            _ if self.gaps() > 0 => Verdict::WithGaps,
            _ => Verdict::Sound,
        }
    }

    /// How many kinds of thing could not be checked.
    pub fn gaps(&self) -> usize {
        self.groups.iter().filter(|group| group.first().problem.is_gap()).count()
    }

    pub fn count(&self, severity: Severity) -> u64 {
        self.groups.iter().filter(|group| group.first().severity() == severity).map(|group| group.count).sum()
    }
}

pub fn survey(project: &Project, format: Option<Format>, progress: &Progress) -> Result<Survey> {
    let mut survey = Survey { sign_offs: sign_off::sign_offs(project)?, ..Survey::default() };
    survey.appraised = check_description(project, format, progress, |ancestors, finding| {
        survey.add(ancestors, finding);
        Ok(())
    })?;
    survey.totals = survey.appraised.all();
    Ok(survey)
}

/// Among findings of one severity, what an export would lose comes first: a closure, then content, then values.
fn gravity_of_loss(problem: &Problem) -> u8 {
    match problem {
        Problem::ClosureNotCarried | Problem::ClosureOnlyDocumented => 0,
        Problem::LastCopyDiscarded => 1,
        Problem::NotCarried { .. } => 2,
        Problem::ValueNotCarried { .. } | Problem::EventIsNoChange => 3,
        _ => 4,
    }
}
