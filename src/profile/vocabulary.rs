//! The long lists of choices in `assets/vocabularies`. A line holds a value and, after tabs, its
//! German and English labels.

use super::Choice;
use crate::model::Localized;

const FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/vocabularies.rs"));

pub fn choices(name: &str) -> Option<Vec<Choice>> {
    let (_, bytes) = FILES.iter().find(|(file, _)| file.strip_suffix(".tsv") == Some(name))?;
    let choice = |line: &str| {
        let mut columns = line.split('\t');
        let value = columns.next().unwrap_or_default();
        let mut label = || columns.next().unwrap_or(value).to_owned();
        Choice { value: value.to_owned(), label: Localized { de: label(), en: label() } }
    };
    Some(str::from_utf8(bytes).ok()?.lines().map(choice).collect())
}

pub fn names() -> Vec<&'static str> {
    FILES.iter().filter_map(|(file, _)| file.strip_suffix(".tsv")).collect()
}
