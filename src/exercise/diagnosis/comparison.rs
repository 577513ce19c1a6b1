//! The answer's language beside the wanted one: the words on which they differ, and how alike they are.

use super::WrongAnswer;
use crate::automata::product::product;
use crate::automata::words::first_words_to;
use crate::automata::{Dfa, StateId, Word, union_find};

/// How many counterexamples of each sort are given.
const COUNTEREXAMPLES: usize = 3;

pub struct Comparison {
    pub wrongly_accepted: Vec<Word>,
    pub wrongly_rejected: Vec<Word>,
    /// In hundredths. `None`: the product is too large, and only the very first counterexample is known.
    pub overlap: Option<usize>,
}

/// How alike the two languages are, in hundredths: length by length, the share of the words in either
/// that are in both. The same is measured of their complements and the lower counts, since two sparse
/// languages, or two dense ones, agree on nearly all words without being alike.
fn overlap(both: &Dfa, accepts: &[[bool; 2]], longest: usize) -> usize {
    let mut weights = vec![0.0f64; both.state_count()];
    let mut next = weights.clone();
    weights[both.initial.index()] = 1.0;
    // The share of the words on which both automata have run out of moves.
    let mut lost = 0.0;
    let mut totals = [(0.0, 0.0); 2];
    for _ in 0..=longest {
        // The share of the words of this length that neither accepts, that one does, and that both do.
        let mut accepted_by = [lost, 0.0, 0.0];
        for (state, &[first, second]) in both.states().zip(accepts) {
            let weight = std::mem::take(&mut weights[state.index()]);
            accepted_by[usize::from(first) + usize::from(second)] += weight;
            let part = weight / both.symbol_count() as f64;
            for symbol in both.symbols() {
                *both.next(state, symbol).map_or(&mut lost, |to| &mut next[to.index()]) += part;
            }
        }
        let [neither, one, two] = accepted_by;
        for ((sum, lengths), agreed) in totals.iter_mut().zip([two, neither]) {
            if agreed + one > 0.0 {
                (*sum, *lengths) = (*sum + agreed / (agreed + one), *lengths + 1.0);
            }
        }
        std::mem::swap(&mut weights, &mut next);
    }
    let [inside, outside] = totals.map(|(sum, lengths): (f64, f64)| sum / lengths.max(1.0));
    ((inside.min(outside) * 100.0) as usize).min(99)
}

impl Comparison {
    pub fn of(case: &WrongAnswer) -> Comparison {
        let (answer, wanted) = (case.minimal, case.wanted);
        let Ok((both, pairs)) = product(answer, wanted, |_, _| false, case.limit) else {
            let first = union_find::counterexample(answer, wanted);
            let (wrongly_accepted, wrongly_rejected) =
                first.into_iter().partition(|word| answer.accepts(word));
            return Comparison { wrongly_accepted, wrongly_rejected, overlap: None };
        };
        let marked = |dfa: &Dfa, state: Option<StateId>| state.is_some_and(|q| dfa.is_accepting(q));
        let accepts: Vec<[bool; 2]> =
            pairs.into_iter().map(|(p, q)| [marked(answer, p), marked(wanted, q)]).collect();
        let [wrongly_accepted, wrongly_rejected] = [[true, false], [false, true]].map(|sort| {
            let count = if accepts.contains(&sort) { COUNTEREXAMPLES } else { 0 };
            first_words_to(&both, both.initial, |pair| accepts[pair.index()] == sort, count)
        });
        let longest = (2 * wanted.state_count()).clamp(8, 32);
        let overlap = Some(overlap(&both, &accepts, longest));
        Comparison { wrongly_accepted, wrongly_rejected, overlap }
    }

    /// The first counterexample of either sort.
    pub fn first(&self) -> Option<&Word> {
        let firsts = self.wrongly_accepted.first().into_iter().chain(self.wrongly_rejected.first());
        firsts.min_by_key(|word| (word.len(), *word))
    }

    pub fn differs_only_on_the_empty_word(&self) -> bool {
        self.overlap.is_some()
            && self.wrongly_accepted.len() + self.wrongly_rejected.len() == 1
            && self.first().is_some_and(Vec::is_empty)
    }
}
