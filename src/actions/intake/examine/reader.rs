//! Has files read by a second process of this program, so that whatever a file does to a reader, the work goes on.

use std::fs::File;
use std::io::{self, BufRead, BufReader, Cursor, Read, Seek, Write};
use std::path::Path;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use crate::actions::Toolkit;
use crate::formats::contents::{self, ContentKind, ContentLayout, FileContent};
use crate::model::{Algorithm, Error, FileCondition, FileFacts, Hindrance, Progress, Result, SourcePath};
use crate::payload::{self, Archive, Reader, WorkerProcess, looks_like_text, preview};

/// The verb under which the program reads files for another.
pub const VERB: &str = "read-contents";
/// A file gets this time, and a second more for each [`BYTES_PER_SECOND`].
const PATIENCE: Duration = Duration::from_secs(60);
const BYTES_PER_SECOND: u64 = 500_000;
const HEAD: u64 = 32 * 1024;
/// Attachments of attachments are read to this depth.
const DEEPEST: usize = 3;

#[derive(Serialize, Deserialize)]
struct ContentRequest {
    #[serde(with = "hex")]
    path: Vec<u8>,
    /// The file's name in the project, which may differ from its name on disk.
    name: String,
}

pub struct ContentReader {
    process: WorkerProcess,
    hasher: Reader,
    progress: Progress,
}

impl ContentReader {
    pub fn new(toolkit: &Toolkit, progress: &Progress) -> Self {
        // The progress counts files here, so the hasher's bytes go to one of its own.
        let hasher = Reader::new(&Progress::default());
        Self { process: WorkerProcess::new(toolkit.own_program.clone(), VERB), hasher, progress: progress.clone() }
    }

    /// Fails for a file that is not the one that was taken in, since the result is stored under its checksum.
    pub fn read(&mut self, path: &Path, file: &FileFacts) -> Result<FileContent> {
        let changed = || Error::SourceChanged { path: path.into() };
        if payload::stat(path)?.0 != file.size {
            return Err(changed());
        }
        payload::open(path)?;
        let request = ContentRequest { path: path.as_os_str().as_encoded_bytes().to_vec(), name: file.path.name() };
        let limit = PATIENCE + Duration::from_secs(file.size / BYTES_PER_SECOND);
        let answer = self.process.ask(&serde_json::json!(request).to_string(), limit, &self.progress)?;
        let content = answer.and_then(|answer| serde_json::from_slice(&answer).map_err(|_| Hindrance::ReaderDied));
        let content =
            content.unwrap_or_else(|hindrance| FileContent { condition: hindrance.into(), ..FileContent::default() });
        let is_unread = matches!(content.condition, FileCondition::NoReader | FileCondition::NotExamined(_))
            && content.text.is_empty();
        if !is_unread
            && Some(&self.hasher.sha256_of_file(path, |_| self.progress.go_on())?) != file.checksum(Algorithm::Sha256)
        {
            return Err(changed());
        }
        Ok(content)
    }
}

/// Answers requests until there are no more. It limits the memory of the whole process, so that must be one of its own.
pub fn serve(requests: impl BufRead, mut answers: impl Write) -> io::Result<()> {
    preview::limit_memory();
    for line in requests.lines() {
        let request: ContentRequest = serde_json::from_str(&line?)?;
        let content = read_content(BufReader::new(File::open(SourcePath::os_name(&request.path))?), &request.name, 0)?;
        answers.write_all(&[serde_json::to_vec(&content)?, vec![b'\n']].concat())?;
        answers.flush()?;
    }
    Ok(())
}

pub fn kind_of(head: &[u8], name: &str) -> ContentKind {
    match Archive::starting(head) {
        // A TAR file may start like the first file in it.
        Some(Archive::Tar | Archive::GzippedTar) => ContentKind::Unknown,
        _ => ContentKind::of(head, &name.to_lowercase(), looks_like_text(head)),
    }
}

/// `depth` counts the mails that the file lies in.
pub fn read_content(mut file: impl Read + Seek, name: &str, depth: usize) -> io::Result<FileContent> {
    let mut head = Vec::new();
    file.by_ref().take(HEAD).read_to_end(&mut head).and_then(|_| file.rewind())?;
    let inner = |name: &str, bytes: &[u8]| match depth < DEEPEST {
        true => read_content(Cursor::new(bytes), name, depth + 1).unwrap_or_default(),
        false => FileContent { is_text_partial: true, ..FileContent::default() },
    };
    let mut content = contents::read(kind_of(&head, name), file, &inner);
    content.is_mostly_letters =
        2 * head.iter().filter(|byte| byte.is_ascii_alphabetic() || **byte == b' ').count() > head.len();
    if content.condition == FileCondition::NoReader && preview::is_image(&head) {
        content.layout = ContentLayout::Picture;
    } else if content.condition == FileCondition::NoReader && Archive::starting(&head).is_some() {
        content.layout = ContentLayout::Entries;
    }
    Ok(content)
}
