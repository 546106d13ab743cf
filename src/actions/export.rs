//! Writes a project as a package: whole and verified, or not at all.

mod appraisal;
mod content;
mod enclosed_schemas;
mod staged_output;
mod validation;

use std::cell::RefCell;
use std::path::{Component, Path, PathBuf};

use self::content::ExportedProject;
pub use self::enclosed_schemas::enclosed_schemas;
use self::staged_output::StagedOutput;
use self::validation::ExportValidation;
pub use self::validation::Validated;
use super::Project;
use super::access::access_rules_today;
use super::access::carrying::carry_closures;
use super::check::check_description;
use super::describe::register;
use super::project::outgoing::each_outgoing;
use super::project::sources::Sources;
use crate::formats::packages::export::{Export, FileSupport};
use crate::formats::packages::exporter;
use crate::formats::standards::mets::PackageHeader;
use crate::model::{
    AppraisalTotals, Error, Finding, Format, Kind, NodeNo, Progress, Result, Severity, ShownPath, Stage, Totals, keys,
};
pub use crate::payload::Container;
use crate::payload::Staging;
use crate::system::paths;

#[derive(Clone, Debug)]
pub struct ExportRequest {
    /// The package's folder, or its ZIP file.
    pub target: PathBuf,
    pub format: Format,
    pub container: Container,
    /// A folder with schemas that each document must meet.
    pub schemas: Option<PathBuf>,
    /// The folder in which the schemas are looked for that a package must enclose.
    pub schema_folder: Option<PathBuf>,
}

impl ExportRequest {
    pub fn new(target: PathBuf, format: Format, container: Container) -> Self {
        Self { target, format, container, schemas: None, schema_folder: None }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Exported {
    pub format: Format,
    pub packages: u64,
    pub files: Totals,
    pub appraised: AppraisalTotals,
    /// The containers that are in the package, but too damaged for their content to be listed.
    pub unlisted: Vec<ShownPath>,
    /// Whether the target's drive took the files' own times.
    pub keeps_times: bool,
    /// `None` if no schemas were given.
    pub validated: Option<Validated>,
}

/// `report` gets the findings of the check that comes first. Any error among them stops the export.
pub fn export(
    project: &Project,
    request: &ExportRequest,
    progress: &Progress,
    mut report: impl FnMut(Finding),
) -> Result<Exported> {
    export_frozen(&project.frozen()?, request, progress, &mut report)
}

fn export_frozen(
    project: &Project,
    request: &ExportRequest,
    progress: &Progress,
    report: &mut dyn FnMut(Finding),
) -> Result<Exported> {
    let (target, sources) = (resolved(&request.target)?, Sources::of(project.store())?);
    sources.ensure_outside(&target)?;
    let validation = request.schemas.as_deref().map(ExportValidation::new).transpose()?;
    let mut errors = 0;
    let totals = check_description(project, Some(request.format), progress, |_, finding| {
        errors += u64::from(finding.severity() == Severity::Error);
        report(finding);
        Ok(())
    })?;
    if errors > 0 {
        return Err(Error::Incomplete { count: errors });
    }
    let enclosed_schemas = &enclosed_schemas(project, request.format, request.schema_folder.as_deref())?;
    let (mut schema, root) = (project.schema_for(Some(request.format))?, project.store().node(NodeNo::ROOT)?);
    for kind in [Kind::Environment, Kind::Rights] {
        register::register(project, kind)?.iter().for_each(|record| schema.resolve(record));
    }
    let exporter = exporter(request.format);
    let capabilities = exporter.capabilities();
    let appraisal = appraisal::of(project, totals, progress)?;
    // A file that was made from a closed one must stay closed where that one is left out.
    if !capabilities.carries_every_value || totals.discarded.files > 0 {
        carry_closures(project, &mut schema, progress)?;
    }
    let archive = schema.describe(&[], &root).values.text(keys::ARCHIVE_NAME).map(str::to_owned);
    let (staging, header) = (
        Staging::begin(&target, request.container, progress)?,
        PackageHeader {
            created: project.surroundings().now(),
            archive,
            appraisal: appraisal.is_some().then(|| appraisal::summary(totals)),
        },
    );
    if !staging.takes_all_names() && capabilities.files == FileSupport::UnderTheirNames {
        each_outgoing(project, NodeNo::ROOT, Kind::File, |_, node| {
            node.file.as_ref().map_or(Ok(()), |file| staging.ensure_takes(&file.path))
        })?;
    }
    let keeps_times = staging.keeps_times();
    let rules = &access_rules_today(project)?;
    let content = ExportedProject {
        project,
        sources: &sources,
        rules,
        decider: RefCell::new(rules.decider(project.store())),
        closure: capabilities.closure,
        appraisal,
    };
    let mut output = StagedOutput {
        staging,
        archive: None,
        sources: &sources,
        target: &target,
        progress,
        now: header.created.to_utc(),
        files: Totals::default(),
        unlisted: Vec::new(),
        validation,
    };
    progress.begin(Stage::Copying, (capabilities.files != FileSupport::Nothing).then(|| totals.outgoing()));
    let packages = exporter.write(&mut Export {
        content: &content,
        output: &mut output,
        schema: &schema,
        root: &root,
        header,
        enclosed_schemas,
    })?;
    output.staging.finish()?;
    Ok(Exported {
        format: request.format,
        packages,
        files: output.files,
        appraised: totals,
        unlisted: output.unlisted,
        keeps_times,
        validated: output.validation.map(|validation| validation.validated),
    })
}

/// The absolute path, with the links in the part of it that exists followed.
pub(super) fn resolved(path: &Path) -> Result<PathBuf> {
    let mut resolved = PathBuf::new();
    for component in std::path::absolute(path).map_err(Error::writing(path))?.components() {
        if component == Component::ParentDir {
            resolved.pop();
        } else {
            resolved.push(component);
        }
        if !matches!(component, Component::Prefix(_)) {
            resolved = paths::real(&resolved).unwrap_or(resolved);
        }
    }
    Ok(resolved)
}
