//! Finds the values that a format has no element for, and what else its exporter objects to.

use crate::formats::packages::export::Fallback;
use crate::formats::packages::exporter;
use crate::model::{FieldPath, Fields, Format, Kind, Node, Problem, Value, keys};
use crate::profile::{Field, Schema};

/// These steer the export, or reach every package by another way, so no format needs an element for them.
const STEERING: [&str; 16] = [
    keys::RECEIVED_MESSAGE,
    keys::IN_MESSAGE,
    keys::OBJECT_TYPE,
    keys::APPRAISAL,
    keys::APPRAISAL_REASON,
    keys::APPRAISED,
    keys::PROPOSAL,
    keys::FORMAT_OVERRIDE,
    keys::SHARED,
    keys::ENTERED,
    keys::COMPUTED_CLOSURE,
    keys::ACCESS_STATEMENT,
    keys::VERSION_OF,
    keys::OBJECT_ROLE,
    keys::AS_IMPORTED,
    keys::MODIFIED,
];

/// The values that the program gives to its own agents. Nobody has typed them, so their loss is not reported.
const PROGRAM_MADE: [(&str, &str); 4] = [
    (keys::AGENT_TYPE, "person"),
    (keys::AGENT_TYPE, "software"),
    (keys::ROLE, "implementer"),
    (keys::ROLE, "executing program"),
];

pub fn problems(format: Format, schema: &Schema, node: &Node) -> Vec<(FieldPath, Problem)> {
    let fallback = exporter(format).fallback(node.kind);
    let problem = || match fallback {
        Fallback::Record => Problem::OnlyInRecord { format },
        Fallback::Documentation => Problem::OnlyDocumented,
        Fallback::Nowhere => Problem::ValueNotCarried { format },
    };
    let mut search = UnsupportedSearch { format, node, fallback, groups: Vec::new(), found: Vec::new() };
    search.look_at(schema.fields_of(node), &node.fields, &FieldPath::default());
    search.found.into_iter().map(|path| (path, problem())).chain(exporter(format).problems(schema, node)).collect()
}

/// The fields that users can fill and that a format has no element for. A group of which no member has one stands
/// for them all.
pub fn without_element(format: Format, schema: &Schema, kind: Kind) -> Vec<String> {
    fn gather<'a>(format: Format, kind: Kind, groups: &[&'a Field], fields: &'a [Field], keys: &mut Vec<String>) {
        for field in fields.iter().filter(|field| field.is_editable() && !needs_no_element(kind, &field.key)) {
            let fields = [groups, &[field]].concat();
            if has_element(format, kind, &fields) {
                gather(format, kind, &fields, &field.members, keys);
            } else {
                keys.push(fields.iter().map(|field| field.key.as_str()).collect::<Vec<_>>().join("."));
            }
        }
    }
    let mut keys = Vec::new();
    gather(format, kind, &[], schema.fields_for(kind), &mut keys);
    keys
}

/// Whether the last of `fields` has an element, or any of its members does.
pub fn has_element(format: Format, kind: Kind, fields: &[&Field]) -> bool {
    match fields.last() {
        Some(group) if group.is_group() => {
            group.members.iter().any(|member| has_element(format, kind, &[fields, &[member]].concat()))
        }
        _ => exporter(format).has_element(kind, fields),
    }
}

/// The title of a shared record only names it in the register.
fn needs_no_element(kind: Kind, key: &str) -> bool {
    STEERING.contains(&key) || (key == keys::TITLE && matches!(kind, Kind::Environment | Kind::Rights))
}

struct UnsupportedSearch<'a> {
    format: Format,
    node: &'a Node,
    fallback: Fallback,
    /// The groups around the values that are being looked at.
    groups: Vec<&'a Field>,
    found: Vec<FieldPath>,
}

impl<'a> UnsupportedSearch<'a> {
    fn look_at(&mut self, fields: &'a [Field], values: &Fields, around: &FieldPath) {
        for (key, entries) in values.iter() {
            if !entries.iter().any(|entry| self.is_content(key, entry)) {
                continue;
            }
            let field = Field::find(fields, key);
            // What the program has noted is not lost while it stands in the record.
            if self.fallback == Fallback::Record
                && key != keys::OTHER_METADATA
                && field.is_some_and(|field| !field.is_editable())
            {
                continue;
            }
            let has_element =
                |field: &&Field| has_element(self.format, self.node.kind, &[&self.groups[..], &[*field]].concat());
            match field.filter(has_element) {
                None => self.found.push(around.join(key, 0)),
                Some(group) if group.is_editable() => {
                    self.groups.push(group);
                    for (index, members) in entries.iter().filter_map(Value::group).enumerate() {
                        self.look_at(&group.members, members, &around.join(key, index));
                    }
                    self.groups.pop();
                }
                Some(_) => {}
            }
        }
    }

    fn is_content(&self, key: &str, entry: &Value) -> bool {
        let node = self.node;
        let repeats_name =
            key == keys::TITLE && node.file.as_ref().is_some_and(|file| file.path.name() == node.title());
        let is_made = |key, text: Option<&str>| text.is_some_and(|text| PROGRAM_MADE.contains(&(key, text)));
        let is_own_agent = node.changed.is_none() && is_made(keys::AGENT_TYPE, node.fields.text(keys::AGENT_TYPE));
        let is_usual_title = node.kind == Kind::Representation && node.title() == keys::ORIGINAL;
        let is_program_made = is_made(key, entry.text()) || (key == keys::TITLE && (is_own_agent || is_usual_title));
        !(entry.is_blank() || needs_no_element(node.kind, key) || repeats_name || is_program_made)
    }
}
