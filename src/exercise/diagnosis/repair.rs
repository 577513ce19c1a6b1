//! The fewest edits that make an automaton right, in its language and in the requirements.

use super::comparison::Comparison;
use super::{Case, repair_dfa, repair_nfa};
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

impl Case<'_> {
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

/// One edit or, in a DFA, two. The searches count their steps, and only large automata outrun them.
pub fn repair(case: &Case, known: &Comparison) -> Option<Vec<Change>> {
    let states = case.answer.nfa.state_count();
    if case.require.max_states.is_some_and(|most| states > most)
        || (case.require.minimal && states != case.fewest)
    {
        return None;
    }
    let deterministic = case.answer.nfa.is_deterministic();
    let by_dfa = |edits| deterministic.then(|| repair_dfa::search(case, edits)).flatten();
    let may_branch = !(deterministic && (case.require.deterministic || case.require.minimal));
    by_dfa(1)
        .or_else(|| may_branch.then(|| Some(vec![repair_nfa::search(case, known)?]))?)
        .or_else(|| by_dfa(2))
}
