//! The form of several nodes. It shows what they have in common, and saves only what is touched.

use std::sync::Arc;
use std::time::Duration;

use egui::Context;

use super::Form;
use crate::actions::Project;
use crate::actions::describe::shared_values::{Common, SharedEdit, common_values, set_shared};
use crate::actions::describe::values::set_values;
use crate::model::{Error, FieldPath, NodeNo, Result, StepNo};
use crate::ui::job::Job;

/// More nodes than this are saved on another thread.
const SAVED_AT_ONCE: usize = 200;

type Saved = (SharedEdit, Result<Option<StepNo>>);

pub struct Many {
    nodes: Arc<Vec<NodeNo>>,
    pub(super) common: Common,
    /// It is with the job while that runs.
    edit: SharedEdit,
    /// The key of the field that is being saved, and the job that saves it.
    saving: Option<(String, Option<Job<Saved>>)>,
}

impl Many {
    pub(super) fn is_saving(&self) -> bool {
        self.saving.is_some()
    }
}

impl Form {
    /// The `nodes` are of the kind of `no`.
    pub fn load_many(project: &Project, no: NodeNo, nodes: Vec<NodeNo>) -> Result<Self> {
        let (mut form, common) = (Self::load(project, no)?, common_values(project, &nodes)?);
        form.node.fields = common.fields.clone();
        form.originals = Vec::new();
        form.versions = Vec::new();
        form.many = Some(Many { nodes: Arc::new(nodes), common, edit: SharedEdit::default(), saving: None });
        form.reconsider(project).map(|()| form)
    }

    pub fn nodes(&self) -> Vec<NodeNo> {
        self.many.as_ref().map_or_else(|| vec![self.node.no], |many| many.nodes.to_vec())
    }

    /// How many nodes an edit goes to.
    pub fn node_count(&self) -> usize {
        self.many.as_ref().map_or(1, |many| many.nodes.len())
    }

    pub(super) fn differs_at(&self, path: &FieldPath) -> bool {
        self.many.as_ref().is_some_and(|many| many.common.differs_at(path))
    }

    pub(super) fn reader(&mut self, project: &Project, key: &str, step: Option<StepNo>) -> Result<Option<StepNo>> {
        let now = self.node.fields.get(key);
        match &mut self.many {
            Some(Many { nodes, common, edit, .. }) => {
                set_shared(project, nodes, edit, key, (common.fields.get(key), now), step)
            }
            None => set_values(project, self.node.no, key, now, step),
        }
    }

    /// For a save that is due. Gives `false` where it is to be made at once.
    pub fn start_saving(&mut self, context: &Context, project: &Project) -> Result<bool> {
        let step = self.open_step();
        let Some(many) = self.many.as_mut().filter(|many| many.nodes.len() > SAVED_AT_ONCE) else { return Ok(false) };
        let project = project.reopen()?;
        if !many.is_saving()
            && let Some(key) = self.unsaved.pop_first()
        {
            let (nodes, mut edit, own) = (Arc::clone(&many.nodes), std::mem::take(&mut many.edit), key.clone());
            let (shown, now) = (many.common.fields.get(&key).to_vec(), self.node.fields.get(&key).to_vec());
            let job = Job::start(context, move |_| {
                let saved = set_shared(&project, &nodes, &mut edit, &own, (&shown, &now), step);
                Ok((edit, saved))
            });
            many.saving = Some((key, Some(job)));
        }
        self.save_at.take_if(|_| self.unsaved.is_empty());
        Ok(true)
    }

    /// Gives whether a save on another thread has ended within `patience`.
    pub fn collect_saving(&mut self, patience: Duration) -> Result<bool> {
        let Some(many) = &mut self.many else { return Ok(false) };
        let Some(ended) = many.saving.as_mut().and_then(|(_, job)| Job::finished(job, patience)) else {
            return Ok(false);
        };
        let (key, _) = many.saving.take().ok_or(Error::Crashed)?;
        let saved = ended.and_then(|(edit, saved)| {
            many.edit = edit;
            saved
        });
        let step = saved.inspect_err(|_| _ = self.unsaved.insert(key))?;
        self.note_step(step);
        Ok(true)
    }
}
