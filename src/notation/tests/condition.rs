//! Conditions, against what they say of a word as a string.

use super::assert_refused;
use crate::automata::testing::{accepts, all_words, seeded};
use crate::notation::Form;
use crate::notation::testing::read;
use crate::notation::word::word_text;
use proptest::prelude::*;
use proptest::sample::select;
use std::rc::Rc;

/// A condition's text, and what it says of a word, worked out on strings.
#[derive(Clone)]
struct Case(String, Rc<dyn Fn(&str) -> bool>);

impl std::fmt::Debug for Case {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(&self.0)
    }
}

fn case(text: String, holds: impl Fn(&str) -> bool + 'static) -> Case {
    Case(text, Rc::new(holds))
}

#[track_caller]
fn assert_holds(text: &str, holds: impl Fn(&str) -> bool) {
    let automaton = read(Form::Condition, text, "0,1").unwrap();
    for word in all_words(automaton.alphabet.len(), 6) {
        let written = word_text(&word, &automaton.alphabet);
        assert_eq!(accepts(&automaton.nfa, &word), holds(&written), "{text} on {written}");
    }
}

fn comparison() -> impl Strategy<Value = Case> {
    let relations = select(&["==", "!=", "<", "<=", ">", ">="][..]);
    (0..3, "[01]{1,2}", 2..4u32, prop::option::of(1..5usize), relations, 0..5usize).prop_map(
        |(kind, part, base, modulus, relation, number)| {
            let measure = ["length".into(), format!("count({part})"), format!("value({base})")];
            let remainder = modulus.map_or(String::new(), |modulus| format!(" % {modulus}"));
            case(
                format!("{}{remainder} {relation} {number}", measure[kind as usize]),
                move |word| {
                    let value = match kind {
                        0 => Some(word.len()),
                        1 => Some(
                            (0..word.len()).filter(|&at| word[at..].starts_with(&part)).count(),
                        ),
                        _ => usize::from_str_radix(word, base).ok(),
                    };
                    value.map(|value| modulus.map_or(value, |m| value % m)).is_some_and(|value| {
                        let sign = ['<', '=', '>'][(value.cmp(&number) as i8 + 1) as usize];
                        if relation == "!=" { sign != '=' } else { relation.contains(sign) }
                    })
                },
            )
        },
    )
}

fn any_case() -> impl Strategy<Value = Case> {
    let part = || "[01]{0,3}";
    let at = (1..4usize, any::<bool>(), any::<bool>()).prop_map(|(place, from_end, equal)| {
        let (sign, relation) = (if from_end { "-" } else { "" }, if equal { "==" } else { "!=" });
        case(format!("at({sign}{place}) {relation} 1"), move |word| {
            let found = if from_end {
                word.chars().nth_back(place - 1)
            } else {
                word.chars().nth(place - 1)
            };
            found.is_some_and(|symbol| (symbol == '1') == equal)
        })
    });
    let leaf = prop_oneof![
        part().prop_map(|p| case(format!("starts_with({p})"), move |word| word.starts_with(&p))),
        part().prop_map(|p| case(format!("ends_with({p})"), move |word| word.ends_with(&p))),
        part().prop_map(|p| case(format!("contains({p})"), move |word| word.contains(&p))),
        Just(case("matches(\"0*1\")".into(), |word| word.trim_start_matches('0') == "1")),
        part().prop_map(|p| case(format!("subsequence({p})"), move |word| {
            let mut rest = word.chars();
            p.chars().all(|symbol| rest.any(|next| next == symbol))
        })),
        at,
        comparison(),
        comparison(),
    ];
    leaf.prop_recursive(3, 6, 2, |inner| {
        (0..3, inner.clone(), inner).prop_map(
            |(kind, Case(p, first), Case(q, second))| match kind {
                0 => case(format!("not {p}"), move |word| !first(word)),
                1 => case(format!("({p} and {q})"), move |word| first(word) && second(word)),
                _ => case(format!("({p} or {q})"), move |word| first(word) || second(word)),
            },
        )
    })
}

#[test]
fn not_binds_before_and_and_that_before_or() {
    assert_holds("length = 1 or not contains(0) and length ≥ 3", |word| {
        word.len() == 1 || (!word.contains('0') && word.len() >= 3)
    });
}

#[test]
fn a_condition_may_be_written_in_portuguese_or_as_in_a_book() {
    assert_holds("começa_com(0) e não contém(11) ou comprimento é ímpar", |word| {
        (word.starts_with('0') && !word.contains("11")) || word.len() % 2 == 1
    });
    assert_holds("|w|_1 ≥ 2 ∧ ¬(|w| = 3) && count(0, w) is even", |word| {
        word.matches('1').count() >= 2 && word.len() != 3 && word.matches('0').count() % 2 == 0
    });
    assert_holds("w = ε or w == 01 or (w ∈ \"11*\" and w ≠ 11) or false", |word| {
        matches!(word, "" | "01") || (!word.contains('0') && word != "11")
    });
}

#[test]
fn the_empty_word_may_be_named() {
    assert_holds("starts_with(eps) and ends_with(ε) and contains(\"\")", |_| true);
}

#[test]
fn the_alphabet_comes_from_the_condition_where_none_is_given() {
    let symbols = |text| read(Form::Condition, text, "").unwrap().alphabet.names().to_vec();
    assert_eq!(symbols("value(3) % 2 == 0"), ["0", "1", "2"]);
    assert_eq!(symbols(r#"contains("if" "*"a) or at(1) == ")""#), ["if", "*", "a", ")"]);
}

#[test]
fn mistakes_are_refused_at_their_place() {
    for (text, cause, underlined) in [
        ("end_with(a)", "unknown-test", "end_with"),
        ("contains(a", "expected", ""),
        ("contains(a) contains(b)", "expected", "c"),
        ("matches(a*)", "expected", "a"),
        ("matches(\"(a\")", "unclosed-bracket", "\"(a\""),
        ("contains(a or b)", "connective-in-word", "or"),
        ("contains(a,b)", "must-quote", ","),
        ("contains(a^3)", "must-quote", "^"),
        ("ends_with(aΣ)", "must-quote", "Σ"),
        ("count(a) == count(b)", "not-regular", "c"),
        ("count() > 1", "empty-count", ")"),
        ("length > x", "number-missing", "x"),
        ("length % 0 == 0", "zero-not-allowed", "0"),
        ("at(0) == a", "zero-not-allowed", "0"),
        ("at(1) == ab", "one-symbol-wanted", "a"),
        ("value(1) > 0", "bad-base", "1"),
        (&"(".repeat(200_000), "too-deep", "("),
        (&"not ".repeat(200_000), "too-deep", "n"),
    ] {
        assert_refused(Form::Condition, text, cause, 1, underlined);
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_condition_accepts_the_words_of_which_it_holds(Case(text, holds) in any_case()) {
        assert_holds(&text, &*holds);
    }
}
