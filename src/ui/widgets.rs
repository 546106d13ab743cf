//! The parts from which the views and dialogs are made.

pub mod controls;
pub mod form;
pub mod locks;
pub mod notices;
pub mod picker;
pub mod preview;
pub mod table;
pub mod tree;
