//! DIMAG's life cycle: a closed node gets a new version when it is edited, and is deleted in stages.
//! It holds for every node that has a status, which only the `dimag` profile offers.

use super::Project;
use crate::model::{Fields, Node, NodeNo, Result, Stamp, Value, keys};
use crate::profile::Field;
use crate::store::Edit;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Status {
    InProgress = 10,
    Closed = 20,
    ToBeDeleted = 30,
    DataDeleted = 40,
    /// Stands only in the report of a deletion.
    Deleted = 50,
}

impl Status {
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

impl Project {
    pub(super) fn status(&self, node: &Node) -> Status {
        let field = Field::find(self.schema().fields_of(node), keys::STATUS);
        let code = field.zip(node.fields.text(keys::STATUS)).map(|(field, text)| field.canonical(text));
        let later = [Status::Closed, Status::ToBeDeleted, Status::DataDeleted];
        later.into_iter().find(|status| code == Some(status.code())).unwrap_or(Status::InProgress)
    }

    /// Stores values. A change to anything but the status of a closed node first begins a new version,
    /// which is in progress.
    pub(super) fn revise(&self, edit: &mut Edit<'_>, node: &Node, values: Vec<(&str, Vec<Value>)>) -> Result<()> {
        let is_changed = values.iter().any(|(key, new)| *key != keys::STATUS && node.fields.get(key) != new);
        if is_changed && self.status(node) == Status::Closed {
            let described = self.schema().describe(&self.store().ancestors(node)?, node);
            let number: u64 = node.fields.text(keys::VERSION).and_then(|text| text.parse().ok()).unwrap_or(1);
            edit.set(node.no, keys::VERSION, vec![(number + 1).to_string().into()])?;
            edit.set(node.no, keys::PREVIOUS_AID, described.values.get(keys::AID).to_vec())?;
            edit.set(node.no, keys::STATUS, Vec::new())?;
        }
        values.into_iter().try_for_each(|(key, new)| edit.set(node.no, key, new))
    }

    /// Newest first. They are worked out from the history, so undoing an edit takes its version back.
    pub fn earlier_versions(&self, node: &Node) -> Result<Vec<Version>> {
        let (mut fields, mut versions) = (node.fields.clone(), Vec::new());
        if node.fields.is_filled(keys::VERSION) {
            for revision in self.store().revisions(node.no)?.into_iter().rev() {
                fields.set(&revision.key, revision.old);
                if revision.key == keys::VERSION {
                    versions.push(Version { fields: fields.clone(), superseded: revision.stamp });
                }
            }
        }
        Ok(versions)
    }

    /// The stage that deleting brings a node to. One in progress goes at once, unless it holds a closed one.
    pub(super) fn status_after_deleting(&self, no: NodeNo) -> Result<Status> {
        let node = self.store().node(no)?;
        Ok(match self.status(&node) {
            Status::Closed => Status::ToBeDeleted,
            Status::ToBeDeleted if node.file.is_none() => Status::DataDeleted,
            Status::InProgress => {
                let mut walk = self.store().walk(no)?;
                while let Some((_, below)) = walk.next_node()? {
                    if self.status(below) == Status::Closed {
                        return Ok(Status::ToBeDeleted);
                    }
                }
                Status::Deleted
            }
            _ => Status::Deleted,
        })
    }
}
