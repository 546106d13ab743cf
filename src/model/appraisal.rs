//! The decision whether records are kept for good, and the office's proposal for it.

use strum::{EnumString, IntoStaticStr, VariantArray};

use super::{Node, Totals, keys, text};

/// The variants' names are stored, and are the values of `appraisal` in `list --json`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase")]
pub enum Appraisal {
    Keep,
    Discard,
    Undecided,
}

/// The words in which offices propose a decision. "Aussondern" is missing, since it is used for both.
#[rustfmt::skip]
const PROPOSALS: [(Appraisal, &[&str]); 3] = [
    (Appraisal::Keep, &["a", "archivieren", "archivierung", "archivwurdig", "archiv", "aufbewahren", "ubernehmen", "keep", "archive", "retain"]),
    (Appraisal::Discard, &["v", "k", "vernichten", "vernichtung", "kassieren", "kassation", "kassabel", "loschen", "discard", "destroy"]),
    (Appraisal::Undecided, &["b", "bewerten", "bewertung", "anbieten", "offen", "review", "appraise", "undecided"]),
];

impl Appraisal {
    /// The decision that was made on the node itself. A value that is neither word is none.
    pub fn stated_on(node: &Node) -> Option<Self> {
        node.fields.text(keys::APPRAISAL)?.parse().ok().filter(|stated| *stated != Self::Undecided)
    }

    /// The nearest node at or above `node` on which a decision was made.
    pub fn decided_on<'a>(ancestors: &'a [Node], node: &'a Node) -> Option<&'a Node> {
        ancestors.iter().chain([node]).rfind(|node| Self::stated_on(node).is_some())
    }

    /// The decision that holds: the node's own, else the nearest above it.
    pub fn of(ancestors: &[Node], node: &Node) -> Self {
        Self::decided_on(ancestors, node).and_then(Self::stated_on).unwrap_or(Self::Undecided)
    }

    /// Reads `A`, `Vernichten` or `V – Vernichten`. `None` unless every word is known, and all say the same.
    pub fn from_proposal(proposal: &str) -> Option<Self> {
        let plain = text::unaccented(&text::folded(proposal)).replace("ue", "u").replace("oe", "o");
        let meaning =
            |word: &str| PROPOSALS.iter().find(|(_, words)| words.contains(&word)).map(|(meaning, _)| *meaning);
        let mut meanings = plain
            .split(|c: char| c.is_whitespace() || "-–=:.()".contains(c))
            .filter(|word| !word.is_empty())
            .map(meaning);
        let first = meanings.next()??;
        meanings.all(|other| other == Some(first)).then_some(first)
    }
}

/// A project's files, by the decision that holds for them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct AppraisalTotals {
    pub kept: Totals,
    pub discarded: Totals,
    pub undecided: Totals,
}

/// What a node adds to the sums of a check.
#[derive(Clone, Debug, Default)]
pub struct CheckShare {
    /// The decision that holds for a file, and its size.
    pub file: Option<(Appraisal, u64)>,
    pub is_unexamined: bool,
    /// The closure category of an object that goes out.
    pub category: Option<String>,
}

impl AppraisalTotals {
    pub fn count(&mut self, appraisal: Appraisal, size: u64) {
        self.totals_mut(appraisal).count(size);
    }

    /// Takes back what [`AppraisalTotals::count`] has added.
    pub fn discount(&mut self, appraisal: Appraisal, size: u64) {
        let totals = self.totals_mut(appraisal);
        *totals = Totals { files: totals.files.saturating_sub(1), bytes: totals.bytes.saturating_sub(size) };
    }

    fn totals_mut(&mut self, appraisal: Appraisal) -> &mut Totals {
        match appraisal {
            Appraisal::Keep => &mut self.kept,
            Appraisal::Discard => &mut self.discarded,
            Appraisal::Undecided => &mut self.undecided,
        }
    }

    pub fn of(self, appraisal: Appraisal) -> Totals {
        match appraisal {
            Appraisal::Keep => self.kept,
            Appraisal::Discard => self.discarded,
            Appraisal::Undecided => self.undecided,
        }
    }

    pub fn has_begun(self) -> bool {
        self.kept.files + self.discarded.files > 0
    }

    /// What an export takes.
    pub fn outgoing(self) -> Totals {
        self.kept.plus(self.undecided)
    }

    pub fn all(self) -> Totals {
        self.outgoing().plus(self.discarded)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_proposal_is_taken_only_where_it_is_plain() {
        for text in ["V", " v ", "Vernichten", "V – Vernichten", "löschen", "K (Kassation)"] {
            assert_eq!(Appraisal::from_proposal(text), Some(Appraisal::Discard), "{text}");
        }
        assert_eq!(Appraisal::from_proposal("archivwürdig"), Some(Appraisal::Keep));
        for text in ["", "nicht vernichten", "V?", "A/V", "A V", "V 2030", "aussondern"] {
            assert_eq!(Appraisal::from_proposal(text), None, "{text}");
        }
    }
}
