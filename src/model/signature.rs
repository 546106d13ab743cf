//! Format signatures as data, whether they are built in or come from DROID's files.

use serde::Deserialize;

use super::FileFormat;

#[derive(Clone, Debug, Default)]
pub struct SignatureSet {
    /// Names the files or the data that the set was made from.
    pub release: String,
    pub formats: Vec<FormatEntry>,
    pub containers: Vec<ContainerRule>,
}

#[derive(Clone, Debug, Default)]
pub struct FormatEntry {
    pub format: FileFormat,
    pub extensions: Vec<String>,
    /// The PUIDs of the formats that give way when both match.
    pub outranks: Vec<String>,
    /// Any one of them identifies the format.
    pub signatures: Vec<Signature>,
}

/// Patterns that must all match, in PRONOM's syntax. A pattern is tied to the start of the content,
/// or with a `$` after it to the end, so offsets are gaps: `{0-144}'%PDF'`, `'%%EOF'{0-1024}$`.
pub type Signature = Vec<String>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum ContainerKind {
    Zip,
    Ole2,
}

#[derive(Clone, Debug)]
pub struct ContainerRule {
    pub kind: ContainerKind,
    pub puid: String,
    /// Entries that must all be there, each matching one of its signatures if it has any.
    pub entries: Vec<(String, Vec<Signature>)>,
}
