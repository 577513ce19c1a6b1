//! An NFA whose sets are machine words, on which edits are tried and held to the reference.
//!
//! Accepting too much is found in polynomial time, a state at a time. Accepting too little needs
//! subsets, but never a superset of one already seen with the same class.

use super::comparison::Comparison;
use super::{WordClass, WrongAnswer};
use crate::automata::words::WordTree;
use crate::automata::{Label, StateId, Symbol, Word};

pub type Set = u128;

/// Cells and subsets looked at before giving up.
const MOST_STEPS: usize = 10_000_000;
/// A full comparison costs some tens of steps for each class, so a large reference is allowed more.
const STEPS_PER_CLASS: usize = 4000;
const MOST_CLASSES: usize = 1 << 14;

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
pub enum WrongVerdict {
    TooMuch,
    TooLittle,
}

pub struct EditableNfa<'a> {
    case: &'a WrongAnswer<'a>,
    /// Column by column, the ε column first.
    cells: Vec<Set>,
    pub accepting: Set,
    pub initial: Set,
    /// For each error, the words on which the answer or some edit made it.
    witnesses: [Vec<Word>; 2],
    steps: usize,
}

impl<'a> EditableNfa<'a> {
    /// `None` if the answer has more states than a set has bits.
    pub fn new(case: &'a WrongAnswer<'a>, known: &Comparison) -> Option<EditableNfa<'a>> {
        let nfa = &case.answer.nfa;
        let column = |label| nfa.states().map(move |state| set_of(nfa.targets(state, label)));
        (nfa.state_count() <= Set::BITS as usize).then(|| EditableNfa {
            case,
            cells: nfa.labels().flat_map(column).collect(),
            accepting: set_of(&nfa.accepting_states().collect::<Vec<_>>()),
            initial: set_of(&[nfa.initial]),
            witnesses: [known.wrongly_accepted.clone(), known.wrongly_rejected.clone()],
            steps: 0,
        })
    }

    /// Whether the search may go on after so many more steps.
    pub fn spend(&mut self, steps: usize) -> bool {
        self.steps += steps;
        let classes = self.case.wanted.state_count().min(MOST_CLASSES);
        self.steps <= MOST_STEPS + STEPS_PER_CLASS * classes && !self.case.is_cancelled()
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
    fn misjudged(&mut self, error: WrongVerdict) -> Option<Word> {
        let case = self.case;
        let slot = |class: WordClass| class.map_or(0, |class| class.index() + 1);
        // For each class, the states or else the sets that were seen with it.
        let mut states: Vec<Set> = vec![0; case.wanted.state_count() + 1];
        let mut sets: Vec<Vec<Set>> =
            vec![Vec::new(); if error == WrongVerdict::TooLittle { states.len() } else { 0 }];
        self.steps += states.len() / 4;
        let mut queue = vec![(case.first_class(), self.closed(self.initial))];
        let (mut trail, mut node) = (WordTree::new(), 0);
        while let Some(&(class, set)) = queue.get(node)
            && self.spend(1)
        {
            let accepts = set & self.accepting != 0;
            if accepts != case.class_accepts(class) && accepts == (error == WrongVerdict::TooMuch) {
                return Some(trail.word(node));
            }
            for symbol in case.wanted.symbols() {
                let (class, set) = (case.next_class(class, symbol), self.step(set, symbol));
                let new = match error {
                    WrongVerdict::TooMuch => {
                        let new = set & !states[slot(class)];
                        states[slot(class)] |= set;
                        (new != 0).then_some(new)
                    }
                    WrongVerdict::TooLittle => {
                        let seen = &mut sets[slot(class)];
                        self.steps += seen.len() / 4;
                        let is_new = class.is_some() && seen.iter().all(|old| old & !set != 0);
                        is_new.then_some(set).inspect(|&set| seen.push(set))
                    }
                };
                if let Some(set) = new {
                    queue.push((class, set));
                    trail.push(node, symbol);
                }
            }
            node += 1;
        }
        None
    }

    /// Whether a known word shows that error. Once the steps have run out, one always does.
    pub fn has_known_witness(&mut self, error: WrongVerdict) -> bool {
        let witnesses = std::mem::take(&mut self.witnesses[error as usize]);
        let start = self.closed(self.initial);
        let shows = |word: &Word| {
            let end = word.iter().fold(start, |set, &symbol| self.step(set, symbol));
            (end & self.accepting != 0) == (error == WrongVerdict::TooMuch)
        };
        let shown = witnesses.iter().any(shows);
        self.witnesses[error as usize] = witnesses;
        shown || !self.spend(0)
    }

    /// Whether the language is the wanted one. If not, a word that shows it is known from then on.
    pub fn is_right(&mut self) -> bool {
        const ERRORS: [WrongVerdict; 2] = [WrongVerdict::TooMuch, WrongVerdict::TooLittle];
        !ERRORS.into_iter().any(|error| self.has_known_witness(error))
            && ERRORS.into_iter().all(|error| {
                let word = self.misjudged(error);
                word.map(|word| self.witnesses[error as usize].push(word)).is_none()
            })
            && self.spend(0)
    }
}
