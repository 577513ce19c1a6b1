//! The model answers of the built-in packs say what their prompts say. Each is run, by a simulator of this file's own,
//! on every short word, against a predicate that was written from the prompt and not from the reference.

#![allow(clippy::unwrap_used)]

use std::collections::{BTreeSet, HashMap};
use std::fs;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

/// Words are tried length by length, up to the first length that has at least this many: 10 for two symbols.
const WORDS_PER_LENGTH: usize = 1000;

/// An exercise's id, its symbols, and its language. Symbols longer than a character reach the predicate run together.
type Case = (&'static str, &'static str, fn(&str) -> bool);

const COLUMNS_OF_TWO: &str = "00 01 10 11";
const COLUMNS_OF_THREE: &str = "000 001 010 011 100 101 110 111";

const EXAMPLES: &[Case] = &[
    ("contains-01", "0 1", |w| w.contains("01")),
    ("contains-001", "0 1", |w| w.contains("001")),
    ("a-at-both-ends", "a b c", |w| w.starts_with('a') && w.ends_with('a')),
    ("ends-yz", "x y z", |w| w.ends_with("yz")),
    ("same-first-last", "a b c", |w| !w.is_empty() && w.ends_with(&w[..1])),
    ("comments", "( * ) { } x", ends_outside_comments),
    ("even-even", "0 1", |w| even(w, '0') && even(w, '1')),
    ("even-odd", "0 1", |w| even(w, '0') && !even(w, '1')),
    ("even-run-odd-run", "0 1", |w| split(w, |x| star(x, &["00"]), |y| blocks(y, "1", &["11"]))),
    ("multiples-of-5", "0 1", |w| value(w.chars()).is_multiple_of(5)),
    ("multiples-of-5-strict", "0 1", |w| w.starts_with('1') && value(w.chars()).is_multiple_of(5)),
    ("ends-aaa", "a b", |w| w.ends_with("aaa")),
    ("second-last", "0 1", |w| w.chars().rev().nth(1) == Some('1')),
    ("two-loops", "a b", |w| blocks(w, "a", &["bab"]) || blocks(w, "a", &["ba"])),
    ("not-ends-yz", "x y z", |w| !w.ends_with("yz")),
    ("not-zeros-one", "0 1", |w| w.trim_start_matches('0') != "1"),
    ("addition-low", COLUMNS_OF_THREE, |w| {
        low_first(w, 0, 3) + low_first(w, 1, 3) == low_first(w, 2, 3)
    }),
    ("addition-high", COLUMNS_OF_THREE, |w| {
        high_first(w, 0, 3) + high_first(w, 1, 3) == high_first(w, 2, 3)
    }),
    ("halving-low", COLUMNS_OF_TWO, |w| low_first(w, 0, 2) / 2 == low_first(w, 1, 2)),
    ("halving-high", COLUMNS_OF_TWO, |w| high_first(w, 0, 2) / 2 == high_first(w, 1, 2)),
    ("b-then-a", "a b", |w| blocks(w, "b", &["a"])),
    ("contains-aa", "a b", |w| w.contains("aa")),
    ("two-b", "a b", |w| w.matches('b').count() == 2),
    ("ends-double", "a b", |w| w.ends_with("aa") || w.ends_with("bb")),
    ("no-aa", "a b", |w| !w.contains("aa")),
];

const ALGORITHMS: &[Case] = &[
    ("complement-nfa", "a b", |w| !w.strip_suffix('a').is_some_and(|x| star(x, &["a", "ab"]))),
    ("union", "a b", |w| w.trim_start_matches('a') == "b" || star(w, &["ba"])),
    ("concatenation", "a b", |w| split(w, |x| blocks(x, "a", &["b"]), |y| blocks(y, "a", &["ba"]))),
    ("star", "a b", |w| repeats(w, &|x| x.trim_start_matches('b') == "ab")),
    ("reverse", "a b", |w| walk(w.chars().rev(), "paq qaq qbr rap", "qr")),
    ("minimal-three-conditions", "a b", |w| {
        w.starts_with('a') && w.ends_with('b') && !w.contains("bb")
    }),
    ("minimal-multiples-of-6", "0 1", |w| value(w.chars()).is_multiple_of(6)),
];

