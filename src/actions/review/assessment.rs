//! All that a report says of a project or package, and the writing of the report's file.

use std::io::Read;
use std::path::Path;

use super::acknowledge::{self, Acknowledgement};
use super::overview::{self, Overview};
use super::sign_off::{self, SignOff};
use crate::actions::Project;
use crate::actions::check::fixity::{Depth, check_files};
use crate::actions::check::{Survey, survey};
use crate::actions::project::relink::source_folders;
use crate::model::{Action, Error, Finding, Format, NodeNo, Problem, Progress, Result, ShownPath, Stamp};
use crate::system::paths;

/// How a report begins. A file that does may be replaced by a newer report.
pub const REPORT_START: &str = "<!DOCTYPE html>\n<!-- Konvolut report -->\n";

/// Follows that in the report of a review with a decision, which is recorded nowhere else.
pub const ONLY_RECORD: &str = "<!-- signed -->\n";

pub struct Assessment {
    pub title: String,
    pub made: Stamp,
    pub survey: Survey,
    pub overview: Overview,
    /// The rejections first. Each has its node and that node's place.
    pub sign_offs: Vec<(NodeNo, String, SignOff)>,
    /// Whether the project has been changed since the decision on the whole.
    pub is_changed_since_sign_off: bool,
    /// The folders in which the files were read. Empty for a package.
    pub folders: Vec<ShownPath>,
    pub acknowledgements: Vec<Acknowledgement>,
}

/// `of_package` holds the findings of a package. Without it, the project is checked and its files are read.
pub fn assess(
    project: &Project,
    of_package: Option<Survey>,
    format: Option<Format>,
    progress: &Progress,
) -> Result<Assessment> {
    let folders = if of_package.is_some() { Vec::new() } else { source_folders(project)? };
    let survey = of_package.map_or_else(
        || {
            let mut survey = survey::survey(project, format, progress)?;
            check_files(project, Depth::Content, progress, |finding| {
                survey.add(&[], finding);
                Ok(())
            })
            .map(|()| survey)
        },
        Ok,
    )?;
    let mut decided: Vec<_> = sign_off::sign_offs(project)?.into_iter().collect();
    decided.sort_by_key(|(no, sign_off)| (sign_off.is_accepted, *no));
    let mut sign_offs = Vec::new();
    for (no, own) in decided {
        sign_offs.push((no, Finding::at(&project.store().node(no)?, Problem::Required).location(), (*own).clone()));
    }
    let whole = sign_offs.iter().find(|(no, ..)| *no == NodeNo::ROOT);
    let later = whole.map_or(Ok(Vec::new()), |(.., decision)| project.store().actions_after(decision.event))?;
    let title = project.store().node(NodeNo::ROOT)?.title().to_owned();
    Ok(Assessment {
        title,
        made: project.surroundings().stamp(),
        survey,
        overview: overview::overview(project, progress)?,
        sign_offs,
        is_changed_since_sign_off: later.iter().any(|action| ![Action::SignOff, Action::Acknowledge].contains(action)),
        folders,
        acknowledgements: acknowledge::acknowledgements(project)?,
    })
}

/// Refuses a place inside the package, and a file that is anything but an earlier report that can be made again.
pub fn ensure_report_target(target: &Path, package: Option<&Path>) -> Result<()> {
    let target = crate::actions::export::resolved(target)?;
    if package.and_then(|package| paths::real(package).ok()).is_some_and(|package| target.starts_with(package)) {
        return Err(Error::WouldOverwrite { path: target.into() });
    }
    let mut start = Vec::new();
    let read = target.is_file()
        && crate::payload::open(&target).is_ok_and(|file| {
            file.take((REPORT_START.len() + ONLY_RECORD.len()) as u64).read_to_end(&mut start).is_ok()
        });
    if start == [REPORT_START, ONLY_RECORD].concat().as_bytes() {
        return Err(Error::ReportIsSigned { path: target.into() });
    }
    start.truncate(REPORT_START.len());
    if target.exists() && !(read && REPORT_START.as_bytes().starts_with(&start)) {
        return Err(Error::AlreadyExists { path: target.into() });
    }
    Ok(())
}
