//! Sets the values of fields: on one node, on many, or from a spreadsheet.

pub mod links;
pub mod plan;
pub mod recipes;
pub mod register;
pub mod shared_values;
pub mod sheet;
pub mod suggestions;
pub mod values;
