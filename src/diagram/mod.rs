//! State diagrams: on the character grid, and as SVG, TikZ and DOT.
//!
//! [`graph`] merges parallel moves into arrows, [`order`] stands the states in one row and
//! [`route`] sends each arrow along, above or below that row. From there [`grid`] works in
//! character cells and [`figure`] in curves. DOT leaves the layout to Graphviz.

mod dot;
mod figure;
mod graph;
mod grid;
mod label;
mod order;
mod route;
#[cfg(test)]
mod tests;
mod text;

pub use dot::dot;
pub use figure::{svg, tikz};
pub use grid::{Options, Part, Picture};
