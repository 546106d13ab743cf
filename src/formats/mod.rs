//! Outside formats. This is the only layer that holds XML.

pub mod bagit;
pub mod checksum_list;
mod closure_note;
mod code_page;
pub mod decode;
pub mod dimag;
pub mod dla;
pub mod droid;
mod element;
mod extension;
mod kost;
pub mod lmer;
pub mod mets;
mod mets_document;
mod mods;
pub mod office;
mod premis;
pub mod pronom;
pub mod reading;
pub mod scope;
pub mod sheet;
pub mod tool_report;
mod xml;

pub use mets_document::Header;
pub use xml::fragment;
