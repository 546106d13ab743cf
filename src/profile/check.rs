//! Checks a node's values against their definitions.

use super::{Described, Field, ValueType};
use crate::model::{FieldPath, Fields, Problem, Value, keys};

/// The result of checking one node.
#[derive(Default)]
pub struct Checked<'a> {
    pub problems: Vec<(FieldPath, Problem)>,
    /// Links and XML, which need more than a definition to be judged.
    pub open: Vec<(FieldPath, &'a Field, &'a str)>,
}

impl Described<'_> {
    pub fn check(&self) -> Checked<'_> {
        let mut checked = Checked::default();
        // An inherited value is judged where it was entered.
        let is_inherited = |field: &Field| {
            field.inherit && !self.node.fields.is_filled(&field.key) && self.values.is_filled(&field.key)
        };
        checked.group(self.fields, &is_inherited, &self.values, &FieldPath::default());
        checked
    }
}

impl<'a> Checked<'a> {
    fn group(
        &mut self,
        fields: &'a [Field],
        is_skipped: &dyn Fn(&Field) -> bool,
        values: &'a Fields,
        around: &FieldPath,
    ) {
        for field in fields.iter().filter(|field| field.is_editable() && !is_skipped(field)) {
            if !values.is_filled(&field.key) {
                if field.required && field.applies(fields, values) {
                    self.missing(field, around);
                }
                continue;
            }
            let filled = values.get(&field.key).iter().enumerate().filter(|(_, value)| !value.is_blank());
            for (count, (index, value)) in filled.enumerate() {
                let path = around.join(&field.key, index);
                if field.when.as_ref().is_some_and(|when| when.field == keys::SHARED) && values.is_filled(keys::SHARED)
                {
                    self.problems.push((path.clone(), Problem::BesideShared));
                }
                let read = |key: &str, text: Option<&str>| Field::find(fields, key)?.read(text?).ok();
                let start = field.not_before.as_ref().and_then(|key| read(key, values.text(key)));
                if start.is_some_and(|start| read(&field.key, value.text()).is_some_and(|end| end < start)) {
                    self.problems.push((path.clone(), Problem::BeforeStart));
                }
                if count > 0 && !field.repeatable {
                    self.problems.push((path.clone(), Problem::NotRepeatable));
                }
                match value {
                    Value::Group(members) => self.group(&field.members, &|_| false, members, &path),
                    Value::Text(text) => self.text(field, text, path),
                }
            }
        }
    }

    /// A missing group is reported at the members that would fill it.
    fn missing(&mut self, field: &Field, around: &FieldPath) {
        let path = around.join(&field.key, 0);
        let Some(first) = field.members.first() else { return self.problems.push((path, Problem::Required)) };
        let before = self.problems.len();
        for member in field.members.iter().filter(|member| {
            member.required && member.default.is_none() && member.applies(&field.members, &Fields::default())
        }) {
            self.missing(member, &path);
        }
        if self.problems.len() == before {
            self.missing(first, &path);
        }
    }

    fn text(&mut self, field: &'a Field, text: &'a str, path: FieldPath) {
        match field.read(text) {
            Ok(_) if matches!(field.value_type, ValueType::Link | ValueType::Xml) => {
                self.open.push((path, field, text))
            }
            _ => self.problems.extend(field.problem_with(text).map(|problem| (path, problem))),
        }
    }
}
