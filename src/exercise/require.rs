//! What an exercise asks of an automaton beyond its language.

use crate::automata::{Automaton, Move, Nfa, StateId, Symbol};
use crate::notation::Form;
use serde::Serialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Requirements {
    pub deterministic: bool,
    pub complete: bool,
    pub minimal: bool,
    pub no_epsilon: bool,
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
    ForeignSymbol { symbol: String },
}

/// The exercise's own symbols come first in an answer's alphabet; `symbols` is their number.
pub fn foreign_move(nfa: &Nfa, symbols: usize) -> Option<Move> {
    let is_foreign = |step: &Move| step.label.is_some_and(|symbol| symbol.index() >= symbols);
    (nfa.symbol_count() > symbols).then(|| nfa.moves().find(is_foreign))?
}

pub fn missing_move(nfa: &Nfa, symbols: usize) -> Option<(StateId, Symbol)> {
    nfa.missing_moves().find(|(_, symbol)| symbol.index() < symbols)
}

impl Requirements {
    /// `fewest` is the size of the smallest DFA, complete if that is required, for the answer's language.
    pub fn violations(&self, answer: &Automaton, symbols: usize, fewest: usize) -> Vec<Violation> {
        let nfa = &answer.nfa;
        let name = |state| answer.name(state).to_owned();
        let symbol = |label| answer.label(label).to_owned();
        let mut found = Vec::new();
        if (self.deterministic || self.minimal) && !nfa.is_deterministic() {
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
        let over = |found: usize, most: Option<usize>| {
            most.filter(|&most| found > most).map(|most| (found, most))
        };
        found.extend(
            over(nfa.state_count(), self.max_states)
                .map(|(found, most)| Violation::TooManyStates { found, most }),
        );
        found.extend(
            over(nfa.move_count(), self.max_transitions)
                .map(|(found, most)| Violation::TooManyTransitions { found, most }),
        );
        let accepting = nfa.accepting_states().count();
        found.extend(
            over(accepting, self.max_accepting)
                .map(|(found, most)| Violation::TooManyAccepting { found, most }),
        );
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
