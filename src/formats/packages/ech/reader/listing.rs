//! The table of contents of a package that is being read.

use serde::{Deserialize, Serialize};

use super::protection::statements_on;
use super::{EchDelivery, MOST_VALUES, note_id};
use crate::formats::packages::ech::{ORIGINAL_PATH, REPRESENTATION};
use crate::formats::reading::Reading;
use crate::formats::reading::draft::{Claim, Draft, FileDraft, Presence};
use crate::formats::reading::href::locate_plain;
use crate::formats::reading::outline::OutlineUnit;
use crate::formats::xml::tag::Tag;
use crate::model::{Flaw, Kind, NodeNo, Result, SourcePath, TempStore, TempTable, keys};

/// The originator of the checksums, as scopeIngest calls it.
const ORIGINATOR: &str = "SIP";

/// The files, by their IDs.
pub(super) const LISTED: TempTable<EchFile> = TempTable::new("ech files");
/// The files that a unit refers to, by the keys of their entries.
pub(super) const PLACED: TempTable<()> = TempTable::new("ech placed files");
/// The paths of the folders that are listed.
const FOLDERS: TempTable<()> = TempTable::new("ech folders");

#[derive(Serialize, Deserialize)]
pub(super) struct EchFile {
    pub entry: OutlineUnit,
    /// Below the package's top.
    path: String,
}

pub fn lists_folder(temp_store: &dyn TempStore, path: &str) -> Result<bool> {
    FOLDERS.has(temp_store, path)
}

/// `path` is that of `folder`, with a slash at its end unless it is empty.
pub(super) fn note_listed(reading: &mut Reading<'_>, folder: &OutlineUnit, path: &str) -> Result<()> {
    for entry in folder.inner(reading.temp_store) {
        let entry = entry?;
        let tag = entry.tag();
        let path = format!("{path}{}", tag.find("name").map(Tag::exact_text).unwrap_or_default());
        note_id(reading, &entry, &tag)?;
        if entry.name == "ordner" {
            FOLDERS.put(reading.temp_store, &path, &())?;
            note_listed(reading, &entry, &(path + "/"))?;
        } else if entry.name == "datei" {
            LISTED.put(reading.temp_store, tag.attribute("id").unwrap_or_default(), &EchFile { entry, path })?;
        }
    }
    reading.progress.go_on()
}

impl EchFile {
    /// Gives the file, and the numbered title of its representation if Konvolut has noted one.
    pub fn draft(
        &self,
        reading: &Reading<'_>,
        delivery: &EchDelivery<'_>,
        presence: Presence,
    ) -> (Draft, Option<String>) {
        let (tag, mut claim) = (self.entry.tag(), Claim::at(self.entry.spot()));
        claim.add_checksum(
            tag.take_at("pruefalgorithmus").as_deref(),
            tag.take_at("pruefsumme").as_deref(),
            Some(ORIGINATOR.to_owned()),
        );
        let property = |name: &str| {
            let is_wanted = |property: &&Tag| delivery.is_own && property.attribute("name") == Some(name);
            tag.all("eigenschaft").find(is_wanted).and_then(Tag::take)
        };
        let representation = property(REPRESENTATION);
        let above = delivery.document.folder().ancestors();
        let bases: Vec<SourcePath> =
            [reading.folder.clone(), reading.folder.join(b"content")].into_iter().chain(above).collect();
        let located = locate_plain(reading.files, &bases, &[&self.path]);
        // Konvolut has put `content` and the dossier's folder before the delivered path.
        let added = if delivery.is_own && presence != Presence::Packaging { 2 } else { 0 };
        let outer_folders = (located.nominal().depth() + 1 + added).saturating_sub(self.path.split('/').count());
        let mut draft = Draft::of_file(FileDraft { outer_folders, presence, ..FileDraft::new(located, claim) });
        let name = tag.take_at("name");
        let original_name = tag.take_at("originalName").filter(|original| Some(original) != name.as_ref());
        if let Some(original) = property(ORIGINAL_PATH).or(original_name) {
            draft.set_original_name(&original);
        }
        statements_on(&tag).iter().for_each(|statement| statement.add_to(&mut draft.fields));
        draft.keep_rest(&tag, MOST_VALUES);
        draft.originals.push(self.entry.original.clone());
        (draft, representation)
    }
}

/// Adds the files that no unit refers to: the content first, and then what serves the package itself.
pub(super) fn add_unplaced(reading: &mut Reading<'_>, delivery: &EchDelivery<'_>, top: NodeNo) -> Result<()> {
    let (mut representation, mut header) = (None, Vec::new());
    for listed in LISTED.all(reading.temp_store) {
        let (_, listed) = listed?;
        if PLACED.has(reading.temp_store, &listed.entry.key)? {
            continue;
        }
        if listed.path.starts_with("header/") {
            header.push(listed);
            continue;
        }
        let is_a_fault = delivery.rules.is_some() && !reading.is_damaged(delivery.document);
        let flaw = if is_a_fault { Flaw::SipUnreferenced } else { Flaw::Unplaced };
        reading.receiver.flaw(listed.entry.spot(), Some(&listed.path), flaw)?;
        if representation.is_none() {
            let object = reading.add(Some(top), Draft { is_stray: true, ..Draft::titled(Kind::Object, "content") })?;
            representation = Some(reading.add(Some(object), Draft::titled(Kind::Representation, keys::ORIGINAL))?);
        }
        reading.add(representation, listed.draft(reading, delivery, Presence::Content).0)?;
    }
    for listed in header {
        reading.add(Some(top), listed.draft(reading, delivery, Presence::Packaging).0)?;
    }
    Ok(())
}
