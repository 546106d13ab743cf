//! Checks a project's description, and what it knows of its files, without reading them.

mod checker;
mod collisions;
pub mod content_findings;
pub(super) mod duplicates;
pub(super) mod file_findings;
pub mod fixity;
pub mod renewing;
pub mod survey;
mod uniqueness;
pub mod unsupported_fields;

use self::checker::{Checker, Sums, within};
use self::collisions::Collisions;
pub use self::survey::{FindingGroup, Survey, Verdict};
use super::Project;
use super::access::access_rules_today;
use super::access::checks::{closure_problems, unsettled_problem};
use super::arrange::life_cycle::status_problem;
use super::describe::links::link_holds;
use super::describe::register;
use super::describe::values::each_of_kind;
use crate::actions::appraise::is_left_out;
use crate::actions::project::outgoing::goes_out;
use crate::formats::packages::export::ClosureSupport;
use crate::formats::packages::exporter;
use crate::formats::xml::writer::fragment;
use crate::model::{
    AppraisalTotals, FieldPath, FileFacts, Finding, Format, Kind, Node, NodeNo, Problem, Progress, Result, ShownPath,
    Stage, keys,
};
use crate::profile::{Described, Schema};

/// Reads no delivered file. `report` gets each finding with the ancestors of its node. Gives the
/// files that it met. What is left out of every export is counted, but not checked.
pub fn check_description(
    project: &Project,
    format: Option<Format>,
    progress: &Progress,
    mut report: impl FnMut(&[Node], Finding) -> Result<()>,
) -> Result<AppraisalTotals> {
    progress.begin(Stage::Checking, None);
    let (mut checker, mut sums) = (Checker::new(project, format)?, Sums::default());
    let rules = access_rules_today(project)?;
    let mut decider = rules.decider(project.store());
    let support = format.map(|format| exporter(format).capabilities().closure);
    each_node_to_check(project, |ancestors, node| {
        let (mut findings, share) = checker.check(ancestors, node)?;
        sums.add(&share);
        if let Some(support) = support.filter(|support| *support != ClosureSupport::Full)
            && !node.kind.is_record()
            && checker.goes_out(ancestors, node)?
            && let Some(problem) = decider.decide(ancestors, node)?.problem_in(support, node)
        {
            findings.insert(0, within(ancestors, Finding::at(node, problem)));
        }
        findings.into_iter().try_for_each(|finding| report(ancestors, finding))?;
        progress.advance(u64::from(node.kind == Kind::File), 0)
    })?;
    checker.check_whole(&sums, &mut report).map(|()| sums.totals)
}

/// The register's records first, and then the tree.
fn each_node_to_check(project: &Project, mut each: impl FnMut(&[Node], &Node) -> Result<()>) -> Result<()> {
    for kind in Kind::RECORDS {
        register::register(project, kind)?.iter().try_for_each(|record| each(&[], record))?;
    }
    let mut walk = project.store().walk(NodeNo::ROOT)?;
    while let Some((ancestors, node)) = walk.next_node()? {
        each(ancestors, node)?;
    }
    Ok(())
}

/// The findings of the files from the number `first` on, which is quicker than a whole check.
pub fn check_new_files(project: &Project, first: NodeNo, mut report: impl FnMut(Finding)) -> Result<()> {
    // Outside a snapshot, each query asks the drive whether the project has changed.
    let (_snapshot, mut collisions) = (project.store().snapshot()?, Collisions::default());
    each_of_kind(project, Kind::File, |_, node| {
        let Some(facts) = &node.file else { return Ok(()) };
        let collision = collisions.enter(project.store(), node.no, facts)?.map(|problem| Finding::at(node, problem));
        if node.no >= first {
            file_findings::findings(node, facts)
                .into_iter()
                .map(|(finding, _)| finding)
                .chain(collision)
                .for_each(&mut report);
        }
        Ok(())
    })
}

/// The findings that need no look at other nodes. The node may hold values not yet saved.
pub fn check_node(project: &Project, schema: &Schema, ancestors: &[Node], node: &Node) -> Result<Vec<Finding>> {
    if goes_out(project.store(), ancestors, node)? {
        findings_of(project, schema, ancestors, node)
    } else {
        Ok(Vec::new())
    }
}

fn findings_of(project: &Project, schema: &Schema, ancestors: &[Node], node: &Node) -> Result<Vec<Finding>> {
    let described = schema.describe(ancestors, node);
    let checked = described.check();
    let mut problems = checked.problems;
    for (path, field, text) in checked.open {
        let problem = match field.link {
            Some(link) if !link_holds(project, link, ancestors, node, text)? => Some(Problem::DanglingReference),
            // A link within a representation must lead to a file of the same package. Any other may lead outside.
            Some(link) if link.within == Some(Kind::Representation) => {
                is_left_out(project, text)?.then_some(Problem::LinksToDiscarded)
            }
            Some(_) => None,
            None => fragment(text).err().map(|detail| Problem::MalformedXml { detail }),
        };
        problems.extend(problem.map(|problem| (path, problem)));
    }
    problems.extend(status_problem(project, node)?.map(|problem| (FieldPath::of(keys::STATUS), problem)));
    problems.extend(ancestors.last().and_then(|parent| beyond_file(&described, parent.file.as_ref()?)));
    let at_closure = |problem| (FieldPath::of(keys::RESTRICTED_UNTIL), problem);
    problems.extend(closure_problems(project, ancestors, node)?.into_iter().map(at_closure));
    let at = |path, finding| at_field(schema, path, finding);
    let mut findings: Vec<Finding> =
        problems.into_iter().map(|(path, problem)| at(path, Finding::at(node, problem))).collect();
    for (finding, is_at_note) in node.file.iter().flat_map(|facts| file_findings::findings(node, facts)) {
        findings.push(if is_at_note { at(FieldPath::of(keys::CHECKSUM_NOTE), finding) } else { finding });
    }
    if let Some(file) = &node.file {
        let problems =
            content_findings::of_examination(file).into_iter().chain(content_findings::of_format(schema, node, file));
        findings.extend(problems.map(|problem| Finding::at(node, problem)));
    }
    findings.extend(unsettled_problem(project, node).map(|problem| Finding::at(node, problem)));
    if node.kind == Kind::File && node.file.is_none() {
        findings.push(Finding::at(node, Problem::FileAbsent));
    }
    for entry in node.fields.groups(keys::LEFT_OUT) {
        if let Some((path, Ok(reason))) = entry.text(keys::PATH).zip(entry.text(keys::REASON).map(str::parse)) {
            findings.push(Finding {
                path: Some(ShownPath(path.to_owned())),
                ..Finding::at(node, Problem::LeftOut { reason })
            });
        }
    }
    Ok(findings)
}

/// A bitstream must lie within its file.
fn beyond_file(bitstream: &Described<'_>, file: &FileFacts) -> Option<(FieldPath, Problem)> {
    let [offset, length] = [keys::OFFSET, keys::LENGTH]
        .map(|key| bitstream.canonical(key).and_then(|text| text.parse::<u64>().ok()).unwrap_or(0));
    let key = if offset > file.size { keys::OFFSET } else { keys::LENGTH };
    (offset.saturating_add(length) > file.size).then(|| (FieldPath::of(key), Problem::BeyondFile { size: file.size }))
}

fn at_field(schema: &Schema, path: FieldPath, finding: Finding) -> Finding {
    let label = schema.label_at(finding.kind, &path);
    Finding { field: Some((path, label)), ..finding }
}
