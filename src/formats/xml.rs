//! XML of any kind: writing it, reading it element by element, and validating it.

pub mod element;
pub mod entities;
mod plain;
pub mod stream;
pub mod tag;
pub mod well_formed;
pub mod writer;
pub mod xsd;
