//! Checks nodes one after the other, and remembers what it needs to compare each with those before it.

use std::collections::HashMap;
use std::sync::Arc;

use super::collisions::Collisions;
use super::duplicates::Duplicates;
use super::uniqueness::Uniqueness;
use super::{at_field, findings_of, unsupported_fields};
use crate::actions::Project;
use crate::actions::access::UnusedRules;
use crate::actions::appraise::is_last_copy;
use crate::actions::project::outgoing::{goes_out_as, left_out_positions};
use crate::actions::review::acknowledge::each_remembered_finding;
use crate::actions::review::sign_off::{SignOff, sign_offs};
use crate::formats::packages::export::{FileLimits, FileSupport};
use crate::formats::packages::exporter;
use crate::model::{
    Appraisal, AppraisalTotals, CheckShare, Finding, Format, Kind, Node, NodeNo, Problem, Result, Totals,
};
use crate::profile::Schema;

pub struct Checker<'a> {
    project: &'a Project,
    format: Option<Format>,
    pub schema: Schema,
    pub sign_offs: HashMap<NodeNo, Arc<SignOff>>,
    has_discards: bool,
    collisions: Collisions,
    duplicates: Duplicates,
    uniqueness: Uniqueness,
}

/// What all nodes add up to.
#[derive(Default)]
pub struct Sums {
    pub totals: AppraisalTotals,
    unexamined: u64,
    unused_rules: UnusedRules,
}

impl Sums {
    pub fn add(&mut self, share: &CheckShare) {
        share.file.into_iter().for_each(|(appraisal, size)| self.totals.count(appraisal, size));
        self.unexamined += u64::from(share.is_unexamined);
        share.category.iter().for_each(|category| self.unused_rules.add(category));
    }

    pub fn remove(&mut self, share: &CheckShare) {
        share.file.into_iter().for_each(|(appraisal, size)| self.totals.discount(appraisal, size));
        self.unexamined = self.unexamined.saturating_sub(share.is_unexamined.into());
        share.category.iter().for_each(|category| self.unused_rules.remove(category));
    }
}

/// Adds the title of the node's parent.
pub fn within(ancestors: &[Node], finding: Finding) -> Finding {
    Finding { within: ancestors.last().map(|parent| parent.title().to_owned()), ..finding }
}

impl<'a> Checker<'a> {
    pub fn new(project: &'a Project, format: Option<Format>) -> Result<Self> {
        Ok(Self {
            project,
            format,
            schema: project.schema_for(format)?,
            sign_offs: sign_offs(project)?,
            has_discards: project.store().has_discards()?,
            collisions: Collisions::default(),
            duplicates: Duplicates::default(),
            uniqueness: Uniqueness::default(),
        })
    }

    /// Goes on as if it had met no node yet.
    pub fn forget_nodes(&mut self) {
        self.collisions = Collisions::default();
        self.duplicates = Duplicates::default();
        self.uniqueness = Uniqueness::default();
    }

    pub fn goes_out(&self, ancestors: &[Node], node: &Node) -> Result<bool> {
        Ok(!self.has_discards || goes_out_as(self.project.store(), node, Appraisal::of(ancestors, node))?)
    }

