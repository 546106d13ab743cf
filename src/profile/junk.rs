//! The rules by which a profile calls a file junk.

use serde::Deserialize;

use crate::model::{FileFacts, Localized};

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct JunkRule {
    /// A later rule with the same key replaces this one.
    pub key: String,
    pub label: Localized,
    /// File names, in which `*` stands for any text. Case does not count.
    #[serde(default)]
    names: Vec<String>,
    /// Whether every file of 0 bytes falls under it.
    #[serde(default)]
    empty: bool,
}

impl JunkRule {
    pub fn holds_for(&self, file: &FileFacts) -> bool {
        let name = crate::model::text::decode_name(file.path.names().next_back().unwrap_or_default()).to_lowercase();
        (self.empty && file.size == 0) || self.names.iter().any(|pattern| fits(&pattern.to_lowercase(), &name))
    }
}

fn fits(pattern: &str, name: &str) -> bool {
    let Some((start, pattern)) = pattern.split_once('*') else { return pattern == name };
    let (middle, end) = pattern.rsplit_once('*').unwrap_or(("", pattern));
    let between = name.strip_prefix(start).and_then(|rest| rest.strip_suffix(end));
    between.and_then(|text| middle.split('*').try_fold(text, |rest, part| Some(rest.split_once(part)?.1))).is_some()
}

#[cfg(test)]
mod tests {
    use super::fits;

    #[test]
    fn a_star_stands_for_any_text() {
        assert!(fits("~$*", "~$brief.docx") && fits(".~lock.*#", ".~lock.a.odt#") && fits("a*b*c", "a-b-c"));
        assert!(!fits("*.tmp", "a.tmp.pdf") && !fits("ab*ba", "aba") && !fits("a*b*c", "a-c") && !fits("a", "ab"));
    }
}
