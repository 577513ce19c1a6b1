//! The rules of partial credit, in the order in which they decide.

use crate::automata::apen::apen;
use crate::automata::testing::{any_dfa, seeded};
use crate::exercise::tests::oracle::Bits;
use crate::exercise::tests::{asking, asking_for, check, exercise};
use crate::i18n::Lang;
use proptest::prelude::*;

/// The score that the first three rules give, if one of them applies.
fn fixed_score(answer: &Bits, wanted: &Bits, meets: bool) -> Option<f64> {
    let constant = |marks| Bits { rows: vec![[1, 1, 0]], marks, initial: 0 };
    if answer.same_language(wanted) {
        Some(if meets { 1.0 } else { 0.5 })
    } else {
        (0..2).any(|marks| answer.same_language(&constant(marks))).then_some(0.0)
    }
}

fn useful_states(bits: &Bits) -> usize {
    let nfa = bits.automaton().nfa;
    nfa.states().filter(|&state| apen(&nfa).is_useful(state)).count()
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn right_trivial_and_merely_incomplete_answers_have_fixed_scores(wanted in any_dfa(3), answer in any_dfa(3)) {
        let (wanted, answer) = (Bits::of_dfa(&wanted), Bits::of_dfa(&answer));
        let exercise = asking_for("dfa", &wanted.automaton(), "require.complete = true");
        let score = check(&exercise, &answer.text()).score;
        let complete = answer.rows.iter().all(|row| row[0] != 0 && row[1] != 0);
        match fixed_score(&answer, &wanted, complete) {
            Some(fixed) => prop_assert_eq!(score.value, fixed),
            None => prop_assert!((0.0..=0.8).contains(&score.value)),
        }
        prop_assert!(Lang::ALL.iter().all(|lang| lang.say(&score.reason).ends_with('.')));
        prop_assert_eq!(check(&exercise, &answer.text()).score, score);
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn one_slip_in_four_useful_states_keeps_most_of_the_credit(
        wanted in any_dfa(5).prop_map(|dfa| Bits::of_dfa(&dfa)).prop_filter("too small", |bits| useful_states(bits) >= 4),
    ) {
        let exercise = asking_for("dfa", &wanted.automaton(), "");
        for answer in wanted.edited(false).iter().filter(|answer| fixed_score(answer, &wanted, true).is_none()) {
            prop_assert!(check(&exercise, &answer.text()).score.value >= 0.7, "{}", answer.text());
        }
    }
}

#[test]
fn one_slip_keeps_its_credit_even_where_a_smaller_repair_is_found() {
    let exercise = asking("dfa", "not contains(b)", "");
    assert!(check(&exercise, "a b / ->* p - - / * q r - / * r s - / * s p -").score.value >= 0.7);
}

#[test]
fn agreeing_on_nearly_all_words_earns_little() {
    for kind in ["dfa", "nfa"] {
        let sparse = exercise(kind, "alphabet = ['0', '1']\nreference.regex = '0101'");
        assert!(check(&sparse, "0 1 / -> p - q / * q - -").score.value <= 0.25);
    }
    let dense = asking("regex", "not matches(\"abab\")", "");
    assert!(check(&dense, "ε + a + (a+b)(a+b)(a+b)*").score.value <= 0.25);
}

#[test]
fn a_nearer_language_earns_more() {
    let exercise = asking("regex", "count(a) >= 2", "");
    let scores =
        ["b*ab*ab*a(a+b)*", "a(a+b)*a", "abab"].map(|answer| check(&exercise, answer).score.value);
    assert!(scores[0] > scores[1] && scores[1] > scores[2], "{scores:?}");
}

#[test]
fn a_pack_can_turn_partial_credit_off() {
    let exercise = asking("dfa", "ends_with(a)", "partial_credit = false");
    assert_eq!(check(&exercise, "a b / -> p q p / * q q q").score.value, 0.0);
    assert_eq!(check(&exercise, "a b / -> p q p / * q q p").score.value, 1.0);
}
