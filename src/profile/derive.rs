//! The values that hold for a node: its own, else inherited, else derived, else the default.

use std::collections::BTreeMap;

use chrono::SecondsFormat;
use serde::Deserialize;

use super::{Closure, Condition, Field, Schema};
use crate::model::{
    Algorithm, Fields, FileFacts, Identification, Kind, Node, Packing, Property, SOFTWARE, Time, Value, keys,
};

/// Where a field's value comes from when none is stored.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case", deny_unknown_fields)]
pub enum Derive {
    Uuid,
    UuidUrn,
    /// The root's value of `prefix`, a hyphen, and the node's number; from
    /// its second version on, `v` and the version's.
    Aid {
        prefix: String,
        #[serde(default)]
        suffix: String,
    },
    ParentAid {
        prefix: String,
    },
    /// The values of `field` down the tree, starting at the nearest node that meets `from`.
    Join {
        field: String,
        from: Option<Condition>,
    },
    /// The closure period that holds: computed, or the longest of those above.
    Closure,
    /// The end that an object's closure category gives, whether or not a typed period goes before it.
    ComputedClosure,
    ByKind(BTreeMap<Kind, String>),
    /// The entry for the file's media type, else for the part before its slash, else for `*`.
    ByMediaType(BTreeMap<String, String>),
    CreatedBy,
    CreatedAt,
    ChangedBy,
    ChangedAt,
    Position,
    /// 1 for a representation that was made from no other. The export counts the migrations of the others.
    FirstVersion,
    /// How many steps of unpacking lead to a packed file's content.
    CompositionLevel,
    ChildCount,
    ParentTitle,
    /// The word "Original", for a representation that has it as its title.
    OriginalByTitle,
    Software,
    FileName,
    FilePath,
    FileFolder,
    FileSize,
    FileModified,
    MediaType,
    Checksum(Algorithm),
    Identified(FormatPart),
    Measured(Property),
    /// The delivered checksums, each with its algorithm and the list that it came in.
    DeliveredChecksums,
    /// A group of `name` and `registry` that names the file's format.
    FileFormat,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FormatPart {
    Puid,
    Name,
    Version,
    MediaType,
    Confidence,
    Basis,
    Release,
}

impl Derive {
    /// Whether the value depends on what a node's ancestors have under `key`. The closure and the parent's title do
    /// not count here.
    pub fn reads_above(&self, key: &str) -> bool {
        match self {
            Self::Aid { prefix, .. } => key == prefix,
            Self::ParentAid { prefix } => [prefix, keys::AID, keys::VERSION].contains(&key),
            Self::Join { field, from } => {
                [field, keys::SIGNATURE].contains(&key) || from.as_ref().is_some_and(|from| from.field == key)
            }
            _ => false,
        }
    }

    /// Whether a package can know the value better than Konvolut does, so that an import stores it.
    pub fn yields_to_packages(&self) -> bool {
        matches!(
            self,
            Self::CreatedBy
                | Self::CreatedAt
                | Self::ChangedBy
                | Self::ChangedAt
                | Self::Measured(_)
                | Self::FileName
                | Self::FileModified
                | Self::Join { .. }
        )
    }

    /// Whether the value is a plain fact that every package states in its own way.
    pub fn restates_structure(&self) -> bool {
        !matches!(
            self,
            Self::Aid { .. }
                | Self::Closure
                | Self::ComputedClosure
                | Self::Join { .. }
                | Self::CreatedBy
                | Self::CreatedAt
                | Self::ChangedBy
                | Self::ChangedAt
        )
    }
}

/// A node with its definitions and the values that hold for it.
pub struct Described<'a> {
    pub node: &'a Node,
    pub fields: &'a [Field],
    pub values: Fields,
}

impl Described<'_> {
    /// The field's first value in the form in which it is exported.
    pub fn canonical(&self, key: &str) -> Option<String> {
        Some(Field::find(self.fields, key)?.canonical(self.values.text(key)?))
    }
}

impl Schema {
    /// `ancestors` runs from the root to the node's parent.
    pub fn describe<'a>(&'a self, ancestors: &[Node], node: &'a Node) -> Described<'a> {
        let fields = self.fields_of(node);
        let mut values = node.fields.clone();
        for field in fields {
            // An imported end is stored, but the project's own rules may lengthen it.
            if node.fields.is_filled(&field.key) && field.derive != Some(Derive::ComputedClosure) {
                if field.is_group() {
                    adjust_inherited(field, ancestors, values.entries_mut(&field.key));
                    fill_defaults(field, values.entries_mut(&field.key));
                }
            } else if field.applies(fields, &node.fields) {
                let mut entries = self.fallback(ancestors, node, field);
                fill_defaults(field, &mut entries);
                values.set(&field.key, entries);
            }
            if field.shared.is_some() && values.is_filled(&field.key) {
                values.entries_mut(&field.key).iter_mut().for_each(|entry| self.put_shared(field, entry));
            }
        }
        for statement in self.carried_statements.get(&node.no).into_iter().flatten() {
            statement.add_to(&mut values);
        }
        Described { node, fields, values }
    }

