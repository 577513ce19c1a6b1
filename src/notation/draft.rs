//! An automaton as it was read or is being edited.

use super::{Cause, Problem};
use crate::automata::Automaton;

/// An automaton that may still lack its initial state.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct DraftAutomaton {
    /// Without an initial state, it starts in its first row.
    pub automaton: Automaton,
    pub has_initial: bool,
}

impl DraftAutomaton {
    pub fn has_accepting(&self) -> bool {
        self.automaton.nfa.marks().contains(&true)
    }

    pub fn finished(self) -> Result<Automaton, Problem> {
        if self.has_initial { Ok(self.automaton) } else { Err(Cause::NoInitial.into()) }
    }
}

impl From<Automaton> for DraftAutomaton {
    fn from(automaton: Automaton) -> DraftAutomaton {
        DraftAutomaton { automaton, has_initial: true }
    }
}
