//! Delivered files: finding, reading, identifying and copying them. They are only ever opened for reading.

mod archive;
mod batches;
mod contents;
pub mod durable;
mod hash;
mod identify;
mod image;
mod inspect;
mod md5_lanes;
mod parallel;
pub mod preview;
mod program;
mod read;
mod read_ahead;
pub mod round_trips;
mod scan;
mod staging;
mod text;
mod uncached_reader;
mod unpack;
mod worker;

pub use archive::{Archive, list_container};
pub use batches::{BatchSize, Batches};
pub use contents::Contents;
pub use hash::Hasher;
pub use identify::FormatIdentifier;
pub use inspect::{Inspected, Inspector};
pub use parallel::{Load, map_in_parallel};
pub use program::run_program;
pub use read::{Reader, head_of_scanned, open, read_whole, stat};
pub use scan::{Delivery, FileEntry, Folder};
pub use staging::{Container, Staging};
pub use text::looks_like_text;
pub use unpack::Allowance;
pub use worker::WorkerProcess;
