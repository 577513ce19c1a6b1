//! The fewest edits that make an automaton right, in its language and in the requirements.

use super::comparison::Comparison;
use super::edit::Change;
use super::{WrongAnswer, repair_dfa, repair_nfa};

/// One edit or, in a DFA, two. The searches count their steps, and only large automata outrun them.
pub fn repair(case: &WrongAnswer, known: &Comparison) -> Option<Vec<Change>> {
    let states = case.answer.nfa.state_count();
    if case.require.max_states.is_some_and(|most| states > most)
        || (case.require.minimal && states != case.fewest)
    {
        return None;
    }
    let deterministic = case.answer.nfa.is_deterministic();
    if deterministic && let Some(changes) = repair_dfa::search(case, 1) {
        return Some(changes);
    }
    let may_branch = !deterministic || !case.require.needs_dfa();
    if may_branch && let Some(change) = repair_nfa::search(case, known) {
        return Some(vec![change]);
    }
    if deterministic { repair_dfa::search(case, 2) } else { None }
}
