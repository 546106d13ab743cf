//! Tells archive files apart, and lists the files in one without unpacking them.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, BufReader, Read};
use std::path::Path;

use oem_cp::code_table::DECODING_TABLE_CP850;

use super::unpack::Gunzipped;
use crate::model::{Compression, Packing, Progress, Result, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Archive {
    Zip,
    Tar,
    GzippedTar,
    SevenZip,
}

impl Archive {
    /// Recognises an archive by the start of its content.
    pub fn at(path: &Path) -> Option<Self> {
        let mut head = Vec::new();
        _ = path.is_file().then(|| super::open(path).ok())??.take(8 * 1024).read_to_end(&mut head);
        Self::starting(&head)
    }

    pub fn starting(head: &[u8]) -> Option<Self> {
        let start = |content: &mut dyn Read| {
            let mut start = Vec::new();
            // What could be read decides, even of a damaged file.
            _ = content.take(512).read_to_end(&mut start);
            start
        };
        match &head[..head.len().min(512)] {
            [b'P', b'K', 3, 4, ..] => Some(Self::Zip),
            [b'7', b'z', 0xbc, 0xaf, 0x27, 0x1c, ..] => Some(Self::SevenZip),
            [0x1f, 0x8b, ..] => is_tar_header(&start(&mut Gunzipped::new(head))).then_some(Self::GzippedTar),
            other => is_tar_header(other).then_some(Self::Tar),
        }
    }
}

/// Calls `each` with the name and the unpacked size of every file in a container. Gives `false` for one that is
/// damaged, or of a kind that cannot be listed.
pub fn list_container(
    packing: Packing,
    path: &Path,
    progress: &Progress,
    mut each: impl FnMut(&str, u64),
) -> Result<bool> {
    /// The most that the dictionary of an xz file may take.
    const XZ_MEMORY_KB: u32 = 200_000;
    let mut each = |name: &[u8], size| {
        each(&text::decode_name(name), size);
        !progress.is_cancelled()
    };
    let file = BufReader::new(super::open(path)?);
    let listed = match packing {
        Packing::Zip => list_zip(file, &mut each),
        Packing::SevenZip => list_seven_zip(file, &mut each),
        Packing::Tar => list_tar(file, &mut each),
        Packing::CompressedTar(Compression::Gzip) => list_tar(Gunzipped::new(file), &mut each),
        Packing::CompressedTar(Compression::Bzip2) => list_tar(bzip2::read::MultiBzDecoder::new(file), &mut each),
        Packing::CompressedTar(Compression::Xz) => {
            list_tar(lzma_rust2::XzReader::new_mem_limit(file, true, XZ_MEMORY_KB), &mut each)
        }
        Packing::Rar | Packing::Compressed => Err(io::ErrorKind::Unsupported.into()),
    };
    progress.go_on().map(|()| listed.is_ok())
}

/// Gives whether to go on.
type OnArchiveFile<'a> = &'a mut dyn FnMut(&[u8], u64) -> bool;

/// Recognises a TAR header by its checksum.
pub(super) fn is_tar_header(block: &[u8]) -> bool {
    let counted = |(at, byte): (usize, &u8)| if (148..156).contains(&at) { 32 } else { u32::from(*byte) };
    block.len() == 512
        && tar::Header::from_byte_slice(block)
            .cksum()
            .is_ok_and(|sum| sum == block.iter().enumerate().map(counted).sum::<u32>())
}

/// A name that is not UTF-8 is in code page 850, which Windows writes in Western Europe. It has the accented
/// letters of the standard's code page 437, in the same places.
pub(super) fn zip_name(raw: &[u8]) -> Cow<'_, str> {
    str::from_utf8(raw)
        .map_or_else(|_| oem_cp::decode_string_complete_table(raw, &DECODING_TABLE_CP850).into(), Cow::Borrowed)
}

fn list_zip(file: BufReader<File>, each: OnArchiveFile<'_>) -> io::Result<()> {
    let archive = zip::ZipArchive::new(file)?;
    for index in 0..archive.len() {
        let entry = archive.by_index_data(index)?;
        let name = zip_name(entry.name_raw());
        if !entry.is_dir() && !each(name.as_bytes(), entry.size()) {
            break;
        }
    }
    Ok(())
}

fn list_seven_zip(mut file: BufReader<File>, each: OnArchiveFile<'_>) -> io::Result<()> {
    let archive = sevenz_rust2::Archive::read(&mut file, &sevenz_rust2::Password::empty()).map_err(io::Error::other)?;
    for entry in archive.files.iter().filter(|entry| !entry.is_directory) {
        if !each(entry.name.as_bytes(), entry.size) {
            break;
        }
    }
    Ok(())
}

fn list_tar(content: impl Read, each: OnArchiveFile<'_>) -> io::Result<()> {
    for entry in tar::Archive::new(content).entries()? {
        let entry = entry?;
        let kind = entry.header().entry_type();
        if !kind.is_dir() && !kind.is_pax_global_extensions() && !each(&entry.path_bytes(), entry.size()) {
            break;
        }
    }
    Ok(())
}
