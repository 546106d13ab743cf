//! The path of a file inside a package: always UTF-8, printable, and within 255 bytes a name.

use std::collections::HashMap;
use std::fmt;
use std::hash::{BuildHasher, RandomState};

use sha2::{Digest, Sha256};

use super::{SourcePath, text};

const LONGEST_NAME: usize = 255;
const LONGEST_EXTENSION: usize = 16;

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct PackagePath(String);

impl PackagePath {
    /// A path that the program chose itself, such as `data/mets.xml`. It is not checked, so never pass a delivered name.
    pub fn made(path: impl Into<String>) -> Self {
        Self(path.into())
    }

    /// Keeps every name that a package can hold, and gives the others a portable one.
    pub fn from_source(path: &SourcePath) -> Self {
        Self(path.names().map(portable_name).collect::<Vec<_>>().join("/"))
    }

    /// Whether [`Self::from_source`] keeps `path` as it is.
    pub fn keeps(path: &SourcePath) -> bool {
        path.names().all(|name| as_kept(name).is_some())
    }

    /// A short name, safe on every file system, that recalls `title`.
    pub fn from_title(title: &str) -> Self {
        let words: Vec<&str> = title.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
        let name: String = words.join("_").chars().take(48).collect();
        Self(name.trim_end_matches('_').to_owned())
    }

    /// `name` and `ending`, with the name cut short if need be.
    pub fn named_after(name: &str, ending: &str) -> Self {
        Self(format!("{}{ending}", &name[..name.floor_char_boundary(LONGEST_NAME - ending.len())]))
    }

    #[must_use]
    pub fn join(&self, below: &Self) -> Self {
        if self.0.is_empty() { below.clone() } else { Self(format!("{self}/{below}")) }
    }

    /// The last of its names.
    pub fn name(&self) -> &str {
        self.0.rsplit('/').next().unwrap_or_default()
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }
}

impl fmt::Display for PackagePath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// A backslash is a separator to whoever unpacks on Windows, and could lead out of the package.
fn is_unfit(c: char) -> bool {
    c.is_control() || c == '\\' || !text::fits_xml(c)
}

fn as_kept(name: &[u8]) -> Option<&str> {
    str::from_utf8(name).ok().filter(|name| name.len() <= LONGEST_NAME && !name.contains(is_unfit))
}

/// The mark comes from the raw bytes, so different names stay apart in whatever order they come.
fn portable_name(name: &[u8]) -> String {
    match as_kept(name) {
        Some(name) => name.to_owned(),
        None => marked(&text::decode_name(name).replace(is_unfit, "_"), &hex::encode(&Sha256::digest(name)[..3])),
    }
}

fn marked(name: &str, mark: &str) -> String {
    let dot = name.rfind('.').filter(|&dot| dot > 0 && name.len() - dot <= LONGEST_EXTENSION);
    let (stem, extension) = name.split_at(dot.unwrap_or(name.len()));
    let room = LONGEST_NAME - extension.len() - mark.len() - 1;
    format!("{}~{mark}{extension}", &stem[..stem.floor_char_boundary(room)])
}

/// Hands out each path of a package once. It keeps hashes, so a million paths take little memory;
/// two paths with the same hash cost no more than a needless number in a name.
#[derive(Default)]
pub struct PathRegister {
    hasher: RandomState,
    is_folder: HashMap<u64, bool>,
}

impl PathRegister {
    /// Reserves a path and gives it. It is `wanted`, unless that is taken: `plan.pdf` then becomes `plan~2.pdf`.
    pub fn claim(&mut self, wanted: &PackagePath) -> PackagePath {
        let mut path = PackagePath::default();
        let mut names = wanted.0.split('/').peekable();
        while let Some(name) = names.next() {
            let as_folder = names.peek().is_some();
            let mut candidate = path.join(&PackagePath(name.to_owned()));
            let mut number = 1_u64;
            while !self.take(&candidate, as_folder) {
                number += 1;
                candidate = path.join(&PackagePath(marked(name, &number.to_string())));
            }
            path = candidate;
        }
        path
    }

    fn take(&mut self, path: &PackagePath, as_folder: bool) -> bool {
        let hash = self.hasher.hash_one(path);
        match self.is_folder.get(&hash) {
            Some(&is_folder) => is_folder && as_folder,
            None => self.is_folder.insert(hash, as_folder).is_none(),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn portable(path: &[u8]) -> String {
        PackagePath::from_source(&SourcePath::from_bytes(path.to_vec())).0
    }

    #[test]
    fn printable_names_are_kept() {
        assert_eq!(portable("Grün/a <b> %0A .".as_bytes()), "Grün/a <b> %0A .");
    }

    #[test]
    fn other_names_stay_readable_apart_and_short() {
        let legacy = portable(b"Th\xe9r\xe8se.txt");
        assert!(legacy.starts_with("Thérèse~") && legacy.ends_with(".txt"), "{legacy}");
        assert_ne!(portable(b"a\r"), portable(b"a\n"));
        assert!(!portable(b"..\\..\\x").contains('\\'));
        assert!(portable(&[0xe9; 255]).len() <= 255);
    }

    #[test]
    fn a_taken_name_gets_a_number() {
        let mut register = PathRegister::default();
        let claimed =
            ["a/b.txt", "a/b.txt", "a/c", "a", "a/c/d"].map(|path| register.claim(&PackagePath::made(path)).0);
        assert_eq!(claimed, ["a/b.txt", "a/b~2.txt", "a/c", "a~2", "a/c~2/d"]);
    }
}
