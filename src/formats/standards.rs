//! The standards that several package formats write: METS, MODS, PREMIS, BagIt, and Konvolut's own record.

pub mod bagit;
pub mod closure_note;
pub mod further_values;
pub mod mets;
pub mod mods;
pub mod own_record;
pub mod premis;
