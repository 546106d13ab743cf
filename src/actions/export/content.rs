//! Gives an exporter what it may know of the project.

use uuid::Uuid;

use crate::actions::Project;
use crate::actions::access::{AccessRules, carrying};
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
    pub rules: AccessRules,
    pub closure: ClosureSupport,
}

impl ProjectContent for ExportedProject<'_> {
    fn walk(&self, top: NodeNo, down_to: Kind, each: Visitor<'_>) -> Result<()> {
        walk_outgoing(self.project, top, down_to, each)
    }

    fn records(&self, kind: Kind) -> Result<Vec<Node>> {
        register(self.project, kind)
    }

    fn event(&self, event: NodeNo) -> Result<Node> {
        self.project.store().node(event)
    }

    fn linked(&self, link: &str) -> Result<Option<Node>> {
        self.project.linked(link)
    }

    fn event_numbers(&self, node: NodeNo) -> Result<Vec<NodeNo>> {
        self.project.store().event_numbers(node)
    }

    fn nodes_of_event(&self, event: NodeNo, each: &mut dyn FnMut(Uuid, Kind) -> Result<()>) -> Result<()> {
        self.project.store().nodes_of_event(event, each)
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
        carrying::latest_closure(self.project, &self.rules, top, self.closure)
    }
}
