//! The verbs that take packages: `import`, and the opening of a package for the verbs that take either.

use std::path::{Path, PathBuf};

use super::arguments::ImportArguments;
use super::{Call, ExitStatus};
use crate::actions::Project;
use crate::actions::check::Survey;
use crate::actions::find::search::catch_up_index;
use crate::actions::import::{self, ensure_schemas, looks_like_project};
use crate::actions::review::{self, Review};
use crate::model::{Error, Finding, Format, Node, NodeNo, Result, Severity};
use crate::system::paths;

/// Given in place of a folder, this word forgets the remembered schema folder.
const NO_SCHEMAS: &str = "none";

/// A project, or a package in a temporary one.
pub(super) struct ProjectOrPackage {
    pub project: Project,
    /// After the project, so that its file is closed before its folder goes.
    pub review: Option<Review>,
}

impl Call {
    /// A folder that is named is remembered. If it cannot be, it still serves this call.
    pub(super) fn schemas(&self, named: Option<&Path>) -> Result<Option<PathBuf>> {
        let Some(named) = named else { return Ok(self.settings.schema_folder()) };
        let mut settings = self.settings.clone();
        settings.schemas = None;
        if named != Path::new(NO_SCHEMAS) {
            ensure_schemas(named)?;
            settings.schemas = Some(paths::real(named).map_err(Error::reading(named))?);
        }
        if settings != self.settings
            && let Err(error) = self.home.save(&settings)
        {
            self.terminal.message(&self.words.tell(&error));
        }
        Ok(settings.schemas)
    }

    /// `report` gets the findings of a package. A project has none yet.
    pub(super) fn subject(
        &self,
        request: review::ReviewRequest,
        report: impl FnMut(&[Node], Finding) -> Result<()>,
    ) -> Result<ProjectOrPackage> {
        if looks_like_project(&request.package) {
            return Ok(ProjectOrPackage { project: self.read(&request.package)?, review: None });
        }
        let (review, project) =
            Review::open(request, self.settings.surroundings(), &self.toolkit(None)?, &self.terminal.progress, report)?;
        Ok(ProjectOrPackage { project, review: Some(review) })
    }

    /// For looking at. What is wrong with a package is only counted.
    pub(super) fn subject_at(&self, path: &Path) -> Result<ProjectOrPackage> {
        let mut errors = 0;
        let subject = self.subject(thorough(path, None, None), |_, finding| {
            errors += u64::from(finding.severity() == Severity::Error);
            Ok(())
        })?;
        if errors > 0 {
            self.terminal.message(&crate::say!(self.words, "package-has-errors", count = errors));
        }
        Ok(subject)
    }

    pub(super) fn import(&self, arguments: ImportArguments) -> Result<ExitStatus> {
        let mut project = self.open(&arguments.project)?;
        let request = import::ImportRequest {
            format: None,
            package: arguments.package,
            into: arguments.into.map_or(Ok(NodeNo::ROOT), |id| project.node_named(&id).map(|node| node.no))?,
            schemas: self.schemas(arguments.schemas.as_deref())?,
            further_files: self.words.get("further-files"),
        };
        let (toolkit, mut survey) = (self.toolkit(None)?, Survey::default());
        let summary = import::import(&mut project, &request, &toolkit, &self.terminal.progress, |finding| {
            survey.add(&[], finding);
            Ok(())
        })?;
        survey
            .groups
            .iter()
            .rev()
            .filter(|group| !group.first().problem.is_gap())
            .for_each(|group| self.print_group(group));
        self.print_packages(&summary, &survey, false)?;
        let errors = survey.count(Severity::Error) + self.measure(&project, &toolkit)?;
        catch_up_index(&project, &self.terminal.progress)?;
        self.terminal.result(&self.words.imported(&summary, &survey))?;
        Ok(ExitStatus::of(errors))
    }
}

pub(super) fn thorough(path: &Path, format: Option<Format>, schemas: Option<PathBuf>) -> review::ReviewRequest {
    review::ReviewRequest { package: path.to_owned(), format, schemas, is_thorough: true }
}
