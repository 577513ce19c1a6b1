//! States and labelled arrows.

pub mod assemble;
pub mod ranges;
