//! What is wrong with a package as it was delivered, and what could not be checked in it.

use serde::{Deserialize, Serialize};
use strum::{IntoStaticStr, VariantNames};

use super::{Cause, Omission, Severity};

/// The code of all that a check had to leave out.
pub const NOT_CHECKED: &str = "not-checked";

/// A variant's name is the ID of its message, and its `reason` in `check --json`. Projects store flaws, so
/// no variant may go or lose a member.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, IntoStaticStr, VariantNames)]
#[serde(tag = "code", rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Flaw {
    ArchiveDamaged {
        detail: String,
    },
    /// For the entries of an archive next to which it is damaged.
    BesideDamage,
    EntryTwice,
    EntryNotRead {
        reason: Omission,
    },
    PathOutside,

    NotWellFormed {
        detail: String,
    },
    XmlFaulty {
        part: String,
    },
    EncodingUnknown {
        name: String,
    },
    EncodingDiffers {
        name: String,
    },
    XmlCutOff,
    XmlZeroed,
    XmlTooDense,
    XmlTooDeep {
        limit: usize,
    },
    XmlTooLarge {
        limit: u64,
    },
    EntitiesTooLarge {
        limit: usize,
    },
    EntityNotRead {
        name: String,
    },
    DuplicateId {
        id: String,
    },
    DanglingId {
        attribute: String,
        id: String,
    },
    DanglingLink {
        element: String,
        id: String,
    },
    OutsideLink {
        element: String,
        id: String,
    },
    SchemaViolation {
        rule: String,
        element: String,
        detail: String,
    },
    Outdated {
        value: String,
    },

    ElementMissing {
        element: String,
    },
    /// The KOST's rules hold for the package, and forbid the element.
    ElementForbidden {
        element: String,
    },
    /// The same element in a PREMIS 1 document that may follow other rules than the KOST's.
    ElementUnwelcome {
        element: String,
    },
    FileCountDiffers {
        declared: String,
        files: u64,
    },
    EventTimeUnread {
        value: String,
    },
    EventTimeMissing,
    FileDeleted,

    Absent,
    Renamed {
        found: String,
    },
    AbsentFromLoneXml,
    NotFetched,
    Unreadable {
        cause: Cause,
    },
    NameDiffers {
        found: String,
    },
    DigestDiffers {
        algorithm: String,
        list: String,
    },
    LineEndsDiffer {
        algorithm: String,
        list: String,
    },
    DigestMalformed {
        algorithm: String,
        list: String,
    },
    DigestsDisagree {
        algorithm: String,
    },
    SizeDiffers {
        declared: u64,
        size: u64,
    },
    FormatDiffers {
        declared: String,
        identified: String,
    },
    Unlisted {
        list: String,
    },
    Stray,
    Companion,
    Undescribed,
    PackageEmpty,
    CopyAbsent,
    EventFailed {
        event: String,
    },
    SizeUnreadable {
        value: String,
    },
    OnlyInManifest,
    Unplaced,
    MetadataNotKept,
    PackagingLeftOut {
        count: u64,
    },

    BagDeclarationMissing,
    BagDeclarationFaulty,
    BagVersionUnknown {
        version: String,
    },
    BagEncodingUnknown {
        name: String,
    },
    BagWithoutData,
    BagWithoutManifest,
    BagLineFaulty,
    BagLineUnusual,
    BagListsTwice,
    BagRepeatsLine,
    BagPathMisplaced,
    BagOxumDiffers {
        declared_files: u64,
        declared_bytes: u64,
        files: u64,
        bytes: u64,
    },
    BagTagManifestIncomplete {
        manifest: String,
    },
    BagFetchUnlisted,

    /// `rule` is the number of a requirement of E-ARK, and `place` the element or attribute that it is about.
    RequirementMissing {
        rule: String,
        place: String,
    },
    RequirementRepeated {
        rule: String,
        place: String,
    },
    RequirementValue {
        rule: String,
        place: String,
        value: String,
        wanted: String,
    },
    RequirementAdvised {
        rule: String,
        place: String,
        value: String,
        wanted: String,
    },

    /// It only names the version of eCH-0160 that a package states.
    SipVersion {
        version: String,
    },
    SipNotLaidOut,
    SipName {
        name: String,
    },
    SipEntryForbidden,
    SipEntryMissing,
    SipNameCharacters,
    SipPathTooLong {
        length: usize,
        limit: usize,
    },
    SipTooManyFiles {
        limit: u64,
    },
    SipFolderFull {
        limit: usize,
    },
    SipLarge {
        gibibytes: u64,
    },
    SipSchemasAltered {
        element: String,
    },
    SipPrefix,
    SipUnlisted,
    SipUnreferenced,
    SipWithoutContent,
    SipWithoutPosition,
    SipAttachment,
    SipDateInFuture {
        value: String,
    },
    SipDatesReversed,
    SipDatesOutside,
    SipEstimateUnexplained,

    /// Umlauts that were encoded twice have been read as they were meant.
    TextMended,
    MessageVersionUnknown {
        namespace: String,
    },
    RecordUnknown {
        element: String,
    },
    RecordIdUnusable {
        id: String,
    },
    MessageIsPart {
        number: u64,
        total: u64,
    },

    NoChecksum,
    AlgorithmUnknown {
        name: String,
    },
    Remote,
    NoSchema {
        namespace: String,
    },
    SchemaUnusable {
        detail: String,
    },
    SurroundingsNotSearched,
    NoProfile,
    ProfileUnusable,
    FormatsNotCompared {
        count: u64,
    },
    ContentNotRead,
    DocumentIsContent,
    DocumentWithoutFiles,
    /// A checksum list, or a document with checksums.
    ChecksumsNotCompared,
    LinesNotCompared {
        count: usize,
    },
}

