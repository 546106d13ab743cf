//! Words for an overview, a comparison and a sign-off. The window and the report share them.

use std::ops::RangeInclusive;

use strum::VariantArray;

use super::Words;
use crate::actions::find::filter::Filter;
use crate::actions::review::compare::{FileStatus, FilesByStatus, Pair};
use crate::actions::review::overview::Overview;
use crate::actions::review::overview::treemap::Branch;
use crate::actions::review::sign_off::SignOff;
use crate::model::Totals;
use crate::say;

impl Words {
    /// Each is a label, a value, and the filter for the files that it counts.
    pub fn overview_counts(&self, overview: &Overview) -> Vec<(String, String, Option<Filter>)> {
        let count = |id: &str, count: u64, filter: Option<Filter>| {
            (say!(self, id, count = count), say!(self, "number", count = count), if count > 0 { filter } else { None })
        };
        let mut counts = vec![
            count("count-objects", overview.objects, None),
            count("count-files", overview.totals.files, None),
            (self.get("column-size"), self.size(overview.totals.bytes), None),
            count("count-duplicates", overview.duplicates.files, Some(Filter::Duplicates)),
            count("count-empty", overview.empty, Some(Filter::Empty)),
            count("count-unidentified", overview.unidentified.files, Some(Filter::Unidentified)),
        ];
        if overview.examined > 0 {
            counts.push(count("count-encrypted", overview.encrypted, Some(Filter::Encrypted)));
            counts.push(count("count-damaged", overview.damaged, Some(Filter::Damaged)));
        }
        // A zero would claim that there is none.
        counts.extend(
            (overview.with_personal_data > 0)
                .then(|| count("count-personal-data", overview.with_personal_data, Some(Filter::PersonalData))),
        );
        counts.extend(
            (overview.unexamined > 0).then(|| count("count-unexamined", overview.unexamined, Some(Filter::Unexamined))),
        );
        counts.extend((overview.absent > 0).then(|| count("count-absent", overview.absent, Some(Filter::Absent))));
        counts
    }

    /// Together they hold every file.
    pub fn format_shares(&self, overview: &Overview) -> Vec<(String, Totals, Filter)> {
        let known = overview.formats.iter().map(|(format, totals)| {
            (self.formats(std::slice::from_ref(format)), *totals, Filter::Format(format.puid.clone()))
        });
        let counted =
            overview.formats.iter().map(|(_, totals)| totals.files).sum::<u64>() + overview.unidentified.files;
        let empty = Totals { files: overview.totals.files - counted, bytes: 0 };
        let others = [
            (self.get("count-unidentified"), overview.unidentified, Filter::Unidentified),
            (say!(self, "count-empty", count = empty.files), empty, Filter::Empty),
        ];
        known.chain(others.into_iter().filter(|(_, totals, _)| totals.files > 0)).collect()
    }

    pub fn tile(&self, branch: &Branch) -> String {
        if branch.node.is_some() { branch.title.clone() } else { self.get("smaller-ones") }
    }

    pub fn years(&self, years: &RangeInclusive<i32>) -> String {
        if years.start() == years.end() {
            years.start().to_string()
        } else {
            format!("{}–{}", years.start(), years.end())
        }
    }

    /// For the foot of a narrow column: `2000–04`.
    pub fn short_years(&self, years: &RangeInclusive<i32>) -> String {
        let (start, end) = (years.start(), years.end());
        if start == end || start / 100 != end / 100 { self.years(years) } else { format!("{start}–{:02}", end % 100) }
    }

    pub fn statuses(&self, statuses: &FilesByStatus) -> String {
        let part = |status: &FileStatus| {
            format!(
                "{}: {}",
                self.of("fate", *status),
                say!(self, "number", count = statuses.get(status).map_or(0, Vec::len))
            )
        };
        FileStatus::VARIANTS.iter().rev().map(part).collect::<Vec<_>>().join(" · ")
    }

    pub fn pair(&self, status: FileStatus, pair: &Pair) -> String {
        match pair.ingested.as_ref() {
            Some(ingested) if status == FileStatus::Renamed => format!("{} → {}", pair.path(), ingested.path),
            _ => pair.path().to_owned(),
        }
    }

    pub fn decision(&self, own: &SignOff) -> String {
        let id = match own.despite_errors {
            _ if !own.is_accepted => "rejected-by",
            0 => "accepted-by",
            _ => "accepted-despite-errors-by",
        };
        say!(self, id, by = own.stamp.by, at = self.time(own.stamp.at), count = own.despite_errors)
    }

    pub fn decision_with_note(&self, own: &SignOff) -> String {
        if own.note.is_empty() { self.decision(own) } else { format!("{}: {}", self.decision(own), own.note) }
    }

    pub fn sign_off_counts<'a>(&self, sign_offs: impl Iterator<Item = &'a SignOff>) -> String {
        let (accepted, rejected): (Vec<_>, Vec<_>) = sign_offs.partition(|sign_off| sign_off.is_accepted);
        say!(self, "sign-off-counts", accepted = accepted.len(), rejected = rejected.len())
    }
}
