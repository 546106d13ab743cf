//! Delivered files: finding, reading and copying them. They are only ever opened for reading.

mod parallel;
mod read;
mod scan;
mod staging;

pub use parallel::map_in_parallel;
pub use read::{Reader, stat};
pub use scan::{Delivery, Entry, Folder};
pub use staging::{Container, Staging};
