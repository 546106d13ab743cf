//! Words for what a package is, and for how it fared.

use super::Words;
use crate::actions::check::Survey;
use crate::actions::import::Summary;
use crate::actions::review::Review;
use crate::model::{Severity, ShownPath};
use crate::say;

impl Words {
    /// The standards and the format, such as `BagIt 1.0 · METS`.
    pub fn package_kind(&self, summary: &Summary) -> String {
        let format = summary.format.map(|format| say!(self, "package-format", format = format.to_string()));
        let count = (summary.packages > 1).then(|| say!(self, "packages", count = summary.packages));
        summary.standards.iter().cloned().chain(format).chain(count).collect::<Vec<_>>().join(" · ")
    }

    /// A line for each thing that was checked.
    pub fn checked(&self, review: &Review) -> Vec<String> {
        let summary = &review.summary;
        let name = |path: &String| path.rsplit('/').next().unwrap_or_default().to_owned();
        let schemas = summary.schemas.iter().map(name).collect::<Vec<_>>().join(", ");
        let rules = review.rules.iter().map(|name| self.pick(name)).collect::<Vec<_>>().join(", ");
        let lines = [
            (true, say!(self, "checked-kind", kind = self.package_kind(summary))),
            (true, say!(self, "checked-presence", present = summary.files.files, described = summary.described)),
            (summary.compared > 0, say!(self, "checked-digests", count = summary.compared)),
            (summary.formats_compared > 0, say!(self, "checked-formats", count = summary.formats_compared)),
            (summary.documents > 0, say!(self, "checked-links", count = summary.documents)),
            (summary.validated > 0, say!(self, "checked-schemas", count = summary.validated, schemas = schemas)),
            (!rules.is_empty(), say!(self, "checked-rules", profiles = rules)),
        ];
        lines.into_iter().filter_map(|(applies, line)| applies.then_some(line)).collect()
    }

    /// It never says more than was checked.
    pub fn verdict(&self, survey: &Survey) -> String {
        self.get(match survey.worst() {
            Some(Severity::Error) => "verdict-errors",
            _ if survey.leaves_content_unchecked() => "verdict-unread",
            Some(Severity::Warning) => "verdict-warnings",
            _ if survey.gaps() > 0 => "verdict-with-gaps",
            _ => "verdict-sound",
        })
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
        let text =
            say!(self, "imported", name = summary.name, files = self.totals(summary.files), tally = self.tally(survey));
        match &summary.unpacked {
            Some(folder) => format!("{text} {}", say!(self, "unpacked-to", path = ShownPath::from(folder))),
            None => text,
        }
    }
}
