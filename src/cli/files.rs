//! The verbs that look at files: `identify`, `reidentify`, `override`, `verify` and `examine`.

use std::path::Path;

use serde_json::json;
use strum::VariantArray;

use super::arguments::{ExamineArguments, IdentifyArguments, OverrideArguments, ReidentifyArguments, VerifyArguments};
use super::{Call, ExitStatus};
use crate::actions::check::fixity;
use crate::actions::intake::checksum_lists::{Comparison, compare_list};
use crate::actions::intake::identify::{self, identify_again};
use crate::actions::intake::{examine, outside_tools};
use crate::actions::project::relink::{self, source_folders};
use crate::actions::{Project, Toolkit};
use crate::model::{Cause, Error, FileFormat, Identification, NodeNo, Result, ShownPath, Stage, Tool, text};
use crate::say;

/// Given in place of a folder, this word goes back to the built-in signatures.
const BUILT_IN: &str = "built-in";

impl Call {
    /// Signatures that are named are remembered. If they cannot be, they still serve this call.
    pub(super) fn toolkit(&self, signatures: Option<&Path>) -> Result<Toolkit> {
        let kept = self.home.signatures();
        let remembered = match signatures {
            None => Ok(()),
            Some(place) if place == Path::new(BUILT_IN) => Toolkit::forget_signatures(&kept),
            Some(place) => Toolkit::keep_signatures(place, &kept),
        };
        let toolkit = match remembered {
            Ok(()) => self.settings.toolkit(&self.home),
            Err(error @ Error::CannotWrite { .. }) => {
                self.terminal.message(&self.words.tell(&error));
                Toolkit::new(
                    signatures.filter(|place| *place != Path::new(BUILT_IN)).map(Path::to_owned),
                    self.settings.programs.clone(),
                )
                .with_own_program(self.home.program())
            }
            Err(error) => return Err(error),
        };
        if signatures.is_some() && !toolkit.unusable_signatures()?.is_empty() {
            self.terminal.message(&say!(
                self.words,
                "signatures-unusable",
                puids = toolkit.unusable_signatures()?.join(", ")
            ));
        }
        Ok(toolkit)
    }

    /// A path that was named and cannot be read is a wrong call, after the others are done.
    pub(super) fn identify(&self, arguments: &IdentifyArguments) -> Result<ExitStatus> {
        let (toolkit, progress) = (self.toolkit(arguments.signatures.as_deref())?, &self.terminal.progress);
        let mut outcome = ExitStatus::Done;
        progress.begin(Stage::Identifying, None);
        for given in &arguments.path {
            toolkit.identify(given, progress, |path, result| match result {
                Ok(found) if arguments.json => self.terminal.result(&as_json(&path, &found)),
                Ok(found) => {
                    let warning = if found.extension_mismatch {
                        format!("  ! {}", self.words.get("heading-extension-mismatch"))
                    } else {
                        String::new()
                    };
                    self.terminal.result(&format!(
                        "{}: {}{warning}",
                        ShownPath::from(path),
                        self.words.identification(&found)
                    ))
                }
                Err(error) => {
                    self.terminal.message(&self.words.tell(&error));
                    outcome = outcome.max(match error {
                        _ if path == *given => ExitStatus::UnreadableInput,
                        Error::CannotRead { cause: Cause::NotAFile, .. } => ExitStatus::Done,
                        _ => ExitStatus::FoundErrors,
                    });
                    Ok(())
                }
            })?;
        }
        Ok(outcome)
    }

    pub(super) fn reidentify(&self, arguments: &ReidentifyArguments) -> Result<ExitStatus> {
        let (project, toolkit) = (self.open(&arguments.project)?, self.toolkit(arguments.signatures.as_deref())?);
        let found = identify_again(&project, &nodes(&project, &arguments.node)?, &toolkit, &self.terminal.progress)?;
        for change in &found.changes {
            let puids = |formats: &[FileFormat]| formats.iter().map(|format| format.puid.clone()).collect::<Vec<_>>();
            self.terminal.result(&if arguments.json {
                json!({ "node": change.id, "path": change.path, "before": puids(&change.before), "after": puids(&change.after) }).to_string()
            } else {
                format!("{}: {} → {}", change.path, self.words.formats(&change.before), self.words.formats(&change.after))
            })?;
        }
        found.failures.iter().for_each(|error| self.terminal.message(&self.words.tell(error)));
        self.terminal.message(&say!(self.words, "reidentified", files = found.files, changes = found.changes.len()));
        Ok(ExitStatus::of(found.failures.len() as u64))
    }

