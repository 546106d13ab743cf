//! What a user can do, in a folder for each kind of work. The window and the command line both come through here.

pub mod access;
pub mod appraise;
pub mod arrange;
pub mod check;
pub mod describe;
pub mod export;
pub mod find;
pub mod import;
pub mod intake;
pub mod project;
pub mod review;

pub use self::intake::toolkit::Toolkit;
pub use self::project::{PROJECT_EXTENSION, Project};
