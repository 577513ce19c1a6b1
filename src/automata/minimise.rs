//! The minimal DFA: the useful states, with the equivalent ones merged, so it has no trap. The empty
//! language gets one rejecting state with no moves. O(m log n) for m moves.

use super::classes::Minimal;
use super::subsets::determinise;
use super::{Automaton, Dfa, Limit, Nfa, TooLarge, fingerprint, hopcroft};

/// From this size on, fingerprints are tried before partition refinement.
const MANY_STATES: usize = 500;

pub fn minimise(dfa: &Dfa) -> Minimal {
    if dfa.state_count() >= MANY_STATES
        && let Some(classes) = fingerprint::classes(dfa)
    {
        return classes.merge(dfa);
    }
    hopcroft::classes(dfa).merge(dfa)
}

/// The minimal DFA of any automaton.
pub fn minimal_dfa(nfa: &Nfa, limit: &Limit) -> Result<Dfa, TooLarge> {
    Ok(minimise(&determinise(nfa, limit)?).dfa)
}

impl Automaton {
    /// A DFA's states keep the name of one member of their class; an NFA's subsets are numbered.
    pub fn minimised(self, limit: &Limit) -> Result<Automaton, TooLarge> {
        let Automaton { alphabet, names, nfa } = self;
        let Some(dfa) = nfa.as_dfa() else {
            return Ok(Automaton::numbered(alphabet, Nfa::from(&minimal_dfa(&nfa, limit)?)));
        };
        drop(nfa);
        let minimal = minimise(&dfa);
        drop(dfa);
        let names = names.selected(&minimal.representatives);
        Ok(Automaton { alphabet, names, nfa: Nfa::from(&minimal.dfa) })
    }
}