    pub(super) fn override_format(&self, arguments: &OverrideArguments) -> Result<ExitStatus> {
        let (project, toolkit) = (self.open(&arguments.project)?, self.toolkit(None)?);
        let named = |puid: &String| {
            let first = toolkit.formats_like(puid)?.into_iter().next();
            first
                .filter(|format| format.puid == text::folded(puid))
                .ok_or_else(|| Error::NoSuchFormat { puid: puid.clone() })
        };
        let (format, node) = (arguments.puid.as_ref().map(named).transpose()?, project.node_named(&arguments.node)?);
        if node.file.is_none() {
            return Err(Error::NoSuchNode { id: arguments.node.clone() });
        }
        identify::override_format(
            &project,
            &[node.no],
            format.as_ref(),
            arguments.reason.as_deref().unwrap_or_default(),
        )?;
        let now = project.store().node(node.no)?.identification().unwrap_or_default();
        self.terminal.message(&format!("{}: {}", text::one_line(node.title()), self.words.identification(&now)));
        Ok(ExitStatus::Done)
    }

    pub(super) fn verify(&self, arguments: &VerifyArguments) -> Result<ExitStatus> {
        self.verify_in(&self.open(&arguments.project)?, arguments)
    }

    pub(super) fn relink(&self, path: &Path, folder: &Path) -> Result<ExitStatus> {
        let project = self.open(path)?;
        relink::relink(&project, folder, &self.terminal.progress)?;
        self.verify_in(&project, &VerifyArguments::default())
    }

    fn verify_in(&self, project: &Project, arguments: &VerifyArguments) -> Result<ExitStatus> {
        let (nodes, progress) = (nodes(project, &arguments.node)?, &self.terminal.progress);
        let mut errors = self.measure(project, &self.toolkit(None)?)?;
        let mut changed = 0;
        let files = fixity::verify(project, &nodes, &arguments.algorithm, progress, |finding| {
            changed += 1;
            self.print_finding(&finding, arguments.json)
        })?;
        for list in &arguments.checksums {
            errors += self.print_comparison(&compare_list(project, list, progress)?);
        }
        if let Some(folders) = self.words.read_in(&source_folders(project)?) {
            self.terminal.message(&folders);
        }
        self.terminal.message(&say!(self.words, "verified-files", files = files, errors = changed));
        Ok(ExitStatus::of(errors + changed))
    }

    /// Gives the number of errors.
    pub(super) fn print_comparison(&self, comparison: &Comparison) -> u64 {
        let say = |id, path: &str| self.terminal.message(&format!("{}: {}", self.words.get(id), text::printable(path)));
        self.terminal.message(&self.words.comparison(comparison));
        if comparison.is_unrelated() {
            return 0;
        }
        comparison.differing.iter().for_each(|(_, path)| say("heading-delivered-differs", &path.0));
        comparison.missing.iter().for_each(|path| say("heading-listed-missing", path));
        (comparison.differing.len() + comparison.missing.len()) as u64
    }

    pub(super) fn examine(&self, arguments: &ExamineArguments) -> Result<ExitStatus> {
        let (project, toolkit) = (self.open(&arguments.project)?, self.toolkit(None)?);
        for tool in Tool::VARIANTS.iter().filter(|tool| toolkit.program(**tool).is_none()) {
            self.terminal.message(&say!(self.words, "tool-absent", tool = tool.name()));
        }
        let mut failures = self.measure(&project, &toolkit)?;
        let (again, progress) = (arguments.again, &self.terminal.progress);
        let mut failed = |error| {
            failures += 1;
            self.terminal.message(&self.words.tell(&error));
        };
        let examined = examine::examine(&project, &toolkit, again, progress, &mut failed)?;
        let count = outside_tools::ask_outside_tools(&project, &toolkit, again, progress, &mut failed)?;
        if count > 0 {
            self.terminal.message(&say!(self.words, "examined", count = count));
        }
        if examined.unreachable > 0 {
            self.terminal.message(&say!(self.words, "contents-unreachable", count = examined.unreachable));
        }
        self.terminal.result(&say!(
            self.words,
            "contents-examined",
            count = examined.files,
            encrypted = examined.encrypted,
            damaged = examined.damaged
        ))?;
        failures += examined.unreachable;
        Ok(ExitStatus::of(failures))
    }
}

/// The root if none is named.
fn nodes(project: &Project, ids: &[String]) -> Result<Vec<NodeNo>> {
    if ids.is_empty() { Ok(vec![NodeNo::ROOT]) } else { ids.iter().map(|id| Ok(project.node_named(id)?.no)).collect() }
}

fn as_json(path: &Path, found: &Identification) -> String {
    json!({
        "path": text::decode_name(path.as_os_str().as_encoded_bytes()),
        "puids": found.puids(),
        "basis": found.basis,
        "formats": found.formats,
        "confidence": found.confidence(),
        "extension_mismatch": found.extension_mismatch,
        "release": found.release,
    })
    .to_string()
}
