//! What a user can do, one module each. The window and the command line both come through here.

pub mod add;
pub mod check;
mod delete;
mod describe;
mod examine;
pub mod export;
mod file_work;
mod fixity;
mod identify;
mod life_cycle;
mod links;
mod lists;
mod measure;
mod migrate;
mod project;
mod provenance;
mod rearrange;
mod register;
pub mod sample;
mod sources;
mod toolkit;

pub use delete::Deleted;
pub use describe::{Assignment, Targets};
pub use fixity::Depth;
pub use identify::{FormatChange, Reidentified};
pub use life_cycle::{LifeStage, Version};
pub use lists::Comparison;
pub use project::{DEFAULT_PROFILE, PROJECT_EXTENSION, Project, profile_named};
pub use rearrange::Destination;
pub use register::RECORD_KINDS;
pub use toolkit::Toolkit;
