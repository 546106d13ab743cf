//! The findings of a whole project, grouped and counted, in bounded memory.

use std::collections::HashMap;
use std::sync::Arc;

use crate::actions::{Project, SignOff};
use crate::model::{Finding, Flaw, Format, Node, NodeNo, Problem, Progress, Result, Severity, Totals};

const KEPT_PER_GROUP: usize = 500;

#[derive(Clone, Debug, Default)]
pub struct Survey {
    /// Errors first.
    pub groups: Vec<Group>,
    /// The number of errors at or below a node, without files that wait to be read.
    pub errors_below: HashMap<NodeNo, u32>,
    pub totals: Totals,
    pub sign_offs: HashMap<NodeNo, Arc<SignOff>>,
}

/// Findings with the same code, at the same field of the same kind of node.
#[derive(Clone, Debug)]
pub struct Group {
    pub count: u64,
    /// The first ones, and at least one.
    pub findings: Vec<Finding>,
}

impl Group {
    /// Whether there is no place to point to.
    pub fn is_about_whole_package(&self) -> bool {
        let first = self.first();
        self.count == 1
            && matches!(first.problem, Problem::InPackage(_))
            && first.path.is_none()
            && first.spot.is_none()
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
        self.groups.iter().any(|group| {
            matches!(
                group.first().problem,
                Problem::InPackage(
                    Flaw::ContentNotRead | Flaw::NoChecksum | Flaw::Remote | Flaw::AlgorithmUnknown { .. }
                )
            )
        })
    }

    pub fn add(&mut self, ancestors: &[Node], finding: Finding) {
        if finding.severity() == Severity::Error && finding.problem != Problem::FileNotRead {
            for no in ancestors.iter().map(|node| node.no).chain([finding.node]) {
                *self.errors_below.entry(no).or_default() += 1;
            }
        }
        let likeness = |finding: &Finding| {
            let is_in_package = matches!(finding.problem, Problem::InPackage(_));
            (finding.severity(), <&str>::from(&finding.problem), (!is_in_package).then_some(finding.kind))
        };
        let is_like = |group: &&mut Group| {
            likeness(group.first()) == likeness(&finding) && group.first().field_path() == finding.field_path()
        };
        if let Some(group) = self.groups.iter_mut().find(is_like) {
            group.count += 1;
            if group.findings.len() < KEPT_PER_GROUP {
                group.findings.push(finding);
            }
        } else {
            let place = self.groups.partition_point(|group| group.first().severity() <= finding.severity());
            self.groups.insert(place, Group { count: 1, findings: vec![finding] });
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

    /// How many kinds of thing could not be checked.
    pub fn gaps(&self) -> usize {
        self.groups.iter().filter(|group| group.first().problem.is_gap()).count()
    }

    pub fn count(&self, severity: Severity) -> u64 {
        self.groups.iter().filter(|group| group.first().severity() == severity).map(|group| group.count).sum()
    }
}

impl Project {
    pub fn survey(&self, format: Option<Format>, progress: &Progress) -> Result<Survey> {
        let mut survey = Survey { sign_offs: self.sign_offs()?, ..Survey::default() };
        survey.totals = self.check_description(format, progress, |ancestors, finding| {
            survey.add(ancestors, finding);
            Ok(())
        })?;
        Ok(survey)
    }
}
