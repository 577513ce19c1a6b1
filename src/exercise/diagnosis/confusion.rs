//! What a wrong DFA mixes up. Either two words that some suffix tells apart end in one place, or each
//! state stands for one class of words, and a mark is wrong or a move is missing.

use super::{Case, Diagnosis, Insight, hint};
use crate::automata::product::product;
use crate::automata::words::first_words_to;
use crate::automata::{Dfa, StateId, Symbol, TooLarge, Word, union_find};
use crate::exercise::Spot;
use crate::notation::word::{word_text, write_word};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Confusion {
    /// `None`: both words fall off the table.
    pub state: Option<String>,
    pub words: [String; 2],
    pub suffix: String,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Fault {
    pub state: String,
    /// For a missing move.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub symbol: Option<String>,
    pub word: String,
}

/// The DFA started elsewhere; from `None`, it accepts nothing.
fn started_at(dfa: &Dfa, state: Option<StateId>) -> Dfa {
    let mut dfa = dfa.clone();
    dfa.initial = state.unwrap_or_else(|| dfa.add_state(false));
    dfa
}

/// The last state that a word reaches, and how many symbols it has then read.
fn stop(dfa: &Dfa, word: &[Symbol]) -> (StateId, usize) {
    let mut state = dfa.initial;
    for (read, &symbol) in word.iter().enumerate() {
        let Some(next) = dfa.next(state, symbol) else { return (state, read) };
        state = next;
    }
    (state, word.len())
}

/// `counterexample` is the first word on which the answer is wrong.
pub fn explain(
    case: &Case,
    counterexample: &[Symbol],
    diagnosis: &mut Diagnosis,
) -> Result<(), TooLarge> {
    let (answer, wanted) = (case.dfa, case.wanted);
    let text = |word: &[Symbol]| word_text(word, &case.answer.alphabet);
    let shown = |word: &[Symbol]| write_word(word, &case.answer.alphabet);
    let name = |state| case.answer.name(state).to_owned();
    let symbol_name = |symbol| case.answer.alphabet.name(symbol).to_owned();

    // A word's class is where the reference ends on it. The product leaves out the pair in which both
    // have fallen off, so the reference is given a trap.
    let classes = crate::automata::complete::complete_dfa(wanted.clone());
    let empty = wanted.states().all(|state| !wanted.is_accepting(state));
    let (both, pairs) = product(answer, &classes, |_, _| false, case.limit)?;
    let slot = |state: Option<StateId>| state.map_or(answer.state_count(), StateId::index);
    let mut first_pair = vec![None; answer.state_count() + 1];
    let mut clashes = Vec::new();
    for (pair, &(state, _)) in both.states().zip(&pairs).filter(|_| !empty) {
        match first_pair[slot(state)] {
            None => first_pair[slot(state)] = Some(pair),
            Some(earlier) => clashes.push([earlier, pair]),
        }
    }
    // A state says more to the student than having fallen off does.
    let clash =
        clashes.iter().find(|clash| pairs[clash[0].index()].0.is_some()).or(clashes.first());
    if let Some(clash) = clash {
        let words: [Word; 2] = clash
            .map(|pair| first_words_to(&both, both.initial, |state| state == pair, 1).concat());
        let [left, right] = clash.map(|pair| started_at(&classes, pairs[pair.index()].1));
        let suffix = union_find::counterexample(&left, &right).unwrap_or_default();
        let [inside, outside] =
            if left.accepts(&suffix) { [&words[0], &words[1]] } else { [&words[1], &words[0]] };
        let whole = [&inside[..], &suffix].concat();
        let state = pairs[clash[0].index()].0;
        let (last, read) = stop(answer, inside);
        let (state_name, suffix_shown, whole_shown) = (name(last), shown(&suffix), shown(&whole));
        let insight = match inside.get(read) {
            Some(&symbol) => Insight::FallsOff {
                inside: shown(inside),
                outside: shown(outside),
                suffix: suffix_shown,
                bare: suffix.is_empty(),
                whole: whole_shown,
                state: state_name,
                symbol: symbol_name(symbol),
            },
            None => Insight::Confused {
                state: state_name,
                inside: shown(inside),
                outside: shown(outside),
                suffix: suffix_shown,
                bare: suffix.is_empty(),
                whole: whole_shown,
            },
        };
        let misjudged =
            if answer.accepts(&whole) { [&outside[..], &suffix].concat() } else { whole };
        diagnosis.cause = Some(hint(insight, Some(text(&misjudged)), Some(Spot::Row(name(last)))));
        diagnosis.confusion = Some(Confusion {
            state: state.map(name),
            words: words.each_ref().map(|w| text(w)),
            suffix: text(&suffix),
        });
        return Ok(());
    }

    let (state, read) = stop(answer, counterexample);
    let (word, lacking) =
        (shown(counterexample), counterexample.get(read).map(|&symbol| symbol_name(symbol)));
    let (insight, spot) = match lacking.clone() {
        None => (
            Insight::WrongMark { state: name(state), word, accepts: answer.is_accepting(state) },
            Spot::Row(name(state)),
        ),
        Some(symbol) => {
            let class = classes.walk(classes.initial, &counterexample[..=read]);
            let new_state = !pairs.iter().any(|&(state, known)| state.is_some() && known == class);
            (
                Insight::MissingMove {
                    state: name(state),
                    symbol: symbol.clone(),
                    word,
                    new_state,
                },
                Spot::Cell { state: name(state), symbol },
            )
        }
    };
    diagnosis.cause = Some(hint(insight, Some(text(counterexample)), Some(spot)));
    diagnosis.fault =
        Some(Fault { state: name(state), symbol: lacking, word: text(counterexample) });
    Ok(())
}
