//! Reads a ZIP or 7z file to its end, so that each entry is compared with its checksum.

use std::io::{self, ErrorKind, Read, Seek};

use sevenz_rust2::{ArchiveReader, EncoderMethod, Error as SevenZipError, Password};
use zip::ZipArchive;
use zip::result::ZipError;

use super::{ContentLayout, FileContent, Reading, office};
use crate::model::{Damage, FileCondition, Hindrance};

/// An archive that claims to unpack to more is not read.
const MOST_UNPACKED: u128 = 20_000_000_000;

pub fn read_zip(mut file: impl Read + Seek, into: &mut FileContent) -> Reading {
    // The list of entries stands at the end, so it is what a file that was cut short lacks.
    let mut zip = ZipArchive::new(&mut file).map_err(|error| match error {
        ZipError::UnsupportedArchive(_) => FileCondition::from(Hindrance::UnsupportedVariant),
        _ => Damage::CutShort.into(),
    })?;
    into.layout = ContentLayout::Entries;
    let has_password = (0..zip.len()).any(|index| zip.by_index_data(index).is_ok_and(|entry| entry.encrypted()));
    if has_password || office::is_encrypted(&mut zip) {
        return Err(FileCondition::Encrypted);
    }
    if zip.decompressed_size().is_some_and(|size| size > MOST_UNPACKED) {
        return Err(Hindrance::TooLarge.into());
    }
    let tested = (0..zip.len()).try_for_each(|index| match zip.by_index(index) {
        Ok(mut entry) => read_to_end(&mut entry).map_err(FileCondition::from),
        Err(ZipError::UnsupportedArchive(_) | ZipError::CompressionMethodNotSupported(_)) => {
            Err(Hindrance::UnsupportedVariant.into())
        }
        Err(_) => Err(Damage::Inconsistent.into()),
    });
    let is_workbook = office::read(&mut zip, into);
    let comments = if is_workbook == Ok(true) { office::cell_comments(&mut zip) } else { Ok(String::new()) };
    drop(zip);
    let document = match is_workbook {
        Ok(true) => {
            file.rewind().map_err(|_| Hindrance::ReaderDied.into()).and_then(|()| super::read_workbook(file, into))
        }
        other => other.map(drop),
    };
    match comments {
        Ok(comments) if comments.is_empty() => {}
        Ok(comments) => into.add_text(&format!("\n{comments}")),
        Err(_) => into.is_text_partial = true,
    }
    tested.and(document)
}

fn read_to_end(entry: &mut dyn Read) -> Result<(), Damage> {
    io::copy(entry, &mut io::sink()).map(drop).map_err(|error| match error.kind() {
        ErrorKind::UnexpectedEof => Damage::CutShort,
        _ => Damage::WrongChecksum,
    })
}

pub fn read_seven_zip(file: impl Read + Seek, into: &mut FileContent) -> Reading {
    let condition = |error: SevenZipError| match error {
        SevenZipError::PasswordRequired => FileCondition::Encrypted,
        SevenZipError::UnsupportedCompressionMethod(method) if method.contains("AES") => FileCondition::Encrypted,
        SevenZipError::UnsupportedCompressionMethod(_)
        | SevenZipError::Unsupported(_)
        | SevenZipError::UnsupportedVersion { .. } => Hindrance::UnsupportedVariant.into(),
        SevenZipError::MaxMemLimited { .. } => Hindrance::TooLarge.into(),
        _ => Damage::Inconsistent.into(),
    };
    let mut reader = ArchiveReader::new(file, Password::empty()).map_err(condition)?;
    into.layout = ContentLayout::Entries;
    let mut coders = reader.archive().blocks.iter().flat_map(|block| &block.coders);
    if coders.any(|coder| coder.encoder_method_id() == EncoderMethod::ID_AES256_SHA256) {
        return Err(FileCondition::Encrypted);
    }
    if reader.archive().files.iter().map(|entry| u128::from(entry.size)).sum::<u128>() > MOST_UNPACKED {
        return Err(Hindrance::TooLarge.into());
    }
    reader.for_each_entries(|_, entry| Ok(io::copy(entry, &mut io::sink()).map(|_| true)?)).map_err(condition)
}
