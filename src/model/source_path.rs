//! The path of a file below its source folder, as raw bytes with `/` between the names.

use std::ffi::{OsStr, OsString};
use std::fmt;
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::{text, windows_names};

/// Files that operating systems leave behind, in lower case.
const SYSTEM_FILES: [&str; 7] =
    [".ds_store", "thumbs.db", "ehthumbs.db", "desktop.ini", ".directory", ".localized", "icon\r"];

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(from = "String", into = "String")]
pub struct SourcePath(Vec<u8>);

impl SourcePath {
    pub fn from_bytes(bytes: Vec<u8>) -> Self {
        Self(bytes)
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.0
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    #[must_use]
    pub fn join(&self, name: &[u8]) -> Self {
        let separator: &[u8] = if self.is_empty() { b"" } else { b"/" };
        Self([&self.0, separator, name].concat())
    }

    pub fn names(&self) -> impl DoubleEndedIterator<Item = &[u8]> {
        self.0.split(|&byte| byte == b'/').filter(|name| !name.is_empty())
    }

    /// The last name, made readable.
    pub fn name(&self) -> String {
        text::readable_name(self.names().next_back().unwrap_or_default())
    }

    #[must_use]
    pub fn folder(&self) -> Self {
        let end = self.0.iter().rposition(|&byte| byte == b'/').unwrap_or(0);
        Self(self.0[..end].to_vec())
    }

    #[must_use]
    pub fn without_leading(&self, count: usize) -> Self {
        self.of_own_names(self.names().skip(count))
    }

    /// Where `relative` leads from this folder, or `None` if that is above the top.
    pub fn resolve(&self, relative: &[u8]) -> Option<Self> {
        let mut path = self.clone();
        for name in relative.split(|&byte| byte == b'/') {
            match name {
                b"" | b"." => {}
                b".." if path.is_empty() => return None,
                b".." => path = path.folder(),
                _ => path.push(name),
            }
        }
        Some(path)
    }

    pub fn depth(&self) -> usize {
        self.names().count()
    }

    #[must_use]
    pub fn leading(&self, count: usize) -> Self {
        self.of_own_names(self.names().take(count))
    }

    fn of_own_names<'a>(&self, names: impl Iterator<Item = &'a [u8]>) -> Self {
        let mut path = Self(Vec::with_capacity(self.0.len()));
        names.for_each(|name| path.push(name));
        path
    }

    fn push(&mut self, name: &[u8]) {
        self.0.extend((!self.is_empty()).then_some(b'/'));
        self.0.extend_from_slice(name);
    }

    /// The path itself, and the folders above it up to the top.
    pub fn ancestors(self) -> impl Iterator<Item = Self> {
        std::iter::successors(Some(self), |path| (!path.is_empty()).then(|| path.folder()))
    }

    pub fn starts_with(&self, folder: &Self) -> bool {
        self.leading(folder.depth()) == *folder
    }

    /// The deepest folder that holds all the files.
    pub fn common_folder<'a>(files: impl IntoIterator<Item = &'a Self>) -> Self {
        let shared = |a: Self, b: Self| a.leading(a.names().zip(b.names()).take_while(|(a, b)| a == b).count());
        files.into_iter().map(Self::folder).reduce(shared).unwrap_or_default()
    }

    /// Text that tells the bytes exactly. No path begins with a slash, so that can mark hex.
    pub fn key(&self) -> String {
        str::from_utf8(&self.0).map_or_else(|_| format!("/{}", hex::encode(&self.0)), str::to_owned)
    }

    pub fn below(&self, folder: &Path) -> PathBuf {
        let mut path = folder.to_owned();
        self.names().for_each(|name| Self::push_name(&mut path, name));
        path
    }

    /// Adds one name to a path on the disk. What Windows cannot hold lies there under an escaped name, which is
    /// found on any system, since a project may move with its unpacked files.
    pub fn push_name(path: &mut PathBuf, name: &[u8]) {
        let is_possible = windows_names::is_possible(name);
        if is_possible && !windows_names::is_misread(name) {
            return path.push(Self::os_name(name));
        }
        let escaped = path.join(windows_names::escaped(name));
        let is_there = |path: &PathBuf| path.symlink_metadata().is_ok();
        *path = if cfg!(windows) {
            let exact = |folder: &str| Path::new(&*windows_names::verbatim(folder)).join(Self::os_name(name));
            let folder = std::path::absolute(&path).unwrap_or_default();
            folder.to_str().map(exact).filter(|exact| is_possible && is_there(exact)).unwrap_or(escaped)
        } else {
            let exact = path.join(Self::os_name(name));
            if is_there(&escaped) && !is_there(&exact) { escaped } else { exact }
        };
    }

    /// The name that an entry on the disk stands for.
    pub fn name_on_disk(name: &OsStr) -> Vec<u8> {
        match name.to_str() {
            Some(name) if cfg!(windows) => windows_names::unescaped(name).into_owned(),
            _ => name.as_encoded_bytes().to_vec(),
        }
    }

    /// Turns what [`OsStr::as_encoded_bytes`] gave back into a name or a whole path.
    pub fn os_name(bytes: &[u8]) -> OsString {
        #[cfg(unix)]
        return <OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).to_owned();
        #[cfg(not(unix))]
        return OsStr::new(&*String::from_utf8_lossy(bytes)).to_owned();
    }

    pub fn is_system_file(&self) -> bool {
        let name = self.names().next_back().unwrap_or_default();
        name.starts_with(b"._") || SYSTEM_FILES.iter().any(|known| name.eq_ignore_ascii_case(known.as_bytes()))
    }

    /// Whether Windows can create every name of the path as it stands.
    pub fn suits_windows(&self) -> bool {
        self.names().all(|name| !windows_names::is_misread(name) && !name.iter().any(|byte| b"<>:\"|?*".contains(byte)))
    }
}

/// Reads back what [`SourcePath::key`] gave.
impl From<String> for SourcePath {
    fn from(key: String) -> Self {
        Self(key.strip_prefix('/').and_then(|text| hex::decode(text).ok()).unwrap_or_else(|| key.into_bytes()))
    }
}

impl From<SourcePath> for String {
    fn from(path: SourcePath) -> Self {
        path.key()
    }
}

/// Readable, and the same as the bytes wherever those are printable UTF-8.
impl fmt::Display for SourcePath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.names().map(text::readable_name).collect::<Vec<_>>().join("/"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_that_windows_refuses_are_recognised() {
        let suits = |path: &str| SourcePath::from_bytes(path.into()).suits_windows();
        for path in ["a.", "a /b", "con", "a/Nul.txt", "LPT1.x", "a:b", "was?"] {
            assert!(!suits(path), "{path}");
        }
        for path in [".a", "console.txt", "COM0", "Grün/a b.txt"] {
            assert!(suits(path), "{path}");
        }
    }
}
