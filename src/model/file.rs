//! What is known of a delivered file.

use std::path::PathBuf;
use std::sync::Arc;

use chrono::{DateTime, Utc};
use serde::{Deserialize, Serialize};
use strum::{EnumString, IntoStaticStr, VariantArray};

use super::{
    Algorithm, Cause, DeliveredChecksum, Details, Digest, Examination, FileCondition, Identification, Property,
    SourcePath, Trouble,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SourceNo(pub i64);

/// A folder from which files were added.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Source {
    pub no: SourceNo,
    pub folder: PathBuf,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileFacts {
    pub source: SourceNo,
    pub path: SourcePath,
    /// How many leading folders of `path` lie outside the file's representation.
    pub outer_folders: usize,
    pub size: u64,
    pub modified: DateTime<Utc>,
    /// `None` until the file has been read.
    pub measurement: Option<Measurement>,
}

/// What reading a file's content gave.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Measurement {
    pub sha256: Digest,
    pub md5: Digest,
    pub media_type: String,
    /// `None` in a project from before formats were identified.
    pub identification: Option<Arc<Identification>>,
    pub details: Details,
}

impl FileFacts {
    pub fn path_in_representation(&self) -> SourcePath {
        self.path.without_leading(self.outer_folders)
    }

    /// Where it lies below its source.
    pub fn stored_path(&self) -> &SourcePath {
        self.details().and_then(|details| details.stored_as.as_ref()).unwrap_or(&self.path)
    }

    /// The checksums that Konvolut has calculated itself.
    pub fn checksums(&self) -> impl Iterator<Item = (Algorithm, &Digest)> {
        self.measurement.iter().flat_map(|known| {
            let further = known.details.checksums.iter().map(|(algorithm, digest)| (*algorithm, digest));
            [(Algorithm::Sha256, &known.sha256), (Algorithm::Md5, &known.md5)].into_iter().chain(further)
        })
    }

    pub fn checksum(&self, algorithm: Algorithm) -> Option<&Digest> {
        self.checksums().find(|(other, _)| *other == algorithm).map(|(_, digest)| digest)
    }

    pub fn details(&self) -> Option<&Details> {
        self.measurement.as_ref().map(|known| &known.details)
    }

    pub fn property(&self, property: Property) -> Option<&str> {
        self.details()?.properties.get(&property).map(String::as_str)
    }

    pub fn examination(&self) -> Option<&Examination> {
        self.details()?.examination.as_ref()
    }

    pub fn condition(&self) -> Option<FileCondition> {
        self.examination().map(|examination| examination.condition)
    }

    /// Whether nobody has looked inside it, though it may be locked or damaged. Plain text can be neither.
    pub fn awaits_examination(&self) -> bool {
        let is_plain = self
            .measurement
            .as_ref()
            .is_some_and(|known| known.media_type.starts_with("text/") && known.media_type != "text/rtf");
        self.size > 0 && !is_plain && self.examination().is_none()
    }

    pub fn trouble(&self) -> Option<Trouble> {
        self.details()?.trouble
    }

    pub fn delivered(&self) -> &[DeliveredChecksum] {
        self.details().map_or(&[], |details| &details.delivered)
    }

    /// Whether the content fails to bear out a delivered checksum.
    pub fn contradicts(&self, delivered: &DeliveredChecksum) -> bool {
        self.checksum(delivered.algorithm) != Some(&delivered.digest)
    }
}

/// Why an entry of a delivery was not taken in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString, IntoStaticStr, VariantArray)]
#[serde(tag = "code")]
pub enum Omission {
    #[serde(rename = "omitted-link")]
    #[strum(serialize = "link")]
    Link,
    /// A pipe, socket or device.
    #[serde(rename = "omitted-special")]
    #[strum(serialize = "special")]
    Special,
    #[serde(rename = "omitted-unreadable")]
    #[strum(serialize = "unreadable")]
    Unreadable,
    /// Left out by the user's choice.
    #[serde(rename = "omitted-system-file")]
    #[strum(serialize = "system-file")]
    SystemFile,
    #[serde(rename = "omitted-project-file")]
    #[strum(serialize = "project-file")]
    ProjectFile,
    /// Its content lies in a cloud or on tape.
    #[serde(rename = "omitted-placeholder")]
    #[strum(serialize = "placeholder")]
    Placeholder,
    /// Another program holds it, and lets nobody read it.
    #[serde(rename = "omitted-in-use")]
    #[strum(serialize = "in-use")]
    InUse,
}

impl Omission {
    /// Why a file or folder that should have been read was not. `None` for what is never read.
    pub fn failure(self) -> Option<Cause> {
        match self {
            Self::Unreadable => Some(Cause::Denied),
            Self::Placeholder => Some(Cause::Placeholder),
            Self::InUse => Some(Cause::Busy),
            Self::Link | Self::Special | Self::SystemFile | Self::ProjectFile => None,
        }
    }
}
