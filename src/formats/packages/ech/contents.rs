//! The table of contents of a package that is being written.

use super::names::SafeFolder;
use super::{ORIGINAL_PATH, REPRESENTATION};
use crate::formats::xml::writer::Xml;
use crate::model::{Algorithm, Digest};

pub struct ContentsEntry {
    pub id: String,
    pub name: String,
    /// The delivered path. Empty for a file of the package itself.
    pub original_path: String,
    pub original_name: String,
    /// Empty where the object has only its original files.
    pub representation: String,
    pub sha256: Digest,
}

pub fn start_folder(xml: &mut Xml, name: &str, original_name: &str) {
    xml.start("ordner", &[]);
    xml.leaf("name", &[], name);
    xml.leaf("originalName", &[], original_name);
}

pub fn write_folder(xml: &mut Xml, folder: &SafeFolder<ContentsEntry>) {
    start_folder(xml, &folder.name, &folder.original_name);
    folder.folders.iter().for_each(|inner| write_folder(xml, inner));
    folder.files.iter().for_each(|file| write_file(xml, file));
    xml.end("ordner");
}

pub fn write_file(xml: &mut Xml, file: &ContentsEntry) {
    xml.within("datei", &[("id", &file.id)], |xml| {
        xml.leaf("name", &[], &file.name);
        xml.leaf("originalName", &[], &file.original_name);
        xml.leaf("pruefalgorithmus", &[], Algorithm::Sha256.label());
        xml.leaf("pruefsumme", &[], &file.sha256.to_string());
        for (name, value) in [(ORIGINAL_PATH, &file.original_path), (REPRESENTATION, &file.representation)] {
            if !value.is_empty() {
                xml.leaf("eigenschaft", &[("name", name)], value);
            }
        }
    });
}
