//! ATEQ: two DFAs are equivalent exactly if APED, run on both side by side, leaves the pair of their
//! initial states unmarked. Past class size, near-linear methods give the same verdict.

use super::aped::aped;
use super::congruence::{self, Comparison};
use super::subsets::determinise;
use super::{Dfa, Limit, Nfa, StateId, TooLarge, Word, union_find};

/// The most states, on both sides together, for which APED's triangle is filled.
const TRIANGLE_STATES: usize = 40;
/// An NFA with more subsets than this is first compared without building them all.
const FEW_SUBSETS: usize = 4096;

/// The two DFAs as one, and the second's initial state in it.
fn side_by_side(first: &Dfa, second: &Dfa) -> (Dfa, StateId) {
    let moved = |state: StateId| StateId::new(state.index() + first.state_count());
    let mut both = first.clone();
    for state in second.states() {
        both.add_state(second.is_accepting(state));
        for symbol in second.symbols() {
            both.set_next(moved(state), symbol, second.next(state, symbol).map(moved));
        }
    }
    (both, moved(second.initial))
}

pub fn by_triangle(first: &Dfa, second: &Dfa) -> bool {
    let (both, second_initial) = side_by_side(first, second);
    aped(&both).mark(first.initial, second_initial).is_none()
}

fn fits_triangle(first: &Dfa, second: &Dfa) -> bool {
    first.state_count() + second.state_count() <= TRIANGLE_STATES
}

/// Both DFAs are over the same alphabet.
pub fn equivalent(first: &Dfa, second: &Dfa) -> bool {
    if fits_triangle(first, second) {
        by_triangle(first, second)
    } else {
        union_find::counterexample(first, second).is_none()
    }
}

/// A shortest word that just one of two automata over the same alphabet accepts, if there is one.
pub fn counterexample(first: &Nfa, second: &Nfa, limit: &Limit) -> Result<Option<Word>, TooLarge> {
    let by_subsets = |limit: &Limit| {
        let (first, second) = (determinise(first, limit)?, determinise(second, limit)?);
        let agree = fits_triangle(&first, &second) && by_triangle(&first, &second);
        Ok(if agree { None } else { union_find::counterexample(&first, &second) })
    };
    by_subsets(&limit.at_most(FEW_SUBSETS)).or_else(|_: TooLarge| {
        match congruence::compare(first, second) {
            Comparison::Equivalent => Ok(None),
            Comparison::Differ(word) => Ok(Some(word)),
            Comparison::GaveUp => by_subsets(limit),
        }
    })
}
