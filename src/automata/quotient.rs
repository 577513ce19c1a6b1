//! The two quotients of a language by another, and its first halves.

use super::apen::{accessible, productive};
use super::explore::explore;
use super::product::{Operation, all_pairs};
use super::subsets::determinise;
use super::{Automaton, Limit, Nfa, StateId, TooLarge};

impl Automaton {
    /// {x : yx ∈ L for some y of `by`}: starts from the states that the words of `by` lead to.
    pub fn left_quotient(self, by: Automaton, limit: &Limit) -> Result<Automaton, TooLarge> {
        let (this, by) = self.align(by);
        let reached = accessible(&all_pairs(&this.nfa, &by.nfa, Operation::Intersection, limit)?);
        let pair =
            |p: StateId, q: StateId| StateId::new(p.index() * by.nfa.state_count() + q.index());
        let starts: Vec<StateId> = (this.nfa.states())
            .filter(|&p| by.nfa.accepting_states().any(|q| reached.contains(pair(p, q))))
            .collect();
        Ok(this.started_from(&starts))
    }

    /// {x : xy ∈ L for some y of `by`}: accepts where a word of `by` leads to acceptance.
    pub fn right_quotient(self, by: Automaton, limit: &Limit) -> Result<Automaton, TooLarge> {
        let (mut this, by) = self.align(by);
        let leads = productive(&all_pairs(&this.nfa, &by.nfa, Operation::Intersection, limit)?);
        for state in this.nfa.states() {
            let pair = state.index() * by.nfa.state_count() + by.nfa.initial.index();
            this.nfa.set_accepting(state, leads.contains(StateId::new(pair)));
        }
        Ok(this)
    }

    /// {x : xy ∈ L for some y as long as x}. After i symbols, it knows the DFA's state and the set of
    /// states that are exactly i moves from acceptance.
    pub fn half(self, limit: &Limit) -> Result<Automaton, TooLarge> {
        let dfa = determinise(&self.nfa, limit)?;
        let mut work = 0;
        let earlier = |near: &Vec<bool>, _| {
            work += dfa.state_count() * dfa.symbol_count().max(1);
            limit.check_steps(work)?;
            let leads = |p| dfa.symbols().any(|a| dfa.next(p, a).is_some_and(|q| near[q.index()]));
            Ok(Some(dfa.states().map(leads).collect()))
        };
        let marks = dfa.states().map(|state| dfa.is_accepting(state)).collect();
        let (clock, near) = explore(1, marks, earlier, |_| false, limit)?;
        let next = |&(state, time): &(StateId, StateId), symbol| {
            Ok(dfa.next(state, symbol).zip(clock.next(time, super::Symbol::new(0))))
        };
        let accepts = |&(state, time): &(StateId, StateId)| near[time.index()][state.index()];
        let (half, _) =
            explore(dfa.symbol_count(), (dfa.initial, clock.initial), next, accepts, limit)?;
        Ok(Automaton::numbered(self.alphabet, Nfa::from(&half)))
    }
}
