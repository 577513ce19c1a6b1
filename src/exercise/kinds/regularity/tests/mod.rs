//! Short ways to set a language and judge an answer.

mod built_in;
mod game;
mod membership;
mod random;
mod verdicts;

use crate::automata::set_builder::{Runs, SetLanguage, nth_word};
use crate::automata::{Alphabet, Budget, Limit};
use crate::exercise::Exercise;
use crate::exercise::tests::{assert_right, assert_wrong, built_in, check, exercise, lines};
use crate::notation::Context;
use crate::notation::set_builder::{read_language, runs_text};
use std::sync::Arc;

fn alphabet(symbols: &str) -> Alphabet {
    symbols.chars().map(String::from).collect()
}

fn language(text: &str, alphabet: &Alphabet) -> SetLanguage {
    let context = Context { alphabet, plus: Default::default(), limit: &Limit::default() };
    read_language(text, context).unwrap_or_else(|problem| panic!("{text}: {problem:?}")).language
}

fn contains(language: &SetLanguage, word: &Runs) -> bool {
    language.contains(word, &Budget::new(1_000_000, &Limit::default())).unwrap()
}

/// The first words, each with its text.
fn first_words(alphabet: &Alphabet) -> impl Iterator<Item = (Runs, String)> {
    let count = [130, 511, 1093][alphabet.len() - 1];
    let words = (0..count).map(|place| nth_word(place, alphabet.len()));
    words.map(|word| (word.clone(), runs_text(&word, alphabet)))
}

/// Over {a, b}, where any answer may be given.
fn deciding(language: &str, solution: &str) -> Arc<Exercise> {
    let solution = lines(solution);
    let keys = format!("alphabet = ['a', 'b']\nmethod = 'decide'\nlanguage = '{language}'\n");
    let model = if solution.contains(':') { "solution" } else { "reference.regex" };
    exercise("regularity", &format!("{keys}{model} = '''{solution}'''"))
}

/// The lengths of the runs, if the word is those symbols in that order.
fn runs<const N: usize>(word: &str, symbols: [char; N]) -> Option<[usize; N]> {
    let mut rest = word;
    let lengths = symbols.map(|symbol| {
        let before = rest.len();
        rest = rest.trim_start_matches(symbol);
        before - rest.len()
    });
    rest.is_empty().then_some(lengths)
}

fn ab(word: &str, holds: fn(usize, usize) -> bool) -> bool {
    runs(word, ['a', 'b']).is_some_and(|[i, j]| holds(i, j))
}

fn count(word: &str, part: &str) -> usize {
    (0..word.len()).filter(|&at| word[at..].starts_with(part)).count()
}

fn is_palindrome(word: &str) -> bool {
    word.chars().eq(word.chars().rev())
}

fn is_prime(n: usize) -> bool {
    (1..=n).filter(|&divisor| n.is_multiple_of(divisor)).count() == 2
}

type Predicate = fn(&str) -> bool;
