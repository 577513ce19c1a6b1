//! Why a wrong answer is wrong: counterexamples, the misreading, the confusion, the repair and the score.

mod confusion;
mod misreading;
mod repair;
mod repair_dfa;
mod repair_nfa;
mod score;
#[cfg(test)]
mod tests;

pub use confusion::{Confusion, Fault};
pub use misreading::{Misreading, Misreadings};
pub use repair::Edit;
pub use score::Score;

use super::require::Requirements;
use super::{Hint, Remark, Spot};
use crate::automata::delta::{path, run_word};
use crate::automata::words::differences;
use crate::automata::{Automaton, Dfa, Limit, Move, Symbol, TooLarge};
use crate::notation::word::{word_text, write_word};
use serde::Serialize;

/// How many counterexamples of each sort are given.
const COUNTEREXAMPLES: usize = 3;

/// A wrong answer beside what was wanted. All are over the answer's alphabet.
pub struct Case<'a> {
    pub answer: &'a Automaton,
    /// The answer itself if it is deterministic, else its subsets.
    pub dfa: &'a Dfa,
    pub minimal: &'a Dfa,
    /// The student wrote these very states, so they can be spoken of.
    pub editable: bool,
    pub violated: bool,
    /// The minimal DFA of the reference.
    pub wanted: &'a Dfa,
    /// How many of the symbols are the exercise's own.
    pub symbols: usize,
    pub require: &'a Requirements,
    /// The states of the smallest DFA that meets `complete`.
    pub fewest: usize,
    pub misreadings: &'a Misreadings,
    pub limit: &'a Limit,
}

/// Words are written as people read them.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "insight", rename_all = "kebab-case")]
pub enum Insight {
    /// `inside` followed by the suffix is in the language, and `outside` followed by it is not.
    /// `bare`: the suffix is empty.
    Confused {
        state: String,
        inside: String,
        outside: String,
        suffix: String,
        bare: bool,
        whole: String,
    },
    FallsOff {
        inside: String,
        outside: String,
        suffix: String,
        bare: bool,
        whole: String,
        state: String,
        symbol: String,
    },
    WrongMark {
        state: String,
        word: String,
        accepts: bool,
    },
    MissingMove {
        state: String,
        symbol: String,
        word: String,
        new_state: bool,
    },
    AcceptingPath {
        word: String,
        path: String,
    },
    PathsDie {
        word: String,
        read: String,
        states: String,
        symbol: String,
    },
    PathsEnd {
        word: String,
        states: String,
    },
    Row {
        edits: usize,
        state: String,
    },
    Cell {
        state: String,
        symbol: String,
    },
    Mark {
        state: String,
    },
    Initial {
        edits: usize,
    },
}

/// In its fields, words are written as JSON has them.
#[derive(Clone, Debug)]
pub struct Diagnosis {
    pub wrongly_accepted: Vec<String>,
    pub wrongly_rejected: Vec<String>,
    /// The first counterexample of either sort.
    pub first: Option<String>,
    pub misreading: Option<Misreading>,
    pub confusion: Option<Confusion>,
    pub fault: Option<Fault>,
    pub repair: Option<Vec<Edit>>,
    /// The confusion, the fault or an NFA's path, in a sentence.
    cause: Option<Hint>,
}

fn hint(insight: Insight, word: Option<String>, spot: Option<Spot>) -> Hint {
    Hint { remark: Remark::Insight(insight), word, spot }
}

impl Diagnosis {
    /// The hints that come before the author's.
    pub(super) fn insights(&self) -> Vec<Hint> {
        let misreading =
            self.misreading.clone().map(|misreading| Hint::from(Remark::Misreading(misreading)));
        misreading.into_iter().chain(self.cause.clone()).collect()
    }

    /// Where the repair's first edit is: the row, and then the cell.
    pub(super) fn directions(&self) -> Vec<Hint> {
        let Some((edit, rest)) = self.repair.as_deref().and_then(<[Edit]>::split_first) else {
            return Vec::new();
        };
        let edits = 1 + rest.len();
        let (state, exact, spot) = match edit.clone() {
            Edit::Initial { .. } => return vec![hint(Insight::Initial { edits }, None, None)],
            Edit::Mark { state, .. } => {
                (state.clone(), Insight::Mark { state: state.clone() }, Spot::Row(state))
            }
            Edit::Cell { state, symbol, .. } => {
                let shown = crate::notation::word::visible(&symbol).to_owned();
                (
                    state.clone(),
                    Insight::Cell { state: state.clone(), symbol: shown },
                    Spot::Cell { state, symbol },
                )
            }
        };
        vec![
            hint(Insight::Row { edits, state: state.clone() }, None, Some(Spot::Row(state))),
            hint(exact, None, Some(spot)),
        ]
    }
}

/// The accepting path of a word that an NFA should reject, or where the paths of one that it should accept end.
fn follow_paths(answer: &Automaton, word: &[Symbol]) -> Hint {
    let written = |word| write_word(word, &answer.alphabet);
    let run = run_word(&answer.nfa, word);
    let states = answer.names.set(run.last());
    let insight =
        if let Some(moves) = path(&answer.nfa, word, |state| answer.nfa.is_accepting(state)) {
            let arrow =
                |step: &Move| format!(" ─{}→ {}", answer.label(step.label), answer.name(step.to));
            let path = answer.name(answer.nfa.initial).to_owned()
                + &moves.iter().map(arrow).collect::<String>();
            Insight::AcceptingPath { word: written(word), path }
        } else if let Some(&symbol) = word.get(run.read()) {
            let symbol = answer.alphabet.name(symbol).to_owned();
            Insight::PathsDie {
                word: written(word),
                read: written(&word[..run.read()]),
                states,
                symbol,
            }
        } else {
            Insight::PathsEnd { word: written(word), states }
        };
    hint(insight, Some(word_text(word, &answer.alphabet)), None)
}

pub fn diagnose(case: &Case) -> Result<(Diagnosis, Score), TooLarge> {
    let [accepted, rejected] = differences(case.minimal, case.wanted, COUNTEREXAMPLES, case.limit)?;
    let first =
        accepted.first().into_iter().chain(rejected.first()).min_by_key(|word| (word.len(), *word));
    let text = |word: &Vec<Symbol>| word_text(word, &case.answer.alphabet);
    let only_empty_word = accepted.len() + rejected.len() == 1 && first.is_some_and(Vec::is_empty);
    let repair = case.editable.then(|| repair::repair(case)).flatten();
    let mut diagnosis = Diagnosis {
        wrongly_accepted: accepted.iter().map(text).collect(),
        wrongly_rejected: rejected.iter().map(text).collect(),
        first: first.map(text),
        misreading: if only_empty_word {
            Some(Misreading::EmptyWord { accepted: rejected.is_empty() })
        } else {
            case.misreadings.find(case.minimal)
        },
        confusion: None,
        fault: None,
        repair: repair
            .as_ref()
            .map(|changes| changes.iter().map(|change| change.named(case.answer)).collect()),
        cause: None,
    };
    match first.filter(|_| case.editable) {
        Some(word) if case.answer.nfa.is_deterministic() => {
            confusion::explain(case, word, &mut diagnosis)?
        }
        Some(word) => diagnosis.cause = Some(follow_paths(case.answer, word)),
        None => {}
    }
    let score = score::score(case, &diagnosis, repair.as_deref())?;
    Ok((diagnosis, score))
}
