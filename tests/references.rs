//! Holds the model answers of the packs `chapter` and `start` to definitions that share nothing
//! with them.
//!
//! Each answer is taken from the real binary, simulated here, and compared on all short words with
//! a predicate that says what the course asks for. Where the course gives an automaton instead of
//! a description, the predicate searches that automaton's paths.
#![allow(clippy::unwrap_used)]

use std::collections::BTreeSet;
use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

/// Every length is tried in full for as long as it has at most this many words.
const WORDS_PER_LENGTH: usize = 8_000;
/// Bounds the search over a one-letter alphabet.
const MAX_LENGTH: usize = 12;

/// An exercise's id, its alphabet with one character a symbol, and its language.
type Definition = (&'static str, &'static str, fn(&str) -> bool);

const CHAPTER: &[Definition] = &[
    ("1", "(*){}x", ends_outside_comments),
    ("2a", "ab", |w| w.len() == 1),
    ("2b", "ab", |w| w.is_empty()),
    ("2c", "ab", |w| w.starts_with('a')),
    ("2d", "ab", |w| !w.starts_with('a')),
    ("2e", "ab", |w| w.starts_with("ab")),
    ("2f", "ab", |w| w.ends_with('a')),
    ("2g", "ab", |w| !w.ends_with('a')),
    ("2h", "ab", |w| between(w, "a", "a").is_some()),
    ("2i", "ab", |w| between(w, "a", "a").is_some_and(|middle| middle.contains("aa"))),
    ("2j", "ab", |w| ["a", "b"].iter().any(|x| between(w, x, x).is_some())),
    ("2k", "ab", |w| count(w, "a") == 1),
    ("2l", "ab", |w| count(w, "a") >= 1),
    ("2m", "ab", |w| count(w, "a") <= 1),
    ("3a", "ab", |w| matches!(runs(w, ['a', 'b']), Some([_, 1]))),
    ("3b", "ab", |w| runs(w, ['a', 'b']).is_some()),
    ("3c", "ab", |w| runs(w, ['a', 'b']).is_some_and(|[n, m]| n > 0 && m > 0)),
    ("3d", "ab", |w| runs(w, ['a']).is_some_and(|[n]| even(n))),
    ("3e", "ab", |w| runs(w, ['a']).is_some_and(|[n]| !even(n))),
    ("3f", "ab", |w| runs(w, ['a', 'b']).is_some_and(|[n, m]| even(n) && even(m))),
    ("3g", "ab", |w| even(w.len())),
    ("3h", "ab", |w| w.len().is_multiple_of(3)),
    ("3i", "ab", |w| w.len() % 3 < 2),
    ("3j", "ab", |w| count(w, "a").is_multiple_of(3)),
    ("3k", "ab", |w| even(count(w, "ab"))),
    ("3l", "ab", |w| !w.contains("aa")),
    ("3m", "ab", |w| !w.contains("aaa")),
    ("3n", "ab", |w| longest_run(w) < 2),
    ("3o", "ab", |w| longest_run(w) < 3),
    ("3p", "ab", |w| count(w, "ab") == count(w, "ba")),
    ("4", "ab", |w| figure("p a q, p b p, q a q, q b r, r b p", "p", "p q", w)),
    ("5", "ab", |w| even(count(w, "a") * count(w, "b"))),
    ("8c", "01", |w| {
        let moves = "q0 0 q1, q1 ε q2, q1 1 q1, q2 0 q3, q3 ε q4, q3 1 q3, q4 ε q1";
        figure(moves, "q0", "q4", w)
    }),
    ("9a", "01", |w| w.chars().rev().nth(2) == Some('1')),
    ("9b", "01", |w| w.chars().rev().nth(2) == Some('1')),
    ("10a", "ab", |w| runs(w, ['a', 'b']).is_some()),
    ("10b", "abc", |w| runs(w, ['a', 'b', 'c']).is_some()),
    ("10c", "ab", |w| runs(w, ['a', 'b']).is_some_and(|[m, n]| even(m) && even(n))),
    ("10d", "ab", |w| runs(w, ['a', 'b']).is_some_and(|[m, n]| !even(m) && !even(n))),
    ("10e", "ab", |w| between(w, "a", "b").is_some()),
    ("10f", "01", |w| usize::from_str_radix(w, 2).is_ok_and(even)),
    ("10g", "01", |w| w.ends_with("01")),
    ("10h", "01", |w| w.ends_with('0') || w.ends_with("11")),
    ("10i", "01", |w| w.starts_with("00") || w.starts_with("01")),
    ("10j", "01", |w| w.ends_with("00") || w.ends_with("01")),
    ("10k", "01", |w| w.starts_with("010") || w.ends_with("110")),
    ("10l", "01", |w| w.starts_with("010") && w.ends_with("110")),
    ("11a", "01", |w| {
        figure("p 0 p, p 0 q, p 1 p, q 0 r, q 0 s, q 1 t, r 0 p, r 0 r, r 1 t", "p", "s t", w)
    }),
    ("11b", "01", |w| {
        let moves = "p 0 p, p 0 q, p 1 p, p 1 r, q 0 r, q 0 s, r 0 p, r 0 r, s 0 p, s 1 q";
        figure(moves, "p", "s", w)
    }),
    ("11c", "ab", |w| {
        figure("p a q, p b p, q a s, q b r, q b s, r a p, r a r, r b s", "p", "s", w)
    }),
    ("11d", "a", |w| figure("p a q, q ε r, r ε p", "p", "q", w)),
    ("11e", "01", |w| figure("p ε r, p 1 q, q 0 p, q 0 r, q 1 r", "p", "p", w)),
    ("11f", "01", |w| {
        figure("p ε q, p 0 q, q ε r, q 0 p, q 0 r, q 1 q, q 1 r, r 0 r, r 1 q", "p", "q", w)
    }),
    ("13a", "ab", |w| figure("s ε p, s ε q, p a p, q b r, r a q", "s", "p r", w)),
    ("16", "01", |w| count(w, "01") >= 2 && w.ends_with("11")),
    ("17", "ab", |w| count(w, "a") >= 2 && count(w, "b") <= 2),
    ("18a", "abc", made_of_blocks),
    ("18b", "abc", reversed_blocks_then_blocks),
    ("18c", "abc", reversed_blocks_then_blocks),
    ("22a", "ab", |x| format!("a{x}").contains("aba")),
    ("22b", "ab", |x| format!("{x}a").contains("aba")),
    ("22c", "ab", |x| extends_to_contain_aba(x, x.len())),
];

