//! Patterns that can spell a word in several ways, or that hide a variable.

use super::*;
use crate::automata::Symbol;
use crate::i18n::Lang;

#[test]
fn membership_is_that_of_a_predicate() {
    let cases: &[(&str, Predicate)] = &[
        ("{ a^i b^j a^k : i = k + 1 }", |w| {
            runs(w, ['a', 'b', 'a'])
                .is_some_and(|[i, j, k]| if j == 0 { i % 2 == 1 } else { i == k + 1 })
        }),
        ("{ a^(i-j) b^j : i % 3 = 0 }", |w| ab(w, |i, j| (i + j) % 3 == 0)),
        ("{ a^(i*j) : i, j ≥ 2 }", |w| ab(w, |i, j| j == 0 && i > 1 && !is_prime(i))),
        ("{ a^(n/2) b^(n%3) }", |w| ab(w, |i, j| (2 * i) % 3 == j || (2 * i + 1) % 3 == j)),
        ("{ a^(n-2) b^(5-n) }", |w| ab(w, |i, j| i + j == 3)),
        ("{ (a^n b)^m : n > m }", |w| {
            (0..9).any(|n| (0..n).any(|m| w == ("a".repeat(n) + "b").repeat(m)))
        }),
        ("{ w^n : n ≥ 2 and |w| ≥ 1 }", |w| {
            (1..w.len()).any(|n| w == w[..n].repeat(w.len() / n))
        }),
        ("{ w^n : w in \"a*b\" }", |w| {
            (0..9).any(|n| w == ("a".repeat(n) + "b").repeat(w.len() / (n + 1)))
        }),
        ("{ x w w y : |w| = 2 }", |w| {
            (4..=w.len()).any(|end| w[end - 4..end - 2] == w[end - 2..end])
        }),
        ("{ (w a)^R w }", |w| w.starts_with('a') && w.len() % 2 == 1 && is_palindrome(&w[1..])),
        ("{ w x : w in \"a*b\" and length(w) == length(x) }", |w| {
            w.len() % 2 == 0 && ab(&w[..w.len() / 2], |_, j| j == 1)
        }),
        ("{ w ∈ {a,b}* | count(aa, w) = count(aba, w) + 1 }", |w| {
            count(w, "aa") == count(w, "aba") + 1
        }),
        ("{ w x : starts_with(x, w) and ends_with(b, x) and not contains(bb, w) }", |w| {
            let cuts = (0..=w.len()).map(|at| w.split_at(at));
            cuts.into_iter().any(|(w, x)| w.starts_with(x) && x.ends_with('b') && !w.contains("bb"))
        }),
        ("{ a^i b^j : gcd(i, j) = 1 or max(i, j) = 2 min(i, j) }", |w| {
            ab(w, |i, j| (2..9).all(|d| i % d + j % d > 0) || i == 2 * j || j == 2 * i)
        }),
    ];
    let alphabet = alphabet("ab");
    for (text, holds) in cases {
        let language = language(text, &alphabet);
        for (word, written) in first_words(&alphabet) {
            assert_eq!(contains(&language, &word), holds(&written), "{text}: {written}");
        }
    }
}

#[test]
fn an_exponent_of_digits_raises_the_last_one() {
    let alphabet = alphabet("01");
    let language = language("{ 01^n(01)^n }", &alphabet);
    let members = first_words(&alphabet).filter(|(word, _)| contains(&language, word));
    assert_eq!(members.map(|(_, text)| text).collect::<Vec<_>>(), ["0", "0101", "0110101"]);
}

#[test]
fn a_very_long_run_costs_no_more_than_a_short_one() {
    let run = |length| Runs::of_short([(Symbol::new(0), length)]);
    let squares = language("{ a^(n*n) }", &alphabet("a"));
    assert!(
        contains(&squares, &run(10_i128.pow(30))) && !contains(&squares, &run(10_i128.pow(30) + 1))
    );
    let thirds = language("{ w : w in \"aa(aaa)*\" }", &alphabet("a"));
    assert!(
        contains(&thirds, &run(10_i128.pow(30) + 1)) && !contains(&thirds, &run(10_i128.pow(30)))
    );
}

#[test]
fn a_language_that_cannot_be_read_says_why() {
    let cases = [
        ("a^n b^n", "A language is written"),
        ("{ a^n : m > n }", "m is no symbol, and does not occur in the pattern."),
        ("{ w a^w }", "w is used both as a word and as a number."),
        ("{ a^n+1 }", "An exponent with an operation in it needs brackets"),
        ("{ w : count(a, b, w) = 1 }", "count takes 2 arguments"),
        ("{ w : w in \"c*\" }", "c is not a symbol here."),
        ("{ a^n : n }", "A test, such as a comparison, belongs here."),
    ];
    for (text, wanted) in cases {
        let context = Context {
            alphabet: &alphabet("ab"),
            plus: Default::default(),
            limit: &Limit::default(),
        };
        let said = Lang::En.say(&read_language(text, context).err().unwrap().cause);
        assert!(said.contains(wanted), "{text}: {said}");
    }
}
