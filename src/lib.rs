//! The parts of the `konvolut` program. They serve its binary and its tests, and are no public API.
//! `docs/architecture.md` says what each may know.
#![doc(hidden)]
#![warn(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

pub mod actions;
pub mod cli;
pub mod formats;
pub mod model;
pub mod payload;
pub mod print;
pub mod profile;
pub mod settings;
pub mod store;
pub mod system;
pub mod ui;
pub mod words;
