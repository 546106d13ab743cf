//! The verbs `move`, `delete`, `merge` and `split`.

use std::path::PathBuf;

use clap::Args;

use super::{Call, ExitStatus};
use crate::actions::Project;
use crate::actions::arrange::delete::delete_nodes;
use crate::actions::arrange::merge::merge_nodes;
use crate::actions::arrange::moving::{Destination, move_nodes};
use crate::actions::arrange::split::split_off;
use crate::actions::find::search::catch_up_index;
use crate::model::{NodeNo, Result};
use crate::say;

#[derive(Args)]
pub struct NodesArguments {
    pub project: PathBuf,
    #[arg(required = true, value_name = "NODE")]
    pub nodes: Vec<String>,
}

#[derive(Args)]
pub struct MoveArguments {
    #[command(flatten)]
    pub chosen: NodesArguments,
    #[arg(long, value_name = "NODE")]
    pub into: String,
}

#[derive(Args)]
pub struct SplitArguments {
    #[command(flatten)]
    pub chosen: NodesArguments,
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    pub title: String,
}

pub(super) fn nodes_named(project: &Project, ids: &[String]) -> Result<Vec<NodeNo>> {
    let mut nodes: Vec<NodeNo> = ids.iter().map(|id| Ok(project.node_named(id)?.no)).collect::<Result<_>>()?;
    nodes.sort_unstable();
    nodes.dedup();
    Ok(nodes)
}

impl Call {
    fn open_with(&self, arguments: &NodesArguments) -> Result<(Project, Vec<NodeNo>)> {
        let project = self.open(&arguments.project)?;
        nodes_named(&project, &arguments.nodes).map(|nodes| (project, nodes))
    }

    pub(super) fn move_nodes(&self, arguments: &MoveArguments) -> Result<ExitStatus> {
        let (project, nodes) = self.open_with(&arguments.chosen)?;
        move_nodes(&project, &nodes, Destination { parent: project.node_named(&arguments.into)?.no, before: None })?;
        catch_up_index(&project, &self.terminal.progress)?;
        self.terminal.message(&say!(self.words, "moved", count = nodes.len()));
        Ok(ExitStatus::Done)
    }

    pub(super) fn delete(&self, arguments: &NodesArguments) -> Result<ExitStatus> {
        let (project, nodes) = self.open_with(arguments)?;
        self.terminal.message(&self.words.deleted(delete_nodes(&project, &nodes)?));
        self.look_for_last_copies(&project)?;
        Ok(ExitStatus::Done)
    }

    pub(super) fn merge(&self, arguments: &NodesArguments) -> Result<ExitStatus> {
        let (project, nodes) = self.open_with(arguments)?;
        self.name_new_object(&project, merge_nodes(&project, &nodes, &self.terminal.progress)?, "merged")
    }

    pub(super) fn split(&self, arguments: &SplitArguments) -> Result<ExitStatus> {
        let (project, nodes) = self.open_with(&arguments.chosen)?;
        self.name_new_object(&project, split_off(&project, &nodes, &arguments.title)?, "split-off")
    }

    /// The ID is the result, for a script to go on with.
    fn name_new_object(&self, project: &Project, object: NodeNo, message: &str) -> Result<ExitStatus> {
        let object = project.store().node(object)?;
        catch_up_index(project, &self.terminal.progress)?;
        self.terminal.message(&say!(self.words, message, title = object.title()));
        self.terminal.result(&object.id.to_string()).map(|()| ExitStatus::Done)
    }
}
