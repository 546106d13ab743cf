//! DIMAG's life cycle: a closed node gets a new version when it is edited, and is deleted in stages.
//! It holds for every node that has a status, which only the `dimag` profile offers.

use crate::actions::describe::register;
use crate::actions::project::events::{EventType, NewEvent, new_event};
use crate::actions::{Project, appraise};
use crate::model::{Action, Fields, Kind, Node, NodeNo, Problem, Result, Stamp, Value, keys};
use crate::profile::{Field, Standard, join_part};
use crate::store::Edit;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LifeStage {
    InProgress = 10,
    Closed = 20,
    ToBeDeleted = 30,
    DataDeleted = 40,
    /// Stands only in the report of a deletion.
    Deleted = 50,
}

impl LifeStage {
    pub fn code(self) -> String {
        (self as u8).to_string()
    }
}

/// A node's values as they were when it was closed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Version {
    pub fields: Fields,
    /// The edit that began the next version.
    pub superseded: Stamp,
}

pub fn status(project: &Project, node: &Node) -> LifeStage {
    let Some(text) = node.fields.text(keys::STATUS) else { return LifeStage::InProgress };
    let code = Field::find(project.schema().fields_of(node), keys::STATUS).map(|field| field.canonical(text));
    let later = [LifeStage::Closed, LifeStage::ToBeDeleted, LifeStage::DataDeleted, LifeStage::Deleted];
    later.into_iter().find(|status| code == Some(status.code())).unwrap_or(LifeStage::InProgress)
}

/// Stores values. A change to a closed node, or to anything in a closed object, first begins a new version, and so
/// does taking a closed node back into progress. That and a new status are logged with `participants`.
pub fn revise(
    project: &Project,
    edit: &mut Edit<'_>,
    node: &Node,
    values: Vec<(&str, Vec<Value>)>,
    participants: &[Value],
) -> Result<()> {
    if node.kind == Kind::Event && !node.fields.is_filled(keys::ENTERED) {
        return Err(crate::model::Error::EventIsLogged);
    }
    let changed: Vec<&str> =
        values.iter().filter(|(key, new)| node.fields.get(key) != new).map(|(key, _)| *key).collect();
    let content: Vec<&str> = changed.iter().copied().filter(|key| changes_content(node, key)).collect();
    let mut has_new_version = false;
    if !content.is_empty() {
        for closed in closed_for_change(project, node)? {
            if !only_completes(project, &closed, node, &content)? {
                begin_version(project, edit, &closed, participants)?;
                has_new_version |= closed.no == node.no;
            }
        }
    }
    let sets_status = values.iter().any(|(key, _)| *key == keys::STATUS);
    let was_closed = sets_status && !has_new_version && has_closed_version(project, node)?;
    if has_new_version || changed.iter().any(|key| has_dimag_element(project, node, key)) {
        renew_imported_values(edit, node, &values)?;
    }
    let is_appraised = changed.contains(&keys::APPRAISAL);
    values.into_iter().try_for_each(|(key, new)| edit.set(node.no, key, new))?;
    if is_appraised {
        appraise::sign_typed_decision(project, edit, node.no)?;
    }
    if sets_status {
        let revised = project.store().node(node.no)?;
        log_status(project, edit, node, self::status(project, &revised), participants)?;
        if was_closed && self::status(project, &revised) == LifeStage::InProgress {
            begin_version(project, edit, &revised, participants)?;
        }
    }
    Ok(())
}

/// A decision on a whole object leaves it as it is. One on a file changes what the object holds.
fn changes_content(node: &Node, key: &str) -> bool {
    match key {
        keys::APPRAISAL => node.kind > Kind::Object,
        keys::STATUS | keys::APPRAISAL_REASON | keys::PROPOSAL => false,
        _ => true,
    }
}