    fn put_shared(&self, group: &Field, entry: &mut Value) {
        let link: Option<uuid::Uuid> =
            entry.group().and_then(|members| members.text(keys::SHARED)?.trim().parse().ok());
        if let Some((id, record)) = link.and_then(|id| self.records.get_key_value(&id)) {
            *entry = adjusted(group, record.clone().with(keys::SHARED, id.to_string()), entry).into();
        }
    }

    /// `lineage` runs from the root down.
    pub fn describe_all<'a>(&'a self, lineage: &'a [Node]) -> Vec<Described<'a>> {
        lineage.iter().enumerate().map(|(depth, node)| self.describe(&lineage[..depth], node)).collect()
    }

    /// What holds for a field in which nothing is stored.
    pub fn fallback(&self, ancestors: &[Node], node: &Node, field: &Field) -> Vec<Value> {
        if field.derive == Some(Derive::Closure) {
            let closure =
                Closure::of(ancestors, node).map(|closure| closure.statement).or_else(|| field.default.clone());
            return closure.into_iter().map(Value::from).collect();
        }
        if let Some(source) =
            ancestors.iter().rev().find(|ancestor| field.inherit && ancestor.fields.is_filled(&field.key))
        {
            return source.fields.get(&field.key).to_vec();
        }
        let derived = field.derive.as_ref().map(|derive| self.derived(derive, ancestors, node)).unwrap_or_default();
        if derived.iter().all(Value::is_blank) {
            field.default.iter().map(|text| text.as_str().into()).collect()
        } else {
            derived
        }
    }

    fn derived(&self, derive: &Derive, ancestors: &[Node], node: &Node) -> Vec<Value> {
        let time = |time: Time| time.to_rfc3339_opts(SecondsFormat::Secs, true);
        let root = ancestors.first().unwrap_or(node);
        let text = match derive {
            Derive::Uuid => Some(node.id.to_string()),
            Derive::UuidUrn => Some(node.id.urn().to_string()),
            Derive::Aid { prefix, suffix } => self.aid(root, prefix, node).map(|aid| aid + suffix),
            Derive::ParentAid { prefix } => ancestors.last().and_then(|parent| self.aid(root, prefix, parent)),
            Derive::Join { field, from } => Some(self.joined(ancestors, node, field, from.as_ref())),
            Derive::ByKind(texts) => texts.get(&node.kind).cloned(),
            Derive::CreatedBy => Some(node.created.by.clone()),
            Derive::CreatedAt => Some(time(node.created.at)),
            Derive::ChangedBy => node.changed.as_ref().map(|stamp| stamp.by.clone()),
            Derive::ChangedAt => node.changed.as_ref().map(|stamp| time(stamp.at)),
            Derive::Position => Some((node.position() + 1).to_string()),
            Derive::FirstVersion => (!node.fields.is_filled(keys::BASE_REPRESENTATION)).then(|| "1".to_owned()),
            Derive::CompositionLevel => Packing::of(node).map(|packing| packing.composition_level().to_string()),
            Derive::ParentTitle => ancestors.last().map(|parent| parent.title().to_owned()),
            Derive::OriginalByTitle => (node.title() == keys::ORIGINAL).then(|| keys::ORIGINAL.to_owned()),
            Derive::ChildCount => Some(node.child_count.to_string()),
            Derive::ComputedClosure => Closure::computed(ancestors, node).map(|closure| closure.until.to_stored()),
            Derive::Software => Some(SOFTWARE.to_owned()),
            _ => return node.file.as_ref().map(|file| of_file(derive, node, file)).unwrap_or_default(),
        };
        text.into_iter().map(Value::from).collect()
    }

    fn aid(&self, root: &Node, prefix: &str, node: &Node) -> Option<String> {
        if let Some(imported) = node.fields.text(keys::AID) {
            return Some(imported.to_owned());
        }
        let default = || Field::find(self.fields_of(root), prefix)?.default.as_deref();
        let version = node.fields.text(keys::VERSION).map(|number| format!("v{number}")).unwrap_or_default();
        Some(format!("{}-{}{version}", root.fields.text(prefix).or_else(default)?.trim(), node.no.0))
    }

    fn joined(&self, ancestors: &[Node], node: &Node, key: &str, from: Option<&Condition>) -> String {
        let mut joined = String::new();
        for node in ancestors.iter().chain([node]) {
            if from.is_some_and(|condition| condition.holds(self.fields_of(node), &node.fields)) {
                joined.clear();
            }
            // An imported reference code may begin with parts that lie outside the project.
            joined = match node.fields.text(keys::SIGNATURE) {
                Some(imported) if key == keys::SIGNATURE_PART => imported.to_owned(),
                _ => join_part(joined, node.fields.text(key).unwrap_or_default()),
            };
        }
        joined
    }
}

