//! The verbs that change a project: `new`, `add`, `set`, `undo` and `redo`.

use std::path::Path;

use super::arguments::{AddArguments, NewArguments, SetArguments};
use super::{Call, ExitStatus};
use crate::actions::check::{Survey, check_new_files};
use crate::actions::describe::values::{self, Assignment, Targets};
use crate::actions::find::search::catch_up_index;
use crate::actions::intake::add::{self, AddRequest, Arrangement};
use crate::actions::intake::checksum_lists::compare_list;
use crate::actions::intake::identify::accept_changes;
use crate::actions::intake::measure;
use crate::actions::project::profile_named;
use crate::actions::{Project, Toolkit};
use crate::model::{Error, Kind, NodeNo, Problem, Result, Severity, ShownPath, Step};
use crate::say;

impl Call {
    pub(super) fn new_project(&self, arguments: &NewArguments) -> Result<ExitStatus> {
        let profiles: Result<Vec<_>> = arguments.profile.iter().map(|name| profile_named(name)).collect();
        Project::create(&arguments.project, &profiles?, self.settings.surroundings())?;
        self.home.backups(&arguments.project).set_earlier_aside()?;
        self.terminal.message(&say!(self.words, "project-created", path = ShownPath::from(&arguments.project)));
        Ok(ExitStatus::Done)
    }

    pub(super) fn add(&self, arguments: AddArguments) -> Result<ExitStatus> {
        let project = self.open(&arguments.project)?;
        let toolkit = self.toolkit(arguments.signatures.as_deref())?;
        toolkit.release()?;
        let into = arguments.into.map_or_else(|| project.store().node(NodeNo::ROOT), |id| project.node_named(&id))?;
        let arrangement = arguments.arrangement.unwrap_or(if into.kind == Kind::Structure {
            Arrangement::Mirror
        } else {
            Arrangement::One
        });
        let request = AddRequest {
            paths: arguments.folder,
            into: into.no,
            arrangement,
            skip_system_files: arguments.skip_system_files,
        };
        let added = add::add(&project, &request, &self.terminal.progress)?;
        let mut errors = 0;
        for (path, reason) in &added.left_out {
            errors += u64::from(reason.failure().is_some());
            self.terminal.message(&format!("{path}: {}", self.words.tell(&Problem::LeftOut { reason: *reason })));
        }
        let known = &added.known;
        let changed = known.changed.iter().map(|(_, path)| ("file-is-changed", path));
        for (id, path) in added
            .new
            .iter()
            .map(|path| ("file-is-new", path))
            .chain(changed)
            .chain(known.vanished.iter().map(|path| ("file-is-vanished", path)))
        {
            self.terminal.result(&format!("{}: {path}", self.words.get(id)))?;
        }
        if arguments.accept_changes {
            let changed: Vec<NodeNo> = known.changed.iter().map(|(node, _)| *node).collect();
            let accepted = accept_changes(&project, &changed, &toolkit, &self.terminal.progress)?;
            self.terminal.message(&say!(self.words, "changes-accepted", count = accepted.files));
            for error in accepted.failures {
                errors += 1;
                self.terminal.message(&self.words.tell(&error));
            }
        } else if !known.changed.is_empty() {
            self.terminal.message(&self.words.get("changes-not-accepted"));
        }
        errors += self.measure(&project, &toolkit)?;
        for list in &arguments.checksums {
            errors += self.print_comparison(&compare_list(&project, list, &self.terminal.progress)?);
        }
        if let Some(first) = added.first {
            let mut warnings = Survey::default();
            check_new_files(&project, first, |finding| {
                if finding.severity() == Severity::Warning {
                    warnings.add(&[], finding);
                }
            })?;
            warnings.groups.iter().for_each(|group| self.print_group(group));
        }
        catch_up_index(&project, &self.terminal.progress)?;
        self.look_for_last_copies(&project)?;
        self.terminal.result(&self.words.added(&added))?;
        Ok(ExitStatus::of(errors))
    }

    /// Reads what is unread. Gives the number of files that could not be, or differ from a list.
    pub(super) fn measure(&self, project: &Project, toolkit: &Toolkit) -> Result<u64> {
        let (mut failures, unread) = (0, project.store().unread_totals()?.files);
        let comparisons = measure::measure(project, toolkit, &self.terminal.progress, |error| {
            failures += 1;
            self.terminal.message(&self.words.tell(&error));
        })?;
        if let count @ 1.. = unread.saturating_sub(project.store().unread_totals()?.files) {
            self.terminal.message(&say!(self.words, "files-read", count = count));
        }
        Ok(failures + comparisons.iter().map(|comparison| self.print_comparison(comparison)).sum::<u64>())
    }

    pub(super) fn set(&self, arguments: &SetArguments) -> Result<ExitStatus> {
        let project = self.open(&arguments.project)?;
        let (targets, assignments) = match (arguments.kind, arguments.assignments.as_slice()) {
            (Some(kind), assignments) => (Targets::Kind(kind), assignments),
            (None, [node, assignments @ ..]) if !assignments.is_empty() && !node.contains('=') => {
                (Targets::Node(project.node_named(node)?.no), assignments)
            }
            (None, _) => return Err(Error::NoTarget),
        };
        let assignments: Result<Vec<Assignment>> = assignments.iter().map(|text| text.parse()).collect();
        let mut doubts = Vec::new();
        let count = values::assign(&project, targets, &assignments?, |assignment, problem| {
            doubts.push(match problem.severity() {
                Severity::Note => self.words.tell(&problem),
                Severity::Warning => {
                    say!(self.words, "stored-with-warning", key = assignment.path.to_string(), problem = problem)
                }
                Severity::Error => {
                    say!(self.words, "stored-in-doubt", key = assignment.path.to_string(), problem = problem)
                }
            });
        })?;
        catch_up_index(&project, &self.terminal.progress)?;
        doubts.iter().for_each(|doubt| self.terminal.message(doubt));
        self.terminal.message(&say!(self.words, "values-set", count = count));
        Ok(ExitStatus::Done)
    }

    pub(super) fn travel(
        &self,
        project: &Path,
        go: fn(&mut Project) -> Result<Step>,
        message: &str,
    ) -> Result<ExitStatus> {
        let step = go(&mut self.open(project)?)?;
        self.terminal.message(&say!(self.words, message, action = self.words.of("action", step.action)));
        Ok(ExitStatus::Done)
    }
}