/// An import may have stored who last changed a node, and its whole Signatur. An edit outdates these.
fn renew_imported_values(edit: &mut Edit<'_>, node: &Node, values: &[(&str, Vec<Value>)]) -> Result<()> {
    for key in [keys::CHANGED_BY, keys::CHANGED_AT].into_iter().filter(|key| node.fields.is_filled(key)) {
        edit.set(node.no, key, Vec::new())?;
    }
    let new_part = values.iter().find(|(key, _)| *key == keys::SIGNATURE_PART);
    let Some((signature, (_, new_part))) = node.fields.text(keys::SIGNATURE).zip(new_part) else { return Ok(()) };
    let old_part = node.fields.text(keys::SIGNATURE_PART).unwrap_or_default().trim();
    let new_part = new_part.first().and_then(Value::text).unwrap_or_default();
    let renewed = signature.strip_suffix(old_part).map(|above| join_part(above.trim_end().to_owned(), new_part).into());
    edit.set(node.no, keys::SIGNATURE, Value::pruned(renewed.as_slice()))
}

fn has_dimag_element(project: &Project, node: &Node, key: &str) -> bool {
    Field::find(project.schema().fields_of(node), key).is_some_and(|field| field.maps.contains_key(&Standard::Dimag))
}

/// Whether a change only supplies what DIMAG could not deliver: `closed` was closed before it was imported, and
/// each of the keys has no element in DIMAG and was empty after the import.
fn only_completes(project: &Project, closed: &Node, changed: &Node, changed_keys: &[&str]) -> Result<bool> {
    let store = project.store();
    let was_closed_here = store.revisions(closed.no)?.iter().any(|revision| revision.key == keys::STATUS);
    if was_closed_here || store.originals(closed.no)?.is_empty() || store.originals(changed.no)?.is_empty() {
        return Ok(false);
    }
    let revisions = store.revisions(changed.no)?;
    let is_supplied = |key: &&str| {
        let first = revisions.iter().find(|revision| revision.key == *key && revision.action != Action::Import);
        let imported = first.map_or(changed.fields.get(key), |revision| &revision.old);
        imported.is_empty() && !has_dimag_element(project, changed, key)
    };
    Ok(changed_keys.iter().all(is_supplied))
}

/// Whether the node's present version has been closed. It stays so while the node is on its way to being deleted.
fn has_closed_version(project: &Project, node: &Node) -> Result<bool> {
    match self::status(project, node) {
        LifeStage::InProgress => return Ok(false),
        LifeStage::Closed => return Ok(true),
        LifeStage::ToBeDeleted | LifeStage::DataDeleted | LifeStage::Deleted => {}
    }
    let mut earlier = node.clone();
    for revision in project.store().revisions(node.no)?.into_iter().rev() {
        earlier.fields.set(&revision.key, revision.old);
        match self::status(project, &earlier) {
            _ if revision.key == keys::VERSION => return Ok(false),
            LifeStage::InProgress => return Ok(false),
            LifeStage::Closed => return Ok(true),
            _ => {}
        }
    }
    // It had its status when it was imported.
    Ok(true)
}

/// The closed nodes whose version a change to `node` would alter: the node itself, and those above it up to its object.
pub fn closed_for_change(project: &Project, node: &Node) -> Result<Vec<Node>> {
    let (mut closed, mut above) = (Vec::new(), None);
    loop {
        let current = above.as_ref().unwrap_or(node);
        if has_closed_version(project, current)? {
            closed.insert(0, current.clone());
        }
        match current.parent() {
            Some(parent) if current.kind > Kind::Object => above = Some(project.store().node(parent)?),
            _ => return Ok(closed),
        }
    }
}

/// The node and those above it, up to its object, that are closed.
fn closed_around(project: &Project, no: NodeNo) -> Result<Vec<Node>> {
    let mut closed = closed_for_change(project, &project.store().node(no)?)?;
    closed.retain(|node| node.kind != Kind::Structure && self::status(project, node) == LifeStage::Closed);
    Ok(closed)
}

