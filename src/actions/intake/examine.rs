//! Looks inside the files: whether they are locked or damaged, what they say of themselves, and their text.
//! It goes on from where it was after a cancel or a crash.

pub mod reader;

use std::path::Path;
use std::sync::{Mutex, PoisonError};

use self::reader::ContentReader;
use crate::actions::project::events::{EventOutcome, EventType, NewEvent};
use crate::actions::project::file_work::{FileQueue, Notes, work_on_files};
use crate::actions::{Project, Toolkit};
use crate::formats::contents::{ContentLayout, FileContent};
use crate::model::{
    Algorithm, Basis, Damage, Error, Examination, FileCondition, FileFacts, Hindrance, Node, NodeNo, Progress, Result,
    Stage, TextExtent, Totals,
};
use crate::payload::Load;
use crate::profile::{Schema, personal_data};
use crate::store::TextIndex;

/// Raising it has all files examined again, by the readers as they are then.
const READERS_VERSION: u8 = 1;
/// The endings of the formats whose files always start with a mark.
#[rustfmt::skip]
const MARKED_ENDINGS: [&str; 24] = [
    "7z", "doc", "docm", "docx", "jp2", "jpeg", "jpg", "msg", "odg", "odp", "ods", "odt", "pdf", "png", "pps", "ppsx", "ppt",
    "pptm", "pptx", "tif", "tiff", "xls", "xlsx", "zip",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Examined {
    pub files: u64,
    pub encrypted: u64,
    pub damaged: u64,
    /// Missing, unreadable or changed. They wait until they are back.
    pub unreachable: u64,
}

fn method(schema: &Schema) -> u32 {
    let words = schema.file_rules.word_lists.iter().flat_map(|list| &list.words);
    crc32fast::hash(
        &[READERS_VERSION].into_iter().chain(words.flat_map(|word| word.bytes().chain([0]))).collect::<Vec<u8>>(),
    )
}

/// A file that kills its reader is handed to `failed`, and is tried once more only with `again`, which also makes the
/// index of the texts anew.
pub fn examine(
    project: &Project,
    toolkit: &Toolkit,
    again: bool,
    progress: &Progress,
    mut failed: impl FnMut(Error),
) -> Result<Examined> {
    let (schema, mut examined) = (project.schema(), Examined::default());
    let (method, known) = (method(schema), TextIndex::open_to_read(project.store().origin()));
    let is_indexed = |file: &FileFacts| {
        known
            .as_ref()
            .zip(file.checksum(Algorithm::Sha256))
            .is_some_and(|(index, content)| index.has(content) == Ok(true))
    };
    let mut due = Vec::new();
    let mut files = FileQueue::below(project, &[NodeNo::ROOT], progress, |_: &Node, file: &FileFacts| {
        let is_done =
            |done: &Examination| !again && done.method == method && (done.text == TextExtent::None || is_indexed(file));
        file.measurement.is_some() && !file.examination().is_some_and(is_done)
    })?;
    while let Some(node) = files.next_file()? {
        due.push(node.no);
    }
    drop(known);
    if due.is_empty() {
        return Ok(examined);
    }
    progress.begin(Stage::Examining, Some(Totals { files: due.len() as u64, bytes: 0 }));
    let index = Mutex::new(TextIndex::open_to_write(project.store().origin(), again)?);
    let locked = || index.lock().unwrap_or_else(PoisonError::into_inner);
    let new_worker = || {
        let mut reader = ContentReader::new(toolkit, progress);
        move |path: &Path, node: &Node, file: &FileFacts| {
            let mut content = reader.read(path, file)?;
            let examination = judge(schema, method, node, file, &content);
            let text = std::mem::take(&mut content.text);
            if examination.text != TextExtent::None
                && let Some(sha256) = file.checksum(Algorithm::Sha256)
            {
                locked().put(sha256, &text)?;
            }
            Ok((examination, content))
        }
    };
    let mut nodes = due.into_iter().filter_map(|no| project.store().live_node(no).transpose());
    let outcome = work_on_files(
        project,
        progress,
        Load::Computing,
        || nodes.next().transpose(),
        new_worker,
        |notes, node, result| {
            let (examination, content) = match result {
                Ok(read) => read,
                Err(error @ (Error::ProgramFailed { .. } | Error::TextIndexUnusable { .. })) => return Err(error),
                Err(_) => {
                    examined.unreachable += 1;
                    return Ok(());
                }
            };
            examined.files += 1;
            match examination.condition {
                FileCondition::Encrypted => examined.encrypted += 1,
                FileCondition::Damaged(_) => examined.damaged += 1,
                FileCondition::NotExamined(hindrance @ (Hindrance::ReaderDied | Hindrance::TooSlow)) => {
                    failed(Error::ReaderKilled { path: node.path().unwrap_or_default().into(), hindrance })
                }
                _ => {}
            }
            record(notes, node, examination, content);
            Ok(())
        },
    );
    outcome.and(locked().save()).map(|()| examined)
}

fn judge(schema: &Schema, method: u32, node: &Node, file: &FileFacts, content: &FileContent) -> Examination {
    let is_recognised =
        node.identification().is_some_and(|found| !found.formats.is_empty() && found.basis != Basis::Extension);
    let ending = file.path.name().rsplit_once('.').map(|(_, ending)| ending.to_lowercase()).unwrap_or_default();
    let should_have_a_mark = MARKED_ENDINGS.contains(&ending.as_str())
        && schema.junk_rule_for(file).is_none()
        && !(content.is_mostly_letters && ["doc", "msg"].contains(&ending.as_str()));
    let condition = match content.condition {
        FileCondition::NoReader if should_have_a_mark && !is_recognised && content.layout == ContentLayout::Unknown => {
            Damage::WrongStart.into()
        }
        condition => condition,
    };
    let has_text = !content.text.trim().is_empty();
    Examination {
        method,
        condition,
        is_viewable: match condition {
            FileCondition::Encrypted => false,
            FileCondition::Damaged(_) => has_text,
            _ => content.layout != ContentLayout::Unknown,
        },
        text: match (content.is_text_partial, has_text) {
            (true, _) => TextExtent::Partial,
            (false, true) => TextExtent::Whole,
            (false, false) => TextExtent::None,
        },
        personal_data: personal_data::find(&content.text, &schema.file_rules.word_lists)
            .into_iter()
            .map(|(kind, _)| kind)
            .collect(),
    }
}

/// Making the index again is no event in a file's life, so only a new result is logged.
fn record(notes: &mut Notes<'_>, node: &Node, examination: Examination, content: FileContent) {
    let condition = examination.condition;
    let outcome = match condition {
        FileCondition::NoReader => None,
        FileCondition::Sound | FileCondition::Restricted => Some(EventOutcome::Success),
        FileCondition::Encrypted | FileCondition::Damaged(_) => Some(EventOutcome::Warning),
        FileCondition::NotExamined(_) => Some(EventOutcome::Fail),
    };
    let is_news = node.file.as_ref().and_then(FileFacts::condition) != Some(condition);
    let has_result =
        condition != FileCondition::Sound || content.layout != ContentLayout::Text || !content.properties.is_empty();
    if is_news
        && has_result
        && let Some(outcome) = outcome
    {
        let note = <&str>::from(condition).to_owned();
        notes.log(node.no, NewEvent { outcome, note, ..NewEvent::new(EventType::MetadataExtraction, "contents") });
    }
    notes.amend_measurement(node.no, move |known| {
        known.details.properties.extend(content.properties);
        known.details.examination = Some(examination);
    });
}
