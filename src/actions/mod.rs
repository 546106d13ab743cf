//! What a user can do, one module each. The window and the command line both come through here.

pub mod add;
pub mod check;
mod describe;
pub mod export;
mod links;
mod measure;
mod project;
mod provenance;
mod rearrange;
pub mod sample;

pub use describe::{Assignment, Targets};
pub use project::{DEFAULT_PROFILE, PROJECT_EXTENSION, Project, profile_named};
pub use rearrange::Destination;
