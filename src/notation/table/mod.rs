//! Transition tables (`.fa`), as the course writes them and as spreadsheets save them.

pub mod columns;
mod header;
mod lines;
mod numbered;
mod read;
mod row;
mod rows;
mod short;
#[cfg(test)]
mod tests;
mod write;

pub use header::is_corner;
pub use lines::RULING;
pub use read::read_table;
pub use row::starts_with_arrow;
pub use write::{write_cell, write_grouped, write_markdown, write_name, write_sketch, write_table};

use super::{Cause, Problem};
use crate::automata::Automaton;

/// An automaton as somebody drew it, perhaps without an initial state yet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Sketch {
    /// Without an initial state, it starts in its first row.
    pub automaton: Automaton,
    pub has_initial: bool,
}

impl Sketch {
    pub fn finished(self) -> Result<Automaton, Problem> {
        if self.has_initial { Ok(self.automaton) } else { Err(Cause::NoInitial.into()) }
    }
}

impl From<Automaton> for Sketch {
    fn from(automaton: Automaton) -> Sketch {
        Sketch { automaton, has_initial: true }
    }
}
