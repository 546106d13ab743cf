//! The files of a document: those of all its versions and attachments, and their signatures.

use super::{MOST_VALUES, unwrapped};
use crate::formats::reading::href::locate_plain;
use crate::formats::reading::outline::OutlineUnit;
use crate::formats::reading::{Availability, Claim, Draft, FileDraft, FileLocation, PackageFiles};
use crate::formats::xml::tag::Tag;
use crate::model::{Algorithm, Fields, SourcePath, Spot, keys, text};

/// A file's name begins with a UUID and an underscore.
const PREFIX_LENGTH: usize = 37;

struct FileFinder<'a> {
    files: &'a dyn PackageFiles,
    folder: SourcePath,
    /// Where the document begins in the message.
    start: Spot,
    drafts: Vec<Draft>,
}

pub fn drafts(files: &dyn PackageFiles, message: &SourcePath, unit: &OutlineUnit, document: &Tag) -> Vec<Draft> {
    let mut finder = FileFinder { files, folder: message.folder(), start: unit.spot(), drafts: Vec::new() };
    finder.add_document(document, &[]);
    finder.drafts
}

fn part(level: &str, title: Option<String>) -> Fields {
    Fields::default().with(keys::LEVEL, level).with(keys::TITLE, title.unwrap_or_default()).pruned()
}

impl FileFinder<'_> {
    /// `parts` say in which attachment the document stands.
    fn add_document(&mut self, document: &Tag, parts: &[Fields]) {
        let has_versions = document.all("Version").count() > 1;
        for version in document.all("Version") {
            let of_version = has_versions.then(|| part("Version", version.text_at("Nummer")));
            let parts = [parts, of_version.as_slice()].concat();
            version.all("Format").for_each(|format| self.add_format(format, &parts));
            version.dismiss();
        }
        for inner in document.children().filter(|child| ["Anlage", "Schriftstueck"].contains(&child.name())) {
            let entry = part(inner.name(), unwrapped(inner).text_at("AllgemeineMetadaten/Betreff"));
            self.add_document(unwrapped(inner), &[parts, &[entry]].concat());
        }
    }

    fn add_format(&mut self, format: &Tag, parts: &[Fields]) {
        for primary in format.all("Primaerdokument") {
            let Some(name) = primary.find("Dateiname") else { continue };
            let mut draft = self.file(name, primary.find("Hash"), parts);
            let after_uuid =
                name.text().get(PREFIX_LENGTH - 1..).and_then(|rest| rest.strip_prefix('_')).map(str::to_owned);
            if let Some(original) = primary.take_at("DateinameOriginal").or(after_uuid).filter(|name| !name.is_empty())
            {
                draft.set_original_name(&original);
                draft.title_or(original.rsplit(['/', '\\']).next().unwrap_or(&original));
            }
            let signatures = primary.below("SignaturSiegelDatei");
            let signatures: Vec<Draft> = signatures.into_iter().map(|name| self.file(name, None, parts)).collect();
            draft.keep_rest(format, MOST_VALUES);
            self.drafts.extend([draft].into_iter().chain(signatures));
        }
    }

    fn file(&self, name: &Tag, hash: Option<&Tag>, parts: &[Fields]) -> Draft {
        let mut claim = Claim::at(Spot { line: self.start.line + name.line.saturating_sub(1), ..self.start.clone() });
        if let Some(hash) = hash {
            let names = ["Algorithmus/code", "SonstigerAlgorithmus", "Algorithmus/name"].map(|path| hash.text_at(path));
            let stated = || names.iter().flatten().map(String::as_str);
            let known = stated().find_map(|name| Algorithm::named(name.rsplit('#').next()?)).map(Algorithm::label);
            claim.add_checksum(known.or(stated().next()), hash.text_at("Wert").as_deref(), None);
            hash.dismiss();
        }
        let name = name.take().unwrap_or_default();
        let mut located = locate_plain(self.files, std::slice::from_ref(&self.folder), &[&name]);
        if !located.nominal().starts_with(&self.folder) {
            located = FileLocation { wanted: text::printable(&name), availability: Availability::Outside };
        }
        let mut draft =
            Draft::of_file(FileDraft { outer_folders: self.folder.depth(), ..FileDraft::new(located, claim) });
        draft.fields.set(keys::PART, parts.iter().cloned().map(Into::into).collect());
        draft
    }
}