const START: &[Definition] = &[
    ("table", "ab", |w| w.contains('b')),
    ("tape", "ab", |w| w.ends_with("ba")),
    ("mend", "ab", |w| w.contains("aab")),
    ("edit", "ab", |w| matches!(runs(w, ['b', 'a']), Some([1, _]))),
    ("hints", "ab", |w| w.len() >= 2),
    ("sets", "ab", |w| w.ends_with("bb")),
];

fn even(n: usize) -> bool {
    n.is_multiple_of(2)
}

/// The occurrences of `part`, overlapping ones included.
fn count(word: &str, part: &str) -> usize {
    (0..word.len()).filter(|&at| word[at..].starts_with(part)).count()
}

/// What stands between a prefix and a suffix that do not overlap.
fn between<'a>(word: &'a str, prefix: &str, suffix: &str) -> Option<&'a str> {
    word.strip_prefix(prefix)?.strip_suffix(suffix)
}

/// The exponents, if the word is a power of each of the letters in turn.
fn runs<const N: usize>(word: &str, letters: [char; N]) -> Option<[usize; N]> {
    let mut rest = word;
    let exponents = letters.map(|letter| {
        let before = rest.len();
        rest = rest.trim_start_matches(letter);
        before - rest.len()
    });
    rest.is_empty().then_some(exponents)
}

