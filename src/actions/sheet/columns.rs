//! Finds out what each column of a sheet is for.

use std::collections::{BTreeMap, HashMap};

use strum::VariantArray;

use crate::model::{FieldPath, Kind, Language, keys, text};
use crate::profile::{Field, Schema};

/// What the user has chosen, by a header in its [`normal`] form.
pub type Mapping = BTreeMap<String, Purpose>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Purpose {
    Id,
    Path,
    Signature,
    /// It only informs whoever reads the sheet.
    Kind,
    /// One label can name another field for each kind of node.
    Field(BTreeMap<Kind, FieldPath>),
    Unknown,
}

#[derive(Clone, Debug)]
pub struct Column {
    /// Its letter, where it has no header.
    pub header: String,
    pub purpose: Purpose,
    /// Whether any row has a value in it.
    pub is_filled: bool,
}

const NAMING: [(Purpose, &[&str]); 4] = [
    (Purpose::Id, &["id", "uuid"]),
    (Purpose::Kind, &["kind"]),
    (
        Purpose::Path,
        &[
            "path",
            "pfad",
            "dateipfad",
            "file path",
            "filename",
            "file name",
            "dateiname",
            "file",
            "datei",
            "ordner",
            "folder",
            "digitalobjectpath",
        ],
    ),
    (Purpose::Signature, &["reference code", "referencecode", "identifier"]),
];

/// Without case, stray spaces, and the marks that people put after a header.
pub fn normal(header: &str) -> String {
    let header = header.replace(['\u{feff}', '\u{200b}'], "");
    text::folded(header.trim().trim_end_matches(['*', ':'])).split_whitespace().collect::<Vec<_>>().join(" ")
}

impl Purpose {
    /// For a key as `set` takes it.
    pub fn of_key(schema: &Schema, path: &FieldPath) -> Self {
        let kinds = Kind::VARIANTS
            .iter()
            .filter(|kind| !kind.is_record() && schema.field_at(**kind, path).is_some_and(|field| !field.is_group()));
        let paths: BTreeMap<Kind, FieldPath> = kinds.map(|kind| (*kind, path.clone())).collect();
        match path.top_key() {
            keys::SIGNATURE if !paths.is_empty() => Self::Signature,
            keys::ORIGINAL_PATH | keys::ORIGINAL_NAME => Self::Path,
            _ if paths.is_empty() => Self::Unknown,
            _ => Self::Field(paths),
        }
    }

    /// A key, or the word for one of the other purposes. An empty text leaves a column out.
    pub fn named(schema: &Schema, name: &str) -> Option<Self> {
        Some(Headers::new(schema).purpose(name).0).filter(|purpose| *purpose != Self::Unknown || name.trim().is_empty())
    }
}

pub struct Headers<'a> {
    schema: &'a Schema,
    /// With whether the name is only an alias.
    by_name: HashMap<String, (Purpose, bool)>,
}

impl<'a> Headers<'a> {
    pub fn new(schema: &'a Schema) -> Self {
        let mut headers = Self { schema, by_name: HashMap::new() };
        for kind in [Kind::Object, Kind::Structure, Kind::Representation, Kind::File, Kind::Bitstream] {
            headers.add(kind, schema.fields_for(kind), &FieldPath::default());
        }
        for (purpose, names) in NAMING {
            names.iter().enumerate().for_each(|(index, name)| {
                _ = headers.by_name.entry((*name).to_owned()).or_insert((purpose.clone(), index > 0))
            });
        }
        headers
    }

    fn add(&mut self, kind: Kind, fields: &[Field], around: &FieldPath) {
        for field in fields {
            let path = around.join(&field.key, 0);
            self.add(kind, &field.members, &path);
            // A group's name stands for its first member.
            let first = std::iter::successors(Some(field), |group| {
                group.members.iter().find(|member| member.key != keys::SHARED)
            })
            .skip(1);
            let target = first.fold(path.clone(), |path, member| path.join(&member.key, 0));
            let label = self.schema.label_at(kind, &path);
            let names = [(path.to_string(), false), (label.get(Language::De).to_owned(), false), (label.en, false)];
            for (name, is_alias) in names.into_iter().chain(field.aliases.iter().map(|alias| (alias.clone(), true))) {
                let purpose = match Purpose::of_key(self.schema, &target) {
                    Purpose::Field(_) => Purpose::Field(BTreeMap::new()),
                    other => other,
                };
                if let (Purpose::Field(paths), _) = self.by_name.entry(normal(&name)).or_insert((purpose, is_alias)) {
                    paths.entry(kind).or_insert_with(|| target.clone());
                }
            }
        }
    }

    pub fn knows(&self, header: &str) -> bool {
        header.len() < 200 && self.purpose(header).0 != Purpose::Unknown
    }

    fn purpose(&self, header: &str) -> (Purpose, bool) {
        let as_key = || (header.parse().map_or(Purpose::Unknown, |path| Purpose::of_key(self.schema, &path)), false);
        self.by_name.get(&normal(header)).cloned().unwrap_or_else(as_key)
    }

    /// A header that repeats gives the next entry of a repeatable field. An alias gives way to the name itself.
    pub fn columns(&self, headers: &[String], mapping: &Mapping) -> Vec<Column> {
        let found: Vec<(Purpose, bool)> = headers
            .iter()
            .map(|header| mapping.get(&normal(header)).map_or_else(|| self.purpose(header), |own| (own.clone(), false)))
            .collect();
        let column = |(index, header): (usize, &String)| {
            let (mut purpose, is_alias) = found[index].clone();
            let earlier = found[..index].iter().filter(|(other, _)| *other == purpose).count();
            let is_outranked = is_alias
                && (found.contains(&(purpose.clone(), false))
                    || (earlier > 0 && !matches!(purpose, Purpose::Field(_))));
            if let Purpose::Field(paths) = &mut purpose {
                for (kind, path) in paths.iter_mut() {
                    let repeats = |depth: &usize| {
                        self.schema.field_at(*kind, &path.leading(depth + 1)).is_some_and(|field| field.repeatable)
                    };
                    if let Some(depth) = (0..path.segments().len()).rfind(repeats) {
                        *path = path.further(depth, earlier);
                    }
                }
            }
            Column {
                header: header.trim().to_owned(),
                purpose: if is_outranked { Purpose::Unknown } else { purpose },
                is_filled: false,
            }
        };
        headers.iter().enumerate().map(column).collect()
    }
}
