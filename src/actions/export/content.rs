//! Gives an exporter what it may know of the project.

use std::cell::RefCell;

use uuid::Uuid;

use super::appraisal::{APPRAISAL_EVENT, PackageAppraisal};
use crate::actions::Project;
use crate::actions::access::{Access, AccessRules, Decider, carrying};
use crate::actions::describe::register::register;
use crate::actions::project::events;
use crate::actions::project::outgoing::walk_outgoing;
use crate::actions::project::sources::Sources;
use crate::formats::packages::export::{ClosureSupport, ProjectContent, Visitor};
use crate::model::{Kind, Node, NodeNo, Original, ProfileRef, Result, Revision, Source};
use crate::profile::Until;

pub struct ExportedProject<'a> {
    pub project: &'a Project,
    pub sources: &'a Sources,
    pub rules: &'a AccessRules,
    pub decider: RefCell<Decider<'a>>,
    pub closure: ClosureSupport,
    pub appraisal: Option<PackageAppraisal>,
}

impl ExportedProject<'_> {
    fn is_left_out(&self, node: Uuid) -> bool {
        self.appraisal.as_ref().is_some_and(|appraisal| appraisal.left_out.contains(&node))
    }

    fn concerns_only_left_out(&self, event: &Node) -> Result<bool> {
        let (mut has_nodes, mut any_goes_out) = (false, false);
        self.project.store().nodes_of_event(event.no, &mut |id, _| {
            has_nodes = true;
            any_goes_out |= !self.is_left_out(id);
            Ok(())
        })?;
        Ok(has_nodes && !any_goes_out)
    }
}

impl ProjectContent for ExportedProject<'_> {
    fn walk(&self, top: NodeNo, down_to: Kind, each: Visitor<'_>) -> Result<()> {
        walk_outgoing(self.project, top, down_to, each)
    }

    fn records(&self, kind: Kind) -> Result<Vec<Node>> {
        let mut records = Vec::new();
        for record in register(self.project, kind)? {
            if kind != Kind::Event || !self.concerns_only_left_out(&record)? {
                records.push(record);
            }
        }
        Ok(records)
    }

    fn event(&self, event: NodeNo) -> Result<Node> {
        match &self.appraisal {
            Some(appraisal) if event == APPRAISAL_EVENT => Ok(appraisal.event.clone()),
            _ => self.project.store().node(event),
        }
    }

    fn linked(&self, link: &str) -> Result<Option<Node>> {
        self.project.linked(link)
    }

    fn event_numbers(&self, node: NodeNo) -> Result<Vec<NodeNo>> {
        let mut numbers = self.project.store().event_numbers(node)?;
        numbers.extend((node == NodeNo::ROOT && self.appraisal.is_some()).then_some(APPRAISAL_EVENT));
        Ok(numbers)
    }

    fn nodes_of_event(&self, event: NodeNo, each: &mut dyn FnMut(Uuid, Kind) -> Result<()>) -> Result<()> {
        if event == APPRAISAL_EVENT {
            return each(self.project.store().node(NodeNo::ROOT)?.id, Kind::Structure);
        }
        self.project
            .store()
            .nodes_of_event(event, &mut |id, kind| if self.is_left_out(id) { Ok(()) } else { each(id, kind) })
    }

    fn agents_of(&self, event: &Node) -> Result<Vec<Node>> {
        events::agents_of(self.project, event)
    }

    fn originals(&self, node: NodeNo) -> Result<Vec<Original>> {
        self.project.store().originals(node)
    }

    fn revisions(&self, node: NodeNo) -> Result<Vec<Revision>> {
        self.project.store().revisions(node)
    }

    fn profiles(&self) -> Vec<ProfileRef> {
        self.project.profile_refs()
    }

    fn sources(&self) -> &[Source] {
        self.sources.all()
    }

    fn latest_closure(&self, top: NodeNo) -> Result<Option<Until>> {
        carrying::latest_closure(self.project, self.rules, top, self.closure)
    }

    fn closure(&self, ancestors: &[Node], node: &Node) -> Result<Option<Until>> {
        Ok(self.decider.borrow_mut().decide(ancestors, node)?.until())
    }

    fn is_deleted(&self, ancestors: &[Node], node: &Node) -> Result<bool> {
        Ok(self.decider.borrow_mut().access(ancestors, node)? == Access::Deleted)
    }
}
