//! What belongs to the process as a whole: the projects that it has open, its temporary folders, and the
//! signals that end it.

pub mod console;
pub mod open_projects;
pub mod paths;
pub mod signals;
pub mod temporary;
