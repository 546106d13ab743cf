//! What was wrong with imported packages stays a warning until someone acknowledges it.

use std::collections::{BTreeMap, BTreeSet};

use crate::actions::Project;
use crate::actions::describe::register;
use crate::actions::project::events::{self, EventOutcome, EventType, NewEvent, new_event};
use crate::model::{Action, Error, Finding, Flaw, Node, NodeNo, Problem, Remembered, Result, ShownPath, Stamp, keys};
use crate::store::PackageFinding;

pub struct Acknowledgement {
    pub stamp: Stamp,
    pub note: String,
    pub count: u64,
    pub findings: Vec<Finding>,
}

pub fn each_remembered_finding(
    project: &Project,
    report: &mut dyn FnMut(&[Node], Finding) -> Result<()>,
) -> Result<()> {
    for (_, no, stored) in project.store().package_findings()? {
        let node = project.store().node(no)?;
        report(&project.store().ancestors(&node)?, as_finding(&node, stored))?;
    }
    Ok(())
}

/// Acknowledges findings in one logged step. Gives how many were open and wanted.
pub fn acknowledge(project: &Project, is_wanted: impl Fn(&Flaw) -> bool, note: &str) -> Result<u64> {
    let mut findings = project.store().package_findings()?;
    findings.retain(|(.., finding)| is_wanted(&finding.flaw));
    let nodes: Vec<NodeNo> = findings.iter().map(|(_, node, _)| *node).collect::<BTreeSet<_>>().into_iter().collect();
    let first = *nodes.first().ok_or(Error::NothingToAcknowledge)?;
    let mut counts = BTreeMap::<&str, u64>::new();
    findings.iter().for_each(|(.., finding)| *counts.entry(finding.flaw.code()).or_default() += 1 + finding.more);
    let codes: Vec<String> = counts.iter().map(|(code, count)| format!("{code} ({count})")).collect();
    let detail = format!("acknowledgement: {}", codes.join(", "));
    let to_log = NewEvent {
        outcome: EventOutcome::Accepted,
        note: note.trim().to_owned(),
        ..NewEvent::new(EventType::Validation, detail)
    };
    let event = new_event(project, &to_log, &events::participants(project, None)?[..1]);
    let mut edit = project.edit(Action::Acknowledge)?;
    let event = register::log(&mut edit, &event, &nodes)?;
    findings.iter().try_for_each(|(number, ..)| edit.acknowledge_finding(*number, event))?;
    edit.commit(first).map(|_| counts.values().sum())
}

/// Oldest first.
pub fn acknowledgements(project: &Project) -> Result<Vec<Acknowledgement>> {
    let (all, mut acknowledgements) = (project.store().acknowledged_findings()?, Vec::new());
    for of_event in all.chunk_by(|a, b| a.0 == b.0) {
        let event = project.store().node(of_event[0].0)?;
        let findings =
            of_event.iter().map(|(_, no, stored)| Ok(as_finding(&project.store().node(*no)?, stored.clone())));
        acknowledgements.push(Acknowledgement {
            note: event.fields.text(keys::OUTCOME_NOTE).unwrap_or_default().to_owned(),
            stamp: event.created,
            count: of_event.iter().map(|(.., stored)| 1 + stored.more).sum(),
            findings: findings.collect::<Result<_>>()?,
        });
    }
    Ok(acknowledgements)
}

fn as_finding(node: &Node, PackageFinding { package, flaw, path, spot, more }: PackageFinding) -> Finding {
    let finding = Finding::at(node, Problem::Remembered(Remembered { flaw, more }));
    Finding { path: path.map(ShownPath), spot, package: Some(package), ..finding }
}