impl Flaw {
    /// The codes of `check --json`, which must not change.
    pub fn code(&self) -> &'static str {
        match self {
            Self::Absent
            | Self::Renamed { .. }
            | Self::PackageEmpty
            | Self::AbsentFromLoneXml
            | Self::NotFetched
            | Self::CopyAbsent => "file-missing",
            Self::Unreadable { .. } => "file-unreadable",
            Self::DigestDiffers { .. }
            | Self::LineEndsDiffer { .. }
            | Self::DigestMalformed { .. }
            | Self::DigestsDisagree { .. } => "checksum-mismatch",
            Self::BesideDamage => "archive-damaged",
            Self::ElementMissing { .. } => "required",
            Self::ElementUnwelcome { .. } => "element-forbidden",
            Self::EventTimeMissing => "event-time-unread",
            Self::SizeDiffers { .. } => "size-mismatch",
            Self::FormatDiffers { .. } => "format-mismatch",
            Self::Unlisted { .. } | Self::Stray | Self::Companion | Self::Undescribed => "file-unlisted",
            Self::DanglingId { .. } | Self::DanglingLink { .. } | Self::OutsideLink { .. } => "dangling-reference",
            Self::SchemaViolation { .. } => "schema",
            Self::NotWellFormed { .. }
            | Self::XmlFaulty { .. }
            | Self::EncodingUnknown { .. }
            | Self::EncodingDiffers { .. }
            | Self::XmlCutOff
            | Self::XmlZeroed
            | Self::EntityNotRead { .. } => "malformed-xml",
            Self::XmlTooDeep { .. } | Self::XmlTooDense | Self::XmlTooLarge { .. } | Self::EntitiesTooLarge { .. } => {
                "limit"
            }
            Self::ChecksumsNotCompared => "list-not-compared",
            Self::LinesNotCompared { .. } => "list-lines-unread",
            Self::SipVersion { .. } => "standard-version",
            _ if self.is_gap() => NOT_CHECKED,
            _ if self.rule().is_some() => "requirement",
            _ if <&str>::from(self).starts_with("sip-") => "sip-rule",
            _ if <&str>::from(self).starts_with("bag-") => "bag",
            _ => self.into(),
        }
    }

    /// The number under which a standard states the rule that is broken.
    pub fn rule(&self) -> Option<&str> {
        match self {
            Self::RequirementMissing { rule, .. }
            | Self::RequirementRepeated { rule, .. }
            | Self::RequirementValue { rule, .. }
            | Self::RequirementAdvised { rule, .. } => Some(rule),
            _ => None,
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
                | Self::DocumentIsContent
                | Self::DocumentWithoutFiles
                | Self::ChecksumsNotCompared
                | Self::LinesNotCompared { .. }
        )
    }

    /// Whether it says that files were not compared with a checksum.
    pub fn leaves_content_unchecked(&self) -> bool {
        matches!(self, Self::ContentNotRead | Self::NoChecksum | Self::Remote | Self::AlgorithmUnknown { .. })
    }

    pub fn severity(&self) -> Severity {
        match self {
            Self::EntryNotRead { reason } if reason.failure().is_some() => Severity::Error,
            Self::EntryNotRead { .. }
            | Self::Companion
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
            | Self::ElementUnwelcome { .. }
            | Self::EventTimeUnread { .. }
            | Self::EventTimeMissing
            | Self::RequirementAdvised { .. }
            | Self::SipNotLaidOut
            | Self::SipFolderFull { .. }
            | Self::SipLarge { .. }
            | Self::SipEstimateUnexplained
            | Self::TextMended
            | Self::MessageVersionUnknown { .. }
            | Self::MessageIsPart { .. }
            | Self::BagRepeatsLine => Severity::Warning,
            Self::SipVersion { .. } => Severity::Note,
            Self::OnlyInManifest | Self::FileDeleted | Self::Unplaced | Self::PackagingLeftOut { .. } => Severity::Note,
            _ if self.is_gap() => Severity::Note,
            _ => Severity::Error,
        }
    }
}

/// A flaw of an imported package that nobody has acknowledged yet.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Remembered {
    #[serde(flatten)]
    pub flaw: Flaw,
    /// How many further ones of its kind it stands for.
    pub more: u64,
}

impl From<&Remembered> for &'static str {
    fn from(remembered: &Remembered) -> Self {
        (&remembered.flaw).into()
    }
}
