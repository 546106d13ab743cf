//! Finds what another system's XML says about access. It knows the usual standards, and takes any other
//! element for a statement if its name speaks of access.

pub mod attaching;
mod premis_rights;
mod standards;

use serde::{Deserialize, Serialize};

pub use self::attaching::{in_undescribed_document, leave_to_statements};
use super::events::is_entity;
use crate::formats::xml::tag::Tag;
use crate::profile::{Statement, StatementSubject, Until};

/// Attributes whose value says what an element holds, as in `<field name="Sperrfrist">`.
const NAMING_ATTRIBUTES: [&str; 8] = ["qualifier", "element", "name", "type", "label", "displayLabel", "key", "id"];
/// Attributes that are no part of what an element says.
const FORMAL_ATTRIBUTES: [&str; 9] =
    ["ID", "lang", "script", "authority", "encodinganalog", "altrender", "audience", "nil", "schemaLocation"];

/// The heading of a statement says nothing itself if it is made of these.
#[rustfmt::skip]
const HEADING_STEMS: &[&str] = &[
    "access", "accès", "restriction", "condition", "governing", "terms", "information", "reproduction", "copyright", "rights",
    "zugang", "zugänglichkeit", "benutzung", "nutzung", "bestimmung", "bedingung", "hinweis", "sperrfrist", "schutzfrist", "rechte",
    "modalités", "publication",
];
const HEADING_WORDS: &[&str] = &["use", "on", "of", "and", "to", "und", "zur", "zum", "d", "de"];

/// How closely a piece of XML is looked at.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum SearchDepth {
    /// For technical metadata, in which words such as "restriction" mean other things.
    RightsStandards,
    Description,
    /// It is all about rights, so what is not understood closes.
    RightsSection,
}

/// A statement, with the identifiers that tie it to nodes. Without any, it holds where it stands.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Addressed {
    pub statement: Statement,
    /// The identifiers by which objects link to it.
    pub names: Vec<String>,
    /// The identifiers of the objects that it names.
    pub targets: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The element is a statement, so its text goes into no field.
    Statement,
    /// It gives the end of a closure period, and goes into that field if there is room.
    Period,
    /// It is about copyright or reuse, and may go into the field for that.
    Rights,
    /// One of its attributes is the statement.
    Marked,
}

/// An element that speaks of access or rights.
pub struct AccessElement<'a> {
    pub tag: &'a Tag,
    pub role: Role,
    /// Empty if it is known to say nothing about access.
    pub statements: Vec<Addressed>,
}

impl From<Statement> for Addressed {
    fn from(statement: Statement) -> Self {
        Self { statement, names: Vec::new(), targets: Vec::new() }
    }
}

impl<'a> AccessElement<'a> {
    fn new(tag: &'a Tag, role: Role, statements: impl IntoIterator<Item = Statement>) -> Self {
        Self { tag, role, statements: statements.into_iter().map(Addressed::from).collect() }
    }

    /// For an element whose text is the statement.
    fn of_text(tag: &'a Tag, source: &str, subject: StatementSubject) -> Self {
        let role = if subject == StatementSubject::Rights { Role::Rights } else { Role::Statement };
        // A term of a vocabulary on access may stand beside the words for it.
        let term = tag.attributes().map(|(_, value)| value).find(|value| is_access_term(value));
        let statements = [
            Statement::read(source, &wording(tag), subject),
            term.and_then(|term| Statement::read(source, term, StatementSubject::Access)),
        ];
        Self::new(tag, role, statements.into_iter().flatten().rev().max_by_key(|statement| statement.until))
    }

    fn of_period(tag: &'a Tag) -> Self {
        let text = wording(tag);
        Self::new(tag, Role::Period, (!text.is_empty()).then(|| Statement::new(tag.name(), &text, Until::read(&text))))
    }
}

/// The elements at and below `content` that speak of access or rights.
pub fn find(content: &Tag, search: SearchDepth) -> Vec<AccessElement<'_>> {
    find_outside(content, search, &|_| false)
}

/// The same, without the children of `content` that are nodes of their own.
pub fn find_outside<'a>(
    content: &'a Tag,
    search: SearchDepth,
    is_elsewhere: &dyn Fn(&Tag) -> bool,
) -> Vec<AccessElement<'a>> {
    let mut found = Vec::new();
    if search == SearchDepth::RightsSection {
        content.children().for_each(|child| gather_rights(child, &mut found));
        if content.has_own_text() {
            found.push(AccessElement::of_text(content, "rightsMD", StatementSubject::Rights));
        }
    } else {
        gather(content, search, is_elsewhere, &mut found);
    }
    found
}

/// For the root of a document that a section on rights refers to.
pub fn find_in_rights_document(root: &Tag) -> Vec<AccessElement<'_>> {
    let mut found = Vec::new();
    gather_rights(root, &mut found);
    found
}

