//! Checks a project's description, and what it knows of its files, without reading them.

mod collisions;
pub mod content_findings;
pub(super) mod duplicates;
pub(super) mod file_findings;
pub mod fixity;
pub mod survey;
mod uniqueness;
pub mod unsupported_fields;

use self::collisions::Collisions;
use self::duplicates::Duplicates;
pub use self::survey::{FindingGroup, Survey, Verdict};
use self::uniqueness::Uniqueness;
use super::Project;
use super::access::checks::{closure_problems, unsettled_problem};
use super::access::{UnusedRules, access_rules_today};
use super::arrange::life_cycle::status_problem;
use super::describe::links::link_holds;
use super::describe::register;
use super::describe::values::each_of_kind;
use super::review::acknowledge::each_remembered_finding;
use super::review::sign_off;
use crate::actions::appraise::{is_last_copy, is_left_out};
use crate::actions::project::outgoing::{goes_out, goes_out_as, left_out_positions};
use crate::formats::packages::export::{ClosureSupport, FileLimits};
use crate::formats::packages::exporter;
use crate::formats::xml::writer::fragment;
use crate::model::{
    Appraisal, AppraisalTotals, FieldPath, FileFacts, Finding, Format, Kind, Node, NodeNo, Problem, Progress, Result,
    ShownPath, Stage, Totals, keys,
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
    let (schema, mut collisions, mut totals) =
        (project.schema_for(format)?, Collisions::default(), AppraisalTotals::default());
    let (mut duplicates, mut uniqueness) = (Duplicates::default(), Uniqueness::default());
    let sign_offs = sign_off::sign_offs(project)?;
    let only_files = format.filter(|format| !exporter(*format).capabilities().carries_nodes_without_files);
    let (rules, mut unused_rules) = (access_rules_today(project)?, UnusedRules::default());
    let mut decider = rules.decider(project.store());
    let mut of_values = |ancestors: &[Node], node: &Node| -> Result<Vec<Finding>> {
        let mut findings = findings_of(project, &schema, ancestors, node)?;
        let mut at_fields = uniqueness.enter(project.store(), &schema, node)?;
        at_fields.extend(format.into_iter().flat_map(|format| unsupported_fields::problems(format, &schema, node)));
        findings
            .extend(at_fields.into_iter().map(|(path, problem)| at_field(&schema, path, Finding::at(node, problem))));
        Ok(findings)
    };
    for kind in Kind::RECORDS {
        for record in register::register(project, kind)? {
            of_values(&[], &record)?.into_iter().try_for_each(|finding| report(&[], finding))?;
        }
    }
    let mut unexamined = 0;
    let (mut walk, has_discards) = (project.store().walk(NodeNo::ROOT)?, project.store().has_discards()?);
    while let Some((ancestors, node)) = walk.next_node()? {
        let appraisal = Appraisal::of(ancestors, node);
        node.file.iter().for_each(|file| totals.count(appraisal, file.size));
        if has_discards && !goes_out_as(project.store(), node, appraisal)? {
            if is_last_copy(project, ancestors, node)? {
                report(ancestors, Finding::at(node, Problem::LastCopyDiscarded))?;
            }
            progress.advance(u64::from(node.kind == Kind::File), 0)?;
            continue;
        }
        let mut findings = of_values(ancestors, node)?;
        unused_rules.enter(ancestors, node);
        if let Some(support) = format.map(|format| exporter(format).capabilities().closure)
            && support != ClosureSupport::Full
            && let Some(problem) = decider.decide(ancestors, node)?.problem_in(support, node)
        {
            findings.insert(0, Finding::at(node, problem));
        }
        let rejection = sign_offs.get(&node.no).filter(|sign_off| !sign_off.is_accepted);
        findings.extend(rejection.map(|sign_off| Finding::at(node, Problem::Rejected { note: sign_off.note.clone() })));
        if let Some(file) = &node.file {
            unexamined += u64::from(file.measurement.is_some() && file.awaits_examination());
            let among_others =
                [collisions.enter(project.store(), node.no, file)?, duplicates.enter(project.store(), node.no, file)?];
            findings.extend(among_others.into_iter().flatten().map(|problem| Finding::at(node, problem)));
        } else if let Some(format) = only_files
            && node.child_count == 0
            && !node.is_root()
            && node.kind != Kind::Bitstream
        {
            findings.push(Finding::at(node, Problem::NotCarried { format }));
        }
        for finding in findings {
            report(ancestors, Finding { within: ancestors.last().map(|parent| parent.title().to_owned()), ..finding })?;
        }
        progress.advance(u64::from(node.kind == Kind::File), 0)?;
    }
    each_remembered_finding(project, &mut report)?;
    let root = project.store().node(NodeNo::ROOT)?;
    for (path, problem) in unused_rules.problems(&root) {
        report(&[], at_field(&schema, path, Finding::at(&root, problem)))?;
    }
    if unexamined > 0 {
        report(&[], Finding::at(&root, Problem::FilesNotExamined { count: unexamined }))?;
    }
    if let Some(problem) = format.and_then(|format| size_problem(format, totals.outgoing())) {
        report(&[], Finding::at(&root, problem))?;
    }
    if format.is_some()
        && has_discards
        && root.child_count == left_out_positions(project.store(), &root, Appraisal::of(&[], &root))?.len() as u64
    {
        report(&[], Finding::at(&root, Problem::AllDiscarded))?;
    }
    if format.is_some() && totals.has_begun() && totals.undecided.files > 0 {
        report(&[], Finding::at(&root, Problem::Undecided { count: totals.undecided.files }))?;
    }
    Ok(totals)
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

/// The findings of the files from the number `first` on, which is quicker than a whole check.
pub fn check_new_files(project: &Project, first: NodeNo, mut report: impl FnMut(Finding)) -> Result<()> {
    let mut collisions = Collisions::default();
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
