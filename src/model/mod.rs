//! Plain data that every other layer shares. Nothing here reads or writes.

mod change;
mod checksum;
mod error;
mod field_path;
mod file;
mod finding;
mod format;
pub mod keys;
mod kind;
mod node;
mod package_path;
mod progress;
mod source_path;
mod surroundings;
pub mod text;
mod value;

pub use change::{Action, Change, ProfileRef, Relocation, Step, StepNo};
pub use checksum::{Algorithm, Digest};
pub use error::{Cause, Error, ProfileFault, Result, ShownPath};
pub use field_path::{FieldPath, Segment};
pub use file::{FileFacts, Measurement, Omission, Source, SourceNo};
pub use finding::{Finding, Problem, Severity};
pub use format::Format;
pub use kind::Kind;
pub use node::{Node, NodeNo, Place, Stamp, Time, Totals};
pub use package_path::{PackagePath, PathRegister};
pub use progress::{Progress, Stage, Status};
pub use source_path::SourcePath;
pub use surroundings::{SOFTWARE, Surroundings};
pub use text::{Language, Localized};
pub use value::{Fields, Value};