const EXPRESSIONS: &[Case] = &[
    ("third-is-b", "a b", |w| w.chars().nth(2) == Some('b')),
    ("both-letters", "a b", |w| w.contains('a') && w.contains('b')),
    ("multiples-of-4", "0 1", |w| {
        (w == "0" || w.starts_with('1')) && value(w.chars()).is_multiple_of(4)
    }),
    ("odd-a", "a b", |w| !even(w, 'a')),
    ("not-ends-ab", "a b", |w| !w.ends_with("ab")),
    ("no-abb", "a b", |w| !w.contains("abb")),
    ("two-stars-nfa", "a b", |w| split(w, |x| star(x, &["ab"]), |y| star(y, &["ba"]))),
    ("nested-stars-nfa", "a b c", |w| {
        let turn =
            |x: &str| x == "a" || x.strip_suffix('b').is_some_and(|y| blocks(y, "b", &["c"]));
        w.strip_suffix('c').is_some_and(|x| repeats(x, &turn))
    }),
    ("blocks-dfa", "0 1", |w| star(w, &["01", "010"])),
    ("eliminate-two", "a b c", |w| walk(w.chars(), "pap pbq qbq qcp", "q")),
    ("eliminate-accepting", "a b", |w| walk(w.chars(), "paq qaq qbr rbp", "pr")),
    ("eliminate-remainders", "0 1", |w| value(w.chars()).is_multiple_of(3)),
    ("automaton-to-grammar", "a b", |w| walk(w.chars(), "paq pbp qbr raq", "pr")),
    ("expression-to-grammar", "a b c", |w| {
        split(w, |x| star(x, &["ab"]), |y| blocks(y, "c", &["a", "b"]))
    }),
    ("even-ends-1", "0 1", |w| even(w, '0') && w.ends_with('1')),
    ("grammar-to-nfa", "a b", |w| {
        split(w, |x| star(x, &["ab"]), |y| y.trim_start_matches('b') == "a")
    }),
    ("left-linear-to-dfa", "a b", left_linear_s),
];

const MEANINGS: &[Case] = &[
    ("even-a", "a b", |w| even(w, 'a')),
    ("ends-a", "a b", |w| w.ends_with('a')),
    ("even-even", "0 1", |w| even(w, '0') && even(w, '1')),
    ("length-three", "a b", |w| w.len().is_multiple_of(3)),
    ("contains-01", "0 1", |w| w.contains("01")),
    ("no-aa", "a b", |w| !w.contains("aa")),
    ("mend-ends-ab", "a b", |w| w.ends_with("ab")),
    ("subsequence-aba", "a b", |w| w.trim_matches('b').contains('b')),
    ("multiples-of-5", "0 1", |w| value(w.chars()).is_multiple_of(5)),
    ("ab-equals-ba", "a b", |w| w.matches("ab").count() == w.matches("ba").count()),
];

#[test]
fn the_answers_with_meanings_have_the_languages_of_their_prompts() {
    assert_languages("meanings", MEANINGS);
}

#[test]
fn the_examples_answers_have_the_languages_of_their_prompts() {
    assert_languages("examples", EXAMPLES);
}

#[test]
fn the_algorithms_answers_have_the_languages_of_their_prompts() {
    assert_languages("algorithms", ALGORITHMS);
}

#[test]
fn the_expressions_answers_have_the_languages_of_their_prompts() {
    assert_languages("expressions", EXPRESSIONS);
}

#[test]
fn every_exercise_that_asks_for_a_language_has_a_predicate() {
    let list: Value =
        serde_json::from_str(&ateq(&TempDir::new().unwrap(), &["list", "--json"])).unwrap();
    let packs = [
        ("words", &[][..]),
        ("examples", EXAMPLES),
        ("algorithms", ALGORITHMS),
        ("expressions", EXPRESSIONS),
        ("meanings", MEANINGS),
    ];
    for (pack, cases) in packs {
        let prefix = format!("{pack}/");
        let listed: BTreeSet<&str> = (list.as_array().unwrap().iter())
            .filter(|exercise| {
                matches!(exercise["kind"].as_str(), Some("dfa" | "nfa" | "regex" | "grammar"))
            })
            .filter_map(|exercise| exercise["id"].as_str().unwrap().strip_prefix(&prefix))
            .collect();
        assert_eq!(listed, cases.iter().map(|case| case.0).collect(), "in {pack}");
    }
}

