//! Expands the entities of a document, within a limit, and never one that names a file or a URL.

use std::collections::HashMap;
use std::sync::LazyLock;

use quick_xml::escape::unescape;
use regex_lite::Regex;

use crate::model::Flaw;

/// How many bytes a document's own entities may add to it.
const MOST_EXPANDED: usize = 1_000_000;
const DEEPEST: usize = 16;

static DECLARATION: LazyLock<Option<Regex>> =
    LazyLock::new(|| Regex::new(r#"<!ENTITY\s+([^\s%]+)\s+(?:"([^"]*)"|'([^']*)')"#).ok());

#[derive(Default)]
pub struct Entities {
    declared: HashMap<String, String>,
    expanded: usize,
}

impl Entities {
    pub fn declare(&mut self, document_type: &str) {
        for found in DECLARATION.iter().flat_map(|pattern| pattern.captures_iter(document_type)) {
            let text = found.get(2).or(found.get(3)).map_or("", |text| text.as_str());
            self.declared.entry(found[1].to_owned()).or_insert_with(|| text.to_owned());
        }
    }

    pub fn expand(&mut self, text: &str, into: &mut String) -> Result<(), Flaw> {
        self.expand_at(0, text, into)
    }

    fn expand_at(&mut self, depth: usize, mut text: &str, into: &mut String) -> Result<(), Flaw> {
        while let Some((before, rest)) = text.split_once('&') {
            let (name, after) =
                rest.split_once(';').ok_or_else(|| Flaw::NotWellFormed { detail: "`&` without `;`".to_owned() })?;
            into.push_str(before);
            match (unescape(&text[before.len()..text.len() - after.len()]), self.declared.get(name).cloned()) {
                (Ok(character), _) => into.push_str(&character),
                (_, Some(replacement)) => {
                    self.expanded += replacement.len() + 1;
                    if self.expanded > MOST_EXPANDED || depth == DEEPEST {
                        return Err(Flaw::EntitiesTooLarge { limit: MOST_EXPANDED });
                    }
                    self.expand_at(depth + 1, &replacement, into)?;
                }
                _ => return Err(Flaw::EntityNotRead { name: name.chars().take(40).collect() }),
            }
            text = after;
        }
        into.push_str(text);
        Ok(())
    }
}
