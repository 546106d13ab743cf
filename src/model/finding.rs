//! What a check found, as data. The translation files put it into words under its code.

use serde::Serialize;
use strum::{IntoStaticStr, VariantNames};
use uuid::Uuid;

use super::{
    Cause, Damage, FieldPath, Flaw, Format, Hindrance, Kind, Localized, Node, NodeNo, Omission, Remembered, ShownPath,
    Spot,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, IntoStaticStr)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
pub enum Severity {
    /// Stops an export.
    Error,
    Warning,
    Note,
}

/// The variants' names give the codes that `check --json` prints, and must not change.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, IntoStaticStr, VariantNames)]
#[serde(tag = "code", rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Problem {
    Required,
    NotRepeatable,
    BesideShared,
    BeforeStart,
    BeyondFile {
        size: u64,
    },
    ToBeDeleted,
    NotDeleted,
    NotUnique {
        other: String,
    },
    NotAnInteger {
        value: String,
    },
    NotADate {
        value: String,
    },
    NotADatetime {
        value: String,
    },
    AmbiguousDate {
        value: String,
    },
    AmbiguousPeriod {
        value: String,
    },
    PeriodUnread {
        value: String,
    },
    ClosureUnread,
    ClosureDoubtful {
        value: String,
        likely: String,
    },
    /// A number of years on an entry without dates.
    ClosureIsDuration {
        value: String,
        years: i32,
    },
    ClosureCountsYears {
        value: String,
        years: i32,
        likely: String,
    },
    ClosureBeforeDates {
        value: String,
        last_year: String,
        likely: String,
    },
    ClosureNotComputed {
        category: String,
    },
    ClosureRuleUnused {
        category: String,
    },
    /// An object is closed, and the subfolders of its folder are not.
    FolderNotClosed {
        folder: String,
    },
    AccessUnsettled {
        count: usize,
    },
    NotAFlag {
        value: String,
    },
    NotInVocabulary {
        value: String,
    },
    PatternMismatch {
        value: String,
        example: String,
    },
    MalformedXml {
        detail: String,
    },
    ControlCharacter,
    DanglingReference,
    FileMissing,
    FileUnreadable {
        cause: Cause,
    },
    FileNotRead,
    ChecksumMismatch,
    WasMissing,
    WasChanged,
    DeliveredDiffers {
        list: String,
        algorithm: &'static str,
    },
    ListedMissing {
        list: String,
    },
    DifferenceExplained {
        list: String,
    },
    ListUnrelated,
    ListNotCompared,
    ListUnread,
    ListOmitsFiles {
        count: u64,
    },
    ListLinesUnread {
        count: usize,
        first: String,
    },
    ExtensionMismatch {
        format: String,
    },
    FileEncrypted,
    FileRestricted,
    FileDamaged {
        damage: Damage,
    },
    ExaminationFailed {
        hindrance: Hindrance,
    },
    FormatNotExamined,
    TextIncomplete,
    FilesNotExamined {
        count: u64,
    },
    PersonalData {
        kind: &'static str,
        word: String,
    },
    FormatNotAccepted {
        format: String,
        wanted: String,
    },
    FormatTolerated {
        format: String,
    },
    FormatUnknown,
    FormatAmbiguous,
    Duplicate {
        other: String,
    },
    EmptyFile,
    SystemFile,
    NameChanged,
    NameNotPortable,
    CaseCollision {
        other: String,
    },
    UnicodeCollision {
        other: String,
    },
    LeftOut {
        reason: Omission,
    },
    /// An appraisal has begun, and so many files go into the package without a decision.
    Undecided {
        count: u64,
    },
    /// It was discarded as a duplicate, and its original has been discarded or deleted since.
    LastCopyDiscarded,
    LinksToDiscarded,
    ClosureNotCarried,
    ClosureOnlyDocumented,
    /// The format demands the time of an event.
    TimeUnknown {
        format: Format,
    },
    /// LMER logs only the events that change an object.
    EventIsNoChange,
    NotCarried {
        format: Format,
    },
    ValueNotCarried {
        format: Format,
    },
    OnlyDocumented,
    OnlyInRecord {
        format: Format,
    },
    Advised {
        format: Format,
    },
    /// It is closed, and so stays out of a finding aid that is published.
    ClosedNotPublished,
    TooManyFiles {
        format: Format,
        limit: u64,
    },
    PackageLarge {
        format: Format,
        gibibytes: u64,
    },
    AllDiscarded,
    NothingToExport {
        format: Format,
    },
    ContentNotChecked,
    FileAbsent,
    Rejected {
        note: String,
    },
    #[serde(untagged)]
    #[strum(transparent)]
    InPackage(Flaw),
    #[serde(untagged)]
    #[strum(transparent)]
    Remembered(Remembered),
}

