//! Why an action failed, as data. The translation files put it into words under its code.

use std::path::Path;
use std::{fmt, io};

use serde::{Deserialize, Serialize};
use strum::VariantNames;

use super::{Kind, text, windows_names};

pub type Result<T, E = Error> = std::result::Result<T, E>;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, VariantNames)]
#[serde(tag = "code", rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Error {
    CannotRead {
        path: ShownPath,
        cause: Cause,
    },
    CannotWrite {
        path: ShownPath,
        cause: Cause,
    },
    /// `files` are the names of the schemas.
    EchSchemasMissing {
        files: String,
    },
    NoMessageToAnswer,
    MessageNotAnswerable {
        name: String,
    },
    NotAProject {
        path: ShownPath,
    },
    NewerProject {
        path: ShownPath,
        version: i32,
        known: i32,
    },
    AlreadyExists {
        path: ShownPath,
    },
    Store {
        cause: Cause,
    },
    UnknownProfile {
        id: String,
        known: String,
    },
    Profile {
        file: String,
        line: String,
        fault: ProfileFault,
    },
    NoSuchNode {
        id: String,
    },
    NoTarget,
    MalformedKey {
        key: String,
    },
    MalformedAssignment {
        text: String,
    },
    UnknownField {
        key: String,
        kind: Kind,
    },
    RootField {
        key: String,
    },
    SystemField {
        key: String,
    },
    SingleField {
        key: String,
    },
    GroupField {
        key: String,
        member: String,
    },
    Nesting {
        child: Kind,
        parent: Kind,
    },
    IntoItself,
    RootIsFixed,
    RecordInUse {
        count: u64,
    },
    NothingMigrated {
        path: ShownPath,
    },

    NothingToUndo,
    NothingToRedo,
    Incomplete {
        count: u64,
    },
    ExportInvalid {
        document: String,
        line: u64,
        detail: String,
    },
    NothingToMerge,
    TextIndexUnusable {
        path: ShownPath,
        cause: Cause,
    },
    ReaderKilled {
        path: ShownPath,
        hindrance: super::Hindrance,
    },
    MergeDiscarded {
        title: String,
    },
    MergeFinished {
        title: String,
    },
    NothingToSplit,
    NotAppraisable,
    NoPublicForm,
    PrintEnding {
        path: ShownPath,
    },
    NoSuchRow {
        row: String,
    },
    TargetNotEmpty {
        path: ShownPath,
    },
    TargetInSource {
        path: ShownPath,
        source: ShownPath,
    },
    SourceMissing {
        path: ShownPath,
    },
    SourceChanged {
        path: ShownPath,
    },
    ReadBackDiffers {
        path: ShownPath,
    },
    NoSignatures {
        path: ShownPath,
    },
    NoSuchFormat {
        puid: String,
    },
    NoChecksums {
        path: ShownPath,
    },
    UnrelatedList {
        path: ShownPath,
    },
    ProgramFailed {
        program: ShownPath,
        cause: Cause,
    },
    NotExamined {
        tool: &'static str,
        title: String,
        cause: Cause,
    },
    NotAPackage {
        path: ShownPath,
    },
    UnpacksTooLarge {
        path: ShownPath,
        megabytes: u64,
    },
    NotYetRead {
        path: ShownPath,
    },
    NoSchemas {
        path: ShownPath,
    },
    WouldOverwrite {
        path: ShownPath,
    },
    /// The file as a whole cannot be read as a sheet.
    Sheet {
        path: ShownPath,
        fault: Box<SheetFault>,
    },
    SheetRow {
        path: ShownPath,
        row: String,
        fault: Box<SheetFault>,
    },
    SheetEnding {
        path: ShownPath,
    },
    NotADay {
        text: String,
    },
    NameRefused {
        name: String,
        path: ShownPath,
    },
    NotPublished {
        path: ShownPath,
        kept: ShownPath,
        cause: Cause,
    },
    SheetWasChanged {
        path: ShownPath,
    },
    LockInDoubt {
        path: ShownPath,
        holder: String,
        lock: ShownPath,
    },
    SettingsFaulty {
        path: ShownPath,
        line: String,
    },
    EventIsLogged,
    ExportRuns,
    NothingToAcknowledge,
    ReportIsSigned {
        path: ShownPath,
    },
    NoPurpose,
    NoReason,
    NothingToSettle,
    NotAClosure,
    SettledBeforeDates {
        title: String,
    },
    NothingToRelease,
    ReleaseOfStructure,
    CopyNotWhole {
        path: ShownPath,
    },
    NotKnownToBeSafe {
        name: String,
    },
    NoProgramFor {
        path: ShownPath,
    },
    InUse {
        path: ShownPath,
        holder: String,
    },
    ProjectDamaged {
        path: ShownPath,
        backup: ShownPath,
    },
    NothingRelinked {
        path: ShownPath,
    },
    NoWindow {
        detail: String,
    },
    Cancelled,
    Crashed,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, VariantNames)]
