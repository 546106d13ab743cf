//! Finds nodes and shows them: search, filters, the rows of the table, and previews of files.

pub mod file_texts;
pub mod filter;
pub mod lineage;
pub mod preview;
pub mod search;
pub mod table_rows;
