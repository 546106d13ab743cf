//! Takes a delivery in: adds its files, reads them, and compares them with its checksum lists.

pub mod add;
pub mod checksum_lists;
pub mod examine;
pub mod identify;
pub mod measure;
pub mod migrate;
pub mod outside_tools;
pub mod toolkit;
