//! Loads a profile, built in or an archive's own, with those that it extends.

use super::Schema;
use super::build::{Layers, LocatedFault};
use super::raw::RawProfile;
use crate::model::{Error, Localized, ProfileFault, ProfileRef, Result};

/// File name and content of everything in `assets/profiles`.
const FILES: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/profiles.rs"));

/// Defines the fields that the program itself needs. Every other profile extends it.
pub const BASE: &str = "base";

#[derive(Clone, Debug)]
pub struct Profile {
    pub id: String,
    pub name: Localized,
    pub description: Localized,
    /// Its own ID and those of the profiles that it extends.
    pub lineage: Vec<String>,
    pub schema: Schema,
}

/// The profiles that a user can choose.
pub fn built_in_ids() -> impl Iterator<Item = &'static str> {
    FILES.iter().filter_map(|(name, _)| name.strip_suffix(".toml")).filter(|id| *id != BASE)
}

fn built_in_text(id: &str) -> Option<&'static str> {
    let (_, bytes) = FILES.iter().find(|(name, _)| name.strip_suffix(".toml") == Some(id))?;
    str::from_utf8(bytes).ok()
}

impl Profile {
    pub fn load(reference: &ProfileRef) -> Result<Self> {
        match reference {
            ProfileRef::BuiltIn(id) => Self::built_in(id),
            ProfileRef::Own { file_name, text } => Self::parse(file_name, text, false),
        }
    }

    pub fn built_in(id: &str) -> Result<Self> {
        let unknown =
            || Error::UnknownProfile { id: id.to_owned(), known: built_in_ids().collect::<Vec<_>>().join(", ") };
        Self::parse(id, built_in_text(id).ok_or_else(unknown)?, id == BASE)
    }

    fn parse(file: &str, text: &str, is_base: bool) -> Result<Self> {
        let (mut layers, mut lineage) = (Layers::default(), Vec::new());
        let built = stack(text, is_base, &mut layers, &mut lineage).and_then(|raw| Ok((raw, layers.build()?)));
        let (raw, schema) = built.map_err(|(offset, fault)| {
            let line = 1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
            Error::Profile { file: file.to_owned(), line: line.to_string(), fault }
        })?;
        Ok(Self {
            name: raw.name.unwrap_or_else(|| Localized::same(&raw.id)),
            description: raw.description.unwrap_or_default(),
            id: raw.id,
            lineage,
            schema,
        })
    }
}

/// Adds the profile in `text` to `layers`, after those that it extends.
fn stack(
    text: &str,
    is_base: bool,
    layers: &mut Layers,
    lineage: &mut Vec<String>,
) -> Result<RawProfile, LocatedFault> {
    let raw: RawProfile = toml::from_str(text)
        .map_err(|error| (error.span().map_or(0, |span| span.start), explained(error.message())))?;
    if !is_base {
        let (offset, id) = raw.extends.as_ref().map_or((0, BASE), |id| (id.span().start, id.get_ref()));
        let base = built_in_text(id).ok_or_else(|| (offset, ProfileFault::UnknownBase { id: id.to_owned() }))?;
        stack(base, id == BASE, layers, lineage)?;
    }
    layers.add(&raw)?;
    lineage.push(raw.id.clone());
    Ok(raw)
}

/// The parser speaks English, so its two commonest complaints, both slips of the pen, get words of their own.
fn explained(message: &str) -> ProfileFault {
    let mut quoted = message.split('`').skip(1).step_by(2);
    let (name, known) = (quoted.next().unwrap_or_default().to_owned(), quoted.collect::<Vec<_>>().join(", "));
    match message {
        _ if message.starts_with("unknown field") => ProfileFault::UnknownProperty { name, known },
        _ if message.starts_with("unknown variant") => ProfileFault::UnknownSetting { name, known },
        _ => ProfileFault::Syntax { detail: message.to_owned() },
    }
}
