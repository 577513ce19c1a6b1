//! The ε-closure of a set of states, and one step of δ* on sets. Linear in the moves followed.

use super::{Nfa, StateId, Symbol};

/// Takes closures without allocating a mark for every state each time. Sets come back sorted.
pub struct Stepper<'a> {
    nfa: &'a Nfa,
    seen: Vec<bool>,
    /// States and moves looked at so far.
    pub work: usize,
}

impl<'a> Stepper<'a> {
    pub fn new(nfa: &'a Nfa) -> Stepper<'a> {
        Stepper { nfa, seen: vec![false; nfa.state_count()], work: 0 }
    }

    pub fn closure(&mut self, states: impl IntoIterator<Item = StateId>) -> Vec<StateId> {
        let mut set = Vec::new();
        states.into_iter().for_each(|state| self.add(state, &mut set));
        let mut done = 0;
        while let Some(&state) = set.get(done) {
            done += 1;
            self.nfa.targets(state, None).iter().for_each(|&to| self.add(to, &mut set));
        }
        set.iter().for_each(|state| self.seen[state.index()] = false);
        set.sort_unstable();
        set
    }

    /// closure({s})
    pub fn start(&mut self) -> Vec<StateId> {
        self.closure([self.nfa.initial])
    }

    /// closure(⋃ δ(p, symbol), p ∈ states)
    pub fn step(&mut self, states: &[StateId], symbol: Symbol) -> Vec<StateId> {
        let nfa = self.nfa;
        self.work += states.len();
        self.closure(states.iter().flat_map(|&state| nfa.targets(state, Some(symbol))).copied())
    }

    fn add(&mut self, state: StateId, set: &mut Vec<StateId>) {
        self.work += 1;
        if !std::mem::replace(&mut self.seen[state.index()], true) {
            set.push(state);
        }
    }
}

/// ⋃ δ(p, symbol), p ∈ states, before any closure.
pub fn reached(nfa: &Nfa, states: &[StateId], symbol: Symbol) -> Vec<StateId> {
    let mut set: Vec<StateId> =
        states.iter().flat_map(|&state| nfa.targets(state, Some(symbol))).copied().collect();
    set.sort_unstable();
    set.dedup();
    set
}
