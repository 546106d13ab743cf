//! The files in an archive: their list, and the content of one.

use std::io::{self, Read, Seek};
use std::ops::ControlFlow;

use flate2::read::MultiGzDecoder;
use sevenz_rust2::{ArchiveReader, Password};

use super::LARGEST;
use crate::model::{Excerpt, Obstacle, text};
use crate::payload::Archive;
use crate::payload::archive::zip_name;

const MOST_LISTED: usize = 5000;

pub fn entries(archive: Archive, content: impl Read + Seek) -> Result<Excerpt<Vec<(String, u64)>>, Obstacle> {
    let mut listed = Vec::new();
    match archive {
        Archive::Zip => {
            let zip = zip::ZipArchive::new(content).map_err(|_| Obstacle::Damaged)?;
            let files =
                (0..zip.len()).filter_map(|index| zip.by_index_data(index).ok()).filter(|entry| !entry.is_dir());
            let named = files.map(|entry| (zip_name(entry.name_raw()).into_owned(), entry.size()));
            listed.extend(named.take(MOST_LISTED + 1));
        }
        Archive::SevenZip => {
            let reader = seven_zip(content)?;
            let files = reader.archive().files.iter().filter(|file| !file.is_directory);
            listed.extend(files.map(|file| (file.name.clone(), file.size)).take(MOST_LISTED + 1));
        }
        _ => each_in_tar(archive, content, |name, size, _| {
            listed.push((name, size));
            if listed.len() > MOST_LISTED { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })?,
    }
    let is_cut = listed.len() > MOST_LISTED;
    listed.truncate(MOST_LISTED);
    Ok(Excerpt { content: listed, is_cut })
}

/// Reads the entry that has this index in [`entries`].
pub fn entry(archive: Archive, content: impl Read + Seek, index: usize) -> Result<Vec<u8>, Obstacle> {
    let (mut found, mut count) = (Err(Obstacle::Damaged), 0);
    match archive {
        Archive::Zip => {
            let mut zip = zip::ZipArchive::new(content).map_err(|_| Obstacle::Damaged)?;
            let mut files = (0..zip.len()).filter(|index| zip.by_index_data(*index).is_ok_and(|entry| !entry.is_dir()));
            let place = files.nth(index).ok_or(Obstacle::Damaged)?;
            let obstacle = |error: zip::result::ZipError| {
                if error.to_string().contains("assword") { Obstacle::Encrypted } else { Obstacle::Damaged }
            };
            let mut entry = zip.by_index(place).map_err(obstacle)?;
            found = whole(entry.size(), &mut entry);
        }
        Archive::SevenZip => {
            let mut reader = seven_zip(content)?;
            let file = reader
                .archive()
                .files
                .iter()
                .filter(|file| !file.is_directory)
                .nth(index)
                .cloned()
                .ok_or(Obstacle::Damaged)?;
            found = if file.size > LARGEST {
                Err(Obstacle::TooLarge)
            } else {
                reader.read_file(&file.name).map_err(|_| Obstacle::Damaged)
            };
        }
        _ => each_in_tar(archive, content, |_, size, entry| {
            count += 1;
            if count <= index {
                return ControlFlow::Continue(());
            }
            found = whole(size, entry);
            ControlFlow::Break(())
        })?,
    }
    found
}

fn whole(size: u64, content: &mut dyn Read) -> Result<Vec<u8>, Obstacle> {
    if size > LARGEST {
        return Err(Obstacle::TooLarge);
    }
    let mut bytes = Vec::new();
    content.take(size).read_to_end(&mut bytes).map(|_| bytes).map_err(|_| Obstacle::Damaged)
}

fn seven_zip<R: Read + Seek>(content: R) -> Result<ArchiveReader<R>, Obstacle> {
    ArchiveReader::new(content, Password::empty())
        .map_err(|error| if error.to_string().contains("AES") { Obstacle::Encrypted } else { Obstacle::Damaged })
}

fn each_in_tar(
    archive: Archive,
    content: impl Read,
    mut each: impl FnMut(String, u64, &mut dyn Read) -> ControlFlow<()>,
) -> Result<(), Obstacle> {
    let content: Box<dyn Read> =
        if archive == Archive::Tar { Box::new(content) } else { Box::new(MultiGzDecoder::new(content)) };
    let damaged = |_: io::Error| Obstacle::Damaged;
    for entry in tar::Archive::new(content).entries().map_err(damaged)? {
        let mut entry = entry.map_err(damaged)?;
        let (name, size) = (text::readable_name(&entry.path_bytes()), entry.size());
        if entry.header().entry_type().is_file() && each(name, size, &mut entry).is_break() {
            break;
        }
    }
    Ok(())
}
