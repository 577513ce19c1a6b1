//! An automaton, an expression or a grammar that is shown with a task.

use crate::automata::Automaton;
use crate::notation::Document;

#[derive(Clone, Debug)]
pub struct Given {
    pub name: String,
    pub document: Document,
    pub automaton: Automaton,
    /// The task speaks of its states, so an expression or a grammar is shown with its automaton.
    pub shows_states: bool,
}
