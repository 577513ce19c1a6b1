//! The subset construction, from closure({s}), a row for each new set in order of discovery.
//! The row ∅ is left out. There can be 2ⁿ rows, so it runs under a limit.

use super::closure::Closer;
use super::explore::explore;
use super::{Automaton, Dfa, Limit, Names, Nfa, StateId, TooLarge};

pub struct Subsets {
    pub dfa: Dfa,
    sets: Sets,
}

/// Up to 64 states, a set is one machine word.
enum Sets {
    Masks(Vec<u64>),
    Lists(Vec<Vec<StateId>>),
}

impl Subsets {
    /// The set that a row stands for.
    pub fn members(&self, row: StateId) -> Vec<StateId> {
        match &self.sets {
            Sets::Masks(masks) => bits(masks[row.index()]).map(StateId::new).collect(),
            Sets::Lists(lists) => lists[row.index()].clone(),
        }
    }

    /// The DFA with each state named after its set.
    pub fn named(&self, source: &Automaton) -> Automaton {
        let names =
            Names::distinct(self.dfa.states().map(|row| source.names.set(&self.members(row))));
        Automaton { alphabet: source.alphabet.clone(), names, nfa: Nfa::from(&self.dfa) }
    }
}

fn bits(mut mask: u64) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let bit = (mask != 0).then(|| mask.trailing_zeros() as usize);
        mask &= mask.wrapping_sub(1);
        bit
    })
}

fn mask(states: impl IntoIterator<Item = StateId>) -> u64 {
    states.into_iter().fold(0, |mask, state| mask | 1 << state.index())
}

pub fn subsets(nfa: &Nfa, limit: &Limit) -> Result<Subsets, TooLarge> {
    let mut closer = Closer::new(nfa);
    let (count, symbols) = (nfa.state_count(), nfa.symbol_count());
    let start = closer.start();
    if count <= u64::BITS as usize {
        let cells: Vec<u64> = (nfa.symbols())
            .flat_map(|symbol| nfa.states().map(move |state| (state, symbol)))
            .map(|(state, symbol)| mask(closer.step(&[state], symbol)))
            .collect();
        let accepting = mask(nfa.accepting_states());
        let next = |&set: &u64, symbol: super::Symbol| {
            let column = &cells[symbol.index() * count..];
            Ok(Some(bits(set).fold(0, |next, bit| next | column[bit])).filter(|&next| next != 0))
        };
        let (dfa, masks) = explore(symbols, mask(start), next, |set| set & accepting != 0, limit)?;
        return Ok(Subsets { dfa, sets: Sets::Masks(masks) });
    }
    let members = std::cell::Cell::new(0);
    let next = |set: &Vec<StateId>, symbol| {
        limit.hold(members.get())?;
        limit.spend(closer.work)?;
        let mut next = closer.step(set, symbol);
        next.shrink_to_fit();
        Ok(Some(next).filter(|next| !next.is_empty()))
    };
    // Asked once for each new row, which makes it the place to count what is stored.
    let accepts = |set: &Vec<StateId>| {
        members.set(members.get() + set.len());
        nfa.any_accepting(set)
    };
    let (dfa, lists) = explore(symbols, start, next, accepts, limit)?;
    Ok(Subsets { dfa, sets: Sets::Lists(lists) })
}

/// The automaton itself if it is deterministic, else its subsets.
pub fn determinise(nfa: &Nfa, limit: &Limit) -> Result<Dfa, TooLarge> {
    nfa.as_dfa().map_or_else(|| Ok(subsets(nfa, limit)?.dfa), Ok)
}

impl Automaton {
    /// Unchanged if it is deterministic, else with its subsets as states.
    pub fn determinised(self, limit: &Limit) -> Result<Automaton, TooLarge> {
        if self.nfa.is_deterministic() {
            Ok(self)
        } else {
            Ok(subsets(&self.nfa, limit)?.named(&self))
        }
    }
}
