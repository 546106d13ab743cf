//! The signatures by which file formats are identified.

pub mod droid;
pub mod pronom;
