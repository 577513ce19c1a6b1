//! The classes of equivalent states, guessed by hashing and then proved.
//!
//! After r rounds a state's fingerprint is a hash of the words shorter than r that it accepts, and 0
//! if there are none. Equivalent states always share a fingerprint. If those that share one also
//! agree on their marks and on their targets' fingerprints, they are equivalent, so the classes are
//! exact; a collision can only make the proof fail. A round is one sweep of the table, far cheaper
//! than partition refinement, but a DFA whose states differ only on long words needs too many.

use super::classes::Classes;
use super::index::{BATCH, Index};
use super::{Dfa, StateId};

const MOST_ROUNDS: usize = 64;
const MOST_PROOFS: usize = 3;

/// One for each state, and a last one, always 0, for where the missing moves lead.
struct Fingerprints<'a> {
    dfa: &'a Dfa,
    prints: Vec<u64>,
}

/// A bijection that keeps 0.
fn mix(value: u64) -> u64 {
    (value ^ value >> 29).wrapping_mul(0xbf58_476d_1ce4_e5b9)
}

impl Fingerprints<'_> {
    fn of_targets(&self, state: StateId) -> impl Iterator<Item = u64> {
        let trap = self.dfa.state_count();
        self.dfa.row(state).map(move |to| self.prints[to.map_or(trap, StateId::index)])
    }

    fn refine(&mut self, spare: &mut Vec<u64>) {
        for (state, print) in self.dfa.states().zip(spare.iter_mut()) {
            let mark = u64::from(self.dfa.is_accepting(state));
            *print = mix(self.of_targets(state).fold(mark, |all, to| mix(all).wrapping_add(to)));
        }
        std::mem::swap(&mut self.prints, spare);
    }

    /// Roughly how many are different: the bits that they hit in a set small enough for the cache.
    fn count_distinct(&self) -> u32 {
        let mut bits = vec![0u64; self.prints.len() / 32 + 1];
        let words = bits.len() as u64;
        for print in &self.prints {
            bits[(((print >> 32) * words) >> 32) as usize] |= 1 << (print >> 26 & 63);
        }
        bits.iter().map(|word| word.count_ones()).sum()
    }

    /// Each class is known by its first state.
    fn proved(&self) -> Option<Classes> {
        let (dfa, prints) = (self.dfa, &self.prints[..self.dfa.state_count()]);
        let mut index = Index::with_capacity(prints.len());
        let mut classes = Classes::none(prints.len());
        for (state, &print) in dfa.states().zip(prints) {
            if state.index() % BATCH == 0 {
                index.prefetch(prints[state.index()..].iter().copied().take(BATCH));
            }
            if print != 0 {
                classes.set(
                    state,
                    index.find_or_add(print, state, |first| prints[first.index()] == print).index(),
                );
            }
        }
        let agrees = |state| match classes.of(state).map(StateId::new) {
            None => !dfa.is_accepting(state) && self.of_targets(state).all(|print| print == 0),
            Some(first) => {
                first == state
                    || (dfa.is_accepting(first) == dfa.is_accepting(state)
                        && self.of_targets(first).eq(self.of_targets(state)))
            }
        };
        dfa.states().all(agrees).then_some(classes)
    }
}

/// `None` if the fingerprints stop spreading before they tell all the classes apart.
pub fn classes(dfa: &Dfa) -> Option<Classes> {
    let mut spare = vec![0; dfa.state_count() + 1];
    let mut fingerprints = Fingerprints { dfa, prints: vec![0; spare.len()] };
    let (mut count_distinct, mut proofs) = (0, 0);
    for _ in 0..MOST_ROUNDS {
        fingerprints.refine(&mut spare);
        let before = std::mem::replace(&mut count_distinct, fingerprints.count_distinct());
        if count_distinct <= before + before / 8 {
            proofs += 1;
            match fingerprints.proved() {
                None if proofs < MOST_PROOFS => {}
                outcome => return outcome,
            }
        }
    }
    None
}
