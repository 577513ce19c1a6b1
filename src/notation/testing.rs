//! Short ways for tests to write automata.

use super::symbols::read_alphabet;
use super::{Cause, Context, Document, Form, Format, Problem};
use crate::automata::testing::{accepts, all_words};
use crate::automata::{Alphabet, Automaton, Limit, Move, Nfa, StateId, Symbol};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::select;

pub fn read(form: Form, text: &str, alphabet: &str) -> Result<Automaton, Problem> {
    let (alphabet, limit) = (read_alphabet(alphabet).unwrap(), Limit::default());
    let context = Context { alphabet: &alphabet, plus: Default::default(), limit: &limit };
    Document::read_as(form, text, context, &mut Vec::new())?.automaton(&alphabet, &limit)
}

pub fn table(text: &str) -> Automaton {
    read(Form::Table, text, "").unwrap()
}

/// Reads a text of any format, and gives its warnings too.
pub fn document(
    expected: Option<&'static Format>,
    text: &str,
    alphabet: &str,
) -> Result<(Document, Vec<Cause>), Problem> {
    let (alphabet, limit) = (read_alphabet(alphabet).unwrap(), Limit::default());
    let context = Context { alphabet: &alphabet, plus: Default::default(), limit: &limit };
    let mut warnings = Vec::new();
    let document = Document::read(text, expected, context, &mut warnings)?;
    Ok((document, warnings.into_iter().map(|warning| warning.cause).collect()))
}

/// The name of a cause, as its message has it.
pub fn cause(cause: &Cause) -> String {
    if let Cause::OfFormat { cause } = cause {
        let (topic, variant) = cause.as_object().unwrap().iter().next().unwrap();
        return format!("{topic}-{}", variant.as_str().unwrap());
    }
    serde_json::to_value(cause).unwrap()["notation"].as_str().unwrap().to_owned()
}

/// Asserts that a document has the language of an expression, on all short words.
#[track_caller]
pub fn assert_same(document: Document, expression: &str) {
    let found = document.automaton(&Alphabet::default(), &Limit::default()).unwrap();
    let (found, wanted) = found.align(read(Form::Expression, expression, "").unwrap());
    let longest = if found.alphabet.len() > 3 { 3 } else { 6 };
    for word in all_words(found.alphabet.len(), longest) {
        let text = super::word::write_word(&word, &found.alphabet);
        assert_eq!(
            accepts(&found.nfa, &word),
            accepts(&wanted.nfa, &word),
            "{expression} on {text}"
        );
    }
}

/// Pieces of text that mean something in some notation.
#[rustfmt::skip]
pub const TOKENS: &[&str] = &[
    "a", "b", "a", "b", "q0", "q1", "0", "1", "9", "S", "A", "Q", "e", "p", "s", " ", " ", ",", ",",
    "{", "}", "(", ")", "[", "]", "<", ">", "\"", "'", "#", "*", "+", "-", "|", ";", ":", "=", "^",
    "?", "!", ".", "&", "_", "\\", "`", "```", "--", "->", "<-", "→", "⇒", "←", "::=", "ε", "λ",
    "eps", "∅", "Ø", "ø", "{}", "Σ", "δ", "state", "─", "│", "·", "²", "⁺", "∪", "é", "語", "{a,b}",
    "{b,a}", "{a}", "(a,b)", "0-9", "\u{338}", "\u{1680}", "sep=", "/", "U", "$", "Λ", "φ", "𝑎", "null", "%", "∘", "…",
];

/// Tidy names without control characters, and otherwise as awkward as can be.
pub fn nasty_name() -> impl Strategy<Value = String> {
    prop_oneof![vec(select(TOKENS), 1), vec(select(TOKENS), 1..5)]
        .prop_map(|tokens| super::decode::tidy(&tokens.concat()).into_owned())
}

/// Perhaps with no symbols at all.
pub fn nasty_alphabet() -> impl Strategy<Value = Alphabet> {
    vec(nasty_name(), 0..4).prop_map(|names| names.into_iter().collect())
}

pub fn nasty_automaton() -> impl Strategy<Value = Automaton> {
    // Names that are sets of other names are the likeliest to be misread.
    let related = select(&["a", "b", "{a,b}", "{b,a}", "a,b", "{a}", "{a, b}", "∅", "{}"][..]);
    let names = prop_oneof![vec(nasty_name(), 1..5), vec(related.prop_map(String::from), 1..6)];
    let moves = vec(any::<(u8, u8, u8)>(), 0..12);
    (names, nasty_alphabet(), any::<(u8, u8)>(), moves).prop_map(
        |(names, alphabet, (initial, marks), moves)| {
            let names: Alphabet = names.into_iter().collect();
            let state = |number: u8| StateId::new(usize::from(number) % names.len());
            let label = |number: u8| (usize::from(number) % (alphabet.len() + 1)).checked_sub(1);
            let moves = moves.into_iter().map(|(from, symbol, to)| Move {
                from: state(from),
                label: label(symbol).map(Symbol::new),
                to: state(to),
            });
            let accepting = (0..names.len()).map(|bit| marks >> bit & 1 == 1).collect();
            let nfa = Nfa::new(alphabet.len(), state(initial), accepting, moves.collect());
            Automaton { names: names.names().iter().collect(), alphabet, nfa }
        },
    )
}
