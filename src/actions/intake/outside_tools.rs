//! Asks MediaInfo and JHOVE about the files, where they are installed. Each file is asked about once.

use std::ffi::OsStr;
use std::path::Path;
use std::time::Duration;

use strum::VariantArray;

use crate::actions::find::preview::ReadOnlyCopy;
use crate::actions::project::events::{EventOutcome, EventType, NewEvent};
use crate::actions::project::file_work::{FileQueue, work_on_files};
use crate::actions::{Project, Toolkit};
use crate::formats::contents::tool_report::{self, ToolReport};
use crate::model::{Cause, Error, FileFacts, Node, NodeNo, Progress, Property, Result, Stage, Tool, Totals};
use crate::payload;
use crate::payload::Load;
use crate::system::paths;

const TIME_LIMIT: Duration = Duration::from_secs(120);

/// Gives the number of files that were examined. A failure is handed to `failed` and logged, and
/// the file is tried once more only with `again`.
pub fn ask_outside_tools(
    project: &Project,
    toolkit: &Toolkit,
    again: bool,
    progress: &Progress,
    mut failed: impl FnMut(Error),
) -> Result<u64> {
    let mut count = 0;
    for (tool, program) in Tool::VARIANTS.iter().filter_map(|tool| Some((*tool, toolkit.program(*tool)?))) {
        let is_due = |node: &Node, file: &FileFacts| {
            let is_done =
                file.measurement.as_ref().is_none_or(|known| !again && known.details.examined_by.contains(&tool));
            !is_done && arguments(tool, node).is_some()
        };
        let mut files = FileQueue::below(project, &[NodeNo::ROOT], progress, is_due)?;
        let due = files.totals()?;
        if due.files == 0 {
            continue;
        }
        progress.begin(Stage::Examining, Some(Totals { bytes: 0, ..due }));
        let work = |path: &Path, node: &Node, file: &FileFacts| ask(tool, &program, path, node, file, progress);
        work_on_files(
            project,
            progress,
            Load::Computing,
            || files.next_file(),
            || work,
            |notes, node, result| {
                let to_log = NewEvent::new(EventType::MetadataExtraction, tool.name());
                let (properties, to_log) = match result {
                    Ok(ToolReport { version, properties }) => {
                        count += 1;
                        (properties, NewEvent { program: Some(format!("{} {version}", tool.name())), ..to_log })
                    }
                    Err(Error::ProgramFailed { cause, .. }) => {
                        failed(Error::NotExamined { tool: tool.name(), title: node.title().to_owned(), cause });
                        (Vec::new(), NewEvent { outcome: EventOutcome::Fail, ..to_log })
                    }
                    // A file that is missing or changed waits until it is back.
                    Err(_) => return Ok(()),
                };
                notes.log(node.no, to_log);
                notes.amend_measurement(node.no, move |known| {
                    known.details.properties.extend(properties);
                    known.details.examined_by.insert(tool);
                });
                Ok(())
            },
        )?;
    }
    Ok(count)
}

/// `None` for a file that the program is not asked about. Neither gets a playlist, XML or HTML as
/// such: they would fetch what those refer to.
fn arguments(tool: Tool, node: &Node) -> Option<Vec<&'static str>> {
    let known = node.file.as_ref()?.measurement.as_ref()?;
    let encoding = known.details.properties.get(&Property::CharacterEncoding).map(String::as_str);
    let media_type = node.media_type()?;
    match tool {
        Tool::MediaInfo => mediainfo_arguments(media_type, encoding),
        Tool::Jhove => jhove_arguments(media_type, encoding),
    }
}

fn mediainfo_arguments(media_type: &str, encoding: Option<&str>) -> Option<Vec<&'static str>> {
    let plays = [
        "audio/",
        "video/",
        "application/mp4",
        "application/ogg",
        "application/mxf",
        "application/vnd.ms-asf",
        "application/vnd.rn-realmedia",
    ];
    let is_due = encoding.is_none() && plays.iter().any(|start| media_type.starts_with(start));
    is_due.then(|| vec!["--Output=JSON", "--File_TestContinuousFileNames=0"])
}

fn jhove_arguments(media_type: &str, encoding: Option<&str>) -> Option<Vec<&'static str>> {
    let module = match (media_type, encoding) {
        ("application/pdf", _) => "PDF-hul",
        ("image/tiff", _) => "TIFF-hul",
        ("image/jpeg", _) => "JPEG-hul",
        ("image/jp2" | "image/jpx", _) => "JPEG2000-hul",
        ("image/gif", _) => "GIF-hul",
        ("audio/x-wav" | "audio/wav" | "audio/vnd.wave", _) => "WAVE-hul",
        ("audio/x-aiff" | "audio/aiff", _) => "AIFF-hul",
        (_, Some("US-ASCII")) => "ASCII-hul",
        (_, Some("UTF-8")) => "UTF8-hul",
        _ => return None,
    };
    Some(vec!["-h", "xml", "-m", module])
}

/// A script such as `jhove.bat` runs through cmd.exe, which reads its arguments as commands once more wherever the
/// script passes them on. And few programs take a path with `\\?\`.
fn is_safe_argument(program: &Path, path: &Path) -> bool {
    let is_script =
        program.extension().is_some_and(|ending| ["bat", "cmd"].iter().any(|known| ending.eq_ignore_ascii_case(known)));
    let is_harmless = |letter: char| letter.is_alphanumeric() || r" _-.:\/~".contains(letter);
    paths::plain(path) == path && (!is_script || path.to_str().is_some_and(|text| text.chars().all(is_harmless)))
}

/// The path is absolute, so the program takes it neither for an option nor for a URL.
fn ask(
    tool: Tool,
    program: &Path,
    path: &Path,
    node: &Node,
    file: &FileFacts,
    progress: &Progress,
) -> Result<ToolReport> {
    if payload::stat(path)?.0 != file.size {
        return Err(Error::SourceChanged { path: path.into() });
    }
    let copy = (!is_safe_argument(program, path)).then(|| ReadOnlyCopy::named(path, "file")).transpose()?;
    let path = copy.as_ref().map_or(path, |copy| &copy.path);
    let arguments: Vec<&OsStr> =
        arguments(tool, node).into_iter().flatten().map(OsStr::new).chain([path.as_os_str()]).collect();
    let output = payload::run_program(program, &arguments, TIME_LIMIT, progress)?;
    let read = match tool {
        Tool::MediaInfo => tool_report::mediainfo,
        Tool::Jhove => tool_report::jhove,
    };
    read(&String::from_utf8_lossy(&output))
        .map_err(|detail| Error::ProgramFailed { program: program.into(), cause: Cause::Other { detail } })
}
