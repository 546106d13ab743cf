//! The readers' index of texts. It is made afresh from the files in their catalogue, so nothing else can be in it.

use std::path::Path;

use crate::actions::intake::examine::reader::ContentReader;
use crate::actions::project::file_work::each_file;
use crate::actions::project::sources::file_of;
use crate::actions::{Project, Toolkit};
use crate::model::{Algorithm, Error, FileFacts, NodeNo, Progress, Result, TextExtent};
use crate::store::TextIndex;

pub struct ReaderTexts {
    index: TextIndex,
    /// The index of the project or the copy that the catalogue is made from.
    known: Option<TextIndex>,
    reader: ContentReader,
}

impl ReaderTexts {
    pub fn beside(catalogue: &Path, origin: &Path, toolkit: &Toolkit, progress: &Progress) -> Result<Self> {
        let (index, known) = (TextIndex::open_to_write(catalogue, false)?, TextIndex::open_to_read(origin));
        Ok(Self { index, known, reader: ContentReader::new(toolkit, progress) })
    }

    /// A file that has not been examined is read now. One that is missing or changed gives no text, and the viewer marks it.
    pub fn add(&mut self, location: &Path, file: &FileFacts) -> Result<()> {
        let has_text = file.examination().is_none_or(|known| known.text != TextExtent::None);
        if !has_text {
            return Ok(());
        }
        let Some(content) = file.checksum(Algorithm::Sha256) else { return Ok(()) };
        let text = match self.known.as_ref().and_then(|known| known.text(content).ok()?) {
            Some(text) => text,
            None => match self.reader.read(location, file) {
                Ok(read) => read.text,
                Err(error @ (Error::Cancelled | Error::ProgramFailed { .. })) => return Err(error),
                Err(_) => String::new(),
            },
        };
        if text.trim().is_empty() { Ok(()) } else { self.index.put(content, &text) }
    }

    pub fn add_all(mut self, catalogue: &Project, progress: &Progress) -> Result<()> {
        each_file(catalogue, NodeNo::ROOT, |node, file| {
            progress.go_on()?;
            file_of(catalogue, node)?.map_or(Ok(()), |(location, _)| self.add(&location, file))
        })?;
        self.finish()
    }

    pub fn finish(mut self) -> Result<()> {
        self.index.save()
    }
}
