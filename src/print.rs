//! The pages that are printed or filed, as HTML.

pub mod lists;
mod page;
pub mod report;
