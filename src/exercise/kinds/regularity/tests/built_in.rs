//! The built-in pack, against predicates on plain strings.

use super::*;
use crate::automata::nonregular::{Proof, Split};
use crate::course::Library;
use crate::exercise::kinds::regularity::Method;
use crate::exercise::kinds::regularity::answer::{self, Reading};

fn abc(word: &str, holds: fn(usize, usize, usize) -> bool) -> bool {
    runs(word, ['a', 'b', 'c']).is_some_and(|[i, j, k]| holds(i, j, k))
}

fn leading_as(word: &str) -> usize {
    word.len() - word.trim_start_matches('a').len()
}

fn predicate(id: &str) -> Predicate {
    match id {
        "anbn" | "pump-anbn" => |w| ab(w, |i, j| i == j),
        "twice" => |w| ab(w, |i, j| j == 2 * i),
        "more-as" | "pump-down" => |w| ab(w, |i, j| i > j),
        "balance" => |w| count(w, "a") == count(w, "b"),
        "unequal" | "pump-unequal" => |w| ab(w, |i, j| i != j),
        "sum" => |w| abc(w, |i, j, k| k == i + j),
        "pairs" => |w| w == "ab".repeat(w.len() / 3) + &"c".repeat(w.len() / 3),
        "palindromes" => is_palindrome,
        "copies" | "pump-copies" => |w| w[..w.len() / 2] == w[w.len() / 2..],
        "three-runs" => |w| abc(w, |i, j, k| i == j && j == k),
        "under-double" => |w| count(w, "a") < 2 * count(w, "b"),
        "mirror" => |w| is_palindrome(w) && w.len() % 2 == 1 && w[w.len() / 2..].starts_with('#'),
        "even-palindromes" => |w| is_palindrome(w) && w.len() % 2 == 0,
        "squares" => |w| w.len().isqrt().pow(2) == w.len(),
        "powers" => |w| w.len().is_power_of_two(),
        "factorials" => |w| [1, 2, 6, 24, 120, 720].contains(&w.len()),
        "primes" => |w| is_prime(w.len()),
        "product" => |w| abc(w, |i, j, k| k == i * j),
        "divides" => |w| ab(w, |i, j| j > 0 && i % j == 0),
        "halves" => |w| w.len() % 2 == 0,
        "close" => |w| ab(w, |i, j| i.abs_diff(j) <= 2),
        "changes" => |w| count(w, "ab") == count(w, "ba"),
        "at-least" => |w| (1..=leading_as(w)).any(|n| count(&w[n..], "a") >= n),
        "at-most" => |w| (1..=leading_as(w)).any(|n| count(&w[n..], "a") <= n),
        "mirror-around" => |w| w.len() >= 3 && w[..1] == w[w.len() - 1..],
        "mirror-before" => |w| (2..w.len()).step_by(2).any(|end| is_palindrome(&w[..end])),
        "few-bs" => |w| ab(w, |i, j| i >= j && j <= 3),
        "one-a" => |w| abc(w, |i, j, k| i != 1 || j == k),
        "both-ends" => |w| w.len() >= 2 && w.starts_with('a') && w.ends_with('a'),
        "marked-ends" => |w| {
            let last = w.len() - w.trim_end_matches('a').len();
            last >= 1 && leading_as(w) == last && count(w, "b") >= 2
        },
        "coins" => |w| ![1, 2, 4, 7].contains(&w.len()),
        _ => panic!("{id} has no predicate"),
    }
}

/// Carries out the first cases of a proof on strings.
fn assert_proof_holds(proof: &Proof, holds: Predicate, alphabet: &Alphabet) {
    let limit = Limit::default();
    let budget = Budget::new(1_000_000, &limit);
    match proof {
        Proof::Fooling(claim) => {
            for (i, j) in (2..8).flat_map(|j| (1..j).map(move |i| (i, j))) {
                let words =
                    claim.words(i, j, &budget).unwrap().joined.map(|it| runs_text(&it, alphabet));
                assert_ne!(holds(&words[0]), holds(&words[1]), "{words:?}");
            }
        }
        Proof::Pumping(claim) => {
            for p in 1..=4 {
                let word = claim.word_at(p as i128, &budget).unwrap().unwrap();
                let text = runs_text(&word, alphabet);
                assert!(text.len() >= p && holds(&text), "{text}");
                for (x, end) in (1..=p).flat_map(|end| (0..end).map(move |x| (x, end))) {
                    let split = Split { x: x as i128, y: (end - x) as i128 };
                    let times = claim.times(p as i128, &word, split, &budget).unwrap().unwrap();
                    let pumped =
                        [&text[..x], &text[x..end].repeat(times as usize), &text[end..]].concat();
                    assert!(!holds(&pumped), "{pumped}");
                }
            }
        }
    }
}

#[test]
fn every_language_reference_and_model_proof_agrees_with_its_predicate() {
    let files = Library::built_in_files("regularity").unwrap().files;
    let tables = files.iter().map(|file| file.text.parse::<toml::Table>().unwrap());
    let written: Vec<_> =
        tables.filter_map(|it| it.get("exercise")?.as_array().cloned()).flatten().collect();
    assert!(written.len() >= 25);
    for table in written {
        let id = table["id"].as_str().unwrap();
        let (exercise, holds) = (built_in(&format!("regularity/{id}")), predicate(id));
        let language = language(table["language"].as_str().unwrap(), &exercise.alphabet);
        for (word, text) in first_words(&exercise.alphabet) {
            assert_eq!(contains(&language, &word), holds(&text), "{id}: {text}");
            if let Some(reference) = exercise.reference() {
                assert_eq!(
                    reference.dfa.accepts(&word.symbols().collect::<Vec<_>>()),
                    holds(&text),
                    "{id}"
                );
            }
        }
        let (solution, limit) = (exercise.solution().unwrap(), Limit::default());
        match answer::read(&solution, Method::Decide, exercise.context(&limit)).unwrap() {
            Reading::Argument(argument) => {
                assert_proof_holds(&argument.proof, holds, &exercise.alphabet)
            }
            Reading::Regular(_) => assert!(exercise.reference().is_some()),
        }
        assert!(exercise.hints.len() >= 2 && exercise.lesson.is_some(), "{id}");
    }
}
