//! A package that is open to be looked at. It is read into a temporary project, so all that works on
//! a project works on it, and the package itself is never written to.

use std::env;
use std::path::PathBuf;

use tempfile::TempDir;

use super::check::carriage;
use super::import::{self, Purpose, Summary};
use super::package::Package;
use super::{PROJECT_EXTENSION, Project, Toolkit};
use crate::model::{
    Error, Finding, Flaw, Format, Node, NodeNo, Problem, ProfileRef, Progress, Result, Spot, Surroundings, keys,
};
use crate::profile::{BASE, Field};

#[derive(Clone, Debug)]
pub struct Request {
    pub package: PathBuf,
    /// Whose rules are to hold, in place of the recognised format's.
    pub format: Option<Format>,
    pub schemas: Option<PathBuf>,
    /// Whether every file is to be identified, and the XML kept for looking at.
    pub is_thorough: bool,
}

/// Dropping it removes the temporary project and all that was unpacked.
pub struct Review {
    pub request: Request,
    pub summary: Summary,
    /// The names of the profiles whose rules were applied.
    pub rules: Vec<crate::model::Localized>,
    package: Package,
    _folder: TempDir,
}

impl Review {
    /// `report` gets each finding with the ancestors of its node.
    pub fn open(
        request: Request,
        surroundings: Surroundings,
        toolkit: &Toolkit,
        progress: &Progress,
        mut report: impl FnMut(&[Node], Finding) -> Result<()>,
    ) -> Result<(Self, Project)> {
        let temporary = env::temp_dir();
        let folder =
            tempfile::Builder::new().prefix("konvolut-").tempdir_in(&temporary).map_err(Error::writing(&temporary))?;
        let package = Package::open(&request.package, folder.path(), progress)?;
        let profile = ProfileRef::BuiltIn(request.format.and_then(Format::profile).unwrap_or(BASE).to_owned());
        let path = folder.path().join("review").with_extension(PROJECT_EXTENSION);
        let mut project = Project::create_temporary(&path, &package.name, profile, surroundings)?;
        let (purpose, mut findings) = (if request.is_thorough { Purpose::Review } else { Purpose::Check }, Vec::new());
        let importing = import::Request {
            package: request.package.clone(),
            into: NodeNo::ROOT,
            schemas: request.schemas.clone(),
            further_files: String::new(),
        };
        let summary = project.take_in(&package, &importing, purpose, toolkit, progress, &mut |finding| {
            findings.push(finding);
            Ok(())
        })?;
        for finding in findings {
            report(&project.store().ancestors(&project.store().node(finding.node)?)?, finding)?;
        }
        let profiles = project.profiles().iter().map(|(_, profile)| profile).filter(|profile| profile.id != BASE);
        let rules = profiles.map(|profile| profile.name.clone()).collect();
        let review = Self { request, summary, rules, package, _folder: folder };
        review.apply_rules(&project, progress, &mut report).map(|()| (review, project))
    }

    /// The lines around a spot in one of the package's documents, and the number of the first.
    pub fn excerpt(&self, spot: &Spot) -> Result<(u64, String)> {
        self.package.excerpt(spot)
    }

    fn apply_rules(
        &self,
        project: &Project,
        progress: &Progress,
        report: &mut dyn FnMut(&[Node], Finding) -> Result<()>,
    ) -> Result<()> {
        let (store, recognised) = (project.store(), self.summary.format);
        if self.rules.is_empty() {
            report(
                &[],
                Finding::at(
                    &store.node(self.summary.top.unwrap_or(NodeNo::ROOT))?,
                    Problem::InPackage(Flaw::NoProfile),
                ),
            )?;
        }
        // A package cannot be blamed for lacking what its format has no place for.
        let carries = |finding: &Finding| -> Result<bool> {
            let Some(format) = recognised.filter(|own| self.request.format.is_none_or(|wanted| wanted == *own)) else {
                return Ok(true);
            };
            let (node, key) =
                (store.node(finding.node)?, finding.field_path().map_or(keys::TITLE, |path| path.top_key()));
            Ok(carriage::has_place(format, &node, key, Field::find(project.schema().fields_of(&node), key)))
        };
        project.check_description(None, progress, |ancestors, finding| {
            let applies = match finding.problem {
                // Reading the package has told these, and more closely.
                Problem::FileAbsent
                | Problem::FileNotRead
                | Problem::DeliveredDiffers { .. }
                | Problem::NameChanged => false,
                Problem::DanglingReference => recognised.is_some_and(Format::carries_every_value),
                Problem::PeriodUnread { .. } => true,
                _ if finding.problem.is_closure_in_doubt() => true,
                _ if finding.field.is_none() => true,
                Problem::Required => !self.rules.is_empty() && carries(&finding)?,
                _ => !self.rules.is_empty(),
            };
            if applies { report(ancestors, finding) } else { Ok(()) }
        })?;
        Ok(())
    }
}
