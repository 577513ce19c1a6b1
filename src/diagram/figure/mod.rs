//! The diagram as a figure of circles and curves, for print, for the web and for JFLAP.
//!
//! [`positions`] turns the layout's grid into points, and [`strokes`] picks for each arrow the best
//! of its possible [`curves`] and a place for its label. [`layout`] puts the two together.

mod centring;
mod curves;
mod geometry;
mod jflap;
mod layout;
mod positions;
mod strokes;
mod svg;
mod tex;
mod tikz;

pub use jflap::jflap_positions;
pub use svg::svg;
pub use tikz::tikz;
