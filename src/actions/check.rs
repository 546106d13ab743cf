//! Checks a project's description, and what it knows of its files, without reading them.

mod collisions;
pub(super) mod duplicates;
pub(super) mod file_findings;
pub mod fixity;
mod survey;
mod uniqueness;
pub(super) mod unsupported_fields;

use self::collisions::Collisions;
use self::duplicates::Duplicates;
pub use self::survey::{Group, Survey, Verdict};
use self::uniqueness::Uniqueness;
use super::Project;
use super::access::UnusedRules;
use super::describe::register::RECORD_KINDS;
use crate::formats;
use crate::model::{
    FieldPath, FileFacts, Finding, Format, Kind, Node, NodeNo, Problem, Progress, Result, ShownPath, Stage, Totals,
    keys,
};
use crate::profile::{Described, Schema};

impl Project {
    /// Reads no delivered file. `report` gets each finding with the ancestors of its node. Gives the
    /// files that it met.
    pub fn check_description(
        &self,
        format: Option<Format>,
        progress: &Progress,
        mut report: impl FnMut(&[Node], Finding) -> Result<()>,
    ) -> Result<Totals> {
        progress.begin(Stage::Checking, None);
        let (schema, mut collisions, mut totals) = (self.schema_for(format)?, Collisions::default(), Totals::default());
        let (mut duplicates, mut uniqueness) = (Duplicates::default(), Uniqueness::default());
        let sign_offs = self.sign_offs()?;
        let only_files = format.filter(|format| !format.carries_nodes_without_files());
        let (rules, mut unused_rules) = (self.access_rules_today()?, UnusedRules::default());
        let mut decider = rules.decider(self.store());
        let mut of_values = |ancestors: &[Node], node: &Node| -> Result<Vec<Finding>> {
            let mut findings = self.check_node(&schema, ancestors, node)?;
            let mut at_fields = uniqueness.enter(self.store(), &schema, node)?;
            at_fields.extend(format.into_iter().flat_map(|format| unsupported_fields::problems(format, &schema, node)));
            findings.extend(
                at_fields.into_iter().map(|(path, problem)| at_field(&schema, path, Finding::at(node, problem))),
            );
            Ok(findings)
        };
        for kind in RECORD_KINDS {
            for record in self.register(kind)? {
                of_values(&[], &record)?.into_iter().try_for_each(|finding| report(&[], finding))?;
            }
        }
        let mut walk = self.store().walk(NodeNo::ROOT)?;
        while let Some((ancestors, node)) = walk.next_node()? {
            let mut findings = of_values(ancestors, node)?;
            unused_rules.enter(ancestors, node);
            if let Some(format) = format.filter(|format| !format.carries_closure())
                && decider.decide(ancestors, node)?.is_lost_in(format, node)
            {
                findings.push(Finding::at(node, Problem::ClosureNotCarried));
            }
            let rejection = sign_offs.get(&node.no).filter(|own| !own.is_accepted);
            findings.extend(rejection.map(|own| Finding::at(node, Problem::Rejected { note: own.note.clone() })));
            if let Some(file) = &node.file {
                totals.count(file.size);
                let among_others =
                    [collisions.enter(self.store(), node.no, file)?, duplicates.enter(self.store(), node.no, file)?];
                findings.extend(among_others.into_iter().flatten().map(|problem| Finding::at(node, problem)));
            } else if let Some(format) =
                only_files.filter(|_| node.child_count == 0 && !node.is_root() && node.kind != Kind::Bitstream)
            {
                findings.push(Finding::at(node, Problem::NotCarried { format }));
            }
            for finding in findings {
                report(
                    ancestors,
                    Finding { within: ancestors.last().map(|parent| parent.title().to_owned()), ..finding },
                )?;
            }
            progress.advance(u64::from(node.kind == Kind::File), 0)?;
        }
        self.each_remembered_finding(&mut report)?;
        let root = self.store().node(NodeNo::ROOT)?;
        for (path, problem) in unused_rules.problems(&root) {
            report(&[], at_field(&schema, path, Finding::at(&root, problem)))?;
        }
        if let Some(format) = only_files.filter(|_| totals.files == 0) {
            report(&[], Finding::at(&root, Problem::NothingToExport { format }))?;
        }
        Ok(totals)
    }

    /// The findings of the files from the number `first` on, which is quicker than a whole check.
    pub fn check_new_files(&self, first: NodeNo, mut report: impl FnMut(Finding)) -> Result<()> {
        let mut collisions = Collisions::default();
        self.each_of_kind(Kind::File, |_, node| {
            let Some(facts) = &node.file else { return Ok(()) };
            let collision = collisions.enter(self.store(), node.no, facts)?.map(|problem| Finding::at(node, problem));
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

    /// All that can be said of one node by itself. The node may hold values not yet saved.
    pub fn check_node(&self, schema: &Schema, ancestors: &[Node], node: &Node) -> Result<Vec<Finding>> {
        let described = schema.describe(ancestors, node);
        let checked = described.check();
        let mut problems = checked.problems;
        for (path, field, text) in checked.open {
            let problem = match field.link {
                Some(link) => (!self.link_holds(link, ancestors, node, text)?).then_some(Problem::DanglingReference),
                None => formats::fragment(text).err().map(|detail| Problem::MalformedXml { detail }),
            };
            problems.extend(problem.map(|problem| (path, problem)));
        }
        problems.extend(self.status_problem(node)?.map(|problem| (FieldPath::of(keys::STATUS), problem)));
        problems.extend(ancestors.last().and_then(|parent| beyond_file(&described, parent.file.as_ref()?)));
        let at_closure = |problem| (FieldPath::of(keys::RESTRICTED_UNTIL), problem);
        problems.extend(self.closure_problems(ancestors, node)?.into_iter().map(at_closure));
        let at = |path, finding| at_field(schema, path, finding);
        let mut findings: Vec<Finding> =
            problems.into_iter().map(|(path, problem)| at(path, Finding::at(node, problem))).collect();
        for (finding, is_at_note) in node.file.iter().flat_map(|facts| file_findings::findings(node, facts)) {
            findings.push(if is_at_note { at(FieldPath::of(keys::CHECKSUM_NOTE), finding) } else { finding });
        }
        findings.extend(self.unsettled_problem(node).map(|problem| Finding::at(node, problem)));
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
