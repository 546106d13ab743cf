//! Finds out what each column of a sheet is for.

use std::collections::{BTreeMap, HashMap};

use strum::VariantArray;

use crate::model::{FieldPath, Kind, Language, keys, text};
use crate::profile::{Field, Schema, ValueType};

/// The last column of an export: the end of whatever closes the node, be it typed, computed or inherited.
pub const EFFECTIVE_CLOSURE: &str = "effective_closure";

/// The words before or after the name of a field that make its column one end of a period, as [`letters`] gives them.
const START_WORDS: [&str; 8] = ["von", "vom", "from", "ab", "start", "beginn", "anfangs", "anfang"];
const END_WORDS: [&str; 8] = ["bis", "to", "until", "endeder", "ende", "end", "ablaufder", "ablauf"];

/// What the user has chosen, by a header in its [`normal`] form.
pub type ColumnMapping = BTreeMap<String, ColumnPurpose>;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ColumnPurpose {
    Id,
    Path,
    Signature,
    /// It only informs whoever reads the sheet.
    Kind,
    /// The column [`EFFECTIVE_CLOSURE`].
    Closure,
    /// One label can name another field for each kind of node.
    Field(BTreeMap<Kind, FieldPath>),
    Unknown,
}

#[derive(Clone, Debug)]
pub struct SheetColumn {
    /// The column's letter stands in where it has no header.
    pub header: String,
    pub purpose: ColumnPurpose,
    /// Which end of a period the column holds, where a period stands in two columns.
    pub end: Option<PeriodEnd>,
    /// Whether any row has a value in it.
    pub is_filled: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PeriodEnd {
    Start,
    End,
}

/// How closely a header names its purpose. Of several columns for one purpose, the closer one counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Closeness {
    WithoutBrackets,
    Alias,
    Name,
}

#[derive(Clone, Debug, PartialEq, Eq)]
struct Match {
    purpose: ColumnPurpose,
    end: Option<PeriodEnd>,
    closeness: Closeness,
}

const NAMING: [(ColumnPurpose, &[&str]); 5] = [
    (ColumnPurpose::Closure, &[EFFECTIVE_CLOSURE]),
    (ColumnPurpose::Id, &["id", "uuid"]),
    (ColumnPurpose::Kind, &["kind"]),
    (
        ColumnPurpose::Path,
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
    (ColumnPurpose::Signature, &["reference code", "referencecode", "identifier"]),
];

/// The header without case, stray spaces, and the marks that people put after it.
pub fn normal(header: &str) -> String {
    let header = header.replace(['\u{feff}', '\u{200b}'], "");
    text::folded(header.trim().trim_end_matches(['*', ':'])).split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Only the letters and figures, so that "Restricted Until" is `restricted_until`.
fn letters(header: &str) -> String {
    text::folded(header).chars().filter(|c| c.is_alphanumeric()).collect()
}

/// A column without a header goes by its letters, which may happen to be a word, as in `[ID]`.
fn is_placeholder(header: &str) -> bool {
    header.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).is_some_and(|letters| letters.len() <= 3)
}

/// For a header that is only a word such as "von" or "bis".
pub fn period_end(header: &str) -> Option<PeriodEnd> {
    if is_placeholder(header) {
        return None;
    }
    let word = letters(header);
    let ends = [(PeriodEnd::Start, START_WORDS), (PeriodEnd::End, END_WORDS)];
    ends.into_iter().find(|(_, words)| words.contains(&word.as_str())).map(|(end, _)| end)
}

impl Match {
    fn whole(purpose: ColumnPurpose, closeness: Closeness) -> Self {
        Self { purpose, end: None, closeness }
    }
}

impl ColumnPurpose {
    pub fn is_closure_period(&self) -> bool {
        matches!(self, Self::Field(paths) if paths.values().any(|path| path.top_key() == keys::RESTRICTED_UNTIL))
    }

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
        Some(Headers::new(schema).find(name).purpose)
            .filter(|purpose| *purpose != Self::Unknown || name.trim().is_empty())
    }
}

pub struct Headers<'a> {
    schema: &'a Schema,
    /// Keyed by the [`letters`] of a field's name.
    by_name: HashMap<String, Match>,
}

impl<'a> Headers<'a> {
    pub fn new(schema: &'a Schema) -> Self {
        let mut headers = Self { schema, by_name: HashMap::new() };
        for kind in [Kind::Object, Kind::Structure, Kind::Representation, Kind::File, Kind::Bitstream] {
            headers.add(kind, schema.fields_for(kind), &FieldPath::default());
        }
        for (purpose, names) in NAMING {
            for (index, name) in names.iter().enumerate() {
                let closeness = if index == 0 { Closeness::Name } else { Closeness::Alias };
                headers.by_name.entry(letters(name)).or_insert(Match::whole(purpose.clone(), closeness));
            }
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
            let names =
                [path.to_string(), label.get(Language::De).to_owned(), label.en].map(|name| (name, Closeness::Name));
            for (name, closeness) in
                names.into_iter().chain(field.aliases.iter().map(|alias| (alias.clone(), Closeness::Alias)))
            {
                let purpose = match ColumnPurpose::of_key(self.schema, &target) {
                    ColumnPurpose::Field(_) => ColumnPurpose::Field(BTreeMap::new()),
                    other => other,
                };
                if let ColumnPurpose::Field(paths) =
                    &mut self.by_name.entry(letters(&name)).or_insert(Match::whole(purpose, closeness)).purpose
                {
                    paths.entry(kind).or_insert_with(|| target.clone());
                }
            }
        }
    }

