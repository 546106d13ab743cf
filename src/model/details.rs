//! What is learnt of a file beyond its two checksums and its format.

use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use super::{Algorithm, DeliveredChecksum, Digest, Examination, SourcePath};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Details {
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub properties: BTreeMap<Property, String>,
    /// Calculated on demand.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub checksums: BTreeMap<Algorithm, Digest>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub delivered: Vec<DeliveredChecksum>,
    #[serde(skip_serializing_if = "BTreeSet::is_empty")]
    pub examined_by: BTreeSet<Tool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub examination: Option<Examination>,
    /// For a file that is itself a checksum list.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub list: Option<ListState>,
    /// What was wrong when the file was last looked for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub trouble: Option<Trouble>,
    /// Where the file lies in its source, if a package had to give it another name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stored_as: Option<SourcePath>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Trouble {
    Missing,
    Changed,
}

/// Technical metadata. A profile shows one with `derive = { measured = "…" }`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, IntoStaticStr, VariantArray)]
#[serde(rename_all = "snake_case")]
#[strum(serialize_all = "snake_case")]
pub enum Property {
    CharacterEncoding,
    RowCount,
    ColumnCount,
    ImageWidth,
    ImageHeight,
    ImageCompression,
    AvDuration,
    AvContainer,
    AvBitRate,
    AudioBitDepth,
    AudioBitRate,
    AudioChannels,
    AudioDuration,
    AudioCodec,
    AudioSamplingRate,
    VideoBitRate,
    VideoColourSpace,
    VideoAspectRatio,
    VideoCodec,
    VideoFrameRate,
    VideoHeight,
    VideoWidth,
    JhoveFormat,
    JhoveVersion,
    JhoveMediaType,
    JhoveCompression,
    JhoveStatus,
    DocumentTitle,
    DocumentAuthor,
    /// In ISO 8601: a day, or a time with or without its zone.
    DocumentCreated,
    PageCount,
    CreatingApplication,
    Camera,
    CameraPosition,
    MailSender,
    MailRecipients,
    AttachmentCount,
    AttachmentNames,
}

/// An outside program that is used where it is installed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, IntoStaticStr, VariantArray)]
#[serde(rename_all = "lowercase")]
pub enum Tool {
    MediaInfo,
    #[strum(serialize = "JHOVE")]
    Jhove,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ListState {
    Waiting,
    /// None of its entries is in the project.
    Unrelated,
    /// It looks like a list, but is of no kind that Konvolut reads.
    Unread,
    Compared {
        /// The paths, as the list gives them, of the files that could not be compared.
        missing: Vec<String>,
        unread_lines: Vec<u64>,
        /// How many files in its folder it does not name.
        #[serde(default)]
        omitted: u64,
    },
}

impl Property {
    /// The type under which it stands among PREMIS's significant properties, such as `image width`.
    pub fn premis_type(self) -> String {
        <&str>::from(self).replace('_', " ")
    }
}

impl Tool {
    pub fn name(self) -> &'static str {
        self.into()
    }
}