fn gather<'a>(
    tag: &'a Tag,
    search: SearchDepth,
    is_elsewhere: &dyn Fn(&Tag) -> bool,
    found: &mut Vec<AccessElement<'a>>,
) {
    if search != SearchDepth::RightsStandards {
        found.extend(marks(tag));
    }
    match tag.name() {
        "rightsStatement" | "permissionStatement" if tag.children().next().is_some() => {
            return found.push(premis_rights::read(tag));
        }
        "rightsExtension" => return tag.children().for_each(|child| gather_rights(child, found)),
        // The output of tools, and what has happened to a file, say nothing about access.
        name if name.ends_with("Extension") || is_entity(tag, "event") || is_entity(tag, "agent") => return,
        _ => {}
    }
    let element = match standards::of_rights_standard(tag) {
        None if search != SearchDepth::RightsStandards => standards::of_description(tag).or_else(|| by_name(tag)),
        element => element,
    };
    match element {
        Some(element) => found.push(element),
        None => tag
            .children()
            .filter(|child| !is_elsewhere(child))
            .for_each(|child| gather(child, search, &|_| false, found)),
    }
}

/// In a section on rights, a vocabulary that is not known is itself a statement.
fn gather_rights<'a>(tag: &'a Tag, found: &mut Vec<AccessElement<'a>>) {
    let before = found.len();
    gather(tag, SearchDepth::Description, &|_| false, found);
    if !standards::is_known_in_rights_section(tag) {
        let is_understood = |inner: &Tag| found[before..].iter().any(|element| std::ptr::eq(element.tag, inner));
        let rest =
            tag.outermost(&|inner| is_understood(inner) || inner.has_own_text() || inner.children().next().is_none());
        let lines: Vec<String> = rest.into_iter().filter(|inner| !is_understood(inner)).map(wording).collect();
        found.push(AccessElement::new(
            tag,
            Role::Marked,
            Statement::read(tag.name(), &lines.join("\n"), StatementSubject::Rights),
        ));
    }
}

/// The statements in an element's attributes.
fn marks(tag: &Tag) -> Option<AccessElement<'_>> {
    let statement = |(name, value): (&str, &str)| match (name, value.trim()) {
        ("audience", "" | "external") => None,
        ("audience", value) => Some(Statement::new(&format!("{}/@audience", tag.name()), value, Until::Unknown)),
        // In MODS it says what an address leads to, such as a preview.
        ("access", _) if tag.name() == "url" => None,
        (_, value) => Statement::read(&format!("{}/@{name}", tag.name()), value, StatementSubject::of_name(name)?),
    };
    let statements: Vec<Statement> = tag.attributes().filter_map(statement).collect();
    (!statements.is_empty()).then(|| AccessElement::new(tag, Role::Marked, statements))
}

fn by_name(tag: &Tag) -> Option<AccessElement<'_>> {
    let is_leaf = tag.has_own_text() || tag.children().next().is_none();
    // An element `rights` that holds others only groups them.
    if let Some(subject) =
        StatementSubject::of_name(tag.name()).filter(|subject| is_leaf || *subject != StatementSubject::Rights)
    {
        return Some(AccessElement::of_text(tag, tag.name(), subject));
    }
    let has_value = tag.has_own_text() || tag.attribute("value").or(tag.attribute("content")).is_some();
    if !has_value || ["url", "identifier", "dao", "extref"].contains(&tag.name()) {
        return None;
    }
    let mut names = NAMING_ATTRIBUTES.iter().filter_map(|attribute| tag.attribute(attribute));
    names.find_map(|name| Some(AccessElement::of_text(tag, name, StatementSubject::of_name(name)?)))
}

/// What an element says: its text without a heading, or else its attributes.
fn wording(tag: &Tag) -> String {
    let parts =
        || tag.children().filter(|child| child.name() != "head" || !is_mere_heading(&child.text())).map(wording);
    let text = if tag.has_own_text() {
        tag.text()
    } else {
        parts().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
    };
    if !text.is_empty() {
        return text;
    }
    let is_telling = |(name, _): &(&str, &str)| !NAMING_ATTRIBUTES.contains(name) && !FORMAL_ATTRIBUTES.contains(name);
    tag.attributes().filter(is_telling).map(|(_, value)| value.trim()).collect::<Vec<_>>().join("\n").trim().to_owned()
}

fn is_mere_heading(text: &str) -> bool {
    let is_usual = |word: &str| {
        word.is_empty() || HEADING_STEMS.iter().any(|stem| word.starts_with(stem)) || HEADING_WORDS.contains(&word)
    };
    text.to_lowercase().split(|c: char| !c.is_alphanumeric()).all(is_usual)
}

fn is_access_term(value: &str) -> bool {
    ["/access_right/", "/accessRights/", "info:eu-repo/semantics/"].iter().any(|part| value.contains(part))
}