    pub fn knows(&self, header: &str) -> bool {
        header.len() < 200 && self.find(header).purpose != ColumnPurpose::Unknown
    }

    fn find(&self, header: &str) -> Match {
        let as_key = || {
            let purpose = ColumnPurpose::of_key(self.schema, &header.trim().parse().ok()?);
            (purpose != ColumnPurpose::Unknown).then(|| Match::whole(purpose, Closeness::Name))
        };
        let by_name =
            |name: &str| self.by_name.get(&letters(name)).cloned().or_else(|| self.as_period_end(&letters(name)));
        // "Sperrfrist (Jahr)" explains itself.
        let without_brackets = || {
            let found = by_name(header.split_once('(').map(|(name, _)| name)?)?;
            Some(Match { closeness: Closeness::WithoutBrackets, ..found })
        };
        let unknown = Match::whole(ColumnPurpose::Unknown, Closeness::Name);
        if is_placeholder(header) {
            return unknown;
        }
        by_name(header).or_else(as_key).or_else(without_brackets).unwrap_or(unknown)
    }

    /// Reads a header such as "Laufzeit von" or "Endjahr". The end of a closure period is that period itself.
    fn as_period_end(&self, name: &str) -> Option<Match> {
        let words = START_WORDS
            .map(|word| (PeriodEnd::Start, word))
            .into_iter()
            .chain(END_WORDS.map(|word| (PeriodEnd::End, word)));
        let mut names =
            words.flat_map(|(end, word)| [name.strip_suffix(word), name.strip_prefix(word)].map(|rest| (end, rest)));
        names.find_map(|(end, rest)| {
            let purpose = self.by_name.get(rest?)?.purpose.clone();
            let ColumnPurpose::Field(paths) = &purpose else { return None };
            let field = paths.iter().find_map(|(kind, path)| self.schema.field_at(*kind, path))?;
            if field.key == keys::RESTRICTED_UNTIL && end == PeriodEnd::End {
                return Some(Match::whole(purpose, Closeness::Alias));
            }
            (field.value_type == ValueType::Period).then_some(Match {
                purpose,
                end: Some(end),
                closeness: Closeness::Name,
            })
        })
    }

    /// A header that repeats gives the next entry of a repeatable field. An alias gives way to the name itself.
    /// "Von" and "Bis" by themselves are the dates only as a pair, and a "bis" after "Laufzeit von" ends that period.
    pub fn columns(&self, headers: &[String], mapping: &ColumnMapping) -> Vec<SheetColumn> {
        let has_pair = [PeriodEnd::Start, PeriodEnd::End]
            .iter()
            .all(|end| headers.iter().any(|header| period_end(header) == Some(*end)));
        let find = |(index, header): (usize, &String)| {
            let mut found = self.find(header);
            if period_end(header) == Some(PeriodEnd::End)
                && found.purpose == ColumnPurpose::Unknown
                && let Some(before) = headers[..index].last().map(|before| self.find(before))
                && before.end == Some(PeriodEnd::Start)
            {
                found = Match { end: Some(PeriodEnd::End), ..before };
            }
            if let Some(end) = period_end(header)
                && has_pair
                && found.purpose == ColumnPurpose::Unknown
            {
                found = Match {
                    purpose: ColumnPurpose::of_key(self.schema, &FieldPath::of(keys::DATES)),
                    end: Some(end),
                    ..found
                };
            }
            match mapping.get(&normal(header)) {
                Some(chosen) if *chosen != found.purpose => Match::whole(chosen.clone(), Closeness::Name),
                Some(_) => Match { closeness: Closeness::Name, ..found },
                None => found,
            }
        };
        let found: Vec<Match> = headers.iter().enumerate().map(find).collect();
        let column = |(index, header): (usize, &String)| {
            let Match { mut purpose, end, closeness } = found[index].clone();
            let is_alike = |other: &&Match| {
                other.purpose != ColumnPurpose::Unknown && other.purpose == purpose && other.end == end
            };
            let earlier = found[..index].iter().filter(is_alike).count();
            // Two columns on closure must agree, so neither may be passed by.
            let may_repeat = closeness == Closeness::Name
                || (closeness == Closeness::Alias && matches!(purpose, ColumnPurpose::Field(_)));
            let is_outranked = !purpose.is_closure_period()
                && (found.iter().filter(is_alike).any(|other| other.closeness > closeness)
                    || (earlier > 0 && !may_repeat));
            if let ColumnPurpose::Field(paths) = &mut purpose {
                for (kind, path) in paths.iter_mut() {
                    let repeats = |depth: &usize| {
                        self.schema.field_at(*kind, &path.leading(depth + 1)).is_some_and(|field| field.repeatable)
                    };
                    if let Some(depth) = (0..path.segments().len()).rfind(repeats) {
                        *path = path.further(depth, earlier);
                    }
                }
            }
            SheetColumn {
                header: header.trim().to_owned(),
                purpose: if is_outranked { ColumnPurpose::Unknown } else { purpose },
                end,
                is_filled: false,
            }
        };
        headers.iter().enumerate().map(column).collect()
    }
}
