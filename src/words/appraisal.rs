//! Words for decisions, for weeding, and for the matching of a transfer list.

use strum::VariantArray;

use super::Words;
use crate::actions::appraise::answer::{AnswerCounts, Answered};
use crate::actions::appraise::weeding::{Ground, Weeding};
use crate::actions::describe::sheet::{FolderMatches, ListedFolder, RowMatch};
use crate::model::{Appraisal, AppraisalTotals, Node, Totals, keys, text};
use crate::say;

impl Words {
    pub fn answered(&self, answered: &Answered) -> String {
        let path = &answered.path;
        match answered.counts {
            AnswerCounts::Appraisal { kept, discarded, undecided, .. } => {
                say!(self, "answered-appraisal", kept = kept, discarded = discarded, undecided = undecided, path = path)
            }
            AnswerCounts::Confirmation { imported, failed, .. } => {
                say!(self, "answered-confirmation", imported = imported, failed = failed, path = path)
            }
        }
    }

    /// What the archivist must know before sending a reply.
    pub fn answer_warnings(&self, answered: &Answered) -> Vec<String> {
        let mut counts = match answered.counts {
            AnswerCounts::Appraisal { held_back, .. } => vec![("answered-held-back", held_back)],
            AnswerCounts::Confirmation { failed, unusable, undelivered, .. } => {
                vec![
                    ("answered-failed", failed),
                    ("answered-undelivered", undelivered),
                    ("answered-unusable", unusable),
                ]
            }
        };
        counts.push(("answered-incomplete", answered.unanswered as usize));
        counts.insert(0, ("answered-parts-missing", answered.missing_parts as usize));
        counts.into_iter().filter(|(_, count)| *count > 0).map(|(id, count)| say!(self, id, count = count)).collect()
    }

    pub fn folder_title(&self, folder: &ListedFolder) -> String {
        self.as_folder(folder, &folder.title)
    }

    pub fn folder_path(&self, folder: &ListedFolder) -> String {
        self.as_folder(folder, &folder.path)
    }

    fn as_folder(&self, folder: &ListedFolder, name: &str) -> String {
        let name = text::one_line(name);
        if folder.is_inner { say!(self, "loose-files", folder = name) } else { name }
    }

    /// The volumes of a case file have one title, and are told apart by their numbers.
    pub fn title_with_volume(&self, node: &Node) -> String {
        text::one_line(&match node.fields.text(keys::VOLUME).filter(|volume| !volume.trim().is_empty()) {
            Some(volume) => format!("{}, {}", node.title(), say!(self, "aid-volume", volume = volume)),
            None => node.title().to_owned(),
        })
    }

    /// Such as "Keep: 12 files, 3 MB", for each of the three states.
    pub fn appraised(&self, totals: AppraisalTotals) -> String {
        let part = |appraisal: &Appraisal| {
            format!("{}: {}", self.of("appraisal", *appraisal), self.totals(totals.of(*appraisal)))
        };
        Appraisal::VARIANTS.iter().map(part).collect::<Vec<_>>().join("  ·  ")
    }

    /// It is stored as the reason for the decision too.
    pub fn ground(&self, weeding: &Weeding, ground: Ground) -> String {
        match ground {
            Ground::Junk(rule) => {
                weeding.rules.get(rule as usize).map(|label| self.pick(label).to_owned()).unwrap_or_default()
            }
            _ => self.of("ground", ground),
        }
    }

    pub fn ticked(&self, weeding: &Weeding) -> String {
        let sum = |appraisal| {
            weeding
                .ticked()
                .filter(|line| line.ground.appraisal() == appraisal)
                .fold(Totals::default(), |sum, line| sum.plus(line.totals))
        };
        let parts = [Appraisal::Keep, Appraisal::Discard].map(|appraisal| (appraisal, sum(appraisal)));
        let parts = parts.into_iter().filter(|(_, totals)| totals.files > 0);
        let parts =
            parts.map(|(appraisal, totals)| format!("{}: {}", self.of("appraisal", appraisal), self.totals(totals)));
        [say!(self, "weeding-ticked", count = weeding.ticked().count())]
            .into_iter()
            .chain(parts)
            .collect::<Vec<_>>()
            .join("  ·  ")
    }

    /// What a weeding leaves for the user to decide, or could not look at.
    pub fn weeding_remarks(&self, weeding: &Weeding) -> Vec<String> {
        let elsewhere =
            weeding.lines.iter().filter(|line| line.ground == Ground::CopyElsewhere && !line.is_ticked).count();
        let counts = [
            ("weeding-elsewhere", elsewhere as u64),
            ("weeding-undeciding", weeding.undeciding),
            ("weeding-unread", weeding.unread),
        ];
        counts.into_iter().filter(|(_, count)| *count > 0).map(|(id, count)| say!(self, id, count = count)).collect()
    }

    pub fn match_reason(&self, row: &RowMatch) -> String {
        row.found.as_ref().map_or_else(|| self.get("match-none"), |(_, reason)| self.of("match", *reason))
    }

    pub fn match_counts(&self, matches: &FolderMatches) -> String {
        let paired = matches.rows.iter().filter_map(RowMatch::paired).count();
        say!(
            self,
            "match-counts",
            paired = paired,
            rows = matches.rows.len() - paired,
            folders = matches.without_row.len()
        )
    }
}
