//! Creates, moves and deletes the nodes of the tree.

pub mod delete;
pub mod life_cycle;
pub mod moving;
