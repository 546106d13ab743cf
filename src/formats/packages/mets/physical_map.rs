//! The physical structure map: the folders of the package, each with the files that lie in it.

use std::collections::BTreeMap;

use uuid::Uuid;

use crate::formats::standards::mets::id;
use crate::formats::xml::writer::Xml;
use crate::model::PackagePath;

/// Many parsers refuse XML that is nested deeply. The rest of a longer path is the label of one division.
const DEEPEST: usize = 64;

#[derive(Default)]
pub struct PhysicalMap {
    files: Vec<Uuid>,
    folders: BTreeMap<String, Self>,
}

impl PhysicalMap {
    pub fn add(&mut self, location: &PackagePath, file: Uuid) {
        let folders =
            location.as_str().rsplit_once('/').into_iter().flat_map(|(folder, _)| folder.splitn(DEEPEST, '/'));
        folders.fold(self, |folder, name| folder.folders.entry(name.to_owned()).or_default()).files.push(file);
    }

    /// Writes the folders inside this one. A map has a single topmost division, so there must be one at most.
    pub fn write(&self, xml: &mut Xml) {
        for (name, folder) in &self.folders {
            xml.within("mets:div", &[("TYPE", "folder"), ("LABEL", name)], |xml| {
                folder.files.iter().for_each(|file| xml.leaf("mets:fptr", &[("FILEID", &id("file", file))], ""));
                folder.write(xml);
            });
        }
    }
}
