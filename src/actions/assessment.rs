//! All that a report says of a project or package, and the writing of the report's file.

use std::fs::{self, File};
use std::io::Read;
use std::path::Path;

use super::check::Survey;
use super::overview::Overview;
use super::{Depth, Project, SignOff};
use crate::model::{Error, Finding, Format, NodeNo, Problem, Progress, Result, Stamp};

/// How a report begins. A file that does may be replaced by a newer report.
pub const REPORT_START: &str = "<!DOCTYPE html>\n<!-- Konvolut report -->\n";

pub struct Assessment {
    pub title: String,
    pub made: Stamp,
    pub survey: Survey,
    pub overview: Overview,
    /// Each with the place of its node.
    pub sign_offs: Vec<(String, SignOff)>,
}

impl Project {
    /// `of_package` holds the findings of a package. Without it, the project is checked and its files are read.
    pub fn assess(
        &self,
        of_package: Option<Survey>,
        format: Option<Format>,
        progress: &Progress,
    ) -> Result<Assessment> {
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
            sign_offs.push((Finding::at(&self.store().node(no)?, Problem::Required).whereabouts(), (*own).clone()));
        }
        let title = self.store().node(NodeNo::ROOT)?.title().to_owned();
        Ok(Assessment {
            title,
            made: self.surroundings().stamp(),
            survey,
            overview: self.overview(progress)?,
            sign_offs,
        })
    }
}

/// Refuses a place inside the package, and a file that is anything but an earlier report.
pub fn ensure_report_target(target: &Path, package: Option<&Path>) -> Result<()> {
    let target = super::export::resolved(target)?;
    if package.and_then(|package| fs::canonicalize(package).ok()).is_some_and(|package| target.starts_with(package)) {
        return Err(Error::WouldOverwrite { path: target.into() });
    }
    let mut start = Vec::new();
    let read = target.is_file()
        && File::open(&target).and_then(|file| file.take(REPORT_START.len() as u64).read_to_end(&mut start)).is_ok();
    if target.exists() && !(read && REPORT_START.as_bytes().starts_with(&start)) {
        return Err(Error::AlreadyExists { path: target.into() });
    }
    Ok(())
}
