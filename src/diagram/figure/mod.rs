//! The diagram as a figure of circles and curves, for print and for the web.

mod geometry;
mod layout;
mod svg;
mod tex;
mod tikz;

pub use svg::svg;
pub use tikz::tikz;
