//! Turns text of any character encoding into UTF-8.

pub mod code_page;
pub mod decode;
