//! Creates, moves, merges, splits and deletes the nodes of the tree.

mod absorbing;
pub mod delete;
pub mod life_cycle;
pub mod merge;
pub mod moving;
pub mod split;
