//! A package that is open to be looked at. It is read into a temporary project, so all that works on
//! a project works on it, and the package itself is never written to.

pub mod acknowledge;
pub mod assessment;
pub mod compare;
pub mod overview;
mod rules;
pub mod sign_off;

use std::path::PathBuf;

use super::check::content_findings;
use super::import::package::Package;
use super::import::{self, ImportPurpose, Summary, take_in};
use super::intake::examine::examine;
use super::{PROJECT_EXTENSION, Project, Toolkit};
use crate::formats::packages::exporter;
use crate::model::{Finding, Format, Node, NodeNo, ProfileRef, Progress, Result, Spot, Surroundings};
use crate::profile::BASE;
use crate::system::temporary::TemporaryFolder;

#[derive(Clone, Debug)]
pub struct ReviewRequest {
    pub package: PathBuf,
    /// Whose rules are to hold, in place of the recognised format's.
    pub format: Option<Format>,
    pub schemas: Option<PathBuf>,
    /// Whether every file is to be identified, and the XML kept for looking at.
    pub is_thorough: bool,
}

/// Dropping it removes the temporary project and all that was unpacked.
pub struct Review {
    pub request: ReviewRequest,
    pub summary: Summary,
    /// The names of the profiles whose rules were applied.
    pub rules: Vec<crate::model::Localized>,
    package: Package,
    _folder: TemporaryFolder,
}

impl Review {
    /// `report` gets each finding with the ancestors of its node.
    pub fn open(
        request: ReviewRequest,
        surroundings: Surroundings,
        toolkit: &Toolkit,
        progress: &Progress,
        mut report: impl FnMut(&[Node], Finding) -> Result<()>,
    ) -> Result<(Self, Project)> {
        let folder = TemporaryFolder::new()?;
        let package = Package::open(&request.package, folder.path(), progress)?;
        let profile = ProfileRef::BuiltIn(
            request.format.and_then(|format| exporter(format).capabilities().profile).unwrap_or(BASE).to_owned(),
        );
        let path = folder.path().join("review").with_extension(PROJECT_EXTENSION);
        let mut project = Project::create_temporary(&path, &package.name, profile.clone(), surroundings)?;
        let purpose = if request.is_thorough { ImportPurpose::Review } else { ImportPurpose::Check };
        let importing = import::ImportRequest {
            format: request.format,
            package: request.package.clone(),
            into: NodeNo::ROOT,
            schemas: request.schemas.clone(),
            further_files: String::new(),
        };
        let summary = take_in(&mut project, &package, &importing, purpose, toolkit, progress, &mut report)?;
        let profiles = project.profiles().iter().map(|(_, profile)| profile).filter(|profile| profile.id != BASE);
        let rules = profiles.map(|profile| profile.name.clone()).collect();
        let review = Self { request, summary, rules, package, _folder: folder };
        rules::apply(&review, &project, &profile, progress, &mut report).map(|()| (review, project))
    }

    /// Looks inside the package's files, and reports what that finds.
    pub fn examine(
        &self,
        project: &Project,
        toolkit: &Toolkit,
        progress: &Progress,
        mut report: impl FnMut(Finding),
    ) -> Result<()> {
        // A file that kills its reader is among the findings.
        examine(project, toolkit, false, progress, drop)?;
        let mut walk = project.store().walk(NodeNo::ROOT)?;
        while let Some((ancestors, node)) = walk.next_node()? {
            for problem in node.file.iter().flat_map(content_findings::of_examination) {
                let package = self.summary.name_in_findings(self.summary.package_of(ancestors, node.no));
                report(Finding { package, ..Finding::at(node, problem) });
            }
        }
        Ok(())
    }

    /// The lines around a spot in one of the package's documents, and the number of the first.
    pub fn excerpt(&self, spot: &Spot) -> Result<(u64, String)> {
        self.package.excerpt(spot)
    }
}
