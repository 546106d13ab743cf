//! Which format a file has, and how sure that is.

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantArray};

use super::{Fields, keys};

pub const UNKNOWN_MEDIA_TYPE: &str = "application/octet-stream";

/// A format in the PRONOM registry. What the registry leaves open is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(default)]
pub struct FileFormat {
    pub puid: String,
    pub name: String,
    pub version: String,
    pub media_type: String,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Identification {
    /// Several where the result is ambiguous, none where the format is unknown.
    pub formats: Vec<FileFormat>,
    pub basis: Basis,
    /// Whether the file's extension promises another content.
    pub extension_mismatch: bool,
    pub release: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize, IntoStaticStr, VariantArray)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Basis {
    #[default]
    None,
    Extension,
    Text,
    Signature,
    Container,
    /// A user has set the format.
    User,
}

impl FileFormat {
    /// The name with the version.
    pub fn full_name(&self) -> String {
        format!("{} {}", self.name, self.version).trim_end().to_owned()
    }

    /// The format as an entry of the group [`keys::FORMAT_OVERRIDE`].
    pub fn to_fields(&self) -> Fields {
        let values = [&self.puid, &self.name, &self.version, &self.media_type];
        keys::FORMAT_MEMBERS
            .iter()
            .zip(values)
            .fold(Fields::default(), |fields, (key, value)| fields.with(key, value.as_str()))
    }

    pub fn from_fields(fields: &Fields) -> Self {
        let [puid, name, version, media_type] =
            keys::FORMAT_MEMBERS.map(|key| fields.text(key).unwrap_or_default().to_owned());
        Self { puid, name, version, media_type }
    }
}

impl Identification {
    /// What stands in place of a PUID where there is none.
    pub const UNKNOWN: &str = "UNKNOWN";

    /// Whether the content shows one format, or a user vouches for it.
    pub fn is_positive(&self) -> bool {
        self.formats.len() == 1 && matches!(self.basis, Basis::Signature | Basis::Container | Basis::User)
    }

    /// PRONOM's words for it, and `unknown`.
    pub fn confidence(&self) -> &'static str {
        match self.formats.len() {
            0 => "unknown",
            _ if self.is_positive() => "positive",
            _ => "tentative",
        }
    }

    pub fn puids(&self) -> Vec<&str> {
        self.formats.iter().map(|format| format.puid.as_str()).collect()
    }

    pub fn media_type(&self) -> Option<&str> {
        self.formats.iter().map(|format| format.media_type.as_str()).find(|media_type| !media_type.is_empty())
    }
}
