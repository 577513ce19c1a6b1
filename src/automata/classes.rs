//! A DFA's classes of equivalent states, and the DFA that merging each class gives.

use super::index::BATCH;
use super::{Dfa, StateId};

pub struct Minimal {
    /// Its states are numbered breadth-first, so equal languages give equal tables.
    pub dfa: Dfa,
    /// For each of its states, one state of the original that it stands for.
    pub representatives: Vec<StateId>,
}

/// A number below the count of states for each useful state, the same for just the equivalent ones.
/// An unproductive state has none.
pub(super) struct Classes(Vec<u32>);

impl Classes {
    const NONE: u32 = u32::MAX;

    pub fn none(states: usize) -> Classes {
        Classes(vec![Classes::NONE; states])
    }

    pub fn set(&mut self, state: StateId, class: usize) {
        self.0[state.index()] = class as u32;
    }

    pub fn of(&self, state: StateId) -> Option<usize> {
        let class = self.0[state.index()];
        (class != Classes::NONE).then_some(class as usize)
    }

    /// The DFA with a state for each accessible class.
    pub fn merge(&self, dfa: &Dfa) -> Minimal {
        let mut minimal = Dfa::with_capacity(dfa.symbol_count(), dfa.state_count());
        let mut representatives = vec![dfa.initial];
        let mut row_of = vec![None; dfa.state_count()];
        row_of[self.of(dfa.initial).unwrap_or(0)] =
            Some(minimal.add_state(dfa.is_accepting(dfa.initial)));
        let (mut done, mut moves) = (0, Vec::new());
        while done < representatives.len() {
            // Looking up a batch of rows before numbering any lets the waits for memory overlap.
            for &state in representatives[done..].iter().take(BATCH) {
                for (symbol, to) in dfa.symbols().zip(dfa.row(state)) {
                    let target = to.and_then(|to| Some((to, self.of(to)?)));
                    moves.extend(target.map(|target| (StateId::new(done), symbol, target)));
                }
                done += 1;
            }
            for (row, symbol, (to, class)) in moves.drain(..) {
                let to_row = *row_of[class].get_or_insert_with(|| {
                    representatives.push(to);
                    minimal.add_state(dfa.is_accepting(to))
                });
                minimal.set_next(row, symbol, Some(to_row));
            }
        }
        Minimal { dfa: minimal, representatives }
    }
}