#[test]
fn the_lists_of_all_words_are_those_that_their_prompts_describe() {
    let cases: &[Case] = &[
        ("words/prefixes", "a b c", |w| w.len() < 5 && "bcabb".starts_with(w)),
        ("words/suffixes", "0 1", |w| w.len() < 5 && "10110".ends_with(w)),
        ("words/subwords", "a b", |w| (2..=3).contains(&w.len()) && "abaabab".contains(w)),
        ("words/power-reverse", "a b c", |w| {
            let (u, v) = ("ab", "ca");
            let reversed = [u, v, v].concat().chars().rev().collect();
            [[u, v].concat(), [v, u].concat(), u.repeat(3), String::new(), reversed]
                .iter()
                .any(|x| x == w)
        }),
        ("words/length-three", "0 1", |w| w.len() == 3),
        ("words/just-one", "a b", |w| w.len() == 3 && w.starts_with('a') != w.contains("bb")),
        ("words/concatenation", "a b", |w| {
            split(w, |x| ["a", "ab"].contains(&x), |y| ["a", "ba", "bb"].contains(&y))
        }),
        ("words/star", "a b", |w| w.len() == 4 && star(w, &["ab", "b"])),
        ("expressions/finite-language", "a b c", |w| {
            w.starts_with(['a', 'b'])
                && split(&w[1..], |x| ["", "c"].contains(&x), |y| ["a", "ca"].contains(&y))
        }),
        ("expressions/generated-words", "a b", |w| (2..=4).contains(&w.len()) && nested_s(w)),
    ];
    let home = TempDir::new().unwrap();
    for (exercise, symbols, in_language) in cases {
        let solution = ateq(&home, &["show", exercise, "--solution"]);
        let listed = solution.trim().strip_prefix("words:").unwrap().split(',');
        let listed: BTreeSet<String> = listed.map(|word| word.trim().replace('ε', "")).collect();
        let expected = short_words(symbols)
            .into_iter()
            .map(|word| word.concat())
            .filter(|word| in_language(word));
        assert_eq!(listed, expected.collect(), "{exercise}");
    }
}

fn assert_languages(pack: &str, cases: &[Case]) {
    let home = TempDir::new().unwrap();
    for (id, symbols, in_language) in cases {
        let answer = home.path().join("answer");
        fs::write(&answer, ateq(&home, &["show", &format!("{pack}/{id}"), "--solution"])).unwrap();
        let json = ateq(&home, &["convert", answer.to_str().unwrap(), "--format", "json"]);
        let json: Value = serde_json::from_str(&json).unwrap();
        let automaton = Automaton::new(&json);
        // A prefix comes before its extensions, so each word costs one step.
        let mut reached = HashMap::<String, Vec<&str>>::new();
        for word in short_words(symbols) {
            let states = automaton.closure(match word.split_last() {
                Some((last, prefix)) => automaton.step(&reached[&prefix.concat()], last),
                None => vec![automaton.initial],
            });
            let word = word.concat();
            let accepted = states.iter().any(|state| automaton.accepting.contains(state));
            assert_eq!(accepted, in_language(&word), "{pack}/{id} on {word:?}");
            reached.insert(word, states);
        }
    }
}

