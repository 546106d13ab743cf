//! The pages that are printed or filed, as HTML.

mod page;
pub mod report;
