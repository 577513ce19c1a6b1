//! Verdicts, counterexamples and requirements for the kinds that describe a language.

use super::oracle::{Bits, words};
use super::*;
use crate::automata::testing::{accepts, any_nfa, seeded};
use crate::exercise::Answer;
use crate::notation::Form;
use crate::notation::tape::Tape;
use crate::notation::word::read_word;
use crate::report;
use crate::report::check_json;
use proptest::prelude::*;
use serde_json::json;

/// By trying every path. A word with a symbol that the automaton lacks is rejected.
fn takes(automaton: &Automaton, word: &str) -> bool {
    read_word(word, &automaton.alphabet).is_ok_and(|word| accepts(&automaton.nfa, &word))
}

/// The lists are the first words misjudged in each direction, and the tape bears them out.
fn assert_counterexamples(answer: &Automaton, wanted: &Automaton, report: &Report, all: &[String]) {
    let json = check_json("", report);
    for (key, accepted) in [("wrongly_accepted", true), ("wrongly_rejected", false)] {
        let misjudged =
            |word: &&String| takes(answer, word) == accepted && takes(wanted, word) != accepted;
        let listed: Vec<String> = serde_json::from_value(json[key].clone()).unwrap();
        let short: Vec<String> = all.iter().filter(misjudged).take(3).cloned().collect();
        assert!(listed.starts_with(&short) && listed.len() <= 3, "{listed:?} {short:?}");
        for word in &listed {
            assert!(misjudged(&word), "{word}");
            let tape = Tape::load(word, answer, &Limit::default()).unwrap();
            assert_eq!(tape.run.accepted(), accepted);
        }
    }
}

proptest! {
    #![proptest_config(seeded(80))]

    #[test]
    fn verdicts_and_counterexamples_agree_with_brute_force(wanted in any_nfa(4), answer in any_nfa(5)) {
        let report = check(&asking_for("nfa", &wanted, ""), &write_table(&answer));
        let right = Bits::of(&answer.nfa).same_language(&Bits::of(&wanted.nfa));
        prop_assert_eq!(report.verdict == Verdict::Correct, right);
        prop_assert_eq!(report.score.value == 1.0, right);
        assert_counterexamples(&answer, &wanted, &report, &words("ab", 5));
    }

    #[test]
    fn a_near_miss_is_told_from_a_harmless_edit(wanted in any_nfa(5), edit: prop::sample::Index) {
        let bits = Bits::of(&wanted.nfa);
        let answer = edit.get(&bits.edited(true)).clone();
        let report = check(&asking_for("nfa", &wanted, ""), &answer.text());
        prop_assert_eq!(report.verdict == Verdict::Correct, answer.same_language(&bits));
    }

    #[test]
    fn an_answer_over_other_symbols_is_judged_over_both_alphabets(
        wanted in any_nfa(3),
        mut answer in any_nfa(3),
        symbols in prop::sample::select(&[["b", "a"], ["c", "a"], ["b", "c"]][..]),
    ) {
        answer.alphabet = symbols.into_iter().collect();
        let report = check(&asking_for("nfa", &wanted, ""), &write_table(&answer));
        assert_counterexamples(&answer, &wanted, &report, &words("abc", 4));
        let foreign = answer.nfa.moves().any(|step| answer.label(step.label) == "c");
        prop_assert_eq!(check_json("", &report)["violations"] == json!(["foreign-symbol"]), foreign);
        prop_assert_eq!(report.verdict == Verdict::Correct, !foreign && report.word.is_none());
    }

    #[test]
    fn the_made_model_answer_of_every_kind_passes(wanted in any_nfa(4)) {
        let kinds = [("dfa", "require.minimal = true"), ("dfa", "require = { minimal = true, complete = true }"), ("regex", ""), ("grammar", "")];
        for (kind, require) in kinds {
            let exercise = asking_for(kind, &wanted, require);
            assert_right(&exercise, &exercise.solution().unwrap());
        }
    }
}

#[test]
fn a_last_epsilon_move_and_an_epsilon_cycle_count() {
    let exercise = asking("nfa", "ends_with(a)", "");
    assert_right(&exercise, "eps a b / -> p r p,q r / r p - - / q f - - / * f q - -");
}

#[test]
fn a_counterexample_may_be_of_any_length() {
    let report = check(&asking("regex", "length != 300", ""), "(a+b)*");
    assert_eq!(report.word, Some("a".repeat(300)));
}

