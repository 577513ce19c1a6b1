//! APEN: the accessible, productive, useful and useless states. Linear in the number of moves.

use super::{Nfa, StateId};

/// The round of the search in which each state was found.
#[derive(Clone, Debug)]
pub struct Search(Vec<Option<u32>>);

impl Search {
    fn run<'a>(
        count: usize,
        start: impl Iterator<Item = StateId>,
        neighbours: impl Fn(StateId) -> &'a [StateId],
    ) -> Search {
        let mut round = vec![None; count];
        let mut queue: Vec<StateId> = start.collect();
        queue.iter().for_each(|state| round[state.index()] = Some(0));
        let mut done = 0;
        while let Some(&state) = queue.get(done) {
            done += 1;
            let next_round = round[state.index()].map(|r| r + 1);
            for &next in neighbours(state) {
                if round[next.index()].is_none() {
                    round[next.index()] = next_round;
                    queue.push(next);
                }
            }
        }
        Search(round)
    }

    pub fn contains(&self, state: StateId) -> bool {
        self.0[state.index()].is_some()
    }

    /// The states that each round adds, round 0 first.
    pub fn rounds(&self) -> Vec<Vec<StateId>> {
        let count = self.0.iter().flatten().max().map_or(0, |&last| last as usize + 1);
        let mut rounds = vec![Vec::new(); count];
        for (state, round) in StateId::all(self.0.len()).zip(&self.0) {
            if let Some(round) = round {
                rounds[*round as usize].push(state);
            }
        }
        rounds
    }
}

/// Forwards from the initial state.
pub fn accessible(nfa: &Nfa) -> Search {
    Search::run(nfa.state_count(), [nfa.initial].into_iter(), |state| nfa.successors(state))
}

/// Backwards from the accepting states.
pub fn productive(nfa: &Nfa) -> Search {
    let mut sources = vec![Vec::new(); nfa.state_count()];
    for from in nfa.states() {
        nfa.successors(from).iter().for_each(|to| sources[to.index()].push(from));
    }
    Search::run(nfa.state_count(), nfa.accepting_states(), |state| &sources[state.index()])
}

#[derive(Clone, Debug)]
pub struct NotableStates {
    pub accessible: Search,
    pub productive: Search,
}

impl NotableStates {
    pub fn is_useful(&self, state: StateId) -> bool {
        self.accessible.contains(state) && self.productive.contains(state)
    }
}

pub fn apen(nfa: &Nfa) -> NotableStates {
    NotableStates { accessible: accessible(nfa), productive: productive(nfa) }
}
