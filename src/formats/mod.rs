//! Outside formats. This is the only layer that holds XML.

pub mod checksum_list;
pub mod contents;
pub mod encoding;
pub mod packages;
pub mod reading;
pub mod sheet;
pub mod signatures;
pub mod standards;
pub mod xml;