impl Problem {
    /// The variant's name, unless the problem is one of a kind that has a fixed code.
    pub fn code(&self) -> &'static str {
        match self {
            Self::DeliveredDiffers { .. } => Self::ChecksumMismatch.into(),
            Self::ListedMissing { .. } | Self::FileAbsent => Self::FileMissing.into(),
            Self::ClosureDoubtful { .. }
            | Self::ClosureIsDuration { .. }
            | Self::ClosureCountsYears { .. }
            | Self::ClosureBeforeDates { .. } => Self::ClosureUnread.into(),
            Self::ListUnread => Self::ListNotCompared.into(),
            Self::ClosureOnlyDocumented => Self::ClosureNotCarried.into(),
            Self::TimeUnknown { .. } => Self::Required.into(),
            Self::EventIsNoChange => "value-not-carried",
            Self::LinksToDiscarded => Self::DanglingReference.into(),
            Self::InPackage(flaw) | Self::Remembered(Remembered { flaw, .. }) => flaw.code(),
            _ => self.into(),
        }
    }

    /// What was probably meant by the value in doubt.
    pub fn likely_value(&self) -> Option<&str> {
        match self {
            Self::ClosureDoubtful { likely, .. }
            | Self::ClosureCountsYears { likely, .. }
            | Self::ClosureBeforeDates { likely, .. } => Some(likely),
            _ => None,
        }
    }

    /// Whether it is a doubt about a typed closure period.
    pub fn is_closure_in_doubt(&self) -> bool {
        self.code() == <&str>::from(Self::ClosureUnread)
    }

    /// Whether it names something that was not checked.
    pub fn is_gap(&self) -> bool {
        self.flaw().is_some_and(Flaw::is_gap)
    }

    /// What is or was wrong with a package.
    pub fn flaw(&self) -> Option<&Flaw> {
        match self {
            Self::InPackage(flaw) | Self::Remembered(Remembered { flaw, .. }) => Some(flaw),
            _ => None,
        }
    }

    pub fn severity(&self) -> Severity {
        match self {
            Self::InPackage(flaw) => flaw.severity(),
            Self::ControlCharacter
            | Self::Remembered(_)
            | Self::Rejected { .. }
            | Self::AmbiguousPeriod { .. }
            | Self::PeriodUnread { .. }
            | Self::ClosureUnread
            | Self::ClosureDoubtful { .. }
            | Self::ClosureIsDuration { .. }
            | Self::ClosureCountsYears { .. }
            | Self::ClosureBeforeDates { .. }
            | Self::ClosureRuleUnused { .. }
            | Self::ClosureNotComputed { .. }
            | Self::ToBeDeleted
            | Self::WasMissing
            | Self::WasChanged
            | Self::DifferenceExplained { .. }
            | Self::ListUnrelated
            | Self::ListNotCompared
            | Self::ListUnread
            | Self::ListLinesUnread { .. }
            | Self::ExtensionMismatch { .. }
            | Self::FileEncrypted
            | Self::FileDamaged { .. }
            | Self::ExaminationFailed { .. }
            | Self::FormatNotAccepted { .. }
            | Self::EmptyFile
            | Self::SystemFile
            | Self::NameChanged
            | Self::NameNotPortable
            | Self::CaseCollision { .. }
            | Self::UnicodeCollision { .. }
            | Self::ClosureNotCarried
            | Self::ClosureOnlyDocumented
            | Self::Undecided { .. }
            | Self::LastCopyDiscarded
            | Self::EventIsNoChange
            | Self::ValueNotCarried { .. }
            | Self::Advised { .. }
            | Self::PackageLarge { .. }
            | Self::NotCarried { .. } => Severity::Warning,
            Self::LeftOut { reason: Omission::SystemFile }
            | Self::ContentNotChecked
            | Self::ClosedNotPublished
            | Self::OnlyDocumented
            | Self::OnlyInRecord { .. }
            | Self::ListOmitsFiles { .. }
            | Self::FolderNotClosed { .. }
            | Self::AccessUnsettled { .. }
            | Self::FormatUnknown
            | Self::FileRestricted
            | Self::FormatNotExamined
            | Self::TextIncomplete
            | Self::FilesNotExamined { .. }
            | Self::PersonalData { .. }
            | Self::FormatTolerated { .. }
            | Self::FormatAmbiguous
            | Self::Duplicate { .. } => Severity::Note,
            Self::LeftOut { .. } => Severity::Warning,
            _ => Severity::Error,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Finding {
    pub problem: Problem,
    pub node: NodeNo,
    pub node_id: Uuid,
    pub kind: Kind,
    pub title: String,
    /// The title of the parent, where it is known. It tells nodes of one title apart.
    pub within: Option<String>,
    /// The field's address and its label.
    pub field: Option<(FieldPath, Localized)>,
    pub path: Option<ShownPath>,
    /// Where in a package's documents it is.
    pub spot: Option<Spot>,
    /// Among several packages, the name of the one that it is about. Empty for what lies beside them.
    pub package: Option<String>,
    /// The number under which a standard states the rule that is broken, such as `CSIP71`.
    pub rule: Option<String>,
}

impl Finding {
    pub fn at(node: &Node, problem: Problem) -> Self {
        Self {
            rule: problem.flaw().and_then(Flaw::rule).map(str::to_owned),
            problem,
            node: node.no,
            node_id: node.id,
            kind: node.kind,
            title: node.caption(),
            within: None,
            field: None,
            spot: None,
            package: None,
            path: node.path().map(ShownPath),
        }
    }

    /// The node's title, after that of its parent.
    pub fn place(&self) -> String {
        self.within.as_ref().map_or_else(|| self.title.clone(), |parent| format!("{parent} › {}", self.title))
    }

    /// The file, else the place in a document, else the node. The package comes first, unless that names it.
    pub fn location(&self) -> String {
        let place = self.path.as_ref().map(ToString::to_string).or_else(|| self.spot.as_ref().map(Spot::to_string));
        let node = || super::text::one_line(&self.place());
        match (self.package.as_deref().filter(|package| !package.is_empty()), place) {
            (None, place) => place.unwrap_or_else(node),
            (Some(package), Some(place)) if place.starts_with(package) => place,
            (Some(package), None) if self.problem.flaw().is_some() => package.to_owned(),
            (Some(package), place) => format!("{package} › {}", place.unwrap_or_else(node)),
        }
    }

    pub fn severity(&self) -> Severity {
        self.problem.severity()
    }

    /// The label of the field that is at fault. A note that could explain a difference is not.
    pub fn field_label(&self) -> Option<&Localized> {
        let is_difference = matches!(
            self.problem,
            Problem::DeliveredDiffers { .. } | Problem::ListedMissing { .. } | Problem::DifferenceExplained { .. }
        );
        if !is_difference { self.field.as_ref().map(|(_, label)| label) } else { None }
    }

    pub fn field_path(&self) -> Option<&FieldPath> {
        self.field.as_ref().map(|(path, _)| path)
    }
}
