//! What a word of a query is compared with. Text matches by any part, and an identifier only as a whole.

use chrono::NaiveDate;
use uuid::Uuid;

use crate::model::{Fields, Identification, Kind, Node, NodeNo, Period, Value, keys, text};
use crate::profile::{Derive, Field, Schema};

/// A longer word is cut, which finds no less.
const LONGEST_WORD: usize = 200;
const QUOTES: [char; 8] = ['"', '„', '“', '”', '«', '»', '‚', '‘'];

pub struct Word {
    spellings: Vec<String>,
    pub identifier: Option<SearchedIdentifier>,
}

pub enum SearchedIdentifier {
    Uuid(Uuid),
    /// The AID of a node, of its parent or of its protocol.
    Aid(NodeNo),
    /// The day on which a node was made or last changed.
    Day(NaiveDate),
    /// The start of a checksum or a UUID.
    Hex(String),
}

/// In lower case and without accents. A text with umlauts has a second spelling, with `ae`, `oe` and `ue`.
fn spellings(text: &str) -> Vec<String> {
    if text.is_ascii() {
        return vec![text.to_ascii_lowercase().replace('\0', " ")];
    }
    let plain = |text: &str| text::unaccented(text).replace('\0', " ");
    let folded = text::folded(text);
    let mut both = vec![plain(&folded), plain(&folded.replace('ä', "ae").replace('ö', "oe").replace('ü', "ue"))];
    both.dedup();
    both
}

impl Word {
    /// Quotes around a word are dropped, so that it is found with them and without.
    pub fn new(typed: &str, aid_prefix: Option<&str>) -> Option<Self> {
        let bare = Some(typed.trim_matches(QUOTES)).filter(|bare| !bare.is_empty()).unwrap_or(typed);
        let word: String = text::folded(bare).chars().take(LONGEST_WORD).collect();
        let number = aid_prefix.and_then(|prefix| word.strip_prefix(&text::folded(prefix))?.strip_prefix('-'));
        let aid = number
            .and_then(|number| number.split(['v', 'p']).next()?.parse().ok())
            .map(|no| SearchedIdentifier::Aid(NodeNo(no)));
        let uuid = || if word.contains('-') { Uuid::try_parse(&word).ok().map(SearchedIdentifier::Uuid) } else { None };
        let day = || {
            let span =
                Period::read(&word).ok()?.whole().filter(|span| span.start == span.end && word.contains(['.', '-']))?;
            span.start.filter(|point| point.day.is_some())?.first_day().map(SearchedIdentifier::Day)
        };
        let is_hex = word.len() >= 8
            && word.bytes().all(|byte| byte.is_ascii_hexdigit() || byte == b'-')
            && word.contains(char::is_alphabetic);
        let identifier =
            aid.or_else(uuid).or_else(day).or_else(|| is_hex.then(|| SearchedIdentifier::Hex(word.clone())));
        Some(Self { spellings: spellings(&word), identifier })
            .filter(|word| word.spellings.iter().all(|spelling| !spelling.is_empty()))
    }

    pub fn spellings(&self) -> &[String] {
        &self.spellings
    }

    /// Whether the index holds every place where it could occur. `formats` is the text of all formats.
    pub fn is_indexed(&self, formats: &str) -> bool {
        self.identifier.is_none()
            && self.spellings.iter().all(|spelling| spelling.chars().count() >= 3 && !formats.contains(spelling))
    }
}

impl SearchedIdentifier {
    /// The UUID, or else the number, of the one node that it names.
    pub fn named(&self) -> Option<Result<Uuid, NodeNo>> {
        match self {
            Self::Uuid(id) => Some(Ok(*id)),
            Self::Aid(no) => Some(Err(*no)),
            Self::Day(_) | Self::Hex(_) => None,
        }
    }

    fn names(&self, node: &Node) -> bool {
        match self {
            Self::Uuid(id) => node.id == *id,
            Self::Aid(no) => node.no == *no || node.parent() == Some(*no),
            Self::Day(day) => [Some(&node.created), node.changed.as_ref()]
                .into_iter()
                .flatten()
                .any(|stamp| stamp.at.date_naive() == *day),
            Self::Hex(start) => {
                let checksums =
                    node.file.iter().flat_map(|file| file.checksums()).map(|(_, digest)| digest.to_string());
                checksums.chain([node.id.to_string()]).any(|hex| hex.starts_with(start))
            }
        }
    }
}

fn gather(fields: &[Field], values: &Fields, texts: &mut Vec<String>) {
    for (key, entries) in values.iter() {
        let field = Field::find(fields, key);
        for entry in entries {
            match entry {
                Value::Group(members) => gather(field.map_or(&[], |field| &field.members), members, texts),
                Value::Text(text) => {
                    texts.push(text.clone());
                    let choice = field.filter(|field| !field.choices.is_empty()).and_then(|field| field.choice(text));
                    texts.extend(
                        choice
                            .into_iter()
                            .flat_map(|choice| [&choice.value, &choice.label.de, &choice.label.en])
                            .cloned(),
                    );
                }
            }
        }
    }
}

/// Only then does its text depend on its ancestors. The files of an object share its reference code, and would drown it.
pub fn is_found_by_code(node: &Node) -> bool {
    node.kind <= Kind::Object || node.fields.is_filled(keys::SIGNATURE_PART)
}

/// A node's own values, its file's path, and its reference code.
pub fn indexed_text(schema: &Schema, ancestors: &[Node], node: &Node) -> String {
    let (fields, mut texts) = (schema.fields_of(node), Vec::new());
    gather(fields, &node.fields, &mut texts);
    if let Some(path) = node.file.as_ref().map(|file| file.path.to_string()) {
        texts.retain(|text| !path.ends_with(text));
        texts.push(path);
    }
    if is_found_by_code(node) {
        let joined = fields.iter().filter(|field| matches!(field.derive, Some(Derive::Join { .. })));
        texts.extend(
            joined
                .flat_map(|field| schema.fallback(ancestors, node, field))
                .filter_map(|value| value.text().map(str::to_owned)),
        );
    }
    texts.iter().flat_map(|text| spellings(text)).collect::<Vec<_>>().join("\n")
}

pub fn format_text(found: &Identification) -> String {
    found
        .formats
        .iter()
        .flat_map(|format| spellings(&format!("{} {} {}\n", format.puid, format.full_name(), format.media_type)))
        .collect()
}

pub fn all_occur(words: &[Word], schema: &Schema, ancestors: &[Node], node: &Node) -> bool {
    if words.is_empty() {
        return true;
    }
    let text = indexed_text(schema, ancestors, node)
        + "\n"
        + &node.identification().map(|found| format_text(&found)).unwrap_or_default();
    words.iter().all(|word| {
        word.spellings.iter().any(|spelling| text.contains(spelling))
            || word.identifier.as_ref().is_some_and(|identifier| identifier.names(node))
    })
}
