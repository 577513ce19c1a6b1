//! Reads what a `words` exercise asks, and finds a right answer to it.

use super::{Ask, Words};
use crate::automata::ateq::counterexample;
use crate::automata::words::{first_words, first_words_outside, first_words_to};
use crate::automata::{Alphabet, Limit, Nfa, Word};
use crate::exercise::fields::{Fields, PackErrorKind, ReferenceKey};
use crate::exercise::kind::KindContext;
use crate::exercise::task::Task;
use crate::exercise::{Message, Reference};
use serde::Serialize;

/// The most words that one list may be asked to hold.
const MOST_WORDS: usize = 200;

#[derive(Serialize)]
#[serde(tag = "pack", rename_all = "kebab-case")]
enum WordsError {
    NotFinite { most: usize },
    TooFewWords { found: usize },
    Inseparable,
}

/// The two automata to tell apart: two givens, or one started from each of two `states`.
fn read_sides(fields: &Fields, context: &KindContext, alphabet: &Alphabet) -> Option<[Nfa; 2]> {
    let states = fields.strings("states");
    let mut givens = context.givens.iter().map(|given| given.automaton.clone().over(alphabet));
    let wanted = if states.is_empty() { 2 } else { 1 };
    if context.givens.len() != wanted || !matches!(states.len(), 0 | 2) {
        fields.error("ask", PackErrorKind::GivensWanted { wanted });
        return None;
    }
    let first = givens.next()?;
    if let Some(second) = givens.next() {
        return Some([first.nfa, second.nfa]);
    }
    let rows: Vec<_> = first.names.iter().zip(first.nfa.states()).collect();
    let from = |name| {
        let state = fields.look_up("states", name, &rows)?;
        Some(first.clone().started_from(&[state]).nfa)
    };
    Some([from(states[0])?, from(states[1])?])
}

/// A right answer, or why there is none. In an exam, which has no reference, it is empty.
fn model(
    ask: &Ask,
    reference: Option<&Reference>,
    limit: &Limit,
) -> Result<Vec<Word>, PackErrorKind> {
    let error = |error: WordsError| PackErrorKind::from(Message::of(error));
    let (words, wanted) = match (ask, reference) {
        (Ask::Separate(sides), _) => {
            let word = counterexample(&sides[0], &sides[1], limit)?;
            return word.map(|word| vec![word]).ok_or_else(|| error(WordsError::Inseparable));
        }
        (_, None) => return Ok(Vec::new()),
        (Ask::All, Some(reference)) => {
            let words = first_words(&reference.dfa, MOST_WORDS + 1);
            if words.len() > MOST_WORDS {
                return Err(error(WordsError::NotFinite { most: MOST_WORDS }));
            }
            return Ok(words);
        }
        (&Ask::Inside(count), Some(reference)) => {
            (first_words(&reference.dfa, count.min(MOST_WORDS)), count)
        }
        (&Ask::Outside(count), Some(reference)) => {
            (first_words_outside(&reference.dfa, count.min(MOST_WORDS)), count)
        }
        (&Ask::Distinguishable(count), Some(reference)) => {
            let classes = reference.classes();
            let member = |class| first_words_to(&classes, classes.initial, |it| it == class, 1);
            (classes.states().take(count.min(MOST_WORDS)).flat_map(member).collect(), count)
        }
    };
    if words.len() < wanted {
        return Err(error(WordsError::TooFewWords { found: words.len() }));
    }
    Ok(words)
}

pub fn read(fields: &Fields, context: &KindContext) -> Option<Box<dyn Task>> {
    let alphabet = context.alphabet_with_givens();
    let names = ["members", "all", "separate", "distinguishable"].map(|name| (name, name));
    let name = fields.required_choice("ask", &names)?;
    let reference = if name == "separate" {
        ReferenceKey::Absent
    } else {
        fields.reference(context.notation, context.givens, context.exam)
    };
    let asks = match name {
        "all" => vec![Ask::All],
        "separate" => vec![Ask::Separate(Box::new(read_sides(fields, context, &alphabet)?))],
        "distinguishable" => vec![Ask::Distinguishable(fields.required("count", Fields::count)?)],
        _ => {
            let [inside, outside] =
                ["inside", "outside"].map(|key| fields.count(key).filter(|&count| count > 0));
            inside.map(Ask::Inside).into_iter().chain(outside.map(Ask::Outside)).collect()
        }
    };
    if asks.is_empty() {
        fields.error("ask", PackErrorKind::MissingKey { key: "inside".to_owned() });
    }
    if reference.is_broken() {
        return None;
    }
    let reference = reference.into_reference();
    let models = asks.iter().map(|ask| model(ask, reference.as_ref(), context.notation.limit));
    let model =
        models.collect::<Result<_, _>>().map_err(|error| fields.error("ask", error)).ok()?;
    let names_states = name == "separate" && context.givens.len() == 1;
    Some(Box::new(Words { alphabet, asks, reference, names_states, model }))
}
