//! The product as its users meet it. These tests need no display and nothing from outside.

mod appraisal;
mod checksum_lists;
mod closure;
mod command_line;
mod contents;
mod exchange;
mod export;
mod faults;
mod fixity;
mod fixtures;
mod formats;
mod generated;
mod history;
mod identify;
mod intake;
mod life_cycle;
mod losses;
mod packages;
mod parsers;
mod preview;
mod profiles;
mod reading_room;
mod renewing;
mod resume;
mod round_trip;
#[path = "../scratch/mod.rs"]
mod scratch;
mod search;
mod sheets;
mod source_tree;
mod standard_places;
mod standards;
mod store;
mod window;
mod windows;
