//! Lists the files in a ZIP or TAR file without unpacking them.

use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::Path;

use flate2::read::MultiGzDecoder;

use crate::model::{Error, Node, Progress, Result, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Archive {
    Zip,
    Tar,
    GzippedTar,
}

impl Archive {
    /// By the format that was identified or set. An office document is a format of its own, not a ZIP.
    pub fn of(node: &Node) -> Option<Self> {
        let name = node.file.as_ref()?.path.name().to_lowercase();
        match node.identification()?.puids().as_slice() {
            ["x-fmt/263"] => Some(Self::Zip),
            ["x-fmt/265"] => Some(Self::Tar),
            ["x-fmt/266"] if name.ends_with(".tar.gz") || name.ends_with(".tgz") => Some(Self::GzippedTar),
            _ => None,
        }
    }

    /// Calls `each` with the name and the unpacked size of every file. Gives `false` for an archive that is
    /// too damaged to be listed.
    pub fn list(self, path: &Path, progress: &Progress, mut each: impl FnMut(&str, u64)) -> Result<bool> {
        let mut each = |name: &[u8], size| {
            each(&text::decode_name(name), size);
            !progress.is_cancelled()
        };
        let file = BufReader::new(File::open(path).map_err(Error::reading(path))?);
        let listed = match self {
            Self::Zip => list_zip(file, &mut each),
            Self::Tar => list_tar(file, &mut each),
            Self::GzippedTar => list_tar(MultiGzDecoder::new(file), &mut each),
        };
        progress.go_on().map(|()| listed.is_ok())
    }
}

/// Gives whether to go on.
type Each<'a> = &'a mut dyn FnMut(&[u8], u64) -> bool;

/// A name that is not UTF-8 is in the old DOS encoding, which the `zip` crate reads.
fn list_zip(file: BufReader<File>, each: Each<'_>) -> io::Result<()> {
    let archive = zip::ZipArchive::new(file)?;
    for index in 0..archive.len() {
        let entry = archive.by_index_data(index)?;
        let name = match str::from_utf8(entry.name_raw()) {
            Ok(name) => name.into(),
            Err(_) => entry.name()?,
        };
        if !entry.is_dir() && !each(name.as_bytes(), entry.size()) {
            break;
        }
    }
    Ok(())
}

fn list_tar(content: impl Read, each: Each<'_>) -> io::Result<()> {
    for entry in tar::Archive::new(content).entries()? {
        let entry = entry?;
        let kind = entry.header().entry_type();
        if !kind.is_dir() && !kind.is_pax_global_extensions() && !each(&entry.path_bytes(), entry.size()) {
            break;
        }
    }
    Ok(())
}