    /// Of two nodes that clash, the one that is checked later gets the finding.
    pub fn check(&mut self, ancestors: &[Node], node: &Node) -> Result<(Vec<Finding>, CheckShare)> {
        let (store, at_node) = (self.project.store(), |problem| Finding::at(node, problem));
        if node.kind.is_record() {
            return Ok((self.check_values(ancestors, node)?, CheckShare::default()));
        }
        let file = node.file.as_ref().map(|file| (Appraisal::of(ancestors, node), file.size));
        let mut share = CheckShare { file, ..CheckShare::default() };
        if !self.goes_out(ancestors, node)? {
            let last_copy = is_last_copy(self.project, ancestors, node)?.then(|| at_node(Problem::LastCopyDiscarded));
            return Ok((last_copy.into_iter().collect(), share));
        }
        let mut findings = self.check_values(ancestors, node)?;
        share.category = UnusedRules::category(ancestors, node);
        let rejection = self.sign_offs.get(&node.no).filter(|sign_off| !sign_off.is_accepted);
        findings.extend(rejection.map(|sign_off| at_node(Problem::Rejected { note: sign_off.note.clone() })));
        if let Some(file) = &node.file {
            share.is_unexamined = file.measurement.is_some() && file.awaits_examination();
            findings.extend(self.collisions.enter(store, node.no, file)?.map(at_node));
            findings.extend(self.duplicates.enter(store, node.no, file)?.map(at_node));
        } else if let Some(format) = self.format
            && !exporter(format).capabilities().carries_nodes_without_files
            && node.child_count == 0
            && !node.is_root()
            && node.kind != Kind::Bitstream
        {
            findings.push(at_node(Problem::NotCarried { format }));
        }
        if self.format.is_some_and(|format| {
            matches!(exporter(format).capabilities().files, FileSupport::Renamed | FileSupport::Nothing)
        }) {
            findings.retain(|finding| !is_about_name_on_drives(&finding.problem));
        }
        Ok((findings.into_iter().map(|finding| within(ancestors, finding)).collect(), share))
    }

    fn check_values(&mut self, ancestors: &[Node], node: &Node) -> Result<Vec<Finding>> {
        let schema = &self.schema;
        let mut findings = findings_of(self.project, schema, ancestors, node)?;
        let mut at_fields = self.uniqueness.enter(self.project.store(), schema, node)?;
        at_fields.extend(self.format.into_iter().flat_map(|format| unsupported_fields::problems(format, schema, node)));
        findings
            .extend(at_fields.into_iter().map(|(path, problem)| at_field(schema, path, Finding::at(node, problem))));
        Ok(findings)
    }

    /// What imports have left, and the findings about the project as a whole.
    pub fn check_whole(&self, sums: &Sums, report: &mut dyn FnMut(&[Node], Finding) -> Result<()>) -> Result<()> {
        each_remembered_finding(self.project, report)?;
        let (store, totals) = (self.project.store(), sums.totals);
        let root = store.node(NodeNo::ROOT)?;
        for (path, problem) in sums.unused_rules.problems(&root) {
            report(&[], at_field(&self.schema, path, Finding::at(&root, problem)))?;
        }
        let is_all_discarded = self.format.is_some()
            && self.has_discards
            && root.child_count == left_out_positions(store, &root, Appraisal::of(&[], &root))?.len() as u64;
        let is_unfinished = self.format.is_some() && totals.has_begun() && totals.undecided.files > 0;
        let problems = [
            (sums.unexamined > 0).then_some(Problem::FilesNotExamined { count: sums.unexamined }),
            self.format.and_then(|format| size_problem(format, totals.outgoing())),
            is_all_discarded.then_some(Problem::AllDiscarded),
            is_unfinished.then_some(Problem::Undecided { count: totals.undecided.files }),
        ];
        problems.into_iter().flatten().try_for_each(|problem| report(&[], Finding::at(&root, problem)))
    }
}

fn is_about_name_on_drives(problem: &Problem) -> bool {
    matches!(problem, Problem::NameNotPortable | Problem::CaseCollision { .. } | Problem::UnicodeCollision { .. })
}

/// Whether a format needs more files than go out, or cannot hold so many.
fn size_problem(format: Format, outgoing: Totals) -> Option<Problem> {
    let capabilities = exporter(format).capabilities();
    if outgoing.files == 0 && (!capabilities.carries_nodes_without_files || capabilities.limits.is_some()) {
        return Some(Problem::NothingToExport { format });
    }
    let FileLimits { most_files, advised_gibibytes } = capabilities.limits?;
    if outgoing.files > most_files {
        return Some(Problem::TooManyFiles { format, limit: most_files });
    }
    (outgoing.bytes > advised_gibibytes << 30).then_some(Problem::PackageLarge { format, gibibytes: advised_gibibytes })
}