fn longest_run(word: &str) -> usize {
    word.as_bytes().chunk_by(|a, b| a == b).map(<[u8]>::len).max().unwrap_or(0)
}

fn ends_outside_comments(text: &str) -> bool {
    for (open, close) in [("(*", "*)"), ("{", "}")] {
        if let Some(comment) = text.strip_prefix(open) {
            return comment.split_once(close).is_some_and(|(_, rest)| ends_outside_comments(rest));
        }
    }
    text.is_empty() || ends_outside_comments(&text[1..])
}

/// Membership of {abc, ab}*.
fn made_of_blocks(word: &str) -> bool {
    word.is_empty()
        || ["abc", "ab"].iter().any(|block| word.strip_prefix(block).is_some_and(made_of_blocks))
}

fn reversed_blocks_then_blocks(word: &str) -> bool {
    (0..=word.len()).map(|at| word.split_at(at)).any(|(left, right)| {
        made_of_blocks(&left.chars().rev().collect::<String>()) && made_of_blocks(right)
    })
}

/// Whether exactly `letters` more letters can make the word contain aba.
fn extends_to_contain_aba(word: &str, letters: usize) -> bool {
    match letters {
        0 => word.contains("aba"),
        _ => ['a', 'b'].iter().any(|c| extends_to_contain_aba(&format!("{word}{c}"), letters - 1)),
    }
}

/// Runs an automaton of the course, whose moves are written `from symbol to`.
fn figure(moves: &str, initial: &str, accepting: &str, word: &str) -> bool {
    let moves = moves.split(", ").map(|text| {
        let (from, rest) = text.split_once(' ').unwrap();
        let (symbol, to) = rest.split_once(' ').unwrap();
        (from, if symbol == "ε" { "" } else { symbol }, to)
    });
    Machine { initial, accepting: accepting.split(' ').collect(), moves: moves.collect() }
        .accepts(word)
}

/// An ε-NFA. The symbol of an ε-move is the empty string.
struct Machine<'a> {
    initial: &'a str,
    accepting: Vec<&'a str>,
    moves: Vec<(&'a str, &'a str, &'a str)>,
}

impl<'a> Machine<'a> {
    fn from_json(json: &'a Value) -> Self {
        let text = |value: &'a Value| value.as_str().unwrap();
        let list = |key: &str| json[key].as_array().unwrap().iter();
        Self {
            initial: text(&json["initial"]),
            accepting: list("final").map(text).collect(),
            moves: list("transitions")
                .map(|it| (text(&it["from"]), text(&it["symbol"]), text(&it["to"])))
                .collect(),
        }
    }

    /// Searches the pairs of a state and the input left, so it needs neither closures nor subsets.
    fn accepts(&self, word: &str) -> bool {
        let mut seen = BTreeSet::new();
        let mut pending = vec![(self.initial, word)];
        while let Some((state, rest)) = pending.pop() {
            if rest.is_empty() && self.accepting.contains(&state) {
                return true;
            }
            if seen.insert((state, rest.len())) {
                let moves = self.moves.iter().filter(|(from, ..)| *from == state);
                pending.extend(moves.filter_map(|&(_, a, to)| Some((to, rest.strip_prefix(a)?))));
            }
        }
        false
    }
}

/// All short words, shortest first.
fn short_words(alphabet: &str) -> Vec<String> {
    let mut words = Vec::new();
    let mut level = vec![String::new()];
    while level.len() <= WORDS_PER_LENGTH && level[0].len() <= MAX_LENGTH {
        let next = level.iter().flat_map(|w| alphabet.chars().map(move |c| format!("{w}{c}")));
        let next = next.collect();
        words.append(&mut level);
        level = next;
    }
    words
}