fn ateq(home: &TempDir, args: &[&str]) -> String {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ateq"));
    let output =
        command.env("ATEQ_HOME", home.path()).env_remove("ATEQ_PACKS").args(args).output().unwrap();
    assert!(output.status.success(), "ateq {args:?}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

fn short_words(symbols: &str) -> Vec<Vec<&str>> {
    let mut words = vec![Vec::new()];
    let mut longest = words.clone();
    while longest.len() < WORDS_PER_LENGTH {
        let longer = longest
            .iter()
            .flat_map(|word| symbols.split(' ').map(|symbol| [word, &[symbol][..]].concat()));
        longest = longer.collect();
        words.extend_from_slice(&longest);
    }
    words
}

struct Automaton<'a> {
    initial: &'a str,
    accepting: Vec<&'a str>,
    /// From, symbol and to; an ε-move's symbol is empty.
    moves: Vec<[&'a str; 3]>,
}

impl<'a> Automaton<'a> {
    fn new(json: &'a Value) -> Self {
        let moves = json["transitions"].as_array().unwrap().iter();
        Self {
            initial: json["initial"].as_str().unwrap(),
            accepting: json["final"]
                .as_array()
                .unwrap()
                .iter()
                .map(|state| state.as_str().unwrap())
                .collect(),
            moves: moves
                .map(|entry| ["from", "symbol", "to"].map(|key| entry[key].as_str().unwrap()))
                .collect(),
        }
    }

    fn step(&self, states: &[&str], symbol: &str) -> Vec<&'a str> {
        self.moves
            .iter()
            .filter(|[from, on, _]| *on == symbol && states.contains(from))
            .map(|[.., to]| *to)
            .collect()
    }

    fn closure(&self, mut states: Vec<&'a str>) -> Vec<&'a str> {
        loop {
            let mut new = self.step(&states, "");
            new.retain(|state| !states.contains(state));
            if new.is_empty() {
                return states;
            }
            states.append(&mut new);
        }
    }
}

fn even(word: &str, symbol: char) -> bool {
    word.matches(symbol).count().is_multiple_of(2)
}

/// The value of binary digits, most significant first; 0 if there are none.
fn value(bits: impl Iterator<Item = char>) -> u32 {
    bits.fold(0, |value, bit| 2 * value + u32::from(bit == '1'))
}

fn high_first(columns: &str, row: usize, height: usize) -> u32 {
    value(columns.chars().skip(row).step_by(height))
}

fn low_first(columns: &str, row: usize, height: usize) -> u32 {
    value(columns.chars().rev().skip(height - 1 - row).step_by(height))
}

fn split(word: &str, left: impl Fn(&str) -> bool, right: impl Fn(&str) -> bool) -> bool {
    (0..=word.len()).any(|cut| left(&word[..cut]) && right(&word[cut..]))
}

/// Whether the word is zero or more pieces, each of which passes the test.
fn repeats(word: &str, piece: &dyn Fn(&str) -> bool) -> bool {
    word.is_empty()
        || (1..=word.len()).any(|cut| piece(&word[..cut]) && repeats(&word[cut..], piece))
}

fn star(word: &str, pieces: &[&str]) -> bool {
    repeats(word, &|piece| pieces.contains(&piece))
}

/// Whether the word is `head` followed by zero or more of `pieces`.
fn blocks(word: &str, head: &str, pieces: &[&str]) -> bool {
    word.strip_prefix(head).is_some_and(|rest| star(rest, pieces))
}

/// Runs a given DFA from its state p. The move `paq` goes from p to q on a.
fn walk(mut word: impl Iterator<Item = char>, moves: &str, accepting: &str) -> bool {
    let end = word.try_fold("p", |state, symbol| {
        moves.split(' ').find_map(|entry| entry.strip_prefix(state)?.strip_prefix(symbol))
    });
    end.is_some_and(|state| accepting.contains(state))
}

fn ends_outside_comments(text: &str) -> bool {
    let after_first = |text: &str, marks: [&str; 2]| {
        marks.iter().filter_map(|mark| text.find(mark).map(|at| at + mark.len())).min()
    };
    let Some(opened) = after_first(text, ["(*", "{"]) else { return true };
    let comment = &text[opened..];
    after_first(comment, ["*)", "}"])
        .is_some_and(|closed| ends_outside_comments(&comment[closed..]))
}

/// S → aSb | bS | ε
fn nested_s(word: &str) -> bool {
    word.is_empty()
        || word.strip_prefix('a').and_then(|rest| rest.strip_suffix('b')).is_some_and(nested_s)
        || word.strip_prefix('b').is_some_and(nested_s)
}

/// S → Sa | Aa
fn left_linear_s(word: &str) -> bool {
    word.strip_suffix('a').is_some_and(|rest| left_linear_s(rest) || left_linear_a(rest))
}

/// A → Ab | Sb | b
fn left_linear_a(word: &str) -> bool {
    word.strip_suffix('b')
        .is_some_and(|rest| rest.is_empty() || left_linear_a(rest) || left_linear_s(rest))
}
