//! Finds the values that a format has no place for, and the settings that it would like.

use crate::formats::packages::exporter;
use crate::model::{FieldPath, Fields, Format, Kind, Node, Problem, Value, keys};
use crate::profile::{Field, Schema};

pub fn problems(format: Format, schema: &Schema, node: &Node) -> Vec<(FieldPath, Problem)> {
    let (exporter, mut paths) = (exporter(format), Vec::new());
    if !exporter.capabilities().carries_every_value {
        let has_place = |key: &str, field: Option<&Field>| has_place(format, node, key, field);
        collect_unsupported(schema.fields_of(node), &node.fields, &FieldPath::default(), &has_place, &mut paths);
    }
    let without_place = paths.into_iter().map(|path| (path, exporter.problem_without_place()));
    without_place
        .chain(exporter.advised_fields(node).into_iter().map(|path| (path, Problem::Advised { format })))
        .collect()
}

/// A group that has a place may still have members without one.
fn collect_unsupported(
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
                collect_unsupported(&group.members, members, &around.join(key, index), has_place, paths);
            }
        }
    }
}

/// The keys named here steer the export and are no content, so no format needs a place for them.
pub fn has_place(format: Format, node: &Node, key: &str, field: Option<&Field>) -> bool {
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
    exporter(format).has_place(node, key, field)
}
