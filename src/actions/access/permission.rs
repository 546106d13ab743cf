//! What the permissions that were entered for a node say about its use in a reading room.

use chrono::NaiveDate;

use crate::formats::reading::permissions::is_as_imported;
use crate::model::{Fields, Node, keys};
use crate::profile::{Field, Schema, Until};

/// The acts that a reading room needs to be permitted.
const USES: [&str; 2] = ["use", "disseminate"];
/// The acts that are known to be the archive's own business, and to say nothing about readers.
const PRESERVING: [&str; 4] = ["replicate", "migrate", "modify", "delete"];

/// Where a use is spoken of, one grant of it must be in force, and without a restriction.
/// A restriction of an act that is not known closes too.
pub fn closes_until(schema: &Schema, ancestors: &[Node], node: &Node, day: NaiveDate) -> Option<Until> {
    if !node.fields.is_filled(keys::PERMISSION) {
        return None;
    }
    let described = schema.describe(ancestors, node);
    let grant_field =
        Field::find(described.fields, keys::PERMISSION).and_then(|field| Field::find(&field.members, keys::GRANT));
    let permissions: Vec<&Fields> =
        described.values.groups(keys::PERMISSION).filter(|permission| !is_as_imported(permission)).collect();
    let links_to_nothing = |permission: &&Fields| permission.is_filled(keys::SHARED) && permission.iter().count() == 1;
    let grant_field = match grant_field {
        Some(grant_field) if !permissions.iter().any(links_to_nothing) => grant_field,
        _ => {
            return Some(Until::Unknown);
        }
    };
    let read = |grant: &Fields, key| Some(Field::find(&grant_field.members, key)?.canonical(grant.text(key)?));
    let is_restricted = |grant: &Fields| {
        grant.texts(keys::RESTRICTION).any(|text| !text.trim().is_empty() && Until::read(text) != Until::Open)
            || grant.is_filled(keys::RESTRICTED_FROM)
            || grant.is_filled(keys::RESTRICTED_TO)
    };
    let until = |grant: &Fields| {
        let date = |key| read(grant, key).map(|text| text.parse::<NaiveDate>().ok());
        match (date(keys::START), date(keys::END)) {
            (Some(None), _) | (_, Some(None)) => Until::Unknown,
            (_, Some(Some(end))) if end < day => Until::Unknown,
            _ if is_restricted(grant) => Until::Unknown,
            (start, _) => start.flatten().and_then(|start| start.pred_opt()).map_or(Until::Open, Until::Day),
        }
    };
    let grants = || permissions.iter().flat_map(|permission| permission.groups(keys::GRANT));
    let is_of = |grant: &Fields, acts: &[&str]| read(grant, keys::ACT).is_some_and(|act| acts.contains(&act.as_str()));
    let of_uses = USES.into_iter().filter_map(|act| grants().filter(|grant| is_of(grant, &[act])).map(until).min());
    let restricts_unknown_act =
        grants().any(|grant| !is_of(grant, &USES) && !is_of(grant, &PRESERVING) && is_restricted(grant));
    of_uses.chain(restricts_unknown_act.then_some(Until::Unknown)).max()
}
