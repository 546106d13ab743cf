//! What looking inside a file has found, and whether the archive takes its format.

use crate::model::{FileCondition, FileFacts, Node, PersonalData, Problem, TextExtent};
use crate::profile::Schema;

pub fn of_examination(file: &FileFacts) -> Vec<Problem> {
    let Some(examination) = file.examination() else { return Vec::new() };
    let of_condition = match examination.condition {
        FileCondition::Sound => None,
        FileCondition::Restricted => Some(Problem::FileRestricted),
        FileCondition::Encrypted => Some(Problem::FileEncrypted),
        FileCondition::Damaged(damage) => Some(Problem::FileDamaged { damage }),
        FileCondition::NoReader => Some(Problem::FormatNotExamined),
        FileCondition::NotExamined(hindrance) => Some(Problem::ExaminationFailed { hindrance }),
    };
    let personal = examination.personal_data.iter().map(|found| {
        let word = if let PersonalData::Word(word) = found { word.clone() } else { String::new() };
        Problem::PersonalData { kind: found.into(), word }
    });
    of_condition
        .into_iter()
        .chain((examination.text == TextExtent::Partial).then_some(Problem::TextIncomplete))
        .chain(personal)
        .collect()
}

/// Of several profiles' verdicts, the gravest holds.
pub fn of_format(schema: &Schema, node: &Node, file: &FileFacts) -> Option<Problem> {
    if schema.file_rules.formats.is_empty() || file.measurement.is_none() {
        return None;
    }
    let found = node.identification().unwrap_or_default();
    schema.file_rules.formats.iter().filter_map(|accepted| accepted.judge(&found.formats)).min_by_key(Problem::severity)
}
