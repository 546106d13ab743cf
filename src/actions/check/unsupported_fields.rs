//! Finds the values that a format has no place for, and the settings that it would like.

use crate::formats::{dla, scope};
use crate::model::{FieldPath, Fields, Format, Kind, Node, Problem, Value, keys};
use crate::profile::{Field, Schema, Standard};

pub fn problems(format: Format, schema: &Schema, node: &Node) -> Vec<(FieldPath, Problem)> {
    let mut paths = Vec::new();
    if !format.carries_every_value() {
        let has_place = |key: &str, field: Option<&Field>| has_place(format, node, key, field);
        homeless(schema.fields_of(node), &node.fields, &FieldPath::default(), &has_place, &mut paths);
    }
    let problem = if format == Format::Dimag { Problem::OnlyDocumented } else { Problem::ValueNotCarried { format } };
    let mut problems: Vec<_> = paths.into_iter().map(|path| (path, problem.clone())).collect();
    if format == Format::Dimag && node.is_root() && !node.fields.is_filled(keys::DIMAG_TARGET) {
        problems.push((FieldPath::of(keys::DIMAG_TARGET), Problem::Advised { format }));
    }
    problems
}

/// A group that has a place may still have members without one.
fn homeless(
    fields: &[Field],
    values: &Fields,
    around: &FieldPath,
    has_place: &dyn Fn(&str, Option<&Field>) -> bool,
    paths: &mut Vec<FieldPath>,
) {
    for (key, entries) in values.iter().filter(|(key, _)| values.is_filled(key)) {
        let field = Field::find(fields, key);
        if !has_place(key, field) {
            paths.push(around.join(key, 0));
        } else if let Some(group) = field.filter(|field| field.is_editable()) {
            for (index, members) in entries.iter().filter_map(Value::group).enumerate() {
                homeless(&group.members, members, &around.join(key, index), has_place, paths);
            }
        }
    }
}

/// The keys named here are those that the format's writer reads itself.
pub fn has_place(format: Format, node: &Node, key: &str, field: Option<&Field>) -> bool {
    let is_mapped = |standard| field.is_some_and(|field| field.is_mapped(standard));
    let repeats_name = node.file.as_ref().is_some_and(|file| file.path.name() == node.title());
    let only_names_record = matches!(node.kind, Kind::Environment | Kind::Rights);
    if [
        keys::FORMAT_OVERRIDE,
        keys::SHARED,
        keys::ENTERED,
        keys::COMPUTED_CLOSURE,
        keys::ACCESS_STATEMENT,
        keys::VERSION_OF,
    ]
    .contains(&key)
        || (key == keys::TITLE && (repeats_name || only_names_record))
    {
        return true;
    }
    match (format, node.kind) {
        (Format::Mets | Format::Kost, _) => true,
        (Format::Lmer, kind) if !matches!(kind, Kind::Event | Kind::Agent | Kind::Bitstream) => true,
        (Format::Lmer | Format::LmerXml, Kind::Event)
            if [keys::PARTICIPANT, keys::AGENT, keys::ROLE].contains(&key) =>
        {
            true
        }
        // The program makes agents of its own, and so these two are never reported.
        (_, Kind::Agent) if [keys::TITLE, keys::AGENT_TYPE].contains(&key) => true,
        (Format::Lmer | Format::LmerXml, kind) => kind != Kind::Structure && is_mapped(Standard::Lmer),
        (Format::Dimag, kind) if kind.is_record() => true,
        (Format::Dimag, kind) => {
            [keys::DIMAG_TARGET, keys::UPLOAD_FOLDER, keys::ARCHIVE_NAME].contains(&key)
                || (kind != Kind::Bitstream && is_mapped(Standard::Dimag))
        }
        (Format::Scope, Kind::File | Kind::Event | Kind::Agent) => {
            [keys::PARTICIPANT, keys::AGENT, keys::ROLE, keys::OUTCOME].contains(&key)
                || field.is_some_and(scope::includes)
        }
        (Format::Scope, _) => [keys::ISIL, keys::AIP_ID, keys::PROCESS_ID].contains(&key),
        (Format::Dla, Kind::Object) => key == keys::ACCESS_FROM || is_mapped(Standard::Dla),
        (Format::Dla, Kind::Representation | Kind::File | Kind::Environment) => {
            key == keys::CAPTURE_TYPE || field.is_some_and(dla::includes)
        }
        (Format::Dla, _) => false,
    }
}
