//! All that a report says of a project or package, and the writing of the report's file.

use std::fs;
use std::io::Read;
use std::path::Path;

use super::acknowledge::Acknowledgement;
use super::overview::Overview;
use super::sign_off::SignOff;
use crate::actions::Project;
use crate::actions::check::Survey;
use crate::actions::check::fixity::Depth;
use crate::model::{Action, Error, Finding, Format, NodeNo, Problem, Progress, Result, ShownPath, Stamp};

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

impl Project {
    /// `of_package` holds the findings of a package. Without it, the project is checked and its files are read.
    pub fn assess(
        &self,
        of_package: Option<Survey>,
        format: Option<Format>,
        progress: &Progress,
    ) -> Result<Assessment> {
        let folders = if of_package.is_some() { Vec::new() } else { self.source_folders()? };
        let survey = of_package.map_or_else(
            || {
                let mut survey = self.survey(format, progress)?;
                self.check_files(Depth::Content, progress, |finding| {
                    survey.add(&[], finding);
                    Ok(())
                })
                .map(|()| survey)
            },
            Ok,
        )?;
        let mut decided: Vec<_> = self.sign_offs()?.into_iter().collect();
        decided.sort_by_key(|(no, own)| (own.is_accepted, *no));
        let mut sign_offs = Vec::new();
        for (no, own) in decided {
            sign_offs.push((no, Finding::at(&self.store().node(no)?, Problem::Required).whereabouts(), (*own).clone()));
        }
        let whole = sign_offs.iter().find(|(no, ..)| *no == NodeNo::ROOT);
        let later = whole.map_or(Ok(Vec::new()), |(.., decision)| self.store().actions_after(decision.event))?;
        let title = self.store().node(NodeNo::ROOT)?.title().to_owned();
        Ok(Assessment {
            title,
            made: self.surroundings().stamp(),
            survey,
            overview: self.overview(progress)?,
            sign_offs,
            is_changed_since_sign_off: later
                .iter()
                .any(|action| ![Action::SignOff, Action::Acknowledge].contains(action)),
            folders,
            acknowledgements: self.acknowledgements()?,
        })
    }
}

/// Refuses a place inside the package, and a file that is anything but an earlier report that can be made again.
pub fn ensure_report_target(target: &Path, package: Option<&Path>) -> Result<()> {
    let target = crate::actions::export::resolved(target)?;
    if package.and_then(|package| fs::canonicalize(package).ok()).is_some_and(|package| target.starts_with(package)) {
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
