//! eCH-0160, E-ARK, EAD and xdomea.

mod ead;
mod eark;
mod ech;
pub mod xdomea;

use crate::scratch::{Scratch, files_below, text};

impl Scratch {
    /// The path of the one file below `folder` whose path ends like this.
    fn file_ending(&self, folder: &str, ending: &str) -> String {
        let mut paths = files_below(&self.path(folder)).into_keys().map(|path| format!("{folder}/{}", path.display()));
        paths.find(|path| path.ends_with(ending)).unwrap_or_else(|| panic!("no {ending} in {folder}"))
    }

    /// Replaces the first place of a text in a file.
    fn replace_in(&self, path: &str, old: &str, new: &str) {
        let content = self.read(path);
        assert!(content.contains(old), "{old} is not in {content}");
        self.write(path, content.replacen(old, new, 1));
    }

    /// The values under `key` of a package's findings of one severity.
    fn found(&self, package: &str, severity: &str, key: &str) -> Vec<String> {
        let findings = self.json(&["check", package]);
        let of_severity = findings.iter().filter(|finding| finding["severity"] == severity && finding[key].is_string());
        of_severity.map(|finding| text(&finding[key]).to_owned()).collect()
    }
}
