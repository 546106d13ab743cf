//! The form of one node, made wholly from field definitions. This file keeps what is being typed
//! and saves it.

mod entries;
mod input;
mod readout;
mod sections;
mod versions;

use std::collections::{BTreeSet, HashMap};
use std::time::{Duration, Instant};

pub use self::entries::summary;
pub use self::input::{Input, caption, text_input};
use crate::actions::{Project, Version};
use crate::model::{FieldPath, Fields, Finding, Kind, Node, NodeNo, Original, Result, StepNo, Time, Value, keys};
use crate::profile::Field;

/// Typing is saved this long after it starts, and at once before anything else happens.
const SAVE_AFTER: Duration = Duration::from_millis(400);

pub struct Form {
    pub ancestors: Vec<Node>,
    /// With the values as they stand in the form, blank entries included.
    pub node: Node,
    pub findings: Vec<Finding>,
    /// Each with the names of its agents.
    pub events: Vec<(Node, String)>,
    versions: Vec<Version>,
    originals: Vec<Original>,
    /// What holds for a field while it is empty.
    fallbacks: Fields,
    /// The titles of the nodes that links point to.
    link_titles: HashMap<String, String>,
    unsaved: BTreeSet<String>,
    save_at: Option<Instant>,
    /// The control that is being typed in, and the step that further typing there joins.
    typing: Option<(FieldPath, Option<StepNo>)>,
    /// The field that is to get the focus.
    pub focus: Option<FieldPath>,
    /// Whether it is only to come into view.
    only_reveals: bool,
}

impl Form {
    pub fn load(project: &Project, no: NodeNo) -> Result<Self> {
        let mut form = Self {
            ancestors: Vec::new(),
            node: project.store().node(no)?,
            findings: Vec::new(),
            events: Vec::new(),
            versions: Vec::new(),
            originals: project.store().originals(no)?,
            fallbacks: Fields::default(),
            link_titles: HashMap::new(),
            unsaved: BTreeSet::new(),
            save_at: None,
            typing: None,
            focus: None,
            only_reveals: false,
        };
        form.refresh(project).map(|()| form)
    }

    /// Catches up with the store, without touching what is being typed.
    pub fn refresh(&mut self, project: &Project) -> Result<()> {
        let mut node = project.store().node(self.node.no)?;
        for (key, draft) in self.node.fields.iter() {
            if Value::pruned(draft) == node.fields.get(key) {
                node.fields.set(key, draft.to_vec());
            }
        }
        for key in &self.unsaved {
            node.fields.set(key, self.node.fields.get(key).to_vec());
        }
        self.ancestors = project.store().ancestors(&node)?;
        self.events.clear();
        for event in project.events_of(node.no)? {
            let agents = project.agent_names(&event)?;
            self.events.push((event, agents));
        }
        // Imported events need not come in the order of time. One without a readable time comes first.
        let time = Field::find(project.schema().fields_for(Kind::Event), keys::EVENT_TIME);
        let when = |event: &Node| time?.read(event.fields.text(keys::EVENT_TIME)?).ok()?.parse::<Time>().ok();
        self.events.sort_by_cached_key(|(event, _)| when(event));
        self.versions = project.earlier_versions(&node)?;
        self.node = node;
        self.reconsider(project)
    }

    /// Works out again all that follows from the values.
    fn reconsider(&mut self, project: &Project) -> Result<()> {
        let schema = project.schema();
        self.findings = project.check_node(schema, &self.ancestors, &self.node)?;
        self.fallbacks = Fields::default();
        for field in schema.fields_of(&self.node) {
            self.fallbacks.set(&field.key, schema.fallback(&self.ancestors, &self.node, field));
        }
        self.link_titles.clear();
        let described = schema.describe(&self.ancestors, &self.node);
        let shared = described
            .fields
            .iter()
            .filter(|field| field.shared.is_some())
            .flat_map(|field| described.values.groups(&field.key))
            .filter_map(|entry| entry.text(keys::SHARED));
        for value in described.check().open.into_iter().map(|(_, _, value)| value).chain(shared) {
            self.link_titles.extend(project.linked(value)?.map(|target| (value.to_owned(), target.caption())));
        }
        Ok(())
    }

    /// Only typing on in one control joins the step before. All else can be undone by itself.
    fn change(&mut self, project: &Project, key: &str, entries: Vec<Value>, typed_at: Option<FieldPath>) -> Result<()> {
        let goes_on = typed_at.is_some() && typed_at.as_ref() == self.typing.as_ref().map(|(path, _)| path);
        let saved = if goes_on { Ok(false) } else { self.save(project) };
        if !goes_on {
            self.typing = typed_at.map(|path| (path, None));
        }
        self.node.fields.set(key, entries);
        self.unsaved.insert(key.to_owned());
        self.save_at.get_or_insert_with(|| Instant::now() + SAVE_AFTER);
        saved.and(self.reconsider(project))
    }

    /// Scrolls to a field, and leaves the focus where it is.
    pub fn reveal(&mut self, field: FieldPath) {
        (self.focus, self.only_reveals) = (Some(field), true);
    }

    pub fn is_saved(&self) -> bool {
        self.unsaved.is_empty()
    }

    /// Whether something is unsaved and no save is planned, because the last one failed.
    pub fn has_failed(&self) -> bool {
        !self.is_saved() && self.save_at.is_none()
    }

    pub fn time_until_save(&self) -> Option<Duration> {
        self.save_at.map(|due| due.saturating_duration_since(Instant::now()))
    }

    /// Gives whether anything was to be saved. What fails to be stays in the form, for the next try.
    pub fn save(&mut self, project: &Project) -> Result<bool> {
        let had_edits = !self.is_saved();
        self.save_at = None;
        while let Some(key) = self.unsaved.first().cloned() {
            let continuing = self.typing.as_ref().and_then(|(_, step)| *step);
            let step = project.set_values(self.node.no, &key, self.node.fields.get(&key), continuing)?;
            self.unsaved.remove(&key);
            if let Some((_, own)) = &mut self.typing {
                *own = step.or(continuing);
            }
        }
        Ok(had_edits)
    }
}
