//! A deterministic automaton whose δ may be partial, as one flat table.

use super::{StateId, Symbol};

/// The cell of a missing move.
const NO_MOVE: u32 = u32::MAX;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Dfa {
    symbols: usize,
    next: Vec<u32>,
    accepting: Vec<bool>,
    pub initial: StateId,
}

impl Dfa {
    /// No states yet; the first one added is the initial state.
    pub fn new(symbols: usize) -> Dfa {
        Dfa { symbols, next: Vec::new(), accepting: Vec::new(), initial: StateId::new(0) }
    }

    pub fn with_capacity(symbols: usize, states: usize) -> Dfa {
        let (next, accepting) = (Vec::with_capacity(states * symbols), Vec::with_capacity(states));
        Dfa { next, accepting, ..Dfa::new(symbols) }
    }

    pub fn add_state(&mut self, accepting: bool) -> StateId {
        self.next.resize(self.next.len() + self.symbols, NO_MOVE);
        self.accepting.push(accepting);
        StateId::new(self.accepting.len() - 1)
    }

    pub fn state_count(&self) -> usize {
        self.accepting.len()
    }

    pub fn symbol_count(&self) -> usize {
        self.symbols
    }

    pub fn states(&self) -> impl DoubleEndedIterator<Item = StateId> + Clone + use<> {
        StateId::all(self.state_count())
    }

    pub fn symbols(&self) -> impl DoubleEndedIterator<Item = Symbol> + Clone + use<> {
        Symbol::all(self.symbols)
    }

    pub fn next(&self, from: StateId, symbol: Symbol) -> Option<StateId> {
        let cell = self.next[from.index() * self.symbols + symbol.index()];
        (cell != NO_MOVE).then_some(StateId::new(cell as usize))
    }

    /// The cells of a state, in the order of the symbols.
    pub fn row(&self, from: StateId) -> impl Iterator<Item = Option<StateId>> + '_ {
        let cells = &self.next[from.index() * self.symbols..][..self.symbols];
        cells.iter().map(|&cell| (cell != NO_MOVE).then_some(StateId::new(cell as usize)))
    }

    /// Adds a state with its cells, one for each symbol.
    pub fn add_row(&mut self, accepting: bool, cells: impl Iterator<Item = Option<StateId>>) {
        self.next.extend(cells.map(|to| to.map_or(NO_MOVE, |to| to.index() as u32)));
        self.accepting.push(accepting);
        debug_assert_eq!(self.next.len(), self.accepting.len() * self.symbols);
    }

    /// The same table with each target replaced, unless one has no replacement.
    pub fn retargeted(mut self, replace: impl Fn(StateId) -> Option<StateId>) -> Option<Dfa> {
        for cell in self.next.iter_mut().filter(|cell| **cell != NO_MOVE) {
            *cell = replace(StateId::new(*cell as usize))?.index() as u32;
        }
        Some(self)
    }

    pub fn set_next(&mut self, from: StateId, symbol: Symbol, to: Option<StateId>) {
        self.next[from.index() * self.symbols + symbol.index()] =
            to.map_or(NO_MOVE, |to| to.index() as u32);
    }

    pub fn is_accepting(&self, state: StateId) -> bool {
        self.accepting[state.index()]
    }

    pub fn set_accepting(&mut self, state: StateId, accepting: bool) {
        self.accepting[state.index()] = accepting;
    }

    pub fn is_complete(&self) -> bool {
        !self.next.contains(&NO_MOVE)
    }

    /// δ*: `None` once a move is missing.
    pub fn walk(&self, from: StateId, word: &[Symbol]) -> Option<StateId> {
        word.iter().try_fold(from, |state, &symbol| self.next(state, symbol))
    }

    pub fn accepts(&self, word: &[Symbol]) -> bool {
        self.walk(self.initial, word).is_some_and(|state| self.is_accepting(state))
    }

    /// The same table with columns cut from its end, or empty ones added.
    pub fn resized(&self, symbols: usize) -> Dfa {
        let mut dfa = Dfa { initial: self.initial, ..Dfa::new(symbols) };
        for state in self.states() {
            dfa.add_state(self.is_accepting(state));
            for symbol in self.symbols().take(symbols) {
                dfa.set_next(state, symbol, self.next(state, symbol));
            }
        }
        dfa
    }

    /// The same table with its accepting and rejecting states swapped.
    pub fn swapped(mut self) -> Dfa {
        self.accepting.iter_mut().for_each(|mark| *mark = !*mark);
        self
    }
}
