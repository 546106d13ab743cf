//! Where something stands in a package's documents, and what stood there.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::{SourcePath, Stamp};

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Spot {
    /// Relative to the package.
    pub document: SourcePath,
    /// The first line is 1. It is 0 for the document as a whole.
    pub line: u64,
}

/// A piece of a package's XML that describes a node.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Original {
    pub spot: Spot,
    pub last_line: u64,
    /// The element's name and its ID.
    pub label: String,
    pub text: String,
}

/// When a node was made and last changed in the project that exported it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Origin {
    pub created: Stamp,
    pub changed: Option<Stamp>,
}

impl fmt::Display for Spot {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.line == 0 { write!(f, "{}", self.document) } else { write!(f, "{}:{}", self.document, self.line) }
    }
}