/// The standard output of a command that must succeed, run with no saved work and no other packs.
fn ateq(args: &[&str], input: &[u8]) -> Vec<u8> {
    let home = tempfile::tempdir().unwrap();
    let mut child = Command::new(env!("CARGO_BIN_EXE_ateq"))
        .args(args)
        .env("ATEQ_HOME", home.path())
        .env_remove("ATEQ_PACKS")
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    let written = child.stdin.take().unwrap().write_all(input);
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success(), "ateq {args:?}: {}", String::from_utf8_lossy(&output.stderr));
    written.unwrap();
    output.stdout
}

/// The id and the kind of each exercise of a pack, in the order of the list.
fn exercises(pack: &str) -> Vec<(String, String)> {
    let list: Vec<Value> = serde_json::from_slice(&ateq(&["list", "--json"], b"")).unwrap();
    list.iter()
        .filter_map(|entry| {
            let id = entry["id"].as_str().unwrap().strip_prefix(pack)?.strip_prefix('/')?;
            Some((id.to_owned(), entry["kind"].as_str().unwrap().to_owned()))
        })
        .collect()
}

fn assert_answers_match(pack: &str, definitions: &[Definition]) {
    for &(id, alphabet, in_language) in definitions {
        let name = format!("{pack}/{id}");
        let answer = ateq(&["show", &name, "--solution"], b"");
        let symbols: Vec<_> = alphabet.chars().map(|symbol| format!("\"{symbol}\"")).collect();
        let convert = ["convert", "-", "--format", "json", "--alphabet", &symbols.join(",")];
        let json: Value = serde_json::from_slice(&ateq(&convert, &answer)).unwrap();
        // `--alphabet` only widens, so a larger alphabet means that the answer has other symbols.
        assert_eq!(json["alphabet"].as_array().unwrap().len(), symbols.len(), "{name}'s alphabet");
        let machine = Machine::from_json(&json);
        for word in short_words(alphabet) {
            assert_eq!(machine.accepts(&word), in_language(&word), "{name} on {word:?}");
        }
    }
}

#[test]
fn chapter_answers_have_the_languages_of_the_course() {
    assert_answers_match("chapter", CHAPTER);
}

#[test]
fn start_answers_have_the_languages_of_their_prompts() {
    assert_answers_match("start", START);
}

#[test]
fn every_automaton_and_expression_exercise_has_a_definition() {
    for (pack, definitions) in [("chapter", CHAPTER), ("start", START)] {
        let listed: Vec<_> = exercises(pack)
            .into_iter()
            .filter(|(_, kind)| matches!(kind.as_str(), "dfa" | "nfa" | "regex"))
            .map(|(id, _)| id)
            .collect();
        let defined: Vec<_> = definitions.iter().map(|&(id, ..)| id).collect();
        assert_eq!(listed, defined, "pack {pack}");
    }
}

#[test]
fn chapter_lists_the_75_parts_in_order_each_followed_by_its_proof() {
    const PARTS: [usize; 22] =
        [1, 13, 16, 1, 1, 1, 1, 3, 3, 12, 6, 1, 2, 1, 1, 1, 1, 3, 2, 1, 1, 3];
    const PROVED: [&str; 9] = ["6", "9c", "13a", "14", "15", "20", "22a", "22b", "22c"];
    assert_eq!(PARTS.iter().sum::<usize>(), 75);

    let mut expected = Vec::new();
    for (number, parts) in (1..).zip(PARTS) {
        for letter in ('a'..).take(parts) {
            let id = if parts == 1 { format!("{number}") } else { format!("{number}{letter}") };
            let proof = PROVED.contains(&id.as_str()).then(|| format!("{id}-proof"));
            expected.push(id);
            expected.extend(proof);
        }
    }
    let listed: Vec<_> = exercises("chapter").into_iter().map(|(id, _)| id).collect();
    assert_eq!(listed, expected);
}
