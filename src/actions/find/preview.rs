//! Previews a file. The decoding is done by a second process of this program, so that whatever a file
//! does to a decoder, the window goes on.

mod decoding;

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use serde::{Deserialize, Serialize};

pub use self::decoding::decode;
use crate::model::{
    Algorithm, Cause, Error, Excerpt, FileFacts, Obstacle, PackagePath, Preview, Progress, Result, SourcePath,
};
use crate::payload;
use crate::system::paths;
use crate::system::temporary::TemporaryFolder;

/// The verb under which the program decodes.
pub const VERB: &str = "decode";
pub const LONGEST_SIDE: u32 = 4000;
const PATIENCE: Duration = Duration::from_secs(30);
/// The extensions that systems show and do not run. Web pages, SVG and XML are not among them, since a browser would run
/// their scripts and fetch what they refer to. Nor are the office formats that are made for macros.
const SHOWN_TYPES: &str = "pdf txt log md csv tsv json rtf doc docx dotx odt ott wpd xls xlsx ods ppt pptx odp odg epub \
    eml msg mbox ics vcf jpg jpeg jpe png gif bmp tif tiff jp2 jpx j2k webp heic avif dng psd dwg dxf \
    wav mp3 flac ogg oga opus m4a aac aif aiff wma mid mp4 m4v mov mkv webm avi mpg mpeg mxf wmv ogv dv zip 7z tar gz tgz siard warc";

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct PreviewRequest {
    /// The way to a file inside it.
    pub inside: Vec<InnerFile>,
    /// The file's name in the project, which may differ from its name on disk.
    pub name: String,
    /// The first page is 0.
    pub page: usize,
    /// The most pixels of a picture's longer edge.
    pub side: u32,
    pub only_counts_pages: bool,
}

/// An entry of an archive, or an attachment of a mail.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct InnerFile {
    /// In a mailbox, the number of the message.
    pub page: usize,
    /// Its place in the list of entries or attachments.
    pub index: usize,
    pub name: String,
}

/// `program` is this program's file. A page that cannot be shown comes with the number of pages, so that it hides no other.
pub fn preview(program: &Path, file: &Path, request: &PreviewRequest, progress: &Progress) -> Result<Preview> {
    let shown = ask_decoder(program, file, request, progress)?;
    if matches!(shown, Preview::Bytes(_, Some(obstacle)) if obstacle != Obstacle::Encrypted)
        && let Preview::Part { count, name, .. } =
            ask_decoder(program, file, &PreviewRequest { only_counts_pages: true, ..request.clone() }, progress)?
    {
        return Ok(Preview::Part { count, name, shown: Box::new(shown) });
    }
    Ok(shown)
}

/// Whether the file on the disk is no longer the one that was taken in. Of a file over `most_read` bytes, only the size counts.
pub fn has_changed(path: &Path, file: &FileFacts, most_read: u64, progress: &Progress) -> Result<bool> {
    match file.checksum(Algorithm::Sha256) {
        _ if payload::stat(path)?.0 != file.size => Ok(true),
        Some(sha256) if file.size <= most_read => {
            Ok(payload::Reader::new(progress).sha256_of_file(path, |_| Ok(()))? != *sha256)
        }
        _ => Ok(false),
    }
}

fn ask_decoder(program: &Path, file: &Path, request: &PreviewRequest, progress: &Progress) -> Result<Preview> {
    payload::stat(file)?;
    payload::open(file)?;
    let (file, request) =
        (std::path::absolute(file).map_err(Error::reading(file))?, serde_json::json!(request).to_string());
    let obstacle =
        match payload::run_program(program, &[VERB.as_ref(), file.as_ref(), request.as_ref()], PATIENCE, progress) {
            Ok(output) => match from_output(output) {
                Some(preview) => return Ok(preview),
                None => Obstacle::Damaged,
            },
            Err(Error::ProgramFailed { cause: Cause::TimeLimit, .. }) => Obstacle::TooSlow,
            Err(Error::ProgramFailed { cause: Cause::Other { .. }, .. }) => Obstacle::Damaged,
            Err(error) => return Err(error),
        };
    Ok(Preview::Bytes(Excerpt::default(), Some(obstacle)))
}

/// A line of JSON, and after it a picture's pixels.
pub fn to_output(preview: &Preview) -> Vec<u8> {
    let pixels = if let Preview::Picture(picture) = preview { picture.pixels.as_slice() } else { &[] };
    [serde_json::json!(preview).to_string().as_bytes(), b"\n", pixels].concat()
}

fn from_output(mut output: Vec<u8>) -> Option<Preview> {
    let pixels = output.split_off(memchr::memchr(b'\n', &output)? + 1);
    match serde_json::from_slice(&output).ok()? {
        Preview::Picture(mut picture) => {
            let is_whole =
                !pixels.is_empty() && pixels.len() as u64 == picture.size.map(u64::from).iter().product::<u64>() * 4;
            picture.pixels = pixels;
            is_whole.then_some(Preview::Picture(picture))
        }
        other => Some(other),
    }
}

/// A copy that cannot be written to, in a folder that goes when this is dropped.
pub struct ReadOnlyCopy {
    pub path: PathBuf,
    _folder: TemporaryFolder,
}

impl ReadOnlyCopy {
    pub fn of(file: &Path, name: &str) -> Result<Self> {
        let name = PackagePath::from_source(&SourcePath::default().join(name.as_bytes()));
        let ending = name.as_str().rsplit_once('.').map(|(_, ending)| ending.to_lowercase());
        if !SHOWN_TYPES.split(' ').any(|shown| Some(shown) == ending.as_deref()) {
            return Err(Error::NotKnownToBeSafe { name: name.to_string() });
        }
        Self::named(file, name.name())
    }

    /// For a program that only examines the file, whatever it is.
    pub fn named(file: &Path, name: &str) -> Result<Self> {
        payload::stat(file)?;
        let folder = TemporaryFolder::new()?;
        let (path, mut content) =
            (SourcePath::default().join(name.as_bytes()).below(folder.path()), payload::open(file)?);
        let mut write = || {
            let mut copy = fs::File::create_new(&path)?;
            std::io::copy(&mut content, &mut copy)?;
            let mut permissions = copy.metadata()?.permissions();
            permissions.set_readonly(true);
            copy.set_permissions(permissions)
        };
        write().map_err(Error::writing(&path))?;
        Ok(Self { path, _folder: folder })
    }

    /// Opens the file in the program that the system has for its type.
    pub fn open(self) -> Result<Self> {
        opener::open(paths::plain(&self.path)).map_err(|_| Error::NoProgramFor { path: (&self.path).into() })?;
        Ok(self)
    }
}

/// For a reader who may keep a file. Nothing that is there is replaced.
pub fn save_copy(file: &Path, target: &Path) -> Result<()> {
    if target.exists() {
        return Err(Error::AlreadyExists { path: target.into() });
    }
    crate::actions::project::output::copy_file(file, target)
}
