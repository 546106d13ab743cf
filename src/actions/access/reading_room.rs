//! Writes a folder for readers. It is built afresh from what is open, so nothing else can be in it.

mod catalogue;
mod choosing;
pub mod counts;
mod opening;
pub mod reader_search;
mod texts;
mod withholding;

use std::fs::{self, File};
use std::io::{BufWriter, Seek, Write};
use std::path::{Path, PathBuf};

use chrono::NaiveDate;
use serde::{Deserialize, Serialize};

use self::catalogue::Catalogue;
pub use self::catalogue::Label;
use self::choosing::{PickedForReaders, choose_for_readers};
pub use self::counts::{CopyCounts, Counted};
pub use self::opening::{CopyVerification, Room, looks_like_room};
use self::texts::ReaderTexts;
use crate::actions::describe::register;
use crate::actions::project::events::{self, EventType, NewEvent, new_event};
use crate::actions::project::sources::Sources;
use crate::actions::{Project, Toolkit, export};
use crate::model::{Action, Digest, Error, Kind, NodeNo, PackagePath, Progress, Result, ShownPath, Stage};
use crate::payload::{Container, Staging};
use crate::store::TextIndex;

const CATALOGUE: &str = "catalogue.konvolut";
const TEXTS: &str = "catalogue.konvolut-texts";
const DESCRIPTION: &str = "reading-room.json";
const MANIFEST: &str = "SHA256SUMS";
const FILES: &str = "files";
/// Since version 2 a copy may hold entries that the viewer has to withhold.
const VERSION: u32 = 2;
/// The key under which an entry of a catalogue has the last day on which the viewer withholds it.
const WITHHELD_UNTIL: &str = "withheld_until";

/// What goes into a copy.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CopySelection {
    pub day: NaiveDate,
    /// The objects at, above or below these.
    pub nodes: Vec<NodeNo>,
    /// Whether closed objects stand in it with their reference code and end date.
    pub lists_closed: bool,
    pub takes_unstated: bool,
    /// A closed object that goes in all the same, and the purpose.
    pub release: Option<(NodeNo, String)>,
}

#[derive(Clone, Debug)]
pub struct CopyRequest {
    pub choice: CopySelection,
    pub target: PathBuf,
    pub may_save: bool,
    /// This program's file, if it is to lie in the copy.
    pub program: Option<PathBuf>,
}

/// What a copy says of itself.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct CopyDescription {
    version: u32,
    pub day: NaiveDate,
    pub may_save: bool,
    pub archive: String,
    pub objects: u64,
    /// How many the manifest lists.
    files: u64,
    pub labels: Vec<Label>,
    /// In a copy for a later day: the last day on which anything in it is still closed.
    #[serde(default)]
    withheld_until: Option<NaiveDate>,
}

impl CopySelection {
    pub fn ensure_purpose(&self) -> Result<()> {
        if self.release.as_ref().is_some_and(|(_, purpose)| purpose.trim().is_empty()) {
            Err(Error::NoPurpose)
        } else {
            Ok(())
        }
    }

    pub fn everything_open_on(day: NaiveDate) -> Self {
        Self { day, nodes: vec![NodeNo::ROOT], lists_closed: false, takes_unstated: true, release: None }
    }
}