#[test]
fn each_broken_requirement_is_named_and_the_language_is_still_judged() {
    let two = "a b / -> p q p / * q q p";
    let spare = "a b / -> p q p / * q r p / * r q p";
    let cases = [
        ("dfa", "", "a b / -> p p,q p / * q - -", "not-deterministic"),
        ("dfa", "complete = true", "a b / -> p q p / * q q p / r - r", "not-complete"),
        ("dfa", "minimal = true", spare, "not-minimal"),
        ("dfa", "max_states = 2", spare, "too-many-states"),
        ("nfa", "max_transitions = 3", two, "too-many-transitions"),
        ("nfa", "max_accepting = 1", spare, "too-many-accepting"),
        ("nfa", "no_epsilon = true", "eps a b / -> p p q p / * q - q p", "has-epsilon"),
        ("dfa", "", "a b c / -> p q p r / * q q p - / r - - -", "foreign-symbol"),
        ("regex", "", two, "wrong-form"),
    ];
    for (kind, require, answer, violation) in cases {
        let require =
            if kind == "regex" { String::new() } else { format!("require = {{ {require} }}") };
        let said = "The language is right, but a requirement is not met.";
        let report = assert_wrong(&asking(kind, "ends_with(a)", &require), answer, said);
        assert_eq!(check_json("", &report)["violations"], json!([violation]));
        assert_eq!(report.score.value, 0.5);
        let other = check(&asking(kind, "ends_with(b)", &require), answer);
        assert_eq!((other.word.as_deref(), other.violations), (Some("a"), report.violations));
    }
}

#[test]
fn a_minimal_dfa_has_its_trap_only_if_it_must_be_complete() {
    let (partial, complete) = ("a b / -> p q - / * q q q", "a b / -> p q t / * q q q / t t t");
    let minimal = asking("dfa", "starts_with(a)", "require.minimal = true");
    let both = asking("dfa", "starts_with(a)", "require = { minimal = true, complete = true }");
    assert_right(&minimal, partial);
    assert_right(&both, complete);
    assert_eq!(check_json("", &check(&minimal, complete))["violations"], json!(["not-minimal"]));
    assert_eq!(check_json("", &check(&both, partial))["violations"], json!(["not-complete"]));
    let nothing = asking("dfa", "length < 0", "require = { minimal = true, complete = true }");
    assert_right(&nothing, "a b / -> p p p");
}

#[test]
fn a_right_answer_hears_whether_fewer_states_would_do() {
    let exercise = asking("dfa", "ends_with(a)", "");
    let said = |answer| report::remarks(Lang::En, &check(&exercise, answer));
    assert_eq!(said("a b / -> p q p / * q r p / * r q p"), "It has 3 states, and 2 would do.");
    assert_eq!(said("a b / -> p q p / * q q p"), "No DFA that meets the task has fewer states.");
}

#[test]
fn expressions_and_grammars_are_judged_by_their_languages() {
    let regex = asking("regex", "ends_with(a)", "");
    assert_right(&regex, "(b*a)^+");
    assert_wrong(
        &regex,
        "a*a",
        "Your expression misses ba, aba and baa, which are in the language.",
    );
    let grammar = asking("grammar", "ends_with(a)", "");
    assert_right(&grammar, "S -> Aa / A -> Aa | Ab | eps");
    let said = "Your grammar generates ε, b and ab, which are not in the language.";
    assert_wrong(&grammar, "S -> aS | bS | eps", said);
    assert_eq!(check(&grammar, "S -> aSb | a").violation_names(), ["not-regular"]);
}

#[test]
fn a_condition_is_no_answer() {
    let answer = Answer { text: "ends_with(a)", format: Some(Form::Condition.format()) };
    let report = asking("regex", "ends_with(a)", "").check(answer, &Limit::default()).unwrap();
    assert_eq!(check_json("", &report)["violations"], json!(["wrong-form"]));
}

#[test]
fn the_other_reading_of_plus_is_pointed_out_only_where_it_would_be_right() {
    let said = |plus, condition, answer| {
        report::remarks(
            Lang::En,
            &check(&asking("regex", condition, &format!("plus = '{plus}'")), answer),
        )
    };
    assert!(said("union", "matches(\"aa*b\")", "a+b").contains("if + meant one or more"));
    assert!(said("repeat", "length == 1", "a+b").contains("if + meant union"));
    assert!(!said("union", "length == 2", "a+b").contains("meant"));
}
