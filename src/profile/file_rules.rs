//! What profiles say of delivered files: which are junk, which formats are accepted, and which words hint at personal data.

use super::raw::RawProfile;
use super::{AcceptedFormats, JunkRule, WordList};

#[derive(Clone, Debug, Default)]
pub struct FileRules {
    pub junk: Vec<JunkRule>,
    pub word_lists: Vec<WordList>,
    /// One for each profile that has such a list.
    pub formats: Vec<AcceptedFormats>,
}

impl FileRules {
    /// Takes over what a profile says that extends the ones so far.
    pub(super) fn overlay(&mut self, profile: &RawProfile) {
        for rule in &profile.junk {
            self.junk.retain(|known| known.key != rule.key);
            self.junk.push(rule.clone());
        }
        for list in &profile.personal_data {
            self.word_lists.retain(|known| known.key != list.key);
            self.word_lists.push(list.clone());
        }
        if let Some(formats) = &profile.formats {
            self.formats = vec![formats.clone()];
        }
    }

    /// Adds the rules of a profile that is active beside these.
    pub(super) fn unite(&mut self, other: &Self) {
        fn add_new<T: Clone>(known: &mut Vec<T>, others: &[T], is_same: fn(&T, &T) -> bool) {
            for other in others {
                known.extend((!known.iter().any(|rule| is_same(rule, other))).then(|| other.clone()));
            }
        }
        add_new(&mut self.junk, &other.junk, |a, b| a.key == b.key);
        add_new(&mut self.word_lists, &other.word_lists, |a, b| a.words == b.words);
        add_new(&mut self.formats, &other.formats, PartialEq::eq);
    }
}
