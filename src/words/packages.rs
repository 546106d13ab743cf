//! Words for what a package is, and for how it fared.

use std::collections::BTreeSet;

use super::Words;
use crate::actions::check::{Survey, Verdict};
use crate::actions::import::{PackageSummary, Summary};
use crate::actions::review::Review;
use crate::actions::review::overview::{MOST_SOURCES, Overview};
use crate::model::{Severity, ShownPath};
use crate::say;

/// One line in the list of packages.
pub struct PackageRow<'a> {
    /// What its findings have as their package.
    pub key: &'a str,
    pub name: String,
    pub kind: String,
    pub files: String,
    /// `None` for what lies beside the packages.
    pub package: Option<&'a PackageSummary>,
    pub survey: &'a Survey,
}

fn joined(names: &BTreeSet<String>) -> String {
    let more = (names.len() >= MOST_SOURCES).then_some("…");
    names.iter().map(String::as_str).chain(more).collect::<Vec<_>>().join(", ")
}

impl Words {
    /// The standards and the format, such as `BagIt 1.0 · METS`.
    pub fn package_kind(&self, package: &PackageSummary) -> String {
        let format = package.format.map(|format| say!(self, "package-format", format = format.to_string()));
        let kind = package.standards.iter().cloned().chain(format).collect::<Vec<_>>().join(" · ");
        if package.is_readable { kind } else { self.get("package-unreadable") }
    }

    /// The same for all that was opened together.
    pub fn batch_kind(&self, summary: &Summary) -> String {
        let kinds: BTreeSet<String> = summary.packages.iter().map(|package| self.package_kind(package)).collect();
        let count = summary.is_batch().then(|| say!(self, "packages", count = summary.packages.len()));
        let common = if kinds.len() == 1 { kinds.into_iter().next() } else { None };
        common.into_iter().chain(count).collect::<Vec<_>>().join(" · ")
    }

    /// A row for each package, and one for what lies beside them if that has errors or warnings.
    pub fn package_rows<'a>(&self, summary: &'a Summary, survey: &'a Survey) -> Vec<PackageRow<'a>> {
        let row = |package: &'a PackageSummary| PackageRow {
            key: &package.name,
            name: package.name.clone(),
            kind: self.package_kind(package),
            files: self.present_files(package),
            package: Some(package),
            survey: survey.of_package(&package.name),
        };
        let beside = Some(survey.of_package("")).filter(|package| package.verdict().severity().is_some());
        let beside = beside.map(|survey| PackageRow {
            key: "",
            name: self.get("beside-packages"),
            kind: String::new(),
            files: String::new(),
            package: None,
            survey,
        });
        summary.packages.iter().map(row).chain(beside).collect()
    }

    fn present_files(&self, package: &PackageSummary) -> String {
        match package.files.files {
            _ if !package.is_readable => String::new(),
            present if present == package.described => self.totals(package.files),
            present => say!(self, "files-of", done = present, total = package.described),
        }
    }

    /// How many of the packages have errors.
    pub fn batch_tally(&self, summary: &Summary, survey: &Survey) -> String {
        let packages = summary.packages.iter();
        let faulty = packages.filter(|package| survey.of_package(&package.name).verdict() == Verdict::Errors).count();
        say!(self, "batch-tally", faulty = faulty, count = summary.packages.len())
    }

    /// A line for each thing that was checked.
    pub fn checked(&self, review: &Review) -> Vec<String> {
        let summary = &review.summary;
        let name = |path: &String| path.rsplit('/').next().unwrap_or_default().to_owned();
        let schemas = Vec::from_iter(summary.schemas.iter().map(name).collect::<BTreeSet<_>>()).join(", ");
        let rules = review.rules.iter().map(|name| self.pick(name)).collect::<Vec<_>>().join(", ");
        let described: u64 = summary.packages.iter().map(|package| package.described).sum();
        let lines = [
            (true, say!(self, "checked-kind", kind = self.batch_kind(summary))),
            (true, say!(self, "checked-presence", present = summary.files().files, described = described)),
            (
                summary.compared > 0,
                say!(self, "checked-digests", count = summary.compared, sources = joined(&summary.checksum_sources)),
            ),
            (summary.formats_compared > 0, say!(self, "checked-formats", count = summary.formats_compared)),
            (summary.documents > 0, say!(self, "checked-links", count = summary.documents)),
            (summary.validated > 0, say!(self, "checked-schemas", count = summary.validated, schemas = schemas)),
            (!rules.is_empty(), say!(self, "checked-rules", profiles = rules)),
        ];
        lines.into_iter().filter_map(|(applies, line)| applies.then_some(line)).collect()
    }

    /// The same for a project. It says whose checksums its files were compared with.
    pub fn checked_in_project(&self, overview: &Overview, folders: &[ShownPath]) -> Vec<String> {
        let (count, sources) = (overview.with_delivered_checksum, joined(&overview.checksum_sources));
        let lines = [
            Some(say!(self, "checked-own-digests", count = overview.totals.files)),
            self.read_in(folders),
            (count > 0).then(|| say!(self, "checked-delivered-digests", count = count, sources = sources)),
            (overview.validated > 0).then(|| say!(self, "checked-validity", count = overview.validated)),
            Some(self.get("checked-description")),
        ];
        lines.into_iter().flatten().collect()
    }

    /// A copy of a project may still read the originals, and must say so.
    pub fn read_in(&self, folders: &[ShownPath]) -> Option<String> {
        let first: BTreeSet<String> = folders.iter().take(MOST_SOURCES).map(ToString::to_string).collect();
        (!folders.is_empty()).then(|| say!(self, "read-in", folders = joined(&first)))
    }

    /// What a check of a project leaves open, though it has no finding.
    pub fn unchecked_in_project(&self, overview: &Overview) -> Vec<String> {
        let unvouched = overview.totals.files - overview.with_delivered_checksum;
        let lines = [
            (unvouched > 0).then(|| say!(self, "unchecked-before-intake", count = unvouched)),
            (overview.validated < overview.totals.files).then(|| self.get("unchecked-validity")),
        ];
        lines.into_iter().flatten().collect()
    }

    /// What was looked into, and what was not.
    pub fn examination_scope(&self, overview: &Overview) -> [Option<String>; 2] {
        [("checked-contents", overview.examined), ("unchecked-contents", overview.unexamined)]
            .map(|(id, count)| (count > 0).then(|| say!(self, id, count = count)))
    }

    pub fn verdict(&self, survey: &Survey) -> String {
        self.of("verdict", survey.verdict())
    }

    /// The errors and warnings, and how much was left unchecked.
    pub fn tally(&self, survey: &Survey) -> String {
        let counts = say!(
            self,
            "check-summary",
            errors = survey.count(Severity::Error),
            warnings = survey.count(Severity::Warning)
        );
        if survey.gaps() == 0 { counts } else { format!("{counts} · {}", say!(self, "gaps", count = survey.gaps())) }
    }

    pub fn imported(&self, summary: &Summary, survey: &Survey) -> String {
        let text = say!(
            self,
            "imported",
            name = summary.name,
            files = self.totals(summary.files()),
            tally = self.tally(survey)
        );
        match &summary.unpacked {
            Some(folder) => format!("{text} {}", say!(self, "unpacked-to", path = ShownPath::from(folder))),
            None => text,
        }
    }
}
