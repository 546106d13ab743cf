//! Arranges files that nothing describes by their folders, as adding a delivery does.

use super::Receiver;
use super::draft::{Draft, FileDraft};
use crate::model::{Kind, NodeNo, Result, SourcePath, TempStore, TempTable, keys};

const FILES: TempTable<FileDraft> = TempTable::new("files of a folder");
const SUBFOLDERS: TempTable<SourcePath> = TempTable::new("subfolders");
const KNOWN: TempTable<()> = TempTable::new("folders");
/// Deeper folders stay inside one representation.
const DEEPEST: usize = 64;

pub struct Folders<'a> {
    pub temp_store: &'a dyn TempStore,
    /// The folder below which all files lie.
    pub top: SourcePath,
}

impl Folders<'_> {
    pub fn put(&self, file: FileDraft) -> Result<()> {
        let path = file.located.nominal();
        let mut folder = if path.starts_with(&self.top) { path.folder().leading(DEEPEST) } else { self.top.clone() };
        FILES.put(self.temp_store, &folder.key(), &FileDraft { outer_folders: folder.depth(), ..file })?;
        while folder.depth() > self.top.depth() && KNOWN.put_new(self.temp_store, &folder.key(), &())? {
            SUBFOLDERS.put(self.temp_store, &folder.folder().key(), &folder)?;
            folder = folder.folder();
        }
        Ok(())
    }

    pub fn is_empty(&self) -> Result<bool> {
        Ok(!FILES.has(self.temp_store, &self.top.key())? && !SUBFOLDERS.has(self.temp_store, &self.top.key())?)
    }

    pub fn add(&self, receiver: &mut dyn Receiver, parent: Option<NodeNo>, title: &str) -> Result<NodeNo> {
        self.add_folder(receiver, parent, &self.top, title)
    }

    fn add_folder(
        &self,
        receiver: &mut dyn Receiver,
        parent: Option<NodeNo>,
        folder: &SourcePath,
        title: &str,
    ) -> Result<NodeNo> {
        let key = folder.key();
        let has_files = FILES.has(self.temp_store, &key)?;
        let is_structure = !has_files || SUBFOLDERS.has(self.temp_store, &key)?;
        let top =
            receiver.add(parent, Draft::titled(if is_structure { Kind::Structure } else { Kind::Object }, title))?.no;
        if has_files {
            let object =
                if is_structure { receiver.add(Some(top), Draft::titled(Kind::Object, title))?.no } else { top };
            let representation = receiver.add(Some(object), Draft::titled(Kind::Representation, keys::ORIGINAL))?.no;
            for file in FILES.under(self.temp_store, &key) {
                receiver.add(Some(representation), Draft::of_file(file?))?;
            }
        }
        for subfolder in SUBFOLDERS.under(self.temp_store, &key) {
            let subfolder = subfolder?;
            self.add_folder(receiver, Some(top), &subfolder, &subfolder.name())?;
        }
        Ok(top)
    }
}
