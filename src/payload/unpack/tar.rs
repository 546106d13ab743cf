//! Unpacks TAR files. The format has no table of contents, so only its end marker shows that it is whole.

use std::io::{self, Cursor, Read};
use std::time::{Duration, SystemTime};

use super::sparse::Sparse;
use super::{ArchiveEntry, EntryContent, Unpacker};
use crate::model::{Error, Omission, Result, SourcePath};
use crate::payload::Contents;
use crate::payload::archive::is_tar_header;

pub const BLOCK: usize = 512;
/// Where a header says what kind of entry follows.
const TYPE_FLAG: usize = 156;

/// Remembers whether it has been read past its end.
struct Watched<R> {
    content: R,
    has_ended: bool,
}

impl<R: Read> Read for Watched<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.content.read(buffer)?;
        self.has_ended |= count == 0 && !buffer.is_empty();
        Ok(count)
    }
}

impl Unpacker<'_> {
    /// After a header that is zeroed or garbled, it goes on at the next sound one.
    pub(super) fn tar(&mut self, content: impl Read) -> Result<()> {
        let (mut content, mut header) = (Watched { content, has_ended: false }, Vec::new());
        _ = content.by_ref().take(BLOCK as u64).read_to_end(&mut header);
        // The label of a volume has no size, and the parser would stop at it.
        if header.get(TYPE_FLAG) == Some(&b'V') {
            header.clear();
        }
        loop {
            let fault = self.tar_entries(Cursor::new(header).chain(&mut content))?;
            let mut fault = fault.or_else(|| content.has_ended.then(|| io::Error::other("the end marker is missing")));
            header = self.next_header(&mut content, &mut fault)?;
            if let Some(fault) = fault {
                self.damaged(None, &fault);
                self.note_gap();
            }
            if header.is_empty() {
                return Ok(());
            }
        }
    }

    /// Empty at the end of the file. Reading up to there lets gzip compare its checksum too.
    fn next_header(&mut self, content: &mut impl Read, fault: &mut Option<io::Error>) -> Result<Vec<u8>> {
        let mut block = Vec::new();
        loop {
            block.clear();
            if let Err(error) = content.take(BLOCK as u64).read_to_end(&mut block) {
                fault.get_or_insert(error);
                return Ok(Vec::new());
            }
            if fault.is_none() && block.iter().any(|byte| *byte != 0) {
                *fault = Some(io::Error::other("data follows a block of zeros"));
            }
            if block.is_empty() || is_tar_header(&block) {
                return Ok(block);
            }
            self.use_up(BLOCK as u64)?;
            self.progress.go_on()?;
        }
    }

    /// Up to a block of zeros, the end of the file, or the fault that it gives.
    fn tar_entries(&mut self, content: impl Read) -> Result<Option<io::Error>> {
        let mut archive = ::tar::Archive::new(content);
        for file in archive.entries().map_err(Error::reading(self.archive))? {
            match file {
                Ok(mut file) => self.tar_entry(&mut file)?,
                Err(error) => return Ok(Some(error)),
            }
        }
        Ok(None)
    }

    fn tar_entry(&mut self, file: &mut ::tar::Entry<'_, impl Read>) -> Result<()> {
        let (name, kind) = (file.path_bytes().into_owned(), file.header().entry_type());
        if kind.is_pax_global_extensions() {
            return Ok(());
        }
        let seconds = file.header().mtime().ok().map(Duration::from_secs);
        let modified = seconds.and_then(|seconds| SystemTime::UNIX_EPOCH.checked_add(seconds));
        // A hard link stands for a second copy of an earlier entry.
        let target = if kind.is_hard_link() { file.link_name_bytes() } else { None };
        let earlier = target.and_then(|target| SourcePath::default().resolve(&target));
        let unpacked = Contents::new(self.target.to_owned());
        if let Some((path, size)) = earlier.and_then(|path| unpacked.file(&path).map(|entry| (path, entry.size))) {
            return self
                .write(&ArchiveEntry { name: &name, size, modified }, EntryContent::File(&mut unpacked.open(&path)?));
        }
        if let Some(sparse) = file.pax_extensions().ok().flatten().and_then(Sparse::of) {
            let entry = ArchiveEntry { name: sparse.name.as_ref().unwrap_or(&name), size: sparse.size, modified };
            match sparse.restore(file) {
                Ok(mut content) => self.write(&entry, EntryContent::File(&mut content))?,
                Err(error) => self.damaged(Some(entry.name), &error),
            }
            return Ok(());
        }
        let entry = ArchiveEntry { name: &name, size: file.size(), modified };
        let content = match () {
            () if kind.is_dir() || name.ends_with(b"/") => EntryContent::Folder,
            () if kind.is_file() || kind.is_gnu_sparse() || kind.is_contiguous() => EntryContent::File(file),
            () if kind.is_symlink() || kind.is_hard_link() => EntryContent::Other(Omission::Link),
            () => EntryContent::Other(Omission::Special),
        };
        self.write(&entry, content)
    }
}
