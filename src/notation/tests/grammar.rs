//! Grammars, rule by rule and there and back.

use super::assert_refused;
use crate::automata::grammar::{Grammar, Production, Side};
use crate::automata::testing::seeded;
use crate::automata::{StateId, Symbol};
use crate::notation::grammar::{grammar_reading, write_grammar};
use crate::notation::testing::{assert_same, document, nasty_alphabet};
use crate::notation::{Cause, Form};
use proptest::collection::vec;
use proptest::prelude::*;

#[test]
fn right_linear_and_left_linear_grammars_convert() {
    for (text, expression) in [
        ("S -> aS | bA | ε\nA -> b", "a*(bb+ε)"),
        ("A → abB | B # first\n\nB ::= λ\nB --> c", "(ab+ε)(ε+c)"),
        ("S -> Sab | Ab\nA -> eps | Aa", "a*b(ab)*"),
        ("<start> -> a <the end>\n<the end> -> b | lambda", "a(b+ε)"),
        ("S0 -> aS1 | bS'\nS1 -> a\nS' -> b", "aa+bb"),
        ("S -> S0 | 1", "10*"),
        ("S -> ∅", "∅"),
        ("S -> aA | b\nA -> ∅", "b"),
        (r#"S -> "A"S | "|" | "if""#, r#""A"*("|"+"if")"#),
    ] {
        let (grammar, warnings) = document(None, text, "").unwrap();
        assert_eq!((grammar.form(), warnings), (Form::Grammar, vec![]), "{text}");
        assert_same(grammar, expression);
    }
}

#[test]
fn a_title_is_skipped_with_a_warning() {
    for title in ["Exercise 3", "A grammar for a"] {
        let (grammar, warnings) = document(None, &format!("{title}\nS -> a"), "").unwrap();
        assert_eq!(warnings, [Cause::TitleSkipped]);
        assert_same(grammar, "a");
    }
}

#[test]
fn mistakes_are_refused_at_their_place() {
    for (text, cause, line, underlined) in [
        ("", "blank", 0, ""),
        ("S -> aA\nA b", "grammar-no-arrow", 2, "A b"),
        ("S - abA\nA -> b", "grammar-no-arrow", 1, "S - abA"),
        ("aS -> b", "grammar-bad-head", 1, "aS"),
        ("S -> aB2", "grammar-unknown-variable", 1, "B2"),
        ("S -> aSb | ε", "grammar-not-linear", 1, "aSb"),
        ("S -> SS", "grammar-not-linear", 1, "SS"),
        ("S -> aS\nS -> Sb", "grammar-mixed-sides", 2, "Sb"),
        ("S -> a*", "grammar-operator", 1, "*"),
        ("S -> ΣS", "must-quote", 1, "Σ"),
        ("S -> a -> b", "must-quote", 1, "-"),
    ] {
        assert_refused(Form::Grammar, text, cause, line, underlined);
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_written_grammar_reads_back(
        alphabet in nasty_alphabet(),
        left: bool,
        mut bodies in vec((0..4usize, vec(0..3usize, 0..4), prop::option::of(0..4usize)), 0..6),
    ) {
        let alphabet = alphabet.union(&["1", "'", "a"].into_iter().collect());
        bodies.sort_by_key(|body| body.0);
        let left = left && bodies.iter().any(|body| !body.1.is_empty() && body.2.is_some());
        let productions = bodies.into_iter().map(|(head, terminals, variable)| Production {
            head: StateId::new(head),
            terminals: terminals.into_iter().map(Symbol::new).collect(),
            variable: variable.map(StateId::new),
        });
        let grammar = Grammar {
            alphabet,
            variables: ["S", "S1", "S'", "<x>"].into_iter().collect(),
            side: if left { Side::Left } else { Side::Right },
            productions: productions.collect(),
        };
        let text = write_grammar(&grammar);
        let alone = grammar_reading(&text, &Default::default(), &[]).unwrap();
        prop_assert_eq!(write_grammar(&alone.value), &*text);
        prop_assert_eq!(crate::notation::Format::choose(&text, None), Form::Grammar.format());
        prop_assert_eq!(grammar_reading(&text, &grammar.alphabet, &[]).map(|it| it.value), Ok(grammar), "{}", text);
    }
}
