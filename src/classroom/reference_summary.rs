//! What an exercise's reference really asks, for its author to compare with what they meant.

use crate::automata::Word;
use crate::automata::words::{first_words, first_words_outside};
use crate::exercise::Exercise;
use crate::notation::word::word_text;
use serde::Serialize;

const WORDS: usize = 5;

/// The empty word is the empty text.
#[derive(Serialize)]
pub struct ReferenceSummary {
    /// Of the minimal DFA, which has no trap.
    pub states: usize,
    pub complete_states: usize,
    pub accepted: Vec<String>,
    pub rejected: Vec<String>,
}

impl ReferenceSummary {
    pub fn of(exercise: &Exercise) -> Option<ReferenceSummary> {
        let reference = exercise.reference()?;
        let texts =
            |words: Vec<Word>| words.iter().map(|w| word_text(w, &reference.alphabet)).collect();
        Some(ReferenceSummary {
            states: reference.dfa.state_count(),
            complete_states: reference.classes().state_count(),
            accepted: texts(first_words(&reference.dfa, WORDS)),
            rejected: texts(first_words_outside(&reference.dfa, WORDS)),
        })
    }
}
