//! One edit to an automaton: a cell, an accepting mark, or the initial state.

use super::WrongAnswer;
use crate::automata::{Automaton, Label, Nfa, StateId};
use serde::Serialize;

/// An edit by names, as JSON has it.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Edit {
    Cell { state: String, symbol: String, to: Vec<String> },
    Mark { state: String, r#final: bool },
    Initial { initial: String },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    Cell(StateId, Label, Vec<StateId>),
    Flip(StateId),
    Initial(StateId),
}

impl Change {
    pub fn apply(&self, nfa: &Nfa) -> Nfa {
        let mut changed = match self {
            Change::Cell(state, label, targets) => return nfa.with_cell(*state, *label, targets),
            _ => nfa.clone(),
        };
        match *self {
            Change::Flip(state) => changed.set_accepting(state, !nfa.is_accepting(state)),
            Change::Initial(state) => changed.initial = state,
            Change::Cell(..) => {}
        }
        changed
    }

    pub fn named(&self, answer: &Automaton) -> Edit {
        let name = |state: &StateId| answer.name(*state).to_owned();
        match self {
            Change::Cell(state, label, targets) => Edit::Cell {
                state: name(state),
                symbol: label.map_or("", |symbol| answer.alphabet.name(symbol)).to_owned(),
                to: targets.iter().map(name).collect(),
            },
            Change::Flip(state) => {
                Edit::Mark { state: name(state), r#final: !answer.nfa.is_accepting(*state) }
            }
            Change::Initial(state) => Edit::Initial { initial: name(state) },
        }
    }
}

impl WrongAnswer<'_> {
    /// Whether an edited answer that has the right language meets the requirements too.
    pub(super) fn allows(&self, nfa: Nfa) -> bool {
        let edited = Automaton {
            nfa,
            alphabet: self.answer.alphabet.clone(),
            names: self.answer.names.clone(),
        };
        self.require.violations(&edited, self.symbols, self.fewest).is_empty()
    }
}
