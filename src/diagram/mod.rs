//! State diagrams: in a terminal's cells, and as SVG, TikZ, DOT and positions for JFLAP.
//!
//! [`graph`] merges parallel moves into arrows, and [`placement`] stands the states on a small
//! grid. From there [`cells`] works in characters and [`figure`] in curves. DOT leaves the layout
//! to Graphviz.

mod budget;
mod cells;
mod dot;
mod figure;
mod graph;
mod label;
mod placement;
#[cfg(test)]
mod tests;
mod text;
mod traps;

pub use cells::{Options, Part, Picture};
pub use dot::dot;
pub use figure::{jflap_positions, svg, tikz};
pub use graph::LabelledGraph;
pub use placement::Placement;
