//! Gives each flaw its package and its node, reports it, and lets an import remember it in the project.

use std::collections::{BTreeMap, HashSet};

use serde::{Deserialize, Serialize};

use super::package::Package;
use super::{ImportPurpose, Importer};
use crate::model::{Finding, Flaw, Kind, NodeNo, Problem, Result, Severity, ShownPath, Spot, TempTable};
use crate::store::{PackageFinding, TempDatabase};

const SET_ASIDE: TempTable<Vec<PendingFlaw>> = TempTable::new("pending flaws");
/// This many flaws are written to the temporary table at once.
const BATCH: usize = 200;
/// Of one kind in one package, a project remembers so many by their places, and of the rest their number.
const MOST_REMEMBERED: u64 = 200;

/// A flaw that waits until all nodes are known. Its paths are those in the whole package.
#[derive(Serialize, Deserialize)]
struct PendingFlaw {
    package: Option<usize>,
    node: Option<NodeNo>,
    spot: Option<Spot>,
    path: Option<String>,
    flaw: Flaw,
    rule: Option<String>,
}

pub struct Findings {
    latest: Vec<PendingFlaw>,
    earlier: TempDatabase,
}

/// For each package and kind of flaw: how many were met, and the one that stands for all past the limit.
type RememberedCounts = BTreeMap<(Option<usize>, &'static str), (u64, Option<(NodeNo, PackageFinding)>)>;

impl Findings {
    pub fn new() -> Result<Self> {
        Ok(Self { latest: Vec::new(), earlier: TempDatabase::new()? })
    }
}

impl Importer<'_> {
    /// `spot` and `path` are in the current volume.
    pub(super) fn note(&mut self, node: Option<NodeNo>, spot: Spot, path: Option<String>, flaw: Flaw) {
        let rule = flaw.rule().map(str::to_owned);
        self.note_under_rule(node, spot, path, flaw, rule);
    }

    /// `rule` is the number under which the package's standard forbids the flaw.
    pub(super) fn note_under_rule(
        &mut self,
        node: Option<NodeNo>,
        spot: Spot,
        path: Option<String>,
        flaw: Flaw,
        rule: Option<String>,
    ) {
        let prefix = &self.volume.prefix;
        let path =
            path.map(|path| if prefix.is_empty() || flaw == Flaw::Remote { path } else { format!("{prefix}/{path}") });
        let spot =
            (!spot.document.is_empty()).then(|| Spot { document: self.volume.in_package(&spot.document), ..spot });
        let by_path = || self.summary.package_at(path.as_ref()?);
        let by_document = || self.summary.package_at(&spot.as_ref()?.document.to_string());
        let package = self.current.or_else(by_path).or_else(by_document).or_else(|| self.summary.package_at(""));
        self.findings.latest.push(PendingFlaw { package, node, spot, path, flaw, rule });
        // What cannot be set aside stays in memory.
        if self.findings.latest.len().is_multiple_of(BATCH)
            && SET_ASIDE.push(&self.findings.earlier, &self.findings.latest).is_ok()
        {
            self.findings.latest.clear();
        }
    }

    /// For a flaw of a package as a whole.
    pub(super) fn note_for(&mut self, package: Option<usize>, flaw: Flaw) {
        let outer = std::mem::replace(&mut self.current, package);
        self.note(None, Spot::default(), None, flaw);
        self.current = outer;
    }

    /// Among several packages, those next to a damaged place get an error of their own.
    pub(super) fn note_archive_flaws(&mut self, package: &Package) {
        let mut marked = HashSet::new();
        for found in &package.flaws {
            let place = self.summary.package_at(&found.path);
            if found.flaw != Flaw::BesideDamage {
                self.note(None, Spot::default(), Some(found.path.clone()), found.flaw.clone());
                marked.insert(place);
            } else if self.summary.is_batch() && place.is_some() && marked.insert(place) {
                self.note_for(place, Flaw::BesideDamage);
            }
        }
    }

    pub(super) fn report_findings(&mut self) -> Result<()> {
        let Findings { latest, earlier } = std::mem::replace(&mut self.findings, Findings::new()?);
        let mut counted = RememberedCounts::new();
        for batch in SET_ASIDE.all(&earlier).map(|entry| entry.map(|(_, batch)| batch)).chain([Ok(latest)]) {
            batch?.into_iter().try_for_each(|pending| self.report_finding(pending, &mut counted))?;
            self.progress.go_on()?;
        }
        for (count, last) in counted.into_values() {
            if let Some((node, finding)) = last {
                self.edit.remember_finding(node, &PackageFinding { more: count - MOST_REMEMBERED, ..finding })?;
            }
        }
        Ok(())
    }

    fn report_finding(&mut self, pending: PendingFlaw, counted: &mut RememberedCounts) -> Result<()> {
        let (PendingFlaw { package, node, spot, path, flaw, rule }, store) = (pending, self.project.store());
        let top = package.and_then(|index| self.summary.packages[index].node);
        let described = match (node, &spot) {
            (None, Some(spot)) => store.node_at(spot)?.filter(|no| self.edit.is_new(*no) || Some(*no) == top),
            _ => node,
        };
        let node = store.node(described.map_or_else(|| self.node_of(package), Ok)?)?;
        if self.purpose == ImportPurpose::Import && self.is_to_be_remembered(&flaw, package, node.kind) {
            let name = package.map_or(&self.summary.name, |index| &self.summary.packages[index].name).clone();
            let finding =
                PackageFinding { package: name, flaw: flaw.clone(), path: path.clone(), spot: spot.clone(), more: 0 };
            let (count, last) = counted.entry((package, (&flaw).into())).or_default();
            *count += 1;
            if *count < MOST_REMEMBERED {
                self.edit.remember_finding(node.no, &finding)?;
            } else {
                last.get_or_insert((node.no, finding));
            }
        }
        let finding = Finding {
            path: path.map(ShownPath),
            spot,
            package: self.summary.name_in_findings(package),
            rule,
            ..Finding::at(&node, Problem::InPackage(flaw))
        };
        if finding.severity() != Severity::Note {
            self.log.remember(package, &finding);
        }
        (self.report)(&store.ancestors(&node)?, finding)
    }

    fn is_to_be_remembered(&self, flaw: &Flaw, package: Option<usize>, kind: Kind) -> bool {
        match flaw {
            // The file's own entry goes on saying so, as an error.
            Flaw::Absent
            | Flaw::AbsentFromLoneXml
            | Flaw::NotFetched
            | Flaw::DigestDiffers { .. }
            | Flaw::LineEndsDiffer { .. } => kind != Kind::File,
            // A sound package of Konvolut's own comes back as the project was.
            _ if flaw.is_gap() => {
                flaw.leaves_content_unchecked() || !package.is_some_and(|index| self.summary.packages[index].is_own)
            }
            _ => flaw.severity() != Severity::Note,
        }
    }
}
