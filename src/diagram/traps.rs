//! Finds the traps: those to draw below the other states, and those that may be left out.

use crate::automata::{Nfa, StateId, apen};

fn has_every_move(nfa: &Nfa, state: StateId) -> bool {
    nfa.symbol_count() > 0 && nfa.symbols().all(|s| !nfa.targets(state, Some(s)).is_empty())
}

/// The course's trap: a rejecting state that loops on every symbol.
pub fn is_plain_trap(nfa: &Nfa, state: StateId) -> bool {
    !nfa.is_accepting(state)
        && has_every_move(nfa, state)
        && nfa.successors(state).iter().all(|&to| to == state)
}

/// For each state, whether it is unproductive however the table's empty cells are filled in.
/// So a state still being typed is no trap; nor is the initial state, and while nothing accepts
/// only plain traps count.
pub fn traps(nfa: &Nfa) -> Vec<bool> {
    let undecided = nfa.accepting_states().next().is_none();
    let mut hopeful = nfa.clone();
    for state in nfa.states() {
        if !has_every_move(nfa, state) || (undecided && !is_plain_trap(nfa, state)) {
            hopeful.set_accepting(state, true);
        }
    }
    let productive = apen::productive(&hopeful);
    nfa.states().map(|state| state != nfa.initial && !productive.contains(state)).collect()
}
