//! Brings the values that were taken from another system's package into forms that the fields accept.

use std::collections::HashSet;

use super::draft::other;
use super::{Draft, Reading};
use crate::formats::packages::lmer;
use crate::model::{Fields, Format, Moment, Value, keys};
use crate::profile::{Field, ValueType};

/// What bears on access stays in its field even where it cannot be read, since that closes.
const NEVER_MOVED: [&str; 4] = [keys::RESTRICTED_UNTIL, keys::DATES, keys::ACCESS, keys::ACCESS_FROM];

pub(super) fn tidy(reading: &Reading<'_>, draft: &mut Draft) {
    if matches!(reading.format, Some(Format::Lmer | Format::LmerXml)) {
        lmer::reader::tidy(draft);
    }
    tidy_identifiers(&mut draft.fields);
    tidy_times(reading.schema.fields_for(draft.kind), &mut draft.fields);
    if let Some(text) = draft.fields.text(keys::MODIFIED).map(str::to_owned) {
        let time = Moment::read(&text);
        draft.fields.set(keys::MODIFIED, time.iter().map(|time| time.to_string().into()).collect());
        if time.is_none() {
            draft.keep(keys::MODIFIED, &text);
        }
    }
    // A package that follows none of the profiles has broken no rule by a value that one of them refuses.
    if reading.format.or(reading.receiver.demanded_format()).is_none() {
        let mut refused = Vec::new();
        take_refused(reading.schema.fields_for(draft.kind), &mut draft.fields, &mut refused);
        draft.fields.entries_mut(keys::OTHER_METADATA).extend(refused);
    }
}

/// MODS and PREMIS may give the same identifier, and MODS and Dublin Core need not give its type.
pub(super) fn tidy_identifiers(fields: &mut Fields) {
    let (mut seen, mut entries) = (HashSet::new(), Vec::new());
    let mut stated: Vec<&Fields> = fields.groups(keys::IDENTIFIER).collect();
    let typed: HashSet<&str> =
        stated.iter().filter(|entry| entry.is_filled(keys::TYPE)).filter_map(|entry| entry.text(keys::VALUE)).collect();
    stated.retain(|entry| {
        entry.is_filled(keys::TYPE) || entry.text(keys::VALUE).is_some_and(|value| !typed.contains(value))
    });
    for entry in stated {
        let Some(value) = entry.text(keys::VALUE) else { continue };
        let is_uri = ["urn:", "http:", "https:"].iter().any(|scheme| value.to_lowercase().starts_with(scheme));
        let kind =
            entry.text(keys::TYPE).filter(|kind| !kind.is_empty()).unwrap_or(if is_uri { "URI" } else { "local" });
        if seen.insert((kind.to_lowercase(), value)) {
            entries.push(Fields::default().with(keys::TYPE, kind).with(keys::VALUE, value).into());
        }
    }
    fields.set(keys::IDENTIFIER, entries);
}

/// With a space in place of ISO's `T`, a time would count as typed here, and get this machine's zone.
fn tidy_times(fields: &[Field], values: &mut Fields) {
    for field in fields.iter().filter(|field| field.is_group() || field.value_type == ValueType::Datetime) {
        if values.is_filled(&field.key) {
            values.entries_mut(&field.key).iter_mut().for_each(|entry| match entry {
                Value::Group(members) => tidy_times(&field.members, members),
                Value::Text(text) => *text = Moment::read(text).map_or_else(|| text.clone(), |time| time.to_string()),
            });
        }
    }
}

fn take_refused(fields: &[Field], values: &mut Fields, refused: &mut Vec<Value>) {
    let is_judged = |field: &&Field| {
        field.is_editable() && field.value_type != ValueType::Period && !NEVER_MOVED.contains(&field.key.as_str())
    };
    for field in fields.iter().filter(is_judged) {
        if !values.is_filled(&field.key) {
            continue;
        }
        values.entries_mut(&field.key).retain_mut(|entry| match entry {
            Value::Group(members) => {
                take_refused(&field.members, members, refused);
                true
            }
            Value::Text(text) => field.read(text).inspect_err(|_| refused.push(other(&field.key, text).into())).is_ok(),
        });
    }
}