#[serde(tag = "code", rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum Cause {
    NotFound,
    Denied,
    DiskFull,
    DriveFailed,
    ReadOnly,
    NameTaken,
    BadName,
    IsAFolder,
    NotAFolder,
    NotAFile,
    TooLarge,
    TimeLimit,
    Busy,
    Damaged,
    Encrypted,
    UnknownCompression,
    SplitArchive,
    IsOpenProject,
    /// The content lies in a cloud or on tape.
    Placeholder,
    Other {
        detail: String,
    },
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, VariantNames)]
#[serde(tag = "code", rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum ProfileFault {
    Syntax { detail: String },
    UnknownProperty { name: String, known: String },
    UnknownSetting { name: String, known: String },
    UnknownBase { id: String },
    BadKey { key: String },
    DefinedTwice { key: String },
    PropertyMissing { key: String, property: &'static str },
    NoSuchGroup { key: String },
    EmptyGroup { key: String },
    NoSuchSection { key: String, section: String },
    NoSuchSibling { key: String, other: String },
    NoSuchVocabulary { key: String, known: String },
    BadPattern { key: String, detail: String },
    BadMapping { key: String, mapping: String },
    FailsOwnCheck { key: String, property: &'static str },
    HiddenButRequired { key: String },
}

/// Why a spreadsheet cannot be taken or written.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, VariantNames)]
#[serde(tag = "code", rename_all = "kebab-case")]
#[strum(serialize_all = "kebab-case")]
pub enum SheetFault {
    NotASheet,
    SheetEmpty,
    WorkbookDamaged { detail: String },
    WorkbookTooLarge { megabytes: u64 },
    BeyondXlsx,
    OpenQuote,
    OnlyHiddenSheet { name: String },
    TooManyCells { column: String },
    FormulaError { cell: String, column: String, value: String },
    FormulaWithoutResult { cell: String, column: String },
    MergedAcrossFields { cell: String, column: String, other: String },
    SeveralMatch { column: String, value: String },
    TwoReadings { column: String, value: String },
    RowsDisagree { column: String, other: String },
    ColumnsDisagree { column: String, other: String },
}

/// A path made readable for a message.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct ShownPath(pub String);

impl<P: AsRef<Path>> From<P> for ShownPath {
    fn from(path: P) -> Self {
        if let Some(path) = path.as_ref().to_str()
            && cfg!(windows)
        {
            let readable = |name: &str| text::readable_name(&windows_names::unescaped(name));
            return Self(windows_names::plain(path).split('\\').map(readable).collect::<Vec<_>>().join("\\"));
        }
        let names = path.as_ref().as_os_str().as_encoded_bytes().split_inclusive(|&byte| byte == b'/');
        Self(names.map(text::readable_name).collect())
    }
}

impl fmt::Display for ShownPath {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl From<io::Error> for Cause {
    fn from(error: io::Error) -> Self {
        use io::ErrorKind as Io;
        /// Windows' errors for a file that another program has open, or has locked.
        const HELD: [i32; 2] = [32, 33];
        match error.kind() {
            _ if cfg!(windows) && error.raw_os_error().is_some_and(|code| HELD.contains(&code)) => Self::Busy,
            Io::NotFound => Self::NotFound,
            Io::PermissionDenied => Self::Denied,
            Io::StorageFull | Io::QuotaExceeded => Self::DiskFull,
            Io::ReadOnlyFilesystem => Self::ReadOnly,
            Io::AlreadyExists | Io::DirectoryNotEmpty => Self::NameTaken,
            Io::InvalidFilename => Self::BadName,
            Io::IsADirectory => Self::IsAFolder,
            Io::NotADirectory => Self::NotAFolder,
            Io::FileTooLarge => Self::TooLarge,
            _ => Self::Other { detail: error.to_string() },
        }
    }
}

impl Error {
    pub fn reading<E: Into<Cause>>(path: &Path) -> impl Fn(E) -> Self {
        move |error| Self::CannotRead { path: path.into(), cause: error.into() }
    }

    pub fn writing<E: Into<Cause>>(path: &Path) -> impl Fn(E) -> Self {
        move |error| Self::CannotWrite { path: path.into(), cause: error.into() }
    }

    /// Whether the call was sound and the state of things stood against it.
    pub fn is_refusal(&self) -> bool {
        matches!(
            self,
            Self::SheetRow { .. }
                | Self::Nesting { .. }
                | Self::InUse { .. }
                | Self::LockInDoubt { .. }
                | Self::NothingRelinked { .. }
                | Self::IntoItself
                | Self::RootIsFixed
                | Self::NothingToSettle
                | Self::NothingToAcknowledge
                | Self::NothingToUndo
                | Self::NothingToRedo
                | Self::Incomplete { .. }
                | Self::ExportInvalid { .. }
                | Self::TargetNotEmpty { .. }
                | Self::TargetInSource { .. }
                | Self::SourceMissing { .. }
                | Self::SourceChanged { .. }
                | Self::ReadBackDiffers { .. }
                | Self::Cancelled
        )
    }
}
