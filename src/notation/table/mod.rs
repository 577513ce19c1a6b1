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

pub use row::starts_with_arrow;
pub use write::{write_cell, write_draft, write_grouped, write_markdown, write_name, write_table};

use super::decode::tidy;
use super::{Cause, Problem};
use crate::automata::{Automaton, Limit};

pub fn read_table(
    text: &str,
    limit: &Limit,
    warnings: &mut Vec<Problem>,
) -> Result<DraftAutomaton, Problem> {
    let text = &*tidy(text);
    match numbered::read_numbered(text, limit) {
        Some(draft) => Ok(draft),
        None => read::read_any(text, limit, warnings),
    }
}

/// An automaton that may still lack its initial state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DraftAutomaton {
    /// Without an initial state, it starts in its first row.
    pub automaton: Automaton,
    pub has_initial: bool,
}

impl DraftAutomaton {
    pub fn finished(self) -> Result<Automaton, Problem> {
        if self.has_initial { Ok(self.automaton) } else { Err(Cause::NoInitial.into()) }
    }
}

impl From<Automaton> for DraftAutomaton {
    fn from(automaton: Automaton) -> DraftAutomaton {
        DraftAutomaton { automaton, has_initial: true }
    }
}
