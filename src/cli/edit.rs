//! The verbs that change a project: `new`, `add`, `set`, `undo` and `redo`.

use std::path::Path;

use super::arguments::{Add, New, Set};
use super::{Call, Outcome};
use crate::actions::add::{Arrangement, Request};
use crate::actions::check::Survey;
use crate::actions::{Assignment, Project, Targets, profile_named};
use crate::model::{Error, Kind, NodeNo, Omission, Problem, Result, Severity, ShownPath, Step};
use crate::say;

impl Call {
    pub(super) fn new_project(&self, arguments: &New) -> Result<Outcome> {
        let profiles: Result<Vec<_>> = arguments.profile.iter().map(|name| profile_named(name)).collect();
        Project::create(&arguments.project, &profiles?, self.surroundings.clone())?;
        self.terminal.message(&say!(self.words, "project-created", path = ShownPath::from(&arguments.project)));
        Ok(Outcome::Done)
    }

    pub(super) fn add(&self, arguments: Add) -> Result<Outcome> {
        let project = self.open(&arguments.project)?;
        let into = arguments.into.map_or_else(|| project.store().node(NodeNo::ROOT), |id| project.node_named(&id))?;
        let arrangement = arguments.arrangement.unwrap_or(if into.kind == Kind::Structure {
            Arrangement::Mirror
        } else {
            Arrangement::One
        });
        let request = Request {
            paths: arguments.folder,
            into: into.no,
            arrangement,
            skip_system_files: arguments.skip_system_files,
        };
        let added = project.add(&request, &self.terminal.progress)?;
        let mut errors = 0;
        for (path, reason) in &added.left_out {
            errors += u64::from(*reason == Omission::Unreadable);
            self.terminal.message(&format!("{path}: {}", self.words.tell(&Problem::LeftOut { reason: *reason })));
        }
        errors += self.measure(&project)?;
        let mut of_new_files = Survey::default();
        project.check_description(None, &self.terminal.progress, |_, finding| {
            let is_new = added.first.is_some_and(|first| finding.node >= first);
            if is_new && finding.kind == Kind::File && finding.severity() == Severity::Warning {
                of_new_files.add(&[], finding);
            }
            Ok(())
        })?;
        of_new_files.groups.iter().for_each(|group| self.print_group(group));
        self.terminal.result(&self.words.added(&added))?;
        Ok(Outcome::of(errors))
    }

    /// Reads what is unread, and gives the number of files that could not be.
    pub(super) fn measure(&self, project: &Project) -> Result<u64> {
        let mut failures = 0;
        project.measure(&self.terminal.progress, |error| {
            failures += 1;
            self.terminal.message(&self.words.tell(&error));
        })?;
        Ok(failures)
    }

    pub(super) fn set(&self, arguments: &Set) -> Result<Outcome> {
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
        let count = project.assign(targets, &assignments?, |assignment, problem| {
            doubts.push(say!(self.words, "stored-in-doubt", key = assignment.path.to_string(), problem = problem));
        })?;
        doubts.iter().for_each(|doubt| self.terminal.message(doubt));
        self.terminal.message(&say!(self.words, "values-set", count = count));
        Ok(Outcome::Done)
    }

    pub(super) fn travel(
        &self,
        project: &Path,
        go: fn(&mut Project) -> Result<Step>,
        message: &str,
    ) -> Result<Outcome> {
        let step = go(&mut self.open(project)?)?;
        self.terminal.message(&say!(self.words, message, action = self.words.of("action", step.action)));
        Ok(Outcome::Done)
    }
}