/// `counts` are those of the same choice.
pub fn write_reading_room(
    project: &Project,
    request: &CopyRequest,
    counts: &CopyCounts,
    toolkit: &Toolkit,
    progress: &Progress,
) -> Result<()> {
    let frozen = project.frozen()?;
    let (target, sources) = (export::resolved(&request.target)?, Sources::of(frozen.store())?);
    sources.ensure_outside(&target)?;
    request.choice.ensure_purpose()?;
    let (mut staging, fail) = (Staging::begin(&target, Container::Folder, progress)?, Error::writing(&target));
    let (path, now) = (staging.scratch().join(CATALOGUE), project.surroundings().now().to_utc());
    let (mut manifest, mut files) = (BufWriter::new(tempfile::tempfile_in(staging.scratch()).map_err(&fail)?), 0);
    if !staging.takes_all_names() {
        choose_for_readers(&frozen, &request.choice, progress, &mut |picked| match picked {
            PickedForReaders::File(taken) => {
                taken.node.file.iter().try_for_each(|file| staging.ensure_takes(&file.path_in_representation()))
            }
            PickedForReaders::Object { .. } | PickedForReaders::Closed { .. } => Ok(()),
        })?;
    }
    progress.begin(Stage::Copying, Some(counts.files));
    let mut texts = ReaderTexts::beside(&path, project.store().origin(), toolkit, progress)?;
    let (mut copy_description, _) =
        Catalogue::write(&frozen, &path, &request.choice, progress, &mut |object, names, file| {
            let path = names.claim(
                &PackagePath::made(format!("{FILES}/{object}"))
                    .join(&PackagePath::from_source(&file.path_in_representation())),
            );
            let sha256 = &file
                .measurement
                .as_ref()
                .ok_or_else(|| Error::NotYetRead { path: ShownPath(file.path.to_string()) })?
                .sha256;
            staging.copy(&sources.locate(file), file, &path, &mut [])?;
            texts.add(&sources.locate(file), file)?;
            writeln!(manifest, "{sha256}  {path}").map_err(&fail)?;
            files += 1;
            Ok((PathBuf::new(), crate::model::SourcePath::from_bytes(path.as_str().into())))
        })?;
    copy_description.may_save = request.may_save;
    texts.finish()?;
    // The index of the texts is listed like one of the files.
    copy_description.files = files + 1;
    let mut add = |name: &str, content: &mut dyn std::io::Read| -> Result<Digest> {
        staging.add(&PackagePath::made(name), now, content, |_| {})
    };
    let catalogue = add(CATALOGUE, &mut File::open(&path).map_err(&fail)?)?;
    let copy_description = add(DESCRIPTION, &mut format!("{:#}\n", serde_json::json!(copy_description)).as_bytes())?;
    let texts = add(TEXTS, &mut File::open(TextIndex::path_beside(&path)).map_err(&fail)?)?;
    writeln!(manifest, "{texts}  {TEXTS}").map_err(&fail)?;
    let mut listed = manifest.into_inner().map_err(|error| fail(error.into_error()))?;
    listed.rewind().map_err(&fail)?;
    add(
        MANIFEST,
        &mut std::io::Read::chain(
            format!("{copy_description}  {DESCRIPTION}\n{catalogue}  {CATALOGUE}\n").as_bytes(),
            listed,
        ),
    )?;
    let program_name = format!("konvolut{}", std::env::consts::EXE_SUFFIX);
    if let Some(program) = &request.program {
        add(&program_name, &mut File::open(program).map_err(Error::reading(program))?)?;
    }
    // Before the copy has its name, so that there is none without its record.
    if let Some((object, purpose)) = &request.choice.release {
        log_release(project, *object, purpose)?;
    }
    staging.finish()?;
    if let Some(program) = &request.program {
        give_rights_of(program, &target.join(&program_name));
    }
    Ok(())
}

/// It cannot be undone.
fn log_release(project: &Project, object: NodeNo, purpose: &str) -> Result<()> {
    let to_log =
        NewEvent { note: purpose.trim().to_owned(), ..NewEvent::new(EventType::Dissemination, "reading-room release") };
    let (event, mut edit) =
        (new_event(project, &to_log, &events::participants(project, None)?), project.edit(Action::Note)?);
    register::log(&mut edit, &event, &[object])?;
    edit.commit(object).map(drop)
}

/// The object that a node is or lies in.
pub fn object_of(project: &Project, no: NodeNo) -> Result<Option<crate::model::Node>> {
    let node = project.store().node(no)?;
    Ok(project.store().ancestors(&node)?.into_iter().chain([node]).find(|candidate| candidate.kind == Kind::Object))
}

/// A USB stick may know no rights, and then needs none.
fn give_rights_of(original: &Path, copy: &Path) {
    _ = fs::metadata(original).and_then(|metadata| fs::set_permissions(copy, metadata.permissions()));
}
