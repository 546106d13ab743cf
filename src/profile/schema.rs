//! The fields of one or more profiles, by kind of node.

use std::collections::{BTreeMap, HashMap};

use uuid::Uuid;

use super::{Closure, Field, FileRules, JunkRule, Section, Statement};
use crate::model::{Error, FieldPath, Fields, FileFacts, Kind, Localized, Node, NodeNo, Result};

#[derive(Clone, Debug, Default)]
pub struct Schema {
    sections: Vec<Section>,
    pub file_rules: FileRules,
    /// For the root, which alone has the project's settings.
    root: Vec<Field>,
    others: BTreeMap<Kind, Vec<Field>>,
    /// The values that stand in for links to shared records. Only an export loads them.
    pub(super) records: HashMap<Uuid, Fields>,
    /// What closes a node in ways that its own values do not show. Only an export loads them.
    pub(super) carried_statements: HashMap<NodeNo, Vec<Statement>>,
}

impl Schema {
    pub(super) fn new(
        mut sections: Vec<Section>,
        mut fields: BTreeMap<Kind, Vec<Field>>,
        file_rules: FileRules,
    ) -> Self {
        sections.sort_by_key(|section| section.order);
        let root = fields.get(&Kind::Structure).cloned().unwrap_or_default();
        for fields in fields.values_mut() {
            fields.retain(|field| !field.root_only);
        }
        Self { sections, file_rules, root, others: fields, records: HashMap::new(), carried_statements: HashMap::new() }
    }

    /// Adds another profile's fields: each stands once, under the strictest rule.
    pub fn unite(&mut self, other: &Self) {
        for section in &other.sections {
            if self.sections.iter().all(|known| known.key != section.key) {
                self.sections.push(section.clone());
            }
        }
        self.sections.sort_by_key(|section| section.order);
        self.file_rules.unite(&other.file_rules);
        Field::unite(&mut self.root, &other.root);
        for (kind, fields) in &other.others {
            Field::unite(self.others.entry(*kind).or_default(), fields);
        }
    }

    /// From now on, [`Schema::describe`] gives the record's values for an entry that links to it.
    pub fn resolve(&mut self, record: &Node) {
        let values = self.describe(&[], record).values;
        self.records.insert(record.id, values);
    }

    /// From now on, [`Schema::describe`] gives the statement among the node's own.
    pub fn carry(&mut self, node: NodeNo, statement: Statement) {
        self.carried_statements.entry(node).or_default().push(statement);
    }

    /// The first rule by which the file is junk.
    pub fn junk_rule_for(&self, file: &FileFacts) -> Option<&JunkRule> {
        self.file_rules.junk.iter().find(|rule| rule.holds_for(file))
    }

    pub fn sections(&self) -> &[Section] {
        &self.sections
    }

    pub fn fields_of(&self, node: &Node) -> &[Field] {
        if node.is_root() { &self.root } else { self.others.get(&node.kind).map_or(&[], Vec::as_slice) }
    }

    /// Every field that some node of the kind has.
    pub fn fields_for(&self, kind: Kind) -> &[Field] {
        if kind == Kind::Structure { &self.root } else { self.others.get(&kind).map_or(&[], Vec::as_slice) }
    }

    /// Whether a node's value under `key` is known to mean nothing for the checks of the nodes below it.
    pub fn stays_on_its_node(&self, key: &str) -> bool {
        let fields = || self.root.iter().chain(self.others.values().flatten());
        // Only the values that a user could type are checked.
        let is_read_below = |field: &Field| {
            let derives = field.is_editable() && field.derive.as_ref().is_some_and(|derive| derive.reads_above(key));
            derives || (field.inherit && field.key == key)
        };
        fields().any(|field| field.key == key)
            && !Closure::KEYS_READ_ABOVE.contains(&key)
            && !fields().any(is_read_below)
    }

    /// The definitions along `path`, from the outermost group to the field itself.
    fn along(&self, kind: Kind, path: &FieldPath) -> Option<Vec<&Field>> {
        let mut fields = self.fields_for(kind);
        let step = |segment: &crate::model::Segment| {
            let field = Field::find(fields, &segment.key)?;
            fields = &field.members;
            Some(field)
        };
        path.segments().iter().map(step).collect()
    }

    pub fn field_at(&self, kind: Kind, path: &FieldPath) -> Option<&Field> {
        self.along(kind, path)?.pop()
    }

    /// The first entry of every value that a user sees on nodes of the kind, members of groups included.
    pub fn value_paths(&self, kind: Kind) -> Vec<FieldPath> {
        fn gather(fields: &[Field], around: &FieldPath, paths: &mut Vec<FieldPath>) {
            for field in fields.iter().filter(|field| !field.root_only && (!field.hidden || field.derive.is_some())) {
                let path = around.join(&field.key, 0);
                if field.is_group() { gather(&field.members, &path, paths) } else { paths.push(path) }
            }
        }
        let mut paths = Vec::new();
        gather(self.fields_for(kind), &FieldPath::default(), &mut paths);
        paths
    }

    /// The labels along `path`, such as `Transfer › URL`.
    pub fn label_at(&self, kind: Kind, path: &FieldPath) -> Localized {
        let Some(fields) = self.along(kind, path) else { return Localized::same(&path.to_string()) };
        let join = |text: fn(&Field) -> &str| fields.iter().map(|field| text(field)).collect::<Vec<_>>().join(" › ");
        Localized { de: join(|field| &field.label.de), en: join(|field| &field.label.en) }
    }

    /// The outermost field of `path`, if a user may write text there.
    pub fn writable(&self, kind: Kind, path: &FieldPath) -> Result<&Field> {
        let key = path.to_string();
        let Some(fields) = self.along(kind, path).filter(|fields| !fields.is_empty()) else {
            return Err(Error::UnknownField { key, kind });
        };
        if fields.iter().any(|field| !field.is_editable()) {
            return Err(Error::SystemField { key });
        }
        // The second entry of a single field can be cleared or corrected in the window alone.
        if fields.iter().zip(path.segments()).any(|(field, segment)| segment.index > 0 && !field.repeatable) {
            return Err(Error::SingleField { key });
        }
        match fields.last().and_then(|field| field.members.first()) {
            Some(member) => Err(Error::GroupField { key, member: member.key.clone() }),
            None => Ok(fields[0]),
        }
    }
}
