//! The form of one node, made wholly from field definitions. This file keeps what is being typed
//! and saves it.

mod access;
mod cell;
mod entries;
mod input;
mod many;
mod readout;
mod sections;
mod versions;

use std::cell::Cell;
use std::collections::{BTreeSet, HashMap};
use std::time::{Duration, Instant};

pub use self::cell::Start;
pub use self::entries::summary;
pub use self::input::{FieldInput, caption, readable, text_input};
use self::many::Many;
use crate::actions::Project;
use crate::actions::access::{AccessRules, Decision, access_rules_today};
use crate::actions::arrange::life_cycle::{Version, earlier_versions};
use crate::actions::check::check_node;
use crate::actions::describe::recipes;
use crate::actions::project::events::{agent_names, events_of};
use crate::model::{
    FieldPath, Fields, Finding, Kind, Node, NodeNo, Original, Problem, Result, StepNo, Time, Value, keys,
};
use crate::profile::{Closure, Field};

/// Typing is saved this long after it starts, and at once before anything else happens.
const SAVE_AFTER: Duration = Duration::from_millis(400);

pub struct Form {
    pub ancestors: Vec<Node>,
    /// The node with the values as they stand in the form, blank entries included.
    pub node: Node,
    pub findings: Vec<Finding>,
    /// The node's events, each with the names of its agents.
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
    /// The field that has it.
    pub focused: Option<FieldPath>,
    many: Option<Many>,
    /// The closure that holds for the node, and today's date.
    closure: Option<(Closure, chrono::NaiveDate)>,
    rules: Option<AccessRules>,
    /// `None` for a record, and for several nodes.
    decision: Option<Decision>,
    /// Whether the offer to close the object's whole folder was taken.
    pub wants_folder_closed: Cell<bool>,
    suggested_dates: Option<(String, recipes::DateSources)>,
    /// Whether it is only to come into view.
    only_reveals: bool,
}

impl Form {
    pub fn load(project: &Project, no: NodeNo) -> Result<Self> {
        let mut form = Self {
            ancestors: Vec::new(),
            node: project.reader().node(no)?,
            findings: Vec::new(),
            events: Vec::new(),
            versions: Vec::new(),
            originals: project.reader().originals(no)?,
            fallbacks: Fields::default(),
            link_titles: HashMap::new(),
            unsaved: BTreeSet::new(),
            save_at: None,
            typing: None,
            focus: None,
            focused: None,
            many: None,
            closure: None,
            rules: None,
            decision: None,
            wants_folder_closed: Cell::new(false),
            suggested_dates: None,
            only_reveals: false,
        };
        form.refresh(project).map(|()| form)
    }

    /// Catches up with the store, without touching what is being typed.
    pub fn refresh(&mut self, project: &Project) -> Result<()> {
        if self.many.is_some() {
            return Ok(());
        }
        let mut node = project.reader().node(self.node.no)?;
        self.suggested_dates =
            if node.fields.is_filled(keys::DATES) { None } else { recipes::suggested_dates(project, &node)? };
        for (key, draft) in self.node.fields.iter() {
            if Value::pruned(draft) == node.fields.get(key) {
                node.fields.set(key, draft.to_vec());
            }
        }
        for key in &self.unsaved {
            node.fields.set(key, self.node.fields.get(key).to_vec());
        }
        self.ancestors = project.reader().ancestors(&node)?;
        self.events.clear();
        for event in events_of(project, node.no)? {
            let agents = agent_names(project, &event)?;
            self.events.push((event, agents));
        }
        // Imported events need not come in the order of time. One without a readable time comes first.
        let time = Field::find(project.schema().fields_for(Kind::Event), keys::EVENT_TIME);
        let when = |event: &Node| time?.read(event.fields.text(keys::EVENT_TIME)?).ok()?.parse::<Time>().ok();
        self.events.sort_by_cached_key(|(event, _)| when(event));
        self.versions = earlier_versions(project, &node)?;
        self.rules = if node.kind.is_record() { None } else { Some(access_rules_today(project)?) };
        self.node = node;
        self.reconsider(project)
    }

    /// Works out again all that follows from the values.
    fn reconsider(&mut self, project: &Project) -> Result<()> {
        let schema = project.schema();
        self.findings = check_node(project, schema, &self.ancestors, &self.node)?;
        self.fallbacks = Fields::default();
        for field in schema.fields_of(&self.node) {
            self.fallbacks.set(&field.key, schema.fallback(&self.ancestors, &self.node, field));
        }
        self.closure = Closure::of(&self.ancestors, &self.node).zip(Some(project.surroundings().now().date_naive()));
        self.decision = self
            .rules
            .as_ref()
            .map(|rules| project.reader().decide_access(rules, &self.ancestors, &self.node))
            .transpose()?;
        if let Some(Many { common, .. }) = &self.many {
            self.decision = None;
            self.findings.retain(|finding| !matches!(finding.problem, Problem::FolderNotClosed { .. }));
            self.findings.retain(|finding| finding.field_path().is_some_and(|path| !common.differs_at(path)));
            self.closure = None;
            self.suggested_dates = None;
            self.fallbacks = Fields::default();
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
        self.focus = Some(field);
        self.only_reveals = true;
    }

    pub fn is_saved(&self) -> bool {
        self.unsaved.is_empty() && !self.many.as_ref().is_some_and(Many::is_saving)
    }

    /// Whether something is unsaved and no save is planned, because the last one failed.
    pub fn has_failed(&self) -> bool {
        !self.unsaved.is_empty() && self.save_at.is_none()
    }

    pub fn time_until_save(&self) -> Option<Duration> {
        self.save_at.map(|due| due.saturating_duration_since(Instant::now()))
    }

    /// The step that further typing joins.
    fn open_step(&self) -> Option<StepNo> {
        self.typing.as_ref().and_then(|(_, step)| *step)
    }

    fn note_step(&mut self, step: Option<StepNo>) {
        if let Some((_, typed_step)) = &mut self.typing {
            *typed_step = step.or(*typed_step);
        }
    }

    /// Gives whether anything was to be saved. What fails to be stays in the form, for the next try.
    pub fn save(&mut self, project: &Project) -> Result<bool> {
        let had_edits = !self.is_saved();
        self.save_at = None;
        self.collect_saving(Duration::MAX)?;
        while let Some(key) = self.unsaved.first().cloned() {
            let step = self.reader(project, &key, self.open_step())?;
            self.unsaved.remove(&key);
            self.note_step(step);
        }
        Ok(had_edits)
    }
}
