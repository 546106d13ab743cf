//! Field definitions: read from TOML, joined into one schema, and applied to a node's values.

mod accepted_formats;
mod build;
mod catalog;
mod check;
pub mod closure;
mod derive;
mod field;
mod file_rules;
mod junk;
mod listing;
mod mapping;
mod pattern;
pub mod personal_data;
mod raw;
mod readable;
mod reading;
mod schema;
mod vocabulary;

pub use accepted_formats::AcceptedFormats;
pub use catalog::{BASE, Profile, built_in_ids};
pub use check::Checked;
pub use closure::{
    Closure, ClosureSource, Prose, Statement, StatementNotice, StatementSubject, Until, category_key, category_of,
};
pub use derive::{Derive, Described, join_part};
pub use field::{Choice, Condition, Field, Link, Section, SetBy, ValueType};
pub use file_rules::FileRules;
pub use junk::JunkRule;
pub use listing::ListedField;
pub use mapping::{MappingStep, Standard, XmlMapping};
pub use personal_data::WordList;
pub use schema::Schema;
