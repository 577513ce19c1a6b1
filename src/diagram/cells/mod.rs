//! The diagram in the cells of a terminal.
//!
//! ```text
//!     b
//!    ┌─┐
//!    │ ▼
//!    ╭────╮───a───▶╔════╗
//! ──▶│ q0 │        ║ q1 ║
//!    ╰────╯◀──a,b──╚════╝
//! ```
//!
//! The [`router`] joins the placed states by level and upright lines. Its [`sketch`] knows only
//! what lies above or beside what. [`rows`] and then [`columns`] pack that into cells as tightly as
//! a [`style`] allows, with room for every label, which gives a [`plan`] to [`paint`]. [`drawing`] tries
//! tighter styles, and [`fit`] other layouts, until one is small enough.
//!
//! Arrows never join or share a cell, except to cross: there the upright line is whole and the
//! level one passes behind it, `─│─`.

mod assemble;
mod canvas;
mod columns;
mod drawing;
mod fit;
mod labels;
mod lattice;
mod loops;
mod paint;
mod picture;
mod plan;
mod router;
mod rows;
mod sketch;
mod spacing;
mod style;
#[cfg(test)]
mod tests;

pub use canvas::Part;
pub use picture::{Options, Picture};
