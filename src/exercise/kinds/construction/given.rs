//! The automata that a construction is given. They are small, so a set of states is one byte.

use crate::automata::{Alphabet, Automaton, Nfa, StateId};
use serde::Serialize;
use std::rc::Rc;

pub const MOST_STATES: usize = 8;

/// A set of states, with a bit for each.
pub type Mask = u8;

pub fn members(mask: Mask) -> impl Iterator<Item = usize> {
    (0..MOST_STATES).filter(move |state| mask >> state & 1 == 1)
}

/// What a construction may assume of an automaton.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Class {
    Dfa,
    Partial,
    Nfa,
    Enfa,
}

impl Class {
    pub const ALL: [(&str, Class); 4] = [
        ("dfa", Class::Dfa),
        ("partial", Class::Partial),
        ("nfa", Class::Nfa),
        ("enfa", Class::Enfa),
    ];

    /// Whether its δ gives a state, and not a set.
    pub fn is_deterministic(self) -> bool {
        matches!(self, Class::Dfa | Class::Partial)
    }
}

/// The digit that follows the names of an automaton's parts: none if it is the only one.
pub fn subscript(side: usize, count: usize) -> &'static str {
    if count == 1 { "" } else { ["1", "2"][side] }
}

/// State 0 is the initial one.
#[derive(Clone)]
pub struct SmallAutomaton {
    pub states: usize,
    pub accepting: Mask,
    /// Row by row: the ε cell, and then a cell for each symbol.
    pub cells: Rc<[Mask]>,
}

impl SmallAutomaton {
    /// `None` if it is too large, or starts elsewhere than in its first state.
    pub fn of(nfa: &Nfa) -> Option<SmallAutomaton> {
        if nfa.state_count() > MOST_STATES || nfa.initial.index() != 0 {
            return None;
        }
        let add = |mask: Mask, state: StateId| mask | 1 << state.index();
        let row =
            |from| nfa.labels().map(move |on| nfa.targets(from, on).iter().copied().fold(0, add));
        Some(SmallAutomaton {
            states: nfa.state_count(),
            accepting: nfa.accepting_states().fold(0, add),
            cells: nfa.states().flat_map(row).collect(),
        })
    }

    pub fn columns(&self) -> usize {
        self.cells.len() / self.states
    }

    pub fn all_states(&self) -> Mask {
        Mask::MAX >> (MOST_STATES - self.states)
    }

    /// Column 0 is that of ε.
    pub fn cell(&self, state: usize, column: usize) -> Mask {
        self.cells[state * self.columns() + column]
    }

    /// These states, and all that can be reached from them by the moves of the first `columns` columns.
    pub fn reached(&self, mut from: Mask, columns: usize) -> Mask {
        loop {
            let cells =
                members(from).flat_map(|state| &self.cells[state * self.columns()..][..columns]);
            let more = cells.fold(from, |all, cell| all | cell);
            if more == from {
                return from;
            }
            from = more;
        }
    }

    pub fn nfa(&self) -> Nfa {
        let marks = (0..self.states).map(|state| self.accepting >> state & 1 == 1).collect();
        Nfa::from_cells(self.columns() - 1, StateId::new(0), marks, |from, label, cell| {
            let column = label.map_or(0, |symbol| symbol.index() + 1);
            cell.extend(members(self.cell(from.index(), column)).map(StateId::new));
        })
    }

    /// As automaton `side` of `count`.
    pub fn named(&self, alphabet: &Alphabet, side: usize, count: usize) -> Automaton {
        let names = (0..self.states).map(|state| state_name(state, side, count)).collect();
        Automaton { alphabet: alphabet.clone(), names, nfa: self.nfa() }
    }
}

/// Of two automata, the first has the states p0, p1, … and the second q0, q1, …
pub fn state_name(state: usize, side: usize, count: usize) -> String {
    format!("{}{state}", if side + 1 < count { 'p' } else { 'q' })
}
