//! Chooses the left-to-right order of the states, and finds the traps.
//!
//! The order is the table's, which editing a cell does not change, with the initial state first
//! and the traps last. Only a table whose rows hide a chain is rearranged.

use crate::automata::{Nfa, StateId, apen};
use std::collections::BTreeSet;

fn has_every_move(nfa: &Nfa, state: StateId) -> bool {
    nfa.symbol_count() > 0 && nfa.symbols().all(|s| !nfa.targets(state, Some(s)).is_empty())
}

/// The course's trap: a rejecting state that loops on every symbol.
fn is_plain_trap(nfa: &Nfa, state: StateId) -> bool {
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

/// The states that are not `hidden`, from left to right. If there was an `earlier` row, and no
/// state has been removed since, it stands in for the table and is not rearranged.
pub fn order(nfa: &Nfa, hidden: &[bool], earlier: &[StateId]) -> Vec<StateId> {
    let keep = !earlier.is_empty() && earlier.iter().all(|s| s.index() < nfa.state_count());
    let earlier = if keep { earlier } else { &[] };
    let all = earlier.iter().copied().chain(nfa.states().filter(|state| !earlier.contains(state)));
    let others = all.filter(|&state| state != nfa.initial && !hidden[state.index()]);
    let (last, middle): (Vec<_>, Vec<_>) = others.partition(|&state| is_plain_trap(nfa, state));
    let table: Vec<StateId> = std::iter::once(nfa.initial).chain(middle).collect();
    let followed = follow_arrows(nfa, &table);
    let (before, after) = (breaks(nfa, &table), breaks(nfa, &followed));
    let reveals_chain = (after == 0 && before > 0) || after * 3 + 2 < before;
    let mut row = if reveals_chain && !keep { followed } else { table };
    row.extend(last);
    row
}

/// How many states have no arrow from their left neighbour.
fn breaks(nfa: &Nfa, row: &[StateId]) -> usize {
    row.windows(2).filter(|pair| !nfa.successors(pair[0]).contains(&pair[1])).count()
}

/// Takes, time after time, the first state of `table` that an arrow from those taken leads to.
/// A table written in order of discovery comes back as it is.
fn follow_arrows(nfa: &Nfa, table: &[StateId]) -> Vec<StateId> {
    let mut waiting = vec![false; nfa.state_count()];
    table.iter().for_each(|state| waiting[state.index()] = true);
    let mut row = Vec::with_capacity(table.len());
    let mut reached = BTreeSet::new();
    for &root in table {
        reached.insert(root);
        while let Some(state) = reached.pop_first() {
            if std::mem::take(&mut waiting[state.index()]) {
                row.push(state);
                reached.extend(nfa.successors(state).iter().filter(|to| waiting[to.index()]));
            }
        }
    }
    row
}
