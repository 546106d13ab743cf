//! What is wrong with a package as it was delivered, and what could not be checked in it.

use serde::Serialize;
use strum::{IntoStaticStr, VariantNames};

use super::{Cause, Omission, Severity};

/// The code of all that a check had to leave out.
pub const NOT_CHECKED: &str = "not-checked";

/// A variant's name is the ID of its message, and its `reason` in `check --json`.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, IntoStaticStr, VariantNames)]
#[serde(tag = "code", rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Flaw {
    ArchiveDamaged { detail: String },
    EntryTwice,
    EntryNotRead { reason: Omission },
    PathOutside,

    NotWellFormed { detail: String },
    XmlCutOff,
    XmlTooDeep { limit: usize },
    XmlTooLarge { limit: u64 },
    EntitiesTooLarge { limit: usize },
    EntityNotRead { name: String },
    DuplicateId { id: String },
    DanglingId { attribute: String, id: String },
    DanglingLink { element: String, id: String },
    OutsideLink { element: String, id: String },
    SchemaViolation { rule: &'static str, element: String, detail: String },
    Outdated { value: String },

    Absent,
    AbsentFromLoneXml,
    NotFetched,
    Unreadable { cause: Cause },
    NameDiffers { found: String },
    DigestDiffers { algorithm: String, list: String },
    LineEndsDiffer { algorithm: String, list: String },
    DigestsDisagree { algorithm: String },
    SizeDiffers { declared: u64, size: u64 },
    FormatDiffers { declared: String, identified: String },
    Unlisted { list: String },
    Stray,
    Undescribed,
    CopyAbsent,
    EventFailed { event: String },
    SizeUnreadable { value: String },
    OnlyInManifest,
    Unplaced,
    MetadataNotKept,
    PackagingLeftOut { count: u64 },

    BagDeclarationMissing,
    BagDeclarationFaulty,
    BagVersionUnknown { version: String },
    BagEncodingUnknown { name: String },
    BagWithoutData,
    BagWithoutManifest,
    BagLineFaulty,
    BagLineUnusual,
    BagListsTwice,
    BagRepeatsLine,
    BagPathMisplaced,
    BagOxumDiffers { declared: String, found: String },

    NoChecksum,
    AlgorithmUnknown { name: String },
    Remote,
    NoSchema { namespace: String },
    SchemaUnusable { detail: String },
    SurroundingsNotSearched,
    NoProfile,
    ProfileUnusable,
    FormatsNotCompared { count: u64 },
    ContentNotRead,
}

impl Flaw {
    /// The codes of `check --json`, which must not change.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Absent | Self::AbsentFromLoneXml | Self::NotFetched | Self::CopyAbsent => "file-missing",
            Self::Unreadable { .. } => "file-unreadable",
            Self::DigestDiffers { .. } | Self::LineEndsDiffer { .. } | Self::DigestsDisagree { .. } => {
                "checksum-mismatch"
            }
            Self::SizeDiffers { .. } => "size-mismatch",
            Self::FormatDiffers { .. } => "format-mismatch",
            Self::Unlisted { .. } | Self::Stray | Self::Undescribed => "file-unlisted",
            Self::DanglingId { .. } | Self::DanglingLink { .. } | Self::OutsideLink { .. } => "dangling-reference",
            Self::SchemaViolation { .. } => "schema",
            Self::NotWellFormed { .. } | Self::XmlCutOff | Self::EntityNotRead { .. } => "malformed-xml",
            Self::XmlTooDeep { .. } | Self::XmlTooLarge { .. } | Self::EntitiesTooLarge { .. } => "limit",
            _ if self.is_gap() => NOT_CHECKED,
            _ if <&str>::from(self).starts_with("bag-") => "bag",
            _ => self.into(),
        }
    }

    /// Whether it names something that was not checked.
    pub fn is_gap(&self) -> bool {
        matches!(
            self,
            Self::NoChecksum
                | Self::AlgorithmUnknown { .. }
                | Self::Remote
                | Self::NoSchema { .. }
                | Self::SchemaUnusable { .. }
                | Self::SurroundingsNotSearched
                | Self::NoProfile
                | Self::ProfileUnusable
                | Self::FormatsNotCompared { .. }
                | Self::ContentNotRead
        )
    }

    pub fn severity(&self) -> Severity {
        match self {
            Self::EntryNotRead { .. }
            | Self::OutsideLink { .. }
            | Self::Outdated { .. }
            | Self::AbsentFromLoneXml
            | Self::NameDiffers { .. }
            | Self::FormatDiffers { .. }
            | Self::Stray
            | Self::CopyAbsent
            | Self::EventFailed { .. }
            | Self::SizeUnreadable { .. }
            | Self::MetadataNotKept
            | Self::BagVersionUnknown { .. }
            | Self::BagLineUnusual
            | Self::BagRepeatsLine => Severity::Warning,
            Self::OnlyInManifest | Self::Unplaced | Self::PackagingLeftOut { .. } => Severity::Note,
            _ if self.is_gap() => Severity::Note,
            _ => Severity::Error,
        }
    }
}
