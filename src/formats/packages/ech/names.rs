//! Names within the characters and lengths that eCH-0160 allows.

use std::collections::{HashMap, HashSet};

use super::MOST_FILES_IN_FOLDER;
use crate::model::{SourcePath, text};

const PUNCTUATION: &str = " !#$%()+,-.=@[]{}~_";
const LONGEST_FOLDER: usize = 40;
const LONGEST_EXTENSION: usize = 12;
/// A folder is left out where it would leave less than this for the name of its file.
const ROOM_FOR_FILE: usize = 32;

pub fn is_allowed(c: char) -> bool {
    c.is_ascii_alphanumeric() || PUNCTUATION.contains(c)
}

/// A name of at most `room` characters that recalls `name`, and that Windows accepts too.
pub fn safe_name(name: &str, room: usize) -> String {
    let spelled = [("ä", "ae"), ("ö", "oe"), ("ü", "ue"), ("Ä", "Ae"), ("Ö", "Oe"), ("Ü", "Ue")];
    let composed: String = unicode_normalization::UnicodeNormalization::nfc(name).collect();
    let spelled = spelled.iter().fold(composed, |name, (umlaut, letters)| name.replace(umlaut, letters));
    let plain: String = text::unaccented(&spelled).chars().map(|c| if is_allowed(c) { c } else { '_' }).collect();
    let plain = plain.trim_start().trim_end_matches(['.', ' ']);
    let needs_mark = plain.is_empty() || text::is_device_name(plain.as_bytes());
    fitted(&if needs_mark { format!("_{plain}") } else { plain.to_owned() }, "", room)
}

/// Cuts the stem of an ASCII name, so that `mark` and the extension have room.
fn fitted(name: &str, mark: &str, room: usize) -> String {
    let dot = name.rfind('.').filter(|dot| *dot > 0 && name.len() - dot <= LONGEST_EXTENSION.min(room / 2));
    let (stem, extension) = name.split_at(dot.unwrap_or(name.len()));
    let kept = room.saturating_sub(mark.len() + extension.len()).max(1);
    let stem = if stem.len() > kept { stem[..kept].trim_end_matches(['.', ' ']) } else { stem };
    format!("{}{mark}{extension}", if stem.is_empty() { "_" } else { stem })
}

/// A folder of the package, with what lies in it. `T` is what the table of contents says of a file.
pub struct SafeFolder<T> {
    pub name: String,
    pub original_name: String,
    pub folders: Vec<Self>,
    pub files: Vec<T>,
    /// For each delivered name, the place in `folders` of the last one that stands for it.
    by_original: HashMap<Vec<u8>, usize>,
    /// The names that are taken, in lower case, since many file systems do not tell cases apart.
    taken: HashSet<String>,
    /// Rises with each name that had to be numbered.
    last_number: u64,
}

impl<T> SafeFolder<T> {
    pub fn new(name: String, original_name: String) -> Self {
        let (folders, files, by_original, taken) = Default::default();
        Self { name, original_name, folders, files, by_original, taken, last_number: 1 }
    }

    /// Reserves a place for a delivered path. Gives the folder to add the file to, and the file's path below this
    /// folder, which has at most `room` characters.
    pub fn place(&mut self, path: &SourcePath, mut room: usize) -> (&mut Self, String) {
        let (mut folder, mut placed, delivered_folder) = (self, String::new(), path.folder());
        let mut names = delivered_folder.names().filter(|name| !name.is_empty());
        loop {
            // A full folder goes on in a new one beside it, or inside it if it is the topmost.
            let next = if room > ROOM_FOR_FILE + 20 { names.next() } else { None };
            let is_full = folder.files.len() >= MOST_FILES_IN_FOLDER;
            let Some(name) = next.or(is_full.then_some(&b"Fortsetzung"[..])) else { break };
            folder = folder.folder_for(name, room.saturating_sub(ROOM_FOR_FILE + 16).clamp(8, LONGEST_FOLDER));
            placed.extend([&folder.name, "/"]);
            room = room.saturating_sub(folder.name.len() + 1);
        }
        placed += &folder.claim(&path.name(), room);
        (folder, placed)
    }

    fn folder_for(&mut self, original: &[u8], room: usize) -> &mut Self {
        let known = self.by_original.get(original).copied();
        let index =
            known.filter(|index| self.folders[*index].files.len() < MOST_FILES_IN_FOLDER).unwrap_or_else(|| {
                let original_name = text::decode_name(original).into_owned();
                let name = self.claim(&original_name, room);
                self.folders.push(Self::new(name, original_name));
                self.by_original.insert(original.to_vec(), self.folders.len() - 1);
                self.folders.len() - 1
            });
        &mut self.folders[index]
    }

    fn claim(&mut self, original: &str, room: usize) -> String {
        let safe = safe_name(original, room);
        let mut name = safe.clone();
        while !self.taken.insert(name.to_ascii_lowercase()) {
            self.last_number += 1;
            name = fitted(&safe, &format!("~{}", self.last_number), room);
        }
        name
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn placed(paths: impl IntoIterator<Item = String>, room: usize) -> Vec<String> {
        let mut top = SafeFolder::new(String::new(), String::new());
        let place = |path: String| {
            let (folder, placed) = top.place(&SourcePath::from_bytes(path.into_bytes()), room);
            folder.files.push(());
            placed
        };
        paths.into_iter().map(place).collect()
    }

    #[test]
    fn names_become_safe_and_stay_apart() {
        let paths = ["Grün & Söhne/l'été.txt", "Grün & Söhne/l_ete.TXT", "Gruen _ Soehne/CON.txt", "...", "日本"];
        assert_eq!(
            placed(paths.map(str::to_owned), 100),
            ["Gruen _ Soehne/l_ete.txt", "Gruen _ Soehne/l_ete~2.TXT", "Gruen _ Soehne~2/_CON.txt", "_", "__"]
        );
    }

    #[test]
    fn no_path_is_too_long_and_no_folder_too_full() {
        for folders in [String::new(), format!("{}/", "Ordner".repeat(20)).repeat(9), "a/".repeat(90)] {
            let paths = placed((0..10_001).map(|number| format!("{folders}{}{number}.pdf", "x".repeat(200))), 90);
            assert!(paths.iter().all(|path| path.len() <= 90 && path.ends_with(".pdf")), "{:?}", paths.last());
            assert_eq!(paths.iter().collect::<HashSet<_>>().len(), paths.len());
            let mut counts = HashMap::<&str, usize>::new();
            paths.iter().for_each(|path| *counts.entry(path.rsplit_once('/').unwrap_or_default().0).or_default() += 1);
            assert_eq!(counts.into_values().max(), Some(MOST_FILES_IN_FOLDER));
        }
    }
}
