//! The diagram on the character grid.
//!
//! ```text
//!      b
//!     ┌─┐
//!     │ ▼
//!    ╭────╮   a    ╔════╗
//! ──▶│ q0 │───────▶║ q1 ║
//!    ╰────╯        ╚════╝
//!      ▲             │
//!      └─────a,b─────┘
//! ```
//!
//! Arrows never join or share a cell, except to cross: there the upright line is whole and the
//! level one passes behind it, `─│─`.

mod layout;
mod paint;
mod picture;
mod tracks;

use super::graph::Graph;
use super::route::routes;
use super::text::Charset;
use crate::automata::{Automaton, StateId};
use layout::Layout;
pub use picture::{Part, Picture};

const MAX_STATES: usize = 500;
const MAX_CELLS: usize = 4_000_000;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Options {
    pub ascii: bool,
    /// Leaves out the states from which nothing can be accepted, and the arrows into them.
    pub hide_trap: bool,
    /// For a half-typed table: draws no initial arrow.
    pub no_initial: bool,
    /// The columns and rows to aim for. The picture is still whole if it cannot fit them.
    pub fit: Option<(usize, usize)>,
}

impl Picture {
    /// `None` beyond 500 states or four million cells.
    pub fn draw(automaton: &Automaton, options: Options) -> Option<Picture> {
        Picture::draw_after(&[], automaton, options)
    }

    /// Draws an edited automaton with its states in the order of this picture, even where the
    /// edit makes or breaks a chain. Only a new initial state or a new trap changes place.
    pub fn redraw(&self, automaton: &Automaton, options: Options) -> Option<Picture> {
        Picture::draw_after(&self.states().collect::<Vec<_>>(), automaton, options)
    }

    fn draw_after(earlier: &[StateId], automaton: &Automaton, options: Options) -> Option<Picture> {
        if automaton.nfa.state_count() > MAX_STATES {
            return None;
        }
        let charset = if options.ascii { Charset::Ascii } else { Charset::Unicode };
        let graph = Graph::new(automaton, charset, options.hide_trap, earlier);
        let layout = Layout::fitting(&graph, &routes(&graph), options.fit)?;
        Some(paint::paint(&graph, &layout, options))
    }
}