/// Parts are set apart by a space, unless one of them brings a slash: `B 12` and `/4`.
pub fn join_part(joined: String, part: &str) -> String {
    let part = part.trim();
    let needs_space = !joined.is_empty() && !part.is_empty() && !joined.ends_with('/') && !part.starts_with('/');
    joined + if needs_space { " " } else { "" } + part
}

/// An entry that holds nothing but adjusting members stands for the inherited entries, with these members changed.
fn adjust_inherited(group: &Field, ancestors: &[Node], entries: &mut Vec<Value>) {
    let [entry @ Value::Group(members)] = entries.as_slice() else { return };
    let only_adjusts = group.members.iter().all(|member| member.adjusts || !members.is_filled(&member.key));
    if let Some(source) = ancestors.iter().rfind(|above| above.fields.is_filled(&group.key))
        && group.inherit
        && only_adjusts
    {
        *entries = source
            .fields
            .groups(&group.key)
            .map(|inherited| adjusted(group, inherited.clone(), entry).into())
            .collect();
    }
}

/// `base`, with the adjusting members that `entry` has.
fn adjusted(group: &Field, mut base: Fields, entry: &Value) -> Fields {
    for member in group.members.iter().filter(|member| member.adjusts) {
        if let Some(values) = entry.group().filter(|values| values.is_filled(&member.key)) {
            base.set(&member.key, values.get(&member.key).to_vec());
        }
    }
    base
}

fn of_file(derive: &Derive, node: &Node, file: &FileFacts) -> Vec<Value> {
    let text = match derive {
        Derive::FileName => Some(file.path.name()),
        Derive::FilePath => Some(file.path.to_string()),
        Derive::FileFolder => Some(file.path_in_representation().folder().to_string()),
        Derive::FileSize => Some(file.size.to_string()),
        Derive::FileModified => Some(file.modified.to_rfc3339_opts(SecondsFormat::Secs, true)),
        Derive::MediaType => node.media_type().map(str::to_owned),
        Derive::Checksum(algorithm) => file.checksum(*algorithm).map(ToString::to_string),
        Derive::ByMediaType(texts) => node.media_type().and_then(|media_type| {
            let family = media_type.split('/').next().unwrap_or_default();
            [media_type, family, "*"].iter().find_map(|key| texts.get(*key)).cloned()
        }),
        Derive::Measured(property) => file.details().and_then(|details| details.properties.get(property)).cloned(),
        Derive::Identified(part) => {
            return node.identification().map(|found| identified(*part, &found)).unwrap_or_default();
        }
        Derive::DeliveredChecksums => {
            return file
                .delivered()
                .iter()
                .map(|checksum| {
                    format!("{} {} ({})", checksum.algorithm.label(), checksum.digest, checksum.originator).into()
                })
                .collect();
        }
        Derive::FileFormat => {
            let entry = |name: &str, registry| Fields::default().with("name", name).with("registry", registry).into();
            return match node.identification() {
                Some(found) if !found.formats.is_empty() => {
                    found.puids().into_iter().map(|puid| entry(puid, "PRONOM")).collect()
                }
                _ => node.media_type().map(|media_type| entry(media_type, "MediaTypes")).into_iter().collect(),
            };
        }
        _ => None,
    };
    text.into_iter().map(Value::from).collect()
}

fn identified(part: FormatPart, found: &Identification) -> Vec<Value> {
    let formats = found.formats.iter();
    let texts: Vec<&str> = match part {
        FormatPart::Puid => found.puids(),
        FormatPart::Name => formats.map(|format| format.name.as_str()).collect(),
        FormatPart::Version => formats.map(|format| format.version.as_str()).collect(),
        FormatPart::MediaType => found.media_type().into_iter().collect(),
        FormatPart::Confidence => vec![found.confidence()],
        FormatPart::Basis => vec![found.basis.into()],
        FormatPart::Release => vec![&found.release],
    };
    texts.into_iter().filter(|text| !text.is_empty()).map(Value::from).collect()
}

fn fill_defaults(group: &Field, entries: &mut [Value]) {
    for entry in entries.iter_mut().filter(|entry| !entry.is_blank()) {
        let Value::Group(values) = entry else { continue };
        for member in &group.members {
            if values.is_filled(&member.key) {
                fill_defaults(member, values.entries_mut(&member.key));
            } else if let Some(default) = member.default.as_deref()
                && member.applies(&group.members, values)
                && !values.is_filled(keys::SHARED)
            {
                values.set(&member.key, vec![default.into()]);
            }
        }
    }
}
