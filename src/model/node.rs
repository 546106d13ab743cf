//! A node of the tree, or a record beside it, as it is stored.

use std::sync::Arc;

use chrono::{DateTime, FixedOffset, SubsecRound};
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};
use uuid::Uuid;

use super::{Basis, Fields, FileFacts, FileFormat, Identification, Kind, Moment, UNKNOWN_MEDIA_TYPE, keys};

pub type Time = DateTime<FixedOffset>;

/// A node's number in its project. It is never given out twice, so it can serve in an AID.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct NodeNo(pub i64);

impl NodeNo {
    pub const ROOT: Self = Self(1);
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Place {
    /// In the tree. The positions of siblings run from 0 without gaps.
    Under { parent: NodeNo, position: u64 },
    /// In the project, with no parent: the root, and every record.
    Top,
    /// Deleted or undone, and kept for the history.
    Gone,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Stamp {
    pub at: Time,
    pub by: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    pub no: NodeNo,
    pub id: Uuid,
    pub kind: Kind,
    pub place: Place,
    pub child_count: u64,
    pub fields: Fields,
    pub file: Option<FileFacts>,
    pub created: Stamp,
    pub changed: Option<Stamp>,
}

impl Node {
    pub fn title(&self) -> &str {
        self.fields.text(keys::TITLE).unwrap_or_default()
    }

    /// The title, or for an event, which has none, its type and time.
    pub fn caption(&self) -> String {
        [keys::TITLE, keys::EVENT_TYPE, keys::EVENT_TIME]
            .iter()
            .filter_map(|key| self.fields.text(key))
            .collect::<Vec<_>>()
            .join(" · ")
    }

    pub fn parent(&self) -> Option<NodeNo> {
        match self.place {
            Place::Under { parent, .. } => Some(parent),
            Place::Top | Place::Gone => None,
        }
    }

    pub fn position(&self) -> u64 {
        match self.place {
            Place::Under { position, .. } => position,
            Place::Top | Place::Gone => 0,
        }
    }

    /// The format that a user has set, else the identified one.
    pub fn identification(&self) -> Option<Arc<Identification>> {
        let found = self.file.as_ref()?.measurement.as_ref()?.identification.clone();
        let Some(format) = self.fields.groups(keys::FORMAT_OVERRIDE).next().map(FileFormat::from_fields) else {
            return found;
        };
        let release = found.map(|found| found.release.clone()).unwrap_or_default();
        Some(Arc::new(Identification { formats: vec![format], basis: Basis::User, extension_mismatch: false, release }))
    }

    pub fn media_type(&self) -> Option<&str> {
        let known = self.file.as_ref()?.measurement.as_ref()?;
        let [.., key] = keys::FORMAT_MEMBERS;
        Some(
            self.fields
                .groups(keys::FORMAT_OVERRIDE)
                .next()
                .map_or(&known.media_type, |format| format.text(key).unwrap_or(UNKNOWN_MEDIA_TYPE)),
        )
    }

    /// The time of a file. Where an imported package gave only a day, or no zone, so does this.
    pub fn file_time(&self) -> Option<Moment> {
        let on_disk = || Some(Moment::Zoned(self.file.as_ref()?.modified.trunc_subsecs(0).fixed_offset()));
        self.fields.text(keys::MODIFIED).and_then(Moment::read).or_else(on_disk)
    }

    /// What a package said of a file that it did not hold.
    pub fn declared(&self) -> Option<&Fields> {
        self.fields.groups(keys::DECLARED).next()
    }

    /// A file's path, made readable.
    pub fn path(&self) -> Option<String> {
        let declared = || self.declared()?.text(keys::PATH).map(super::text::printable);
        self.file.as_ref().map(|file| file.path.to_string()).or_else(declared)
    }

    pub fn is_root(&self) -> bool {
        self.no == NodeNo::ROOT
    }
}

/// A number of files and their size.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Totals {
    pub files: u64,
    pub bytes: u64,
}

impl Totals {
    #[must_use]
    pub fn plus(self, other: Self) -> Self {
        Self { files: self.files + other.files, bytes: self.bytes.saturating_add(other.bytes) }
    }

    pub fn count(&mut self, size: u64) {
        self.files += 1;
        self.bytes = self.bytes.saturating_add(size);
    }
}

/// An ID of version 4 for something that belongs to a node. It is the same in every export.
pub fn derived_id(node: Uuid, role: &str) -> Uuid {
    let digest = Sha256::new().chain_update(node).chain_update(role).finalize();
    uuid::Builder::from_random_bytes(std::array::from_fn(|index| digest[index])).into_uuid()
}

/// The UUID that an identifier ends with.
pub fn uuid_in(identifier: &str) -> Option<Uuid> {
    Uuid::try_parse(identifier.get(identifier.len().checked_sub(36)?..)?).ok()
}

/// A walk through the tree enters each node, goes through its children, and leaves it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Visit {
    Enter,
    Leave,
}
