//! The subset construction, from closure({s}), a row for each new set in order of discovery.
//! The row ∅ is left out. There can be 2ⁿ rows, so it runs under a limit.

use super::closure::Stepper;
use super::explore::explore;
use super::{Automaton, Dfa, Limit, Names, Nfa, StateId, Symbol, TooLarge};

pub struct Subsets {
    pub dfa: Dfa,
    sets: Sets,
}

enum Sets {
    /// So many machine words for each set, with a bit for each state.
    Masks(usize, Vec<u64>),
    Lists(Vec<Vec<StateId>>),
}

impl Subsets {
    /// The set that a row stands for.
    pub fn members(&self, row: StateId) -> Vec<StateId> {
        match &self.sets {
            Sets::Masks(words, masks) => {
                let mut members = Vec::new();
                let mask = &masks[row.index() * words..][..*words];
                for_each_bit(mask, |bit| members.push(StateId::new(bit)));
                members
            }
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

fn for_each_bit(mask: &[u64], mut visit: impl FnMut(usize)) {
    for (index, mut word) in mask.iter().copied().enumerate() {
        while word != 0 {
            visit(64 * index + word.trailing_zeros() as usize);
            word &= word - 1;
        }
    }
}

/// Bit i of a mask stands for `kept[i]`.
fn by_masks<const WORDS: usize>(
    nfa: &Nfa,
    kept: &[StateId],
    limit: &Limit,
) -> Result<Subsets, TooLarge> {
    let mask = |states: Vec<StateId>| {
        let mut mask = [0u64; WORDS];
        let bits = states.iter().filter_map(|state| kept.binary_search(state).ok());
        bits.for_each(|bit| mask[bit / 64] |= 1 << (bit % 64));
        mask
    };
    let mut stepper = Stepper::new(nfa);
    let mut cells = Vec::with_capacity(nfa.symbol_count() * kept.len());
    for symbol in nfa.symbols() {
        for &state in kept {
            limit.check_steps(stepper.work)?;
            cells.push(mask(stepper.step(&[state], symbol)));
        }
    }
    let (start, accepting) = (mask(stepper.start()), mask(nfa.accepting_states().collect()));
    let mut work = 0;
    let next = |set: &[u64; WORDS], symbol: Symbol| {
        let column = &cells[symbol.index() * kept.len()..];
        let mut next = [0; WORDS];
        for_each_bit(set, |bit| {
            next.iter_mut().zip(column[bit]).for_each(|(word, more)| *word |= more);
            // The limit on the table's size is bound enough for sets of one word.
            work += usize::from(WORDS > 1);
        });
        limit.check_steps(work)?;
        Ok((next != [0; WORDS]).then_some(next))
    };
    let accepts = |set: &[u64; WORDS]| set.iter().zip(accepting).any(|(a, b)| a & b != 0);
    let (dfa, masks) = explore(nfa.symbol_count(), start, next, accepts, limit)?;
    Ok(Subsets { dfa, sets: Sets::Masks(WORDS, masks.into_flattened()) })
}

fn by_lists(nfa: &Nfa, kept: &[StateId], limit: &Limit) -> Result<Subsets, TooLarge> {
    let mut is_kept = vec![false; nfa.state_count()];
    kept.iter().for_each(|state| is_kept[state.index()] = true);
    let list = |mut states: Vec<StateId>| {
        states.retain(|state| is_kept[state.index()]);
        states.shrink_to_fit();
        states
    };
    let mut stepper = Stepper::new(nfa);
    let start = list(stepper.start());
    let members = std::cell::Cell::new(0);
    let next = |set: &Vec<StateId>, symbol| {
        limit.check_cells(members.get())?;
        limit.check_steps(stepper.work)?;
        Ok(Some(list(stepper.step(set, symbol))).filter(|next| !next.is_empty()))
    };
    // Asked once for each new row, which makes it the place to count what is stored.
    let accepts = |set: &Vec<StateId>| {
        members.set(members.get() + set.len());
        nfa.any_accepting(set)
    };
    let (dfa, lists) = explore(nfa.symbol_count(), start, next, accepts, limit)?;
    Ok(Subsets { dfa, sets: Sets::Lists(lists) })
}

/// The construction with every set cut down to the states `kept`, which are sorted.
fn subsets_of(nfa: &Nfa, kept: &[StateId], limit: &Limit) -> Result<Subsets, TooLarge> {
    // Masks start from a table with one for each cell.
    let has_room =
        |words: usize| limit.check_cells(2 * words * kept.len() * nfa.symbol_count()).is_ok();
    match kept.len().div_ceil(64) {
        0..=1 if has_room(1) => by_masks::<1>(nfa, kept, limit),
        2 if has_room(2) => by_masks::<2>(nfa, kept, limit),
        3..=4 if has_room(4) => by_masks::<4>(nfa, kept, limit),
        _ => by_lists(nfa, kept, limit),
    }
}

pub fn subsets(nfa: &Nfa, limit: &Limit) -> Result<Subsets, TooLarge> {
    subsets_of(nfa, &nfa.states().collect::<Vec<_>>(), limit)
}

/// The automaton itself if it is deterministic, else its subsets, told apart only by the states that
/// accept or read a symbol. Most states of an expression's ε-NFA do neither.
pub fn determinise(nfa: &Nfa, limit: &Limit) -> Result<Dfa, TooLarge> {
    let matters = |&state: &StateId| {
        nfa.is_accepting(state) || nfa.successors(state).len() > nfa.targets(state, None).len()
    };
    let kept = || nfa.states().filter(matters).collect::<Vec<_>>();
    nfa.as_dfa().map_or_else(|| Ok(subsets_of(nfa, &kept(), limit)?.dfa), Ok)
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
