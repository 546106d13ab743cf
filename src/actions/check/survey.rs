//! The findings of a whole project, grouped and counted, in bounded memory.

use std::collections::HashMap;
use std::sync::{Arc, LazyLock};

use super::check_description;
use crate::actions::Project;
use crate::actions::review::sign_off::{self, SignOff};
use crate::model::{AppraisalTotals, Finding, Flaw, Format, Node, NodeNo, Problem, Progress, Result, Severity, Totals};

const KEPT_PER_GROUP: usize = 500;
/// The same for each of several packages.
const KEPT_PER_PACKAGE: usize = 100;

#[derive(Clone, Debug, Default)]
pub struct Survey {
    /// Errors first.
    pub groups: Vec<FindingGroup>,
    /// The number of errors at or below a node, without files that wait to be read.
    pub errors_below: HashMap<NodeNo, u32>,
    /// The same for the errors of imported packages, which a project shows as warnings.
    remembered_below: HashMap<NodeNo, u32>,
    /// The findings of each package, by [`Finding::package`].
    packages: HashMap<String, Survey>,
    pub totals: Totals,
    pub appraised: AppraisalTotals,
    pub sign_offs: HashMap<NodeNo, Arc<SignOff>>,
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
        [&self.errors_below, &self.remembered_below].iter().filter_map(|counts| counts.get(&node)).sum()
    }

    pub fn add(&mut self, ancestors: &[Node], finding: Finding) {
        let counts = match &finding.problem {
            Problem::Remembered(remembered) => {
                (remembered.flaw.severity() == Severity::Error).then_some(&mut self.remembered_below)
            }
            Problem::FileNotRead => None,
            problem => (problem.severity() == Severity::Error).then_some(&mut self.errors_below),
        };
        if let Some(counts) = counts {
            ancestors
                .iter()
                .map(|node| node.no)
                .chain([finding.node])
                .for_each(|no| *counts.entry(no).or_default() += 1);
        }
        if let Some(package) = &finding.package {
            self.packages.entry(package.clone()).or_default().group(finding.clone(), KEPT_PER_PACKAGE);
        }
        self.group(finding, KEPT_PER_GROUP);
    }

    fn group(&mut self, finding: Finding, most_kept: usize) {
        let likeness = |finding: &Finding| {
            (
                finding.severity(),
                <&str>::from(&finding.problem),
                finding.problem.flaw().is_none().then_some(finding.kind),
            )
        };
        let is_like = |group: &&mut FindingGroup| {
            likeness(group.first()) == likeness(&finding) && group.first().field_path() == finding.field_path()
        };
        if let Some(group) = self.groups.iter_mut().find(is_like) {
            group.count += 1;
            if group.findings.len() < most_kept {
                group.findings.push(finding);
            }
        } else {
            let rank = |finding: &Finding| (finding.severity(), gravity_of_loss(&finding.problem));
            let place = self.groups.partition_point(|group| rank(group.first()) <= rank(&finding));
            self.groups.insert(place, FindingGroup { count: 1, findings: vec![finding] });
        }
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
