//! The language that an exercise asks for.

use crate::automata::complete::complete_dfa;
use crate::automata::condition::Condition;
use crate::automata::minimise::minimise;
use crate::automata::{Alphabet, Dfa};
use crate::notation::Document;

pub struct Reference {
    pub alphabet: Alphabet,
    /// Minimal, without a trap.
    pub dfa: Dfa,
    /// As the author wrote them.
    pub documents: Vec<Document>,
    /// The task is to match a given, so any condition is one that the student was not told.
    pub is_given: bool,
}

impl Reference {
    pub fn condition(&self) -> Option<&Condition> {
        self.documents.iter().find_map(|document| match document {
            Document::Condition(predicate) => Some(&predicate.condition),
            _ => None,
        })
    }

    /// The same language, but for the empty word.
    pub fn with_empty_word_swapped(&self) -> Reference {
        let mut dfa = self.dfa.clone();
        // Other words may lead back to the initial state, so a copy of it takes its place.
        let start = dfa.add_state(!dfa.is_accepting(dfa.initial));
        for symbol in dfa.symbols() {
            dfa.set_next(start, symbol, dfa.next(dfa.initial, symbol));
        }
        dfa.initial = start;
        let (alphabet, dfa) = (self.alphabet.clone(), minimise(&dfa).dfa);
        Reference { alphabet, dfa, documents: Vec::new(), is_given: self.is_given }
    }

    /// The minimal complete DFA: one state for each class of words.
    pub fn classes(&self) -> Dfa {
        minimal_complete(self.dfa.clone())
    }
}

/// A minimal DFA with its trap. For the empty language, its one state is the trap.
pub fn minimal_complete(mut minimal: Dfa) -> Dfa {
    if minimal.states().all(|state| !minimal.is_accepting(state)) {
        for symbol in minimal.symbols() {
            minimal.set_next(minimal.initial, symbol, Some(minimal.initial));
        }
    }
    complete_dfa(minimal)
}
