//! An NFA whose sets are machine words, on which edits are tried and held to the reference.
//!
//! Accepting too much is found in polynomial time, a state at a time. Accepting too little needs
//! subsets, but never a superset of one already seen with the same class.

use super::{Case, Class};
use crate::automata::words::Trail;
use crate::automata::{Label, StateId, Symbol, Word};

pub type Set = u128;

/// Cells and subsets looked at before giving up.
const MOST_STEPS: usize = 10_000_000;

pub fn set_of(states: &[StateId]) -> Set {
    states.iter().fold(0, |set, state| set | 1 << state.index())
}

pub fn members(mut set: Set) -> impl Iterator<Item = StateId> {
    std::iter::from_fn(move || {
        let member = (set != 0).then(|| StateId::new(set.trailing_zeros() as usize));
        set &= set.wrapping_sub(1);
        member
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Error {
    TooMuch,
    TooLittle,
}

pub struct Trial<'a> {
    case: &'a Case<'a>,
    /// Column by column, the ε column first.
    cells: Vec<Set>,
    pub accepting: Set,
    pub initial: Set,
    /// For each error, the words on which some edit made it. Most edits fail on one of them.
    witnesses: [Vec<Word>; 2],
    steps: usize,
}

impl<'a> Trial<'a> {
    /// `None` if the answer has more states than a set has bits.
    pub fn new(case: &'a Case<'a>) -> Option<Trial<'a>> {
        let nfa = &case.answer.nfa;
        let column = |label| nfa.states().map(move |state| set_of(nfa.targets(state, label)));
        (nfa.state_count() <= Set::BITS as usize).then(|| Trial {
            case,
            cells: nfa.labels().flat_map(column).collect(),
            accepting: set_of(&nfa.accepting_states().collect::<Vec<_>>()),
            initial: set_of(&[nfa.initial]),
            witnesses: Default::default(),
            steps: 0,
        })
    }

    /// Whether the search may go on after so many more steps.
    pub fn spend(&mut self, steps: usize) -> bool {
        self.steps += steps;
        self.steps <= MOST_STEPS && !self.case.is_cancelled()
    }

    fn column(&self, label: Label) -> usize {
        label.map_or(0, |symbol| symbol.index() + 1) * self.case.answer.nfa.state_count()
    }

    /// Returns what the cell held.
    pub fn replace(&mut self, (state, label): (StateId, Label), targets: Set) -> Set {
        let cell = self.column(label) + state.index();
        std::mem::replace(&mut self.cells[cell], targets)
    }

    fn moved(&mut self, set: Set, label: Label) -> Set {
        self.steps += 1 + set.count_ones() as usize;
        let column = &self.cells[self.column(label)..];
        members(set).fold(0, |moved, state| moved | column[state.index()])
    }

    fn closed(&mut self, mut set: Set) -> Set {
        let mut new = set;
        while new != 0 {
            new = self.moved(new, None) & !set;
            set |= new;
        }
        set
    }

    fn step(&mut self, set: Set, symbol: Symbol) -> Set {
        let moved = self.moved(set, Some(symbol));
        self.closed(moved)
    }

    /// The cells that any path of the word reads or could read.
    pub fn cells_used(&mut self, word: &[Symbol]) -> Vec<(StateId, Label)> {
        let nfa = &self.case.answer.nfa;
        let mut set = self.closed(self.initial);
        let mut rows = vec![0; nfa.symbol_count() + 1];
        rows[0] = set;
        for &symbol in word {
            rows[symbol.index() + 1] |= set;
            set = self.step(set, symbol);
            rows[0] |= set;
        }
        let cells = |(label, rows)| members(rows).map(move |state| (state, label));
        nfa.labels().zip(rows).flat_map(cells).collect()
    }

    /// A word on which the automaton makes that error, unless there is none or the steps run out.
    pub fn misjudged(&mut self, error: Error) -> Option<Word> {
        let case = self.case;
        let slot = |class: Class| class.map_or(0, |class| class.index() + 1);
        let mut seen: Vec<Vec<Set>> = vec![Vec::new(); case.wanted.state_count() + 1];
        self.steps += seen.len();
        let mut queue = vec![(case.first_class(), self.closed(self.initial))];
        let (mut trail, mut node) = (Trail::new(), 0);
        while let Some(&(class, set)) = queue.get(node) {
            let accepts = set & self.accepting != 0;
            if accepts != case.class_accepts(class) && accepts == (error == Error::TooMuch) {
                return Some(trail.word(node));
            }
            for symbol in case.wanted.symbols() {
                let (class, set) = (case.next_class(class, symbol), self.step(set, symbol));
                let seen = &mut seen[slot(class)];
                let news = match error {
                    Error::TooMuch => {
                        Some(seen.iter().fold(set, |set, old| set & !old)).filter(|&new| new != 0)
                    }
                    Error::TooLittle => {
                        (class.is_some() && seen.iter().all(|old| old & !set != 0)).then_some(set)
                    }
                };
                if !self.spend(seen.len() / 4) {
                    return None;
                } else if let Some(set) = news {
                    seen.push(set);
                    queue.push((class, set));
                    trail.push(node, symbol);
                }
            }
            node += 1;
        }
        None
    }

    /// Whether the automaton makes that error. Once the steps have run out, it always does.
    pub fn errs(&mut self, error: Error) -> bool {
        if !self.spend(1) {
            return true;
        }
        let mut witnesses = std::mem::take(&mut self.witnesses[error as usize]);
        let start = self.closed(self.initial);
        let mut shows = |word: &Word| {
            let end = word.iter().fold(start, |set, &symbol| self.step(set, symbol));
            (end & self.accepting != 0) == (error == Error::TooMuch)
        };
        let errs = witnesses.iter().any(&mut shows)
            || self.misjudged(error).map(|word| witnesses.push(word)).is_some();
        self.witnesses[error as usize] = witnesses;
        errs || !self.spend(0)
    }
}
