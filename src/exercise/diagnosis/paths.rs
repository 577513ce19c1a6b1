//! What a wrong NFA does with a word: the path that accepts it, or where its last paths end.

use super::{Clue, Insight, WrongAnswer};
use crate::automata::delta::{path, run_word};
use crate::automata::{Move, Symbol};
use crate::notation::bounds::name_bytes;
use crate::notation::word::{word_text, write_word};

/// `None` if the paths could be too long to follow.
pub fn follow(case: &WrongAnswer, word: &[Symbol]) -> Option<Clue> {
    let (answer, nfa) = (case.answer, &case.answer.nfa);
    case.limit
        .check_cells((word.len() + 1).saturating_mul(name_bytes(answer) + nfa.move_count()))
        .ok()?;
    let written = |word| write_word(word, &answer.alphabet);
    let run = run_word(nfa, word);
    let states = answer.names.set(run.last());
    let insight = if let Some(moves) = path(nfa, word, |state| nfa.is_accepting(state)) {
        let arrow =
            |step: &Move| format!(" ─{}→ {}", answer.label(step.label), answer.name(step.to));
        let arrows: String = moves.iter().map(arrow).collect();
        Insight::AcceptingPath {
            word: written(word),
            path: answer.name(nfa.initial).to_owned() + &arrows,
        }
    } else if let Some(&symbol) = word.get(run.read()) {
        let (read, symbol) = (written(&word[..run.read()]), answer.label(Some(symbol)).to_owned());
        Insight::PathsDie { word: written(word), read, states, symbol }
    } else {
        Insight::PathsEnd { word: written(word), states }
    };
    Some(Clue { insight, word: Some(word_text(word, &answer.alphabet)), spot: None })
}