/// For a change at or below a node that [`revise`] does not make, such as gaining or losing a child.
pub fn reopen_around(project: &Project, edit: &mut Edit<'_>, no: NodeNo, participants: &[Value]) -> Result<()> {
    closed_around(project, no)?.iter().try_for_each(|closed| begin_version(project, edit, closed, participants))
}

/// The new version is in progress, unless the node is on its way to being deleted.
fn begin_version(project: &Project, edit: &mut Edit<'_>, node: &Node, participants: &[Value]) -> Result<()> {
    let described = project.schema().describe(&project.store().ancestors(node)?, node);
    let number: u64 = node.fields.text(keys::VERSION).and_then(|text| text.parse::<u32>().ok()).unwrap_or(1).into();
    edit.set(node.no, keys::VERSION, vec![(number + 1).to_string().into()])?;
    edit.set(node.no, keys::PREVIOUS_AID, described.values.get(keys::AID).to_vec())?;
    if self::status(project, node) == LifeStage::Closed {
        edit.set(node.no, keys::STATUS, Vec::new())?;
    }
    log_stage(project, edit, node, format!("Version {number} → {}", number + 1), participants)
}

/// `node` has the status from before.
pub(super) fn log_status(
    project: &Project,
    edit: &mut Edit<'_>,
    node: &Node,
    now: LifeStage,
    participants: &[Value],
) -> Result<()> {
    match self::status(project, node) {
        before if before == now => Ok(()),
        before => log_stage(project, edit, node, format!("Status {} → {}", before.code(), now.code()), participants),
    }
}

fn log_stage(
    project: &Project,
    edit: &mut Edit<'_>,
    node: &Node,
    detail: String,
    participants: &[Value],
) -> Result<()> {
    let event = new_event(project, &NewEvent::new(EventType::MetadataModification, detail), participants);
    register::log(edit, &event, &[node.no]).map(drop)
}

/// Statuses 40 and 50 are reached by deleting, and are untrue of a node that has files.
pub fn status_problem(project: &Project, node: &Node) -> Result<Option<Problem>> {
    Ok(match self::status(project, node) {
        LifeStage::ToBeDeleted => Some(Problem::ToBeDeleted),
        LifeStage::DataDeleted => holds(project, node.no, |below| below.file.is_some())?.then_some(Problem::NotDeleted),
        LifeStage::Deleted => Some(Problem::NotDeleted),
        _ => None,
    })
}

fn holds(project: &Project, top: NodeNo, is_wanted: impl Fn(&Node) -> bool) -> Result<bool> {
    let mut walk = project.store().walk(top)?;
    while let Some((_, node)) = walk.next_node()? {
        if is_wanted(node) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Newest first. They are worked out from the history, so undoing an edit takes its version back.
pub fn earlier_versions(project: &Project, node: &Node) -> Result<Vec<Version>> {
    let (mut fields, mut versions) = (node.fields.clone(), Vec::new());
    if node.fields.is_filled(keys::VERSION) {
        for revision in project.store().revisions(node.no)?.into_iter().rev() {
            fields.set(&revision.key, revision.old);
            if revision.key == keys::VERSION {
                versions.push(Version { fields: fields.clone(), superseded: revision.stamp });
            }
        }
    }
    Ok(versions)
}

/// The stage that deleting brings a node to. One in progress goes at once, unless it holds a closed
/// one or lies in a closed object.
pub(super) fn status_after_deleting(project: &Project, no: NodeNo) -> Result<LifeStage> {
    let node = project.store().node(no)?;
    Ok(match self::status(project, &node) {
        LifeStage::Closed => LifeStage::ToBeDeleted,
        LifeStage::ToBeDeleted if node.file.is_none() => LifeStage::DataDeleted,
        LifeStage::InProgress => {
            let is_kept =
                |below: &Node| matches!(self::status(project, below), LifeStage::Closed | LifeStage::ToBeDeleted);
            if !closed_around(project, no)?.is_empty() || holds(project, no, is_kept)? {
                LifeStage::ToBeDeleted
            } else {
                LifeStage::Deleted
            }
        }
        _ => LifeStage::Deleted,
    })
}
