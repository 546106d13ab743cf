//! A statement on access that came with a package, and how an archivist has settled it.

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use super::in_passing::{Prose, closing_clauses};
use super::{StatementSubject, Until};
use crate::model::{Fields, Value, keys, text};

/// The text of a statement is cut off after so many letters. Its meaning is taken from the whole.
const LONGEST_TEXT: usize = 2000;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Statement {
    /// The element that held it, or the name of a [`StatementNotice`].
    pub source: String,
    pub text: String,
    /// What it was read as.
    pub until: Until,
    /// The last day of a permission. After it, the statement closes.
    pub lapses: Option<NaiveDate>,
    /// What an archivist has decided. It holds in place of `until`.
    pub settled: Option<Until>,
}

/// A statement that Konvolut makes itself. Its text names the document or the entry that it is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum StatementNotice {
    /// The package's description breaks off, and the lost part may have held a closure.
    DescriptionDamaged,
    /// A part of the description is missing, or is in a form that is not read.
    DescriptionUnread,
    /// Nothing describes this file, in a package that has a closure or was not read whole.
    StrayFile,
    DerivedFromClosed,
    /// A subdivision of an object, such as a subdossier, has a closure period of its own.
    ClosedPart,
    /// The package says no more than that it was closed in the project that exported it.
    ClosedWhenExported,
}

impl Statement {
    pub fn new(source: &str, text: &str, until: Until) -> Self {
        let text = text::shortened(&text.split_whitespace().collect::<Vec<_>>().join(" "), LONGEST_TEXT);
        Self { source: source.to_owned(), text, until, lapses: None, settled: None }
    }

    /// For free text. `None` if it is known to say nothing about access, as a licence does.
    pub fn read(source: &str, text: &str, subject: StatementSubject) -> Option<Self> {
        subject.meaning_of(text).map(|until| Self::new(source, text, until))
    }

    /// Those that a title or a free note makes in passing.
    pub fn in_passing(source: &str, text: &str, prose: Prose) -> Vec<Self> {
        closing_clauses(text, prose).map(|(clause, until)| Self::new(source, clause, until)).collect()
    }

    pub fn of_notice(notice: StatementNotice, about: &str, until: Until) -> Self {
        Self::new(notice.into(), about, until)
    }

    pub fn notice(&self) -> Option<StatementNotice> {
        self.source.parse().ok()
    }

    /// What holds on a day.
    pub fn until_on(&self, day: NaiveDate) -> Until {
        let has_lapsed = self.lapses.is_some_and(|last| last < day);
        self.settled.unwrap_or(if has_lapsed { Until::Unknown } else { self.until })
    }

    /// Whether both say the same, however they were settled.
    pub fn is_same_as(&self, other: &Self) -> bool {
        self.source == other.source && self.text == other.text
    }

    /// The statements that are stored on a node.
    pub fn stored_in(fields: &Fields) -> impl Iterator<Item = Self> {
        fields.get(keys::ACCESS_STATEMENT).iter().filter(|entry| !entry.is_blank()).map(Self::from_value)
    }

    /// Those among the values of a package that no field took. Projects and packages of format versions 3
    /// and 4 hold their statements only there, and so does a bag's `bag-info.txt`.
    pub fn among_other_metadata(fields: &Fields) -> impl Iterator<Item = Self> {
        fields.groups(keys::OTHER_METADATA).filter_map(|entry| {
            let (name, value) = (entry.text(keys::NAME)?, entry.text(keys::VALUE)?);
            Self::read(name, value, StatementSubject::of_other_metadata(name, value)?)
        })
    }

    /// Adds it to a node's values, unless they have it.
    pub fn add_to(&self, fields: &mut Fields) {
        if !Self::stored_in(fields).any(|known| known.is_same_as(self) && known.until == self.until) {
            fields.entries_mut(keys::ACCESS_STATEMENT).push(self.to_value());
        }
    }

    pub fn to_value(&self) -> Value {
        let fields = Fields::default()
            .with(keys::SOURCE, self.source.as_str())
            .with(keys::TEXT, self.text.as_str())
            .with(keys::UNTIL, self.until.to_stored())
            .with(keys::LAPSES, self.lapses.map(|day| day.to_string()).unwrap_or_default())
            .with(keys::SETTLED, self.settled.map(Until::to_stored).unwrap_or_default());
        fields.pruned().into()
    }

    /// An entry of any other shape closes.
    fn from_value(entry: &Value) -> Self {
        let Some(members) = entry.group() else {
            return Self::new("", entry.text().unwrap_or_default(), Until::Unknown);
        };
        let text = |key| members.text(key).unwrap_or_default();
        Self {
            source: text(keys::SOURCE).to_owned(),
            text: text(keys::TEXT).to_owned(),
            until: Until::from_stored(text(keys::UNTIL)),
            lapses: members.text(keys::LAPSES).map(|day| day.parse().unwrap_or(NaiveDate::MIN)),
            settled: members.text(keys::SETTLED).map(Until::from_stored),
        }
    }
}
