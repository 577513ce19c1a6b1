//! Equivalence of NFAs by bisimulation up to congruence (Bonchi and Pous, 2013). A pair of sets is
//! skipped when it is a union of pairs already assumed, so most subsets are never built.
//! It can still take exponential time, and gives up after a fixed number of steps.

use super::closure::Stepper;
use super::words::WordTree;
use super::{Nfa, StateId, Word};

const MOST_STEPS: usize = 100_000_000;

#[derive(Debug, PartialEq, Eq)]
pub enum Comparison {
    Equivalent,
    /// A shortest word that just one accepts.
    Differ(Word),
    GaveUp,
}

/// A set of states of each automaton.
type Sets = [Vec<StateId>; 2];

/// The pairs assumed equivalent so far.
struct KnownPairs {
    pairs: Vec<Sets>,
    state_counts: [usize; 2],
    steps: usize,
}

impl KnownPairs {
    /// Whether one side, grown by every pair of which it holds a half, comes to hold the other side.
    fn covers(&mut self, sets: &Sets, side: usize) -> bool {
        let mut held = self.state_counts.map(|count| vec![false; count]);
        sets[side].iter().for_each(|state| held[side][state.index()] = true);
        let holds = |held: &[bool], set: &[StateId]| set.iter().all(|state| held[state.index()]);
        let mut unused: Vec<&Sets> = self.pairs.iter().collect();
        self.steps += held[0].len() + held[1].len();
        loop {
            let before = unused.len();
            unused.retain(|pair| {
                self.steps += pair[0].len() + pair[1].len() + 1;
                let applies = (0..2).any(|half| holds(&held[half], &pair[half]));
                if applies {
                    for half in 0..2 {
                        pair[half].iter().for_each(|state| held[half][state.index()] = true);
                    }
                }
                !applies
            });
            let covered = holds(&held[1 - side], &sets[1 - side]);
            if covered || unused.len() == before {
                return covered;
            }
        }
    }
}

pub fn compare(first: &Nfa, second: &Nfa) -> Comparison {
    let mut closers = [Stepper::new(first), Stepper::new(second)];
    let state_counts = [first.state_count(), second.state_count()];
    let mut relation = KnownPairs { pairs: Vec::new(), state_counts, steps: 0 };
    let mut trail = WordTree::new();
    let mut level = vec![(0, closers.each_mut().map(Stepper::start))];
    while !level.is_empty() {
        // Words of one length at a time, so a counterexample is shortest; and small sets first, since
        // the large ones are often their unions.
        level.sort_by_key(|(_, sets)| sets[0].len() + sets[1].len());
        for (node, sets) in std::mem::take(&mut level) {
            if first.any_accepting(&sets[0]) != second.any_accepting(&sets[1]) {
                return Comparison::Differ(trail.word(node));
            }
            if relation.steps + closers[0].work + closers[1].work > MOST_STEPS {
                return Comparison::GaveUp;
            }
            if relation.covers(&sets, 0) && relation.covers(&sets, 1) {
                continue;
            }
            for symbol in first.symbols() {
                let next = [0, 1].map(|side| closers[side].step(&sets[side], symbol));
                level.push((trail.push(node, symbol), next));
            }
            relation.pairs.push(sets);
        }
    }
    Comparison::Equivalent
}
