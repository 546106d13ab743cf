//! The product as its users meet it. These tests need no display and nothing from outside.

mod command_line;
mod export;
mod fixtures;
mod generated;
mod history;
mod intake;
mod profiles;
#[path = "../scratch/mod.rs"]
mod scratch;
mod source_tree;
mod store;
mod window;
