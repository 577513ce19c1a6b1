//! Why a wrong answer is wrong: counterexamples, the misreading, the confusion, the repair and the score.

mod comparison;
mod confusion;
mod edit;
mod editable_nfa;
mod misreading;
mod paths;
mod repair;
mod repair_dfa;
mod repair_nfa;
mod score;
#[cfg(test)]
mod tests;

pub use confusion::{Confusion, Fault};
pub use edit::Edit;
pub use misreading::{Misreading, Misreadings};

use super::require::Requirements;
use super::{Hint, Message, Score, Spot};
use crate::automata::{Automaton, Dfa, Limit, StateId, Symbol, TooLarge, Word};
use crate::notation::word::word_text;
use comparison::Comparison;
use serde::Serialize;

/// A wrong answer beside what was wanted. All are over the answer's alphabet.
pub struct WrongAnswer<'a> {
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

/// A class of words that no suffix tells apart: the state of the reference's minimal DFA in which they
/// end, or `None` if no suffix brings them into the language.
type WordClass = Option<StateId>;

impl WrongAnswer<'_> {
    /// The class of the empty word.
    fn first_class(&self) -> WordClass {
        let wanted = self.wanted;
        (wanted.state_count() > 1 || wanted.is_accepting(wanted.initial)).then_some(wanted.initial)
    }

    fn next_class(&self, class: WordClass, symbol: Symbol) -> WordClass {
        self.wanted.next(class?, symbol)
    }

    fn class_accepts(&self, class: WordClass) -> bool {
        class.is_some_and(|class| self.wanted.is_accepting(class))
    }

    fn is_cancelled(&self) -> bool {
        self.limit.check_cancelled().is_err()
    }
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
    /// `new_state`: no state that words reach can take the move. `spare`: there are rows that none reaches.
    MissingMove {
        state: String,
        symbol: String,
        word: String,
        new_state: bool,
        spare: bool,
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
    cause: Option<Clue>,
}

/// An insight, with the word and the place that show it.
#[derive(Clone, Debug)]
struct Clue {
    insight: Insight,
    word: Option<String>,
    spot: Option<Spot>,
}

fn hint(insight: Insight, word: Option<String>, spot: Option<Spot>) -> Hint {
    Hint { remark: Message::of(insight), word, spot }
}

impl Diagnosis {
    /// Counterexamples alone, where there is no reference to compare with.
    pub(super) fn of_words(
        wrongly_accepted: Vec<String>,
        wrongly_rejected: Vec<String>,
        first: String,
    ) -> Diagnosis {
        Diagnosis {
            wrongly_accepted,
            wrongly_rejected,
            first: Some(first),
            misreading: None,
            confusion: None,
            fault: None,
            repair: None,
            cause: None,
        }
    }

    /// The hints that say why the answer is wrong.
    pub(super) fn explanations(&self) -> Vec<Hint> {
        let misreading = self.misreading.iter().map(Hint::saying);
        misreading.chain(self.cause.clone().map(|it| hint(it.insight, it.word, it.spot))).collect()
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

/// Fails only if the limit is cancelled. Whatever is too large to find is left out.
pub fn diagnose(case: &WrongAnswer) -> Result<(Diagnosis, Score), TooLarge> {
    let comparison = Comparison::of(case);
    let text = |word: &Word| word_text(word, &case.answer.alphabet);
    let repair = if case.editable { repair::repair(case, &comparison) } else { None };
    let mut diagnosis = Diagnosis {
        wrongly_accepted: comparison.wrongly_accepted.iter().map(text).collect(),
        wrongly_rejected: comparison.wrongly_rejected.iter().map(text).collect(),
        first: comparison.first().map(text),
        misreading: if comparison.differs_only_on_the_empty_word() {
            Some(Misreading::EmptyWord { accepted: comparison.wrongly_rejected.is_empty() })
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
    match comparison.first() {
        Some(word) if case.editable && case.answer.nfa.is_deterministic() => {
            confusion::explain(case, word, &mut diagnosis);
            // Where sets are allowed, two words may well share a state, and the repair is often another path.
            if diagnosis.confusion.is_some() && !case.require.needs_dfa() {
                diagnosis.cause = paths::follow(case, word);
            }
        }
        Some(word) if case.editable => diagnosis.cause = paths::follow(case, word),
        _ => {}
    }
    let score = score::score(case, &diagnosis, comparison.overlap, repair.as_deref());
    if case.is_cancelled() { Err(TooLarge::Cancelled) } else { Ok((diagnosis, score)) }
}
