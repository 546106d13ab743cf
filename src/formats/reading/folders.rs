//! Arranges files that nothing describes by their folders, as adding a delivery does.

use super::Receiver;
use super::draft::{Draft, FileDraft};
use crate::model::{Kind, NodeNo, Rack, Result, Shelves, SourcePath, keys};

const FILES: Rack<FileDraft> = Rack::new("files of a folder");
const SUBFOLDERS: Rack<SourcePath> = Rack::new("subfolders");
const KNOWN: Rack<()> = Rack::new("folders");
/// Deeper folders stay inside one representation.
const DEEPEST: usize = 64;

pub struct Folders<'a> {
    pub shelves: &'a dyn Shelves,
    /// All files lie below it.
    pub top: SourcePath,
}

impl Folders<'_> {
    pub fn put(&self, file: FileDraft) -> Result<()> {
        let path = file.located.nominal();
        let mut folder = if path.starts_with(&self.top) { path.folder().leading(DEEPEST) } else { self.top.clone() };
        FILES.put(self.shelves, &folder.key(), &FileDraft { outer_folders: folder.depth(), ..file })?;
        while folder.depth() > self.top.depth() && KNOWN.put_new(self.shelves, &folder.key(), &())? {
            SUBFOLDERS.put(self.shelves, &folder.folder().key(), &folder)?;
            folder = folder.folder();
        }
        Ok(())
    }

    pub fn is_empty(&self) -> Result<bool> {
        Ok(!FILES.has(self.shelves, &self.top.key())? && !SUBFOLDERS.has(self.shelves, &self.top.key())?)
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
        let has_files = FILES.has(self.shelves, &key)?;
        let is_structure = !has_files || SUBFOLDERS.has(self.shelves, &key)?;
        let top =
            receiver.add(parent, Draft::titled(if is_structure { Kind::Structure } else { Kind::Object }, title))?.no;
        if has_files {
            let object =
                if is_structure { receiver.add(Some(top), Draft::titled(Kind::Object, title))?.no } else { top };
            let representation = receiver.add(Some(object), Draft::titled(Kind::Representation, keys::ORIGINAL))?.no;
            for file in FILES.under(self.shelves, &key) {
                receiver.add(Some(representation), Draft::of_file(file?))?;
            }
        }
        for subfolder in SUBFOLDERS.under(self.shelves, &key) {
            let subfolder = subfolder?;
            self.add_folder(receiver, Some(top), &subfolder, &subfolder.name())?;
        }
        Ok(top)
    }
}
