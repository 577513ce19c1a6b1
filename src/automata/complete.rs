//! Completing with a trap, and the complement, which is right only after completing a DFA.

use super::{Automaton, Dfa, Limit, Nfa, StateId, TooLarge};

/// Sends every missing move to a new last state that rejects and loops. A complete automaton is kept.
pub fn complete(nfa: &Nfa) -> Nfa {
    if nfa.missing_moves().next().is_none() {
        return nfa.clone();
    }
    let trap = StateId::new(nfa.state_count());
    let accepting = [nfa.marks(), &[false]].concat();
    Nfa::from_cells(nfa.symbol_count(), nfa.initial, accepting, |state, label, cell| match if state
        == trap
    {
        &[]
    } else {
        nfa.targets(state, label)
    } {
        [] if label.is_some() => cell.push(trap),
        targets => cell.extend(targets),
    })
}

/// [`complete`], for a DFA.
pub fn complete_dfa(mut dfa: Dfa) -> Dfa {
    if !dfa.is_complete() {
        let trap = dfa.add_state(false);
        for state in dfa.states() {
            for symbol in dfa.symbols() {
                dfa.set_next(state, symbol, dfa.next(state, symbol).or(Some(trap)));
            }
        }
    }
    dfa
}

/// Swaps accepting and rejecting states, whatever that does to the language.
pub fn swap_marks(mut nfa: Nfa) -> Nfa {
    nfa.states().for_each(|state| nfa.set_accepting(state, !nfa.is_accepting(state)));
    nfa
}

impl Automaton {
    /// With a trap called `∅`, if it needs one.
    pub fn completed(mut self) -> Automaton {
        let nfa = complete(&self.nfa);
        if nfa.state_count() > self.names.len() {
            self.names.push(&self.names.fresh("∅"));
        }
        Automaton { nfa, ..self }
    }

    pub fn complement(self, limit: &Limit) -> Result<Automaton, TooLarge> {
        let complete = self.determinised(limit)?.completed();
        Ok(Automaton { nfa: swap_marks(complete.nfa), ..complete })
    }
}
