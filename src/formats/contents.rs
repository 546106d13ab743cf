//! What is inside delivered files, as Konvolut or another program reads it.

pub mod office;
pub mod tool_report;
