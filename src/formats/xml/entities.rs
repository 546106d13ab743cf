//! Expands the entities of a document, within a limit, and never one that names a file or a URL.

use std::collections::{HashMap, HashSet};
use std::sync::LazyLock;

use quick_xml::escape::unescape;
use regex::Regex;

use crate::model::Flaw;

/// How many bytes a document's own entities may add to it.
const MOST_EXPANDED: usize = 1_000_000;
const DEEPEST: usize = 16;

static DECLARATION: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r#"<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')"#).ok());

static OUTSIDE_NAME: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r"<!ENTITY\s+([^\s%]+)\s+(?:SYSTEM|PUBLIC)").ok());
/// A DTD, or a set of entities, that lies in another file.
static OUTSIDE_DECLARATIONS: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r"(?:^|<!ENTITY\s+%)\s*[^\s\[]+\s+(?:SYSTEM|PUBLIC)\s").ok());

#[derive(Default)]
pub struct Entities {
    /// Whether the document leans on declarations that are not loaded. The usual names of characters, such as
    /// `szlig`, are then taken to mean what they mean in ISO 8879 and HTML.
    has_outside_declarations: bool,
    /// The entities that stand for other files.
    outside: HashSet<String>,
    declared: HashMap<String, String>,
    expanded: usize,
}

impl Entities {
    pub fn declare(&mut self, document_type: &str) {
        self.has_outside_declarations = OUTSIDE_DECLARATIONS.iter().any(|pattern| pattern.is_match(document_type));
        let outside = OUTSIDE_NAME.iter().flat_map(|pattern| pattern.captures_iter(document_type));
        self.outside.extend(outside.map(|found| found[1].to_owned()));
        for found in DECLARATION.iter().flat_map(|pattern| pattern.captures_iter(document_type)) {
            let text = found.get(2).or(found.get(3)).map_or("", |text| text.as_str());
            if !["lt", "gt", "amp", "apos", "quot"].contains(&&found[1]) {
                self.declared.entry(found[1].to_owned()).or_insert_with(|| with_characters(text));
            }
        }
    }

    /// The text of an entity that the document has declared. `depth` is the number of entities around it.
    pub fn replacement(&mut self, name: &str, depth: usize) -> Result<Option<String>, Flaw> {
        let Some(replacement) = self.declared.get(name).cloned() else { return Ok(None) };
        self.expanded += replacement.len() + 1;
        if self.expanded > MOST_EXPANDED || depth == DEEPEST {
            return Err(Flaw::EntitiesTooLarge { limit: MOST_EXPANDED });
        }
        Ok(Some(replacement))
    }

    /// For a text that cannot hold elements, such as the value of an attribute.
    pub fn expand(&mut self, text: &str, into: &mut String) -> Result<(), Flaw> {
        self.expand_at(0, text, into)
    }

    fn expand_at(&mut self, depth: usize, mut text: &str, into: &mut String) -> Result<(), Flaw> {
        while let Some((before, rest)) = text.split_once('&') {
            let (name, after) =
                rest.split_once(';').ok_or_else(|| Flaw::NotWellFormed { detail: "`&` without `;`".to_owned() })?;
            into.push_str(before);
            match (unescape(&text[before.len()..text.len() - after.len()]), self.replacement(name, depth)?) {
                (Ok(character), _) => into.push_str(&character),
                (_, Some(replacement)) if replacement.contains('<') => {
                    return Err(Flaw::NotWellFormed { detail: format!("`<` in a value, by the entity `{name}`") });
                }
                (_, Some(replacement)) => self.expand_at(depth + 1, &replacement, into)?,
                _ => {
                    let unread = || Flaw::EntityNotRead { name: name.chars().take(40).collect() };
                    into.push_str(&self.usual_character(name).ok_or_else(unread)?);
                }
            }
            text = after;
        }
        into.push_str(text);
        Ok(())
    }

    /// Some names stand for a letter and a combining mark.
    fn usual_character(&self, name: &str) -> Option<String> {
        if !self.has_outside_declarations || self.outside.contains(name) {
            return None;
        }
        let (first, second) = *web_atoms::NAMED_ENTITIES.get(&format!("{name};"))?;
        [first, second].into_iter().take_while(|code| *code != 0).map(char::from_u32).collect()
    }
}

/// References to characters are replaced where an entity is declared, so `&#60;` begins a tag where it is used.
fn with_characters(text: &str) -> String {
    let mut pieces = text.split("&#");
    let mut replaced = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let character = piece
            .split_once(';')
            .and_then(|(number, rest)| Some((unescape(&format!("&#{number};")).ok()?.into_owned(), rest)));
        match character {
            Some((character, rest)) => replaced.extend([character.as_str(), rest]),
            None => replaced.extend(["&#", piece]),
        }
    }
    replaced
}
