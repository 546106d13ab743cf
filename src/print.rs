//! The pages that are printed or filed, as HTML.

pub mod report;
