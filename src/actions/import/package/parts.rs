//! Tells apart the packages that were opened together, including those that cannot be read.

use std::collections::BTreeSet;

use super::{Package, Unit, Volume, significant};
use crate::model::{SourcePath, text};

const ARCHIVE_ENDINGS: [&str; 9] = [".jar", ".zip", ".tar", ".gz", ".tgz", ".7z", ".rar", ".bz2", ".xz"];
/// What operating systems put at the top of a drive, beside the folders whose names begin with a dot.
const DRIVE_FOLDERS: [&str; 3] = ["lost+found", "System Volume Information", "$RECYCLE.BIN"];

/// One package among those that were opened together.
pub struct BatchMember {
    /// Empty if it is all that was opened.
    pub path: SourcePath,
    /// Whether a bag or a description was found in it.
    pub is_readable: bool,
}

pub fn is_archive_name(path: &SourcePath) -> bool {
    let name = path.name().to_lowercase();
    ARCHIVE_ENDINGS.iter().any(|ending| name.ends_with(ending))
}

/// Whether the path lies in a folder that the drive has of itself.
pub fn is_beside_any_delivery(path: &SourcePath) -> bool {
    let top = path.leading(1).name();
    DRIVE_FOLDERS.contains(&top.as_str()) || top.starts_with('.')
}

impl Volume {
    /// A path in the volume as one in the whole package.
    pub fn in_package(&self, path: &SourcePath) -> SourcePath {
        if path.is_empty() { self.prefix.clone() } else { self.prefix.join(path.as_bytes()) }
    }

    /// An archive that holds one package goes by its own name.
    pub fn path_of(&self, unit: &Unit) -> SourcePath {
        if self.units.len() == 1 && !self.prefix.is_empty() {
            self.prefix.clone()
        } else {
            self.in_package(&unit.folder)
        }
    }

    /// What lies beside the packages at `places`, and is a folder or an archive itself.
    fn beside(&self, places: &[SourcePath]) -> Vec<SourcePath> {
        let taken: BTreeSet<SourcePath> = places.iter().flat_map(|place| place.clone().ancestors()).collect();
        let holders: BTreeSet<SourcePath> =
            places.iter().filter(|place| !place.is_empty()).map(SourcePath::folder).collect();
        let holds_only_schemas = |folder: &SourcePath| {
            let entries = significant(&self.contents, folder);
            !entries.is_empty() && entries.iter().all(|entry| entry.name().to_lowercase().ends_with(".xsd"))
        };
        let entries = holders.iter().flat_map(|holder| significant(&self.contents, holder));
        entries
            .filter(|entry| !taken.contains(entry) && !is_beside_any_delivery(entry))
            .filter(
                |entry| {
                    if self.contents.is_folder(entry) { !holds_only_schemas(entry) } else { is_archive_name(entry) }
                },
            )
            .collect()
    }
}

impl Package {
    /// The packages, in the natural order of their paths.
    pub fn parts(&self) -> Vec<BatchMember> {
        let mut parts = Vec::new();
        for volume in &self.volumes {
            parts.extend(volume.units.iter().map(|unit| BatchMember { path: volume.path_of(unit), is_readable: true }));
            let mut places: Vec<SourcePath> = volume.units.iter().map(|unit| unit.folder.clone()).collect();
            if volume.prefix.is_empty() {
                let inner = self.volumes.iter().filter(|inner| !inner.prefix.is_empty() && !inner.units.is_empty());
                places.extend(inner.map(|inner| inner.prefix.clone()));
            } else if places.len() == 1 {
                continue;
            }
            let unreadable = volume.beside(&places).into_iter();
            parts.extend(unreadable.map(|path| BatchMember { path: volume.in_package(&path), is_readable: false }));
        }
        parts.sort_by(|a, b| text::natural_order(a.path.as_bytes(), b.path.as_bytes()));
        parts
    }

    /// Whether its packages could all be those of one export, and so share the top of their tree.
    pub fn is_uniform(&self) -> bool {
        let layout = |unit: &Unit| {
            (unit.is_bag, unit.documents.first().map(|(dialect, path)| (*dialect, path.depth() - unit.folder.depth())))
        };
        let layouts: BTreeSet<_> = self.volumes.iter().flat_map(|volume| &volume.units).map(layout).collect();
        layouts.len() == 1
    }
}
