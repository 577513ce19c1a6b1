//! Gives each state a spot on a small grid. Every kind of diagram starts from this one layout.
//!
//! [`links`] reduces the graph to what matters here, and [`cost`] says how hard a layout is to read.
//! [`shapes`] recognises grids, rings, chains and trees, and [`seeds`] makes first guesses at the
//! rest, which [`complete`] brings within bounds and [`search`] improves. [`place`] chooses among
//! them, near to a [`previous`] placement.

mod complete;
mod cost;
mod grid;
mod links;
mod place;
mod previous;
mod search;
mod seeds;
mod shapes;

pub use cost::CROSSING;
pub use grid::{Bounds, Layout, Shape, Side, Spot};
pub use place::Placer;
pub use previous::Placement;
