//! What an exercise asks of an automaton beyond its language.

use super::reference::minimal_complete;
use crate::automata::{Automaton, Dfa, Move, Nfa, StateId, Symbol};
use crate::notation::{Cause, Form};
use serde::Serialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Requirements {
    pub deterministic: bool,
    pub complete: bool,
    pub minimal: bool,
    pub no_epsilon: bool,
    /// Every state says what it means, and the induction on those meanings holds.
    pub meanings: bool,
    pub max_states: Option<usize>,
    pub max_transitions: Option<usize>,
    pub max_accepting: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "violation", rename_all = "kebab-case")]
pub enum Violation {
    WrongForm { given: Form, wanted: Form },
    NotDeterministic { state: String, symbol: String, epsilon: bool },
    NotComplete { state: String, symbol: String },
    NotMinimal { states: usize },
    TooManyStates { found: usize, most: usize },
    TooManyTransitions { found: usize, most: usize },
    TooManyAccepting { found: usize, most: usize },
    HasEpsilon { state: String },
    NotRegular { why: Cause },
    NoMeaning { state: String },
    ForeignSymbol { symbol: String },
}

/// The exercise's own symbols come first in an answer's alphabet; `symbols` is their number.
pub fn foreign_move(nfa: &Nfa, symbols: usize) -> Option<Move> {
    let is_foreign = |step: &Move| step.label.is_some_and(|symbol| symbol.index() >= symbols);
    if nfa.symbol_count() > symbols { nfa.moves().find(is_foreign) } else { None }
}

pub fn missing_move(nfa: &Nfa, symbols: usize) -> Option<(StateId, Symbol)> {
    nfa.missing_moves().find(|(_, symbol)| symbol.index() < symbols)
}

impl Requirements {
    pub fn needs_dfa(&self) -> bool {
        self.deterministic || self.minimal
    }

    /// A minimal DFA, with its trap if it must be complete.
    pub fn smallest_dfa(&self, minimal: Dfa) -> Dfa {
        if self.complete { minimal_complete(minimal) } else { minimal }
    }

    /// `fewest` is the size of the smallest DFA, complete if that is required, for the answer's language.
    pub fn violations(&self, answer: &Automaton, symbols: usize, fewest: usize) -> Vec<Violation> {
        let nfa = &answer.nfa;
        let name = |state| answer.name(state).to_owned();
        let symbol = |label| answer.label(label).to_owned();
        let mut found = Vec::new();
        if self.needs_dfa() && !nfa.is_deterministic() {
            let choice =
                nfa.moves().find(|m| m.label.is_none() || nfa.targets(m.from, m.label).len() > 1);
            found.extend(choice.map(|m| Violation::NotDeterministic {
                state: name(m.from),
                symbol: symbol(m.label),
                epsilon: m.label.is_none(),
            }));
        }
        if self.complete
            && let Some((state, lacking)) = missing_move(nfa, symbols)
        {
            found
                .push(Violation::NotComplete { state: name(state), symbol: symbol(Some(lacking)) });
        }
        if self.minimal && nfa.state_count() > fewest {
            found.push(Violation::NotMinimal { states: nfa.state_count() });
        }
        if let Some(most) = self.max_states
            && nfa.state_count() > most
        {
            found.push(Violation::TooManyStates { found: nfa.state_count(), most });
        }
        if let Some(most) = self.max_transitions
            && nfa.move_count() > most
        {
            found.push(Violation::TooManyTransitions { found: nfa.move_count(), most });
        }
        let accepting = nfa.accepting_states().count();
        if let Some(most) = self.max_accepting
            && accepting > most
        {
            found.push(Violation::TooManyAccepting { found: accepting, most });
        }
        if self.no_epsilon
            && let Some(step) = nfa.moves().find(|step| step.label.is_none())
        {
            found.push(Violation::HasEpsilon { state: name(step.from) });
        }
        found.extend(
            foreign_move(nfa, symbols)
                .map(|step| Violation::ForeignSymbol { symbol: symbol(step.label) }),
        );
        found
    }
}
