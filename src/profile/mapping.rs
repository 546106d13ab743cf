//! Where a value goes in a standard's XML, written as a small subset of XPath.
//!
//! `originInfo/dateCreated` makes a `dateCreated` for each value, inside a shared `originInfo`.
//! `+name[@type='corporate']/namePart` makes a whole `name` for each. `[path='text']` adds fixed
//! content, `@name` is an attribute, and `.` is the element of the group around the field.

use std::str::FromStr;

use serde::Deserialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Standard {
    Mods,
    Premis,
    Lmer,
    Dimag,
    /// MODS as the DLA Marbach wants it.
    Dla,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct XmlMapping {
    pub steps: Vec<MappingStep>,
    pub attribute: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MappingStep {
    pub name: String,
    /// Whether each value gets an element of its own.
    pub fresh: bool,
    pub constants: Vec<(XmlMapping, String)>,
}

/// Bounds the recursion of constants inside constants.
const LONGEST_MAPPING: usize = 1000;

impl FromStr for XmlMapping {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        let mut rest = text.trim();
        if rest == "." {
            return Ok(Self::default());
        }
        if rest.len() > LONGEST_MAPPING {
            return Err(());
        }
        match path(&mut rest) {
            Some(mapping) if rest.is_empty() => Ok(mapping),
            _ => Err(()),
        }
    }
}

fn path(rest: &mut &str) -> Option<XmlMapping> {
    let mut mapping = XmlMapping::default();
    loop {
        if eat(rest, "@") {
            mapping.attribute = Some(name(rest)?);
            return Some(mapping);
        }
        let (fresh, name) = (eat(rest, "+"), name(rest)?);
        let mut constants = Vec::new();
        while eat(rest, "[") {
            let target = path(rest)?;
            let (text, after) = rest.strip_prefix("='")?.split_once("']")?;
            constants.push((target, text.to_owned()));
            *rest = after;
        }
        let is_last = !eat(rest, "/");
        mapping.steps.push(MappingStep { name, fresh: fresh || is_last, constants });
        if is_last {
            return Some(mapping);
        }
    }
}

fn eat(rest: &mut &str, token: &str) -> bool {
    rest.strip_prefix(token).map(|after| *rest = after).is_some()
}

fn name(rest: &mut &str) -> Option<String> {
    let end = rest.find(|c: char| !c.is_ascii_alphanumeric() && !"-_".contains(c)).unwrap_or(rest.len());
    let (name, after) = rest.split_at(end);
    *rest = after;
    (name.starts_with(|c: char| c.is_ascii_alphabetic()) && name != "xmlns").then(|| name.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_well_formed_mappings_are_read() {
        for text in [".", "@A", "a/b", "+a[@t='x'][b/c[@u='v']='y']/d", "a/@b"] {
            assert!(text.parse::<XmlMapping>().is_ok(), "{text}");
        }
        for text in ["", "a/", "a b", "1a", "a[@t=x]", "@a/b", "a[@t='x'", "a<b", "@xmlns"] {
            assert!(text.parse::<XmlMapping>().is_err(), "{text}");
        }
    }
}
