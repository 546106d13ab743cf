//! Outside formats. This is the only layer that holds XML.

pub mod bagit;
mod element;
mod extension;
pub mod lmer;
pub mod mets;
mod mets_document;
mod mods;
mod premis;
mod xml;

pub use mets_document::Header;
pub use xml::fragment;
