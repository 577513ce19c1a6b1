//! Expressions, rule by rule and there and back.

use super::assert_refused;
use crate::automata::regex::Regex::{self, *};
use crate::automata::testing::{ab, seeded};
use crate::automata::{self, Alphabet};
use crate::notation::Form;
use crate::notation::expression::{self, expression_reading, read_expression, write_expression};
use crate::notation::testing::{nasty_alphabet, read};
use proptest::collection::vec;
use proptest::prelude::*;

const UNIX: expression::Plus = expression::Plus::Repeat;
const COURSE: expression::Plus = expression::Plus::Union;

fn tree(text: &str) -> Regex {
    read_expression(text, &ab(), COURSE).unwrap().regex
}

fn symbol(index: usize) -> Regex {
    Symbol(automata::Symbol::new(index))
}

#[test]
fn repetition_binds_before_concatenation_and_that_before_union() {
    let (a, b) = (|| symbol(0), || symbol(1));
    assert_eq!(tree("a+ab*"), Union(vec![a(), Concat(vec![a(), Star(b().into())])]));
    assert_eq!(tree("(a+b)?^3"), Power(Optional(Union(vec![a(), b()]).into()).into(), 3));
    assert_eq!(tree("a^+Σε∅"), Concat(vec![Plus(a().into()), Any, Epsilon, Empty]));
}

#[test]
fn each_operator_has_several_spellings() {
    for same in [
        &["a+b", "a|b", "a ∪ b", "a +\n# or\n b", "a\n| b # either"][..],
        &["ab", "a b", "a·b", "(a\nb)", "\"a\"b"],
        &["a^+", "a⁺", "a+", "(a+)", "a^{+}"],
        &["a^++b", "a++b", "a+|b"],
        &["a^+b", "a+·b", "(a+)b"],
        &["a*", "a^*", "a∗"],
        &["a^12", "a^{12}", "a¹²"],
        &["a^{1}2", "a^1 2"],
        &["ε", "λ", "eps", "ϵ", "\"\"", "epsilon", "lambda"],
        &["∅", "Ø", "ø", "{}"],
        &["e+p+s+ε", "e+p+s+eps"],
    ] {
        same.iter().for_each(|text| assert_eq!(tree(text), tree(same[0]), "{text}"));
    }
}

#[test]
fn a_pack_may_choose_the_unix_plus() {
    assert_eq!(read_expression("a+b|b", &ab(), UNIX).unwrap().regex, tree("a^+b+b"));
}

#[test]
fn new_symbols_follow_the_given_ones_and_sigma_takes_them_all() {
    let automaton = read(Form::Expression, r#"Σ"*""if"a"#, "b,a").unwrap();
    assert_eq!(automaton.alphabet.names(), ["b", "a", "*\"if"]);
    assert_eq!(automaton.nfa.moves().filter(|step| step.label.is_some()).count(), 5);
}

#[test]
fn eps_is_three_symbols_where_the_alphabet_has_them() {
    let alphabet: Alphabet = ["e", "p", "s"].into_iter().collect();
    let letters = Concat(vec![symbol(0), symbol(1), symbol(2)]);
    assert_eq!(read_expression("eps", &alphabet, COURSE).unwrap().regex, letters);
    let nested = Concat(vec![symbol(0), Concat(vec![symbol(1), symbol(2)])]);
    assert_eq!(write_expression(&nested, &alphabet, COURSE), "e ps");
}

#[test]
fn mistakes_are_refused_at_their_place() {
    for (text, cause, line, underlined) in [
        ("# only this", "blank", 0, ""),
        ("a(b", "unclosed-bracket", 1, "("),
        ("ab)", "expression-stray-bracket", 1, ")"),
        ("a|*", "expression-operand-missing", 1, "*"),
        ("(a∪)", "expression-operand-missing", 1, ")"),
        ("a^b", "expression-bad-exponent", 1, "^"),
        ("a^{2", "expression-bad-exponent", 1, "^"),
        ("a^99999999999999999999", "number-too-large", 1, "99999999999999999999"),
        ("a∩b", "must-quote", 1, "∩"),
        ("a + #", "must-quote", 1, "#"),
        ("a\"b", "unclosed-quote", 1, "\""),
        ("My answer\n\nab", "expression-second-expression", 3, "ab"),
        ("\"(\"\nab", "expression-second-expression", 2, "ab"),
        (&"(".repeat(200_000), "too-deep", 1, "("),
        (&format!("a{}", "*".repeat(200_000)), "too-deep", 1, "*"),
        ("((a^1000)^1000)^1000", "too-large", 0, ""),
    ] {
        assert_refused(Form::Expression, text, cause, line, underlined);
    }
}

/// Over three symbols, with no union directly in a union, nor a concatenation in a concatenation.
pub fn any_regex() -> impl Strategy<Value = Regex> {
    let leaf = prop_oneof![1 => Just(Empty), 1 => Just(Epsilon), 1 => Just(Any), 8 => (0..3usize).prop_map(symbol)];
    let flat = |build: fn(Vec<Regex>) -> Regex| {
        move |parts: Vec<Regex>| {
            let is_alike = |part: &Regex| *part == build(part.children().to_vec());
            let spread =
                |part: Regex| if is_alike(&part) { part.children().to_vec() } else { vec![part] };
            build(parts.into_iter().flat_map(spread).collect())
        }
    };
    leaf.prop_recursive(3, 12, 3, move |inner| {
        prop_oneof![
            2 => vec(inner.clone(), 2..4).prop_map(flat(Union)),
            3 => vec(inner.clone(), 2..4).prop_map(flat(Concat)),
            1 => inner.clone().prop_map(|part| Star(part.into())),
            1 => inner.clone().prop_map(|part| Plus(part.into())),
            1 => inner.clone().prop_map(|part| Optional(part.into())),
            1 => (inner, 0..3usize).prop_map(|(part, times)| Power(part.into(), times)),
        ]
    })
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn a_written_expression_reads_back(regex in any_regex(), alphabet in nasty_alphabet()) {
        let alphabet = alphabet.union(&["-", ">", "1"].into_iter().collect());
        for plus in [COURSE, UNIX] {
            let text = write_expression(&regex, &alphabet, plus);
            let found = read_expression(&text, &alphabet, plus).map(|found| found.regex);
            prop_assert_eq!(found, Ok(regex.clone()), "{}", text);
            let alone = expression_reading(&text, &Alphabet::default(), plus, &[]).unwrap();
            prop_assert_eq!(write_expression(&alone.value.regex, &alone.value.alphabet, plus), &*text);
            prop_assert_eq!(alone.doubts, [], "{}", text);
            prop_assert_eq!(crate::notation::Format::choose(&text, None), Form::Expression.format(), "{}", text);
        }
    }
}

#[test]
fn an_epsilon_that_was_saved_as_a_question_mark_is_not_read_as_optional() {
    let read = |text| crate::notation::testing::read(crate::notation::Form::Expression, text, "");
    assert_eq!(read("(a+?)b").unwrap_err().cause, expression::ExpressionCause::LostEpsilon.into());
    assert!(read("(a^+?)b").is_ok());
}
